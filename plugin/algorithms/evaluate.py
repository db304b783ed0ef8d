"""hypercube:evaluate"""

import math
from typing import Any

from qgis.core import QgsProcessingException

from ..._language import tr
from .. import compat
from ..features import Copied
from . import dispatch_rules, kinds_of_work, method, response_times, table_forms, travel_source
from .base import Inputs
from .plan_output import PlanAlgorithm

_FIELDS = {"ATOMS": ("ATOM_ID", "DEMAND"), "UNITS": ("UNIT_ID", "UNIT_COUNT", "TURNOUT_FIELD")}
_STARTS = {"base": tr("Its station"), "scene": tr("The scene of its last call")}
_DISTRIBUTIONS = {
    "exponential": tr("Exponential"),
    "lognormal": tr("Lognormal"),
    "gamma": tr("Gamma"),
    "fixed": tr("All the same"),
}

_HELP = tr(
    "<p>A drive-time map assumes that the closest unit is free. This predicts what happens when it "
    "often is not: how busy each unit is, who really answers where, and how long each "
    "neighbourhood waits.</p> <p>Choose the neighbourhoods (called <i>atoms</i>), the stations and "
    "the roads. Then type how many calls arrive, and how long one keeps a unit busy.</p> "
    "<h3>Results</h3> <p>One GeoPackage, the <i>plan</i>, which loads as a group of styled layers. "
    "The log ends with what the results say. <i>Workload</i> is the share of time that a unit is "
    "busy. Its <i>district</i> is where it is sent first. <i>Response</i> is waiting plus travel, "
    "and any call handling and turnout that you set under Advanced.</p> <h3>Assumptions</h3> "
    "<p>Calls arrive at random at a steady rate, and each gets the closest free unit. So evaluate "
    "the busy and the quiet hours separately. Under Advanced you can add districts, run cards, "
    "types of call and of unit, and hospitals.</p>"
)


class Evaluate(PlanAlgorithm):
    def name(self) -> str:
        return "evaluate"

    def displayName(self) -> str:
        return tr("Evaluate a deployment")

    def shortDescription(self) -> str:
        return tr("Predicts workloads and response times when the closest unit may be busy.")

    def shortHelpString(self) -> str:
        return (_HELP + travel_source.HELP).replace("\n", " ")

    def tags(self) -> list[str]:
        return ["ambulance", "fire", "police", "response time", "workload", "queue", "coverage"]

    def initAlgorithm(self, config: Any = None) -> None:
        self._add_demand()
        self._add_fleet()
        for group in (
            response_times,
            dispatch_rules,
            kinds_of_work,
            travel_source,
            method,
            table_forms,
        ):
            group.add_parameters(self)
        self.add_plan_outputs()

    def _add_demand(self) -> None:
        self.add_layer(
            "ATOMS",
            tr("Neighbourhoods (atoms)"),
            [compat.POLYGONS, compat.POINTS],
            tr("Small areas where calls arise, such as census tracts or grid cells, in any CRS."),
        )
        self.add_field(
            "ATOM_ID", tr("Neighbourhood id field"), "ATOMS", tr("Else the feature id is used.")
        )
        self.add_field(
            "DEMAND",
            tr("Spread calls by this field"),
            "ATOMS",
            tr("A count such as population or last year's calls. Only the proportions matter."),
        )
        self.add_layer(
            "INCIDENTS",
            tr("…or as these past incidents"),
            [compat.POINTS],
            tr("A point for each past call. They are counted in each neighbourhood."),
            optional=True,
        )
        self.add_number(
            "CALLS_PER_HOUR",
            tr("Calls in the whole area (per hour)"),
            None,
            tr(
                "For the hours that you are planning. A year's calls divided by 8,760 is the "
                "average."
            ),
        )

    def _add_fleet(self) -> None:
        self.add_layer(
            "UNITS",
            tr("Stations (units)"),
            [compat.POINTS, compat.POLYGONS, compat.TABLES],
            tr("Points where free units wait, or the beat polygons that they patrol."),
        )
        self.add_field(
            "UNIT_ID", tr("Station id field"), "UNITS", tr("Else the feature id is used.")
        )
        self.add_field(
            "UNIT_COUNT",
            tr("Field of units at each station"),
            "UNITS",
            tr("Else each station has one."),
        )
        self.add_number(
            "SERVICE_MINUTES",
            tr("Time on a call, besides travel to it (minutes)"),
            45,
            tr(
                "On average, from arriving until free again at the station: at the scene, at the "
                "hospital and driving back."
            ),
        )
        response_times.add_queue(self)
        self.add_switch(
            "INCLUDE_TRAVEL",
            tr("Add travel to the time on a call"),
            True,
            tr("Turn this off if your time on a call already includes the drive to it."),
            advanced=True,
        )
        self.add_switch(
            "OWN_TRAVEL",
            tr("Add each trip's own travel, not the unit's average"),
            False,
            tr("This is truer when many calls wait, and takes longer to run."),
            advanced=True,
        )
        self.add_number(
            "QUEUE_PLACES",
            tr("Most calls that can wait at once"),
            None,
            tr("Further calls are passed on. If not set, there is no limit."),
            whole=True,
            optional=True,
            advanced=True,
        )
        self.add_choice(
            "QUEUED_FROM",
            tr("A unit goes to a waiting call from"),
            _STARTS,
            tr(
                "The scene suits police, who clear there. The station suits units that restock "
                "first."
            ),
            advanced=True,
        )
        self.add_choice(
            "SERVICE_DISTRIBUTION",
            tr("Times on a call are"),
            _DISTRIBUTIONS,
            tr("Real ones usually vary less than exponential ones, which shortens waits."),
            advanced=True,
        )
        self.add_number(
            "SERVICE_SPREAD",
            tr("Spread of lognormal or gamma times (%)"),
            50,
            tr("Their standard deviation, as a percentage of their mean."),
            most=300,
            advanced=True,
        )

    def perform(self, inputs: Inputs) -> dict[str, Any]:
        path = self.destination(inputs)
        options: dict[str, Any] = {
            name.lower(): inputs.text(name) for names in _FIELDS.values() for name in names
        }
        options |= response_times.read(inputs) | method.read(inputs) | _service(inputs)
        groups = dispatch_rules.read(inputs), kinds_of_work.read(inputs)
        atoms, units = _features(inputs, "ATOMS"), _features(inputs, "UNITS")
        incidents = inputs.features("INCIDENTS") if inputs.given("INCIDENTS") else None
        places = [name for name in ("ATOMS", "UNITS", "HOSPITALS") if inputs.given(name)]
        travel = travel_source.read(inputs, places)

        def make(progress: Any, on_note: Any) -> Any:
            from ...engine.planning import evaluate

            return evaluate(
                atoms.layer(),
                units.layer(),
                incidents=incidents and incidents.layer(),
                travel=travel(),
                progress=progress,
                on_note=on_note,
                **options | groups[0]() | groups[1](),
            )

        return self.write_plan(inputs, path, make)


def _features(inputs: Inputs, layer: str) -> Copied:
    # The call types may name any field of the atoms.
    if layer == "ATOMS" and inputs.given("CALL_TYPES") and (whole := inputs.whole(layer)):
        return whole
    names = *_FIELDS[layer], *dispatch_rules.FIELDS[layer], *kinds_of_work.FIELDS[layer]
    return inputs.features(layer, *map(inputs.text, names), "point_lon", "point_lat")


def _service(inputs: Inputs) -> dict[str, Any]:
    queue, places = (
        inputs.choice("QUEUE", response_times.QUEUES),
        inputs.optional_number("QUEUE_PLACES"),
    )
    if queue == "per_unit" and places is not None:
        raise QgsProcessingException(
            tr(
                'A unit\'s own queue has no limit. Clear "Most calls that can wait at once", or '
                "let calls wait for the first free unit."
            )
        )
    if queue == 0:
        inputs.warn_if_changed(tr("no call waits"), "QUEUE_PLACES", "QUEUED_FROM")
    distribution = inputs.choice("SERVICE_DISTRIBUTION", _DISTRIBUTIONS)
    if distribution not in ("lognormal", "gamma"):
        inputs.warn_if_changed(tr("times on a call are not lognormal or gamma"), "SERVICE_SPREAD")
    return {
        "calls_per_hour": inputs.number("CALLS_PER_HOUR"),
        "service_minutes": inputs.number("SERVICE_MINUTES"),
        "include_travel": inputs.switch("INCLUDE_TRAVEL"),
        "queue": places if queue == math.inf and places is not None else queue,
        "queued_from": inputs.choice("QUEUED_FROM", _STARTS),
        "own_travel": inputs.switch("OWN_TRAVEL"),
        "service_distribution": distribution,
        "service_spread": inputs.number("SERVICE_SPREAD") / 100,
    }
