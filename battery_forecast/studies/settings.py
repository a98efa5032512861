"""What a user asks of a study: typed in, read from a config file, and written back into one."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any, Self

import tomli_w

from ..errors import InputError, located, suggestion
from ..figures import Figure
from ..notation import doubtful_thousands, uses_decimal_point
from ..readers.toml import TomlFile, relative_name
from .fields import Field, flag_of

FORMAT = 1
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
    """A value as the user wrote it, and where: a flag, or a config file and its line.

    It is `assumed` if it is a default that a saved config spells out.
    """

    written: Any
    place: str
    line: int | None = None
    assumed: bool = False


@dataclass(frozen=True)
class Request:
    """The values and the files that a user gives a study, not yet checked.

    Attributes:
        settings: The values, by the key of their `Field`.
        files: The files, by the key of their `FileField`.
        config: The file that some of this was read from.
    """

    settings: Mapping[str, Setting] = field(default_factory=dict)
    files: Mapping[str, Sequence[Path]] = field(default_factory=dict)
    config: Path | None = None

    @classmethod
    def of(cls, values: Mapping[str, Any], /, **files: Sequence[Path]) -> Self:
        """Return what a user has typed. `None` is a value that was not stated."""
        stated = {key: value for key, value in values.items() if value is not None}
        return cls({key: Setting(value, flag_of(key)) for key, value in stated.items()}, files)

    @property
    def paths(self) -> list[Path]:
        """All the files and folders named."""
        return [path for paths in self.files.values() for path in paths]

    @property
    def inputs(self) -> list[Path]:
        """The `paths` and the config; no output may replace them."""
        return [*filter(None, [self.config]), *self.paths]

    def over(self, stored: Request) -> Request:
        """Fill in from a config what this does not state. Any file replaces all of the config's."""
        files = self.files if self.paths else stored.files
        return Request(_overridden(stored.settings, self.settings), files, stored.config)


def rivals_of(keys: Collection[str]) -> set[str]:
    """Return the keys that state the same as any of these in another way."""
    return {
        key
        for ways in _ALTERNATIVES
        for chosen in ways
        if not chosen.isdisjoint(keys)
        for key in set().union(*ways) - chosen
    }


def _overridden(stored: Mapping[str, Setting], typed: Mapping[str, Setting]) -> dict[str, Setting]:
    """Let typed values beat a config, also where it states the same thing in another way."""
    rivals = rivals_of(typed)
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


def misreadings(settings: Mapping[str, Setting], figures: Mapping[str, Figure]) -> list[str]:
    """Warn of each number such as ``5.120``, whose point may have been meant as a comma."""
    return [
        f"{flag_of(key)}: „{number}“ wurde als {number.replace('.', '')} gelesen. "
        f"Eine Kommazahl schreiben Sie {number.replace('.', ',')}."
        for key, text in _amounts(settings, figures).items()
        for number in doubtful_thousands(text)
    ]


def load_config(
    path: Path, command: str, fields: Mapping[str, Field], file_keys: Collection[str]
) -> Request:
    """Return a config's settings, and its files relative to the config's folder."""
    config = TomlFile.read(path)
    config.check_format(FORMAT)
    known, many = [*fields, *file_keys], [key for key, each in fields.items() if each.figure.many]
    settings: dict[str, Setting] = {}
    files: dict[str, list[Path]] = {}
    for spelling, value in config.data.items():
        key, line = spelling.replace("-", "_").lower(), config.line_of(spelling)
        key += "_" * (f"{key}_" in known)  # a word that Python reserves
        with located(path, line):
            if key in settings or key in files:
                raise InputError(f"„{key}“ ist doppelt angegeben.")
            if key in ("format", "command", "assumed"):
                continue
            if key not in known:
                hint = suggestion(key, (each.rstrip("_") for each in known))
                raise InputError(f"Die Einstellung „{spelling}“ kennt {command} nicht.{hint}")
            if key in file_keys:
                files[key] = [path.parent / name for name in _names(key, value)]
            elif isinstance(value, str | int | float | date) or (key in many and _texts(value)):
                assumed = _lists(config, spelling) and value == fields[key].default
                settings[key] = Setting(value, str(path), line, assumed)
            else:
                raise InputError(f"„{spelling}“ braucht einen einzelnen Wert.")
    return Request(settings, files, path)


def dump_config(
    path: Path,
    command: str,
    written: Mapping[str, Any],
    assumed: Sequence[str],
    files: Mapping[str, Sequence[Path]],
) -> bytes:
    """Write the config that repeats a run. It ends with the keys that nobody chose."""
    values = {key.rstrip("_"): value for key, value in written.items()}
    names = {
        key: [relative_name(file, path) for file in paths] for key, paths in files.items() if paths
    }
    config = {"format": FORMAT, "command": command, **names, **values}
    config["assumed"] = [key.rstrip("_") for key in assumed]
    try:
        return tomli_w.dumps(config).encode()
    except UnicodeEncodeError:
        raise InputError(
            "Ein Dateiname oder Wert ist nicht in UTF-8 geschrieben und lässt sich nicht "
            "speichern. Benennen Sie die Datei um, am besten ohne Umlaute.",
            file=path,
        ) from None


def _amounts(settings: Mapping[str, Setting], figures: Mapping[str, Figure]) -> dict[str, str]:
    return {
        key: setting.written
        for key, setting in settings.items()
        if figures[key].unit is not None and isinstance(setting.written, str)
    }


def _lists(config: TomlFile, key: str) -> bool:
    assumed = config.data.get("assumed")
    return isinstance(assumed, list) and key in assumed


def _texts(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(each, str) for each in value)


def _names(key: str, value: object) -> list[str]:
    names = value if isinstance(value, list) else [value]
    if not _texts(names):
        raise InputError(f'„{key}“ braucht Dateinamen, zum Beispiel ["bezug.csv"].')
    return [str(name).replace("\\", "/") for name in names]
