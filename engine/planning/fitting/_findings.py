"""What a fit has to say of its estimates."""

import numpy as np

from ...._language import tr
from ..._notes import Notes, percent
from ._study_fit import Fitted
from ._travel_fit import FLATTEST


def note_fit(fitted: Fitted, notes: Notes) -> None:
    travel, habits = fitted.travel, fitted.habits
    if travel.trips:
        notes.info(
            tr(
                "From {trips:,} trips, travel takes {factor:.3g} times the source's minutes to "
                "the power {power:.3g}, with a scatter of {scatter:.0%}.",
                trips=travel.trips,
                factor=travel.factor,
                power=travel.power,
                scatter=travel.scatter,
            )
        )
        if travel.power <= FLATTEST + 0.001:
            notes.warn(
                tr(
                    "Real travel follows the source's times only loosely, so the effect of moving "
                    "a station is rough. Units may often answer from elsewhere, or the roads may "
                    "lack streets."
                )
            )
    else:
        notes.warn(tr("The log has too few times of arrival, so travel is not fitted."))
    if habits is not None:
        notes.info(
            tr(
                "{closest} of dispatches passed over a closer unit that was not on a call. The "
                "fitted run cards leave {card} unexplained.",
                closest=percent(habits.past_closest).capitalize(),
                card=percent(habits.past_card),
            )
        )
    if habits is not None and habits.out.any():
        notes.warn(
            tr(
                "Units are taken to be out of service for {share} of their time between calls, "
                "and workloads include that. It stands for every reason to pass over a free unit, "
                "so check it against your rosters.",
                share=percent(float(np.average(habits.out, weights=fitted.study.fleet.counts))),
            )
        )
