"""A project's own sentences."""

from __future__ import annotations

import sys
from functools import cache
from pathlib import Path

from ...runner.discovery import load_own_sentences


@cache
def load_sentences(folder: Path) -> None:
    """Add those that hold in a folder, as ``check`` does, but leave no bytecode in it."""
    if folder.is_relative_to(Path.cwd()):
        before, sys.dont_write_bytecode = sys.dont_write_bytecode, True
        try:
            load_own_sentences([folder])
        finally:
            sys.dont_write_bytecode = before
