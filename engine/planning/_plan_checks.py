"""What a study from a file must satisfy, since the file may be damaged or anyone's."""

from ..._language import tr
from .._limits import ATOMS, UNITS
from ..geo._travel import Travel, travel_options
from ._study import Study


def check_loaded(study: Study, tables: dict[str, int]) -> None:
    """``tables`` are the numbers of rows. Raises ValueError."""
    stations, atoms, fleet = len(study.stations), len(study.atoms), study.fleet
    by_pair = (
        study.minutes,
        study.rules.owners,
        study.rules.cards,
        study.rules.guesses,
        study.rules.handicaps,
    )
    sound = (
        all(own is None or own.shape == (stations, atoms) for own in by_pair)
        and all(own.shape == (stations,) for own in (*vars(fleet).values(), study.stations.shapes))
        and study.types.shares.shape == (len(study.types), atoms)
        and (len(study.atoms.shapes), tables["atoms"], tables["units"]) == (atoms, atoms, stations)
        # Any other would name a file or a folder on this computer.
        and set(study.travel_options) <= set(travel_options(Travel()))
    )
    if not sound:
        raise ValueError(tr("its parts do not fit each other, as when rows are added or deleted"))
    ATOMS.check(atoms, study.atoms.name)
    UNITS.check(fleet.counts.sum(), study.stations.name)
