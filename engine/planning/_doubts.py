"""Settings of a study that are probably mistakes, or that would have no effect."""

import numpy as np

from ..._language import tr
from .._errors import InputError
from .._notes import Notes, percent
from ._fleet import LONGEST_DELAY
from ._study import Settings, Study

_IMPLAUSIBLE_MINUTES = 45


def check_study(study: Study, notes: Notes) -> None:
    if study.rules.weighted and study.settings.queue != "per_unit":
        raise InputError(
            tr(
                "The districts' weights say which unit's queue a call joins, but units have no "
                'queues of their own. Change "When all units are busy", or leave the weights out.'
            )
        )
    _note_reach(study, notes)
    _note_standard(study.settings, notes)
    _note_types(study, notes)


def _note_types(study: Study, notes: Notes) -> None:
    types = study.types
    if np.ptp(types.priorities) and not study.settings.queue:
        notes.warn(tr("Priorities have no effect, since no call waits: none interrupts another."))
    if study.transport is None and (np.nansum(types.transported) or not types.carrying.all()):
        notes.warn(tr("The call types say who goes to hospital, but no hospitals are chosen."))
    if study.transport is not None:
        shares = np.nan_to_num(types.transported, nan=study.transport.share)
        for kind in np.flatnonzero(shares):
            if sum(n for own, n in types.needs(kind) if (own & types.carrying[kind]).any()) > 1:
                notes.warn(
                    tr(
                        'Each unit at a "{names}" call is taken to go to hospital {share} of the '
                        'time. If only one kind does, name it in a "carried_by" field of the call '
                        "types.",
                        names=types.names[kind],
                        share=percent(shares[kind]),
                    )
                )
    alike = types.eligible.all() and types.need_stations.all() and types.carrying.all()
    if len(set(study.fleet.types)) > 1 and alike and not types.preferred.any():
        notes.warn(tr("The types of unit have no effect, since no type of call asks for one."))


def _note_standard(settings: Settings, notes: Notes) -> None:
    for name, minutes in (
        (tr("Call handling"), settings.handling_minutes),
        (tr("Turnout"), settings.turnout_minutes),
    ):
        if minutes >= LONGEST_DELAY:
            notes.warn(
                tr(
                    "{name} is {minutes:g} minutes. Convert it if that is seconds.",
                    name=name,
                    minutes=minutes,
                )
            )
    if settings.standard == "own":
        return
    standard = settings.target
    notes.info(tr("{standard} sets the target: {target}.", standard=standard.name, target=standard))
    if standard.of == "response" and not settings.handling_minutes:
        notes.warn(
            tr(
                "{standard} counts call handling, which is set to 0 under Advanced.",
                standard=standard.name,
            )
        )


def _note_reach(study: Study, notes: Notes) -> None:
    staffed = study.fleet.counts > 0
    stranded = staffed & np.isinf(study.minutes).all(axis=1)
    if stranded.any():
        notes.warn(
            tr(
                'Layer "{stations}": {count:,} of {total:,} stations reach no atom (first: '
                '"{id}"). Their units are left out.',
                stations=study.stations.name,
                count=stranded.sum(),
                total=len(stranded),
                id=study.stations.ids[stranded.argmax()],
            )
        )
    closest = study.minutes[staffed].min(axis=0)
    cut_off = np.isinf(closest)
    if cut_off.any():
        notes.warn(
            tr(
                'Layer "{atoms}": no unit reaches {count:,} of {total:,} atoms (first: "{id}"). '
                "Their calls, {share} of all, count as lost.",
                atoms=study.atoms.name,
                count=cut_off.sum(),
                total=len(closest),
                id=study.atoms.ids[cut_off.argmax()],
                share=percent(study.demand[cut_off].sum()),
            )
        )
    if not cut_off.all() and np.median(closest[~cut_off]) > _IMPLAUSIBLE_MINUTES:
        notes.warn(
            tr(
                "Half of the atoms are over {median:,.0f} minutes from their closest station. "
                "Check each layer's CRS, and the units of speeds and times.",
                median=np.median(closest[~cut_off]),
            )
        )
