"""The Next links of a drive. Each carries the whole drive, and says only what it changes."""

from typing import Any

from beltcore import families
from beltcore.calculators.steps.figures import path_of
from beltcore.calculators.steps.page import WITH_TAKE_UP, Designed, DrivePage, of_the_belt
from beltcore.calculators.steps.shaft_leads import offer_shafts
from beltcore.drive.description import DISTANCES
from beltcore.sheet import Sheet, Symbol
from beltcore.sheet.working import Carried, lead

_DUTY = ("service_factor", "duty", "machine", "motor")

# A width, and a number of belts, that no other page would take.
_ABSURD = (1e6, 1000)

Inputs = dict[str, Carried]


def described(page: DrivePage[Any], designed: Designed, *, sized: bool = True) -> Inputs:
    """The user's inputs with the belt that they led to, so that the next page finds the same."""
    model, design = designed
    unused = page.unused_by(design.belt)
    inputs = {name: each for name, each in page.description().items() if name not in unused}
    inputs |= {"belt": design.belt.name, **model.chosen_options()}
    name = "belts" if model.counted else "width"
    if name not in inputs and design.size is not None and (sized or model.given_size is not None):
        inputs = pinned(inputs, **{name: design.size})
    return inputs


def pinned(inputs: Inputs, **found: Symbol | None) -> Inputs:
    """With figures that we found as inputs. An estimate among them stays one."""
    before = getattr(inputs.get("estimated"), "written", inputs.get("estimated")) or ""
    estimates = [
        name for name, each in found.items() if each is not None and each.basis == "estimated"
    ]
    names = ",".join(dict.fromkeys([*filter(None, str(before).split(",")), *estimates]))
    return inputs | found | {"estimated": names or None}


def offer_next(sheet: Sheet, page: DrivePage[Any], designed: Designed | None) -> None:
    """Every other page that has something to say about this drive."""
    if sheet.brief or designed is None:
        return
    model, design = designed
    if design.size is not None and design.size.value > _ABSURD[model.counted]:
        return
    family = families.family(design.belt.method)
    # Every link holds these, so they are written as texts only once.
    drive: Inputs = {**lead("", "", **described(page, designed)).query}
    is_rated = "drive" in family.jobs and bool(design.duty.cases)

    def offer(calculator: str, label: str, inputs: Inputs) -> None:
        if calculator != page.name:
            sheet.lead_to(calculator, label, **inputs)

    if is_rated:
        offer("drive", "The whole design", drive)
    if design.elongation is not None or (model.set_by_force and design.loads):
        offer("fitting", "Fit and tension the belt", drive)
    if "face" in family.jobs and design.size is not None:
        _offer_pulleys(sheet, page, drive, family.method)
    offer_shafts(sheet, designed)
    if "cut" in family.jobs and design.elongation is not None and design.elongation.value > 0:
        offer("cut-length", "Length to cut", _for_cutting(drive, designed))
    # That page needs an exciter, which most forms do not ask for.
    if design.loads and ("exciter" in drive or "exciter" in page.fields or page.name == "fitting"):
        offer("vibration", "Speeds to avoid", drive)
    if "fixed" in family.jobs and not model.cut_short and design.size is not None:
        fixed = _at_centres(described(page, designed, sized=False), designed, keep="belt_length")
        if drive.get(WITH_TAKE_UP.name) == drive.get("elongation"):
            fixed["elongation"] = None
        fixed[WITH_TAKE_UP.name] = None
        label = "Tolerances and other belts" if design.band else "Without take-up"
        offer("fixed-centres", label, fixed | {"fixed_centres": None, "centres_are": None})
    if is_rated and design.size is not None:
        if page.name == "drive" and family.calculator:
            steady: Inputs = {} if any(name in drive for name in _DUTY) else {"service_factor": 1}
            offer(family.calculator, "The maker's own steps", drive | steady)
        if marking := model.marking(design):
            rest = drive | dict.fromkeys((*of_the_belt(), *DISTANCES))
            offer("select", "What else would fit", rest | {"replaces": marking})
        elif design.duty.is_loaded or not model.counted:
            offer("select", "What else would fit", _for_other_belts(page, drive, designed))


def _offer_pulleys(sheet: Sheet, page: DrivePage[Any], drive: Inputs, method: str) -> None:
    d1, d2 = drive["d1"], drive["d2"]
    rest = drive | {"d1": None, "d2": None, "method": method}
    for role, d, other in (("driver", d1, d2), ("driven", d2, d1)):
        if page.name != "pulley" or role != getattr(page, "role", None):
            label = f"{role.capitalize()} pulley"
            sheet.lead_to("pulley", label, **rest, role=role, d=d, d_other=other)


def _at_centres(drive: Inputs, designed: Designed, keep: str = "") -> Inputs:
    """With the centre distance in place of a length, for a page that needs the distance."""
    if "centre" in drive:
        return drive
    centre = float(f"{path_of(designed).centre.value:.10g}")
    return drive | {name: None for name in DISTANCES if name != keep} | {"centre": centre}


def _for_cutting(drive: Inputs, designed: Designed) -> Inputs:
    """That page measures elsewhere, and its length is that of a string."""
    design = designed.design
    inputs = _at_centres(drive, designed) | {"measured_at": drive.get("measured_at", "pitch")}
    if design.elongation is not None and (design.band or "elongation" in drive):
        stretch = float(f"{design.elongation.value:.10g}")
        inputs |= {
            "stretch": stretch,
            "convention": "divide",
            "elongation": None,
            "belt_length": None,
        }
    return inputs


def _for_other_belts(page: DrivePage[Any], drive: Inputs, designed: Designed) -> Inputs:
    """A width that was given is all the room there is."""
    design, pulleys = designed.design, path_of(designed).pulleys
    inputs = _at_centres(drive, designed) | dict.fromkeys(of_the_belt())
    if page.belt_length is not None and not page.is_fixed:
        inputs["centres_are"] = "fitted"
    if drive.pop("measured_at", None) is not None:
        inputs |= {"measured_at": None, "d1": pulleys.d1, "d2": pulleys.d2, "d3": pulleys.d3}
    if page.duty is not None:
        inputs |= {"duty": None, "service_factor": round(1 / page.duty.value, 4)}
    if design.duty.is_loaded:
        inputs |= {
            "width": None,
            **({} if page.width is None else {"max_width": drive.get("width")}),
        }
    return inputs
