"""The base of the calculators that describe a drive: its belt's model, and its whole design."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple, TypeVar

from beltcore import families
from beltcore.belts import Belt, Catalog
from beltcore.drive.description import SHARED, DriveInputs
from beltcore.drive.model import BeltModel
from beltcore.drive.pair import design_pair
from beltcore.drive.perforation import PERFORATION
from beltcore.drive.records import Attempt, Design
from beltcore.errors import InputError
from beltcore.sheet import Field, OneOf, Option, Out, Outputs, Reader, Sheet, Symbol, choices, field
from beltcore.sheet.working import Carried, lead

# What belongs to one belt, and so does not carry over to another.
_OF_THE_BELT = ("belt", "belts", "elongation", "thickness", "friction", "initial_tension",
                "mass_per_area", "mass_per_metre", "belt_length", "length_tolerance",
                "bending_limit", "marks", "estimated", "elongation_with_take_up")  # fmt: skip
_OF_THE_MACHINE = ("pulley_material",)

ESTIMATED = choices(
    "Inputs that are our estimates",
    [
        Option(name, name)
        for name in ("width", "belts", "elongation", "belt_length", "centre", "power")
    ],
    default=None,
)
ESTIMATED.name = "estimated"
# While the elongation is still this one, it is ours and not the user's, and fixed centres drop it.
WITH_TAKE_UP = field("Elongation that we chose for a take-up", "ε", unit="%", least=0, default=None)
WITH_TAKE_UP.name = "elongation_with_take_up"


@cache
def _travelling() -> dict[str, Field[Any, Any]]:
    # Only a page that shows it can do without a belt's length, as a belt set by force does.
    shared = {name: each for name, each in SHARED.items() if name != "initial_tension"}
    own = (ESTIMATED, PERFORATION, WITH_TAKE_UP)
    return shared | families.all_options() | {each.name: each for each in own}


def of_the_belt() -> set[str]:
    """The inputs to leave out when the same drive is tried with another belt."""
    return {*_OF_THE_BELT, *families.all_options()} - {*_OF_THE_MACHINE}


class Designed(NamedTuple):
    """A design, with the model that it was made with."""

    model: BeltModel
    design: Design


class DrivePage(DriveInputs[Out]):
    """It takes the options of every family of belts too, so that a link loses none."""

    @classmethod
    def carried_fields(cls) -> Mapping[str, Field[Any, Any]]:
        return _travelling()

    @classmethod
    def unused_by(cls, belt: Belt) -> set[str]:
        return families.unused_by(belt)

    @classmethod
    def explain(cls, error: InputError, inputs: Mapping[str, Any], catalog: Catalog) -> InputError:
        from beltcore.calculators.steps.toothed import to_timing

        return to_timing(error, inputs, catalog)

    def _settle(self) -> None:
        super()._settle()
        for name in self._held.get("estimated", ()):
            if isinstance(held := self._held.get(name), Symbol) and held.basis != "estimated":
                self._held[name] = Symbol(held.symbol, held.value, held.unit, "estimated")
                entry = self._entries[name]
                self._entries[name] = replace(entry, plain=replace(entry.plain, basis="estimated"))

    def _keep_one(self, group: OneOf, present: list[str]) -> None:
        unused = self.unused_by(self.belt) if self.belt else ()
        if self.belt and families.family(self.belt.method).standard_lengths:
            unused = {*unused, "belt_length"}
        super()._keep_one(group, [name for name in present if name not in unused])

    def model(self) -> BeltModel:
        if self.belt is None:
            raise InputError("belt", "Choose the belt.")
        return families.family(self.belt.method).model(self, self.belt)

    def design(self, sheet: Sheet) -> Designed:
        model = self.model()
        return Designed(model, design_pair(sheet, model))

    def tried(self, **changes: Any) -> Attempt | None:
        sheet = Sheet(brief=True)
        try:
            return Attempt(self.replace(**changes).design(sheet).design, sheet.checks)
        except InputError:
            return None

    def description(self) -> dict[str, Carried]:
        """The user's drive, in the words that every page takes."""
        travelling = self.carried_fields()
        return {
            name: each for name, each in self.given(*self._entries).items() if name in travelling
        }

    def note_unused(self, sheet: Sheet, belt: Belt) -> None:
        for entry in self.given(*sorted(self.unused_by(belt))).values():
            sheet.note(f"“{entry.label}” is not used: it means nothing for {belt.name}.")

    def design_behind(self, sheet: Sheet, *own: str) -> Designed | None:
        """For a page that shows one part of a drive, so that it hides none of the drive's faults.

        None where the drive is not described in full. The page makes the checks `own` itself.
        """
        if self.belt is None:
            return None
        whole = Sheet(brief=True)
        try:
            designed = reopen(Formless, self, self.description()).design(whole)
        except InputError:
            return None
        found = (check for check in whole.checks if check.status in ("fail", "warning"))
        sheet.checks += (check for check in found if check.id not in own)
        return designed


class Formless(DrivePage[Outputs]):
    """A drive with no page of its own. It asks for nothing that is missing."""

    name = "drive"


class Shortlisted(Formless):
    """A drive with a belt that we suggest, and that can be ordered as suits it best."""

    buys_new = True


Page = TypeVar("Page", bound=DrivePage[Any])


def reopen(page: type[Page], like: DrivePage[Any], inputs: Mapping[str, Carried]) -> Page:
    """Another page, opened as a link with these inputs would open it."""
    return page.read(lead("", "", **inputs).query, Reader(like.catalog))
