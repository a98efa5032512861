"""Turns layouts that do not have one row for each moment into one that has."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Sequence

from ...errors import InputError
from .. import words
from ..cells.grid import Grid
from ..cells.numbers import is_number
from ..cells.timeforms import Kind, kind_of
from ..times.stamps import no_moment
from .spelling import with_times_spelled

_TOP = 60
_SPLINTER = re.compile(r"[\d.,:+TZ -]*")  # of a number or a time
_HOUR = re.compile(r"(?:hour|stunde|h) ?(\d\d?)([ab]?)", re.IGNORECASE)
_TITLES = 10  # beyond so many rows, a time beside a number is data


def upright(grid: Grid) -> Grid:
    """Return the grid with time running down the rows, in cells that look like times."""
    for position in range(min(len(grid), _TOP)):
        if hours := _numbered_hours(grid.row(position)):
            grid = grid.with_row(position, hours)
        row = grid.row(position)
        kinds = [kind_of(cell) for cell in row]
        if Kind.STAMP in kinds and any(map(is_number, row)) and position > _TITLES:
            break
        dated = [column for column, kind in enumerate(kinds) if kind >= Kind.DATE]
        clocks = [column for column, kind in enumerate(kinds) if kind is Kind.CLOCK]
        if not any(map(is_number, row)) and len({row[column] for column in clocks}) >= 12:
            return _unpivoted(grid, position, clocks)
        if _heads_columns(grid, position, dated):
            return _transposed(grid, position, dated)
        if (spelled := with_times_spelled(grid, position)) is not None:
            return spelled
    return grid


def _numbered_hours(row: Sequence[str]) -> list[str] | None:
    """Write the headers "Hour 1" to "Hour 24" as times; "3B" is the repeated hour."""
    found = [_HOUR.fullmatch(cell) for cell in row]
    if {int(each[1]) for each in found if each} != {*range(1, 25)}:
        return None
    return [
        f"{int(each[1]) - 1}{each[2]}:00 - {each[1]}:00" if each else cell
        for each, cell in zip(found, row, strict=True)
    ]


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
    if labels and sum(kind_of(row[0]) is Kind.CLOCK for row in rows) * 2 > len(rows):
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


def _unpivoted(grid: Grid, position: int, clocks: list[int]) -> Grid:
    """One row for each day and one column for each time of day."""
    head, labels = grid.row(position), range(clocks[0])
    rows = [grid.row(above) for above in range(position)]
    rows.append([*(head[column] for column in labels), "Uhrzeit", "Wert"])
    lines = grid.lines[: position + 1].tolist()
    for below in range(position + 1, len(grid)):
        row = grid.row(below)
        if any(kind_of(cell) for cell in row[: clocks[0]]) or (
            any(row) and not words.SUMMARY.found_in(" ".join(row[: clocks[0]]))
        ):
            filled = [column for column in clocks if row[column]]
            rows += [[*row[: clocks[0]], head[column], row[column]] for column in filled]
            lines += [int(grid.lines[below])] * len(filled)
    return Grid.of(rows, lines, grid.delimiter, grid.name)
