"""How each kind of layer is drawn. Values are lists, with None for an empty one.

The ramps are ColorBrewer's, which change steadily in lightness and so survive colour blindness
and grey printing. Time is warm and workload is cool, so the two are not confused.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
)

from ..._language import tr
from .. import compat
from .classes import classes_at, round_classes, round_step
from .symbols import (
    INK,
    NO_VALUE,
    area,
    arrow,
    by_rule,
    graduated,
    lettering,
    line,
    marker,
    outline,
)

Values = Sequence[float | None]

#: It stops short of the darkest browns, on which the flows and outlines could not be seen.
_TIME = ("#ffffe5", "#fff7bc", "#fee391", "#fec44f", "#fe9929", "#ec7014", "#cc4c02")
_WORKLOAD = ("#f7fbff", "#eaf3fb", "#d9e8f5", "#c0d9ed", "#9ecae1", "#79b5da", "#549ecf", "#3182bd")
_GAINS, _LOSSES = ("#d1e5f0", "#92c5de", "#4393c3"), ("#fddbc7", "#f4a582", "#d6604d")
_DISTRICTS = "8dd3c7 ffffb3 bebada fb8072 80b1d3 fdb462 b3de69 fccde5 bc80bd ccebc5".split()  # noqa: SIM905
_CHANGE, _UNCHANGED, _CLEAR = "#00665e", "#f7f7f7", "0,0,0,0"
#: A dispatch flow is drawn if it is from the unit sent first, or is this much of its atom's calls.
MAIN_BACKUP = 0.25


def _known(values: Values) -> list[float]:
    return [value for value in values if value is not None]


def times(field: str, values: Values, polygons: bool) -> Any:
    classes = round_classes(_known(values), 7, " " + tr("min"))
    colours = [_TIME[round(at * 6 / (len(classes) - 1))] for at in range(len(classes))]
    empty = tr("No unit can reach it") if None in values else None
    return graduated(field, classes, colours, partial(area, polygons=polygons), empty)


def within_target(percent: float, polygons: bool) -> Any:
    """Red misses the standard, and blue meets it."""
    below = sorted({own for own in (25, 50, 75) if own < percent})[-2:]
    classes = classes_at([*below, percent, (100 + percent) / 2], "%", 100)
    colours = [*_LOSSES[len(below) :: -1], *_GAINS[:2]]
    return graduated("within_target", classes, colours, partial(area, polygons=polygons), None)


def workloads(values: Values, symbol: Callable[[str], Any]) -> Any:
    """Classes are at least five points wide, so that a balanced plan looks balanced."""
    classes = round_classes(_known(values), 6, "%", scale=100, least_step=5)
    first = min(int(classes[0].high * 7), len(_WORKLOAD) - len(classes))
    empty = tr("No unit in service") if None in values else None
    return graduated("workload", classes, _WORKLOAD[first : first + len(classes)], symbol, empty)


def stations(counts: Sequence[int], patrols: bool) -> Any:
    name = tr("Centre of a beat") if patrols else tr("Station")
    rules = [(name, '"unit_count" > 0', marker(INK, 2.8, "white", 0.4))]
    if 0 in counts:
        rules.append(
            (tr("Station without a unit"), '"unit_count" = 0', marker("white", 2.2, INK, 0.3))
        )
    return by_rule(*rules)


def station_labels(*, workload: bool, noun: str = "", staffed_only: bool = False) -> Any:
    """``noun`` goes before an id that is too short to say what it is."""
    quoted = QgsExpression.quotedString
    parts = [f"""if(length(to_string("unit_id")) < 4, {quoted(noun + " ")}, '')"""] * bool(noun)
    parts += ['"unit_id"', """if("unit_count" > 1, ' (' || "unit_count" || ')', '')"""]
    if workload:
        busy = quoted("\n" + (tr("{share} busy", share="#%") if noun else "#%"))
        parts.append(f"""replace({busy}, '#', to_string(round("workload" * 100)))""")
    text = f"concat({', '.join(parts)})"
    return _labels(
        f"""if("unit_count" > 0, {text}, '')""" if staffed_only else text, 2.4 if noun else 1.5
    )


def change_labels() -> Any:
    sign = """if("workload_change" > 0, '+', '')"""
    change = f"""char(10) || {sign} || format_number("workload_change" * 100, 1)"""
    return _labels(f'if("units_after" > 0, concat("unit_id", {change}), NULL)', 2.2)


def _labels(expression: str, millimetres_away: float) -> Any:
    text = lettering(7, bold=True)
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    labels = QgsPalLayerSettings()
    labels.setFormat(text)
    labels.fieldName, labels.isExpression = expression, True
    labels.placement, labels.dist = compat.LABEL_AROUND_POINT, millimetres_away
    return labels


def district_outlines(millimetres: float = 0.5) -> Any:
    return QgsSingleSymbolRenderer(outline("#2b2b2b", millimetres))


def district_fills(ids: Sequence[Any], colours: Sequence[int], polygons: bool) -> Any:
    categories = [
        QgsRendererCategory(own, area("#" + _DISTRICTS[colour], polygons), str(own))
        for own, colour in zip(ids, colours, strict=True)
    ]
    rest = QgsRendererCategory("", area(NO_VALUE, polygons), tr("No unit can reach it"))
    return QgsCategorizedSymbolRenderer("district", [*categories, rest])


def backdrop(polygons: bool) -> Any:
    return QgsSingleSymbolRenderer(area("#f3f1ec", polygons))


def beats() -> Any:
    return QgsSingleSymbolRenderer(outline("#0570b0", 0.45, "dash"))


def flows(shares: Values, widest: float = 0.6) -> Any:
    """Only each atom's main responders are drawn, or the map would be all lines."""
    width = f'0.08 + {widest} * "share" / {max(_known(shares), default=1):.12f}'
    first, backup = line("8,48,107,130", 0.3), line("204,76,2,190", 0.3, "dash")
    for symbol in first, backup:
        symbol.symbolLayer(0).setDataDefinedProperty(
            compat.STROKE_WIDTH, QgsProperty.fromExpression(width)
        )
    return by_rule(
        (tr("From the unit sent first"), '"first_due"', first),
        (
            tr("Backup for over {share:.0%} of calls", share=MAIN_BACKUP),
            f'not "first_due" and "share_of_atom" > {MAIN_BACKUP}',
            backup,
        ),
    )


def moves() -> Any:
    return by_rule((tr("A unit moves"), "", arrow(_CHANGE)))


def changed_sites() -> Any:
    """Rings, which show around the units' own symbols."""
    ring = partial(marker, _CLEAR, 6.4, _CHANGE, 0.6)
    return by_rule(
        (tr("Gains units"), '"units_after" >= "units_before"', ring("solid")),
        (tr("Loses units"), '"units_after" < "units_before"', ring("dot")),
    )


def changed_districts(polygons: bool) -> Any:
    symbol = area(_CHANGE, style="b_diagonal") if polygons else marker(_CLEAR, 4, _CHANGE, 0.4)
    return by_rule((tr("Now in another district"), "", symbol))


def response_changes(changes: Values, outcomes: Sequence[str], polygons: bool) -> Any:
    """The same three steps either side of zero."""
    pairs = list(zip(changes, outcomes, strict=True))
    sizes = sorted(abs(own or 0) for own, outcome in pairs if outcome in ("gains", "loses"))
    step, field = (
        round_step(sizes[len(sizes) * 9 // 10] / 3 if sizes else 0),
        "mean_response_change_min",
    )
    classes = classes_at([step, 2 * step], " " + tr("min"))
    sides = []
    for outcome, sign, colours in ("gains", -1, _GAINS), ("loses", 1, _LOSSES):
        own, rules = f""""outcome" = '{outcome}' and {sign} * coalesce("{field}", 0)""", []
        for (low, high, size), colour in zip(classes, colours, strict=True):
            label = tr("{size} faster", size=size) if sign < 0 else tr("{size} slower", size=size)
            test = f"{own} > {low} and {own} <= {high}"
            rules.append((label, test, area(colour, polygons)))
        if any(word == outcome and sign * (change or 0) <= 0 for change, word in pairs):
            label = tr("More calls get a unit") if sign < 0 else tr("Fewer calls get a unit")
            rules.append(
                (label, f"{own} <= 0", area("#2166ac" if sign < 0 else "#b2182b", polygons))
            )
        sides.append(rules)
    middle = [(tr("No change"), """"outcome" = 'no change'""", area(_UNCHANGED, polygons))]
    if "within noise" in outcomes:
        hatched = area("#a6a6a6", polygons, "b_diagonal")
        middle.append((tr("Within the noise"), """"outcome" = 'within noise'""", hatched))
    return by_rule(*sides[0][::-1], *middle, *sides[1])


def workload_changes() -> Any:
    return by_rule(
        *(
            (label, f""""outcome" = '{outcome}'""", marker(colour, size))
            for label, outcome, colour, size in (
                (tr("Less busy"), "less busy", _GAINS[2], 4),
                (tr("No change"), "no change", _UNCHANGED, 3),
                (tr("Within the noise"), "within noise", NO_VALUE, 3),
                (tr("Busier"), "busier", _LOSSES[2], 4),
                (tr("Opened"), "opened", _CHANGE, 4),
                (tr("Closed"), "closed", _CLEAR, 2.2),
            )
        )
    )


def roads() -> Any:
    return by_rule(
        (tr("70 km/h or faster"), '"fast"', line("120,110,100,130", 0.35)),
        (tr("Slower"), 'not "fast"', line("120,110,100,60", 0.12)),
    )


def problems() -> Any:
    categories = [
        QgsRendererCategory(kind, line("#c51b7d", width, style), label)
        for kind, label, width, style in (
            ("far from a road", tr("Far from a road"), 0.7, "solid"),
            ("too far from a road", tr("Too far from a road"), 0.7, "dash"),
            ("no route", tr("No route"), 0.25, "dot"),
        )
    ]
    return QgsCategorizedSymbolRenderer("problem", categories)
