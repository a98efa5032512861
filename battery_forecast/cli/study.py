"""Makes a command of a study: flags from its figures, and the outputs that every study has."""

from __future__ import annotations

import dataclasses
import logging
from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import Any

import click

from ..figures import YES_NO, Figure, Inputs, figures_of
from ..report import json, terminal
from ..report.document import Document
from ..report.files import check_targets, write_all
from .command import PATH, Command, Option
from .job import Job
from .settings import (
    FILE_KEYS,
    Setting,
    doubts,
    dump_config,
    flag_of,
    from_flags,
    load_config,
    overridden,
    read_values,
)

_log = logging.getLogger(__name__)

_OUTPUTS = {
    "report": ("DATEI.html", "Schreibt den Bericht als eine Seite mit Diagrammen."),
    "excel": ("DATEI.xlsx", "Schreibt Kennzahlen und Tabellen als Arbeitsmappe."),
    "csv": ("DATEI", "Schreibt eine Zeile je Intervall."),
    "save_config": ("DATEI.toml", "Speichert die Einstellungen, die diesen Lauf wiederholen."),
}


def study(
    name: str,
    description: str,
    *,
    inputs: Mapping[str, type[Inputs] | tuple[type[Inputs], ...]],
    defaults: Mapping[str, Any] | None = None,
    omit: Collection[str] = (),
    files: str = "[DATEI]...",
    meter_files: bool = False,
) -> Callable[[Callable[[Job], Document]], click.Command]:
    """Turn a function from a `Job` to a `Document` into a command.

    Args:
        name: The command.
        description: Its German help; the first line stands in the list of commands.
        inputs: The headings of the help, each with the records whose figures become flags.
        defaults: The command's own defaults by key, as text.
        omit: Keys that get no flag.
        files: How the help names the positional files.
        meter_files: Whether there are ``--import`` and ``--export``.
    """
    defaults = defaults or {}
    figures: dict[str, Figure] = {}
    params: list[click.Parameter] = [click.Argument(["files"], nargs=-1, type=PATH, metavar=files)]
    for section, records in inputs.items():
        for record in records if isinstance(records, tuple) else (records,):
            new = {k: v for k, v in figures_of(record).items() if k not in {*omit, *figures}}
            figures |= new
            params += options_of(record, section, new, defaults)
    params += direction_options() if meter_files else []
    params += _output_options()

    def decorate(run: Callable[[Job], Document]) -> click.Command:
        def callback(**flags: Any) -> None:
            _run(name, run, figures, defaults, flags)

        return Command(name, help=description, params=params, callback=callback)

    return decorate


def options_of(
    record: type[Inputs], section: str, keys: Collection[str], defaults: Mapping[str, Any]
) -> list[Option]:
    """Return a flag for each of these figures of a record. An unused flag gives `None`."""
    own = {item.name: item.default for item in dataclasses.fields(record)}
    return [_option(figures_of(record)[key], section, defaults.get(key, own[key])) for key in keys]


def direction_options() -> list[Option]:
    """Return ``--import`` and ``--export``."""
    return [
        Option(
            [f"--{key}", key],
            multiple=True,
            type=PATH,
            metavar="DATEI",
            section="Einlesen",
            help=f"Liest diese Datei als {direction}.",
        )
        for key, direction in (("import", "Netzbezug"), ("export", "Einspeisung"))
    ]


def _option(declared: Figure, section: str, default: object) -> Option:
    flag, text = flag_of(declared.key), f"{declared.heading}. {declared.meaning}"
    if declared.choices == YES_NO:
        switch = f"{flag}/--no-{flag[2:]}"
        return Option([switch, declared.key], default=None, help=text, section=section)
    if isinstance(default, str | int | float):
        text += f" Vorgabe: {default}."
    if declared.choices is not None:
        metavar = "|".join(map(str, declared.choices))
    else:
        metavar = "TEXT" if declared.unit is None else "WERT" if declared.unit else "ZAHL"
    return Option([flag, declared.key], metavar=metavar, help=text, section=section)


def _output_options() -> list[Option]:
    config = {"config": ("DATEI.toml", "Liest gespeicherte Einstellungen; Optionen gehen vor.")}
    return [
        Option(["--json"], is_flag=True, section="Ausgabe", help="Gibt nur ein JSON-Objekt aus."),
        *(
            Option([flag_of(key)], type=PATH, metavar=metavar, section="Ausgabe", help=text)
            for key, (metavar, text) in (_OUTPUTS | config).items()
        ),
    ]


def _run(
    name: str,
    run: Callable[[Job], Document],
    figures: Mapping[str, Figure],
    defaults: Mapping[str, Any],
    flags: Mapping[str, Any],
) -> None:
    settings, paths = _gather(name, figures, flags)
    inputs = [*filter(None, [flags["config"]]), *(path for each in paths.values() for path in each)]
    written = {key: setting.written for key, setting in settings.items()}
    job = Job(paths, read_values(settings, figures), defaults, written, inputs)
    targets: dict[str, Path] = {key: flags[key] for key in _OUTPUTS if flags[key] is not None}
    check_targets(targets.values(), job.inputs)

    _log.info("%s with %s on %s", name, written, [str(path) for path in inputs])
    document = run(job)
    warnings = [*doubts(settings, figures), *document.warnings]
    document = dataclasses.replace(document, warnings=[*dict.fromkeys(warnings)])

    check_targets([*targets.values(), *job.outputs], job.inputs)
    saved = {key: job.written[key] for key in figures if key in job.written}
    contents = {
        path: dump_config(path, name, saved, paths)
        if key == "save_config"
        else _render(key, document)
        for key, path in targets.items()
    }
    write_all(contents | job.outputs, job.inputs)
    _log.info("wrote %s", [str(path) for path in contents | job.outputs])
    if flags["json"]:
        data = {"synthetic": job.uses_example, **document.data, "notes": document.notes}
        click.echo(json.dumps(data, document.warnings), nl=False)
    else:
        terminal.show(document)


def _gather(
    name: str, figures: Mapping[str, Figure], flags: Mapping[str, Any]
) -> tuple[dict[str, Setting], dict[str, list[Path]]]:
    """Merge the config and the flags. Files on the command line replace all of the config's."""
    paths = {key: [*flags[key]] for key in FILE_KEYS if key in flags}
    settings: dict[str, Setting] = {}
    if flags["config"] is not None:
        settings, stored = load_config(flags["config"], name, [*figures, *paths])
        if not any(paths.values()):
            paths |= stored
    return overridden(settings, from_flags(flags, figures)), paths


def _render(kind: str, document: Document) -> bytes:
    from ..report import csv, excel, html  # their libraries are slow to import

    if kind == "csv":
        return csv.render(document.slices())
    return excel.render(document) if kind == "excel" else html.render(document)
