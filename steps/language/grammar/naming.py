"""Which figure a clause speaks of, and its value in the words of a plain sentence."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from battery_forecast import units
from battery_forecast.errors import InputError
from battery_forecast.figures import Figure

from ..catalogue import Topic
from ..index import Index
from ..vocabulary import is_level, names_of
from .clauses import senses
from .inflection import Form
from .periods import TIME_WORDS, tells_time
from .rules import Context, Name, grammar, meanings_of, spared
from .tokens import Kind
from .words import WEAK, Word, word

_PER = {"jahr": "Jahr", "monat": "Monat", "tag": "Tag", "stunde": "h"}
_FREE_IN_HEADINGS = "Strom Energie Batterie messen Leistung"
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
_HAVING = ("haben", "hat", "hatte")
_ARRIVING = ("landen", "an|kommen")
_ACTING = (("", "das"), ("", "der"), ("von", ""), ("von", "dem"))
_NO_FIGURES = frozenset({"strom", "energie", "haus", "wer", "ende", "rest", "gesamt", *TIME_WORDS})
_COMPARATIVES = frozenset({"mehr", "weniger", "stand"})
_MAY = ("darf", "dürf", "kann", "könn")
_SHARES = {"voll": "100 %", "leer": "0 %"}


@dataclass(frozen=True)
class Named:
    """A figure that a clause names.

    Attributes:
        part: The plain words for the part of it that is meant, such as ``im Modus 110``.
        unit: The unit of the clause's values, where other words complete it.
    """

    figure: Figure
    topic: Topic
    rank: tuple[int, ...]
    part: str = ""
    unit: str | None = None
    misfit: bool = False

    def amount(self, value: Word) -> str:
        """Write one of the clause's values."""
        if not self.unit or value.kind is not Kind.AMOUNT:
            return value.meaning
        return f"{value.meaning.removesuffix(value.unit).rstrip()} {self.unit}"


def named(
    found: Sequence[Word],
    value: Word | None,
    names: Index[Name],
    context: Context,
    *,
    free: str = "",
) -> list[Named]:
    """Return the figures that words without their `value` can name."""
    if value and value.mark not in WEAK:
        found = [*found, word(value.mark)]
    return [
        each
        for part, owner, rest in _parts(found, context)
        for each in _whole(rest, value, names, context, free, part, owner)
    ]


def likeliest(candidates: Iterable[Named]) -> list[Named]:
    """Keep the best candidates; of two figures that share a name, the first."""
    ranked = sorted(candidates, key=lambda each: (each.misfit, each.rank))
    kept: list[Named] = []
    for each in ranked:
        if (each.misfit, each.rank) != (ranked[0].misfit, ranked[0].rank):
            break
        twins = (k for k in kept if k.part == each.part and k.figure.label != each.figure.label)
        if not any({*names_of(each.figure)} & {*names_of(twin.figure)} for twin in twins):
            kept.append(each)
    return kept


@lru_cache(maxsize=1000)
def figure_named(text: str, figures: tuple[Figure, ...]) -> Figure | None:
    """Return the one of some figures that a heading names."""
    known = grammar()
    free = known.free(_FREE_IN_HEADINGS)
    for variants in senses(tuple(known.words(text))):
        counts: dict[Figure, int] = {}
        for found, name in itertools.product(variants, known.names(figures, known.topics[0])):
            for match in name.phrase.matches(found, meanings_of(found)):
                count = spared(match.rest, free, meanings_of(found))
                if count is not None and len(match.rest) < len(found):
                    counts[name.figure] = min(count, counts.get(name.figure, count))
        if fitting := [figure for figure, count in counts.items() if count == min(counts.values())]:
            return fitting[0] if len(fitting) == 1 else None
    return None


def with_roles(found: Sequence[Word]) -> list[Word]:
    """Mark who takes and who gives, where the verb alone would hide it."""
    found = _as_allotted(found)
    verbs = {each.meaning for each in found if each.is_verb}
    nouns = meanings_of(each for each in found if not each.is_verb) - _NO_FIGURES
    is_passive = "_become" in verbs
    gives = "liefern" in verbs or (
        "netz" not in nouns and any(w.lemma == "ab|geben" for w in found)
    )
    out = []
    for place, each in enumerate(found):
        stands_alone = not each.joined and not any(w.joined for w in found[place + 1 : place + 2])
        is_other = each.means("netz", "börse") and stands_alone and each.article and not each.mark
        if is_other and verbs & _TAKING and not is_passive:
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
    is_bare = meanings - _NO_FIGURES - {"kein"} == {"batterie"}
    if checked and is_inside and is_bare and (holds or "ende" in meanings):
        has_value = any(w.fits("kWh") or w.fits("%") or w.means("kein") for w in found)
        return [*found, *[word("stand")] * has_value]
    if not checked and "batterie" in meanings and any(each.means("_noch") for each in found):
        if not meanings - _NO_FIGURES - {"batterie"}:  # "hat noch 2 kWh"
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


def _parts(
    found: Sequence[Word], context: Context
) -> Iterator[tuple[str, Topic | None, Sequence[Word]]]:
    """Yield no part, and each part of the scenario's studies that some of the words name."""
    yield "", None, found
    meanings = meanings_of(found)
    for rule in grammar().parts.near(meanings):
        if context.distance(rule.topic) < 2 or not context.others:
            for match in rule.phrase.matches(found, meanings):
                # "die Wärme der Wärmepumpe" keeps the word that also starts the compound.
                taken = [each.meaning for each in found if each not in match.rest]
                twice = [word(each) for each in dict.fromkeys(taken) if taken.count(each) > 1]
                for rest in dict.fromkeys([match.rest, (*match.rest, *twice)]):
                    yield from ((each.text, rule.topic, rest) for each in rule.say(match.slots))


def _alone(found: Sequence[Word]) -> Iterator[Word]:
    """Yield the words that do not start a compound."""
    return (each for each, after in itertools.pairwise([*found, word("")]) if not after.joined)


def _whole(
    found: Sequence[Word],
    value: Word | None,
    names: Index[Name],
    context: Context,
    free: str,
    part: str,
    owner: Topic | None,
) -> Iterator[Named]:
    known, meanings = grammar(), meanings_of(found)
    if any(each.kind not in (Kind.WORD, Kind.BREAK) for each in found):
        return
    is_result = names is known.results
    for name in names.near(meanings):
        # A study's results are read with its words, also those that another topic declares.
        is_borrowed = is_result and context.study and name.topic in context.study.reach
        topic = context.study if context.study and is_borrowed else name.topic
        idle = known.free(f"{topic.free} {free}") - (set() if is_result else {"gesamt"})
        is_foreign = owner and not owner.general and owner not in name.topic.reach
        if is_foreign or not meanings - idle - TIME_WORDS <= name.phrase.meanings:
            continue
        for match in name.phrase.matches(found, meanings):
            unit, rest = _unit(name, value, match.rest)
            count = spared(rest, idle, meanings)
            misfit = value is not None and not _fits(name.figure, value, unit)
            if count is not None and len(rest) < len(found) and (name.is_noun or not misfit):
                rank = (*context.rank(name.topic, count), 1 + bool(owner) * 4 + (not name.is_noun))
                yield Named(name.figure, name.topic, rank, part, unit, misfit)


def _unit(
    name: Name, value: Word | None, rest: Sequence[Word]
) -> tuple[str | None, Sequence[Word]]:
    """Complete a unit as people mean it: ``7 € im Monat``, ``30 Cent``, ``35 Grad``."""
    if value is None or not value.unit:
        return (name.figure.unit if value and value.meaning == "0" else None), rest
    for each in rest:
        if each.means(*_PER) and _fits(
            name.figure, value, unit := f"{value.unit}/{_PER[each.meaning]}"
        ):
            is_usual = unit == name.figure.unit or name.figure.implies(units.quantity(f"1 {unit}"))
            is_implied = is_usual and _fits(name.figure, value, None)
            return None if is_implied else unit, [other for other in rest if other is not each]
    is_cents = value.unit == "Cent" or (
        value.unit == "ct" and not any(each.means("_be") for each in rest)
    )
    if is_cents and name.figure.unit in ("ct/kWh", "€/kWh"):
        return "ct/kWh", rest
    return ("°C" if (value.unit, name.figure.unit) == ("°", "°C") else None), rest


def _fits(figure: Figure, value: Word, unit: str | None) -> bool:
    if value.kind is not Kind.AMOUNT or figure.unit is None:
        return figure.unit is None and (
            value.kind is not Kind.AMOUNT or bool(figure.choices and not value.unit)
        )
    if is_level(figure) and value.fits("%") and unit is None:
        return True
    try:
        figure.measure(f"1 {unit or value.unit}")
    except InputError:
        return type(figure) is not Figure and _reads(figure, value)
    return True


def _reads(figure: Figure, value: Word) -> bool:
    """Tell whether a figure with a reader of its own, such as a window, takes the value."""
    try:
        figure.read(value.meaning)
    except InputError:
        return False
    return True
