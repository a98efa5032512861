"""Finding the few sentences or phrases that a text can be, without trying them all."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Generic, TypeVar

T = TypeVar("T")


class Index(Generic[T]):
    """Things by their `keys`: a text must hold one of a thing's keys, unless that is ""."""

    def __init__(self, things: Iterable[T], keys: Callable[[T], Iterable[str]]) -> None:
        self._things = [*things]
        self._places: dict[str, list[int]] = {}
        for place, thing in enumerate(self._things):
            for key in keys(thing):
                self._places.setdefault(key, []).append(place)

    def __iter__(self) -> Iterator[T]:
        return iter(self._things)

    def near(self, keys: Iterable[str]) -> list[T]:
        """Return those that a text with these keys may match, in their order."""
        places = {place for key in ("", *keys) for place in self._places.get(key, ())}
        return [self._things[place] for place in sorted(places)]
