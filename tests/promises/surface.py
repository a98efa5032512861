"""All that users may rely on. `python -m tests.promises.surface` adds what is new to the pins.

It never removes a pin: what was released keeps working.
"""

import contextlib
import dataclasses
import importlib
import inspect
import io
import json
import re
from functools import cache
from pathlib import Path

import click

from battery_forecast.cli import main
from battery_forecast.cli.program import program
from battery_forecast.figures import figures_of
from battery_forecast_steps.topics import topics

from . import wordings

PINS = Path(__file__).with_name("surface.txt")
DOCS = Path(__file__).parents[2] / "docs"
NO_API = ("architecture", "schritte", "szenarien-schreiben", "measurements")
FILES = Path(__file__).parents[1] / "steps/files"

MODULES = [
    *(f"battery_forecast{name}" for name in ("", ".advice", ".economics", ".grid", ".heat")),
    *(f"battery_forecast{name}" for name in (".readers.grid", ".readers.heat")),
    *(f"battery_forecast{name}" for name in (".tariffs", ".trading")),
    "battery_forecast_steps.language",
]
UNPROMISED = {
    # What only the built-in topics tell the grammar and the manual
    "Topic": {
        *("calculation", "columns", ".columns", "examples", "free", "general", "joins"),
        *("needs", "owners", "page", "part_phrases", "rivals", "uses", "yields"),
    },
    # Inherited, and without a meaning here
    "GridSeries": {"bidding_zone"},
    "HeatLoad": {"bidding_zone"},
    "Weather": {"bidding_zone"},
    "LoadOptions": {"generation_column", "price_gaps"},
}
RUNS = [
    ["check", Path(__file__).with_name("runs") / "draft.feature"],
    ["check", Path(__file__).with_name("stored") / "scenario-1.feature"],
    ["inspect", FILES / "bezug.csv"],
    ["inspect", FILES / "preise.csv"],
    ["forecast"],
    ["tariffs"],
    ["advise", "--sizes", "5kWh"],
    ["trade", "--search"],
    ["grid", "--biomass-following"],
    ["heat"],
]


def names():
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            item, path = getattr(module, name), f"python {module.__name__}.{name}"
            if getattr(item, "__module__", "").startswith("battery_forecast") and callable(item):
                promised = {*members(item)} - UNPROMISED.get(name, set())
                yield from ((path, member) for member in promised)
            yield path, "."


def members(item):
    """Yield the arguments with their positions; of attributes, the figures and the documented."""
    is_record = dataclasses.is_dataclass(item)
    if not is_record or hasattr(item, "__post_init__"):  # results are read, not built
        for position, (name, each) in enumerate(inspect.signature(item).parameters.items()):
            yield f"{position}:{name}" if each.kind is each.POSITIONAL_OR_KEYWORD else name
    elif is_record:
        yield from (f".{key}" for key in figures_of(item))
    if inspect.isclass(item):
        own = [base for base in item.__mro__ if base.__module__.startswith("battery_forecast")]
        attributes = {
            name for base in own for name in (*vars(base), *inspect.get_annotations(base))
        }
        yield from (f".{name}" for name in attributes & documented())


@cache
def documented():
    """Return the words that the manual's Python examples and its code spans use."""
    pages = (page.read_text("utf-8") for page in DOCS.glob("*.md") if page.stem not in NO_API)
    text = "\n".join(pages)
    calls = re.findall(
        r"\.([a-z]\w*)", "\n".join(re.findall(r"^(?:>>>|\.\.\.|@|    \w).*", text, re.M))
    )
    return {*calls, *re.findall(r"`(?:\w+\.)?([a-z]\w*)[`(]", text)}


def flags():
    context = click.Context(program)
    for name in program.list_commands(context):
        for option in program.get_command(context, name).params:
            if isinstance(option, click.Option):
                yield from ((f"flags {name}", flag) for flag in option.opts + option.secondary_opts)


def json_keys():
    for arguments in RUNS:
        with contextlib.redirect_stdout(io.StringIO()) as out:
            assert main([*map(str, arguments), "--json"]) == 0
        yield from keys(f"json {arguments[0]}", json.loads(out.getvalue()))


def keys(path, value):
    if isinstance(value, list):
        for item in value:
            yield from keys(f"{path}[]", item)
    elif isinstance(value, dict):
        by_name = all(isinstance(item, dict) for item in value.values())
        for key, item in value.items():
            yield path, key
            yield from keys(f"{path}.{'*' if by_name else key}", item)


def sentences():
    for topic in topics():
        for sentence in topic.sentences:
            yield from ((f"{sentence.keyword} {each.text}", ".") for each in sentence.templates)
        for kind, records in (("Angabe", topic.inputs), ("Kennzahl", topic.results)):
            for figure in (each for record in records for each in figures_of(record).values()):
                for name in (figure.label, *figure.aliases):
                    yield f"{kind} {name}", figure.unit or "."


def templates():
    """Yield the first release's templates. `test_wordings` holds the grammar to each of them."""
    for sentence in wordings.released():
        yield from ((f"{sentence['keyword']} {each}", ".") for each in sentence["templates"])


def current():
    return {*names(), *flags(), *json_keys(), *sentences(), *templates()}


def pinned():
    lines = (line.rpartition(" = ") for line in PINS.read_text("utf-8").splitlines())
    return {(owner, item) for owner, _, items in lines for item in items.split()}


if __name__ == "__main__":
    grouped = {}
    for owner, item in sorted(current() | (pinned() if PINS.exists() else set())):
        grouped.setdefault(owner, []).append(item)
    PINS.write_text("".join(f"{o} = {' '.join(items)}\n" for o, items in grouped.items()), "utf-8")
