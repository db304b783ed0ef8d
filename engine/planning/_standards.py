"""Response standards, and whether a plan meets one."""

from typing import Any, NamedTuple

from ..._language import tr
from .._arrays import Array
from .._progress import Progress, part
from ..queueing._measures import AreaMeasures
from ..queueing._result import Result


class Standard(NamedTuple):
    name: str
    #: "response" or "travel".
    of: str
    minutes: float
    percent: float
    mean_minutes: float | None = None

    def __str__(self) -> str:
        minutes, percent = self.minutes, self.percent
        if self.of == "travel":
            return tr(
                "travel within {minutes:g} minutes for {percent:g}% of calls",
                minutes=minutes,
                percent=percent,
            )
        return tr(
            "response within {minutes:g} minutes for {percent:g}% of calls",
            minutes=minutes,
            percent=percent,
        )


PRESETS = {
    "nfpa_1710": Standard("NFPA 1710", "travel", 4.0, 90.0),
    "nhs_category_1": Standard(tr("NHS Category 1"), "response", 15.0, 90.0, 7.0),
}
CHOICES = ("own", *PRESETS)


def percentiles(calls: Result | AreaMeasures, standard: Standard, progress: Progress) -> Any:
    """The 90th percentile of response, and the standard's own percentile."""
    p90 = calls.percentile(90, progress=part(progress, 0, 0.5))
    if (standard.percent, standard.of) == (90, "response"):
        return p90, p90
    return p90, calls.percentile(standard.percent, standard.of, progress=part(progress, 0.5, 1))


def time_fields(
    areas: AreaMeasures, free: AreaMeasures, standard: Standard, target: Any, progress: Progress
) -> dict[str, Array]:
    """What every layer of areas says. ``target`` is minutes, or minutes for each atom."""
    p90, percentile = percentiles(areas, standard, progress)
    return {
        "mean_travel_min": areas.mean_travel,
        "mean_response_min": areas.mean_response,
        "p90_response_min": p90,
        "percentile_min": percentile,
        "within_target": areas.within(target, standard.of),
        "free_mean_response_min": free.mean_response,
        "free_within_target": free.within(target, standard.of),
        "out_of_district": areas.out_of_district,
    }


def verdict(standard: Standard, result: Result) -> str:
    """Either "yes", "no", or "too close to tell" within the method's error."""
    spare = result.within(standard.minutes, standard.of) - standard.percent / 100
    margins = [(spare, result.error.within(standard.minutes, standard.of))]
    if standard.mean_minutes is not None:
        margins.append((standard.mean_minutes - result.mean_response, result.error.mean_response))
    if any(margin < -error for margin, error in margins):
        return "no"
    return "yes" if all(margin > error for margin, error in margins) else "too close to tell"
