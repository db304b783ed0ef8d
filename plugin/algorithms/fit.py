"""hypercube:fit"""

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ..._language import tr
from .. import compat
from . import method, response_times, table_forms, travel_source
from .base import Inputs
from .plan_output import PlanAlgorithm

_COLUMNS = {
    "call_id": tr("Column: call id"),
    "unit": tr("Column: unit sent"),
    "call_type": tr("Column: type of call"),
    "atom": tr("Column: neighbourhood id, if there are no coordinates"),
    "date": tr("Column: date, if the times have none"),
    "received": tr("Column: time received"),
    "dispatched": tr("Column: time dispatched"),
    "en_route": tr("Column: time en route"),
    "on_scene": tr("Column: time on scene"),
    "available": tr("Column: time available again"),
}
_ORDERS = {None: tr("As the dates show"), True: tr("Day first"), False: tr("Month first")}
_TRAVEL_FITS = {
    "auto": tr("Auto"),
    "scale": tr("Scale the source's times"),
    "curve": tr("Fit a curve: short trips are slower"),
    "none": tr("Leave them as they are"),
}
_HELP = tr(
    "<p>Makes a plan from an export of your dispatch system. It estimates where and how often "
    "calls arise, how long each step takes, and who is really sent.</p> <p>The log may be a layer, "
    "a CSV file or an Excel file, with a row for each call or for each unit's response. Its "
    "columns are guessed, and the guesses are listed. Correct any under Advanced.</p> "
    "<h3>Backtest</h3> <p>A second fit uses only the earlier calls, and is scored on the later "
    "ones. The results say where it is off.</p>"
)


class Fit(PlanAlgorithm):
    def name(self) -> str:
        return "fit"

    def displayName(self) -> str:
        return tr("Fit a plan to past calls")

    def shortDescription(self) -> str:
        return tr("Estimates a plan from a log of calls, and tests it on the later ones.")

    def shortHelpString(self) -> str:
        return _HELP + travel_source.HELP

    def tags(self) -> list[str]:
        return ["cad", "log", "calibrate", "backtest", "validate", "incidents"]

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer(
            "CALLS",
            tr("Log of calls"),
            [compat.TABLES],
            tr("With times, and points, coordinates or the ids of neighbourhoods."),
        )
        self.add_layer(
            "ATOMS",
            tr("Neighbourhoods (atoms)"),
            [compat.POLYGONS, compat.POINTS],
            tr("With none, a grid of hexagons is made over the calls."),
            optional=True,
        )
        self.add_field(
            "ATOM_ID", tr("Neighbourhood id field"), "ATOMS", tr("Else the feature id is used.")
        )
        self.add_layer(
            "UNITS",
            tr("Stations (units)"),
            [compat.TABLES],
            tr("Points, or a table with columns of coordinates."),
        )
        self.add_field(
            "UNIT_ID", tr("Station id field"), "UNITS", tr("The log's units are matched to it.")
        )
        self.add_field(
            "UNIT_COUNT",
            tr("Field of units at each station"),
            "UNITS",
            tr("Else each station has one."),
        )
        self.add_field(
            "UNIT_NAMES",
            tr("Field of what the log calls its units"),
            "UNITS",
            tr('Such as "M1, M7", if that is not its id.'),
        )
        self.add_text(
            "PERIODS",
            tr("Periods of the day start at"),
            tr('Such as "7, 19". Each gets its own demand, speeds and units on duty.'),
        )
        response_times.add_standard(self)
        travel_source.add_parameters(self)
        self._add_advanced()
        for group in method, table_forms:
            group.add_parameters(self)
        self.add_plan_outputs()
        self.add_plot(tr("Predicted against observed, in the backtest."))
        for name, label in (
            ("WRONG_UNIT", tr("Backtest: share of dispatches on the wrong station")),
            ("TRAVEL_ERROR", tr("Backtest: error in mean travel (0.1 is 10% too long)")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def _add_advanced(self) -> None:
        for role, label in _COLUMNS.items():
            help = tr('If not set, it is guessed. Type "-" if there is none.')
            self.add_text(f"{role.upper()}_COLUMN", label, help, advanced=True)
        self.add_choice(
            "DATE_ORDER",
            tr("Order of dates"),
            _ORDERS,
            tr("For dates such as 01/02/2024."),
            advanced=True,
        )
        self.add_text(
            "TIME_ZONE",
            tr("Time zone"),
            tr(
                "Such as America/Edmonton. It allows for changes of the clocks, and turns UTC into "
                "local time."
            ),
            advanced=True,
        )
        self.add_field(
            "DEMAND",
            tr("Where calls are few, lean on this field"),
            "ATOMS",
            tr("Such as population. The default is the neighbours' calls."),
            advanced=True,
        )
        self.add_text(
            "DUTY_FIELDS",
            tr("Fields of the units on duty in each period"),
            tr("Their names, with commas between, in the order of the periods."),
            advanced=True,
        )
        self.add_choice(
            "TRAVEL_FIT",
            tr("Fit travel times"),
            _TRAVEL_FITS,
            tr("Auto takes the curve if it is clearly better."),
            advanced=True,
        )
        self.add_switch(
            "LEARN_DISPATCH",
            tr("Learn the run cards, and time out of service"),
            True,
            tr("Otherwise the closest free unit goes."),
            advanced=True,
        )
        self.add_number(
            "FIT_PERCENT",
            tr("Backtest: share of the log's time to fit on (%)"),
            50,
            tr("With 100 there is no backtest. The plan itself is fitted on the whole log."),
            most=100,
            advanced=True,
        )
        self.add_number(
            "SERVICE_MINUTES",
            tr("Time on a call, besides travel to it (minutes)"),
            45,
            tr("Only for a log that does not say when units were free again."),
            advanced=True,
        )
        response_times.add_queue(self, own_queues=False, advanced=True)

    def perform(self, inputs: Inputs) -> dict[str, Any]:
        path, plot = self.destination(inputs), self.plot_path(inputs)
        texts = (
            "ATOM_ID",
            "DEMAND",
            "UNIT_ID",
            "UNIT_COUNT",
            "UNIT_NAMES",
            "PERIODS",
            "DUTY_FIELDS",
            "TIME_ZONE",
        )
        options: dict[str, Any] = {name.lower(): inputs.text(name) for name in texts}
        options |= method.read(inputs) | response_times.read_standard(inputs)
        options |= {
            "day_first": inputs.choice("DATE_ORDER", _ORDERS),
            "travel_fit": inputs.choice("TRAVEL_FIT", _TRAVEL_FITS),
            "learn_dispatch": inputs.switch("LEARN_DISPATCH"),
            "fit_share": inputs.number("FIT_PERCENT") / 100,
            "service_minutes": inputs.number("SERVICE_MINUTES"),
            "queue": inputs.choice("QUEUE", response_times.QUEUES),
        }
        columns = {role: inputs.text(f"{role.upper()}_COLUMN") for role in _COLUMNS}
        layers = [inputs.whole(name) for name in ("CALLS", "ATOMS", "UNITS")]
        travel = travel_source.read(
            inputs, ["ATOMS" if inputs.given("ATOMS") else "CALLS", "UNITS"]
        )
        scores: dict[str, Any] = {"WRONG_UNIT": None, "TRAVEL_ERROR": None}

        def make(progress: Any, on_note: Any) -> Any:
            from ...engine.planning import Columns, fit

            calls, atoms, units = (own and own.layer() for own in layers)
            plan = fit(
                calls,
                atoms,
                units,
                columns=Columns(**columns),
                travel=travel(),
                progress=progress,
                on_note=on_note,
                **options,
            )
            for row in (
                plan.layers["backtest"].to_dict("records") if "backtest" in plan.layers else []
            ):
                if row["measure"] == "wrong_unit":
                    scores["WRONG_UNIT"] = row["model"]
                elif row["measure"] == "mean_travel_min" and row["observed"]:
                    scores["TRAVEL_ERROR"] = row["model"] / row["observed"] - 1
            return plan

        return self.write_plan(inputs, path, make, plot) | scores
