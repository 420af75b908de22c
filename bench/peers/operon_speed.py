"""Times Operon's default evolution, without constant fitting, on one thread.

Operon evaluates in single precision, with linear scaling, and counts one call for each new individual.
Its variables carry a weight: mean_size counts each as the three nodes of w*x, and mean_length as one.
"""

import time

from search_job import print_speed, read_job

import numpy as np
import pyoperon
from operon_stoppable import UNLIMITED, StoppableRegressor
from pyoperon.sklearn import SymbolicRegressor

job = read_job(__doc__, max_size=(17, "Operon's max_length, in which a weighted variable is one node"))
settings = dict(
    allowed_symbols="add,sub,mul,div,exp,sin,constant,variable",
    optimizer_iterations=0,
    max_length=job.max_size,
    n_threads=1,
    random_state=job.seed,
    **UNLIMITED,
)
records = []


class RecordingRegressor(SymbolicRegressor):
    def _init_evaluator(self, objective, problem, *parts):
        evaluator = super()._init_evaluator(objective, problem, *parts)

        def record(random, individual):
            fitness = evaluator(random, individual)
            tree = individual.Genotype
            records.append((tree.AdjustedLength, tree.Length, fitness[0]))
            return fitness

        return pyoperon.UserDefinedEvaluator(problem, record)


timed = StoppableRegressor(**settings)
began = time.perf_counter()
timed.fit_for(job.X, job.y, job.time)
seconds = time.perf_counter() - began

# Looking at each tree from Python would slow the run, so the sizes come from a replay with the same seed.
RecordingRegressor(**settings | dict(generations=timed.stats_["generations"] + 1)).fit(job.X, job.y)
# The last call scores the finished model.
sizes, lengths, errors = np.array(records[: timed.stats_["evaluation_count"] - 1]).T
if errors.min() != min(individual.GetFitness(0) for individual in timed.individuals_[: timed.population_size]):
    raise SystemExit("The replay took another course than the timed run.")
print_speed("pyoperon", seconds, sizes, mean_length=lengths.mean())
