"""gplearn has no exponential, and takes only functions that stay finite."""

import numpy as np
from gplearn.functions import make_function

LARGEST_EXPONENT = 100.0
EXP = make_function(function=lambda x: np.exp(np.minimum(x, LARGEST_EXPONENT)), name="exp", arity=1, wrap=False)
