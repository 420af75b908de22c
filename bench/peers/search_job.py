"""The command line, table and output of the *_speed.py and *_fit.py drivers. Import it before NumPy."""

import argparse
import csv
import json
import os
import re
import signal
import time
from contextlib import contextmanager
from importlib.metadata import version

# Python's own start was all work on one thread, so its processor time tells when the process began.
STARTED = time.perf_counter() - time.process_time()

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1", MPLBACKEND="agg")
# These two hold OpenBLAS to an older, slower kernel where they are set.
os.environ.pop("OPENBLAS_CORETYPE", None)
os.environ.pop("OPENBLAS_L2_SIZE", None)

import numpy as np

np.seterr(all="ignore")


def read_job(description, **knobs):
    """Returns the arguments, with `names`, `X` and `y`. Each knob is a flag, given as (default, help)."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("csv", help="a table with a header, whose last column is the target")
    parser.add_argument("--time", type=float, default=10, help="seconds")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--free-start", action="store_true", help="in a fit, give the search all of --time")
    for name, (default, meaning) in knobs.items():
        flag = "--" + name.replace("_", "-")
        parser.add_argument(flag, type=type(default), default=default, help=f"{meaning} (default: {default})")
    job = parser.parse_args()
    with open(job.csv, newline="", encoding="utf-8-sig") as file:
        job.names = next(csv.reader(file))[:-1]
        table = np.loadtxt(file, delimiter=",", ndmin=2)
    job.X, job.y = np.asfortranarray(table[:, :-1]), table[:, -1].copy()
    return job


def seconds_left(job):
    """Importing scikit-learn, as all three peers do, can take two seconds."""
    return job.time if job.free_start else job.time - (time.perf_counter() - STARTED)


class TimeIsUp(BaseException):
    """Not an Exception, which the peers might catch."""


@contextmanager
def interrupted_after(seconds):
    """For searches in Python, which look at the clock only between generations, if at all."""

    def interrupt(*_):
        raise TimeIsUp

    signal.signal(signal.SIGALRM, interrupt)
    try:
        signal.setitimer(signal.ITIMER_REAL, max(seconds, 0.05))
        yield
    except TimeIsUp:
        pass
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)


def sympy_names(job):
    """Only a letter with digits is sure to mean nothing else to SymPy, unless it is one of these."""
    taken = {"C", "E", "E1", "I", "N", "O", "Q", "S"}
    plain = {name for name in job.names if re.fullmatch(r"[A-Za-z][0-9]*", name)} - taken
    return [name if name in plain else f"Symbol({name!r})" for name in job.names]


def finish_with(formula):
    """Ends at once, since unloading the libraries would take from the search's time."""
    print(json.dumps({"best": {"sympy": formula}}), flush=True)
    os._exit(0)


def print_speed(package, seconds, sizes, **more):
    """`sizes` has one node count for each individual that was evaluated."""
    speed = dict(version=version(package), evaluations=len(sizes), seconds=seconds, mean_size=np.mean(sizes))
    print(json.dumps(speed | more))
