"""Roads from an Overpass server, through QGIS's network classes and so its proxy settings."""

import hashlib
import math
import time
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsBlockingNetworkRequest,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsProcessingException,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

from .._files import draft_of, publish
from .._language import tr
from . import folders
from .background import Reporter, run_engine

DEFAULT_SERVER = "https://overpass-api.de/api/interpreter"
#: Seconds before each try after the first.
PAUSES = (5.0, 20.0)
#: Roads cut at the boundary force false detours.
_BUFFER_KM = 3
_LARGEST_KM2 = 20_000
_FRESH_DAYS = 30
_KM_PER_DEGREE = 111.2
_WAY_OUT = tr("Try again later, set another server under Advanced, or use an OpenStreetMap file.")


def area_around(sources: list[tuple[str, Any]], context: Any) -> tuple[float, ...]:
    """South, west, north and east of the named feature sources, with a buffer."""
    boxes, lonlat = [], QgsCoordinateReferenceSystem("EPSG:4326")
    for name, source in sources:
        to_lonlat = QgsCoordinateTransform(source.sourceCrs(), lonlat, context.transformContext())
        try:
            own = to_lonlat.transformBoundingBox(source.sourceExtent())
        except QgsCsException:
            own = None
        world = QgsRectangle(-180, -90, 180, 90)
        if own is None or not (source.sourceCrs().isValid() and world.contains(own)):
            raise QgsProcessingException(
                tr(
                    'Layer "{name}" is empty, or its coordinate reference system (CRS) is missing '
                    "or wrong, so the area to download is unknown. See Layer Properties > Source.",
                    name=name,
                )
            )
        boxes.append((own.yMinimum(), own.xMinimum(), own.yMaximum(), own.xMaximum()))
    souths, wests, norths, easts = zip(*boxes, strict=True)
    south, west, north, east = min(souths), min(wests), max(norths), max(easts)
    tall = _BUFFER_KM / _KM_PER_DEGREE
    squeeze = max(math.cos(math.radians((south + north) / 2)), 0.05)
    south, west, north, east = (
        south - tall,
        west - tall / squeeze,
        north + tall,
        east + tall / squeeze,
    )
    area = (north - south) * (east - west) * squeeze * _KM_PER_DEGREE**2
    if area > _LARGEST_KM2:
        raise QgsProcessingException(
            tr(
                "The layers span {area:,.0f} km², and at most {largest_km2:,} km² of roads can be "
                "downloaded. Look for stray features, or use an OpenStreetMap file.",
                area=area,
                largest_km2=_LARGEST_KM2,
            )
        )
    # Rounded outward, so that moving a station a little does not download everything again.
    low, high = (math.floor(v * 100) / 100 for v in (south, west)), (north, east)
    return (*low, *(math.ceil(v * 100) / 100 for v in high))


def download_roads(box: tuple[float, ...], server: str, feedback: Any) -> Path:
    from ..engine.geo._osm_tags import ROAD_CLASSES  # plain Python, so safe on this thread

    if QUrl(server).scheme() not in ("http", "https"):
        raise QgsProcessingException(
            tr('The server "{server}" must start with https:// or http://.', server=server)
        )
    query = (
        f"[out:xml][timeout:180][bbox:{','.join(f'{edge:.2f}' for edge in box)}];"
        f'(way[highway~"^({"|".join(ROAD_CLASSES)})$"];way[highway][emergency];);(._;>;);out body;'
    )
    key = hashlib.sha256(f"{server} {query}".encode()).hexdigest()[:24]
    path = folders.cache() / f"download-{key}" / "OpenStreetMap download.osm"
    _forget_stale()
    if path.exists():
        day = time.strftime("%Y-%m-%d", time.localtime(path.stat().st_mtime))
        feedback.pushInfo(
            tr(
                "Using the roads downloaded on {day}. Delete {path} to renew them.",
                day=day,
                path=path,
            )
        )
        return path

    feedback.pushInfo(tr("Downloading roads from {host}…", host=QUrl(server).host()))
    for pause in (*PAUSES, None):
        content, fault, lasting = _request(server, query, feedback)
        if not fault:
            fault = _keep_if_whole(content, path, feedback)
        if not fault:
            return path
        if lasting or pause is None:
            break
        feedback.pushInfo(
            tr(
                "The download failed ({fault}). Trying again in {pause:g} seconds.",
                fault=fault,
                pause=pause,
            )
        )
        until = time.monotonic() + pause
        while time.monotonic() < until and not feedback.isCanceled():
            time.sleep(0.05)
    raise QgsProcessingException(
        tr("The roads could not be downloaded: {fault}. {way_out}", fault=fault, way_out=_WAY_OUT)
    )


def _request(server: str, query: str, feedback: Any) -> tuple[bytes, str, bool]:
    """The reply, what went wrong if anything did, and whether another try is pointless."""
    request = QNetworkRequest(QUrl(server))
    request.setRawHeader(b"Content-Type", b"application/x-www-form-urlencoded")
    network = QgsBlockingNetworkRequest()
    if not feedback.isCanceled():
        code = network.post(
            request, b"data=" + bytes(QUrl.toPercentEncoding(query)), True, feedback
        )
    if feedback.isCanceled():
        raise QgsProcessingException(tr("Cancelled. Nothing was written."))
    status = network.reply().attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
    if isinstance(status, int) and status >= 400:
        return (
            b"",
            tr("the server answered with status {status}", status=status),
            status < 500 and status != 429,
        )
    if code != QgsBlockingNetworkRequest.ErrorCode.NoError:
        return b"", network.errorMessage().rstrip(".") or tr("no reply"), False
    return bytes(network.reply().content()), "", False


def _keep_if_whole(content: bytes, path: Path, feedback: Any) -> str:
    def check(reporter: Reporter) -> str:
        from ..engine import HypercubeError, InputError
        from ..engine.geo._osm_files import read_xml

        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with draft_of(path) as draft:
                draft.write_bytes(content)
                if not read_xml(draft, lambda _: reporter.progress(0)).ways:
                    return tr("the reply holds no roads")
                publish(draft, path)
        except InputError:
            return tr("the reply is incomplete, or is not OpenStreetMap data")
        except OSError as error:
            raise HypercubeError(
                tr('The roads could not be saved as "{path}": {error}', path=path, error=error)
            ) from None
        return ""

    return run_engine(check, feedback)


def _forget_stale() -> None:
    for old in folders.cache().glob("download-*/*.osm"):
        if time.time() - old.stat().st_mtime > _FRESH_DAYS * 86400:
            old.unlink(missing_ok=True)
