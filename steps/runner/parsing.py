"""Parses with the official parser, and goes on after a mistake so as to report them all.

A faulty line is noted and then read as it was meant, or left out. Since Gherkin reads any
misspelt line under a heading as description, those lines are examined too.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from gherkin.errors import CompositeParserException
from gherkin.parser import Parser
from gherkin.token_matcher import TokenMatcher

from .document import Problem, Section, quote, section_of
from .misspelling import (
    Repair,
    repair_bare_sentence,
    repair_heading,
    repair_step,
    without_list_marks,
)
from .source import LANGUAGE

MOST_PROBLEMS = 50

_MOST_ROUNDS = 12
_STEP = re.compile(r"\s*(Angenommen|Gegeben sei(en)?|Wenn|Dann|Und|Aber|\*) ")
_KEYWORD_IN_ANY_CASE = re.compile(r"(angenommen|wenn|dann|und|aber)\b", re.IGNORECASE)
_DOC_STRING = ('"""', "```")
_NO_FEATURE = "Die Datei muss mit „Funktionalität:“ beginnen."
_LISTED = (
    "Vor den Schritten stehen Aufzählungszeichen oder Nummern, wie Word sie einfügt. "
    "Entfernen Sie sie in allen Zeilen: Ein Schritt beginnt mit „Angenommen“, „Wenn“, „Dann“ "
    "oder „Und“."
)


def parse(written: Sequence[str]) -> tuple[Section | None, list[Problem]]:
    """Return the feature, as far as it can be made out, and the mistakes in its syntax."""
    unlisted = without_list_marks(dict(_outside_doc_strings(written)))
    lines = [unlisted.get(number, line) for number, line in enumerate(written, start=1)]
    listed = [Problem(number, quote(written, number), _LISTED) for number in [*unlisted][:1]]
    feature, problems = _parse(lines, written)
    return feature, [*listed, *problems]


def _parse(lines: list[str], written: Sequence[str]) -> tuple[Section | None, list[Problem]]:
    problems: dict[int, Problem] = {}
    repairs = dict(_line_repairs(lines))
    for _ in range(_MOST_ROUNDS):
        for number, repair in repairs.items():
            lines[number - 1] = "" if number in problems else repair.meant or ""
            problems.setdefault(number, Problem(number, quote(written, number), repair.cause))
        if any(repair.is_final for repair in repairs.values()):
            break
        feature, repairs = _attempt(lines)
        if not repairs:
            return feature, [*problems.values()]
        if len(problems) >= MOST_PROBLEMS:
            break
        # A line that can be put right may be why others are out of place.
        repairs = {number: each for number, each in repairs.items() if each.meant} or repairs
    return None, [*problems.values()]


def _attempt(lines: Sequence[str]) -> tuple[Section | None, dict[int, Repair]]:
    text = "".join("\n" if LANGUAGE.fullmatch(line) else f"{line}\n" for line in lines)
    try:
        tree: Mapping[str, Any] = Parser().parse(text, TokenMatcher("de"))
    except CompositeParserException as raised:
        errors = raised.errors
        if "#FeatureLine" in str(errors[0]):  # without the heading, every line is out of place
            errors = errors[:1]
        return None, dict(_syntax_repair(lines, error) for error in errors)
    feature = section_of("feature", tree["feature"]) if "feature" in tree else None
    return feature, dict(_prose_repairs(feature, lines)) if feature else {}


def _outside_doc_strings(lines: Sequence[str]) -> Iterator[tuple[int, str]]:
    fence = None
    for number, line in enumerate(lines, start=1):
        text = line.strip()
        if text.startswith(fence or _DOC_STRING):
            fence = None if fence else text[:3]
        elif not fence:
            yield number, line


def _line_repairs(lines: Sequence[str]) -> Iterator[tuple[int, Repair]]:
    """Find what the parser would drop without a word, or take to be another language."""
    for number, line in _outside_doc_strings(lines):
        text = line.strip()
        if (language := LANGUAGE.fullmatch(line)) and language[1].lower()[:2] != "de":
            yield number, Repair("Szenarien sind deutsch. Schreiben Sie „# language: de“.")
        elif text.startswith("|") and not re.search(r"(?<!\\)\|(\s+#[^|]*)?$", text[1:]):
            cause = (
                "Der Tabellenzeile fehlt der Schlussstrich „|“; die letzte Spalte ginge verloren."
            )
            yield number, Repair(cause, f"{line} |")


def _syntax_repair(lines: Sequence[str], error: Any) -> tuple[int, Repair]:
    number, message = error.location["line"], str(error)
    if "end of file" in message or number > len(lines):
        return _unfinished(lines, message)
    line = lines[number - 1]
    if "cell count" in message:
        return number, Repair("Diese Zeile hat nicht so viele Spalten wie die erste der Tabelle.")
    if "tag may not contain whitespace" in message:
        return number, Repair("Eine Markierung mit @ darf kein Leerzeichen enthalten.")
    heading = repair_heading(line, steps_follow=True)  # no prose can stand here
    if "#FeatureLine" in message and not (heading and (heading.meant or "").startswith("Funktion")):
        return number, _missing_feature(lines, line, is_heading=heading is not None)
    step = repair_step(line, in_prose=False) or repair_bare_sentence(line, in_prose=False)
    if step and not step.meant:
        step = Repair("Dieser Schritt kann hier nicht stehen. Fehlt darüber „Szenario:“?")
    other = (
        "Diese Tabellenzeile gehört zu keinem Schritt."
        if line.strip().startswith("|")
        else "Diese Zeile ist weder ein Schritt noch eine Überschrift. Ein Schritt beginnt mit "
        "Angenommen, Wenn, Dann, Und oder Aber; eine Bemerkung zwischen Schritten mit #."
    )
    return number, heading or step or Repair(other)


def _missing_feature(lines: Sequence[str], line: str, *, is_heading: bool) -> Repair:
    """Make a title the missing heading, unless the heading only comes later."""
    if any(other.strip().startswith(("Funktionalität:", "Funktion:")) for other in lines):
        return Repair(_NO_FEATURE)
    if not is_heading and not _STEP.match(line):
        return Repair(_NO_FEATURE, f"Funktionalität: {line}")
    scenario = "" if is_heading else ", darunter „Szenario: Mein erster Fall“"
    advice = f"Schreiben Sie in die erste Zeile etwa „Funktionalität: Meine Batterie“{scenario}."
    return Repair(f"{_NO_FEATURE} {advice}", is_final=True)


def _unfinished(lines: Sequence[str], message: str) -> tuple[int, Repair]:
    marks, cause = (
        (_DOC_STRING, 'Dieser Textblock wird nie mit """ geschlossen.')
        if "#DocStringSeparator, #Other" in message
        else (("@",), "Auf diese Markierung folgt kein Szenario.")
    )
    numbers = [n for n, line in enumerate(lines, start=1) if line.strip().startswith(marks)]
    return (numbers[-1] if numbers else len(lines)), Repair(cause)


def _prose_repairs(feature: Section, lines: Sequence[str]) -> Iterator[tuple[int, Repair]]:
    for section in feature.walk():
        prose = [*filter(None, map(str.strip, section.description.split("\n")))]
        number = section.line
        for position, text in enumerate(prose):
            number = next(n for n, line in _after(lines, number) if line == text)
            if section.kind in ("feature", "rule"):
                repair = _repair_above_scenarios(prose, position, _steps_follow(lines, number))
            else:
                repair = _repair_above_steps(section, prose, position)
            if repair:
                yield number, repair


def _repair_above_scenarios(
    prose: Sequence[str], position: int, steps_follow: bool
) -> Repair | None:
    text = prose[position]
    if text.startswith("Wenn "):  # prose; a lost scenario shows in its other steps
        return None
    # Even unknown sentences are steps if a "Dann" without a full stop follows another step.
    earlier = [line for line in prose[:position] if not line.startswith("|")]
    is_step = (
        text.startswith("Dann ") and _is_open(text) and bool(earlier and _STEP.match(earlier[-1]))
    )
    return repair_heading(text, steps_follow=steps_follow) or repair_step(
        text, in_prose=not is_step
    )


def _repair_above_steps(section: Section, prose: Sequence[str], position: int) -> Repair | None:
    text = prose[position]
    if text.startswith(("|", *_DOC_STRING)):
        return Repair("Diese Tabelle oder dieser Textblock gehört zu keinem Schritt.")
    if section.kind == "examples" and _STEP.match(text):
        return Repair("Nach „Beispiele:“ kann kein Schritt mehr stehen.")
    continues = position > 0 and _is_open(prose[position - 1])
    is_step = not continues and _KEYWORD_IN_ANY_CASE.match(text) is not None
    is_prose = continues or (text[0].isupper() and not _is_open(text))
    return (
        repair_heading(text, steps_follow=False)
        or repair_step(text, in_prose=not is_step)
        or (None if is_prose else repair_bare_sentence(text, in_prose=True))
    )


def _is_open(text: str) -> bool:
    """Tell whether a line lacks the punctuation that ends a sentence of prose."""
    return not text.endswith((".", "!", "?"))


def _after(lines: Sequence[str], number: int) -> Iterator[tuple[int, str]]:
    return ((n + 1, lines[n].strip()) for n in range(number, len(lines)))


def _steps_follow(lines: Sequence[str], number: int) -> bool:
    """Tell whether the next line is a step with a sentence that could be known."""
    line = next(
        (text for _, text in _after(lines, number) if text and not text.startswith("#")), ""
    )
    return bool(_STEP.match(line) and repair_step(line, in_prose=True))
