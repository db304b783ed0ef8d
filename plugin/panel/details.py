"""What there is to say of one station, one atom, or each period."""

from html import escape
from typing import Any, NamedTuple

from ..._language import tr
from ..maps.figures import minutes, share
from ..maps.view import View

_MOST_ROWS = 6


class Details(NamedTuple):
    html: str
    #: Rows of the dispatches, and each one's weight from 0 to 1.
    flows: dict[int, float]


def of_station(view: View, at: int) -> Details:
    unit = view.tables["units"].only([at]).records()[0]
    title = tr("Station {name}", name=unit["unit_id"])
    if unit["workload"] is None:
        return Details(_html(title, tr("No unit in service"), (), []), {})
    text = tr(
        "Busy {workload} of the time. Its trips average {travel}, and {outside} of them leave its "
        "district.",
        workload=share(unit["workload"]),
        travel=minutes(unit["mean_travel_min"]),
        outside=share(unit["out_of_district"]),
    )
    flows = _flows(view, "unit_id", unit["unit_id"])
    rows = [
        (row["atom_id"], share(row["share"] / unit["dispatch_share"]), minutes(row["travel_min"]))
        for row in flows.values()
    ]
    return Details(
        _html(title, text, (tr("Goes to"), tr("Share"), tr("Travel")), rows), _weights(flows)
    )


def of_atom(view: View, at: int) -> Details:
    atom = view.tables["atoms"].only([at]).records()[0]
    title = tr("Neighbourhood {name}", name=atom["atom_id"])
    if atom["mean_response_min"] is None:
        return Details(_html(title, tr("No unit can reach it"), (), []), {})
    text = tr(
        "Help arrives in {mean} on average, and within the target for {within} of calls. The "
        "closest station is {closest} away.",
        mean=minutes(atom["mean_response_min"]),
        within=share(atom["within_target"]),
        closest=minutes(atom["closest_min"]),
    )
    flows = _flows(view, "atom_id", atom["atom_id"])
    rows = [
        (row["unit_id"], share(row["share_of_atom"]), minutes(row["travel_min"]))
        for row in flows.values()
    ]
    return Details(
        _html(title, text, (tr("Who comes"), tr("Share"), tr("Travel")), rows), _weights(flows)
    )


def of_periods(view: View) -> str:
    if "periods" not in view.tables:
        return ""
    rows = [
        (row["period"], minutes(row["mean_response_min"]), share(row["within_target"]))
        for row in view.tables["periods"].records()
    ]
    return _html(
        tr("Results by period"),
        tr("The figures above are for the whole day."),
        (tr("Period"), tr("Mean"), tr("In time")),
        rows,
        len(rows),
    )


def _flows(view: View, field: str, own: Any) -> dict[int, dict[str, Any]]:
    """The largest first."""
    rows = [at for at, value in enumerate(view.values("dispatches", field)) if value == own]
    found = zip(rows, view.tables["dispatches"].only(rows).records(), strict=True)
    return dict(sorted(found, key=lambda pair: -pair[1]["share"]))


def _weights(flows: dict[int, dict[str, Any]]) -> dict[int, float]:
    most = max((row["share"] for row in flows.values()), default=1)
    return {at: row["share"] / most for at, row in flows.items()}


def _html(
    title: str,
    text: str,
    heads: tuple[str, ...],
    rows: list[tuple[Any, ...]],
    most: int = _MOST_ROWS,
) -> str:
    def row(tag: str, cells: tuple[Any, ...]) -> str:
        sides = zip(("left", "right", "right"), cells, strict=False)
        return (
            "<tr>"
            + "".join(f'<{tag} align="{side}">{escape(str(own))}</{tag}>' for side, own in sides)
            + "</tr>"
        )

    table = row("th", heads) + "".join(row("td", own) for own in rows[:most]) if rows else ""
    return f'<b>{escape(title)}</b><br>{escape(text)}<table width="100%">{table}</table>'
