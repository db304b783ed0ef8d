"""The parameters that say what a response is made of, and what standard it is held to."""

import math
from typing import Any

from ..._language import tr
from .base import Algorithm, Inputs

QUEUES = {
    0: tr("Pass the call on"),
    math.inf: tr("The call waits for the first free unit"),
    "per_unit": tr("The call waits for one unit, in that unit's own queue"),
}
_STANDARDS = {
    "own": tr("The target above"),
    "nfpa_1710": tr("NFPA 1710: travel within 4 minutes for 90% of calls"),
    "nhs_category_1": tr("NHS Category 1: mean response of 7 minutes, and 90% within 15"),
}
_CLOCKS = {"response": tr("The whole response"), "travel": tr("Travel alone")}


def add_queue(to: Algorithm, *, own_queues: bool = True, advanced: bool = False) -> None:
    to.add_choice(
        "QUEUE",
        tr("When all units are busy"),
        {key: label for key, label in QUEUES.items() if own_queues or key != "per_unit"},
        tr("A call that is passed on goes to another service, and counts as missing the target."),
        default=1,
        advanced=advanced,
    )


def add_standard(to: Algorithm) -> None:
    to.add_number(
        "TARGET_MINUTES",
        tr("Response target (minutes)"),
        8,
        tr("The results give the share of calls that are reached within this time."),
    )
    to.add_choice(
        "STANDARD", tr("Standard to meet"), _STANDARDS, tr("A named one replaces the target.")
    )
    to.add_number(
        "TARGET_PERCENT",
        tr("Share of calls that must meet the target (%)"),
        90,
        tr("The results also give this percentile."),
        advanced=True,
    )
    to.add_choice(
        "TARGET_OF",
        tr("The target is for"),
        _CLOCKS,
        tr("The response is call handling, waiting for a free unit, turnout and travel."),
        advanced=True,
    )


def add_parameters(to: Algorithm) -> None:
    add_standard(to)
    to.add_number(
        "HANDLING_MINUTES",
        tr("Call handling (minutes)"),
        0,
        tr("From the call until it is ready for dispatch."),
        advanced=True,
    )
    to.add_number(
        "TURNOUT_MINUTES",
        tr("Turnout (minutes)"),
        0,
        tr("From dispatch until the unit moves. Count it in the time on a call as well."),
        advanced=True,
    )
    to.add_field(
        "TURNOUT_FIELD",
        tr("…or a field of turnout by station (minutes)"),
        "UNITS",
        tr("Calls then go to the free unit that would arrive first."),
        advanced=True,
    )
    to.add_number(
        "TRAVEL_SCATTER",
        tr("Scatter of travel times (%)"),
        0,
        tr(
            "The standard deviation of a trip, as a percentage of its mean. With 0, the same trip "
            "always takes the same time, which makes percentiles look better than they are."
        ),
        most=300,
        advanced=True,
    )


def read_standard(inputs: Inputs) -> dict[str, Any]:
    return {name.lower(): inputs.number(name) for name in ("TARGET_MINUTES", "TARGET_PERCENT")} | {
        "standard": inputs.choice("STANDARD", _STANDARDS),
        "target_of": inputs.choice("TARGET_OF", _CLOCKS),
    }


def read(inputs: Inputs) -> dict[str, Any]:
    delays = {name.lower(): inputs.number(name) for name in ("HANDLING_MINUTES", "TURNOUT_MINUTES")}
    return (
        read_standard(inputs) | delays | {"travel_scatter": inputs.number("TRAVEL_SCATTER") / 100}
    )
