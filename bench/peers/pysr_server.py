"""Keeps PySR warm for pysr_fit.py, since Julia compiles it for minutes in each new process.

The settings are its defaults, changed as its tuning guide advises: the quicker evaluator, room above the wanted size,
a plain exponent in powers, and no sine or cosine within another.
"""

import argparse
import multiprocessing
import os
import signal
import sys
import tempfile
import warnings
from multiprocessing.connection import Listener

import search_job  # noqa: F401 (it holds NumPy to one thread)

import numpy as np
import sympy
from pysr import PySRRegressor

WAVES = {"sin": 0, "cos": 0}


def fit(X, y, names, seconds, seed, max_size, populations, batch_size, pick):
    with tempfile.TemporaryDirectory() as folder:
        regressor = PySRRegressor(
            binary_operators=["+", "-", "*", "/", "^"],
            unary_operators=["sin", "cos", "exp", "log", "sqrt"],
            constraints={"^": (-1, 1)},
            nested_constraints={"sin": WAVES, "cos": WAVES},
            model_selection=pick,
            maxsize=max_size,
            populations=populations,
            batching=batch_size < len(y),
            batch_size=batch_size,
            turbo=True,
            niterations=10**6,
            timeout_in_seconds=seconds,
            procs=0,
            multithreading=False,
            deterministic=True,
            random_state=seed,
            update=False,
            verbosity=0,
            progress=False,
            equation_file=os.path.join(folder, "front.csv"),
        )
        formula = regressor.fit(X, y).sympy()
    renamed = {sympy.Symbol(f"x{column}"): sympy.Symbol(name) for column, name in enumerate(names)}
    return str(formula.xreplace(renamed))


def serve(listener):
    warnings.simplefilter("ignore")
    X = np.random.default_rng(0).uniform(1, 2, (200, 2))
    for batch_size in (50, len(X)):
        settings = dict(max_size=30, populations=15, batch_size=batch_size, pick="best")
        fit(X, np.tanh(X[:, 0] * X[:, 1]), ["a", "b"], seconds=3, seed=0, **settings)
    print("A worker is ready.", flush=True)
    while True:
        try:
            with listener.accept() as client:
                request = client.recv()
                X, y = np.array(request.pop("X")), np.array(request.pop("y"))
                client.send(fit(X, y, **request))
        except Exception as error:  # Its client fails, and the judge counts a miss.
            print(f"A fit failed: {error!r}", file=sys.stderr, flush=True)


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("socket", help="the path of a Unix socket to make")
parser.add_argument("--jobs", type=int, default=2, help="fits at once, each on one thread")
arguments = parser.parse_args()
# Requests are pickled, so nobody else may connect.
os.umask(0o077)
with Listener(arguments.socket, family="AF_UNIX", backlog=arguments.jobs) as listener:
    fork = multiprocessing.get_context("fork")
    workers = [fork.Process(target=serve, args=(listener,), daemon=True) for _ in range(arguments.jobs)]
    for worker in workers:
        worker.start()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    try:
        for worker in workers:
            worker.join()
    finally:
        for worker in workers:
            worker.kill()
