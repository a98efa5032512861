"""Marks checked values in place: a step's words and cells, with what each check found."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..language.world import Check
from .document import Problem, Row, Section, Step
from .results import CaseResult, Status


@dataclass(frozen=True)
class Piece:
    """Some words as written. With a `check`, they are an expected value."""

    text: str
    check: Check | None = None


@dataclass(frozen=True)
class MarkedStep:
    """A step for the page, with the problems of its line and of its table's lines."""

    step: Step
    status: Status | None
    pieces: Sequence[Piece]
    rows: Sequence[Sequence[Piece]]
    problems: Sequence[Problem]
    understood: Sequence[str]


def mark_steps(
    steps: Sequence[Step], result: CaseResult | None, problems: Sequence[Problem] = ()
) -> list[MarkedStep]:
    """Mark steps with a case's result. Without one they stand as written, with `problems`."""
    checks = result.checks if result else ()
    problems = [*problems, *(result.problems if result else ())]
    statuses = (
        dict(zip((s.line for s in result.case.steps), result.steps, strict=True)) if result else {}
    )
    echoes = dict(zip(statuses, result.understood, strict=True)) if result else {}
    worst_last = sorted(checks, key=lambda check: check.failure is not None)
    cells = {(check.line, check.column): check for check in worst_last}
    marked = []
    for step in steps:
        rows = [
            [Piece(text, cells.get((row.line, column))) for column, text in enumerate(row.cells)]
            for row in step.table
        ]
        own = [problem for problem in problems if problem.line in step.lines]
        pieces = _pieces(step.text, cells.get((step.line, None)))
        echo = echoes.get(step.line, ())
        marked.append(MarkedStep(step, statuses.get(step.line), pieces, rows, own, echo))
    return marked


def mark_example(
    examples: Section, row: Row, scenario: Section, result: CaseResult | None
) -> list[Piece]:
    """Mark those cells of a row of examples that went into an expected value."""
    templates: dict[tuple[int, int | None], str] = {(s.line, None): s.text for s in scenario.steps}
    for line in (line for step in scenario.steps for line in step.table):
        templates |= {(line.line, column): text for column, text in enumerate(line.cells)}
    checks = sorted(result.checks if result else (), key=lambda check: check.failure is None)

    def check_of(name: str, text: str) -> Check | None:
        fitting = (
            check
            for check in checks
            if f"<{name}>" in templates.get((check.line, check.column), "")
            and text in check.written
        )
        return next(fitting, None) if text else None

    names = examples.table[0].cells
    return [Piece(text, check_of(name, text)) for name, text in zip(names, row.cells, strict=True)]


def _pieces(text: str, check: Check | None) -> list[Piece]:
    if check is None:
        return [Piece(text)]
    text = " ".join(text.split())
    before, value, after = text.rpartition(check.written) if check.written else ("", "", "")
    return [Piece(before), Piece(value, check), Piece(after)] if value else [Piece(text, check)]
