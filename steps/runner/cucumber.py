"""A plugin that fills ``--cucumberjson`` under xdist.

pytest-bdd keeps a report's steps in a table of its own process, so those of a worker never reach
the one that writes the file. Here they travel with the report.
"""

from __future__ import annotations

from collections.abc import Generator
from typing import Any

import pytest
from pytest_bdd.reporting import ReportContext, test_report_context_registry

_KEY = "battery_forecast_steps"


@pytest.hookimpl(wrapper=True)
def pytest_report_to_serializable(report: pytest.TestReport) -> Generator[None, Any, Any]:
    """Add the steps, in a worker."""
    data = yield
    if context := test_report_context_registry.get(report):
        data[_KEY] = vars(context)
    return data


@pytest.hookimpl(wrapper=True)
def pytest_report_from_serializable(data: dict[str, Any]) -> Generator[None, Any, Any]:
    """Put them where pytest-bdd looks for them."""
    context = data.pop(_KEY, None)
    report = yield
    if context:
        test_report_context_registry[report] = ReportContext(**context)
    return report
