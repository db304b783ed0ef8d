"""A plan that a release saved must open, whole, in every later one. Never make these files anew."""

from pathlib import Path

import pyogrio
import pytest

from hypercube_planner.engine.planning import Plan
from hypercube_planner.engine.planning.desk._what_if import WhatIf


@pytest.mark.parametrize("version", [1])
def test_it_opens_and_its_inputs_give_its_results(version):
    path = Path(__file__).with_name(f"format-{version}.gpkg")
    plan = Plan.load(path)
    assert {name for name, _ in pyogrio.list_layers(path)} - set(plan.layers) <= {
        "summary",
        "notes",
        "plan_parts",
    }
    again = WhatIf(plan).accurate(
        [{"kind": "scale", "calls_per_hour": plan.summary["calls_per_hour"]}]
    )
    for name in "mean_response_min", "within_target", "mean_workload":
        assert again.summary[name] == pytest.approx(plan.summary[name], rel=0.05)
    assert again.layers["periods"]["units"].tolist() == [5, 4]
