"""The one error that bad input raises, and the helpers that word it."""

from __future__ import annotations

import difflib
import errno
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

_OS_CAUSES = {
    errno.ENOENT: "Die Datei oder ihren Ordner gibt es nicht.",
    errno.ENOTDIR: "Ein Teil des Pfads ist kein Ordner.",
    errno.EISDIR: "Das ist ein Ordner, keine Datei.",
    errno.EACCES: "Für diese Datei fehlt die Berechtigung, oder ein Programm hält sie offen.",
    errno.EPERM: "Für diese Datei fehlt die Berechtigung.",
    errno.EROFS: "Der Ordner ist schreibgeschützt.",
    errno.ENOSPC: "Auf dem Datenträger ist kein Platz mehr.",
    errno.EFBIG: "Die Datei wird größer, als das System erlaubt.",
    errno.ENAMETOOLONG: "Der Dateiname ist zu lang.",
}


class InputError(ValueError):
    """Input that cannot be used. Its text is a German message for the user.

    Attributes:
        cause: What is wrong and, where possible, how to put it right.
        file: The file that holds the mistake, if there is one.
        line: The line in that file, counted from 1, if there is one.
    """

    def __init__(
        self, cause: str, *, file: str | os.PathLike[str] | None = None, line: int | None = None
    ) -> None:
        super().__init__(cause)
        self.cause = cause
        self.file = None if file is None else os.fspath(file)
        self.line = line

    def __str__(self) -> str:
        if self.file is None:
            return self.cause if self.line is None else f"Zeile {self.line}: {self.cause}"
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.cause}"


@contextmanager
def located(file: str | os.PathLike[str] | None = None, line: int | None = None) -> Iterator[None]:
    """Give every `InputError` raised inside the block the place that it does not know yet.

    With a file, an `OSError` becomes an `InputError` too.
    """
    try:
        yield
    except InputError as error:
        if error.file is None:
            error.file = None if file is None else os.fspath(file)
            error.line = error.line or line
        raise
    except OSError as error:
        if file is None:
            raise
        cause = _OS_CAUSES.get(error.errno or 0, f"Der Zugriff schlug fehl ({error.strerror}).")
        raise InputError(cause, file=file) from error


def suggestion(word: str, known: Iterable[str]) -> str:
    """Return " Meinten Sie „…“?" for the known word closest to `word`, or nothing."""
    spellings = {candidate.casefold(): candidate for candidate in known}
    closest = difflib.get_close_matches(word.casefold(), spellings, n=1)
    return f" Meinten Sie „{spellings[closest[0]]}“?" if closest else ""


def expect_type(**arguments: tuple[object, type]) -> None:
    """Refuse a public function's argument, given as ``name=(value, type)``, of another type."""
    for name, (value, expected) in arguments.items():
        if not isinstance(value, expected):
            raise InputError(
                f"Für „{name}“ wird {expected.__name__} erwartet, nicht {type(value).__name__}."
            )
