"""The built zip in a new QGIS profile, driven through QGIS's own programs."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import time
import zipfile
from pathlib import Path
from typing import Any


class Profile:
    def __init__(
        self, folder: Path, plugin_zip: Path, *, without: tuple[str, ...] = (), settings: str = ""
    ) -> None:
        """QGIS gets this virtual environment's packages, but OSMnx only from the zip."""
        self.folder = folder
        own = folder / "profiles" / "default"
        with zipfile.ZipFile(plugin_zip) as archive:
            archive.extractall(own / "python" / "plugins")
        (own / "QGIS").mkdir()
        (own / "QGIS" / "QGIS3.ini").write_text(
            "[PythonPlugins]\nhypercube_planner=true\n" + settings
        )
        packages = folder / "packages"
        packages.mkdir()
        if sys.prefix != sys.base_prefix:
            for entry in Path(sysconfig.get_path("purelib")).iterdir():
                if not entry.name.startswith(("osmnx", "pip", *without)):
                    (packages / entry.name).symlink_to(entry)
        self.environment = os.environ | {
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            "PYTHONPATH": str(packages),
            "PATH": os.defpath,  # QGIS's Python takes its prefix from the first python3 here
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": str(folder),
        }

    def desktop(self, script: Path) -> dict[str, Any]:
        """Run a script that uses desktop_driver in QGIS's own window, and return what it saw."""
        qgis = [shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck", "--code"]
        path = os.pathsep.join([self.environment["PYTHONPATH"], str(Path(__file__).parent)])
        own = {"QT_QPA_PLATFORM": "xcb", "PYTHONPATH": path}
        done = subprocess.run(
            ["xvfb-run", "-a", "-s", "-screen 0 1600x1600x24", *qgis, str(script)],
            env=self.environment | own,
            capture_output=True,
            text=True,
            timeout=600,
        )
        if done.returncode:
            raise RuntimeError(f"QGIS ended with {done.returncode}:\n{done.stderr}")
        seen: dict[str, Any] = json.loads((self.folder / "seen.json").read_text())
        if errors := seen.pop("errors"):
            raise RuntimeError("\n".join(errors))
        return seen

    def measure(self, algorithm: str, parameters: dict[str, Any]) -> tuple[float, float]:
        """The seconds that a run takes, and its peak memory in MB."""
        start, command = time.perf_counter(), _command(algorithm, parameters)
        process = subprocess.Popen(
            command, env=self.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        _, process.returncode, usage = os.wait4(process.pid, 0)
        if process.returncode:
            raise RuntimeError(f"qgis_process ended with {process.returncode}")
        return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6

    def run(self, algorithm: str, parameters: dict[str, Any]) -> dict[str, Any]:
        """The algorithm's results, and its log under "log"."""
        command = _command(algorithm, parameters)
        done = subprocess.run(
            command, env=self.environment, capture_output=True, text=True, timeout=900
        )
        if done.returncode:
            raise RuntimeError(f"qgis_process ended with {done.returncode}:\n{done.stderr}")
        answer = json.loads(done.stdout[done.stdout.index("{") :])
        return answer["results"] | {"log": answer.get("log", {})}


def _command(algorithm: str, parameters: dict[str, Any]) -> list[str]:
    # Debian's wrapper script passes a flag that the program rejects.
    program = shutil.which("qgis_process.bin") or "qgis_process"
    pairs = [f"{name}={value}" for name, value in parameters.items()]
    return [program, "--json", "run", algorithm, "--", *pairs]
