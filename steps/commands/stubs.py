"""Steps as Python stubs, the only form from which VS Code's Cucumber extension completes them."""

from __future__ import annotations

import re

from ..language.catalogue import KEYWORDS
from ..runner.offers import GAP, gapped_steps

_HEAD = '''\
"""Nur für die Vervollständigung im Editor; erzeugt von „battery-forecast init“."""

from behave import given, then, when  # type: ignore
'''
_ANY = "{}"
# Slashes and brackets are notation in a Cucumber expression, so such a unit joins its gap.
_VALUE = re.compile(rf'"{GAP}"|{GAP}(?: \S*[/(]\S+)?')
_NOTATION = re.compile(r'[()/\\"]')


def editor_stubs() -> str:
    """Write the file. Its pattern for any text keeps the editor from flagging free wording."""
    lines = [_HEAD.rstrip()]
    for keyword, decorator in zip(KEYWORDS, ("given", "when", "then"), strict=True):
        steps = (step.split("\n")[0] for pair in gapped_steps(keyword) for step in pair)
        patterns = dict.fromkeys([*(_VALUE.sub(_ANY, step) for step in steps), _ANY])
        lines += ["\n", *(f'@{decorator}("{p}")' for p in patterns if not _NOTATION.search(p))]
        lines.append(f"def {keyword.lower()}(context, *werte):\n    pass")
    return "\n".join(lines) + "\n"
