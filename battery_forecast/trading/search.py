"""Which window, and which percentiles, would have served the threshold strategy best?"""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import pandas as pd

from ..battery import Battery
from ..errors import InputError, expect_type
from ..figures import Inputs, fact, figure, figures_of, plain_values
from ..notation import parse_number
from ..series import PriceSeries
from ..units import Quantity
from .inputs import BATTERY, TERMS, Terms
from .results import Trading, set_up
from .study import run
from .threshold import Threshold
from .window import slices_in

PAIR = ("buy_percentile", "sell_percentile")
"""The figures of a `Threshold` that a search's pairs replace."""

WINDOWS = (1, 2, 4, 8, 16, 32, 64, 96, 192)
"""The windows that a search compares, in slices."""

TRIAL_FIGURES = (
    *(figures_of(Threshold)[key] for key in ("window", "buy_percentile", "sell_percentile")),
    *(
        figures_of(Trading)[key]
        for key in ("profit", "share_of_optimum", "cycles", "profit_after_wear", "npv")
    ),
)

_HINDSIGHT = (
    "Das beste Fenster ist im Nachhinein gewählt. Bei anderen Preisen kann ein anderes besser sein."
)
_RULE = Threshold()
_PAIR = re.compile(r"(\d+(?:[.,]\d+)?)/(\d+(?:[.,]\d+)?)")


@dataclass(frozen=True)
class Pairs(Inputs):
    """Pairs of percentiles for a search, as people write them."""

    percentiles: str | None = fact(
        "die Perzentilpaare",
        "Paare aus Kauf- und Verkaufsperzentil, die die Suche vergleicht: 10/90, 20/80.",
        default=None,
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Search:
    """The most profitable of the tried settings.

    Attributes:
        best: The trading with those settings.
        trials: A row for each setting, by window and then by percentiles.
        best_row: The position of the best among them.
        warnings: Those of `best`, and that it was picked in hindsight.
    """

    best_window: int = figure(
        "das beste Fenster",
        "",
        "Zahl der Intervalle des Fensters mit dem höchsten Gewinn; bei Gleichstand das kürzeste.",
        digits=0,
    )
    best_buy_percentile: float = figure(
        "das beste Kaufperzentil", "", "Kaufperzentil des höchsten Gewinns."
    )
    best_sell_percentile: float = figure(
        "das beste Verkaufsperzentil", "", "Verkaufsperzentil des höchsten Gewinns."
    )
    best: Trading = field(repr=False)
    trials: pd.DataFrame = field(repr=False)
    best_row: int
    warnings: tuple[str, ...]


def search_windows(
    prices: PriceSeries,
    battery: Battery = BATTERY,
    strategy: Threshold = _RULE,
    terms: Terms = TERMS,
    *,
    windows: Iterable[int | Quantity | str] = WINDOWS,
    percentiles: Iterable[tuple[float, float]] | str | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> Search:
    """Run the threshold strategy with each window and each pair of percentiles.

    The best is the one with the highest profit, to the cent; of equal ones, the first.

    Args:
        prices: The exchange prices.
        battery: The battery.
        strategy: Gives the smallest order, and the percentiles unless pairs are given.
        terms: The fee, and what the battery costs.
        windows: Numbers of slices, or durations.
        percentiles: Pairs of a buying and a selling percentile, or text: ``"10/90, 20/80"``.
        progress: Is told how many of how many settings are done.
    """
    expect_type(strategy=(strategy, Threshold))
    setup = set_up(prices, battery, terms)
    rules = _rules(prices, strategy, windows, percentiles)
    rows = []
    for rule in rules:
        values = plain_values(rule) | plain_values(run(setup, rule))
        rows.append({each.column: values[each.column] for each in TRIAL_FIGURES})
        if progress:
            progress(len(rows), len(rules))
    trials = pd.DataFrame(rows).astype({"share_of_optimum_percent": float})
    row = int(trials["profit_eur"].round(2).argmax())
    rule = rules[row]
    best = run(setup, rule)
    return Search(
        best_window=rule.window,
        best_buy_percentile=rule.buy_percentile,
        best_sell_percentile=rule.sell_percentile,
        best=best,
        trials=trials,
        best_row=row,
        warnings=(*best.warnings, _HINDSIGHT),
    )


def _rules(
    prices: PriceSeries,
    rule: Threshold,
    windows: Iterable[int | Quantity | str],
    percentiles: Iterable[tuple[float, float]] | str | None,
) -> list[Threshold]:
    """Return each setting once."""
    if percentiles is None:
        percentiles = [(rule.buy_percentile, rule.sell_percentile)]
    pairs = dict.fromkeys(_pairs(percentiles) if isinstance(percentiles, str) else percentiles)
    counts = {slices_in(Threshold(window).window, prices.timeline) for window in windows}
    if not counts or not pairs:
        raise InputError("Die Suche braucht mindestens ein Fenster und ein Perzentilpaar.")
    return [
        dataclasses.replace(rule, window=count, buy_percentile=buy, sell_percentile=sell)
        for count in sorted(counts)
        for buy, sell in pairs
    ]


def _pairs(text: str) -> list[tuple[float, float]]:
    """Read ``10/90, 12,5/87,5``. In ``10/90,20/80``, with two pairs in a word, commas separate."""
    words = re.sub(" ?[/:-] ?", "/", re.sub(";|, |und", " ", text)).split()
    parts = [part for word in words for part in word.split("," if word.count("/") > 1 else None)]
    pairs = [*filter(None, map(_PAIR.fullmatch, parts))]
    if len(pairs) < len(parts):
        raise InputError(
            f"Perzentilpaare: „{text}“ verstehe ich nicht. Schreiben Sie etwa „10/90, 20/80“."
        )
    return [(float(parse_number(pair[1])), float(parse_number(pair[2]))) for pair in pairs]
