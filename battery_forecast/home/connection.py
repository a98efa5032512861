"""A home's grid connection: the plant behind it, and how much of its power may leave."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from ..errors import InputError
from ..figures import Inputs, OptionalAmount, figure
from ..units import fits, magnitude


@dataclass(frozen=True, kw_only=True)
class Connection(Inputs):
    """The limit on a home's export: a power (``"6 kW"``), or a share (``"60 %"``) of `pv`."""

    export_limit: OptionalAmount = figure(
        "die Einspeisegrenze",
        "kW",
        "Mehr darf nicht ins Netz; der Rest wird abgeregelt. In kW, oder in % der PV-Leistung.",
        default=None,
        low=0,
        also="%",
        aliases=("die Einspeisebegrenzung", "das Einspeiselimit", "die Wirkleistungsbegrenzung"),
    )
    pv: OptionalAmount = figure(
        "die PV-Leistung",
        "kWp",
        "Nennleistung der Photovoltaikanlage.",
        default=None,
        above=0,
        aliases=("die Anlagengröße", "die Anlagenleistung", "die Leistung der PV-Anlage"),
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

    def _check(self) -> None:
        _ = self.limit
