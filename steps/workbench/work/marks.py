"""A file's results as marks on the lines of the editor."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from battery_forecast.readers.access import Stamp

from ...runner.document import Problem
from ...runner.results import CaseResult, FileResult, Status, Verdict, worst
from ...runner.summary import headline


@dataclass
class Mark:
    """What is said at one line.

    Attributes:
        status: The worst that any case had there.
        computed: The values that were computed for what the line expects.
        understood: The plain sentences that a step was taken for.
        cause: What is wrong.
        suggestions: Other words for the step.
    """

    status: Status = Status.NOT_RUN
    computed: list[str] = field(default_factory=list)
    understood: Sequence[str] = ()
    cause: str = ""
    suggestions: Sequence[str] = ()


@dataclass(frozen=True)
class Marks:
    """News of the text in the editor.

    Attributes:
        lines: The marks, by line. Scenarios that are still to run have none.
        status: That of the whole file, once every scenario has run.
        headline: The verdict so far.
        span: The lines in which the cursor has the same scenario beside it.
        stamps: The files that these results rest on.
    """

    lines: Mapping[int, Mark]
    status: Status | None
    headline: str
    span: range
    stamps: Mapping[Path, Stamp]


def status_of(result: FileResult) -> Status:
    """Return a file's status. One that checks nothing has not passed."""
    if result.problems or not result.cases:
        return Status.REFUSED
    return worst(case.status for case in result.cases)


def marks_of(result: FileResult, span: range, stamps: Mapping[Path, Stamp]) -> Marks:
    """Mark each step, scenario and row of examples. A refused file has only its mistakes marked."""
    lines: dict[int, Mark] = defaultdict(Mark)
    statuses: dict[int, set[Status]] = defaultdict(set)
    for problem in result.problems:
        statuses[problem.line].add(Status.REFUSED)
        _blame(lines[problem.line], problem)
    for each in () if result.problems else result.cases:
        for line, status in _statuses(each):
            statuses[line].add(status)
        _describe(lines, each)
    for line, found in statuses.items():
        lines[line].status = worst(found)
    complete = bool(result.problems) or len(result.cases) == len(result.file.cases)
    verdict = headline(Verdict([result])) if complete else "Ich prüfe …"
    return Marks(dict(lines), status_of(result) if complete else None, verdict, span, stamps)


def _statuses(result: CaseResult) -> Iterable[tuple[int, Status]]:
    case = result.case
    yield from ((line, result.status) for line in (case.scenario.line, case.line))
    yield from zip((step.line for step in case.steps), result.steps, strict=True)
    for check in result.checks:
        yield check.line, Status.FAILED if check.failure else Status.PASSED
    yield from ((problem.line, result.status) for problem in result.problems)


def _describe(lines: dict[int, Mark], result: CaseResult) -> None:
    """Add the words. The steps of an outline have many values, so those go to its row."""
    row = result.case.row
    for check in result.checks:
        if check.computed and (check.failure or (row is None and check.column is None)):
            lines[row.line if row else check.line].computed.append(check.computed)
    for problem in result.problems:
        _blame(lines[problem.line], problem, applicable=row is None)
    for step, understood in zip(result.case.steps, result.understood, strict=True):
        if row is None:
            lines[step.line].understood = understood


def _blame(mark: Mark, problem: Problem, *, applicable: bool = True) -> None:
    if not mark.cause:
        mark.cause = problem.cause
        mark.suggestions = problem.suggestions if applicable else ()
