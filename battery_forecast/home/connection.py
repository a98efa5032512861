"""A home's grid connection: how much power may leave, and what the grid costs at which time."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .. import german
from ..errors import InputError
from ..figures import Inputs, OptionalAmount, fact, figure
from ..series import MeterSeries
from ..timeline import Floats, Timeline
from ..units import Quantity, fits, magnitude
from .windows import Window, read_windows, refuse_overlaps

_NEAR = 0.03  # of the limit; an inverter holds it about this well
_FLATTENED = (
    "Die Einspeisung in den Messwerten flacht schon bei der Einspeisegrenze von {} ab. Was die "
    "Anlage abgeregelt hat, steht nicht darin; Abregelung und Nutzen der Batterie werden "
    "unterschätzt."
)
_ESTIMATED = (
    "Eine Schätzung kennt die Spitzen der Einspeisung nur ungefähr. Die Abregelung kann doppelt so "
    "hoch sein wie hier berechnet."
)
_NO_VAT = (
    "Auf die Netzentgelte der Zeitfenster kommt keine Mehrwertsteuer, weil keine angegeben ist."
)


@dataclass(frozen=True, kw_only=True)
class Connection(Inputs):
    """What the grid operator demands of a home. Unless stated, nothing.

    `export_limit` is a power (``"6 kW"``), or a share (``"60 %"``) of `pv`. `grid_fee_window`
    takes any number of texts such as ``"22:15-06:30=2,61ct/kWh"`` or
    ``"Apr-Sep 10:00-16:00=7,03ct/kWh"``; within each, its fee replaces `grid_fee`.
    """

    export_limit: OptionalAmount = figure(
        "die Einspeisegrenze",
        "kW",
        "Mehr darf nicht ins Netz; der Rest wird abgeregelt. In kW, oder in % der PV-Leistung.",
        default=None,
        low=0,
        plausible=(0.5, 100),
        also="%",
        plausible_also=(30, 100),
        aliases=("die Einspeisebegrenzung", "das Einspeiselimit", "die Wirkleistungsbegrenzung"),
        phrases=("höchst einspeisen [Leistung] [Netz|ins Netz] [Versorger]",),
    )
    pv: OptionalAmount = figure(
        "die PV-Leistung",
        "kWp",
        "Nennleistung der Photovoltaikanlage.",
        default=None,
        above=0,
        plausible=(0.3, 100),
        aliases=("die Anlagengröße", "die Anlagenleistung", "die Leistung der PV-Anlage"),
        phrases=("PV [Anlage] [Leistung|Größe] [installieren] [Dach]", "Anlage [Dach]"),
    )
    grid_fee: OptionalAmount = figure(
        "das Netzentgelt",
        "ct/kWh",
        "Übliches Netzentgelt ohne Steuer, das in Strompreis und Preisaufschlag schon steckt.",
        default=None,
        low=0,
        plausible=(1, 25),
        needs="grid_fee_window",
        phrases=("Netz Gebühr [zahlen|kosten]",),
        aliases=("das Standardnetzentgelt", "das übliche Netzentgelt", "die Netzgebühr"),
    )
    grid_fee_window: str | Sequence[str] | None = fact(
        "die Zeitfenster",
        "Zeiten mit einem anderen Netzentgelt: 22:15-06:30=2,61ct/kWh, oder mit Monaten "
        "„Apr-Sep 10:00-16:00=7,03ct/kWh“. Ein Semikolon trennt mehrere.",
        default=None,
        many=True,
        check=read_windows,
        aliases=("das Zeitfenster", "die Netzentgeltfenster"),
    )

    @cached_property
    def limit(self) -> float:
        """The export limit in kW; infinite without one."""
        if self.export_limit is None:
            return math.inf
        if fits(self.export_limit, "kW"):
            return magnitude(self.export_limit, "kW")
        if self.pv is None:
            raise InputError(
                "Eine Einspeisegrenze in Prozent braucht die PV-Leistung: --pv 10kWp, im Szenario "
                "„die PV-Leistung beträgt 10 kWp“."
            )
        share = magnitude(self.export_limit, "")
        if share > 1:
            raise InputError("Einspeisegrenze: Erlaubt sind höchstens 100 % der PV-Leistung.")
        return share * magnitude(self.pv, "kW")

    @cached_property
    def windows(self) -> tuple[Window, ...]:
        """The windows, as they were read."""
        return (*(each for text in self.grid_fee_window or () for each in read_windows(text)),)

    def fee_change(self, timeline: Timeline, vat: Quantity | None) -> Floats:
        """Return what is added to each slice's price: (window − standard) × (1 + VAT)."""
        change = np.zeros(len(timeline))
        if self.grid_fee is not None:
            standard, tax = magnitude(self.grid_fee, "€/kWh"), fraction(vat)
            for window in self.windows:
                change[window.hours.covers(timeline)] = (window.fee - standard) * (1 + tax)
        return change

    def warnings(self, meter: MeterSeries, vat: Quantity | None) -> tuple[str, ...]:
        """Return German lines on what these terms cannot show, with these readings and this VAT."""
        lines = [_NO_VAT] if self.windows and vat is None else []
        if meter.estimated and self.limit < math.inf:
            lines.append(_ESTIMATED)
        elif self._flattens(meter):
            lines.append(_FLATTENED.format(german.measure(self.limit, "kW")))
        return (*lines,)

    def _flattens(self, meter: MeterSeries) -> bool:
        """Tell whether readings pile up at the limit and stop there, as a free peak does not."""
        if not 0 < self.limit < math.inf:
            return False
        edges = self.limit * meter.timeline.hours * (1 + _NEAR * np.array([-3, -1, 1, np.inf]))
        below, at, above = np.histogram(meter.feed_in, edges)[0]
        return bool(at > max(below, 20 * above, 1))

    def _check(self) -> None:
        _ = self.limit
        refuse_overlaps(self.windows)
        if self.windows and self.grid_fee is None:
            raise InputError(
                "Zu den Zeitfenstern fehlt das übliche Netzentgelt, das sie ersetzen: --grid-fee "
                "7,5ct/kWh, im Szenario „das Netzentgelt beträgt 7,5 ct/kWh“."
            )


def fraction(share: Quantity | None) -> float:
    """Return a percentage as a fraction, and zero for one that was not stated."""
    return 0.0 if share is None else magnitude(share, "")


UNRESTRICTED = Connection()
"""No export limit, and one grid fee at all times."""
