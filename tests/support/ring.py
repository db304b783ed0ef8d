"""The tutorial's three units and three atoms, as QGIS layers."""

from support.printed import RING
from support.qgis_layers import memory_layer, rows, table

ATOMS, UNITS = ["a", "b", "c"], ["U1", "U2", "U3"]


def _points(name, ids, fields):
    kinds = {str: "string", bool: "integer"}
    types = [f"{field}:{kinds.get(type(own[0]), 'double')}" for field, own in fields.items()]
    wkt = [f"Point({1000 * at} {300 * (at == 1)})" for at in range(3)]
    features = zip(wkt, ids, *fields.values(), strict=True)
    return memory_layer("Point", name, " ".join(["id:string", *types]), *features)


def ring(calls=(0.5, 0.5, 0.5), atoms=None, units=None, **parameters):
    """A call takes an hour and is lost if it must wait. ``atoms`` and ``units`` are more fields."""
    trips = [(UNITS[u], ATOMS[a], float(RING[u, a])) for u in range(3) for a in range(3)]
    return {
        "ATOMS": _points("tracts", ATOMS, {"calls": calls} | (atoms or {})),
        "UNITS": _points("bases", UNITS, units or {}),
        "ATOM_ID": "id",
        "UNIT_ID": "id",
        "DEMAND": "calls",
        "MATRIX": table("origin_id destination_id minutes", *trips),
        "CALLS_PER_HOUR": sum(calls),
        "SERVICE_MINUTES": 60,
        "INCLUDE_TRAVEL": False,
        "QUEUE": 0,
    } | parameters


def column(layer, field):
    return [row[field] for row in rows(layer)]
