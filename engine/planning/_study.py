"""Everything that a plan's results depend on."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._checks import require_choice, require_number
from .._errors import InputError
from ..geo._network import Network
from ..geo._places import Places
from ..queueing._arguments import DISTRIBUTIONS, MOST_SPREAD
from ..queueing._solve import METHODS
from ..queueing._timing import CLOCKS
from ._call_types import CallTypes
from ._dispatch import Rules
from ._fleet import Fleet
from ._hospitals import Transport
from ._patrol import Beats
from ._standards import CHOICES, PRESETS, Standard


@dataclass(frozen=True, kw_only=True)
class Settings:
    calls_per_hour: float
    service_minutes: float
    include_travel: bool
    queue: float | str
    queued_from: str
    target_minutes: float
    target_percent: float
    target_of: str
    standard: str
    handling_minutes: float
    turnout_minutes: float
    travel_scatter: float
    service_distribution: str
    service_spread: float
    own_travel: bool
    method: str
    precision: float
    seed: int

    def __post_init__(self) -> None:
        require_number(tr("Calls per hour"), self.calls_per_hour)
        require_number(tr("Minutes on a call"), self.service_minutes)
        require_number(tr("The response target"), self.target_minutes)
        if self.queue not in (math.inf, "per_unit"):
            require_number(tr("The number of places in the queue"), self.queue, zero=True)
        require_choice(
            tr("The start of a trip to a queued call"), self.queued_from, ("base", "scene")
        )
        require_choice(tr("The method"), self.method, METHODS)
        require_number(tr("The target's percentage of calls"), self.target_percent, most=99.99)
        require_choice(tr("What the target measures"), self.target_of, CLOCKS)
        require_choice(tr("The standard"), self.standard, CHOICES)
        require_number(tr("Call handling"), self.handling_minutes, zero=True)
        require_number(tr("Turnout"), self.turnout_minutes, zero=True)
        require_number(
            tr("The scatter of travel"), self.travel_scatter, zero=True, most=MOST_SPREAD
        )
        require_choice(tr("The distribution of times"), self.service_distribution, DISTRIBUTIONS)
        require_number(tr("The spread of times on a call"), self.service_spread, most=MOST_SPREAD)
        if self.own_travel and not self.include_travel:
            raise InputError(
                tr(
                    "Each trip's own travel cannot be added to a time on a call that already "
                    'includes travel. Turn on "Add travel to the time on a call", or turn this off.'
                )
            )

    @property
    def calibrating(self) -> bool:
        return self.include_travel and not self.own_travel

    @property
    def target(self) -> Standard:
        own = Standard("", self.target_of, float(self.target_minutes), float(self.target_percent))
        return PRESETS.get(self.standard, own)


@dataclass(frozen=True, kw_only=True)
class Periods:
    """The parts of a day. Every array is by period."""

    names: Array
    hours: Array
    #: By atom too: its rate of calls over the whole day's.
    calls: Array
    #: What travel times are multiplied by.
    travel: Array
    #: By station too: the share of its units that are on duty.
    duty: Array


@dataclass(frozen=True, kw_only=True)
class Study:
    settings: Settings
    atoms: Places
    #: One for each feature of the units layer. A beat's is at its centre of mass.
    stations: Places
    fleet: Fleet
    types: CallTypes
    rules: Rules
    beats: Beats | None
    transport: Transport | None
    periods: Periods | None = None
    #: Stations by atoms; inf where there is no route. From a beat, it is the mean.
    minutes: Array
    #: Atoms by atoms, if units patrol, or go to queued calls from their last scene.
    atom_minutes: Array | None
    network: Network | None
    travel_source: str
    travel_options: dict[str, Any]
    #: Whether travel came from a matrix, so that no other trip can be timed.
    from_matrix: bool
    #: What was dropped, repaired or assumed in reading the inputs, as rows of level and text.
    notes: Array
    #: The CRS of the plan's layers, as WKT.
    crs: str

    @cached_property
    def demand(self) -> Array:
        """Each atom's share of the calls."""
        return self.types.shares.sum(axis=0)

    @cached_property
    def station_of_unit(self) -> Array:
        """The modelled units. One that can reach no atom would never leave, so it is not one."""
        working = np.isfinite(self.minutes).any(axis=1)
        return np.repeat(np.arange(len(self.stations)), self.fleet.counts * working)

    @property
    def has_types(self) -> bool:
        """Whether the analyst gave a table of call types."""
        return bool(self.types.names[0] != "")
