"""``battery-forecast init``: a folder in which a product owner can start writing."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from importlib import resources
from pathlib import Path

import click

from battery_forecast.cli.command import PATH, Command
from battery_forecast.errors import InputError, located
from battery_forecast.report.files import write_all

from ..runner.names import FOLDERS_OPTION
from . import launchers
from .stubs import editor_stubs

_STARTERS = {
    "features/erstes-szenario.feature": "scenario.txt",
    "pytest.ini": "pytest.ini.txt",
    ".vscode/settings.json": "settings.json.txt",
    ".vscode/extensions.json": "extensions.json.txt",
    ".github/workflows/szenarien.yml": "workflow.yml.txt",
}
_STUBS = ".vscode/saetze.py"

# pytest reads only one of these, so a new pytest.ini would silence a project's own settings.
_PYTEST_SETTINGS = {
    "pytest.toml": ("", '["features"]'),
    ".pytest.toml": ("", '["features"]'),
    "pytest.ini": ("", "features"),
    ".pytest.ini": ("", "features"),
    "pyproject.toml": ("[tool.pytest", '["features"]'),
    "tox.ini": ("[pytest]", "features"),
    "setup.cfg": ("[tool:pytest]", "features"),
}


@click.command(
    "init",
    cls=Command,
    help="Legt einen Ordner mit einem ersten Szenario an.\n\nDazu kommen eine Datei, die per "
    "Doppelklick die Werkbank öffnet, die Einstellung für pytest, die Vervollständigung für "
    "VS Code und ein Beispiel für die CI. Was es schon gibt, bleibt unverändert.",
)
@click.argument("folder", type=PATH, metavar="ORDNER")
def command(folder: Path) -> None:
    """Write the files that are not there yet."""
    if os.path.lexists(folder) and not folder.is_dir():
        raise InputError("Das ist eine Datei, kein Ordner.", file=folder)
    starters = resources.files(__package__) / "starter"
    contents = {
        folder / name: (starters / source).read_bytes() for name, source in _STARTERS.items()
    }
    contents[folder / _STUBS] = editor_stubs().encode()
    scripts = {folder / name: content for name, content in launchers.launchers().items()}
    contents |= scripts
    hint = _pytest_hint(folder)
    if hint is not None:
        del contents[folder / "pytest.ini"]
    new = {path: content for path, content in contents.items() if not os.path.lexists(path)}
    for path in new:
        with located(path.parent):
            path.parent.mkdir(parents=True, exist_ok=True)
    write_all(new)
    for path in scripts.keys() & new:
        with suppress(OSError):  # some drives have no such permission, and need none
            path.chmod((mode := path.stat().st_mode) | (mode & 0o444) >> 2)
    for path in contents:
        click.echo(f"{'angelegt   ' if path in new else 'unverändert'}  {path}")
    click.echo(
        f"{hint or ''}\nSo geht es weiter: Öffnen Sie im Ordner „{launchers.NAME}"
        f"{launchers.SUFFIX}“ mit einem Doppelklick.\nOder im Terminal:\n"
        f"  cd {_typed(folder)}\n  battery-forecast check"
    )


def _typed(folder: Path) -> str:
    """Write a path so that sh and PowerShell read it alike, and cmd too unless it has $, ` or !."""
    name = folder.as_posix()
    name = f"./{name}" if name.startswith(("-", "~")) else name
    if re.fullmatch(r"[\w./:-]+", name):
        return name
    if not re.search('[$`!"\\\\]', name):
        return f'"{name}"'
    return "'" + name.replace("'", "''" if os.name == "nt" else "'\\''") + "'"


def _pytest_hint(folder: Path) -> str | None:
    """Say what to add to the project's own pytest settings; `None` if it has none."""
    for name, (section, value) in _PYTEST_SETTINGS.items():
        path = folder / name
        with located(path):
            text = path.read_text(errors="replace") if path.is_file() else None
        if text is not None and section in text:
            advice = f"\nErgänzen Sie dort für pytest: {FOLDERS_OPTION} = {value}\n"
            return f"unverändert  {path}\n" + ("" if FOLDERS_OPTION in text else advice)
    return None
