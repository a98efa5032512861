"""JSON to grids: lists of records, lists of pairs, or parallel lists."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from typing import Any

from ...errors import InputError
from .grid import Grid
from .typed import cell_text


def read_records(text: str) -> list[Grid]:
    """Return a grid for each table in a JSON document. Values beside a table become its title."""
    try:
        return [*_grids(json.loads(text), [])]
    except json.JSONDecodeError as error:
        raise InputError(
            "Das ist kein gültiges JSON; vielleicht ist die Datei unvollständig.", line=error.lineno
        ) from None
    except (RecursionError, ValueError):
        raise InputError("Das JSON ist zu tief verschachtelt oder hat zu lange Zahlen.") from None


def _grids(node: Any, title: list[list[str]]) -> Iterator[Grid]:
    if isinstance(node, dict):
        title = title + [[cell_text(f"{k}: {v}")] for k, v in node.items() if isinstance(v, str)]
        lists = {k: v for k, v in node.items() if isinstance(v, list) and v and _are_values(v)}
        if len(lists) > 1 and len({len(values) for values in lists.values()}) == 1:
            yield _grid(title, [[*lists], *zip(*lists.values(), strict=True)])
        for child in node.values():
            yield from _grids(child, title)
    elif isinstance(node, list) and node:
        yield from _list_grids(node, title)


def _list_grids(items: list[Any], title: list[list[str]]) -> Iterator[Grid]:
    if all(isinstance(item, list) and _are_values(item) for item in items):
        yield _grid(title, items)
    elif all(isinstance(item, dict) for item in items):
        records = [dict(_flat(item)) for item in items]
        keys = [*dict.fromkeys(key for record in records for key in record)][:200]
        yield _grid(title, [keys, *([record.get(key) for key in keys] for record in records)])
        for item in items:
            if not _are_values([*item.values()]):
                yield from _grids(item, title)


def _are_values(items: list[Any]) -> bool:
    return not any(isinstance(item, list | dict) for item in items)


def _flat(record: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{prefix}{key} ")
        elif not isinstance(value, list):
            yield prefix + key, value


def _grid(title: list[list[str]], rows: Sequence[Sequence[Any]]) -> Grid:
    texts = title + [[*map(cell_text, row)] for row in rows]
    return Grid.of(texts, [0] * len(texts))
