"""The readings of a clause that expects something of a result."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace

from battery_forecast.figures import Figure

from .comparing import comparisons, stays_at
from .inflection import Form
from .levels import with_levels
from .periods import tells_time
from .roles import is_no_result, with_roles
from .rules import Context, Reading, by_rules, meanings_of
from .subjects import FREE, OPPOSITE, UNCHANGED, related, subjects_in
from .tokens import Kind
from .words import DENIALS, WEAK, Word, word

_RELATIONS = ("genau", "etwa", "mindestens", "höchstens", "mehr als", "weniger als")
_BOUNDS = {"überschreiten": "mehr als", "unterschreiten": "weniger als"}
_OF_TIME = ("spätestens", "längstens", "innerhalb", "innert")
_GETS_THERE = ("erreichen", "war", "gewesen")
_SIGNS = {"positiv": "mehr als", "negativ": "weniger als"}


def expectations(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Yield each way to read a clause as checks."""
    meanings = meanings_of(found)
    if meanings & {*DENIALS} and "als" not in meanings and not any(w.unit for w in found):
        found = [each for each in found if each.lemma != "mehr"]  # "kein Strom mehr"
    if sum(each.means(*DENIALS) for each in found) > 1 or is_no_result(found):
        return
    if any(w.lemma.endswith("ändern") for w in found) and meanings & {"nicht", "kein"}:
        found = [
            *(w for w in found if not w.lemma.endswith("ändern") and not w.means(*DENIALS)),
            word("gleich"),
        ]
    if any(each.lemma == "machen" for each in found):  # "macht Verlust" speaks of money
        found = [replace(w, meaning="minus") if w.lemma == "Verlust" else w for w in found]
    found = with_roles(_with_comparatives(_without_ohne(found)))
    yield from by_rules("Dann", found, context, FREE)
    found = _with_relations(with_levels(found, checked=True))
    yield from _values(found, context)
    yield from comparisons(found, context)
    saves = [each for each in found if each.means("sparen", "vermeiden")]
    if saves and (saves[0].is_verb or meanings & {"beziehen", "als"}):
        yield from map(_as_last_resort, comparisons(_as_decrease(found), context))


def _without_ohne(found: Sequence[Word]) -> Sequence[Word]:
    """Respell ``kommt ohne Netzbezug aus`` as "kein Netzbezug"."""
    lacking = [each for each in found if each.mark == "ohne" and not each.means("batterie")]
    is_denied = bool(meanings_of(found) & {*DENIALS})  # "kommt nie ohne … aus" says the opposite
    if not lacking or is_denied or not any(each.lemma == "aus|kommen" for each in found):
        return found
    rest = (w for w in found if w.lemma != "aus|kommen" and not w.means("ganz"))
    return [word("kein"), *(replace(w, mark="") if w in lacking else w for w in rest)]


def _with_comparatives(found: Sequence[Word]) -> Sequence[Word]:
    """Respell ``liegt unter dem Wert ohne Speicher`` as "weniger als ohne Speicher"."""
    place = next((n for n, each in enumerate(found) if each.means(*OPPOSITE)), None)
    if place is None or any(each.kind is Kind.AMOUNT for each in found[place:]):
        return found
    comparative = word(found[place].meaning.split()[0], found[place].written)
    return [*found[:place], comparative, word("als"), *found[place + 1 :]]


def _as_decrease(found: Sequence[Word]) -> list[Word]:
    """Respell ``spart 3 kWh Netzbezug`` and ``spart 1 € gegenüber …`` as a fall by that much."""
    amounts = [each for each in found if each.kind is Kind.AMOUNT and each.mark in ("", "von")]
    of_money = not any(each.fits("kWh") for each in amounts) and "beziehen" not in meanings_of(
        found
    )
    fall = [word("kosten" if of_money else "beziehen"), replace(word("sinken"), form=Form.VERB)]
    rest = [w for w in found if not w.means("sparen", "vermeiden")]
    return [*fall, *(replace(w, mark="um") if w in amounts else w for w in rest)]


def _with_relations(found: Sequence[Word]) -> list[Word]:
    """Tie to the amount what was said of it from afar: ``darf 2 kWh nicht überschreiten``."""
    amounts = [each for each in found if each.kind is Kind.AMOUNT and each.mark != "bei"]
    loose = [
        each
        for each, after in itertools.pairwise([*found, word("")])
        if each.means(*_RELATIONS[1:], *_BOUNDS)
        if each.is_verb or not tells_time(after)  # "spätestens um 14 Uhr" bounds the time
    ]
    if len(amounts) != 1 or amounts[0].relation:
        return [*found]
    (amount,) = amounts
    loose = [each for each in loose if each.lemma not in _OF_TIME or amount.fits("h")]
    before = found[found.index(amount) - 1]
    if before.means("als"):  # "mehr Strom als 3 kWh"
        loose += [before, *(each for each in found if each.means("mehr", "weniger"))]
        relation = f"{loose[-1].meaning} als" if len(loose) == 2 else None
    else:
        relation = _BOUNDS.get(loose[0].meaning, loose[0].meaning) if len(loose) == 1 else None
    if relation is None or (
        loose[0].written.lower().startswith(("max", "mini")) and loose[0].article
    ):
        highest = [each for each in loose if each.means("höchstens")]
        return [word("höchst", w.written) if w in highest else w for w in found]
    return [replace(w, relation=relation) if w is amount else w for w in found if w not in loose]


def _values(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Read a clause that gives a value or a range, or says that there is some or none."""
    denial = next((each.meaning for each in found if each.means(*DENIALS)), "")
    rest = [each for each in found if not each.means(*DENIALS)]
    if stays_at(found):
        return
    for values, pattern, others in _expected(rest):
        if denial == "nie" or (values[0].relation in OPPOSITE and _keeps_level(found)):
            others = [w for w in others if not w.means("sinken", "steigen")] + [word("immer")] * (
                not any(map(tells_time, others)) and "ende" not in meanings_of(others)
            )
        elif denial and values[0].relation in OPPOSITE:
            others = [each for each in others if not each.means("sinken", "steigen")]
        elif _stays_so(found, values[0]):
            others = [*others, word("immer")]
        elif _fills_up(found, values[0]):
            others = [*others, word("irgendwann")]
        for subject in subjects_in(others, values[0], context):
            texts = [subject.named.amount(each) for each in values]
            if denial and (values[0].mark, values[0].relation) == ("nach", ""):
                yield subject.expects(f"mehr als {texts[0]}")  # "nach 9 Jahren nicht amortisiert"
            else:
                expected = related(pattern.format(*texts), values[0].relation, denial)
                goes_on = context.rerun and any(each.lemma in UNCHANGED for each in found)
                yield subject.always_expects(expected) if goes_on else subject.expects(expected)
    is_bare = not any(each.kind is Kind.TEXT or each.relation for each in rest)
    is_none = denial or "entfallen" in meanings_of(rest)
    if is_bare and (is_none or not meanings_of(rest) & {"ganz", "gesamt"}):
        yield from map(_as_last_resort, _without_value(rest, denial, context))


def _as_last_resort(reading: Reading) -> Reading:
    far, count, *others = reading.rank
    return replace(reading, rank=(far, count + 3, *others))


def _expected(found: Sequence[Word]) -> Iterator[tuple[list[Word], str, list[Word]]]:
    """Yield each choice of the values that are expected, their plain form, and the other words."""
    takes_auf = any(
        each.means("_onto", "stand", "höchst", "auslegen", "entgehen", "empfehlen")
        for each in found
    )
    places = [n for n, each in enumerate(found) if each.kind in (Kind.AMOUNT, Kind.TEXT)]
    for place in places:
        first, others = found[place], [*found[:place], *found[place + 1 :]]
        if first.mark == "auf" and takes_auf:
            first = replace(first, mark="")
        if first.mark == "nach" or first.mark in WEAK:
            yield [first], "{}", others
        second = next((found[n] for n in places if n > place), None)
        if second is None or second.relation or first.relation not in ("", "etwa"):
            continue
        others = [each for each in others if each is not second]
        whole = replace(second, mark="", relation=first.relation)
        if first.mark == "zwischen" or (second.mark == "bis" and first.mark in WEAK):
            rest = [each for each in others if not each.means("und")]
            yield [replace(whole, relation=""), first], "zwischen {1} und {0}", rest
        elif sign := next((each for each in others if each.means("±")), None):
            yield (
                [first if first.unit else whole, first, second],
                "{1} ± {2}",
                [w for w in others if w is not sign],
            )
    counted = [each for each in found if each.article == "indefinite" and each.kind is Kind.WORD]
    if not places and meanings_of(found) >= {"halb", "zyklus"}:
        yield [Word(Kind.AMOUNT, "0,5")], "{}", [each for each in found if not each.means("halb")]
    elif not places and any(each.means("zyklus", "beginn", "geschäft") for each in counted):
        loose = [each for each in found if each.means(*_RELATIONS)]
        one = Word(Kind.AMOUNT, "1", relation=loose[0].meaning if loose else "")
        yield [one], "{}", [each for each in found if each not in loose[:1]]


def _keeps_level(found: Sequence[Word]) -> bool:
    """Tell whether a bound holds all the time: ``der Ladestand fällt nicht unter 20 %``."""
    meanings = meanings_of(found)
    stays = any(each.lemma == "bleiben" for each in found) or "nicht" in meanings
    return "stand" in meanings and stays


def _stays_so(found: Sequence[Word], value: Word) -> bool:
    """Tell whether the battery is said to stay empty or full throughout."""
    is_timed = any(tells_time(each) or each.means("ende") for each in found)
    stays = any(each.lemma == "bleiben" for each in found)
    return stays and not is_timed and value.written.lower() in ("leer", "voll")


def _fills_up(found: Sequence[Word], value: Word) -> bool:
    """Tell whether the battery is said to get full, at whatever time."""
    becomes = any(each.means("_become") or each.lemma in _GETS_THERE for each in found)
    is_timed = any(tells_time(each) or each.means("ende", "irgendwann", "nicht") for each in found)
    return becomes and not is_timed and value.meaning == "100 %" and "stand" in meanings_of(found)


def _without_value(found: Sequence[Word], denial: str, context: Context) -> Iterator[Reading]:
    """Read ``es wird nichts eingespeist``, ``es gibt eine Ersparnis`` and ``… ist negativ``."""
    signs = [each for each in found if each.means(*_SIGNS, "entfallen")]
    rest = [each for each in found if each not in signs]
    if "entfallen" in meanings_of(signs):
        rest = [each for each in rest if not each.means("ganz")]
    happens = any(w.means("_occur") or (w.is_verb and not w.is_neutral) for w in rest)
    is_copula = any(each.lemma in ("betragen", "liegen", "belaufen") for each in rest)
    if len(signs) > 1 or (not signs and (is_copula or not (happens or denial == "kein"))):
        return
    if not signs and any(each.means("zyklus") and each.article == "indefinite" for each in found):
        return
    for subject in subjects_in(rest, None, context):
        if subject.figure.unit is None or (not signs and not _is_an_amount(subject.figure)):
            continue
        if signs and signs[0].means("entfallen"):
            if not denial:
                yield subject.expects("entfällt" if subject.figure.absent else subject.zero())
        elif signs:
            sign = related(subject.zero(), _SIGNS[signs[0].meaning], denial)
            stays = context.rerun and not denial and any(w.lemma == "bleiben" for w in found)
            yield subject.always_expects(sign) if stays else subject.expects(sign)
        elif denial and subject.figure.key in ("profit", "savings"):  # a loss is no gain either
            yield subject.expects(f"höchstens {subject.zero()}")
        else:
            yield subject.expects(subject.zero() if denial else f"mehr als {subject.zero()}")


def _is_an_amount(figure: Figure) -> bool:
    """Tell whether there can be some or none of a figure, as there cannot of a price or a rate."""
    return "/" not in (figure.unit or "") and figure.unit not in ("%", "Jahre")
