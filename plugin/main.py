"""The plugin as QGIS sees it: a provider and a menu."""

from functools import partial
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProject, QgsTask
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton

from .._language import tr
from . import folders, installer, language, packages
from .example import ExampleRun
from .maps.loading import plan_in_view
from .provider import Provider

TITLE = "Hypercube Planner"


class HypercubePlugin:
    def __init__(self, iface: Any, translator: Any) -> None:
        self._iface, self._translator = iface, translator
        self._provider: Provider | None = None
        self._menu: Any = None
        self._install_action: Any = None
        self._notice: Any = None
        self._example: ExampleRun | None = None
        self._install: Any = None

    def initProcessing(self) -> None:
        if self._provider is None:
            packages.extend_path()
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        self._menu = self._iface.pluginMenu().addMenu(QIcon(str(folders.ICON)), TITLE)
        self._menu.addAction(tr("Evaluate a deployment…"), partial(self._open, "evaluate"))
        self._menu.addAction(tr("Find better stations…"), partial(self._improve, "locate"))
        self._menu.addAction(tr("Redraw districts…"), partial(self._improve, "districts"))
        self._menu.addAction(tr("Size the fleet…"), partial(self._improve, "fleet"))
        self._menu.addAction(tr("Travel time matrix…"), partial(self._open, "travelmatrix"))
        self._menu.addSeparator()
        self._menu.addAction(tr("Try an example"), self._try_example)
        self._install_action = self._menu.addAction(
            tr("Install missing packages…"), self._offer_install
        )
        self._check_packages()

    def unload(self) -> None:
        for task in self._install, self._example.task if self._example else None:
            if task is not None and not sip.isdeleted(task):
                task.cancel()
                task.waitForFinished()
        self._drop_notice()
        if self._menu is not None:
            self._iface.pluginMenu().removeAction(self._menu.menuAction())
            self._menu.deleteLater()
        if self._provider is not None and not sip.isdeleted(self._provider):
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._menu = self._provider = None
        packages.restore_path()
        language.remove(self._translator)

    def _open(self, name: str, **parameters: str) -> None:
        import processing

        processing.execAlgorithmDialog(f"hypercube:{name}", parameters)

    def _improve(self, name: str) -> None:
        plan = plan_in_view(QgsProject.instance(), self._iface.activeLayer())
        self._open(name, **({"PLAN": str(plan)} if plan else {}))

    def _try_example(self) -> None:
        if not self._check_packages() and not (self._example and self._example.running):
            self._example = ExampleRun(self._iface)

    def _check_packages(self) -> list[packages.Lack]:
        """Show what is missing, if anything is."""
        lacks = packages.lacking(packages.ALWAYS | packages.FOR_OSM)
        installable = bool(lacks) and not any(lack.found for lack in lacks)
        self._install_action.setVisible(installable)
        self._drop_notice()
        if lacks:
            bar = self._iface.messageBar()
            self._notice = bar.createMessage(packages.explain(lacks))
            if installable:
                button = QPushButton("Install…")
                button.clicked.connect(self._install_action.trigger)
                self._notice.layout().addWidget(button)
            bar.pushWidget(self._notice, Qgis.MessageLevel.Warning)
        return lacks

    def _drop_notice(self) -> None:
        if self._notice is not None and not sip.isdeleted(self._notice):
            self._iface.messageBar().popWidget(self._notice)
        self._notice = None

    def _offer_install(self) -> None:
        lacks, target = self._check_packages(), folders.installed_packages()
        if not lacks or self._install is not None:
            return
        answer = QMessageBox.question(
            self._iface.mainWindow(), TITLE, installer.offer(lacks, target)
        )
        if answer == QMessageBox.StandardButton.Yes:
            self._install = QgsTask.fromFunction(
                tr("Installing packages for {title}", title=TITLE),
                lambda task: installer.install(lacks, target, task.isCanceled),
                on_finished=self._installed,
            )
            QgsApplication.taskManager().addTask(self._install)

    def _installed(self, error: Exception | None, _: None = None) -> None:
        self._install = None
        if self._menu is None:
            return
        bar = self._iface.messageBar()
        if error is not None:
            summary = str(error).split("\n")[0]
            bar.pushMessage(TITLE, summary, str(error), Qgis.MessageLevel.Critical, 0)
            return
        packages.extend_path()
        if not self._check_packages():
            bar.pushSuccess(TITLE, tr("The packages are installed, and the plugin is ready."))
