"""What can be said, for people: as pages of the manual, in the terminal, and for an editor."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from battery_forecast import german
from battery_forecast.figures import Figure, title_of

from .catalogue import KEYWORDS, Frame, Keyword, Sentence, Topic, sentences, topics
from .grammar.inflection import fold
from .grammar.rules import grammar, meanings_of
from .grammar.tokens import Kind
from .vocabulary import expecting, stating

__all__ = ["expecting", "stating"]

PAGES = {
    "allgemein": "Für alle Themen",
    "haus": "Haus mit Batterie",
    "vertrag": "Einspeisegrenze, Netzentgelte und Plan",
    "schaetzung": "Haus ohne Messwerte",
    "dateien": "Dateien einlesen",
    "tarife": "Tarife",
    "groesse": "Die beste Batteriegröße",
    "wirtschaftlichkeit": "Wirtschaftlichkeit",
    "handel": "Handel an der Börse",
    "netz": "Speicher fürs Netz",
    "waerme": "Wärmeversorgung",
}
"""The titles of the manual's pages, by file name."""

_SLOT = re.compile(r"\{(\w+)\}")
_MOST_FIGURES, _MOST_SENTENCES, _MOST_WORDS = 3, 2, 4


@dataclass(frozen=True)
class Entry:
    """A page of the manual, or what a search has left of it."""

    title: str
    sentences: list[Sentence]
    inputs: list[Figure]
    results: list[Figure]
    examples: Sequence[str] = ()
    scenario: str = ""


def pages() -> dict[str, Entry]:
    """Return the manual's pages by name; a project's own topic is a page too."""
    grouped: dict[str, list[Topic]] = {name: [] for name in PAGES}
    for topic in topics():
        grouped.setdefault(topic.page or topic.title, []).append(topic)
    return {name: _page(PAGES.get(name, name), own) for name, own in grouped.items()}


def search(word: str = "") -> list[Entry]:
    """Return the few things that a word is most likely about; for a page's name, that page."""
    every = pages()
    if not word.strip():
        return [*every.values()]
    if named := [
        page for name, page in every.items() if fold(word) in (fold(name), fold(page.title))
    ]:
        return named
    score = _Search(word)
    kept = [
        *score.best([each for page in every.values() for each in page.inputs], _MOST_FIGURES),
        *score.best([each for page in every.values() for each in page.results], _MOST_FIGURES),
    ]
    said = score.best([*sentences()], _MOST_SENTENCES)
    shown = score.best([each for page in every.values() for each in page.examples], _MOST_SENTENCES)
    entries = (
        Entry(
            page.title,
            [each for each in page.sentences if each in said],
            [each for each in page.inputs if each in kept],
            [each for each in page.results if each in kept],
            [each for each in page.examples if each in shown],
        )
        for page in every.values()
    )
    return [
        each for each in entries if each.sentences or each.inputs or each.results or each.examples
    ]


def synonyms(word: str) -> list[str]:
    """Return the other words that mean the same to the grammar."""
    meanings = meanings_of(grammar().words(word))
    found = grammar().lexicon.lemmas(next(iter(meanings))) if len(meanings) == 1 else []
    return [each for each in found if fold(each) != fold(word)]


def starters() -> dict[str, str]:
    """Return a scenario that passes for each page, by its title."""
    return {page.title: page.scenario for page in pages().values() if page.scenario}


def completions(keyword: Keyword) -> list[str]:
    """Return the sentences that an editor offers after a keyword, with "…" for their values."""
    return [*dict.fromkeys(_SLOT.sub("…", each) for each in _wordings(keyword))]


def as_text(entries: Sequence[Entry], *, briefly: bool = False) -> str:
    """Write entries for the terminal; `briefly` leaves only the examples."""
    lines: list[str] = []
    for entry in entries:
        lines += [entry.title, *(f"  {each}" for each in entry.examples)]
        for sentence in entry.sentences:
            example = example_step(sentence)
            lines.append(textwrap.indent(example.splitlines()[0] if briefly else example, "  "))
            lines += [] if briefly else [_wrapped(sentence.meaning)]
        for keyword, figures in (("Angenommen", entry.inputs), ("Dann", entry.results)):
            for figure in () if briefly else figures:
                plain = (expecting if keyword == "Dann" else stating)(figure, _placeholder(figure))
                also = f" Auch: {words}." if (words := _words(figure)) else ""
                lines += [f"  {keyword} {plain}", _wrapped(figure.meaning + also)]
        lines.append("")
    return "\n".join(lines).rstrip()


def as_markdown(entries: Sequence[Entry]) -> str:
    """Write entries as pages of the manual."""
    return "\n".join(part for entry in entries for part in _markdown(entry))


def example_step(sentence: Sentence) -> str:
    """Return a sentence's example with its keyword."""
    return f"{sentence.keyword} {sentence.example}"


def _page(title: str, own: Sequence[Topic]) -> Entry:
    inputs = {f.label: f for topic in reversed(own) for f in topic.figures(topic.inputs)}
    results = {f.label: f for topic in reversed(own) for f in topic.figures(topic.results)}
    order = [f.label for topic in own for f in topic.figures([*topic.inputs, *topic.results])]
    frame = next((each.frame for each in own if each.calculation), own[0].frame if own else Frame())
    steps = "\n".join(textwrap.dedent(each).strip() for each in vars(frame).values())
    scenario = (
        f"Funktionalität: {title}\n\n  Szenario: Ein Beispiel\n{textwrap.indent(steps, '    ')}\n"
    )
    return Entry(
        title,
        [each for topic in own for each in topic.sentences],
        sorted(inputs.values(), key=lambda each: order.index(each.label)),
        sorted(results.values(), key=lambda each: order.index(each.label)),
        [each for topic in own for each in topic.examples],
        scenario if frame.given and frame.when and frame.then else "",
    )


class _Search:
    """Ranks what the manual holds by how squarely it is about some words."""

    def __init__(self, word: str) -> None:
        known = grammar()
        found = known.words(word)
        self._word, self._meanings = fold(word), meanings_of(found)
        if any(each.kind is Kind.MONTH for each in found):
            self._word = "im juni"
        rules = (rule for keyword in KEYWORDS for rule in known.rules(keyword).near(self._meanings))
        own = (r for r in rules if self._meanings and self._meanings <= r.phrase.meanings)
        self._plain = " ".join(text for rule in own for text in rule.samples())

    def best(self, things: Sequence[Any], most: int) -> list[Any]:
        """Return the first few that fit best; of figures with one name, the first."""
        scores = {each: score for each in things if (score := self._score(each)) is not None}
        first = {getattr(each, "label", each): each for each in reversed(scores)}.values()
        return sorted((each for each in scores if each in first), key=scores.__getitem__)[:most]

    def _score(self, thing: Figure | Sentence | str) -> tuple[int, int] | None:
        known = grammar()
        if isinstance(thing, Figure):
            names, meaning = [thing.label, *thing.aliases], thing.meaning
            own = [known.phrase(each).meanings for each in thing.phrases]
        else:
            step, meaning = (
                (thing, "") if isinstance(thing, str) else (thing.example, thing.meaning)
            )
            names, own = [step], []
        own += [meanings_of(known.words(each)) for each in names]
        sizes = [len(each) for each in own if self._meanings and self._meanings <= each]
        if sizes or any(self._word in fold(each) for each in names):
            return 0, min(sizes, default=9)
        if isinstance(thing, Figure) and f"{thing.label} betr" in self._plain:
            return 0, 9
        is_meant = self._meanings and self._meanings <= meanings_of(known.words(meaning))
        return (1, 0) if is_meant or self._word in fold(meaning) else None


def _markdown(entry: Entry) -> Iterator[str]:
    yield f"# {entry.title}\n"
    if entry.scenario:
        yield f"```gherkin\n{entry.scenario}```\n"
    if entry.examples:
        yield "In eigenen Worten geht zum Beispiel auch:\n"
        yield "```text\n" + "\n".join(entry.examples) + "\n```\n"
    for heading, figures in (("Angabe", entry.inputs), ("Kennzahl", entry.results)):
        rows = [f"| {f.label} | {_values(f)} | {_words(f)} | {f.meaning} |\n" for f in figures]
        head = f"## {heading}{'n' if heading == 'Angabe' else 'en'}\n\n"
        head += f"| {heading} | Einheit | Auch | Bedeutung |\n| --- | --- | --- | --- |\n"
        yield from [head + "".join(rows)] if rows else ()
    rows = [f"| {_in_a_cell(each)} | {each.meaning} |\n" for each in entry.sentences]
    yield from (
        ["## Sätze\n\n| Beispiel | Bedeutung |\n| --- | --- |\n" + "".join(rows)] if rows else ()
    )


def _in_a_cell(sentence: Sentence) -> str:
    """Write an example on one line; of its table, the headings."""
    first, *rest = example_step(sentence).splitlines()
    if rest and "|" in rest[0]:
        headings = ", ".join(cell.strip() for cell in rest[0].strip(" |").split("|"))
        return f"`{first}` mit Spalten wie {headings}"
    return f"`{first}`" + ' mit dem Text zwischen `"""`' * bool(rest)


def _wordings(keyword: str) -> Iterator[str]:
    """Yield the plain wordings in the orders that are good German, with slots as ``{kind}``."""
    for sentence in (each for each in sentences() if each.keyword == keyword):
        colon = ":" * sentence.example.splitlines()[0].endswith(":")
        template = sentence.templates[0]
        if not {"input", "result", "setting"} & {*template.slots.values()}:
            yield from (form + colon for form in template.forms(keyword))
    for page in pages().values():
        for figure in {"Angenommen": page.inputs, "Dann": page.results}.get(keyword, ()):
            value = "{value}" if figure.unit is not None else '"{value}"'
            yield from [expecting(figure, value)] if keyword == "Dann" else ()
            yield stating(figure, value)


def _words(figure: Figure) -> str:
    """Name a few of a figure's other nouns, and its shortest phrases with a verb."""
    nouns = [title_of(each) for each in figure.aliases][:_MOST_WORDS]
    spoken = []
    for phrase in figure.phrases:
        first = re.sub(
            r"\(([^|)]*)[^)]*\)", r"\1", re.sub(r"\[[^\]]*\]|/\S+?(?=[ |)]|$)", "", phrase)
        )
        *others, last = first.split() or [""]
        if (
            last.islower()
            and grammar().lexicon.verb(last)
            and not any(map(grammar().lexicon.verb, others))
        ):
            spoken.append(" ".join([*others, last]))
    return ", ".join([*nouns, *spoken[:2]])


def _placeholder(figure: Figure) -> str:
    return f"… {figure.unit}".strip() if figure.unit is not None else "…"


def _values(figure: Figure) -> str:
    if figure.choices:
        words = [f'"{word}"' for word in figure.choices.values()]
        return german.listing(words, "oder") if len(words) < 12 else "ein Modus"
    if figure.unit is None:
        return "Text"
    return german.listing(filter(None, (figure.unit, figure.also)), "oder") or "Zahl"


def _wrapped(text: str) -> str:
    return textwrap.fill(text, 100, initial_indent="      ", subsequent_indent="      ")
