"""A print layout as files."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsLayoutExporter, QgsProcessingException

from ..._files import draft_of, publish
from ..._language import tr
from .. import compat

KINDS = (".pdf", ".png", ".svg")
_DPI = 200


def check_destination(path: Path, kinds: tuple[str, ...]) -> None:
    if path.suffix.lower() not in kinds or not path.parent.is_dir() or path.is_dir():
        raise QgsProcessingException(
            tr(
                '"{path}" must be in a folder that exists, and end {kinds}.',
                path=path,
                kinds=", ".join(kinds),
            )
        )


@contextmanager
def drafts_for(path: Path) -> Iterator[Path]:
    """A folder whose files move to beside ``path`` if all goes well."""
    try:
        with draft_of(path) as folder:
            folder.mkdir()
            yield folder
            for draft in sorted(folder.iterdir()):
                publish(draft, path.with_name(draft.name))
    except OSError as error:
        raise QgsProcessingException(
            tr(
                '"{path}" could not be written: {error}. Close it in other programs, check the '
                "free space, or choose another folder.",
                path=path,
                error=error,
            )
        ) from None


def export(layout: Any, path: Path, feedback: Any) -> list[Path]:
    """An atlas is one PDF, or else a numbered file for each page."""
    atlas, names = layout.atlas(), [path.name]
    with drafts_for(path) as folder:
        if not atlas.enabled():
            _export_page(layout, folder / path.name)
        elif path.suffix.lower() == ".pdf":
            target = str(folder / path.name)
            _check(QgsLayoutExporter.exportToPdf(atlas, target, _pdf(), feedback)[0], feedback)
        else:
            atlas.beginRender()
            digits = len(str(atlas.count()))
            names = [f"{path.stem}-{n + 1:0{digits}}{path.suffix}" for n in range(atlas.count())]
            for at, name in enumerate(names):
                feedback.setProgress(100 * at / len(names))
                _check(QgsLayoutExporter.ExportResult.Success, feedback)
                atlas.seekTo(at)
                _export_page(layout, folder / name)
            atlas.endRender()
    return [path.with_name(name) for name in names]


def _export_page(layout: Any, path: Path) -> None:
    exporter, kind = QgsLayoutExporter(layout), path.suffix.lower()
    if kind == ".pdf":
        _check(exporter.exportToPdf(str(path), _pdf()))
    elif kind == ".svg":
        settings = QgsLayoutExporter.SvgExportSettings()
        settings.exportMetadata, settings.forceVectorOutput = False, True
        _check(exporter.exportToSvg(str(path), settings))
    elif not exporter.renderPageToImage(0, dpi=_DPI).save(str(path), "PNG"):
        _check(QgsLayoutExporter.ExportResult.FileError)


def _pdf() -> Any:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.forceVectorOutput, settings.textRenderFormat = True, compat.TEXT_AS_TEXT
    settings.appendGeoreference = settings.exportMetadata = False
    return settings


def _check(result: Any, feedback: Any = None) -> None:
    if feedback is not None and feedback.isCanceled():
        raise QgsProcessingException(tr("Cancelled. Nothing was written."))
    if result != QgsLayoutExporter.ExportResult.Success:
        raise OSError(tr("QGIS's export failed with code {code}", code=int(result)))
