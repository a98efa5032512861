"""Holding computed values against a scenario's: single figures, and whole tables."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import pandas as pd

from battery_forecast import german, units
from battery_forecast.errors import InputError, located, suggestion
from battery_forecast.figures import Figure

from .expectation import Reader
from .outcome import SLICE, Outcome, Rows, View
from .table import TIME_HEADINGS, Column, Table, named_figure
from .vocabulary import EARLIER, VOCABULARY, names_of
from .world import NOTHING_CALCULATED, World, for_any

_EARLIER = re.compile(rf"(?:^| )({EARLIER})$", re.IGNORECASE)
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
    reader = Reader(figure, world.decimal_point, partial(_other_value, world, figure))
    with located(line=line):
        computed, failure = reader.judge(expectation, value)
    if failure and column is not None:
        failure = f"{figure.title}: {failure}"
    world.check(expectation, computed, failure, line=line, column=column)


def lint_expectation(world: World, subject: str, expectation: str) -> None:
    """Refuse a check that no result could meet, without needing a result."""
    if not world.has_when:
        raise InputError(NOTHING_CALCULATED)

    def attempt(figure: Figure) -> None:
        Reader(figure, world.decimal_point, lambda _: 0.0).judge(expectation, None)

    for_any(VOCABULARY.results[_split(subject)[0]], attempt)


def look_up(world: World, subject: str) -> tuple[Figure, Any]:
    """Return the figure and the value that words such as ``der Netzbezug im März`` name."""
    name, part = _split(subject)
    if not name:
        raise InputError(f"„{subject}“ ist weder eine Zahl mit Einheit noch eine Kennzahl.")
    outcomes = _current(world)
    if earlier := _EARLIER.search(part):
        outcomes, part = [_earlier(world, earlier[1])], part[: earlier.start()]
    views = [(outcome, view) for outcome in outcomes if (view := _view(outcome, part)) is not None]
    if not views:
        known = [name for outcome in outcomes for name in outcome.part_views]
        alike = [name for name in known if name.split()[0] == part.split()[0]] if part else []
        known = alike or known
        hint = f" Es gibt: {', '.join(known[:_MOST_NAMED])}{' …' * (len(known) > _MOST_NAMED)}"
        raise InputError(f"„{part}“ gibt es in diesem Ergebnis nicht.{hint * bool(known)}")
    for outcome, view in views:
        for figure, value in view.items():
            if name in names_of(figure):
                _refuse_withheld(outcome, figure)
                return figure, value
    raise InputError(f"„{subject}“ gehört nicht zu dem, was dieses Szenario berechnet hat.")


def expect_figures(world: World, table: Table) -> None:
    """Check a table of figures: a name and a value in each row, or names above one row."""
    figures = [figure for outcome in _current(world) for figure in outcome.view]
    if table.headings[0].casefold() in ("kennzahl", "größe") and len(table.headings) == 2:
        cells = []
        for line, (name, text) in table.rows:
            with located(line=line):
                cells.append((line, Column(1, *named_figure(name, figures, "Die Kennzahl")), text))
    else:
        columns = table.columns(figures)
        cells = [(line, each, row[each.position]) for line, row in table.rows for each in columns]
    for line, column, text in cells:
        with located(line=line):
            figure, value = look_up(world, column.figure.label)
        expect(world, figure, value, column.with_unit(text), line=line, column=column.position)


def expect_rows(world: World, table: Table, rows: Rows) -> None:
    """Check a table row by row. A missing row fails, and so does a surplus one."""
    key_column = {"moment": TIME_HEADINGS, "day": TIME_HEADINGS, "month": ("Monat",)}.get(rows.key)
    key = table.position(*key_column) if key_column else 0
    columns = table.columns(rows.figures, skip=() if rows.key == "order" else (key,))
    for column in columns:
        _refuse_withheld(world.outcome, column.figure)
    open_rows = {label: position for position, label in enumerate(_labels(rows))}
    for (line, cells), label in zip(table.rows, _keys(table, key, rows), strict=True):
        if (position := open_rows.pop(label, None)) is None:
            failure = "Diese Zeile ist zu viel: Im Ergebnis gibt es sie nicht oder nur einmal."
            world.check(cells[key], "keine solche Zeile", failure, line=line, column=key)
            continue
        for each in columns:
            value, text = rows.value(position, each.figure), each.with_unit(cells[each.position])
            expect(world, each.figure, value, text, line=line, column=each.position)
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
    for cell in cells:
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


def _split(subject: str) -> tuple[str, str]:
    """Split off the longest name of a figure; it is empty if the words start with none."""
    words = subject.split()
    for length in range(len(words), 0, -1):
        if (name := " ".join(words[:length]).casefold()) in VOCABULARY.results.figures:
            return name, " ".join(words[length:])
    return "", subject


def _current(world: World) -> list[Outcome]:
    """Return the last outcome of each study, the newest first."""
    newest = {type(world.outcome.result): world.outcome}
    for outcome in reversed(world.outcomes):
        newest.setdefault(type(outcome.result), outcome)
    return [*newest.values()]


def _earlier(world: World, words: str) -> Outcome:
    if not words.endswith('"'):
        if len(world.outcomes) < 2:
            raise InputError("Für „zuvor“ braucht es zwei Berechnungen; es gab nur eine.")
        return world.outcomes[-2]
    name = words.partition(" ")[2].strip('"')
    if name not in world.named:
        raise InputError(f"Kein Ergebnis heißt „{name}“.{suggestion(name, world.named)}")
    return world.named[name]


def _view(outcome: Outcome, part: str) -> View | None:
    if not part:
        return outcome.view
    if outcome.slices and re.fullmatch(SLICE, part, re.IGNORECASE):
        return outcome.slices().view_at(part)
    views = outcome.part_views.items()
    return next((view for name, view in views if name.casefold() == part.casefold()), None)


def _other_value(world: World, figure: Figure, words: str) -> Any:
    """Return another result's value; ``im Modus 100`` alone means the same figure there."""
    is_part = re.fullmatch(VOCABULARY.part, words, re.IGNORECASE)
    other, value = look_up(world, f"{figure.label} {words}" if is_part else words)
    if value is None:
        raise InputError(f"Für „{words}“ gibt es keinen Wert. {other.absent}".strip())
    own, theirs = figure.unit or "", other.unit
    if theirs is None or bool(own) != bool(theirs) or not units.fits(units.amount(1, theirs), own):
        raise InputError(f"{figure.title} und {other.title} lassen sich nicht vergleichen.")
    return value


def _refuse_withheld(outcome: Outcome, figure: Figure) -> None:
    if figure.key in outcome.withheld:
        raise InputError(
            f"{figure.title}: Dafür fehlt eine Angabe: {outcome.withheld[figure.key]}."
        )
