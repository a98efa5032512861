"""What a step needs to know of the steps before it."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from .grammar.clauses import subjects_of
from .grammar.periods import tells_time
from .grammar.reading import shape_of
from .grammar.references import refers_back
from .grammar.rules import Context, grammar
from .period import DEFAULT_DAY
from .statement import Refusal, Statement, Understanding, Written, statements_of

_REFERS = re.compile(
    r"\b(?:er|sie|ihn|ihm|(?:ihr|sein)(?:e[mnrs]?)?(?= [A-ZÄÖÜ]))\b|^(?:der|die|das|es) [a-zäöü]"
)
_NOT_UNDONE = (
    "„stattdessen“ nimmt die Änderung davor nicht zurück. Nennen Sie beide Angaben mit ihrem Wert."
)
_DAY = re.compile(r"(?:[012]\d|3[01])\.(?:0\d|1[012])\.\d{4}")


def checked_instead(
    step: Written, understood: Understanding, earlier: Sequence[Understanding]
) -> Understanding:
    """Refuse a "stattdessen" that would have to undo the change of another input."""

    def inputs(statements: Iterable[Statement]) -> set[str]:
        given = (each.binding.slots for each in statements if each.keyword == "Angenommen")
        return {slots.get("name", "die Kapazität" * ("capacity" in slots)) for slots in given}

    since = itertools.dropwhile(lambda each: each.keyword != "Wenn", statements_of(earlier))
    is_instead = "stattdessen" in step.text.casefold() and understood.statements
    is_left = is_instead and inputs(since) - inputs(understood.statements)
    return Understanding(refusal=Refusal(_NOT_UNDONE)) if is_left else understood


def recalling(
    context: Context, steps: Sequence[Written], earlier: Sequence[Understanding]
) -> Context:
    """Add what the last of some steps may refer to: a thing that was named, and a time."""
    *before, step = steps
    if found := _REFERS.search(step.text):
        pronoun = "sie" if found[0].startswith(("sie", "die", "ihr")) else "er"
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
