"""The living documentation: the specification and its results as one self-contained page."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime

from battery_forecast import german
from battery_forecast.report.document import Table
from battery_forecast.report.html import environment

from ..language.outcome import Outcome
from . import marking, sketch
from .document import Problem, Section
from .results import COUNTED, CaseResult, FileResult, Status, Verdict, worst
from .summary import headline

_MOST_SLICES = 200
_SIGNS = {Status.PASSED: "✓", Status.OPEN: "?", Status.NOT_RUN: "–"}


@dataclass(frozen=True)
class _Chapter:
    """A file on the page."""

    anchor: str
    result: FileResult
    cases: dict[int, list[CaseResult]]  # by the line of their scenario

    @property
    def folder(self) -> str:
        """The heading under which the contents list it."""
        return f"{self.result.file.path.parent.name}/"

    def shows(self, section: Section) -> bool:
        """Tell whether a section has anything to show; a selection by tags may have left none."""
        return section.kind == "background" or any(
            each.line in self.cases for each in section.walk()
        )

    def status(self, section: Section | None = None) -> Status:
        if self.result.problems:
            return Status.REFUSED
        lines = [each.line for each in section.walk()] if section else self.cases
        return worst(case.status for line in lines for case in self.cases.get(line, ()))

    def counted(self, section: Section) -> str:
        """Return every counted status that occurs in a scenario, for the filter."""
        return " ".join(sorted({case.status.counted_as for case in self.cases[section.line]}))

    def loose_problems(self, section: Section) -> list[Problem]:
        """Return a scenario's problems that belong to none of its own steps."""
        own = {line for step in section.steps for line in step.lines}
        problems = (problem for case in self.cases[section.line] for problem in case.problems)
        return [*dict.fromkeys(problem for problem in problems if problem.line not in own)]


def render(verdict: Verdict) -> bytes:
    """Write the page, whatever the verdict."""
    chapters = []
    for number, file in enumerate(verdict.files, start=1):
        cases = defaultdict(list)
        for result in file.cases:
            cases[result.case.scenario.line].append(result)
        if cases or file.problems:
            chapters.append(_Chapter(f"datei-{number}", file, dict(cases)))
    templates = environment(__package__ or "")
    templates.globals |= {
        "mark_steps": marking.mark_steps,
        "mark_example": marking.mark_example,
        "sign": lambda status: _SIGNS.get(status, "✗"),
        "sketch": sketch,
        "slices": first_slices,
    }
    page = templates.get_template("specification.html.jinja").render(
        verdict=verdict,
        headline=headline(verdict),
        statuses=COUNTED,
        chapters=chapters,
        created=german.moment(datetime.now()),
    )
    return page.encode(errors="replace")


def first_slices(outcome: Outcome) -> Table | None:
    """Return the first slices, titled with how many there are."""
    if outcome.slices is None:
        return None
    rows = outcome.slices()
    title = german.count(len(rows.frame), "Intervall", "Intervalle")
    if len(rows.frame) > _MOST_SLICES:
        title = f"Die ersten {_MOST_SLICES} von {title}n"
    frame = rows.frame.head(_MOST_SLICES)
    return Table(title, frame, [*rows.figures], index="Beginn", index_kind="moment")
