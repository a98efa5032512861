"""A sentence that states a few exchange prices in one line, so that an outline can vary them."""

from __future__ import annotations

import re
from datetime import timedelta

import numpy as np

from battery_forecast.errors import InputError
from battery_forecast.figures import figures_of
from battery_forecast.notation import NUMBER, parse_number
from battery_forecast.readers import read_starts
from battery_forecast.series import PriceSeries, column_scale
from battery_forecast.timeline import Timeline

from .language import Topic, World
from .prices import PRICES
from .trading import TRADE

_MINUTES = {"stündlich": 60, "halbstündlich": 30, "viertelstündlich": 15}
_RUN = re.compile(rf"(?:([0-9]{{1,5}}) ?(?:×|x|mal) ?)?({NUMBER})", re.IGNORECASE)
_ITEM = rf"(?:[0-9]{{1,5}} ?(?:×|x|mal) ?)?{NUMBER}"
_SEPARATOR = "[,;] | und "

topic = Topic(
    "Börsenpreise in einer Zeile",
    TRADE.but(given="Angenommen die Handelsgebühr beträgt 0 €/MWh"),
    kinds={"rhythm": "|".join(_MINUTES), "prices": rf"{_ITEM}(?:(?:{_SEPARATOR}){_ITEM})*"},
    rank=29,
)


@topic.given(
    [
        "ab [dem] {start:moment} *gelten {rhythm:rhythm} die Preise/Börsenpreise "
        "{prices:prices} {unit:word}",
    ],
    "Die Börsenpreise als Liste: stündlich, halbstündlich oder viertelstündlich. „3 × 50“ steht "
    "für drei Intervalle mit demselben Preis.",
    "ab 01.06.2024 12:00 gelten stündlich die Preise −5, 3 × 50, 120 und 40 €/MWh",
)
def price_list(world: World, start: str, rhythm: str, prices: str, unit: str) -> None:
    counts, values = [], []
    for item in re.split(_SEPARATOR, prices, flags=re.IGNORECASE):
        ((count, number),) = _RUN.findall(item)
        counts.append(int(count or 1))
        values.append(float(parse_number(number, decimal_point=world.decimal_point)))
    if not all(counts):
        raise InputError("Jeder Preis muss mindestens einmal vorkommen.")
    (first,) = read_starts([re.sub(" um| Uhr", "", start, flags=re.IGNORECASE)], [world.line])
    timeline = Timeline(first, timedelta(minutes=_MINUTES[rhythm.casefold()]), sum(counts))
    scale = column_scale(figures_of(PriceSeries)["net"], unit, timeline)
    world.provide(PRICES, PriceSeries(timeline, np.repeat(values, counts) * scale))
