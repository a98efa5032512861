"""The page beside the editor: the scenario under the cursor, with its chart and its working."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from functools import cache

import jinja2

from battery_forecast.figures import Figure
from battery_forecast.report.flows import flow_chart
from battery_forecast.report.html import environment

from ...language.outcome import Outcome
from ...language.working import working
from ...runner.document import FeatureFile
from ...runner.names import REFUSAL_HEADING
from ...runner.offers import Phrase, phrase_of
from ...runner.page import first_slices
from ...runner.results import FileResult
from ..worker import Tell
from .paper import Gallery, Page


def span_at(file: FeatureFile, line: int) -> range:
    """Return the lines of the scenario at a line, or of the next one; of examples, the row."""
    if any(case.row and case.line == line for case in file.cases):
        return range(line, line + 1)
    sections = [*file.feature.walk()] if file.feature else []
    sections = [each for each in sections if each.kind != "examples"]
    starts = [min([each.line, *(line for line, _ in each.tags)]) for each in sections]
    ends = [*starts[1:], max(len(file.lines), line) + 1]
    for section, start, end in zip(sections, starts, ends, strict=False):
        if section.kind == "scenario" and line < end:
            return range(min(start, line), end)
    return range(line, line + 1)


def show(result: FileResult, span: range, tell: Tell) -> None:
    """Tell the `Page` of a refused file or of the cases in some lines, and then its charts."""
    results = [] if result.problems else [r for r in result.cases if r.case.line in span]
    shown = next((each for each in results if each.problems), next(iter(results), None))
    gallery = Gallery()
    page = _template().render(
        file=result, result=shown, others=len(results) - 1, picture=gallery.place
    )
    tell(Page(page))
    gallery.draw(tell)


@cache
def _template() -> jinja2.Template:
    templates = environment(__package__ or "")
    templates.globals |= {
        "refusal": REFUSAL_HEADING,
        "flow_chart": flow_chart,
        "first_slices": first_slices,
        "figures": _figures,
        "working": working,
        "laid_out": _laid_out,
    }
    return templates.get_template("case.html.jinja")


def _laid_out(lines: Sequence[str]) -> Iterator[str | list[list[str]]]:
    """Undo a terminal's layout: yield paragraphs, and tables as rows of cells."""
    for is_table, group in itertools.groupby(lines, key=lambda line: line.startswith("|")):
        if is_table:
            yield [[cell.strip() for cell in row.split("|")[1:-1]] for row in group]
        else:
            yield from re.sub(r"\n +", " ", "\n".join(group)).split("\n")


def _figures(outcome: Outcome) -> Iterator[tuple[Figure, str, Phrase]]:
    """Yield each result with its value, and with the step that would expect this."""
    for figure, value in outcome.view.items():
        if value is not None and figure.key not in outcome.withheld:
            shown = figure.show(value)
            yield figure, shown, phrase_of(figure, "Dann", shown)
