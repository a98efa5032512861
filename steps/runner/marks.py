"""Tags as pytest's marks, so that ``pytest -m sommer`` selects ``@Sommer``."""

from __future__ import annotations

import re

import pytest

from .document import FeatureFile

_MARK_NAME = re.compile(r"[^_:(][^:(]*")  # what pytest can register


def register(config: pytest.Config, file: FeatureFile) -> set[str]:
    """Make a file's tags known as marks, as written and in lower case, and return their names.

    A mark that is declared with arguments, such as ``timeout(…)``, is an order to pytest or to a
    plugin. A tag of that name stays a plain tag, or pytest's verdict could differ from `check`'s.
    """
    declared = [line.partition(":")[0].partition("(") for line in config.getini("markers")]
    known = {name.strip() for name, _, _ in declared}
    orders = {name.strip() for name, bracket, _ in declared if bracket}
    sections = file.feature.walk() if file.feature else ()
    tags = {tag for section in sections for _, tag in section.tags if _MARK_NAME.fullmatch(tag)}
    names = (tags | {tag.lower() for tag in tags}) - orders
    for name in sorted(names - known):
        config.addinivalue_line("markers", f"{name}: a tag in feature files")
    return names
