"""The parameters that say how the model is solved."""

from typing import Any

from ..._language import tr
from .base import Algorithm, Inputs

_METHODS = {
    "auto": tr("Auto"),
    "exact": tr("Exact"),
    "approximate": tr("Approximate (quick, but puts travel too low)"),
    "simulate": tr("Simulate"),
}


def add_parameters(to: Algorithm) -> None:
    to.add_choice(
        "METHOD",
        tr("Method"),
        _METHODS,
        tr("Auto solves exactly where that is quick, and otherwise simulates."),
        advanced=True,
    )
    to.add_number(
        "PRECISION",
        tr("Precision of a simulation (%)"),
        0.4,
        tr(
            "It runs until mean travel and every workload are known this closely, with 95% "
            "confidence. Half as much takes four times as long."
        ),
        most=20,
        advanced=True,
    )
    to.add_number(
        "SEED",
        tr("Random seed of a simulation"),
        0,
        tr("The same seed gives the same figures."),
        whole=True,
        advanced=True,
    )


def read(inputs: Inputs) -> dict[str, Any]:
    return {
        "method": inputs.choice("METHOD", _METHODS),
        "precision": inputs.number("PRECISION") / 100,
        "seed": int(inputs.number("SEED")),
    }
