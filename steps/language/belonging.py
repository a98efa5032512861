"""Which topic a statement belongs to, and which belong to none of their scenario's studies."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Literal

from .catalogue import Topic, revision, topics
from .lookup import Subject
from .statement import Statement, Understanding
from .vocabulary import names_of


def foreign_steps(understood: Sequence[Understanding]) -> list[int]:
    """Return the steps that calculate a study without its data, or check what it does not have."""
    stated, reach, found = frozenset[Topic](), frozenset[Topic](), []
    for place, one in enumerate(understood):
        for each in one.statements:
            topic, slots = each.binding.sentence.topic, each.binding.slots
            if each.keyword == "Angenommen":
                stated |= {topic, *_owners(slots.get("name", "").casefold(), "inputs", revision())}
            elif each.keyword == "Wenn":
                reach |= topic.reach
                found += [place] * bool(topic.calculation and not topic.has_data(stated))
            elif "subject" in slots and topic.general:
                owners = _owners(Subject.of(slots["subject"]).name, "results", revision())
                found += [place] * owners.isdisjoint(reach)
    return found


def topics_of(statement: Statement) -> frozenset[Topic]:
    """Return the topic of a statement; for a figure's, the topic that alone has that figure."""
    topic, name = statement.binding.sentence.topic, statement.binding.slots.get("name", "")
    if not topic.general:
        return frozenset({topic})
    owners = _owners(name.casefold(), "inputs", revision())
    return owners if len(owners) == 1 else frozenset()


@lru_cache(maxsize=2000)
def _owners(name: str, role: Literal["inputs", "results"], revision: int) -> frozenset[Topic]:
    """Return the topics that have a figure of this name."""
    return frozenset(
        topic
        for topic in topics()
        if any(name in names_of(figure) for figure in topic.figures(getattr(topic, role)))
    )
