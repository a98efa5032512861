"""Putting together the dates and the amounts whose parts stand apart in a sentence."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from .tokens import Kind, is_duration, unit_named
from .words import WEAK, Word, word

_YEAR = re.compile(r"(?:19|20)\d\d")


def with_dates(found: list[Word]) -> list[Word]:
    """Join ``1. Juni 2025`` and ``Jahr 2025``, and read the 22 of ``22 bis 6 Uhr`` as a time."""
    out: list[Word] = []
    for place, each in enumerate(found):
        last = out[-1] if out else word("")
        after = next((w for w in found[place + 1 :] if not w.means("und")), word(""))
        is_year = each.fits("") and _YEAR.fullmatch(each.meaning) and not after.means("zyklus")
        if each.kind is Kind.MONTH and not each.mark and re.fullmatch(r"\d\d?\.", last.meaning):
            out[-1] = replace(last, meaning=f"{last.meaning} {each.meaning}")
        elif each.kind is Kind.MONTH and last.lemma == "Monat" and not each.mark:
            out[-1] = replace(each, mark=last.mark, opens=last.opens)
        elif is_year and not each.mark and last.kind in (Kind.MONTH, Kind.DAY):
            out[-1] = replace(last, meaning=f"{last.meaning} {each.meaning}")
        elif is_year and last.means("jahr") and not last.joined and not each.mark:
            out[-1] = replace(each, kind=Kind.YEAR, mark=last.mark, opens=last.opens)
        elif is_year and (each.mark in ("für", "in", "bis") or _has_unit(found)):
            out.append(replace(each, kind=Kind.YEAR))
        elif each.fits("") and _is_in_list_of_times(found[:place], each, found[place + 1 :]):
            out.append(replace(each, kind=Kind.TIME))
        elif each.fits("") and after.kind is Kind.TIME and each.mark in ("von", "zwischen", ""):
            is_span = after.mark == "bis" or each.mark == "zwischen"
            out.append(replace(each, kind=Kind.TIME) if is_span else each)
        else:
            out.append(each)
    return out


def _is_in_list_of_times(before: Sequence[Word], number: Word, after: Sequence[Word]) -> bool:
    """Tell whether a number is an hour, as in ``um 11, 12 und 13 Uhr``."""
    if not any(each.mark == "um" and each.fits("") for each in (*before, number)):
        return False
    others = (w for w in after if not (w.means("und") or w.kind is Kind.BREAK or w.fits("")))
    return next(others, word("")).kind is Kind.TIME


def _has_unit(found: Sequence[Word]) -> bool:
    return any(each.unit for each in found) and not any(each.means("zyklus") for each in found)


def with_units(found: list[Word]) -> list[Word]:
    """Give numbers the units that stand apart: ``zwei Jahre``, ``Kapazität (kWh): 5``."""
    out: list[Word] = []
    for each in found:
        last = out[-1] if out else word("")
        unit = each.meaning if each.kind is Kind.UNIT else unit_of(each)
        if unit and last.fits("") and last.lemma and not each.mark:
            out[-1] = replace(last, meaning=f"{last.meaning} {unit}")
        elif unit and each.article == "indefinite" and not _is_price_basis(each, found):
            out.append(replace(each, kind=Kind.AMOUNT, meaning=f"1 {unit}", form=None, lemma=""))
        elif each.kind is Kind.UNKNOWN and last.fits("") and each.written.isalpha():
            out[-1] = replace(last, meaning=f"{last.meaning} {each.written}")
        else:
            out.append(each)
    apart = (each for each in out if each.kind is Kind.UNIT and not each.relation)
    for loose in [each for each in apart if each.mark in (*WEAK, "pro")]:
        if (place := _taker(loose, out)) is not None:
            joint = "/" if out[place].unit else " "
            if not out[place].unit.endswith(loose.meaning):
                out[place] = replace(out[place], meaning=out[place].meaning + joint + loose.meaning)
            out.remove(loose)
    return out


def unit_of(each: Word) -> str | None:
    """Return the unit that a noun such as ``Jahre`` can be."""
    unit = unit_named(each.written) if each.kind in (Kind.WORD, Kind.UNKNOWN) else None
    return (
        unit if unit and len(each.written) > 2 and (is_duration(unit) or not each.lemma) else None
    )


def _is_price_basis(each: Word, found: Sequence[Word]) -> bool:
    """Tell whether ``eine kWh`` is what a price is for."""
    return each.kind is Kind.UNIT and any(other.means("kosten", "zahlen") for other in found)


def _taker(loose: Word, found: Sequence[Word]) -> int | None:
    """Return the place of the only amount that a loose unit can belong to."""
    probe = Word(Kind.AMOUNT, f"1 {loose.meaning}")
    amounts = [(place, each) for place, each in enumerate(found) if each.kind is Kind.AMOUNT]
    places = [place for place, each in amounts if each.unit in ("", loose.meaning)]
    if loose.mark == "pro" and not probe.fits("kWh"):
        return None
    if probe.fits("kWh") and (not places or loose.mark == "pro"):
        places = [place for place, each in amounts if each.fits("€") or each.fits("€/kWh")]
        places = [place for place in places if found[place].fits("€")] or places
        places = [place for place in places if _is_beside(loose, place, found)] or places
    return places[0] if len(places) == 1 else None


def _is_beside(loose: Word, place: int, found: Sequence[Word]) -> bool:
    """Tell whether no comma or "und" stands between a word and a place."""
    first, last = sorted((found.index(loose), place))
    return not any(each.kind is Kind.BREAK or each.means("und") for each in found[first:last])
