"""A study from a log."""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...._language import tr
from ..._arrays import Array
from ..._errors import InputError
from ..._notes import Notes
from ..._progress import Progress, part
from ...geo._atom_points import at_calls
from ...geo._places import Places
from ...geo._travel import Timer, Travel, travel_options
from ...geo._trips import problem_layer
from ...queueing._arguments import MOST_SPREAD
from .._dispatch import Rules
from .._fleet import Fleet
from .._study import Periods, Settings, Study
from ._habits import Busy, Habits, fit_habits
from ._hours import Day, covered, next_to_none
from ._kinds import fit_types
from ._log import Log
from ._shrinking import group_means, mixes, smoothed
from ._travel_fit import TravelFit, fit_travel


class Ground(NamedTuple):
    """All that does not come from the log."""

    atoms: Places
    stations: Places
    #: Periods by stations.
    on_duty: Array
    duty_is_stated: bool
    day: Day
    prior: Array | None
    travel: Travel
    timer: Timer
    settings: Settings
    crs: str
    travel_fit: str
    learn_dispatch: bool
    #: Whether the log places its calls more finely than by atom.
    has_points: bool


class Fitted(NamedTuple):
    study: Study
    problems: Any
    travel: TravelFit
    habits: Habits | None


def fit_study(ground: Ground, log: Log, notes: Notes, progress: Progress) -> Fitted:
    firsts, stations, on_map = log.firsts, ground.stations, ground.travel.matrix is None
    atoms, timer, named = ground.atoms, ground.timer.noting(notes), bool((log.station >= 0).all())
    if on_map and ground.has_points:
        atoms = at_calls(atoms, log.xy[firsts], log.atom[firsts], timer.network, notes)
    trips = timer.trips(stations, atoms, part(progress, 0, 0.3))
    period, hours = (
        ground.day.period_of(log.local),
        ground.day.hours_in(covered(log.local[firsts], notes)),
    )
    on_duty = _on_duty(ground, log, period, notes) if named else ground.on_duty
    counts = on_duty.max(axis=0)
    closest = trips.minutes[counts > 0].min(axis=0)
    planned = trips.minutes[log.station, log.atom] if named else closest[log.atom]
    travel = fit_travel(log, planned, ground.travel_fit, timer if on_map else None, stations)
    minutes, planned = travel.of(trips.minutes), travel.of(planned)
    planned = np.where(np.isfinite(planned), planned, np.nan)
    progress(0.5)

    turnout = np.nan_to_num(
        group_means(log.en_route - log.dispatched, log.station, len(stations))
    ).round(3)
    service = log.busy - planned  # the model adds the travel again
    found = np.bincount(log.atom[firsts], minlength=len(atoms))
    demand = smoothed(found, atoms.xy, ground.prior, np.isfinite(closest))
    habits = None
    if named and ground.learn_dispatch:
        habits = fit_habits(
            log, minutes + turnout[:, None], on_duty, period, part(progress, 0.5, 1)
        )
    out = np.zeros(len(stations)) if habits is None else habits.out
    spell = habits.spell_minutes if habits and out.any() else 0
    settings = _settings(ground.settings, log, service, on_duty, period, notes)
    calls = np.bincount(period[firsts], minlength=len(hours))
    study = Study(
        settings=replace(
            settings,
            calls_per_hour=float(calls / hours.clip(1e-9) @ ground.day.shares),
            turnout_minutes=float(turnout.mean()),
            travel_scatter=min(travel.scatter, MOST_SPREAD),
        ),
        atoms=atoms,
        stations=stations,
        fleet=Fleet(
            counts=counts,
            turnout=turnout,
            service_minutes=np.full(len(stations), settings.service_minutes),
            types=np.full(len(stations), "", object),
            own_work_rates=60 * out / (1 - out) / max(spell, 1),
            own_work_minutes=np.full(len(stations), float(spell)),
        ),
        types=fit_types(log, demand, service, on_duty[on_duty.sum(axis=1).argmin()]),
        rules=Rules.closest(len(stations), habits.handicaps if habits else None),
        beats=None,
        transport=None,
        periods=_periods(ground.day, log, period, hours, demand, planned, on_duty),
        minutes=minutes,
        atom_minutes=None,
        network=timer.network,
        travel_source=tr("{source}, fitted to real trips", source=timer.description)
        if travel.trips and ground.travel_fit != "none"
        else timer.description,
        travel_options=travel_options(
            replace(
                ground.travel,
                factor=travel.factor,
                power=travel.power,
                cruise_minutes=travel.cruise_minutes,
            )
        ),
        from_matrix=not on_map,
        notes=np.empty((0, 2), object),
        crs=ground.crs,
    )
    return Fitted(study, problem_layer(trips.problems, stations, atoms, ground.crs), travel, habits)


def _on_duty(ground: Ground, log: Log, period: Array, notes: Notes) -> Array:
    on_duty, ids, busy = ground.on_duty.copy(), ground.stations.ids, Busy(log)
    sent = np.zeros(on_duty.shape)
    np.add.at(sent, (period, log.station), 1)
    beyond = np.bincount(
        log.station, busy.at(log.station, busy.start + 1) > on_duty[period, log.station], len(ids)
    )
    if (short := beyond > np.maximum(0.05 * sent.sum(axis=0), 2)).any():
        notes.warn(
            tr(
                "Stations that often have more units out at once than the plan gives them: "
                '{count} (first: "{station}"). Set the units at each station.',
                count=short.sum(),
                station=ids[short.argmax()],
            )
        )
    if (idle := on_duty.any(axis=0) & ~sent.any(axis=0)).any():
        notes.warn(
            tr(
                'Stations that the log never mentions: {count} (first: "{station}"). Check their '
                "ids, or give them 0 units.",
                count=idle.sum(),
                station=ids[idle.argmax()],
            )
        )
    expected = np.outer(sent.sum(axis=1), sent.sum(axis=0)) / sent.sum()
    if not ground.duty_is_stated and (off := next_to_none(sent, expected)).any():
        on_duty[off] = 0
        for at, station in np.argwhere(off)[:10]:
            notes.info(
                tr(
                    '"{station}" has few or no dispatches in the period {period}, so is taken to '
                    "be off duty then.",
                    station=ids[station],
                    period=ground.day.names[at],
                )
            )
    return on_duty


def _settings(
    given: Settings, log: Log, service: Array, on_duty: Array, period: Array, notes: Notes
) -> Settings:
    firsts, busy = log.firsts, Busy(log._replace(station=0 * log.station))
    # The model adds the wait for a free unit itself, so only calls at quiet times count.
    at_once = (
        busy.at(0 * firsts, log.received[firsts]) <= (on_duty.sum(axis=1)[period[firsts]] - 1) / 2
    )
    handling = (log.dispatched - log.received)[firsts[at_once]]
    given = replace(
        given,
        handling_minutes=round(float(np.nanmean(handling)), 3)
        if np.isfinite(handling).any()
        else 0,
    )
    if np.isfinite(service).sum() < 20:
        notes.warn(
            tr(
                "The log does not say when units were free again, so a call is taken to last "
                "{minutes:g} minutes besides travel.",
                minutes=given.service_minutes,
            )
        )
        return given
    mean = max(float(np.nanmean(service)), 0.5)
    spread = min(round(float(np.nanstd(log.busy) / np.nanmean(log.busy)), 2), MOST_SPREAD)
    if abs(spread - 1) > 0.25 and spread and given.method in ("auto", "simulate"):
        given = replace(given, service_distribution="lognormal", service_spread=spread)
    return replace(given, service_minutes=round(mean, 3))


def _periods(
    day: Day, log: Log, period: Array, hours: Array, demand: Array, planned: Array, on_duty: Array
) -> Periods | None:
    if len(hours) == 1:
        return None
    firsts, found = log.firsts, np.zeros((len(hours), len(demand)))
    np.add.at(found, (period[firsts], log.atom[firsts]), 1)
    if (few := found.sum(axis=1) < 10).any():
        raise InputError(
            tr(
                "The period {period} has fewer than 10 calls. Use longer periods, or a longer log.",
                period=day.names[few.argmax()],
            )
        )
    rates = mixes(found, demand) / hours[:, None]
    rates /= (rates * day.shares[:, None]).sum(axis=0)
    known = np.isfinite(log.travel + planned)
    pace = np.ones(len(hours))
    if known.sum() >= 20 and log.travel[known].any():
        level = log.travel[known].sum() / planned[known].sum()
        excess = group_means(log.travel - level * planned, period, len(hours))
        pace = (1 + excess / log.travel[known].mean()).clip(0.3, 3)
    return Periods(
        names=np.array(day.names, object),
        hours=day.minutes / 60,
        calls=rates,
        travel=pace,
        duty=np.where(on_duty.any(axis=0), on_duty / on_duty.max(axis=0).clip(1), 1.0),
    )
