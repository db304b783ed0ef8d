"""What a plan takes for granted, briefly enough to print under a map."""

from ...._language import tr
from ..._notes import counted
from .._plan import Plan


def assumptions(plan: Plan) -> list[str]:
    study, summary = plan._study, plan.summary
    settings, minutes = study.settings, summary["service_min"]
    lines = [
        tr(
            "{units}, and a steady {calls:.4g} calls an hour.",
            units=counted(summary["units"], "unit"),
            calls=summary["calls_per_hour"],
        ),
        tr("A call takes {minutes:.3g} minutes, besides travel to it.", minutes=minutes)
        if settings.include_travel
        else tr("A call takes {minutes:.3g} minutes, travel included.", minutes=minutes),
        tr("Travel: {source}.", source=summary["travel_source"]),
        tr("The closest free unit goes.")
        if study.rules.send_closest
        else tr("Units are sent by the plan's own rules, not only by distance."),
        tr("If all are busy, the call waits.")
        if settings.queue
        else tr("If all are busy, the call is passed on."),
    ]
    turnout = float(study.fleet.turnout[study.station_of_unit].mean())
    if settings.handling_minutes or turnout:
        lines.append(
            tr(
                "Call handling takes {handling:.2g} minutes, and turnout {turnout:.2g}.",
                handling=settings.handling_minutes,
                turnout=turnout,
            )
        )
    else:
        lines.append(tr("Call handling and turnout are not counted."))
    if study.periods is not None:
        lines.append(
            tr(
                "That is the average of {count} periods of the day, each solved apart.",
                count=len(study.periods.names),
            )
        )
    if study.fleet.own_work_rates.any():
        lines.append(tr("Workloads include other work, and time out of service."))
    if study.transport is not None:
        lines.append(tr("Trips to hospital are added."))
    return [*lines, accuracy(plan)]


def accuracy(plan: Plan) -> str:
    error = plan.summary["mean_response_error_min"]
    return {
        "exact": tr("The model is solved exactly."),
        "simulate": tr("Simulated: the mean is good to {error:.2g} minutes.", error=error),
        "approximate": tr("Approximate: the mean may be {error:.2g} minutes off.", error=error),
    }[plan.summary["method"]]
