"""The share of all calls that are reached within each time, on the standard's clock."""

from typing import Any

import numpy as np
import pandas as pd

from .._arrays import Array
from ..queueing._result import Result
from ._standards import Standard

#: The times, in targets. They depend on nothing else, so two plans' curves can be subtracted.
_STEPS = np.concatenate([np.arange(0, 1.5, 1 / 16), np.arange(1.5, 3.01, 1 / 4)])


def shares_within(result: Result, target: Standard) -> Array:
    region = result._region
    reached = region._curve(target.of)
    times = np.minimum(_STEPS * target.minutes * (1 + 1e-12), 2 * result._responses.longest)
    return np.array([reached(np.array([time]))[0] for time in times]) / region._calls[0]


def response_curve(result: Result, target: Standard) -> Any:
    shares = {"share": result, "free_share": result.always_free}
    columns = {name: shares_within(own, target) for name, own in shares.items()}
    return pd.DataFrame({"minutes": _STEPS * target.minutes} | columns)
