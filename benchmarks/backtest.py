"""San Francisco's engines, fitted on three days and scored on the next three."""

from measuring import SHARED, report

from hypercube_planner.engine.planning import Travel, fit


def run() -> None:
    folder = SHARED / "data" / "san_francisco"
    if not folder.is_dir():
        return
    roads = folder / "bay_area_roads.fgb"
    travel = Travel(roads=roads, speed_field="speed_mph", speed_unit="mph", direction="forward")
    layers = (folder / own for own in ("calls.csv", "tracts.geojson", "stations.geojson"))
    scores = fit(*layers, unit_id="engine", travel=travel).layers["backtest"].set_index("measure")
    wrong, minutes = scores.loc["wrong_unit"], scores.loc["mean_travel_min"]
    goal = round(min(wrong["closest"], wrong["repeated"] + 0.01), 3)
    report("Share of dispatches on the wrong engine", wrong["model"], most=goal)
    report("Error in mean travel", abs(minutes["model"] / minutes["observed"] - 1), most=0.1)
    print(scores.round(3))
