"""Symbols, and the ways of choosing among them."""

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsTextFormat,
)
from qgis.PyQt.QtGui import QColor

from .classes import Class

INK, NO_VALUE = "#08203f", "#bdbdbd"


def area(colour: str, polygons: bool = True, style: str = "solid") -> Any:
    """For an atom, which may be a point."""
    if polygons:
        edge = "255,255,255,170" if QColor(colour).lightness() < 235 else "200,200,200,170"
        looks = {"color": colour, "style": style, "outline_color": edge, "outline_width": "0.1"}
        return QgsFillSymbol.createSimple(looks)
    return marker(colour, 2.8 if style == "solid" else 1.2, "#555555", 0.15)


def marker(
    colour: str, size: float, edge: str = INK, width: float = 0.45, style: str = "solid"
) -> Any:
    ring = {"outline_color": edge, "outline_width": str(width), "outline_style": style}
    return QgsMarkerSymbol.createSimple({"color": colour, "size": str(size)} | ring)


def outline(colour: str, millimetres: float, style: str = "solid") -> Any:
    ring = {"outline_color": colour, "outline_width": str(millimetres), "outline_style": style}
    return QgsFillSymbol.createSimple(ring | {"style": "no", "joinstyle": "round"})


def line(colour: str, millimetres: float, style: str = "solid") -> Any:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(millimetres), "line_style": style, "capstyle": "round"}
    )


def arrow(colour: str) -> Any:
    shaft = {"arrow_width": "0.45", "arrow_start_width": "0.2", "is_curved": "0"}
    layer = QgsArrowSymbolLayer.create(shaft | {"head_length": "3.8", "head_thickness": "1.1"})
    # Handing it a sub-symbol that Python owns crashes QGIS, so its own is recoloured.
    layer.subSymbol().setColor(QColor(colour))
    symbol = QgsLineSymbol()
    symbol.changeSymbolLayer(0, layer)
    return symbol


def lettering(points: float, colour: str = INK, *, bold: bool = False) -> Any:
    text = QgsTextFormat()
    font = text.font()
    font.setBold(bold)
    text.setFont(font)
    text.setSize(points)
    text.setColor(QColor(colour))
    return text


def by_rule(*rules: tuple[str, str, Any]) -> Any:
    """Each is a label, a filter and a symbol."""
    root = QgsRuleBasedRenderer.Rule(None)
    for label, rule, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, rule, label))
    return QgsRuleBasedRenderer(root)


def graduated(
    field: str,
    classes: Sequence[Class],
    colours: Sequence[str],
    symbol: Callable[[str], Any],
    empty: str | None,
) -> Any:
    """``empty`` is the label for features without a value, which QGIS would not draw at all."""
    ranges = [
        QgsRendererRange(low, high, symbol(colour), label)
        for (low, high, label), colour in zip(classes, colours, strict=True)
    ]
    if empty is None:
        return QgsGraduatedSymbolRenderer(field, ranges)
    ranges.append(QgsRendererRange(-2, -0.5, symbol(NO_VALUE), empty))
    return QgsGraduatedSymbolRenderer(f'coalesce("{field}", -1)', ranges)
