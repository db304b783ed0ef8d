"""What the results say, in a few plain sentences."""

import math
from typing import Any

from .._notes import counted, percent
from ._standards import Standard
from ._study import Study

_MOST_TYPES_TOLD = 8


def tell(study: Study, summary: dict[str, Any], layers: dict[str, Any]) -> list[str]:
    units = layers["units"].dropna(subset=["workload"]).sort_values("workload")
    atoms = layers["atoms"].dropna(subset=["mean_response_min"])
    atoms = atoms[atoms["calls_per_hour"] > 0].sort_values("mean_response_min")
    added = ["travel"] * study.settings.include_travel + ["the hospital"] * bool(study.transport)
    besides = " and ".join(added)
    story = [
        f"With {counted(summary['units'], 'unit')}, {summary['calls_per_hour']:g} calls an hour "
        f"and {summary['service_min']:.4g} minutes on a call"
        f"{' besides ' + besides if besides else ''}, "
        f"help arrives in {summary['mean_response_min']:.1f} minutes on average, and within "
        f"{summary['p90_response_min']:.1f} minutes for 9 answered calls in 10.",
        _standard(study.settings.target, summary),
        _against_closest(study, summary),
        *map(_call_type, layers["call_types"].to_dict("records")[:_MOST_TYPES_TOLD]),
    ]
    workload = f"Units are busy {percent(summary['mean_workload'])} of the time"
    if summary["workload_gap"] > 0.005:
        ids, shares = units["unit_id"].tolist(), units["workload"].tolist()
        workload += (
            f', from {percent(shares[0])} at "{ids[0]}" to {percent(shares[-1])} at "{ids[-1]}"'
        )
    story.append(workload + ".")
    if study.settings.queue:
        story.append(f"{percent(summary['p_wait']).capitalize()} of calls wait for a free unit.")
    if summary["p_lost"] > 1e-7 or not study.settings.queue:
        story.append(
            f"{percent(summary['p_lost']).capitalize()} of calls get none of these units. They "
            "miss the target, and are not in the average times."
        )
    story.append(
        f'The slowest response is to "{atoms["atom_id"].iloc[-1]}": '
        f"{atoms['mean_response_min'].iloc[-1]:.1f} minutes on average."
    )
    return [*story, _method(summary)]


def _against_closest(study: Study, summary: dict[str, Any]) -> str:
    closest, mean = (f"{summary[name]:.1f}" for name in ("closest_min", "mean_travel_min"))
    others, types = percent(summary["out_of_district"]), study.types
    any_unit = types.eligible.all() and types.need_stations.all() and not types.preferred.any()
    if study.rules.send_closest and any_unit:
        return (
            f"If the closest unit were always free, travel would average {closest} minutes. It "
            f"averages {mean}, because another unit has to answer {others} of calls."
        )
    return (
        f"If the closest unit always went, travel would average {closest} minutes. It averages "
        f"{mean}, and {others} of calls get a unit other than their first choice."
    )


def _call_type(row: dict[str, Any]) -> str:
    name = f'"{row["call_type"]}" calls'
    if math.isnan(row["mean_response_min"]):
        return f"No {name} {'are answered' if row['calls_per_hour'] else 'arise'}."
    text = (
        f"For {name}, help arrives in {row['mean_response_min']:.1f} minutes on average, and "
        f"{percent(row['within_target'])} meet their target of {row['target_min']:g}."
    )
    if not math.isnan(row["last_arrival_min"]):
        text += f" The last unit arrives in {row['last_arrival_min']:.1f}."
    if row["p_short"] > 1e-7:
        text += f" {percent(row['p_short']).capitalize()} get too few units."
    return text


def _standard(target: Standard, summary: dict[str, Any]) -> str:
    what = "Travel is" if target.of == "travel" else "Help arrives"
    name = target.name or f"The target of {target.percent:g}%"
    if target.mean_minutes is not None:
        name += f", which also asks for a mean of {target.mean_minutes:g} minutes,"
    outcome = {"yes": "is met", "no": "is missed"}.get(
        summary["meets_standard"], "may or may not be met"
    )
    return (
        f"{what} within {target.minutes:g} minutes for {percent(summary['within_target'])} of all "
        f"calls, where a drive-time map would claim {percent(summary['free_within_target'])}. "
        f"{name} {outcome}."
    )


def _method(summary: dict[str, Any]) -> str:
    if summary["method"] == "exact":
        return "These figures are the model's exact solution."
    errors = (
        f"{summary['mean_travel_error_min']:.2g} minutes on mean travel, "
        f"{summary['mean_response_error_min']:.2g} on mean response, and "
        f"{summary['workload_error'] * 100:.2g} points on a workload"
    )
    if summary["method"] == "approximate":
        return f"These figures are approximate, and may be off by {errors}."
    return (
        f"These figures come from simulating {summary['simulated_calls']:,} calls, because "
        f"{summary['method_reason']}. With 95% confidence, they are within {errors}."
    )
