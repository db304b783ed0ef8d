"""The maps that can be made of a plan, on the screen and on paper."""

from typing import Any, NamedTuple

from ..._language import tr
from . import renderers
from .symbols import area
from .view import View

#: Scripts hold a theme's position, so add new ones only at the end.
THEMES = {
    "response": tr("Response time"),
    "within": tr("Share within the target"),
    "workload": tr("Workload"),
    "districts": tr("Districts"),
    "flows": tr("Dispatch flows"),
    "before_after": tr("Before and after"),
    "change": tr("Who gains and who loses"),
}
NEED_BASELINE = "before_after", "change"


class Look(NamedTuple):
    title: str
    renderer: Any
    labels: Any = None
    #: Whether a printed legend explains it.
    in_legend: bool = True


def looks(theme: str, view: View, scale: list[View]) -> dict[str, Look]:
    """By table, from the top down. Classes come from ``scale``, so that maps can be compared."""
    patrols = bool(view.values("beats", "unit_id"))
    counts = [count for own in scale for count in own.values("units", "unit_count")]
    found = {
        "units": Look(
            tr("Units"),
            renderers.stations([*counts, *view.values("units", "unit_count")], patrols),
            renderers.station_labels(workload=theme == "workload", staffed_only=True),
        )
    }
    if theme != "flows" and "moves" in view.tables and view.values("moves", "km"):
        found["moves"] = Look(tr("Moves"), renderers.moves())
    if patrols:
        found["beats"] = Look(tr("Beats"), renderers.beats())
    if theme == "flows":
        title = tr("Dispatches (wider: more calls)")
        found["dispatches"] = Look(title, renderers.flows(view.values("dispatches", "share"), 1.2))
    if theme not in ("change", "flows"):
        width = 0.5 if theme == "districts" else 0.25
        found["districts"] = Look(
            tr("District: who is sent first"), renderers.district_outlines(width)
        )
    found["roads"] = Look(tr("Roads"), renderers.roads(), in_legend=False)
    return found | _ground(theme, view, scale)


def _ground(theme: str, view: View, scale: list[View]) -> dict[str, Look]:
    polygons, summary = view.geometries["atoms"] != "Point", view.summary

    def pooled(table: str, field: str) -> list[Any]:
        empty = [None] * (None in view.values(table, field))
        return [value for own in scale for value in own.values(table, field)] + empty

    if theme in ("response", "before_after"):
        minutes = renderers.times(
            "mean_response_min", pooled("atoms", "mean_response_min"), polygons
        )
        return {"atoms": Look(tr("Mean response time"), minutes)}
    if theme == "within":
        shares = renderers.within_target(summary["target_percent"], polygons)
        return {"atoms": Look(within_label(summary), shares)}
    if theme == "districts":
        fills = renderers.district_fills(view.values("units", "unit_id"), view.colours, polygons)
        return {"atoms": Look(tr("Districts"), fills, in_legend=False)}
    if theme == "change":
        fields = (
            view.values("atom_changes", own) for own in ("mean_response_change_min", "outcome")
        )
        changes = renderers.response_changes(next(fields), next(fields), polygons)
        return {"atom_changes": Look(tr("Change in mean response"), changes)}
    ground = {"atoms": Look(tr("Neighbourhoods"), renderers.backdrop(polygons), in_legend=False)}
    if theme == "workload":
        busy = renderers.workloads(pooled("districts", "workload"), area)
        return {"workloads": Look(tr("Share of time busy"), busy)} | ground
    return ground


def source_of(name: str) -> str:
    """The table behind a look."""
    return "districts" if name == "workloads" else name


def within_label(summary: dict[str, Any]) -> str:
    if summary["target_of"] == "travel":
        return tr("Calls with travel within {minutes:g} min", minutes=summary["target_min"])
    return tr("Calls reached within {minutes:g} min", minutes=summary["target_min"])
