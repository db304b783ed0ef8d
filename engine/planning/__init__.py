"""Plans from layers and files, without QGIS. Times are minutes and rates are per hour.

The names in ``__all__`` are public and stay compatible.
"""

from ..geo._travel import Travel
from ._evaluate import evaluate
from ._plan import Plan
from ._travel_matrix import travel_matrix

__all__ = ["Plan", "Travel", "evaluate", "travel_matrix"]
