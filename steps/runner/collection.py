"""A feature file as a pytest module, with one test for each scenario or row of examples."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, partial
from pathlib import Path
from types import ModuleType

import pytest

from battery_forecast.errors import InputError

from . import bridge, marks
from .discovery import data_folder, display_name
from .document import Case
from .execution import ScenarioRun, Settings
from .loading import load
from .names import BAD_INPUT, REFUSAL_HEADING
from .results import CaseResult, FileResult, Status
from .tags import selector


class FeatureModule(pytest.Module):
    """Checks its file at collection. A refusal is a collection error, which no filter can hide."""

    @cached_property
    def result(self) -> FileResult:
        """The checked file."""
        name = display_name(self.path, self.config.invocation_params.dir)
        return load(self.path, name, self._settings)

    def collect(self) -> Iterator[pytest.Item]:
        """Pair each test that pytest-bdd makes with its case."""
        try:
            result, selected = self.result, selector(self.config.option.battery_forecast_tags)
        except InputError as error:
            raise self.CollectError(f"{error}\n{REFUSAL_HEADING}") from None
        if result.problems:
            raise self.CollectError(f"{result.messages(result.problems)}\n{REFUSAL_HEADING}")
        known_marks = sorted(marks.register(self.config, result.file))
        tests = defaultdict(list)
        for item in super().collect():
            tests[getattr(item, "originalname", "")].append(item)
        for name, cases in self._cases.items():
            for item, case in zip(tests[name], cases, strict=True):
                if isinstance(item, pytest.Item) and selected(case.tags):
                    item.stash[bridge.DRIVER] = self._driver(item, case)
                    item.extra_keyword_matches |= case.tags
                    for mark in known_marks:
                        if mark.lower() in case.tags:
                            item.add_marker(mark)
                    item.reportinfo = partial(_place, self.path, case)  # type: ignore[method-assign]
                    yield item

    def istestfunction(self, obj: object, name: str) -> bool:
        """Take the scenarios, whatever the project's `python_functions` says."""
        return name in self._cases

    def _getobj(self) -> ModuleType:
        names = [(test, cases[0].scenario.name) for test, cases in self._cases.items()]
        return bridge.module_for(self.result.file, [] if self.result.problems else names)

    @cached_property
    def _cases(self) -> dict[str, list[Case]]:
        """The cases of each scenario, by the name of its test."""
        cases: dict[str, list[Case]] = {}
        for case in self.result.file.cases:
            name = _test_name(case.scenario.name)
            if name in cases and cases[name][0].scenario is not case.scenario:
                name += f" (Zeile {case.scenario.line})"
            cases.setdefault(name, []).append(case)
        return cases

    @cached_property
    def _settings(self) -> Settings:
        option = self.config.option
        return Settings(data_folder(option.battery_forecast_data), option.battery_forecast_strict)

    def _driver(self, item: pytest.Item, case: Case) -> bridge.Driver:
        return bridge.Driver(partial(self._run, case), partial(self._reject, item))

    def _run(self, case: Case) -> CaseResult:
        return ScenarioRun(self.result.file, case, self._settings).finish()

    def _reject(self, item: pytest.Item, result: CaseResult) -> None:
        message = self.result.messages(result.problems)
        if result.status.exit_status == 2:
            item.user_properties.append(BAD_INPUT)
        if result.status is Status.NOT_RUN:
            raise bridge.NotRunError(result.problems[0].cause.splitlines()[0])
        if result.status is Status.OPEN:
            pytest.xfail(message)
        pytest.fail(message, pytrace=False)


def _test_name(scenario: str) -> str:
    """Avoid "::" and square brackets, at which pytest takes a node id apart."""
    return re.sub(":(?=:)", ": ", f"Szenario: {scenario}").replace("[", "(").replace("]", ")")


def _place(path: Path, case: Case) -> tuple[Path, int, str]:
    return path, case.line - 1, case.name
