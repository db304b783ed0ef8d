"""Installing missing packages in a way that cannot break QGIS.

- They go in a folder of our own, which is searched last.
- Every package that is already there is held at its version, so none is replaced.
- On Linux, wheels that carry their own GEOS, PROJ or GDAL crash inside QGIS, so those packages
  are built against the system's libraries.
- The folder is put in place only after its packages have been imported in another process.
"""

import importlib.metadata
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from .._language import tr
from .packages import Lack, site_folders

_BUILT_ON_LINUX = ("shapely", "pyproj", "pyogrio")
_DEBIAN_TOOLS = "python3-pip python3-dev g++ libgeos-dev libgdal-dev"


class InstallError(Exception):
    pass


def offer(lacks: list[Lack], target: Path) -> str:
    text = tr(
        "Download and install {names}?\n\nThey go in {target}. Nothing that QGIS or other plugins "
        "use is changed, and deleting that folder undoes it.",
        names=", ".join(lack.name for lack in lacks),
        target=target,
    )
    if sys.platform == "linux":
        names = " ".join(f"python3-{lack.name}" for lack in lacks)
        text += "\n\n" + tr(
            "On Linux, prefer your distribution's packages if they are new enough ({names}). "
            "Installing from here takes a few minutes, and needs {debian_tools}.",
            names=names,
            debian_tools=_DEBIAN_TOOLS,
        )
    return text


def pip_arguments(lacks: list[Lack], prefix: Path, held: Path) -> list[str]:
    arguments = ["-m", "pip", "install", "--no-input"]
    if sys.platform == "linux":
        arguments += ["--prefer-binary", "--no-binary", ",".join(_BUILT_ON_LINUX)]
    else:
        arguments += ["--only-binary", ":all:"]
    wanted = [f"{lack.name}>={lack.needed}" for lack in lacks]
    return [*arguments, "--prefix", str(prefix), "--constraint", str(held), *wanted]


def held_versions() -> str:
    held: dict[str, str] = {}
    for package in importlib.metadata.distributions():
        name, version = package.metadata["Name"], package.version
        if name and re.fullmatch(
            r"\d+(\.\d+)*((a|b|rc|\.post|\.dev)\d+)*(\+[\w.]+)?", str(version)
        ):
            held.setdefault(re.sub(r"[-_.]+", "-", name).lower(), version)
    return "".join(f"{name}=={version}\n" for name, version in held.items())


def install(lacks: list[Lack], target: Path, cancelled: Callable[[], bool]) -> None:
    """Each install gets its own folder under ``target``."""
    target.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as work:
        prefix, held = Path(work, "prefix"), Path(work, "held.txt")
        held.write_text(held_versions(), encoding="utf-8")
        _python(pip_arguments(lacks, prefix, held), [], cancelled)
        imports = "import " + ", ".join(lack.name for lack in lacks)
        _python(["-c", imports], site_folders(prefix), cancelled)
        prefix.rename(target / Path(work).name)


def _interpreter() -> str:
    """On Windows and macOS ``sys.executable`` is QGIS itself."""
    versioned = f"python{sys.version_info.major}.{sys.version_info.minor}"
    for folder in Path(sys.exec_prefix), Path(sys.executable).parent:
        for name in "python.exe", f"bin/{versioned}", versioned, "bin/python3":
            if (folder / name).is_file():
                return str(folder / name)
    raise InstallError(
        tr("QGIS's Python was not found. Install the packages with QGIS's installer.")
    )


def _python(arguments: list[str], extra_path: list[str], cancelled: Callable[[], bool]) -> None:
    path = os.pathsep.join([*filter(None, map(str, sys.path)), *extra_path])
    with (
        tempfile.TemporaryFile("w+", errors="replace") as log,
        subprocess.Popen(  # noqa: S603
            [_interpreter(), *arguments],
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            env=os.environ | {"PYTHONPATH": path},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        ) as process,
    ):
        while process.poll() is None:
            try:
                process.wait(0.2)
            except subprocess.TimeoutExpired:
                if cancelled():
                    process.kill()
                    raise InstallError(
                        tr("The install was cancelled. Nothing was changed.")
                    ) from None
        if process.returncode:
            log.seek(0)
            hint = " " + tr("On Debian or Ubuntu it needs {tools}.", tools=_DEBIAN_TOOLS)
            hint *= sys.platform == "linux"
            raise InstallError(
                tr(
                    "The install failed, and nothing was changed.{hint}\n\n{log}",
                    hint=hint,
                    log=log.read()[-1500:],
                )
            )
