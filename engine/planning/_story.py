"""What the results say, in a few plain sentences."""

from typing import Any

from .._notes import counted, percent
from ._study import Study


def tell(study: Study, summary: dict[str, Any], layers: dict[str, Any]) -> list[str]:
    units = layers["units"].dropna(subset=["workload"]).sort_values("workload")
    atoms = layers["atoms"].dropna(subset=["mean_response_min"])
    atoms = atoms[atoms["calls_per_hour"] > 0].sort_values("mean_response_min")
    story = [
        f"With {counted(summary['units'], 'unit')}, {summary['calls_per_hour']:g} calls an hour "
        f"and {summary['service_min']:g} minutes on a call"
        f"{' besides travel' if study.settings.include_travel else ''}, "
        f"help arrives in {summary['mean_response_min']:.1f} minutes on average, and within "
        f"{summary['p90_response_min']:.1f} minutes for 9 answered calls in 10.",
        f"The target of {summary['target_min']:g} minutes is met for "
        f"{percent(summary['within_target'])} of all calls.",
        f"If the closest unit were always free, travel would average {summary['closest_min']:.1f} "
        f"minutes. It averages {summary['mean_travel_min']:.1f}, because another unit has to "
        f"answer {percent(summary['out_of_district'])} of calls.",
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
    return story
