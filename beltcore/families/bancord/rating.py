"""What one Bancord belt carries: the rating table and the arc factor."""

from collections.abc import Sequence

from beltcore.belts.bancord import ArcFactor, BancordBelt
from beltcore.drive.cases import LoadCase
from beltcore.drive.checks import check_wrap
from beltcore.drive.loop import Loop
from beltcore.drive.measuring import as_measured
from beltcore.drive.path import Path
from beltcore.drive.power_curve import check_on_curve
from beltcore.drive.records import Limit
from beltcore.sheet import Num, Sheet, Symbol
from beltcore.sources import OURS
from beltcore.units import amount


def arc_factor(sheet: Sheet, loop: Loop, path: Path, table: Sequence[ArcFactor]) -> Symbol | None:
    """None past the end of the table."""
    pulleys, last = path.pulleys, table[-1]
    if pulleys.arrangement != "open":
        note = "The wrap is half a turn or more, and the table ends there."
        return sheet.lookup(
            "Arc factor", "K", table[0].factor, unit="", source=last.source, note=note
        )
    difference = pulleys.large - pulleys.small
    ratio = sheet.formula(
        "Difference of diameters over centres",
        "x",
        difference / path.centre,
        unit="",
        source=last.source,
    )
    # The table goes by this ratio, and rounds the wrap.
    least = Limit(
        pulleys.wrap_at(difference / last.ratio).value if difference.value else last.wrap,
        last.source,
    )
    small = loop.least_wrapped((0, 1))
    if not check_wrap(sheet, loop, small, least, "where the maker's table ends"):
        return None
    points = [(row.ratio, row.factor) for row in table]
    return sheet.interpolate("Arc factor", "K", ratio, points, unit="", source=last.source)


def check_speed(
    sheet: Sheet, belt: BancordBelt, driver: Symbol, cases: Sequence[LoadCase], *, has_own: bool
) -> bool:
    """Whether the belt is rated at these speeds. `has_own` is for a rating that the user gives."""
    table, fastest = belt.rating, cases[-1]
    if table.is_own:
        return has_own or check_on_curve(sheet, table.points, cases, table.source)
    limit = table.points[-1][0]
    speed, share = f"{fastest.belt_speed}{fastest.at}", limit / fastest.belt_speed.value

    def smaller() -> float:
        return 1 - as_measured(driver, share * driver.value) / as_measured(driver, driver.value)

    return sheet.check(
        "belt_speed",
        "Belt speed",
        fastest.belt_speed <= limit,
        ok=lambda: (
            f"{speed} is within the {amount(limit, 'm/s')} for which this compound is rated."
        ),
        otherwise=lambda: (
            f"{speed} is over the {amount(limit, 'm/s')} for which this compound is rated. "
            f"Keep to {amount(fastest.speed.value * share, 'rpm', 'down')}, or make both pulleys "
            f"{amount(100 * smaller(), '%', 'up')} smaller."
        ),
        source=table.source,
    )


def from_table(sheet: Sheet, belt: BancordBelt, diameter: Symbol, case: LoadCase) -> Symbol:
    """One belt at 180° of wrap. Ratings rise and then fall with speed, so a range's ends decide."""
    table, speed = belt.rating, case.belt_speed
    words = case.words
    label = "Rating of one belt at 180°" if belt.rated else "Rating of the next larger size"
    name = f"{label}{words}", case.symbol("P_r" if belt.rated else "P_table")
    points = [(at, watts / 1000) for at, watts in table.points]
    slowest, least = points[0]
    if not table.is_own and sheet.decide(speed < slowest):
        source = OURS.at("under the table's first speed, power goes with speed")
        rating = sheet.formula(*name, least * speed / slowest, unit="kW", source=source)
    else:
        rating = sheet.interpolate(*name, speed, points, unit="kW", source=table.source)
    if belt.rated:
        return rating
    return sheet.formula(
        f"Rating of one belt at 180°{words}",
        case.symbol("P_r"),
        rating * (diameter / Num(table.diameter)) ** 2,
        unit="kW",
        source=OURS.at("ratings go with the square of the diameter"),
        note="Bando does not rate this size.",
        estimated=True,
    )
