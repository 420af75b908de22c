"""The command line, table and output of the *_speed.py and *_fit.py drivers. Import it before NumPy."""

import argparse
import csv
import json
import os
from importlib.metadata import version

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
    for name, (default, meaning) in knobs.items():
        flag = "--" + name.replace("_", "-")
        parser.add_argument(flag, type=type(default), default=default, help=f"{meaning} (default: {default})")
    job = parser.parse_args()
    with open(job.csv, newline="", encoding="utf-8-sig") as file:
        job.names = next(csv.reader(file))[:-1]
        table = np.loadtxt(file, delimiter=",", ndmin=2)
    job.X, job.y = np.asfortranarray(table[:, :-1]), table[:, -1].copy()
    return job


def print_speed(package, seconds, sizes, **more):
    """`sizes` has one node count for each individual that was evaluated."""
    speed = dict(version=version(package), evaluations=len(sizes), seconds=seconds, mean_size=np.mean(sizes))
    print(json.dumps(speed | more))
