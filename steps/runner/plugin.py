"""The pytest plugin. It loads in every project that has the package, so it stays out of the way.

It collects only feature files that are named on the command line or lie under a folder of the ini
option, and imports the rest of the package only then.
"""

from __future__ import annotations

from collections.abc import Generator
from pathlib import Path

import pytest

from .names import BAD_INPUT, FOLDERS_OPTION, REFUSAL_HEADING, SUFFIXES


def pytest_addoption(parser: pytest.Parser) -> None:
    """Add the options, under names that no project will have used."""
    group = parser.getgroup("battery-forecast")
    group.addoption(
        "--battery-forecast-data", metavar="DIR", help="folder for @echtdaten scenarios"
    )
    group.addoption(
        "--battery-forecast-tags", metavar="EXPR", help="select scenarios by their tags"
    )
    group.addoption(
        "--battery-forecast-strict", action="store_true", help="open and not-run scenarios fail"
    )
    parser.addini(FOLDERS_OPTION, "folders of battery-forecast feature files", type="paths")


def pytest_configure(config: pytest.Config) -> None:
    """Watch the reports for faulty scenarios, and keep their steps under xdist."""
    config.pluginmanager.register(_ExitStatus())
    if getattr(config.option, "cucumber_json_path", None):
        from . import cucumber

        config.pluginmanager.register(cucumber)


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    """Collect a feature file, if it is ours to collect."""
    if not file_path.name.lower().endswith(SUFFIXES):
        return None
    folders = (folder.resolve() for folder in parent.config.getini(FOLDERS_OPTION))
    if not (
        parent.session.isinitpath(file_path)
        or any(map(file_path.resolve().is_relative_to, folders))
    ):
        return None
    from .collection import FeatureModule

    return FeatureModule.from_parent(parent, path=file_path)


def pytest_terminal_summary(terminalreporter: pytest.TerminalReporter) -> None:
    """Name scenarios that never run. A Python warning would fail a project that allows none."""
    if folders := terminalreporter.config.getini(FOLDERS_OPTION):
        from .strays import stray_warnings

        for warning in stray_warnings(folders):
            terminalreporter.write_line(f"Warnung: {warning}", yellow=True)


class _ExitStatus:
    """Makes pytest exit with 2 for a faulty scenario, as `check` does, with or without xdist."""

    def __init__(self) -> None:
        self._bad_input = False

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        self._bad_input |= report.failed and REFUSAL_HEADING in report.longreprtext

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self._bad_input |= BAD_INPUT in map(tuple, report.user_properties)

    @pytest.hookimpl(wrapper=True)
    def pytest_sessionfinish(self, session: pytest.Session) -> Generator[None]:
        yield
        if self._bad_input:
            session.exitstatus = 2
