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

from .template import Template, tidy, words_of
from .vocabulary import VOCABULARY

Keyword: TypeAlias = Literal["Angenommen", "Wenn", "Dann"]
_Action = TypeVar("_Action", bound=Callable[..., None])

_TOPICS: dict[str, Topic] = {}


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
        action: Gets the `World` and each slot's text. If it has a parameter `table` the
            sentence needs a table, and if it has `content` a doc string.
        lint: Gets the same, and checks what can be checked without a result.
        expects_refusal: Whether the steps before it are meant to be refused.
        random: Whether it runs on random series, which takes a while.
        fallback: Whether it gives way to any other sentence that fits the same text.
    """

    keyword: Keyword
    templates: Sequence[Template]
    meaning: str
    example: str
    frame: Frame
    action: Callable[..., None]
    lint: Callable[..., None] | None = None
    expects_refusal: bool = False
    random: bool = False
    fallback: bool = False

    @cached_property
    def parameters(self) -> Mapping[str, inspect.Parameter]:
        """The parameters of the action."""
        return inspect.signature(self.action).parameters

    def match(self, text: str, words: frozenset[str]) -> dict[str, str] | None:
        """Return the text of each filled slot, if the tidy `text` of these `words` is this one."""
        for template in self.templates:
            if template.may_match(words):
                for order in range(len(template.orders)):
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


@dataclass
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
    """

    title: str
    frame: Frame = Frame()
    _: KW_ONLY
    inputs: Sequence[type] = ()
    results: Sequence[type] = ()
    parts: Sequence[str] = ()
    kinds: Mapping[str, str] = field(default_factory=dict)
    rank: int = 100
    sentences: list[Sentence] = field(default_factory=list, init=False)

    def __post_init__(self) -> None:
        _TOPICS[self.title] = self
        VOCABULARY.inputs.add(self.figures(self.inputs))
        VOCABULARY.results.add(self.figures(self.results))
        VOCABULARY.parts += self.parts
        VOCABULARY.kinds |= self.kinds
        _forget()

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
                Sentence(keyword, parsed, meaning, text, action=action, **details)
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
        for sentence in sentences()
        if sentence.keyword == keyword and (slots := sentence.match(text, words)) is not None
    ]
    found = [each for each in found if not each.sentence.fallback] or found
    if len(found) > 1:
        both = "“ und „".join(each.sentence.example.splitlines()[0] for each in found)
        raise InputError(f"Dieser Satz ist mehrdeutig. Er passt zu „{both}“.")
    return found[0] if found else None


@cache
def _compiled(template: Template, order: int) -> re.Pattern[str]:
    return template.pattern(order, VOCABULARY.pattern)


def _forget() -> None:
    bind.cache_clear()
    _compiled.cache_clear()
