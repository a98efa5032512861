"""The files that open the workbench on a double click, one for each operating system.

All are written everywhere, since a team shares its folder across systems.
"""

from __future__ import annotations

import os
import re
import shlex
import shutil
import sys
import sysconfig
from importlib import resources

NAME = "Werkbank starten"
SUFFIX = {"win32": ".cmd", "darwin": ".command"}.get(sys.platform, ".sh")
"""That of this system's launcher."""

_PROGRAM = "battery-forecast"
# Both shells print these as they stand, so they hold none of: ' % & | < > ^
_WORDS = {
    "STARTING": "Die Werkbank öffnet sich gleich im Browser. Lassen Sie dieses Fenster offen, "
    "solange Sie arbeiten.",
    "NOT_FOUND": "Die Werkbank kann nicht starten: battery-forecast ist auf diesem Rechner nicht "
    "zu finden.",
    "FAILED": "Die Werkbank ließ sich nicht starten oder wurde abgebrochen. Der Grund steht oben.",
    "INSTALL": "Fehlt das Programm oder ein Teil davon, öffnen Sie ein Terminal in dem Ordner, in "
    "den Sie battery-forecast heruntergeladen haben, und geben Sie ein (nötig ist Python ab 3.11):",
    "HELP": "Starten Sie danach diese Datei erneut. Hilft das nicht, schicken Sie den Text dieses "
    "Fensters an die Person, die das Programm bei Ihnen betreut.",
}


def launchers() -> dict[str, bytes]:
    """Return the content of each launcher by its file's name."""
    program = _installed()
    shell = _filled("start.sh.txt", shlex.quote(program), "\n")
    batch = _filled("start.cmd.txt", program.replace("%", "%%"), "\r\n")
    return {f"{NAME}.cmd": batch, f"{NAME}.command": shell, f"{NAME}.sh": shell}


def _installed() -> str:
    """Find the running program, whose folder a double click seldom has on its search path."""
    schemes = (sysconfig.get_default_scheme(), sysconfig.get_preferred_scheme("user"))
    folders = os.pathsep.join(sysconfig.get_path("scripts", scheme) for scheme in schemes)
    return shutil.which(_PROGRAM, path=folders) or _PROGRAM


def _filled(template: str, program: str, newline: str) -> bytes:
    text = (resources.files(__package__) / "starter" / template).read_text("utf-8")
    values = {**_WORDS, "PROGRAM": program}
    filled = re.sub("@([A-Z_]+)@", lambda found: values[found[1]], text)
    return filled.replace("\n", newline).encode(errors="surrogateescape")
