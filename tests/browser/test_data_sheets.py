"""Data sheets in the browser and on paper."""

import re

import pytest
from playwright.sync_api import expect

ONE_OF_EACH = ("pu-11", "gt-40p", "bancord-489-5", "souplex-17x11", "lines/p")
# The width between the margins of A4, which is narrower than Letter.
PAPER_PX = 688


def test_a_sheet_shows_its_example_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("belts/ne-22/")
    expect(page.locator("#value-k1")).to_contain_text("375 ± 15 N/cm", use_inner_text=True)
    expect(page.locator("[data-output=order_text]")).to_contain_text("NE 22")


def test_a_sheet_follows_the_units_and_leads_to_its_sources(page):
    page.goto("belts/ne-22/")
    page.get_by_role("button", name="US", exact=True).click()
    line = page.locator("#value-temperature")
    expect(line.locator("td").first).to_have_text("-4 to 212 °F", use_inner_text=True)
    line.get_by_role("link").click()
    expect(page.locator("#source-1")).to_have_text("NE types")
    expect(page.locator("#source-1")).to_be_in_viewport()


@pytest.mark.parametrize(("scheme", "width"), [("light", 360), ("dark", 1300)])
def test_each_kind_of_sheet_is_accessible_and_fits_the_screen(new_page, axe, scheme, width):
    page = new_page(color_scheme=scheme, viewport={"width": width, "height": 800})
    for slug in ONE_OF_EACH:
        page.goto(f"belts/{slug}/")
        axe(page)
        assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_sheet_prints_whole_on_a_few_pages(new_page):
    page = new_page(viewport={"width": PAPER_PX, "height": 900})
    page.emulate_media(media="print")
    for slug in ONE_OF_EACH[:2]:
        page.goto(f"belts/{slug}/")
        expect(page.locator(".bc-sheet__contents")).to_be_hidden()
        right_edges = "tables => tables.map((table) => table.getBoundingClientRect().right)"
        assert max(page.locator(".bc-data").evaluate_all(right_edges)) <= PAPER_PX
        for paper in ("A4", "Letter"):
            assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) <= 4


def test_a_link_within_the_page_arrives_even_straight_after_scrolling(page):
    page.goto("belts/ne-22/")
    page.wait_for_load_state("networkidle")
    held = []
    page.route("**/belts/ne-22/", lambda route: held.append(route))
    page.locator("#value-temperature a").evaluate("(link) => { scrollBy(0, 50); link.click() }")
    # Material fetches the page again, and meanwhile saves the scroll position.
    page.wait_for_function("history.state !== null")
    page.locator("[data-md-component=container]").evaluate("(old) => { old.dataset.left = '' }")
    for route in held:
        route.continue_()
    page.wait_for_function("!document.querySelector('[data-left]')")
    page.wait_for_timeout(200)
    expect(page.locator("#source-1")).to_be_in_viewport(timeout=3000)
