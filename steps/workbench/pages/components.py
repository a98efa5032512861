"""The elements that have a script of their own, in ``static``."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import asdict
from typing import Any

from nicegui import ui

from ..documents import Document
from ..editing import KEYWORDS, Edit
from ..work.marks import Marks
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


class Editor(ui.element, component="static/editor.js"):
    """The text of one feature file at a time.

    Its events are ``change``, ``cursor`` and ``save``. Marks and edits name the revision of the
    text that they were made for, and are dropped if the user has typed on.
    """

    def __init__(self) -> None:
        super().__init__()
        self.props["keywords"] = KEYWORDS

    def open(self, document: Document, line: int, *, focus: bool) -> None:
        """Show a document, with the cursor in a line."""
        details = {"name": document.name, "text": document.text, "base": document.base}
        self.run_method("open", details, document.read_only, line, focus)

    def show_marks(self, revision: int, marks: Marks) -> None:
        """Show the results in the lines."""
        lines = [{"line": line, **asdict(mark)} for line, mark in sorted(marks.lines.items())]
        self.run_method("mark", revision, lines)

    def apply(self, revision: int, edits: Sequence[Edit]) -> None:
        """Make changes, one after the other. Ctrl+Z takes them back."""
        self.run_method("apply", revision, [*map(asdict, edits)])
