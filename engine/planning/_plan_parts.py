"""A study as named blobs of JSON, WKB and plain arrays. Nothing is pickled."""

import io
import json
import math
import zlib
from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np
import shapely

from .._limits import UNPACKED
from ..geo._network import Network
from ..geo._places import Places
from ._call_types import CallTypes
from ._dispatch import Rules
from ._fleet import Fleet
from ._hospitals import Transport
from ._patrol import Beats
from ._study import Periods, Settings, Study

#: The names of these classes' fields are part of the file format.
_CLASSES: dict[str, Any] = {
    "": Study,
    "settings.": Settings,
    "atoms.": Places,
    "stations.": Places,
    "fleet.": Fleet,
    "types.": CallTypes,
    "rules.": Rules,
    "beats.": Beats,
    "periods.": Periods,
    "transport.": Transport,
    "transport.hospitals.": Places,
}


def pack(study: Study) -> dict[str, Any]:
    parts: dict[str, Any] = {}

    def plain(owner: Any, prefix: str) -> dict[str, Any]:
        """Store the arrays, and return the rest."""
        rest = {}
        for name in (own.name for own in fields(owner)):
            value, path = getattr(owner, name), prefix + name
            if isinstance(value, Network):
                parts.update({f"{path}.{k}.npy": _packed(v) for k, v in value.arrays().items()})
            elif is_dataclass(value):
                rest[name] = plain(value, f"{path}.")
            elif name == "shapes":
                parts[f"{path}.wkb"] = shapely.to_wkb(shapely.geometrycollections(value))
            elif isinstance(value, np.ndarray) and value.dtype != object:
                parts[f"{path}.npy"] = _packed(value)
            else:
                rest[name] = value
        return rest

    parts["study.json"] = json.dumps(plain(study, ""), default=lambda value: value.tolist())
    return parts


def unpack(parts: dict[str, Any], file: str) -> Study:
    packed = {name[:-4]: content for name, content in parts.items() if name.endswith(".npy")}
    sizes = {name: _size(content) for name, content in packed.items()}
    UNPACKED.check(sum(sizes.values()), file)
    arrays = {
        name: np.load(
            io.BytesIO(zlib.decompressobj().decompress(content, sizes[name] + 1)),
            allow_pickle=False,
        )
        for name, content in packed.items()
    }
    roads = {name[8:]: array for name, array in arrays.items() if name.startswith("network.")}

    def build(rest: dict[str, Any], prefix: str) -> Any:
        values: dict[str, Any] = {}
        for name in (own.name for own in fields(_CLASSES[prefix])):
            path = prefix + name
            if path == "network":
                values[name] = Network.from_arrays(roads) if roads else None
            elif name == "shapes":
                values[name] = shapely.get_parts(shapely.from_wkb(parts[f"{path}.wkb"]))
            elif path in arrays:
                values[name] = arrays[path]
            elif f"{path}." in _CLASSES and rest[name] is not None:
                values[name] = build(rest[name], f"{path}.")
            else:
                is_texts = isinstance(rest[name], list)
                values[name] = np.array(rest[name], object) if is_texts else rest[name]
        return _CLASSES[prefix](**values)

    return build(json.loads(parts["study.json"]), "")


def _size(content: bytes) -> int:
    """What a packed array's header says that it holds. No more than that is unpacked."""
    head = io.BytesIO(zlib.decompressobj().decompress(content, 4096))
    np.lib.format.read_magic(head)
    shape, _, kind = np.lib.format.read_array_header_1_0(head)
    return head.tell() + abs(math.prod(shape)) * kind.itemsize


def _packed(array: Any) -> bytes:
    packed = io.BytesIO()
    np.save(packed, array, allow_pickle=False)
    return zlib.compress(packed.getvalue(), 1)
