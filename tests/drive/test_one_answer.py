"""Drives on which two pages of version 0.1 disagreed, and links that lost a part of the drive."""

import re
from math import asin, pi, sqrt

import pytest

from beltcore import InputError, Layout, calculate
from tests.drive.drives import as_layout, failed

approx = pytest.approx


def follow(result, calculator, label="", **more):
    leads = (to for to in result.leads if to.calculator == calculator and label in to.label)
    return calculate(calculator, **{**next(leads).query, **more})


def path(d1, d2, centre):
    offset = abs(d2 - d1)
    arcs = pi / 2 * (d1 + d2) + offset * asin(offset / 2 / centre)
    return sqrt(4 * centre**2 - offset**2) + arcs


def test_the_pulley_page_fails_a_pulley_that_the_drive_fails():
    assert failed(calculate("pulley", belt="GT 40P", width=40, d=50)) == {"min_pulley"}


def test_the_shaft_load_is_the_resultant_of_the_strands():
    drive = {"belt": "GT 20P", "width": 60, "d1": 200, "d2": 630, "centre": 700, "power": 3}
    drive |= {"n1": 1450, "service_factor": 1.3, "max_shaft_load": 2430}
    for name, inputs in (
        ("extremultus-drive", drive),
        ("drive", drive),
        ("layout", as_layout(drive)),
    ):
        result = calculate(name, **inputs)
        # Forbo's page gives 2486 N, and the strands lean by asin(215 / 700).
        assert result.out.shaft_load.value == approx(2486 * sqrt(1 - (215 / 700) ** 2), abs=1)
        assert (result.check("shaft_load").status, result.verdict) == ("ok", "warning")


@pytest.mark.parametrize("centres_are", ["unstretched", "fitted"])
def test_the_length_follows_what_the_centres_are_for(centres_are):
    drive = {"belt": "GT 28P", "power": 30, "n1": 1490, "service_factor": 1.3, "d1": 250, "d2": 500}
    drive |= {"centre": 1500, "centres_are": centres_are}
    for out in (
        calculate("extremultus-drive", **drive).out,
        calculate("layout", **as_layout(drive)).out,
    ):
        stretched = 1 + out.elongation.value / 100
        assert out.belt_length.value == (4189 if centres_are == "unstretched" else 4098)
        assert path(250, 500, out.centre_fitted.value) == approx(
            out.belt_length.value * stretched, abs=0.6
        )
        assert path(250, 500, out.take_up_min.value) == approx(
            0.995 * out.belt_length.value, rel=0.003
        )
        assert out.take_up_max.value > out.centre_fitted.value


def test_fixed_centres_have_one_length_and_one_verdict():
    drive = {"belt": "GT 6P", "width": 20, "d1": 180, "d2": 72, "centre": 252, "power": 0.37}
    drive |= {"n1": 720, "service_factor": 1.3}
    own = calculate("extremultus-drive", **drive, fixed_centres="yes")
    proof = calculate("fixed-centres", **drive)
    assert own.out.order_text == proof.out.order_text
    assert own.out.belt_length.value == round(
        path(180, 72, 252) / 1.0236
    )  # the middle of the range
    assert own.verdict == proof.verdict != "fail"


def test_a_width_that_we_size_for_fixed_centres_passes():
    drive = {"d1": 125, "d2": 125, "centre": 375, "power": 3, "n1": 960, "service_factor": 1.3}
    result = calculate("extremultus-drive", **drive, fixed_centres="yes")
    assert not failed(result)
    assert result.out.capacity.value >= 3


def test_a_new_belt_has_one_default_surface():
    drive = {"power": 5.5, "n1": 2900, "d1": 160, "d2": 80, "centre": 450}
    rows = calculate("select", **drive, service_factor=1.25).out.candidates.value
    (row,) = (row for row in rows if row["belt"] == "NE 17/133")
    own = calculate("esband-drive", **drive, belt="NE 17/133", duty=0.8)
    # At 2400 · 225 / 3400 N/cm and a friction of 0.5, it carries 2.21 kW/cm: 31.1 mm are needed.
    assert row["width"] == own.out.width.value == 32
    assert follow(own, "fitting").out.order_text == own.out.order_text
    existing = calculate("esband-drive", **drive, belt="NE 17/133", duty=0.8, width=32)
    assert existing.out.surface.value == "textile"


# Bando's groove for 6 mm is 4 mm deep, with a radius of 2.93 mm.
@pytest.mark.parametrize(
    ("measured_at", "to_pitch"),
    [("pitch", 0), ("surface", 6), ("groove-bottom", 5.86), ("outside", -2.14), ("back", -6)],
)
@pytest.mark.parametrize("name", ["fitting", "cut-length", "round-drive", "drive", "fixed-centres"])
def test_a_round_belt_is_cut_alike_for_the_same_measurement(name, measured_at, to_pitch):
    drive = {"belt": "Bancord 480 6", "d1": 60, "d2": 100, "centre": 280, "n1": 900}
    result = calculate(name, **drive, measured_at=measured_at)
    cut = result.outputs.get("cut_length") or result.outputs["belt_length"]
    assert cut.value == approx(0.95 * path(60 + to_pitch, 100 + to_pitch, 280), abs=1e-6)
    assert result.out.measured_at.value == measured_at


@pytest.mark.parametrize(
    ("measured_at", "pitch"), [("pitch", 360), ("surface", 378), ("back", 342)]
)
def test_a_conveyors_belt_is_cut_as_it_is_fitted(measured_at, pitch):
    inputs = {"belt": "DEL/ROC 18", "load": 100, "conveyor_length": 5000, "pulley": 360}
    conveyor = calculate("conveyor", **inputs, measured_at=measured_at)
    assert conveyor.out.length.value == approx(10000 + pi * pitch)
    assert follow(conveyor, "fitting").out.belt_length.value == approx(
        conveyor.out.cut_length.value
    )


def test_a_string_does_not_hide_a_small_pulley():
    assert "min_pulley" in failed(
        calculate("cut-length", belt="Bancord 480 6", d1=30, d2=80, length=812)
    )


def test_a_thickness_that_is_not_the_belts_is_refused():
    with pytest.raises(InputError, match="5 mm thick"):
        calculate("cut-length", belt="Bancord 480 5", thickness=6, d1=60, d2=80, centre=300)


def test_a_layout_accepts_the_elongation_that_it_chooses():
    result = Layout(**{**Layout.example, "belt": "GT 10P", "width": 50}).run()
    assert result.check("elongation").status == result.check("basic_elongation").status == "ok"


@pytest.mark.parametrize(("y", "collides"), [(1, True), (4.9, True), (5.1, False)])
def test_two_runs_of_a_belt_need_room(y, collides):
    places = [(0, y, "back"), (150, 0, "inside"), (-300, 0, "inside"), (-300, 300, "inside")]
    pulleys = [{"x": x, "y": y, "d": 60, "side": side} for x, y, side in places]
    assert ("clearance" in failed(Layout(pulleys=pulleys, belt="Bancord 480 5").run())) == collides


def test_an_unknown_load_of_the_new_belt_does_not_win():
    drive = {"power": 7.5, "n1": 1450, "d1": 160, "d2": 315, "centre": 800, "service_factor": 1.3}
    first = follow(calculate("select", **drive, max_shaft_load=2000), "drive")
    assert first.out.shaft_load_initial is not None


def test_the_pulley_that_is_advised_for_the_speed_passes_with_its_own_type():
    drive = {"power": 30, "n1": 6000, "d1": 500, "d2": 1500, "centre": 3000, "service_factor": 1.3}
    advice = calculate("extremultus-drive", **drive).check("centrifugal_allowance").message
    d1 = re.search(r"pulley under ([\d.]+) mm", advice)[1]
    assert not failed(calculate("extremultus-drive", **drive | {"d1": d1}))


SAW = {"belt": "GT 20P", "width": 40, "power": 7.5, "n1": 1450, "service_factor": 1}
SAW |= {"d1": 160, "d2": 320, "centre": 900}


def test_a_link_keeps_the_speed_range():
    too_fast = calculate("extremultus-drive", **SAW, n1_max=9000)
    assert "centrifugal_allowance" in failed(follow(too_fast, "fixed-centres"))
    steady = calculate("extremultus-drive", **SAW, exciter=20)
    ranging = calculate("extremultus-drive", **SAW, exciter=20, n1_max=4000)
    assert [each.check("vibration").status for each in (steady, ranging)] == ["ok", "fail"]
    assert follow(ranging, "vibration").check("vibration") == ranging.check("vibration")


@pytest.mark.parametrize("pulley", ["Driver", "Driven"])
def test_the_way_through_a_pulley_keeps_the_whole_drive(pulley):
    inputs = SAW | {"centre": None, "belt_length": 2500}
    drive = calculate("extremultus-drive", **inputs)
    page = follow(drive, "pulley", pulley)
    assert page.out.outside_diameter.value == (160 if pulley == "Driver" else 320)
    assert follow(page, "fitting").query == {**drive.query}
    other = follow(page, "pulley")
    assert other.out.outside_diameter.value == (320 if pulley == "Driver" else 160)


def test_a_link_keeps_a_weighed_mass():
    drive = {
        "belt": "NE 22",
        "power": 7.5,
        "n1": 2900,
        "duty": 0.9,
        "d1": 140,
        "d2": 52,
        "centre": 165,
    }
    out = follow(calculate("esband-drive", **drive, mass_per_area=2), "fitting").out
    assert out.mass_per_metre.value == approx(2 * 0.040)
    assert out.frequency.value == approx(
        sqrt(out.strand_force.value / 0.08) / (2 * sqrt(0.165**2 - 0.044**2))
    )


def test_a_link_keeps_the_second_belt():
    drive = calculate(
        "round-drive", belt="Bancord 480 5", belts=2, n1=900, d1=60, d2=100, centre=280
    )
    assert "2 pieces" in drive.out.order_text.value
    for start in (drive, follow(drive, "pulley")):
        assert follow(start, "cut-length").out.order_text == drive.out.order_text


@pytest.mark.parametrize(
    ("belt", "hoist"), [("GT 20P", "or a chain hoist"), ("Extremultus E 20", "never")]
)
def test_on_fixed_centres_the_fitter_moves_no_shaft(belt, hoist):
    fitting = follow(calculate("fixed-centres", **SAW | {"belt": belt}), "fitting")
    actions = " ".join(row["action"] for row in fitting.out.procedure.value)
    assert "screw jack" in actions
    assert hoist in actions
    assert "Move the shafts" not in actions
    assert fitting.out.travel is None


def test_an_estimate_stays_one_on_the_next_page():
    drive = calculate("extremultus-drive", **SAW | {"width": None})
    fitting = follow(follow(drive, "pulley"), "fitting")
    for name in ("width", "elongation", "shaft_load"):
        assert drive.outputs[name].basis == fitting.outputs[name].basis == "estimated"


def test_a_name_that_no_page_knows_is_still_refused():
    with pytest.raises(InputError, match="no input “colour”"):
        calculate("fitting", **SAW, colour="red")


def test_what_is_typed_displaces_what_came_with_a_link():
    inputs = {"belt": "NE 22", "power": 7.5, "n1": 2900, "d1": 140, "d2": 52, "centre": 165}
    result = calculate("esband-drive", **inputs, service_factor=2, duty=0.8)
    assert result.out.service_factor.value == 1.25
    assert "service_factor" not in result.query


def test_select_leads_to_the_one_method_for_fixed_centres():
    drive = {"power": 12, "n1": 2900, "d1": 250, "d2": 250, "centre": 897, "service_factor": 1}
    drive["joinable"] = True
    chosen = follow(calculate("select", **drive), "select", "Without take-up")
    direct = calculate("drive", **drive, belt=chosen.out.belt.value, fixed_centres=True)
    assert chosen.out.cut_length.value == direct.out.belt_length.value
    assert chosen.verdict == direct.verdict != "fail"


CONVEYOR = {"width": 60, "belt_speed": 0.5, "centre": 1200, "pulley": 100}


def test_a_conveyor_has_one_way_to_fixed_centres():
    count = 0
    for belt in ("PU elastic", "PU 11", "NE 22", "NE Elastic"):
        for more in ({"load": 0.5}, {"load": 2}, {"load": 12}, {"load": 1, "elongation": 0.6}):
            result = calculate("flat-conveyor", belt=belt, **CONVEYOR, **more)
            if result.verdict != "fail":
                direct = follow(result, "fixed-centres")
                by_fitting = follow(follow(result, "fitting"), "fixed-centres")
                assert by_fitting.out.order_text == direct.out.order_text
                assert by_fitting.verdict == direct.verdict
                count += 1
    assert count >= 10


def test_an_elongation_that_the_fitter_changes_goes_on_to_fixed_centres():
    result = calculate("flat-conveyor", belt="PU elastic", **CONVEYOR, load=2)
    fixed = follow(follow(result, "fitting", elongation=5), "fixed-centres")
    assert fixed.out.belt_length.value == approx(path(100, 100, 1200) / 1.05, abs=0.5)


def test_an_overloaded_conveyor_leads_to_no_page_that_would_pass_it():
    flat = calculate("flat-conveyor", belt="SI 3", **CONVEYOR, load=20)
    goods = {"load": 9000, "conveyor_length": 3000, "pulley": 300}
    corded = calculate("conveyor", belt="H16 17x11", belts=2, **goods)
    assert (failed(flat), failed(corded)) == ({"grip"}, {"safety"})
    assert flat.leads == corded.leads == ()


@pytest.mark.parametrize("belt", ["V-belt B", "GT 20P"])
def test_printed_formulas_give_one_frequency(belt):
    drive = {"d1": 250, "d2": 250, "centre": 1077, "n1": 1450, "power": 15, "service_factor": 1}
    result = calculate("drive", belt=belt, **drive, exciter=25, formulas="printed")
    linked = follow(result, "vibration")
    assert linked.out.frequency_tight.value == approx(result.out.frequency_tight.value)
    assert linked.check("vibration").status == result.check("vibration").status


def test_printed_formulas_give_one_length_to_cut():
    drive = {"belt": "Bancord 480 6", "d1": 60, "d2": 240, "centre": 250, "n1": 720, "power": 0.01}
    result = calculate("drive", **drive, formulas="printed")
    assert follow(result, "cut-length").out.order_text == result.out.order_text


def test_a_belt_of_known_length_keeps_it_among_the_others_that_fit():
    drive = {"d1": 140, "d2": 52, "power": 7.5, "n1": 2900, "service_factor": 1.1, "width": 40}
    result = calculate("drive", belt="NE 22", belt_length=650, **drive)
    (row,) = (r for r in follow(result, "select").out.candidates.value if r["belt"] == "NE 22")
    again = calculate("drive", **row.lead.query)
    assert again.out.belt_length.value == 650
    assert again.out.centre_fitted.value == approx(result.out.centre_fitted.value, abs=0.3)
