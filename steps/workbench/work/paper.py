"""A result on its way to the browser: HTML from the report's templates first, then its charts."""

from __future__ import annotations

from dataclasses import dataclass, field

from battery_forecast.report.document import Chart

from ..worker import Tell


@dataclass(frozen=True)
class Page:
    """News of a whole HTML page in which users' text is escaped. Its charts are yet to come."""

    html: str


@dataclass(frozen=True)
class Drawn:
    """News of a chart of the last `Page`: its number there, and the JSON of its plot."""

    number: int
    plot: str


@dataclass
class Gallery:
    """Collects the charts of a page while its template runs."""

    _charts: list[Chart] = field(default_factory=list)

    def place(self, chart: Chart) -> str:
        """Return the address of an image that ``paper.js`` replaces with the chart."""
        self._charts.append(chart)
        return f"data:,plot-{len(self._charts) - 1}-{chart.height}"

    def draw(self, tell: Tell) -> None:
        """Tell each chart as it is `Drawn`."""
        for number, chart in enumerate(self._charts):
            from .plots import plot_of  # only a page with charts waits for matplotlib

            tell(Drawn(number, plot_of(chart)))
