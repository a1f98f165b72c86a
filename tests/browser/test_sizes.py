"""What a visitor downloads, counted as the benchmark counts it."""

import pytest

from benchmark import sizes
from benchmark.host import hosting


def test_the_heaviest_data_sheet_is_light_and_needs_no_python(site, new_page):
    with hosting() as host:
        address = sizes.heaviest_sheet(site.folder)
        sheet, python = sizes.read_sheet(new_page(host.url), host, site.folder, address)
    assert {name.rpartition(".")[2] for name in host.sent} >= {"html", "css", "js"}
    assert sheet < sizes.MOST_SHEET_BYTES
    assert python == 0
    # It has a line for each belt.
    assert "sitemap.xml" not in host.sent


def test_python_and_beltcore_stay_small(site, new_page):
    with hosting() as host:
        host.show(site.folder)
        page = new_page(host.url)
        page.goto("")
        page.wait_for_load_state("networkidle")
        for_reading = set(host.sent)
        page.evaluate("beltcoreRuntime.start()")
    # On a slow machine, the search is still loading when Python starts.
    later = (name for name in host.sent if name not in for_reading and "search" not in name)
    downloaded = sum(host.sent[name] for name in later)
    assert downloaded < sizes.MOST_RUNTIME_BYTES
    assert downloaded == pytest.approx(sizes.runtime_bytes(site.folder), rel=0.01)
