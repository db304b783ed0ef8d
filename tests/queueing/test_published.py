"""The answers in the papers, to one unit in the last printed digit."""

import math

import numpy as np
import pytest
from support.printed import LISTED, RING, printed

from hypercube_planner.engine import System, solve


def ring(**options):
    given = {"call_rates": [0.5] * 3, "service_rates": [1] * 3, "travel": RING} | options
    return solve(System(**given), "exact", states=True)


def test_tutorial_ring_with_losses():
    assert ring().states[LISTED] == printed(".239 .119 .119 .119 .090 .090 .090 .134")


def test_tutorial_ring_with_a_queue():
    result = ring(queue=math.inf, atom_travel=1 - np.eye(3))
    assert result.states[LISTED] == printed(".211 .105 .105 .105 .079 .079 .079 .118")
    assert 1 - result.states.sum() == printed(".118")
    assert result.dispatch[0] == printed(".1930 .0526 .0877")
    assert ring(queue=math.inf).mean_travel == printed(".58")


def test_tutorial_ring_with_unequal_service_rates():
    result = ring(queue=math.inf, service_rates=[1.5, 0.75, 0.75])
    assert result.workload == printed(".4380 .5540 .5700")
    assert result.by_unit.dispatch_share == printed(".4380 .2770 .2850")


def test_tutorial_ring_with_one_base_and_random_choice():
    result = solve(
        System(call_rates=[0.5] * 3, service_rates=[1] * 3, travel=RING[[0, 0, 0]], queue=math.inf)
    )
    assert result.dispatch == pytest.approx(np.full((3, 3), 1 / 9))
    assert result.mean_travel == printed("1.00")


def test_tutorial_ring_with_partial_backup():
    result = ring(call_rates=[0.4, 0.6, 0.8], ranks=np.where(RING < 2, RING, np.inf))
    assert result.states[LISTED] == printed(".1979 .1018 .1120 .1425 .0799 .1259 .1148 .1252")
    assert result.p_lost == printed(".2372")
    assert result.by_atom.p_lost == printed(".2051 .2400 .2511")


def test_three_unit_city():
    rows = """0 3 5 2 5 7 5 5 7 7, 3 0 2 5 2 4 8 6 10 8, 5 2 0 7 4 2 10 8 12 10,
        2 5 7 0 3 5 3 3 5 5, 5 2 4 3 0 2 6 4 8 6, 7 4 2 5 2 0 8 6 10 8, 5 8 10 3 6 8 0 2 2 4,
        5 6 8 3 4 6 2 0 4 2, 7 10 12 5 8 10 2 4 0 2, 7 8 10 5 6 8 4 2 2 0"""
    between = np.array([row.split() for row in rows.split(",")], dtype=float)
    orders = ["123", "123", "213", "132", "213", "213", "312", "312", "312", "312"]
    system = System(
        call_rates=[0.25, 0.25, 0.1, 0.25, 0.15, 0.1, 0.1, 0.1, 0.1, 0.1],
        service_rates=[1, 1, 1],
        travel=[between[3], between[4], (between[6] + between[7]) / 2],
        ranks=[[order.index(unit) for order in orders] for unit in "123"],
        queue=math.inf,
        atom_travel=between,
    )
    result = solve(system, "exact", states=True)
    assert result.states[LISTED] == printed(".2105 .1367 .0886 .0905 .0949 .0889 .0530 .1184")
    assert result.workload == printed(".5574 .4734 .4693")
    assert result.p_wait == printed(".2368")
    assert result.out_of_district == printed(".4353")
    assert result.mean_travel == printed("3.2548")  # the book prints 3.258


@pytest.mark.parametrize(
    ("boundary", "travel", "workloads", "gap"),
    [(1 / 2, ".46246", ".4901 .4377", ".05236"), (53 / 126, ".46166", ".4859 .4419", ".04405")],
)
def test_two_unit_city(boundary, travel, workloads, gap):
    # Travel is linear within each of these strips, so their middles stand for them exactly.
    edges = np.array([-1, -0.25, 0.75 - boundary, 0.75, 1])
    middles = (edges[1:] + edges[:-1]) / 2
    share = np.append(np.diff(edges)[:3] / 1.75 / 2, 0.5)
    system = System(
        call_rates=share * 5 / 4,
        service_rates=[1, 1],
        travel=np.abs(middles - [[0.75], [-0.25]]),
        ranks=[[1, 1, 0, 0], [0, 0, 1, 1]],
    )
    result = solve(system, "exact")
    assert result.mean_travel == printed(travel)
    assert result.workload == printed(workloads)
    assert result.imbalance.gap == printed(gap)
