"""Choosing the translation that goes with QGIS's own language."""

from functools import cache
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from .._language import speak
from . import folders

_CONTEXT = "HypercubePlanner"


def install() -> Any:
    """Returns the translator, or None if there is none for the language."""
    name, translator = QgsApplication.locale(), QTranslator()
    # Qt tries es_MX and then es. Brazil's is also nearer to Portugal's than English is.
    files = (f"hypercube_planner_{own}" for own in (name, name.replace("_", "-")[:2] + "_BR"))
    if not any(translator.load(file, str(folders.TRANSLATIONS)) for file in files):
        return None
    QCoreApplication.installTranslator(translator)
    # QGIS's own locale has the user's choice of number format, but qgis_process does not set it.
    numbers = QLocale() if QLocale().language() == QLocale(name).language() else QLocale(name)
    translate = cache(lambda text: QCoreApplication.translate(_CONTEXT, text))
    speak(translate, numbers.decimalPoint(), numbers.groupSeparator())
    return translator


def remove(translator: Any) -> None:
    if translator is not None:
        QCoreApplication.removeTranslator(translator)
        speak()
