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
WITHOUT, BEFORE = "ohne Batterie", "davor"
REFERENCE = rf'zuvor|vorher|bei "[^"]*"|{WITHOUT}|{BEFORE}'
"""How a sentence names another result: the one before the last, one that was given a name, or the
same without its battery. "davor" is the level from which the battery last moved."""

_LEVELS = ("der Ladestand", "die Restladung")
_PLURAL = re.compile(
    r"die (?:[a-zäöü]\S* )*[A-ZÄÖÜ]\S*"
    r"(?:en|erluste|rlöse|tarts|äufe|alle|age|ahre|erte|eise|äume|aare)\b"
)


def is_level(figure: Figure) -> bool:
    """Tell whether a result is what a battery holds, which may also be given as a share."""
    return figure.label in _LEVELS


def agreeing(name: str, singular: str, plural: str) -> str:
    """Return the form of a verb that goes with a figure's name."""
    return plural if _PLURAL.match(name) else singular


def stating(figure: Figure, text: str) -> str:
    """Write the plain sentence that states an input, without its keyword."""
    if figure.unit is None:
        quoted = text if text.startswith('"') else f'"{text}"'
        return f"{figure.label} {agreeing(figure.label, 'ist', 'sind')} {quoted}"
    return f"{figure.label} {agreeing(figure.label, 'beträgt', 'betragen')} {text}"


def expecting(figure: Figure, text: str) -> str:
    """Write the plain sentence that checks a result, as it stands after "Dann"."""
    verb, value = stating(figure, text).removeprefix(f"{figure.label} ").split(" ", 1)
    return f"{verb} {figure.label} {value}"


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

    def label(self, name: str) -> str:
        """Return a name as it is spelt."""
        return next(each for each in self.spellings if each.casefold() == name.casefold())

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
        return f"(?:(?:{part})(?: (?:{REFERENCE}))?|{REFERENCE})"

    def pattern(self, kind: str) -> str:
        """Return the regular expression of a kind of slot."""
        if kind == "input":
            return self.inputs.pattern
        if kind == "result":
            return f"(?:{self.results.pattern})(?: {self.part})?"
        if kind == "expectation":
            value = f'(?:{AMOUNT}|{self.pattern("result")}|{self.part}|"[^"]*"|{KINDS["moment"]})'
            amount = f"(?:(?:{any_of(COMPARISONS)}) )?{AMOUNT}"
            plain = f"(?:(?:{any_of(COMPARISONS)}) |um {amount} (?:höher|niedriger) als )?{value}"
            span = f"zwischen {AMOUNT} und {AMOUNT}"
            return f"(?:nicht )?(?:{span}|{plain}(?:{PLUS_MINUS}{AMOUNT})?)"
        return self.kinds[kind]


def any_of(phrases: Iterable[str]) -> str:
    """Return a pattern for any of some phrases, the longest first."""
    ordered = sorted(phrases, key=len, reverse=True)
    return "|".join(re.escape(phrase).replace("ß", "(?:ß|ss)") for phrase in ordered) or "(?!)"


VOCABULARY = Vocabulary()
