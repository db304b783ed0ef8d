"""The scenarios on the desk, their unsaved edits, and the latest answer. Main thread only."""

import json
import shutil
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsStyle
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..._language import tr
from .. import folders
from ..background import Worker
from .workbench import Answer, Edit, Refusal, Request, Workbench

_ENTRY = "hypercube_planner", "desk"


@dataclass(eq=False)
class Scenario:
    name: str
    path: Path
    edits: list[Edit] = field(default_factory=list)
    undone: list[Edit] = field(default_factory=list)


class Desk(QObject):
    #: The scenarios, or their edits.
    changed = pyqtSignal()
    answered = pyqtSignal()
    refused = pyqtSignal(str)

    def __init__(self, project: Any) -> None:
        super().__init__()
        QgsStyle.defaultStyle()  # before the worker makes labels
        self.project, self.worker = project, Worker(Workbench)
        self.scenarios: list[Scenario] = []
        self.current: Scenario | None = None
        self.baseline: Scenario | None = None
        self.theme = "response"
        #: While ``is_stale``, the answer is to an earlier request.
        self.answer, self.is_stale = Answer("waiting"), False

    def open(self, path: Path, name: str, *, as_baseline: bool = False) -> None:
        if path.resolve().is_relative_to(Path(QgsProcessingUtils.tempFolder()).resolve()):
            path = self._kept(path, name)
        name = folders.unused(name, lambda own: own in [other.name for other in self.scenarios])
        self.current = Scenario(name, path)
        self.scenarios.append(self.current)
        if as_baseline or self.baseline is None:
            self.baseline = self.current
        self._update()

    def choose(self, scenario: Scenario) -> None:
        self.current = scenario
        self._update()

    def make_baseline(self) -> None:
        self.baseline = self.current
        self._update()

    def rename(self, name: str) -> None:
        if self.current is not None:
            others = [own.name for own in self.scenarios if own is not self.current]
            self.current.name = folders.unused(name, lambda own: own in others)
            self._update(recompute=False)

    def set_theme(self, theme: str) -> None:
        self.theme = theme
        self.write()
        self.answered.emit()

    def close_scenario(self) -> None:
        """Its file stays."""
        self.scenarios = [own for own in self.scenarios if own is not self.current]
        if self.baseline is self.current:
            self.baseline = next(iter(self.scenarios), None)
        self.current = self.baseline
        self._update()

    def edit(self, **edit: Any) -> None:
        if self.current is not None:
            self.current.edits.append(edit)
            self.current.undone.clear()
            self._update()

    def undo(self) -> None:
        if self.current is not None and self.current.edits:
            self.current.undone.append(self.current.edits.pop())
            self._update()

    def redo(self) -> None:
        if self.current is not None and self.current.undone:
            self.current.edits.append(self.current.undone.pop())
            self._update()

    def save(self, name: str) -> None:
        """The edits become a new scenario, and the one that they were made on is as it was."""
        origin = self.current
        if origin is None:
            return
        edits = list(origin.edits)

        def saved(path: Path) -> None:
            if origin not in self.scenarios:
                return
            later = origin.edits[len(edits) :] if origin.edits[: len(edits)] == edits else None
            if later is not None:
                origin.edits, origin.undone = [], []
            self.open(path, name)
            for edit in later or []:
                self.edit(**edit)

        self._write_plan(folders.new_plan_file(self.project, name), saved)

    def with_file(self, use: Callable[[Path], None]) -> None:
        """Call ``use`` with a plan file of what is on the desk, unsaved edits and all."""
        if self.current is not None and self.current.edits:
            self._write_plan(Path(QgsProcessingUtils.generateTempFilename("OUTPUT.gpkg")), use)
        elif self.current is not None:
            use(self.current.path)

    def write(self, saving: bool = False) -> None:
        """Into the project. As it is saved, plans from the profile are copied to beside it."""
        if self.current is None or self.baseline is None:
            if self.project.readEntry(*_ENTRY)[1]:
                self.project.removeEntry(*_ENTRY)
            return
        for own in self.scenarios:
            if saving and own.path.parent == folders.plans() != folders.plans_of(self.project):
                own.path = self._kept(own.path, own.name)
        state = {
            "scenarios": [
                {
                    "name": own.name,
                    "path": self.project.writePath(str(own.path)),
                    "edits": own.edits,
                }
                for own in self.scenarios
            ],
            "current": self.scenarios.index(self.current),
            "baseline": self.scenarios.index(self.baseline),
            "theme": self.theme,
        }
        self.project.writeEntry(*_ENTRY, json.dumps(state))

    def read(self) -> None:
        self.scenarios, self.current, self.baseline = [], None, None
        self.worker.cancel("save")
        if text := self.project.readEntry(*_ENTRY)[0]:
            try:
                state = json.loads(text)
                scenarios = [
                    Scenario(
                        str(own["name"]),
                        Path(self.project.readPath(own["path"])),
                        list(own["edits"]),
                    )
                    for own in state["scenarios"]
                ]
                self.current, self.baseline = (
                    scenarios[state[own]] for own in ("current", "baseline")
                )
                self.scenarios, self.theme = scenarios, str(state["theme"])
            except (ValueError, LookupError, TypeError):
                self.refused.emit(
                    tr("The project's list of scenarios is damaged. Open their plans again.")
                )
        self.answer = Answer("waiting")
        self.changed.emit()
        self._ask()

    def _kept(self, path: Path, name: str) -> Path:
        try:
            return Path(shutil.copyfile(path, folders.new_plan_file(self.project, name)))
        except OSError as error:
            self.refused.emit(
                tr(
                    'The plan stays at "{path}", since it could not be copied: {error}',
                    path=path,
                    error=error,
                )
            )
            return path

    def _request(self) -> Request | None:
        if self.current is None or self.baseline is None:
            return None
        return Request(self.current.path, tuple(self.current.edits), self.baseline.path)

    def _write_plan(self, path: Path, done: Callable[[Path], None]) -> None:
        if (request := self._request()) is not None:
            self.worker.ask(
                "save",
                lambda bench, send, check: send(bench.save(request, path, check)),
                done,
                self.refused.emit,
                replace=False,
            )

    def _update(self, recompute: bool = True) -> None:
        self.write()
        self.changed.emit()
        if recompute:
            self._ask()

    def _ask(self) -> None:
        self.worker.cancel("answer")
        if (request := self._request()) is None:
            self._take(Answer("waiting"))
            return
        self.is_stale = True
        self.changed.emit()
        self.worker.ask(
            "answer",
            lambda bench, send, check: bench.answer(request, send, check),
            self._take,
            lambda message: self._take(Answer("failed", message=message)),
        )

    def _take(self, answer: Answer | Refusal) -> None:
        if isinstance(answer, Answer):
            self.answer, self.is_stale = answer, False
            self.answered.emit()
        elif self.current is not None:
            del self.current.edits[answer.at :]
            self.refused.emit(answer.message)
            self._update()
