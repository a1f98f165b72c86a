"""The changes that the page makes to a document. Each keeps every reference between items."""

from contextlib import suppress
from itertools import count
from math import isclose
from typing import Any

from beltcore import calculators
from beltcore.belts import Catalog
from beltcore.errors import InputError
from beltcore.machine import stages
from beltcore.machine.file import LONGEST_NAME, MAX_ITEMS, Document, plain_text
from beltcore.machine.items import MachineItem, drive_of, read_count, read_items
from beltcore.machine.running import ItemOutcome
from beltcore.sheet import Reader, Result

# A link has a figure that was handed on to this many digits, and brings it back as that.
_LINK_DIGITS, _SAME = 7, 1e-5
_SIZES = ("width", "belts", "estimated")


def free_name(document: Document, wanted: str) -> str:
    taken, name, number = read_items(document), wanted, 1
    while name in taken:
        number += 1
        name = f"{wanted[: LONGEST_NAME - 5]} {number}"
    return name


def _new_name(document: Document, text: str) -> str:
    if not (name := plain_text(text)):
        raise InputError("name", "Give the item a name.")
    if name in read_items(document):
        raise InputError("name", f"The machine already has an item “{name}”. Choose another name.")
    return name


def inputs_of(result: Result[Any]) -> Document:
    """What the user gave, as a file holds it: metric numbers, names and lists of rows."""
    inputs: Document = {}
    for entry in (entry for entry in result.entries if entry.given):
        value = entry.plain.value
        if isinstance(value, tuple) and value and isinstance(value[0], dict):
            inputs[entry.name] = list(value)
        else:
            inputs[entry.name] = _tidy(value, 15) if entry.written is None else entry.written
    return inputs


def _tidy(value: Any, digits: int) -> Any:
    if isinstance(value, list):
        return [{name: _tidy(cell, digits) for name, cell in row.items()} for row in value]
    if not isinstance(value, float):
        return value
    rounded = float(f"{value:.{digits}g}")
    return int(rounded) if rounded.is_integer() else rounded


def whole_case(outcome: ItemOutcome) -> Document:
    """The inputs with which an item opens in its calculator."""
    feed, item = outcome.feed, outcome.item
    case = feed.into(item.inputs)
    case |= {name: _tidy(value, _LINK_DIGITS) for name, value in feed.inputs.items()}
    if item.loads:
        rows = _tidy(feed.loads or item.loads, _LINK_DIGITS)
        case["loads"] = [{n: cell for n, cell in row.items() if n != "drive"} for row in rows]
    return case


def add(document: Document, name: str, calculator: str, inputs: Document) -> Document:
    if len(document["items"]) >= MAX_ITEMS:
        raise InputError("file", f"A machine may have {MAX_ITEMS} items.")
    item = {"name": _new_name(document, name), "calculator": calculator, "inputs": inputs}
    document["items"].append(item)
    return item


def add_stages(document: Document, result: Result[Any], catalog: Catalog) -> list[str]:
    """The stages that a result proposes, each fed by the one before it. It returns their names."""
    table = result.outputs.get("stages")
    leads = [row.lead for row in (table.value if table else ()) if row.lead]
    if not leads:
        raise InputError("stages", "This case proposes no stages.")
    items: list[Document] = []
    taken = read_items(document)
    names = (name for number in count(1) if (name := f"Stage {number}") not in taken)
    for lead in leads:
        stage = calculators.load(lead.calculator).read(lead.query, Reader(catalog)).run()
        # Without its size, a stage is sized anew when the motor changes.
        left_out = {*_SIZES, *(stages.HANDED_ON if items else ())}
        inputs = {name: each for name, each in inputs_of(stage).items() if name not in left_out}
        item = add(document, next(names), lead.calculator, inputs)
        item |= {"fed_by": items[-1]["name"]} if items else {}
        items.append(item)
    return [item["name"] for item in items]


def update(outcome: ItemOutcome, calculator: str, inputs: Document) -> None:
    """Takes a case back from its calculator. What was only handed on goes on following."""
    item, sent = outcome.item, whole_case(outcome)
    own = dict(inputs)
    for name in outcome.feed.inputs:
        if name in own and _same(own[name], sent[name]):
            del own[name]
    if not own.keys() & stages.DUTY and outcome.feed.inputs.keys() & stages.DUTY:
        own |= {name: item.inputs[name] for name in stages.DUTY if name in item.inputs}
    if "loads" in own and item.loads:
        own["loads"] = _with_drives(own["loads"], item.loads, sent["loads"])
    _written(item).update(calculator=calculator, inputs=own)


def _same(one: Any, other: Any) -> bool:
    with suppress(TypeError, ValueError):
        return isclose(float(one), float(other), rel_tol=_SAME)
    return bool(one == other)


def _with_drives(rows: list[Document], old: list[Document], sent: list[Document]) -> list[Document]:
    """A load keeps its drive while it has that drive's force, wherever it has moved to."""
    linked = {index: row.get("force") for index, row in enumerate(sent) if drive_of(old[index])}
    kept = list(rows)
    pairs = [(at, at) for at in linked if at < len(rows)]
    pairs += [(at, index) for at in range(len(rows)) for index in linked]
    for at, index in pairs:
        if index not in linked or "drive" in kept[at]:
            continue
        if at == index if linked[index] is None else _same(rows[at].get("force"), linked[index]):
            kept[at] = _linked(rows[at], drive_of(old[index]))
            del linked[index]
    return kept


def _linked(row: Document, drive: str) -> Document:
    return {n: cell for n, cell in row.items() if n not in stages.FORCES} | {"drive": drive}


def _written(item: MachineItem) -> Document:
    if type(item.written) is not dict:
        raise InputError("items", f"“{item.name}” is damaged. Remove it, or mend the file.")
    return item.written


def rename(document: Document, item: MachineItem, text: str) -> None:
    if (name := plain_text(text)) == item.name == plain_text(_written(item).get("name")):
        return
    is_known_by_it = plain_text(_written(item).get("name")) == item.name
    item.written["name"] = name if name == item.name else _new_name(document, text)
    if not is_known_by_it:
        return
    for other in read_items(document).values():
        if other.fed_by == item.name:
            other.written["fed_by"] = name
        if item.name in map(drive_of, other.loads):
            rows = [r | {"drive": name} if drive_of(r) == item.name else r for r in other.loads]
            other.written["inputs"]["loads"] = rows
    with suppress(KeyError, TypeError, AttributeError):
        kept = document["saved"]["items"]
        for each in kept.values():
            each.update({"fed_by": name} if each.get("fed_by") == item.name else {})
        kept[name] = kept.pop(item.name)


def describe(item: MachineItem, quantity: str, spares: str, note: str) -> None:
    written = _written(item)
    counts = {
        "quantity": read_count("quantity", quantity, 1),
        "spares": read_count("spares", spares, 0),
    }
    for key, default in (("quantity", 1), ("spares", 0)):
        if key in written or counts[key] != default:
            written[key] = counts[key]
    if note != item.note:
        written["note"] = note


def feed(outcome: ItemOutcome, source: str, *, with_power: bool) -> None:
    """An item that is fed no longer keeps the figures that it had."""
    item = outcome.item
    has_power = bool(item.inputs.keys() & stages.POWERS)
    if source == item.fed_by and (not source or with_power != has_power):
        return
    written = _written(item)
    case = {n: v for n, v in whole_case(outcome).items() if n != "loads"}
    if source:
        given_up = (*stages.SPEEDS, *(stages.POWERS if with_power else ()))
        own = {name: case[name] for name in stages.POWERS if name in case} | item.inputs
        written.update(fed_by=source, inputs={n: v for n, v in own.items() if n not in given_up})
    else:
        del written["fed_by"]
        written["inputs"] = case | (
            {"loads": item.inputs["loads"]} if "loads" in item.inputs else {}
        )


def load_with(outcome: ItemOutcome, drives: list[str]) -> None:
    """Gives each of a shaft's loads its drive. One that loses it keeps the force that it had."""
    old = outcome.item.loads
    if drives == list(map(drive_of, old)):
        return
    case = whole_case(outcome)
    inputs = _written(outcome.item)["inputs"]
    inputs["loads"] = [
        _linked(row, drive) if drive else frozen if drive_of(row) else row
        for row, frozen, drive in zip(old, case["loads"], drives, strict=True)
    ]


def countershafts(document: Document) -> dict[int, MachineItem]:
    """The shafts that carry a drive and the one that it feeds, by their places."""
    items = read_items(document)
    return {
        place: item
        for place, item in enumerate(items.values())
        if not item.fed_by and stages.turned_by(item.drives, items)
    }


def follow_drives(shaft: MachineItem) -> None:
    own = (*stages.SPEEDS, *stages.POWERS)
    shaft.written["inputs"] = {n: each for n, each in shaft.inputs.items() if n not in own}


def duplicate(document: Document, item: MachineItem) -> str:
    name = free_name(document, f"{item.name[: LONGEST_NAME - 10]} copy")
    document["items"].insert(_place(document, item) + 1, _written(item) | {"name": name})
    return name


def move(document: Document, item: MachineItem, by: int) -> None:
    items, place = document["items"], _place(document, item)
    items.insert(max(0, place + by), items.pop(place))


def remove(document: Document, name: str, outcomes: dict[str, ItemOutcome]) -> list[str]:
    """The items that it fed keep the figures that they had. It returns their names."""
    freed = [each for each in outcomes.values() if name in each.item.sources]
    for each in freed:
        case = whole_case(each)
        if each.item.fed_by == name:
            feed(each, "", with_power=False)
        elif not each.item.fed_by and each.feed.inputs:
            each.item.written["inputs"] |= {key: case[key] for key in each.feed.inputs}
        load_with(each, ["" if (d := drive_of(row)) == name else d for row in each.item.loads])
    del document["items"][_place(document, outcomes[name].item)]
    return [each.item.name for each in freed if each.item.name != name]


def _place(document: Document, item: MachineItem) -> int:
    return list(read_items(document)).index(item.name)
