"""The readings of a clause that expects something of a result."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from battery_forecast.figures import Figure

from ..vocabulary import BEFORE, REFERENCE, WITHOUT, agreeing, is_level
from .inflection import Form
from .lexicon import word_class
from .naming import Named, likeliest, named, with_levels, with_roles
from .periods import period_in, tells_time
from .rules import Context, Reading, Said, by_rules, grammar, meanings_of
from .tokens import Kind
from .words import DENIALS, WEAK, Word, word

FREE = "Prognose Berechnung bekommen bleiben Ende fahren beschreibend erneut"
"""What a check may mention without changing its meaning."""

_RELATIONS = ("genau", "etwa", "mindestens", "höchstens", "mehr als", "weniger als")
_OPPOSITE = {"mehr als": "höchstens", "weniger als": "mindestens"}
_BOUNDS = {"überschreiten": "mehr als", "unterschreiten": "weniger als"}
_DIRECTIONS = {"mehr": "höher", "steigen": "höher", "weniger": "niedriger", "sinken": "niedriger"}
_DIRECTIONS |= {"gleich": "so hoch", "verdoppeln": "höher", "halbieren": "niedriger"}
_DIRECTIONS |= {"überschreiten": "höher", "unterschreiten": "niedriger"}
_FACTORS = {"verdoppeln": "100 %", "halbieren": "50 %"}
_SIGNS = {"positiv": "mehr als", "negativ": "weniger als"}
_EACH_SLICE = "in jedem Intervall"


@dataclass(frozen=True)
class _Subject:
    """A figure with its part and its period."""

    named: Named
    period: str = ""

    @property
    def figure(self) -> Figure:
        return self.named.figure

    @property
    def text(self) -> str:
        label = self.figure.label
        if is_level(self.figure):
            label = "der Ladestand" if self.period else "die Restladung"
        is_reference = re.fullmatch(REFERENCE, self.named.part)
        parts = (self.period, self.named.part) if is_reference else (self.named.part, self.period)
        return " ".join(filter(None, (label, *parts)))

    def expects(self, *expectations: str) -> Reading:
        """Return the reading that holds this subject against each of some expectations."""
        said = []
        for each in expectations:
            verbs = (
                ("ist", "sind")
                if re.search(r"(höher|niedriger) als|so hoch", each)
                else ("beträgt", "betragen")
            )
            verbs = verbs if self.figure.unit is not None else ("ist", "sind")
            said.append(Said("Dann", f"{agreeing(self.text, *verbs)} {self.text} {each}"))
        own = self.named
        return Reading(tuple(said), frozenset({own.topic}), own.rank, own.misfit, bool(own.rank[0]))

    def always_expects(self, expectation: str) -> Reading:
        """Return the reading that holds it against this in the calculation before, too."""
        now = self.expects(expectation)
        before = now.said[0].text.replace(self.text, f"{self.text} zuvor", 1)
        return replace(now, said=(Said("Dann", before), *now.said))

    def zero(self) -> str:
        return f"0 {self.figure.unit}".rstrip()


def expectations(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Yield each way to read a clause as checks."""
    meanings = meanings_of(found)
    if meanings & {*DENIALS} and "als" not in meanings and not any(w.unit for w in found):
        found = [each for each in found if each.lemma != "mehr"]  # "kein Strom mehr"
    if sum(each.means(*DENIALS) for each in found) > 1 or _is_potential(found):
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
    yield from _comparisons(found, context)
    saves = [each for each in found if each.means("sparen", "vermeiden")]
    if saves and (saves[0].is_verb or meanings & {"beziehen", "als"}):
        yield from map(_as_last_resort, _comparisons(_as_decrease(found), context))


def _is_potential(found: Sequence[Word]) -> bool:
    """Tell whether a clause says what could happen, which no result does: ``kann noch laden``."""
    lemmas = {each.lemma for each in found}
    return bool(
        lemmas & {"könnte", "könnten"} or (lemmas & {"kann", "können"} and "noch" in lemmas)
    )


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
    place = next((n for n, each in enumerate(found) if each.means(*_OPPOSITE)), None)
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
    loose = [each for each in found if each.means(*_RELATIONS[1:], *_BOUNDS)]
    if len(amounts) != 1 or amounts[0].relation:
        return [*found]
    (amount,) = amounts
    before = found[found.index(amount) - 1]
    if before.means("als"):  # "mehr Strom als 3 kWh"
        loose += [before, *(each for each in found if each.means("mehr", "weniger"))]
        relation = f"{loose[-1].meaning} als" if len(loose) == 2 else None
    else:
        relation = _BOUNDS.get(loose[0].meaning, loose[0].meaning) if len(loose) == 1 else None
    if relation is None or (
        loose[0].written.lower().startswith(("max", "mini")) and loose[0].article
    ):
        return [word("höchst", w.written) if w.means("höchstens") else w for w in found]
    return [replace(w, relation=relation) if w is amount else w for w in found if w not in loose]


def _subjects(found: Sequence[Word], value: Word | None, context: Context) -> list[_Subject]:
    """Return what words can name, with or without a period."""
    names = grammar().results
    periods = dict.fromkeys(named(found, value, names, context, free=FREE), "")
    if "stand" in meanings_of(found):  # a level holds at the end of its slice
        after = [
            w for w in found if tells_time(w) or w.means("intervall", "stunde", "viertelstunde")
        ]
        found = [replace(w, mark="") if w.mark == "nach" and w in after else w for w in found]
    if timed := period_in(found):
        for each in named(timed[1], value, names, context, free=FREE):
            periods.setdefault(replace(each, rank=(*each.rank[:-1], each.rank[-1] + 2)), timed[0])
    subjects = [_Subject(each, periods[each]) for each in likeliest(periods)]
    return [each for each in subjects if not _presupposes(found, each)]


def _presupposes(found: Sequence[Word], subject: _Subject) -> bool:
    """Tell whether ``auch`` or ``erneut`` claims the same of another time or part, unchecked."""
    is_restored = is_level(subject.figure) or meanings_of(found) & word_class("restoring")
    again = (w for w in found if w.means("erneut") and not (w.lemma == "wieder" and is_restored))
    is_among_others = subject.period or subject.named.part not in ("", WITHOUT)
    return bool(is_among_others) and (any(again) or any(w.means("_likewise") for w in found))


def _values(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Read a clause that gives a value or a range, or says that there is some or none."""
    denial = next((each.meaning for each in found if each.means(*DENIALS)), "")
    rest = [each for each in found if not each.means(*DENIALS)]
    if _stays(found):
        return
    for values, pattern, others in _expected(rest):
        if denial == "nie" or (values[0].relation in _OPPOSITE and _keeps_level(found)):
            others = [w for w in others if not w.means("sinken", "steigen")] + [word("immer")] * (
                not any(map(tells_time, others)) and "ende" not in meanings_of(others)
            )
        elif denial and values[0].relation in _OPPOSITE:
            others = [each for each in others if not each.means("sinken", "steigen")]
        elif _stays_so(found, values[0]):
            others = [*others, word("immer")]
        elif _fills_up(found, values[0]):
            others = [*others, word("irgendwann")]
        for subject in _subjects(others, values[0], context):
            texts = [subject.named.amount(each) for each in values]
            if denial and (values[0].mark, values[0].relation) == ("nach", ""):
                yield subject.expects(f"mehr als {texts[0]}")  # "nach 9 Jahren nicht amortisiert"
            else:
                yield subject.expects(_related(pattern.format(*texts), values[0].relation, denial))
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


def _related(text: str, relation: str, denial: str) -> str:
    if denial and relation in _OPPOSITE:
        return f"{_OPPOSITE[relation]} {text}"
    return " ".join(filter(None, ("nicht" * bool(denial), relation, text)))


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
    becomes = any(each.means("_become") or each.lemma == "erreichen" for each in found)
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
    for subject in _subjects(rest, None, context):
        if subject.figure.unit is None or (not signs and not _is_an_amount(subject.figure)):
            continue
        if signs and signs[0].means("entfallen"):
            if not denial:
                yield subject.expects("entfällt" if subject.figure.absent else subject.zero())
        elif signs:
            sign = _related(subject.zero(), _SIGNS[signs[0].meaning], denial)
            stays = context.rerun and not denial and any(w.lemma == "bleiben" for w in found)
            yield subject.always_expects(sign) if stays else subject.expects(sign)
        elif denial and subject.figure.key in ("profit", "savings"):  # a loss is no gain either
            yield subject.expects(f"höchstens {subject.zero()}")
        else:
            yield subject.expects(subject.zero() if denial else f"mehr als {subject.zero()}")


def _is_an_amount(figure: Figure) -> bool:
    """Tell whether there can be some or none of a figure, as there cannot of a price or a rate."""
    return "/" not in (figure.unit or "") and figure.unit not in ("%", "Jahre")


def _comparisons(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Read ``sinkt um 3 kWh``, ``steigt von 1 auf 2 kWh`` and ``ist höher als zuvor``."""
    stays = _stays(found)
    directions = [each for each in found if each.means(*_DIRECTIONS)] or stays
    instead = [each for each in found if each.mark == "statt"]
    ways = {_DIRECTIONS.get(each.meaning, "so hoch") for each in directions}
    denied = any(each.means(*DENIALS) for each in found)
    is_mixed = len(meanings_of(directions)) > 1 and meanings_of(directions) & _FACTORS.keys()
    if len(ways) > 1 or is_mixed or not (ways or instead) or "nie" in meanings_of(found):
        return
    rest = [each for each in found if each not in directions and not each.means(*DENIALS)]
    if any(each.is_verb for each in directions):  # the battery is the cause: "senkt die Batterie …"
        rest = [replace(w, mark="mit") if w.means("batterie") and not w.mark else w for w in rest]
    for own, other in _sides(rest):
        amounts = [w for w in own if w.kind is Kind.AMOUNT and (w.mark != "bei" or stays)]
        for values in (amounts, []) if amounts else ([],):
            change = _Change(directions[0] if directions else word(""), values, denied)
            words = [each for each in own if each not in values]
            for subject in _subjects(words, change.probe, context):
                is_weighed = other is None and not context.rerun and not change.direction.is_verb
                is_weighed &= "batterie" not in meanings_of(words)
                is_weighed &= change.direction.lemma != "unverändert" and "rest" not in meanings_of(
                    words
                )
                rival = is_weighed and subject.named.topic.rivals.get(subject.named.part)
                for reference in [rival] if rival else _references(subject, other, context):
                    if reading := change.reading(subject, reference):
                        yield reading


def _stays(found: Sequence[Word]) -> list[Word]:
    """Return the verb of ``bleibt bei 5 kWh``."""
    has_value = any(each.kind is Kind.AMOUNT and each.mark == "bei" for each in found)
    return [each for each in found if each.lemma == "bleiben" and has_value]


def _sides(found: Sequence[Word]) -> Iterator[tuple[list[Word], list[Word] | None]]:
    """Yield each split into the subject's words and those of what it is compared with."""
    place = next((n for n, each in enumerate(found) if each.means("als")), None)
    if place is None:
        yield [*found], None
        return
    for end in range(place + 2, len(found) + 1):
        tail = found[end:]
        if all(each.is_verb or each.kind is Kind.AMOUNT for each in tail) or end == place + 2:
            yield [*found[:place], *tail], [*found[place + 1 : end]]


def _references(subject: _Subject, other: Sequence[Word] | None, context: Context) -> Iterator[str]:
    """Yield the plain words for what a subject is compared with."""
    if other is None:
        yield "zuvor" if context.rerun else BEFORE if is_level(subject.figure) else WITHOUT
        return
    told = [w for w in other if not w.is_neutral and not w.means("wer", "haus", "wert", "rechnen")]
    if len(told) == 1 and told[0].means("zuvor"):
        is_run = " " in told[0].lemma or "rechnen" in meanings_of(other)
        if context.rerun > 1 and re.search("erste|ursprünglich|Ausgang", told[0].lemma):
            return  # "zuvor" is the last calculation, not the first
        yield "zuvor" if context.rerun or is_run or context.study is None else WITHOUT
    elif len(told) == 1 and (told[0].mark, told[0].meaning) == ("ohne", "batterie"):
        yield WITHOUT
    elif len(told) == 1 and told[0].kind is Kind.TEXT and told[0].mark in WEAK:
        yield f"bei {told[0].meaning}"
    elif others := _subjects(other, None, context) if not _is_part(other, subject, context) else ():
        yield from (each.text for each in others)
    else:
        again = [*grammar().words(subject.figure.label), *other]
        same = (each for each in _subjects(again, None, context) if each.text != subject.text)
        yield from (each.text for each in same)


def _is_part(other: Sequence[Word], subject: _Subject, context: Context) -> bool:
    """Tell whether words name only another part of the same figure: ``als im Juli``."""
    again = [*grammar().words(subject.figure.label), *other]
    same = _subjects(again, None, context)
    return any(e.figure.label == subject.figure.label and (e.named.part or e.period) for e in same)


@dataclass(frozen=True)
class _Change:
    """What a clause says of a figure against another value."""

    direction: Word
    values: Sequence[Word]
    denied: bool

    @property
    def probe(self) -> Word | None:
        """The value whose unit must fit the figure; a share fits any."""
        last = self.values[-1] if self.values else None
        if last is None or (last.fits("%") and last.mark in ("um", "")):
            return None
        return replace(last, mark="")

    def reading(self, subject: _Subject, reference: str) -> Reading | None:
        """Return the checks, if the marks of the values make sense."""
        way = _DIRECTIONS.get(self.direction.meaning, "so hoch")
        relative = f"{way} {'wie' if way == 'so hoch' else 'als'} {reference}"
        marks = [each.mark for each in self.values]
        texts = [_related(subject.named.amount(w), w.relation, "") for w in self.values]
        if subject.figure.unit is None or self.direction.meaning in _FACTORS:
            share = _FACTORS.get(self.direction.meaning)
            sound = (
                share and marks in ([], ["auf"]) and not self.denied and subject.figure.unit != "%"
            )
            return subject.expects(*texts, f"um {share} {relative}") if sound else None
        denial = "nicht " * self.denied
        if not marks and self.direction.meaning:
            return subject.expects(denial + relative)
        is_bound = self.values and self.values[0].relation in _OPPOSITE and self.direction.is_verb
        if way != "so hoch" and (marks == ["um"] or (marks == [""] and not self.direction.is_verb)):
            return subject.expects(f"{denial}um {texts[0]} {relative}")
        if self.denied:
            return None
        if marks == ["bei"] and reference != "zuvor" and not _has_twin(subject.figure):
            return subject.expects(texts[0])
        if marks in (["auf"], ["bei"]) or (marks == [""] and is_bound):
            return subject.expects(texts[0], relative)
        return self._both(subject, reference, relative)

    def _both(self, subject: _Subject, reference: str, relative: str) -> Reading | None:
        """Read ``von 6 auf 1 kWh`` and ``1 kWh statt 6 kWh``."""
        old = [each for each in self.values if each.mark in ("von", "statt")]
        new = [each for each in self.values if each.mark in ("auf", "", "bei")]
        by = [each for each in self.values if each.mark == "um"]
        if len(new) != 1 or len(old + by) != 1 or len(self.values) != 2:
            return None
        unit = next((each.unit for each in self.values if each.unit), "")
        now, other = (
            _related(f"{w.meaning} {'' if w.unit else unit}".rstrip(), w.relation, "")
            for w in (new[0], (old + by)[0])
        )
        if by:
            return subject.expects(now, f"um {other} {relative}")
        is_rival = reference in subject.named.topic.rivals.values()
        if reference not in ("zuvor", WITHOUT, BEFORE) and not is_rival:
            return None
        same = subject.figure.label if is_rival else subject.text
        checks = subject.expects(now, *[relative] * bool(self.direction.meaning))
        before = Said(
            "Dann",
            f"{agreeing(subject.text, 'beträgt', 'betragen')} {same} {reference} {other}",
        )
        return replace(checks, said=(before, *checks.said))


def _has_twin(figure: Figure) -> bool:
    """Tell whether a figure has a value without the battery that it could keep."""
    return any(name.figure.label == f"{figure.label} {WITHOUT}" for name in grammar().results)
