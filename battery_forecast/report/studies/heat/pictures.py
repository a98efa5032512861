"""The charts of a heat plant. A generator has the same colour in all of them."""

from __future__ import annotations

import itertools
from typing import TYPE_CHECKING

import numpy as np

from .... import german
from ....figures import figures_of
from ....heat import GeneratorResult, PlantResult
from ....timeline import Floats
from ... import charts
from ...document import Chart, pick
from ...flows import Flows
from ...plot import Plot, Times

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Canvas

_UNCOVERED, _BLACK = "Ungedeckt", "#22262a"
_OWN_COLOURS = {
    "solar_thermal": charts.ORANGE,
    "chp": charts.RED,
    "wood_gas_chp": charts.PURPLE,
    "biomass_boiler": charts.GREEN,
    "gas_boiler": charts.GREY,
    "river_heat_pump": charts.BLUE,
    "heat_pump": charts.SKY,
}
_COLOURS = (*charts.PALETTE, "#7b5a3c", "#5e4fa2")
_DURATION_POINTS = 365
_MOST_DRAWN = 800


def flows_of(result: PlantResult) -> Flows:
    """Return each generator's heat and what is uncovered, with the stores' content."""
    return Flows(
        result.load.timeline, _stack(result), {}, result.level if result.level.any() else None
    )


def generation(result: PlantResult) -> Chart:
    """Stack the generators over time: day by day, or for a short period slice by slice."""
    timeline = result.load.timeline
    flows, daily = flows_of(result), len(timeline) > _MOST_DRAWN and timeline.days >= 28
    cuts = flows.cuts(int(np.ceil(timeline.days)) if daily else _MOST_DRAWN)
    plot = Plot(Times(timeline, cuts), [flows.panel(cuts)])
    caption = "Die Leistung der Erzeuger in ihrer Reihenfolge übereinander; zusammen die Last."
    return Chart("Erzeugung im Verlauf" + " (Tagesmittel)" * daily, caption, plot, height=2.4)


def duration_curve(result: PlantResult) -> Chart:
    """Stack the generators over the slices, sorted from the highest load to the lowest."""
    timeline, order = result.load.timeline, np.argsort(-result.load.power, kind="stable")
    stack = {name: (heat[order], colour) for name, (heat, colour) in _stack(result).items()}
    flows = Flows(timeline, stack, {})
    cuts = np.union1d(flows.cuts(_DURATION_POINTS), [1])  # the peak itself
    plot = Plot(cuts.astype(np.float64) * timeline.hours, [flows.panel(cuts)], x_title="Stunden")
    caption = "Die Last vom höchsten zum niedrigsten Wert geordnet, und wer sie deckt."
    return Chart("Dauerlinie", caption, plot)


def shares(result: PlantResult) -> Chart:
    """Show each generator's share of the demand."""
    stack = _stack(result)

    def draw(canvas: Canvas) -> None:
        axes, heat = canvas.subplots(), np.array([values.sum() for values, _ in stack.values()])
        percent = 100 * heat / (heat.sum() or 1)
        _draw_bars(axes, [*percent], [colour for _, colour in stack.values()], "%", 1)
        axes.set_yticks(range(len(stack)), [*stack])

    caption = "So viel vom Wärmebedarf deckt jeder Erzeuger."
    return Chart("Deckungsanteile", caption, draw, height=0.6 + 0.36 * len(stack))


def comparison(result: PlantResult) -> Chart:
    """Set cost, CO₂ and primary energy per heat side by side, for each generator and the mix."""
    rows = [*result.generators, result]

    def draw(canvas: Canvas) -> None:
        panels = canvas.subplots(1, 3)
        figures = pick(GeneratorResult, "cost", "specific_co2", "primary_factor")
        for axes, each in zip(panels, figures, strict=True):
            values = [figures_of(row)[each.key].plain(getattr(row, each.key)) for row in rows]
            _draw_bars(axes, values, [*_colours(result), _BLACK], "", each.digits)
            axes.set_title(each.heading.replace("Spezifischer ", ""))
            axes.set_yticks([])
        panels[0].set_yticks(range(len(rows)), [*result.plant.names, "Gesamt"])

    caption = "Kosten, CO₂ und Primärenergie je gelieferter Wärme."
    return Chart("Erzeuger im Vergleich", caption, draw, height=0.8 + 0.36 * len(rows))


def _colours(result: PlantResult) -> list[str]:
    """Give the first generator of a type that type's colour, and the others unused ones."""
    free = dict(_OWN_COLOURS)
    own = [free.pop(each.kind, None) for each in result.plant.generators]
    spare = itertools.cycle([colour for colour in _COLOURS if colour not in own])
    return [colour or next(spare) for colour in own]


def _stack(result: PlantResult) -> dict[str, tuple[Floats, str]]:
    coloured = zip(result.generators, _colours(result), strict=True)
    stack = {
        each.name: (each.operation.heat, colour)
        for each, colour in coloured
        if each.generator.built
    }
    return stack | ({_UNCOVERED: (result.left, _BLACK)} if result.left.any() else {})


def _draw_bars(
    axes: Axes, values: list[float | None], colours: list[str], unit: str, digits: int
) -> None:
    bars = axes.barh(range(len(values)), [value or 0 for value in values], color=colours)
    texts = ["–" if value is None else german.measure(value, unit, digits) for value in values]
    axes.bar_label(bars, texts, padding=3)
    axes.invert_yaxis()
    axes.use_sticky_edges = any(values) and min(value or 0 for value in values) >= 0
    axes.margins(x=0.35)
    axes.set_xticks([])
    axes.grid(visible=False)
    axes.spines["bottom"].set_visible(False)
