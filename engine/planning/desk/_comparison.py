"""The differences between two plans. Each change is the other plan's figure less the first's."""

from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy.optimize import linear_sum_assignment

from ...._language import tr
from ..._arrays import Array
from ..._errors import InputError
from ..._notes import Note, Notes, counted, percent
from ...geo._earth import WGS84, metres_between, reproject
from ...geo._ids import positions
from .._plan import Plan
from .._summary import summary_changes
from ..search._sites import SAME_SITE_METRES

GAINS, LOSES, NOISE, SAME = "gains", "loses", "within noise", "no change"
#: Three seconds, and a twentieth of a point. A smaller change is none to a planner.
_LEAST_MINUTES, _LEAST_SHARE = 0.05, 0.0005
#: A change of this share in the calls that get no unit outweighs any in the time of the rest.
_LOST_SHARE = 0.01


class Comparison(NamedTuple):
    #: atoms, units, moves and summary.
    layers: dict[str, Any]
    notes: list[Note]
    story: list[str]


def compare(plan: Plan, other: Plan, notes: Notes) -> Comparison:
    same_target = _note_settings(plan, other, notes)
    atoms = _atoms(plan, other, same_target, notes)
    summary = summary_changes(plan.summary, other.summary)
    if not same_target:
        summary.loc[summary["measure"] == "within_target", ["change", "change_error"]] = np.nan
    layers = {"atoms": atoms, "units": _units(plan, other), "moves": moves_between(plan, other)}
    return Comparison(layers | {"summary": summary}, notes.all, _story(atoms, summary))


def _note_settings(plan: Plan, other: Plan, notes: Notes) -> bool:
    was, now = plan.summary, other.summary
    for name, field in (
        (tr("Calls per hour"), "calls_per_hour"),
        (tr("Travel"), "travel_source"),
    ):
        if was[field] != now[field]:
            notes.warn(
                tr(
                    "The plans differ in more than their units. {setting}: {before}, and then "
                    "{after}.",
                    setting=name,
                    before=was[field],
                    after=now[field],
                )
            )
    first, second = (vars(own._study.settings) for own in (plan, other))
    unrelated = "calls_per_hour", "method", "precision", "seed", "standard"
    if names := [
        n for n in first if first[n] != second[n] and n not in unrelated and "target" not in n
    ]:
        notes.warn(tr("The plans also differ in these settings: {names}.", names=", ".join(names)))
    if "approximate" in (was["method"], now["method"]):
        notes.warn(tr("An approximate plan puts travel too low. Evaluate both with Auto."))
    if abs(now["p_lost"] - was["p_lost"]) > _LOST_SHARE / 10:
        notes.warn(
            tr(
                "The share of calls that get no unit goes from {before} to {after}. Mean times "
                "leave those calls out, so judge by the share within the target.",
                before=percent(was["p_lost"]),
                after=percent(now["p_lost"]),
            )
        )
    same = all(was[name] == now[name] for name in ("target_min", "target_of"))
    if not same:
        notes.warn(
            tr("The plans have different targets, so the shares within them are not compared.")
        )
    return same


def _atoms(plan: Plan, other: Plan, same_target: bool, notes: Notes) -> Any:
    first, second = plan._study.atoms, other._study.atoms
    match = positions(second.ids, first.ids)
    (kept,) = np.nonzero(match >= 0)
    match = match[kept]
    apart = metres_between(first.lonlat[match], second.lonlat[kept])
    reach = np.maximum(np.sqrt(shapely.area(first.shapes[match])), 100)
    if not len(kept) or np.mean(apart > reach) > 0.5:
        raise InputError(
            tr(
                'The plans do not have the same atoms: the ids of "{first}" (such as '
                '"{first_id}") do not name the same places in "{second}" (such as "{second_id}"). '
                "Evaluate both with one layer and one id field.",
                first=first.name,
                first_id=first.ids[0],
                second=second.name,
                second_id=second.ids[0],
            )
        )
    same = apart <= reach
    kept, match = kept[same], match[same]
    if left := len(first) + len(second) - 2 * len(kept):
        notes.warn(
            tr("Left out {atoms} that only one of the plans has.", atoms=counted(left, "atom"))
        )
    was, now = (
        own.layers["atoms"].iloc[rows].reset_index(drop=True)
        for own, rows in ((plan, match), (other, kept))
    )
    columns = {name: now[name] for name in ("atom_id", "calls_per_hour")}
    columns |= {"district_before": was["district"], "district_after": now["district"]}
    for field in (
        "mean_response_min",
        "mean_travel_min",
        "p90_response_min",
        "within_target",
        "p_lost",
    ):
        columns |= _changed(field, was[field], now[field])
    if not same_target:
        columns["within_target_change"] *= np.nan
    error = np.hypot(was["mean_response_error_min"], now["mean_response_error_min"])
    lost = columns["p_lost_change"]
    lost_noise = 5 * np.hypot(plan.summary["p_lost_error"], other.summary["p_lost_error"])
    outcome = np.where(
        np.abs(lost) > max(_LOST_SHARE, lost_noise),
        np.where(lost > 0, LOSES, GAINS),
        _outcomes(columns["mean_response_change_min"], error, _LEAST_MINUTES, (GAINS, LOSES)),
    )
    columns |= {"mean_response_error_min": error, "outcome": outcome.astype(object)}
    return gpd.GeoDataFrame(columns, geometry=now.geometry)


def rough_changes(before: Any, after: Any) -> tuple[list[float], list[str]]:
    """For estimated mean responses, which have no error to go by: each change and its outcome."""
    change = np.array(after, float) - np.array(before, float)
    return change.tolist(), _outcomes(change, 0, _LEAST_MINUTES, (GAINS, LOSES)).tolist()


def _changed(field: str, was: Any, now: Any) -> dict[str, Any]:
    name = field.removesuffix("_min")
    unit = field[len(name) :]
    return {
        f"{name}_before{unit}": was,
        f"{name}_after{unit}": now,
        f"{name}_change{unit}": now - was,
    }


def _outcomes(change: Any, error: Any, least: float, words: tuple[str, str]) -> Array:
    size = np.nan_to_num(np.abs(change))
    tests = [(size > 0) & (size <= error) & (error > least / 10), size < least, change < 0]
    return np.select(tests, [NOISE, SAME, words[0]], words[1])


def _units(plan: Plan, other: Plan) -> Any:
    """A row for each station of the other plan, and then for each that only the first has."""
    was, now = (own.layers["units"].reset_index(drop=True) for own in (plan, other))
    match = positions(now["unit_id"], plan._study.stations.ids)
    gone = np.setdiff1d(np.arange(len(was)), match)
    shapes = [*now.geometry, *was.to_crs(now.crs).geometry.iloc[gone]]
    ids = (
        other._study.stations.plus(plan._study.stations.only(gone)).ids
        if len(gone)
        else now["unit_id"]
    )
    if ids.dtype == object:
        ids = np.array([str(own) for own in ids], object)
    was = was.reindex([*match, *gone]).reset_index(drop=True)
    now = now.reindex(range(len(was)))
    before, after = (own["unit_count"].fillna(0).astype(np.int64) for own in (was, now))
    columns = {"unit_id": ids, "units_before": before, "units_after": after}
    for field in "workload", "dispatch_share", "mean_travel_min":
        columns |= _changed(field, was[field], now[field])
    error = np.hypot(was["workload_error"], now["workload_error"])
    outcome = np.select(
        [(before == 0) & (after > 0), (before > 0) & (after == 0)],
        ["opened", "closed"],
        _outcomes(columns["workload_change"], error, _LEAST_SHARE, ("less busy", "busier")),
    )
    columns |= {"workload_error": error, "outcome": outcome.astype(object)}
    return gpd.GeoDataFrame(columns, geometry=shapes, crs=other.layers["units"].crs)


def moves_between(plan: Plan, other: Plan) -> Any:
    """Units that leave a site are paired with those that arrive: by id, and then the shortest."""
    start, end = (
        own._study.stations.only(
            np.arange(len(own._study.stations)).repeat(own._study.fleet.counts)
        )
        for own in (plan, other)
    )
    starts = shapely.get_coordinates(reproject(shapely.points(start.lonlat), WGS84, end.plane))
    km = np.hypot(*(starts[:, None] - end.xy).transpose(2, 0, 1)) / 1000
    moved = km > SAME_SITE_METRES / 1000
    renamed = start.ids.astype(str)[:, None] != end.ids.astype(str)
    left, came = linear_sum_assignment(moved * (1e8 + 1e7 * renamed + km**2))
    left, came = left[moved[left, came]], came[moved[left, came]]
    lines = shapely.linestrings(np.stack([start.lonlat[left], end.lonlat[came]], axis=1))
    columns = {"from_id": start.ids[left], "to_id": end.ids[came], "km": km[left, came]}
    crs = other._study.crs
    return gpd.GeoDataFrame(columns, geometry=reproject(lines, WGS84, crs), crs=crs)


def _story(atoms: Any, summary: Any) -> list[str]:
    rows = summary.set_index("measure")
    response, within = rows.loc["mean_response_min"], rows.loc["within_target"]
    story = [
        tr(
            "Mean response goes from {before:.2f} to {after:.2f} minutes.",
            before=response["before"],
            after=response["after"],
        )
    ]
    if 0 < abs(response["change"]) <= response["change_error"]:
        story.append(tr("That change is within the noise of the method, so it may not be real."))
    if not pd.isna(within["change"]):
        story.append(
            tr(
                "The share of calls within the target goes from {before:.1%} to {after:.1%}.",
                before=within["before"],
                after=within["after"],
            )
        )
    calls = atoms["calls_per_hour"] / atoms["calls_per_hour"].sum()
    change = atoms["mean_response_change_min"].where(calls > 0)
    for outcome, sign in (GAINS, -1), (LOSES, 1), (NOISE, 0):
        own = atoms["outcome"] == outcome
        count, share = counted(int(own.sum()), "atom"), percent(calls[own].sum())
        if own.any():
            story.append(
                {
                    GAINS: tr(
                        "Better off: {atoms}, with {share} of the calls.", atoms=count, share=share
                    ),
                    LOSES: tr(
                        "Worse off: {atoms}, with {share} of the calls.", atoms=count, share=share
                    ),
                    NOISE: tr(
                        "Within the noise: {atoms}, with {share} of the calls.",
                        atoms=count,
                        share=share,
                    ),
                }[outcome]
            )
        if (size := (sign * change)[own]).max() >= _LEAST_MINUTES:
            story[-1] += " " + tr(
                'The largest change is {minutes:+.1f} minutes, at "{atom}".',
                minutes=change[size.idxmax()],
                atom=atoms["atom_id"][size.idxmax()],
            )
    return story
