"""Sentences that expect a refusal or a warning."""

from __future__ import annotations

import re

from battery_forecast.errors import InputError

from ..language import Frame, Topic, World
from .home.data import HOME

topic = Topic("Ablehnungen und Warnungen", HOME, rank=5, general=True, page="allgemein")

_FEWEST_LETTERS = 3
_FILE_NAME = re.compile(r"[^\s„]+\.(?:csv|tsv|txt|xlsx?|json|toml|dat)\b", re.IGNORECASE)


@topic.then(
    "die Eingabe/Berechnung/Datei *wird [mit dem Hinweis {words:quoted}] abgelehnt",
    "Erwartet, dass ein Schritt davor abgelehnt wird. Ohne die Worte, die die Meldung enthalten "
    "soll, genügt jede Ablehnung.",
    'wird die Eingabe mit dem Hinweis "falsche Einheit" abgelehnt',
    frame=Frame(when="Angenommen eine Batterie mit 5 kW Kapazität"),
    expects_refusal=True,
)
def refused(world: World, words: str | None = None) -> None:
    said = [] if world.refusal is None else [str(world.refusal)]
    expect_words(world, words, said, "eine Ablehnung", "aber die Eingabe wurde angenommen")


@topic.then(
    "es *erscheint die/eine Warnung [{words:quoted}]",
    "Erwartet bei der letzten Berechnung eine Warnung, die diese Worte enthält.",
    'erscheint die Warnung "Einspeisung"',
    frame=HOME.but(when=f'Angenommen die Messwerte aus "bezug.csv"\n{HOME.when}'),
)
def warned(world: World, words: str | None = None) -> None:
    expect_words(world, words, [*world.outcome.warnings], "eine Warnung", "aber es gab keine")


@topic.then(
    "es *erscheint/gibt keine Warnung",
    "Erwartet, dass die letzte Berechnung ohne Warnung auskam.",
    "gibt es keine Warnung",
)
def not_warned(world: World) -> None:
    said = " ".join(world.outcome.warnings)
    failure = f"erwartet keine Warnung, gemeldet wurde: {said}" if said else None
    world.check("keine Warnung", said or "keine Warnung", failure)


_WHAT = (
    "[Eingabe|Datei|Szenario|Messung|rechnen|Vergleich|Suche|Auslegung|Bewertung] [melden] "
    "[Hinweis]"
)
_WORDS = "[weil|enthalten] [{words:quoted}]"
topic.hears(
    "Dann",
    {
        f"Fehler {_WHAT} {_WORDS}": "wird die Eingabe [mit dem Hinweis {words}] abgelehnt",
        f"nicht akzeptieren {_WHAT}": "wird die Eingabe abgelehnt",
        f"Warnung [melden] {_WORDS}": "erscheint eine Warnung [{words}]",
        "(kein|nicht) Warnung [melden]": "gibt es keine Warnung",
    },
)


def expect_words(world: World, words: str | None, said: list[str], what: str, silence: str) -> None:
    """Check that one of the messages holds the words; `silence` says that there was none."""
    if words is None:
        world.check(
            "", " ".join(said) or "keine Meldung", None if said else f"erwartet {what}, {silence}"
        )
        return
    if len(words.strip()) < _FEWEST_LETTERS:
        raise InputError("Zwischen den Anführungszeichen fehlen die erwarteten Worte.")
    # Every message about "doppelt.csv" says "doppelt", whatever its cause.
    hide = _FILE_NAME.search(words) is None
    causes = {message: _FILE_NAME.sub("", message) if hide else message for message in said}
    fitting = [message for message in said if _comparable(words) in _comparable(causes[message])]
    instead = f"gemeldet wurde: {' '.join(said)}" if said else silence
    failure = None if fitting else f"erwartet {what} mit „{words}“, {instead}"
    world.check(words, " ".join(fitting or said) or "keine Meldung", failure)


def _comparable(text: str) -> str:
    """Drop case and quotation marks, which a quoted slot cannot hold."""
    return " ".join(text.translate(dict.fromkeys(map(ord, '„“"'))).casefold().split())
