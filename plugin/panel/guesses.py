"""Which field is likely to be which."""

import re
from typing import Any

from qgis.core import QgsFeatureRequest

from .. import compat

_SAMPLE = 2000
#: The likeliest first. They take in English, Portuguese and Spanish.
_NAMES = {
    "id": (
        "^(name|nome|nombre)$",
        "station|engine|unit_?id|atom_?id",
        "(geo|u|_|^)id$",
        "cod|name|nom",
    ),
    "DEMAND": ("call|incident|demand|chamad|llamad|ocorr", "pop|pobl|people|resident|habit"),
    "UNIT_COUNT": (
        "^(units|unit_count|count|unidades)$",
        "ambul|vehic|veicul|viatur|engines|crews",
    ),
    "SPEED_FIELD": ("speed|veloc", "kph|kmh|mph"),
    "DIRECTION_FIELD": ("one_?way|sentido",),
}


def guess(layer: Any, parameter: str) -> str:
    """A field for one of hypercube:evaluate's parameters, or "" if none is likely."""
    is_id = parameter.endswith("_ID")
    patterns = _NAMES["id" if is_id else parameter]
    names = [
        name for own in patterns for name in layer.fields().names() if re.search(own, name.lower())
    ]
    if not names:
        return ""
    request = QgsFeatureRequest().setLimit(_SAMPLE).setFlags(compat.WITHOUT_GEOMETRY)
    features = list(layer.getFeatures(request))
    for name in names:
        values = [compat.plain(own[name]) for own in features]
        if is_id:
            fits = None not in values and len(set(map(str, values))) == len(values)
        else:
            fits = parameter == "DIRECTION_FIELD" or _are_amounts(values)
        if fits and not (parameter == "DEMAND" and re.search("dens", name.lower())):
            return str(name)
    return ""


def _are_amounts(values: list[Any]) -> bool:
    given = [str(own).strip() for own in values if own not in (None, "")]
    return sum(bool(re.fullmatch(r"[\d.,]+", own)) for own in given) > 0.8 * len(given)
