"""Features between QGIS and the engine, as plain Python data that any thread may hold."""

import math
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
)

from .._language import tr
from . import compat


class Copied(NamedTuple):
    """What the engine needs of a layer."""

    name: str
    feature_ids: list[int]
    #: Every field by name, with None for one that was not read.
    columns: dict[str, list[Any] | None]
    wkb: list[bytes | None] | None
    crs: str | None
    #: In place of all that, a file for the engine to read.
    path: str | None = None
    #: The arguments of the engine's `Table`.
    form: dict[str, Any] | None = None

    def layer(self) -> Any:
        """As the engine takes it. Call this only inside `run_engine`."""
        import geopandas as gpd
        import pandas as pd
        import shapely

        from ..engine.geo._layer import Layer
        from ..engine.planning import Table

        if self.path is not None:
            return Table(self.path, **self.form or {})
        frame = pd.DataFrame(index=self.feature_ids)
        for name, values in self.columns.items():
            frame[name] = pd.Series(values, self.feature_ids, dtype=object).infer_objects()
        if self.wkb is not None:
            shapes = shapely.from_wkb(self.wkb, on_invalid="ignore")
            frame = gpd.GeoDataFrame(frame, geometry=shapes, crs=self.crs)
        return Table(Layer(self.name, frame), **self.form or {})


def of_file(path: str) -> Copied:
    return Copied(Path(path.split("|")[0]).stem, [], {}, None, None, path)


def copy_features(
    source: Any, name: str, wanted: Iterable[str | None], feedback: Any, *, geometry: bool = True
) -> Copied:
    names = source.fields().names()
    if source.wkbType() == compat.NO_GEOMETRY:  # any column may hold coordinates
        wanted = names
    keys = {field.strip().lower() for field in wanted if field}
    read: dict[int, list[Any]] = {
        at: [] for at, own in enumerate(names) if own.strip().lower() in keys
    }
    request = QgsFeatureRequest().setSubsetOfAttributes(list(read))
    geometry = geometry and source.wkbType() != compat.NO_GEOMETRY
    ids, shapes = [], []
    # The engine repairs and reports invalid shapes, so QGIS need not stop at them or skip them.
    for feature in source.getFeatures(request, compat.SKIP_VALIDITY_CHECKS):
        if feedback.isCanceled():
            raise QgsProcessingException(tr("Cancelled. Nothing was written."))
        ids.append(feature.id())
        for at, values in read.items():
            values.append(compat.plain(feature[at]))
        if geometry:
            shapes.append(_flat_wkb(feature.geometry()))
    crs = source.sourceCrs()
    known = crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt(compat.FULL_WKT)
    return Copied(
        name,
        ids,
        {own: read.get(at) for at, own in enumerate(names)},
        shapes if geometry else None,
        known if crs.isValid() else None,
    )


def _flat_wkb(shape: Any) -> bytes | None:
    """Without curves, Z or M, which GEOS does not read."""
    if shape.isNull():
        return None
    flat = shape.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    return bytes(flat.asWkb())


def shape_of(wkb: bytes) -> Any:
    shape = QgsGeometry()
    shape.fromWkb(wkb)
    return shape


class Rows(NamedTuple):
    """An engine's table on its way to a feature sink."""

    kinds: dict[str, str]
    columns: list[Any]
    wkb: list[bytes] | None

    @classmethod
    def of(cls, frame: Any) -> "Rows":
        """Call this only inside `run_engine`."""
        names = [name for name in frame.columns if name != "geometry"]
        return cls(
            {name: frame[name].dtype.kind for name in names},
            [frame[name].to_numpy(dtype=object, na_value=math.nan) for name in names],
            frame.geometry.to_wkb().tolist() if "geometry" in frame else None,
        )

    def values(self, name: str) -> list[Any]:
        """With None for an empty one."""
        return [own if own == own else None for own in self.columns[list(self.kinds).index(name)]]

    def records(self) -> list[dict[str, Any]]:
        columns = zip(*map(self.values, self.kinds), strict=True)
        return [dict(zip(self.kinds, row, strict=True)) for row in columns]

    def only(self, rows: list[int]) -> "Rows":
        columns = [[own[at] for at in rows] for own in self.columns]
        return Rows(self.kinds, columns, self.wkb and [self.wkb[at] for at in rows])

    def replaced(self, columns: dict[str, Any], *kept: str) -> "Rows":
        """With these columns, its ids and those that are ``kept``. The rest are empty."""
        columns = {name: own.astype(object).tolist() for name, own in columns.items()}
        empty = [None] * len(self.columns[0])
        new = [
            columns.get(name, own if name in ("atom_id", "unit_id", *kept) else empty)
            for name, own in zip(self.kinds, self.columns, strict=True)
        ]
        return self._replace(columns=new)

    def features(self) -> Iterator[Any]:
        fields = self.fields()
        for at, row in enumerate(zip(*self.columns, strict=True)):
            feature = QgsFeature(fields)
            feature.setAttributes([value if value == value else None for value in row])
            if self.wkb is not None:
                feature.setGeometry(shape_of(self.wkb[at]))
            yield feature

    def fields(self) -> Any:
        fields = QgsFields()
        for name, kind in self.kinds.items():
            fields.append(compat.field(name, kind))
        return fields

    def write(self, sink: Any, feedback: Any) -> None:
        for at, feature in enumerate(self.features()):
            if feedback.isCanceled():
                raise QgsProcessingException(
                    tr("Cancelled. The output is incomplete: do not use it.")
                )
            if not sink.addFeature(feature):
                raise QgsProcessingException(
                    tr(
                        "Row {at} was not written: {lasterror}",
                        at=at + 1,
                        lasterror=sink.lastError(),
                    )
                )
