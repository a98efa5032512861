"""Holding computed values against a scenario's: single figures, and whole tables."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from battery_forecast import german, units
from battery_forecast.errors import InputError, located
from battery_forecast.figures import Figure

from . import period
from .expectation import Reader
from .grammar.rules import grammar
from .grammar.tokens import Kind
from .lookup import Found, Subject, find, find_each
from .outcome import Outcome, Rows
from .table import TIME_HEADINGS, Table
from .vocabulary import PLUS_MINUS, VOCABULARY, is_level
from .working import formula_of, working
from .world import NOTHING_CALCULATED, World, for_any

_QUANTIFIERS = [
    each.casefold()
    for each in (period.EACH_SLICE, period.ANY_SLICE, period.EACH_DAY, period.EACH_MONTH)
]
_BOUND = re.compile(r"mindestens|höchstens|zwischen|[≤≥]", re.IGNORECASE)
_PERCENT = re.compile(r"%|Prozent", re.IGNORECASE)
_KEY_TEXT: Mapping[str, Callable[[Any], str]] = {
    "moment": german.moment,
    "day": german.day,
    "month": german.month,
    "text": str,
}
_MOST_NAMED = 5  # rows or parts in a message


def expect(
    world: World,
    figure: Figure,
    value: Any,
    expectation: str,
    *,
    line: int | None = None,
    column: int | None = None,
) -> None:
    """Check a value against words such as ``0,88 €``, ``etwa 3 kWh`` or ``mehr als zuvor``."""
    outcome = world.outcomes[-1] if world.outcomes else Outcome(None)
    found = Found(figure, value, outcome, {})
    with located(line=line):
        computed, failure = _judge(world, Subject(figure.label.casefold()), found, expectation)
    if failure and column is not None:
        failure = f"{figure.title}: {failure}"
    shown = _working(world, found) if failure else ()
    world.check(expectation, computed, failure, line=line, column=column, working=shown)


def expect_subject(world: World, words: str, expectation: str) -> None:
    """Check what words such as ``der Netzbezug an jedem Tag`` name."""
    subject = Subject.of(words)
    quantified = subject.part.casefold() in _QUANTIFIERS
    values = find_each(world, subject) if quantified else [("", find(world, subject))]
    needs_one = subject.part.casefold() == period.ANY_SLICE.casefold()
    for name, found in values:  # noqa: B007  (the one that decides is named below)
        reason = found.outcome.unbounded.get(found.figure.key)
        if reason and not subject.part and _BOUND.match(expectation):
            raise InputError(reason)
        computed, failure = _judge(world, subject, found, expectation)
        if bool(failure) != needs_one:
            break
    if failure and (name or world.column is not None):
        where = "in keinem Intervall" if needs_one else name
        failure = f"{found.figure.title} {where}".strip() + f": {failure}"
    world.check(expectation, computed, failure, working=_working(world, found) if failure else ())


def lint_expectation(world: World, subject: str, expectation: str) -> None:
    """Refuse a check that no result could meet, without needing a result."""
    if not world.has_when:
        raise InputError(NOTHING_CALCULATED)
    read_expectation(subject, expectation, decimal_point=world.decimal_point)


def read_expectation(subject: str, expectation: str, *, decimal_point: bool = False) -> None:
    """Refuse an expectation that fits no figure of the subject's name."""

    def attempt(figure: Figure) -> None:
        own = _as_share(figure) if _is_share(figure, expectation) else figure
        Reader(own, decimal_point, lambda _: 0.0).judge(expectation, None)

    for_any(VOCABULARY.results[Subject.of(subject).name], attempt)


def _judge(
    world: World, subject: Subject, found: Found, expectation: str
) -> tuple[str, str | None]:
    figure, value = found.figure, found.value
    if _is_share(figure, expectation):
        figure, value = _as_share(figure), _share(found)

    def other(words: str) -> Any:
        theirs = _other(world, subject, words)
        if figure is not found.figure:
            return _share(theirs)
        own, unit = figure.unit or "", theirs.figure.unit
        if unit is None or bool(own) != bool(unit) or not units.fits(units.amount(1, unit), own):
            raise InputError(
                f"{figure.title} und {theirs.figure.title} lassen sich nicht vergleichen."
            )
        return theirs.value

    return Reader(figure, world.decimal_point, other).judge(expectation, value)


def _other(world: World, subject: Subject, words: str) -> Found:
    """Return another result's value; ``im Modus 100`` alone means the same figure there."""
    is_part = re.fullmatch(VOCABULARY.part, words, re.IGNORECASE)
    other = subject.but(words) if is_part else Subject.of(words)
    if other == subject:
        raise InputError("Eine Kennzahl mit sich selbst zu vergleichen, prüft nichts.")
    found = find(world, other)
    if found.value is None:
        raise InputError(f"Für „{words}“ gibt es keinen Wert. {found.figure.absent}".strip())
    return found


def _is_share(figure: Figure, expectation: str) -> bool:
    """Tell whether a level is expected in percent; a tolerance in percent does not make it so."""
    return is_level(figure) and bool(_PERCENT.search(re.split(PLUS_MINUS, expectation)[0]))


def _as_share(figure: Figure) -> Figure:
    return dataclasses.replace(figure, unit="%", digits=2)


def _share(found: Found) -> Any:
    battery = found.outcome.battery
    if battery is None or not battery.capacity:
        raise InputError("Ohne eine Batterie gibt es keinen Ladestand in Prozent.")
    return units.amount(100 * units.magnitude(found.value, "kWh") / battery.capacity, "%")


def _working(world: World, found: Found) -> list[str]:
    """Show how a wrong value came about; the inputs and the slices only for the first."""
    if any(check.working for check in world.checks):
        return formula_of(found.figure, found.view, found.outcome) if found.figure.formula else []
    return working(found.outcome, found.figure, found.view)


def expect_rows(world: World, table: Table, rows: Rows) -> None:
    """Check a table row by row. A missing row fails, and so does a surplus one."""
    if rows.key in ("moment", "day"):
        table = table.timed(german.day(rows.starts[0]) if len(rows.frame) else None)
    key_column = {"moment": TIME_HEADINGS, "day": TIME_HEADINGS, "month": ("Monat",)}.get(rows.key)
    key = table.position(*key_column) if key_column else 0
    columns = table.columns(rows.figures, skip=() if rows.key == "order" else (key,))
    for column in columns:
        world.outcome.refuse_withheld(column.figure)
    open_rows = {label: position for position, label in enumerate(_labels(rows))}
    for (line, cells), label in zip(table.rows, _keys(table, key, rows), strict=True):
        if (position := open_rows.pop(label, None)) is None:
            failure = "Diese Zeile ist zu viel: Im Ergebnis gibt es sie nicht oder nur einmal."
            world.check(cells[key], "keine solche Zeile", failure, line=line, column=key)
            continue
        for each in columns:
            value, text = (
                rows.value(position, each.figure),
                each.with_unit(cells[each.position] or "0"),
            )
            expect(world, each.figure, value, text, line=line, column=table.place(each.position))
    optional = set(world.unlisted()) if rows.key == "moment" else set()
    if missing := [position for label, position in open_rows.items() if label not in optional]:
        world.check("", "", _missing_rows(rows, missing))


def _labels(rows: Rows) -> Sequence[Hashable]:
    """Return what identifies each computed row."""
    if rows.key == "order":
        return range(len(rows.frame))
    if rows.key == "moment":
        return [*rows.frame.index]
    return [_KEY_TEXT[rows.key](label).casefold() for label in rows.frame.index]


def _keys(table: Table, position: int, rows: Rows) -> Sequence[Hashable]:
    """Return what identifies each expected row, in the terms of `_labels`."""
    if rows.key == "order":
        return range(len(table.rows))
    if rows.key in ("moment", "day"):
        starts = table.starts(position)
        return [*starts] if rows.key == "moment" else [german.day(start) for start in starts]
    cells = [" ".join(row[position].strip('"').split()).casefold() for _, row in table.rows]
    return [*_months(cells, rows.frame.index)] if rows.key == "month" else cells


def _months(cells: Sequence[str], months: pd.Index[Any]) -> Iterator[str]:
    """Spell ``03/2024``, ``2024-03`` and a unique ``März`` as ``märz 2024``."""
    for written in cells:
        cell = " ".join(
            each.meaning for each in grammar().words(written) if each.kind is Kind.MONTH
        )
        cell = cell.casefold() if len(cell.split()) == len(written.split()) else written
        fitting = [
            german.month(month).casefold()
            for month in months
            if cell.lstrip("0") in (f"{month.month}/{month.year}", f"{month.month}.{month.year}")
            or cell in (f"{month:%Y-%m}", german.month_name(month.month).casefold())
        ]
        yield fitting[0] if len(fitting) == 1 else cell


def _missing_rows(rows: Rows, positions: Sequence[int]) -> str:
    count = german.count(len(positions), "Zeile fehlt", "Zeilen fehlen")
    if rows.key == "order":
        return f"{count} in der Tabelle; das Ergebnis hat {len(rows.frame)}."
    named = [_KEY_TEXT[rows.key](rows.frame.index[n]) for n in positions[:_MOST_NAMED]]
    return f"{count} in der Tabelle: {', '.join(named)}{' …' * (len(positions) > _MOST_NAMED)}"
