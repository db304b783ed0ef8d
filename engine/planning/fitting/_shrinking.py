"""Estimates that lean on the whole where a part has few calls.

Each leans as far as makes the counts likeliest (empirical Bayes), so there is nothing to tune.
"""

import numpy as np
from scipy.spatial import KDTree
from scipy.special import gammaln

from ..._arrays import Array

_STRENGTHS = 10 ** np.linspace(-1, 4, 31)
_NEIGHBOURS = 6


def smoothed(counts: Array, xy: Array, prior: Array | None, possible: Array) -> Array:
    """Each atom's share of the calls. It leans on ``prior``, or else on its neighbours' counts."""
    if prior is None:
        far, near = KDTree(xy).query(xy, list(range(2, 2 * _NEIGHBOURS + 2)))
        # Those that tie with the last count too, as in a grid, or rounding would choose.
        known = (near < len(xy)) & (far <= 1.001 * far[:, [_NEIGHBOURS - 1]])
        prior = (np.append(counts, 0)[near] * known).sum(axis=1) / known.sum(axis=1).clip(1)
    mean = prior + 0.02 * prior.mean() + 1e-9
    mean *= counts.sum() / mean.sum()

    def likelihood(shape: float) -> float:  # negative binomial
        odds = mean / (mean + shape)
        return float(
            (
                gammaln(counts + shape)
                - gammaln(shape)
                + counts * np.log(odds)
                + shape * np.log1p(-odds)
            ).sum()
        )

    shape = max(_STRENGTHS, key=likelihood)
    rates = (counts + shape) / (1 + shape / mean) * (possible | (counts > 0))
    return np.asarray(rates / rates.sum())


def mixes(counts: Array, shares: Array) -> Array:
    """Kinds by atoms: each kind's share of the atom's calls. ``shares`` are the atoms' own."""
    overall, totals = (counts.sum(axis=1, keepdims=True) + 1e-9) / counts.sum(), counts.sum(axis=0)

    def likelihood(strength: float) -> float:  # Dirichlet-multinomial
        each = gammaln(counts + strength * overall) - gammaln(strength * overall)
        return float(each.sum() + (gammaln(strength) - gammaln(totals + strength)).sum())

    mix = counts + max(_STRENGTHS, key=likelihood) * overall
    for _ in range(20):  # so that the kinds keep their overall shares
        mix /= mix.sum(axis=0)
        mix *= overall / (mix @ shares)[:, None]
    return np.asarray(mix / mix.sum(axis=0))


def group_means(values: Array, group: Array, groups: int) -> Array:
    """Of those that are known. Groups differ only by what chance does not explain."""
    known = ~np.isnan(values) & (group >= 0)
    if not known.any():
        return np.full(groups, np.nanmean(values) if np.isfinite(values).any() else np.nan)
    values, group = values[known], group[known]
    mean, sizes = values.mean(), np.bincount(group, minlength=groups)
    offsets = np.bincount(group, values - mean, groups) / sizes.clip(1)
    within = (values - mean - offsets[group]).var() + 1e-12
    between = max((sizes @ offsets**2 - within * np.count_nonzero(sizes)) / len(values), 0)
    return np.asarray(mean + offsets * between * sizes / (between * sizes + within))
