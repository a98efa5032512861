"""The workbench's folder. Every name from the browser passes through here."""

from __future__ import annotations

import filecmp
import hashlib
import itertools
import os
import re
import secrets
import unicodedata
from collections.abc import AsyncIterable, Callable, Iterator
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from battery_forecast import german
from battery_forecast.errors import InputError, located
from battery_forecast.readers.cells.containers import MOST_BYTES
from battery_forecast.readers.files import SUFFIXES as TABLE_SUFFIXES
from battery_forecast.readers.text import decode
from battery_forecast.report.files import write_all

from ..runner import source
from ..runner.names import SUFFIXES

OWN = ".battery-forecast"
"""The hidden folder for unsaved text, the state of the forms, and removed files."""

DATA_SUFFIXES = (*TABLE_SUFFIXES, ".dat", ".toml")  # with weather, plants and configs
_WRITTEN_SUFFIXES = (*SUFFIXES, *DATA_SUFFIXES, ".png", ".pdf", ".svg")
_STEER_PYTHON = ("pyproject.toml", "pytest.toml")  # they can name code to run
_NOT_ON_WINDOWS = re.compile(r'[<>:"/\\|?*\x00-\x1f]|^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)', re.I)
_UNDECODED = re.compile("[\udc80-\udcff]")  # in a name that is not UTF-8, which no page can show
_MOST_OFFERED = 300


class ChangedOnDiskError(InputError):
    """A save would replace a version of a file that the editor has never seen."""


@dataclass(frozen=True)
class Stored:
    """A file's text, and a mark of that version. A file that is not there has neither."""

    text: str = ""
    version: str = ""


@dataclass(frozen=True)
class Folder:
    """Reads and writes inside `root` alone. Names are relative to it, with forward slashes."""

    root: Path

    def path(self, name: str) -> Path:
        """Return the place of a name, unless the name or a link on its way leads outside."""
        path = self.root / name
        if "\0" in name or not Path(os.path.realpath(path)).is_relative_to(self.root):
            raise InputError(f"„{name}“ liegt außerhalb des Ordners dieser Werkbank.")
        return path

    @property
    def home(self) -> PurePosixPath:
        """Where new scenarios go: where `check` looks, unless the folder keeps its own on top."""
        on_top = self.root.name == "features" or any(self.root.glob("*.feature"))
        return PurePosixPath("" if on_top and not (self.root / "features").is_dir() else "features")

    def scenarios(self) -> list[str]:
        """Return the names of the feature files."""
        return sorted(self._find(lambda name: name.lower().endswith(SUFFIXES)))

    def data_files(self) -> list[str]:
        """Return the names of the files that a study might read."""
        return [*itertools.islice(self._find(_is_data), _MOST_OFFERED)]

    def read(self, name: str) -> Stored:
        """Return a feature file's text, however it was saved."""
        return read_text(self._scenario(name))

    def save(self, name: str, text: str, over: str) -> Stored:
        """Replace the version `over` of a feature file, and no other, whole or not at all."""
        path = self._scenario(name)
        if read_text(path).version not in (over, ""):
            raise ChangedOnDiskError("Die Datei wurde inzwischen von außen geändert.", file=name)
        content = text.encode(errors="replace")
        with located(name):
            if path.exists() and b"\r\n" in path.read_bytes():
                content = content.replace(b"\n", b"\r\n")
            if len(content) > source.MOST_BYTES:
                raise InputError("Die Datei würde größer als 2 MB. Teilen Sie sie auf.")
        self.write(name, content)
        return Stored(text, _version(content))

    def create(self, title: str, text: str) -> str:
        """Write a new feature file, and return its name."""
        name = self.free_name(self.home / _feature_name(title))
        self.write(name, text.encode(errors="replace"))
        return name

    def rename(self, name: str, title: str) -> str:
        """Give a feature file another name in its place, and return that."""
        wanted = PurePosixPath(name).with_name(_feature_name(title))
        return name if str(wanted) == name else self._move(self._scenario(name), wanted)

    def remove(self, name: str) -> str:
        """Move a feature file to the hidden folder, and return its name there."""
        path = self._scenario(name)
        return self._move(path, PurePosixPath(self.own("papierkorb"), path.name))

    async def receive(self, filename: str, chunks: AsyncIterable[bytes]) -> str:
        """Keep an uploaded file, and return its name. Nothing that is there is replaced."""
        filename = _plain(re.split(r"[/\\]", filename)[-1])
        is_scenario = filename.lower().endswith(SUFFIXES)
        if not is_scenario and not _is_data(filename):
            kinds = german.listing((*DATA_SUFFIXES, SUFFIXES[0]), "oder")
            raise InputError(
                f"Solche Dateien nimmt die Werkbank nicht an, nur {kinds}.", file=filename
            )
        wanted = self.home / ("" if is_scenario else "daten") / filename
        most = source.MOST_BYTES if is_scenario else MOST_BYTES
        part = self._prepared(str(wanted)).with_name(f".{secrets.token_hex(8)}.tmp")
        try:
            with located(filename), part.open("xb") as file:
                async for chunk in chunks:
                    if file.tell() + len(chunk) > most:
                        raise InputError(f"Die Datei ist zu groß; möglich sind {most // 10**6} MB.")
                    file.write(chunk)
            taken = itertools.takewhile(lambda each: self.path(each).is_file(), _numbered(wanted))
            same = next((each for each in taken if filecmp.cmp(self.path(each), part, False)), None)
            return same or self._move(part, wanted)
        finally:
            part.unlink(missing_ok=True)

    def write(self, name: str, content: bytes) -> None:
        """Write a file of a harmless kind, whole or not at all."""
        write_all({self._prepared(name): content})

    def free_name(self, wanted: PurePosixPath) -> str:
        """Return a name that no file has yet: ``bezug.csv``, else ``bezug (2).csv``."""
        return next(name for name in _numbered(wanted) if not os.path.lexists(self.root / name))

    def own(self, name: str) -> str:
        """Return the name of a file in the hidden folder, which keeps itself out of Git."""
        ignore = self.path(f"{OWN}/.gitignore")
        if not ignore.exists():
            with located(OWN):
                ignore.parent.mkdir(exist_ok=True)
            write_all({ignore: b"*\n"})
        return f"{OWN}/{name}"

    def _move(self, path: Path, wanted: PurePosixPath) -> str:
        name = self.free_name(wanted)
        with located(name):
            path.rename(self._prepared(name))
        return name

    def _prepared(self, name: str) -> Path:
        """Return where a file may be written, with its folder made. A link counts as its target."""
        path = self.path(name)
        real = path.resolve().name.lower()
        if not real.endswith(_WRITTEN_SUFFIXES) or real.lstrip(".") in _STEER_PYTHON:
            raise InputError("Solche Dateien schreibt die Werkbank nicht.", file=name)
        with located(name):
            path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def _scenario(self, name: str) -> Path:
        if not name.lower().endswith(SUFFIXES):
            raise InputError("Das ist keine Szenariodatei.", file=name)
        return self.path(name)

    def _find(self, is_wanted: Callable[[str], bool]) -> Iterator[str]:
        """Pass over what is hidden or unreadable, environments, and links that lead outside."""
        for folder, folders, names in os.walk(self.root):
            folders[:] = [] if "pyvenv.cfg" in names else sorted(filter(_is_visible, folders))
            for path in (Path(folder, name) for name in sorted(filter(is_wanted, names))):
                name = path.relative_to(self.root).as_posix()
                inside = Path(os.path.realpath(path)).is_relative_to(self.root)
                if inside and _is_visible(path.name) and not _UNDECODED.search(name):
                    yield name


def read_text(path: Path) -> Stored:
    """Return a text file as an editor needs it: decoded, with plain line ends."""
    with located(path.name):
        if not path.is_file():
            return Stored()
        if path.stat().st_size > source.MOST_BYTES:
            raise InputError("Die Datei ist größer als 2 MB. Teilen Sie sie auf.")
        content = path.read_bytes()
    return Stored(re.sub(r"\r*\n|\r", "\n", decode(content)), _version(content))


def _version(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _is_visible(name: str) -> bool:
    return not name.startswith((".", "~$"))


def _is_data(name: str) -> bool:
    name = name.lower()
    is_other = name.endswith(SUFFIXES) or name in _STEER_PYTHON
    return _is_visible(name) and name.endswith(DATA_SUFFIXES) and not is_other


def _plain(name: str) -> str:
    """Make a name that every system accepts, and that a step can quote."""
    name = re.sub("[„“”]", "", unicodedata.normalize("NFC", name))
    return _NOT_ON_WINDOWS.sub("_", name.strip(". "))[-120:].lstrip(". ")


def _feature_name(title: str) -> str:
    stem = _plain(re.sub(r"\.feature$", "", title.strip(), flags=re.I))
    if not stem:
        raise InputError("Die Datei braucht einen Namen.")
    return f"{stem}.feature"


def _numbered(name: PurePosixPath) -> Iterator[str]:
    yield str(name)
    stem, suffix = re.split(r"(?=(?<!\.feature)(?:\.feature)?\.[^.]*$)", name.name, maxsplit=1)
    for number in itertools.count(2):
        yield str(name.with_name(f"{stem} ({number}){suffix}"))
