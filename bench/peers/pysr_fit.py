"""Fits a table with PySR on one thread, through pysr_server.py. All of --time goes to the search."""

from multiprocessing.connection import Client

from search_job import finish_with, read_job, sympy_names

job = read_job(
    __doc__,
    socket=("pysr.socket", "where the server listens"),
    max_size=(30, "PySR's maxsize"),
    populations=(15, "islands"),
    batch_size=(1000, "rows on which candidates are compared, if the table has more"),
    pick=("best", "PySR's model_selection"),
)
settings = dict(max_size=job.max_size, populations=job.populations, batch_size=job.batch_size, pick=job.pick)
with Client(job.socket, family="AF_UNIX") as server:
    # As lists, since the server may have another NumPy.
    table = dict(X=job.X.tolist(), y=job.y.tolist(), names=sympy_names(job))
    server.send(dict(seconds=job.time, seed=job.seed, **table, **settings))
    finish_with(server.recv())
