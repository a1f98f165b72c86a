"""What the worker does while no request waits, so that the next calculator answers at once."""

from collections.abc import Iterator

from beltcore import calculators
from beltcore.browser.case import site_catalog

# Python and the browser both speed up code that has run a few times.
_WARMING_RUNS = 16


def chores() -> Iterator[None]:
    """Pauses after each small piece, so that a keystroke never waits long."""
    for maker in site_catalog().makers():
        yield
        for table in maker.TABLES:
            maker.rows(table)
            yield
        maker.belts  # noqa: B018
    from beltcore.families import families  # a page with no belt starts without it

    for family in families():
        yield
        family.load()
    for name in calculators.names():
        yield
        calculators.load(name)
    from beltcore.browser import calculate

    example = calculators.load("drive").example
    for run in range(_WARMING_RUNS):
        yield
        inputs = {**example, "centre": f"{1234.5 + 7 * run}"}
        calculate.answer({"calculator": "drive", "inputs": inputs}, lambda *_: None)
