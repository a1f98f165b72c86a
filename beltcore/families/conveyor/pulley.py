"""The pulley that a round or V conveyor belt needs."""

from beltcore.belts.conveyor import ConveyorBelt
from beltcore.drive.measuring import size_to_use
from beltcore.sheet import Sheet, Status, Symbol
from beltcore.sources import CONVEYOR_GUIDE, OURS
from beltcore.units import amount

_LEAST_SHARE = 0.8


def check_pulley(
    sheet: Sheet, pulley: Symbol | None, belt: ConveyorBelt | None, own_least: Symbol | None = None
) -> None:
    source, ours = (
        belt.source_of("min_pulley") if belt else CONVEYOR_GUIDE.at("Choosing a belt"),
        "",
    )
    if own_least is not None:
        least = own_least.value
    elif belt is None:
        message = "Give the smallest pulley that the belt's maker allows, to check it."
        return sheet.judge("min_pulley", "Pulley", "unchecked", message, source)
    elif belt.min_pulley is None:
        least = _LEAST_SHARE * belt.recommended_pulley
        ours = (
            f" Our documents give no minimum: ours is {_LEAST_SHARE:.0%} of the recommended size."
        )
    else:
        least = belt.min_pulley
    best = max(belt.recommended_pulley, least) if belt else least
    wanted, floor = amount(best, "mm", "up"), amount(least, "mm", "up")
    use = size_to_use(pulley, best)
    status: Status = "ok"
    if pulley is None:
        status, message = "unchecked", f"Give the pulley to check it. Aim for {wanted} or more."
    elif sheet.decide(pulley < least):
        status, source = "fail", OURS.at("smallest pulley") if ours else source
        message = f"{pulley} is under the minimum of {floor}. Use {use} or more.{ours}"
    elif sheet.decide(pulley < best):
        status = "warning"
        message = f"{pulley} shortens the belt's life. Use {use}; the minimum is {floor}.{ours}"
    else:
        message = f"{pulley} is no less than the recommended {wanted}."
    return sheet.judge("min_pulley", "Pulley", status, message, source)
