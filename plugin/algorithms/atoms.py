"""hypercube:atoms"""

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingParameterFeatureSink,
)

from ..._language import tr
from .. import compat
from ..background import Reporter, run_engine
from ..features import Rows
from . import table_forms
from .base import Algorithm, Inputs

_SHAPES = {
    "hexagon": tr("Hexagons"),
    "square": tr("Squares"),
    "merge": tr("The areas themselves, merged"),
}
_HELP = tr(
    "<p>Makes neighbourhoods (atoms) where you have none: a grid over a boundary or over past "
    "calls. It can also merge very many small areas.</p> <p>Each gets a point where its calls or "
    "people are, in the fields point_lon and point_lat, from which the other tools then measure "
    "travel.</p>"
)


class Atoms(Algorithm):
    def name(self) -> str:
        return "atoms"

    def displayName(self) -> str:
        return tr("Build neighbourhoods")

    def shortDescription(self) -> str:
        return tr("Makes a grid of atoms, or merges small ones.")

    def shortHelpString(self) -> str:
        return _HELP

    def tags(self) -> list[str]:
        return ["grid", "hexagon", "aggregate", "merge", "dissolve"]

    def initAlgorithm(self, config: Any = None) -> None:
        areas = [compat.POLYGONS, compat.POINTS]
        self.add_layer(
            "BOUNDARY",
            tr("Boundary, or small areas"),
            areas,
            tr("With none, the grid covers the calls."),
            optional=True,
        )
        self.add_field(
            "DEMAND",
            tr("Their field of population or calls"),
            "BOUNDARY",
            tr('It is shared out, into the field "demand".'),
        )
        self.add_layer(
            "CALLS",
            tr("Past calls"),
            [compat.TABLES],
            tr('They are counted in the field "calls".'),
            optional=True,
        )
        self.add_layer(
            "WATER",
            tr("Water"),
            [compat.POLYGONS],
            tr("It is cut out of the atoms."),
            optional=True,
        )
        self.add_choice("SHAPE", tr("Shape"), _SHAPES, tr("Merged areas keep their own outlines."))
        self.add_number(
            "COUNT",
            tr("About this many atoms"),
            300,
            tr("Use several for each station."),
            whole=True,
        )
        self.add_number(
            "SIZE_METRES",
            tr("…or of this size (metres)"),
            None,
            tr("Each has the area of a square of this side."),
            optional=True,
        )
        table_forms.add_parameters(self)
        sink = QgsProcessingParameterFeatureSink("OUTPUT", tr("Neighbourhoods"), compat.POLYGONS)
        self.add(sink, tr("Their ids are in atom_id."))

    def perform(self, inputs: Inputs) -> dict[str, Any]:
        options: dict[str, Any] = {
            "shape": inputs.choice("SHAPE", _SHAPES),
            "count": int(inputs.number("COUNT")),
            "metres": inputs.optional_number("SIZE_METRES"),
            "demand": inputs.text("DEMAND"),
        }
        layers = {
            name.lower(): inputs.features(name, options["demand"])
            for name in ("BOUNDARY", "CALLS", "WATER")
            if inputs.given(name)
        }

        def job(reporter: Reporter) -> tuple[Rows, str]:
            import shapely

            from ...engine._notes import Notes
            from ...engine.geo._grids import build_atoms

            given = {name: own.layer() for name, own in layers.items()}
            atoms = build_atoms(**given, **options, notes=Notes(reporter.note))
            parts = [shapely.MultiPolygon(list(shapely.get_parts(own))) for own in atoms.geometry]
            return Rows.of(atoms.set_geometry(parts, crs=atoms.crs)), atoms.crs.to_wkt()

        rows, wkt = run_engine(job, inputs.feedback)
        crs = QgsCoordinateReferenceSystem.fromWkt(wkt)
        sink, name = self.parameterAsSink(
            inputs.values, "OUTPUT", inputs.context, rows.fields(), compat.MULTI_POLYGON, crs
        )
        if sink is None:
            raise QgsProcessingException(self.invalidSinkError(inputs.values, "OUTPUT"))
        rows.write(sink, inputs.feedback)
        return {"OUTPUT": name}
