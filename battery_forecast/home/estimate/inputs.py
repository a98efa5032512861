"""What someone knows of a home without measuring it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ...errors import InputError
from ...figures import Inputs, OptionalAmount, fact, figure, figures_of, same_as
from ..connection import Connection
from .places import find_place
from .roofs import Plane, read_roof
from .weather import Site, site_of

USUAL_PLACE = "Potsdam"  # the reference climate of Germany's building energy law
USUAL_ROOF = "35° Süd"


def _site(place: object) -> Site:
    return site_of(find_place(str(place)))


@dataclass(frozen=True, kw_only=True)
class Household(Inputs):
    """The figures from which a meter series is estimated. Energies are those of a year."""

    consumption: OptionalAmount = figure(
        "der Jahresverbrauch",
        "kWh",
        "Strom, den der Haushalt im Jahr braucht, ohne Wärmepumpe und Auto.",
        default=None,
        above=0,
        high=1_000_000,
        plausible=(500, 30_000),
        implied=("kWh/Jahr",),
        aliases=("der Jahresstromverbrauch", "der Haushaltsverbrauch", "der jährliche Verbrauch"),
        phrases=("jährlich verbrauchen/brauchen",),
    )
    pv: OptionalAmount = same_as(Connection, "pv", default=None)
    place: str | None = fact(
        "der Ort",
        f"Eine größere Stadt, oder Breite und Länge wie „51,3 9,5“; sonst gilt {USUAL_PLACE}.",
        default=None,
        check=_site,
        aliases=("der Wohnort", "die Stadt"),
    )
    roof: str | Sequence[str] | None = fact(
        "das Dach",
        "Neigung und Himmelsrichtung, für mehrere Flächen mit Anteilen: "
        f"„30° Ost 60 %, 30° West 40 %“; sonst gilt {USUAL_ROOF}.",
        default=None,
        many=True,
        aliases=("die Dachausrichtung",),
    )
    yield_: OptionalAmount = figure(
        "der spezifische Jahresertrag",
        "kWh/kWp",
        "Erzeugung je kWp im Jahr; sonst folgt sie aus Ort und Dach.",
        default=None,
        low=100,
        high=2500,
        plausible=(400, 1400),
        implied=("kWh/kWp/Jahr",),
        aliases=("der PV-Ertrag",),
    )
    heat_pump: OptionalAmount = figure(
        "der Jahresverbrauch der Wärmepumpe",
        "kWh",
        "Strom für eine Wärmepumpe; er kommt zum übrigen Verbrauch hinzu.",
        default=None,
        low=0,
        high=1_000_000,
        plausible=(300, 20_000),
        implied=("kWh/Jahr",),
        aliases=("der Wärmepumpenstrom",),
        phrases=("Wärmepumpe [jährlich] [verbrauchen|brauchen] [zusätzlich]",),
    )
    car: OptionalAmount = figure(
        "der Jahresverbrauch des Autos",
        "kWh",
        "Strom, den ein Elektroauto abends zu Hause lädt; er kommt zum übrigen Verbrauch hinzu.",
        default=None,
        low=0,
        high=20_000,
        plausible=(200, 10_000),
        implied=("kWh/Jahr",),
        aliases=("der Jahresverbrauch des Elektroautos", "der Autostrom"),
        phrases=(
            "(Auto|Elektroauto|E-Auto|Wallbox) [jährlich] [verbrauchen|brauchen|laden] "
            "[zusätzlich]",
        ),
    )

    @cached_property
    def site(self) -> Site:
        """The place, with its weather."""
        return _site(self.place or USUAL_PLACE)

    @cached_property
    def planes(self) -> tuple[Plane, ...]:
        """The planes of the roof."""
        return read_roof("; ".join(map(str, self.roof or [USUAL_ROOF])))

    @property
    def stated(self) -> frozenset[str]:
        """The keys of the figures that are given."""
        return frozenset(key for key in figures_of(self) if getattr(self, key) is not None)

    def plain(self, key: str) -> float:
        """Return a figure in its display unit; zero if it is not given."""
        return float(figures_of(self)[key].plain(getattr(self, key)) or 0)

    def _check(self) -> None:
        try:
            _ = self.planes
        except InputError as error:
            raise InputError(f"{figures_of(self)['roof'].title}: {error.cause}") from None
