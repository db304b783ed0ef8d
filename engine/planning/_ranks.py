"""Every dispatch rule as one table of ranks, stations by atoms."""

from typing import Any

import numpy as np
import pandas as pd

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from .._notes import Notes, counted
from ._study import Study

_MOST_CARD_ROWS = 200_000


def station_ranks(study: Study, kind: int, notes: Notes) -> Array:
    """For one type of call. The lowest goes first, and inf never goes."""
    rules, needs = study.rules, study.types.needs(kind)
    able = np.any([stations for stations, _ in needs], axis=0) & (study.fleet.counts > 0)
    may = able[:, None] & np.isfinite(study.minutes)
    preferred, last = study.types.preferred[kind][:, None], rules.last_resort[:, None]
    ranks = _in_order(_keys(study, preferred), may.shape)

    kept = np.zeros_like(may)
    for stations, count in needs:
        own = may & stations[:, None]
        if rules.listed_only:
            own = _listed(study, own, preferred | last, notes)
        if rules.backup_minutes is not None:
            own = _near(study, own, count, notes)
        if rules.backup_units is not None:
            own = _first(study, own & ~last, ranks, count, notes) | (own & last)
        kept |= own
    return np.where(kept, ranks, np.inf)


def queue_weights(study: Study, ranks: Array) -> Array:
    """Stations by atoms: how a station's calls are drawn among the units' own queues."""
    first = (ranks == ranks.min(axis=0)) & np.isfinite(ranks)
    stated = np.nan_to_num(np.asarray(study.rules.owners)) * np.isfinite(ranks)
    stated /= np.maximum(study.fleet.counts, 1)[:, None]
    return np.where(stated.any(axis=0), stated, first)


def run_card_table(study: Study, notes: Notes, depth: int | None = None) -> Any:
    ranks = station_ranks(study, 0, Notes())
    order = np.argsort(ranks, axis=0, kind="stable")
    ranks = np.take_along_axis(ranks, order, axis=0)
    places = 1 + np.vstack([0 * order[0], (ranks[1:] != ranks[:-1]).cumsum(axis=0)])
    depth = depth or max(_MOST_CARD_ROWS // len(study.atoms), 3)
    if np.isfinite(ranks[depth:]).any():
        notes.info(
            tr("The table of run cards lists each atom's first {depth} stations.", depth=depth)
        )
    atom, place = np.nonzero(np.isfinite(ranks[:depth]).T)
    ids = {"atom_id": study.atoms.ids[atom], "unit_id": study.stations.ids[order[place, atom]]}
    return pd.DataFrame(ids | {"order": places[place, atom]})


def _keys(study: Study, preferred: Array) -> list[Array]:
    """What decides the order, the weightiest first."""
    rules, minutes = study.rules, study.minutes
    guess = minutes if rules.guesses is None else rules.guesses
    guess = guess if rules.handicaps is None else guess + rules.handicaps
    guess = (guess + study.fleet.turnout[:, None]).round(9)
    keys = [~preferred, *([] if rules.cards is None else [rules.cards]), rules.last_resort[:, None]]
    if rules.owners is not None and rules.own_first:
        keys.append(np.isnan(rules.owners))
        if rules.weighted:  # the weights choose among the owners, so they tie
            guess = np.where(np.isnan(rules.owners), guess, 0)
    return keys if rules.rule == "random" else [*keys, guess]


def _in_order(keys: list[Array], shape: tuple[int, ...]) -> Array:
    keys = [own for own in keys[:-1] if (own != own[0]).any()] + keys[-1:]
    table = np.array([np.broadcast_to(own, shape) for own in keys[::-1]], float)
    if len(table) == 1:
        return table[0].clip(max=1e300)
    order = np.lexsort(table, axis=0)
    table = np.take_along_axis(table, order[None], axis=1)
    ranks = np.zeros(shape)
    steps = (table[:, 1:] != table[:, :-1]).any(axis=0).cumsum(axis=0)
    np.put_along_axis(ranks, order[1:], steps, axis=0)
    return ranks


def _listed(study: Study, may: Array, exempt: Array, notes: Notes) -> Array:
    listed = study.rules.listed(may.shape)
    none = may.any(axis=0) & ~(may & listed).any(axis=0)
    what = tr("no unit of its own district or run card can answer")
    _note(study, none, what, tr("Any unit may go there."), notes)
    return may & (listed | exempt | none)


def _near(study: Study, may: Array, count: int, notes: Notes) -> Array:
    limit = study.rules.backup_minutes or 0
    near = may & (study.minutes <= limit + 1e-9)
    closest = _best(study, may, study.minutes, count)
    what = tr("too few units are within {limit:g} minutes", limit=limit)
    _note(
        study, (closest & ~near).any(axis=0), what, tr("The closest go there all the same."), notes
    )
    return near | closest


def _first(study: Study, may: Array, ranks: Array, count: int, notes: Notes) -> Array:
    most = study.rules.backup_units or 0
    if count > most:
        raise InputError(
            tr(
                "Only the first {units} may answer an atom, but a type of call needs {count}. "
                "Raise that limit.",
                units=counted(most, "unit"),
                count=count,
            )
        )
    kept = _best(study, may, ranks, most)
    what = tr(
        "the last of the first {units} ties with others, as at one station",
        units=counted(most, "unit"),
    )
    _note(study, study.fleet.counts @ kept > most, what, tr("They may all go."), notes)
    return kept


def _best(study: Study, may: Array, values: Array, count: int) -> Array:
    """The stations of the ``count`` units with the lowest values, and any that tie with them."""
    values = np.where(may, values, np.inf)
    by_unit = np.sort(values[study.station_of_unit], axis=0)
    return may & (values <= by_unit[min(count, len(by_unit)) - 1])


def _note(study: Study, atoms: Array, what: str, effect: str, notes: Notes) -> None:
    if atoms.any():
        notes.warn(
            tr(
                'Layer "{atoms}": at {count:,} of {total:,} atoms, {what} (first: "{id}"). '
                "{effect}",
                atoms=study.atoms.name,
                count=atoms.sum(),
                total=len(atoms),
                what=what,
                id=study.atoms.ids[atoms.argmax()],
                effect=effect,
            )
        )
