"""A home's slices together with the prices that hold in them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .. import german
from ..errors import InputError, expect_type
from ..figures import Inputs, OptionalAmount, figure, figures_of
from ..series import MeterSeries, PriceSeries
from ..timeline import Floats, Timeline
from ..units import Quantity, magnitude
from .inputs import Tariff, stated_price

_HIDDEN = "Es gilt die Spalte „Bruttopreis“; Preisaufschlag und Mehrwertsteuer bleiben ungenutzt."


@dataclass(frozen=True)
class Load(Inputs):
    """A constant load, where a user states one in place of meter readings."""

    load: OptionalAmount = figure(
        "die Dauerlast",
        "kW",
        "Leistung, die das Haus ständig bezieht; ersetzt die Zählerwerte.",
        default=None,
        low=0,
        aliases=("die konstante Last", "die Last"),
    )


@dataclass(frozen=True, eq=False)
class Market:
    """A meter series and its prices on one timeline, in €/kWh. `align` makes one.

    Each price is worked out when it is first asked for, and refused if an input is missing.
    """

    meter: MeterSeries
    prices: PriceSeries | None
    tariff: Tariff

    def net(self, purpose: str) -> Floats:
        """Return the exchange price p0, or refuse with what it is needed for."""
        if self.prices is None:
            raise InputError(f"Für {purpose} fehlen die Börsenpreise.")
        return self.prices.net

    @property
    def warnings(self) -> tuple[str, ...]:
        """The warnings of both series, and one for inputs that a column of gross prices hides."""
        if self.prices is None:
            return self.meter.warnings
        surcharged = self.tariff.markup is not None or self.tariff.vat is not None
        hidden = [_HIDDEN] if surcharged and self.prices.gross is not None else []
        return (*self.meter.warnings, *self.prices.warnings, *hidden)

    @property
    def has_gross(self) -> bool:
        """Whether the inputs of `gross` are there."""
        return self.prices is not None and not (
            self.prices.gross is None and self.tariff.markup is None
        )

    @cached_property
    def gross(self) -> Floats:
        """The customer's dynamic price: its own column, else (p0 + markup) × (1 + VAT)."""
        if self.prices is not None and self.prices.gross is not None:
            return self.prices.gross
        net = self.net("den dynamischen Preis")
        markup = stated_price(self.tariff, "markup", "den Bruttopreis")
        vat = 0.0 if self.tariff.vat is None else magnitude(self.tariff.vat, "")
        return (net + markup) * (1 + vat)

    @cached_property
    def feed_in_pay(self) -> Floats:
        """The pay for export: fixed, or p0 less a fee. A home without surplus needs neither."""
        if self.tariff.feed_in_fee is not None:
            fee = magnitude(self.tariff.feed_in_fee, "€/kWh")
            return self.net("die Einspeisung zum Börsenpreis") - fee
        if not self.meter.feed_in.any():
            return np.zeros(len(self.meter))
        return np.full(len(self.meter), stated_price(self.tariff, "feed_in", "die Einspeisung"))


def align(meter: MeterSeries, prices: PriceSeries | None, tariff: Tariff) -> Market:
    """Put a meter series and exchange prices on the meter's period, with the finer step.

    An hourly price holds for each of its quarter hours; hourly energy is spread evenly.

    Raises:
        InputError: The prices do not cover the meter's period.
    """
    if prices is None:
        return Market(meter, None, tariff)
    shared = meter.timeline.overlap(prices.timeline)
    if shared is None or (shared.start, shared.end) != (meter.timeline.start, meter.timeline.end):
        raise InputError(_uncovered(meter.timeline, prices.timeline))
    return Market(meter.on(shared), prices.on(shared), tariff)


def constant_load(power: Quantity | str, timeline: Timeline) -> MeterSeries:
    """Return the meter series of a home that always draws one power and feeds nothing in."""
    expect_type(timeline=(timeline, Timeline))
    kw = magnitude(figures_of(Load)["load"].read(power), "kW")
    return MeterSeries(
        timeline,
        np.full(len(timeline), kw * timeline.hours),
        np.zeros(len(timeline)),
        notes=(f"Dauerlast von {german.measure(kw, 'kW')}, ohne Einspeisung.",),
    )


def _uncovered(meter: Timeline, prices: Timeline) -> str:
    before = meter.start, min(prices.start, meter.end)
    after = max(prices.end, meter.start), meter.end
    missing = (
        "von " + " bis ".join(german.moment(each.tz_convert(meter.start.tz)) for each in span)
        for span in (before, after)
        if span[0] < span[1]
    )
    return (
        f"Es fehlen Börsenpreise {german.listing(missing)}. Die Zählerwerte reichen von {meter}, "
        f"die Preise von {prices}."
    )
