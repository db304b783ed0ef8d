"""A user's layer or table, and the one place where its fields are read and checked."""

import os
import re
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

import numpy as np
import pandas as pd
import pyogrio

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._notes import Notes

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_YES, _NO = ("yes", "y", "true", "t", "1", "1.0"), ("no", "n", "false", "f", "0", "0.0")
_OWN_IDS = tr("Give each feature its own id, or leave the id field unset.")


@dataclass(frozen=True)
class Layer:
    name: str
    #: A DataFrame or GeoDataFrame, indexed by feature id.
    frame: Any

    def __len__(self) -> int:
        return len(self.frame)

    @property
    def fields(self) -> list[str]:
        return [name for name in self.frame.columns if name != "geometry"]

    def find(self, *names: str) -> str | None:
        """The field with the first of these names, whatever its case and however it is spaced."""
        own = {re.sub(r"[\s_-]+", "_", str(field).strip().lower()): field for field in self.fields}
        return next((own[name] for name in names if name in own), None)

    def column(self, field: str) -> Any:
        """A field, by its exact name or else whatever its case and stray spaces."""
        names = self.fields
        alike = [name for name in names if str(name).strip().lower() == field.strip().lower()]
        if field not in names and len(alike) != 1:
            listed = ", ".join(f'"{name}"' for name in names[:20]) or tr("none")
            raise InputError(
                tr(
                    'Layer "{layer}" has no field "{field}". Its fields are: {listed}. Choose one '
                    "of them, or add the field.",
                    layer=self.name,
                    field=field,
                    listed=listed,
                )
            )
        return self.frame[field if field in names else alike[0]]

    def describe(self, field: str | None, which: Array, fault: str) -> str:
        """Say how many values, or features if there is no field, have a fault; cite the first."""
        first = int(np.argmax(which))
        count, feature = (
            tr("{count:,} of {total:,}", count=np.count_nonzero(which), total=len(self)),
            self.frame.index[first],
        )
        if field is None:
            return tr(
                'Layer "{layer}": {count} features {fault} (first: feature {feature}).',
                layer=self.name,
                count=count,
                fault=fault,
                feature=feature,
            )
        value = self.column(field).iloc[first]
        shown = tr("empty") if is_blank(value) else f'"{str(value)[:60]}"'
        return tr(
            'Layer "{layer}", field "{field}": {count} values {fault} (first: {shown}, feature '
            "{feature}).",
            layer=self.name,
            field=field,
            count=count,
            fault=fault,
            shown=shown,
            feature=feature,
        )

    def refuse(self, field: str | None, which: Array, fault: str, way_out: str) -> None:
        if which.any():
            raise InputError(f"{self.describe(field, which, fault)} {way_out}")

    def numbers(self, field: str) -> Array:
        """A field's values, none of them negative; NaN where it is empty."""
        column = self.column(field)
        if pd.api.types.is_numeric_dtype(column):
            values = column.to_numpy(dtype=float, na_value=np.nan)
        else:
            values = np.array([_number(value) for value in column], dtype=float)
        way_out = tr("Correct them, or choose another field.")
        wrong = np.isinf(values)
        if wrong.any() and re.search(r"\d[, ]\d", str(column.iloc[wrong.argmax()])):
            way_out = tr("Write numbers with a decimal point and no thousands marks, as in 1234.5.")
        self.refuse(field, wrong, tr("are not numbers"), way_out)
        self.refuse(field, values < 0, tr("are negative"), tr("Correct them to 0 or more."))
        return values

    def switches(self, field: str) -> Array:
        """A field of yes and no, where empty is no."""
        words = [str(v).strip().lower() if not is_blank(v) else "no" for v in self.column(field)]
        unknown = ~np.isin(words, _YES + _NO)
        self.refuse(
            field, unknown, tr("are not yes or no"), tr("Write yes or no, true or false, 1 or 0.")
        )
        return np.isin(words, _YES)

    def ids(self, field: str | None, way_out: str = _OWN_IDS) -> Array:
        """A field's values, of their own type and all different; or else the feature ids."""
        if not field:
            field, column = None, self.frame.index.to_series()
        else:
            column = self.column(field)
        self.refuse(field, np.array([is_blank(v) for v in column]), tr("are empty"), way_out)
        self.refuse(field, column.duplicated().to_numpy(), tr("repeat an earlier id"), way_out)
        if pd.api.types.is_integer_dtype(column):
            return column.to_numpy(dtype=np.int64)
        if pd.api.types.is_float_dtype(column):
            return column.to_numpy(dtype=float)
        return np.array([str(value) for value in column], dtype=object)


def open_layer(source: Any, role: str, notes: Notes) -> Layer:
    """From a `Layer`, a data frame, a file's path, or ``path|layername=name``."""
    if isinstance(source, Layer):
        layer = source
    elif isinstance(source, pd.DataFrame):
        layer = Layer(role, source)
    elif isinstance(source, str | os.PathLike):
        layer = _read(os.fspath(source), role, notes)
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
    return layer


def is_blank(value: Any) -> bool:
    return not value.strip() if isinstance(value, str) else pd.isna(value) is True


def unreadable(path: Path, kind: str, reason: object) -> NoReturn:
    raise InputError(
        tr(
            '"{file}" cannot be read as {kind}: {reason}. Check that it is complete and of that '
            "kind, or export it again.",
            file=path.name,
            kind=kind,
            reason=str(reason).rstrip("."),
        )
    ) from None


def _read(source: str, role: str, notes: Notes) -> Layer:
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
    try:
        names = [row[0] for row in pyogrio.list_layers(path)]
        with warnings.catch_warnings(record=True) as remarks:
            warnings.simplefilter("always")
            frame = pyogrio.read_dataframe(path, layer=inner or 0, fid_as_index=True)
    except (RuntimeError, ValueError) as error:
        unreadable(path, tr("a layer"), error)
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
    for remark in remarks:
        if issubclass(remark.category, RuntimeWarning):
            notes.warn(tr('Reading "{file}": {message}', file=path.name, message=remark.message))
    return Layer(inner or path.stem, frame)


def _number(value: Any) -> float:
    """NaN for an empty value, and inf for one that is not a number."""
    if is_blank(value):
        return np.nan
    text = str(value).strip()
    return float(text) if _NUMBER.fullmatch(text) else np.inf
