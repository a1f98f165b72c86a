"""Python in the browser: when it starts, what it can import, and how it fails."""

import pytest
from playwright.sync_api import expect

from beltcore import Select, calculators
from site_build.runtime import LATE_IMPORTS, package_files

PLAIN_PAGE = "about/notices/"
ASK = "(message) => beltcoreRuntime.request(message).catch((error) => error.message)"

# A handler that does as it is told, in place of the calculators.
STAND_IN = """
import json
from beltcore import browser

def handle(request, progress):
    message = json.loads(request)
    exec(message.get("run", ""), {"progress": progress})
    return json.dumps({"echo": message})

browser.handle = handle
"""

WATCH_THE_COMPILER = """
import sys
compiled = []

def watch(event, details):
    if event == "compile" and b"_create_fn_" in (details[0] if type(details[0]) is bytes else b""):
        if details[1] == "<string>":
            compiled.append(details[0])

sys.addaudithook(watch)
"""


def python(page, code):
    (worker,) = (worker for worker in page.workers if "/runtime." in worker.url)
    return worker.evaluate("(code) => pyodide.runPython(code)", code)


def start_with_stand_in(page):
    page.evaluate("beltcoreRuntime.retry()")
    python(page, STAND_IN)


def test_a_reader_downloads_no_python(page, follow):
    requests = []
    page.context.on("request", lambda request: requests.append(request.url))
    page.goto(PLAIN_PAGE)
    page.wait_for_load_state("networkidle")
    follow(page, "develop/site/")
    assert requests
    assert [url for url in requests if "/runtime" in url or "service-worker" in url] == []


def test_python_outlives_a_click_and_back(warm, follow):
    page = warm(PLAIN_PAGE)
    python(page, "kept = 42")
    follow(page, "develop/site/")
    page.go_back()
    expect(page.locator("h1")).to_have_text("Licences and notices")
    assert python(page, "kept") == 42


def test_python_outlives_a_click_at_an_address_that_the_site_was_not_built_for(
    site, serve, new_page, follow
):
    page = new_page(serve(site.folder).url)
    page.goto(PLAIN_PAGE)
    page.evaluate("beltcoreRuntime.start()")
    python(page, "kept = 42")
    follow(page, "develop/site/")
    assert python(page, "kept") == 42


def test_a_link_to_a_file_or_to_no_page_is_left_to_the_browser(page, problems):
    problems.allow("404")
    for address, text in (("../../build.json", '"beltcore"'), ("../nothing/", "no page at")):
        page.goto(PLAIN_PAGE)
        page.locator("h1").evaluate(f"(h1) => {{ h1.innerHTML = '<a href={address}>Go</a>' }}")
        with page.expect_event("load"):
            page.locator("h1 a").click()
        expect(page.locator("body")).to_contain_text(text)


def test_the_calculators_are_listed_as_in_a_checkout(warm):
    listed = python(warm(), "from beltcore import calculators; ' '.join(calculators.names())")
    assert listed.split() == calculators.names()


def test_no_class_of_the_package_needs_the_compiler(page):
    page.goto(PLAIN_PAGE)
    page.evaluate("beltcoreRuntime.start()")
    python(page, WATCH_THE_COMPILER)
    assert python(page, "import beltcore.calculators.select, beltcore.drawing; len(compiled)") == 0
    python(page, "import dataclasses; dataclasses.make_dataclass('Unforeseen', ['belt'])('NE 22')")
    assert python(page, "len(compiled)") == 1


def test_an_idle_worker_loads_the_other_calculators_and_their_tables(page):
    page.goto("calculators/geometry/")
    last = f"beltcore.calculators.{calculators.names()[-1]}"
    expect(page.locator("belt-calculator")).to_have_attribute("data-state", "ready")
    for _ in range(300):
        if python(page, f"import sys; {last!r} in sys.modules"):
            break
        page.wait_for_timeout(100)
    assert python(page, f"{last!r} in sys.modules")
    # With the files gone, only tables that were read beforehand can answer.
    python(page, "import os; os.rename('/app/catalog', '/app/gone')")
    answer = page.evaluate(ASK, {"calculator": "select", "inputs": dict(Select.example)})
    assert "belts suit this drive" in answer["html"]


def test_every_module_and_data_file_is_there(warm):
    page = warm()
    files = package_files()
    modules = [name[:-3].removesuffix("/__init__") for name in files if name.endswith(".py")]
    for name in ["openpyxl", *modules, *LATE_IMPORTS]:
        python(page, f"import {name.replace('/', '.')}")
    data = {name: content for name, content in files.items() if not name.endswith(".py")}
    assert any(name.endswith(".css") for name in data)
    for name, content in data.items():
        read = f"from beltcore.paths import ROOT; len((ROOT / {name!r}).read_bytes())"
        assert python(page, read) == len(content)


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (r"b'\x80 \xd8'.decode('cp1252')", "€ Ø"),
        (r"b'\xff\xfed\x001\x00'.decode('utf-16')", "d1"),
        (r"b'\xef\xbb\xbfd1'.decode('utf-8-sig')", "d1"),
        (r"import unicodedata; unicodedata.normalize('NFC', 'o\u0308')", "ö"),
        ("import csv; csv.Sniffer().sniff('a;b\\n1;2\\n').delimiter", ";"),
        ("import difflib; difflib.get_close_matches('centr', ['centre', 'd1'])[0]", "centre"),
        ("import traceback; traceback.format_exception(KeyError('d1'))[0]", "KeyError: 'd1'\n"),
    ],
)
def test_what_is_imported_late_works(warm, code, expected):
    assert python(warm(), code) == expected


def test_answers_progress_and_exceptions_reach_the_caller(page, problems):
    problems.allow("(?s)Traceback.*ZeroDivisionError")
    page.goto(PLAIN_PAGE)
    start_with_stand_in(page)
    answer, reports = page.evaluate(
        """async () => {
            const reports = [];
            const message = { run: "progress(1, 2); progress({'row': 'Ø'})" };
            return [await beltcoreRuntime.request(message, (...v) => reports.push(v)), reports];
        }"""
    )
    assert answer == {"echo": {"run": "progress(1, 2); progress({'row': 'Ø'})"}}
    assert reports == [[1, 2], [{"row": "Ø"}]]
    assert "ZeroDivisionError" in page.evaluate(ASK, {"run": "1 / 0"})
    assert page.evaluate(ASK, {"text": "¾″ 𝛽"}) == {"echo": {"text": "¾″ 𝛽"}}


def test_a_hung_worker_is_reported_and_replaced(page):
    page.clock.install()
    page.goto(PLAIN_PAGE)
    start_with_stand_in(page)
    page.evaluate(f"() => {{ window.answer = ({ASK})({{ run: 'while True: pass' }}) }}")
    page.clock.run_for(31_000)
    assert "has stopped" in page.evaluate("answer")
    expect(page.locator("html")).to_have_attribute("data-python", "failed")
    assert "has stopped" in page.evaluate(ASK, {})
    page.evaluate("beltcoreRuntime.retry()")
    expect(page.locator("html")).to_have_attribute("data-python", "ready")


def test_a_crash_of_python_is_reported(page, problems):
    problems.allow("")
    page.goto(PLAIN_PAGE)
    start_with_stand_in(page)
    assert "has stopped" in page.evaluate(ASK, {"run": "import os; os.abort()"})
    assert page.evaluate("beltcoreRuntime.status().state") == "failed"


@pytest.mark.parametrize(
    ("file", "answer"),
    [
        ("bundle/runtime.*.js", {"status": 404}),
        ("runtime/*/pyodide.asm.mjs", {"status": 404}),
        ("runtime/*/pyodide.asm.wasm", {"status": 503}),
        ("runtime/*/pyodide.asm.wasm", {"body": "<h1>Sign in to this network</h1>"}),
        ("runtime/stdlib.*.bin", {"body": "PK"}),
        ("runtime/beltcore.*.bin", {"status": 404}),
    ],
)
def test_a_failed_download_is_reported(page, problems, file, answer):
    problems.allow("Failed to load resource")
    page.context.route(f"**/assets/{file}", lambda route: route.fulfill(**answer))
    page.goto(PLAIN_PAGE)
    assert "could not be downloaded" in page.evaluate(ASK, {})
    assert page.evaluate("beltcoreRuntime.status().state") == "failed"


def test_the_package_leaves_the_line_to_pyodide_at_first(page):
    held, asked = [], []
    page.context.route("**/*.wasm", lambda route: held.append(route))
    page.context.on("request", lambda request: asked.append(request.url.rpartition("/")[2]))
    page.goto(PLAIN_PAGE)
    page.evaluate("void beltcoreRuntime.start()")
    while not held:
        page.wait_for_timeout(50)
    page.wait_for_timeout(300)
    archives = {name.partition(".")[0] for name in asked if name.endswith(".bin")}
    assert archives == {"stdlib"}
    held[0].continue_()
    expect(page.locator("html")).to_have_attribute("data-python", "ready", timeout=60_000)


def test_a_host_need_not_know_the_type_of_webassembly(page):
    def untyped(route):
        route.fulfill(response=route.fetch(), content_type="application/octet-stream")

    page.context.route("**/*.wasm", untyped)
    page.goto(PLAIN_PAGE)
    page.evaluate("beltcoreRuntime.start()")
    assert python(page, "6 * 7") == 42
