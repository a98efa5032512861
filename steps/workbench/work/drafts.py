"""Steps and whole scenarios that the workbench writes: for dropped files, and for a run."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from battery_forecast import german, studies
from battery_forecast.errors import InputError
from battery_forecast.figures import Figure
from battery_forecast.studies import Run

from ...runner.document import DRAFT
from ...runner.execution import ScenarioRun, Settings
from ...runner.loading import load
from ...runner.offers import phrase_of
from ...topics import runs
from .. import editing
from ..worker import Tell
from .answers import Question, run_of
from .checks import Typed

_CAUTION = f"""\
    Die erwarteten Werte wurden am {{}} berechnet und noch nicht geprüft.
    Rechnen Sie sie nach; entfernen Sie erst dann @{DRAFT} und diesen Hinweis.
"""


def can_draft(study: str) -> bool:
    """Tell whether a study's run can be said as a scenario."""
    return study in runs.STUDIES


@dataclass(frozen=True)
class _Attempt:
    """The steps for some inputs, by key, and the run's key figures that come out of them."""

    given: Mapping[str, str]
    expected: Mapping[Figure, str]


def draft(question: Question, home: str, tell: Tell) -> str:
    """Write a run as a draft scenario, for a file in the folder `home`.

    The scenario is run, and expects those of the study's key figures that it computes too. The
    lesser defaults are stated only if it needs them for that.
    """
    run, study = run_of(question, tell), studies.load(question.study)
    script = runs.script_of(run, Path(home))
    chosen = [key for key in script.inputs if key not in run.assumed]
    main = [key for key in script.inputs if key in chosen or study.fields[key].main]
    attempts = (_attempt(run, script, keys, Path(home)) for keys in (main, script.inputs))
    best = max(attempts, key=lambda each: len(each.expected))
    lost = german.listing(study.fields[key].figure.title for key in chosen if key not in best.given)
    if not best.expected:
        reason = f"Für diese Angabe gibt es keinen Satz: {lost}." if lost else ""
        raise InputError(f"Als Szenario käme diese Rechnung nicht auf ihre Werte. {reason}".strip())
    then = [phrase_of(figure, "Dann", value) for figure, value in best.expected.items()]
    lines = [
        *("# language: de", f"Funktionalität: {study.title}", ""),
        *(f"  @{DRAFT}", f"  Szenario: {study.question}"),
        _CAUTION.format(german.day(date.today())),
        *[f"    # Ohne Wirkung auf diese Werte, und darum nicht übernommen: {lost}"] * bool(lost),
        *_steps(script, best.given),
        *_block("Dann", [then[0].opening, *(each.step for each in then[1:])]),
    ]
    return "\n".join(lines) + "\n"


def for_files(names: Sequence[str], home: str, tell: Tell) -> str:
    """Write a draft scenario for dropped files, with the first study that can answer on them."""
    refusals = []
    for study in runs.STUDIES:
        try:
            return draft(Question(study, files={"files": names}), home, tell)
        except InputError as error:
            refusals.append(error)
    raise InputError(f"{refusals[0]}\nUnter „Rechnen“ können Sie angeben, wie sie zu lesen ist.")


def file_edits(names: Sequence[str], typed: Typed, tell: Tell) -> list[editing.Edit]:
    """Give the scenario under the cursor the steps that read some files.

    A file joins a step that reads others of its kind, if the reader takes them together.
    """
    text, folder, edits = typed.text, typed.path.parent, []
    for lead, files in runs.sorted_out([*map(Path.absolute, map(Path, names))]).items():
        new = [runs.name_from(folder, file) for file in files]
        step = next(
            (s for s in editing.steps_around(text, typed.line) if s.text.startswith(lead)), None
        )
        if step is None:
            edit = editing.with_step(text, typed.line, "Angenommen", runs.reading(lead, new))
        else:
            every = [*dict.fromkeys([*re.findall(r'["„]([^"“]+)["“]', step.text), *new])]
            fitting = every if runs.go_together([folder / name for name in every]) else new
            edit = editing.Edit(
                step.first, 1, [f"{step.indent}{step.keyword} {runs.reading(lead, fitting)}"]
            )
        text = edit.applied(text)
        edits.append(edit)
    return edits


def _attempt(run: Run, script: runs.Script, keys: Iterable[str], folder: Path) -> _Attempt:
    """Run the script with some of its inputs, leaving out the steps that the runner refuses."""
    given = {key: step for key in keys if (step := script.inputs[key])}
    text = "\n".join(["Funktionalität: F", "Szenario: S", *_steps(script, given)])
    file = load(folder.absolute() / "entwurf.feature", "", Settings(), text.encode()).file
    (case,) = file.cases
    result = ScenarioRun(file, case, Settings(keep_outcomes=True)).finish()
    faulty = {problem.line for problem in result.problems}
    refused = {step.text for step in case.steps if step.line in faulty}
    if refused & {*given.values()}:
        return _attempt(run, script, [key for key in given if given[key] not in refused], folder)
    return _Attempt(given, {} if faulty else runs.expected(run, result.outcomes[-1]))


def _steps(script: runs.Script, given: Mapping[str, str]) -> list[str]:
    return _block("Angenommen", [*script.data, *given.values()]) + _block("Wenn", script.actions)


def _block(phase: str, steps: Sequence[str]) -> list[str]:
    keywords = (phase, *["Und"] * len(steps))
    pairs = zip(keywords, steps, strict=False)
    return [line for pair in pairs for line in editing.laid_out("    ", *pair)]
