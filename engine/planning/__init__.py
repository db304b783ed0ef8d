"""Plans from layers and files, without QGIS. Times are minutes and rates are per hour.

The names in ``__all__`` are public and stay compatible.
"""

from ..geo._travel import Travel
from ..geo.tables._form import Table
from ._dispatch import Dispatch
from ._evaluate import evaluate
from ._hospitals import Hospitals
from ._patrol import Patrol
from ._plan import Plan
from ._travel_matrix import travel_matrix
from .fitting._columns import Columns
from .fitting._fit import fit
from .search._districts import redraw_districts
from .search._fleet_size import size_fleet
from .search._locate import locate
from .search._moves import Moves

__all__ = [
    "Columns",
    "Dispatch",
    "Hospitals",
    "Moves",
    "Patrol",
    "Plan",
    "Table",
    "Travel",
    "evaluate",
    "fit",
    "locate",
    "redraw_districts",
    "size_fleet",
    "travel_matrix",
]
