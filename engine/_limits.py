"""The largest inputs. Each is well above a large city's, so more is probably the wrong file."""

from typing import NamedTuple

from .._language import tr
from ._errors import TooLargeError


class Limit(NamedTuple):
    most: int
    things: str
    way_out: str

    def check(self, count: float, name: str) -> None:
        if count > self.most:
            raise TooLargeError(
                tr(
                    '"{name}" is too large: it has {count:,.0f} {things} or more, and the limit '
                    "is {most:,}. {way_out}",
                    name=name,
                    count=count,
                    things=self.things,
                    most=self.most,
                    way_out=self.way_out,
                )
            )


ATOMS = Limit(100_000, tr("atoms"), tr('Merge them with "Build neighbourhoods".'))
UNITS = Limit(
    2_000, tr("units"), tr("Check that it is the layer of stations, or plan a smaller area.")
)
ROAD_LINKS = Limit(5_000_000, tr("road links"), tr("Clip the roads to the area."))
ROWS = Limit(5_000_000, tr("rows"), tr("Use a shorter time, or a smaller area."))
MATRIX_CELLS = Limit(200_000_000, tr("trips"), tr("Use fewer or larger areas."))
UNPACKED = Limit(4_000_000_000, tr("bytes when unpacked"), tr("Use a smaller extract."))
