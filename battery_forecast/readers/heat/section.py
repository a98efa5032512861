"""A table of a plant file. Whatever it refuses names the line, the table and the key."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from ... import german
from ...errors import InputError, suggestion
from ...figures import Figure, Inputs, figures_of, required_keys, title_of
from ...heat.site import PlantError
from ...notation import doubtful_thousands
from ..toml import TomlFile

_Record = TypeVar("_Record", bound=Inputs)


def normal(spelling: str) -> str:
    """Return a key or a type as it is compared: ``Gas-Boiler`` is ``gas_boiler``."""
    return "_".join(spelling.lower().replace("-", " ").split())


def hint(word: str, known: Collection[str], other_names: Mapping[str, str]) -> str:
    """Suggest the known word that is closest to `word`, or whose other name is; else list all."""
    names = {normal(name): key for name, key in other_names.items() if key in known}
    names |= {key: key for key in known}
    if closest := suggestion(normal(word), names):
        return f" Meinten Sie „{names[closest.split('„')[1].split('“')[0]]}“?"
    return f" Möglich ist {german.listing(known, 'oder')}."


def german_names(figures: Mapping[str, Figure]) -> dict[str, str]:
    """Return the key for each German name of some figures."""
    return {
        title_of(name): key for key, each in figures.items() for name in (each.label, *each.aliases)
    }


@dataclass
class Section:
    """One table.

    Attributes:
        title: How a message names it; empty for the keys at the top.
        start: The line that opens it.
        end: The line that opens the next one, if that is known.
        decimal_point: Whether the file's amounts use a decimal point.
        allow: Raises an `InputError` for a file that may not be read.
        warnings: Collects doubts; shared between the sections of a file.
        paths: Collects the files named; shared likewise.
    """

    file: TomlFile
    title: str
    data: Mapping[str, Any]
    start: int = 0
    end: int | None = None
    decimal_point: bool = False
    allow: Callable[[Path], object] | None = None
    warnings: list[str] = field(default_factory=list)
    paths: list[Path] = field(default_factory=list)
    values: dict[str, Any] = field(default_factory=dict, init=False)
    _spellings: dict[str, str] = field(default_factory=dict, init=False)

    def expect(
        self,
        known: Collection[str],
        aliases: Mapping[str, str],
        figures: Mapping[str, Figure],
        elsewhere: Mapping[str, str],
    ) -> None:
        """Fill `values` by key, and refuse any other key. `elsewhere` says where those belong."""
        for spelling, value in self.data.items():
            key = normal(spelling)
            key = key if key in known else aliases.get(key, key)
            with self.refusing(spelling):
                if key in self.values:
                    raise InputError(f"„{key}“ ist doppelt angegeben.")
                if key not in known:
                    advice = elsewhere.get(key) or hint(
                        key, known, {**german_names(figures), **aliases}
                    )
                    raise InputError(f"Diesen Schlüssel gibt es hier nicht. {advice.strip()}")
            self.values[key], self._spellings[key] = value, spelling

    def build(self, record: type[_Record], **others: Any) -> _Record:
        """Make a set of inputs of those `values` that it declares, and of `others`."""
        figures = figures_of(record)
        given = {key: self._read(figures[key]) for key in figures if key in self.values}
        with self.refusing():
            for key in required_keys(record):
                if key not in given:
                    example = f'{key} = "10 {figures[key].unit}"'
                    raise InputError(f"Es fehlt {figures[key].label}, zum Beispiel {example}.")
            return record(**given, **others)

    def line(self, key: str | None = None) -> int | None:
        """Return the line of a key; if it has none of its own, that of the section."""
        found = key and self.file.line_of(self._spellings.get(key, key), self.start)
        return found if found and (self.end is None or found < self.end) else self.start or None

    @contextmanager
    def refusing(self, key: str | None = None) -> Iterator[None]:
        """Give a refusal inside the block its place; a `PlantError` may know the key itself."""
        try:
            yield
        except InputError as error:
            key = key or (error.key if isinstance(error, PlantError) else None)
            place = ", ".join(filter(None, (self.title, self._spellings.get(key or "", key))))
            cause = f"{place}: {error}" if place else str(error)
            raise InputError(cause, file=self.file.path, line=self.line(key)) from None

    def amount(self, declared: Figure, value: Any, key: str) -> Any:
        """Read a value of a figure."""
        if isinstance(value, list | dict) or (isinstance(value, bool) and not declared.choices):
            raise InputError("Hier steht ein einzelner Wert, eine Zahl oder ein Text.")
        if declared.unit == "°" and isinstance(value, str):
            value = value.replace(".", ",")  # no angle reaches a thousand
        if isinstance(value, str) and declared.unit is not None:
            self.warnings += [
                f"{self.file.path.name}:{self.line(key)}: „{number}“ wurde als "
                f"{number.replace('.', '')} gelesen. Eine Kommazahl schreiben Sie "
                f"{number.replace('.', ',')}."
                for number in doubtful_thousands(value)
            ]
        return declared.read(value, decimal_point=self.decimal_point)

    def _read(self, declared: Figure) -> Any:
        with self.refusing(declared.key):
            return self.amount(declared, self.values[declared.key], declared.key)
