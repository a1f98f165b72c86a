"""The checks that hold for a belt of any maker."""

from collections.abc import Callable, Sequence

from beltcore.belts import Belt
from beltcore.belts.figures import CitedFigure
from beltcore.drive.cases import LoadCase
from beltcore.drive.loop import Contact, Loop
from beltcore.drive.measuring import Pitch, size_to_use
from beltcore.drive.path import Path
from beltcore.drive.records import Design, Limit, Unknown
from beltcore.sheet import Sheet, Symbol
from beltcore.sources import OURS, Source
from beltcore.units import amount

MIN_PULLEY = ("min_pulley", "Smallest pulley")
ELONGATION = ("elongation", "Elongation")
BENDING = ("bending_frequency", "Bending frequency")


def check_contacts(
    sheet: Sheet,
    limits: Sequence[tuple[Contact, Limit | Unknown]],
    *,
    named: bool,
    advice: Callable[[], str] | None = None,
) -> None:
    """Judges the pulley that is smallest against its limit. A `named` one is one of many."""
    known = [(contact, limit) for contact, limit in limits if isinstance(limit, Limit)]
    if known:
        contact, limit = min(known, key=lambda each: each[0].diameter.value / each[1].value)
        where = f" on {contact.name}" if named else ""
        if not check_diameter(sheet, contact.diameter, limit.value, limit.source, where, advice):
            return
    if missing := [each for _, each in limits if isinstance(each, Unknown)]:
        missing[0].report(sheet, *MIN_PULLEY)


def check_diameter(
    sheet: Sheet,
    diameter: Symbol,
    least: float,
    source: Source,
    where: str = "",
    advice: Callable[[], str] | None = None,
) -> bool:
    def usual() -> str:
        return f"Use at least {size_to_use(diameter, least)}, or a more flexible belt."

    where += " at the pitch line" * isinstance(diameter, Pitch)
    return sheet.check(
        *MIN_PULLEY,
        diameter >= least,
        ok=lambda: (
            f"{diameter}{where} is no less than the {amount(least, 'mm')} that this belt needs."
        ),
        otherwise=lambda: f"{diameter}{where} is too small for this belt. {(advice or usual)()}",
        source=source,
    )


def check_wrap(sheet: Sheet, loop: Loop, contact: Contact, least: Limit, whose: str) -> bool:
    """`whose` names the limit in a sentence, as in “where the maker's table ends”."""

    def advice() -> str:
        centre = loop.path and loop.path.pulleys.centre_for_wrap(least.value)
        if not centre:
            return "Give it more wrap."
        return f"Move the shafts to at least {amount(centre, 'mm', 'up')} apart."

    def found(relation: str) -> str:
        return (
            f"{contact.wrap} on {contact.name} is {relation} {amount(least.value, '°')}, {whose}."
        )

    return sheet.check(
        "wrap",
        "Wrap",
        contact.wrap >= least.value,
        ok=lambda: found("at least"),
        otherwise=lambda: f"{found('under')} {advice()}",
        source=least.source,
        severity=least.severity,
    )


def check_elongation(sheet: Sheet, design: Design, *, is_ours: bool) -> None:
    """With a take-up. An elongation that `is_ours` is what the duty needs, so too much fails."""
    elongation, window = design.elongation, design.window
    if elongation is None:
        return
    if isinstance(window, Unknown):
        window._replace(reason=f"{window.reason} Ask whether {elongation} suits it.").report(
            sheet, *ELONGATION
        )
        return
    under, over = map(sheet.decide, (elongation < window.least, elongation > window.greatest))
    found = f"{elongation}{design.governing.at if is_ours else ''}"

    def fault() -> str:
        if under:
            return (
                f"{found} is under the recommended {window}, so the belt may slip. "
                f"Stretch it by at least {window.least:up}."
            )
        advice = f"Stretch the belt by at most {window.greatest:down}."
        wider = "Use a wider belt or larger pulleys."
        return f"{found} is over the recommended {window}. {wider if is_ours else advice}"

    is_firm = window.firm_least if under else window.firm_greatest or is_ours
    sheet.check(
        *ELONGATION,
        not under and not over,
        ok=lambda: f"{found} agrees with the recommended {window}.",
        otherwise=fault,
        source=window.source,
        severity="fail" if is_firm else "warning",
    )


def check_bending(
    sheet: Sheet, loop: Loop, fastest: LoadCase, bending: Symbol, limit: Limit | Unknown
) -> None:
    found = f"{bending}{fastest.at}"
    if isinstance(limit, Unknown):
        limit._replace(reason=f"It is {found}. {limit.reason}").report(sheet, *BENDING)
        return

    def advice() -> str:
        length = loop.length.value * bending.value / limit.value
        if centre := loop.path and loop.path.pulleys.centre_for(length):
            return f"Move the shafts to at least {amount(centre, 'mm', 'up')} apart"
        return f"Use fewer pulleys, a lower speed or a path of {amount(length, 'mm', 'up')}"

    most = amount(limit.value, "Hz")
    sheet.check(
        *BENDING,
        bending <= limit.value,
        ok=lambda: f"{found} is within the limit of {most}.",
        otherwise=lambda: (
            f"{found} is over the limit of {most}, which shortens the belt's life. {advice()}, "
            "or ask the maker."
        ),
        source=limit.source,
        severity=limit.severity,
    )


def temperature_range(belt: Belt) -> tuple[float, float] | None:
    lowest, highest = (belt.properties[f"temperature_{end}"].value for end in ("min", "max"))
    is_known = isinstance(lowest, int | float) and isinstance(highest, int | float)
    return (float(lowest or 0), float(highest or 0)) if is_known else None


def check_temperature(sheet: Sheet, temperature: Symbol | None, belt: Belt) -> None:
    end = "temperature_min" if "temperature_min" in belt.given else "temperature_max"
    source = belt.properties[end].source or belt.source_of(end)
    if (ends := temperature_range(belt)) is None:
        message = "Our documents give no temperature range. Ask the maker, if it is hot or cold."
        sheet.judge("temperature", "Temperature", "unchecked", message, source)
        return
    window = f"{amount(ends[0], '°C')} to {amount(ends[1], '°C')}"
    if temperature is None:
        message = f"Give the temperature to check it. This belt is made for {window}."
        sheet.judge("temperature", "Temperature", "unchecked", message, source)
        return
    sheet.check(
        "temperature",
        "Temperature",
        sheet.decide(temperature >= ends[0]) and sheet.decide(temperature <= ends[1]),
        ok=lambda: f"{temperature} is within {window}.",
        otherwise=lambda: (
            f"{temperature} is outside this belt's range of {window}. Choose another belt."
        ),
        source=source,
    )


def check_twist(sheet: Sheet, path: Path, width: Symbol, ratio: CitedFigure) -> None:
    """A twisted belt needs `ratio` times its width (a round belt: its diameter) to turn in."""
    # A crossed belt twists on each side of the crossing, so half the distance counts.
    crossed = path.pulleys.arrangement == "crossed"
    least = ratio.value * width.value * (2 if crossed else 1)
    less_wrap = " That takes wrap away, so the belt may then have to be wider." if crossed else ""
    sheet.check(
        "twist",
        "Room to twist",
        path.centre >= least,
        ok=f"{path.centre} is no less than the {amount(least, 'mm')} that the twist needs.",
        otherwise=f"The belt twists too sharply. For this width, move the shafts to at least "
        f"{amount(least, 'mm', 'up')}.{less_wrap} These centres allow a belt of at most "
        f"{amount(width.value * path.centre.value / least, 'mm', 'down')}, "
        "if that carries the load.",
        source=ratio.source,
    )


def check_proportions(sheet: Sheet, design: Design, width: Symbol) -> None:
    """A flat drive belt that is wide for its drive loads its edges unevenly."""
    loop = design.loop
    small = loop.contacts[loop.smallest(design.duty.working)]
    label, source = "Width against the drive", OURS.at("proportions of a flat drive")
    advice = "Use larger pulleys or a stronger belt."
    if loop.path and sheet.decide(width > loop.path.centre):
        message = f"The belt, {width}, is wider than the centre distance, {loop.path.centre}."
        sheet.judge("proportions", label, "fail", f"{message} {advice}", source)
        return
    pulley = f"the diameter of {small.name}, {small.diameter}"
    sheet.check(
        "proportions",
        label,
        width <= small.diameter,
        ok=lambda: f"The belt, {width}, is no wider than {pulley}.",
        otherwise=lambda: f"The belt, {width}, is wider than {pulley}. {advice}",
        source=source,
        severity="warning",
    )


def check_rim_speed(sheet: Sheet, fastest: LoadCase, limit: CitedFigure) -> None:
    speed, most = f"{fastest.belt_speed}{fastest.at}", amount(limit.value, "m/s")
    sheet.check(
        "belt_speed",
        "Belt speed",
        fastest.belt_speed <= limit.value,
        ok=lambda: f"{speed} suits ordinary pulleys, which run up to {most}.",
        otherwise=lambda: (
            f"{speed} is over {most}. Use special, balanced pulleys, or smaller ones."
        ),
        source=limit.source,
        severity="warning",
    )
