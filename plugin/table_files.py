"""Which inputs the engine reads from their files, in place of QGIS.

QGIS takes a file's first row for its header, reads only UTF-8, and may turn 007 into 7.
"""

from functools import lru_cache
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)

_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_LARGEST_CHECKED = 200_000_000


def file_behind(value: Any, context: Any) -> str | None:
    """For a parameter's value: its path, or ``path|layername=name``; or None to ask QGIS."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        if (
            value.selectedFeaturesOnly
            or value.featureLimit >= 0
            or getattr(value, "filterExpression", "")
        ):
            return None
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if isinstance(value, str) and not _is_ours(Path(value.split("|")[0])):
        value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value
    if isinstance(value, QgsVectorLayer):
        as_saved = value.providerType() == "ogr" and not (
            value.subsetString() or value.isModified()
        )
        if not as_saved or value.isSpatial() or value.fields() != value.dataProvider().fields():
            return None
        value = value.source()
    if not isinstance(value, str):
        return None
    name, _, inner = value.partition("|layername=")
    path = Path(name)
    return value if "|" not in name + inner and _is_ours(path) else None


def _is_ours(path: Path) -> bool:
    try:
        if path.suffix.lower() in (".geojson", ".json"):
            state = path.stat()
            return state.st_size < _LARGEST_CHECKED and not _is_utf8(path, state.st_mtime_ns)
        return path.suffix.lower() in _TABLES and path.is_file()
    except (OSError, ValueError):
        return False


@lru_cache
def _is_utf8(path: Path, _changed: int) -> bool:
    """Kept, since the panel asks at every change of a choice."""
    try:
        return "\0" not in path.read_bytes().decode()
    except UnicodeDecodeError:
        return False
