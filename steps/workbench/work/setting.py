"""How a worker's process is set up."""

from __future__ import annotations

import importlib
import logging
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Literal, TypeAlias

from battery_forecast.readers.access import confined_to, remembering

from ...runner.discovery import builtin_folders

Lane: TypeAlias = Literal["studies", "editor", "survey"]


@contextmanager
def setting(lane: Lane, root: Path, data: Path | None, scratch: Path) -> Iterator[Iterator[None]]:
    """Work in the folder, read users' files from nowhere else, and leave nothing behind in it."""
    os.chdir(root)
    tempfile.tempdir = os.environ["HYPOTHESIS_STORAGE_DIRECTORY"] = str(scratch)
    logging.getLogger("matplotlib").setLevel(logging.ERROR)  # it advises, in English, on its cache
    with confined_to(root, scratch, *builtin_folders(), *filter(None, [data])), remembering():
        yield iter(()) if lane == "survey" else _warm_up(lane)


def _warm_up(lane: Lane) -> Iterator[None]:
    """Import and compile, a step at a time, what the first answers would otherwise wait for."""
    with suppress(Exception):  # whatever is wrong will be said when it is needed
        importlib.import_module(".answers" if lane == "studies" else ".checks", __package__)
        yield
        importlib.import_module("matplotlib.figure")
        yield
        from battery_forecast import studies

        for _ in range(3):  # the third long run compiles a kernel
            studies.load("forecast").run(studies.Request())
            yield
