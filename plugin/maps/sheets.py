"""A finished planning map, as a print layout."""

from typing import Any, NamedTuple

from qgis.core import (
    QgsFillSymbol,
    QgsInvertedPolygonRenderer,
    QgsLayoutItemMap,
    QgsVectorLayer,
)

from ..._language import figure, tr
from . import figures, themes
from .loading import uri
from .material import Material
from .paper import GREY, Box, Paper, literal
from .styles import dress
from .symbols import by_rule

#: Short side and long side. Scripts hold a size's position.
PAPERS = {"A4": (210.0, 297.0), "A3": (297.0, 420.0), "Letter": (215.9, 279.4)}
_MARGIN, _GAP, _SIDE, _BAND, _BEARINGS = 10, 5, 66, 54, 9
_VERDICTS = {"better": "#2166ac", "worse": "#b2182b", "same": GREY, "noise": GREY}


class Options(NamedTuple):
    theme: str
    title: str
    paper: str = "A4"
    #: "auto", "landscape" or "portrait".
    orientation: str = "auto"
    credit: str = ""
    atlas: bool = False


class Sheet(NamedTuple):
    layout: Any
    #: The layout only points to these, so they must be kept for as long as it is.
    layers: list[Any]


def sheet_of(project: Any, material: Material, options: Options) -> Sheet:
    short, long = PAPERS[options.paper]
    pair, shape = options.theme == "before_after", _aspect(material)
    wide = shape < 1.6 if pair else shape >= 1
    wide = {"landscape": True, "portrait": False}.get(options.orientation, wide)
    width, height = (long, short) if wide else (short, long)
    zoom = short / 210
    paper, margin, gap = Paper(project, width, height, zoom), _MARGIN * zoom, _GAP * zoom
    page = Box(margin, margin, width - 2 * margin, height - 2 * margin)

    page = page.below(_heading(paper, page, material, options) + 2 * zoom)
    footer = _footer(material, options)
    used = paper.height_of(footer, page.width, 6.5)
    paper.text(footer, page.below(page.height - used - 0.01), 6.5, GREY)
    page = page._replace(height=page.height - used - 2 * zoom)
    beside = wide and not pair
    room, size = (page.width, _SIDE * zoom) if beside else (page.height, _BAND * zoom)
    maps, rest = page.split([room - size - gap, size], gap, across=beside)
    views, layers, keyed = _maps(paper, maps, material, options, across=wide)

    if beside:
        rest = rest.below(_key_figures(paper, rest, material, options) + 2 * zoom)
        rest = rest.below(paper.legend(rest._replace(height=rest.height * 0.55), keyed) + 3 * zoom)
    else:
        key, numbers, rest = rest.split([1, 1.15, 1.1], gap)
        paper.legend(key.below(-2 * zoom), keyed)
        _key_figures(paper, numbers, material, options)
    paper.bearings(views[-1], rest._replace(height=_BEARINGS * zoom))
    rest = rest.below((_BEARINGS + 3) * zoom)
    rest = rest.below(paper.text(tr("Assumptions"), rest, 8, bold=True) + zoom)
    paper.text(" ".join(material.view.assumptions), rest, 7, GREY)
    return Sheet(paper.layout, layers)


def picture_of(project: Any, material: Material, theme: str) -> Sheet:
    """Only the map, its legend and its scale, for a report."""
    height = min(max(150 / _aspect(material), 90), 190)
    paper = Paper(project, 212, height + 2, 1)
    box, rest = Box(1, 1, 210, height).split([150, 56], 4)
    views, layers, keyed = _maps(paper, box, material, Options(theme, ""), across=True)
    paper.legend(rest._replace(height=height - 12), keyed)
    paper.bearings(views[0], rest.below(height - _BEARINGS))
    return Sheet(paper.layout, layers)


def _aspect(material: Material) -> float:
    west, south, east, north = material.view.frame[0]
    return (east - west) / (north - south)


def _heading(paper: Paper, page: Box, material: Material, options: Options) -> float:
    top = page._replace(height=15 * paper.zoom)
    used = paper.text(options.title, top, 17, bold=True)
    subject, like = themes.THEMES[options.theme], ""
    if material.baseline is not None:
        subject = tr(
            '{theme}, against "{baseline}"', theme=subject, baseline=material.baseline_name
        )
    if options.atlas:
        longest = max(map(str, material.view.values("units", "unit_id")), key=len)
        like = tr("{theme}: the district of {station}", theme=subject, station=longest)
        subject = tr(
            "{theme}: the district of {station}", theme=literal(subject), station='[% "unit_id" %]'
        )
    return used + paper.text(subject, top._replace(top=top.top + used), 10.5, GREY, like=like)


def _footer(material: Material, options: Options) -> str:
    view, parts = material.view, [tr("Made with Hypercube Planner.")]
    if credits := [own for own in (view.summary["credit"], options.credit) if own]:
        parts.append(tr("Data: {credits}.", credits="; ".join(credits)))
    if note := beyond_note(material):
        parts.append(note)
    if view.warnings:
        parts.append(
            tr("Warnings: {count}. Read them in the plan's report.", count=len(view.warnings))
        )
    return " ".join(parts)


def beyond_note(material: Material) -> str:
    _, count, calls = material.view.frame
    if not count:
        return ""
    return tr(
        "Neighbourhoods beyond the map: {count}, with {share} of the calls. The figures include "
        "them.",
        count=count,
        share=figures.share(calls),
    )


def _maps(
    paper: Paper, box: Box, material: Material, options: Options, *, across: bool
) -> tuple[list[Any], list[Any], list[Any]]:
    """The map items, all their layers, and those for the legend."""
    view, baseline = material.view, material.baseline
    scale = [view] if baseline is None else [baseline, view]
    panels = [("", view, "")]
    if options.theme == "before_after" and baseline is not None:
        panels = [(tr("Before"), baseline, "before_"), (tr("After"), view, "")]
    items, kept = [], []
    keyed: list[Any] = []
    boxes = box.split([1] * len(panels), 3 * paper.zoom, across=across)
    for (caption, shown, prefix), own in zip(panels, boxes, strict=True):
        if caption:
            own = own.below(paper.text(caption, own, 9, bold=True) + 0.5)
        layers, keyed = [], []
        for name, look in themes.looks(options.theme, shown, scale).items():
            table = themes.source_of(name)
            layer = _layer(material, table if name == "roads" else prefix + table, look.title)
            dress(layer, look.renderer, look.labels)
            layers.append(layer)
            keyed += [layer] * look.in_legend
        if options.atlas:
            layers.insert(1, _pages(paper, material))
        item = paper.map(own, layers, view.plane, view.frame[0])
        if options.atlas:
            item.setAtlasDriven(True)
            item.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
            item.setAtlasMargin(0.15)
        items.append(item)
        kept += layers
    return items, kept, keyed[::-1]


def _layer(material: Material, table: str, title: str) -> Any:
    options = QgsVectorLayer.LayerOptions(False)
    return QgsVectorLayer(uri(material.path, table), title, "ogr", options)


def _pages(paper: Paper, material: Material) -> Any:
    """The atlas's coverage, drawn as a veil over all but the page's district."""
    layer = _layer(material, "pages", tr("Atlas pages"))
    veil = {"color": "255,255,255,165", "outline_color": "#08203f", "outline_width": "0.6"}
    own = by_rule(("", "$id = @atlas_featureid", QgsFillSymbol.createSimple(veil)))
    layer.setRenderer(QgsInvertedPolygonRenderer(own))
    atlas = paper.layout.atlas()
    atlas.setCoverageLayer(layer)
    atlas.setPageNameExpression('"unit_id"')
    atlas.setEnabled(True)
    return layer


def _key_figures(paper: Paper, box: Box, material: Material, options: Options) -> float:
    """A row for each: the figure, and beside it what it is. An atlas gives each district's own."""
    baseline = material.baseline and material.baseline.summary
    rows = figures.headline(material.view.summary, None if options.atlas else baseline)
    heading = tr("In this district") if options.atlas else tr("Key figures")
    if options.atlas:
        rows = [row for row in rows if row.field not in ("p_wait", "p_lost")]
    start, zoom = box.top, paper.zoom
    box = box.below(paper.text(heading, box, 8, bold=True) + zoom)
    most = min(box.height / len(rows), 12 * zoom)
    for row in rows:
        number, label = box._replace(height=most).split([1, 1.75], zoom)
        if options.atlas:
            used = paper.text(
                f'[% "{row.field}_text" %]', number, 11, bold=True, like=figure(88.8) + " min"
            )
        else:
            used = paper.text(row.value, number._replace(height=5 * zoom), 11, bold=True)
        lines = paper.text(
            row.label,
            label.below(0.6 * zoom + 3 * zoom * bool(row.change))._replace(
                top=label.top + 0.6 * zoom
            ),
            7.5,
        )
        if row.change:
            lines += paper.text(
                row.change, label.below(0.6 * zoom + lines), 7, _VERDICTS[row.verdict]
            )
        box = box.below(min(max(used, lines + 0.6 * zoom) + zoom, most))
    return box.top - start
