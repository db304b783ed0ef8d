"""What OpenStreetMap's tags mean for an emergency vehicle."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache

MILE_KM = 1.609344
#: A higher speed, in km/h, is a mistake.
FASTEST = 200

_MAIN = ("motorway", "trunk", "primary", "secondary", "tertiary")
ROAD_CLASSES = (
    *_MAIN,
    *(f"{name}_link" for name in _MAIN),
    *("unclassified", "residential", "living_street", "service", "road", "busway"),
)
NO_ENTRY = ("motorway", "motorway_link")
_NOT_BUILT = ("construction", "proposed", "abandoned", "razed", "steps")

_UNITS = {"": 1.0, "km/h": 1.0, "kmh": 1.0, "kph": 1.0, "mph": MILE_KM, "knots": 1.852}
_NAMED = {
    "none": 130.0,
    "walk": 7.0,
    "gb:nsl_single": 60 * MILE_KM,
    "gb:nsl_dual": 70 * MILE_KM,
    "gb:motorway": 70 * MILE_KM,
    "gb:nsl_restricted": 30 * MILE_KM,
}

Tags = Mapping[str, str]


def is_road(tags: Tags) -> bool:
    """Service and private roads count, since stations stand on them."""
    kind = tags.get("highway")
    if not kind or kind in _NOT_BUILT or tags.get("area") == "yes":
        return False
    if tags.get("oneway") == "reversible":  # open each way only at some hours
        return False
    if tags.get("emergency") in ("yes", "designated") or tags.get("service") == "emergency_access":
        return True
    most_specific = ("emergency", "motorcar", "motor_vehicle", "vehicle", "access")
    access = next((tags[key] for key in most_specific if key in tags), "yes")
    return kind in ROAD_CLASSES and access != "no"


def direction(tags: Tags) -> str:
    """As OSM spells it: "yes", "-1" or "no"."""
    oneway = tags.get("oneway:emergency", tags.get("oneway", "")).strip().lower()
    if oneway in ("yes", "true", "1"):
        return "yes"
    if oneway in ("-1", "reverse"):
        return "-1"
    implied = tags.get("highway") in NO_ENTRY or tags.get("junction") in ("roundabout", "circular")
    return "yes" if implied and oneway not in ("no", "false", "0", "alternating") else "no"


def has_entry(tags: Tags) -> bool:
    apart = tags.get("bridge", "no") != "no" or tags.get("tunnel", "no") != "no"
    return not (apart or tags.get("highway") in NO_ENTRY or tags.get("motorroad") == "yes")


def posted_speeds(tags: Tags) -> tuple[float, float]:
    """Forward and backward, in km/h; NaN where none can be read."""
    both = tags.get("maxspeed", "")
    forward, backward = (tags.get(f"maxspeed:{way}", both) for way in ("forward", "backward"))
    return parse_speed(forward), parse_speed(backward)


@lru_cache(maxsize=1024)
def parse_speed(text: str) -> float:
    """A ``maxspeed`` value in km/h: the lowest if it lists several, NaN if it is unusable."""
    speeds = []
    parts = [part.strip() for part in re.split(r"[;|]", text.lower())]
    # In "30;40 mph" the unit is written once.
    shared = "mph" if parts[-1].endswith("mph") else ""
    for part in parts:
        if number := re.fullmatch(r"(\d+(?:[.,]\d+)?)\s*([a-z/]*)", part, re.ASCII):
            unit = _UNITS.get(number[2] or shared, math.nan)
            speeds.append(float(number[1].replace(",", ".")) * unit)
        elif zone := re.fullmatch(r"(\w\w):zone:?(\d+)", part, re.ASCII):
            speeds.append(float(zone[2]) * (MILE_KM if zone[1] in ("gb", "uk", "us") else 1))
        else:
            speeds.append(_NAMED.get(part, math.nan))
    return min((speed for speed in speeds if 0 < speed <= FASTEST), default=math.nan)
