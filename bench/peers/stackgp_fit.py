"""Fits a table with StackGP on one thread, within a wall time that includes the start.

It runs with its defaults and its full set of operators. As in its own regressor, the pick is the model that
correlates best, aligned to the target. Its division is NaN at 0, and a model with a NaN is dropped, so it is plain.
"""

import math
import random

from search_job import finish_with, interrupted_after, read_job, seconds_left, sympy_names

import numpy as np
import StackGP as gp
import sympy

job = read_job(__doc__)
random.seed(job.seed)
np.random.seed(job.seed)
inputs = np.ascontiguousarray(job.X.T)
best = ((math.inf, 0), None)


def watched_fitness(model, *data):
    global best
    fitness = gp.fitness(model, *data)
    # Rounding must not make a larger model of the same function look better.
    rank = (round(fitness, 14), gp.stackGPModelComplexity(model))
    if rank < best[0]:
        best = (rank, model)
    return fitness


with interrupted_after(seconds_left(job) - 0.25):
    metrics = [watched_fitness, gp.stackGPModelComplexity]
    gp.evolve(inputs, job.y, generations=10**9, ops=gp.allOps(), modelEvaluationMetrics=metrics)

if best[1] is None:
    finish_with(repr(float(job.y.mean())))
model = gp.alignGPModel(gp.trimModel(best[1]), inputs, job.y)
formula = gp.printGPModel(model, [sympy.Symbol(name) for name in sympy_names(job)])
finish_with(str(formula.xreplace({number: sympy.Float(number, 17) for number in formula.atoms(sympy.Float)})))
