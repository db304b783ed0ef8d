"""From a log of calls to an evaluated plan."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...._language import tr
from ..._arrays import Array
from ..._checks import require_choice, require_number
from ..._errors import Cancelled, HypercubeError, InputError
from ..._limits import ATOMS, UNITS
from ..._notes import Note, Notes
from ..._progress import Progress, part, silent
from ...geo._atom_points import as_stated
from ...geo._demand import field_weights
from ...geo._earth import crs_of
from ...geo._grids import build_atoms
from ...geo._ids import listed
from ...geo._layer import Layer
from ...geo._opening import open_layer
from ...geo._places import Places, read_places
from ...geo._travel import Timer, Travel
from ...queueing.simulation._run import PRECISION
from .._evaluate import evaluate_study
from .._fleet import unit_counts
from .._plan import Plan
from .._ranks import run_card_table
from .._solving import solve_study
from .._study import Settings
from ._backtest import backtest, split_time
from ._columns import Columns, columns_of
from ._findings import note_fit
from ._hours import note_peak, periods_in_use, read_day
from ._log import Log, read_log
from ._study_fit import Ground, fit_study
from ._travel_fit import TRAVEL_FITS

_FEWEST_TO_TEST = 50
_ATOMS_A_STATION, _FEWEST_ATOMS = 8, 100


def fit(
    calls: Any,
    atoms: Any,
    units: Any,
    *,
    atom_id: str | None = None,
    demand: str | None = None,
    unit_id: str | None = None,
    unit_count: str | None = None,
    unit_names: str | None = None,
    columns: Columns | None = None,
    day_first: bool | None = None,
    time_zone: str | None = None,
    periods: str | Sequence[Any] | None = None,
    duty_fields: str | Sequence[str] | None = None,
    travel: Travel | None = None,
    travel_fit: str = "auto",
    learn_dispatch: bool = True,
    fit_share: float = 0.5,
    service_minutes: float = 45.0,
    queue: float = math.inf,
    target_minutes: float = 8.0,
    target_percent: float = 90.0,
    target_of: str = "response",
    standard: str = "own",
    method: str = "auto",
    precision: float = PRECISION,
    seed: int = 0,
    progress: Progress = silent,
    on_note: Callable[[Note], None] | None = None,
) -> Plan:
    """Estimate a plan from a log, and test it. Other arguments are as for `evaluate`.

    Args:
        calls: A layer, CSV or Excel file with a row for each call, or for each unit's response.
        atoms: None makes a grid of hexagons over the calls.
        demand: A field of the atoms, such as population, to lean on where calls are few.
        unit_names: A field that lists what the log calls each station's units.
        day_first, time_zone: For dates such as 01/02/2024, and a name such as "Europe/London".
        periods: The times of day at which periods start, as in "7, 19".
        duty_fields: For each period, a field of the units on duty at each station.
        travel_fit: "scale" the source's times, fit a "curve", choose with "auto", or "none".
        learn_dispatch: Fit run cards and time out of service. Otherwise the closest unit goes.
        fit_share: The backtest fits on this share of the log's time. With 1 there is none. The
            plan itself is fitted on all of it.
        service_minutes: For a log that does not say when units were free again.
    """
    require_choice(tr("The fit of travel"), travel_fit, TRAVEL_FITS)
    require_number(tr("The share of the log to fit on"), fit_share, most=1)
    settings = Settings(
        calls_per_hour=1,
        service_minutes=service_minutes,
        include_travel=True,
        queue=queue,
        queued_from="base",
        target_minutes=target_minutes,
        target_percent=target_percent,
        target_of=target_of,
        standard=standard,
        handling_minutes=0,
        turnout_minutes=0,
        travel_scatter=0,
        service_distribution="exponential",
        service_spread=0.5,
        own_travel=False,
        method=method,
        precision=precision,
        seed=seed,
    )
    notes, (day, order) = Notes(on_note), read_day(periods)
    bases = open_layer(units, tr("units"), notes, UNITS)
    table = open_layer(calls, tr("calls"), notes)
    roles = columns_of(table, columns or Columns(), notes, atom_id)
    if "atom" in roles and (atoms is None or not atom_id):
        raise InputError(
            tr(
                'Layer "{layer}" places its calls by the ids in "{field}". Choose the '
                "neighbourhoods that have those ids, and their id field.",
                layer=table.name,
                field=roles["atom"],
            )
        )
    progress(0.05)
    if atoms is None:
        count = max(_ATOMS_A_STATION * len(bases), _FEWEST_ATOMS)
        atoms, atom_id = build_atoms(calls=table, count=count, notes=notes), "atom_id"
    areas = open_layer(atoms, tr("atoms"), notes, ATOMS)
    places = as_stated(read_places(areas, atom_id, notes), areas, notes)
    stations = read_places(bases, unit_id, notes, near=places)
    if stations.are_polygons:
        raise InputError(
            tr(
                'Layer "{layer}" holds polygons, but a fit needs the points of stations.',
                layer=bases.name,
            )
        )
    on_duty = _on_duty(bases, unit_count, duty_fields, order)
    names = _unit_names(bases, unit_names, stations)
    clock = {"day_first": day_first, "zone": time_zone}
    log = read_log(table, roles, places, names, notes, part(progress, 0.1, 0.2), clock)
    del table
    if len(order) == 1:
        note_peak(log.local[log.firsts], notes)
    in_use = periods_in_use(day, log.local[log.firsts], notes)
    log, day = log.only(in_use[day.period_of(log.local)]), day.only(in_use)
    travel = replace(travel or Travel(), factor=1, power=1)
    timer = Timer.of(travel, places.plane, notes, part(progress, 0.2, 0.4))
    prior = field_weights(areas, demand, notes) if demand else None
    crs = crs_of(areas).to_wkt()
    ground = Ground(
        places,
        stations,
        on_duty[in_use],
        bool(duty_fields),
        day,
        prior,
        travel,
        timer,
        settings,
        crs,
        travel_fit,
        learn_dispatch,
        "atom" not in roles,
    )

    fitted = fit_study(ground, log, notes, part(progress, 0.4, 0.5))
    note_fit(fitted, notes)
    tables, story = _tested(ground, log, fit_share, notes, part(progress, 0.5, 0.75))
    study = replace(fitted.study, notes=np.array(notes.all, object).reshape(-1, 2))
    if study.rules.handicaps is not None:
        tables["run_cards"] = run_card_table(study, notes, depth=6)
    plan = evaluate_study(study, fitted.problems, notes, part(progress, 0.75, 1))
    return replace(plan, layers=plan.layers | tables, story=plan.story + story)


def _tested(
    ground: Ground, log: Log, share: float, notes: Notes, progress: Progress
) -> tuple[dict[str, Any], list[str]]:
    if share == 1:
        return {}, []
    before = (log.local[log.firsts] < split_time(log, share))[log.call]
    earlier, later = log.only(before), log.only(~before)
    if min(len(earlier.firsts), len(later.firsts)) < _FEWEST_TO_TEST:
        notes.warn(
            tr(
                "There is no backtest: it needs {count} calls to fit on, and as many to score on.",
                count=_FEWEST_TO_TEST,
            )
        )
        return {}, []
    try:
        # The calls to score on are far noisier than this.
        rough = replace(ground.settings, precision=max(ground.settings.precision, 0.01))
        study = fit_study(
            ground._replace(settings=rough), earlier, Notes(), part(progress, 0, 0.3)
        ).study
        result = solve_study(study, Notes(), part(progress, 0.3, 1))
    except Cancelled:
        raise
    except HypercubeError as error:
        notes.warn(
            tr("There is no backtest, since the earlier calls give no plan. {error}", error=error)
        )
        return {}, []
    return backtest(study, result, earlier, later, ground.day, notes)


def _on_duty(layer: Layer, field: str | None, fields: Any, order: Array) -> Array:
    names = listed(fields, layer.fields) if fields else [field] * len(order)
    if len(names) != len(order):
        raise InputError(
            tr(
                "Periods: {periods}. Fields of units on duty: {fields}. Name one for each period, "
                "in the same order.",
                periods=len(order),
                fields=len(names),
            )
        )
    return np.array([unit_counts(layer, names[at]) for at in order])


def _unit_names(layer: Layer, field: str | None, stations: Places) -> tuple[Array, Array]:
    if not field:
        return stations.ids, np.arange(len(stations))
    lists = [listed(own, []) for own in layer.column(field)]
    names = np.array([name for own in lists for name in own], object)
    station = np.repeat(np.arange(len(lists)), [len(own) for own in lists])
    twice = np.ones(len(names), bool)
    twice[np.unique(names.astype(str), return_index=True)[1]] = False
    repeats = np.bincount(station[twice], minlength=len(lists)) > 0
    layer.refuse(
        field, repeats, tr("name a unit that is already listed"), tr("List each unit once.")
    )
    return names, station
