"""The desk's own layers. They are in memory, and are made again when a project is opened."""

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ..._language import tr
from ..features import Rows
from ..maps import renderers, themes
from ..maps.loading import OUTPUT
from ..maps.styles import dress
from ..maps.view import View
from .workbench import Answer

_MARK = "hypercube_planner/desk"


def _is_ours(layer: Any) -> bool:
    return bool(layer.customProperty(_MARK))


class DeskLayers:
    def __init__(self, project: Any) -> None:
        self._project = project
        #: By name, what each layer was last filled with.
        self._filled: dict[str, Rows] = {}

    def show(self, answer: Answer, theme: str) -> None:
        view = answer.view
        if view is None:
            self.clear()
            return
        unchanged = theme == "change" and "atom_changes" not in view.tables
        unknown = all(own is None for own in view.values("atoms", "mean_response_min"))
        if not answer.has_figures or unchanged or unknown:
            theme = "blank"
        looks = themes.looks(theme, view, [answer.baseline or view])
        if view.values("problems", "problem"):
            looks = {
                "problems": themes.Look(
                    tr("Routing problems"), renderers.problems(), in_legend=False
                )
            } | looks
        group = self._group() or self._new_group()
        for name, layer in self.layers().items():
            if name not in looks or group.findLayer(layer.id()) is None:
                self._project.removeMapLayer(layer.id())
        for place, (name, look) in enumerate(looks.items()):
            layer = self._filled_layer(name, view)
            layer.setName(look.title)
            dress(layer, look.renderer, look.labels)
            if group.findLayer(layer.id()) is None:
                node = group.insertLayer(min(place, len(group.children())), layer)
                node.setExpanded(look.in_legend)
                node.setItemVisibilityChecked(name != "problems")
            layer.triggerRepaint()

    def clear(self) -> None:
        self._project.removeMapLayers(
            [own.id() for own in self._project.mapLayers().values() if _is_ours(own)]
        )
        while (group := self._group()) is not None:
            if group.children():  # the user has put layers of their own in it
                group.removeCustomProperty(_MARK)
            else:
                group.parent().removeChildNode(group)
        self._filled.clear()

    def layers(self) -> dict[str, Any]:
        return {
            own.customProperty(_MARK): own
            for own in self._project.mapLayers().values()
            if _is_ours(own)
        }

    def _group(self) -> Any:
        nodes = self._project.layerTreeRoot().findGroups()
        for node in nodes:
            if node.customProperty(_MARK):
                return node
            nodes += node.findGroups()
        return None

    def _new_group(self) -> Any:
        group = self._project.layerTreeRoot().insertGroup(0, tr("Planning desk"))
        group.setCustomProperty(_MARK, "group")
        return group

    def _filled_layer(self, name: str, view: View) -> Any:
        table = themes.source_of(name)
        rows, layer = view.tables[table], self.layers().get(name)
        before = layer and self._filled.get(name)
        if before is rows or (before and table == "roads" and before.wkb == rows.wkb):
            return layer
        shape = f"{view.geometries[table]}|{rows.kinds}|{view.crs}"
        if layer is None or layer.customProperty(f"{_MARK}_shape") != shape:
            if layer is not None:
                self._project.removeMapLayer(layer.id())
            layer = self._new_layer(name, view, table)
            layer.setCustomProperty(f"{_MARK}_shape", shape)
        self._filled[name] = rows
        if table == "dispatches":
            flows = zip(rows.values("first_due"), rows.values("share_of_atom"), strict=True)
            rows = rows.only(
                [
                    at
                    for at, (first, share) in enumerate(flows)
                    if first or share > renderers.MAIN_BACKUP
                ]
            )
        layer.dataProvider().truncate()
        layer.dataProvider().addFeatures(list(rows.features()))
        layer.updateExtents()
        return layer

    def _new_layer(self, name: str, view: View, table: str) -> Any:
        options = QgsVectorLayer.LayerOptions()
        options.skipCrsValidation = True
        layer = QgsVectorLayer(str(view.geometries[table]), name, "memory", options)
        layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(view.crs))
        layer.dataProvider().addAttributes(view.tables[table].fields().toList())
        layer.updateFields()
        layer.setReadOnly(True)
        layer.setCustomProperty(_MARK, name)
        layer.setCustomProperty(OUTPUT, name)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        return self._project.addMapLayer(layer, False)
