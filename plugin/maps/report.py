"""A plan as one HTML file in plain language, with its pictures inside."""

import base64
from collections.abc import Callable, Iterable, Iterator
from html import escape
from typing import Any

from qgis.core import QgsLayoutExporter
from qgis.PyQt.QtCore import QBuffer, QIODevice, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetrics, QImage, QPainter

from ..._language import figure, tr
from .. import folders
from . import figures, themes
from .material import Material
from .plots import Curve, Inks, Workloads
from .sheets import beyond_note, picture_of

_SLOWEST = 15
_CAPTIONS = {
    "change": tr(
        "Blue neighbourhoods are reached sooner than in the baseline, and red ones later."
    ),
    "response": tr(
        "The mean time from a call until the first unit arrives, allowing for busy units."
    ),
    "within": tr("Blue neighbourhoods meet the standard, and red ones miss it."),
    "workload": tr("Each district is coloured by how busy its station's units are."),
    "districts": tr("A station's district is where its units are sent first."),
    "flows": tr("Lines join each neighbourhood to the stations that answer most of its calls."),
}
_CAUTION = tr(
    "These are long-run averages from a queueing model, not a record of real calls. Do not rely on "
    "them for hours that are much busier or quieter than assumed, for major incidents, or if units "
    "often move up to cover for each other. Calls are placed at one point in each neighbourhood, "
    "so large neighbourhoods hide some travel."
)

#: A heading, and what makes a cell from a row.
Column = tuple[str, Callable[[dict[str, Any]], Any]]


def report_of(project: Any, material: Material, title: str, credit: str, progress: Any) -> str:
    view = material.view
    credits = "; ".join(own for own in (view.summary["credit"], credit) if own)
    footer = [
        tr("Made with Hypercube Planner."),
        tr("Data: {credits}.", credits=credits) * bool(credits),
    ]
    parts = [
        f'<!DOCTYPE html>\n<html lang="{tr("en")}">\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        _tag("title", title),
        f"<style>\n{(folders.PLUGIN / 'resources' / 'report.css').read_text('utf-8')}</style>",
        _tag("h1", title),
        *_findings(material),
        _tag("h2", tr("Maps")),
        _tag("p", beyond_note(material), "quiet"),
        *_maps(project, material, progress),
        _tag("h2", tr("Response times and workloads")),
        '<div class="charts">',
        *(_chart(kind(view, material.baseline)) for kind in (Curve, Workloads)),
        "</div>",
        *_tables(material),
        *_backtest(material),
        _tag("h2", tr("Assumptions")),
        _list(
            [
                *view.assumptions,
                *(
                    text
                    for level, text in view.notes
                    if level != "warning" and text not in view.story
                ),
            ]
        ),
        _tag("h2", tr("When not to trust these figures")),
        _tag("p", _CAUTION),
        _tag("footer", " ".join(footer)),
        "</html>\n",
    ]
    return "\n".join(parts)


def _tag(name: str, text: Any, kind: str = "") -> str:
    """The only way in which a text gets into the page."""
    attribute = f' class="{kind}"' if kind else ""
    return f"<{name}{attribute}>{escape(str(text))}</{name}>"


def _list(texts: Iterable[str], kind: str = "plain") -> str:
    return f'<ul class="{kind}">{"".join(_tag("li", text) for text in texts)}</ul>'


def _findings(material: Material) -> Iterator[str]:
    view, baseline = material.view, material.baseline
    if baseline is not None:
        yield _tag(
            "p", tr('Changes are against "{baseline}".', baseline=material.baseline_name), "quiet"
        )
    yield '<div class="figures">'
    for row in figures.headline(view.summary, baseline and baseline.summary):
        change = _tag("span", row.change, row.verdict)
        yield f"<div>{_tag('strong', row.value)}{escape(row.label)}{change}</div>"
    yield "</div>"
    yield _tag("h2", tr("What the results say"))
    yield _list(view.story)
    if view.warnings:
        yield _tag("h2", tr("Check these before you act"))
        yield _list(view.warnings, "warnings")


def _maps(project: Any, material: Material, progress: Any) -> Iterator[str]:
    for done, (theme, caption) in enumerate(_CAPTIONS.items()):
        progress(done / len(_CAPTIONS))
        if theme != "change" or material.baseline is not None:
            sheet = picture_of(project, material, theme)
            image = QgsLayoutExporter(sheet.layout).renderPageToImage(0, dpi=170)
            yield _figure(themes.THEMES[theme], caption, image)


def _chart(plot: Curve | Workloads) -> str:
    font = QFont()
    font.setPixelSize(13)
    box = QRectF(0, 0, 460, plot.lines() * QFontMetrics(font).height() + 2)
    image = QImage(2 * int(box.width()), 2 * int(box.height()), QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.scale(2, 2)
    painter.setFont(font)
    plot.paint(painter, box, Inks.on(QColor("white")))
    painter.end()
    return _figure(plot.title(), "", image)


def _figure(title: str, caption: str, image: Any) -> str:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.convertToFormat(QImage.Format.Format_RGB32).save(buffer, "PNG")
    return _embedded(title, caption, bytes(buffer.data()))


def _embedded(title: str, caption: str, png: bytes) -> str:
    source = "data:image/png;base64," + base64.b64encode(png).decode()
    picture = f'<img alt="{escape(title)}" src="{source}">'
    return f"<figure>{_tag('h3', title)}{_tag('figcaption', caption)}{picture}</figure>"


def _tables(material: Material) -> Iterator[str]:
    view = material.view
    times: list[Column] = [
        (tr("Calls per hour"), lambda row: figure(row["calls_per_hour"], ".3f")),
        (tr("Mean response"), lambda row: figures.minutes(row["mean_response_min"])),
        (tr("9 calls in 10 are within"), lambda row: figures.minutes(row["p90_response_min"])),
        (tr("Within the target"), lambda row: figures.share(row["within_target"])),
    ]
    columns: list[Column] = [
        (tr("Station"), lambda row: row["unit_id"]),
        (tr("Units"), lambda row: row["unit_count"]),
        (tr("Workload"), lambda row: figures.share(row["workload"])),
        (tr("Share of dispatches"), lambda row: figures.share(row["dispatch_share"])),
        (tr("Mean travel"), lambda row: figures.minutes(row["mean_travel_min"])),
        (tr("Sent beyond its district"), lambda row: figures.share(row["out_of_district"])),
    ]
    if material.baseline is not None:
        changes = {str(row["unit_id"]): row for row in view.tables["unit_changes"].records()}
        columns.insert(3, (tr("Change"), lambda row: _change(changes[str(row["unit_id"])])))
    yield _table(tr("Stations"), columns, view.tables["units"].records())
    if "periods" in view.tables:
        columns = [
            (tr("Period"), lambda row: row["period"]),
            (tr("Units"), lambda row: row["units"]),
            *times,
        ]
        columns.append((tr("Workload"), lambda row: figures.share(row["mean_workload"])))
        yield _table(tr("Results by period"), columns, view.tables["periods"].records())
    if rows := view.tables["call_types"].records():
        yield _table(
            tr("Types of call"), [(tr("Type"), lambda row: row["call_type"]), *times], rows
        )
    atoms = [row for row in view.tables["atoms"].records() if row["calls_per_hour"]]
    atoms.sort(
        key=lambda row: -1e9 if row["mean_response_min"] is None else -row["mean_response_min"]
    )
    columns = [
        (tr("Neighbourhood"), lambda row: row["atom_id"]),
        (tr("District"), lambda row: "-" if row["district"] is None else row["district"]),
    ]
    yield _table(tr("The slowest neighbourhoods"), columns + times, atoms[:_SLOWEST])


def _backtest(material: Material) -> Iterator[str]:
    if "backtest" not in material.view.tables:
        return
    measures: dict[str, tuple[str, Callable[[Any], str]]] = {
        "wrong_unit": (tr("Dispatches on the wrong station"), figures.share),
        "workload_error": (tr("Mean error in a workload"), figures.share),
        "mean_travel_min": (tr("Mean travel"), figures.minutes),
        "mean_response_min": (tr("Mean response"), figures.minutes),
        "p90_response_min": (tr("9 calls in 10 are within"), figures.minutes),
    }

    def column(title: str, field: str) -> Column:
        return title, lambda row: measures[row["measure"]][1](row[field])

    columns: list[Column] = [
        ("", lambda row: measures[row["measure"]][0]),
        column(tr("Observed"), "observed"),
        column(tr("The model"), "model"),
        column(tr("Always the closest"), "closest"),
        column(tr("Earlier period repeated"), "repeated"),
    ]
    rows = [row for row in material.view.tables["backtest"].records() if row["measure"] in measures]
    yield _table(tr("Backtest"), columns, rows)
    if material.backtest is not None:
        caption = tr(
            "A plan was fitted on the earlier calls alone, and is set against the later ones."
        )
        yield _embedded(tr("Predicted against observed"), caption, material.backtest)


def _change(unit: dict[str, Any]) -> str:
    text = figures.points(unit["workload_change"])
    noisy = unit["outcome"] == "within noise" and text != tr("no change")
    return tr("{change} (noise)", change=text) if noisy else text


def _table(title: str, columns: list[Column], rows: list[dict[str, Any]]) -> str:
    head = "".join(_tag("th", name) for name, _ in columns)
    body = "\n".join(
        f"<tr>{''.join(_tag('td', cell(row)) for _, cell in columns)}</tr>" for row in rows
    )
    table = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    return f'{_tag("h2", title)}<div class="table">{table}</div>'
