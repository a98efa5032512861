"""A home's slices together with the prices that hold in them."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property

import numpy as np

from .. import german
from ..battery import Ratings
from ..dispatch.home import self_consumption
from ..dispatch.ledger import Ledger
from ..errors import InputError, expect_type
from ..figures import Inputs, OptionalAmount, figure, figures_of
from ..home.connection import UNRESTRICTED, Connection, fraction
from ..series import MeterSeries, PriceSeries
from ..timeline import Floats, Timeline
from ..units import Quantity, magnitude
from .inputs import Tariff, stated_price
from .rules import under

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
        plausible=(0.02, 100),
        phrases=(
            "[konstant] (verbrauchen|brauchen|beziehen|Last) [Leistung] [aus dem Netz]",
            "Grundlast [konstant]",
            "Dauer Verbrauch",
        ),
    )


@dataclass(frozen=True, eq=False)
class Market:
    """A meter series and its prices on one timeline, in €/kWh. `align` makes one.

    Each price is worked out when it is first asked for, and refused if an input is missing.
    """

    meter: MeterSeries
    prices: PriceSeries | None
    tariff: Tariff
    connection: Connection = UNRESTRICTED
    _runs: dict[Ratings, Ledger] = field(default_factory=dict, init=False, repr=False)

    def self_consumption(self, battery: Ratings) -> Ledger:
        """Run a battery that only stores surplus. No price matters, so the modes share it."""
        if battery not in self._runs:
            self._runs[battery] = self_consumption(self.meter, battery, self.connection.limit)
        return self._runs[battery]

    def net(self, purpose: str) -> Floats:
        """Return the exchange price p0, or refuse with what it is needed for."""
        if self.prices is None:
            raise InputError(f"Für {purpose} fehlen die Börsenpreise.")
        return self.prices.net

    @property
    def warnings(self) -> tuple[str, ...]:
        """Those of the series and the connection, and one for inputs that gross prices hide."""
        own = (*self.meter.warnings, *self.connection.warnings(self.meter, self.tariff.vat))
        if self.prices is None:
            return own
        vat = None if self.connection.windows else self.tariff.vat  # windows need it
        surcharges = self.tariff.markup, self.tariff.markup_share, vat
        hidden = self.prices.gross is not None and any(each is not None for each in surcharges)
        return (*own, *self.prices.warnings, *[_HIDDEN] * hidden)

    @property
    def has_gross(self) -> bool:
        """Whether the inputs of `gross` are there."""
        return self.prices is not None and not (
            self.prices.gross is None and self.tariff.markup is None
        )

    @cached_property
    def fee_change(self) -> Floats:
        """What the grid fee's windows add to every price rule."""
        return self.connection.fee_change(self.meter.timeline, self.tariff.vat)

    @cached_property
    def gross(self) -> Floats:
        """The customer's dynamic price: its own column or as `Tariff` says, with the grid fee."""
        if self.prices is not None and self.prices.gross is not None:
            return self.prices.gross + self.fee_change
        net, tariff = self.net("den dynamischen Preis"), self.tariff
        markup = stated_price(tariff, "markup", "den Bruttopreis")
        share = fraction(tariff.markup_share) * np.abs(net)
        return (net + markup + share) * (1 + fraction(tariff.vat)) + self.fee_change

    @cached_property
    def feed_in_pay(self) -> Floats:
        """The pay for export: fixed, or p0 less a fee. A home without surplus needs neither."""
        if self.tariff.feed_in_fee is not None:
            fee = magnitude(self.tariff.feed_in_fee, "€/kWh")
            pay = self.net("die Einspeisung zum Börsenpreis") - fee
        elif self.tariff.feed_in is None and not self.meter.feed_in.any():
            pay = np.zeros(len(self.meter))
        else:
            pay = np.full(len(self.meter), stated_price(self.tariff, "feed_in", "die Einspeisung"))
        if not self.tariff.pay_when_negative:
            pay[under(self.net("die Regel „keine Vergütung bei negativen Preisen“"), 0.0)] = 0.0
        return pay

    @cached_property
    def plain_export(self) -> Floats:
        """The kWh that the home exports without a battery."""
        return np.minimum(self.meter.feed_in, self.connection.limit * self.meter.timeline.hours)


def align(
    meter: MeterSeries,
    prices: PriceSeries | None,
    tariff: Tariff,
    connection: Connection = UNRESTRICTED,
) -> Market:
    """Put a meter series and exchange prices on the period that they share, with the finer step.

    An hourly price holds for each of its quarter hours; hourly energy is spread evenly.

    Raises:
        InputError: The prices cover only a part of the meter's period, and less than a day.
    """
    if prices is None:
        return Market(meter, None, tariff, connection)
    meter = priced_part(meter, prices, at_least=timedelta(days=1))
    return Market(meter, prices.on(meter.timeline), tariff, connection)


def priced_part(
    meter: MeterSeries, prices: PriceSeries, *, at_least: timedelta = timedelta(0)
) -> MeterSeries:
    """Return the readings that have a price, on the finer step. Warn if some have none."""
    whole, shared = meter.timeline, meter.timeline.overlap(prices.timeline)
    if shared is not None and (shared.start, shared.end) == (whole.start, whole.end):
        return meter.on(shared)
    gap = _uncovered(whole, prices.timeline)
    if shared is None or shared.end - shared.start < at_least:
        raise InputError(
            f"{gap} Die Zählerwerte reichen von {whole}, die Preise von {prices.timeline}."
        )
    warning = f"{gap} Gerechnet wird nur der gemeinsame Zeitraum von {shared}."
    return dataclasses.replace(meter.on(shared), warnings=(*meter.warnings, warning))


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
    return f"Es fehlen Börsenpreise {german.listing(missing)}."
