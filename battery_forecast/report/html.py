"""A document as one self-contained German page."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

import jinja2

from . import charts
from .document import Block, Chart, Document, Facts, Table, Text

_LONGEST_OPEN = 8  # rows


def environment(*packages: str) -> jinja2.Environment:
    """Return an escaping environment that finds the shared page and these packages' templates."""
    loaders = [jinja2.PackageLoader(package) for package in (*packages, "battery_forecast.report")]
    templates = jinja2.Environment(
        loader=jinja2.ChoiceLoader(loaders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals["picture"] = charts.data_url
    templates.filters["kind"] = lambda block: type(block).__name__.lower()
    return templates


def render(document: Document, picture: Callable[[Chart], str] = charts.data_url) -> bytes:
    """Write the page. It loads nothing and runs no script; `picture` gives a chart's image."""
    lead = document.overview and document.overview.chart
    blocks = [block for block in document.blocks if block.reach != "excel" and block is not lead]
    page = _study_template().render(document=document, blocks=blocks, folds=_folds, picture=picture)
    return page.encode(errors="replace")


@cache
def _study_template() -> jinja2.Template:
    return environment().get_template("study.html.jinja")


def _folds(block: Block) -> bool:
    """Tell whether a block opens only on request, as long and minor ones do."""
    if isinstance(block, Table):
        return len(block.frame) > _LONGEST_OPEN
    if isinstance(block, Text):
        return block.aside
    return isinstance(block, Facts) and (block.exact or len(block.values) > _LONGEST_OPEN)
