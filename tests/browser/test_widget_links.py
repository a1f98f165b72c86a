"""The address holds the case."""

from playwright.sync_api import expect

from tests.browser.widgets import OPEN_DRIVE, Widget, address


def test_a_link_is_the_whole_case_and_takes_nothing_from_the_example(warm):
    widget = Widget(warm("calculators/geometry/?d1=140&d2=2in&center=165&utm_source=mail"))
    widget.settled().expect_as_cpython({"d1": 140, "d2": 50.8, "centre": 165})
    assert widget.field("n1").input_value() == ""
    assert widget.field("centre").input_value() == "165"


def test_a_link_opens_the_fold_of_a_rare_input(warm):
    widget = Widget(warm(address(**OPEN_DRIVE, arrangement="Quarter turn"))).settled()
    assert widget.field("arrangement").input_value() == "half-crossed"
    expect(widget.field("d3")).to_be_hidden()
    widget = Widget(warm(address(**OPEN_DRIVE, arrangement="perpendicular", d3="40"))).settled()
    expect(widget.field("d3")).to_be_visible()


def test_an_unknown_name_is_named_until_it_is_left_out(warm):
    widget = Widget(warm(address(**OPEN_DRIVE, arangement="crossed"))).settled()
    assert (widget.state, widget.outputs()) == ("error", {})
    expect(widget.root.locator(".bc-result")).to_contain_text("Did you mean “arrangement”?")
    widget.press("Leave it out")
    widget.settled().expect_as_cpython(OPEN_DRIVE)
    assert widget.query == OPEN_DRIVE


def test_a_bad_choice_and_a_repeated_name_are_refused_at_their_fields(warm):
    widget = Widget(warm(address(**OPEN_DRIVE, arrangement="twisted") + "&d1=60")).settled()
    widget.expect_refusal("arrangement", "“twisted” is not one of the choices")
    widget.expect_refusal("d1", "50 or 60")


def test_text_from_a_link_stays_text(warm):
    attack = '"><img src=x onerror=alert(1)>'
    widget = Widget(warm(address(d1=attack, arrangement=attack, **{attack: attack}))).settled()
    assert widget.root.locator("img").count() == 0
    assert widget.field("d1").input_value() == attack
    assert widget.root.locator(".bc-result").inner_text().count(attack) == 3


def test_a_link_to_the_same_page_is_followed_and_back_undoes_it(warm):
    widget = Widget(warm(address(**OPEN_DRIVE))).settled()
    add_link = "(page, to) => page.insertAdjacentHTML('afterbegin', `<a href='${to}'>Other</a>`)"
    widget.page.locator("article").evaluate(add_link, "?d1=50&d2=150&centre=300")
    widget.page.get_by_role("link", name="Other", exact=True).click()
    assert (widget.settled().value("centre"), widget.query["centre"]) == (300, "300")
    widget.page.go_back()
    expect(widget.field("centre")).to_have_value("200")
    assert widget.settled().value("centre") == 200


def test_a_lead_carries_the_values_to_the_next_job(warm):
    widget = Widget(warm(address("extremultus-drive"))).type(exciter="11.2")
    centre = widget.outputs()["centre"]
    widget.root.locator(".bc-lead[href*='/vibration/']").click()
    widget.page.wait_for_selector("[data-calculator=vibration]")
    assert float(widget.settled().field("centre").input_value()) == float(centre)
    assert widget.state == "ready"


def test_leaving_coming_back_and_reloading_keep_the_inputs(page, site, follow):
    workers = []
    page.on("worker", lambda worker: workers.append(worker.url))
    requests = []
    page.context.on("request", lambda request: requests.append(request.url))
    page.goto(address())
    widget = Widget(page)
    widget.switch("us")
    widget.type(centre="25")

    follow(page, "calculators/")
    page.go_back()
    assert widget.settled().value("centre") == 635
    recalled = page.get_by_text("the values of your last case")
    assert recalled.is_hidden()
    follow(page, "calculators/")
    page.get_by_role("link", name="Belt length and centres").last.click()
    assert widget.settled().value("centre") == 635
    assert recalled.is_visible()
    assert page.locator("[data-calculator] form").count() == 1
    assert len([url for url in workers if "runtime" in url]) == 1

    page.reload()
    assert widget.settled().value("centre") == 635
    assert widget.field("centre").input_value() == "25"
    assert all(url.startswith(site.url) for url in requests)

    widget.press("Reset")
    assert (widget.settled().value("centre"), widget.query) == (500, {})


def test_an_emptied_form_does_not_come_back_as_the_example(warm):
    widget = Widget(warm(address(**OPEN_DRIVE))).type(d1="", d2="", centre="")
    assert widget.query == {"d1": ""}


def test_a_plain_link_back_keeps_the_inputs_with_no_instant_navigation(new_page, site, serve):
    page = new_page(serve(site.folder).url)
    page.goto(address())
    widget = Widget(page).type(centre="625")
    page.get_by_role("link", name="Calculators", exact=True).first.click()
    page.get_by_role("link", name="Belt length and centres").last.click()
    page.wait_for_url("**/geometry/?*")
    assert widget.settled().value("centre") == 625
    widget.press("Start again")
    assert widget.settled().value("centre") == 500
    assert page.get_by_text("the values of your last case").is_hidden()
    widget.type(centre="625")
    page.goto(address())  # as a script or a bookmark opens it
    assert widget.settled().value("centre") == 500


def test_a_link_opens_the_next_page_at_its_top_just_after_a_scroll(page):
    page.goto("calculators/drive/")
    Widget(page).settled()
    held = []
    page.route("**/calculators/fitting/**", lambda route: held.append(route))
    page.locator(".bc-lead[href*='/fitting/']").evaluate(
        "(link) => { scrollTo(0, 600); requestAnimationFrame(() => link.click()); }"
    )
    page.wait_for_function("location.pathname.endsWith('/fitting/') && history.state?.y")
    while not held:
        page.wait_for_timeout(20)
    held[0].continue_()
    page.wait_for_selector("[data-calculator=fitting]")
    page.wait_for_function("scrollY === 0", timeout=5000)


def test_the_address_follows_a_key_once_its_result_is_painted(warm):
    widget = Widget(warm(address(**OPEN_DRIVE))).settled()
    widget.field("centre").press("End")
    widget.field("centre").press("5")
    typed = widget.field("centre").input_value()
    assert typed == f"{OPEN_DRIVE['centre']}5"
    widget.page.wait_for_url(f"**centre={typed}*")
