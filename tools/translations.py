"""Bring i18n/*.ts in line with the source: python tools/translations.py [--check]

New texts are added as unfinished, for Qt Linguist or an editor. With --check nothing is written,
and it fails if a file is out of date, unfinished, or has a translation with other {placeholders}.
"""

import ast
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
CATALOGUES = sorted((ROOT / "i18n").glob("*.ts"))
_HEAD = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
"""


def source_files() -> list[Path]:
    return sorted(path for folder in ("engine", "plugin") for path in (ROOT / folder).rglob("*.py"))


def calls(tree: ast.AST) -> Iterator[ast.Call]:
    found = (own for own in ast.walk(tree) if isinstance(own, ast.Call))
    for call in sorted(found, key=lambda own: (own.lineno, own.col_offset)):
        if isinstance(call.func, ast.Name) and call.func.id == "tr":
            yield call


def texts() -> dict[str, str]:
    """Each text, and the file in which it first appears."""
    found: dict[str, str] = {}
    for path in source_files():
        for call in calls(ast.parse(path.read_text(encoding="utf-8"))):
            text = ast.literal_eval(call.args[0])
            if {own[0] for own in placeholders(text)} != {own.arg for own in call.keywords}:
                raise ValueError(f"{path}:{call.lineno}: the values are not the text's own")
            found.setdefault(text, path.relative_to(ROOT).as_posix())
    return found


def placeholders(text: str) -> set[tuple[str | None, ...]]:
    return {own[1:] for own in Formatter().parse(text) if own[1] is not None}


def read(path: Path) -> dict[str, str]:
    """The finished translations."""
    return {
        message.findtext("source", ""): own.text
        for message in ElementTree.parse(path).iter("message")  # noqa: S314
        if (own := message.find("translation")) is not None and own.text and not own.get("type")
    }


def faults(wanted: dict[str, str], known: dict[str, str]) -> list[str]:
    def shape(text: str) -> tuple[object, ...]:
        return placeholders(text), Counter(re.findall(r"</?(?:p|h3|i|b)>", text))

    return [
        *(f"not translated: {text}" for text in wanted if text not in known),
        *(f"no longer used: {text}" for text in known if text not in wanted),
        *(f"other placeholders: {own}" for text, own in known.items() if shape(text) != shape(own)),
    ]


def write(path: Path, wanted: dict[str, str], known: dict[str, str]) -> None:
    language = path.stem.removeprefix("hypercube_planner_")
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "HypercubePlanner"
    for text, file in wanted.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if text in known else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root, " ")
    path.write_text(_HEAD + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8")


def main(checking: bool) -> str | None:
    wanted, found = texts(), []
    for path in CATALOGUES:
        if not checking:
            write(path, wanted, read(path))
        found += [f"{path.name}: {fault}" for fault in faults(wanted, read(path))]
    return "\n".join(found) or None


if __name__ == "__main__":
    sys.exit(main("--check" in sys.argv))
