"""The names that sentences know: those of the declared figures, and of the parts of results."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from battery_forecast.figures import Figure, title_of

from .template import AMOUNT, KINDS

COMPARISONS = {
    "genau": "=",
    "gleich": "=",
    "so groß wie": "=",
    "so hoch wie": "=",
    "etwa": "≈",
    "ungefähr": "≈",
    "rund": "≈",
    "circa": "≈",
    "ca.": "≈",
    "mindestens": "≥",
    "mindestens so groß wie": "≥",
    "mindestens so hoch wie": "≥",
    "höchstens": "≤",
    "höchstens so groß wie": "≤",
    "höchstens so hoch wie": "≤",
    "mehr als": ">",
    "größer als": ">",
    "höher als": ">",
    "über": ">",
    "weniger als": "<",
    "kleiner als": "<",
    "niedriger als": "<",
    "geringer als": "<",
    "unter": "<",
    **{symbol: symbol for symbol in "<>≤≥"},
}
PLUS_MINUS = r" ?(?:±|\+/?-) ?"
EARLIER = r'zuvor|vorher|bei "[^"]*"'
"""How a sentence names the result before the last, or one that was given a name."""


def names_of(figure: Figure) -> list[str]:
    """Return a figure's names with their articles, as they are compared."""
    return [name.casefold() for name in (figure.label, *figure.aliases)]


def titles_of(figure: Figure) -> list[str]:
    """Return what a table may call a figure: any of its names, with or without the article."""
    titles = [title_of(name).casefold() for name in (figure.label, *figure.aliases)]
    return titles + names_of(figure)


@dataclass
class Names:
    """Figures by name. Two studies may use one name, each for its own figure."""

    figures: dict[str, list[Figure]] = field(default_factory=dict)
    spellings: dict[str, None] = field(default_factory=dict)

    def add(self, figures: Iterable[Figure]) -> None:
        """Make figures known by each of their names."""
        for figure in figures:
            self.spellings |= dict.fromkeys((figure.label, *figure.aliases))
            for name in names_of(figure):
                self.figures.setdefault(name, []).append(figure)

    def __getitem__(self, name: str) -> list[Figure]:
        return self.figures[name.casefold()]

    @property
    def titles(self) -> dict[str, str]:
        """The names by their form without an article."""
        return {title_of(name).casefold(): name for name in self.spellings}

    @property
    def pattern(self) -> str:
        """Any of the names."""
        return any_of(self.spellings)


@dataclass
class Vocabulary:
    """Every name that the topics declare."""

    inputs: Names = field(default_factory=Names)
    results: Names = field(default_factory=Names)
    parts: list[str] = field(default_factory=list)
    kinds: dict[str, str] = field(default_factory=lambda: dict(KINDS))

    @property
    def part(self) -> str:
        """What may follow a figure's name: ``im Januar 2024``, ``im Modus 110``, ``zuvor``."""
        part = "|".join(self.parts) or "(?!)"
        return f"(?:(?:{part})(?: (?:{EARLIER}))?|{EARLIER})"

    def pattern(self, kind: str) -> str:
        """Return the regular expression of a kind of slot."""
        if kind == "input":
            return self.inputs.pattern
        if kind == "title":
            return any_of(map(title_of, self.inputs.spellings))
        if kind == "result":
            return f"(?:{self.results.pattern})(?: {self.part})?"
        if kind == "expectation":
            value = f'(?:{AMOUNT}|{self.pattern("result")}|{self.part}|"[^"]*"|{KINDS["moment"]})'
            plain = f"(?:(?:{any_of(COMPARISONS)}) )?{value}(?:{PLUS_MINUS}{AMOUNT})?"
            return f"(?:zwischen {AMOUNT} und {AMOUNT}|{plain})"
        return self.kinds[kind]


def any_of(phrases: Iterable[str]) -> str:
    """Return a pattern for any of some phrases, the longest first."""
    ordered = sorted(phrases, key=len, reverse=True)
    return "|".join(re.escape(phrase).replace("ß", "(?:ß|ss)") for phrase in ordered) or "(?!)"


VOCABULARY = Vocabulary()
