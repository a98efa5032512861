"""The elements that have a script of their own, in ``static``."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from nicegui import ui

from ..work.paper import Drawn, Page

_BUNDLED = ui.codemirror, ui.echart  # naming them makes their libraries importable by our scripts


class Paper(ui.element, component="static/paper.js"):
    """A page of the report's own HTML, kept apart from the workbench's styles, with live charts.

    A click on a button in it gives the button's ``data-`` attributes to `on_action`.
    """

    def __init__(self, on_action: Callable[[dict[str, str]], Any]) -> None:
        super().__init__()
        self.on("action", lambda event: on_action(event.args))

    def hear(self, news: object) -> None:
        """Show the news that is a page or one of its charts."""
        if isinstance(news, Page):
            self.run_method("show", news.html)
            self.outdate(False)
        elif isinstance(news, Drawn):
            self.run_method("draw", news.number, news.plot)

    def outdate(self, outdated: bool = True) -> None:
        """Fade what is shown, since it no longer belongs to the inputs."""
        self.props["outdated"] = outdated


class Drop(ui.element, component="static/drop.js"):
    """Uploads files that are chosen here, or dropped anywhere on the page.

    `on_files` gets the names that they have in the folder.
    """

    def __init__(self, label: str, on_files: Callable[[list[str]], Any]) -> None:
        super().__init__()
        self.props["label"] = label
        self.on("files", lambda event: on_files([*map(str, event.args["names"])]))
