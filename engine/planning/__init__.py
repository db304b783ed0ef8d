"""Plans from layers and files, without QGIS. Times are minutes and rates are per hour.

The names in ``__all__`` are public and stay compatible.
"""

from ..geo._travel import Travel
from ._dispatch import Dispatch
from ._evaluate import evaluate
from ._hospitals import Hospitals
from ._patrol import Patrol
from ._plan import Plan
from ._travel_matrix import travel_matrix

__all__ = ["Dispatch", "Hospitals", "Patrol", "Plan", "Travel", "evaluate", "travel_matrix"]
