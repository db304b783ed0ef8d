"""What the results say, in a few plain sentences."""

import math
from typing import Any

from ..._language import figure, tr
from .._notes import counted, joined, percent
from ._standards import Standard
from ._study import Study

_MOST_TYPES_TOLD = 8


def tell(study: Study, summary: dict[str, Any], layers: dict[str, Any]) -> list[str]:
    units = layers["units"].dropna(subset=["workload"]).sort_values("workload")
    atoms = layers["atoms"].dropna(subset=["mean_response_min"])
    atoms = atoms[atoms["calls_per_hour"] > 0].sort_values("mean_response_min")
    added = [tr("travel")] * study.settings.include_travel
    added += [tr("the hospital")] * bool(study.transport)
    service = tr("{service_min:.4g} minutes on a call", service_min=summary["service_min"])
    if added:
        service = tr("{service} besides {names}", service=service, names=joined(added))
    story = [
        tr(
            "With {units}, {calls_per_hour:.4g} calls an hour and {service}, help arrives in "
            "{mean_response_min:.1f} minutes on average, and within {p90_response_min:.1f} "
            "minutes for 9 answered calls in 10.",
            units=counted(summary["units"], "unit"),
            calls_per_hour=summary["calls_per_hour"],
            service=service,
            mean_response_min=summary["mean_response_min"],
            p90_response_min=summary["p90_response_min"],
        ),
        _standard(study.settings.target, summary),
        _against_closest(study, summary),
        *map(_call_type, layers["call_types"].to_dict("records")[:_MOST_TYPES_TOLD]),
    ]
    story += map(_period, layers["periods"].to_dict("records") if "periods" in layers else [])
    mean = percent(summary["mean_workload"])
    if summary["workload_gap"] > 0.005:
        ends = units.iloc[[0, -1]]
        (idlest, busiest), (low, high) = ends["unit_id"].tolist(), ends["workload"]
        story.append(
            tr(
                'Units are busy {mean} of the time, from {low} at "{idlest}" to {high} at '
                '"{busiest}".',
                mean=mean,
                low=percent(low),
                idlest=idlest,
                high=percent(high),
                busiest=busiest,
            )
        )
    else:
        story.append(tr("Units are busy {mean} of the time.", mean=mean))
    if study.settings.queue:
        story.append(
            tr(
                "{p_wait} of calls wait for a free unit.",
                p_wait=percent(summary["p_wait"]).capitalize(),
            )
        )
    if summary["p_lost"] > 1e-7 or not study.settings.queue:
        story.append(
            tr(
                "{p_lost} of calls get none of these units. They miss the target, and are not in "
                "the average times.",
                p_lost=percent(summary["p_lost"]).capitalize(),
            )
        )
    story.append(
        tr(
            'The slowest response is to "{atom}": {minutes:.1f} minutes on average.',
            atom=atoms["atom_id"].iloc[-1],
            minutes=atoms["mean_response_min"].iloc[-1],
        )
    )
    return [*story, _method(summary)]


def _against_closest(study: Study, summary: dict[str, Any]) -> str:
    closest, mean = (figure(summary[name], ".1f") for name in ("closest_min", "mean_travel_min"))
    others, types = percent(summary["out_of_district"]), study.types
    any_unit = types.eligible.all() and types.need_stations.all() and not types.preferred.any()
    if study.rules.send_closest and any_unit:
        return tr(
            "If the closest unit were always free, travel would average {closest} minutes. It "
            "averages {mean}, because another unit has to answer {others} of calls.",
            closest=closest,
            mean=mean,
            others=others,
        )
    return tr(
        "If the closest unit always went, travel would average {closest} minutes. It averages "
        "{mean}, and {others} of calls get a unit other than their first choice.",
        closest=closest,
        mean=mean,
        others=others,
    )


def _period(row: dict[str, Any]) -> str:
    return tr(
        "{period}: with {units} and {calls:.3g} calls an hour, help arrives in {minutes:.1f} "
        "minutes on average, and {share} meet the target.",
        period=row["period"],
        units=counted(row["units"], "unit"),
        calls=row["calls_per_hour"],
        minutes=row["mean_response_min"],
        share=percent(row["within_target"]),
    )


def _call_type(row: dict[str, Any]) -> str:
    name = row["call_type"]
    if math.isnan(row["mean_response_min"]):
        if row["calls_per_hour"]:
            return tr('No "{name}" calls are answered.', name=name)
        return tr('No "{name}" calls arise.', name=name)
    text = tr(
        'For "{name}" calls, help arrives in {mean_response_min:.1f} minutes on average, and '
        "{share} meet their target of {target_min:g}.",
        name=name,
        mean_response_min=row["mean_response_min"],
        share=percent(row["within_target"]),
        target_min=row["target_min"],
    )
    if not math.isnan(row["last_arrival_min"]):
        text += " " + tr(
            "The last unit arrives in {last_arrival_min:.1f}.",
            last_arrival_min=row["last_arrival_min"],
        )
    if row["p_short"] > 1e-7:
        text += " " + tr("{share} get too few units.", share=percent(row["p_short"]).capitalize())
    return text


def _standard(target: Standard, summary: dict[str, Any]) -> str:
    what = tr("Travel is") if target.of == "travel" else tr("Help arrives")
    name = target.name or tr("The target of {percent:g}%", percent=target.percent)
    if target.mean_minutes is not None:
        name = tr(
            "{name}, which also asks for a mean of {mean_minutes:g} minutes,",
            name=name,
            mean_minutes=target.mean_minutes,
        )
    outcome = {
        "yes": tr("{name} is met.", name=name),
        "no": tr("{name} is missed.", name=name),
    }.get(summary["meets_standard"], tr("{name} may or may not be met.", name=name))
    return tr(
        "{what} within {minutes:g} minutes for {within_target} of all calls, where a drive-time "
        "map would claim {free_within_target}. {outcome}",
        what=what,
        minutes=target.minutes,
        within_target=percent(summary["within_target"]),
        free_within_target=percent(summary["free_within_target"]),
        outcome=outcome,
    )


def _method(summary: dict[str, Any]) -> str:
    if summary["method"] == "exact":
        return tr("These figures are the model's exact solution.")
    errors = tr(
        "{mean_travel_error_min:.2g} minutes on mean travel, {mean_response_error_min:.2g} on "
        "mean response, and {workload_error:.2g} points on a workload",
        mean_travel_error_min=summary["mean_travel_error_min"],
        mean_response_error_min=summary["mean_response_error_min"],
        workload_error=summary["workload_error"] * 100,
    )
    if summary["method"] == "approximate":
        return tr("These figures are approximate, and may be off by {errors}.", errors=errors)
    return tr(
        "These figures come from simulating {simulated_calls:,} calls, because {method_reason}. "
        "With 95% confidence, they are within {errors}.",
        simulated_calls=summary["simulated_calls"],
        method_reason=summary["method_reason"],
        errors=errors,
    )
