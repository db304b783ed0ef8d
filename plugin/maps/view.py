"""A plan as plain data, which the main thread may hold and draw."""

from typing import Any, NamedTuple

from ..features import Rows

DISTRICT_COLOURS = 10


class View(NamedTuple):
    tables: dict[str, Rows]
    #: Of the tables that have shapes, such as "MultiPolygon".
    geometries: dict[str, str | None]
    summary: dict[str, Any]
    story: list[str]
    #: Level and text.
    notes: list[tuple[str, str]]
    assumptions: list[str]
    #: The CRS of the tables, and that in which the plan is measured and printed.
    crs: str
    plane: str
    #: The engine's `Frame`: its bounds, the atoms beyond them, and their share of the calls.
    frame: tuple[tuple[float, ...], int, float]
    #: By station.
    colours: list[int]
    #: Whether districts or run cards say who goes.
    has_districts: bool

    @property
    def warnings(self) -> list[str]:
        return [text for level, text in self.notes if level == "warning"]

    def values(self, table: str, field: str) -> list[Any]:
        return self.tables[table].values(field)


def view_of(plan: Any, comparison: Any = None) -> View:
    """Call this only inside the engine's thread."""
    from ...engine.planning._geopackage import geometry_of
    from ...engine.planning.desk._assumptions import assumptions
    from ...engine.planning.desk._framing import district_colours, frame_of, neighbours

    study, tables = plan._study, tables_of(plan, comparison)
    notes = [*plan.notes, *(comparison.notes if comparison else [])]
    districts = plan.layers["atoms"]["district"]
    frame = frame_of(study)
    return View(
        {name: Rows.of(table) for name, table in tables.items()},
        {name: geometry_of(name, tables) for name in tables},
        plan.summary,
        [*(comparison.story if comparison else []), *plan.story],
        [(level, text) for level, text in notes],
        assumptions(plan),
        study.crs,
        study.atoms.plane,
        (frame.bounds, frame.beyond, frame.calls_beyond),
        district_colours(study.stations.ids, districts, neighbours(study), DISTRICT_COLOURS),
        any(
            own is not None
            for own in (study.rules.cards, study.rules.owners, study.rules.handicaps)
        ),
    )


def tables_of(plan: Any, comparison: Any = None) -> dict[str, Any]:
    """A search's own findings are left out, since they compare it with yet another plan."""
    left_out = "moves", "changes", "comparison", "curve", "run_cards"
    tables = {name: own for name, own in plan.layers.items() if name not in left_out}
    if comparison is not None:
        names = {"atoms": "atom_changes", "units": "unit_changes", "moves": "moves"}
        tables |= {new: comparison.layers[name] for name, new in names.items()}
    return tables
