"""The plan GeoPackage. docs/plan-file.md describes the format."""

import sqlite3
import zlib
from collections.abc import Mapping
from contextlib import closing
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd
import pyogrio

from ..._language import tr
from .._errors import HypercubeError, InputError
from .._files import draft_of, publish
from .._notes import Note
from .._progress import Progress, silent
from ..geo._layer import unreadable
from ._plan_parts import pack, unpack
from ._study import Study

if TYPE_CHECKING:
    from ._plan import Plan

FORMAT_VERSION = 1
_GEOMETRY = {
    "atoms": "MultiPolygon",
    "units": "Point",
    "beats": "MultiPolygon",
    "districts": "MultiPolygon",
    "dispatches": "LineString",
    "roads": "MultiLineString",
    "problems": "LineString",
}
_TABLES = ("call_types", "atoms_by_type")
#: What a search adds to its plan.
_FINDINGS = {"moves": "LineString", "changes": "Point"}
_FINDING_TABLES = ("comparison", "curve", "run_cards")


def write(
    plan: "Plan",
    path: Path,
    styles: Mapping[str, str] | None = None,
    *,
    in_use: bool = False,
    progress: Progress = silent,
) -> Path:
    """``styles`` is QML by layer. With ``in_use``, an existing file is not replaced."""
    check_destination(path)
    try:
        with draft_of(path) as draft:
            _write_layers(plan, draft, styles or {}, progress)
            parts = [("format_version", FORMAT_VERSION), *pack(plan._study).items()]
            # GDAL has closed the file by now, so only one SQLite has it open.
            with closing(sqlite3.connect(draft)) as database, database:
                database.execute("CREATE TABLE plan_parts (name TEXT PRIMARY KEY, content BLOB)")
                database.executemany("INSERT INTO plan_parts VALUES (?, ?)", parts)
            progress(1.0)
            return _put_in_place(draft, path, in_use)
    except (OSError, RuntimeError, sqlite3.Error) as error:
        raise HypercubeError(
            tr(
                'The plan could not be written to "{path}": {error}. Any plan already there is '
                "unchanged. Check the free space and your rights, or choose another folder.",
                path=path,
                error=error,
            )
        ) from None


def check_destination(path: Path) -> None:
    if path.suffix.lower() != ".gpkg" or path.is_dir():
        raise InputError(
            tr('A plan is a GeoPackage file, so "{path}" must be a file ending .gpkg.', path=path)
        )
    if not path.parent.is_dir():
        raise InputError(
            tr(
                'The folder "{parent}" does not exist. Create it, or choose another.',
                parent=path.parent,
            )
        )


def read(path: Path) -> tuple[Study, dict[str, Any], dict[str, Any], list[Note], list[str]]:
    if not path.is_file():
        raise InputError(tr('The plan "{path}" does not exist. Check the path.', path=path))
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)) as database:
            parts = dict(database.execute("SELECT name, content FROM plan_parts"))
        version = int(parts["format_version"])
        if version <= FORMAT_VERSION:
            present = {name for name, _ in pyogrio.list_layers(path)}
            found = [name for name in (*_FINDINGS, *_FINDING_TABLES) if name in present]
            names = *_GEOMETRY, *_TABLES, *found
            layers = {name: pyogrio.read_dataframe(path, layer=name) for name in names}
            summary = pyogrio.read_dataframe(path, layer="summary").to_dict("records")[0]
            del summary["format_version"]
            rows = [Note(*row) for row in pyogrio.read_dataframe(path, layer="notes").to_numpy()]
            story = [note.text for note in rows if note.level == "result"]
            return unpack(parts), layers, summary, [n for n in rows if n.level != "result"], story
    except (sqlite3.Error, zlib.error, RuntimeError, LookupError, TypeError, ValueError) as error:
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


def _write_layers(plan: "Plan", draft: Path, styles: Mapping[str, str], progress: Progress) -> None:
    notes = [*(Note("result", text) for text in plan.story), *plan.notes]
    tables = plan.layers | {
        "summary": pd.DataFrame([plan.summary | {"format_version": FORMAT_VERSION}]),
        "notes": pd.DataFrame(notes),
    }
    if styles:
        tables["layer_styles"] = pd.DataFrame([_style_row(*style) for style in styles.items()])
    kinds = _GEOMETRY | _FINDINGS | ({} if plan._study.atoms.are_polygons else {"atoms": "Point"})
    if "atom_id" in tables.get("changes", ()):
        kinds["changes"] = kinds["atoms"]
    for done, (name, table) in enumerate(tables.items()):
        progress(done / len(tables))
        credit = plan.summary["credit"]
        pyogrio.write_dataframe(
            table,
            draft,
            layer=name,
            driver="GPKG",
            geometry_type=kinds.get(name),
            promote_to_multi=kinds.get(name, "").startswith("Multi"),
            # QGIS 3.22 warns about 1.4, which newer GDALs write unless told.
            dataset_options={"VERSION": "1.2"},
            layer_options={"FID": "id" if name == "layer_styles" else "fid", "DESCRIPTION": credit},
        )


def _style_row(layer: str, qml: str) -> dict[str, Any]:
    """A row of the table in which QGIS looks for a layer's default style."""
    return {
        "f_table_catalog": "",
        "f_table_schema": "",
        "f_table_name": layer,
        "f_geometry_column": "geom" if layer in _GEOMETRY | _FINDINGS else "",
        "styleName": layer,
        "styleQML": qml,
        "styleSLD": "",
        "useAsDefault": True,
        "description": "Hypercube Planner",
        "owner": "",
        "ui": "",
        "update_time": pd.Timestamp.now("UTC").floor("s"),
    }


def _put_in_place(draft: Path, path: Path, in_use: bool) -> Path:
    for number in count(1):
        target = path if number == 1 else path.with_stem(f"{path.stem} ({number})")
        # SQLite would apply an open file's journal to the new one, and wreck it.
        journal = any(Path(f"{target}-{kind}").exists() for kind in ("wal", "journal"))
        if journal or ((in_use or number > 1) and target.exists()):
            continue
        try:
            publish(draft, target)
            break
        except PermissionError:  # Windows, when a loaded layer holds the old file
            if not target.exists():
                raise
    return target
