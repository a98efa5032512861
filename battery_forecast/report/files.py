"""Writing outputs: whole or not at all, and never over an input."""

from __future__ import annotations

import os
import secrets
import shutil
from collections.abc import Iterable, Mapping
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


def write_all(contents: Mapping[Path, bytes], inputs: Iterable[Path] = ()) -> None:
    """Write each file beside its target, and move them into place once all are complete."""
    check_targets(contents, inputs)
    drafts: dict[Path, Path] = {}
    try:
        for target, content in contents.items():
            draft = drafts[target] = target.resolve().with_name(f".{secrets.token_hex(8)}.tmp")
            with located(target), draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
                if target.exists():
                    shutil.copymode(target, draft)
        for target, draft in drafts.items():
            with located(target):
                draft.replace(target.resolve())
    finally:
        for draft in drafts.values():
            if draft.exists():
                draft.unlink()


def _identity(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_dev, status.st_ino
