"""Fits a table with Operon on one thread, within a wall time that includes the start.

The settings are those of its authors' SRBench entry: NSGA-II on R² and length, a step of Levenberg-Marquardt for each
individual, and the pick by description length, with the training error of a random forest as the noise. That entry
spends an hour choosing among four sets of operators and five lengths. Here they are flags.
"""

import time

from search_job import finish_with, read_job, seconds_left, sympy_names

import numpy as np
from operon_stoppable import UNLIMITED, StoppableRegressor
from sklearn.ensemble import RandomForestRegressor

INFIX = {"+": "+", "-": "-", "*": "*", "/": "/", "pow": "**"}
FUNCTIONS = {name: name + "({})" for name in "sqrt exp log sin cos tan tanh asin acos atan".split()}
FUNCTIONS |= {"abs": "Abs({})", "square": "({})**2"}
FOREST_ROWS, FOREST_TREES, FOREST_SHARE_OF_TIME = 2000, 100, 0.03

job = read_job(
    __doc__,
    ops=("add,sub,mul,div,sin,cos,exp,log,sqrt,pow", "Operon's names of the operators"),
    max_size=(30, "Operon's max_length, in which a weighted variable is one node"),
    population=(1000, "individuals"),
    iterations=(1, "steps of constant fitting for each individual"),
)


def estimate_noise():
    rows = np.random.default_rng(job.seed).permutation(len(job.y))[:FOREST_ROWS]
    X, y = job.X[rows], job.y[rows]
    end = time.perf_counter() + FOREST_SHARE_OF_TIME * job.time
    forest = RandomForestRegressor(n_estimators=10, warm_start=True, random_state=job.seed).fit(X, y)
    while forest.n_estimators < FOREST_TREES and time.perf_counter() < end:
        forest.set_params(n_estimators=forest.n_estimators + 10).fit(X, y)
    return float(np.sqrt(np.mean((forest.predict(X) - y) ** 2)))


def to_sympy(tree, names):
    """Operon's own printer keeps a fixed number of decimals. Its nodes are in postfix order, the first operand on top."""
    stack = []
    for node in tree.Nodes:
        operands = [stack.pop() for _ in range(node.Arity)]
        if node.IsConstant:
            stack.append(f"({node.Value!r})")
            continue
        if node.IsVariable:
            text = names[node.HashValue]
        elif node.Name in INFIX:
            text = "(" + INFIX[node.Name].join(operands) + ")"
        else:
            text = "(" + FUNCTIONS[node.Name].format(*operands) + ")"
        stack.append(text if node.Value == 1 else f"({node.Value!r}*{text})")
    return stack.pop()


regressor = StoppableRegressor(
    allowed_symbols=job.ops + ",constant,variable",
    objectives=["r2", "length"],
    optimizer="lm",
    optimizer_iterations=job.iterations,
    max_length=job.max_size,
    population_size=job.population,
    model_selection_criterion="minimum_description_length",
    uncertainty=[estimate_noise()],
    n_threads=1,
    random_state=job.seed,
    **UNLIMITED,
)
# Scoring the front afterwards takes longer on long tables.
regressor.fit_for(job.X, job.y, seconds_left(job) - 0.15 - 1e-5 * len(job.y))
# The regressor's own minimum stays with the first model if that has an undefined length.
best = min(regressor.pareto_front_, key=lambda model: np.nan_to_num(model["minimum_description_length"], nan=np.inf))
finish_with(to_sympy(best["tree"], dict(zip(regressor.variables_, sympy_names(job)))))
