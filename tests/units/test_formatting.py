from decimal import ROUND_HALF_UP, Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from beltcore.units import (
    amount,
    exact_text,
    format_number,
    format_quantity,
    parse_quantity,
    quantity_both,
    spell,
    spell_both,
)
from beltcore.units.table import _UNITS

units = st.sampled_from(sorted(_UNITS))
systems = st.sampled_from(["metric", "us"])
seeded = settings(derandomize=True, deadline=None, max_examples=400)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0, "0"),
        (-0.0, "0"),
        (2.5, "2.5"),
        (1.0005, "1.001"),
        (-1.0005, "-1.001"),
        (9.99996, "10"),
        (123456.7, "123457"),
        (0.000123456, "0.0001235"),
        (1.23456e-9, "1.235e-9"),
        (2e20, "2e20"),
        (float("inf"), "∞"),
    ],
)
def test_numbers(value, text):
    assert format_number(value) == text


@pytest.mark.parametrize(
    ("value", "unit", "metric", "us"),
    [
        (1476.24, "mm", "1476.2 mm", "58.12 in"),
        (9090.71, "mm", "9090.7 mm", "357.9 in"),
        (148.02, "°", "148°", "148°"),
        (-20, "°C", "-20 °C", "-4 °F"),
        (0.3, "m/s", "0.3 m/s", "59.06 ft/min"),
        (10, "N·m", "10 N·m", "88.51 lbf·in"),
        (0.0201, "kW", "20.1 W", "0.02695 hp"),
        (0.37, "kW", "0.37 kW", "0.4962 hp"),
        (1.8889, "", "1.889", "1.889"),
        (3, "belts", "3 belts", "3 belts"),
    ],
)
def test_quantities(value, unit, metric, us):
    assert (format_quantity(value, unit), format_quantity(value, unit, "us")) == (metric, us)


@seeded
@given(st.integers(-(10**9), 10**9), st.integers(0, 12), st.integers(1, 8))
def test_numbers_round_as_decimal_arithmetic_does(count, places, digits):
    exact = Decimal(count).scaleb(-places)
    last_place = Decimal(1).scaleb(min(exact.adjusted() + 1 - digits, 0))
    assert Decimal(format_number(float(exact), digits)) == exact.quantize(last_place, ROUND_HALF_UP)


def test_limits_round_to_the_safe_side_but_not_on_noise():
    assert format_quantity(539.61, "mm", rounding="up") == "539.7 mm"
    assert format_quantity(539.69, "mm", rounding="down") == "539.6 mm"
    assert format_number(-1.23401, rounding="down") == "-1.235"
    assert format_number(0.1 + 0.2, rounding="up") == "0.3"


def test_exact_text_is_short_and_has_one_reading():
    assert exact_text(140, "mm") == "140"
    assert exact_text(60.325, "mm") == "60.3250"
    assert exact_text(60.325, "mm", "us") == "2.3750 in"
    assert exact_text(0, "°C", "us") == "32 °F"
    assert exact_text(0, "mm", "us") == "0 in"


@seeded
@given(
    value=st.floats(-1e12, 1e12).filter(lambda value: not 0 < abs(value) < 1e-30)
    | st.integers(0, 999_999).map(lambda thousandths: thousandths / 1000),
    unit=units,
    written_in=systems,
    decimal=st.sampled_from([None, ".", ","]),
)
def test_exact_text_reads_back_exactly(value, unit, written_in, decimal):
    text = exact_text(value, unit, written_in)
    assert parse_quantity(text, unit, usual=(1000, 1e6), decimal=decimal) == (value, "")


@seeded
@given(value=st.floats(1e-9, 1e18), unit=units, system=systems)
def test_what_is_printed_reads_back_as_printed(value, unit, system):
    text = format_quantity(value, unit, system)
    back = parse_quantity(text, unit, as_printed=True).value
    assert format_quantity(back, unit, system) == text
    # Inches stop at the thousandth, and may be taken for the round size beside them.
    slack = 0.03 if unit == "°C" else 0.0254 if text.endswith(" in") else 0
    assert back == pytest.approx(value, rel=1.1e-3, abs=slack)


@seeded
@given(value=st.floats(-1e6, 1e6), unit=units, system=systems)
def test_rounding_up_and_down_brackets_the_value(value, unit, system):
    low, high = (
        parse_quantity(format_quantity(round(value, 6), unit, system, rounding=way), unit).value
        for way in ("down", "up")
    )
    assert low - 1e-7 <= round(value, 6) <= high + 1e-7


def test_a_sentence_switches_units_and_stays_text():
    sentence = f"<b> needs {amount(25.31, 'mm', 'up')} at {amount(1450, 'rpm')}."
    assert spell(sentence) == "<b> needs 25.31 mm at 1450 rpm."
    assert spell(sentence, "us") == "<b> needs 0.997 in at 1450 rpm."
    assert spell_both(sentence) == (
        '&lt;b&gt; needs <span class="u-metric">25.31 mm</span>'
        '<span class="u-us">0.997 in</span> at <span class="u-any">1450 rpm</span>.'
    )
    assert quantity_both(5, "%") == "5 %"


@seeded
@given(value=st.floats(), unit=units, system=systems)
def test_every_amount_is_spelled(value, unit, system):
    assert spell(amount(value, unit), system) == format_quantity(value, unit, system)


@seeded
@given(
    st.lists(st.sampled_from(["\ue000", "\ue001", "|", "9e+999", "1", "mm", "<", "|up\ue001"])).map(
        "".join
    )
)
def test_a_user_s_text_cannot_break_spelling(text):
    assert isinstance(spell(text, "us"), str)
    assert "<" not in spell_both(text).replace("<span", "").replace("</span", "")
