"""Everything that a plan's results depend on, and the queueing system that it stands for."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .._arrays import Array
from .._checks import require_choice, require_number
from .._errors import InputError
from ..geo._network import Network
from ..geo._places import Places
from ..queueing._arguments import DISTRIBUTIONS, MOST_SPREAD
from ..queueing._solve import METHODS
from ..queueing._system import System
from ..queueing._timing import CLOCKS
from ._standards import CHOICES, PRESETS, Standard


@dataclass(frozen=True, kw_only=True)
class Settings:
    calls_per_hour: float
    service_minutes: float
    include_travel: bool
    queue: float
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
        require_number("Calls per hour", self.calls_per_hour)
        require_number("Minutes on a call", self.service_minutes)
        require_number("The response target", self.target_minutes)
        if self.queue != math.inf:
            require_number("The number of places in the queue", self.queue, zero=True)
        require_choice("The start of a trip to a queued call", self.queued_from, ("base", "scene"))
        require_choice("The method", self.method, METHODS)
        require_number("The target's percentage of calls", self.target_percent, most=99.99)
        require_choice("What the target measures", self.target_of, CLOCKS)
        require_choice("The standard", self.standard, CHOICES)
        require_number("Call handling", self.handling_minutes, zero=True)
        require_number("Turnout", self.turnout_minutes, zero=True)
        require_number("The scatter of travel", self.travel_scatter, zero=True, most=MOST_SPREAD)
        require_choice("The distribution of times", self.service_distribution, DISTRIBUTIONS)
        require_number("The spread of times on a call", self.service_spread, most=MOST_SPREAD)
        if self.own_travel and not self.include_travel:
            raise InputError(
                "Each trip's own travel cannot be added to a time on a call that already includes "
                'travel. Turn on "Add travel to the time on a call", or turn this off.'
            )

    @property
    def target(self) -> Standard:
        own = Standard("", self.target_of, float(self.target_minutes), float(self.target_percent))
        return PRESETS.get(self.standard, own)


@dataclass(frozen=True, kw_only=True)
class Study:
    settings: Settings
    atoms: Places
    #: Each atom's share of the calls.
    demand: Array
    #: One for each feature of the units layer.
    stations: Places
    unit_counts: Array
    turnout: Array
    #: Stations by atoms; inf where there is no route.
    minutes: Array
    #: Atoms by atoms, if units go to queued calls from their last scene.
    atom_minutes: Array | None
    network: Network | None
    travel_source: str
    travel_options: dict[str, Any]
    #: The CRS of the plan's layers, as WKT.
    crs: str

    @cached_property
    def station_of_unit(self) -> Array:
        """The modelled units. One that can reach no atom would never leave, so it is not one."""
        working = np.isfinite(self.minutes).any(axis=1)
        return np.repeat(np.arange(len(self.stations)), self.unit_counts * working)

    def system(self) -> System:
        """In minutes. Its service rates are for the time on a call as the analyst gave it."""
        settings, travel = self.settings, self.minutes[self.station_of_unit]
        reached = np.isfinite(travel).any(axis=0)
        if not self.demand[reached].any():
            raise InputError(
                f'No unit of "{self.stations.name}" has a route to any atom that has calls. '
                "Check the roads and their one-way field, or the matrix."
            )
        turnout = self.turnout[self.station_of_unit]
        shaped = settings.service_distribution in ("lognormal", "gamma")
        return System(
            call_rates=self.demand * settings.calls_per_hour / 60,
            service_rates=np.full(len(travel), 1 / settings.service_minutes),
            travel=travel,
            ranks=(travel + turnout[:, None]).round(9) if np.ptp(turnout) else None,
            queue=settings.queue,
            add_travel=settings.own_travel,
            service_distribution=settings.service_distribution,
            service_spread=settings.service_spread if shaped else None,
            handling=settings.handling_minutes,
            turnout=turnout,
            travel_scatter=settings.travel_scatter,
            atom_travel=self._between_scenes(reached),
        )

    def _between_scenes(self, reached: Array) -> Array | None:
        if self.atom_minutes is None:
            return None
        needed = np.outer(reached & (self.demand > 0), reached)
        missing = np.argwhere(needed & np.isinf(self.atom_minutes))
        if len(missing):
            start, end = self.atoms.ids[missing[0]]
            raise InputError(
                f'{len(missing):,} trips between atoms have no route (first: "{start}" to '
                f'"{end}"), so units cannot go to queued calls from their last scene. Mend the '
                "roads, or let them go from their station."
            )
        return np.where(needed, self.atom_minutes, 0)
