"""What a study has to say, apart from the format that says it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from datetime import datetime
from typing import TYPE_CHECKING, Any, Literal, Self, TypeAlias

import pandas as pd

from .. import german
from ..figures import Figure, Inputs, figures_of
from .plot import Plot

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas

Reach: TypeAlias = Literal["terminal", "report", "excel"]
"""The briefest format that shows a block. The longer ones, in this order, show it too."""

_INDEX_TEXT: Mapping[str, Callable[[Any], str]] = {
    "text": str,
    "moment": german.moment,
    "day": german.day,
    "month": german.month,
}


@dataclass(frozen=True)
class Text:
    """Paragraphs of plain German. An `aside` explains a table, and folds away like one."""

    title: str
    paragraphs: Sequence[str]
    reach: Reach = "terminal"
    aside: bool = False


@dataclass(frozen=True)
class Facts:
    """Figures with their values, one a line. Inputs are shown `exact`, results rounded."""

    title: str
    values: Sequence[tuple[Figure, Any]]
    exact: bool = False
    reach: Reach = "terminal"

    @classmethod
    def of(
        cls, title: str, *records: object, omit: Collection[str] = (), reach: Reach = "terminal"
    ) -> Self:
        """List the figures of some records. `None` is left out, unless a result says why."""
        values = [
            (declared, value)
            for record in records
            for key, declared in figures_of(record).items()
            if key not in omit
            and (
                (value := getattr(record, key)) is not None
                or (declared.absent and not isinstance(record, Inputs))
            )
        ]
        return cls(title, values, all(isinstance(record, Inputs) for record in records), reach)

    def lines(self) -> list[tuple[Figure, str]]:
        """Return each figure with its value as text."""
        return [
            (each, each.absent if value is None else each.show(value, exact=self.exact))
            for each, value in self.values
        ]


@dataclass(frozen=True)
class Table:
    """Rows of figures.

    Attributes:
        title: The heading, and the name of the Excel sheet.
        frame: Plain values in display units, under each figure's `column`. NaN is an absent value.
        columns: The figures to show.
        index: The heading of the frame's index; without one the index is not shown.
        index_kind: What the index holds.
        marked: The position of a row to point out, such as the best one.
        brief: The keys of the columns that the terminal has room for; by default all.
    """

    title: str
    frame: pd.DataFrame
    columns: Sequence[Figure]
    _: KW_ONLY
    index: str | None = None
    index_kind: Literal["text", "moment", "day", "month"] = "text"
    marked: int | None = None
    brief: Collection[str] = ()
    reach: Reach = "terminal"

    @classmethod
    def of_slices(cls, frame: pd.DataFrame, columns: Iterable[Figure]) -> Self:
        """Return the table with one row a slice, for CSV and Excel."""
        return cls(
            "Intervalle", frame, [*columns], index="Beginn", index_kind="moment", reach="excel"
        )

    @property
    def headings(self) -> list[str]:
        """The heading of each column, with its unit."""
        return [*filter(None, [self.index]), *(column.heading for column in self.columns)]

    @property
    def numeric(self) -> list[bool]:
        """Whether each column holds numbers."""
        return [False] * bool(self.index) + [column.unit is not None for column in self.columns]

    def texts(self) -> list[tuple[str, ...]]:
        """Return the rows as German text."""
        columns = [
            [_cell(each, value) for value in self.frame[each.column]] for each in self.columns
        ]
        if self.index:
            columns.insert(0, [*map(_INDEX_TEXT[self.index_kind], self.frame.index)])
        return [*zip(*columns, strict=True)]


@dataclass(frozen=True)
class Chart:
    """A picture, drawn only when a format needs it.

    Attributes:
        title: The heading, and the stem of the chart's file.
        caption: What it shows, in a sentence; also the text for those who cannot see it.
        content: A `Plot`, which any front end can draw. For what that cannot express, a function
            that draws on an empty matplotlib figure; `charts` has helpers.
        height: In inches; every chart has the same width.
    """

    title: str
    caption: str
    content: Plot | Callable[[Canvas], object]
    height: float = 3.4
    reach: Reach = field(default="report", init=False)


Block: TypeAlias = Text | Facts | Table | Chart


@dataclass(frozen=True)
class Overview:
    """What a reader sees first, after the headline.

    Attributes:
        figures: The three or four key figures of a report, each with its value.
        chart: The one chart that shows the answer.
        blocks: All that the terminal shows unless it is asked for the details: one small table,
            and whatever the user has asked to see.
        own: The key figures of the result in the details, where `figures` are another case's.
    """

    figures: Sequence[tuple[Figure, Any]]
    chart: Chart | None
    blocks: Sequence[Block]
    own: Sequence[tuple[Figure, Any]] = ()

    def cards(self) -> list[tuple[Figure, str]]:
        """Return each key figure that has a value, with it as text; a large one is rounded."""
        known = ((each, value) for each, value in self.figures if value is not None)
        return [
            (each, replace(each, digits=each.digits * (abs(each.plain(value)) < 100)).show(value))
            for each, value in known
        ]


@dataclass(frozen=True)
class Premise:
    """An input on which the answer rests.

    Attributes:
        title: Its German name.
        flag: Its name on the command line, or its place in a file.
        value: Its value as text.
        stated: Whether the user chose it.
        tips: Where a verdict would turn, and to what; empty if it does nowhere that is plausible.
    """

    title: str
    flag: str
    value: str
    stated: bool
    tips: Sequence[str] = ()

    @property
    def remark(self) -> str:
        """Who chose the value, and what hangs on it."""
        return "; ".join(["angegeben" if self.stated else "Annahme", *self.tips])


@dataclass(frozen=True)
class Document:
    """A study's answer.

    Attributes:
        title: The name of the study.
        headline: The answer in a German sentence or two; every format shows it first.
        blocks: The details, in reading order.
        data: The keys of the JSON object, apart from those that every study has.
        slices: Makes the table with one row a slice.
        notes: How the input was read.
        warnings: Gaps and assumptions.
        proviso: What must be read with the headline, lest it mislead.
        remarks: Further findings that everybody should see, each a sentence or two.
        overview: The short form. Without one, every format shows the details at once.
        premises: The main inputs, and the defaults that decide the answer.
    """

    title: str
    headline: str
    blocks: Sequence[Block]
    data: Mapping[str, object]
    slices: Callable[[], Table] = lambda: Table.of_slices(pd.DataFrame(), ())
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    _: KW_ONLY
    proviso: str = ""
    remarks: Sequence[str] = ()
    overview: Overview | None = None
    premises: Sequence[Premise] = ()

    @property
    def answer(self) -> str:
        """The headline with its proviso and the remarks."""
        return " ".join(filter(None, [self.headline, self.proviso, *self.remarks]))

    def reworded(self, change: Callable[[str], str]) -> Self:
        """Return the document with a change to its paragraphs, notes and warnings."""

        def block(each: Block) -> Block:
            if isinstance(each, Text):
                return replace(each, paragraphs=[*map(change, each.paragraphs)])
            return each

        return replace(
            self,
            remarks=[*map(change, self.remarks)],
            blocks=[*map(block, self.blocks)],
            notes=[*map(change, self.notes)],
            warnings=[*map(change, self.warnings)],
        )


def pick(record: object, *keys: str) -> list[Figure]:
    """Return some of the figures of a record or of its class, as the columns of a table."""
    return [figures_of(record)[key] for key in keys]


def values_of(record: object, *keys: str, **labels: str) -> list[tuple[Figure, Any]]:
    """Return some of a record's figures with their values; those in `labels` by another name."""
    renamed = [replace(figures_of(record)[key], label=label) for key, label in labels.items()]
    return [(each, getattr(record, each.key)) for each in (*renamed, *pick(record, *keys))]


def _cell(column: Figure, value: Any) -> str:
    if pd.isna(value):
        return "–"
    if column.unit is None or isinstance(value, datetime):
        return column.show(value)
    return german.number(value, column.digits)
