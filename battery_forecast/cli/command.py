"""What every command shares: German help and usage errors, logging, and progress bars."""

from __future__ import annotations

import glob
import logging
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import Any

import click

from ..errors import InputError, located, suggestion
from ..report.terminal import console

PATH = click.Path(path_type=Path, readable=False)
"""The type of a file argument. Whoever opens the file reports its faults, in German."""

_LEVELS = ("debug", "info", "warning", "error")
_LOG_LINE = re.compile(rb"\d{4}-\d\d-\d\d [\d:,]+ [A-Z]+ battery_forecast")


class Option(click.Option):
    """An option that the help lists under a heading."""

    def __init__(self, *args: Any, section: str = "Optionen", **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.section = section


def _remember(ctx: click.Context, option: click.Parameter, value: object) -> None:
    if value:
        ctx.meta[option.name or ""] = value


def _common(name: str, text: str, **details: Any) -> Option:
    return Option(
        [name], help=text, section="Fehlersuche", expose_value=False, callback=_remember, **details
    )


COMMON_OPTIONS = (
    _common("--log-level", f"Zeigt das Protokoll ab: {', '.join(_LEVELS)}.", metavar="STUFE"),
    _common("--log-file", "Hängt das Protokoll an diese Datei an.", metavar="DATEI", type=PATH),
    _common("--debug", "Zeigt bei einem Fehler den Python-Traceback.", is_flag=True),
)


class GermanHelp(click.Command):
    """Replaces the English words of click's help."""

    def format_usage(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Write the first line."""
        pieces = " ".join(self.collect_usage_pieces(ctx)).replace("[OPTIONS]", "[OPTIONEN]")
        formatter.write_usage(ctx.command_path, pieces, prefix="Aufruf: ")

    def format_arguments(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Write nothing: the description explains the arguments."""

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Write the options under their headings."""
        sections: dict[str, list[tuple[str, str]]] = {}
        for option in self.get_params(ctx):
            if isinstance(option, click.Option) and (record := option.get_help_record(ctx)):
                text = "Zeigt diese Hilfe." if "--help" in option.opts else option.help or ""
                section = getattr(option, "section", "Optionen")
                sections.setdefault(section, []).append((record[0], text))
        for section, records in sections.items():
            with formatter.section(section):
                formatter.write_dl(records)


class Command(GermanHelp):
    """A command with German help and the options for logging and debugging."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.params += COMMON_OPTIONS

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Parse, refuse surplus arguments in German, and expand patterns among several files."""
        ctx.allow_extra_args = True
        if surplus := super().parse_args(ctx, args):
            raise InputError(f"Die Angabe „{surplus[0]}“ ist zu viel.")
        for each in self.params:
            if each.type is PATH and isinstance(paths := ctx.params.get(each.name or ""), tuple):
                ctx.params[each.name or ""] = tuple(file for path in paths for file in _meant(path))
        return surplus

    def invoke(self, ctx: click.Context) -> Any:
        """Run the command while its log is shown."""
        with _logging(ctx.meta.get("log_level"), ctx.meta.get("log_file")):
            return super().invoke(ctx)


def _meant(path: Path) -> list[Path]:
    """Expand ``*`` and ``?``, which Windows' shells leave to the program. Brackets are letters."""
    if os.path.lexists(path):
        return [path]
    matches = glob.glob(str(path).replace("[", "[[]"), recursive=True)  # noqa: PTH207
    return [*map(Path, sorted(matches))] or [path]


def usage_message(error: click.UsageError) -> str:
    """Say in German what is wrong with the call."""
    if isinstance(error, click.exceptions.NoArgsIsHelpError):
        return error.format_message()
    if isinstance(error, click.NoSuchOption):
        hint = suggestion(error.option_name, error.possibilities or ())
        cause = f"Die Option {error.option_name} gibt es nicht.{hint}"
    elif isinstance(error, click.BadOptionUsage):
        fault = "nimmt keinen Wert an" if "does not take" in error.message else "braucht einen Wert"
        cause = f"Die Option {error.option_name} {fault}."
    elif isinstance(error, click.MissingParameter) and error.param:
        cause = f"Es fehlt die Angabe {error.param.human_readable_name}."
    else:
        cause = "Der Aufruf ist unvollständig oder fehlerhaft."
    path = error.ctx.command_path if error.ctx else "battery-forecast"
    return f"Fehler: {cause}\nHilfe gibt „{path} --help“."


@contextmanager
def progress_bars() -> Iterator[Callable[[str, int, int], None]]:
    """Show bars on stderr, if that is a terminal. Yields a function of (task, done, total)."""
    errors = console(stderr=True)
    if not errors.is_terminal:
        yield lambda *_: None
        return
    from rich.progress import Progress

    with Progress(console=errors, transient=True) as bars:
        task = cache(bars.add_task)
        yield lambda name, done, total: bars.update(task(name), completed=done, total=total)


@contextmanager
def progress(description: str) -> Iterator[Callable[[int, int], None]]:
    """Show one bar. Yields a function of (done, total)."""
    with progress_bars() as advance:
        yield partial(advance, description)


@contextmanager
def _logging(level: str | None, file: Path | None) -> Iterator[None]:
    if level is None and file is None:
        yield
        return
    level = (level or "info").lower()
    if level not in _LEVELS:
        raise InputError(f"--log-level: „{level}“ gibt es nicht. Möglich ist {', '.join(_LEVELS)}.")
    handler = logging.StreamHandler() if file is None else _log_file(file)
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
    logger = logging.getLogger("battery_forecast")
    logger.setLevel(level.upper())
    logger.addHandler(handler)
    logger.propagate = False  # other handlers may not survive a file name that is not UTF-8
    try:
        yield
    finally:
        logger.removeHandler(handler)
        logger.propagate = True
        logger.setLevel(logging.NOTSET)
        handler.close()


def _log_file(file: Path) -> logging.Handler:
    """Append only to a file that is empty or a log already, so that no input is ever touched."""
    with located(file):
        if file.is_file():
            with file.open("rb") as existing:
                if (start := existing.read(100)) and not _LOG_LINE.match(start):
                    raise InputError("Diese Datei ist kein Protokoll und wird nicht verändert.")
        return logging.FileHandler(file, encoding="utf-8", errors="replace")
