"""The ways in which people and their programs save a table."""

import csv
import io
import re
from datetime import datetime

import xlwt
from osgeo import ogr


def _text(rows, delimiter=",", **options):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, **{"lineterminator": "\n"} | options).writerows(rows)
    return out.getvalue()


def _numbers(rows, decimal, group=""):
    def spell(value):
        if isinstance(value, str):
            return value
        return f"{value:,}".translate({ord("."): decimal, ord(","): group})

    return [[spell(value) for value in row] for row in rows]


def _titled(rows):
    blank = [""] * len(rows[0])
    return [["Exported for the council", *blank[1:]], blank, *rows]


TEXTS = {
    "byte-order mark": lambda rows: _text(rows).encode("utf-8-sig"),
    "UTF-16": lambda rows: _text(rows, "\t", lineterminator="\r\n").encode("utf-16"),
    "UTF-16 without a mark": lambda rows: _text(rows).encode("utf-16-be"),
    "Windows-1252": lambda rows: _text(rows).encode("cp1252"),
    "old Mac lines": lambda rows: _text(rows, lineterminator="\r").encode(),
    "semicolons": lambda rows: _text(rows, ";").encode(),
    "tabs": lambda rows: _text(rows, "\t").encode(),
    "sep line": lambda rows: ("sep=|\n" + _text(rows, "|")).encode(),
    "decimal commas": lambda rows: _text(_numbers(rows, ","), ";").encode(),
    "quoted decimal commas": lambda rows: _text(_numbers(rows, ",")).encode(),
    "thousands commas": lambda rows: _text(_numbers(rows, ".", ",")).encode(),
    "thousands points": lambda rows: _text(_numbers(rows, ",", "."), ";").encode(),
    "thousands spaces": lambda rows: _text(_numbers(rows, ",", "\u00a0"), ";").encode(),
    "numbers as text": lambda rows: _text(rows, quoting=csv.QUOTE_ALL).encode(),
    "title": lambda rows: _text(_titled(rows)).encode(),
    "bare title": lambda rows: ("Stations, 2024\n\n" + _text(rows, ";")).encode(),
    "empty rows": lambda rows: _text(
        [own for row in rows for own in (row, [], [""] * len(row))]
    ).encode(),
    "unnamed columns": lambda rows: _text([["", *row, ""] for row in rows]).encode(),
    "repeated header": lambda rows: _text([*rows[:2], rows[0], *rows[2:]]).encode(),
    "stray spaces": lambda rows: _text(
        [[f" {own}\u00a0 " for own in row] for row in rows]
    ).encode(),
    "capital headers": lambda rows: _text([[own.upper() for own in rows[0]], *rows[1:]]).encode(),
}
FORMS = [*TEXTS, "Excel", "Excel with a title", "Excel 97", "Excel 97 with a title", "OpenDocument"]
_TIME = re.compile(r"\d{4}-\d\d-\d\d \d")


def save(rows, stem, form=None):
    """``rows`` start with the header."""
    if form is None or form in TEXTS:
        stem.with_suffix(".csv").write_bytes(TEXTS[form](rows) if form else _text(rows).encode())
        return stem.with_suffix(".csv")
    rows = _titled(rows) if "title" in form else rows
    if "97" in form:
        return _save_old_excel(rows, stem.with_suffix(".xls"))
    path = stem.with_suffix(".xlsx" if "Excel" in form else ".ods")
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    sheet = book.CreateLayer(stem.name)
    for at, name in enumerate(rows[0]):
        is_time = all(_TIME.match(str(row[at])) for row in rows[1:])
        is_text = any(isinstance(row[at], str) for row in rows[1:])
        sheet.CreateField(
            ogr.FieldDefn(
                name, ogr.OFTDateTime if is_time else ogr.OFTString if is_text else ogr.OFTReal
            )
        )
    for row in rows[1:]:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for at, value in enumerate(row):
            feature.SetField(at, value)
        sheet.CreateFeature(feature)
    del feature, sheet, book
    return path


def _save_old_excel(rows, path):
    book, as_time = xlwt.Workbook(), xlwt.easyxf(num_format_str="M/D/YY h:mm")
    sheet = book.add_sheet(path.stem)
    for down, row in enumerate(rows):
        for across, value in enumerate(row):
            if _TIME.match(str(value)):
                sheet.write(down, across, datetime.fromisoformat(value), as_time)
            else:
                sheet.write(down, across, value)
    book.save(path)
    return path
