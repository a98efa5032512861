"""A study as a command: its fields become flags, and its document goes to the terminal."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import click

from ..errors import InputError
from ..figures import YES_NO
from ..report import terminal
from ..report.files import check_targets
from ..studies import Field, FileField, Request, Study
from ..studies.fields import flag_of
from ..studies.run import FORMATS
from .command import PATH, Command, Option, progress_bars

_OUTPUT = "Ausgabe"


def command_of(study: Study) -> Command:
    """Return the command that runs a study."""
    positional, *named = study.files
    usage = positional.placeholder if positional.required else f"[{positional.placeholder}]"
    params = [
        click.Argument(
            [positional.key], nargs=-1, type=PATH, metavar=usage + "..." * positional.many
        ),
        *map(_option, study.fields.values()),
        *map(_file_option, named),
        *_output_options(study),
        *(_refusal(flag, cause) for flag, cause in study.refuses.items()),
    ]
    return Command(study.name, help=_help(study), params=params, callback=partial(_run, study))


def _help(study: Study) -> str:
    files = study.files[0]
    example = "Ohne Datei rechnet der Befehl mit einem synthetischen Beispiel."
    reads = [f"{files.placeholder}: {files.meaning}", *[example] * (not files.required)]
    return "\n\n".join(filter(None, [study.summary, " ".join(reads), study.remarks]))


def _option(field: Field) -> Option:
    """Return a field's flag, which gives `None` or nothing unless it is used."""
    declared, flag = field.figure, flag_of(field.key)
    text = f"{declared.heading}. {declared.meaning}"
    if declared.choices == YES_NO:
        switch = f"{flag}/--no-{flag[2:]}"
        text += " Vorgabe: ja." * (field.default is True)
        return Option([switch, field.key], default=None, help=text, section=field.section)
    if field.default is not None:
        text += f" Vorgabe: {field.default}."
    if declared.choices is not None:
        metavar = "|".join(map(str, declared.choices))
    else:
        metavar = "TEXT" if declared.unit is None else "WERT" if declared.unit else "ZAHL"
    text += " Mehrfach möglich." * declared.many
    return Option(
        [flag, field.key], metavar=metavar, multiple=declared.many, help=text, section=field.section
    )


def _refusal(flag: str, cause: str) -> Option:
    """Return an unlisted flag that is refused by its cause, whether a value follows or not."""

    def refuse(_: click.Context, __: click.Parameter, value: str | None) -> None:
        if value is not None:
            raise InputError(cause, file=flag)

    return Option(
        [flag], is_flag=False, flag_value="ja", hidden=True, expose_value=False, callback=refuse
    )


def _file_option(files: FileField) -> Option:
    return Option(
        [flag_of(files.key), files.key],
        multiple=True,
        type=PATH,
        metavar=files.placeholder,
        section="Einlesen",
        help=files.meaning,
    )


def _output_options(study: Study) -> Iterator[Option]:
    yield Option(["--json"], is_flag=True, section=_OUTPUT, help="Gibt nur ein JSON-Objekt aus.")
    if study.formats:
        text = "Zeigt alle Zahlen und Tabellen statt der Kurzfassung."
        yield Option(["--details"], is_flag=True, section=_OUTPUT, help=text)
    paths = {_target_key(kind): (kind, FORMATS[kind].meaning) for kind in study.formats}
    if "config" in study.formats:
        paths["config"] = "config", "Liest gespeicherte Einstellungen; Optionen gehen vor."
    for key, (kind, text) in paths.items():
        metavar = f"DATEI{FORMATS[kind].suffix}"
        yield Option([flag_of(key)], type=PATH, metavar=metavar, section=_OUTPUT, help=text)


def _target_key(kind: str) -> str:
    return "save_config" if kind == "config" else kind


def _run(study: Study, /, **flags: Any) -> None:
    values = {key: None if flags[key] == () else flags[key] for key in study.fields}
    request = Request.of(values, **{each.key: flags[each.key] for each in study.files})
    if flags.get("config") is not None:
        request = request.over(study.read_config(flags["config"]))
    targets: dict[str, Path] = {
        kind: path for kind in study.formats if (path := flags[_target_key(kind)]) is not None
    }
    check_targets(targets.values(), request.inputs)
    with progress_bars() as progress:
        run = study.run(request, progress=progress)
        run.write(targets, progress)
    if flags["json"]:
        click.echo(run.json(), nl=False)
    else:
        files = (path for path in run.outputs if path.parent not in run.folders)
        written = [*targets.values(), *files, *run.folders]
        terminal.show(run.document, details=flags.get("details", False), written=written)
