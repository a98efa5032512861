"""The readings of a clause that holds a result against another."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from battery_forecast import german, units
from battery_forecast.figures import Figure

from ..vocabulary import BEFORE, WITHOUT, agreeing, is_level
from .rules import Context, Reading, Said, grammar, meanings_of
from .subjects import OPPOSITE, Subject, related, subjects_in
from .tokens import Kind
from .words import DENIALS, WEAK, Word, word

_DIRECTIONS = {"mehr": "höher", "steigen": "höher", "weniger": "niedriger", "sinken": "niedriger"}
_DIRECTIONS |= {"gleich": "so hoch", "verdoppeln": "höher", "halbieren": "niedriger"}
_DIRECTIONS |= {"überschreiten": "höher", "unterschreiten": "niedriger"}
_FACTORS = {"verdoppeln": "100 %", "halbieren": "50 %"}


def comparisons(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Read ``sinkt um 3 kWh``, ``steigt von 1 auf 2 kWh`` and ``ist höher als zuvor``."""
    stays = stays_at(found)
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
            for subject in subjects_in(words, change.probe, context):
                is_weighed = other is None and not context.rerun and not change.direction.is_verb
                is_weighed &= "batterie" not in meanings_of(words)
                is_weighed &= change.direction.lemma != "unverändert" and "rest" not in meanings_of(
                    words
                )
                rival = is_weighed and subject.named.topic.rivals.get(subject.named.part)
                for reference in [rival] if rival else _references(subject, other, context):
                    if reading := change.reading(subject, reference):
                        yield reading


def stays_at(found: Sequence[Word]) -> list[Word]:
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


def _references(subject: Subject, other: Sequence[Word] | None, context: Context) -> Iterator[str]:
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
    elif len(told) == 1 and (told[0].mark, told[0].meaning) in (("ohne", "batterie"), ("", "ohne")):
        yield WITHOUT
    elif len(told) == 1 and told[0].kind is Kind.TEXT and told[0].mark in WEAK:
        yield f"bei {told[0].meaning}"
    elif (
        others := subjects_in(other, None, context) if not _is_part(other, subject, context) else ()
    ):
        yield from (each.text for each in others)
    else:
        again = [*grammar().words(subject.figure.label), *other]
        same = (each for each in subjects_in(again, None, context) if each.text != subject.text)
        yield from (each.text for each in same)


def _is_part(other: Sequence[Word], subject: Subject, context: Context) -> bool:
    """Tell whether words name only another part of the same figure: ``als im Juli``."""
    again = [*grammar().words(subject.figure.label), *other]
    same = subjects_in(again, None, context)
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
        if last is None or (last.fits("%") and (last.mark in ("um", "") or last.lemma)):
            return None
        return replace(last, mark="")

    def reading(self, subject: Subject, reference: str) -> Reading | None:
        """Return the checks, if the marks of the values make sense."""
        way = _DIRECTIONS.get(self.direction.meaning, "so hoch")
        relative = f"{way} {'wie' if way == 'so hoch' else 'als'} {reference}"
        is_kept = self.direction.lemma == "unverändert"  # "beträgt unverändert 3 kWh"
        marks = [each.mark or "bei" * is_kept for each in self.values]
        texts = [related(subject.named.amount(w), w.relation, "") for w in self.values]
        if subject.figure.unit is None or self.direction.meaning in _FACTORS:
            share = _FACTORS.get(self.direction.meaning)
            sound = (
                share and marks in ([], ["auf"]) and not self.denied and subject.figure.unit != "%"
            )
            return subject.expects(*texts, f"um {share} {relative}") if sound else None
        denial = "nicht " * self.denied
        if not marks and self.direction.meaning:
            return subject.expects(denial + relative)
        is_bound = self.values and self.values[0].relation in OPPOSITE and self.direction.is_verb
        if way != "so hoch" and (marks == ["um"] or (marks == [""] and not self.direction.is_verb)):
            return subject.expects(f"{denial}um {texts[0]} {relative}")
        if self.denied:
            return None
        if marks == ["auf"] and self.probe is None and not _takes_shares(subject.figure):
            fall = 100 - float(
                units.parse_amount(self.values[0].meaning).number
            )  # "auf ein Viertel"
            return subject.expects(f"um {german.measure(fall, '%')} {relative}")
        if marks == ["bei"] and reference != "zuvor" and not _has_twin(subject.figure):
            return subject.expects(texts[0])
        if marks in (["auf"], ["bei"]) or (marks == [""] and is_bound):
            return subject.expects(texts[0], relative)
        return self._both(subject, reference, relative)

    def _both(self, subject: Subject, reference: str, relative: str) -> Reading | None:
        """Read ``von 6 auf 1 kWh`` and ``1 kWh statt 6 kWh``."""
        old = [each for each in self.values if each.mark in ("von", "statt")]
        new = [each for each in self.values if each.mark in ("auf", "", "bei")]
        by = [each for each in self.values if each.mark == "um"]
        if len(new) != 1 or len(old + by) != 1 or len(self.values) != 2:
            return None
        unit = next((each.unit for each in self.values if each.unit), "")
        now, other = (
            related(f"{w.meaning} {'' if w.unit else unit}".rstrip(), w.relation, "")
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


def _takes_shares(figure: Figure) -> bool:
    return figure.unit == "%" or is_level(figure)


def _has_twin(figure: Figure) -> bool:
    """Tell whether a figure has a value without the battery that it could keep."""
    return any(name.figure.label == f"{figure.label} {WITHOUT}" for name in grammar().results)
