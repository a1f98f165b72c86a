"""What each trick gains that leans on the insides of Python, Pyodide or Material."""

import shutil
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from beltcore.paths import ROOT
from benchmark import sites, visits
from benchmark.rig import Rig, first_result, read_for_a_while
from benchmark.samples import Times, interleaved
from benchmark.table import Measurement

_LEAST_GAIN = 0.05
_PARTS = ("beltcore", "catalog", "docs", "site_build")
_FILES = ("mkdocs.yml", "package.json", "package-lock.json", "pyproject.toml", "LICENSE")
# A site that is copied to some host is seldom built for that address.
_ELSEWHERE = "https://example.org/belts/"


def _next_calculator(rig: Rig, site: Path) -> float:
    rig.host.show(site)
    with rig.browser(offline_use=False) as page:
        first_result(page, visits.PAGE)
        read_for_a_while(page)
        page.evaluate("(address) => void (window.opening = probe.open(address))", visits.NEXT_PAGE)
        page.wait_for_url(f"**/{visits.NEXT_PAGE}")
        return float(page.evaluate("window.opening ?? probe.firstResult()"))


class Trick(NamedTuple):
    """It is taken out by putting `instead` for `code` in `file`."""

    name: str
    file: str
    code: str
    instead: str
    measure: str = "First visit"
    take: Callable[[Rig, Path], float] = visits.visit_first
    rounds: int = 15


TRICKS = (
    Trick(
        "the replaced `exec`",
        "site_build/runtime/boot.py",
        "if source in _generated:",
        "if False:",
    ),
    Trick(
        "the stand-in for the event loop",
        "site_build/runtime/__init__.py",
        "in STAND_INS.items()",
        "in ()",
    ),
    Trick(
        "the patch of Material's script",
        "site_build/hook.py",
        "_without_sitemap(file.content_string)",
        "file.content_string",
        "Another calculator, on a site that was built for another address",
        _next_calculator,
        3,
    ),
)


def tricks(rig: Rig) -> list[Measurement]:
    """Each trick against a site without it. Only on request."""
    whole, rows = _build(rig, "whole", None), []
    for number, trick in enumerate(TRICKS):
        subjects = [whole, _build(rig, f"without-{number}", trick)]
        samples = interleaved(partial(trick.take, rig), subjects, rig.rounds(trick.rounds), 200)
        ours, without = map(Times, samples)
        gain, goal = 1 - ours.median / without.median, f"gains {100 * _LEAST_GAIN:.0f} %"
        against, result = f"without {trick.name}: {without}", f"{100 * gain:.0f} %"
        rows.append(Measurement(trick.measure, ours, against, goal, result, gain >= _LEAST_GAIN))
    return rows


def _build(rig: Rig, name: str, without: Trick | None) -> Path:
    root = rig.folder / name
    for part in _PARTS:
        shutil.copytree(ROOT / part, root / part)
    for file in _FILES:
        shutil.copy(ROOT / file, root)
    sites.share_npm_packages(root)
    if without:
        source = (root / without.file).read_text("utf-8")
        if without.code not in source:
            raise ValueError(f"{without.file} no longer has {without.code!r}.")
        (root / without.file).write_text(source.replace(without.code, without.instead), "utf-8")
    pages = (address.strip("/") for address in (visits.PAGE, visits.NEXT_PAGE))
    return sites.build(root / "site", _ELSEWHERE, "--only", *pages, root=root)
