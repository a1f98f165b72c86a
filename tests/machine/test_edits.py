"""The page's requests, without a browser."""

import json
from base64 import b64decode, b64encode

import pytest

from beltcore import Machine, calculate, calculators
from beltcore.browser import handle
from beltcore.machine.page import query_of

from .machines import FIRST, SECOND, document, item, train

SETTINGS = {
    "quantity": "1",
    "spares": "0",
    "note": "",
    "fedBy": "",
    "withPower": True,
    "drives": [],
}


def ask(machine, do, **more):
    text = json.dumps(machine) if machine else ""
    return json.loads(handle(json.dumps({"kind": "machine", "do": do, "text": text, **more})))


def edited(machine, do, **more):
    answer = ask(machine, do, **more)
    assert "text" in answer, answer
    return json.loads(answer["text"])


def reopened(machine, name, **changes):
    """The item, after a trip to its calculator."""
    outcome = Machine(machine).run().outcomes[name]
    case = {"calculator": outcome.item.calculator.name, "inputs": query_of(outcome) | changes}
    return edited(machine, "update", item=name, **case)


@pytest.mark.parametrize("name", calculators.names())
def test_any_calculators_result_can_be_added_and_opened_again(name):
    example = dict(calculators.load(name).example)
    machine = edited(None, "add", name="A", calculator=name, inputs=example)
    assert Machine(machine).run().items["A"].outputs == calculate(name, **example).outputs
    assert reopened(machine, "A") == machine
    assert 'data-item="A"' in ask(machine, "show")["html"]


def test_what_was_handed_on_is_not_kept_but_a_changed_power_is():
    start = {"machine": "fan", "start_factor": 2.5, "inertia1": 0.01, "n1_max": 1600}
    machine = document(*train(start))
    handed = Machine(machine).run().items["Stage 2"].inputs
    assert handed["start_factor"].value == 2.5
    assert handed["inertia1"].value == pytest.approx(0.01 * (1450 / handed["n1"].value) ** 2)
    assert reopened(machine, "Stage 2") == machine
    assert reopened(machine, "Stage 2", power="2")["items"][1]["inputs"] == SECOND | {"power": 2}


def test_a_load_keeps_its_drive_when_a_row_is_put_before_it():
    machine = document(*train())
    rows = json.loads(query_of(Machine(machine).run().outcomes["Countershaft"])["loads"])
    loads = json.dumps([{"position": 150, "force": 200}, *rows])
    after = reopened(machine, "Countershaft", loads=loads)["items"][2]["inputs"]["loads"]
    assert [row.get("drive") for row in after] == [None, "Stage 1", "Stage 2"]


@pytest.mark.parametrize("name", ["Stage 1", "Stage 2"])
def test_the_rest_keep_their_figures_when_an_item_is_removed(name):
    machine = document(*train({"service_factor": 1.5}))
    before, after = Machine(machine).run(), Machine(edited(machine, "remove", item=name)).run()
    changes = {(each.item, each.name) for each in after.changes_from(before)}
    assert changes - {("Stage 2", "fed_by")} == {(name, "item")}


def test_a_shaft_that_is_linked_to_both_stages_gives_up_its_own_speed():
    machine = document(*train())
    shaft = machine["items"][2]["inputs"]
    shaft |= {"n1": 100, "torque": 5}
    assert "does not follow" in Machine(machine).run().to_dict()["notes"]["Countershaft"][0]
    shaft["loads"][0] = {"position": -80, "angle": 180, "force": 1}
    settings = SETTINGS | {"name": "Countershaft", "drives": ["Stage 1", "Stage 2"]}
    assert edited(machine, "settings", item="Countershaft", **settings) == document(*train())


def test_a_new_name_is_no_change_of_figures():
    saved = json.loads(Machine(document(*train())).to_json())
    renamed = edited(saved, "settings", item="Stage 1", name="Motor", **SETTINGS | {"spares": "1"})
    assert renamed["items"][1]["fed_by"] == "Motor"
    assert Machine(renamed).run().changes == []


def test_bad_items_can_be_shown_mended_and_removed():
    machine = document(item("A", FIRST), item("A", FIRST), 7, item("B", {"x\ud800": [{}]}))
    assert ask(machine, "show")["html"].count('data-verdict="error"') == 5
    machine = edited(machine, "settings", item="A (item 2)", name="C", **SETTINGS)
    machine = edited(edited(machine, "remove", item="Item 3"), "remove", item="B")
    assert Machine(machine).run().verdict == "ok"


@pytest.mark.parametrize(
    ("more", "said"),
    [({"name": "Stage 2"}, "already has"), ({"name": " "}, "a name"), ({"spares": "½"}, "whole")],
)
def test_bad_settings_are_refused(more, said):
    settings = SETTINGS | {"item": "Stage 1", "name": "Stage 1"} | more
    assert said in ask(document(*train()), "settings", **settings)["error"]["message"]


def test_proposed_stages_become_a_machine_with_the_same_belts():
    case = {"power": "4", "n1": "1450", "n2": "90", "machine": "agitator"}
    machine = edited(None, "stages", calculator="select", inputs=case)
    results = Machine(machine).run().items.values()
    proposed = calculate("select", **case).out.stages.value
    assert [each.out.order_text.value for each in results] == [r["order_text"] for r in proposed]
    assert machine["items"][1]["inputs"].keys().isdisjoint(case)
    twice = edited(machine, "stages", calculator="select", inputs=case)
    assert [item["name"] for item in twice["items"]] == [f"Stage {n}" for n in (1, 2, 3, 4)]


def test_a_visitors_belt_goes_into_the_file_and_back_to_the_calculator():
    own = b"name,based_on,mass (kg/m2)\nMine,GT 10P,1.3\nOther,GT 20P,\n"
    catalog = {"name": "own.csv", "content": b64encode(own).decode()}
    inputs = {name: str(value) for name, value in (FIRST | {"belt": "Mine"}).items()}
    machine = edited(None, "add", name="A", calculator="drive", inputs=inputs, catalog=catalog)
    assert machine["own_belts"] == [{"name": "Mine", "based_on": "GT 10P", "mass": 1.3}]
    assert Machine(machine).run().verdict == "ok"
    lent = b64decode(ask(machine, "belts", catalog=catalog)["catalog"]["content"])
    assert (lent.count(b"Mine"), lent.count(b"Other")) == (1, 1)
