"""The steps that an editor offers: each sentence's example and each figure's plain step."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass

from battery_forecast import german
from battery_forecast.figures import Figure

from ..language.catalogue import Keyword
from ..topics import manual

GAP = "…"
"""Stands for a value. The editor leaves it selected, to be typed over."""

_VALUE = re.compile(r'(?<=")[^"\s][^"]*(?=")|(?<!VDI )(?<!\S)−?\d[\d.,:]*(?<![.,:])')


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


def phrases_of(entry: manual.Entry) -> Iterator[Phrase]:
    """Yield the steps of a page of the manual."""
    for sentence in entry.sentences:
        example = textwrap.dedent(sentence.example).strip()
        yield Phrase(sentence.keyword, example, example, sentence.meaning)
    for phase, figures in (("Angenommen", entry.inputs), ("Dann", entry.results)):
        for figure in figures:
            yield phrase_of(figure, phase, f"{GAP} {figure.unit or ''}".strip())


def gapped_steps(phase: Keyword) -> list[tuple[str, str]]:
    """Return every step as it stands after its keyword and after "Und", with gaps for values."""
    every = (phrase for page in manual.pages().values() for phrase in phrases_of(page))
    return [
        *dict.fromkeys((_gapped(p.opening), _gapped(p.step)) for p in every if p.phase == phase)
    ]


def _gapped(step: str) -> str:
    """Leave out the values of an example's sentence, and the rows below its table's headings."""
    sentence, *below = step.split("\n")
    headings = [row.strip() for row in below[:1] if "|" in row]
    return "\n".join([_VALUE.sub(GAP, sentence), *headings])
