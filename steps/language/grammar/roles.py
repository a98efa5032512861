"""Who gives and who takes, which the meanings of a clause's words alone do not tell."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace

from .periods import TIME_WORDS, tells_time
from .rules import grammar, meanings_of
from .tokens import Kind
from .words import Word, word

NO_FIGURES = frozenset({"strom", "energie", "haus", "wer", "ende", "rest", "gesamt", *TIME_WORDS})
"""Meanings that name no figure by themselves."""
_TAKING = frozenset(
    {
        "beziehen",
        "einspeisen",
        "kaufen",
        "verkaufen",
        "laden",
        "verbrauchen",
        "bekommen",
        "gewinn",
        "erlös",
    }
)
_MOVING = frozenset({"_occur", "_onto", "beziehen", "bekommen"})
_ARRIVING = ("landen", "an|kommen")
_ACTING = (("", "das"), ("", "der"), ("von", ""), ("von", "dem"))
_COMPARATIVES = frozenset({"mehr", "weniger", "stand"})


def with_roles(found: Sequence[Word]) -> list[Word]:
    """Mark who takes and who gives, where the verb alone would hide it."""
    found = _as_allotted(found)
    verbs = {each.meaning for each in found if each.is_verb}
    meanings = meanings_of(found)
    nouns = meanings_of(each for each in found if not each.is_verb) - NO_FIGURES
    is_passive = "_become" in verbs
    gives = "liefern" in verbs or (
        "netz" not in nouns and any(w.lemma == "ab|geben" for w in found)
    )
    out = []
    for place, each in enumerate(found):
        stands_alone = not each.joined and not any(w.joined for w in found[place + 1 : place + 2])
        is_other = each.means("netz", "börse") and stands_alone and each.article and not each.mark
        reversing = set() if each.mark or not stands_alone else _reversing(each, meanings)
        if verbs & (_TAKING if is_other and not is_passive else reversing):
            each = replace(each, mark="selbst")  # "das Netz bezieht", which no phrase takes
        elif (
            each.means("batterie")
            and each.mark == "von"
            and nouns <= {"batterie"}
            and verbs & _MOVING
        ):
            each = replace(each, mark="aus")
        elif (
            each.means("batterie", "netz")
            and each.mark == "in"
            and (
                any(w.lemma in _ARRIVING for w in found)
                or (each.means("netz") and nouns == {"netz"} and not verbs)
            )
        ):
            each = replace(each, mark="hinein")
        elif each.means("haus") and gives and (each.mark, each.case) in _ACTING:
            each = replace(each, mark="selbst")
        elif (
            each.means("batterie")
            and each.mark == "hinein"
            and verbs & {"entladen", "beziehen"}
            and not each.opens
        ):
            each = replace(each, mark="aus")  # "dem Speicher entnommen"
        elif each.means("netz") and each.case == "dem" and not each.mark:
            each = replace(each, mark="aus" if "entladen" in verbs else "hinein")
        elif each.means("tarif", "preis") and "wechsel" in nouns:
            each = replace(
                each, mark={"hinein": "", "auf": "", "von": "aus"}.get(each.mark, each.mark)
            )
        elif each.mark == "um" and not nouns & _COMPARATIVES and _is_plain_amount(each, verbs):
            each = replace(each, mark="")
        out.append(each)
    return out


def _reversing(each: Word, meanings: frozenset[str]) -> set[str]:
    """Return the verbs that say the opposite of their figure when this party stands in its case."""
    if each.means("versorger") and each.case in ("dem", "den"):
        return {"vergüten"}
    if each.means("versorger") and each.case != "des":
        paid = ["verlangen"] * ("einspeisen" in meanings) + ["zahlen"] * ("beziehen" in meanings)
        return {"beziehen", "einspeisen", "bekommen", *paid}
    if each.means("gemeinschaft") and each.case in ("die", "unsere"):
        return {"liefern", "verkaufen", "einspeisen"}
    return {"liefern", "decken"} if each.means("batterie") and each.case == "den" else set()


def _as_allotted(found: Sequence[Word]) -> Sequence[Word]:
    """Respell ``auf den Kessel entfallen 3 kWh`` as "aus dem Kessel kommen 3 kWh"."""
    takers = [each for each in found if each.mark == "auf" and each.kind is not Kind.AMOUNT]
    if any(each.lemma == "kommen" for each in found):  # "kommt auf einen Kapitalwert von …"
        return [
            replace(w, mark="") if w in takers and w.article == "indefinite" else w for w in found
        ]
    if not takers or not any(each.lemma == "entfallen" for each in found):
        return found
    return [
        replace(each, mark="" if tells_time(each) else "aus") if each in takers else each
        for each in found
        if each.lemma != "entfallen"
    ]


def _is_plain_amount(amount: Word, verbs: set[str]) -> bool:
    """Tell whether "um" names a price or an energy rather than a change: ``um 900 € gekauft``."""
    acts = {each for each in verbs if not each.startswith("_")}
    if amount.fits("€") or amount.fits("€/kWh"):
        return acts in ({"kaufen"}, {"verkaufen"})
    return amount.fits("kWh") and acts in ({"laden"}, {"entladen"})


def is_no_result(found: Sequence[Word]) -> bool:
    """Tell whether a clause only looks like a result: ``kann noch laden``, or what others pay."""
    lemmas = {each.lemma for each in found}
    is_potential = lemmas & {"könnte", "könnten"} or (
        lemmas & {"kann", "können"} and "noch" in lemmas
    )
    acts = any(
        w.means("versorger") and not w.mark and w.case in ("der", "die", "das") for w in found
    )
    is_paid = any(
        each.means("wer", "haus") and each.case == "dem" and not each.mark for each in found
    )
    pays = lemmas & {"zahlen", "bezahlen"}
    is_others = (acts and (pays or "sparen" in lemmas)) or (is_paid and pays)
    return bool(is_potential or is_others) or _is_of_rest(found) or _is_delivered_to(found)


def _is_of_rest(found: Sequence[Word]) -> bool:
    """Tell whether a share is one of a remainder: ``25 % des restlichen Bedarfs``."""
    after = itertools.dropwhile(lambda each: not each.fits("%"), found)
    return any(each.means("rest") and (each.article or each.opens == "von") for each in after)


def _is_delivered_to(found: Sequence[Word]) -> bool:
    """Tell whether a generator gets what it would give: ``werden der Pumpe 3 kWh geliefert``."""
    first, *others = *found, word("")
    owners = (w for w in others if w.means(*grammar().owners) and w.written == others[0].written)
    is_dative = any(each.case in ("der", "dem") and not each.mark for each in owners)
    return first.means("_become") and is_dative and any(w.lemma == "liefern" for w in others)
