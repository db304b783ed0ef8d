"""Charts of a plan. Import this only inside `run_engine`.

They are plain matplotlib figures without pyplot, so they need no screen and any thread will do.
"""

import html
import io
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..._files import draft_of, publish
from ..._language import tr
from ...engine import HypercubeError

_LINE, _CHOSEN, _GIVEN = "#3182bd", "#cc4c02", "#444444"


def of_plan(plan: Any) -> Figure | None:
    """Of a fit's backtest, or a search's curve."""
    if "backtest" in plan.layers:
        return _backtest(plan.layers["backtest_units"], plan.layers["backtest_curve"])
    if "curve" not in plan.layers:
        return None
    curve = plan.layers["curve"]
    return _trade_off(curve) if "workload_gap" in curve else _fleet_sizes(curve, plan.summary)


def save(figure: Figure, path: Path) -> None:
    kind, picture = path.suffix.lower()[1:], io.BytesIO()
    figure.savefig(picture, format="svg" if kind == "html" else kind, dpi=150)
    content = picture.getvalue()
    if kind == "html":
        title = html.escape(figure.get_label())
        head = f'<!DOCTYPE html>\n<meta charset="utf-8">\n<title>{title}</title>\n'
        content = head.encode() + content[content.index(b"<svg") :]
    try:
        with draft_of(path) as draft:
            draft.write_bytes(content)
            publish(draft, path)
    except OSError as error:
        raise HypercubeError(
            tr('The plot could not be written to "{path}": {error}.', path=path, error=error)
        ) from None


def _figure(title: str, panels: int) -> tuple[Figure, list[Any]]:
    figure = Figure(figsize=(3 + 4 * panels**0.7, 4.2), constrained_layout=True)
    figure.set_label(title)
    figure.suptitle(title, fontweight="bold")
    axes = list(figure.subplots(1, panels, squeeze=False)[0])
    for own in axes:
        own.spines[["top", "right"]].set_visible(False)
        own.grid(color="#e6e6e6")
    return figure, axes


def _trade_off(curve: Any) -> Figure:
    figure, (axes,) = _figure(tr("Balance against travel"), 1)
    x, y = 100 * curve["extra_travel"], 100 * curve["workload_gap"]
    found = curve["plan"] != "given"
    axes.plot(x[found], y[found], "o-", color=_LINE, label=tr("Districts that were found"))
    for kind, label, colour, mark in (
        ("given", tr("The given plan"), _GIVEN, "s"),
        ("chosen", tr("The new plan"), _CHOSEN, "D"),
    ):
        if (own := curve["plan"] == kind).any():
            axes.plot(x[own], y[own], mark, color=colour, markersize=9, label=label)
    axes.set_xlabel(tr("Change in mean travel (%)"))
    axes.set_ylabel(tr("Busiest less least busy unit (points)"))
    axes.set_ylim(bottom=0)
    axes.legend(frameon=False)
    return figure


def _fleet_sizes(curve: Any, summary: dict[str, Any]) -> Figure:
    figure, axes = _figure(tr("Performance against the size of the fleet"), 3)
    curve = curve.dropna()
    met, chosen = curve["meets_goal"], curve["units"] == summary["units"]
    panels = (
        (
            100 * curve["within_target"],
            tr("Calls within {target_min:g} minutes (%)", target_min=summary["target_min"]),
        ),
        (curve["mean_response_min"], tr("Mean response (minutes)")),
        (100 * curve["max_workload"], tr("Highest workload (%)")),
    )
    for own, (values, label) in zip(axes, panels, strict=True):
        own.plot(
            curve["units"], values, "o-", color=_LINE, mfc="white", label=tr("Misses the standard")
        )
        own.plot(curve["units"][met], values[met], "o", color=_LINE, label=tr("Meets it"))
        own.plot(
            curve["units"][chosen],
            values[chosen],
            "D",
            color=_CHOSEN,
            ms=9,
            label=tr("The new plan"),
        )
        own.set(xlabel=tr("Units"), ylabel=label)
        own.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes[0].legend(frameon=False)
    return figure


def _backtest(units: Any, curve: Any) -> Figure:
    panels = [
        (name, title)
        for name, title in (
            ("share", tr("Share of dispatches (%)")),
            ("workload", tr("Time on calls (%)")),
        )
        if units[f"{name}_observed"].notna().any()
    ]
    figure, axes = _figure(tr("Backtest: predicted against observed"), len(panels) + 1)
    rivals = (
        ("closest", tr("Always the closest"), _CHOSEN, "x", ":"),
        ("repeated", tr("Earlier period repeated"), "#999999", "+", "--"),
        ("model", tr("The model"), _LINE, "o", "-"),
    )
    for own, (name, title) in zip(axes, panels, strict=False):
        for rival, label, colour, mark, _ in rivals:
            own.plot(
                100 * units[f"{name}_observed"],
                100 * units[f"{name}_{rival}"],
                mark,
                color=colour,
                ms=5,
                label=label,
            )
        top = 105 * units.filter(like=f"{name}_").max().max()
        own.plot([0, top], [0, top], color=_GIVEN, lw=0.8)
        own.set(
            title=title,
            xlabel=tr("Observed, by station"),
            ylabel=tr("Predicted"),
            xlim=(0, top),
            ylim=(0, top),
        )
    own = axes[-1]
    own.plot(curve["minutes"], 100 * curve["observed"], color="black", lw=2.5, label=tr("Observed"))
    for rival, label, colour, _, line in rivals:
        own.plot(curve["minutes"], 100 * curve[rival], line, color=colour, label=label)
    own.set(title=tr("Calls reached (%)"), xlabel=tr("Response (minutes)"), ylim=(0, 102))
    for own in axes[0], axes[-1]:
        own.legend(frameon=False, fontsize=8)
    return figure


def png(figure: Figure) -> bytes:
    picture = io.BytesIO()
    figure.savefig(picture, format="png", dpi=130)
    return picture.getvalue()
