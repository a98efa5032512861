"""``battery-forecast serve``: the workbench in the browser."""

from __future__ import annotations

import threading
import webbrowser
from importlib.util import find_spec
from pathlib import Path

import click

from battery_forecast.cli.command import PATH, Command
from battery_forecast.errors import InputError

from ..runner.discovery import data_folder

_HIGHEST_PORT = 65535


@click.command(
    "serve",
    cls=Command,
    help="Öffnet die Werkbank im Browser: Szenarien schreiben und rechnen, ohne Terminal.\n\n"
    "Sie liest und schreibt nur in ORDNER, ohne Angabe im aktuellen, und braucht kein Netz. "
    "Die erste Zeile der Ausgabe ist ihre Adresse; der Schlüssel darin gilt bis zum Beenden.",
)
@click.argument("folder", type=PATH, default=Path(), metavar="[ORDNER]")
@click.option("--port", metavar="ZAHL", help="Ohne Angabe 8765 oder, wie bei 0, ein freier.")
@click.option("--no-browser", is_flag=True, help="Nennt nur die Adresse.")
@click.option("--data", type=PATH, metavar="ORDNER", help="Ordner mit Dateien für @echtdaten.")
def command(folder: Path, port: str | None, no_browser: bool, data: Path | None) -> None:
    """Serve until the user ends it."""
    if not folder.is_dir():
        raise InputError("Diesen Ordner gibt es nicht. „init“ legt einen an.", file=folder)
    if port is not None and not (port.isdecimal() and int(port[:9]) <= _HIGHEST_PORT):
        raise InputError(f"--port: „{port}“ ist keine Zahl von 0 bis {_HIGHEST_PORT}.")
    if find_spec("nicegui") is None:
        raise InputError(
            "Die Werkbank ist nicht installiert. Wiederholen Sie die Installation mit dem Zusatz "
            '[web], etwa: pip install "battery-forecast[web]"'
        )
    from ..workbench import guard, server

    real_files = data_folder(data)
    with server.listen(None if port is None else int(port)) as listener:
        address = guard.Address(listener.getsockname()[1])
        click.echo(address)
        click.echo(
            "Die Werkbank läuft, solange dieses Fenster offen ist. Strg+C beendet sie.", err=True
        )
        if not no_browser:  # some browsers return only when they are closed
            threading.Thread(target=webbrowser.open, args=[str(address)], daemon=True).start()
        server.serve(listener, address, folder, real_files)
