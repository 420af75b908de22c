"""Operon's regressor with a time limit finer than the whole seconds of its own `max_time`."""

import threading
import time

from pyoperon.sklearn import SymbolicRegressor

UNLIMITED = dict(generations=10**9, max_evaluations=10**15)


class StoppableRegressor(SymbolicRegressor):
    def fit_for(self, X, y, seconds):
        """Operon looks at its evaluator's budget before each offspring, so emptying that ends the run."""
        self.stop_at = time.perf_counter() + seconds
        return self.fit(X, y)

    def _init_generator(self, name, evaluator, *parts):
        threading.Timer(max(self.stop_at - time.perf_counter(), 0), setattr, (evaluator, "Budget", 0)).start()
        return super()._init_generator(name, evaluator, *parts)
