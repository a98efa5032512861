"""What can be said, for the editor: completions, the searchable list, and new scenarios."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from battery_forecast import german
from battery_forecast.figures import Figure

from ...language.catalogue import Keyword
from ...topics import manual
from ..worker import Tell
from .sentences import load_sentences

GAP = "…"
"""Stands for a value. The editor leaves it selected, to be typed over."""

_VALUE = re.compile(r'(?<=")[^"\s][^"]*(?=")|(?<!VDI )(?<!\S)−?\d[\d.,:]*(?<![.,:])')
_WORD = re.compile(r"[^\W\d]{2,}")
_GENERAL = manual.PAGES["allgemein"]  # no topic to begin with
_PHASES: tuple[Keyword, ...] = ("Angenommen", "Wenn", "Dann")


@dataclass(frozen=True)
class Phrase:
    """A step to take over, and what it means.

    Attributes:
        step: Its words after "Und", with its table if it has one.
        opening: The same after the keyword of its `phase`, which may turn the verb round.
    """

    phase: str
    step: str
    opening: str
    meaning: str


def phrase_of(figure: Figure, phase: str, value: str) -> Phrase:
    """Return the plain step that states or expects a value."""
    step = manual.stating(figure, value)
    choices = german.listing(figure.choices.values(), "oder") if figure.choices else ""
    meaning = figure.meaning + f" Möglich ist {choices}." * bool(choices)
    return Phrase(
        phase, step, manual.expecting(figure, value) if phase == "Dann" else step, meaning
    )


def completions(folder: Path, tell: Tell) -> dict[str, object]:
    """Return what the editor offers: whole steps with gaps for their values, and single words."""
    load_sentences(folder)
    every = [phrase for phrases in search("", tell).values() for phrase in phrases]
    steps = {
        phase: [
            *dict.fromkeys((_gapped(p.opening), _gapped(p.step)) for p in every if p.phase == phase)
        ]
        for phase in _PHASES
    }
    words = {
        phase: sorted({*_WORD.findall(" ".join(manual.completions(phase)))}) for phase in _PHASES
    }
    return {"steps": steps, "words": words}


def search(words: str, tell: Tell) -> dict[str, list[Phrase]]:
    """Return by topic what can be said about some words; without any, everything."""
    return {entry.title: [*_phrases(entry)] for entry in manual.search(words)}


def starters(tell: Tell) -> dict[str, str]:
    """Return a feature file that passes for each topic."""
    found = manual.starters().items()
    return {title: f"# language: de\n{text}" for title, text in found if title != _GENERAL}


def _phrases(entry: manual.Entry) -> Iterator[Phrase]:
    for sentence in entry.sentences:
        example = textwrap.dedent(sentence.example).strip()
        yield Phrase(sentence.keyword, example, example, sentence.meaning)
    for phase, figures in (("Angenommen", entry.inputs), ("Dann", entry.results)):
        for figure in figures:
            yield phrase_of(figure, phase, f"{GAP} {figure.unit or ''}".strip())


def _gapped(step: str) -> str:
    """Leave out the values of an example's sentence, and the rows below its table's headings."""
    sentence, *below = step.split("\n")
    headings = [row.strip() for row in below[:1] if "|" in row]
    return "\n".join([_VALUE.sub(GAP, sentence), *headings])
