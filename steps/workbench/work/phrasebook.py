"""What can be said, for the editor: completions, the searchable list, and new scenarios."""

from __future__ import annotations

import re
from pathlib import Path

from ...language.catalogue import KEYWORDS
from ...runner.offers import Phrase, gapped_steps, phrases_of
from ...topics import manual
from ..worker import Tell
from .sentences import load_sentences

_WORD = re.compile(r"[^\W\d]{2,}")
_GENERAL = manual.PAGES["allgemein"]  # no topic to begin with


def completions(folder: Path, tell: Tell) -> dict[str, object]:
    """Return what the editor offers: whole steps with gaps for their values, and single words."""
    load_sentences(folder)
    words = {
        phase: sorted({*_WORD.findall(" ".join(manual.completions(phase)))}) for phase in KEYWORDS
    }
    return {"steps": {phase: gapped_steps(phase) for phase in KEYWORDS}, "words": words}


def search(words: str, tell: Tell) -> dict[str, list[Phrase]]:
    """Return by topic what can be said about some words; without any, everything."""
    return {entry.title: [*phrases_of(entry)] for entry in manual.search(words)}


def starters(tell: Tell) -> dict[str, str]:
    """Return a feature file that passes for each topic."""
    found = manual.starters().items()
    return {title: f"# language: de\n{text}" for title, text in found if title != _GENERAL}
