"""Sentences for reading files, which a scenario can also spell out itself."""

from __future__ import annotations

import csv
import io
import os
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from battery_forecast.errors import InputError, located
from battery_forecast.figures import figures_of
from battery_forecast.readers.files import Sources, read_files
from battery_forecast.readers.measurements import measurements_of
from battery_forecast.readers.options import ReadOptions
from battery_forecast.readers.summary import Summary

from ..language import Frame, Ingredient, Table, Topic, World
from ..language.outcome import Rows
from .home.data import METER, file_names
from .home.data import topic as meter
from .prices import PRICES

CONTENTS = Ingredient[Mapping[str, str]](
    "Es fehlt die Datei. Beginnen Sie mit „Angenommen eine Datei mit folgendem Inhalt:“, oder "
    'nennen Sie eine: „Wenn die Datei "bezug.csv" eingelesen wird“.'
)
DIRECTIONS = Ingredient[Mapping[str, str]]("")

_UNNAMED = "datei.csv"
_FILE = Frame(
    given="""
        Angenommen eine Datei "zähler.csv" mit folgenden Zeilen:
          | Beginn           | Netzbezug (kWh) |
          | 01.06.2024 12:00 | 0,5             |
          | 01.06.2024 12:15 | 1,5             |
        """,
    when="Wenn die Dateien eingelesen werden",
    then="Dann beträgt die Intervalllänge 15 min",
)

topic = Topic(
    "Einlesen",
    _FILE,
    inputs=(ReadOptions,),
    results=(Summary,),
    kinds={"direction": "Netzbezug|Bezug|Einspeisung|Erzeugung"},
    rank=15,
    joins=(meter,),
    free="Datei",
    page="dateien",
)


@topic.given(
    [
        "eine Datei [{name:quoted}] mit folgendem Inhalt",
        "die Datei [{name:quoted}] *hat folgenden Inhalt",
    ],
    "Eine Datei, Zeichen für Zeichen, etwa ein Ausschnitt aus dem Download des Netzbetreibers.",
    '''
    eine Datei "export.csv" mit folgendem Inhalt:
      """
      Beginn;Einspeisung (Wh)
      01.06.2024 12:00;750
      01.06.2024 12:15;0
      """
    ''',
)
def file_text(world: World, content: str, name: str = _UNNAMED) -> None:
    if name.strip(". ") == "" or any(sign in name for sign in "/\\:\0"):
        raise InputError(f"„{name}“ ist kein Dateiname; ein Ordner gehört nicht dazu.")
    world.provide(CONTENTS, {**(world.find(CONTENTS) or {}), name: content})


@topic.given(
    [
        "eine Datei [{name:quoted}] mit folgenden Zeilen",
        "die Datei [{name:quoted}] *hat folgende Zeilen",
    ],
    "Eine Datei mit Semikolon zwischen den Zellen, als Tabelle geschrieben.",
    """
    eine Datei "export.csv" mit folgenden Zeilen:
      | Beginn           | Einspeisung (Wh) |
      | 01.06.2024 12:00 | 750              |
      | 01.06.2024 12:15 | 0                |
    """,
)
def file_table(world: World, table: Table, name: str = _UNNAMED) -> None:
    text = io.StringIO()
    csv.writer(text, delimiter=";", lineterminator="\n").writerows(table.cells)
    file_text(world, text.getvalue(), name)


@topic.given(
    "die Datei {name:quoted} *gilt als {direction:direction}",
    "Legt für „eingelesen“ fest, was eine Datei misst, wie --import, --export und --generation.",
    'die Datei "zähler.csv" gilt als Einspeisung',
)
def file_direction(world: World, name: str, direction: str) -> None:
    side = {"einspeisung": "export", "erzeugung": "generation"}.get(direction.casefold(), "import")
    world.provide(DIRECTIONS, {**(world.find(DIRECTIONS) or {}), name: side})


@topic.when(
    "die Datei/Dateien [{names:files}] *wird/werden [erneut] eingelesen",
    "Liest die genannten Dateien, ohne Namen alle im Szenario geschriebenen. Ihre Zählerwerte und "
    "Preise gelten danach für jede weitere Berechnung, etwa die Prognose.",
    "die Dateien eingelesen werden",
)
def read(world: World, names: str | None = None) -> None:
    sources = _read(world, file_names(names) if names else [*world.use(CONTENTS)])
    if sources.meter is not None:
        world.provide(METER, measurements_of(sources, totals=False) or sources.meter)
        world.use(METER)
    if sources.prices is not None:
        world.provide(PRICES, sources.prices)
        world.use(PRICES)
    series = next(each for each in (sources.meter, sources.prices) if each is not None)
    figures = [each for key, each in figures_of(series).items() if getattr(series, key) is not None]
    world.calculated(
        Summary.of(sources),
        slices=lambda: Rows(series.frame, figures),
        warnings=sources.warnings,
        notes=[each.note for each in sources.readings],
    )


topic.hears(
    "Wenn",
    {
        "(Datei lesen/importieren/laden|lesen) [{names:files}]": (
            "die Dateien [{names}] eingelesen werden"
        )
    },
)


def _read(world: World, names: list[str]) -> Sources:
    contents, sides = world.find(CONTENTS) or {}, world.find(DIRECTIONS) or {}
    if unread := [name for name in sides if name not in [*names, *contents]]:
        raise InputError(f"Die Datei „{unread[0]}“ hat eine Richtung, wird aber nicht eingelesen.")
    with files_on_disk(world, names) as files:
        paths: dict[str | None, list[Path]] = defaultdict(list)
        for name, path in zip(names, files, strict=True):
            paths[sides.get(name)].append(path)
        options = world.build(ReadOptions)
        return read_files(
            paths[None],
            options,
            import_files=paths["import"],
            export_files=paths["export"],
            generation_files=paths["generation"],
        )


@contextmanager
def files_on_disk(world: World, names: list[str]) -> Iterator[list[Path]]:
    """Yield a path for each name. Files that the scenario spells out exist inside the block."""
    contents = world.find(CONTENTS) or {}
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, name) if name in contents else world.path(name) for name in names]
        for name in contents.keys() & names:
            with located(name):
                Path(folder, name).write_text(contents[name], encoding="utf-8")
        try:
            yield paths
        except InputError as error:
            raise InputError(str(error).replace(folder + os.sep, "")) from error
