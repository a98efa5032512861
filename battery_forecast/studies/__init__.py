"""Each study once, for any front end: its inputs, defaults and files, and a run to a document.

A front end shows a `Study`'s `fields` and `files`, collects a `Request`, and gets a `Run`::

    run = load("forecast").run(Request.of({"capacity": "8 kWh"}, files=[Path("bezug.csv")]))
    run.document.headline
"""

from __future__ import annotations

import importlib

from .fields import Field, FileField, Situation
from .run import Run
from .settings import Request
from .study import Study

__all__ = ["NAMES", "Field", "FileField", "Request", "Run", "Situation", "Study", "load"]

NAMES = ("inspect", "forecast", "tariffs", "advise", "trade", "grid", "heat")


def load(name: str) -> Study:
    """Return the study of one of the `NAMES`. Each is imported only when it is asked for."""
    found: Study = importlib.import_module(f".{name}", __name__).STUDY
    return found
