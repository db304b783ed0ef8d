"""The exact solver."""

import runpy

from measuring import SHARED, fastest, in_new_process, report, square_city

from hypercube_planner.engine import System, calibrate, solve


def solve_city(units: int) -> None:
    solve(square_city(units, 100), "exact")


def run() -> None:
    if (SHARED / "yardstick.py").exists():
        yardstick = runpy.run_path(str(SHARED / "yardstick.py"))
        calls, service, travel = yardstick["city"](18, 100)
        ours, theirs = fastest(
            lambda: solve(System(call_rates=calls, service_rates=service, travel=travel), "exact"),
            lambda: yardstick["textbook"](calls, service, travel),
            rounds=7,
        )
        name = "Speed over a textbook sparse solver, 18 units"
        report(name, theirs / ours, "x", least=6, detail=f"{ours:.3f} s, {theirs:.3f} s")
    else:
        print("  The textbook solver is not beside this checkout, so it is not compared.")

    few, many = square_city(20, 100), square_city(20, 2000)
    times = fastest(lambda: solve(few, "exact"), lambda: solve(many, "exact"))
    detail = f"{times[1]:.2f} s, {times[0]:.2f} s"
    report(
        "Time for 2,000 atoms over 100, 20 units", times[1] / times[0], "x", most=1.3, detail=detail
    )

    city = square_city(17, 200)
    city = System(
        call_rates=city.call_rates, service_rates=city.service_rates, travel=city.travel / 2
    )
    times = fastest(lambda: solve(city, "exact"), lambda: calibrate(city, "exact"))
    report("Time to calibrate over one solve, 17 units", times[1] / times[0], "x")

    for units, most in (20, 350), (24, 5000):
        seconds, peak = in_new_process(solve_city, units)
        report(f"Peak memory, {units} units", peak, "MB", most=most, detail=f"{seconds:.1f} s")
