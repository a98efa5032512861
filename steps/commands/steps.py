"""``battery-forecast steps``: every sentence with its meaning and an example."""

from __future__ import annotations

import re
from pathlib import Path

import click

from battery_forecast.cli.command import Command
from battery_forecast.errors import InputError, suggestion

from ..runner.discovery import load_own_sentences
from ..topics import manual


@click.command(
    "steps",
    cls=Command,
    help="Zeigt die Sätze für Szenarien, mit Bedeutung und Beispiel.\n\n"
    "Mit WORT nur die Sätze, Angaben und Kennzahlen, in denen es vorkommt.",
)
@click.argument("words", nargs=-1, metavar="[WORT]")
@click.option("--markdown", is_flag=True, help="Gibt die Liste als Markdown-Seite aus.")
def command(words: tuple[str, ...], markdown: bool) -> None:
    """Print the catalogue, with the project's own sentences."""
    features = Path("features").resolve()
    load_own_sentences([features if features.is_dir() else features.parent])
    word = " ".join(words)
    found = manual.entries(word)
    if not found:
        known = re.findall(r"[\w-]{4,}", manual.as_text(manual.entries()))
        raise InputError(f"In keinem Satz kommt „{word}“ vor.{suggestion(word, known)}")
    click.echo(manual.as_markdown(found) if markdown else manual.as_text(found), nl=not markdown)
