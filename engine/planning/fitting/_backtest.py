"""A plan that was fitted on the earlier calls, scored on the later, beside two baselines."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ...._language import tr
from ..._arrays import Array
from ..._notes import Notes, percent
from ...queueing._result import Result
from .._layers import by_station
from .._study import Study
from ._hours import DAY, Day, covered, date_of
from ._log import Log

_RIVALS = ("model", "closest", "repeated")
#: The model is said to be off where a time is wrong by more than this share.
_OFF = 0.1


class Figures(NamedTuple):
    #: Stations by atoms, summing to 1.
    dispatch: Array
    #: By station, on calls alone.
    workload: Array
    times: dict[str, float]
    curve: Array


def split_time(log: Log, share: float) -> float:
    """On the local clock; at midnight if there are days enough, so that both have whole days."""
    start, end = np.quantile(log.local, [0.001, 0.999])
    time = start + share * (end - start)
    return float(round(time / DAY) * DAY if min(time - start, end - time) > 1.5 * DAY else time)


def backtest(
    study: Study, result: Result, earlier: Log, later: Log, day: Day, notes: Notes
) -> tuple[dict[str, Any], list[str]]:
    """The tables, and what they say. ``study`` is fitted on the ``earlier`` calls alone."""
    waited = (later.on_scene - later.received)[later.firsts]
    longest = (
        np.nanquantile(waited, 0.98) if np.isfinite(waited).any() else study.settings.target.minutes
    )
    minutes = np.linspace(0, longest, 41)
    seen, past = (_observed(study, own, day, minutes) for own in (later, earlier))
    rivals = _predicted(study, result, minutes), _closest(study, earlier, past, minutes), past
    every = dict(zip(("observed", *_RIVALS), (seen, *rivals), strict=True))
    named = bool((later.station >= 0).all())

    def misplaced(own: Figures, axis: int | tuple[()]) -> float:
        return (
            float(np.abs((own.dispatch - seen.dispatch).sum(axis=axis)).sum() / 2)
            if named
            else np.nan
        )

    rows = {
        "wrong_unit": [misplaced(own, 1) for own in every.values()],
        "wrong_unit_or_atom": [misplaced(own, ()) for own in every.values()],
        "workload_error": [_mean(np.abs(own.workload - seen.workload)) for own in every.values()],
        **{name: [own.times[name] for own in every.values()] for name in seen.times},
    }
    scores = pd.DataFrame.from_dict(rows, "index", columns=list(every)).dropna(subset=["observed"])
    units = {"unit_id": study.stations.ids}
    units |= {f"share_{name}": own.dispatch.sum(axis=1) for name, own in every.items()}
    units |= {f"workload_{name}": own.workload for name, own in every.items()}
    tables = {
        "backtest": scores.rename_axis("measure").reset_index(),
        "backtest_units": pd.DataFrame(units)[: len(study.stations) * named],
        "backtest_curve": pd.DataFrame(
            {"minutes": minutes} | {name: own.curve for name, own in every.items()}
        ),
    }
    story = [
        tr(
            "Backtest: fitted on the {earlier:,} calls before {date}, and scored on the {later:,} "
            "from then on.",
            earlier=len(earlier.firsts),
            later=len(later.firsts),
            date=date_of(later.local.min() // 60 * 60),
        )
    ]
    story += _of_units(scores, tables["backtest_units"], len(later.call), notes) if named else []
    return tables, story + _of_times(scores, notes)


def _mean(values: Array) -> float:
    return float(np.nanmean(values)) if np.isfinite(values).any() else np.nan


def _observed(study: Study, log: Log, day: Day, minutes: Array) -> Figures:
    firsts, count = log.firsts, len(study.stations)
    hours = day.hours_in(covered(log.local[firsts], Notes()))
    dispatch, workload = np.zeros(study.minutes.shape), np.full(count, np.nan)
    if (log.station >= 0).all():
        np.add.at(dispatch, (log.station, log.atom), 1 / len(log.call))
        duty = hours @ (np.ones((1, count)) if study.periods is None else study.periods.duty)
        busy = np.bincount(
            log.station, np.where(np.isnan(log.busy), _mean(log.busy), log.busy), count
        )
        workload = np.where(
            study.fleet.counts > 0, busy / (60 * duty * study.fleet.counts).clip(1e-9), np.nan
        )
    response = (log.on_scene - log.received)[firsts]
    response = np.sort(response[~np.isnan(response)])
    times = {
        "calls_per_hour": len(firsts) / hours.sum(),
        "mean_travel_min": _mean(log.travel[firsts]),
        "mean_response_min": _mean(response),
        "p90_response_min": float(np.quantile(response, 0.9)) if len(response) else np.nan,
    }
    curve = (
        np.searchsorted(response, minutes, "right") / len(response)
        if len(response)
        else minutes * np.nan
    )
    return Figures(dispatch, workload, times, curve)


def _predicted(study: Study, result: Result, minutes: Array) -> Figures:
    by_unit = result.dispatch.reshape(len(result.dispatch), -1, len(study.atoms)).sum(axis=1)
    dispatch = np.zeros(study.minutes.shape)
    np.add.at(dispatch, study.station_of_unit, by_unit)
    times = {
        "calls_per_hour": study.settings.calls_per_hour,
        "mean_travel_min": result.mean_travel,
        "mean_response_min": result.mean_response,
        "p90_response_min": result.percentile(90),
    }
    curve = np.array([result.within(own) for own in minutes]) / (1 - result.p_lost)
    return Figures(dispatch, by_station(study, result.workload - result.own_workload), times, curve)


def _closest(study: Study, log: Log, past: Figures, minutes: Array) -> Figures:
    """The earlier calls again, each answered from its closest station in the fitted time."""
    counts, firsts = study.fleet.counts, log.firsts
    travel = np.where(counts[:, None] > 0, study.minutes, np.inf)
    station = travel.argmin(axis=0)
    dispatch = np.zeros(travel.shape)
    np.add.at(dispatch, (station[log.atom], log.atom), 1 / len(log.call))
    workload = (
        dispatch.sum(axis=1)
        * np.nansum(past.workload * counts)
        / np.where(counts > 0, counts, np.nan)
    )
    trips = travel.min(axis=0)[log.atom[firsts]]
    response = np.sort(
        (trips + study.settings.handling_minutes + study.fleet.turnout[station[log.atom[firsts]]])[
            np.isfinite(trips)
        ]
    )
    times = {
        "calls_per_hour": past.times["calls_per_hour"],
        "mean_travel_min": float(trips[np.isfinite(trips)].mean()),
        "mean_response_min": float(response.mean()),
        "p90_response_min": float(np.quantile(response, 0.9)),
    }
    return Figures(
        dispatch, workload, times, np.searchsorted(response, minutes, "right") / len(response)
    )


def _of_units(scores: Any, units: Any, dispatches: int, notes: Notes) -> list[str]:
    wrong, predicted = scores.loc["wrong_unit"], units["share_model"]
    noise = np.sqrt(predicted * (1 - predicted) / dispatches)
    story = [
        tr(
            "The model puts {model:.1%} of dispatches on the wrong station, against {closest:.1%} "
            "for always the closest unit, and {repeated:.1%} for the earlier period repeated. "
            "Chance alone would give about {chance:.1%}.",
            model=wrong["model"],
            closest=wrong["closest"],
            repeated=wrong["repeated"],
            chance=noise.sum() / np.sqrt(2 * np.pi),
        )
    ]
    if wrong["model"] > wrong["closest"] + 0.01:
        notes.warn(
            tr(
                "The fitted run cards predict who goes worse than the closest unit does. Use a "
                "longer log, or do not learn the dispatching."
            )
        )
    off = (units["share_observed"] - predicted).abs()
    for _, row in units.loc[off[off > np.maximum(4 * noise, 0.003)].nlargest(3).index].iterrows():
        story.append(
            tr(
                'It is off at "{station}", which had {observed} of dispatches, not {model}.',
                station=units["unit_id"][row.name],
                observed=percent(row["share_observed"]),
                model=percent(row["share_model"]),
            )
        )
    return story


def _of_times(scores: Any, notes: Notes) -> list[str]:
    story = []
    for name, label in (
        ("calls_per_hour", tr("Calls per hour")),
        ("mean_travel_min", tr("Mean travel (minutes)")),
        ("mean_response_min", tr("Mean response (minutes)")),
        ("p90_response_min", tr("90th percentile of response (minutes)")),
    ):
        if name in scores.index:
            model, observed = scores.loc[name, ["model", "observed"]]
            story.append(
                tr(
                    "{measure}: predicted {model:.3g}, observed {observed:.3g}.",
                    measure=label,
                    model=model,
                    observed=observed,
                )
            )
            if abs(model - observed) > _OFF * observed:
                notes.warn(
                    tr("The backtest is off by over {share:.0%} here.", share=_OFF)
                    + " "
                    + story[-1]
                )
    return story
