"""A document in the terminal."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from rich import box
from rich.console import Console
from rich.measure import Measurement
from rich.table import Table as Grid

from .. import german
from .document import Block, Document, Facts, Premise, Table, Text

_UNLIMITED = 10_000
_WIDEST_PROSE = 120
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=[€%]|ct/|[kMGT]W)")


def console(*, stderr: bool = False) -> Console:
    """Return a console that prints users' text as it is, and breaks no lines of its own."""
    return Console(stderr=stderr, markup=False, emoji=False, highlight=False, soft_wrap=True)


def show(document: Document, *, details: bool = False, written: Collection[Path] = ()) -> None:
    """Print the answer and the warnings, the overview or else the details, and the premises."""
    out, overview = console(), None if details else document.overview
    out.print(_folded(out, document.headline), style="bold", end="")
    apart = "\n" if out.is_terminal else " "  # whoever takes a pipe's first line gets both
    out.print(apart * bool(document.proviso) + _folded(out, document.proviso))
    for remark in document.remarks:
        out.print(_folded(out, f"- {remark}", "  "))
    show_warnings(document.warnings)
    premises = Text("Worauf das beruht", _premises(document.premises))
    blocks = overview.blocks if overview else document.blocks
    show_blocks([*blocks, premises, Text("Daten", document.notes)])
    more = "Alle Zahlen zeigt --details" + ", Diagramme --report DATEI.html" * (not written)
    last = [f"Geschrieben: {german.listing(map(str, written))}."] * bool(written)
    if last := last + [f"{more}."] * bool(overview):
        out.print(f"\n{' '.join(last)}", style="dim")


def show_blocks(blocks: Iterable[Block]) -> None:
    """Print those of the blocks that are meant for the terminal."""
    for block in blocks:
        out = console()  # a table changes its width
        if block.reach != "terminal" or (isinstance(block, Text) and not block.paragraphs):
            continue
        out.print(f"\n{block.title}", style="bold")
        if isinstance(block, Text):
            out.print("\n".join(_folded(out, f"  {each}", "    ") for each in block.paragraphs))
        elif isinstance(block, Facts):
            out.print(_facts(block))
        elif isinstance(block, Table):
            _print_table(out, block)


def show_warnings(warnings: Iterable[str]) -> None:
    """Print warnings on stderr."""
    out = console(stderr=True)
    for warning in warnings:
        out.print(_folded(out, f"Warnung: {warning}", "  "), style="yellow")


def _folded(out: Console, text: str, indent: str = "") -> str:
    """Turn blanks into line breaks for a terminal. In a pipe a line stays whole, to be searched."""
    if not out.is_terminal:
        return text
    return textwrap.fill(
        _BEFORE_UNIT.sub("\0", text),
        min(out.width, _WIDEST_PROSE),
        subsequent_indent=indent,
        break_long_words=False,
        break_on_hyphens=False,
    ).replace("\0", " ")


def _premises(premises: Sequence[Premise]) -> list[str]:
    titles = max((len(each.title) for each in premises), default=0)
    values = max((len(each.value) for each in premises), default=0)
    return [
        f"{each.title:<{titles}}  {each.value:<{values}}  "
        + "; ".join(["angegeben" if each.stated else f"Annahme ({each.flag})", *each.tips])
        for each in premises
    ]


def _facts(facts: Facts) -> str:
    """Line up the numbers on their last digit, with the units behind them."""
    rows = [
        (each.title, *(text.partition(" ")[::2] if each.unit is not None else ("", text)))
        if value is not None
        else (each.title, "", text)
        for (each, text), (_, value) in zip(facts.lines(), facts.values, strict=True)
    ]
    titles, numbers = (max((len(row[n]) for row in rows), default=0) for n in (0, 1))
    return "\n".join(
        f"  {title:<{titles}}  {f'{number:>{numbers}} {rest}' if number else rest}".rstrip()
        for title, number, rest in rows
    )


def _print_table(out: Console, table: Table) -> None:
    """Fold headings to fit the terminal, but rather overflow it than cut a value."""
    if table.brief:
        table = replace(table, columns=[each for each in table.columns if each.key in table.brief])
    rows = table.texts()
    grid = Grid(box=box.SIMPLE_HEAD, show_edge=False, padding=(0, 0, 0, 1))
    widths = [
        max(map(len, [*heading.split(), *(row[position] for row in rows)]))
        for position, heading in enumerate(table.headings)
    ]
    roomy = [max(width, len(h) // 2 + 2) for width, h in zip(widths, table.headings, strict=True)]
    if sum(roomy) + 2 * len(roomy) + 2 <= out.width:
        widths = roomy
    for heading, numeric, width in zip(table.headings, table.numeric, widths, strict=True):
        grid.add_column(heading, justify="right" if numeric else "left", width=width)
    if table.marked is not None:
        grid.add_column(width=1)
    for position, row in enumerate(rows):
        marked = position == table.marked
        grid.add_row(*row, *["◀"] * marked, style="bold" if marked else None)
    out.width = Measurement.get(out, out.options.update_width(_UNLIMITED), grid).maximum
    out.print(grid, soft_wrap=False)
