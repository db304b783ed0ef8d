"""Types of call, from the log's own and from how many units each call got."""

from dataclasses import replace

import numpy as np
import pandas as pd

from ...._language import tr
from ..._arrays import Array
from ..._notes import counted
from .._call_types import CallTypes, one_type
from ._log import Log
from ._shrinking import group_means, mixes

#: A type needs this many calls, and this share of all, to be kept apart from the rest.
_FEWEST, _LEAST_SHARE = 30, 0.03
_MOST_KINDS, _MOST_UNITS = 4, 6
#: Each type has its own copy of the atoms, so large studies get fewer.
_MOST_CELLS = 1_000_000


def fit_types(log: Log, demand: Array, service: Array, counts: Array) -> CallTypes:
    """``service`` is by response, and ``counts`` are the fewest units on duty at each station."""
    firsts, sizes = log.firsts, np.bincount(log.call)
    sizes = np.minimum(sizes, min(counts.sum(), _MOST_UNITS))
    least = max(_FEWEST, _LEAST_SHARE * len(firsts))
    most = min(_MOST_CELLS // (int(counts.sum()) * len(demand)), _MOST_KINDS)
    common = pd.Series(log.kind[firsts]).value_counts().sort_index().nlargest(most)
    common = common[(common >= least) & (common.index != "")].index
    rest = tr("Other") if len(common) else tr("All")
    kinds = np.where(pd.Series(log.kind[firsts]).isin(common), log.kind[firsts], rest)
    for kind in common:  # too few calls for several units join those of the other types
        several = (kinds == kind) & (sizes > 1)
        kinds[several & (several.sum() < _FEWEST)] = rest
    table = pd.DataFrame({"kind": kinds, "size": _pooled(kinds, sizes)}).groupby(["kind", "size"])
    group, keys = table.ngroup().to_numpy(), table.size().index
    needs = keys.get_level_values("size").to_numpy()
    types = one_type(demand, len(counts))
    if len(needs) == 1 and needs[0] == 1:
        return types
    found = np.zeros((len(needs), len(demand)))
    np.add.at(found, (group, log.atom[firsts]), 1)
    names = [kind if need == 1 else f"{kind} ({counted(need, 'unit')})" for kind, need in keys]
    copies = np.zeros(len(needs), int)
    by_type = "target_minutes", "transported", "priorities", "eligible", "preferred", "carrying"
    return replace(
        types,
        **{name: getattr(types, name)[copies] for name in by_type},
        names=np.array(names, object),
        shares=mixes(found, demand) * demand,
        service_minutes=group_means(service, group[log.call], len(needs)).clip(0.5),
        need_counts=needs[None],
    )


def _pooled(kinds: Array, sizes: Array) -> Array:
    """A kind's calls for several units get the two sizes around their mean, which keeps it."""
    size = sizes.copy()
    for own in dict.fromkeys(kinds):
        (rows,) = np.nonzero((kinds == own) & (size > 1))
        if len(rows):
            low, extra = divmod(int(size[rows].sum()), len(rows))
            size[rows[np.argsort(size[rows], kind="stable")]] = low + (
                np.arange(len(rows)) >= len(rows) - extra
            )
    return size
