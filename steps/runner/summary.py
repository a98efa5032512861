"""A verdict for the terminal, and as JSON."""

from __future__ import annotations

from collections.abc import Iterable

from battery_forecast import german
from battery_forecast.report import json
from battery_forecast.report.terminal import console, show_warnings

from .document import Problem
from .names import REFUSAL_HEADING
from .results import CaseResult, FileResult, Status, Verdict

NOTHING_FOUND = "Es wurde kein Szenario gefunden. Ein Lauf, der nichts prüft, besteht nicht."


def headline(verdict: Verdict) -> str:
    """Write ``12 Szenarien: 11 bestanden, 1 fehlgeschlagen``."""
    counts = verdict.counts
    if not any(counts.values()):
        return NOTHING_FOUND
    parts = [f"{german.number(n)} {status.german}" for status, n in counts.items() if n]
    return f"{german.count(sum(counts.values()), 'Szenario', 'Szenarien')}: {', '.join(parts)}"


def show(verdict: Verdict) -> None:
    """Print each problem in a few lines, and then the counts."""
    out = console()
    for file in verdict.files:
        if file.problems:
            out.print(f"{file.messages(file.problems)}\n{REFUSAL_HEADING}\n", style="red")
        for each in file.cases:
            if each.problems and each.status is not Status.NOT_RUN:
                style = "yellow" if each.status is Status.OPEN else "red"
                out.print(f"{each.case.name} ({each.status.german})", style=f"bold {style}")
                out.print(f"{file.messages(each.problems)}\n")
    if verdict.counts[Status.NOT_RUN]:
        out.print(
            "Szenarien mit @echtdaten laufen nur mit --data ORDNER oder BATTERY_FORECAST_DATA."
        )
    show_warnings(verdict.warnings)
    out.print(headline(verdict), style="bold red" if verdict.exit_status else "bold green")


def as_json(verdict: Verdict) -> str:
    """Write the counts, every scenario with its steps, and the mistakes of refused files."""
    data = {
        **{status.value: count for status, count in verdict.counts.items()},
        "scenarios": [_scenario(file, each) for file in verdict.files for each in file.cases],
        "refused_files": [
            {"file": file.file.name, "problems": _problems(file.problems)}
            for file in verdict.files
            if file.problems
        ],
    }
    nothing = [] if any(verdict.counts.values()) else [NOTHING_FOUND]
    return json.dumps(data, [*verdict.warnings, *nothing])


def _scenario(file: FileResult, result: CaseResult) -> dict[str, object]:
    case, problems = result.case, result.problems or file.problems
    return {
        "file": file.file.name,
        "line": case.line,
        "feature": file.file.feature.name if file.file.feature else None,
        "rule": case.rule.name if case.rule else None,
        "name": case.name,
        "tags": sorted(case.tags),
        "status": result.status.value,
        "message": file.messages(problems) or None,
        "problems": _problems(result.problems),
        "steps": [
            {"line": step.line, "text": str(step), "status": status.value, "understood": echo}
            for step, status, echo in zip(case.steps, result.steps, result.understood, strict=True)
        ],
    }


def _problems(problems: Iterable[Problem]) -> list[dict[str, object]]:
    return [
        {
            "line": each.line,
            "text": each.quote,
            "cause": each.cause,
            "understood": each.understood,
            "working": each.working,
            "suggestions": each.suggestions,
        }
        for each in problems
    ]
