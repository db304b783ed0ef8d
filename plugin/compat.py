"""Every name that differs between QGIS 3.22 and 4."""

from functools import reduce
from typing import Any

from qgis import core
from qgis.PyQt import QtCore


def _first(*names: str) -> Any:
    """The first of these dotted names in ``qgis.core`` that exists; the newest comes first."""
    for name in names[:-1]:
        found = reduce(lambda owner, part: getattr(owner, part, None), name.split("."), core)
        if found is not None:
            return found
    return reduce(getattr, names[-1].split("."), core)


def _source_type(name: str) -> Any:
    return _first(f"Qgis.ProcessingSourceType.{name}", f"QgsProcessing.SourceType.Type{name}")


def _field_type(name: str) -> Any:
    return _first(
        f"Qgis.ProcessingFieldParameterDataType.{name}",
        f"QgsProcessingParameterField.DataType.{name}",
    )


def _number_type(name: str) -> Any:
    return _first(
        f"Qgis.ProcessingNumberParameterType.{name}", f"QgsProcessingParameterNumber.Type.{name}"
    )


POINTS, LINES = _source_type("VectorPoint"), _source_type("VectorLine")
POLYGONS, TABLES = _source_type("VectorPolygon"), _source_type("Vector")
ANY_FIELD = _field_type("Any")
DOUBLE, INTEGER = _number_type("Double"), _number_type("Integer")
ADVANCED = _first(
    "Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.Flag.FlagAdvanced"
)
SKIP_VALIDITY_CHECKS = _first(
    "Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks",
)
FULL_WKT = _first(
    "Qgis.CrsWktVariant.Preferred", "QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED"
)
NO_GEOMETRY = _first("Qgis.WkbType.NoGeometry", "QgsWkbTypes.Type.NoGeometry")
MULTI_POLYGON = _first("Qgis.WkbType.MultiPolygon", "QgsWkbTypes.Type.MultiPolygon")
TABLE_LAYERS = _first("Qgis.LayerFilter.NoGeometry", "QgsMapLayerProxyModel.Filter.NoGeometry")
LINE_STRING = _first("Qgis.WkbType.LineString", "QgsWkbTypes.Type.LineString")
LABEL_AROUND_POINT = _first(
    "Qgis.LabelPlacement.OrderedPositionsAroundPoint",
    "QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint",
)
NO_THREADING = _first(
    "Qgis.ProcessingAlgorithmFlag.NoThreading", "QgsProcessingAlgorithm.Flag.FlagNoThreading"
)
WITHOUT_GEOMETRY = _first("Qgis.FeatureRequestFlag.NoGeometry", "QgsFeatureRequest.Flag.NoGeometry")
KILOMETRES = _first("Qgis.DistanceUnit.Kilometers", "QgsUnitTypes.DistanceUnit.DistanceKilometers")
FIT_WIDTH = _first(
    "Qgis.ScaleBarSegmentSizeMode.FitWidth",
    "QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth",
)
SVG_PICTURE = _first("Qgis.PictureFormat.SVG", "QgsLayoutItemPicture.Format.FormatSVG")
LEGEND_HEADING, LEGEND_LABEL, LEGEND_SYMBOL, LEGEND_HIDDEN = (
    _first(f"Qgis.LegendComponent.{name}", f"QgsLegendStyle.Style.{name}")
    for name in ("Subgroup", "SymbolLabel", "Symbol", "Hidden")
)
TEXT_AS_TEXT = _first(
    "Qgis.TextRenderFormat.AlwaysText", "QgsRenderContext.TextRenderFormat.TextFormatAlwaysText"
)
POINT_LAYERS, LINE_LAYERS, POLYGON_LAYERS = (
    _first(f"Qgis.LayerFilter.{name}Layer", f"QgsMapLayerProxyModel.Filter.{name}Layer")
    for name in ("Point", "Line", "Polygon")
)
POINT_SHAPE, LINE_SHAPE, POLYGON_SHAPE = (
    _first(f"Qgis.GeometryType.{name}", f"QgsWkbTypes.GeometryType.{name}Geometry")
    for name in ("Point", "Line", "Polygon")
)
STROKE_WIDTH = _first(
    "QgsSymbolLayer.Property.StrokeWidth", "QgsSymbolLayer.Property.PropertyStrokeWidth"
)


def field(name: str, kind: str) -> Any:
    """``kind`` is numpy's letter: "i", "f" or "b", or anything else for text."""
    if core.Qgis.QGIS_VERSION_INT >= 33800:
        types, text = QtCore.QMetaType.Type, QtCore.QMetaType.Type.QString
    else:
        types, text = QtCore.QVariant, QtCore.QVariant.String
    return core.QgsField(
        name, {"i": types.LongLong, "f": types.Double, "b": types.Bool}.get(kind, text)
    )


def set_label_text_format(label: Any, text: Any) -> None:
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(text)
    else:
        label.setFont(text.toQFont())
        label.setFontColor(text.color())


def set_legend_text_format(legend: Any, part: Any, text: Any) -> None:
    if hasattr(legend.rstyle(part), "setTextFormat"):
        legend.rstyle(part).setTextFormat(text)
    else:
        legend.setStyleFont(part, text.toQFont())


def plain(value: Any) -> Any:
    """An attribute as a Python value. NULL is a QVariant on Qt 5 and None on Qt 6."""
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, list):
        return [plain(item) for item in value]
    if hasattr(value, "isNull") and value.isNull():
        return None
    if isinstance(value, QtCore.QDate | QtCore.QTime | QtCore.QDateTime):
        return value.toString(QtCore.Qt.DateFormat.ISODate)
    return str(value)
