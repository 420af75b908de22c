"""Times StackGP's default evolution on one thread.

StackGP has no counter. Each call of its fitness function is counted, also those for the elite,
which it evaluates again in every generation.
"""

import random
import time

from search_job import interrupted_after, print_speed, read_job

import numpy as np
import StackGP as gp

job = read_job(
    __doc__,
    max_size=(40, "the most nodes in a model"),
    min_size=(26, "smaller models lose their tournaments, since StackGP otherwise keeps to about 8 nodes"),
)
random.seed(job.seed)
np.random.seed(job.seed)
sizes = []


def counted_fitness(model, inputs, target):
    sizes.append(gp.stackGPModelComplexity(model))
    # The fitness is 1 - R², so one more for each missing node outweighs it.
    return gp.fitness(model, inputs, target) + max(job.min_size - sizes[-1], 0)


def size_objective(model, *_):
    return abs(gp.stackGPModelComplexity(model) - job.min_size)


began = time.perf_counter()
with interrupted_after(job.time):
    gp.evolve(
        np.ascontiguousarray(job.X.T),
        job.y,
        generations=10**9,
        # "pop" pushes an operand. Its share is that of the default operators.
        ops=[gp.add, gp.sub, gp.mult, gp.protectDiv, gp.exp, gp.sin] + ["pop"] * 4,
        maxComplexity=job.max_size + 1,
        modelEvaluationMetrics=[counted_fitness, size_objective],
    )
print_speed("StackGP", time.perf_counter() - began, sizes)
