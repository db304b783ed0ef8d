"""Delimited text and spreadsheets, as tables of trimmed text whose index is the row's number."""

import codecs
import csv
import io
import re
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyogrio

from ...._language import tr
from ..._limits import Limit
from ..._machine import require_memory
from ..._notes import Notes

DELIMITED, SPREADSHEETS = (".csv", ".tsv", ".txt"), (".xlsx", ".xlsm", ".xls", ".ods")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DELIMITERS = "\t;|,"
_SAMPLE_ROWS, _SAMPLE_LETTERS = 200, 200_000
_IS_DATA = re.compile(r"[-+]?\d[\d.,:/ T-]*")


def decoded(path: Path, encoding: str | None, notes: Notes) -> str:
    """Raises ValueError if it is not text."""
    content = path.read_bytes()
    own = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    head = content[:2000]
    if own is None and head.count(0) > len(head) / 4:
        own = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(own or "utf-8")
    except UnicodeDecodeError:
        if own is not None:
            raise
        text = content.decode(encoding or "cp1252", "strict" if encoding else "replace")
        if encoding is None and (odd := re.search(r"[^\x00-\x7f]", text)):
            notes.warn(
                tr(
                    '"{file}" is not Unicode, so it is read as Windows-1252, as in "{sample}". If '
                    'that looks wrong, set "Encoding of text files".',
                    file=path.name,
                    sample=" ".join(text[max(odd.start() - 10, 0) : odd.end() + 10].split()),
                )
            )
    if "\0" in text:
        raise ValueError(tr("it holds a NUL character, so it is damaged or is not text"))
    return text.lstrip("\ufeff").rstrip("\x1a")


def read_delimited(path: Path, encoding: str | None, limit: Limit, notes: Notes) -> tuple[Any, str]:
    """Also returns the delimiter."""
    lines = 0
    with path.open("rb") as file:
        while chunk := file.read(1 << 22):
            lines += chunk.count(b"\n")
            limit.check(lines - 20, path.name)  # a few may be a title, or empty
    require_memory(12.0 * path.stat().st_size, f'"{path.name}"', limit.way_out)
    text = decoded(path, encoding, notes).replace("\r\n", "\n").replace("\r", "\n")
    declared = re.match(r'"?sep=([^"\n])"?\n', text)
    text = text[declared.end() - 1 :] if declared else text
    tried = {own: _sample(text, own) for own in (declared[1] if declared else _DELIMITERS)}
    delimiter = max(tried, key=lambda own: _regularity(tried[own]))
    rows = tried[delimiter]
    header = _header(rows)
    width = max(map(len, rows))
    cells = pd.read_csv(
        io.BytesIO(text.encode()),
        sep=delimiter,
        names=range(width),
        dtype=object,
        na_filter=False,
        skip_blank_lines=False,
        skipinitialspace=True,
    )
    table = _table(cells, header, path, notes)
    beyond = (table.iloc[:, len(rows[header]) :] != "").any(axis=1)
    if beyond.any():
        raise ValueError(
            tr("row {row} has more values than the header has names", row=beyond.idxmax())
        )
    filled = [at for at, row in enumerate(rows) if at > header and "".join(row).strip()]
    last = _sample(text.rstrip("\n").rpartition("\n")[2], delimiter)
    short = [at + 1 for at in filled[:-1] if len(rows[at]) < len(rows[header])]
    if short or (
        len(table) and last and len(last[0]) < len(rows[header]) and "".join(last[0]).strip()
    ):
        notes.warn(
            tr(
                'Row {row} of "{file}" has fewer values than the header has names. The rest are '
                "taken as empty. Check that the file is complete.",
                row=short[0] if short else table.index[-1],
                file=path.name,
            )
        )
    return table.iloc[:, : len(rows[header])], delimiter


def read_sheet(path: Path, sheet: str | int, notes: Notes) -> Any:
    options = {"HEADERS": "DISABLE", "FIELD_TYPES": "STRING"}
    settings: dict[str, Any] = {}
    driver = {".xls": "XLS", ".ods": "ODS"}.get(path.suffix.lower(), "XLSX")
    if pyogrio.__gdal_version__ < (3, 8) or driver == "XLS":  # which have only global settings
        settings, options = {f"OGR_{driver}_{name}": own for name, own in options.items()}, {}
    earlier = {name: pyogrio.get_gdal_config_option(name) for name in settings}
    pyogrio.set_gdal_config_options(settings)
    try:
        cells = pyogrio.read_dataframe(path, layer=sheet, read_geometry=False, **options)
    finally:
        pyogrio.set_gdal_config_options(earlier)
    cells = cells.astype(object).where(cells.notna(), "").astype(str)
    return _table(cells, _header(cells[:_SAMPLE_ROWS].to_numpy().tolist()), path, notes)


def _sample(text: str, delimiter: str) -> list[list[str]]:
    reader = csv.reader(
        io.StringIO(text[:_SAMPLE_LETTERS]), delimiter=delimiter, skipinitialspace=True
    )
    try:
        return [row for row, _ in zip(reader, range(_SAMPLE_ROWS), strict=False)]
    except csv.Error:
        return []


def _regularity(rows: list[list[str]]) -> int:
    """How many rows have the commonest number of cells, if that is several."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(widths.values(), default=0) + bool(rows)


def _header(rows: list[list[str]]) -> int:
    """The first row that is about as full as the data, and is mostly words."""
    filled = [[cell.strip() for cell in row if cell.strip()] for row in rows]
    sizes = [len(row) for row in filled if row]
    typical = np.percentile(sizes, 75) if sizes else 0
    for at, row in enumerate(filled):
        if row and len(row) >= 0.7 * typical:
            if sum(bool(_IS_DATA.fullmatch(cell)) for cell in row) < len(row) / 2:
                return at
            if sum(len(own) >= 0.7 * typical for own in filled[:at]):
                break
    raise ValueError(tr("no row of column names was found"))


def _table(cells: Any, header: int, path: Path, notes: Notes) -> Any:
    columns = [
        np.array([own.strip() for own in cells[name].to_numpy(object)], object) for name in cells
    ]
    names: list[str] = []
    for at, column in enumerate(columns, 1):
        name = " ".join(column[header].split()) or f"field_{at}"
        names.append(f"{name}_{at}" if name in names or name == "geometry" else name)
    filled = np.any([column != "" for column in columns], axis=0)
    # Exports that are pasted together repeat their header.
    kept = filled & ~np.all([column == column[header] for column in columns], axis=0)
    kept[:header] = False
    if skipped := int(filled.sum() - kept.sum()) - 1:
        notes.info(
            tr(
                '"{file}": the column names are in row {row}. Rows of titles left out: {count}.',
                file=path.name,
                row=header + 1,
                count=skipped,
            )
        )
    table = {name: column[kept] for name, column in zip(names, columns, strict=True)}
    frame = pd.DataFrame(table, index=np.flatnonzero(kept) + 1, dtype=object)
    frame.attrs["first_row"] = [column[0] for column in columns]
    return frame
