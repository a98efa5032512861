"""The grammar's one question: which plain sentences say what this text says?"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..catalogue import Keyword
from .calculating import calculations
from .clauses import read_sentence
from .expecting import expectations
from .rules import Context, Reading, grammar
from .stating import statements
from .tokens import Kind
from .words import Word


def read(keyword: Keyword, text: str, context: Context) -> Reading | None:
    """Return the one reading of a step's text, or `None`.

    Raises:
        AmbiguityError: It has several.
    """
    if text[:5].casefold() == "wenn ":  # "Und wenn ich …"
        keyword, text = "Wenn", text[5:]
    return read_words(keyword, grammar().words(text), context)


def read_words(keyword: Keyword, found: Sequence[Word], context: Context) -> Reading | None:
    """Return the one reading of some words. A "Wenn" may state inputs, and vice versa."""
    if any(each.kind is Kind.UNKNOWN for each in found):
        return None
    if keyword == "Dann":
        return read_sentence(found, expectations, context)
    if keyword == "Wenn":
        return read_sentence(found, _actions, context) or read_sentence(
            found, statements, context, loosely=True
        )
    stated = read_sentence(found, statements, context, loosely=True)
    is_done = any(each.lemma in ("wurde", "wurden", "worden", "wird") for each in found)
    return stated or (read_sentence(found, calculations, context) if is_done else None)


def _actions(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    yield from [*calculations(found, context)] or statements(found, context)
