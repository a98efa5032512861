"""The one door to users' files. A front end that stays open can narrow it, and spare it work."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from functools import wraps
from pathlib import Path
from typing import Any, ParamSpec, TypeAlias, TypeVar, cast

from ..errors import InputError

P = ParamSpec("P")
T = TypeVar("T")

Stamp: TypeAlias = tuple[int, int] | None
"""When a file was changed, and its size; `None` if it is not there."""

_MOST_REMEMBERED = 8

_FOLDERS: ContextVar[tuple[Path, ...] | None] = ContextVar("folders", default=None)
_MEMORY: ContextVar[dict[str, Any] | None] = ContextVar("memory", default=None)
_OPENED: ContextVar[dict[Path, Stamp] | None] = ContextVar("opened", default=None)


def read_bytes(path: Path) -> bytes:
    """Return the content of a file that a user has named, also by way of another file."""
    folders = _FOLDERS.get()
    if folders is not None and not any(map(Path(os.path.realpath(path)).is_relative_to, folders)):
        raise InputError("Diese Datei liegt außerhalb des Arbeitsordners.", file=path)
    _note({path: stamp(path)})
    return path.read_bytes()


def confined_to(*folders: Path) -> AbstractContextManager[object]:
    """Refuse, inside the block, every file that is in none of these folders."""
    return _set(_FOLDERS, tuple(folder.resolve() for folder in folders))


def remembering() -> AbstractContextManager[object]:
    """Let the `remembered` readers keep their last few results, inside the block."""
    return _set(_MEMORY, {})


def remembered(read: Callable[P, T]) -> Callable[P, T]:
    """Let a reader repeat its result while its arguments and the files it opened are the same.

    The arguments are told apart by their `repr`, and name files, not folders.
    """

    @wraps(read)
    def recall(*args: P.args, **kwargs: P.kwargs) -> T:
        if (memory := _MEMORY.get()) is None:
            return read(*args, **kwargs)
        key = repr((read, args, kwargs))
        opened, result = memory.pop(key, (None, None))
        if opened is None or not unchanged(opened):
            with watching() as opened:
                result = read(*args, **kwargs)
        _note(opened)
        memory[key] = opened, result
        for oldest in [*memory][:-_MOST_REMEMBERED]:
            del memory[oldest]
        return cast("T", result)

    return recall


@contextmanager
def watching() -> Iterator[dict[Path, Stamp]]:
    """Yield the files that are read inside the block, each with the stamp that it had then."""
    opened: dict[Path, Stamp] = {}
    try:
        with _set(_OPENED, opened):
            yield opened
    finally:
        _note(opened)


def unchanged(stamps: Mapping[Path, Stamp]) -> bool:
    """Tell whether files are still as they were."""
    return all(stamp(path) == then for path, then in stamps.items())


def stamp(path: Path) -> Stamp:
    """Return what tells one version of a file from the next."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


def _note(stamps: Mapping[Path, Stamp]) -> None:
    if (opened := _OPENED.get()) is not None:
        opened.update(stamps)


@contextmanager
def _set(variable: ContextVar[T], value: T) -> Iterator[None]:
    before = variable.set(value)
    try:
        yield
    finally:
        variable.reset(before)
