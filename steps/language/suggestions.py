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
from .vocabulary import VOCABULARY

KEYWORDS: tuple[Keyword, ...] = get_args(Keyword)

_UNIT = r"(?:[%€°]\S*|[kMGT]?Wh?|ct|Cent|EUR|Euro|min|h|C|K|m[²³]?|t|kg|Jahre|Tage)(?:/\S+)?(?!\w)"
_VALUE = re.compile(rf'"[^"]*"|(?<!\w){NUMBER}(?: ?{_UNIT})?')
_SLOT = re.compile(r"\{\w+\}")
_MASK = "#"


def wordings(sentence: Sentence) -> Iterator[str]:
    """Spell out every wording of a sentence, for each figure it takes; slots stay as ``{kind}``."""
    names = {"{input}": VOCABULARY.inputs.spellings, "{result}": VOCABULARY.results.spellings}
    for template in sentence.templates:
        for form in template.forms():
            slot = next((slot for slot in names if slot in form), None)
            yield from [form.replace(slot, name, 1) for name in names[slot]] if slot else [form]


def explain_unknown(keyword: Keyword, text: str) -> str:
    """Return the message for a sentence that the catalogue does not have."""
    for other in KEYWORDS:
        if other != keyword and bind(other, text):
            return f"Dieser Satz gehört hinter „{other}“, steht hier aber hinter „{keyword}“."
    if near := closest(text, (keyword,), cutoff=0.6):
        return f"Diesen Satz kenne ich nicht. Meinten Sie: {near}"
    return "Diesen Satz kenne ich nicht. Alle Sätze zeigt „battery-forecast steps“."


def closest(text: str, keywords: tuple[Keyword, ...], *, cutoff: float) -> str | None:
    """Return the known wording nearest to `text`, filled with the values that `text` holds."""
    text = tidy(text)
    form = _closest_form(_VALUE.sub(_MASK, text).lower(), keywords, cutoff, len([*sentences()]))
    values = iter(_VALUE.findall(text))
    return form and _SLOT.sub(lambda _: next(values, "…"), form)


@lru_cache(maxsize=2000)
def _closest_form(
    masked: str, keywords: tuple[Keyword, ...], cutoff: float, catalogue_size: int
) -> str | None:
    forms = _masked_forms(keywords, catalogue_size)
    grams = _trigrams(masked)
    likely = sorted(
        forms, key=lambda form: -len(grams & forms[form][1]) / (len(form) + len(masked))
    )
    best = difflib.get_close_matches(masked, likely[:40], n=1, cutoff=cutoff)
    return forms[best[0]][0] if best else None


@lru_cache(maxsize=8)
def _masked_forms(
    keywords: tuple[Keyword, ...], catalogue_size: int
) -> dict[str, tuple[str, frozenset[str]]]:
    """Index the wordings; the size only makes the cache notice a project's own sentences."""
    forms = (form for each in sentences() if each.keyword in keywords for form in wordings(each))
    masked = {_SLOT.sub(_MASK, form).lower(): form for form in forms}
    return {key: (form, _trigrams(key)) for key, form in masked.items()}


def _trigrams(text: str) -> frozenset[str]:
    return frozenset(text[n : n + 3] for n in range(len(text) - 2))
