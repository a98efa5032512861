"""What a step is understood as: statements that run, or a refusal."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from battery_forecast.errors import InputError

from .catalogue import Binding, Keyword, bind
from .grammar.rules import Said
from .table import Table


@dataclass(frozen=True)
class Written:
    """A step as it stands in the file."""

    keyword: Keyword
    text: str
    table: Table | None = None


@dataclass(frozen=True)
class Statement:
    """A plain sentence, bound to what it does.

    Attributes:
        table: The table that it takes.
        line: Its line, if it comes from a row of the step's table.
        column: The cell of that row which holds its value.
    """

    keyword: Keyword
    text: str
    binding: Binding
    table: Table | None = None
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return f"{self.keyword} {self.text}"


@dataclass(frozen=True)
class Refusal:
    """Why a step is not understood.

    Attributes:
        suggestions: Texts that could stand in its place.
        line: The line of the row at fault, if it is one of the step's table.
    """

    cause: str
    suggestions: Sequence[str] = ()
    line: int | None = None


@dataclass(frozen=True)
class Understanding:
    """The statements of one step. `is_plain` says that it was written as its one statement."""

    statements: Sequence[Statement] = ()
    refusal: Refusal | None = None
    is_plain: bool = False

    @property
    def echo(self) -> list[str]:
        """The plain sentences, where they differ from what was written."""
        return [] if self.is_plain else [str(each) for each in self.statements]

    @property
    def takes_table(self) -> bool:
        """Whether a table belongs under the step."""
        is_row = self.refusal is not None and self.refusal.line is not None
        return is_row or any(
            each.line or "table" in each.binding.sentence.parameters for each in self.statements
        )


def statements_of(understood: Iterable[Understanding]) -> list[Statement]:
    """Return the statements of some steps."""
    return [each for one in understood for each in one.statements]


def bound(said: Iterable[Said]) -> list[Statement] | None:
    """Bind plain sentences; `None` if one of them is no sentence."""
    try:
        found = [(each, bind(*each)) for each in said]
    except InputError:  # a project's own sentence has made it ambiguous
        return None
    statements = [Statement(*each, binding) for each, binding in found if binding]
    return statements if len(statements) == len(found) else None
