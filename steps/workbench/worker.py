"""A process that calculates for the pages, keeps what it has read, and can always be stopped.

A thread could not be ended in the middle of a solver, and would keep the sockets from answering.
"""

from __future__ import annotations

import asyncio
import logging
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection
from typing import TypeAlias, TypeVar, cast

from battery_forecast.errors import InputError

T = TypeVar("T")

Tell: TypeAlias = Callable[[object], None]
"""Sends the page a piece of news. Work that is no longer wanted ends in this call."""

Setting: TypeAlias = Callable[[], AbstractContextManager[Iterator[object]]]
"""Sets a process up for its life. It yields chores, whose steps are taken in idle moments."""

_PATIENCE = 3.0  # seconds that unwanted work gets to end by itself; a new process costs as much
_LOST = "Die Berechnung ist abgebrochen. Vermutlich reicht der Arbeitsspeicher nicht aus."

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Progress:
    """News of long work: its German name, and how many of its steps are done."""

    task: str
    done: int
    total: int


@dataclass(frozen=True)
class _End:
    value: object = None
    error: InputError | None = None


class _Unwanted(BaseException):
    """Ends work. It is no `Exception`, which the runner would report as a failed step."""


class Worker:
    """Does one piece of work at a time, in the order of the calls."""

    def __init__(self, setting: Setting) -> None:
        self._setting = setting
        self._turns = ThreadPoolExecutor(1)
        self._closed = False
        self._start()

    async def call(self, work: Callable[[Tell], T], hear: Tell = lambda news: None) -> T:
        """Return what `work` returns, and `hear` what it tells. Cancelling the call stops it.

        Raises:
            InputError: For bad input, and with a German message for whatever else went wrong.
        """
        loop, unwanted = asyncio.get_running_loop(), threading.Event()

        def pass_on(news: object) -> None:
            loop.call_soon_threadsafe(lambda: None if unwanted.is_set() else hear(news))

        try:
            end = await loop.run_in_executor(self._turns, self._follow, work, pass_on, unwanted)
        finally:
            unwanted.set()
        if end.error is not None:
            raise end.error
        return cast("T", end.value)

    def close(self) -> None:
        """End the process, whatever it is doing."""
        self._closed = True
        self._process.kill()
        self._turns.shutdown(cancel_futures=True)

    def _start(self) -> None:
        processes = multiprocessing.get_context("spawn")
        self._pipe, theirs = processes.Pipe()
        self._process = processes.Process(target=_serve, args=(theirs, self._setting))
        self._process.start()
        theirs.close()

    def _restart(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()
        if not self._closed:
            self._start()

    def _follow(self, work: object, pass_on: Tell, unwanted: threading.Event) -> _End:
        """Hand the work over, and stay with it until it has ended or its process has."""
        deadline = None
        with suppress(EOFError, OSError):
            if not self._process.is_alive():
                self._restart()
            self._pipe.send(work)
            self._pipe.recv()  # it has begun: a process that is still starting is never given up
            while deadline is None or time.monotonic() < deadline:
                if unwanted.is_set() and deadline is None:
                    self._pipe.send(None)
                    deadline = time.monotonic() + _PATIENCE
                if self._pipe.poll(0.01):
                    if isinstance(news := self._pipe.recv(), _End):
                        return news
                    pass_on(news)
        self._restart()
        return _End(error=InputError(_LOST))


def _serve(pipe: Connection, setting: Setting) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which then ends this
    sys.stdout = sys.stderr
    threading.Thread(target=_end_with_server, daemon=True).start()

    def tell(news: object) -> None:
        if pipe.poll():
            raise _Unwanted
        pipe.send(news)

    with setting() as chores, suppress(EOFError, OSError):
        while True:
            for _ in () if pipe.poll() else chores:
                if pipe.poll():
                    break
            if (work := pipe.recv()) is not None:  # None has asked earlier work to end
                pipe.send(None)
                pipe.send(_attempt(work, tell))


def _attempt(work: Callable[[Tell], object], tell: Tell) -> _End:
    try:
        return _End(work(tell))
    except _Unwanted:
        return _End()
    except InputError as error:
        return _End(error=InputError(error.cause, file=error.file, line=error.line))
    except MemoryError:
        return _End(error=InputError(_LOST))
    except Exception as error:
        _log.debug("unexpected", exc_info=True)
        cause = f"Das hätte nicht passieren dürfen ({type(error).__name__}: {error})."
        return _End(error=InputError(cause))


def _end_with_server() -> None:
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)
