"""The headline figures, as the panel, the maps and the report all give them."""

import math
from typing import Any, NamedTuple

from ..._language import figure, tr
from .themes import within_label

_ERRORS = {
    "mean_response_min": "mean_response_error_min",
    "within_target": "within_target_error",
    "p90_response_min": "percentile_error_min",
    "mean_workload": "workload_error",
    "p_wait": "p_wait_error",
    "p_lost": "p_lost_error",
}
#: A smaller change would be printed as a zero with a sign.
_LEAST_SHARE = 0.0005


class Figure(NamedTuple):
    field: str
    label: str
    value: str
    #: Against the baseline; "" if there is none, or nothing to compare.
    change: str = ""
    #: "better", "worse", "same" or "noise".
    verdict: str = "same"


def minutes(value: float | None, format_spec: str = ".1f") -> str:
    return "-" if value is None else f"{figure(value, format_spec)} {tr('min')}"


def share(value: float | None) -> str:
    """Never 0% or 100% unless it is so."""
    if value is None:
        return "-"
    if 1e-9 < value < 0.0005 or 0.9995 <= value < 1 - 1e-9:
        return "<" + figure(0.001, ".1%") if value < 0.5 else ">" + figure(0.999, ".1%")
    return figure(value, ".1%")


def points(change: float | None) -> str:
    if change is None:
        return "-"
    if abs(change) < _LEAST_SHARE:
        return tr("no change")
    return tr("{change:+.1f} points", change=100 * change)


def headline(summary: dict[str, Any], baseline: dict[str, Any] | None = None) -> list[Figure]:
    labels = {
        "mean_response_min": tr("Mean response"),
        "within_target": within_label(summary),
        "p90_response_min": tr("9 calls in 10 are within"),
        "mean_workload": tr("Units are busy"),
        "p_wait": tr("Calls that wait for a unit"),
        "p_lost": tr("Calls that get no unit"),
    }
    for field in "p_wait", "p_lost":
        if max(summary[field], (baseline or summary)[field]) < 1e-7:
            del labels[field]
    return [
        Figure(
            field,
            label,
            (minutes if field.endswith("_min") else share)(summary[field]),
            *(_change(field, summary, baseline) if baseline else ()),
        )
        for field, label in labels.items()
    ]


def _change(field: str, now: dict[str, Any], was: dict[str, Any]) -> tuple[str, str]:
    if field == "within_target" and within_label(now) != within_label(was):
        return "", "same"
    change, is_time = now[field] - was[field], field.endswith("_min")
    if abs(change) < (0.005 if is_time else _LEAST_SHARE):
        return tr("no change"), "same"
    text = minutes(change, "+.2f") if is_time else points(change)
    noise = math.hypot(now[_ERRORS[field]], was[_ERRORS[field]])
    if field == "mean_workload" and "approximate" not in (now["method"], was["method"]):
        noise /= math.sqrt(now["units"])  # the error is a single unit's
    if abs(change) <= noise:
        return tr("{change} (noise)", change=text), "noise"
    return text, "better" if (change > 0) == (field == "within_target") else "worse"
