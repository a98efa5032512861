"""Selecting scenarios by their tags: ``@tarife und nicht @echtdaten``."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Collection

from cucumber_tag_expressions import TagExpressionError, parse

from battery_forecast.errors import InputError

_OPERATORS = {"und": "and", "oder": "or", "nicht": "not", ",": "or"}


def selector(expression: str | None) -> Callable[[Collection[str]], bool]:
    """Return a test of a case's tags. The @ may be left out, and a comma means "or"."""
    if expression is None:
        return lambda _: True
    words = re.findall(r"[(),]|[^\s(),]+", unicodedata.normalize("NFC", expression).lower())
    try:
        parsed = parse(" ".join(_OPERATORS.get(word, word.removeprefix("@")) for word in words))
    except TagExpressionError:
        raise InputError(
            f"Die Auswahl „{expression}“ verstehe ich nicht. Beispiel: „@a und nicht @b“."
        ) from None
    return lambda tags: bool(parsed.evaluate(tags))
