"""Refusals that a flag might settle. A flag is named only after it has been tried and helped."""

from __future__ import annotations

import shlex
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from .. import german
from ..errors import InputError
from .labels import Role

FILE_FLAGS = {Role.IMPORT: "--import", Role.EXPORT: "--export", Role.GENERATION: "--generation"}
COLUMN_OPTIONS = {role: f"{flag[2:]}_column" for role, flag in FILE_FLAGS.items()}

_MOST_TRIED = 6
_MOST_FLAGS = 3  # that a file may need, one after the other


@dataclass(frozen=True)
class Remedy:
    """Something that a user can state.

    Attributes:
        options: Fields of `ReadOptions`.
        direction: The direction of the whole file.
        totals: Whether daily totals are to be accepted.
    """

    options: Mapping[str, str | tuple[str, ...]] = field(default_factory=dict)
    direction: Role | None = None
    totals: bool = False

    def __str__(self) -> str:
        flags = [
            f"--{key.replace('_', '-')} {_typed(value)}"
            for key, values in self.options.items()
            for value in ([values] if isinstance(values, str) else values)
        ]
        flags += [f"{FILE_FLAGS[self.direction]} DATEI"] if self.direction else []
        return " ".join(flags + ["--estimate"] * self.totals)

    def __add__(self, other: Remedy) -> Remedy:
        options = {**self.options, **other.options}
        return Remedy(options, other.direction or self.direction, self.totals or other.totals)


class UnsettledError(InputError):
    """A refusal with the remedies that might settle it, and the words that introduce them."""

    def __init__(
        self, cause: str, advice: str, remedies: Iterable[Remedy], *, line: int | None = None
    ) -> None:
        super().__init__(cause, line=line)
        self.advice, self.remedies = advice, [*remedies][:_MOST_TRIED]

    def advised(self, read: Callable[[Remedy], object]) -> InputError:
        """Return the refusal with the remedies that let `read` through."""
        helpful = [str(each) for each in self.remedies if self._helps(each, read, _MOST_FLAGS)]
        advice = f" {self.advice} {german.listing(helpful, 'oder')}." if helpful else ""
        return InputError(self.cause + advice, file=self.file, line=self.line)

    def _helps(self, remedy: Remedy, read: Callable[[Remedy], object], flags: int) -> bool:
        try:
            read(remedy)
        except UnsettledError as other:
            further = other.remedies if other.cause != self.cause and flags > 1 else ()
            return any(other._helps(remedy + each, read, flags - 1) for each in further)
        except InputError:
            return False
        return True


def _typed(value: str) -> str:
    """Quote a value so that the shells of Unix and Windows both take it."""
    return value if shlex.quote(value) == value or value == "€/MWh" else f'"{value}"'
