"""A document as one self-contained German page."""

from __future__ import annotations

import jinja2

from . import charts
from .document import Document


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
    templates.filters["data_url"] = charts.data_url
    templates.filters["kind"] = lambda block: type(block).__name__.lower()
    return templates


def render(document: Document) -> bytes:
    """Write the page. It loads nothing and runs no script."""
    blocks = [block for block in document.blocks if block.reach != "excel"]
    page = environment().get_template("study.html.jinja").render(document=document, blocks=blocks)
    return page.encode(errors="replace")
