"""The default styles that our files carry, as QML by layer name."""

from functools import partial
from typing import Any

from qgis.core import QgsVectorLayer, QgsVectorLayerSimpleLabeling
from qgis.PyQt.QtXml import QDomDocument

from ..._language import tr
from . import renderers
from .symbols import marker


def for_plan(plan: Any) -> dict[str, str]:
    layers, polygons = plan.layers, plan._study.atoms.are_polygons
    shape, noun = (
        "Polygon" if polygons else "Point",
        tr("Beat") if len(layers["beats"]) else tr("Station"),
    )
    minutes, busy = (
        _values(layers["atoms"]["mean_travel_min"]),
        _values(layers["units"]["workload"]),
    )
    styles = {
        "atoms": _qml(shape, renderers.times("mean_travel_min", minutes, polygons)),
        "units": _qml(
            "Point",
            renderers.workloads(busy, partial(marker, size=4.6)),
            renderers.station_labels(workload=True, noun=noun, staffed_only="moves" in layers),
        ),
        "beats": _qml("Polygon", renderers.beats()),
        "districts": _qml("Polygon", renderers.district_outlines()),
        "dispatches": _qml("LineString", renderers.flows(_values(layers["dispatches"]["share"]))),
        "roads": _qml("LineString", renderers.roads()),
        "problems": _qml("LineString", renderers.problems()),
    }
    if "moves" in layers:
        styles["moves"] = _qml("LineString", renderers.moves())
        styles["changes"] = _qml("Point", renderers.changed_sites())
    elif "changes" in layers:
        styles["changes"] = _qml(shape, renderers.changed_districts(polygons))
    return styles


def for_comparison(comparison: Any) -> dict[str, str]:
    atoms = comparison.layers["atoms"]
    changes, polygons = (
        _values(atoms["mean_response_change_min"]),
        atoms.geom_type.iloc[0] != "Point",
    )
    return {
        "atoms": _qml(
            "Polygon" if polygons else "Point",
            renderers.response_changes(changes, atoms["outcome"].tolist(), polygons),
        ),
        "units": _qml("Point", renderers.workload_changes(), renderers.change_labels()),
        "moves": _qml("LineString", renderers.moves()),
    }


def dress(layer: Any, renderer: Any, labels: Any = None) -> None:
    layer.setRenderer(renderer)
    layer.setLabeling(labels and QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(labels is not None)


def _values(column: Any) -> list[float | None]:
    return [own if own == own else None for own in column.tolist()]


def _qml(geometry: str, renderer: Any, labels: Any = None) -> str:
    layer = QgsVectorLayer(f"{geometry}?crs=EPSG:4326", "style", "memory")
    dress(layer, renderer, labels)
    document, kinds = QDomDocument(), QgsVectorLayer.StyleCategory
    layer.exportNamedStyle(document, categories=kinds.Symbology | kinds.Labeling)
    return document.toString()
