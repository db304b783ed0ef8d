"""Hypercube Planner: queueing-aware deployment planning for emergency services, in QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The imports are deferred so that the engine works without QGIS."""
    from .plugin import language

    translator = language.install()  # first, since modules translate their constants on import
    from .plugin.main import HypercubePlugin

    return HypercubePlugin(iface, translator)
