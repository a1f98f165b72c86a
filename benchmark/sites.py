"""The sites that are compared: ours, the same on stock Pyodide, and ours with many more belts."""

import csv
import json
import shutil
import sys
import zipfile
from itertools import cycle, islice
from pathlib import Path

from beltcore.belts import builtin_catalog
from beltcore.belts.own.columns import METHODS
from beltcore.belts.own.listing import MAX_BELTS
from beltcore.paths import ROOT
from site_build.build import STAMP
from site_build.node import node_modules
from site_build.offline import write_service_worker
from site_build.programs import output_of
from site_build.runtime import package_files

_STOCK_FILES = (
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "pyodide-lock.json",
    "python_stdlib.zip",
)


def build(out: Path, url: str, *options: str, root: Path = ROOT) -> Path:
    """A whole build of the checkout at `root`, in a process of its own."""
    command = (sys.executable, "-m", "site_build", "build", "--out", str(out), "--url", url)
    output_of(*command, *options, folder=root)
    return out


def check_out(commit: str, out: Path) -> Path:
    """The project as it was at a commit. It shares today's Python and npm packages."""
    archive = out.with_suffix(".zip")
    output_of("git", "archive", "--output", str(archive), commit, folder=ROOT)
    shutil.unpack_archive(archive, out)
    share_npm_packages(out)
    return out


def share_npm_packages(copy: Path) -> None:
    (copy / "node_modules").symlink_to(node_modules(), target_is_directory=True)


def on_stock_pyodide(site: Path, out: Path) -> Path:
    """A copy of the site in which only the worker and the files that it loads differ."""
    shutil.copytree(site, out, ignore=shutil.ignore_patterns("runtime"))
    (worker,) = out.glob("assets/bundle/runtime.*.js")
    shutil.copy(Path(__file__).with_name("stock-worker.js"), worker)
    stock = out / "assets" / "runtime" / "stock"
    stock.mkdir(parents=True)
    for name in _STOCK_FILES:
        shutil.copy(node_modules() / "pyodide" / name, stock)
    with zipfile.ZipFile(stock / "beltcore.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in package_files().items():
            archive.writestr(name, content)
    # It too is kept for use offline, so that its later visit has the same help as ours.
    build_id = json.loads((out / STAMP).read_bytes())["beltcore"]
    write_service_worker(out, build_id, {STAMP, "service-worker.js"})
    return out


def write_many_belts(file: Path) -> int:
    """Nine copies of each belt, or as many as a file may have. Returns the site's new total."""
    belts = [belt for belt in builtin_catalog().belts if belt.method in METHODS]
    copies = min(9 * len(belts), MAX_BELTS)
    with file.open("w", encoding="utf-8", newline="") as out:
        writer = csv.writer(out)
        writer.writerow(["name", "based_on"])
        for number, belt in enumerate(islice(cycle(belts), copies)):
            writer.writerow([f"Copy {number} of {belt.name}", belt.name])
    return len(builtin_catalog().belts) + copies
