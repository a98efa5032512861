"""The program: finds a command, runs it, and turns whatever goes wrong into a message."""

from __future__ import annotations

import gc
import importlib
import io
import logging
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

import click

from ..errors import InputError, suggestion
from .command import COMMON_OPTIONS, GermanHelp, usage_message

BAD_INPUT = 2
_INTERRUPTED = 130

# Imported on demand, so that a command pays only for what it uses.
_COMMANDS = {
    "check": "battery_forecast_steps.commands.check",
    "steps": "battery_forecast_steps.commands.steps",
    "init": "battery_forecast_steps.commands.init",
    "inspect": "battery_forecast.cli.inspect",
    "forecast": "battery_forecast.cli.forecast",
    "tariffs": "battery_forecast.cli.tariffs",
    "advise": "battery_forecast.cli.advise",
    "trade": "battery_forecast.cli.trade",
    "grid": "battery_forecast.cli.grid",
    "heat": "battery_forecast.cli.heat",
}


class _Program(GermanHelp, click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*_COMMANDS]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in _COMMANDS:
            raise InputError(
                f"Den Befehl „{cmd_name}“ gibt es nicht.{suggestion(cmd_name, _COMMANDS)} "
                "Alle Befehle zeigt „battery-forecast --help“."
            )
        command: click.Command = importlib.import_module(_COMMANDS[cmd_name]).command
        return command

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Befehle"):
            helps = {name: self.get_command(ctx, name).help or "" for name in _COMMANDS}
            formatter.write_dl([(name, text.splitlines()[0]) for name, text in helps.items()])
        super().format_options(ctx, formatter)


@click.group(
    "battery-forecast",
    cls=_Program,
    params=[*COMMON_OPTIONS],
    subcommand_metavar="BEFEHL ...",
    help="Rechnet Batteriespeicher durch und prüft deutsche Szenarien dazu.",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(
    package_name="battery-forecast", message="%(prog)s %(version)s", help="Zeigt die Version."
)
def program() -> None:
    """Hold the commands."""


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit status: 0 done, 1 failed scenario, 2 bad input."""
    arguments = sys.argv[1:] if arguments is None else [*arguments]
    _write_any_character()
    logging.getLogger("matplotlib").setLevel(logging.ERROR)  # it advises, in English, on its cache
    try:
        return int(program.main(arguments, "battery-forecast", standalone_mode=False) or 0)
    except click.UsageError as error:
        message = usage_message(error)
    except click.Abort:
        return _INTERRUPTED
    except Exception as error:
        if "--debug" in arguments:
            raise
        message = f"Fehler: {_explain(error)}"
    click.echo(message, err=True)
    return BAD_INPUT


def run() -> NoReturn:
    """Be the whole process. Freezing keeps the collector from searching what lives to the end."""
    gc.freeze()
    status = main()
    gc.freeze()
    sys.exit(status)


def _explain(error: Exception) -> str:
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, MemoryError):
        return "Der Arbeitsspeicher reicht für diese Eingabe nicht aus."
    if isinstance(error, OSError):
        return f"Das Betriebssystem meldet: {os.strerror(error.errno) if error.errno else error}."
    return (
        f"Das hätte nicht passieren dürfen ({type(error).__name__}: {error}). "
        "Mit --debug sehen Sie die Einzelheiten für eine Fehlermeldung."
    )


def _write_any_character() -> None:
    """Use UTF-8 in pipes, whatever the locale, and never fail on a character."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
