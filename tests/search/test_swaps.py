import numpy as np
import pandas as pd
import pytest
from support.towns import lopsided

from hypercube_planner.engine._notes import Notes
from hypercube_planner.engine._progress import silent
from hypercube_planner.engine.planning import Moves
from hypercube_planner.engine.planning.search import _swaps
from hypercube_planner.engine.planning.search._goals import Goal, roughly
from hypercube_planner.engine.planning.search._layouts import layout_of
from hypercube_planner.engine.planning.search._moves import board_of


@pytest.mark.parametrize("cells", [50, 10**6], ids=["by district", "at once"])
@pytest.mark.parametrize("calls", [0.2, 4])
def test_the_table_of_moves_is_what_making_each_move_gives(monkeypatch, cells, calls):
    monkeypatch.setattr(_swaps, "_CELLS", cells)
    types = pd.DataFrame({"type": ["a", "b"], "share": [0.3, 0.7], "units": ["ALS", "1"]})
    fleet = {"tier": ["ALS", "BLS", "BLS", "ALS"], "n": [2, 3, 2, 1]}
    options = {"unit_type": "tier", "unit_count": "n", "call_types": types, "precision": 0.1}
    study = lopsided(fleet, calls_per_hour=calls, **options)._study
    board = board_of(study, Moves(), Notes(), silent)
    costs = _swaps.trip_costs(board, Goal("mean", study.settings.target, 8, 36), 0)
    layout = board.home
    swaps = _swaps.Swaps(board, costs, layout, roughly(study))

    def change(staying, kind):
        moved = (layout_of([*staying, kind * board.width + site]) for site in range(board.width))
        return [swaps.cost(own) - swaps.cost(layout) for own in moved]

    made = [
        change(layout[:at] + layout[at + 1 :], own // board.width) for at, own in enumerate(layout)
    ]
    assert swaps.of_moves(layout) == pytest.approx(np.array(made), abs=1e-5)
    assert swaps.of_adding(layout, 1) == pytest.approx(change(layout, 1), abs=1e-5)
