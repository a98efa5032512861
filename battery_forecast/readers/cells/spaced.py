"""Logs whose cells are set apart by spaces alone."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from itertools import takewhile

from .. import words
from .timeforms import Kind, kind_of

_WIDE_SPACE = re.compile(r" {2,}")
_UNIT = re.compile(r" (?=[(\[]|[kM]?Wh?\b)")


def is_spaced(lines: Sequence[str]) -> bool:
    """Tell whether most of some lines are a time and further cells, with spaces between."""
    return sum(len(_cells(line)) > 1 for line in lines) * 2 > len(lines)


def with_tabs(text: str, sample: Sequence[str]) -> str:
    """Set the cells apart by tabs. A header is split only where that gives a name to each."""
    ((width, _),) = Counter(filter(None, map(len, map(_cells, sample)))).most_common(1)
    return "\n".join("\t".join(_cells(line) or _names(line, width)) for line in text.split("\n"))


def _cells(line: str) -> list[str]:
    """Return the cells of a line that starts with a time; a unit stays with its number."""
    parts = _words(line)
    for length in range(min(len(parts), 5), 0, -1):
        if kind_of(stamp := " ".join(parts[:length])) in (Kind.STAMP, Kind.COUNT):
            return [stamp, *parts[length:]]
    return []


def _names(line: str, width: int) -> list[str]:
    line = line.strip("# ")
    for names in (_WIDE_SPACE.split(line), _words(line)):
        timed = [*takewhile(words.TIME.found_in, names)]
        if timed and len(names) - len(timed) == width - 1:
            return [" ".join(timed), *names[len(timed) :]]
    return [line]


def _words(line: str) -> list[str]:
    return [each.replace("\0", " ") for each in _UNIT.sub("\0", line).split()]
