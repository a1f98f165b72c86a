"""The machine's page, and the calculators' way to it."""

import csv
import io
import json
from urllib.parse import urlencode

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

import beltcore
from beltcore.paths import ROOT
from tests.browser.widgets import Widget

MIXER = ROOT / "site_build" / "pages" / "machine" / "mixer.json"
RELEASED = ROOT / "tests" / "released" / "machines" / "format-1.json"
NAMES = ["Stage 1", "Stage 2", "Countershaft", "Fan", "Conveyor"]
SLOW = {"timeout": 60_000}


class MachinePage:
    def __init__(self, page, *, go=True):
        self.page, self.root = page, page.locator("belt-machine")
        if go:
            page.goto("machine/")
        self.settled()

    def settled(self):
        expect(self.root).to_have_attribute("data-state", "ready", **SLOW)
        return self

    def press(self, name, item=None):
        within = self.item(item) if item else self.root
        within.get_by_role("button", name=name, exact=True).click()
        return self.settled()

    def item(self, name):
        return self.root.locator(f"[data-item={json.dumps(name)}]")

    @property
    def names(self):
        return self.root.locator("[data-item]").evaluate_all("all => all.map(e => e.dataset.item)")

    def choose(self, button, path):
        with self.page.expect_file_chooser() as chooser:
            self.press(button)
        chooser.value.set_files(path)
        return self.settled()

    def download(self, button):
        with self.page.expect_download(**SLOW) as download:
            self.press(button)
        return download.value.path().read_bytes()

    def set(self, item, texts=(), choices=()):
        self.press("Settings", item)
        dialog = self.page.get_by_role("dialog", name="Settings of")
        for label, text in dict(texts).items():
            dialog.get_by_label(label, exact=True).fill(text)
        for label, name in dict(choices).items():
            dialog.get_by_label(label, exact=True).select_option(name)
        dialog.get_by_role("button", name="Apply").click()
        expect(dialog).to_have_count(0)
        return self.settled()

    def update(self, item, **texts):
        self.item(item).get_by_role("link").click()
        expect(self.root).to_have_count(0)
        widget = Widget(self.page).settled()
        expect(widget.root.get_by_role("button", name="Update the machine")).to_be_in_viewport()
        widget.type(**texts).press("Update the machine")
        return self.settled()

    def changed(self, item, name):
        row = self.root.locator(f'[data-of="{item}"][data-changed="{name}"] td')
        return [" ".join(text.split()) for text in row.all_inner_texts()]

    @property
    def kept(self):
        return self.root.locator(".bc-keeping").get_attribute("data-kept")


def opened(page, path=MIXER):
    return MachinePage(page).choose("Open", path)


def test_a_machine_is_built_saved_revised_and_ordered(page, new_page, follow, tmp_path):
    page.goto("")
    typed = {"Stage 2": {"n1": 300, "power": 1}}
    for item in json.loads(MIXER.read_bytes())["items"]:
        inputs = item["inputs"] | typed.get(item["name"], {})
        if "loads" in inputs:
            rows = [{"position": r["position"], "angle": r["angle"]} for r in inputs["loads"]]
            inputs["loads"] = json.dumps([row | {"force": 100} for row in rows])
        follow(page, "how-to/")
        follow(page, f"calculators/{item['calculator']}/?{urlencode(inputs)}")
        widget = Widget(page).settled()
        widget.press("Add to machine")
        page.get_by_label("Name in the machine").fill(item["name"])
        widget.press("Add")
        expect(page.get_by_text(f"Added “{item['name']}”")).to_be_visible()
    page.get_by_role("link", name="Open the machine").click()
    machine = MachinePage(page, go=False)
    machine.set("Stage 1", {"Spare sets of belts": "1"})
    machine.set("Stage 2", choices={"Fed by": "Stage 1"})
    machine.set("Countershaft", choices={f"Load {n} comes from": f"Stage {n}" for n in (1, 2)})
    assert machine.kept == "browser"
    (path := tmp_path / "mixer.json").write_bytes(machine.download("Save"))
    assert machine.kept == "file"
    saved, expected = beltcore.load_machine(path).run(), beltcore.load_machine(MIXER).run()
    assert saved.changes == saved.changes_from(expected) == []
    second = saved.items["Stage 2"].out
    assert (second.n2_true or second.n2).value == pytest.approx(90, rel=0.03)

    machine = opened(new_page(), path)
    assert sorted(machine.names) == sorted(NAMES)
    machine.update("Stage 1", power="5.5")
    for stage in ("Stage 1", "Stage 2"):
        assert machine.changed(stage, "power")[:2] == ["4 kW", "5.5 kW"]
        assert machine.changed(stage, "width")[2].startswith("+")
    assert machine.changed("Countershaft", "reaction_b")[2].startswith("+")
    assert machine.root.locator("[data-of=Fan], [data-of=Conveyor]").count() == 0

    revised = beltcore.load_machine(MIXER)
    revised.document["items"][0]["inputs"]["power"] = 5.5
    parts = [(part.order_text, part.quantity) for part in revised.run().parts]
    text = machine.download("Download as CSV").decode("utf-8-sig")
    rows = csv.DictReader(io.StringIO(text))
    assert [(row["order_text"], int(row["quantity"])) for row in rows] == parts
    sheet = load_workbook(io.BytesIO(machine.download("Download as xlsx")))["Parts"]
    assert [row[1:3] for row in sheet.iter_rows(min_row=2, values_only=True)] == parts
    machine.press("Report")
    assert "Changed since it was saved" in machine.download("Download").decode()


def test_items_are_renamed_copied_moved_and_removed_with_undo(page, axe):
    machine = opened(page).press("My order")
    axe(page)
    name = "<img src=x> & Co"
    machine.set("Stage 1", {"Name": name}).press("Copy", "Fan").press("Move up", "Fan copy")
    assert machine.names == [name, "Stage 2", "Countershaft", "Fan copy", "Fan", "Conveyor"]
    expect(machine.item("Stage 2")).to_contain_text(f"Fed by “{name}”")
    machine.press("Remove", name)
    assert machine.root.locator("[data-verdict=error]").count() == 0
    for _ in range(4):
        machine.press("Undo")
    assert (machine.names, machine.kept) == (NAMES, "file")
    assert machine.press("Redo").names[0] == name
    machine.update("Fan", width="10")
    assert machine.names[0] == "Fan"
    expect(machine.root.locator(".bc-parts")).to_contain_text("DO NOT ORDER")
    machine.choose("Compare", MIXER)
    assert machine.changed("Fan", "verdict")[1] == "Fails"


def test_a_fed_item_and_an_own_belt_come_back_from_their_calculators(page):
    machine = opened(page, RELEASED)
    machine.update("Stage 2", centre="1200").update("Countershaft", bearing_span="320")
    machine.update("Spindle", power="0.8")
    saved, before = json.loads(machine.download("Save")), json.loads(RELEASED.read_bytes())
    before["items"][1]["inputs"]["centre"] = 1200
    before["items"][2]["inputs"]["bearing_span"] = 320
    before["items"][3]["inputs"]["power"] = 0.8
    assert saved | {"saved": 0} == before | {"saved": 0}


def test_no_tab_and_no_failure_destroys_the_working_copy(page, tmp_path):
    one = opened(page)
    two = MachinePage(page.context.new_page())
    one.press("Copy", "Fan")
    two.press("Remove", "Conveyor")
    expect(one.item("Conveyor")).to_have_count(0)
    both = sorted([*NAMES[:-1], "Fan copy"])
    assert sorted(one.settled().names) == sorted(two.names) == both

    (damaged := tmp_path / "damaged.json").write_bytes(MIXER.read_bytes()[:400])
    expect(one.choose("Open", damaged).root.get_by_role("alert")).to_contain_text("damaged at")
    page.once("dialog", lambda dialog: dialog.dismiss())
    assert sorted(one.press("New").names) == both
    page.once("dialog", lambda dialog: dialog.accept())
    assert one.press("New").names == []
    page.reload()
    assert sorted(one.settled().press("Bring back the machine before").names) == both

    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full') } }")
    assert one.press("Copy", "Fan").kept == "nowhere"
    assert len(json.loads(one.download("Save"))["items"]) == len(both) + 1
    two.page.reload()
    assert sorted(two.settled().names) == both


def test_it_fits_a_phone(new_page):
    machine = opened(new_page(viewport={"width": 360, "height": 740})).press("My order")
    machine.set("Fan", {"Name": "W" * 200})
    assert machine.page.evaluate("document.documentElement.scrollWidth") <= 360


def test_on_a_phone_an_open_item_says_so_above_its_form(new_page):
    page = opened(new_page(viewport={"width": 375, "height": 740})).page
    page.get_by_role("link", name="Stage 1", exact=True).first.click()
    expect(page.get_by_role("button", name="Update the machine")).to_be_in_viewport(**SLOW)


def test_two_proposed_stages_open_in_one_click(page):
    page.goto("calculators/select/?power=4&n1=1450&n2=90")
    page.get_by_role("link", name="Open these stages as a machine").click(**SLOW)
    machine = MachinePage(page, go=False)
    expect(machine.item("Stage 2")).to_contain_text("Fed by “Stage 1”", **SLOW)
    page.reload()
    assert sorted(machine.settled().names) == NAMES[:2]


def test_it_works_offline(new_page, site, monkeypatch, tmp_path):
    page = new_page(service_workers="allow")
    page.goto("calculators/geometry/")
    expect(page.get_by_text("Saved on this device")).to_be_visible(timeout=120_000)
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.context.set_offline(True)
    monkeypatch.setattr(site, "folder", tmp_path)
    machine = opened(page)
    assert len(json.loads(machine.download("Save"))["items"]) == len(NAMES)
    assert b"GT 20P" in machine.download("Download as CSV")
