"""The texts of `--help`. A calculator's comes from its declared inputs."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from beltcore.cli.flags import Flag, flag_for, parse
from beltcore.report.columns import WIDTH, pairs, paragraph, section
from beltcore.report.text import value_text
from beltcore.sheet import Calculator, Field, Reader
from beltcore.units import is_bare, shown_unit

OVERVIEW = """\
Belt data and belt-drive calculators that show their working.

Usage
  beltcore list                    The calculators
  beltcore NAME --INPUT VALUE ...  One calculation
  beltcore NAME --help             Its inputs, with their units and examples
  beltcore batch NAME FILE.csv     One calculation for each row
  beltcore machine FILE.json       A whole machine: its drives and its parts
  beltcore belts                   The belts of the catalogue
  beltcore show "NE 22"            A belt's data sheet
  beltcore --version

Example
  beltcore geometry --d1 140 --d2 "11 in" --centre 0.5m

Exit status
  0 ok or warning, 1 a check failed, 2 bad input, 3 a fault in Beltcore
"""
_FLAG_WIDTH = 24


def command_help(usage: str, about: str, flags: Iterable[Flag]) -> str:
    return "\n".join([f"Usage: beltcore {usage}", "", *paragraph(about), *_options(flags), ""])


def calculator_help(
    calculator: type[Calculator[Any]], flags: Iterable[Flag], words: list[str]
) -> str:
    """Each input with its unit, its default and an example, in the units that `words` ask for."""
    asked = re.findall(r"--units[ =]\S+", " ".join(words))
    reader = parse(" ".join(asked[:1]).split(), flags).reader
    lines = [f"Usage: beltcore {calculator.name} --INPUT VALUE ...", ""]
    lines += paragraph(calculator.summary)
    lines += section("Example", list(_example(calculator)))
    for group, fields in groupby(calculator.fields.values(), key=lambda each: each.group):
        rows = [(_usage(each, reader), _about(each, calculator, reader)) for each in fields]
        lines += section(group or "Inputs", pairs(rows, _FLAG_WIDTH))
    lines += _options(flags)
    lines += ["", 'A number may have any unit of its kind: 2in, "1 1/2 in", 5hp, -4F.', ""]
    return "\n".join(lines)


def _options(flags: Iterable[Flag]) -> list[str]:
    rows = ((f"{flag_for(flag.name)} {flag.value}".strip(), flag.help) for flag in flags)
    return section("Options", pairs(rows))


def _usage(declared: Field[Any, Any], reader: Reader) -> str:
    placeholders = {"quantity": "NUMBER", "count": "COUNT", "yes-no": "yes|no", "rows": "JSON"}
    placeholders["text"] = "TEXT"
    value = shown_unit(declared.unit, reader.system) or placeholders.get(declared.kind, "NAME")
    return f"{flag_for(declared.name)} {value}"


def _about(declared: Field[Any, Any], calculator: type[Calculator[Any]], reader: Reader) -> str:
    sentences = [f"{declared.label}.", value_text(declared.help, "", reader.system)]
    options = ", ".join(option.key for option in declared.options(reader.catalog))
    if options and declared.kind not in ("belt", "yes-no"):
        lead = {"choice": "One of", "choices": "Any of, with commas between"}
        sentences.append(f"{lead.get(declared.kind, 'A number, or one of')}: {options}.")
    if declared.kind == "belt":
        sentences.append("A name from beltcore belts.")
    if declared.required:
        sentences.append("Required.")
    elif declared.default is not None:
        plain = declared.read_default(reader.catalog)[1].plain
        sentences.append(f"Default: {value_text(plain.value, plain.unit, reader.system)}.")
    for names, required, _ in calculator.one_of:
        if declared.name in names:
            others = " or ".join(flag_for(name) for name in names if name != declared.name)
            sentences.append(f"Give this or {others}." if required else f"Not with {others}.")
    example = declared.example or calculator.example.get(declared.name)
    if example and declared.kind != "rows":
        unit = f" {declared.unit}" if declared.unit and is_bare(example, declared.unit) else ""
        sentences.append(f"Example: {example}{unit}.")
    return " ".join(filter(None, sentences))


def _example(calculator: type[Calculator[Any]]) -> Iterator[str]:
    line = f"  beltcore {calculator.name}"
    for name, text in calculator.example.items():
        quote = "'" if '"' in text else "" if re.fullmatch(r"[\w.,/+-]+", text) else '"'
        part = f" {flag_for(name)} {quote}{text}{quote}"
        if len(line + part) > WIDTH - 2:
            yield line + " \\"
            line = "   "
        line += part
    yield line
