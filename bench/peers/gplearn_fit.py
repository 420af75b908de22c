"""Fits a table with gplearn on one thread, within a wall time that includes the start.

It runs with its defaults and more operators. The pick is the program with the least error. A protected operator is
printed with its guard if that acts on some row of the table, and plain otherwise.
"""

import math

from search_job import finish_with, interrupted_after, read_job, seconds_left, sympy_names

import numpy as np
from gplearn._program import _Program
from gplearn.genetic import SymbolicRegressor
from gplearn_exp import EXP, LARGEST_EXPONENT

NEAR_ZERO = 0.001
PLAIN = {"add": "({0} + {1})", "sub": "({0} - {1})", "mul": "({0}*{1})", "div": "({0}/{1})"}
# For each operator, the values of its last operand on which it differs from the plain one, and what it computes then.
GUARDS = {
    "div": [(lambda x: abs(x) <= NEAR_ZERO, f"Piecewise(({{0}}/{{1}}, Abs({{1}}) > {NEAR_ZERO}), (1, True))")],
    "log": [
        (lambda x: abs(x) <= NEAR_ZERO, f"Piecewise((log(Abs({{0}})), Abs({{0}}) > {NEAR_ZERO}), (0, True))"),
        (lambda x: x < 0, "log(Abs({0}))"),
    ],
    "sqrt": [(lambda x: x < 0, "sqrt(Abs({0}))")],
    "exp": [(lambda x: x > LARGEST_EXPONENT, f"exp(Min({{0}}, {LARGEST_EXPONENT}))")],
}

job = read_job(__doc__)
names = sympy_names(job)
best = ((math.inf, 0), [float(job.y.mean())])


def watched_error(program, *data, error=_Program.raw_fitness):
    global best
    value = error(program, *data)
    # Rounding must not make a larger program of the same function look better.
    rank = (round(value / (job.y.std() or 1), 14), program.length_)
    if rank < best[0]:
        best = (rank, program.program)
    # A NaN would win gplearn's tournaments.
    return math.inf if math.isnan(value) else value


def translate(nodes):
    """Takes one subtree from an iterator over prefix order, and returns its text and its values."""
    node = next(nodes)
    if isinstance(node, int):
        return names[node], job.X[:, node]
    if isinstance(node, float):
        return f"({float(node)!r})", np.full(len(job.y), node)
    texts, operands = zip(*[translate(nodes) for _ in range(node.arity)])
    values = node(*operands)
    guarded = [form for acts, form in GUARDS.get(node.name, []) if acts(operands[-1]).any()]
    # SymPy cannot compare the x/0 of a guard that acts on every row.
    if guarded and np.ptp(values) == 0:
        return f"({float(values[0])!r})", values
    return (guarded[0] if guarded else PLAIN.get(node.name, node.name + "({0})")).format(*texts), values


_Program.raw_fitness = watched_error
regressor = SymbolicRegressor(
    function_set=("add", "sub", "mul", "div", "sqrt", "log", "sin", "cos", "tan", EXP),
    generations=10**9,
    low_memory=True,
    n_jobs=1,
    random_state=job.seed,
)
with interrupted_after(seconds_left(job) - 0.1):
    regressor.fit(job.X, job.y)
finish_with(translate(iter(best[1]))[0])
