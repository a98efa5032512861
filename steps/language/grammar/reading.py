"""The grammar's one question: which plain sentences say what this text says?"""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from ..catalogue import Keyword, revision
from .calculating import calculations
from .clauses import read_sentence
from .expecting import expectations
from .inflection import Form
from .references import resolved
from .rules import AmbiguityError, Context, Reading, Said, grammar, meanings_of
from .stating import statements
from .subjects import UNCHANGED
from .tokens import Kind
from .words import Word, word

_COMPARING = {"mehr", "weniger", "gleich", "verdoppeln", "halbieren", "lohnen", "sparen", "besser"}
_CASES = ("Betrieb", "Variante", "Zustand", "Szenario")
_REPLACING = ("ersetzen", "tauschen", "aus|tauschen", "um|rüsten")
_SIZE = re.compile(r"(?<![\d.,'\"])(?<!\d )[1-9][\d.,]*(?= ?(?:[kM]Wh?|ct|Cent)\b)")
_STAND_IN = "987654321"


def read(keyword: Keyword, text: str, context: Context) -> Reading | None:
    """Return the one reading of a step's text, or `None`.

    The size of most amounts decides nothing, so texts that differ only in those are read once.

    Raises:
        AmbiguityError: It has several.
    """
    if '"' in text:  # a quoted text may hold numbers that are no amounts
        return _read(keyword, text, context, revision())
    stand_ins: dict[str, str] = {}
    shape = _SIZE.sub(
        lambda size: stand_ins.setdefault(size[0], f"{_STAND_IN}{len(stand_ins):03}"), text
    )
    sizes = {stand_in: size for size, stand_in in stand_ins.items()}

    def restored(reading: Reading) -> Reading:
        texts = (
            re.sub(rf"{_STAND_IN}\d{{3}}", lambda found: sizes.get(found[0], found[0]), each.text)
            for each in reading.said
        )
        return replace(
            reading, said=tuple(map(Said, (each.keyword for each in reading.said), texts))
        )

    try:
        reading = _read(keyword, shape, context, revision())
    except AmbiguityError as error:
        raise AmbiguityError([*map(restored, error.readings)]) from None
    return reading and restored(reading)


def shape_of(text: str) -> list[Word]:
    """Return a text's words quickly, for whoever does not ask the size of its amounts."""
    return grammar().words(_SIZE.sub(_STAND_IN, text))


@lru_cache(maxsize=20_000)
def _read(keyword: Keyword, text: str, context: Context, revision: int) -> Reading | None:
    if text[:5].casefold() == "wenn ":  # "Und wenn ich …"
        keyword, text = "Wenn", text[5:]
    readings = (read_words(keyword, each, context) for each in resolved(keyword, text, context))
    return next(filter(None, readings), None)


def read_words(keyword: Keyword, found: Sequence[Word], context: Context) -> Reading | None:
    """Return the one reading of some words. A "Wenn" may state inputs, and vice versa."""
    if any(each.kind is Kind.UNKNOWN for each in found):
        return None
    if any(w.lemma in _REPLACING for w in found) and meanings_of(found) & grammar().owners:
        return None  # no sentence takes a generator away
    found = [  # "als Preis gilt …" and "wird als günstiger ausgewiesen" compare nothing
        each
        for place, each in enumerate(found)
        if not each.means("_likewise", "erneut") or _is_unsaid(found, place, keyword, context)
        if each.lemma != "als" or meanings_of(found[:place]) & _COMPARING
    ]
    found = [  # "der Betrieb ohne Speicher" is just the case without it
        each
        for each, after in itertools.pairwise([*found, word("")])
        if each.lemma not in _CASES
        or not (after.means("batterie") and after.mark in ("mit", "ohne"))
    ]
    if keyword == "Dann":
        parted = _with_joints(found)
        return read_sentence(_as_equation(found), expectations, context) or (
            read_sentence(parted, expectations, context) if len(parted) > len(found) else None
        )
    if keyword == "Wenn":
        found = [
            each for each in found if not each.means("ende") or each.form is Form.NOUN
        ]  # "danach"
        return read_sentence(found, _actions, context) or read_sentence(
            found, statements, context, loosely=True
        )
    stated = read_sentence(found, statements, context, loosely=True)
    is_done = any(each.lemma in ("wurde", "wurden", "worden", "wird") for each in found)
    return stated or (read_sentence(found, calculations, context) if is_done else None)


def _is_unsaid(found: Sequence[Word], place: int, keyword: Keyword, context: Context) -> bool:
    """Tell whether a word such as "auch" is in a check, and claims what none has checked."""
    if keyword == "Dann" and context.rerun and found[place].lemma in UNCHANGED:
        return True
    is_first = not context.is_checked and not any(each.means("und") for each in found[:place])
    return is_first if keyword == "Dann" else found[place].means("erneut")


def _actions(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    yield from [*calculations(found, context)] or statements(found, context)


def _as_equation(found: Sequence[Word]) -> Sequence[Word]:
    """Respell ``Ladung und Entnahme sind gleich`` as "Ladung gleich wie Entnahme"."""
    joints = [place for place, each in enumerate(found) if each.means("und")]
    equal = [each for each in found if each.means("gleich") and each.lemma != "unverändert"]
    is_other = meanings_of(found) & {"als", "rest", "zuvor"} or any(each.unit for each in found)
    verbs = [each for each in found if each.form is Form.VERB]
    if len(joints) != 1 or len(equal) != 1 or len(verbs) != 1 or is_other:
        return found
    first, second = (
        [w for w in side if w not in equal] for side in (found[: joints[0]], found[joints[0] + 1 :])
    )
    return [*first, *equal, word("als"), *second]


def _with_joints(found: Sequence[Word]) -> list[Word]:
    """Put "und" before a second fact: ``bei einem Anteil von 90 %``, ``aus 3 kWh Strom``."""
    out: list[Word] = []
    closing = [each for each in found if not each.is_verb][-1:]
    for each, after in itertools.pairwise([*found, word("")]):
        has_value = any(before.unit for before in out)
        is_input = after.means("strom") and after in closing
        if has_value and each.opens == "bei" and (each.article == "indefinite" or each.fits("")):
            out.append(word("und"))
        elif has_value and each.unit and each.mark in ("aus", "mit") and is_input:
            out += [word("und"), replace(word("verbrauchen"), form=Form.PARTICIPLE)]
            each = replace(each, mark="")
        out.append(each)
    return out
