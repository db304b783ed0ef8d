"""Opening whatever a user gives as a layer."""

import io
import os
import warnings
import zipfile
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd
import pyogrio

from ..._language import tr
from .._errors import InputError
from .._limits import ROWS, UNPACKED, Limit
from .._notes import Notes
from ._layer import Layer, unreadable
from .tables._form import Table
from .tables._text import DELIMITED, SPREADSHEETS, decoded, read_delimited, read_sheet


def open_layer(source: Any, role: str, notes: Notes, limit: Limit = ROWS) -> Layer:
    """From a `Layer`, a data frame, a file's path, ``path|layername=name``, or a `Table` of one."""
    form = source if isinstance(source, Table) else Table(source)
    source, form = form.source, replace(form, source=None)
    if isinstance(source, Layer):
        layer = source if form == Table() else replace(source, form=form)
    elif isinstance(source, pd.DataFrame):
        layer = Layer(role, source, form)
    elif isinstance(source, str | os.PathLike):
        layer = _read(os.fspath(source), role, form, limit, notes)
    else:
        raise InputError(
            tr(
                "The {role} must be a path or a data frame, not {name}.",
                role=role,
                name=type(source).__name__,
            )
        )
    if not len(layer):
        raise InputError(
            tr(
                'Layer "{layer}" has no features. Check its filter and its selection, or choose '
                "another layer for the {role}.",
                layer=layer.name,
                role=role,
            )
        )
    limit.check(len(layer), layer.name)
    return replace(layer, notes=notes)


def _read(source: str, role: str, form: Table, limit: Limit, notes: Notes) -> Layer:
    name, _, inner = source.partition("|layername=")
    path = Path(name)
    if not path.exists():
        raise InputError(
            tr(
                'The file for the {role}, "{path}", does not exist. Check the path.',
                role=role,
                path=path,
            )
        )
    kind, title = path.suffix.lower(), inner or path.stem
    try:
        _check_size(path)
        if kind in DELIMITED:
            frame, delimiter = read_delimited(path, form.encoding, limit, notes)
            return Layer(path.stem, frame, form, usual_mark=None if delimiter == ";" else ".")
        content: Any = path
        if kind in (".geojson", ".json"):
            content = decoded(path, form.encoding, notes).encode()
        else:
            _require_one_layer(path, inner)
        if kind in SPREADSHEETS:
            return Layer(title, read_sheet(path, inner or 0, notes), form)
        if content is path:
            limit.check(pyogrio.read_info(path, layer=inner or 0)["features"], title)
        with warnings.catch_warnings(record=True) as remarks:
            warnings.simplefilter("always")
            frame = pyogrio.read_dataframe(
                path if content is path else io.BytesIO(content),
                layer=inner if content is path and inner else 0,
                fid_as_index=True,
            )
    except InputError:
        raise
    except (RuntimeError, ValueError, OSError, zipfile.BadZipFile) as error:
        unreadable(path, tr("a layer"), str(error).strip())
    for remark in remarks:
        if issubclass(remark.category, RuntimeWarning):
            notes.warn(tr('Reading "{file}": {message}', file=path.name, message=remark.message))
    return Layer(title, frame, form)


def _check_size(path: Path) -> None:
    size = path.stat().st_size
    if path.is_file() and path.suffix.lower() not in DELIMITED and zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            size = sum(own.file_size for own in archive.infolist())
    elif path.suffix.lower() not in (*DELIMITED, ".geojson", ".json"):
        return  # only the layer that is wanted will be read
    UNPACKED.check(size, path.name)


def _require_one_layer(path: Path, inner: str) -> None:
    names = [row[0] for row in pyogrio.list_layers(path)]
    if not inner and len(set(names) - {"layer_styles"}) > 1:
        raise InputError(
            tr(
                '"{file}" holds several layers ({names}). Name one, as in '
                '"{file}|layername={first}".',
                file=path.name,
                names=", ".join(names),
                first=names[0],
            )
        )
