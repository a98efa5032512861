"""Runs one scenario, step by step.

A failed check does not stop the run, so that every wrong value is shown. After bad input nothing
more is calculated, but the remaining steps are still examined for mistakes of their own.
"""

from __future__ import annotations

import dataclasses
import time
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from battery_forecast.errors import InputError

from ..language import World
from ..language.catalogue import Sentence, bind
from ..language.statement import Statement, Understanding
from .document import DRAFT, REAL_DATA, Case, FeatureFile, Problem, Step
from .results import CaseResult, Status

_WORST_FIRST = (Status.UNDEFINED, Status.REFUSED, Status.FAILED, Status.NOT_RUN, Status.PASSED)
_NO_DATA = (
    "Das Szenario braucht echte Daten: Nennen Sie den Ordner mit --data oder BATTERY_FORECAST_DATA."
)
_UNUSED = (
    "Diese Angabe geht in keine Berechnung ein: Sie wird überschrieben, gehört zu einem anderen "
    "Thema, hat ohne eine andere Angabe keine Wirkung, oder danach fehlt ein „Wenn“."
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
        self._world = World(file.path.parent, settings.data, file.decimal_point, case.scenario.line)
        self._statuses: list[Status] = []
        self._problems: list[Problem] = []
        self._lacks_data = REAL_DATA in case.tags and settings.data is None
        self._halted = rehearsal or self._lacks_data
        self._checked_refusal: InputError | None = None
        self._changed_at: int | None = None  # the line of a statement since the last "Wenn"
        self._started = time.perf_counter()

    def finish(self) -> CaseResult:
        """Run the steps, and judge the whole."""
        self._run_steps()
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

    def _run_steps(self) -> None:
        for step, understood in zip(self._case.steps, self._case.understood, strict=True):
            statuses = [self._attempt(step, understood, each) for each in understood.statements]
            if refusal := understood.refusal:
                self._halted = True
                offers = tuple(refusal.suggestions)
                self._note(refusal.line or step.line, refusal.cause, suggestions=offers)
                statuses.append(Status.REFUSED if refusal.line else Status.UNDEFINED)
            self._statuses.append(min(statuses, key=_WORST_FIRST.index))

    def _attempt(self, step: Step, understood: Understanding, statement: Statement) -> Status:
        world, checked = self._world, len(self._world.checks)
        world.line, world.column = statement.line or step.line, statement.column
        echo = (str(statement),) * (not understood.is_plain and statement.line is None)
        try:
            status = self._perform(step, statement)
        except InputError as error:
            status = self._refuse(statement, _explained(error, step, understood), echo)
        except AssertionError as error:  # from a project's own sentence
            world.check("", "trifft nicht zu", str(error) or "Die Prüfung schlug fehl.")
            status = Status.FAILED
        except Exception as error:
            if self._settings.debug:
                raise
            self._halted, status = True, Status.FAILED
            self._note(step.line, f"Interner Fehler ({type(error).__name__}: {error}).")
        for check in world.checks[checked:]:
            if check.failure:
                own = echo if check.line == step.line else ()
                self._note(check.line, check.failure, understood=own, working=(*check.working,))
                status = Status.FAILED if status is Status.PASSED else status
        return status

    def _perform(self, step: Step, statement: Statement) -> Status:
        world, sentence = self._world, statement.binding.sentence
        world.has_when |= statement.keyword == "Wenn"
        arguments = self._arguments(step, statement)
        if sentence.lint is not None and self._halted:
            sentence.lint(world, **arguments)
        waits = world.refusal is not None and not sentence.expects_refusal
        idle = self._lacks_data or (self._halted and statement.keyword != "Angenommen")
        if waits or idle or any(value is None for value in arguments.values()):
            return Status.NOT_RUN
        self._refuse_stale(sentence)
        if sentence.expects_refusal:  # several checks in a row are about the same refusal
            world.refusal = world.refusal or self._checked_refusal
        sentence.action(world, **arguments)
        self._checked_refusal, world.refusal = world.refusal, None
        return Status.PASSED

    def _refuse_stale(self, sentence: Sentence) -> None:
        """Keep a check from reading a result that a later statement has outdated."""
        if sentence.keyword != "Dann":
            self._changed_at = self._world.line if sentence.keyword == "Angenommen" else None
        elif self._changed_at and self._world.outcomes and not sentence.random:
            raise InputError(
                f"Die Angabe in Zeile {self._changed_at} kam nach der letzten Berechnung. "
                "Vor diesem Schritt fehlt ein „Wenn“."
            )

    def _arguments(self, step: Step, statement: Statement) -> dict[str, Any]:
        """Return the slots, and the table or doc string; `None` if that is missing."""
        arguments: dict[str, Any] = dict(statement.binding.slots)
        takes, table = statement.binding.sentence.parameters, statement.table
        if "table" in takes:
            point = self._file.decimal_point
            arguments["table"] = table and dataclasses.replace(table, decimal_point=point)
        if "content" in takes:
            arguments["content"] = step.content
        return arguments

    def _refuse(self, statement: Statement, error: InputError, echo: tuple[str, ...]) -> Status:
        if statement.keyword != "Dann" and self._refusal_is_expected():
            self._world.refused(error)
            return Status.PASSED
        self._halted |= statement.keyword != "Dann"
        line = self._world.line
        if error.file is None and error.line not in (None, line):
            self._note(error.line or line, error.cause)
        else:
            self._note(line, str(error) if error.file else error.cause, understood=echo)
        return Status.REFUSED

    def _refusal_is_expected(self) -> bool:
        """Tell whether the next "Dann" expects one."""
        later = (
            s for each in self._case.understood[len(self._statuses) :] for s in each.statements
        )
        sentence = next((each.binding.sentence for each in later if each.keyword == "Dann"), None)
        return sentence is not None and sentence.expects_refusal

    def _refuse_unused(self) -> None:
        """Refuse statements without effect. A background may hold more than each scenario needs."""
        if any(status is Status.REFUSED for status in self._statuses):
            return
        lines = {line for line in self._world.unused_lines() if line > self._case.scenario.line}
        for line in sorted(lines and lines - self._used_by_other_rows(lines)):
            place = max(n for n, step in enumerate(self._case.steps) if step.line <= line)
            self._note(line, _UNUSED, understood=(*self._case.understood[place].echo,))
            self._statuses[place] = Status.REFUSED

    def _used_by_other_rows(self, lines: set[int]) -> set[int]:
        """Return the lines that another row of the outline uses.

        A statement that no calculation has looked at must stand there just as it does here.
        """
        used: set[int] = set()
        read = lines - self._world.unread_lines()
        for case in self._file.cases:
            if case.scenario is self._case.scenario and case is not self._case and lines - used:
                same = {line for step in {*case.steps} & {*self._case.steps} for line in step.lines}
                used |= (same | read) - _unused_lines(self._file, case, self._settings)
        return used

    def _note(self, line: int, cause: str, **details: tuple[str, ...]) -> None:
        quote = self._file.problem(line, cause).quote
        if row := self._case.row:
            quote = next((str(step) for step in self._case.steps if step.line == line), quote)
            cause = f"{cause}\n(Beispiel in Zeile {row.line})"
        self._problems.append(Problem(line, quote, cause, **details))

    def _status(self) -> Status:
        worst = next((each for each in _WORST_FIRST[:3] if each in self._statuses), None)
        if worst is None and not self._lacks_data:
            return Status.PASSED
        if worst is None:
            self._note(self._case.scenario.line, _NO_DATA)
            return Status.FAILED if self._settings.strict else Status.NOT_RUN
        if DRAFT in self._case.tags:
            return Status.FAILED if self._settings.strict else Status.OPEN
        return worst


def _explained(error: InputError, step: Step, understood: Understanding) -> InputError:
    """Add the likely cause if a check that cannot be made is, word for word, a statement."""
    if step.phase != "Dann" or understood.is_plain or not bind("Angenommen", step.text):
        return error
    return InputError(f"{error.cause} Ist das eine Angabe? Der Satz gehört hinter „Angenommen“.")


@lru_cache(maxsize=1000)
def _unused_lines(file: FeatureFile, case: Case, settings: Settings) -> frozenset[int]:
    """Return the lines that a case leaves unused; all of them if it cannot be calculated."""
    run = ScenarioRun(file, case, settings)
    run._run_steps()
    everything = (line for step in case.steps for line in step.lines)
    return frozenset(everything if run._halted else run._world.unused_lines())


def rehearse(file: FeatureFile, case: Case, settings: Settings) -> list[Problem]:
    """Return the mistakes in a case of a refused file."""
    if DRAFT in case.tags:
        return []
    lenient = dataclasses.replace(settings, strict=False)
    result = ScenarioRun(file, case, lenient, rehearsal=True).finish()
    return [*result.problems] if result.status.exit_status else []
