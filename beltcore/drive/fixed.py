"""Fixed centres: the length and the size with which every belt that can be delivered will work.

The band of elongations that the tolerances give is centred in the recommended range. Where the
loosest belt would slip, the band moves up as far as is needed and allowed. Where it still slips,
and the size is free, the belt is made wider.
"""

import math
from dataclasses import dataclass, replace

from beltcore.drive.cases import WORK
from beltcore.drive.model import BeltModel, taut
from beltcore.drive.records import Design, StretchBand, StretchWindow, Unknown, known
from beltcore.drive.sizing import (
    allow_for_peaks,
    find_capacity,
    least_size,
    no_elongation,
    peak_needs,
)
from beltcore.sheet import Num, Sheet, Symbol, minimum
from beltcore.sources import GEOMETRY, OURS
from beltcore.units import amount

STRETCHED = GEOMETRY.at("stretched length")
WORST = GEOMETRY.at("all tolerances the same way")
_SAME = 1e-9
# In mm: how finely a belt that the user cuts is chosen.
_CUT = 0.1


def tolerance_of(sheet: Sheet, model: BeltModel, length: Symbol) -> Symbol | None:
    """The ± that the user has agreed, else the maker's."""
    own = model.given.length_tolerance
    return model.tolerance(sheet, length) if own is None else own


def fit_fixed(sheet: Sheet, model: BeltModel, design: Design) -> None:
    """Completes the design as far as its band. It comes with the size for a take-up."""
    sheet.section("Length of the belt")
    trials = _Trials(model, design, *_extreme_paths(sheet, model, design))
    design.length = sheet.given_or(model.given.belt_length, lambda: trials.choose(sheet))
    design.tolerance = tolerance_of(sheet, model, design.length)
    sheet.section("Elongation")
    design.band = _band(sheet, trials, design.length, design.tolerance)
    required, size = design.required, design.size
    if required is not None and (size is None or sheet.decide(required > size)):
        design.band = design.band._replace(is_overloaded=True)
    design.elongation = _stretch(sheet, "an exact belt", "ε_0", design.loop.length, design.length)
    sheet.section("The loosest belt")
    _rate_loosest(sheet, trials, design.band)


def room(design: Design, least: Num | float, greatest: Num | float) -> Num:
    """The ± mm on the belt's length that keep the elongation between these two."""
    assert design.band is not None
    assert design.length is not None
    longer = design.band.shortest / (1 + least / 100) - design.length
    shorter = design.length - design.band.longest / (1 + greatest / 100)
    return minimum(longer, shorter)


def best_length(model: BeltModel, design: Design, middle: float, window: StretchWindow) -> float:
    """What we would order in place of the user's length, aiming at the elongation `middle`."""
    assert design.band is not None
    trials = _Trials(model, design, design.band.shortest, design.band.longest)
    centred = round(design.loop.length.value / (1 + middle / 100), 1)
    return trials.moved(centred, window)[0]


@dataclass(frozen=True)
class _Trials:
    """Tries lengths on plain floats. `shortest` and `longest` are paths."""

    model: BeltModel
    design: Design
    shortest: Symbol
    longest: Symbol

    def choose(self, sheet: Sheet) -> Symbol:
        model, design = self.model, self.design
        path, window = design.loop.length, design.window
        if (asked := model.asked_elongation(sheet, design.duty)) is not None:
            return model.length_to_order(sheet, path / (1 + asked / 100))
        if isinstance(window, Unknown):
            raise no_elongation(window)
        middle: Num | None = model.usual_elongation(sheet)
        if middle is None:
            label, half = "Middle of the recommended range", (window.least + window.greatest) / 2
            middle = sheet.formula(label, "ε_mid", half, unit="%", source=window.source)
        centred = model.length_to_order(sheet.aside(), path / (1 + middle / 100)).value
        length, why = self.moved(centred, window)
        if length == centred:
            return model.length_to_order(sheet, path / (1 + middle / 100))
        return sheet.solved(
            "Length to cut" if model.cut_short else "Length to order",
            "L_0",
            length,
            unit="mm",
            source=OURS.at("every belt within the tolerance must work"),
            by=[path, middle],
            note=f"{amount(centred, 'mm')} would lie in the middle of the range. {why}",
        )

    def moved(self, centred: float, window: StretchWindow) -> tuple[float, str]:
        least, greatest = window.limits
        tightest = self._shortest_allowed(centred, greatest)
        if tightest > centred:
            if self._ends(tightest)[0] >= least:
                return tightest, "It is made longer, or the tightest would stretch too far."
            return centred, ""
        design = self.design
        if not design.duty.is_loaded or (size := design.size) is None or design.required is None:
            return centred, ""
        if (need := self._need(centred)) <= size.value * (1 + _SAME):
            return centred, ""
        best = self._need(tightest)
        enough = size.value
        if best > enough and self.model.given_size is None and math.isfinite(best):
            wider = self.model.standard_size(Sheet(brief=True), self._size(best))
            enough = enough if wider is None else wider.value
        enough = max(enough, best) * (1 + _SAME)
        if need <= enough and math.isfinite(need):
            return centred, ""
        return self._longest_with(enough, tightest, centred), (
            "It is made shorter, as far as the loosest needs to grip."
        )

    def _longest_with(self, size: float, short: float, long: float) -> float:
        """By bisection: `short` needs no more than this size, and `long` does."""
        if math.isinf(size):
            return short
        step = self._step
        low, high = round(short / step), math.ceil(long / step)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if self._need(middle * step) <= size else (low, middle)
        return round(low * step, 6)

    @property
    def _step(self) -> float:
        return _CUT if self.model.cut_short else 1

    def _shortest_allowed(self, near: float, greatest: float) -> float:
        """The shortest length whose tightest belt stays within this elongation."""
        length = near
        for _ in range(4):  # the tolerance depends a little on the length
            length = self.longest.value / (1 + greatest / 100) + self._tolerance(length)
        length = round(math.ceil(length / self._step - _SAME) * self._step, 6)
        return length if self._ends(length)[1] <= greatest + _SAME else length + self._step

    def _tolerance(self, length: float) -> float:
        found = tolerance_of(Sheet(brief=True), self.model, Symbol("L_0", length, "mm", "derived"))
        return 0 if found is None else found.value

    def _ends(self, length: float) -> tuple[float, float]:
        off = self._tolerance(length)
        high = self.longest.value / (length - off) if length > off else math.inf
        return 100 * (self.shortest.value / (length + off) - 1), 100 * (high - 1)

    def _need(self, length: float) -> float:
        """The size with which the loosest belt of this length carries the duty."""
        loosest = Symbol("ε", self._ends(length)[0], "%", "derived")
        needs = self.needs(known(self.pulls(Sheet(brief=True), loosest)))
        if needs and self.design.duty.peaks:
            peaks = peak_needs(Sheet(brief=True), self.model, self.design, loosest)
            needs += (need for _, need in peaks)
        return max(need.value for need in needs) if needs else math.inf

    def _size(self, need: float) -> Symbol:
        counted = self.model.counted
        return Symbol("b", math.ceil(need - _SAME) if counted else need, "", "derived")

    def pulls(self, sheet: Sheet, loosest: Symbol) -> list[Num] | Unknown:
        """For each load case, and for each unit of size."""
        loop, duty = self.design.loop, self.design.duty
        loosest = taut(loosest)
        pulls = []
        for case in duty.cases or (duty.slowest,):
            if isinstance(pull := self.model.pull_at(sheet, loop, duty, case, loosest), Unknown):
                return pull
            pulls.append(pull)
        return pulls

    def needs(self, pulls: list[Num] | None) -> list[Num]:
        """Empty where there is no duty, or no grip."""
        duty = self.design.duty
        if not pulls or any(pull.value < _SAME for pull in pulls):
            return []
        each = zip(duty.cases, pulls, strict=False)
        return [duty.factor * case.pull / pull for case, pull in each if case.pull is not None]


def _band(sheet: Sheet, trials: _Trials, length: Symbol, tolerance: Symbol | None) -> StretchBand:
    long: Num = length
    short: Num = length
    if tolerance is not None:
        is_own = trials.model.given.length_tolerance is not None
        message = f"A belt of {length} cannot have a tolerance of ±{tolerance}. Check the units."
        sheet.require(tolerance < length, "length_tolerance" if is_own else "belt_length", message)
        long, short = length + tolerance, length - tolerance
    return StretchBand(
        trials.shortest,
        trials.longest,
        _stretch(sheet, "the loosest belt", "ε_low", trials.shortest, long),
        _stretch(sheet, "the tightest belt", "ε_high", trials.longest, short),
    )


def _stretch(sheet: Sheet, of: str, symbol: str, path: Symbol, length: Num) -> Symbol:
    stretch = 100 * (path / length - 1)
    return sheet.formula(f"Elongation of {of}", symbol, stretch, unit="%", source=STRETCHED)


def _rate_loosest(sheet: Sheet, trials: _Trials, band: StretchBand) -> None:
    """The loosest belt decides what the drive needs and what it carries."""
    model, design = trials.model, trials.design
    duty, design.required, design.governed_by = design.duty, None, "running"
    if design.size is None and not duty.is_loaded:
        return
    if isinstance(pulls := trials.pulls(sheet, band.loosest), Unknown):
        design.rating = pulls
        return
    if needs := trials.needs(pulls):
        of = " by the loosest belt"
        design.required, design.governing = least_size(sheet, model, duty.cases, needs, of)
        allow_for_peaks(sheet, model, design, band.loosest, of)
        is_short = design.size is None or sheet.decide(design.required > design.size)
        if is_short and model.given_size is None:
            design.size = model.standard_size(sheet, design.required)
    if design.size is None:
        return
    label, least = "Pull that the loosest belt carries", design.size * minimum(*pulls)
    pull = sheet.formula(label, "F_U,low", least, unit="N", source=WORK)
    design.band = band._replace(pull=pull)
    if duty.cases:
        powers = [pull * c.belt_speed / 1000 for pull, c in zip(pulls, duty.cases, strict=True)]
        find_capacity(sheet, design, powers, "Power that the loosest belt carries")


def _extreme_paths(sheet: Sheet, model: BeltModel, design: Design) -> tuple[Symbol, Symbol]:
    """The shortest and the longest path, over the tolerances of the machine."""
    path, given = design.loop.path, model.given
    across, along = (
        Symbol("Δ", 0, "mm", "derived") if each is None else each
        for each in (given.pulley_tolerance, given.centre_tolerance)
    )
    if path is None or across.value == along.value == 0:
        return design.loop.length, design.loop.length
    pulleys = path.pulleys
    guide = pulleys.d3 if pulleys.arrangement == "perpendicular" else None
    gap = path.centre.value - pulleys.touching
    most = min(gap, *(contact.diameter.value for contact in design.loop.contacts))
    message = f"The tolerance must be less than {amount(most, 'mm', 'down')}."
    sheet.require(across < most, "pulley_tolerance", message)
    message = f"The tolerance must be less than {amount(gap - across.value, 'mm', 'down')}."
    sheet.require(along < gap - across.value, "centre_tolerance", f"The pulleys touch. {message}")

    def extreme(word: str, way: int) -> Symbol:
        def moved(label: str, size: Symbol, by: Symbol) -> Symbol:
            if by.value == 0:
                return size
            symbol = f"{size.symbol}{',' if '_' in size.symbol else '_'}{word}"
            value = size + by if way > 0 else size - by
            return sheet.formula(f"{label}, {word} path", symbol, value, unit="mm", source=WORST)

        d1, d2 = moved("Driver", pulleys.d1, across), moved("Driven pulley", pulleys.d2, across)
        d3 = None if guide is None else moved("Guide pulleys", guide, across)
        centre = moved("Centres", path.centre, along)
        return sheet.formula(
            f"{word.capitalize()} path",
            f"L_{word}",
            replace(pulleys, d1=d1, d2=d2, d3=d3).length_at(centre),
            unit="mm",
            source=WORST,
            estimated=path.length.basis == "estimated",
        )

    return extreme("shortest", -1), extreme("longest", 1)
