"""The many ways to say how full a battery is."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from .inflection import Form
from .roles import NO_FIGURES
from .rules import meanings_of
from .tokens import Kind
from .words import Word, word

_HAVING = ("haben", "hat", "hatte")
_MAY = ("darf", "dürf", "kann", "könn")
_SHARES = {"voll": "100 %", "leer": "0 %"}


def with_levels(found: Sequence[Word], *, checked: bool = False) -> list[Word]:
    """Respell what is said of a battery's level, such as ``halb voll``, as "Stand" and a share."""
    meanings = meanings_of(found)
    if "voll" in meanings and any(each.fits("%") for each in found):
        return _replaced(found, ("voll", "laden"), None)
    if degree := _degree(found):
        words, share = degree
        is_limit = any(each.lemma.startswith(_MAY) for each in found) and not checked
        is_limit &= bool(meanings & {"laden", "entladen"})  # "darf ganz entladen werden"
        limit = [word("höchst" if "laden" in meanings else "mindest")] * is_limit
        return _replaced([*found, *limit], words, share) if words else [*found]
    holds = any(each.means("_be", "rest") or each.lemma in _HAVING for each in found)
    is_inside = any(each.means("batterie") and each.mark in ("", "in") for each in found)
    is_bare = meanings - NO_FIGURES - {"kein"} == {"batterie"}
    if checked and is_inside and is_bare and (holds or "ende" in meanings):
        has_value = any(w.fits("kWh") or w.fits("%") or w.means("kein") for w in found)
        return [*found, *[word("stand")] * has_value]
    if not checked and "batterie" in meanings and any(each.means("_noch") for each in found):
        if not meanings - NO_FIGURES - {"batterie"}:  # "hat noch 2 kWh"
            return [*found, word("stand")]
        if any(
            each.lemma.endswith(("Platz", "passen")) for each in found
        ):  # the room that is left is no figure
            return []
    has_charged = not checked and any(each.lemma in _HAVING for each in found)
    at_end = meanings & {"ende", "beginn"} and any(each.lemma == "Ladung" for each in found)
    is_filled = any(each.form is not Form.VERB for each in _filled(found))
    if at_end or ((has_charged or _is_state(found)) and is_filled):
        return _replaced(found, ("laden", "speichern"), None)
    return [*found]


def _degree(found: Sequence[Word]) -> tuple[tuple[str, ...], str] | None:
    """Return the words that say how full the battery is, and that share; no words if unclear."""
    meanings, filled = meanings_of(found), _filled(found)
    full = meanings_of([*_alone(found), *(w for w in found if w.lemma == "voll|laden")])
    if full := full & _SHARES.keys():
        if len(full) > 1 or "fast" in meanings or any(each.fits("%") for each in found):
            return (), ""
        verb = "laden" if "voll" in full else "entladen"
        return (*full, verb, "halb", "ganz"), "50 %" if "halb" in meanings else _SHARES[min(full)]
    if "batterie" not in meanings or any(each.kind is Kind.AMOUNT for each in found):
        return None
    is_graded = any(
        each.means("ganz", "halb") and (not each.article or each.written == each.lemma)
        for each in found
    )
    if is_graded and (filled or "entladen" in meanings) and "überschuss" not in meanings:
        share = "50 %" if "halb" in meanings else "100 %" if filled else "0 %"
        return ("ganz", "halb", "laden", "entladen"), share
    is_denied = meanings & {"nicht", "nie", "kein", "rest"}
    is_empty = "entladen" in meanings and _is_state(found) and not is_denied
    return (("entladen",), "0 %") if is_empty else None


def _is_state(found: Sequence[Word]) -> bool:
    """Tell ``ist geladen`` from ``wird geladen``."""
    is_happening = any(each.means("_become") for each in found)
    return not is_happening and any(each.means("_be", "_noch", "rest") for each in found)


def _filled(found: Sequence[Word]) -> list[Word]:
    """Return the verbs of charging, but not those of ``die geladene Energie``."""
    is_graded = "halb" in meanings_of(found)
    charging = (w for w in found if w.means("laden", "speichern") and w.form is not Form.NOUN)
    return [each for each in charging if not each.article or is_graded]


def _replaced(found: Sequence[Word], meanings: tuple[str, ...], share: str | None) -> list[Word]:
    written = next(each.written for each in found if each.means(*meanings))
    rest = [each for each in found if not each.means(*meanings)]
    return [*rest, word("stand", written), *([Word(Kind.AMOUNT, share, written)] if share else [])]


def _alone(found: Sequence[Word]) -> Iterator[Word]:
    """Yield the words that do not start a compound."""
    return (each for each, after in itertools.pairwise([*found, word("")]) if not after.joined)
