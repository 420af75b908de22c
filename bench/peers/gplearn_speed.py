"""Times gplearn's default evolution on one thread.

It evaluates every member of every generation once, copies too, and each of these is counted.
It has no size limit, so here a program that is too large loses its tournaments.
"""

import math
import time

from search_job import interrupted_after, print_speed, read_job

from gplearn._program import _Program
from gplearn.genetic import SymbolicRegressor
from gplearn_exp import EXP

job = read_job(
    __doc__,
    max_size=(28, "the most nodes in a parent"),
    min_size=(20, "the fewest nodes in a parent"),
)
sizes = []


def limited_fitness(program, _parsimony):
    return program.raw_fitness_ if job.min_size <= program.length_ <= job.max_size else math.inf


def counted_error(program, *data, error=_Program.raw_fitness):
    sizes.append(program.length_)
    return error(program, *data)


_Program.fitness, _Program.raw_fitness = limited_fitness, counted_error
regressor = SymbolicRegressor(
    function_set=("add", "sub", "mul", "div", EXP, "sin"),
    metric="mse",
    generations=10**9,
    stopping_criteria=-1.0,
    low_memory=True,
    n_jobs=1,
    random_state=job.seed,
)
began = time.perf_counter()
with interrupted_after(job.time):
    regressor.fit(job.X, job.y)
print_speed("gplearn", time.perf_counter() - began, sizes)
