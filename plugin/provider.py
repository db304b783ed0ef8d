"""The Processing provider."""

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import folders
from .algorithms.atoms import Atoms
from .algorithms.compare import Compare
from .algorithms.districts import Districts
from .algorithms.evaluate import Evaluate
from .algorithms.fit import Fit
from .algorithms.fleet import Fleet
from .algorithms.locate import Locate
from .algorithms.map import Map
from .algorithms.report import Report
from .algorithms.travel_matrix import TravelMatrix


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "hypercube"

    def name(self) -> str:
        return "Hypercube Planner"

    def icon(self) -> QIcon:
        return QIcon(str(folders.ICON))

    def loadAlgorithms(self) -> None:
        for algorithm in (
            Evaluate,
            Fit,
            Atoms,
            Locate,
            Districts,
            Fleet,
            Compare,
            Map,
            Report,
            TravelMatrix,
        ):
            self.addAlgorithm(algorithm())
