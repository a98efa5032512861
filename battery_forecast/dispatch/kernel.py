"""Sequential loops that are written once, and compiled only when the work pays for it.

Starting numba costs about a second, which a scenario or a single forecast never earns back.
Where numba is not installed, as on Intel Macs, the interpreter runs every loop.
"""

from __future__ import annotations

import functools
import logging
import sys
from collections.abc import Callable, Iterator, Sized
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Generic, ParamSpec, TypeVar, cast

P = ParamSpec("P")
R = TypeVar("R")

_log = logging.getLogger(__name__)

_START_SECONDS = 0.9
_LONG_RUN = 5_000  # slices
_FREE_LONG_RUNS = 2  # a third one means that the caller loops over variants

_many_runs = ContextVar("many_runs", default=False)


@contextmanager
def many_runs() -> Iterator[None]:
    """Compile at the first long run in this block, whose caller knows that it tries variants."""
    token = _many_runs.set(True)
    try:
        yield
    finally:
        _many_runs.reset(token)


class Kernel(Generic[P, R]):
    """A loop over the slices of its first argument, run by the interpreter or by numba."""

    def __init__(self, source: Callable[P, R], microseconds: float) -> None:
        functools.update_wrapper(self, source)
        self.interpreted = source
        self._seconds_per_slice = microseconds / 1e6
        self._long_runs = 0

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        """Run the loop in whichever way is cheaper."""
        return self.for_work(len(cast("Sized", args[0])))(*args, **kwargs)

    def for_work(self, slices: int) -> Callable[P, R]:
        """Return the cheaper way to run the loop on so many slices, in one call or in many."""
        return self.compiled if self._pays(slices) else self.interpreted

    @functools.cached_property
    def compiled(self) -> Callable[P, R]:
        """The loop as machine code, cached on disk where a folder is writable; else its source."""
        try:
            import numba
        except ImportError as error:  # not installed, or too old for this numpy
            _log.debug("interpreting %s: %s", self.interpreted.__name__, error)
            return self.interpreted

        _log.debug("compiling %s", self.interpreted.__name__)
        try:
            return cast("Callable[P, R]", numba.njit(cache=True)(self.interpreted))
        except RuntimeError:  # numba found no folder for its cache
            return cast("Callable[P, R]", numba.njit(self.interpreted))

    def _pays(self, slices: int) -> bool:
        if "compiled" in vars(self):
            return True
        if slices * self._seconds_per_slice > _START_SECONDS:
            return True
        if slices < _LONG_RUN:
            return False
        self._long_runs += 1
        return "numba" in sys.modules or _many_runs.get() or self._long_runs > _FREE_LONG_RUNS


def kernel(*, microseconds: float) -> Callable[[Callable[P, R]], Kernel[P, R]]:
    """Make a function a `Kernel`; `microseconds` is about what the interpreter needs per slice.

    The function takes arrays and floats, and calls nothing but numpy and built-ins.
    """
    return lambda source: Kernel(source, microseconds)
