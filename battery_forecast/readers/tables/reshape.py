"""Turns layouts that do not have one row for each moment into one that has."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Mapping, Sequence

from ...errors import InputError
from .. import words
from ..cells.grid import Grid
from ..cells.numbers import is_number
from ..cells.timeforms import Kind, kind_of
from ..times.stamps import no_moment
from .spelling import as_clock_times, with_times_spelled

_TOP = 60
_SPLINTER = re.compile(r"[\d.,:+TZ -]*")  # of a number or a time
_TITLES = 10  # beyond so many rows, a time beside a number is data


def upright(grid: Grid) -> Grid:
    """Return the grid with time running down the rows, in cells that look like times."""
    for position in range(min(len(grid), _TOP)):
        row = grid.row(position)
        kinds = [kind_of(cell) for cell in row]
        if Kind.STAMP in kinds and any(map(is_number, row)) and position > _TITLES:
            break
        dated = [column for column, kind in enumerate(kinds) if kind >= Kind.DATE]
        if (times := as_clock_times(row)) is not None:
            return _unpivoted(grid, position, *times)
        if _heads_columns(grid, position, dated):
            return _transposed(grid, position, dated)
        if (spelled := with_times_spelled(grid, position)) is not None:
            return spelled
    return grid


def _heads_columns(grid: Grid, position: int, dated: list[int]) -> bool:
    """Tell whether a row's dates run to its end, above numbers and beside no other dates."""
    if len(dated) < 2 or dated != [*range(dated[0], dated[0] + len(dated))]:
        return False
    rows = slice(position + 1, position + _TOP)
    below = [cell for column in dated[:20] for cell in grid.columns[column][rows]]
    beside = [cell for column in grid.columns[: dated[0]] for cell in column[rows]]
    return (
        any(map(is_number, below))
        and not any(map(is_number, grid.row(position)))
        and all(kind_of(cell) < Kind.CLOCK for cell in below)
        and all(kind_of(cell) < Kind.DATE for cell in beside)
    )


def _transposed(grid: Grid, position: int, dated: list[int]) -> Grid:
    """One column for each moment. The last label of a row names it; the others tell it apart."""
    places = [place for place in range(position + 1, len(grid)) if any(grid.row(place))]
    rows = [*map(grid.row, places)]
    head = grid.row(position)
    labels = range(dated[0])
    for cell in (*head[: dated[0]], *head[dated[-1] + 1 :]):
        if cell[:1].isdigit():
            raise no_moment(cell, grid.line(position))
    clocks = sum(kind_of(row[0]) is Kind.CLOCK for row in rows)
    if labels and (clocks * 2 > len(rows) or as_clock_times([row[0] for row in rows])):
        flipped = Grid.of([column[position:] for column in grid.columns], [0] * len(grid.columns))
        return upright(flipped)  # a column for each day
    _check_rows(grid, position, places, dated)
    units = [column for column in labels if words.UNIT.found_in(head[column])]
    names = [column for column in labels if words.DIRECTION.found_in(head[column])]
    names = names or [column for column in labels if column not in units]
    others = [column for column in labels if column not in units + names]
    titles = [[" ".join(grid.row(above))] for above in range(position)]
    header = [
        ["", *(" ".join(row[column] for column in others) for row in rows)],
        ["Zeitpunkt", *(" ".join(row[column] for column in names + units) for row in rows)],
    ]
    body = [[head[column], *(row[column] for row in rows)] for column in dated]
    lines = [0] * (len(titles) + 2) + [int(grid.lines[position])] * len(body)
    turned = Grid.of(titles + header + body, lines, name=grid.name)
    return dataclasses.replace(turned, column_lines=grid.lines[[position, *places]].tolist())


def _check_rows(grid: Grid, header: int, places: Sequence[int], dated: Sequence[int]) -> None:
    """Refuse a row whose values have left their columns, which would drop or shift them."""
    for place in places:
        row = grid.row(place)
        labels, surplus = row[: dated[0]], row[int(grid.widths[header]) :]
        if any(surplus):
            raise InputError(
                "Die Zeile hat mehr Felder als die Überschrift.", line=grid.line(place)
            )
        splinter = labels and (is_number(labels[-1]) or _SPLINTER.fullmatch(labels[0]))
        if splinter and grid.widths[place] < grid.widths[header]:
            raise InputError(
                "Die Zeile ist zu kurz und hat Werte anstelle ihres Namens. Ist die Zeile davor "
                "umbrochen?",
                line=grid.line(place),
            )


def _unpivoted(grid: Grid, position: int, clocks: Mapping[int, str], name: str) -> Grid:
    """One row for each day and one column for each time of day. A day's sum is left out."""
    head, first = grid.row(position), min(clocks)
    labels = [column for column in range(first) if not words.SUMMARY.found_in(head[column])]
    rows = [grid.row(above) for above in range(position)]
    rows.append([*(head[column] for column in labels), "Uhrzeit", name or "Wert"])
    lines = grid.lines[: position + 1].tolist()
    for below in range(position + 1, len(grid)):
        row = grid.row(below)
        if any(map(kind_of, row[:first])) or (
            any(row) and not words.SUMMARY.found_in(" ".join(row[:first]))
        ):
            known = [row[column] for column in labels]
            filled = [[*known, time, row[column]] for column, time in clocks.items() if row[column]]
            rows += filled
            lines += [int(grid.lines[below])] * len(filled)
    return Grid.of(rows, lines, grid.delimiter, grid.name)
