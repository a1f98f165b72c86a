"""The finder and the comparison."""

import re

import pytest
from playwright.sync_api import expect

from beltcore.belts import builtin_catalog

BELTS = len(builtin_catalog().belts)
SHOWN = "bc-table tbody tr:not([hidden])"
SILICONE = {"SI 1", "SI 3", "HN 1", "HG 1", "HK 17", "HK 18"}


def names(page):
    return page.locator(f"{SHOWN} th a").all_text_contents()


def open_finder(page, query=""):
    page.goto(f"belts/?{query}")
    expect(page.locator(".bc-filters [role=status]")).to_contain_text(f"{BELTS} belts")


def test_without_javascript_it_is_a_plain_table(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("belts/")
    assert len(names(page)) == BELTS
    expect(page.locator("bc-table .bc-filters")).to_be_hidden()
    expect(page.locator("tbody input").first).to_be_hidden()


def test_a_long_list_lays_its_far_rows_out_only_when_they_are_near(page):
    open_finder(page)
    page.locator("bc-table tbody").evaluate("(body) => (body.innerHTML = body.innerHTML.repeat(3))")
    last = page.locator("bc-table tbody td").last
    is_drawn = "(cell) => cell.checkVisibility({ contentVisibilityAuto: true })"
    assert not last.evaluate(is_drawn)
    last.scroll_into_view_if_needed()
    page.wait_for_function(is_drawn, arg=last.element_handle())
    heading = page.locator("bc-table thead th").last
    assert last.bounding_box()["x"] == pytest.approx(heading.bounding_box()["x"], abs=1)


def test_each_filter_keeps_the_belts_that_the_documents_name(page):
    wanted = {
        "kind=v": {"SOUPLEX 17x11", "H16 17x11"},
        "temperature=240": {"HG 1", "HK 17", "HK 18"},
        "temperature=464F": {"HG 1", "HK 17", "HK 18"},
        "food=coating&temperature=110": SILICONE,
        "food=yes&material=silicone": {"SI 1", "SI 3"},
        "maker=bando&pulley=15": {"Bancord 480 2"},
        "kind=round&thickness=2&joinable=yes&elastic=yes": {"Bancord 480 2", "Bancord 489 2"},
        "name=ne22&antistatic=yes&chemicals=acids,water": {"NE 22"},
        "name=ne22&chemicals=oils": set(),
        "name=kevlar+silicone": {"HK 17", "HK 18"},
        # It is made 400 mm wide, but only from 600 mm long.
        "name=pu+0/6&length=700&width=400": {"PU 0/6"},
        "name=pu+0/6&length=500&width=400": set(),
        # Our documents give no smallest pulley for Forbo, and no temperature for Bando.
        "maker=forbo+siegling&pulley=2000": set(),
        "maker=bando&temperature=20": set(),
    }
    found = {}
    for query in wanted:
        open_finder(page, query)
        expect(page.locator(".bc-filters__problem")).to_be_hidden()
        found[query] = set(names(page))
    assert found == wanted


def test_the_text_box_knows_the_words_and_markings_of_the_search(page):
    belts = builtin_catalog().belts

    def having(key, *values):
        return {belt.name for belt in belts if belt.properties[key].value in values}

    wanted = {
        "antistatic": having("antistatic", "yes"),
        "round": {belt.name for belt in belts if belt.kind == "round"},
        **dict.fromkeys(("food safe", "FDA"), having("food_contact", "yes", "coating only")),
        **{key: {"PU 12"} for key in ("Esband PU 12", "PU12-980-25")},
        "GG 20P": {"GT 20P"},
        "NE 20": {"NE 20", "NE 20/1", "NE 20/133"},
        "5 mm round belt": {"Bancord 480 5", "Bancord 489 5"},
        "heat resistant": SILICONE,
        "240 °C": {"HG 1", "HK 17", "HK 18"},
        "soupl": {"SOUPLEX 17x11"},
        "neoprene oil resistant": set(),
    }
    assert len(wanted["antistatic"]) == 56
    open_finder(page)
    found = {}
    for query in wanted:
        page.get_by_label("Name, marking or need").fill(query)
        found[query] = set(names(page))
    assert found == wanted


def test_a_size_below_zero_is_refused(page):
    open_finder(page)
    page.get_by_label("Made in this width").fill("−3")
    expect(page.locator(".bc-filters__problem")).to_contain_text("width: Type a number above 0.")
    assert names(page) == []
    page.get_by_label("Made in this width").fill("")
    page.get_by_label("Runs at").fill("−55")
    assert names(page) == ["HG 1"]


def test_the_names_of_a_comparison_stay_in_view_on_a_phone(new_page):
    page = new_page(viewport={"width": 360, "height": 700})
    page.goto("belts/compare/?belts=ne-22,pu-12,gt-40p,bancord-480-5")
    page.locator("bc-compare tbody tr").last.scroll_into_view_if_needed()
    for link in page.locator("bc-compare thead a").all():
        expect(link).to_be_in_viewport(ratio=1)
        link.click(trial=True)
    assert page.evaluate("scrollY") > 1000


def test_filters_and_order_are_kept_in_the_link_and_need_no_python(page):
    fetched = []
    page.context.on("request", lambda request: fetched.append(request.url))
    open_finder(page)
    page.get_by_label("Maker").select_option("Bando")
    page.get_by_label("Runs at").fill("20")
    assert names(page) == []
    page.get_by_label("Also show 24 for which our documents do not say").check()
    for _ in range(2):
        page.get_by_role("button", name="Thickness").click()
    before = names(page)
    assert (before[0], len(before)) == ("Bancord 480 12", 24)
    page.get_by_role("link", name="Bancord 480 12").click()
    expect(page.locator("h1")).to_have_text("Bancord 480 12")
    for come_back in (page.go_back, page.reload):
        come_back()
        expect(page.get_by_label("Runs at")).to_have_value("20")
        assert names(page) == before
    page.get_by_role("button", name="Clear the filters").click()
    assert (len(names(page)), page.url.split("?")[1]) == (BELTS, "sort=-thickness")
    assert not [url for url in fetched if "wasm" in url]


def test_what_is_missing_sorts_last_both_ways(page):
    for order in ("thickness", "-thickness"):
        open_finder(page, f"sort={order}")
        expect(page.locator(SHOWN).last.locator("td").nth(1)).to_have_text("not in our documents")


def test_a_number_keeps_its_value_when_the_units_are_switched(page):
    open_finder(page, "maker=bando&pulley=25.4")
    in_mm = names(page)
    page.get_by_role("button", name="US", exact=True).click()
    assert names(page) == in_mm
    field = page.get_by_label("Your smallest pulley")
    field.fill("")
    field.fill("1")
    assert names(page) == in_mm
    assert page.url.endswith("pulley=1in")
    field.fill("1 1/2")
    assert "Bancord 480 5" in set(names(page)) - set(in_mm)


def test_what_cannot_be_read_is_named(page):
    open_finder(page, "kind=oval&colour=red&length=1,450")
    problem = page.locator(".bc-filters__problem")
    expect(problem).to_contain_text("Ignored in the link: kind=oval, colour.")
    expect(problem).to_contain_text("two readings. Type 1450 or 1.4500.")
    page.get_by_label("Made in this length").fill("2 ft")
    expect(problem).to_have_text("Made in this length: Type one number, in mm or in.")


def test_up_to_four_ticked_belts_are_compared(page):
    open_finder(page)
    for name in ("NE 22", "NE 26", "GT 40P", "Bancord 480 5", "PU 12"):
        page.get_by_label(f"Compare {name}", exact=True).click()
    tray = page.get_by_role("region", name="Belts to compare")
    expect(tray).to_contain_text("Four is the most")
    tray.get_by_role("link").click()
    expect(page.locator("bc-compare thead a")).to_have_text(
        ["NE 22", "NE 26", "GT 40P", "Bancord 480 5"]
    )
    temperature = page.get_by_role("row", name="Continuous temperature")
    expect(temperature.locator(".bc-differs")).to_contain_text(
        ["-20 to 80 °C", "not in our documents"]
    )
    for place in ("Belt 3", "Belt 4"):
        page.get_by_role("combobox", name=place, exact=True).select_option("")
    page.get_by_label("Show only what differs").check()
    page.reload()
    expect(page.get_by_role("row", name="Smallest pulley")).to_contain_text("25 mm")
    expect(temperature).to_have_count(0)


def test_a_comparison_names_a_belt_that_it_does_not_know(page):
    page.goto("belts/compare/?belts=ne-22,<i>x</i>")
    expect(page.locator("bc-compare [role=status]")).to_have_text(
        re.compile("<i>x</i>. Choose at least two belts.")
    )


@pytest.mark.parametrize(("scheme", "width"), [("light", 1300), ("dark", 360)])
def test_both_are_accessible_and_fit_the_screen(new_page, axe, scheme, width):
    page = new_page(color_scheme=scheme, viewport={"width": width, "height": 800})
    for address in (
        "belts/?name=20&temperature=20&unpublished=show&belts=ne-20,pu-20",
        "belts/compare/?belts=pc,gt-40p,bancord-480-5,extremultus-endless-aramid-54",
    ):
        page.goto(address)
        expect(page.locator(".bc-filters").last).to_be_visible()
        axe(page)
        assert page.evaluate("document.documentElement.scrollWidth") <= width
