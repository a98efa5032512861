"""Sentences for sizing a grid's storage."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from battery_forecast import german
from battery_forecast.battery import Battery
from battery_forecast.errors import InputError
from battery_forecast.figures import Figure, figures_of
from battery_forecast.grid import (
    BiomassFollowing,
    Expansion,
    Operation,
    Storage,
    StorageSizing,
    size_storage,
)
from battery_forecast.grid.biomass import GasProfile
from battery_forecast.grid.inputs import DEFAULT_SIZES, shares_of
from battery_forecast.grid.operation import Profile
from battery_forecast.report.studies.grid.pictures import flows_of

from ...language import Ingredient, Table, Topic, World, expect
from ...language.checks import expect_rows
from ...language.outcome import Rows, View, view_of
from ...language.table import named_figure
from ...language.vocabulary import any_of
from ..home.battery import settle_losses
from ..home.battery import topic as battery
from .data import NET, listed, stated_grid
from .data import topic as grid_data

SIZES = Ingredient[tuple[float, ...]]("")
FOLLOWING = Ingredient[bool]("")

_NOT_SIZED = "Davor fehlt der Satz „Wenn der Speicher ausgelegt wird“."
_PROFILES = [*figures_of(Profile).values(), *figures_of(GasProfile).values()]
_WHOLE_PERCENTS = [percent / 100 for percent in range(1, 101)]
_OF_THE_SIZE = ("Größe", "der Größe", "der vollen Größe", "der Kapazität")

topic = Topic(
    "Netzspeicher: Auslegung",
    NET,
    inputs=(Storage,),
    results=(StorageSizing, BiomassFollowing),
    parts=(rf"bei (?:[\d,]+ ?% (?:{any_of(_OF_THE_SIZE)})|halber Größe|voller Größe)",),
    kinds={"profile": any_of(name for each in _PROFILES for name in (each.label, *each.aliases))},
    rank=61,
    columns=(Profile, GasProfile),
    uses=(grid_data, battery),
    needs=(grid_data,),
    calculation="der Speicher ausgelegt wird",
    free="Batterie Strom Energie gesamt Netz Gebiet Auslegung",
    page="netz",
    part_phrases={
        "{share:%} [voll] Größe/Kapazität": "bei {share} der Größe",
        "halb Größe/Kapazität": "bei halber Größe",
    },
    examples=("Dann wird ein Speicher von 4 MWh benötigt", "Dann wird nichts abgeregelt"),
)


@topic.given(
    [
        "die relativen Größen *sind/betragen {sizes:amounts}",
        "die relativen Größen {sizes:amounts}",
    ],
    "Die Zeilen der Kappung, als Anteil der vollen Größe; ohne Angabe 100, 90, 80, 70, 60 und "
    "50 %. Eine Kennzahl „bei 20 % der Größe“ gibt es für jedes ganze Prozent auch ohne sie.",
    "die relativen Größen sind 100 %, 20 % und 2,5 %",
)
def relative_sizes(world: World, sizes: str) -> None:
    world.provide(SIZES, shares_of(listed(sizes)))


@topic.given(
    "die Biomasse *folgt der Last/Restlast",
    "Ihr Gas geht in einen Gasspeicher und wird nur verstromt, wenn die übrigen Erneuerbaren "
    "nicht reichen.",
    "die Biomasse folgt der Last",
)
def biomass_follows(world: World) -> None:
    world.provide(FOLLOWING, True)


@topic.when(
    "der Speicher/Netzspeicher *wird [erneut] ausgelegt/dimensioniert",
    "Bestimmt die Größe und fährt den Speicher zweimal durch die Reihe. Ohne Angabe ist er "
    "verlustfrei. Energien, Anteil und Reserveleistung gelten für das zweite Jahr.",
    "der Speicher ausgelegt wird",
)
def size(world: World) -> None:
    sizing = _sized(world)
    _offer(world, sizing, sizing)


@topic.when(
    "der Speicher/Netzspeicher *wird auf {share} [der/seiner Größe/Kapazität] "
    "gekappt/begrenzt/verkleinert",
    "Dasselbe für einen Teil der vollen Größe: Kennzahlen und Verlauf gelten dann für ihn.",
    "der Speicher auf 50 % gekappt wird",
)
def cap(world: World, share: str) -> None:
    sizing = _sized(world)
    _offer(world, sizing, sizing.capped(share))


@topic.then(
    "{name:profile} *beträgt/ist nacheinander/stündlich {values:amounts}",
    "Prüft eine Spalte des Verlaufs in jedem Intervall: Restlast, Ladestand im ersten oder zweiten "
    "Jahr und, für das zweite Jahr, die aufgenommene, gelieferte, ungedeckte oder abgeregelte "
    "Energie, die verstromte Biomasse und den Gasvorrat.",
    "beträgt der Ladestand im ersten Jahr nacheinander 4; 0 MWh",
)
def check_profile(world: World, name: str, values: str) -> None:
    if not isinstance(world.outcome.result, _Shown) or world.outcome.slices is None:
        raise InputError(_NOT_SIZED)
    rows, expected = world.outcome.slices(), listed(values)
    column = named_figure(name, [*rows.figures], "Den Verlauf")[0]
    if len(expected) != len(rows.frame):
        count = german.count(len(expected), "Wert", "Werte")
        failure = f"erwartet {count}, aber die Reihe hat {len(rows.frame)}"
        world.check(values, f"{len(rows.frame)} Werte", failure)
        return
    for position, value in enumerate(expected):
        expect(world, column, rows.value(position, column), value)
    _merge_checks(world, values, len(expected))


@topic.then(
    "es *ergibt sich folgende Kappung",
    "Prüft jede relative Größe, in der angegebenen Reihenfolge. Die Spalten sind frei wählbar.",
    """
    ergibt sich folgende Kappung:
      | Relative Größe (%) | Kapazität (MWh) | Entgangene Energie (MWh) |
      | 100                | 4               | 0                        |
      | 25                 | 1               | 3                        |
    """,
    frame=NET.but(when=f"Angenommen die relativen Größen sind 100 % und 25 %\n{NET.when}"),
    lead="Kappung",
    holds=lambda table: table.headings[0].casefold().startswith("relative"),
)
def check_capping(world: World, table: Table) -> None:
    sizes = world.result(_Shown, _NOT_SIZED).sizing.sizes
    expect_rows(world, table, Rows(sizes, figures_of(Operation).values(), "order"))


topic.hears(
    "Angenommen",
    {
        "Biomasse (folgen Last/Restlast|lastfolgend|flexibel|bedarfsgerecht)": (
            "die Biomasse folgt der Last"
        )
    },
)
topic.hears(
    "Wenn",
    {
        "auslegen [Größe]": "der Speicher ausgelegt wird",
        "(Bedarf|Größe|Kapazität) Batterie [nötig] rechnen/suchen": "der Speicher ausgelegt wird",
        "(kappen|begrenzen|verkleinern) auf {share:%} [voll] [Größe|Kapazität]": (
            "der Speicher auf {share} gekappt wird"
        ),
    },
)
topic.hears(
    "Dann",
    {
        "(ohne Batterie auskommen|kein Batterie|nicht Batterie) [brauchen]": (
            "beträgt die Kapazität 0 MWh"
        ),
        "reichen (Batterie|Kapazität|Größe) {size:kWh}": "beträgt die Kapazität höchstens {size}",
        "ganz (Lücke|Defizit) decken": "beträgt die ungedeckte Energie 0 MWh",
        "ganz erneuerbar decken": "beträgt der erneuerbare Anteil 100 %",
        "ganz/gesamt Überschuss laden/speichern": "beträgt die abgeregelte Energie 0 MWh",
        "(Überschussjahr|handeln um Überschussjahr)": 'ist die Art des Jahres "Überschussjahr"',
        "(Defizitjahr|handeln um Defizitjahr)": 'ist die Art des Jahres "Defizitjahr"',
        "ganz Last/Verbrauch/Bedarf decken [Erneuerbare|aus Erneuerbaren]": (
            "beträgt die ungedeckte Energie 0 MWh"
        ),
    },
)


@dataclasses.dataclass(frozen=True)
class _Shown:
    """The result of either "Wenn", so that a newer one replaces an older one."""

    sizing: StorageSizing


class _Capped(Mapping[Figure, Any]):
    """The figures of a smaller store, which is run only if a sentence asks for them."""

    def __init__(self, sizing: StorageSizing, share: float) -> None:
        self._sizing, self._share = sizing, share

    @cached_property
    def _view(self) -> View:
        return view_of(self._sizing.capped(self._share))

    def __getitem__(self, figure: Figure) -> Any:
        return self._view[figure]

    def __iter__(self) -> Iterator[Figure]:
        return iter(self._view)

    def __len__(self) -> int:
        return len(self._view)


def _sized(world: World) -> StorageSizing:
    settle_losses(world)
    if (losses := world.given(figures_of(Battery)["losses"])) and losses.make() == "none":
        losses.used = True
    return size_storage(
        stated_grid(world),
        world.build(Storage),
        expansion=world.build(Expansion),
        biomass_following=bool(world.find(FOLLOWING)),
        sizes=world.find(SIZES) or DEFAULT_SIZES,
    )


def _offer(world: World, sizing: StorageSizing, operation: Operation) -> None:
    """Offer one size's figures first, and behind them those of the grid and its biomass."""
    biomass = [*filter(None, [sizing.biomass])]

    def slices() -> Rows:
        frame = operation.slices.join([each.slices for each in biomass])
        return Rows(frame, [each for each in _PROFILES if each.column in frame])

    world.calculated(
        _Shown(sizing),
        extras=(operation, sizing, *biomass),
        slices=slices,
        parts=lambda: _parts(sizing),
        flows=lambda: flows_of(operation),
        warnings=sizing.grid.warnings,
        notes=sizing.grid.notes,
    )


def _parts(sizing: StorageSizing) -> dict[str, View]:
    parts: dict[str, View] = {
        "bei halber Größe": _Capped(sizing, 0.5),
        "bei voller Größe": _Capped(sizing, 1),
    }
    for share in (*_WHOLE_PERCENTS, *sizing.relative_sizes):
        percent, view = german.number(100 * share), _Capped(sizing, share)
        for sign in (" %", "%"):
            parts |= {f"bei {percent}{sign} {words}": view for words in _OF_THE_SIZE}
    return parts


def _merge_checks(world: World, written: str, count: int) -> None:
    """Make one check of the last `count`, so that the report marks the list as a whole."""
    checks = world.checks[-count:]
    del world.checks[-count:]
    wrong = [f"{n}. Wert: {each.failure}" for n, each in enumerate(checks, 1) if each.failure]
    world.check(written, "; ".join(each.computed for each in checks), "; ".join(wrong) or None)
