"""Messages name inputs by their flags, often with a value to try. Pages show and apply those."""

from __future__ import annotations

import html
import json
import re
from collections.abc import Iterator, Sequence
from typing import TypeAlias

from battery_forecast.figures import YES_NO
from battery_forecast.studies import Study
from battery_forecast.studies.fields import flag_of

Hint: TypeAlias = Sequence[tuple[str, str]]
"""Flags that stand in a row: the key of each field or file field, and its value or nothing."""

ANY_FILE = "DATEI"

_FLAG = re.compile(r"(?<![\w-])--[a-z][a-z0-9-]*[a-z0-9](?![\w-])")
_VALUE = re.compile(r' (?:"([^"]+)"|(?!--)([^\s„“"(]*[^\s„“"(),.;:?]))')
_TAG = re.compile(r"(<style>.*?</style>|<[^>]*>)", re.DOTALL)


def keys_by_flag(study: Study) -> dict[str, str]:
    """Return the key of each field and file field."""
    return {flag_of(key): key for key in (*study.fields, *(each.key for each in study.files))}


def hints_in(message: str, study: Study) -> list[Hint]:
    """Return what a message suggests."""
    return [piece for piece in _pieces(message, study) if not isinstance(piece, str)]


def linked(page: str, study: Study) -> str:
    """Turn each hint in the text of an HTML page into a button that carries it."""

    def write(piece: str | Hint) -> str:
        if isinstance(piece, str):
            return html.escape(piece)
        hint, words = html.escape(json.dumps(piece)), html.escape(title(piece, study))
        return f'<button class="link" data-hint="{hint}">„{words}“</button>'

    parts = _TAG.split(page)
    for position in range(0, len(parts), 2):
        if "--" in parts[position]:
            parts[position] = "".join(map(write, _pieces(html.unescape(parts[position]), study)))
    return "".join(parts)


def worded(message: str, study: Study) -> str:
    """Say a message above buttons for its hints. If it ends in a list of them, that is cut off."""
    pieces = [*_pieces(message, study)]
    head, *rest = [each for each in pieces if isinstance(each, str)] or [""]
    if head.endswith(": ") and {each.strip() for each in rest} <= {",", "oder", "."}:
        return head.rstrip()
    return "".join(each if isinstance(each, str) else f"„{title(each, study)}“" for each in pieces)


def title(hint: Hint, study: Study) -> str:
    """Say a hint in German: ``Zeitstempel: Ende``."""
    said = []
    for key in dict(hint):
        if key in study.fields:
            figure = study.fields[key].figure
            words = {str(choice): word for choice, word in (figure.choices or {}).items()}
            values = [words.get(value, value) for each, value in hint if each == key and value]
            said.append(": ".join(filter(None, (figure.title, " + ".join(values)))))
        else:
            said += [f"als {each.title} lesen" for each in study.files if each.key == key]
    return ", ".join(said)


def _pieces(message: str, study: Study) -> Iterator[str | Hint]:
    keys, done = keys_by_flag(study), 0
    hint: list[tuple[str, str]] = []
    for found in _FLAG.finditer(message):
        if found.start() < done or found[0] not in keys:
            continue
        if (gap := message[done : found.start()]) != " " or not hint:
            yield from filter(None, (hint, gap))
            hint = []
        key, done, value = keys[found[0]], found.end(), ""
        after = _VALUE.match(message, done)
        if after and (after[1] or _is_value(after[2], key, study)):
            value, done = after[1] or after[2], after.end()
        elif key in study.fields and study.fields[key].figure.choices == YES_NO:
            value = str(True)
        hint.append((key, value))
    yield from filter(None, (hint, message[done:]))


def _is_value(word: str, key: str, study: Study) -> bool:
    """Tell a flag's value from the next word of the sentence."""
    if key not in study.fields:
        return word == ANY_FILE
    figure = study.fields[key].figure
    if figure.choices is not None:
        return word in map(str, figure.choices)
    if figure.unit is not None:
        return any(map(str.isdigit, word))
    return not (word.isalpha() and word.islower())
