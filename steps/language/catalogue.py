"""The catalogue of sentences. Binding, `steps`, the docs and editor completion all read it."""

from __future__ import annotations

import inspect
import re
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cache, cached_property, lru_cache
from typing import Any, Literal, TypeAlias, TypeVar

from battery_forecast.errors import InputError
from battery_forecast.figures import Figure, figures_of

from .index import Index
from .template import Template, tidy, words_of
from .vocabulary import VOCABULARY

Keyword: TypeAlias = Literal["Angenommen", "Wenn", "Dann"]
KEYWORDS: tuple[Keyword, ...] = ("Angenommen", "Wenn", "Dann")
Plain: TypeAlias = str | Sequence[str] | Callable[..., str | Sequence[str]]
"""Plain sentences with ``{slots}``, or a function of the slots that returns them."""

_Action = TypeVar("_Action", bound=Callable[..., None])

_TOPICS: dict[str, Topic] = {}
_CHANGES: list[None] = []


@dataclass(frozen=True)
class Frame:
    """The steps, as Gherkin text, that make a whole scenario of a sentence's example.

    An example stands after `given`, or in the place of `when` or `then`.
    """

    given: str = ""
    when: str = ""
    then: str = ""

    def but(self, **steps: str) -> Frame:
        """Return this frame with some of its three parts replaced."""
        return replace(self, **steps)


@dataclass(frozen=True, eq=False)
class Sentence:
    """A sentence with its meaning, its example and what it does.

    Attributes:
        templates: The first is its plain wording, which the grammar's phrases lead to.
        action: Gets the `World` and each slot's text. If it has a parameter `table` the
            sentence needs a table, and if it has `content` a doc string.
        lint: Gets the same, and checks what can be checked without a result.
        expects_refusal: Whether the steps before it are meant to be refused.
        random: Whether it runs on random series, which takes a while.
        fallback: Whether it gives way to any other sentence that fits the same text.
        accepts: Gets the slots, and tells whether they make sense. If not, the grammar may find
            a better reading.
        lead: For a sentence with a table, the words that may introduce the table.
        holds: Gets a `Table`, and tells whether its columns are this sentence's.
    """

    keyword: Keyword
    templates: Sequence[Template]
    meaning: str
    example: str
    frame: Frame
    action: Callable[..., None]
    topic: Topic
    lint: Callable[..., None] | None = None
    expects_refusal: bool = False
    random: bool = False
    fallback: bool = False
    accepts: Callable[..., bool] | None = None
    lead: str = ""
    holds: Callable[..., bool] | None = None

    @cached_property
    def parameters(self) -> Mapping[str, inspect.Parameter]:
        """The parameters of the action."""
        return inspect.signature(self.action).parameters

    def match(self, text: str, words: frozenset[str]) -> dict[str, str] | None:
        """Return the text of each filled slot, if the tidy `text` of these `words` is this one."""
        for template in self.templates:
            for order in template.orders_for(text, words):
                if found := _compiled(template, order).fullmatch(f"{text} "):
                    return {
                        name: slot.strip('"') if template.slots[name] == "quoted" else slot
                        for name, slot in found.groupdict().items()
                        if slot is not None
                    }
        return None


@dataclass(frozen=True)
class Binding:
    """A step's text, recognised as a sentence."""

    sentence: Sentence
    slots: Mapping[str, str]


@dataclass(eq=False)
class Topic:
    r"""The sentences and the figures of one subject. Creating a topic adds it to the catalogue.

    Attributes:
        title: The German heading.
        frame: The scenario around the examples of its sentences.
        inputs: Dataclasses whose figures "Angenommen … beträgt …" can state.
        results: Dataclasses whose figures "Dann beträgt …" can check.
        parts: Patterns for what may follow a result's name, such as ``im Modus \S+``.
        kinds: Patterns for kinds of slots of its own, by name.
        rank: Its place in the catalogue.
        columns: Dataclasses whose figures only head the columns of tables.
        uses: The topics whose statements its calculations use.
        joins: Topics that use this one without knowing of it.
        needs: The topics of which one must have been stated for its calculation; else itself.
        calculation: The plain "Wenn" for a step that only says to calculate.
        general: Whether it belongs to every study.
        yields: Whether its phrases give way to others while the scenario's study is unknown.
        free: Words that add nothing to its figures: a home's flows are all "Strom".
        owners: Things with figures of their own; a clause about one passes it on to the next.
        part_phrases: For the grammar, each way to name one of its `parts`, with the plain one.
        rivals: For a part, the one that it is compared with when a sentence names no other.
        page: The page of the manual that shows it; else one of its own.
        examples: Steps, as Gherkin text, that show the manual's reader what else can be said.
    """

    title: str
    frame: Frame = Frame()
    _: KW_ONLY
    inputs: Sequence[type] = ()
    results: Sequence[type] = ()
    parts: Sequence[str] = ()
    kinds: Mapping[str, str] = field(default_factory=dict)
    rank: int = 100
    columns: Sequence[type] = ()
    uses: Sequence[Topic] = ()
    joins: Sequence[Topic] = ()
    needs: Sequence[Topic] = ()
    calculation: str = ""
    general: bool = False
    yields: bool = False
    free: str = ""
    owners: str = ""
    part_phrases: Mapping[str, Plain] = field(default_factory=dict)
    rivals: Mapping[str, str] = field(default_factory=dict)
    page: str = ""
    examples: Sequence[str] = ()
    _phrases: dict[str, dict[str, Plain]] = field(default_factory=dict, init=False)
    sentences: list[Sentence] = field(default_factory=list, init=False)

    def __post_init__(self) -> None:
        _TOPICS[self.title] = self
        VOCABULARY.inputs.add(self.figures(self.inputs))
        VOCABULARY.results.add(self.figures(self.results))
        VOCABULARY.parts += self.parts
        VOCABULARY.kinds |= self.kinds
        _forget()

    @property
    def reach(self) -> frozenset[Topic]:
        """Itself, and every topic that it uses."""
        return _reach(self)

    def has_data(self, stated: frozenset[Topic]) -> bool:
        """Tell whether a scenario that has stated something of these topics can be its study."""
        needed = {*(self.needs or [self])}
        return any(each in needed or needed & {*each.joins} for each in stated)

    def hears(self, keyword: Keyword, phrases: Mapping[str, Plain]) -> None:
        """Teach the grammar phrases, each with the plain sentences that say the same."""
        self._phrases.setdefault(keyword, {}).update(phrases)
        _forget()

    def phrases(self, keyword: Keyword) -> Iterator[tuple[str, Plain]]:
        """Yield those phrases. A template without slots is a phrase too."""
        yield from self._phrases.get(keyword, {}).items()
        for sentence in self.sentences:
            if sentence.keyword == keyword and not {"table", "content"} & {*sentence.parameters}:
                for template in (each for each in sentence.templates if not each.slots):
                    yield template.text.replace("*", ""), template.plain(keyword)

    @staticmethod
    def figures(records: Sequence[type]) -> list[Figure]:
        """Return the figures of some records, each name once."""
        return [*{f.label: f for record in records for f in figures_of(record).values()}.values()]

    def given(
        self, templates: str | Sequence[str], meaning: str, example: str, **details: Any
    ) -> Callable[[_Action], _Action]:
        """Declare a sentence for "Angenommen". `details` are further attributes of `Sentence`."""
        return self._declare("Angenommen", templates, meaning, example, details)

    def when(
        self, templates: str | Sequence[str], meaning: str, example: str, **details: Any
    ) -> Callable[[_Action], _Action]:
        """Declare a sentence for "Wenn"."""
        return self._declare("Wenn", templates, meaning, example, details)

    def then(
        self, templates: str | Sequence[str], meaning: str, example: str, **details: Any
    ) -> Callable[[_Action], _Action]:
        """Declare a sentence for "Dann"."""
        return self._declare("Dann", templates, meaning, example, details)

    def _declare(
        self,
        keyword: Keyword,
        templates: str | Sequence[str],
        meaning: str,
        example: str,
        details: dict[str, Any],
    ) -> Callable[[_Action], _Action]:
        parsed = [
            Template(text) for text in ([templates] if isinstance(templates, str) else templates)
        ]
        details = {"frame": self.frame, **details}

        def register(action: _Action) -> _Action:
            text = textwrap.dedent(example).strip()
            self.sentences.append(
                Sentence(keyword, parsed, meaning, text, action=action, topic=self, **details)
            )
            _forget()
            return action

        return register


def topics() -> list[Topic]:
    """Return the built-in topics, and any that a project has added."""
    return sorted(_TOPICS.values(), key=lambda topic: topic.rank)


def sentences() -> Iterator[Sentence]:
    """Yield every sentence."""
    for topic in topics():
        yield from topic.sentences


@lru_cache(maxsize=20_000)
def bind(keyword: Keyword, text: str) -> Binding | None:
    """Recognise a step's text, or return `None`. A text that fits two sentences is refused."""
    text = tidy(text)
    words = words_of(text)
    found = [
        Binding(sentence, slots)
        for sentence in _of_keyword(keyword).near(words)
        if (slots := sentence.match(text, words)) is not None
    ]
    found = [each for each in found if not each.sentence.fallback] or found
    if len(found) > 1:
        both = "“ und „".join(each.sentence.example.splitlines()[0] for each in found)
        raise InputError(f"Dieser Satz ist mehrdeutig. Er passt zu „{both}“.")
    return found[0] if found else None


@cache
def _of_keyword(keyword: Keyword) -> Index[Sentence]:
    return Index(
        (each for each in sentences() if each.keyword == keyword),
        lambda sentence: {key for each in sentence.templates for key in each.keys},
    )


@cache
def _compiled(template: Template, order: int) -> re.Pattern[str]:
    return template.pattern(order, VOCABULARY.pattern)


def revision() -> int:
    """Return a number that changes whenever the catalogue does."""
    return len(_CHANGES)


@cache
def _reach(topic: Topic) -> frozenset[Topic]:
    joined = (each for each in _TOPICS.values() if topic in each.joins)
    return frozenset({topic, *joined}).union(*(each.reach for each in topic.uses))


def _forget() -> None:
    _CHANGES.append(None)
    _reach.cache_clear()
    _of_keyword.cache_clear()
    bind.cache_clear()
    _compiled.cache_clear()
