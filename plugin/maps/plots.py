"""The workload chart and the response curve, painted by Qt for the panel and the report alike."""

from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPen, QPolygonF

from ..._language import figure, tr
from .classes import round_step
from .view import View

_MOST_BARS = 50
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Inks(NamedTuple):
    text: Any
    grid: Any
    plan: Any
    baseline: Any

    @classmethod
    def on(cls, background: Any) -> "Inks":
        dark = background.lightness() < 128
        names = (
            ("#e8e8e8", "#5a5a5a", "#6baed6", "#fdae6b")
            if dark
            else ("#222222", "#d9d9d9", "#3182bd", "#cc4c02")
        )
        return cls(*map(QColor, names))


class Plot:
    """Sizes are in lines of the painter's font."""

    def __init__(self, view: View, baseline: View | None) -> None:
        self.view, self.baseline = view, baseline

    def title(self) -> str:
        raise NotImplementedError

    def lines(self) -> float:
        raise NotImplementedError

    def paint(self, painter: Any, box: QRectF, inks: Inks) -> None:
        raise NotImplementedError

    def _key(self, painter: Any, box: QRectF, inks: Inks, entries: list[tuple[str, Any]]) -> None:
        """One under another, in the last lines of the box."""
        line = painter.fontMetrics().height()
        for at, (label, pen) in enumerate(entries):
            y = box.bottom() - (len(entries) - at - 0.5) * line
            painter.setPen(pen)
            painter.drawLine(QPointF(box.left() + 2, y), QPointF(box.left() + 1.5 * line, y))
            painter.setPen(inks.text)
            painter.drawText(
                QRectF(box.left() + 2 * line, y - line / 2, box.width(), line), _LEFT, label
            )


class Workloads(Plot):
    def bars(self) -> list[tuple[float, str]]:
        pairs = zip(
            self.view.values("units", "workload"), self.view.values("units", "unit_id"), strict=True
        )
        return sorted(((busy, str(name)) for busy, name in pairs if busy is not None), reverse=True)

    def title(self) -> str:
        if len(self.bars()) > _MOST_BARS:
            return tr("Workload of the {count} busiest stations", count=_MOST_BARS)
        return tr("Workload: share of time busy")

    def lines(self) -> float:
        return min(len(self.bars()), _MOST_BARS) + 1.3 * (self.baseline is not None)

    def paint(self, painter: Any, box: QRectF, inks: Inks) -> None:
        metrics, bars, before = painter.fontMetrics(), self.bars()[:_MOST_BARS], {}
        if self.baseline is not None:
            before = {name: busy for busy, name in Workloads(self.baseline, None).bars()}
            self._key(painter, box, inks, [(tr("Baseline"), QPen(inks.baseline, 2))])
        line, number = metrics.height(), metrics.horizontalAdvance("100%") + 4
        names = min(
            max(metrics.horizontalAdvance(name) for _, name in bars) + 2, box.width() * 0.38
        )
        left = box.left() + names + 6
        scale = (box.right() - left - number) / max(bars[0][0], *before.values(), 0.01)
        for at, (busy, name) in enumerate(bars):
            y = box.top() + at * line
            painter.fillRect(QRectF(left, y + line * 0.18, busy * scale, line * 0.64), inks.plan)
            if name in before:
                painter.fillRect(
                    QRectF(left + before[name] * scale - 1, y + 1, 2, line - 2), inks.baseline
                )
            painter.setPen(inks.text)
            shown = metrics.elidedText(name, Qt.TextElideMode.ElideRight, int(names))
            painter.drawText(QRectF(box.left(), y, names, line), _RIGHT, shown)
            painter.drawText(
                QRectF(box.right() - number, y, number, line), _RIGHT, figure(busy, ".0%")
            )


class Curve(Plot):
    def title(self) -> str:
        if self.view.summary["target_of"] == "travel":
            return tr("Calls by travel time (minutes)")
        return tr("Calls reached, by minutes")

    def lines(self) -> float:
        return 13

    def paint(self, painter: Any, box: QRectF, inks: Inks) -> None:
        view, line = self.view, painter.fontMetrics().height()
        curves = [(tr("This plan"), view, "share", QPen(inks.plan, 2.5))]
        if (
            self.baseline is not None
            and self.baseline.summary["target_of"] == view.summary["target_of"]
        ):
            curves.append((tr("Baseline"), self.baseline, "share", QPen(inks.baseline, 1.5)))
        elif None not in view.values("response_curve", "free_share"):
            dashed = QPen(inks.text, 1.2, Qt.PenStyle.DashLine)
            curves.append((tr("If units were always free"), view, "free_share", dashed))
        self._key(painter, box, inks, [(label, pen) for label, _, _, pen in curves])
        left = painter.fontMetrics().horizontalAdvance("100%") + 6
        area = box.adjusted(left, line / 2, -line / 2, -3.4 * line)
        times, shares = (view.values("response_curve", name) for name in ("minutes", "share"))
        levelled = next(t for t, s in zip(times, shares, strict=True) if s >= 0.995 * shares[-1])
        last = max(levelled, 1.25 * view.summary["target_min"])

        def at(time: float, share: float) -> QPointF:
            return QPointF(
                area.left() + area.width() * time / last, area.bottom() - area.height() * share
            )

        for share in 0, 0.25, 0.5, 0.75, 1:
            painter.setPen(inks.grid)
            painter.drawLine(at(0, share), at(last, share))
            painter.setPen(inks.text)
            place = QRectF(box.left(), at(0, share).y() - line / 2, left - 4, line)
            painter.drawText(place, _RIGHT, figure(share, ".0%"))
        step = round_step(last / 6)
        for tick in range(int(last / step) + 1):
            place = QRectF(at(tick * step, 0).x() - 2 * line, area.bottom() + 2, 4 * line, line)
            painter.drawText(place, Qt.AlignmentFlag.AlignCenter, figure(tick * step))
        target = view.summary["target_min"]
        painter.setPen(QPen(inks.text, 1, Qt.PenStyle.DotLine))
        painter.drawLine(at(target, 0), at(target, 1))
        place = QRectF(
            area.left(), area.bottom() - line - 1, at(target, 0).x() - area.left() - 3, line
        )
        painter.drawText(place, _RIGHT, tr("target"))
        painter.save()
        painter.setClipRect(area.adjusted(-2, -2, 0, 2))
        for _, own, field, pen in curves[::-1]:
            pairs = zip(
                own.values("response_curve", "minutes"),
                own.values("response_curve", field),
                strict=True,
            )
            painter.setPen(pen)
            painter.drawPolyline(QPolygonF([at(*pair) for pair in pairs]))
        painter.restore()
