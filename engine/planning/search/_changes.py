"""A search's plan beside the one that it was given."""

from dataclasses import replace
from typing import Any

import numpy as np
import shapely
from scipy.optimize import linear_sum_assignment

from ...._language import tr
from ..._notes import Notes, percent
from ..._progress import Progress, silent
from ...geo._earth import minutes_at
from ...geo._travel import Travel, curved
from ...geo._trips import problem_layer
from ...queueing._result import Result
from .._doubts import check_study
from .._evaluate import plan_of
from .._layers import frame
from .._plan import Plan
from .._stations import note_new_sites
from .._study import Study
from .._summary import summarise, summary_changes
from ._given import timer_of
from ._layouts import Board, Layout


def new_plan(given: Plan, study: Study, result: Result, notes: Notes, progress: Progress) -> Plan:
    problems = given.layers["problems"]
    if len(study.stations) > len(given._study.stations):
        earlier = len(notes.all)
        trips = timer_of(study, "", notes).trips(study.stations, study.atoms, silent)
        problems = problem_layer(trips.problems, study.stations, study.atoms, study.crs)
        note_new_sites(study, notes)
        added = np.array(notes.all[earlier:], object).reshape(-1, 2)
        study = replace(study, notes=np.vstack([study.notes.reshape(-1, 2), added]))
    _note_instant_trips(given._study, study, result, notes)
    check_study(study, notes)
    return plan_of(study, result, problems, notes, progress, given)


def _note_instant_trips(given: Study, study: Study, result: Result, notes: Notes) -> None:
    """A search is drawn to a site on an atom's own point, from which its calls take no travel."""
    unit = study.station_of_unit
    sent = result.dispatch.reshape(len(unit), -1, len(study.atoms)).sum(axis=1)
    instant = (study.minutes[unit] == 0) & (unit >= len(given.stations))[:, None]
    # From the middle of a square, the mean right-angle distance is half its side.
    travel = Travel(**study.travel_options)
    within = minutes_at(np.sqrt(shapely.area(study.atoms.shapes)) / 2, travel.speed)
    within = curved(within, travel.factor, travel.power, travel.cruise_minutes)
    missed = float((sent * instant).sum(axis=0) @ within)
    if missed > 0.005 * result.mean_travel:
        notes.warn(
            tr(
                "Some new sites are at an atom's own point, so its calls take no travel. That "
                "puts mean travel about {missed:.2g} minutes too low. Use smaller atoms, or real "
                "sites.",
                missed=missed,
            )
        )


def with_findings(
    plan: Plan,
    before: tuple[Study, Result | None],
    measures: dict[str, tuple[float, float]],
    layers: dict[str, Any],
    story: list[str],
    **summary: Any,
) -> Plan:
    """``measures`` are the search's own, before and after. An overloaded plan has no result."""
    was = {"units": len(before[0].station_of_unit)}
    if before[1] is not None:
        was = summarise(before[0], before[1], silent)
    table = summary_changes(was, plan.summary, measures)
    if before[1] is not None and len(layers["changes"]):
        after = plan.summary
        story = [
            *story,
            tr(
                "Mean response goes from {before:.2f} to {after:.2f} "
                "minutes, and the share within the target from {share_before} to {share_after}.",
                before=was["mean_response_min"],
                after=after["mean_response_min"],
                share_before=percent(was["within_target"]),
                share_after=percent(after["within_target"]),
            ),
        ]
    layers = plan.layers | layers | {"comparison": table}
    return replace(plan, layers=layers, summary=plan.summary | summary, story=story + plan.story)


def site_changes(board: Board, layout: Layout, study: Study) -> dict[str, Any]:
    """``study`` is the layout's. Moves pair leavers with arrivals so that they are shortest."""
    codes, after = np.array(board.rows_of(layout)).T
    old, stations = len(board.codes), study.stations
    before, was = np.zeros_like(after), codes.copy()
    before[:old], was[:old] = board.study.fleet.counts, board.codes
    stayed = np.minimum(before, after) * (was == codes)
    (rows,) = np.nonzero((before > stayed) | (after > stayed))
    words = np.select(
        [before == 0, after == 0, after > before, after < before],
        ["opened", "closed", "more units", "fewer units"],
        "other units",
    )
    changes = {
        "unit_id": stations.ids[rows],
        "site_id": np.array([*map(str, board.sites.places.ids[codes[rows] % board.width])], object),
        "change": words[rows].astype(object),
        "units_before": before[rows],
        "units_after": after[rows],
    }

    every = np.arange(len(codes))
    left, came = every.repeat(before - stayed), every.repeat(after - stayed)
    km = np.hypot(*(stations.xy[left, None] - stations.xy[came]).transpose(2, 0, 1)) / 1000
    alike = was[left, None] // board.width == codes[came] // board.width
    start, end = linear_sum_assignment(np.where(alike, km**2, 1e9))
    start, end = start[alike[start, end]], end[alike[start, end]]
    moves = {"from_id": stations.ids[left[start]], "to_id": stations.ids[came[end]]}
    lines = shapely.linestrings(np.stack([stations.xy[left[start]], stations.xy[came[end]]], 1))
    return {
        "changes": frame(study, stations.shapes[rows], changes),
        "moves": frame(study, lines, moves | {"km": km[start, end]}),
    }
