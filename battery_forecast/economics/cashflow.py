"""What a series of yearly payments is worth. The first is due today, each other at a year's end.

::

    net present value = Σ cash flow(t) / (1 + rate)^t

The internal rate of return is the rate at which that sum is zero. The payback time is the moment
from which the running total stays at or above zero, interpolated within its year.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..errors import InputError
from ..figures import Amount, Inputs, figure, figures_of, plain_values
from ..timeline import Floats
from ..units import Quantity, amount, magnitude
from .terms import MOST_YEARS, rate_figure

_NOISE = 1e-12  # relative to the sum of all payments
_ROOT_DIGITS = 6  # a double root comes out as two, about 1e-8 apart

_NO_PAYMENTS = "Es fließt kein Geld."
_NO_RATE = "Bei keinem Zinssatz ist der Kapitalwert null."
_SEVERAL_RATES = "Der Kapitalwert ist bei mehreren Zinssätzen null."
_NEVER = "Die Investition amortisiert sich nie."
_NEVER_WITH_INTEREST = "Mit Zinsen amortisiert sich die Investition nie."


@dataclass(frozen=True)
class Interest(Inputs):
    """The rate at which later payments are discounted."""

    rate: Amount = rate_figure()


@dataclass(frozen=True)
class Year:
    """One row of `Returns.years`."""

    cash_flow: Quantity = figure(
        "die Zahlung",
        "€",
        "Einnahmen minus Ausgaben des Jahres; im Jahr 0 die Investition, negativ.",
        aliases=("der Cashflow", "der Zahlungsstrom"),
    )
    present_value: Quantity = figure("der Barwert", "€", "Die Zahlung, auf heute abgezinst.")
    total: Quantity = figure("die Summe der Zahlungen", "€", "Alle Zahlungen bis hierher.")
    present_total: Quantity = figure("die Summe der Barwerte", "€", "Alle Barwerte bis hierher.")


@dataclass(frozen=True, eq=False, kw_only=True)
class Returns:
    """What an investment returns. A figure that does not exist is `None`, never NaN.

    Attributes:
        cash_flows: The payments in €, from year 0 on.
        present_values: The same, discounted.
        absences: For the key of each figure that is `None`, the German reason.
    """

    npv: Quantity = figure(
        "der Kapitalwert",
        "€",
        "Summe aller Zahlungen, auf heute abgezinst, mit der Investition.",
        aliases=("der Nettobarwert", "der NPV"),
        phrases=("Netto-Barwert",),
    )
    irr: Quantity | None = figure(
        "der interne Zinsfuß",
        "%",
        "Zinssatz, bei dem der Kapitalwert null ist.",
        aliases=("der interne Zinssatz", "die Rendite", "die interne Rendite", "der IRR"),
        absent="Der Kapitalwert ist bei keinem Zinssatz null, oder bei mehreren.",
    )
    payback: Quantity | None = figure(
        "die Amortisationszeit",
        "Jahre",
        "Zeit, bis die Rückflüsse die Investition auf Dauer decken, ohne Zinsen.",
        aliases=(
            "die Amortisationsdauer",
            "die einfache Amortisationszeit",
            "die statische Amortisationszeit",
        ),
        absent=_NEVER,
        phrases=(
            "amortisieren [statisch] [nach …] [Zeit|Dauer|Kosten]",
            "nach … (rechnen|lohnen|einspielen)",
        ),
    )
    discounted_payback: Quantity | None = figure(
        "die dynamische Amortisationszeit",
        "Jahre",
        "Zeit, bis die abgezinsten Rückflüsse die Investition auf Dauer decken.",
        aliases=(
            "die dynamische Amortisationsdauer",
            "die abgezinste Amortisationszeit",
            "die diskontierte Amortisationszeit",
        ),
        absent=_NEVER_WITH_INTEREST,
        phrases=("amortisieren (dynamisch|abgezinst|Zins) [nach …]",),
    )
    cash_flows: Floats = field(repr=False)
    present_values: Floats = field(repr=False)
    absences: Mapping[str, str]

    @property
    def years(self) -> pd.DataFrame:
        """Each year's payment and present value with their running totals, from year 0 on."""
        flows, present = self.cash_flows, self.present_values
        columns = np.column_stack((flows, present, flows.cumsum(), present.cumsum()))
        rows = [plain_values(Year(*(amount(euros, "€") for euros in row))) for row in columns]
        return pd.DataFrame(rows).rename_axis("year")


def appraise_cash_flows(
    cash_flows: Iterable[Quantity | str], *, rate: Quantity | str = Interest.rate
) -> Returns:
    """Judge a series of yearly payments, such as ``["-1000 €", "600 €", "600 €"]``.

    Args:
        cash_flows: The payment of today, then one for the end of each year. Outlays are negative.
        rate: The interest rate.
    """
    payment = figures_of(Year)["cash_flow"]
    if isinstance(cash_flows, str) or not isinstance(cash_flows, Iterable):
        raise InputError("Für „cash_flows“ wird eine Liste von Geldbeträgen erwartet.")
    flows = np.array([payment.plain(payment.read(each)) for each in cash_flows])
    if not 1 <= len(flows) <= MOST_YEARS + 1:
        raise InputError(f"Es braucht Zahlungen vom Jahr 0 bis höchstens zum Jahr {MOST_YEARS}.")
    return returns_of(flows, magnitude(Interest(rate).rate, ""))


def returns_of(flows: Floats, rate: float, life: float | None = None) -> Returns:
    """Judge payments in € at a rate given as a fraction.

    `life` is the moment, in years, at which the last year ends, if that is a part year.
    """
    present = present_values(flows, rate)
    rates = internal_rates(flows)
    found = {
        "irr": 100 * rates[0] if len(rates) == 1 else _SEVERAL_RATES if rates else _NO_RATE,
        "payback": _or(payback_time(flows, life), _NEVER),
        "discounted_payback": _or(payback_time(present, life), _NEVER_WITH_INTEREST),
    }
    if not flows.any():
        found = dict.fromkeys(found, _NO_PAYMENTS)
    declared = figures_of(Returns)
    return Returns(
        npv=amount(present.sum(), "€"),
        **{
            key: None if isinstance(value, str) else amount(value, declared[key].unit or "")
            for key, value in found.items()
        },
        cash_flows=flows,
        present_values=present,
        absences={key: value for key, value in found.items() if isinstance(value, str)},
    )


def present_values(flows: Floats, rate: float) -> Floats:
    """Discount each payment to year 0. Their sum is the net present value."""
    return flows / (1 + rate) ** np.arange(len(flows))


def internal_rates(flows: Floats) -> list[float]:
    """Return every rate above −100 % at which the net present value is zero, as fractions.

    Multiplied by q^T, with q = 1 + rate, that value is a polynomial in q whose coefficients are
    the payments. Payments that change their sign more than once can have several roots.
    """
    first, *later = payments = flows.tolist()
    if any(later) and first < 0 <= min(later):
        return [_only_rate(payments)]
    roots = np.roots(flows).tolist()
    real = [q.real for q in roots if q.real > 0 and not round(q.imag, _ROOT_DIGITS)]
    return sorted({round(q, _ROOT_DIGITS): q - 1 for q in real}.values())


def _only_rate(flows: list[float]) -> float:
    """Return the rate of an outlay that only returns follow, many times faster than `np.roots`.

    In x = 1/q the net present value rises and is convex. So Newton's method falls straight to
    its root from any x above it, such as that at which one return alone covers the outlay.
    """
    x: float = min((-flows[0] / flow) ** (1 / t) for t, flow in enumerate(flows) if flow > 0)
    while True:
        value = slope = 0.0
        for flow in reversed(flows):
            value, slope = value * x + flow, slope * x + value
        closer = x - value / slope
        if not closer < x:
            return 1 / x - 1
        x = closer


def payback_time(flows: Floats, life: float | None = None) -> float | None:
    """Return the years until the running total stays at or above zero; `None` if it never does."""
    totals = flows.cumsum()
    in_debt = np.flatnonzero(totals < -_NOISE * np.abs(flows).sum())
    if not len(in_debt):
        return 0.0
    year = int(in_debt[-1])
    if year + 1 == len(flows):
        return None
    length = 1.0 if life is None else min(life - year, 1.0)
    return year - length * float(totals[year] / flows[year + 1])


def _or(value: float | None, reason: str) -> float | str:
    return reason if value is None else value
