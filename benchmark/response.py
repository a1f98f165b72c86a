"""How soon the page answers a key or a drag. These are real events, sent through the browser."""

import json
from collections.abc import Callable
from functools import partial
from urllib.parse import urlencode

from playwright.sync_api import Page

from beltcore import Layout
from beltcore.calculators.layout.templates import TEMPLATES, as_row
from benchmark.rig import Rig, first_result, read_for_a_while, wait_for_search
from benchmark.samples import Times, interleaved
from benchmark.table import Measurement, share_of
from benchmark.visits import PAGE, timed_visits

SAMPLES = 30
# About the pace of quick typing. It is no multiple of a frame, so the keys fall all over one.
_PAUSE_MS = 107
_EIGHT_PULLEYS = [*TEMPLATES["Serpentine"], as_row(140, -60, 100)]
FREE_PULLEYS = "calculators/select/"
GIVEN_PULLEYS = f"{FREE_PULLEYS}?power=7.5&n1=1450&service_factor=1.3&d1=160&d2=315&centre=800"
LAYOUT = "calculators/layout/?" + urlencode(
    {**Layout.example, "pulleys": json.dumps(_EIGHT_PULLEYS)}
)


def response(rig: Rig) -> list[Measurement]:
    """Keystrokes and a drag. Their goals are shares of the baseline's first visit."""
    row = partial(share_of, timed_visits(rig)[1].first)
    rig.host.show(rig.site)
    key = "Keystroke to painted result, "
    takes: dict[tuple[str, int], Callable[[Page], Times]] = {
        (f"{key}`extremultus-drive`", 100): partial(typing_in, address=PAGE),
        (f"{key}`drive`", 100): partial(typing_in, address="calculators/drive/"),
        (f"{key}`select`", 30): partial(typing_in, address=GIVEN_PULLEYS),
        (f"{key}`select` with free pulleys", 30): partial(
            typing_in, address=FREE_PULLEYS, field="n2"
        ),
        ("One frame of a drag, 8 pulleys", 150): dragging,
    }
    with rig.browser(offline_use=False) as page:
        taken = interleaved(lambda take: take(page), list(takes.values()), rig.rounds(3), 200)
    return [
        row(measure, Times(each for times in rounds for each in times.seconds), share)
        for (measure, share), rounds in zip(takes, taken, strict=True)
    ]


def typing_in(page: Page, address: str, count: int = SAMPLES, field: str = "centre") -> Times:
    """Each key replaces the last digit in the field, and gives a number not seen before."""
    first_result(page, address)
    read_for_a_while(page)
    box = page.locator(f"belt-calculator [name={field}]")
    box.focus()
    example = int(box.input_value()) // 10 * 10

    def type_digit(number: int) -> float:
        if number % 9 == 0:
            box.fill(str(example + 10 * (number // 9)))
            page.wait_for_selector("belt-calculator[data-state=ready]")
        page.keyboard.press("Shift+ArrowLeft")
        return timed(page, "keydown", partial(page.keyboard.press, str(number % 9 + 1)))

    return Times(map(type_digit, range(count)))


def dragging(page: Page) -> Times:
    """From a move of the pointer until the belt is drawn round the pulley's new place."""
    first_result(page, LAYOUT)
    read_for_a_while(page)
    handle = page.get_by_role("button", name="Pulley 5", exact=True)
    handle.hover()
    box = handle.bounding_box()
    assert box
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.down()
    moves = (partial(page.mouse.move, x + 5 + step, y) for step in range(SAMPLES))
    times = Times(timed(page, "pointermove", move, "drawing") for move in moves)
    page.mouse.up()
    return times


def filtering(page: Page) -> Times:
    """Types a letter into the finder and deletes it, so that rows go and come back in turn."""
    page.goto("belts/")
    wait_for_search(page)
    page.locator(".bc-filters [name=name]").focus()
    keys = (partial(page.keyboard.press, key) for key in ("x", "Backspace") * (SAMPLES // 2))
    pairs = [timed(page, "keydown", key, "input") for key in keys]
    return Times((gone + back) / 2 for gone, back in zip(pairs[::2], pairs[1::2], strict=True))


def timed(
    page: Page,
    event: str,
    cause: Callable[[], None],
    awaited: str = "result",
    pause_ms: int = _PAUSE_MS,
) -> float:
    """From the event that `cause` makes, to the paint of what is `awaited`."""
    page.wait_for_timeout(pause_ms)
    page.evaluate("(what) => probe.arm(...what)", [event, awaited])
    cause()
    return float(page.evaluate("probe.stop()"))
