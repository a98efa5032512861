"""A document in the terminal."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import replace

from rich import box
from rich.console import Console
from rich.measure import Measurement
from rich.table import Table as Grid

from .document import Block, Document, Facts, Premise, Table, Text

_UNLIMITED = 10_000
_WIDEST_PROSE = 120


def console(*, stderr: bool = False) -> Console:
    """Return a console that prints users' text as it is, and breaks no lines of its own."""
    return Console(stderr=stderr, markup=False, emoji=False, highlight=False, soft_wrap=True)


def show(document: Document, *, details: bool = False) -> None:
    """Print the answer, what it rests on, and the overview's blocks or else all the details."""
    out, overview = console(), None if details else document.overview
    answer = _folded(out, document.answer)  # as long as before, since only blanks become breaks
    out.print(answer[: len(document.headline)], style="bold", end="")
    out.print(answer[len(document.headline) :])
    premises = Text("Worauf das beruht", _premises(document.premises))
    blocks = overview.blocks if overview else document.blocks
    show_blocks([*blocks, premises, Text("Daten", document.notes)])
    if overview:
        out.print("\nAlle Zahlen zeigt --details, Diagramme --report DATEI.html.", style="dim")
    show_warnings(document.warnings)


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
    """Break a line between words for a terminal. In a pipe it stays whole, to be searched."""
    if not out.is_terminal:
        return text
    width = min(out.width, _WIDEST_PROSE)
    return textwrap.fill(
        text, width, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )


def _premises(premises: Sequence[Premise]) -> list[str]:
    titles = max((len(each.title) for each in premises), default=0)
    values = max((len(each.value) for each in premises), default=0)
    return [
        f"{each.title:<{titles}}  {each.value:<{values}}  "
        + "; ".join(["angegeben" if each.stated else f"Vorgabe für {each.flag}", *each.tips])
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
