"""The known sentence closest to an unknown one, for "Meinten Sie"."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import get_args

from battery_forecast.notation import NUMBER

from .catalogue import Keyword, Sentence, bind, sentences
from .template import tidy
from .vocabulary import COMPARISONS, VOCABULARY, any_of

KEYWORDS: tuple[Keyword, ...] = get_args(Keyword)

_UNIT = r"(?:[%€°]|[kMGT]?Wh?|ct|Cent|EUR|Euro|min|h|C|K|m[²³]?|t|kg|Jahre|Tage)C?(?!\w)"
_AMOUNT = rf"{NUMBER}(?: ?{_UNIT}(?:(?:/| pro | je )\S+)?)?"
_VALUE = re.compile(rf'"[^"]*"|(?<!\S)(?:(?:{any_of(COMPARISONS)}) )?{_AMOUNT}')
_SLOT = re.compile(r"\{\w+\}")
_NOUN = re.compile(r"\b[A-ZÄÖÜ][\w-]{3,}")
_MASK = "#"
_SIMILAR = 0.72

_SINGULAR_VERBS = re.compile(r"\b(beträgt|ist|liegt|lautet|soll|sollte|muss)\b")
_PLURAL_VERBS = re.compile(r"\b(betragen|sind|liegen|sollen|sollten|müssen)\b(?!$)")
_PLURAL_NAME = re.compile(
    r"die (?:[a-zäöü]\S* )*\S*(?:en|erluste|rlöse|tarts|äufe|alle|age|ahre|erte|eise|äume)\b"
)


def wordings(sentence: Sentence) -> Iterator[str]:
    """Spell out the wordings that are good German, for each figure; slots stay as ``{kind}``."""
    names = {"{input}": VOCABULARY.inputs.spellings, "{result}": VOCABULARY.results.spellings}
    for template in sentence.templates:
        for form in template.forms(sentence.keyword):
            if slot := next((slot for slot in names if slot in form), None):
                singular, plural = (
                    verbs.search(form) for verbs in (_SINGULAR_VERBS, _PLURAL_VERBS)
                )
                agreeing = (n for n in names[slot] if not (singular if _is_plural(n) else plural))
                yield from (form.replace(slot, name, 1) for name in agreeing)
            elif not sentence.fallback:
                yield form


def explain_unknown(keyword: Keyword, text: str) -> str:
    """Return the message for a sentence that the catalogue does not have."""
    for other in KEYWORDS:
        if other != keyword and bind(other, text):
            return f"Dieser Satz gehört hinter „{other}“, steht hier aber hinter „{keyword}“."
    if near := closest(text, (keyword,), cutoff=_SIMILAR):
        return f"Diesen Satz kenne ich nicht. Meinten Sie: {near}"
    search = " ".join(["battery-forecast steps", *_NOUN.findall(_VALUE.sub("", text))[:1]])
    remark = " Eine Bemerkung beginnt hier mit #." if "," in _VALUE.sub("", text) else ""
    return f"Diesen Satz kenne ich nicht. Mögliche Sätze zeigt „{search}“.{remark}"


def closest(text: str, keywords: tuple[Keyword, ...], *, cutoff: float) -> str | None:
    """Return the known wording nearest to `text`, filled with the values that `text` holds."""
    text = tidy(text)
    form = _closest_form(_VALUE.sub(_MASK, text), keywords, cutoff, len([*sentences()]))
    values = iter(_VALUE.findall(text))
    return form and _SLOT.sub(
        lambda slot: next(values, '"…"' if "quoted" in slot[0] else "…"), form
    )


@lru_cache(maxsize=2000)
def _closest_form(
    masked: str, keywords: tuple[Keyword, ...], cutoff: float, catalogue_size: int
) -> str | None:
    """Find a similar wording that keeps the writer's values and nouns, and best all words."""
    forms, lowered = _masked_forms(keywords, catalogue_size), masked.lower()
    grams, nouns = _trigrams(lowered), [noun.lower() for noun in _NOUN.findall(masked)]
    likely = sorted(forms, key=lambda form: -len(grams & forms[form][1]) / len(form + masked))
    fitting = [
        form
        for form in difflib.get_close_matches(lowered, likely[:40], n=10, cutoff=cutoff)
        if not _dropped(nouns, form) and form.count(_MASK) >= masked.count(_MASK)
    ]
    if not fitting:
        return None
    completions = [form for form in fitting if not _dropped(lowered.split(), form)]
    return forms[(completions or fitting)[0]][0]


def _dropped(words: list[str], form: str) -> bool:
    """Tell whether a wording lacks any of the writer's words, typos aside."""
    return not all(difflib.get_close_matches(word, form.split(), 1, 0.78) for word in words)


@lru_cache(maxsize=8)
def _masked_forms(
    keywords: tuple[Keyword, ...], catalogue_size: int
) -> dict[str, tuple[str, frozenset[str]]]:
    """Index the wordings; the size only makes the cache notice a project's own sentences."""
    forms = [form for each in sentences() if each.keyword in keywords for form in wordings(each)]
    masked = {_SLOT.sub(_MASK, form).lower(): form for form in reversed(forms)}
    return {key: (form, _trigrams(key)) for key, form in masked.items()}


def _is_plural(name: str) -> bool:
    return _PLURAL_NAME.match(name) is not None


def _trigrams(text: str) -> frozenset[str]:
    return frozenset(text[n : n + 3] for n in range(len(text) - 2))
