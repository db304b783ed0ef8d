"""What every algorithm shares: short ways to declare parameters, and to read them."""

from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtGui import QIcon

from ..._language import tr
from .. import compat, folders, packages
from ..background import run_engine
from ..features import Copied, copy_features, of_file
from ..table_files import file_behind

DECIMAL_MARKS = {
    None: tr("As the numbers show"),
    ".": tr("Point, as in 1,234.5"),
    ",": tr("Comma, as in 1.234,5"),
}
#: No limit is lower than this.
_ALWAYS_FEW_ENOUGH = 2000


class _Found(NamedTuple):
    #: A file for the engine to read, or else QGIS's source of features.
    table: str | None
    source: Any
    file: Path | None


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives `perform`, and imports the engine only inside `run_engine`."""

    def createInstance(self) -> "Algorithm":
        return type(self)()

    def icon(self) -> QIcon:
        return QIcon(str(folders.ICON))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """QGIS would refuse some files that the engine can read."""
        for own in self.parameterDefinitions():
            value = parameters.get(own.name())
            is_ours = isinstance(own, QgsProcessingParameterFeatureSource) and file_behind(
                value, context
            )
            if not is_ours and not own.checkValueIsAcceptable(value, context):
                return super().checkParameterValues(parameters, context)
        return True, ""

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        """Find every layer here, on the main thread.

        From the run's own thread, that crashes QGIS if a layer is being added to the project.
        """
        self.found: dict[str, _Found] = {}
        self.form = Inputs(self, parameters, context, feedback).table_form()
        for own in self.parameterDefinitions():
            name, value = own.name(), parameters.get(own.name())
            if not isinstance(own, QgsProcessingParameterFeatureSource):
                continue
            if table := file_behind(value, context):
                self.found[name] = _Found(table, None, Path(table.split("|")[0]))
                continue
            layer = self.parameterAsVectorLayer(parameters, name, context)
            is_file = layer is not None and layer.providerType() == "ogr"
            file = Path(layer.source().split("|")[0]) if is_file else None
            self.found[name] = _Found(None, self.parameterAsSource(parameters, name, context), file)
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        require_packages(packages.ALWAYS)
        return self.perform(Inputs(self, parameters, context, feedback))

    def perform(self, inputs: "Inputs") -> dict[str, Any]:
        raise NotImplementedError

    def add(self, parameter: Any, help: str, advanced: bool = False) -> None:
        parameter.setHelp(help)
        if advanced:
            parameter.setFlags(parameter.flags() | compat.ADVANCED)
        self.addParameter(parameter)

    def add_layer(
        self,
        name: str,
        label: str,
        kinds: list[Any],
        help: str,
        *,
        optional: bool = False,
        advanced: bool = False,
    ) -> None:
        layer = QgsProcessingParameterFeatureSource(name, label, kinds, None, optional)
        self.add(layer, help, advanced)

    def add_plan(self, name: str, label: str, help: str, *, optional: bool = False) -> None:
        kinds = "GeoPackage (*.gpkg)"
        self.add(QgsProcessingParameterFile(name, label, optional=optional, fileFilter=kinds), help)

    def add_field(
        self, name: str, label: str, layer: str, help: str, *, advanced: bool = False
    ) -> None:
        # Of any type, since numbers often arrive as text, and the engine checks each value.
        field = QgsProcessingParameterField(name, label, None, layer, compat.ANY_FIELD, False, True)
        self.add(field, help, advanced)

    def add_number(
        self,
        name: str,
        label: str,
        default: float | None,
        help: str,
        *,
        most: float | None = None,
        whole: bool = False,
        optional: bool = False,
        advanced: bool = False,
    ) -> None:
        kind = compat.INTEGER if whole else compat.DOUBLE
        number = QgsProcessingParameterNumber(name, label, kind, default, optional, 0)
        if most is not None:
            number.setMaximum(most)
        if not whole:
            number.setMetadata({"widget_wrapper": {"decimals": 3}})
        self.add(number, help, advanced)

    def add_choice(
        self,
        name: str,
        label: str,
        choices: dict[Any, str],
        help: str,
        *,
        default: int = 0,
        advanced: bool = False,
    ) -> None:
        """Scripts hold a choice's position, so add new ones only at the end."""
        choice = QgsProcessingParameterEnum(name, label, list(choices.values()), False, default)
        self.add(choice, help, advanced)

    def add_text(self, name: str, label: str, help: str, *, advanced: bool = False) -> None:
        self.add(QgsProcessingParameterString(name, label, optional=True), help, advanced)

    def add_switch(
        self, name: str, label: str, default: bool, help: str, *, advanced: bool = False
    ) -> None:
        self.add(QgsProcessingParameterBoolean(name, label, default), help, advanced)


class Inputs:
    """The parameter values of one run."""

    def __init__(self, algorithm: Any, values: dict[str, Any], context: Any, feedback: Any) -> None:
        self.algorithm, self.values = algorithm, values
        self.context, self.feedback = context, feedback

    def given(self, name: str) -> bool:
        return compat.plain(self.values.get(name)) not in (None, "")

    def text(self, name: str) -> str | None:
        return self.algorithm.parameterAsString(self.values, name, self.context) or None

    def path(self, name: str) -> Path:
        """A model may pass one of the file's layers."""
        return Path((self.text(name) or "").split("|")[0])

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.values, name, self.context)

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def count(self, name: str) -> int | None:
        return int(self.number(name)) if self.given(name) else None

    def switch(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.values, name, self.context)

    def choice(self, name: str, choices: dict[Any, str]) -> Any:
        return list(choices)[self.algorithm.parameterAsEnum(self.values, name, self.context)]

    def source(self, name: str) -> Any:
        source = self.algorithm.found[name].source
        if source is None:
            raise QgsProcessingException(self.algorithm.invalidSourceError(self.values, name))
        return source

    def file_of(self, name: str) -> Path | None:
        """The file behind a layer parameter, if there is one."""
        return self.algorithm.found[name].file

    def table_of(self, name: str) -> str | None:
        """That file, if it is one that the engine reads itself."""
        return self.algorithm.found[name].table

    def layer_name(self, name: str) -> str:
        if path := self.table_of(name):
            return of_file(path).name
        own = self.source(name).sourceName()
        return own if own and own != name else (self.file_of(name) or Path(name)).stem

    def features(self, name: str, *fields: str | None, geometry: bool = True) -> Copied:
        if path := self.table_of(name):
            return of_file(path)._replace(form=self.algorithm.form)
        source, title = self.source(name), self.layer_name(name)
        if (count := source.featureCount()) > _ALWAYS_FEW_ENOUGH:
            run_engine(lambda _: _check_size(name, count, title), self.feedback)
        copied = copy_features(source, title, fields, self.feedback, geometry=geometry)
        return copied._replace(form=self.algorithm.form)

    def whole(self, name: str, *, geometry: bool = True) -> Copied | None:
        """An optional layer with all its fields."""
        if not self.given(name):
            return None
        is_file = self.table_of(name)
        return self.features(
            name, *([] if is_file else self.source(name).fields().names()), geometry=geometry
        )

    def table_form(self) -> dict[str, Any]:
        """Main thread only, since QGIS looks for a CRS's name among the project's layers."""
        crs = (
            self.algorithm.parameterAsCrs(self.values, "TABLE_CRS", self.context)
            if self.given("TABLE_CRS")
            else None
        )
        return {
            "encoding": self.text("ENCODING"),
            "decimal": self.choice("DECIMAL_MARK", DECIMAL_MARKS),
            "crs": crs.toWkt(compat.FULL_WKT) if crs and crs.isValid() else None,
            "swap_xy": self.switch("SWAP_XY"),
        }

    def warn_if_changed(self, reason: str, *numbers: str) -> None:
        """Say that these parameters are not used, if they were moved from their defaults."""
        for name in numbers:
            parameter = self.algorithm.parameterDefinition(name)
            if self.given(name) and self.number(name) != compat.plain(parameter.defaultValue()):
                label = parameter.description()
                self.feedback.pushWarning(
                    tr('"{label}" has no effect, since {reason}.', label=label, reason=reason)
                )


def _check_size(parameter: str, count: int, title: str) -> None:
    """Before the time that copying the layer would take."""
    from ...engine import _limits as limits

    own = {
        "ATOMS": limits.ATOMS,
        "UNITS": limits.UNITS,
        "ROADS": limits.ROAD_LINKS,
        "MATRIX": limits.MATRIX_CELLS,
    }
    own.get(parameter, limits.ROWS).check(count, title)


def require_packages(wanted: dict[str, str]) -> None:
    if lacks := packages.lacking(wanted):
        raise QgsProcessingException(packages.explain(lacks))
