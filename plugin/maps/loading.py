"""Putting a plan's layers in the project, as one group. Main thread only, but for registering."""

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ..._language import tr

#: From the top of the group down.
TITLES = {
    "units": tr("Units: share of time busy"),
    "moves": tr("Moves"),
    "changes": tr("What changed"),
    "problems": tr("Routing problems"),
    "beats": tr("Beats"),
    "districts": tr("Districts: who is sent first"),
    "dispatches": tr("Who answers where (wider: more calls)"),
    "roads": tr("Roads"),
    "atoms": tr("Mean travel time"),
    "comparison": tr("Before and after"),
    "curve": tr("Curve"),
    "run_cards": tr("Run cards"),
    "summary": tr("Summary"),
    "call_types": tr("Results by type of call"),
    "atoms_by_type": tr("Results by neighbourhood and type of call"),
    "periods": tr("Results by period"),
    "units_by_period": tr("Results by station and period"),
    "atoms_by_period": tr("Results by neighbourhood and period"),
    "backtest": tr("Backtest"),
    "backtest_units": tr("Backtest by station"),
    "notes": tr("Findings and warnings"),
}
_EXPANDED = ("units", "changes", "dispatches", "atoms")
#: A custom property of the layers that show results, so that none is taken for an input.
OUTPUT = "hypercube_planner/output"
_ROLE, _IN_PLAN = "hypercube_planner/layer", "hypercube_planner/in_plan"

#: QGIS does not keep a post-processor's Python half alive.
_placers: list["_Placer"] = []


def uri(path: Path, name: str) -> str:
    return f"{path}|layername={name}"


def add_plan(project: Any, path: Path) -> dict[str, Any]:
    """Load now. Returns the layers by their names in the file; empty ones are left out."""
    group, layers = _Group(project, path.stem), {}
    for name, title in TITLES.items():
        layer = QgsVectorLayer(uri(path, name), title, "ogr", QgsVectorLayer.LayerOptions(False))
        if layer.isValid() and layer.featureCount():
            layers[name] = project.addMapLayer(layer, False)
            group.place(layer, name)
    return layers


def load_on_completion(
    context: Any, path: Path, names: list[str], titles: dict[str, str] = TITLES
) -> None:
    """Have Processing load these layers when the algorithm ends, if its caller wants that."""
    _placers[:] = [placer for placer in _placers if not sip.isdeleted(placer)]
    unnamed = tr("Plan") if titles is TITLES else tr("Differences")
    # Processing names a temporary file after its parameter.
    group = _Group(
        context.project(), unnamed if path.stem == "OUTPUT" else path.stem, titles is TITLES
    )
    for name in names:
        details = QgsProcessingContext.LayerDetails(titles[name], context.project(), name)
        details.forceName = True
        _placers.append(_Placer(group, name))
        details.setPostProcessor(_placers[-1])
        context.addLayerToLoadOnCompletion(uri(path, name), details)


def plan_in_view(project: Any, active: Any) -> Path | None:
    """The file of the plan that the active layer is part of, or else of the topmost plan."""
    nodes = [
        own
        for own in project.layerTreeRoot().findLayers()
        if own.customProperty(_IN_PLAN) in (True, "true")
    ]
    layers = [own.layer() for own in nodes if own.layer() is not None]
    layer = active if active in layers else next(iter(layers), None)
    return None if layer is None else Path(layer.source().split("|")[0])


class _Group:
    """Made at the top of the layer tree when its first layer comes; they come in any order."""

    def __init__(self, project: Any, title: str, is_plan: bool = True) -> None:
        self._project, self._title, self._is_plan = project, title, is_plan
        self._node: QgsLayerTreeGroup | None = None

    def place(self, layer: Any, name: str) -> None:
        root = self._project.layerTreeRoot()
        loose = root.findLayer(layer.id())
        if self._node is None:
            self._node = root.insertGroup(0, self._title)
        above = list(TITLES)[: list(TITLES).index(name)]
        position = sum(child.customProperty(_ROLE) in above for child in self._node.children())
        node = self._node.insertLayer(position, layer)
        layer.setCustomProperty(OUTPUT, name)
        node.setCustomProperty(_ROLE, name)
        node.setCustomProperty(_IN_PLAN, self._is_plan)
        node.setExpanded(name in _EXPANDED)
        if loose is not None:
            loose.parent().removeChildNode(loose)
        # Processing may have put the user's default style over ours.
        _load_looks(layer, name)


def _load_looks(layer: Any, name: str) -> None:
    """Only its symbols and labels. A style can also hold Python, in its actions and its form."""
    count, ids, names = layer.listStylesInDatabase()[:3]
    own = (
        [key for key, title in zip(ids[:count], names, strict=False) if title == name]
        if count > 0
        else []
    )
    document, kinds = QDomDocument(), QgsVectorLayer.StyleCategory
    if own and document.setContent(layer.getStyleFromDatabase(own[0])[0])[0]:
        layer.importNamedStyle(document, kinds.Symbology | kinds.Labeling)


class _Placer(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, group: _Group, name: str) -> None:
        super().__init__()
        self._group, self._name = group, name

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._group.place(layer, self._name)
