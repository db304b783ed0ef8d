import ast
import importlib.util

import pytest
from checkout import ROOT

GEO = {"geopandas", "osmnx", "pandas", "pyogrio", "pyproj", "shapely"}
QT = {"qgis", "processing", "PyQt5", "PyQt6", "plugin"}


def imported(path):
    package = ".".join(["root", *path.relative_to(ROOT).parts[:-1]])
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (part for alias in node.names for part in alias.name.split("."))
        elif isinstance(node, ast.ImportFrom):
            name = "." * node.level + (node.module or "")
            yield from importlib.util.resolve_name(name, package).split(".")


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("engine", QT),
        ("engine/queueing", GEO | {"geo", "planning"}),
        ("engine/geo", {"queueing", "planning"}),
        ("plugin", {"PyQt5", "PyQt6", "hypercube_planner", "multiprocessing"}),
    ],
)
def test_imports_go_one_way(folder, forbidden):
    paths = list((ROOT / folder).rglob("*.py"))
    assert paths
    assert {path.name: wrong for path in paths if (wrong := forbidden & set(imported(path)))} == {}
