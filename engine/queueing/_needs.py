"""How many units, and of which types, a call needs."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..._language import tr
from .._arrays import Array
from .._errors import InputError
from ._arguments import checked, require_all

MOST_UNITS = 20


class Need(NamedTuple):
    #: Which units can meet it.
    units: Array
    #: By atom.
    counts: Array


def read_needs(
    needed: Any, types: Sequence[Hashable] | None, shape: tuple[int, int]
) -> tuple[Need, ...]:
    """The narrowest first, so that a need for any unit does not take the only specialist."""
    units, atoms = shape
    if types is not None and len(types) != units:
        raise InputError(
            tr(
                "unit_types must be one for each of {units} units, not {total}.",
                units=units,
                total=len(types),
            )
        )
    needs = []
    for key, values in needed.items() if isinstance(needed, Mapping) else [(None, needed)]:
        name = "units_needed" if key is None else f"units_needed[{key!r}]"
        counts = checked(name, values, tr("one for each atom"), (atoms,), spread=True)
        require_all(
            name, counts, np.isin(counts, range(MOST_UNITS + 1)), tr("a small whole number")
        )
        needs.append(Need(_of_type(key, types, units), counts.astype(np.intp)))
    total = sum((need.counts for need in needs), np.zeros(atoms))
    require_all(
        "units_needed",
        total,
        (total >= 1) & (total <= MOST_UNITS),
        tr("1 to {most_units}", most_units=MOST_UNITS),
    )
    return tuple(sorted(needs, key=lambda need: need.units.sum()))


def _of_type(key: Any, types: Sequence[Hashable] | None, units: int) -> Array:
    if key is None:
        return np.ones(units, bool)
    wanted, known = key if isinstance(key, tuple) else (key,), [] if types is None else list(types)
    for own in wanted:
        if own not in known:
            raise InputError(
                tr("units_needed asks for the type {own!r}, which unit_types lacks.", own=own)
            )
    return np.array([own in wanted for own in known])


def slots(needs: Sequence[Need]) -> Array:
    """Slots by atoms: the need that each of a call's units meets in turn, and -1 after the last."""
    ends = np.cumsum([need.counts for need in needs], axis=0)
    need = (np.arange(ends.max())[:, None, None] >= ends).sum(axis=1)
    return np.where(need < len(needs), need, -1)
