"""Sentences that expect a refusal, a warning or a note."""

from __future__ import annotations

import re
from collections.abc import Sequence

from battery_forecast.errors import InputError

from ..language import Frame, Topic, World
from .home.data import HOME

topic = Topic("Ablehnungen und Warnungen", HOME, rank=5, general=True, page="allgemein")

_WITHOUT_PV = Frame(
    given="Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch",
    when="Wenn der Verlauf geschätzt wird",
)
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
    "die Eingabe/Berechnung/Datei *wird mit folgender Meldung abgelehnt",
    "Legt den ganzen Wortlaut der Ablehnung fest. Nur die Zeilenumbrüche sind frei.",
    '''
    wird die Eingabe mit folgender Meldung abgelehnt:
      """
      Das Kaufperzentil (90) muss kleiner sein als das Verkaufsperzentil (80).
      """
    ''',
    frame=Frame(
        given="""
            Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10 und 100 €/MWh
            Und das Kaufperzentil beträgt 90
            """,
        when="Wenn der Handel berechnet wird",
    ),
    expects_refusal=True,
)
def refused_verbatim(world: World, content: str) -> None:
    said = [] if world.refusal is None else [str(world.refusal)]
    _expect_wording(world, content, said, "die Ablehnung", "aber die Eingabe wurde angenommen")


@topic.then(
    "es *erscheint die/eine Warnung [{words:quoted}]",
    "Erwartet bei der letzten Berechnung eine Warnung, die diese Worte enthält.",
    'erscheint die Warnung "Einspeisung"',
    frame=HOME.but(when=f'Angenommen die Messwerte aus "bezug.csv"\n{HOME.when}'),
)
def warned(world: World, words: str | None = None) -> None:
    expect_words(world, words, world.outcome.warnings, "eine Warnung", "aber es gab keine")


@topic.then(
    "es *erscheint folgende Warnung",
    "Legt den ganzen Wortlaut einer Warnung fest. Nur die Zeilenumbrüche sind frei.",
    '''
    erscheint folgende Warnung:
      """
      Ohne --pv rechnet die Schätzung mit einem Haus ohne Photovoltaik.
      """
    ''',
    frame=_WITHOUT_PV,
)
def warned_verbatim(world: World, content: str) -> None:
    _expect_wording(world, content, world.outcome.warnings, "die Warnung", "aber es gab keine")


@topic.then(
    "es *erscheint/gibt keine Warnung [{words:quoted}]",
    "Erwartet, dass die letzte Berechnung ohne Warnung auskam, oder ohne eine mit diesen Worten. "
    "Vertippte Worte kommen nie vor: Zeigen Sie die Warnung darum auch in einem Szenario.",
    "gibt es keine Warnung",
)
def not_warned(world: World, words: str | None = None) -> None:
    _expect_none(world, words, world.outcome.warnings, "keine Warnung")


@topic.then(
    "es *erscheint die/eine Anmerkung {words:quoted}",
    "Erwartet diese Worte in einer Anmerkung der letzten Berechnung. Anmerkungen sagen, woher die "
    "Daten stammen und was angenommen wurde.",
    'erscheint die Anmerkung "4.000 kWh im Jahr"',
    frame=_WITHOUT_PV,
)
def noted(world: World, words: str) -> None:
    expect_words(world, words, world.outcome.notes, "eine Anmerkung", "aber es gab keine")


@topic.then(
    "es *erscheint/gibt keine Anmerkung [{words:quoted}]",
    "Erwartet, dass die letzte Berechnung keine Anmerkung hat, oder keine mit diesen Worten.",
    'gibt es keine Anmerkung "Wärmepumpe"',
    frame=_WITHOUT_PV,
)
def not_noted(world: World, words: str | None = None) -> None:
    _expect_none(world, words, world.outcome.notes, "keine Anmerkung")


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


def expect_words(
    world: World, words: str | None, said: Sequence[str], what: str, silence: str
) -> None:
    """Check that one of the messages holds the words; `silence` says that there was none."""
    if words is None:
        world.check(
            "", " ".join(said) or "keine Meldung", None if said else f"erwartet {what}, {silence}"
        )
        return
    fitting = _holding(words, said)
    failure = None if fitting else f"erwartet {what} mit „{words}“, {_instead(said, silence)}"
    world.check(words, " ".join(fitting or said) or "keine Meldung", failure)


def _expect_none(world: World, words: str | None, said: Sequence[str], none: str) -> None:
    found = " ".join(said if words is None else _holding(words, said))
    expected = none if words is None else f"{none} mit „{words}“"
    failure = f"erwartet {expected}, gemeldet wurde: {found}" if found else None
    world.check(words or none, found or expected, failure)


def _expect_wording(world: World, text: str, said: Sequence[str], what: str, silence: str) -> None:
    wording = " ".join(text.split())
    fitting = [message for message in said if message.split() == text.split()]
    failure = None if fitting else f"erwartet {what} „{wording}“, {_instead(said, silence)}"
    world.check("", " ".join(fitting or said) or "keine Meldung", failure)


def _holding(words: str, said: Sequence[str]) -> list[str]:
    """Return the messages that hold the words."""
    if len(words.strip()) < _FEWEST_LETTERS:
        raise InputError("Zwischen den Anführungszeichen fehlen die erwarteten Worte.")
    # Every message about "doppelt.csv" says "doppelt", whatever its cause.
    hide = _FILE_NAME.search(words) is None
    causes = {message: _FILE_NAME.sub("", message) if hide else message for message in said}
    return [message for message in said if _comparable(words) in _comparable(causes[message])]


def _instead(said: Sequence[str], silence: str) -> str:
    return f"gemeldet wurde: {' '.join(said)}" if said else silence


def _comparable(text: str) -> str:
    """Drop case and quotation marks, which a quoted slot cannot hold."""
    return " ".join(text.translate(dict.fromkeys(map(ord, '„“"'))).casefold().split())
