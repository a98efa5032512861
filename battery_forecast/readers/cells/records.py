"""JSON to grids: lists of records or of rows, parallel lists, and values keyed by their time."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from ...errors import InputError
from .grid import Grid
from .timeforms import kind_of
from .typed import cell_text

_Rows: TypeAlias = Sequence[Sequence[Any]]

_SPACE = re.compile(r"\s*")
_MOST_KEYS = 200


def read_records(text: str) -> list[Grid]:
    """Return a grid for each table in a JSON document, or in one with a record on each line.

    The texts beside a table, and last the keys that lead to it, become its title.
    """
    try:
        documents = [*_documents(text)]
        return [*_grids(documents if len(documents) > 1 else documents[0], [], [])]
    except json.JSONDecodeError as error:
        raise InputError(
            "Das ist kein gültiges JSON; vielleicht ist die Datei unvollständig.", line=error.lineno
        ) from None
    except (RecursionError, ValueError):
        raise InputError("Das JSON ist zu tief verschachtelt oder hat zu lange Zahlen.") from None


def _documents(text: str) -> Iterator[Any]:
    decoder, at = json.JSONDecoder(), 0
    while (space := _SPACE.match(text, at)) and space.end() < len(text):
        document, at = decoder.raw_decode(text, space.end())
        yield document


def _grids(node: Any, remarks: Sequence[str], path: Sequence[str]) -> Iterator[Grid]:
    rows: _Rows = ()
    children: list[tuple[Sequence[str], Any]] = []
    if isinstance(node, dict) and _are_times([*node]):
        rows, children = _timed(node, " ".join(path[-2:])), [(path, v) for v in node.values()]
    elif isinstance(node, dict):
        remarks = [*remarks, *(f"{k}: {v}" for k, v in node.items() if isinstance(v, str))]
        lists = {key: values for key, values in node.items() if _are_values(values)}
        rows, beside = _parallel(lists), [*lists.values()][:_MOST_KEYS]
        children = [([*path, key], _with_header(value, beside)) for key, value in node.items()]
    elif _are_rows(node):
        rows = node
    elif isinstance(node, list):
        rows, children = _records(node), [(path, item) for item in node]
    if rows:
        titles = [[line] for line in (*remarks, " ".join(path[-2:])) if line]
        yield Grid.of(
            [[*map(cell_text, row)] for row in (*titles, *rows)], [0] * (len(titles) + len(rows))
        )
    for keys, child in children:
        if isinstance(child, list) or (isinstance(child, dict) and _holds_table(child)):
            yield from _grids(child, remarks, keys)


def _holds_table(record: Mapping[str, Any]) -> bool:
    return not _are_values([*record.values()]) or _are_times([*record])


def _are_times(keys: Sequence[Any]) -> bool:
    return len(keys) > 1 and all(kind_of(str(key)) for key in keys[:5])


def _are_values(node: Any) -> bool:
    return isinstance(node, list) and not any(isinstance(item, list | dict) for item in node)


def _are_rows(node: Any) -> bool:
    return isinstance(node, list) and bool(node) and all(map(_are_values, node))


def _timed(values: Mapping[str, Any], name: str) -> _Rows:
    """Return the rows of numbers, or of records, that are keyed by their time."""
    return _records(
        [{"time": key, **(v if isinstance(v, dict) else {name: v})} for key, v in values.items()]
    )


def _parallel(lists: Mapping[str, Sequence[Any]]) -> _Rows:
    """Return the rows of the longest lists of values, if several are so long."""
    length = max(map(len, lists.values()), default=0)
    lists = {key: values for key, values in lists.items() if len(values) == length}
    return [[*lists], *zip(*lists.values(), strict=True)] if length and len(lists) > 1 else ()


def _with_header(rows: Any, lists: Sequence[Sequence[Any]]) -> Any:
    """Put a list of names above the rows beside it, and a list of times before them."""
    if not _are_rows(rows):
        return rows
    times = next((each for each in lists if len(each) == len(rows) and _are_times(each)), None)
    header = [each for each in lists if len(each) == len(rows[0]) and not _are_times(each)][:1]
    if times is None:
        return [*header, *rows]
    return [
        *(["time", *names] for names in header),
        *([t, *row] for t, row in zip(times, rows, strict=True)),
    ]


def _records(items: Sequence[Any]) -> _Rows:
    if not items or not all(isinstance(item, dict) for item in items):
        return ()
    records = [dict(_flat(item)) for item in items]
    keys = [*dict.fromkeys(key for record in records for key in record)][:_MOST_KEYS]
    return [keys, *([record.get(key) for key in keys] for record in records)]


def _flat(record: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{prefix}{key} ")
        elif not isinstance(value, list):
            yield prefix + key, value
