"""What a step needs to know of the steps before it."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from .grammar.clauses import subjects_of
from .grammar.lexicon import cue_in
from .grammar.periods import tells_time
from .grammar.reading import shape_of
from .grammar.references import pronoun_in, refers_back
from .grammar.rules import Context, grammar, meanings_of
from .grammar.words import Word, word
from .period import DEFAULT_DAY
from .statement import Refusal, Statement, Understanding, Written, statements_of

_CAPACITY = "die Kapazität"
_SECOND = (
    "So ersetzte der Satz das Vorige. Nennen Sie für zwei Batterien ihre gesamte Kapazität, und "
    'einen zweiten Erzeuger mit Namen: eine Wärmepumpe "Nord" mit ….'
)
_NOT_UNDONE = (
    "„stattdessen“ nimmt die Änderung davor nicht zurück. Nennen Sie die Werte, die gelten."
)
_DAY = re.compile(r"(?:[012]\d|3[01])\.(?:0\d|1[012])\.\d{4}")


def checked(
    step: Written, understood: Understanding, earlier: Sequence[Understanding]
) -> Understanding:
    """Refuse a step whose small words ask more of the steps before it than it does."""
    own = _inputs(understood.statements)
    if not own:
        return understood
    before = statements_of(earlier)
    since = itertools.dropwhile(lambda each: each.keyword != "Wenn", before)
    is_relative = any("step" in each.binding.slots for each in understood.statements)
    if cue_in(step.text, "instead") and _inputs(since) - (set() if is_relative else own):
        return Understanding(refusal=Refusal(_NOT_UNDONE))
    added = cue_in(step.text, "added")
    if added and _is_another(shape_of(step.text), understood.statements, before):
        return Understanding(refusal=Refusal(f"„{added}“: {_SECOND}"))
    return understood


def _is_another(
    found: Sequence[Word], own: Sequence[Statement], before: Sequence[Statement]
) -> bool:
    """Tell whether a step brings in "a" battery or generator of a kind that is already there."""
    pairs = itertools.pairwise([word(""), *found])
    new = {
        w.written for before, w in pairs if w.article == "indefinite" or before.means("zusätzlich")
    }
    things = meanings_of(each for each in found if each.written in new)
    if "batterie" in things:
        return _CAPACITY in _inputs(own) & _inputs(before)
    given = (each for each in before if each.keyword == "Angenommen")
    kinds = (meanings_of(w for w in found if w.written == each) for each in new)
    known = [meanings_of(shape_of(each.text)) for each in given]
    return any(kind & grammar().owners and any(kind <= each for each in known) for kind in kinds)


def _inputs(statements: Iterable[Statement]) -> set[str]:
    """Return the names of the inputs that some statements state."""
    given = (each.binding.slots for each in statements if each.keyword == "Angenommen")
    return {slots.get("name", _CAPACITY * ("capacity" in slots)) for slots in given}


def recalling(
    context: Context, steps: Sequence[Written], earlier: Sequence[Understanding]
) -> Context:
    """Add what the last of some steps may refer to: a thing that was named, and a time."""
    *before, step = steps
    if pronoun := pronoun_in(step.text):
        named = (subjects_of(grammar().words(each.text), pronoun) for each in reversed(before))
        context = replace(context, subjects=(*dict.fromkeys(itertools.chain(*named)),)[:3])
    if any(map(refers_back, shape_of(step.text))):
        is_next = bool(earlier) and before[-1].keyword == step.keyword
        last = earlier[-1].statements[-1:] if is_next else ()
        time = tuple(w for each in last for w in grammar().words(each.text) if tells_time(w))
        is_checked = any(each.keyword == "Dann" for each in before)
        context = replace(context, time=time, is_checked=is_checked)
    if step.keyword != "Dann":
        said = reversed(statements_of(earlier))
        texts = (each.table.cells[-1][0] if each.table else each.text for each in said)
        day = next((found[0] for text in texts if (found := _DAY.search(text))), "")
        context = replace(context, day="" if day == DEFAULT_DAY else day)
    return context
