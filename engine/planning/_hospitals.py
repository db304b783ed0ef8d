"""The time that taking a patient to hospital adds to a call."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._checks import require_number
from .._errors import InputError
from .._notes import Notes
from .._progress import Progress, part
from ..geo._opening import open_layer
from ..geo._places import Places, read_places
from ..geo._travel import Timer


@dataclass(frozen=True, kw_only=True)
class Hospitals:
    """Where patients are taken. Each goes to the hospital closest to the scene.

    Attributes:
        layer: Points or polygons, as a path or a GeoDataFrame.
        transported: The share of calls, from 0 to 1, unless a call type has its own.
        handover_minutes: The time at the hospital.
    """

    layer: Any
    transported: float = 0.7
    handover_minutes: float = 20.0

    def __post_init__(self) -> None:
        require_number(tr("The share taken to hospital"), self.transported, zero=True, most=1)
        require_number(tr("The time at the hospital"), self.handover_minutes, zero=True)


@dataclass(frozen=True, kw_only=True)
class Transport:
    hospitals: Places
    share: float
    handover_minutes: float
    #: By atom: its hospital, and the trip there.
    hospital: Array
    minutes_there: Array
    #: Stations by hospitals: the trip back.
    minutes_back: Array

    def minutes(self) -> Array:
        """Stations by atoms, for a call that goes to hospital."""
        return self.minutes_there + self.handover_minutes + self.minutes_back[:, self.hospital]

    def require_routes(self, used: Array, stations: Places, atoms: Places) -> None:
        """``used`` is stations by atoms: whether that station may take a patient from there."""
        missing = np.argwhere(used & np.isinf(self.minutes()))
        if len(missing):
            station, atom = missing[0]
            trip = tr('from the atom "{id}" to any hospital', id=atoms.ids[atom])
            if np.isfinite(self.minutes_there[atom]):
                hospital = self.hospitals.ids[self.hospital[atom]]
                trip = tr(
                    'from feature {hospital} back to the station "{id}"',
                    hospital=hospital,
                    id=stations.ids[station],
                )
            raise InputError(
                tr(
                    'Layer "{hospitals}": there is no route {trip}, so the time on a call is '
                    "unknown. Mend the roads or their one-way field, or move the hospital.",
                    hospitals=self.hospitals.name,
                    trip=trip,
                )
            )


def read_transport(
    given: Hospitals,
    atoms: Places,
    stations: Places,
    timer: Timer,
    notes: Notes,
    progress: Progress,
) -> Transport:
    timer.require_map(tr("trips to hospital"), tr("Count the hospital in the time on a call"))
    hospitals = read_places(
        open_layer(given.layer, tr("hospitals"), notes), None, notes, near=atoms
    )
    there = timer.trips(atoms, hospitals, part(progress, 0, 0.8)).minutes
    notes.info(
        tr(
            "A call that goes to hospital takes the drive to the closest one, "
            "{handover_minutes:g} minutes there and the drive back, besides the time on a call.",
            handover_minutes=given.handover_minutes,
        )
    )
    return Transport(
        hospitals=hospitals,
        share=float(given.transported),
        handover_minutes=float(given.handover_minutes),
        hospital=there.argmin(axis=1),
        minutes_there=there.min(axis=1),
        minutes_back=timer.trips(hospitals, stations, part(progress, 0.8, 1)).minutes.T,
    )
