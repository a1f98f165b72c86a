"""Advice whose number is not simply the limit: typed into the form, it mends the check."""

import re

import pytest

from beltcore import calculate
from tests.drive.drives import BELTS, attempt, failed, seeded_drives

ROUND = {"belt": "Bancord 480 6", "n1": 1450, "power": 0.005}
PLACES = ["pitch", "surface", "groove-bottom", "outside", "back"]


def named(result, check, before):
    found = re.search(rf"{before} ([\d.]+)", result.check(check).message)
    return found and float(found[1])


@pytest.mark.parametrize("measured_at", PLACES)
@pytest.mark.parametrize("name", ["drive", "cut-length"])
def test_the_least_pulley_is_named_where_the_user_measures(name, measured_at):
    drive = {**ROUND, "d2": 100, "centre": 280, "measured_at": measured_at}
    least = named(calculate(name, **drive, d1=30), "min_pulley", "Use at least")
    assert "min_pulley" not in failed(calculate(name, **drive, d1=least))
    assert "min_pulley" in failed(calculate(name, **drive, d1=least - 0.1))


@pytest.mark.parametrize("measured_at", ["pitch", "surface", "back"])
def test_a_conveyors_pulley_is_named_where_the_user_measures(measured_at):
    goods = {"belt": "SOUPLEX 17x11", "load": 10, "conveyor_length": 3000}
    goods["measured_at"] = measured_at
    best = named(calculate("conveyor", **goods, pulley=40), "min_pulley", "Use")
    assert calculate("conveyor", **goods, pulley=best).check("min_pulley").status == "ok"
    assert calculate("conveyor", **goods, pulley=best - 1).check("min_pulley").status != "ok"


@pytest.mark.parametrize("measured_at", PLACES)
def test_pulleys_that_are_made_so_much_smaller_keep_to_the_speed(measured_at):
    drive = {**ROUND, "centre": 700, "measured_at": measured_at}
    share = named(calculate("drive", **drive, d1=200, d2=200), "belt_speed", "both pulleys")
    d = 200 * (1 - share / 100)
    assert "belt_speed" not in failed(calculate("drive", **drive, d1=d, d2=d))
    assert "belt_speed" in failed(calculate("drive", **drive, d1=d + 0.2, d2=d + 0.2))


def test_the_length_that_is_advised_for_fixed_centres_passes():
    count = 0
    for belt in BELTS:
        for drive in seeded_drives(belt, 2):
            drive |= {"fixed_centres": "yes", "elongation": None}
            if (ours := attempt("drive", drive)) is None or ours.out.belt_length is None:
                continue
            slack = attempt("drive", drive | {"belt_length": ours.out.belt_length.value * 1.012})
            if slack is None or "elongation" not in {check.id for check in slack.checks}:
                continue
            if length := named(slack, "elongation", "A belt of"):
                asked = re.search(r"within ±([\d.]+)", slack.check("elongation").message)
                tolerance = asked[1] if asked else None
                changes = {"belt_length": length, "length_tolerance": tolerance}
                assert "elongation" not in failed(calculate("drive", **drive | changes)), drive
                count += 1
    assert count > 50


def test_no_limit_is_advised_at_which_the_motor_cannot_start():
    drive = {"belt": "V-belt A", "belts": 1, "d1": 160, "d2": 480, "centre": 1127, "n1": 1450}
    drive |= {"service_factor": 1, "inertia2": 1}
    limits = []
    for power in (5, 6, 7, 7.5, 8):
        result = calculate("drive", **drive, power=power, start_factor=2.2)
        limits.append(limit := named(result, "start", "limit the motor to"))
        if limit:
            limited = calculate("drive", **drive, power=power, start_factor=limit)
            assert "start" not in failed(limited)
    assert any(limits)
    assert not all(limits)


def test_larger_pulleys_come_with_the_length_that_they_need():
    drive = {"centre": 278, "n1": 960, "power": 1.1, "service_factor": 1, "fixed_centres": True}
    drive["max_shaft_load"] = 800
    result = calculate("extremultus-drive", **drive, d1=100, d2=200, belt_length=1021)
    words = {"d1": "Pulleys of", "d2": r"\(driver\) and", "belt_length": "a belt of"}
    changes = {name: named(result, "shaft_load", before) for name, before in words.items()}
    assert "shaft_load" not in failed(calculate("extremultus-drive", **drive, **changes))
