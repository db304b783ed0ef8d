"""Hypercube Planner: queueing-aware deployment planning for emergency services, in QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is deferred so that the engine works without QGIS."""
    from .plugin.main import HypercubePlugin

    return HypercubePlugin(iface)
