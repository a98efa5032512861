"""How a study's run, or some data files, are said in steps. It declares no sentence of its own."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from battery_forecast import german, units
from battery_forecast.errors import InputError
from battery_forecast.figures import Figure, figures_of
from battery_forecast.readers.files import read_files
from battery_forecast.readers.grid.file import holds_power_plants
from battery_forecast.readers.options import INFER, ReadOptions
from battery_forecast.studies import Request, Run, load

from ..language import manual
from ..language.outcome import Outcome

METER, TOTALS, PRICES = "die Messwerte aus", "die Tagessummen aus", "die Börsenpreise aus"
GRID, PLANT, WEATHER = "die Netzdaten aus", "die Anlage aus", "das Wetter aus"

_BY_SUFFIX = {".toml": PLANT, ".dat": WEATHER}
_EXAMPLE_HOME, _EXAMPLE_PRICES = "das synthetische Beispieljahr", "die synthetischen Börsenpreise"


@dataclass(frozen=True)
class _Telling:
    """The steps of a study.

    Attributes:
        when: Its calculation; ``{year}`` is where a year can be named.
        example: What it runs on without files.
        instead: The calculation that an input asks for, by that input's key.
        files: What its files are, unless their content has to tell.
    """

    when: str
    example: tuple[str, ...]
    instead: tuple[tuple[str, str], ...] = ()
    files: str | None = None


_TELLINGS = {
    "forecast": _Telling("die Prognose{year} berechnet wird", (_EXAMPLE_HOME,)),
    "tariffs": _Telling("die Tarife{year} verglichen werden", (_EXAMPLE_HOME, _EXAMPLE_PRICES)),
    "advise": _Telling("die beste Größe{year} gesucht wird", (_EXAMPLE_HOME,)),
    "trade": _Telling(
        "der Handel berechnet wird",
        (_EXAMPLE_PRICES,),
        (("search", "das beste Fenster gesucht wird"),),
    ),
    "grid": _Telling("der Speicher ausgelegt wird", ("das synthetische Netzjahr",), files=GRID),
    "heat": _Telling(
        "die Wärmeversorgung berechnet wird",
        (),
        (("optimize", "die Wärmeversorgung optimiert wird"),),
        PLANT,
    ),
}
STUDIES = tuple(_TELLINGS)
"""The studies whose runs can be said."""


@dataclass(frozen=True)
class Script:
    """A run in steps without their keywords.

    Attributes:
        data: What it ran on.
        inputs: For each input in effect, by key, its step; `None` if there is none.
        actions: What is done, ending with the calculation.
    """

    data: Sequence[str]
    inputs: Mapping[str, str | None]
    actions: Sequence[str]


def script_of(run: Run, folder: Path) -> Script:
    """Say a run for a feature file in a folder."""
    telling, fields = _TELLINGS[run.study], load(run.study).fields
    settings = {**run.settings}
    year = settings.pop("year", None) if "{year}" in telling.when else None
    when = telling.when.format(year=f" für das Jahr {year}" if year else "")
    for key, other in telling.instead:
        when = other if fields[key].figure.read(settings.pop(key, False)) else when
    settings.pop("estimate", None)  # the step for totals says it
    if "sizes" in fields and "capacity" in settings:  # an offer is a size to choose from
        sizes = [settings["sizes"]] if "sizes" in settings and "sizes" not in run.assumed else []
        settings["sizes"] = [*sizes, settings.pop("capacity")]
    inputs = {key: _statement(fields[key].figure, value) for key, value in settings.items()}
    # The command compares the plan unasked, where a scenario must ask for it.
    plan = ["die Batterie lädt nach Plan"] * (run.document.data.get("planned_gain_eur") is not None)
    directed = [*_directions(run, folder)]
    if not directed:
        return Script([*_data(run, telling, folder), *plan], inputs, [when])
    names = [name_from(folder, file) for file in run.request.paths]
    return Script(
        [*directed, *plan], inputs, [reading("die Dateien", names) + " eingelesen werden", when]
    )


def expected(run: Run, outcome: Outcome) -> dict[Figure, str]:
    """Return, with their values, those of a scenario's results that are a run's key figures.

    A report words its key figures for its reader, so they are recognised by their values.
    """
    found, overview = {}, run.document.overview
    for shown, value in (overview.own or overview.figures) if overview else ():
        equal = [each for each, own in outcome.view.items() if _are_equal(own, value)]
        named = [
            each for each in equal if each.key.endswith(shown.key) or each.label == shown.label
        ]
        if figure := next(iter(named or (equal if value else ())), None):
            found[figure] = figure.show(outcome.view[figure])
    return found


def reading(lead: str, names: Sequence[str]) -> str:
    """Write the step that reads some files: ``die Messwerte aus "a.csv" und "b.csv"``."""
    return f"{lead} " + german.listing(f'"{name}"' for name in names)


def name_from(folder: Path, file: Path) -> str:
    """Name a file as a feature file in a folder does."""
    return Path(os.path.relpath(file, folder)).as_posix()


def sorted_out(paths: Sequence[Path], options: ReadOptions = INFER) -> dict[str, list[Path]]:
    """Group files by the words that lead their step, going by what the reader makes of them."""
    groups: dict[str, list[Path]] = {}
    tables = [path for path in paths if path.suffix.lower() not in _BY_SUFFIX]
    together = _leads(tables, options) if tables else {}
    for path in paths:
        lead = _BY_SUFFIX.get(path.suffix.lower()) or together.get(path)
        lead = lead or (GRID if holds_power_plants(path) else _leads([path], options).get(path))
        groups.setdefault(lead or METER, []).append(path)  # running it will say what is wrong
    return groups


def go_together(paths: Sequence[Path]) -> bool:
    """Tell whether one step can read all of these files."""
    return bool(_leads(paths, INFER)) or all(map(holds_power_plants, paths))


def _leads(paths: Sequence[Path], options: ReadOptions) -> dict[Path, str]:
    for meter, totals in ((METER, False), (TOTALS, True)):
        with suppress(InputError):
            readings = read_files(paths, options, totals=totals).readings
            return {each.path: meter if each.kind == "meter" else PRICES for each in readings}
    return {}


def _data(run: Run, telling: _Telling, folder: Path) -> Iterator[str]:
    paths = run.request.paths
    if not paths:
        is_estimate = run.document.data.get("estimated")
        steps = dict.fromkeys([*telling.example, *[_EXAMPLE_PRICES] * ("markup" in run.settings)])
        yield from (each for each in steps if not (is_estimate and each == _EXAMPLE_HOME))
        yield from [_example_plant(run.study)] if telling.files == PLANT else ()
        return
    stated = {key: run.settings[key] for key in figures_of(ReadOptions).keys() & run.settings}
    groups = {telling.files: paths} if telling.files else sorted_out(paths, ReadOptions(**stated))
    for lead, files in groups.items():
        yield reading(lead, [name_from(folder, file) for file in files])


def _directions(run: Run, folder: Path) -> Iterator[str]:
    for role in load(run.study).files[1:]:
        for file in run.request.files.get(role.key, ()):
            yield f'die Datei "{name_from(folder, file)}" gilt als {role.title}'


def _example_plant(study: str) -> str:
    (plant,) = load(study).run(Request.of({"save_plant": "anlage.toml"})).outputs.values()
    return f'es gibt folgende Anlagendatei:\n"""\n{plant.decode().strip()}\n"""'


def _are_equal(one: Any, other: Any) -> bool:
    if units.is_quantity(one) and units.is_quantity(other):
        fits = one.dimensionality == other.dimensionality
        return bool(fits) and math.isclose(one.magnitude, other.to(one.units).magnitude)
    numbers = all(isinstance(each, int | float) for each in (one, other))
    return numbers and math.isclose(one, other)


def _statement(figure: Figure, written: Any) -> str | None:
    if figure.key == "biomass_following":
        return "die Biomasse folgt der Last" if figure.read(written) else None
    if figure.choices is not None:
        return manual.stating(figure, figure.choices[figure.read(written)])
    if isinstance(written, list | tuple):
        return manual.stating(figure, "; ".join(written))
    return manual.stating(figure, written if isinstance(written, str) else german.number(written))
