"""Writing outputs: whole or not at all, and never over an input."""

from __future__ import annotations

import os
import secrets
import shutil
import stat
from collections.abc import Iterable, Mapping
from contextlib import ExitStack, suppress
from pathlib import Path

from ..errors import InputError, located


def check_targets(targets: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Refuse outputs that cannot be written, that name one file twice, or that are inputs."""
    protected = {_identity(path) for path in inputs if os.path.exists(path)}  # noqa: PTH110
    seen: set[Path] = set()
    for target in targets:
        with located(target):
            real = target.resolve()
            if real in seen:
                raise InputError("Zwei Ausgaben sollen in dieselbe Datei. Wählen Sie zwei Namen.")
            seen.add(real)
            if not real.parent.is_dir():
                raise InputError("Den Ordner für diese Ausgabe gibt es nicht.")
            if real.exists() and not real.is_file():
                raise InputError("Die Ausgabe braucht den Namen einer gewöhnlichen Datei.")
            if real.exists() and _identity(real) in protected:
                raise InputError(
                    "Diese Datei ist eine Eingabe und wird nicht überschrieben. "
                    "Wählen Sie für die Ausgabe einen anderen Namen."
                )
            if real.exists():
                _check_replaceable(real)


def write_all(contents: Mapping[Path, bytes], inputs: Iterable[Path] = ()) -> None:
    """Write each file beside its target, and move them into place once all are complete.

    If one cannot be moved, those before it are put back as they were.
    """
    check_targets(contents, inputs)
    with ExitStack() as scraps, ExitStack() as undo:
        drafts = {target: _beside(target, scraps) for target in contents}
        for target, draft in drafts.items():
            with located(target), draft.open("xb") as file:
                file.write(contents[target])
                file.flush()
                os.fsync(file.fileno())
                if target.exists():
                    shutil.copymode(target, draft)
        for target, draft in drafts.items():
            with located(target):
                real = target.resolve()
                former = _keep(real, _beside(real, scraps)) if real.exists() else None
                draft.replace(real)
                undo.callback(_put_back, former, real)
        undo.pop_all()


def _check_replaceable(file: Path) -> None:
    """Refuse a file that may not be written; replacing it would need only the folder's consent."""
    if not file.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH):
        raise InputError(
            "Diese Datei ist schreibgeschützt. Heben Sie den Schutz auf, "
            "oder wählen Sie für die Ausgabe einen anderen Namen."
        )
    file.open("r+b").close()  # on Windows this fails while Excel has the file open


def _beside(target: Path, scraps: ExitStack) -> Path:
    """Name a scratch file in a target's folder, and see that it is gone in the end."""
    path = target.resolve().with_name(f".{secrets.token_hex(8)}.tmp")
    scraps.callback(_put_back, None, path)
    return path


def _keep(file: Path, copy: Path) -> Path:
    try:
        copy.hardlink_to(file)
    except OSError:  # FAT and some network drives have no links
        shutil.copy2(file, copy)
    return copy


def _put_back(former: Path | None, file: Path) -> None:
    """Restore what a path held, if anything. A failure must not hide the one that led here."""
    with suppress(OSError):
        if former is None:
            file.unlink()
        else:
            former.replace(file)


def _identity(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_dev, status.st_ino
