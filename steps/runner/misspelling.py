"""Lines that were meant as a heading or a step, but that Gherkin takes for something else."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ..language.catalogue import KEYWORDS, Keyword
from ..language.grammar.rules import Context
from ..language.refusals import corrections
from ..language.statement import Written
from ..topics import bind, understand_step
from .source import LIST_MARK

_STEPS = ("Angenommen", "Gegeben sei", "Gegeben seien", "Wenn", "Dann", "Und", "Aber")
_HEADINGS = (
    "Funktionalität",
    "Regel",
    "Grundlage",
    "Szenario",
    "Szenariogrundriss",
    "Beispiele",
    "Beispiel",
    "Hintergrund",
    "Voraussetzungen",
    "Vorbedingungen",
    "Szenarien",
)
_FOREIGN = {
    "given": "Angenommen",
    "gegeben": "Angenommen",
    "when": "Wenn",
    "then": "Dann",
    "and": "Und",
    "but": "Aber",
    "feature": "Funktionalität",
    "background": "Grundlage",
    "scenario": "Szenario",
    "scenario outline": "Szenariogrundriss",
    "example": "Beispiel",
    "examples": "Beispiele",
}
_WORDS = re.compile(
    r"(?:[-•]|\d+[.)]|Es sei)? ?(?P<first>[Gg]egeben sei(?:en)?\b|[^\W\d]+)[,:;.]? *(?P<rest>.*)"
)
_LISTED = re.compile(
    rf"\s*{LIST_MARK}(?P<rest>(?:{'|'.join(_STEPS)}),? .*|(?:{'|'.join(_HEADINGS)}):.*|\|.*)"
)
_RESEMBLES = 0.85


@dataclass(frozen=True)
class Repair:
    """What is wrong with a line.

    Attributes:
        meant: The line as it was meant; `None` if it has no place here.
        is_final: Whether nothing more can be made out until this is put right.
    """

    cause: str
    meant: str | None = None
    is_final: bool = False


def without_list_marks(lines: Mapping[int, str]) -> dict[int, str]:
    """Return the lines that stand behind a bullet, if those are steps and not a list in prose."""
    listed = {n: found["rest"] for n, line in lines.items() if (found := _LISTED.fullmatch(line))}
    steps = {n: re.sub(r"^(\w+), ", r"\1 ", rest) for n, rest in listed.items()}
    return steps if any(repair_step(each, in_prose=True) for each in steps.values()) else {}


def repair_heading(line: str, *, steps_follow: bool) -> Repair | None:
    """Recognise a heading. Without a colon, or without steps after it, it may well be prose."""
    head, colon, name = line.strip().partition(":")
    if colon and head in _HEADINGS:
        return Repair(f"„{head}:“ kann an dieser Stelle nicht stehen.")
    if colon and (keyword := _nearest(head.strip(), _HEADINGS, 0.75 if steps_follow else 0.9)):
        return Repair(_unknown(f"{head}:", f"{keyword}:"), f"{keyword}:{name}")
    first, _, name = line.strip().partition(" ")
    keyword = _nearest(first, _HEADINGS, 0.8)
    if keyword and (steps_follow or not name):
        return Repair(f"Nach „{keyword}“ fehlt der Doppelpunkt.", f"{keyword}: {name}")
    return None


def repair_step(line: str, *, in_prose: bool) -> Repair | None:
    """Recognise a step. Where prose is allowed, only if its words resemble a known sentence."""
    text = line.strip()
    for keyword in _STEPS:  # "Angenommeneine Batterie"
        if re.match(rf"{keyword}\w", text) and _known(rest := text.removeprefix(keyword)):
            return Repair(f"Nach „{keyword}“ fehlt ein Leerzeichen.", f"{keyword} {rest}")
    words = _WORDS.fullmatch(text)
    if words is None or not words["rest"] or not (meant := _nearest(words["first"], _STEPS, 0.6)):
        return None
    if in_prose and not (_is_sentence(words["rest"]) or _is_no_german(words["first"])):
        return None
    if text.startswith(f"{meant} "):
        return Repair(
            "Dieser Schritt gehört zu keinem Szenario und würde nie ausgeführt. "
            "Fehlt darüber eine Zeile mit „Szenario:“?"
        )
    return Repair(
        _unknown(text.removesuffix(words["rest"]).strip(), meant), f"{meant} {words['rest']}"
    )


def repair_bare_sentence(line: str, *, in_prose: bool) -> Repair | None:
    """Recognise a sentence with no keyword or a quite unknown one. Prose may state a result."""
    text = line.strip()
    for sentence in (text, text.partition(" ")[2]):
        for keyword in ("Angenommen",) if in_prose else KEYWORDS:
            if _means(keyword, sentence, loosely=not in_prose or text[0].islower()):
                cause = f"Vor diesem Satz fehlt das Schlüsselwort „{keyword}“ oder „Und“."
                return Repair(cause, f"{keyword} {sentence}")
    return None


def _is_sentence(rest: str) -> bool:
    """Tell a step from prose that starts like one; such prose ends as a sentence does."""
    text = _without_placeholders(rest)
    if _known(rest):
        return True
    return text[-1] not in ".!?" and any(corrections(each, text, Context()) for each in KEYWORDS)


def _means(keyword: Keyword, text: str, *, loosely: bool) -> bool:
    """Tell whether a text is a plain sentence or, with `loosely`, any that is understood."""
    if loosely and text:
        return bool(understand_step(Written(keyword, text)).statements)
    return bind(keyword, text) is not None


def _is_no_german(word: str) -> bool:
    """Tell a mistyped "Angenommen" from words that prose may start with."""
    is_word = re.fullmatch(r"(an|auf|ab|ein)?genommen(e[mnrs]?)?|angekommen", word.lower())
    return not is_word and _nearest(word, ["Angenommen"], _RESEMBLES) is not None


def _known(text: str) -> bool:
    loosely = not text.endswith((".", "!", "?"))
    return any(_means(each, _without_placeholders(text), loosely=loosely) for each in KEYWORDS)


def _without_placeholders(text: str) -> str:
    return re.sub(r"<[^<>]+>", "1", text)


def _nearest(word: str, keywords: Iterable[str], cutoff: float) -> str | None:
    known: Mapping[str, str] = {keyword.lower(): keyword for keyword in keywords}
    if (translated := _FOREIGN.get(word.lower())) in known.values():
        return translated
    near = difflib.get_close_matches(word.lower(), known, n=1, cutoff=cutoff)
    return known[near[0]] if near else None


def _unknown(written: str, keyword: str) -> str:
    if written.lower() == keyword.lower():
        return f"Das Schlüsselwort muss genau so geschrieben sein: „{keyword}“."
    return f"„{written}“ ist kein Schlüsselwort. Meinten Sie „{keyword}“?"
