"""The standard that a fleet has to meet."""

import math
from typing import NamedTuple

import numpy as np

from ...._language import tr
from ..._checks import require_number
from ..._errors import InputError
from ..._notes import joined, percent
from ...queueing._result import Result
from ...queueing._timing import arrives
from .._standards import Standard
from .._study import Study
from ._goals import Goal
from ._layouts import Board


class Requirements(NamedTuple):
    #: A share of all calls within a time, and a percentile of the answered calls' response.
    within: Standard | None
    percentile: Standard | None
    mean_minutes: float | None
    workload: float | None

    def margin(self, result: Result | None) -> float:
        """How well the tightest is met beyond the method's error. Below 0, it is not."""
        if result is None:
            return -1.0
        margins, error = [], result.error
        if own := self.within:
            share = result.within(own.minutes, own.of) - error.within(own.minutes, own.of)
            margins.append(share - own.percent / 100)
        if own := self.percentile:
            minutes = result.percentile(own.percent) + error.percentile(own.percent)
            margins.append(1 - minutes / own.minutes)
        if self.mean_minutes:
            margins.append(1 - (result.mean_response + error.mean_response) / self.mean_minutes)
        if self.workload:
            margins.append(self.workload - float((result.workload + error.workload).max()))
        return min(margins)

    def goals(self, study: Study) -> list[Goal]:
        """What sites are chosen for. A ceiling alone would be met best with all units together."""
        aims = [("within", own) for own in (self.within, self.percentile) if own]
        if self.mean_minutes or not aims:
            aims.append(("mean", study.settings.target))
        ceiling = self.workload or math.inf
        return [Goal(name, own, 2 * own.minutes, len(study.atoms), ceiling) for name, own in aims]

    def __str__(self) -> str:
        parts = []
        if own := self.within:
            parts.append(str(own))
        if own := self.percentile:
            parts.append(
                tr(
                    "{percent:g}% of answered calls within {minutes:g} minutes",
                    percent=own.percent,
                    minutes=own.minutes,
                )
            )
        if self.mean_minutes:
            parts.append(
                tr(
                    "a mean response within {mean_minutes:g} minutes",
                    mean_minutes=self.mean_minutes,
                )
            )
        if self.workload:
            parts.append(
                tr("no unit busy over {workload:g}% of the time", workload=100 * self.workload)
            )
        return joined(parts)

    def require_possible(self, board: Board) -> None:
        """With a free unit at every site, each call would get the quickest that there is."""
        settings, sites, calls = board.study.settings, board.sites, board.study.demand
        minutes = np.where(sites.room[:, None] > 0, sites.minutes, np.inf)
        before, reached = settings.handling_minutes + sites.turnout[:, None], np.isfinite(minutes)
        answered, best = calls @ reached.any(axis=0), None
        for own, over in (self.within, 1), (self.percentile, answered):
            if own:
                spare = own.minutes + 1e-9 - before * (own.of == "response")
                in_time = arrives(spare, minutes.clip(max=1e9), settings.travel_scatter)
                if (share := in_time.max(axis=0) @ calls / over) <= own.percent / 100:
                    best = tr(
                        "only {share} of calls would be within {minutes:g} minutes",
                        share=percent(share),
                        minutes=own.minutes,
                    )
        mean = np.nan_to_num((minutes + before).min(axis=0), posinf=0) @ calls / answered
        if self.mean_minutes and mean >= self.mean_minutes:
            best = tr("the mean response would be {mean:.1f} minutes", mean=mean)
        if best:
            raise InputError(
                tr(
                    "No number of units at these sites can give {self}. Even with a free unit at "
                    "every site, {best}. Add candidate sites, or ease the standard.",
                    self=self,
                    best=best,
                )
            )


def read_requirements(
    study: Study,
    target_minutes: float | None,
    target_percent: float | None,
    percentile: float,
    percentile_minutes: float | None,
    mean_minutes: float | None,
    workload: float | None,
) -> Requirements:
    """With none given, the plan's own standard."""
    for name, value, most in (
        (tr("The target"), target_minutes, math.inf),
        (tr("The target's percentage of calls"), target_percent, 99.99),
        (tr("The percentile"), percentile, 99.99),
        (tr("The percentile's limit"), percentile_minutes, math.inf),
        (tr("The limit on the mean response"), mean_minutes, math.inf),
        (tr("The workload ceiling"), workload, 1),
    ):
        if value is not None:
            require_number(name, value, most=most)
    own, within = study.settings.target, None
    if target_minutes or target_percent:
        within = Standard("", own.of, target_minutes or own.minutes, target_percent or own.percent)
    elif not (percentile_minutes or mean_minutes or workload):
        within, mean_minutes = own, own.mean_minutes
    tail = Standard("", "response", percentile_minutes, percentile) if percentile_minutes else None
    return Requirements(within, tail, mean_minutes, workload)
