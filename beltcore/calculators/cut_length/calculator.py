"""From a measurement to the neutral line, the relaxed loop and the strip to cut."""

from collections.abc import Mapping

from beltcore import families
from beltcore.belts import Belt, Catalog
from beltcore.calculators.cut_length.declaration import OLD_BELT, CutLengthInputs, CutLengthOutputs
from beltcore.calculators.cut_length.endless import InsideSizes, inside_sizes, old_loop
from beltcore.calculators.steps.example import greatest_figure
from beltcore.calculators.steps.leads import offer_next
from beltcore.drawing.strip import strip_drawing
from beltcore.drive.checks import check_contacts, check_twist
from beltcore.drive.fixed import STRETCHED
from beltcore.drive.loop import Contact
from beltcore.drive.measuring import NEUTRAL, pitch_pulleys, pitch_step, to_middle
from beltcore.drive.model import BeltModel
from beltcore.drive.path import Path, Pulleys, belt_path, draw_path
from beltcore.errors import InputError
from beltcore.sheet import PI, Num, Sheet, Symbol, texts
from beltcore.sheet.working import Carried
from beltcore.sources import GEOMETRY
from beltcore.units import amount

_HALF_A_TURN = Symbol("β", 180, "°", "derived")


class CutLength(CutLengthInputs):
    """From the pulleys, from a string laid round them, or from the old belt."""

    name = "cut-length"
    title = "Length to cut"
    summary = (
        "How long to cut a round or flat belt that is stretched on, or which endless one to buy."
    )
    example = texts(d1=40, d2=80, centre=200, belt="Bancord 480 5")

    @classmethod
    def example_for(cls, belt: Belt, catalog: Catalog) -> Mapping[str, str] | None:
        if "cut" not in families.family(belt.method).jobs:
            return None
        d1 = 10 * int(greatest_figure(belt, "min_pulley") / 10 + 1.5)
        return texts(belt=belt.name, d1=d1, d2=2 * d1, centre=5 * d1, measured_at="pitch")

    def calculate(self, sheet: Sheet) -> CutLengthOutputs:
        model = self.model() if self.belt else None
        tape = length = stretch = elongation = path = ratio = None
        thickness = self._thickness(sheet, model)
        if not self.given(*OLD_BELT):
            sheet.section("Path")
            tape, length, path = self._path(sheet, model, thickness)
            if path:
                speeds = path.pulleys.d2 / path.pulleys.d1
                ratio = sheet.formula("Speed ratio", "i", speeds, unit="", source=NEUTRAL)
            sheet.section("Length to cut")
            stretch, relaxed = self._relaxed(sheet, model, length)
            true = 100 * (length / relaxed - 1)
            elongation = sheet.formula("True elongation", "ε", true, unit="%", source=STRETCHED)
        else:
            old = self.old_length
            if old is None:
                old = old_loop(sheet, self.old_diameter, self.old_folded, thickness)
            relaxed = self._as_new(sheet, old)
        assert self.allowance is not None
        joint, order, joining = self.allowance, None, {}
        if model is None:
            cut = sheet.formula(
                "Length to cut", "L_cut", relaxed + joint, unit="mm", source=STRETCHED
            )
        else:
            cut, order = model.cut_order(sheet, relaxed, self.belts)
            joining = model.joining(sheet)
            if path and path.pulleys.arrangement != "open" and thickness is not None:
                check_twist(sheet, path, thickness, self.catalog.rules.twist_ratio)
            self._check_drive(sheet, model, length)
        inside = self._inside(sheet, relaxed, thickness)
        fitted = None if length is None else length.value
        sheet.draw(lambda: strip_drawing(fitted, relaxed.value, joint.value))
        return CutLengthOutputs(
            cut_length=cut,
            relaxed_length=relaxed,
            length=length,
            tape_length=tape,
            order_text=order,
            stretch=stretch,
            elongation=elongation,
            pitch_d1=path.pulleys.d1 if path else None,
            pitch_d2=path.pulleys.d2 if path else None,
            ratio=ratio,
            splice_time=joining.get("splice_time"),
            splice_temperature=joining.get("splice_temperature"),
            measured_at=None if length is None else self.measured_at,
            inside_length=inside.length,
            inside_diameter=inside.diameter,
            folded_length=inside.folded,
        )

    def description(self) -> dict[str, Carried]:
        drive = super().description() | {"measured_at": self.measured_at, "thickness": None}
        if self.length is not None and self.belt:
            model, scratch = self.model(), Sheet(brief=True)
            path = self._string(scratch, model, self.length, model.thickness(scratch, None))
            drive["length"] = float(f"{path.value:.10g}")
        if self.convention == "divide":
            stretch = self._stretch(Sheet(brief=True), self.model() if self.belt else None)
            drive |= {"stretch": None, "elongation": stretch.value}
        return {name: each for name, each in drive.items() if each is not None}

    def _thickness(self, sheet: Sheet, model: BeltModel | None) -> Symbol | None:
        own, made = self.thickness, None if model is None else model.thickness(sheet, None)
        if own is not None and made is not None and self.belt:
            message = f"{self.belt.name} is {made} thick. Choose another belt, or leave this empty."
            sheet.require(abs(own - made) < 0.05, "thickness", message)
        return own if made is None else made

    def _path(
        self, sheet: Sheet, model: BeltModel | None, thickness: Symbol | None
    ) -> tuple[Symbol | None, Symbol, Path | None]:
        """The length where it was measured, if that is not the neutral line; then that line."""
        if thickness is None and self.measured_at != "pitch":
            message = (
                "Give the belt's thickness. Until then your measurements count as the belt's "
                "middle, and the length is out by about three times the thickness."
            )
            sheet.judge("thickness", "Belt thickness", "unchecked", message, NEUTRAL)
        if self.length is not None:
            length = self._string(sheet, model, self.length, thickness)
            return None if length is self.length else self.length, length, None
        if self.d1 is None or self.d2 is None:
            raise InputError("d1" if self.d1 is None else "d2", "Give both pulley diameters.")

        def to_pitch(on: Sheet, name: str, measured: Symbol) -> Num:
            return self._to_pitch(on, model, name, measured, thickness)

        measured = Pulleys(self.d1, self.d2, self.arrangement or "open", self.d3)
        pulleys = pitch_pulleys(sheet, measured, to_pitch, model.printed if model else None)
        path = belt_path(sheet, pulleys, centre=self.centre)
        draw_path(sheet, path)
        if path.pulleys.d1 is self.d1 or sheet.decide(path.centre <= measured.touching):
            return None, path.length, path
        tape = sheet.formula(
            "Tape round the pulleys",
            "L_m",
            measured.length_at(path.centre),
            unit="mm",
            source=GEOMETRY.at("the same path at the measured diameters"),
            estimated=path.length.basis == "estimated",
        )
        return tape, path.length, path

    def _to_pitch(
        self, sheet: Sheet, model: BeltModel | None, name: str, measured: Symbol, shift: Num | None
    ) -> Num:
        """`shift` is the belt's thickness, for a belt that is not in the catalogue."""
        where = self.measured_at or "surface"
        if model is not None:
            return model.pitch_diameter(sheet, name, measured)
        message = "We do not know this belt's groove. Choose the belt, or measure where it touches."
        sheet.require(where != "outside", "measured_at", message)
        if shift is None or where == "pitch":
            return measured
        return to_middle(sheet, name, measured, where, shift)

    def _string(
        self, sheet: Sheet, model: BeltModel | None, string: Symbol, thickness: Symbol | None
    ) -> Symbol:
        """An open belt turns once in all, so it is as much longer as a circle would be."""
        circle = Symbol("L_m/π", string.value / PI.value, "mm", string.basis)
        try:
            pitch = self._to_pitch(Sheet(brief=True), model, "length", circle, thickness)
        except InputError as error:
            if error.field != "length":
                raise
            raise InputError("length", "The string is too short to go round this belt.") from None
        if pitch is circle:
            return string
        if self.arrangement != "open":
            sheet.note("The thickness is allowed for as in an open drive, which bends less.")
        shift = Symbol("Δd", pitch.value - circle.value, "mm", "derived")
        note = "Δd is the pitch diameter less the diameter where you measured."
        return sheet.formula(
            "Path length", "L", string + PI * shift, unit="mm", source=NEUTRAL, note=note
        )

    def _stretch(self, sheet: Sheet, model: BeltModel | None) -> Symbol:
        if self.stretch is not None:
            return self.stretch
        if model is None or (usual := model.usual_elongation(sheet.aside())) is None:
            raise InputError("stretch", "Give the stretch that the belt's maker asks for.")
        share = round(100 * usual.value / (100 + usual.value), 9)
        source = model.belt.source_of("pretension_min")
        return sheet.lookup("Stretch", "s", share, unit="%", source=source, by=[usual])

    def _relaxed(
        self, sheet: Sheet, model: BeltModel | None, length: Symbol
    ) -> tuple[Symbol, Symbol]:
        """The stretch, and the loop that it gives."""
        stretch = self._stretch(sheet, model)
        convention = self.convention or ("multiply" if model else None)
        if convention is None:
            raise InputError("convention", "Choose how the stretch is counted: multiply or divide.")
        lengths = {"multiply": length * (1 - stretch / 100), "divide": length / (1 + stretch / 100)}
        relaxed = lengths.pop(convention)
        how = "taken off the path" if convention == "multiply" else "added to the relaxed belt"
        other = amount(lengths.popitem()[1].value, "mm")
        sheet.note(f"The {stretch} is {how} ({convention}). The other way, the loop is {other}.")
        return stretch, sheet.formula("Relaxed loop", "L_0", relaxed, unit="mm", source=STRETCHED)

    def _as_new(self, sheet: Sheet, old: Symbol) -> Symbol:
        sheet.note("The old belt was already cut short for its stretch, so none is taken off.")
        if self.growth is None:
            message = (
                "A used belt has grown, so a copy of it may be slack. Give its growth, or "
                "measure the pulleys instead."
            )
            sheet.judge("growth", "Growth of the old belt", "unchecked", message, STRETCHED)
        new = old if self.growth is None else old / (1 + self.growth / 100)
        return sheet.formula("Relaxed loop", "L_0", new, unit="mm", source=STRETCHED)

    def _inside(self, sheet: Sheet, relaxed: Symbol, thickness: Symbol | None) -> InsideSizes:
        if thickness is None and not self.given("old_diameter", "old_folded"):
            return InsideSizes()
        inside = inside_sizes(sheet, relaxed, thickness)
        if self.belt is None and inside.length is not None:
            sheet.note(
                f"To buy it endless, ask for {inside.length} inside. That is {inside.diameter} "
                f"across, or {inside.folded} folded."
            )
        return inside

    def _check_drive(self, sheet: Sheet, model: BeltModel, path: Symbol | None) -> None:
        """Whatever is known of the drive is checked, however the length was found."""
        if path is not None:
            model.check_cut(sheet, self._stretch(Sheet(brief=True), model))
        named = (("d1", self.d1), ("d2", self.d2), ("d3", self.d3))
        pitches = [
            pitch_step(Sheet(brief=True), n, d, model.pitch_diameter)
            for n, d in named
            if d is not None
        ]
        contacts = [Contact("a pulley", d, _HALF_A_TURN) for d in pitches]
        limits = [(each, model.least_diameter(each, working=True)) for each in contacts]
        check_contacts(sheet, limits, named=False)
        if path is not None:
            own = {check.id for check in sheet.checks} | {"min_pulley", "stretch"}
            offer_next(sheet, self, self.design_behind(sheet, *own))
