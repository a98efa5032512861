"""Series from a scenario's table. Its rows are slice starts; slices not listed are empty."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from battery_forecast import german, units
from battery_forecast.errors import InputError, located
from battery_forecast.figures import Figure, Inputs, OptionalAmount, figure
from battery_forecast.series import STEP, column_scale, step_of
from battery_forecast.timeline import Floats, Timeline

from .table import NOTHING, TIME_HEADINGS, Table, named_figure
from .world import World


@dataclass(frozen=True)
class Slicing(Inputs):
    """The slice length, where a scenario states it."""

    step: OptionalAmount = figure(
        STEP.label,
        "min",
        "Dauer eines Intervalls; ohne Angabe der kleinste Abstand der Zeilen, höchstens 1 h.",
        default=None,
        low=STEP.low,
        high=STEP.high,
        aliases=("die Intervalldauer", "das Messintervall", "die Schrittweite"),
        phrases=(
            "(Intervall|Messung|Zeile) [messen] [Zähler] [Länge] [zeitlich] [jede]",
            "[Zähler] messen [alle]",
        ),
    )


def read_series(
    world: World, table: Table, figures: Iterable[Figure], *, gaps: bool = True
) -> Callable[[], tuple[Timeline, dict[str, Floats]]]:
    """Read the cells now, and return a function that lays them out once the step is settled.

    That function gives the timeline and, by key, each column in its figure's unit. A mean power
    becomes an energy. Pass it on through `World.defer`.

    Args:
        world: The scenario.
        table: A column of moments, and columns of figures.
        figures: The columns that may occur.
        gaps: Whether slices may be left out. They may not for prices, where zero would be a value.
    """
    table = table.timed()
    time = table.position(*TIME_HEADINGS)
    table.refuse_days(time)
    columns = table.columns(figures, skip=(time,))
    starts = table.starts(time)
    if not starts.is_unique:
        twice = int(starts.duplicated().argmax())
        cause = f"Der Zeitpunkt {german.moment(starts[twice])} kommt doppelt vor."
        raise InputError(cause, line=table.lines[twice + 1])
    amounts = [table.amounts(column, empty_is_zero=gaps) for column in columns]

    def lay_out() -> tuple[Timeline, dict[str, Floats]]:
        step = step_of(world.build(Slicing).step)
        try:
            timeline, positions = Timeline.covering(starts, step)
        except InputError as error:
            hint = " Eine andere Länge nennt „Und die Intervalllänge beträgt …“."
            raise InputError(error.cause + hint * ("Raster" in error.cause)) from None
        if len(timeline) > len(starts):
            if not gaps:
                first = timeline.at(int(np.setdiff1d(np.arange(len(timeline)), positions)[0]))
                raise InputError(f"In der Tabelle fehlt die Zeile für {german.moment(first)}.")
            world.unlisted = lambda: timeline.index.difference(starts)
        with located(line=table.lines[0]):
            return timeline, {
                column.figure.key: timeline.spread(
                    _converted(values, unit, column.figure, timeline), positions
                )
                for column, (values, unit) in zip(columns, amounts, strict=True)
            }

    return lay_out


def _converted(values: Floats, unit: str, figure: Figure, timeline: Timeline) -> Floats:
    if figure.unit != "°C":
        return values * column_scale(figure, unit, timeline)
    return np.array([figure.plain(figure.read(units.amount(value, unit))) for value in values])


def with_cell(
    world: World,
    table: Table | None,
    figures: Sequence[Figure],
    moment: str,
    name: str,
    amount: str,
    *,
    adds: bool = False,
) -> Table:
    """Return a table with one more value, in a new row or in place of a zero.

    With `adds` it comes on top of what the cell holds.
    """
    table = table.timed() if table else Table([["Zeitpunkt"]], [world.line], world.decimal_point)
    time, figure = table.position(*TIME_HEADINGS), named_figure(name, figures, "Die Spalte")[0]
    cells, lines = [[*row] for row in table.cells], [*table.lines]
    known = table.columns(figures, skip=(time,)) if len(table.headings) > 1 else []
    place = next((each.position for each in known if each.figure is figure), len(cells[0]))
    if place == len(cells[0]):
        cells = [[*row, "" if number else figure.title] for number, row in enumerate(cells)]
    text = re.sub(" um| Uhr", "", moment, flags=re.IGNORECASE)
    row = next((n for n, each in enumerate(cells) if each[time] == text), len(cells))
    if row == len(cells):
        cells.append([text if n == time else "" for n in range(len(cells[0]))])
        lines.append(world.line)
    elif adds and cells[row][place] not in (*NOTHING, "0"):
        column = next(each for each in known if each.position == place)
        amount = _sum(world, column.with_unit(cells[row][place]), amount)
    elif lines[row] > world.scenario_line and not world.outcomes and cells[row][place].strip("0,"):
        raise InputError(f"{figure.title}: Für {text} ist schon ein Wert genannt.")
    cells[row][place] = amount
    return replace(table, cells=cells, lines=lines, merged=None)


def _sum(world: World, *texts: str) -> str:
    written = [units.parse_amount(each, decimal_point=world.decimal_point) for each in texts]
    unit = written[-1].unit
    if not all(units.fits(each.quantity, unit) for each in written):
        raise InputError(f"{german.listing(texts)} lassen sich nicht zusammenzählen.")
    total = sum(units.magnitude(each.quantity, unit) for each in written)
    return f"{total:.12f} {unit}".replace(".", ",")
