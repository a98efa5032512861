"""Mistakes in a feature's structure that would let a run pass without checking what it claims."""

from __future__ import annotations

from collections.abc import Iterator

from battery_forecast import german
from battery_forecast.errors import suggestion

from .document import PLACEHOLDER, FeatureFile, Section, Step

MOST_CASES = 5_000
MOST_STEPS = 200_000
MOST_PROPERTY_RUNS = 200

_SILENCING_TAGS = ("skip", "skipif", "xfail")
_OUTLINES = ("Szenariogrundriss", "Szenarien")

_Findings = Iterator[tuple[int, str]]


def findings(file: FeatureFile, feature: Section) -> _Findings:
    """Yield the line and the cause of each mistake."""
    names: dict[str, int] = {}
    shared = [step for each in feature.walk() if each.kind == "background" for step in each.steps]
    for section in feature.walk():
        yield from _tags(section)
        yield from _contents(section)
        if section.kind == "scenario":
            yield from _name(section, names)
            yield from _examples(section, shared)
    yield from _steps(file)


def beyond_limits(file: FeatureFile) -> str | None:
    """Say which limit a file passes. Nothing else should be done with such a file."""
    if len(file.cases) > MOST_CASES:
        return _too_many(MOST_CASES, "Szenarien und Beispielzeilen")
    size = 0
    for case in file.cases:
        size += sum(1 + len(step.table) // 10 for step in (*case.background, *case.scenario.steps))
        if size > MOST_STEPS:
            return _too_many(MOST_STEPS, "auszuführende Schritte")
    runs = sum(
        each.binding.sentence.random
        for case in file.cases
        for understood in case.understood
        for each in understood.statements
    )
    return _too_many(MOST_PROPERTY_RUNS, "Eigenschaften") if runs > MOST_PROPERTY_RUNS else None


def _too_many(most: int, what: str) -> str:
    return f"Die Datei enthält mehr als {german.number(most)} {what}. Teilen Sie sie auf."


def _tags(section: Section) -> _Findings:
    for line, name in section.tags:
        if name.lower() in _SILENCING_TAGS:
            yield (
                line,
                (
                    f"@{name} ist nicht erlaubt, weil es Fehler verstecken würde. "
                    "Ein unfertiges Szenario markieren Sie mit @entwurf."
                ),
            )


def _contents(section: Section) -> _Findings:
    if section.kind in ("feature", "rule"):
        if not any(each.kind == "scenario" for each in section.walk()):
            yield section.line, f"Diese {section.keyword} enthält kein Szenario."
    elif section.kind == "examples":
        if len(section.table) < 2:
            yield section.line, "Die Beispiele haben keine Zeile mit Werten; nichts würde geprüft."
    elif not section.steps:
        yield (
            section.line,
            (
                f"Hier steht kein einziger Schritt. „{section.keyword}:“ ist ein Schlüsselwort; "
                "freier Text darf nicht damit beginnen."
            ),
        )
    elif section.steps[0].phase is None:
        yield section.steps[0].line, "Der erste Schritt beginnt mit Angenommen, Wenn oder Dann."
    elif section.kind == "scenario":
        if all(step.phase != "Dann" for step in section.steps):
            yield section.line, "Dieses Szenario prüft nichts: Es fehlt ein Schritt mit „Dann“."
        elif section.steps[-1].phase != "Dann":
            yield section.steps[-1].line, "Nach diesem Schritt prüft kein „Dann“ mehr etwas."


def _name(scenario: Section, seen: dict[str, int]) -> _Findings:
    name = " ".join(scenario.name.split())
    if not name:
        yield scenario.line, "Das Szenario braucht einen Namen."
    elif (first := seen.setdefault(name, scenario.line)) != scenario.line:
        yield scenario.line, f"Der Name ist doppelt: So heißt schon das Szenario in Zeile {first}."


def _examples(scenario: Section, background: list[Step]) -> _Findings:
    if scenario.keyword in _OUTLINES and not scenario.children:
        yield scenario.line, "Dem Szenariogrundriss fehlen die „Beispiele:“."
    used = {name: step.line for step in reversed(scenario.steps) for name in _placeholders(step)}
    usable = {*used, *(name for step in background for name in _placeholders(step))}
    usable |= {*PLACEHOLDER.findall(scenario.name)}
    for header in (examples.table[0] for examples in scenario.children if examples.table):
        for position, column in enumerate(header.cells):
            if column in header.cells[:position]:
                yield header.line, f"Die Spalte „{column}“ kommt doppelt vor."
            elif column not in usable:
                yield header.line, f"Die Spalte „{column}“ wird in keinem Schritt benutzt."
        for name, line in used.items():
            if name not in header.cells:
                yield line, f"Für <{name}> fehlt eine Spalte.{suggestion(name, header.cells)}"


def _placeholders(step: Step) -> list[str]:
    return [
        name for text in (*step.texts, step.content or "") for name in PLACEHOLDER.findall(text)
    ]


def _steps(file: FeatureFile) -> _Findings:
    for case in file.cases:
        for step, understood in zip(case.steps, case.understood, strict=True):
            takes = {
                key for each in understood.statements for key in each.binding.sentence.parameters
            }
            for what, given, wanted in (
                (
                    ("Tabelle", bool(step.table), understood.takes_table),
                    ("Textblock", step.content is not None, "content" in takes),
                )
                if understood.statements
                else ()
            ):
                article = "eine" if what == "Tabelle" else "ein"
                if given and not wanted:
                    cause = f"Zu diesem Satz gehört k{article} {what}; der Inhalt bliebe ungeprüft."
                    yield step.line, cause
                elif wanted and not given:
                    yield step.line, f"Unter diesem Satz fehlt {article} {what}."
