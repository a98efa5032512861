"""What all pages of one workbench share."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from tempfile import TemporaryDirectory

from .folder import Folder
from .notes import Notes
from .work.setting import Lane, setting
from .worker import Worker


@dataclass
class Bench:
    """The folder, the notes, and a worker for each kind of work, so that none waits for another.

    Attributes:
        data: The folder of real files for ``@echtdaten``, which is only read.
    """

    folder: Folder
    data: Path | None
    notes: Notes
    _scratch: Path
    _cleanup: ExitStack

    @cached_property
    def studies(self) -> Worker:
        """Answers the forms."""
        return self._worker("studies")

    @cached_property
    def editor(self) -> Worker:
        """Checks the text in the editor."""
        return self._worker("editor")

    @cached_property
    def survey(self) -> Worker:
        """Checks the saved files."""
        return self._worker("survey")

    def _worker(self, lane: Lane) -> Worker:
        worker = Worker(partial(setting, lane, self.folder.root, self.data, self._scratch))
        return self._cleanup.enter_context(closing(worker))


@contextmanager
def opened(root: Path, data: Path | None) -> Iterator[Bench]:
    """Yield the bench of a folder. Afterwards its notes are written and its workers ended."""
    folder = Folder(root.resolve())
    with ExitStack() as cleanup:
        scratch = cleanup.enter_context(TemporaryDirectory(ignore_cleanup_errors=True))
        notes = Notes(folder)
        cleanup.callback(notes.flush)
        yield Bench(folder, data, notes, Path(scratch).resolve(), cleanup)
