"""New first-due districts and a new order of backup."""

import math
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ...._language import tr
from ..._arrays import Array, group_rows
from ..._checks import require_choice, require_number
from ..._errors import InputError
from ..._notes import Note, Notes, counted, percent
from ..._progress import Progress, part, silent
from ...geo._areas import cover, land_of, merged
from ...geo._opening import open_layer
from ...geo._places import read_places
from ...queueing._mixture import Mixture
from ...queueing._policy import least_travel, policy_obstacle
from ...queueing._result import Result
from .._layers import frame
from .._plan import Plan
from .._ranks import run_card_table, station_ranks
from .._solving import solve_study
from .._study import Study
from ._changes import new_plan, with_findings
from ._contiguity import Ground, compactness
from ._given import light, open_plan, refuse_models
from ._offsets import Districting, Point, points_for
from ._running import BUDGET_MINUTES, check_effort, running

OBJECTIVES = ("balance", "travel")
_ROUNDS = 3
#: By objective: the share of straight-line distance in the order of stations, and what a tidy
#: boundary is worth as a share of the mean travel. Cutting travel gains too little to afford them.
_SHAPING = {"balance": (0.2, 0.3), "travel": (0.0, 0.0)}
#: The other points of the trade-off, as multiples of the allowance.
_OTHER_ALLOWANCES = (0, 1 / 3, 2 / 3, 2)


def redraw_districts(
    plan: Any,
    *,
    objective: str = "balance",
    allowance: float = 0.03,
    locked: Any = None,
    seed: int = 0,
    budget_minutes: float = BUDGET_MINUTES,
    executor: Executor | None = None,
    progress: Progress = silent,
    on_note: Callable[[Note], None] | None = None,
) -> Plan:
    """Redraw the districts and the backup order of a `Plan`, or of its file.

    Args:
        objective: "balance" the workloads, or cut "travel".
        allowance: The share by which mean travel may grow, for the sake of balance.
        locked: Points or polygons. The atoms at them, or half under them, keep their station.
        seed, budget_minutes, executor, progress: As for `locate`.
    """
    require_choice(tr("The objective"), objective, OBJECTIVES)
    require_number(tr("The allowance of extra travel"), allowance, zero=True, most=1)
    check_effort(seed, budget_minutes)
    notes = Notes(on_note)
    given, study = open_plan(plan, notes)
    _refuse(study)
    before = solve_study(study, Notes(), part(progress, 0, 0.1))
    problem, was = _problem(study, before, objective, locked, notes)

    aim = allowance if objective == "balance" else None
    others = [None, *(own * (allowance or 0.03) for own in (1, *_OTHER_ALLOWANCES))]
    jobs = [(aim, _ROUNDS, seed), *((own, 1, seed) for own in others if own != aim)]
    task = replace(problem, study=light(study))
    with running(executor, before.dispatch.size, budget_minutes, part(progress, 0.1, 1)) as runner:
        found = runner.map(points_for, [(task, *job) for job in jobs], 0, 0.85)
        runner.report(notes)
        points = [own for some in found for own in some or [] if math.isfinite(own.travel)]
        best = _best(problem, points, aim)
        drawn, now, schedule = study, was, None
        if best is not None:
            keys, schedule = problem.keys(best.offsets), problem.schedule
            drawn = replace(problem.study_of(keys), notes=study.notes)
            now = np.where(was >= 0, keys.argmin(axis=0), -1)
        after = solve_study(drawn, notes, part(runner.progress, 0.85, 0.9), schedule)
        made = new_plan(given, drawn, after, notes, part(runner.progress, 0.9, 0.95))
        least, policy = _policy(after, part(runner.progress, 0.95, 1), notes)

    if split := problem.ground.split_districts(now):
        why = (
            tr("as in the given plan")
            if best is None
            else tr("because of locked atoms or missing routes")
        )
        notes.warn(
            tr("1 district is in pieces, {why}.", why=why)
            if split == 1
            else tr("{split:,} districts are in pieces, {why}.", split=split, why=why)
        )
    layers = {
        "changes": _changes(given, made, study),
        "curve": _trade_off(problem.given, points, best),
        "run_cards": run_card_table(drawn, notes),
    }
    measures = {
        "compactness": (_compactness(study, was), _compactness(study, now)),
        "split_districts": (problem.ground.split_districts(was), split),
    }
    story = [_story(problem.given, best, len(layers["changes"]), aim), *policy]
    return with_findings(made, (study, before), measures, layers, story, least_travel_min=least)


def _refuse(study: Study) -> None:
    rules, types = study.rules, study.types
    alike = types.eligible.all() and types.need_stations.all() and not types.preferred.any()
    models = {
        tr("patrol beats"): study.beats,
        tr("random or centre-of-mass dispatch rule"): rules.rule not in ("closest", "mcm"),
        tr("limit on backup from beyond a district or run card"): rules.listed_only,
        tr("weights for overlapping districts"): rules.weighted,
        tr("types of call that take particular units"): not alike,
    }
    way_out = tr("Evaluate it without that, or each kind of unit on its own, and try again.")
    refuse_models(tr("A search for districts"), models, way_out)


def _problem(
    study: Study, before: Result, objective: str, locked: Any, notes: Notes
) -> tuple[Districting, Array]:
    """Also returns each atom's present base."""
    rules, minutes = study.rules, study.minutes + study.fleet.turnout[:, None]
    anyone = replace(study, rules=replace(rules, backup_units=None))
    may = np.isfinite(station_ranks(anyone, 0, Notes())) & ~rules.last_resort[:, None]
    (stations,) = may.any(axis=1).nonzero()
    if not len(stations):
        raise InputError(tr("Every unit of the plan is of last resort, so none has a district."))
    first, own = group_rows(minutes[stations])
    base = np.full(len(minutes), -1)
    base[stations], stations = own, stations[first]
    minutes, reached = np.where(may, minutes, np.inf)[stations], may.any(axis=0)
    ground = Ground(study.atoms, reached, study.demand, notes)

    ranks = station_ranks(study, 0, Notes())
    ranks = np.array([ranks[base == own].min(axis=0) for own in range(len(stations))])
    was = np.where(ranks == ranks.min(axis=0), minutes, np.inf).argmin(axis=0)
    was, pinned = np.where(reached, was, -1), np.full(len(reached), -1)
    # A station keeps the atom that it stands in, if it is the closest there.
    tree = shapely.STRtree(land_of(study.atoms))
    own, atom = tree.query(study.stations.shapes[stations], predicate="intersects")
    closest = reached[atom] & (minutes.argmin(axis=0)[atom] == own)
    own, once = np.unique(own[closest], return_index=True)
    pinned[atom[closest][once]] = own
    if locked is not None:
        kept = _locked_atoms(study, locked, notes)
        pinned = ground.linked(np.where(kept, was, pinned), was)
    if rules.cards is not None or rules.owners is not None:
        notes.info(tr("New districts and run cards replace the plan's own, if they are better."))
    straight, tidiness = _SHAPING[objective]
    unset = Point(np.zeros(len(stations)), 0, np.zeros(0), 0)
    problem = Districting(
        study=study,
        ground=ground,
        base=base,
        minutes=_rounded_off(minutes, study.stations.xy[stations], study.atoms.xy, straight),
        tidiness=tidiness * before.mean_travel,
        pinned=pinned,
        given=unset,
        schedule=before._schedule,
    )
    given = problem.point(unset.offsets, before)
    return replace(problem, given=given._replace(travel=max(given.travel, 1e-9))), was


def _rounded_off(minutes: Array, stations: Array, atoms: Array, share: float) -> Array:
    """With a little of the straight-line distance mixed in.

    On a grid of streets, or beyond a bridge, two stations' times differ by the same amount over a
    wide area, all of which would otherwise change hands at once.
    """
    metres = np.hypot(*(stations[:, None] - atoms).transpose(2, 0, 1))
    reached = np.isfinite(minutes)
    pace = minutes[reached].sum() / max(metres[reached].sum(), 1e-9)
    return (1 - share) * minutes + share * pace * metres


def _locked_atoms(study: Study, source: Any, notes: Notes) -> Array:
    layer = open_layer(source, tr("locked areas"), notes)
    places = read_places(layer, None, notes, near=study.atoms)
    if places.are_polygons:
        hits = cover(places.shapes, study.atoms)
        locked, used = hits.sum(axis=0) >= 0.5, hits.any(axis=1)
        used &= (hits[:, locked] > 0).any(axis=1)
    else:
        point, atom = shapely.STRtree(land_of(study.atoms)).query(places.shapes, "intersects")
        locked, used = np.isin(range(len(study.atoms)), atom), np.isin(range(len(places)), point)
    if not used.all():
        fault = layer.describe(None, ~used, tr("lock no atom"))
        notes.warn(
            tr("{fault} A point must be in one, and a polygon must cover half of one.", fault=fault)
        )
    notes.info(
        tr("{atoms} locked: each keeps its station.", atoms=counted(int(locked.sum()), "atom"))
    )
    return locked


def _best(problem: Districting, points: list[Point], allowance: float | None) -> Point | None:
    """None if nothing is better than the given plan."""
    given = problem.given
    limit = 1 + (allowance or 0)
    within = [own for own in points if own.travel <= given.travel * limit]
    # With partial backup, travel could otherwise be cut by losing calls.
    within = [own for own in within if own.p_lost <= given.p_lost * (limit + 0.02) + 1e-4]
    if allowance is not None:
        within = [own for own in within if own.gap < given.gap]
    best = min(within, key=lambda own: problem.merit(own, allowance), default=None)
    gains = (
        best is not None and problem.merit(best, allowance) < problem.merit(given, allowance) - 1e-7
    )
    return best if gains else None


def _policy(result: Result, progress: Progress, notes: Notes) -> tuple[float, list[str]]:
    if (
        cannot := tr("it has several periods")
        if isinstance(result, Mixture)
        else policy_obstacle(result.system)
    ):
        notes.info(
            tr("The best possible dispatcher is not worked out, since {cannot}.", cannot=cannot)
        )
        return math.nan, []
    least = least_travel(result.system, progress)
    above = max(result.mean_travel / max(least, 1e-300) - 1, 0)
    return least, [
        tr(
            "The best possible dispatcher, who weighs which units are busy at each call, would "
            "make travel average {least:.2f} minutes. This plan is {above:.1%} above that.",
            least=least,
            above=above,
        )
    ]


def _changes(given: Plan, made: Plan, study: Study) -> Any:
    before, after = (
        own.layers["atoms"]["district"].reset_index(drop=True) for own in (given, made)
    )
    changed = (before != after).fillna(False).to_numpy(bool) & after.notna().to_numpy()
    columns = {
        "atom_id": study.atoms.ids[changed],
        "district_before": before[changed].to_numpy(study.stations.ids.dtype),
        "district_after": after[changed].to_numpy(study.stations.ids.dtype),
    }
    return frame(study, study.atoms.shapes[changed], columns)


def _trade_off(given: Point, points: list[Point], best: Point | None) -> Any:
    """The given plan, the chosen one, and those than which no other is better in both ways."""
    rows, least = [("given", given)], math.inf
    for point in sorted(
        {id(own): own for own in points}.values(), key=lambda own: (own.travel, own.gap)
    ):
        if point is best or point.gap < least - 1e-6:
            rows.append(("chosen" if point is best else "other", point))
        least = min(least, point.gap)
    return pd.DataFrame(
        {
            "plan": [name for name, _ in rows],
            "mean_travel_min": [own.travel for _, own in rows],
            "extra_travel": [own.travel / given.travel - 1 for _, own in rows],
            "workload_gap": [own.gap for _, own in rows],
        }
    )


def _compactness(study: Study, owner: Array) -> float:
    land = land_of(study.atoms)
    return compactness(np.array([merged(land[owner == own]) for own in set(owner) - {-1}], object))


def _story(given: Point, best: Point | None, changed: int, allowance: float | None) -> str:
    if best is None:
        what = (
            tr("cut travel")
            if allowance is None
            else tr("balance workloads better within the allowance")
        )
        return tr(
            "No districts in one piece were found that {what}, so the plan is unchanged.", what=what
        )
    extra = best.travel / given.travel - 1
    share = percent(abs(extra))
    cost = (
        tr("{share} more travel", share=share)
        if extra > 0
        else tr("{share} less travel", share=share)
    )
    return tr(
        "This plan changes the district of {atoms}, and the order of backup. The gap between the "
        "busiest and the least busy unit goes from {gap:.1f} to {new_gap:.1f} points, for {cost}.",
        atoms=counted(changed, "atom"),
        gap=100 * given.gap,
        new_gap=100 * best.gap,
        cost=cost,
    )
