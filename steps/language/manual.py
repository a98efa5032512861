"""The catalogue for people: in the terminal, as a docs page, and for an editor."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass

from battery_forecast import german
from battery_forecast.figures import Figure

from .catalogue import Sentence, Topic, sentences, topics
from .suggestions import wordings

_SLOT = re.compile(r"\{\w+(?::(\w+))?\}")
_SLOT_WORDS = {
    "input": "<Angabe>",
    "title": "<Angabe>",
    "result": "<Kennzahl>",
    "quoted": '"…"',
    "files": '"…"',
}
_DECORATORS = {"Angenommen": "given", "Wenn": "when", "Dann": "then"}

_INTRODUCTION = """\
# Alle Sätze

Diese Seite entsteht aus dem Satzkatalog (`battery-forecast steps --markdown`); jedes Beispiel läuft
als Test. Im Terminal sucht `battery-forecast steps WORT`. Die Anleitung steht in
[Szenarien schreiben](szenarien-schreiben.md).

In den Schreibweisen trennt `/` gleichwertige Wörter, `[…]` darf fehlen, `…` steht für einen Wert.
Das Verb darf vorn, an zweiter Stelle oder hinten stehen. **Angaben** nennt man mit
`Angenommen <Angabe> beträgt …`, **Kennzahlen** prüft man mit `Dann beträgt <Kennzahl> …`.
"""


@dataclass(frozen=True)
class Entry:
    """A topic, or what a search has left of it."""

    title: str
    sentences: list[Sentence]
    inputs: list[Figure]
    results: list[Figure]


def entries(word: str = "") -> list[Entry]:
    """Return the sentences and figures that mention a word; a topic's title finds all of it."""
    found = (_entry(topic, word.casefold()) for topic in topics())
    return [entry for entry in found if entry.sentences or entry.inputs or entry.results]


def as_text(found: list[Entry]) -> str:
    """Write entries for the terminal."""
    lines: list[str] = []
    for entry in found:
        lines += [entry.title, "=" * len(entry.title), ""]
        for sentence in entry.sentences:
            lines += [f"{sentence.keyword} {each}" for each in _spellings(sentence)]
            example = f"Beispiel:\n{textwrap.indent(example_step(sentence), '  ')}"
            lines += [_wrapped(sentence.meaning, "    "), textwrap.indent(example, "    "), ""]
        for heading, figures in (
            ("Angaben (Angenommen … beträgt …)", entry.inputs),
            ("Kennzahlen (Dann beträgt …)", entry.results),
        ):
            described = [
                f"  {_names(f)} [{_values(f)}]\n{_wrapped(f.meaning, '      ')}" for f in figures
            ]
            lines += [heading, *described, ""] if figures else []
    return "\n".join(lines).rstrip()


def as_markdown(found: list[Entry]) -> str:
    """Write entries as the docs page."""
    anchors = [f"[{entry.title}](#{_anchor(entry.title)})" for entry in found]
    parts = [_INTRODUCTION, " · ".join(anchors) + "\n"]
    for entry in found:
        parts.append(f"## {entry.title}\n")
        for sentence in entry.sentences:
            spellings = " · ".join(f"`{each}`" for each in _spellings(sentence))
            parts.append(f"```text\n{example_step(sentence)}\n```\n")
            parts.append(f"{sentence.meaning}\n\nSchreibweisen: {spellings}\n")
        for heading, figures in (("Angabe", entry.inputs), ("Kennzahl", entry.results)):
            rows = [f"| {_names(each)} | {_values(each)} | {each.meaning} |\n" for each in figures]
            head = f"| {heading} | Einheit | Bedeutung |\n| --- | --- | --- |\n"
            parts += [head + "".join(rows)] if rows else []
    return "\n".join(parts)


def editor_stubs() -> str:
    """Write the wordings as Python steps, in the only form that Cucumber's extension completes."""
    lines = [
        '"""Nur für die Vervollständigung im Editor; erzeugt von „battery-forecast init“."""',
        "\nfrom behave import given, then, when  # type: ignore",
    ]
    for number, sentence in enumerate(sentences()):
        patterns = dict.fromkeys(_SLOT.sub("{}", form) for form in _stub_forms(sentence))
        lines += ["\n", *(f'@{_DECORATORS[sentence.keyword]}("{each}")' for each in patterns)]
        lines.append(f"def satz_{number}(context, *werte):\n    {sentence.meaning!r}")
    return "\n".join(lines) + "\n"


def example_step(sentence: Sentence) -> str:
    """Return a sentence's example with its keyword."""
    return f"{sentence.keyword} {sentence.example}"


def example_feature(sentence: Sentence) -> str:
    """Return a whole feature that runs a sentence's example in its frame."""
    frame, step = sentence.frame, example_step(sentence)
    given, when, then = (
        textwrap.dedent(text).strip() for text in (frame.given, frame.when, frame.then)
    )
    steps = {"Angenommen": [step, when, then], "Wenn": [step, then], "Dann": [when, step]}
    background = f"Grundlage:\n{given}\n" if given else ""
    scenario = "\n".join(filter(None, steps[sentence.keyword]))
    return f"Funktionalität: Beispiel\n{background}Szenario: Beispiel\n{scenario}\n"


def _entry(topic: Topic, word: str) -> Entry:
    word = "" if word in topic.title.casefold() else word

    def mentions(*texts: str) -> bool:
        return all(each in " ".join(texts).casefold() for each in word.split())

    inputs, results = (
        [each for each in topic.figures(records) if mentions(_names(each), each.meaning)]
        for records in (topic.inputs, topic.results)
    )
    kept = [
        each for each in topic.sentences if mentions(each.meaning, each.example, *_spellings(each))
    ]
    return Entry(topic.title, kept, inputs, results)


def _stub_forms(sentence: Sentence) -> Iterator[str]:
    """Keep the list short, and free of characters that a Cucumber expression takes for its own."""
    unwanted = re.compile(r'[()/\\"]|\{(input|result|title)\}')
    rare = re.compile(r"\b(lieg(t|en)|lautet|soll\w*|muss|müssen)\b")
    by_name = any({"input", "result"} & {*each.slots.values()} for each in sentence.templates)
    forms = (form for form in wordings(sentence) if not unwanted.search(form))
    return (form for form in forms if not (by_name and rare.search(form)))


def _spellings(sentence: Sentence) -> list[str]:
    usual = (" ".join(each.usual_orders(sentence.keyword)[0]) for each in sentence.templates)
    return [_SLOT.sub(lambda slot: _SLOT_WORDS.get(slot[1], "…"), text) for text in usual]


def _names(figure: Figure) -> str:
    return figure.label + (f" (auch: {', '.join(figure.aliases)})" if figure.aliases else "")


def _values(figure: Figure) -> str:
    if figure.choices:
        return german.listing((f'"{word}"' for word in figure.choices.values()), "oder")
    if figure.unit is None:
        return "Text"
    return german.listing(filter(None, (figure.unit, figure.also)), "oder") or "Zahl"


def _wrapped(text: str, indent: str) -> str:
    return textwrap.fill(text, 96, initial_indent=indent, subsequent_indent=indent)


def _anchor(title: str) -> str:
    return re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
