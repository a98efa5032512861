"""Sentence templates, and the narrow regular expressions that they stand for.

``der Netzbezug *beträgt/ist [genau] {value}``

- ``a/b`` are alternative words, and ``[…]`` is optional.
- ``{name}`` is a slot for a number with its unit; ``{name:kind}`` is one of another kind.
- ``*`` marks the finite verb. German moves it: first after "Dann", second after "Und", last
  after "Wenn". All three orders are accepted everywhere.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from battery_forecast.notation import NUMBER

_UNIT = r"[^\s\d.,\"±+][^\s\"±]*?(?:(?: ?/ ?| pro | je )[^\s\"±/]+?)*"
AMOUNT = rf"{NUMBER}(?: ?{_UNIT})?"
"""A number with any unit or none, so that a wrong unit gets its own message."""

KINDS: Mapping[str, str] = {
    "amount": AMOUNT,
    "number": NUMBER,
    "quoted": r'"[^"]*"',
    "files": r'"[^"]*"(?:(?:, | und )"[^"]*")*',
    "year": r"\d{4}",
    "word": r"[^\s\"]+",
    "date": r"\d{1,2}\.\d{1,2}\.\d{4}",
    "moment": r"\d{1,2}\.\d{1,2}\.\d{4}(?: um)? \d{1,2}:\d\d(?: Uhr)?",
    "text": r".+?",
}
"""The kinds of slots. The vocabulary adds those that depend on the declared figures."""

_QUOTES = str.maketrans(dict.fromkeys("„“”‟«»″", '"'))
_TOKEN = re.compile(r"\[[^\]]*\]|\S+")
_WORD = re.compile(r"\w+")
_SLOT = re.compile(r"\{(\w+)(?::(\w+))?\}")


def plain_quotes(text: str) -> str:
    """Replace „typographic“ quotation marks with straight ones."""
    return text.translate(_QUOTES)


def tidy(text: str) -> str:
    """Drop what makes no difference: doubled spaces, a leading "dass", a closing stop or colon."""
    text = " ".join(plain_quotes(text).split()).rstrip(".:!,; ")
    return text[5:] if text[:5].lower() == "dass " else text


def words_of(text: str) -> frozenset[str]:
    """Return the words in a text, whatever their case, with ß as ss."""
    return frozenset(_WORD.findall(text.casefold()))


@dataclass(frozen=True)
class Template:
    """One way to write a sentence."""

    text: str

    @cached_property
    def slots(self) -> dict[str, str]:
        """The kind of each slot, by name."""
        return {name: kind or "amount" for name, kind in _SLOT.findall(self.text)}

    @property
    def keys(self) -> frozenset[str]:
        """Words of which every match holds one; "" if it needs none."""
        return max(self._required, key=lambda words: min(map(len, words)), default=frozenset({""}))

    def orders_for(self, text: str, words: frozenset[str]) -> Iterator[int]:
        """Yield the orders that a text of these `words_of` may have, so that few are compiled."""
        if not any(map(words.isdisjoint, self._required)):
            first, last = words_of(text.partition(" ")[0]), words_of(text.rpartition(" ")[2])
            for order, tokens in enumerate(self.orders):
                if _may_be(tokens[0], first) and _may_be(tokens[-1], last):
                    yield order

    @cached_property
    def _required(self) -> list[frozenset[str]]:
        """For each word that every match holds, its alternatives."""
        tokens = (token.removeprefix("*") for token in _TOKEN.findall(self.text) if token != "es")
        return [words_of(token) for token in tokens if _is_word(token)]

    @cached_property
    def orders(self) -> list[list[str]]:
        """The tokens with the verb second, first and last."""
        tokens = _TOKEN.findall(self.text)
        for place, token in enumerate(tokens):
            if token.startswith("*"):
                subject, verb, rest = tokens[:place], [token[1:]], tokens[place + 1 :]
                movable = ["[es]"] if subject == ["es"] else subject
                return [subject + verb + rest, verb + movable + rest, movable + rest + verb]
        return [tokens]

    def pattern(self, order: int, kind: Callable[[str], str]) -> re.Pattern[str]:
        """Compile one word order. It matches tidy text that has one space appended."""

        def expression(token: str) -> str:
            if token.startswith("["):
                return f"(?:{''.join(map(expression, token[1:-1].split()))})?"
            if slot := _SLOT.match(token):
                inside = kind(self.slots[slot[1]])
                return f"(?P<{slot[1]}>{inside}){_literal(token[slot.end() :])} "
            return f"(?:{'|'.join(map(_literal, token.split('/')))}) "

        return re.compile("".join(map(expression, self.orders[order])), re.IGNORECASE)

    def usual_orders(self, keyword: str) -> list[list[str]]:
        """Return the orders that are good German after a keyword, and after "Und"."""
        if len(self.orders) == 1 or keyword == "Angenommen":
            return self.orders[:1]
        moved = self.orders[2 if keyword == "Wenn" else 1]
        keeps_es = keyword == "Wenn" or "gibt" in moved[0]
        spelt = ["es" if word == "[es]" else word for word in moved if keeps_es or word != "[es]"]
        return [spelt, self.orders[0]]

    def plain(self, keyword: str) -> str:
        """Return the shortest wording as it stands after a keyword."""
        return next(self.forms(keyword))

    def forms(self, keyword: str) -> Iterator[str]:
        """Spell out every wording in the usual orders, with slots as ``{kind}``."""
        for tokens in self.usual_orders(keyword):
            yield from self._spell(tokens)

    def _spell(self, tokens: list[str]) -> Iterator[str]:
        def choices(token: str) -> list[str]:
            if token.startswith("["):
                return ["", *self._spell(token[1:-1].split())]
            return _SLOT.sub(lambda slot: f"{{{self.slots[slot[1]]}}}", token).split("/")

        for words in itertools.product(*map(choices, tokens)):
            yield " ".join(filter(None, words))


def _is_word(token: str) -> bool:
    return token.replace("/", "").isalpha()


def _may_be(token: str, words: frozenset[str]) -> bool:
    return not _is_word(token) or not words.isdisjoint(_alternatives(token))


_alternatives = cache(words_of)


def _literal(word: str) -> str:
    """Escape a word. A comma may be left out, and ß typed as ss."""
    return re.escape(word).replace(",", ",?").replace("ß", "(?:ß|ss)")
