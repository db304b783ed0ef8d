"""An evaluated plan."""

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .._notes import Note
from . import _plan_file
from ._study import Study


@dataclass(frozen=True, eq=False)
class Plan:
    """Made by `evaluate` or `Plan.load`, not by hand.

    Attributes:
        layers: GeoDataFrames by name: atoms, units, beats, districts, dispatches, roads and
            problems. Also the tables call_types, atoms_by_type and response_curve.
        summary: The region's figures, by field name.
        notes: What was dropped, repaired or assumed, as (level, text).
        story: What the results say, in plain sentences.
    """

    _study: Study = field(repr=False)
    layers: dict[str, Any] = field(repr=False)
    summary: dict[str, Any]
    notes: list[Note]
    story: list[str] = field(repr=False)

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write one GeoPackage, whole or not at all, and return where it is.

        If a program has the old file open, that is left alone, and the plan gets a numbered name.
        """
        return _plan_file.write(self, Path(path))

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> "Plan":
        return cls(*_plan_file.read(Path(path)))
