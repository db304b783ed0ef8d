"""What maps and reports are made from: a plan, perhaps its baseline, and a file of their layers.

The file is a copy, so that a kept layout's map cannot drift from the figures printed beside it.
"""

from pathlib import Path
from typing import Any, NamedTuple

from .. import packages
from . import figures
from .view import View, tables_of, view_of


class Material(NamedTuple):
    path: Path
    view: View
    baseline: View | None
    baseline_name: str
    #: A PNG of its backtest, if it has one.
    backtest: bytes | None


def gather(plan_path: Path, baseline_path: Path | None, path: Path, on_note: Any) -> Material:
    """Call this only inside `run_engine`."""
    from ...engine._notes import Notes
    from ...engine.planning import Plan
    from ...engine.planning._geopackage import write_tables
    from ...engine.planning.desk._comparison import compare

    plan = Plan.load(plan_path)
    baseline = None if baseline_path is None else Plan.load(baseline_path)
    comparison = baseline and compare(baseline, plan, Notes(on_note))
    view, tables = view_of(plan, comparison), tables_of(plan, comparison)
    # In one piece, the roads that are off a page would leave faulty empty paths in a PDF.
    tables["roads"] = tables["roads"].explode(ignore_index=True)
    tables["pages"] = _pages(plan, view)
    if baseline is not None:
        shown = "atoms", "units", "beats", "districts"
        tables |= {f"before_{name}": baseline.layers[name] for name in shown}
    path = write_tables(tables, path, credit=plan.summary["credit"], in_use=True)
    return Material(
        path,
        view,
        None if baseline is None else view_of(baseline),
        baseline_path.stem if baseline_path else "",
        _backtest(plan),
    )


def _backtest(plan: Any) -> bytes | None:
    if "backtest" not in plan.layers or packages.lacking({"matplotlib": "3.3"}):
        return None
    from . import charts

    return charts.png(charts.of_plan(plan))


def _pages(plan: Any, view: View) -> Any:
    """The districts, without what lies far beyond the city, and their figures as text."""
    import shapely

    districts = plan.layers["districts"].to_crs(view.plane)
    near = districts.geometry.buffer(0).intersection(shapely.box(*view.frame[0])).buffer(0)
    pages = districts[["unit_id", "geometry"]].set_geometry(
        near.where(~near.is_empty, districts.geometry)
    )
    for name, field, text in (
        ("mean_response_min", "mean_response_min", figures.minutes),
        ("p90_response_min", "p90_response_min", figures.minutes),
        ("within_target", "within_target", figures.share),
        ("mean_workload", "workload", figures.share),
    ):
        pages[f"{name}_text"] = [text(value) for value in view.values("districts", field)]
    return pages
