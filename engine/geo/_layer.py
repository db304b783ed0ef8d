"""A user's layer or table, and the one place where its fields are read and checked."""

import dataclasses
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NoReturn

import numpy as np
import pandas as pd

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._notes import Notes
from .tables._coordinates import shapes_of
from .tables._form import Table
from .tables._numbers import Readings, readings

_YES = ("yes", "y", "true", "t", "1", "1.0", "sim", "sí", "si", "verdadeiro", "verdadero")
_NO = ("no", "n", "false", "f", "0", "0.0", "não", "nao", "falso")
_OWN_IDS = tr("Give each feature its own id, or leave the id field unset.")


@dataclass(frozen=True)
class Layer:
    name: str
    #: A DataFrame or GeoDataFrame, indexed by feature id.
    frame: Any
    form: Table = dataclasses.field(default_factory=Table)
    #: The decimal mark that goes without saying. None does in a file with semicolons.
    usual_mark: str | None = "."
    notes: Notes = dataclasses.field(default_factory=Notes)

    def __len__(self) -> int:
        return len(self.frame)

    @property
    def fields(self) -> list[str]:
        return [name for name in self.frame.columns if name != "geometry"]

    @property
    def is_table(self) -> bool:
        return getattr(self.frame, "active_geometry_name", None) is None

    @cached_property
    def geometry(self) -> Any:
        """A GeoSeries: the layer's own, or one from its columns of coordinates."""
        return shapes_of(self) if self.is_table else self.frame.geometry

    def find(self, *names: str) -> str | None:
        """The field with the first of these names, whatever its case and however it is spaced."""
        own = {re.sub(r"[\s_-]+", "_", str(field).strip().lower()): field for field in self.fields}
        return next((own[name] for name in names if name in own), None)

    def column(self, field: str) -> Any:
        """A field, by its exact name or else whatever its case and stray spaces."""
        names = self.fields
        alike = [name for name in names if str(name).strip().lower() == field.strip().lower()]
        # Under a title, QGIS names the columns by that, and numbers the rest.
        if not alike and field in (title := self.frame.attrs.get("first_row", [])):
            alike = names[title.index(field) :][:1]
        if not alike and (numbered := re.fullmatch(r"[Ff]ield_?([1-9]\d{0,3})", field)):
            alike = names[int(numbered[1]) - 1 :][:1] if self.is_table else []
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

    def numbers(
        self, field: str, *, signed: bool = False, fractional: bool = False, spared: float = 0
    ) -> Array:
        """A field's values; NaN where it is empty. ``fractional`` ones are never in thousands.

        Up to the share ``spared`` may be no numbers at all, and are then empty, with a warning.
        """
        column = self.column(field)
        if pd.api.types.is_numeric_dtype(column):
            values = column.to_numpy(dtype=float, na_value=np.nan)
        else:
            values = self._from_text(field, readings(column), fractional)
        way_out = tr("Correct them, or choose another field.")
        if 0 < np.isinf(values).mean() <= spared:
            fault = self.describe(field, np.isinf(values), tr("are not numbers"))
            self.notes.warn(fault + " " + tr("They count as missing."))
            values = np.where(np.isinf(values), np.nan, values)
        self.refuse(field, np.isinf(values), tr("are not numbers"), way_out)
        if not signed:
            self.refuse(field, values < 0, tr("are negative"), tr("Correct them to 0 or more."))
        return values

    def _from_text(self, field: str, both: Readings, fractional: bool) -> Array:
        """One decimal mark holds for the whole column."""
        mark, unsure = self.form.decimal or both.mark(), both.differing()
        if mark is None and all(np.isinf(own).any() for own in both):
            return min(both, key=lambda own: np.isinf(own).sum())
        if mark is None and unsure.any():
            written = "," if "," in str(self.column(field).iloc[unsure.argmax()]) else "."
            others = {readings(self.frame[own][:1000]).mark() for own in self.fields} - {None}
            fault, option = (
                tr("could have a decimal mark or a thousands mark"),
                tr('Set "Decimal mark".'),
            )
            if fractional or (written == self.usual_mark and "," not in others):
                mark = written
            elif len(others) == 1:
                mark = others.pop()
                self.notes.warn(
                    self.describe(field, unsure, fault)
                    + " "
                    + tr(
                        'As in other fields, "{mark}" is read as the decimal mark. If it is not, '
                        'set "Decimal mark".',
                        mark=mark,
                    )
                )
            else:
                self.refuse(field, unsure, fault, option)
        return both.comma if mark == "," else both.point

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
