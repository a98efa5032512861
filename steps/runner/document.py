"""A feature file as a tree of sections, and the runnable cases that it stands for."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from battery_forecast.notation import uses_decimal_point

from ..language import Table
from ..language.catalogue import Keyword
from ..language.statement import Understanding, Written
from ..language.template import plain_quotes
from ..topics import understand

PLACEHOLDER = re.compile(r"<([^<>]+)>")
DRAFT, REAL_DATA = "entwurf", "echtdaten"

_PHASES: Mapping[str, Keyword] = {"Context": "Angenommen", "Action": "Wenn", "Outcome": "Dann"}
_NO_NUMBERS = re.compile(r'["„][^"“”]*["“”]|\b\d{1,2}\.\d{1,2}\.|:\d\d\.\d+|^\d\d?\.\d{4}$')


@dataclass(frozen=True)
class Problem:
    """A mistake or a failed check: its line, that line's words, and the cause in German.

    Attributes:
        understood: The plain sentences of its step, where they differ from what was written.
        working: How a wrong value came about.
        suggestions: Texts that could stand in place of a step that is not understood.
    """

    line: int
    quote: str
    cause: str
    understood: tuple[str, ...] = ()
    working: tuple[str, ...] = ()
    suggestions: tuple[str, ...] = ()

    def message(self, file: str) -> str:
        """Write the place and the line, and the cause indented below."""
        echo = [f"verstanden als: {each}" for each in self.understood]
        details = "\n".join([self.cause, *echo, *(f"  {line}" for line in self.working)])
        return f"{file}:{self.line}: {self.quote}".rstrip() + "\n" + textwrap.indent(details, "  ")


@dataclass(frozen=True)
class Row:
    """A line of a table."""

    line: int
    cells: tuple[str, ...]


@dataclass(frozen=True)
class Step:
    """A step. `keyword` is as written; `phase` is what an "Und" or "Aber" continues."""

    line: int
    keyword: str
    phase: Keyword | None
    text: str
    table: tuple[Row, ...] = ()
    content: str | None = None

    def __str__(self) -> str:
        return f"{self.keyword} {self.text}"

    @property
    def lines(self) -> set[int]:
        """The lines of the sentence and of its table."""
        return {self.line, *(row.line for row in self.table)}

    @property
    def texts(self) -> list[str]:
        """The sentence and the cells: wherever a number can stand."""
        return [self.text, *(cell for row in self.table for cell in row.cells)]

    @property
    def written(self) -> Written:
        """The step as the language takes it."""
        cells = [[plain_quotes(cell) for cell in row.cells] for row in self.table]
        table = Table(cells, [row.line for row in self.table]) if cells else None
        return Written(self.phase or "Angenommen", self.text, table)

    def filled(self, values: Mapping[str, str]) -> Step:
        """Return the step with a row of examples in its placeholders."""

        def fill(text: str) -> str:
            return PLACEHOLDER.sub(lambda found: values.get(found[1], found[0]), text)

        table = tuple(Row(row.line, tuple(map(fill, row.cells))) for row in self.table)
        return replace(
            self, text=fill(self.text), table=table, content=self.content and fill(self.content)
        )


@dataclass(frozen=True)
class Section:
    """A heading with what stands under it."""

    kind: Literal["feature", "rule", "background", "scenario", "examples"]
    line: int
    keyword: str
    name: str
    description: str
    tags: tuple[tuple[int, str], ...]
    steps: tuple[Step, ...]
    table: tuple[Row, ...]
    children: tuple[Section, ...]

    def walk(self) -> Iterator[Section]:
        """Yield this section and all below it, in the file's order."""
        yield self
        for child in self.children:
            yield from child.walk()


@dataclass(frozen=True, eq=False)
class Case:
    """A scenario ready to run: with its backgrounds, and with one row of its examples filled in."""

    scenario: Section
    rule: Section | None
    tags: frozenset[str]
    background: tuple[Step, ...]
    row: Row | None = None
    values: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def steps(self) -> list[Step]:
        """All steps in the order in which they run."""
        steps = [*self.background, *self.scenario.steps]
        return [step.filled(self.values) for step in steps] if self.values else steps

    @cached_property
    def understood(self) -> list[Understanding]:
        """What each step means."""
        return understand([step.written for step in self.steps])

    @property
    def line(self) -> int:
        """The line of the scenario, or of its row."""
        return self.row.line if self.row else self.scenario.line

    @property
    def name(self) -> str:
        """The scenario's name, followed by its row."""
        return self.scenario.name + (f" [{' | '.join(self.row.cells)}]" if self.row else "")


@dataclass(frozen=True, eq=False)
class FeatureFile:
    """A file: how messages name it, its lines, and its tree unless it could not be parsed."""

    path: Path
    name: str
    lines: Sequence[str] = ()
    feature: Section | None = None

    @cached_property
    def cases(self) -> list[Case]:
        """Every case, in the file's order."""
        return [*_cases(self.feature, None, frozenset(), ())] if self.feature else []

    @cached_property
    def decimal_point(self) -> bool:
        """Whether a sentence or a cell uses a decimal point; names and dates do not count."""
        sections = [*self.feature.walk()] if self.feature else []
        texts = {text for each in sections for step in each.steps for text in step.texts}
        texts |= {cell for each in sections for row in each.table for cell in row.cells}
        return any(uses_decimal_point(_NO_NUMBERS.sub("", text)) for text in texts)

    def problem(self, line: int, cause: str) -> Problem:
        """Return a problem that quotes a line of this file."""
        return Problem(line, quote(self.lines, line), cause)


def quote(lines: Sequence[str], line: int) -> str:
    """Return the words of a line, shortened if there are very many."""
    words = " ".join(lines[line - 1].split()) if 0 < line <= len(lines) else ""
    return words if len(words) <= 200 else f"{words[:200]} …"


def section_of(kind: Any, node: Mapping[str, Any]) -> Section:
    """Convert a node of the official parser's syntax tree."""
    children = [section_of(*each) for child in node.get("children", ()) for each in child.items()]
    children += [section_of("examples", each) for each in node.get("examples", ())]
    table = [node["tableHeader"], *node["tableBody"]] if node.get("tableHeader") else []
    return Section(
        kind=kind,
        line=node["location"]["line"],
        keyword=node["keyword"],
        name=node["name"],
        description=textwrap.dedent(node["description"]).strip(),
        tags=tuple((tag["location"]["line"], tag["name"][1:]) for tag in node.get("tags", ())),
        steps=tuple(_steps(node.get("steps", ()))),
        table=_rows(table),
        children=tuple(children),
    )


def _steps(nodes: Sequence[Mapping[str, Any]]) -> Iterator[Step]:
    phase = None
    for node in nodes:
        phase = _PHASES.get(node["keywordType"], phase)
        table = _rows(node["dataTable"]["rows"]) if "dataTable" in node else ()
        content = node["docString"]["content"] if "docString" in node else None
        line, keyword = node["location"]["line"], node["keyword"].strip()
        yield Step(line, keyword, phase, node["text"], table, content)


def _rows(nodes: Sequence[Mapping[str, Any]]) -> tuple[Row, ...]:
    return tuple(
        Row(node["location"]["line"], tuple(cell["value"] for cell in node["cells"]))
        for node in nodes
    )


def _cases(
    section: Section, rule: Section | None, tags: frozenset[str], background: tuple[Step, ...]
) -> Iterator[Case]:
    tags |= _tags(section)
    if section.kind == "scenario":
        if not any(examples.table[1:] for examples in section.children):
            yield Case(section, rule, tags, background)
        for examples in section.children:
            for row in examples.table[1:]:
                values = dict(zip(examples.table[0].cells, row.cells, strict=True))
                yield Case(section, rule, tags | _tags(examples), background, row, values)
        return
    for child in section.children:
        if child.kind == "background":
            background += child.steps
        else:
            yield from _cases(child, child if child.kind == "rule" else rule, tags, background)


def _tags(section: Section) -> frozenset[str]:
    return frozenset(name.lower() for _, name in section.tags)
