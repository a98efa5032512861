"""Looking a word up: in `lexicon.txt`, among the topics' own words, or as a compound of them."""

from __future__ import annotations

import configparser
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from importlib import resources
from typing import Literal, NamedTuple, TypeAlias, cast, get_args

from .inflection import Form, fold, forms

Section: TypeAlias = Literal[
    "neutral", "prepositions", "relations", "numbers", "months", "meanings"
]

_INFLECTED = ("neutral", "meanings", "months")
_NO_VERBS = ("article", "indefinite", "filler", "likewise")
_JOINTS = ("", "s", "n", "en", "es", "e")
_SHORTEST_PART = 3
_SHORTEST_MENDED, _LONGEST_WORD = 5, 48
_LETTERS = "abcdefghijklmnoprstuvwzäöüß"


class Entry(NamedTuple):
    """What a word means.

    Attributes:
        meanings: Mostly one; ``günstiger`` has two.
        lemma: The word as the lexicon lists it.
    """

    section: Section
    meanings: tuple[str, ...]
    lemma: str
    form: Form


class Lexicon:
    """Every known word. Those of `further` that the file does not explain mean themselves."""

    def __init__(self, further: Iterable[str] = ()) -> None:
        self._words: dict[str, Entry] = {}
        self._small: dict[str, Entry] = {}  # what a form means in lower case: "zahle", "kosten"
        self._idioms: dict[tuple[str, ...], Entry] = {}
        listed = [*_listed()]
        for section, meanings, lemma in listed:  # a listed spelling beats another word's form
            first, form = next(forms(lemma))
            parts = tuple(first.replace("-", " ").split()) if lemma[0].isalpha() else (first,)
            is_verb = section == "neutral" and meanings[0] not in _NO_VERBS
            entry = Entry(section, meanings, lemma, Form.VERB if is_verb else form)
            if len(parts) > 1:
                self._idioms.setdefault(parts, entry)
            else:
                self._add(first, entry)
        for section, meanings, lemma in listed:
            is_particle = meanings[0] == "filler" and len(lemma) <= _SHORTEST_PART  # "eh", "eher"
            if section in _INFLECTED and lemma.replace("|", "").isalnum() and not is_particle:
                self._inflect(section, meanings, lemma)
        for word in sorted(set(further), key=lambda word: (len(word), word)):
            if not self._spelt(word):
                lemma = _stem(word)
                self._inflect("meanings", (fold(lemma),), lemma)
                self._words.setdefault(fold(word), self._words[fold(lemma)])
        self._longest_idiom = max(map(len, self._idioms))

    def look_up(self, word: str) -> list[Entry]:
        """Return a word's entry, or those of its parts; none if it is unknown."""
        return self._spelt(word) or self._scenery(word)

    def _spelt(self, word: str) -> list[Entry]:
        folded = fold(word)
        entry = (self._small.get(folded) if word.islower() else None) or self._words.get(folded)
        return [entry] if entry else self._split(folded)

    def verb(self, word: str) -> Entry | None:
        """Return the entry of a word if it is the form of a verb."""
        entry = self._small.get(fold(word))
        return entry if entry and entry.form in (Form.VERB, Form.PARTICIPLE) else None

    def idiom(self, words: Sequence[str]) -> tuple[Entry, int] | None:
        """Return the longest entry of several words with which these start, and its length."""
        folded = tuple(map(fold, words[: self._longest_idiom]))
        lengths = range(len(folded), 1, -1)
        return next(
            ((self._idioms[folded[:n]], n) for n in lengths if folded[:n] in self._idioms), None
        )

    def respellings(self, word: str) -> list[str]:
        """Return the known words that one slip of the pen turns into this one.

        Short words get none, since too many differ in one letter. Neutral words are no candidates
        for a noun, which would vanish.
        """
        if not _SHORTEST_MENDED <= len(word) <= _LONGEST_WORD:
            return []
        found = {
            each: entries for each in _slips(word) if _is_proper(each, entries := self._spelt(each))
        }

        def oddity(each: str) -> tuple[int, bool, int, str]:
            last = fold(found[each][-1].lemma.rpartition("|")[2])
            return (
                len(found[each]),
                not fold(each).endswith(last),
                abs(len(each) - len(word) - 1),
                each,
            )

        return sorted(found, key=oddity)[:6]

    def lemmas(self, meaning: str) -> list[str]:
        """Return the words that have just this meaning, as the lexicon lists them."""
        entries = (*self._words.values(), *self._idioms.values())
        found = (
            each for each in entries if each.meanings == (meaning,) and each.section == "meanings"
        )
        return [*dict.fromkeys(each.lemma.replace("|", "") for each in found)]

    def _inflect(self, section: Section, meanings: tuple[str, ...], lemma: str) -> None:
        for spelling, form in forms(lemma):
            if section != "neutral" or form is not Form.NOUN:  # "Arbeit" is no form of "arbeiten"
                self._add(spelling, Entry(section, meanings, lemma, form))

    def _add(self, spelling: str, entry: Entry) -> None:
        self._words.setdefault(spelling, entry)
        if entry.form is not Form.NOUN:
            self._small.setdefault(spelling, entry)

    def _scenery(self, word: str) -> list[Entry]:
        """Read any noun that ends in a person or a place as that: ``Niederspannungsnetz``."""
        starts = range(_SHORTEST_PART, min(len(word), _LONGEST_WORD) - 3) if word.istitle() else ()
        heads = (self._words.get(fold(word[start:])) for start in starts)
        nouns = (each for each in heads if each and each.lemma.istitle() and len(each.lemma) > 3)
        return [each for each in nouns if {*each.meanings} <= word_class("scenery")][:1]

    def _split(self, word: str) -> list[Entry]:
        """Split a compound into the fewest words that have a meaning."""
        best: dict[int, list[Entry]] = {0: []}
        for start in range(len(word) if len(word) <= _LONGEST_WORD else 0):
            for end in range(len(word), start + 1, -1) if start in best else ():
                entry = self._words.get(word[start:end])
                if entry is None or not _joins(entry, end - start):
                    continue
                for stop in (end + len(j) for j in _JOINTS if word.startswith(j, end)):
                    if stop not in best or len(best[stop]) > len(best[start]) + 1:
                        best[stop] = [*best[start], entry]
        parts = best.get(len(word), [])
        return parts if len(parts) > 1 else []


@cache
def word_class(name: str) -> frozenset[str]:
    """Return the meanings of one of the file's classes."""
    return frozenset(_items(_file()["classes"][name]))


def cue_in(text: str, name: str) -> str | None:
    """Return the first of one kind of the file's cues that a text holds, as it is written."""
    found = _cues(name).search(text)
    return found[0] if found else None


@cache
def _cues(name: str) -> re.Pattern[str]:
    terms = (re.escape(each).replace(r"\*", r"\w*") for each in _items(_file()["cues"][name]))
    return re.compile(rf"\b(?:{'|'.join(terms)})\b", re.IGNORECASE)


def _is_proper(word: str, entries: Sequence[Entry]) -> bool:
    """Tell whether a word is real German rather than one of the forms made in excess."""
    if not entries or word[0].isupper():
        is_noun = bool(entries) and entries[0].section in ("meanings", "months")
        return is_noun and bool(re.fullmatch("".join(map(_as_part, entries)), fold(word)))
    is_listed = fold(word) == fold(entries[0].lemma) or entries[0].form in (
        Form.VERB,
        Form.PARTICIPLE,
    )
    is_adjective = entries[0].lemma.endswith(("ig", "lich", "isch", "bar", "al"))
    return len(entries) == 1 and (is_listed or is_adjective)


def _as_part(entry: Entry) -> str:
    """Return the pattern of a word as real compounds spell it. Short ones turn up anywhere."""
    lemma = fold(entry.lemma.replace("|", ""))
    if len(lemma) <= _SHORTEST_PART and not entry.lemma.isupper():
        return "(?!)"
    if entry.lemma[0].isupper() or not lemma.endswith("n"):
        return f"{re.escape(lemma)}(?:e?[ns]|er{'' if lemma.endswith('e') else '|e'})?"
    return f"{lemma.removesuffix('n').removesuffix('e')}(?:e|ung|ungs|ungen|(?=.))"


def _slips(word: str) -> Iterator[str]:
    """Yield the word with one letter after the first added, dropped, changed or swapped."""
    for place in range(1, len(word) + 1):
        head, tail = word[:place], word[place:]
        yield head + tail[1:]
        yield head + tail[1:2] + tail[:1] + tail[2:]
        for letter in _LETTERS:
            yield from (head + letter + tail, head + letter + tail[1:])


@cache
def other_meanings(lemma: str) -> tuple[str, ...]:
    """Return what a word may mean where its first meaning makes no sense."""
    return tuple(key for key, words in _file()["otherwise"].items() if lemma in _items(words))


def _joins(entry: Entry, length: int) -> bool:
    has_meaning = entry.section == "meanings" or entry.lemma in ("maximal", "minimal")
    return has_meaning and (length >= _SHORTEST_PART or entry.lemma.isupper())


def _stem(word: str) -> str:
    """Undo the ending that an adjective has after an article."""
    return word.removesuffix("e") if word.islower() and len(word) > 4 else word


def _listed() -> Iterator[tuple[Section, tuple[str, ...], str]]:
    for name, section in _file().items():
        for key, words in section.items() if name in get_args(Section) else ():
            meanings = tuple(key.split(" + "))
            yield from ((cast("Section", name), meanings, lemma) for lemma in _items(words))


def _items(text: str) -> list[str]:
    return [item.strip() for item in text.split(",")]


@cache
def _file() -> configparser.ConfigParser:
    parser = configparser.ConfigParser(delimiters=("=",), interpolation=None)
    parser.optionxform = str  # type: ignore[assignment,method-assign]
    parser.read_string(resources.files(__package__).joinpath("lexicon.txt").read_text("utf-8"))
    return parser
