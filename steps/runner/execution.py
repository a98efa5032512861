"""Runs one scenario, step by step.

A failed check does not stop the run, so that every wrong value is shown. After bad input nothing
more is calculated, but the remaining steps are still examined for mistakes of their own.
"""

from __future__ import annotations

import dataclasses
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from battery_forecast.errors import InputError

from ..language import Table, World
from ..language.catalogue import Binding, Sentence
from ..language.suggestions import explain_unknown
from ..language.template import plain_quotes
from ..topics import bind
from .document import DRAFT, REAL_DATA, Case, FeatureFile, Problem, Step
from .lint import binding_of
from .results import CaseResult, Status

_NO_DATA = (
    "Das Szenario braucht echte Daten: Nennen Sie den Ordner mit --data oder BATTERY_FORECAST_DATA."
)
_UNUSED = (
    "Diese Angabe geht in keine Berechnung ein: Sie wird überschrieben, gehört zu einem anderen "
    "Thema, oder danach fehlt ein „Wenn“."
)


@dataclass(frozen=True)
class Settings:
    """How scenarios run.

    Attributes:
        data: The folder of real files.
        strict: Whether a scenario that is open or not run fails.
        debug: Whether an unexpected exception passes through.
        keep_outcomes: Whether results are kept for a report.
    """

    data: Path | None = None
    strict: bool = False
    debug: bool = False
    keep_outcomes: bool = False


class ScenarioRun:
    """One case on its way. With `rehearsal`, it only looks for mistakes and calculates nothing."""

    def __init__(
        self, file: FeatureFile, case: Case, settings: Settings, *, rehearsal: bool = False
    ) -> None:
        self._file, self._case, self._settings = file, case, settings
        self._world = World(file.path.parent, settings.data, file.decimal_point)
        self._statuses: list[Status] = []
        self._problems: list[Problem] = []
        self._lacks_data = REAL_DATA in case.tags and settings.data is None
        self._halted = rehearsal or self._lacks_data
        self._changed_at: int | None = None  # the line of a statement since the last "Wenn"
        self._started = time.perf_counter()

    def advance(self) -> bool:
        """Run the next step, and tell whether it passed or was passed over as expected."""
        step = self._case.steps[len(self._statuses)]
        self._world.line = step.line
        self._statuses.append(self._attempt(step))
        return not self._problems and not self._halted

    def finish(self) -> CaseResult:
        """Run the steps that are left, and judge the whole."""
        while len(self._statuses) < len(self._case.steps):
            self.advance()
        if not self._halted:
            self._refuse_unused()
        return CaseResult(
            self._case,
            self._status(),
            self._statuses,
            self._problems,
            self._world.checks,
            self._world.outcomes if self._settings.keep_outcomes else (),
            self._world.files,
            time.perf_counter() - self._started,
        )

    def _attempt(self, step: Step) -> Status:
        checked = len(self._world.checks)
        try:
            status = self._perform(step)
        except InputError as error:
            status = self._refuse(step, error)
        except AssertionError as error:  # from a project's own sentence
            self._world.check("", "trifft nicht zu", str(error) or "Die Prüfung schlug fehl.")
            status = Status.FAILED
        except Exception as error:
            if self._settings.debug:
                raise
            self._halted, status = True, Status.FAILED
            self._note(step.line, f"Interner Fehler ({type(error).__name__}: {error}).")
        for check in self._world.checks[checked:]:
            if check.failure:
                self._note(check.line, check.failure)
                status = Status.FAILED if status is Status.PASSED else status
        return status

    def _perform(self, step: Step) -> Status:
        world, phase = self._world, step.phase or "Angenommen"
        world.has_when |= phase == "Wenn"
        binding = bind(phase, step.text)
        if binding is None:
            self._halted = True
            self._note(step.line, explain_unknown(phase, step.text))
            return Status.UNDEFINED
        sentence, arguments = binding.sentence, self._arguments(step, binding)
        if sentence.lint is not None and self._halted:
            sentence.lint(world, **arguments)
        waits = world.refusal is not None and not sentence.expects_refusal
        idle = self._lacks_data or (self._halted and phase != "Angenommen")
        if waits or idle or any(value is None for value in arguments.values()):
            return Status.NOT_RUN
        self._refuse_stale(step, sentence)
        sentence.action(world, **arguments)
        if sentence.expects_refusal:
            world.refusal = None
        return Status.PASSED

    def _refuse_stale(self, step: Step, sentence: Sentence) -> None:
        """Keep a check from reading a result that a later statement has outdated."""
        if step.phase != "Dann":
            self._changed_at = step.line if step.phase == "Angenommen" else None
        elif self._changed_at and self._world.outcomes and not sentence.random:
            raise InputError(
                f"Die Angabe in Zeile {self._changed_at} kam nach der letzten Berechnung. "
                "Vor diesem Schritt fehlt ein „Wenn“."
            )

    def _arguments(self, step: Step, binding: Binding) -> dict[str, Any]:
        """Return the slots, and the table or doc string; `None` if that is missing."""
        arguments: dict[str, Any] = dict(binding.slots)
        if "table" in binding.sentence.parameters:
            cells = [[plain_quotes(cell) for cell in row.cells] for row in step.table]
            lines = [row.line for row in step.table]
            arguments["table"] = Table(cells, lines, self._file.decimal_point) if cells else None
        if "content" in binding.sentence.parameters:
            arguments["content"] = step.content
        return arguments

    def _refuse(self, step: Step, error: InputError) -> Status:
        if step.phase != "Dann" and self._refusal_is_expected():
            self._world.refused(error)
            return Status.PASSED
        self._halted |= step.phase != "Dann"
        if error.file is None:
            self._note(error.line or step.line, error.cause)
        else:
            self._note(step.line, str(error))
        return Status.REFUSED

    def _refusal_is_expected(self) -> bool:
        """Tell whether the next "Dann" expects one."""
        later = self._case.steps[len(self._statuses) :]
        binding = next((binding_of(step) for step in later if step.phase == "Dann"), None)
        return binding is not None and binding.sentence.expects_refusal

    def _refuse_unused(self) -> None:
        """Refuse statements without effect. A background may hold more than each scenario needs."""
        if any(status is Status.REFUSED for status in self._statuses):
            return
        for line in self._world.unused_lines():
            if line > self._case.scenario.line:
                self._note(line, _UNUSED)
                steps = [n for n, step in enumerate(self._case.steps) if step.line <= line]
                self._statuses[steps[-1]] = Status.REFUSED

    def _note(self, line: int, cause: str) -> None:
        problem = self._file.problem(line, cause)
        if row := self._case.row:
            filled = next((str(step) for step in self._case.steps if step.line == line), None)
            cause = f"{cause}\n(Beispiel in Zeile {row.line})"
            problem = Problem(line, filled or problem.quote, cause)
        self._problems.append(problem)

    def _status(self) -> Status:
        worst = next(
            (s for s in (Status.UNDEFINED, Status.REFUSED, Status.FAILED) if s in self._statuses),
            None,
        )
        if worst is None and not self._lacks_data:
            return Status.PASSED
        if worst is None:
            self._note(self._case.scenario.line, _NO_DATA)
            return Status.FAILED if self._settings.strict else Status.NOT_RUN
        if DRAFT in self._case.tags:
            return Status.FAILED if self._settings.strict else Status.OPEN
        return worst


def rehearse(file: FeatureFile, case: Case, settings: Settings) -> list[Problem]:
    """Return the mistakes in a case of a refused file."""
    if DRAFT in case.tags:
        return []
    lenient = dataclasses.replace(settings, strict=False)
    result = ScenarioRun(file, case, lenient, rehearsal=True).finish()
    return [*result.problems] if result.status.exit_status else []
