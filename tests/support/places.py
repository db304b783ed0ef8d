"""Small layers, drawn in metres from a point on a UTM zone's central meridian."""

import geopandas as gpd
import numpy as np
import pyproj
import shapely

from hypercube_planner.engine.planning import Travel, travel_matrix

CRS, ORIGIN = "EPSG:32612", np.array([500_000, 5_900_000])


def layer(shapes, **fields):
    moved = shapely.transform(np.array(shapes, dtype=object), lambda xy: xy + ORIGIN)
    return gpd.GeoDataFrame(fields, geometry=moved, crs=CRS)


def points(*xy, **fields):
    return layer([shapely.Point(own) for own in xy], **fields)


def lines(*paths, **fields):
    return layer([shapely.LineString(path) for path in paths], **fields)


def squares(count, **fields):
    """A row of one-kilometre squares, whose middles are at x = 0, 1000 and so on."""
    boxes = [shapely.box(1000 * at - 500, -500, 1000 * at + 500, 500) for at in range(count)]
    return layer(boxes, **fields)


def lonlat(x, y):
    to_lonlat = pyproj.Transformer.from_crs(CRS, "EPSG:4326", always_xy=True)
    return tuple(round(value, 7) for value in to_lonlat.transform(*(ORIGIN + np.array([x, y]))))


def trips(starts, ends, **travel):
    """At 60 km/h unless told otherwise, so that a kilometre is a minute."""
    travel = Travel(**{"speed": 60} | travel)
    return travel_matrix(points(*starts), points(*ends), travel=travel)


def minutes(starts, ends, **travel):
    return trips(starts, ends, **travel).table["minutes"].to_numpy().reshape(len(starts), -1)


def osm_text(nodes, ways):
    """``nodes`` maps ids to metres; ``ways`` are (node ids, tags)."""
    rows = ['<node id="{}" lon="{}" lat="{}"/>'.format(at, *lonlat(*nodes[at])) for at in nodes]
    for number, (members, tags) in enumerate(ways):
        inside = [f'<nd ref="{at}"/>' for at in members]
        inside += [f'<tag k="{key}" v="{value}"/>' for key, value in tags.items()]
        rows.append(f'<way id="{number + 1}">{"".join(inside)}</way>')
    return '<?xml version="1.0"?>\n<osm version="0.6">\n' + "\n".join(rows) + "\n</osm>\n"


def said(result):
    return "\n".join(note.text for note in result.notes)
