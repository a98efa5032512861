"""What would a battery have earned on the exchange?"""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from functools import partial
from pathlib import Path
from typing import Literal, TypeAlias, cast

from ..battery import Battery
from ..dispatch.kernel import many_runs
from ..errors import InputError
from ..figures import YES_NO, Inputs, choice, fact, figure, figures_of
from ..readers.options import ReadOptions
from ..report import charts
from ..report.document import Chart, Document
from ..report.studies.trading.day import day_chart
from ..report.studies.trading.document import describe
from ..report.studies.trading.findings import decisive
from ..series import PriceSeries
from ..trading import Search, Terms, Threshold, Trading, search_windows, simulate_trading
from ..trading.inputs import BATTERY, BATTERY_DEFAULTS, battery_defaults
from ..trading.planned import Planning
from ..trading.search import PAIR, WINDOWS, Pairs
from ..trading.study import STRATEGIES, Strategy, StrategyName
from .batteries import POWERS, note_idle_power, note_idle_seasons, with_losses
from .fields import FileField
from .job import Job, Period
from .study import Study

_Format: TypeAlias = Literal["png", "pdf", "svg"]
_FORMATS: dict[str, _Format] = {".png": "png", ".pdf": "pdf", ".svg": "svg"}
_MOST_UPKEEP = 10  # € a year for each kWh of capacity
_ASCII = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})


@dataclass(frozen=True)
class _Searching(Pairs):
    search: bool = choice(
        "die Suche",
        YES_NO,
        f"Vergleicht die Fenster {', '.join(map(str, WINDOWS))} und das von --window.",
        default=False,
    )


@dataclass(frozen=True)
class _Pictures(Inputs):
    day: str | None = fact(
        "der Tag",
        "Zeigt diesen Tag genauer (15.06.2024); sonst den mit dem höchsten realisierten Gewinn. "
        "„alle“ schreibt für jeden Tag ein Diagramm in den Diagrammordner.",
        default=None,
    )
    chart: str | None = fact(
        "die Diagrammdatei",
        "Schreibt das Diagramm des Tages als DATEI.png, DATEI.pdf oder DATEI.svg.",
        default=None,
    )
    charts: str | None = fact(
        "der Diagrammordner", "Schreibt jedes Diagramm als Datei in diesen Ordner.", default=None
    )
    chart_format: _Format = choice(
        "das Diagrammformat",
        {kind: kind for kind in _FORMATS.values()},
        "Format der Dateien im Diagrammordner.",
        default="png",
    )
    dpi: int = figure(
        "die Auflösung",
        "",
        "Punkte je Zoll einer PNG-Datei.",
        default=300,
        digits=0,
        low=50,
        high=1200,
        plausible=(50, 1200),
    )

    @property
    def every_day(self) -> bool:
        """Whether each day is to get a chart."""
        return str(self.day).strip().casefold() in ("alle", "all")

    def _check(self) -> None:
        if self.every_day and self.charts is None:
            raise InputError(
                "--day alle schreibt viele Dateien. Nennen Sie ihren Ordner mit --charts."
            )


@many_runs()
def answer(job: Job) -> Document:
    """Trade by the chosen strategy, or search for the best window."""
    name, searching = job.build(StrategyName).strategy, job.build(_Searching)
    strategy, pictures = job.build(STRATEGIES[name]), job.build(_Pictures)
    battery, terms = _battery(job), job.build(Terms)
    day = None if pictures.day is None or pictures.every_day else _date(str(pictures.day))
    result: Trading | Search
    if searching.search:
        result = _search(job, battery, strategy, terms, searching)
    else:
        result = simulate_trading(_prices(job), battery, strategy, terms)
    trading = result.best if isinstance(result, Search) else result
    document = describe(result, day, _with_typical_losses(decisive(trading)))
    if pictures.chart is not None:
        _add_file(job, Path(str(pictures.chart)), day_chart(trading, day), pictures.dpi)
    if pictures.charts is not None:
        _add_folder(job, pictures, document, trading)
    _note_idle(job, strategy, searching, pictures)
    note_idle_seasons(job, trading.prices.timeline)
    if decisive(trading) is not trading:
        job.restate("strategy", label="die Vergleichsstrategie")
    _weigh(job, decisive(trading))
    return document


def _battery(job: Job) -> Battery:
    battery = job.build(Battery, losses="none", **battery_defaults(job.given))
    job.leave_defaults_unsaved("losses")
    job.restate("operating_costs", plausible=(0, _MOST_UPKEEP * battery.ratings.capacity))
    note_idle_power(job, battery)
    return battery


def _with_typical_losses(trading: Trading) -> Trading | None:
    if not trading.battery.ratings.lossless:
        return None
    battery = with_losses(trading.battery, round_trip_efficiency=BATTERY.round_trip_efficiency)
    return _again(trading, battery, trading.terms)


def _weigh(job: Job, trading: Trading) -> None:
    """Try whether the purchase pays. Only another battery or fee changes the trades."""
    runs = {(trading.battery.ratings, trading.terms.fee): trading}

    def npv(trial: Job) -> float:
        battery, terms = _battery(trial), trial.build(Terms)
        if (battery.ratings, terms.fee) not in runs:
            runs[battery.ratings, terms.fee] = _again(trading, battery, terms)
        return runs[battery.ratings, terms.fee].npv_on(terms)

    pays = "lohnt sich der Kauf"
    job.weigh(npv, yes=pays, no=f"{pays} nicht", told=["investment"], fixed=["capacity"])


def _again(trading: Trading, battery: Battery, terms: Terms) -> Trading:
    return simulate_trading(trading.prices, battery, cast("Strategy", trading.strategy), terms)


def _prices(job: Job) -> PriceSeries:
    prices = job.prices()
    if not job.uses_example and job.sources.meter is not None:
        raise InputError(
            "trade rechnet mit einer Batterie ohne Haus. Zählerwerte nutzt der Befehl tariffs."
        )
    return prices if job.year is None else prices.year(job.year)


def _search(job: Job, battery: Battery, rule: Strategy, terms: Terms, pairs: Pairs) -> Search:
    if not isinstance(rule, Threshold):
        raise InputError("--search vergleicht Fenster. Ein Fenster hat nur --strategy threshold.")
    windows = [*WINDOWS, rule.window] if "window" in job.given else WINDOWS
    job.leave_defaults_unsaved("window", *PAIR)
    percentiles = None if pairs.percentiles is None else str(pairs.percentiles)
    progress = partial(job.progress, "Fenster vergleichen")
    return search_windows(
        _prices(job),
        battery,
        rule,
        terms,
        windows=windows,
        percentiles=percentiles,
        progress=progress,
    )


def _note_idle(job: Job, strategy: Strategy, searching: _Searching, pictures: _Pictures) -> None:
    others = {key for kind in (Threshold, Planning) for key in figures_of(kind)}
    job.ignore("bei dieser Strategie", *others - figures_of(strategy).keys())
    if not searching.search:
        job.ignore("ohne --search", "percentiles")
    elif searching.percentiles is not None:
        job.ignore("neben --percentiles", *PAIR)
    if pictures.charts is None:
        job.ignore("ohne --charts", "chart_format")
    if not any(path.suffix.lower() == ".png" for path in job.outputs):
        job.ignore("ohne PNG-Datei", "dpi")


def _date(text: str) -> date:
    for pattern in ("%d.%m.%Y", "%Y-%m-%d", "%d.%m.%y"):
        with suppress(ValueError):
            return datetime.strptime(text.strip(), pattern).date()
    raise InputError(f"--day: „{text}“ ist kein Datum wie 15.06.2024 oder 2024-06-15.")


def _add_file(job: Job, path: Path, chart: Chart, dpi: int) -> None:
    if path.suffix.lower() not in _FORMATS:
        raise InputError(f"--chart: „{path}“ muss auf .png, .pdf oder .svg enden.")
    job.outputs[path] = charts.render(chart, _FORMATS[path.suffix.lower()], dpi)


def _add_folder(job: Job, pictures: _Pictures, document: Document, trading: Trading) -> None:
    folder = Path(str(pictures.charts))
    if folder.is_file() or folder.suffix.lower() in _FORMATS:
        raise InputError(
            f"--charts: „{folder}“ ist kein Ordner. Eine einzelne Datei schreibt --chart."
        )
    named = {
        "-".join(re.findall(r"\w+", block.title.lower().translate(_ASCII))): block
        for block in document.blocks
        if isinstance(block, Chart)
    }
    for start in trading.days.index if pictures.every_day else ():
        named[f"tag-{start:%Y-%m-%d}"] = day_chart(trading, start.date())
    for done, (stem, chart) in enumerate(named.items(), start=1):
        _add_file(job, folder / f"{stem}.{pictures.chart_format}", chart, pictures.dpi)
        job.progress("Diagramme zeichnen", done, len(named))
    job.folders.append(folder)


STUDY = Study(
    name="trade",
    title="Batteriehandel",
    question="Was hätte eine Batterie an der Strombörse verdient?",
    summary="Rechnet aus, was eine Batterie mit dem Handel an der Strombörse verdient hätte.",
    remarks="Werte tragen ihre Einheit: 10MWh, 2EUR/MWh, 90%.",
    files=[
        FileField("files", "Börsenpreise", "Die Day-Ahead-Preise, etwa von SMARD oder ENTSO-E.")
    ],
    sections={
        "Strategie": [StrategyName, Threshold, Planning, _Searching],
        "Batterie": [Battery],
        "Kosten": [Terms],
        "Diagramme": [_Pictures],
        "Zeitraum": [Period],
        "Einlesen": [ReadOptions],
    },
    main=("strategy", "capacity", "power", "round_trip_efficiency", "investment"),
    premises=("rate",),
    defaults={**BATTERY_DEFAULTS, "losses": None, "investment": "150 €/kWh", "equal_seasons": True},
    figures={
        "capacity": {"unit": "MWh", "plausible": (0.005, 5000)},
        **{
            key: {"unit": "MW", "plausible": (0.001, 2000), "plausible_also": (0.2, 2)}
            for key in POWERS
        },
        "round_trip_efficiency": {"plausible": (70, 100)},
        "investment": {"unit": "€/kWh", "plausible": (75, 1000)},
    },
    omit=("standby", "import_column", "export_column", "generation_column", "readings"),
    outputs=("chart", "charts", "chart_format", "dpi"),
    answer=answer,
)
