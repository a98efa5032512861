"""What to tell the writer of a step that is not understood.

A suggestion only ever mends a slip of the pen. One that dropped or swapped a word could turn a
false scenario green, so the nearest sentences are shown with "…" in place of their values.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence

from battery_forecast import german

from .catalogue import KEYWORDS, Keyword, bind, sentences
from .grammar.clauses import MOST_WORDS
from .grammar.reading import read
from .grammar.rules import AmbiguityError, Context, Reading, grammar, meanings_of
from .grammar.tokens import Kind
from .statement import Refusal
from .vocabulary import expecting, stating

_UNKNOWN = "Diesen Satz kenne ich nicht."
_STRANGE = (Kind.UNKNOWN, Kind.NAME)
_CURRENCY = re.compile("CHF|S?Fr|Franken|Rp|Rappen|USD|Dollar")
_MOST = 3
_MOST_PROBED = 20  # words; leaving out each in turn takes a parse
_NUMBER = re.compile(r"(?<![\w.])[−-]?\d[\d.,:]*")


def explain(keyword: Keyword, text: str, context: Context) -> Refusal:
    """Name the word at fault, and offer what the writer may have meant."""
    found = grammar().words(text)
    if len(found) > MOST_WORDS:
        return Refusal(f"{_UNKNOWN} Er ist zu lang; teilen Sie ihn mit „Und“ auf mehrere Zeilen.")
    unknown = [*dict.fromkeys(each.written for each in found if each.kind in _STRANGE)]
    if mended := corrections(keyword, text, context):
        offers = "\nOder: ".join(mended)
        return Refusal(f"{_UNKNOWN} {_unknown_words(unknown)} Meinten Sie: {offers}", mended)
    if not unknown and (other := _other_keyword(keyword, text, context)):
        return Refusal(f"Dieser Satz gehört hinter „{other}“, steht hier aber hinter „{keyword}“.")
    if keyword != "Wenn" and not unknown and "folgend" in text.casefold():
        return Refusal(
            "Unter diesem Satz fehlt eine Tabelle, oder ihre Spalten passen nicht zu ihm."
        )
    reason = _unknown_words(unknown) if unknown else _idle_word(keyword, text, context)
    nearest = "".join(f"\n  {keyword} {each}" for each in _nearest(keyword, text, context))
    return Refusal(
        f"{_UNKNOWN} {reason}".strip() + f"\nSätze zu diesem Thema sehen so aus:{nearest}"
    )


def ambiguous(keyword: Keyword, readings: Sequence[Reading]) -> Refusal:
    """Show the readings of a text that has several."""
    shown = ["; ".join(map(str, each.said)) for each in readings[:_MOST]]
    lines = "".join(f"\n  {each}" for each in shown)
    return Refusal(f"Dieser Satz ist mehrdeutig. Schreiben Sie, was Sie meinen:{lines}")


def corrections(keyword: Keyword, text: str, context: Context) -> list[str]:
    """Return the text with its misspelt words put right, in each way that makes a sentence."""
    known = grammar()
    unknown = [*dict.fromkeys(w.written for w in known.words(text) if w.kind in _STRANGE)]
    if not 0 < len(unknown) <= 2:
        return []
    mended: dict[tuple[object, ...], str] = {}
    for chosen in itertools.islice(itertools.product(*map(known.lexicon.respellings, unknown)), 12):
        candidate = text
        for wrong, right in zip(unknown, chosen, strict=True):
            candidate = re.sub(rf"(?<!\w){re.escape(wrong)}(?!\w)", right, candidate)
        if reading := _reading(keyword, candidate, context):
            plain = reading.said[0].text
            keeps_all = {*candidate.casefold().split()} <= {*plain.casefold().split()}
            mended.setdefault(
                reading.said, plain if keeps_all and len(reading.said) == 1 else candidate
            )
    return [*mended.values()][:_MOST]


def _reading(keyword: Keyword, text: str, context: Context) -> Reading | None:
    try:
        reading = read(keyword, text, context)
    except AmbiguityError:
        return None
    return (
        reading if reading and not reading.misfit and all(bind(*s) for s in reading.said) else None
    )


def _unknown_words(unknown: Sequence[str]) -> str:
    named = german.listing(f"„{each}“" for each in unknown[:_MOST])
    hint = " Gerechnet wird in Euro." * any(map(_CURRENCY.fullmatch, unknown))
    return f"Unbekannt {'ist' if len(unknown) == 1 else 'sind'} {named}.{hint}"


def _other_keyword(keyword: Keyword, text: str, context: Context) -> Keyword | None:
    for other in KEYWORDS:
        if other != keyword and bind(other, text):
            return other
    for other in KEYWORDS if context.others else ():
        reading = _reading(other, text, context) if other != keyword else None
        if reading and not reading.far and reading.said[0].keyword == other != "Dann" != keyword:
            return other
    return None


def _idle_word(keyword: Keyword, text: str, context: Context) -> str:
    """Name the word or two without which the rest would be a sentence."""
    pieces = text.split()
    places = [n for n, each in enumerate(pieces) if not _NUMBER.match(each)]
    runs = [[(*range(n, n + size),) for n in places] for size in (1, 2, 3)]
    pairs = [*itertools.combinations(places, 2)] if len(pieces) <= _MOST_PROBED // 2 else []
    for choices in (*runs, pairs) if len(pieces) <= _MOST_PROBED else ():
        idle = [
            " ".join(pieces[n] for n in left_out).strip(",")
            for left_out in choices
            if {*left_out} <= {*places}
            and _reading(
                keyword, " ".join(p for n, p in enumerate(pieces) if n not in left_out), context
            )
        ]
        if idle:
            named = german.listing((f"„{each}“" for each in idle[:2]), "oder")
            return f"{named} kann ich darin nicht berücksichtigen, und übergehen darf ich es nicht."
    return "Seine Wörter sind bekannt, ergeben aber keine Angabe, Berechnung oder Prüfung."


def _nearest(keyword: Keyword, text: str, context: Context) -> list[str]:
    """Return the plain sentences that share most meanings with a text; first those of its study."""
    meanings = meanings_of(grammar().words(text)) - grammar().free("")
    scores: dict[str, tuple[float, ...]] = {}
    for plain, own, distance in _models(keyword, context):
        shared = len(meanings & own)
        score = (distance == 2, -shared / (len(meanings | own) or 1), distance)
        scores[plain] = min(score, scores.get(plain, score))
    return sorted(scores, key=scores.__getitem__)[:_MOST]


def _models(keyword: Keyword, context: Context) -> Iterator[tuple[str, frozenset[str], int]]:
    known = grammar()
    for name in {"Angenommen": known.inputs, "Dann": known.results}.get(keyword, ()):
        value = f"… {name.figure.unit or ''}".strip()
        plain = (expecting if keyword == "Dann" else stating)(name.figure, value)
        yield plain, name.phrase.meanings, context.distance(name.topic)
    for sentence in sentences():
        if sentence.keyword == keyword and not sentence.topic.general and not sentence.random:
            example = sentence.example.splitlines()[0]
            if keyword == "Wenn" or example.endswith(":") or _NUMBER.search(example):
                own = meanings_of(known.words(example))
                yield _NUMBER.sub("…", example), own, context.distance(sentence.topic)
