"""``check --watch``: run a file again whenever it, or a file that it reads, is saved."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path

from battery_forecast.errors import InputError
from battery_forecast.readers.access import Stamp, stamp, unchanged
from battery_forecast.report.terminal import console

from .results import FileResult, Verdict

_POLL_SECONDS = 0.3


class Watcher:
    """Keeps the last result of each file, and knows which files have changed since."""

    def __init__(
        self, find: Callable[[], list[Path]], run: Callable[[Sequence[Path]], list[FileResult]]
    ) -> None:
        self._find, self._run = find, run
        self._results: dict[Path, FileResult] = {}
        self._stamps: dict[Path, dict[Path, Stamp]] = {}

    @property
    def verdict(self) -> Verdict:
        """The last result of every file."""
        return Verdict([*self._results.values()])

    def refresh(self) -> Verdict | None:
        """Run what is new or changed and return its verdict; `None` if all is as it was."""
        files = self._find()
        stale = [f for f in files if f not in self._stamps or not unchanged(self._stamps[f])]
        if not stale and files == [*self._results]:
            return None
        before = {file: stamp(file) for file in stale}  # so that a save during the run is noticed
        fresh = dict(zip(stale, self._run(stale), strict=True))
        for file, result in fresh.items():
            self._stamps[file] = {path: stamp(path) for path in result.inputs} | {
                file: before[file]
            }
        self._results = {file: fresh.get(file) or self._results[file] for file in files}
        self._stamps = {file: self._stamps[file] for file in files}
        return Verdict([*fresh.values()]) if fresh else self.verdict


def keep_watching(
    find: Callable[[], list[Path]],
    run: Callable[[Sequence[Path]], list[FileResult]],
    publish: Callable[[Verdict, Verdict], None],
) -> int:
    """Publish each change until the user interrupts, and return the last exit status."""
    watcher, errors, complaint = Watcher(find, run), console(stderr=True), ""
    errors.print("Ich prüfe bei jedem Speichern erneut. Beenden mit Strg+C.")
    try:
        while True:
            try:
                if changed := watcher.refresh():
                    errors.print(f"\n{datetime.now():%H:%M:%S} Uhr", style="dim")
                    publish(changed, watcher.verdict)
                complaint = ""
            except InputError as error:  # an editor may remove a file for a moment as it saves
                if complaint != (complaint := str(error)):
                    errors.print(f"Fehler: {complaint}")
            time.sleep(_POLL_SECONDS)
    except KeyboardInterrupt:
        return watcher.verdict.exit_status
