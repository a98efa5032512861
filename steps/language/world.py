"""The state of one scenario: what was stated, what was calculated, and what was checked."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, TypeVar, cast

import pandas as pd

from battery_forecast import german
from battery_forecast.errors import InputError, located
from battery_forecast.figures import Figure, figures_of, required_keys

from .outcome import Outcome
from .vocabulary import VOCABULARY

T = TypeVar("T")

NOTHING_CALCULATED = "Es wurde noch nichts berechnet. Vor diesem „Dann“ fehlt ein Satz mit „Wenn“."


@dataclass(frozen=True, eq=False)
class Ingredient(Generic[T]):
    """A kind of input that is no single figure, such as the meter series.

    Attributes:
        missing: The German message for a calculation that needs it and does not get it.
    """

    missing: str


@dataclass(frozen=True)
class Check:
    """One expected value held against its computed one.

    Attributes:
        line: The line that states it.
        column: The cell of a table row, or `None` in a sentence.
        written: The words that state it, to be marked in the report.
        computed: The computed value in German.
        failure: What is wrong, or `None` if the check passed.
        working: How the value came about, if it is wrong.
    """

    line: int
    column: int | None
    written: str
    computed: str
    failure: str | None
    working: Sequence[str] = ()


@dataclass(eq=False)
class Given:
    """Something that a step has stated, and whether a calculation has used it."""

    line: int
    make: Callable[[], Any]
    used: bool = False
    read: bool = False  # by a calculation on which it may have had no effect


@dataclass
class World:
    """What the sentences of one scenario share.

    Every statement is tracked. One that no calculation uses would only seem to matter, so the
    runner refuses it.
    """

    folder: Path = field(default_factory=Path)
    data: Path | None = None
    decimal_point: bool = False
    scenario_line: int = 0
    line: int = 0
    column: int | None = None
    has_when: bool = False
    refusal: InputError | None = None
    outcomes: list[Outcome] = field(default_factory=list)
    named: dict[str, Outcome] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    unlisted: Callable[[], pd.Index[Any]] = lambda: pd.Index([])
    _current: dict[object, Given] = field(default_factory=dict)
    _statements: list[Given] = field(default_factory=list)
    _history: dict[object, list[Given]] = field(default_factory=dict)
    _built: list[tuple[object, frozenset[str]]] = field(default_factory=list)

    def read(self, figure: Figure, text: str) -> Any:
        """Read a slot's text as a value of a figure."""
        return figure.read(text, decimal_point=self.decimal_point)

    def state(self, record: type, **texts: object) -> None:
        """State figures of a set of inputs, by key. `None` is an optional slot left empty."""
        for key, text in texts.items():
            if text is not None:
                self._state([figures_of(record)[key]], text)

    def state_named(self, name: str, text: str) -> None:
        """State the figure of that German name, for whichever study has one."""
        self._state(VOCABULARY.inputs[name], text)

    def states(self, record: type, key: str) -> bool:
        """Tell whether a figure was stated."""
        return figures_of(record)[key].label in self._current

    def build(self, record: type[T], **defaults: object) -> T:
        """Make a set of inputs from what was stated, else from `defaults`."""
        return self.build_from(record, figures_of(record), **defaults)

    def build_from(self, record: type[T], keys: Iterable[str], /, **defaults: object) -> T:
        """Make a set of inputs from the statements of some of its figures, else from `defaults`."""
        figures, stated = figures_of(record), self.use_figures(record, keys)
        values = defaults | stated
        if missing := [figures[key].label for key in required_keys(record) if key not in values]:
            raise InputError(f"Für diese Berechnung fehlt eine Angabe: {german.listing(missing)}.")
        built = record(**values)
        self._built.append((built, frozenset(stated)))
        return built

    def given(self, what: Figure | Ingredient[Any]) -> Given | None:
        """Return the statement in force of a figure or an ingredient, without using it."""
        return self._current.get(what.label if isinstance(what, Figure) else what)

    def withdraw(self, what: Figure | Ingredient[Any]) -> None:
        """Take a statement back, because a later one has replaced it."""
        self._current.pop(what.label if isinstance(what, Figure) else what, None)

    def use_all(self, what: Figure | Ingredient[Any]) -> None:
        """Count every statement of something as used, also those that were replaced."""
        for statement in self._history.get(what.label if isinstance(what, Figure) else what, ()):
            statement.used = True

    @contextmanager
    def idle(self, figures: Iterable[Figure]) -> Iterator[None]:
        """Keep some figures from counting as used, although the block reads them."""
        unused = [each for each in map(self.given, figures) if each and not each.used]
        yield
        for statement in unused:
            statement.used = False

    def use_figures(self, record: type, keys: Iterable[str]) -> dict[str, Any]:
        """Use those of some figures that were stated."""
        values = {}
        for key in keys:
            figure = figures_of(record)[key]
            if statement := self._current.get(figure.label):
                statement.read = True
                statement.used |= figure.needs is None or self.states(record, figure.needs)
                with located(line=statement.line):
                    values[key] = self.read(figure, statement.make())
        return values

    def provide(self, ingredient: Ingredient[T], value: T) -> None:
        """State an ingredient."""
        self._record([ingredient], lambda: value)

    def defer(self, ingredient: Ingredient[T], make: Callable[[], T]) -> None:
        """State an ingredient that later statements can still shape; each use makes it anew."""
        self._record([ingredient], make)

    def find(self, ingredient: Ingredient[T]) -> T | None:
        """Use an ingredient if it was stated."""
        return self.use(ingredient) if ingredient in self._current else None

    def use(self, ingredient: Ingredient[T]) -> T:
        """Use an ingredient, and refuse the calculation if it is missing."""
        if ingredient not in self._current:
            raise InputError(ingredient.missing)
        statement = self._current[ingredient]
        statement.used = True
        try:
            return cast("T", statement.make())
        except InputError as error:
            if error.file is None and error.line is not None:
                raise
            raise InputError(str(error), line=statement.line) from error

    def unused_lines(self) -> list[int]:
        """Return the lines of the statements that no calculation has used."""
        return sorted({statement.line for statement in self._statements if not statement.used})

    def unread_lines(self) -> set[int]:
        """Return those of the `unused_lines` that no calculation has even looked at."""
        return {each.line for each in self._statements if not (each.used or each.read)}

    def refused(self, error: InputError) -> None:
        """Hold a refusal that the scenario expects. It uses up statements and results."""
        self.refusal = InputError(str(error) if error.file else error.cause)
        self.outcomes.clear()
        for statement in self._statements:
            statement.used = True

    def calculated(self, result: object, **details: Any) -> None:
        """Offer a result to the checks. `details` are further attributes of `Outcome`."""
        self.outcomes.append(Outcome(result, inputs=self._built, **details))
        self._built = []

    @property
    def outcome(self) -> Outcome:
        """The last calculation."""
        if not self.outcomes:
            raise InputError(NOTHING_CALCULATED)
        return self.outcomes[-1]

    def result(self, kind: type[T], missing: str = NOTHING_CALCULATED) -> T:
        """Return the last result of a kind, or refuse with the message `missing`."""
        for outcome in reversed(self.outcomes):
            if isinstance(outcome.result, kind):
                return outcome.result
        raise InputError(missing)

    def check(
        self,
        written: str,
        computed: str,
        failure: str | None,
        *,
        line: int | None = None,
        column: int | None = None,
        working: Sequence[str] = (),
    ) -> None:
        """Record a check. The scenario fails if it has a `failure`."""
        column = self.column if column is None else column
        self.checks.append(Check(line or self.line, column, written, computed, failure, working))

    def path(self, name: str) -> Path:
        """Find a file beside the feature file, else in the data folder."""
        folders = [folder.resolve() for folder in (self.folder, self.data) if folder]
        spellings = [unicodedata.normalize(f, name.replace("\\", "/")) for f in ("NFC", "NFD")]
        places = [Path(os.path.realpath(f / spelt)) for f in folders for spelt in spellings]
        roots = [*folders, Path.cwd().resolve()]
        allowed = [place for place in places if any(map(place.is_relative_to, roots))]
        if not allowed:
            raise InputError(
                f"Der Pfad „{name}“ liegt außerhalb des Arbeitsordners, des Ordners dieser Datei "
                "und des Datenordners."
            )
        if found := next(filter(os.path.exists, allowed), None):
            self.files.append(found)
            return found
        searched = "neben dieser Datei" + (" und im Datenordner" if self.data else "")
        raise InputError(f"Die Datei „{name}“ gibt es nicht. Gesucht wurde {searched}.")

    def _state(self, figures: list[Figure], text: object) -> None:
        """Record a text under each figure's name. It must be valid for at least one of them."""
        for_any(figures, lambda figure: figure.read(text, decimal_point=self.decimal_point))
        self._record([figure.label for figure in figures], lambda: text)

    def _record(self, keys: list[Any], make: Callable[[], Any]) -> None:
        statement = Given(self.line, make)
        self._statements.append(statement)
        for key in keys:
            self._history.setdefault(key, []).append(statement)
        self._current |= dict.fromkeys(keys, statement)


def for_any(figures: Sequence[Figure], attempt: Callable[[Figure], object]) -> None:
    """Raise the first figure's `InputError` unless `attempt` accepts one of the figures."""
    errors = []
    for figure in figures:
        try:
            attempt(figure)
        except InputError as error:
            errors.append(error)
        else:
            return
    raise errors[0]
