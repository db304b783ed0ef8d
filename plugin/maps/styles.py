"""The default styles that a plan file carries.

Both ramps are ColorBrewer's, which change steadily in lightness and so survive colour blindness
and grey printing. Travel is warm and workload is cool, so the two are not confused.
"""

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from .. import compat
from .classes import Class, round_classes

#: It stops short of the darkest browns, on which the flows and outlines could not be seen.
_TRAVEL = ("#ffffe5", "#fff7bc", "#fee391", "#fec44f", "#fe9929", "#ec7014", "#cc4c02")
_WORKLOAD = ("#eff3ff", "#c6dbef", "#9ecae1", "#6baed6", "#3182bd", "#08519c")
_NO_VALUE, _CHANGE = "#bdbdbd", "#00665e"
_UNIT_LABEL = """concat(if(length(to_string("unit_id")) < 4, '{} ', ''), "unit_id",
    if("unit_count" > 1, ' (' || "unit_count" || ' units)', ''),
    '\\n' || round("workload" * 100) || '% busy')"""


def for_plan(plan: Any) -> dict[str, str]:
    """QML by layer name."""
    atoms, units = plan.layers["atoms"], plan.layers["units"]
    polygons = "Polygon" in atoms.geom_type.iloc[0]
    noun = "Beat" if len(plan.layers["beats"]) else "Station"
    styles = {
        "atoms": _qml("Polygon" if polygons else "Point", _travel(atoms, polygons)),
        "units": _qml("Point", _workload(units), _unit_labels(noun)),
        "beats": _qml("Polygon", _beats()),
        "districts": _qml("Polygon", _districts()),
        "dispatches": _qml("LineString", _flows(plan.layers["dispatches"])),
        "roads": _qml("LineString", _roads()),
        "problems": _qml("LineString", _problems()),
    }
    if "moves" in plan.layers:
        styles |= {
            "moves": _qml("LineString", _moves()),
            "changes": _qml("Point", _changed_sites()),
        }
    elif "changes" in plan.layers:
        styles["changes"] = _qml("Polygon" if polygons else "Point", _changed_atoms(polygons))
    return styles


def _qml(geometry: str, renderer: Any, labels: Any = None) -> str:
    layer = QgsVectorLayer(f"{geometry}?crs=EPSG:4326", "style", "memory")
    layer.setRenderer(renderer)
    if labels is not None:
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)
    document, kinds = QDomDocument(), QgsVectorLayer.StyleCategory
    layer.exportNamedStyle(document, categories=kinds.Symbology | kinds.Labeling)
    return document.toString()


def _graduated(
    values: Any, classes: list[Class], ramp: tuple[str, ...], symbol: Callable[[str], Any], no: str
) -> Any:
    """``no`` is the label for features without a value, which QGIS would not draw at all."""
    steps = max(len(classes) - 1, 1)
    ranges = [
        QgsRendererRange(low, high, symbol(ramp[round(at * (len(ramp) - 1) / steps)]), label)
        for at, (low, high, label) in enumerate(classes)
    ]
    if not values.isna().any():
        return QgsGraduatedSymbolRenderer(values.name, ranges)
    ranges.append(QgsRendererRange(-2, -0.5, symbol(_NO_VALUE), no))
    return QgsGraduatedSymbolRenderer(f'coalesce("{values.name}", -1)', ranges)


def _travel(atoms: Any, polygons: bool) -> Any:
    def symbol(colour: str) -> Any:
        if polygons:
            edge = {"outline_color": "255,255,255,170", "outline_width": "0.1"}
            return QgsFillSymbol.createSimple({"color": colour} | edge)
        edge = {"outline_color": "#555555", "outline_width": "0.15", "size": "2.8"}
        return QgsMarkerSymbol.createSimple({"color": colour} | edge)

    minutes = atoms["mean_travel_min"]
    classes = round_classes(minutes.dropna().tolist(), 7, " min")
    return _graduated(minutes, classes, _TRAVEL, symbol, "No unit can reach it")


def _workload(units: Any) -> Any:
    def symbol(colour: str) -> Any:
        edge = {"outline_color": "#08203f", "outline_width": "0.45"}
        return QgsMarkerSymbol.createSimple({"color": colour, "size": "4.6"} | edge)

    classes = round_classes(units["workload"].dropna().tolist(), 5, "%", scale=100)
    return _graduated(units["workload"], classes, _WORKLOAD, symbol, "No unit in service")


def _unit_labels(noun: str) -> Any:
    text = QgsTextFormat()
    font = text.font()
    font.setBold(True)
    text.setFont(font)
    text.setSize(7.5)
    text.setColor(QColor("#08203f"))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.8)
    labels = QgsPalLayerSettings()
    labels.setFormat(text)
    labels.fieldName, labels.isExpression = _UNIT_LABEL.format(noun), True
    labels.placement, labels.dist = compat.LABEL_AROUND_POINT, 2.4
    return labels


def _line(colour: str, millimetres: float, style: str = "solid") -> Any:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(millimetres), "line_style": style, "capstyle": "round"}
    )


def _districts() -> Any:
    outline = {"style": "no", "outline_color": "#2b2b2b", "outline_width": "0.5"}
    return QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(outline | {"joinstyle": "round"}))


def _beats() -> Any:
    outline = {"outline_color": "#0570b0", "outline_width": "0.45", "outline_style": "dash"}
    return QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(outline | {"style": "no"}))


def _flows(dispatches: Any) -> Any:
    """Only each atom's main responders are drawn, or the map would be all lines."""
    width = f'0.08 + 0.6 * "share" / {dispatches["share"].max():.12f}'
    root = QgsRuleBasedRenderer.Rule(None)
    for label, rule, colour, style in (
        ("From the unit sent first", '"first_due"', "8,48,107,130", "solid"),
        (
            "Backup for over 25% of calls",
            'not "first_due" and "share_of_atom" > 0.25',
            "84,39,143,150",
            "dash",
        ),
    ):
        symbol = _line(colour, 0.3, style)
        symbol.symbolLayer(0).setDataDefinedProperty(
            compat.STROKE_WIDTH, QgsProperty.fromExpression(width)
        )
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, rule, label))
    return QgsRuleBasedRenderer(root)


def _moves() -> Any:
    arrow = {"arrow_width": "0.5", "arrow_start_width": "0.5", "is_curved": "0"}
    layer = QgsArrowSymbolLayer.create(arrow | {"head_length": "5", "head_thickness": "1.3"})
    # Handing it a sub-symbol that Python owns crashes QGIS, so its own is recoloured.
    layer.subSymbol().setColor(QColor(_CHANGE))
    symbol = QgsLineSymbol()
    symbol.changeSymbolLayer(0, layer)
    return QgsSingleSymbolRenderer(symbol)


def _changed_sites() -> Any:
    """Rings, which show around the units' own symbols."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, rule, style in (
        ("Gains units", '"units_after" >= "units_before"', "solid"),
        ("Loses units", '"units_after" < "units_before"', "dot"),
    ):
        ring = {"outline_color": _CHANGE, "outline_width": "0.6", "outline_style": style}
        symbol = QgsMarkerSymbol.createSimple(ring | {"color": "0,0,0,0", "size": "6.4"})
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, rule, label))
    return QgsRuleBasedRenderer(root)


def _changed_atoms(polygons: bool) -> Any:
    hatch = {"style": "b_diagonal", "color": _CHANGE, "outline_style": "no"}
    ring = {"color": "0,0,0,0", "outline_color": _CHANGE, "outline_width": "0.4", "size": "4"}
    symbol = QgsFillSymbol.createSimple(hatch) if polygons else QgsMarkerSymbol.createSimple(ring)
    root = QgsRuleBasedRenderer.Rule(None)
    root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, "", "Now in another district"))
    return QgsRuleBasedRenderer(root)


def _roads() -> Any:
    root = QgsRuleBasedRenderer.Rule(None)
    for label, rule, symbol in (
        ("70 km/h or faster", '"fast"', _line("120,110,100,130", 0.35)),
        ("Slower", 'not "fast"', _line("120,110,100,60", 0.12)),
    ):
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, rule, label))
    return QgsRuleBasedRenderer(root)


def _problems() -> Any:
    categories = [
        QgsRendererCategory(kind, _line("#c51b7d", width, style), kind.capitalize())
        for kind, width, style in (
            ("far from a road", 0.7, "solid"),
            ("too far from a road", 0.7, "dash"),
            ("no route", 0.25, "dot"),
        )
    ]
    return QgsCategorizedSymbolRenderer("problem", categories)
