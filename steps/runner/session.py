"""Runs feature files through pytest for `check`, so that both give the same verdict."""

from __future__ import annotations

import contextlib
import io
import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from unittest import mock

import pytest

from battery_forecast.errors import InputError

from . import plugin
from .collection import CASE, SETTINGS, FeatureModule
from .execution import Settings
from .results import CaseResult, FileResult, Status

# Nothing in a project's settings or environment may filter or reshape the run.
_ARGUMENTS = (
    "--disable-plugin-autoload --assert=plain --capture=no --tb=no --continue-on-collection-errors "
    "-o addopts= -o required_plugins= -o strict=false -o strict_config=false "
    "-p pytest_bdd.plugin -p no:cacheprovider -p no:faulthandler -p no:logging -p no:warnings "
    "-p no:unraisableexception -p no:threadexception"
)
_ENVIRONMENT = {"PYTEST_ADDOPTS": "", "PYTEST_PLUGINS": ""}
_NO_RESULT = (
    "Das Szenario lief nicht zu Ende. Eine conftest.py hat es abgebrochen oder übersprungen."
)


def feature_files(paths: Sequence[Path]) -> list[Path]:
    """Return the files named and the feature files in the folders named, each once."""
    files: dict[Path, Path] = {}
    for path in paths:
        if not os.path.exists(path):  # noqa: PTH110
            raise InputError("Diese Datei oder diesen Ordner gibt es nicht.", file=path)
        for file in sorted(_walk(path)) if path.is_dir() else [path]:
            files.setdefault(file.resolve(), Path(os.path.abspath(file)))  # noqa: PTH100
    return [*files.values()]


def run_files(
    files: Sequence[Path],
    settings: Settings,
    *,
    tags: str | None = None,
    own_sentences: bool = True,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> list[FileResult]:
    """Run feature files.

    Args:
        files: Absolute paths.
        settings: How the scenarios run.
        tags: An expression that selects scenarios.
        own_sentences: Whether to load the project's ``conftest.py`` files.
        progress: Is told after each scenario how many have run, and how many there are.
    """
    if not files:
        return []
    driver = _Driver(files, settings, progress)
    options = [] if tags is None else [f"--battery-forecast-tags={tags}"]
    _pytest(driver, [*options, *map(str, files)], own_sentences=own_sentences)
    return driver.results()


def load_own_sentences(folder: Path) -> None:
    """Import the ``conftest.py`` files that apply to a folder, for the topics that they declare."""
    if any((each / "conftest.py").is_file() for each in (folder, *folder.parents)):
        _pytest(_Driver([], Settings(), lambda *_: None), [str(folder)], own_sentences=True)


def _pytest(driver: _Driver, arguments: list[str], *, own_sentences: bool) -> None:
    isolation = [] if own_sentences else ["--noconftest", "-c", os.devnull, "--rootdir", "."]
    said = io.StringIO()
    with (
        mock.patch.dict(os.environ, _ENVIRONMENT),
        contextlib.redirect_stdout(said),
        contextlib.redirect_stderr(said),
    ):
        status = pytest.main([*_ARGUMENTS.split(), *isolation, *arguments], [plugin, driver])
    if driver.interrupted:
        raise KeyboardInterrupt
    if driver.error is not None:
        raise driver.error
    if status in (pytest.ExitCode.USAGE_ERROR, pytest.ExitCode.INTERNAL_ERROR):
        lines = said.getvalue().strip().splitlines() or [""]
        cause = "\n  ".join(dict.fromkeys((lines[0], lines[-1])))
        raise InputError(f"pytest kann in diesem Projekt nicht starten:\n  {cause}")


def _walk(folder: Path) -> Iterator[Path]:
    """Yield the feature files below a folder, but none in hidden folders or environments."""
    seen = set()
    for root, folders, names in os.walk(folder, followlinks=True, onerror=_unreadable):
        if "pyvenv.cfg" in names or (real := os.path.realpath(root)) in seen:
            folders.clear()
            continue
        seen.add(real)
        folders[:] = [name for name in folders if not name.startswith(".")]
        wanted = (n for n in names if n.lower().endswith(".feature") and not n.startswith("._"))
        yield from (Path(root, name) for name in wanted)


def _unreadable(error: OSError) -> None:
    raise InputError("Dieser Ordner lässt sich nicht lesen.", file=error.filename)


class _Driver:
    """A plugin that collects exactly the given files, and sees that each scenario has a result."""

    def __init__(
        self, files: Sequence[Path], settings: Settings, progress: Callable[[int, int], None]
    ) -> None:
        self._files, self._settings, self._progress = files, settings, progress
        self._done = 0
        self._modules: list[FeatureModule] = []
        self._items: list[tuple[FeatureModule, pytest.Item]] = []
        self.error: BaseException | None = None
        self.interrupted = False

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self, session: pytest.Session) -> bool:
        session.config.stash[SETTINGS] = self._settings
        self._modules = [FeatureModule.from_parent(session, path=file) for file in self._files]
        self._items = [(each, item) for each in self._modules for item in session.genitems(each)]
        session.items = [item for _, item in self._items]
        session.testscollected = len(session.items)
        return True

    def pytest_exception_interact(self, call: pytest.CallInfo[object]) -> None:
        error = call.excinfo.value if call.excinfo else None
        unexpected = isinstance(error, Exception) and not isinstance(
            error, FeatureModule.CollectError
        )
        if unexpected and (call.when == "collect" or self._settings.debug):
            self.error = self.error or error

    def pytest_runtest_logfinish(self) -> None:
        self._done += 1
        self._progress(self._done, len(self._items))

    def pytest_keyboard_interrupt(self, excinfo: pytest.ExceptionInfo[BaseException]) -> None:
        self.interrupted = excinfo.type is KeyboardInterrupt

    def results(self) -> list[FileResult]:
        """Return each file's results. A scenario that was kept from running has failed."""
        judged = {each.case for module in self._modules for each in module.result.cases}
        for module, item in self._items:
            if (case := item.stash[CASE]) not in judged:
                problem = module.result.file.problem(case.line, _NO_RESULT)
                steps = [Status.NOT_RUN] * len(case.steps)
                module.result.cases.append(CaseResult(case, Status.FAILED, steps, [problem]))
        return [module.result for module in self._modules]
