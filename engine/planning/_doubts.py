"""Settings of a study that are probably mistakes, or that would have no effect."""

import numpy as np

from .._errors import InputError
from .._notes import Notes, percent
from ._fleet import LONGEST_DELAY
from ._study import Settings, Study

_IMPLAUSIBLE_MINUTES = 45


def check_study(study: Study, notes: Notes) -> None:
    if study.rules.weighted and study.settings.queue != "per_unit":
        raise InputError(
            "The districts' weights say which unit's queue a call joins, but units have no queues "
            'of their own. Change "When all units are busy", or leave the weights out.'
        )
    _note_reach(study, notes)
    _note_standard(study.settings, notes)
    _note_types(study, notes)


def _note_types(study: Study, notes: Notes) -> None:
    types = study.types
    if np.ptp(types.priorities) and not study.settings.queue:
        notes.warn("Priorities have no effect, since no call waits: none interrupts another.")
    if study.transport is None and (np.nansum(types.transported) or not types.carrying.all()):
        notes.warn("The call types say who goes to hospital, but no hospitals are chosen.")
    if study.transport is not None:
        shares = np.nan_to_num(types.transported, nan=study.transport.share)
        for kind in np.flatnonzero(shares):
            if sum(n for own, n in types.needs(kind) if (own & types.carrying[kind]).any()) > 1:
                notes.warn(
                    f'Each unit at a "{types.names[kind]}" call is taken to go to hospital '
                    f"{percent(shares[kind])} of the time. If only one kind does, name it in a "
                    '"carried_by" field of the call types.'
                )
    alike = types.eligible.all() and types.need_stations.all() and types.carrying.all()
    if len(set(study.fleet.types)) > 1 and alike and not types.preferred.any():
        notes.warn("The types of unit have no effect, since no type of call asks for one.")


def _note_standard(settings: Settings, notes: Notes) -> None:
    for name, minutes in (
        ("Call handling", settings.handling_minutes),
        ("Turnout", settings.turnout_minutes),
    ):
        if minutes >= LONGEST_DELAY:
            notes.warn(f"{name} is {minutes:g} minutes. Convert it if that is seconds.")
    if settings.standard == "own":
        return
    standard = settings.target
    notes.info(
        f"{standard.name} sets the target: {standard.of} within {standard.minutes:g} minutes for "
        f"{standard.percent:g}% of calls."
    )
    if standard.of == "response" and not settings.handling_minutes:
        notes.warn(f"{standard.name} counts call handling, which is set to 0 under Advanced.")


def _note_reach(study: Study, notes: Notes) -> None:
    staffed = study.fleet.counts > 0
    stranded = staffed & np.isinf(study.minutes).all(axis=1)
    if stranded.any():
        notes.warn(
            f'Layer "{study.stations.name}": {stranded.sum():,} of {len(stranded):,} stations '
            f'reach no atom (first: "{study.stations.ids[stranded.argmax()]}"). '
            "Their units are left out."
        )
    closest = study.minutes[staffed].min(axis=0)
    cut_off = np.isinf(closest)
    if cut_off.any():
        notes.warn(
            f'Layer "{study.atoms.name}": no unit reaches {cut_off.sum():,} of {len(closest):,} '
            f'atoms (first: "{study.atoms.ids[cut_off.argmax()]}"). Their calls, '
            f"{percent(study.demand[cut_off].sum())} of all, count as lost."
        )
    if not cut_off.all() and np.median(closest[~cut_off]) > _IMPLAUSIBLE_MINUTES:
        notes.warn(
            f"Half of the atoms are over {np.median(closest[~cut_off]):,.0f} minutes from their "
            "closest station. Check each layer's CRS, and the units of speeds and times."
        )
