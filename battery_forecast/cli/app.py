"""The way into the program. It imports nothing slow until it can answer Ctrl-C."""

from __future__ import annotations

import gc
import os
import signal
import sys
from collections.abc import Sequence
from typing import NoReturn

from .streams import outlive_readers

_NEW_OBJECTS = 50_000  # between collections; the usual 700 cost `check` a tenth of its time
_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit status: 0 done, 1 failed scenario, 2 bad input."""
    from .program import execute

    try:
        return execute(sys.argv[1:] if arguments is None else [*arguments])
    except KeyboardInterrupt:
        return _INTERRUPTED


def run() -> NoReturn:
    """Be the whole process. Freezing keeps the collector from searching what lives to the end."""
    usual = signal.getsignal(signal.SIGINT)
    if usual is signal.default_int_handler:  # an import may turn the exception into another
        signal.signal(signal.SIGINT, lambda *_: os._exit(_INTERRUPTED))
    from . import program  # noqa: F401

    signal.signal(signal.SIGINT, usual)
    outlive_readers()
    gc.freeze()
    gc.set_threshold(_NEW_OBJECTS)
    status = main()
    gc.freeze()
    sys.exit(status)
