"""The Processing provider."""

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import folders
from .algorithms.districts import Districts
from .algorithms.evaluate import Evaluate
from .algorithms.fleet import Fleet
from .algorithms.locate import Locate
from .algorithms.travel_matrix import TravelMatrix


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "hypercube"

    def name(self) -> str:
        return "Hypercube Planner"

    def icon(self) -> QIcon:
        return QIcon(str(folders.ICON))

    def loadAlgorithms(self) -> None:
        for algorithm in Evaluate, Locate, Districts, Fleet, TravelMatrix:
            self.addAlgorithm(algorithm())
