"""How headers are compared with the terms in `words`."""

from __future__ import annotations

import re
import unicodedata
from functools import cached_property, lru_cache

_LONGEST = 500
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ø": "o", "æ": "ae"})
_HUMP = re.compile(
    r"(?<=[a-z]{2})(?=[A-Z][a-z])|(?<=[a-z]{3})(?=[A-Z])|(?<=Wh)(?=[A-Z])"
    r"|(?:(?<=[A-Z]{2})|(?<=[a-z]))(?=[A-Z][a-z]{2})"
)
_BEFORE_UNIT = re.compile(r"(?<=[a-z]{3})(?=kWh?\b)")
_SEPARATOR = re.compile(r"(?<=\w)-(?=\w)|(?<= )-(?= )|(?<!\d)\.|\.(?!\d)|[^\w.+-]|_")
_OBIS_IN_NAME = re.compile(r"(?<!\d)([12]|16)_(7|8|9|29)_(\d)(?!\d)")
_ARROW = re.compile(r"→|[-=]>|(?<=[a-z]{2})2(?=grid|home|house|load|bat)", re.IGNORECASE)
_SPELT_UMLAUT = re.compile(r"([aou])e(?=[a-z])")
_WILDCARDS = {"*": r"\w*", "#": r"\d", ".": r"\.", "+": r"\+"}


def repaired(text: str) -> str:
    """Undo UTF-8 taken for a code page; write 1_8_0 as 1.8.0 and → as "to"; part CamelCase."""
    text = _OBIS_IN_NAME.sub(r"\1.\2.\3", text[:_LONGEST])
    if "Ã" in text or "â‚¬" in text:
        text = text.encode("cp1252", errors="replace").decode(errors="replace")
    text = _ARROW.sub(" to ", unicodedata.normalize("NFKC", text))
    return _HUMP.sub(" ", _BEFORE_UNIT.sub(" ", text))


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Reduce a header to lower-case words: ``Grid_Feed-In [kW]`` becomes ``grid feed in kw``."""
    letters = unicodedata.normalize("NFD", repaired(text).casefold().translate(_UMLAUTS))
    bare = "".join(sign for sign in letters if not unicodedata.combining(sign))
    return " ".join(_SEPARATOR.sub(" ", bare).split())


class Words:
    """The terms for one meaning, written as the top of `words` explains."""

    def __init__(self, *terms: str, but: str = "") -> None:
        self._terms, self._exceptions = ", ".join(terms), but

    def found_in(self, text: str) -> bool:
        """Tell whether a header holds one of the terms."""
        return self.search(text) is not None

    def are_all_of(self, text: str) -> bool:
        """Tell whether a cell is one of the terms and nothing else."""
        return self._pattern.fullmatch(plain(text)) is not None

    def search(self, text: str) -> re.Match[str] | None:
        """Return the first term in a header's `plain` form."""
        return self._pattern.search(self._without_exceptions(text))

    def all_in(self, text: str) -> list[str]:
        """Return every term in a header."""
        return [found[0] for found in self._pattern.finditer(self._without_exceptions(text))]

    def removed_from(self, text: str) -> str:
        """Return a header's `plain` form without the terms."""
        return " ".join(self._pattern.sub("", plain(text)).split())

    def _without_exceptions(self, text: str) -> str:
        return (
            _compiled(self._exceptions).sub("_", plain(text)) if self._exceptions else plain(text)
        )

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        return _compiled(self._terms)


@lru_cache(maxsize=256)
def _compiled(terms: str) -> re.Pattern[str]:
    terms = _SPELT_UMLAUT.sub(r"\1e?", terms)
    patterns = ("".join(_WILDCARDS.get(sign, sign) for sign in term) for term in terms.split(", "))
    return re.compile(rf"(?<!\w)(?:{'|'.join(patterns)})(?!\w)")
