"""The plan GeoPackage. docs/plan-file.md describes the format."""

import sqlite3
import zlib
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path
from tokenize import TokenError
from typing import TYPE_CHECKING, Any

import pandas as pd
import pyogrio
import shapely

from ..._language import tr
from .._errors import InputError
from .._notes import Note
from .._progress import Progress, silent
from ..geo._layer import unreadable
from ._geopackage import write_tables
from ._plan_checks import check_loaded
from ._plan_parts import pack, unpack
from ._study import Study

if TYPE_CHECKING:
    from ._plan import Plan

FORMAT_VERSION = 1
_LAYERS = ("atoms", "units", "beats", "districts", "dispatches", "roads", "problems")
_TABLES = ("call_types", "atoms_by_type", "response_curve")
#: What a search, a fit or periods add to a plan.
_FINDINGS = (
    *("moves", "changes", "comparison", "curve", "run_cards"),
    *("backtest", "backtest_units", "backtest_curve"),
    *("periods", "atoms_by_period", "units_by_period"),
)
_DAMAGE = (
    *(sqlite3.Error, zlib.error, shapely.errors.ShapelyError, EOFError, SyntaxError, TokenError),
    *(RuntimeError, LookupError, TypeError, ValueError, AttributeError, OverflowError),
)


def write(
    plan: "Plan",
    path: Path,
    styles: Mapping[str, str] | None = None,
    *,
    in_use: bool = False,
    progress: Progress = silent,
) -> Path:
    notes = [*(Note("result", text) for text in plan.story), *plan.notes]
    tables = plan.layers | {
        "summary": pd.DataFrame([plan.summary | {"format_version": FORMAT_VERSION}]),
        "notes": pd.DataFrame(notes),
    }
    return write_tables(
        tables,
        path,
        credit=plan.summary["credit"],
        styles=styles,
        parts={"format_version": FORMAT_VERSION} | pack(plan._study),
        in_use=in_use,
        progress=progress,
    )


def read(path: Path) -> tuple[Study, dict[str, Any], dict[str, Any], list[Note], list[str]]:
    if not path.is_file():
        raise InputError(tr('The plan "{path}" does not exist. Check the path.', path=path))
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)) as database:
            # A view could make SQLite run for ever.
            if database.execute("SELECT 1 FROM sqlite_master WHERE type = 'view'").fetchone():
                raise ValueError(tr("it holds SQL views, which no plan has"))
            parts = dict(database.execute("SELECT name, content FROM plan_parts"))
        version = int(parts["format_version"])
        if version <= FORMAT_VERSION:
            study = unpack(parts, path.name)
            present = {name for name, _ in pyogrio.list_layers(path)}
            found = [name for name in _FINDINGS if name in present]
            names = *_LAYERS, *_TABLES, *found
            layers = {name: pyogrio.read_dataframe(path, layer=name) for name in names}
            summary = pyogrio.read_dataframe(path, layer="summary").to_dict("records")[0]
            del summary["format_version"]
            rows = [Note(*row) for row in pyogrio.read_dataframe(path, layer="notes").to_numpy()]
            story = [note.text for note in rows if note.level == "result"]
            check_loaded(study, {name: len(own) for name, own in layers.items()})
            return study, layers, summary, [n for n in rows if n.level != "result"], story
    except _DAMAGE as error:
        unreadable(path, tr("a plan"), error)
    raise InputError(
        tr(
            '"{file}" was saved by a newer Hypercube Planner (format {version}; this one reads up '
            "to {format_version}). Update the plugin.",
            file=path.name,
            version=version,
            format_version=FORMAT_VERSION,
        )
    )
