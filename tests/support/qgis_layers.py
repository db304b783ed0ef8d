from qgis.core import (
    QgsExpressionContextUtils,
    QgsFeature,
    QgsGeometry,
    QgsRenderContext,
    QgsVectorLayer,
)

from hypercube_planner.plugin.compat import plain
from support.places import CRS, ORIGIN


def memory_layer(kind, name, fields, *rows, crs=CRS):
    """Each row is WKT, in metres from the tests' origin, and then its values."""
    options = "&".join([f"crs={crs}", *(f"field={field}" for field in fields.split())])
    layer = QgsVectorLayer(f"{kind}?{options}", name, "memory")
    for wkt, *values in rows:
        feature, shape = QgsFeature(layer.fields()), QgsGeometry.fromWkt(wkt)
        shape.translate(*map(float, ORIGIN))
        feature.setGeometry(shape)
        feature.setAttributes(values)
        assert layer.dataProvider().addFeature(feature)
    return layer


def rows(source):
    layer = QgsVectorLayer(source) if isinstance(source, str) else source
    assert layer.isValid()
    names = layer.fields().names()
    return [{name: plain(own[name]) for name in names} for own in layer.getFeatures()]


def table(fields, *rows, name="table"):
    """Without geometry. A field is text if any of its values is."""
    texts = [any(isinstance(value, str) for value in own) for own in zip(*rows, strict=True)]
    kinds = ["string" if text else "double" for text in texts]
    options = "&".join(f"field={a}:{b}" for a, b in zip(fields.split(), kinds, strict=True))
    layer = QgsVectorLayer(f"None?{options}", name, "memory")
    for values in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes(list(values))
        assert layer.dataProvider().addFeature(feature)
    return layer


def colours(layer):
    """The colour that each feature is drawn in; None if it is not drawn."""
    context, renderer = QgsRenderContext(), layer.renderer().clone()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        symbols = renderer.originalSymbolsForFeature(feature, context)
        found.append(symbols[0].color() if symbols else None)
    renderer.stopRender(context)
    return found


def box(west, east, south=-500, north=500):
    return (
        f"Polygon(({west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}))"
    )
