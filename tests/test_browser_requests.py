"""What the page asks of `beltcore.browser`."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from beltcore import calculators
from beltcore.browser import handle


def ask(calculator="geometry", **request):
    return json.loads(handle(json.dumps({"calculator": calculator, **request})))


def reading(text, name="centre", **how):
    return ask(inputs={"d1": "1", "d2": "1", name: {"text": text, **how}})["fields"][name]


@pytest.mark.parametrize("text", ["", "[", "null", "[]", '{"kind": "os"}', '{"calculator": 1}'])
def test_a_broken_request_is_answered(text):
    assert "fault" in json.loads(handle(text))


def test_an_unknown_calculator_is_named():
    assert "geometry" in ask("geometri")["error"]["message"]


def test_empty_fields_are_asked_for_all_at_once_and_bad_ones_refused():
    known = {"d1": "100", "d2": "200", "centre": "500", "shaft_load": "600", "effective_pull": "0"}
    asked = ask("vibration", inputs=known)
    wanted = {name for name, state in asked["fields"].items() if state.get("wanted")}
    assert wanted == {"mass_per_metre", "exciter"}
    assert 'data-status="fail"' not in asked["html"]
    assert 'data-status="fail"' in ask("vibration", inputs=known | {"d1": "-1"})["html"]


def test_the_empty_tape_field_suggests_the_tape_and_not_the_path():
    inputs = {"d1": "100", "d2": "100", "centre": "500", "belt": "Bancord 480 5"}
    assert ask("cut-length", inputs=inputs)["fields"]["length"]["placeholder"]["metric"] == "1314.2"


def test_there_is_no_report_of_bad_input():
    assert ask(kind="report", inputs={"d1": "-1"})["error"]["field"] == "d1"


@pytest.mark.parametrize(
    ("text", "how", "link"),
    [
        ("312,5", {}, "312.5"),
        ("2in", {}, "2in"),
        ("1,450", {}, "1450"),
        ("1,450 mm", {}, "1450"),
        ("60.325", {}, "60.3250"),
        ("2 3/8", {"units": "us"}, "2.3750 in"),
        ("-2", {"units": "us"}, "-2 in"),
    ],
)
def test_a_link_gets_a_text_with_one_reading(text, how, link):
    assert reading(text, **how)["link"] == link


def test_a_refused_number_still_follows_the_unit_switch():
    state = reading("-254", "d3")
    assert state["shown"] == {"metric": "-254", "us": "-10"}
    assert "more than" in state["error"]


def test_a_change_of_temperature_is_a_difference():
    example = dict(calculators.load("esband-drive").example)
    pinned, inputs = (example | {"temperature": text} for text in ("20", "30"))
    assert "+18 °F" in ask("esband-drive", inputs=inputs, pinned=pinned)["html"]


@pytest.mark.parametrize("name", calculators.names())
@settings(max_examples=15)
@given(data=st.data())
def test_no_text_in_any_field_is_a_fault(name, data):
    calculator = calculators.load(name)
    texts = st.one_of(st.text(max_size=8), st.sampled_from(["1", "0", "1,500", "3/4", "9" * 300]))
    changes = st.dictionaries(st.sampled_from([*calculator.fields, "x"]), texts, max_size=2)
    example = dict(calculator.example)
    answer = ask(name, inputs=example | data.draw(changes), pinned=example, opened=["working"])
    assert "html" in answer, answer
    assert "\ue000" not in answer["html"] + answer["glance"]


@pytest.mark.parametrize(("idler_y", "refused"), [(40, False), (100, True)])
def test_a_preview_is_the_first_figure_of_the_whole_answer(idler_y, refused):
    pulleys = [
        {"x": 0, "y": 0, "d": 100},
        {"x": 200, "y": idler_y, "d": 50, "side": "back"},
        {"x": 400, "y": 0, "d": 100},
    ]
    inputs = {"pulleys": json.dumps(pulleys), "initial_tension": "100"}
    whole = ask("layout", inputs=inputs)["html"]
    preview = ask("layout", kind="preview", inputs=inputs)
    assert preview["refused"] == refused
    assert "data-editing" in preview["svg"]
    assert preview["svg"] in whole


@pytest.mark.parametrize(("factor", "kept"), [(1.005, True), (0.1, False), (10, False)])
def test_a_preview_keeps_the_last_scale_only_if_it_still_fits(factor, kept):
    def point(**more):
        inputs = dict(calculators.load("layout").example)
        svg = ask("layout", kind="preview", inputs=inputs, **more)["svg"]
        return float(svg.split('data-frame="')[1].split('"')[0].split()[2])

    found = point()
    expected = pytest.approx(factor * found) if kept else pytest.approx(found, rel=0.06)
    assert point(point=factor * found) == expected


def test_a_case_that_cannot_be_drawn_has_an_empty_preview():
    assert ask("layout", kind="preview", inputs={"pulleys": "["}) == {"svg": "", "refused": True}


def test_a_cards_sentence_follows_the_units():
    old = {"replaces": "3 x SPB 2240", "power": "22", "n1": "1470", "d1": "200", "d2": "315"}
    html = ask("select", inputs=old | {"kinds": "flat"})["html"]
    sentences = [part.partition("</td>")[0] for part in html.split('class="bc-pick-text">')[1:]]
    assert any("Crowned pulleys" in each for each in sentences)
    assert all('class="u-us"' in each for each in sentences if " mm" in each)


def test_a_fields_help_follows_only_the_plain_message_that_it_is_missing():
    help = calculators.load("select").fields["d1"].help
    assert help not in ask("select", inputs={"replaces": "SPB 2240", "n1": "1470"})["html"]
    help = calculators.load("vibration").fields["d1"].help
    assert help in ask("vibration", inputs={"d2": "100"})["html"]


def test_a_rows_fault_names_its_column_as_the_page_does():
    inputs = {"power": "1", "n1": "300", "d1": "100", "d2": "100", "other_steps": '[{"d2": 80}]'}
    assert "has no driver (d1)" in ask("select", inputs=inputs)["error"]["message"]
