"""The program: finds a command, runs it, and turns whatever goes wrong into a message."""

from __future__ import annotations

import importlib
import logging
import os
from collections.abc import Sequence

import click

from .. import studies
from ..errors import InputError, suggestion
from .command import COMMON_OPTIONS, GermanHelp, usage_message
from .streams import write_any_character
from .study import command_of

BAD_INPUT = 2

COMMANDS_GROUP = "battery_forecast.commands"
"""The entry points by which packages above the library add commands.

Each is a mapping from a command's name to the module that holds it as ``command``.
"""


def _contributed() -> dict[str, str]:
    from importlib.metadata import entry_points  # slow, and no study needs it

    offers = (entry.load() for entry in entry_points(group=COMMANDS_GROUP))
    return {name: module for offer in offers for name, module in offer.items()}


class _Program(GermanHelp, click.Group):
    """Imports each command on demand, so that it pays only for what it uses."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*_contributed(), *studies.NAMES]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name in studies.NAMES:
            return command_of(studies.load(cmd_name))
        module = _contributed().get(cmd_name)
        if module is None:
            hint = suggestion(cmd_name, self.list_commands(ctx))
            raise InputError(
                f"Den Befehl „{cmd_name}“ gibt es nicht.{hint} "
                "Alle Befehle zeigt „battery-forecast --help“."
            )
        command: click.Command = importlib.import_module(module).command
        return command

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Befehle"):
            names = self.list_commands(ctx)
            helps = {name: self.get_command(ctx, name).help or "" for name in names}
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


def execute(arguments: Sequence[str]) -> int:
    """Run the command that the arguments name, and return its exit status."""
    write_any_character()
    logging.getLogger("matplotlib").setLevel(logging.ERROR)  # it advises, in English, on its cache
    try:
        return int(program.main(arguments, "battery-forecast", standalone_mode=False) or 0)
    except click.UsageError as error:
        message = usage_message(error)
    except click.Abort:
        raise KeyboardInterrupt from None
    except Exception as error:
        if "--debug" in arguments:
            raise
        message = f"Fehler: {_explain(error)}"
    click.echo(message, err=True)
    return BAD_INPUT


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
