"""The parameters that settle what is ambiguous in a table, the same in every algorithm."""

from qgis.core import QgsProcessingParameterCrs

from ..._language import tr
from .base import DECIMAL_MARKS, Algorithm


def add_parameters(to: Algorithm) -> None:
    to.add_text(
        "ENCODING",
        tr("Encoding of text files"),
        tr("Such as cp1250, for a file that is not Unicode. The default is Windows-1252."),
        advanced=True,
    )
    to.add_choice(
        "DECIMAL_MARK",
        tr("Decimal mark"),
        DECIMAL_MARKS,
        tr("For numbers that are stored as text."),
        advanced=True,
    )
    crs = QgsProcessingParameterCrs("TABLE_CRS", tr("CRS of coordinates in tables"), optional=True)
    to.add(crs, tr("The default is longitude and latitude."), advanced=True)
    to.add_switch(
        "SWAP_XY",
        tr("Swap latitude and longitude"),
        False,
        tr("For every table whose places come from its columns."),
        advanced=True,
    )
