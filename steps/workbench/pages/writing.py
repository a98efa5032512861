"""The editor at work: it checks while the user types, and shows the results in and beside it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from battery_forecast.errors import InputError
from battery_forecast.readers.access import unchanged

from ...runner.offers import Phrase
from .. import editing
from ..bench import Bench
from ..documents import Document
from ..work import checks, drafts, phrasebook
from ..work.marks import Marks
from ..work.paper import Page
from .components import Editor, Paper
from .parts import Activity, inform

_TYPING_PAUSE = 0.09  # seconds


class Writing:
    """Joins an editor to the worker that checks its text.

    Args:
        bench: The workbench.
        editor: Where the text is.
        paper: Where the scenario under the cursor is shown.
        on_state: Gets the verdict and its status whenever they or the text have changed.
    """

    def __init__(
        self, bench: Bench, editor: Editor, paper: Paper, on_state: Callable[[str, str], object]
    ) -> None:
        self._bench, self._editor, self._paper, self._on_state = bench, editor, paper, on_state
        self._activity = Activity(on_stop=lambda: on_state("Angehalten", "unknown"))
        self._completing = Activity()
        self._revision, self._line = 0, 1
        self._marks: Marks | None = None
        self._opened: dict[str, Document] = {}
        self.document: Document | None = None
        editor.on("change", lambda event: self._changed(**event.args))
        editor.on("cursor", lambda event: self._moved(**event.args))

    def open(self, document: Document | None, *, focus: bool = True) -> None:
        """Show a document, or the same one again after its text was replaced."""
        same = self.document is not None and document is self.document
        self.document, self._marks = document, None
        self._activity.cancel()
        if document is None:
            return
        self._opened[document.name] = document
        self._editor.open(document, self._line if same else 0, focus=focus)
        if not same:
            self._paper.hear(Page(""))
            self._on_state("Ich prüfe …", "unknown")

    def follow_files(self) -> None:
        """Check again if a file that the results rest on has changed."""
        if self._marks and not unchanged(self._marks.stamps):
            self._check()

    def insert(self, phrase: Phrase) -> None:
        """Add a step to the scenario under the cursor."""
        if document := self._writable():
            words = phrase.phase, phrase.step, phrase.opening
            self._edit([editing.with_step(document.text, self._line, *words)])

    async def insert_files(self, names: Sequence[str]) -> None:
        """Add the steps that read some files."""
        while document := self._writable():
            work, revision = (
                partial(drafts.file_edits, names, self._typed(document)),
                self._revision,
            )
            edits = await self._bench.editor.call(work)
            if revision == self._revision:  # or else the user has typed on meanwhile
                self._edit(edits)
                break

    def act(self, action: dict[str, str]) -> None:
        """Do what a button beside the editor stands for."""
        if "expect" in action:
            self.insert(Phrase("Dann", action["expect"], action["opening"], ""))
        elif "words" not in action:
            self._editor.run_method("goTo", int(action["line"]))
        elif (document := self._writable()) and self._marks:
            edit = editing.reworded(document.text, int(action["line"]), action["words"])
            self._edit([edit] if edit else [])

    def _writable(self) -> Document | None:
        if self.document is None or self.document.read_only:
            inform("Legen Sie dafür zuerst eine eigene Datei an.")
            return None
        return self.document

    def _edit(self, edits: Sequence[editing.Edit]) -> None:
        self._editor.apply(self._revision, edits)

    def _changed(self, name: str, revision: int, text: str, line: int, base: str | None) -> None:
        if name in self._opened:  # the last keys may arrive after another file was opened
            self._opened[name].change(text, base)
        if self.document is not None and name == self.document.name:
            self._revision, self._line = revision, line
            self._check(_TYPING_PAUSE)

    def _moved(self, line: int) -> None:
        self._line = line
        if self._marks is None or line not in self._marks.span:
            self._check(_TYPING_PAUSE / 2)

    def _typed(self, document: Document) -> checks.Typed:
        return checks.Typed(document.path, document.text, self._line, self._bench.data)

    def _check(self, delay: float = 0) -> None:
        if (document := self.document) is None:
            return
        self._marks = None
        self._paper.outdate()
        self._on_state("", "")
        work, revision = partial(checks.check, self._typed(document)), self._revision

        def hear(news: object) -> None:
            self._activity.hear(news)
            self._paper.hear(news)
            if isinstance(news, Marks):
                self._marks = news
                self._editor.show_marks(revision, news)
                self._on_state(news.headline, news.status or "unknown")

        async def job() -> None:
            try:
                await self._bench.editor.call(work, hear)
            except InputError as error:
                self._on_state(str(error), "refused")

        self._activity.start("Ich prüfe", job, delay)

    def load_completions(self) -> None:
        """Give the editor what can follow each keyword."""
        folder = self._bench.folder

        async def job() -> None:
            work = partial(phrasebook.completions, folder.path(str(folder.home)))
            self._editor.run_method("complete", await self._bench.editor.call(work))

        self._completing.start("Ich lade die Sätze", job)
