"""``battery-forecast steps``: what can be said about a word or a topic."""

from __future__ import annotations

from pathlib import Path

import click

from battery_forecast.cli.command import Command
from battery_forecast.errors import InputError, suggestion

from ..language.grammar.phrases import vocabulary_of
from ..runner.discovery import load_own_sentences
from ..topics import manual

_MOST_SYNONYMS = 8


@click.command(
    "steps",
    cls=Command,
    help="Zeigt, was sich in Szenarien sagen lässt.\n\nMit WORT die passenden Angaben, Kennzahlen "
    f"und Sätze. Ganze Themen sind: {', '.join(manual.PAGES)}.",
)
@click.argument("words", nargs=-1, metavar="[WORT]")
@click.option("--markdown", is_flag=True, help="Gibt die Liste als Markdown-Seite aus.")
def command(words: tuple[str, ...], markdown: bool) -> None:
    """Print the manual or a part of it, with the project's own sentences."""
    features = Path("features").resolve()
    load_own_sentences([features if features.is_dir() else features.parent])
    word = " ".join(words)
    found, others = manual.search(word), manual.synonyms(word)[:_MOST_SYNONYMS]
    topics = f"Ganze Themen zeigt „battery-forecast steps THEMA“: {', '.join(manual.PAGES)}."
    if not found and not others:
        known = vocabulary_of(manual.as_text(manual.search()))
        raise InputError(f"Zu „{word}“ gibt es nichts.{suggestion(word, known)} {topics}")
    if markdown:
        click.echo(manual.as_markdown(found), nl=False)
        return
    same = f"Dasselbe wie „{word}“ bedeuten: {', '.join(others)}." if others else ""
    text = manual.as_text(found, briefly=not word)
    click.echo("\n\n".join(filter(None, (text, same, "" if found and word else topics))))
