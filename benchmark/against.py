"""This checkout and an earlier commit, in turn. No figure may be over a tenth worse."""

import statistics
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from pathlib import Path

from beltcore.paths import ROOT
from benchmark import command, memory, response, scale, sites, sizes, visits
from benchmark.rig import Measure, Rig
from benchmark.samples import Times, interleaved
from benchmark.table import Measurement, at_most, size

_WORST = 1.1

# By measure: seconds as `float`, or bytes as `int`.
Samples = Mapping[str, Iterable[float]]


class Version:
    """A checkout, and its sites, each built when first needed."""

    def __init__(self, rig: Rig, root: Path, name: str) -> None:
        self.rig, self.root, self._name = rig, root, name

    @cached_property
    def site(self) -> Path:
        return sites.build(
            self.rig.folder / f"{self._name}-site", self.rig.host.url, root=self.root
        )

    @cached_property
    def sheet(self) -> str:
        return sizes.heaviest_sheet(self.site)

    @property
    def large_site(self) -> Path:
        return self.rig.folder / f"{self._name}-large"


def _visits(rig: Rig, version: Version) -> Samples:
    first, later, another, _ = visits.visit_twice(rig, version.site)
    return {"First visit": [first], "Later visit": [later], "Another calculator": [another]}


def _slow_line(rig: Rig, version: Version) -> Samples:
    seconds = visits.visit_first(rig, version.site, visits.SLOW_BITS_PER_SECOND)
    return {"First visit at 10 Mbit/s": [seconds]}


def _response(rig: Rig, version: Version) -> Samples:
    rig.host.show(version.site)
    with rig.browser(offline_use=False) as page:
        return {
            "Keystroke, `extremultus-drive`": response.typing_in(page, visits.PAGE).seconds,
            "Keystroke, `select`": response.typing_in(page, response.GIVEN_PULLEYS).seconds,
            "One frame of a drag": response.dragging(page).seconds,
        }


def _sizes(rig: Rig, version: Version) -> Samples:
    sheet = version.sheet
    with rig.browser() as page:
        sent, _ = sizes.read_sheet(page, rig.host, version.site, sheet)
    runtime = sizes.runtime_bytes(version.site)
    return {"The heaviest data sheet": [sent], "Python runtime and `beltcore`": [runtime]}


def _memory(rig: Rig, version: Version) -> Samples:
    return {memory.MEASURE: [memory.short_and_long(rig, version.site)[1]]}


def _scale(rig: Rig, version: Version) -> Samples:
    catalog, sheet, large = rig.folder / "many.csv", version.sheet, version.large_site
    sites.write_many_belts(catalog)
    build = scale.timed_build(rig, large, "--catalog", str(catalog), root=version.root)
    select, finder, sent = scale.use(rig, large, sheet)
    return {
        "With 1,000 more belts: the site's build": [build],
        "With them, a keystroke in `select`": select.seconds,
        "With them, a keystroke in the finder": finder.seconds,
        "With them, the heaviest data sheet": [sent],
    }


def _batch(rig: Rig, version: Version) -> Samples:
    command.run_batch(rig, command.drives(rig.folder, 1), version.root)
    seconds, peak = command.run_batch(rig, command.drives(rig.folder, 100_000), version.root)
    return {"Batch of 100,000 rows": [seconds], **({"Its peak memory": [peak]} if peak else {})}


def _command(rig: Rig, version: Version) -> Samples:
    command.run_geometry(rig, version.root)  # writes the bytecode, as an install does
    return {"`beltcore geometry …`": [command.run_geometry(rig, version.root)]}


# Each with its number of rounds.
_TAKES: dict[str, tuple[Callable[[Rig, Version], Samples], int]] = {
    "visits": (_visits, 15),
    "slow-line": (_slow_line, 3),
    "response": (_response, 3),
    "sizes": (_sizes, 1),
    "memory": (_memory, 1),
    "scale": (_scale, 1),
    "batch": (_batch, 3),
    "command": (_command, 21),
}


def comparisons(rig: Rig, commit: str) -> dict[str, Measure]:
    """The measures that an earlier version has too, by their names."""
    earlier = Version(rig, sites.check_out(commit, rig.folder / "earlier"), "earlier")
    versions = [Version(rig, ROOT, "now"), earlier]

    def comparison(name: str) -> Measure:
        take, rounds = _TAKES[name]
        return lambda rig: compared(
            commit, *interleaved(lambda each: take(rig, each), versions, rig.rounds(rounds), 600)
        )

    return {name: comparison(name) for name in _TAKES}


def compared(commit: str, now: list[Samples], earlier: list[Samples]) -> list[Measurement]:
    """Each list holds a version's rounds."""
    rows = []
    for measure in now[0]:
        ours, theirs = ([x for each in rounds for x in each[measure]] for rounds in (now, earlier))
        ratio = statistics.median(ours) / statistics.median(theirs)
        rows.append(at_most(measure, _shown(ours), f"{commit}: {_shown(theirs)}", ratio, _WORST))
    return rows


def _shown(samples: list[float]) -> str:
    is_size = isinstance(samples[0], int)
    return size(statistics.median(samples)) if is_size else str(Times(samples))
