"""The plan that a search starts from."""

import os
from dataclasses import replace
from typing import Any

import numpy as np

from ...._language import tr
from ..._errors import InputError
from ..._notes import Note, Notes, joined
from ...geo._travel import Timer, Travel
from .._plan import Plan
from .._study import Study


def open_plan(plan: Any, notes: Notes) -> tuple[Plan, Study]:
    """Its study is set to an accurate method, and what was noted of its inputs is noted again."""
    if isinstance(plan, str | os.PathLike):
        plan = Plan.load(plan)
    if not isinstance(plan, Plan):
        raise InputError(
            tr("The plan must be a Plan or its file, not {name}.", name=type(plan).__name__)
        )
    study = plan._study
    notes.extend(Note(*row) for row in study.notes)
    if study.settings.method == "approximate":
        notes.info(tr("The plan was approximate. Its figures here, before and after, are Auto's."))
    # Which fleets can be solved exactly is not known beforehand.
    if study.settings.method != "simulate":
        study = replace(study, settings=replace(study.settings, method="auto"))
    return plan, study


def timer_of(study: Study, what: str, notes: Notes) -> Timer:
    if study.from_matrix:
        raise InputError(
            tr(
                "The plan was made from a matrix, which has no travel times for {what}. Evaluate "
                "it on roads, or add the sites to its stations and matrix, with 0 units.",
                what=what,
            )
        )
    return Timer(Travel(**study.travel_options), study.network, study.atoms.plane, notes)


def refuse_models(search: str, models: dict[str, Any], way_out: str) -> None:
    """``models`` says, by name, whether the plan has each model that the search cannot keep."""
    if found := [name for name, present in models.items() if present]:
        raise InputError(
            tr(
                "{search} cannot keep this plan's {names}. {way_out}",
                search=search,
                names=joined(found),
                way_out=way_out,
            )
        )


def light(study: Study) -> Study:
    """Without the roads and shapes, which no task needs."""
    atoms = replace(study.atoms, shapes=np.full(len(study.atoms), None))
    return replace(study, network=None, atoms=atoms)
