"""Runs exported formulas for check-exports.ts and check-reported-error.ts, and prints their values as JSON.

    check_exports.py numpy|torch|jax|sympy|excel JOBS.json
    check_exports.py names

Needs numpy and scipy, and the format's own package. For Excel that is `formulas`, which reimplements it.
"""
import builtins
import json
import keyword
import sys
import types
import warnings

import numpy as np

warnings.simplefilter("ignore")


def run_function(job, X):
    module = {}
    exec(job["code"], module)
    model = module["model"]
    values = np.asarray(model(X, job["C"]) if model.__code__.co_argcount == 2 else model(X))
    shape = (len(X), job["outputs"]) if "outputs" in job else (len(X),)
    assert values.shape == shape and values.dtype == np.float64, f"got {values.shape} of {values.dtype}"
    return values.ravel()


def run_sympy(job, X):
    import sympy

    formula = sympy.sympify(job["code"])
    inputs = {sympy.Symbol(name): sympy.Dummy() for name in job["variables"]}
    assert formula.free_symbols <= set(inputs), f"strange symbols in {formula.free_symbols}"
    function = sympy.lambdify(list(inputs.values()), formula.xreplace(inputs), ["scipy", "numpy"])
    values = np.broadcast_to(function(*X.T), len(X))
    return np.where(np.iscomplex(values), np.nan, np.real(values))


def run_excel(job, X):
    import formulas

    function = formulas.Parser().ast(job["code"])[1].compile()
    columns = [column_of(cell) for cell in function.inputs]

    def value(row):
        if not np.isfinite(row).all():
            return np.nan
        result = np.ravel(function(*row[columns].tolist()))[0]
        return np.nan if isinstance(result, (str, complex)) else result

    return [value(row) for row in X]


def column_of(cell):
    letters = cell.rstrip("0123456789")
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def taken_names():
    names = {}
    exec("from sympy import *", names)
    functions = [name for name, value in vars(builtins).items() if isinstance(value, types.BuiltinFunctionType)]
    return sorted({*names, *functions, *keyword.kwlist})


def outcome(run, job):
    try:
        return [repr(float(value)) for value in run(job, np.array(job["X"], dtype=float))]
    except Exception as error:
        return f"{type(error).__name__}: {error}"[:200]


def main():
    if sys.argv[1] == "names":
        return taken_names()
    run = {"sympy": run_sympy, "excel": run_excel}.get(sys.argv[1], run_function)
    with open(sys.argv[2], encoding="utf-8") as file:
        return [outcome(run, job) for job in json.load(file)]


if __name__ == "__main__":
    print(json.dumps(main()))
