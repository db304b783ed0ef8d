"""A plan's tables as an Excel workbook.

Its cells have types, so an id such as =1+1 or 007 stays text, as it would not in a CSV file.
"""

import re
import uuid
from pathlib import Path
from typing import Any

from ..._language import tr
from ..features import Rows
from .view import View

_SHEETS = ("units", "districts", "atoms", "dispatches", "call_types", "atoms_by_type")
_FURTHER = ("response_curve", "atom_changes", "unit_changes", "moves")
_OF_FITS = ("periods", "units_by_period", "atoms_by_period", "backtest", "backtest_units")
#: XML cannot hold these.
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")


def write_workbook(view: View, path: Path) -> None:
    """Made in memory, since GDAL takes a folder named like a.zip for the archive itself."""
    from osgeo import gdal

    name = f"/vsimem/{uuid.uuid4().hex}.xlsx"
    _fill(name, view)
    file = gdal.VSIFOpenL(name, "rb")
    if file is None:
        raise OSError(tr("GDAL could not make a workbook"))
    try:
        path.write_bytes(gdal.VSIFReadL(1, gdal.VSIStatL(name).size, file))
    finally:
        gdal.VSIFCloseL(file)
        gdal.Unlink(name)


def _fill(destination: str, view: View) -> None:
    from osgeo import ogr

    notes = [*(("result", text) for text in view.story), *view.notes]
    sheets = {"summary": _rows(("measure", "value"), list(view.summary.items()))}
    sheets |= {
        name: view.tables[name] for name in (*_SHEETS, *_FURTHER, *_OF_FITS) if name in view.tables
    }
    sheets["notes"] = _rows(("level", "text"), notes)
    book = ogr.GetDriverByName("XLSX").CreateDataSource(destination)
    if book is None:
        raise OSError(tr("GDAL could not make a workbook"))
    kinds = {"i": ogr.OFTInteger64, "b": ogr.OFTInteger, "f": ogr.OFTReal}
    for name, rows in sheets.items():
        records = rows.records()
        if not records:
            continue
        sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for field, kind in rows.kinds.items():
            sheet.CreateField(ogr.FieldDefn(field, kinds.get(kind, ogr.OFTString)))
        for record in records:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for at, value in enumerate(record.values()):
                if value is not None:
                    feature.SetField(
                        at, _CONTROLS.sub(" ", value) if isinstance(value, str) else value + 0
                    )
            sheet.CreateFeature(feature)
    del feature, sheet, book  # GDAL writes the file as it closes


def _rows(names: tuple[str, str], pairs: list[tuple[str, Any]]) -> Rows:
    """A column has one type, so texts and numbers get one each."""
    texts = [own if isinstance(own, str) else None for _, own in pairs]
    numbers = [None if isinstance(own, str) else own for _, own in pairs]
    if all(own is None for own in numbers):
        return Rows(dict.fromkeys(names, "O"), [[name for name, _ in pairs], texts], None)
    kinds = {names[0]: "O", names[1]: "f", "text": "O"}
    return Rows(kinds, [[name for name, _ in pairs], numbers, texts], None)
