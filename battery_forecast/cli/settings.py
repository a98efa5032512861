"""A study's settings: from flags, from a config file, and back into one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import tomli_w

from ..errors import InputError, located, suggestion
from ..figures import Figure
from ..notation import doubtful_thousands, uses_decimal_point
from ..readers.toml import TomlFile, relative_name

FORMAT = 1
FILE_KEYS = ("files", "import", "export")
_NO_LOSSES = ("none", "keines")  # which efficiencies can be added to
_ALTERNATIVES = (  # each lists the ways to state one thing
    ({"losses"}, {"round_trip_efficiency"}, {"charge_efficiency", "discharge_efficiency"}),
    ({"feed_in"}, {"feed_in_fee"}),
    *(
        ({f"{source}_target"}, {f"{source}_factor"})
        for source in ("onshore", "offshore", "pv", "biomass", "load")
    ),
)


@dataclass(frozen=True)
class Setting:
    """A value as the user wrote it, and where: a flag, or a config file and its line."""

    written: Any
    place: str
    line: int | None = None


def flag_of(key: str) -> str:
    """Return ``--charge-efficiency`` for ``charge_efficiency``."""
    return "--" + key.replace("_", "-")


def from_flags(flags: Mapping[str, Any], keys: Iterable[str]) -> dict[str, Setting]:
    """Return the settings of those flags that were used."""
    return {key: Setting(flags[key], flag_of(key)) for key in keys if flags[key] is not None}


def overridden(stored: Mapping[str, Setting], typed: Mapping[str, Setting]) -> dict[str, Setting]:
    """Let flags beat a config, also where it states the same thing in another way."""
    rivals = {
        key
        for ways in _ALTERNATIVES
        for chosen in ways
        if not chosen.isdisjoint(typed)
        for key in set().union(*ways) - chosen
    }
    if "losses" in stored and str(stored["losses"].written).casefold() in _NO_LOSSES:
        rivals.discard("losses")
    return {key: setting for key, setting in stored.items() if key not in rivals} | {**typed}


def read_values(settings: Mapping[str, Setting], figures: Mapping[str, Figure]) -> dict[str, Any]:
    """Check each setting against its figure, and return the values."""
    decimal_point = any(map(uses_decimal_point, _amounts(settings, figures).values()))
    values = {}
    for key, setting in settings.items():
        with located(setting.place, setting.line):
            values[key] = figures[key].read(setting.written, decimal_point=decimal_point)
    return values


def doubts(settings: Mapping[str, Setting], figures: Mapping[str, Figure]) -> list[str]:
    """Warn of each number such as ``5.120``, whose point may have been meant as a comma."""
    return [
        f"{flag_of(key)}: „{number}“ wurde als {number.replace('.', '')} gelesen. "
        f"Eine Kommazahl schreiben Sie {number.replace('.', ',')}."
        for key, text in _amounts(settings, figures).items()
        for number in doubtful_thousands(text)
    ]


def load_config(
    path: Path, command: str, known: Iterable[str]
) -> tuple[dict[str, Setting], dict[str, list[Path]]]:
    """Return a config's settings, and its files relative to the config's folder."""
    config = TomlFile.read(path)
    config.check_format(FORMAT)
    known = [*known]
    settings: dict[str, Setting] = {}
    files: dict[str, list[Path]] = {}
    for spelling, value in config.data.items():
        key, line = spelling.replace("-", "_").lower(), config.line_of(spelling)
        with located(path, line):
            if key in settings or key in files:
                raise InputError(f"„{key}“ ist doppelt angegeben.")
            if key in ("format", "command"):
                continue
            if key not in known:
                hint = suggestion(key, known)
                raise InputError(f"Die Einstellung „{spelling}“ kennt {command} nicht.{hint}")
            if key in FILE_KEYS:
                files[key] = [path.parent / name for name in _names(key, value)]
            elif isinstance(value, str | int | float):
                settings[key] = Setting(value, str(path), line)
            else:
                raise InputError(f"„{spelling}“ braucht einen einzelnen Wert.")
    return settings, files


def dump_config(
    path: Path, command: str, written: Mapping[str, Any], files: Mapping[str, list[Path]]
) -> bytes:
    """Write the config that repeats a run."""
    names = {
        key: [relative_name(file, path) for file in paths] for key, paths in files.items() if paths
    }
    return tomli_w.dumps({"format": FORMAT, "command": command, **names, **written}).encode()


def _amounts(settings: Mapping[str, Setting], figures: Mapping[str, Figure]) -> dict[str, str]:
    return {
        key: setting.written
        for key, setting in settings.items()
        if figures[key].unit is not None and isinstance(setting.written, str)
    }


def _names(key: str, value: object) -> list[str]:
    names = value if isinstance(value, list) else [value]
    if not all(isinstance(name, str) for name in names):
        raise InputError(f'„{key}“ braucht Dateinamen, zum Beispiel ["bezug.csv"].')
    return [str(name).replace("\\", "/") for name in names]
