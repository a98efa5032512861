"""What running a feature file yields. The terminal, JSON, JUnit and HTML all render this."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from ..language.outcome import Outcome
from ..language.world import Check
from .document import Case, FeatureFile, Problem


class Status(StrEnum):
    """How a scenario or a step ended. The values are those of the JSON."""

    PASSED = "passed"
    FAILED = "failed"
    UNDEFINED = "undefined"
    REFUSED = "refused"
    OPEN = "open"
    NOT_RUN = "not_run"

    @property
    def german(self) -> str:
        """The word for a product owner."""
        return _GERMAN[self]

    @property
    def counted_as(self) -> Status:
        """One of the four that a summary counts: an unknown sentence or bad input has failed."""
        return Status.FAILED if self.exit_status else self

    @property
    def exit_status(self) -> int:
        """1 for a wrong value, 2 for a mistake in the scenario itself."""
        return {Status.FAILED: 1, Status.UNDEFINED: 2, Status.REFUSED: 2}.get(self, 0)


_GERMAN = {
    Status.PASSED: "bestanden",
    Status.FAILED: "fehlgeschlagen",
    Status.UNDEFINED: "unbekannter Satz",
    Status.REFUSED: "abgelehnt",
    Status.OPEN: "offen",
    Status.NOT_RUN: "nicht ausgeführt",
}
COUNTED = (Status.PASSED, Status.FAILED, Status.OPEN, Status.NOT_RUN)
_WORST_FIRST = (Status.REFUSED, Status.UNDEFINED, Status.FAILED, Status.OPEN, Status.NOT_RUN)


def worst(statuses: Iterable[Status]) -> Status:
    """Return the status that needs attention most."""
    found = {*statuses}
    return next((status for status in _WORST_FIRST if status in found), Status.PASSED)


@dataclass(frozen=True)
class CaseResult:
    """One scenario, or one row of an outline, after its run.

    Attributes:
        steps: The status of each of the case's steps.
        outcomes: Its calculations, if they are kept for a report.
        files: The files that it read.
    """

    case: Case
    status: Status
    steps: Sequence[Status]
    problems: Sequence[Problem] = ()
    checks: Sequence[Check] = ()
    outcomes: Sequence[Outcome] = ()
    files: Sequence[Path] = ()
    seconds: float = 0.0

    @property
    def understood(self) -> list[list[str]]:
        """For each step its plain sentences, where they differ from what was written."""
        return [each.echo for each in self.case.understood]


@dataclass
class FileResult:
    """One feature file. With `problems` it was refused, and none of its scenarios ran."""

    file: FeatureFile
    problems: Sequence[Problem] = ()
    cases: list[CaseResult] = field(default_factory=list)

    @property
    def inputs(self) -> list[Path]:
        """The file itself, and the files that its scenarios read."""
        return [self.file.path, *(path for case in self.cases for path in case.files)]

    def messages(self, problems: Sequence[Problem]) -> str:
        """Write some of this file's problems, a few lines each."""
        return "\n".join(problem.message(self.file.name) for problem in problems)


@dataclass(frozen=True)
class Verdict:
    """A whole run. Its `warnings` do not change the exit status."""

    files: Sequence[FileResult]
    warnings: Sequence[str] = ()

    @property
    def counts(self) -> dict[Status, int]:
        """The scenarios by counted status. A refused file without any counts as one failure."""
        counts = Counter(case.status.counted_as for file in self.files for case in file.cases)
        counts[Status.FAILED] += sum(bool(file.problems and not file.cases) for file in self.files)
        return {status: counts[status] for status in COUNTED}

    @property
    def exit_status(self) -> int:
        """The worst status; a run that found no scenario is bad usage."""
        statuses = [case.status.exit_status for file in self.files for case in file.cases]
        return 2 if any(file.problems for file in self.files) else max(statuses, default=2)
