"""What a check is about: a figure, with its part and its period."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from battery_forecast.figures import Figure

from ..vocabulary import REFERENCE, WITHOUT, agreeing, is_level
from .lexicon import word_class
from .naming import Named, likeliest, named
from .periods import period_in, tells_time, with_whole_span
from .rules import Context, Reading, Said, grammar, meanings_of
from .words import Word, word

FREE = "Prognose Berechnung bekommen bleiben Ende fahren beschreibend erneut"
"""What a check may mention without changing its meaning."""
UNCHANGED = ("weiterhin", "nach wie vor")
"""Words that claim a value of the calculation before, too."""
_STILL = (*UNCHANGED, "immer noch", "noch immer")
OPPOSITE = {"mehr als": "höchstens", "weniger als": "mindestens"}
"""What a denied bound says."""


@dataclass(frozen=True)
class Subject:
    """A figure with its part and its period."""

    named: Named
    period: str = ""

    @property
    def figure(self) -> Figure:
        """What is checked."""
        return self.named.figure

    @property
    def text(self) -> str:
        """Its words in a plain sentence."""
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
        """Write none of it."""
        return f"0 {self.figure.unit}".rstrip()


def subjects_in(found: Sequence[Word], value: Word | None, context: Context) -> list[Subject]:
    """Return what words can name, with or without a period."""
    names = grammar().results
    periods = dict.fromkeys(named(found, value, names, context, free=FREE), "")
    if "stand" in meanings_of(found):  # a level holds at the end of its slice
        after = [
            w for w in found if tells_time(w) or w.means("intervall", "stunde", "viertelstunde")
        ]
        found = [replace(w, mark="") if w.mark == "nach" and w in after else w for w in found]
    else:
        found = with_whole_span(found)
    if not any(map(tells_time, found)):
        found = [word("irgendwann") if _is_any_slice(each) else each for each in found]
    if timed := period_in(found):
        for each in named(timed[1], value, names, context, free=FREE):
            periods.setdefault(replace(each, rank=(*each.rank[:-1], each.rank[-1] + 2)), timed[0])
    subjects = [Subject(each, periods[each]) for each in likeliest(periods)]
    return [each for each in subjects if not _presupposes(found, each)]


def _is_any_slice(each: Word) -> bool:
    return each.means("intervall") and (each.mark, each.article) == ("in", "indefinite")


def _presupposes(found: Sequence[Word], subject: Subject) -> bool:
    """Tell whether ``auch`` or ``erneut`` claims the same of another time or part, unchecked."""
    is_restored = is_level(subject.figure) or meanings_of(found) & word_class("restoring")
    again = (w for w in found if w.means("erneut") and not (w.lemma == "wieder" and is_restored))
    # A flow that goes on "weiterhin" does so despite the battery, not after an earlier time.
    goes_on = () if is_level(subject.figure) else _STILL
    also = (each for each in found if each.means("_likewise") and each.lemma not in goes_on)
    is_among_others = subject.period or subject.named.part not in ("", WITHOUT)
    return bool(is_among_others) and (any(again) or any(also))


def related(text: str, relation: str, denial: str) -> str:
    """Write a value with what is said of it: ``nicht mehr als`` becomes ``höchstens``."""
    if denial and relation in OPPOSITE:
        return f"{OPPOSITE[relation]} {text}"
    return " ".join(filter(None, ("nicht" * bool(denial), relation, text)))
