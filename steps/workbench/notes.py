"""What the workbench remembers over a reload or a restart: unsaved text, and the forms."""

from __future__ import annotations

import asyncio
import hashlib
import json
from contextlib import suppress
from typing import Any

from battery_forecast.errors import InputError

from .folder import OWN, Folder

_DELAY = 0.5  # seconds; typing should not wait for the disk


class Notes:
    """Small JSON objects by key. In a folder that cannot be written they last until the end."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._known: dict[str, dict[str, Any]] = {}
        self._unwritten: set[str] = set()

    def get(self, key: str) -> dict[str, Any]:
        """Return a note; it is empty if there is none, or if its file is damaged."""
        if key not in self._known:
            found = None
            with suppress(InputError, OSError, ValueError):
                found = json.loads(self._folder.path(f"{OWN}/{_file(key)}").read_bytes())
            self._known[key] = found if isinstance(found, dict) else {}
        return self._known[key]

    def put(self, key: str, note: dict[str, Any]) -> None:
        """Keep a note, or forget it if it is empty."""
        if note != self.get(key):
            if not self._unwritten:
                asyncio.get_running_loop().call_later(_DELAY, self.flush)
            self._known[key] = note
            self._unwritten.add(key)

    def flush(self) -> None:
        """Write what has changed."""
        while self._unwritten:
            key = self._unwritten.pop()
            with suppress(InputError, OSError):
                name = self._folder.own(_file(key))
                if note := self._known[key]:
                    self._folder.write(name, json.dumps(note).encode())
                else:
                    self._folder.path(name).unlink(missing_ok=True)


def _file(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()[:24] + ".json"
