"""What surrounds every page."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from nicegui import ui

from ..bench import Bench
from .parts import ask, box, button, text

STATIC = Path(__file__).parent / "static"

_PAGES = {"Start": "/", "Rechnen": "/rechnen", "Szenarien": "/szenarien"}
_HEAD = """<link rel="stylesheet" href="/static/workbench.css">
<script>{
  const address = new URL(location);  // the cookie has the token now
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}</script>"""


@contextmanager
def frame(current: str, bench: Bench, end: Callable[[], None]) -> Iterator[None]:
    """Put the header above what the block makes."""
    ui.add_head_html(_HEAD)
    ui.page_title(f"{current} · battery-forecast")
    ui.colors(primary="#0067a3", negative="#b3261e", positive="#14713d", warning="#8a5a00")

    async def leave() -> None:
        said = "Ungespeicherter Text und Ihre Eingaben sind beim nächsten Start wieder da."
        if await ask("Werkbank beenden?", said, "Beenden"):
            ui.run_javascript("socket.io.reconnection(false); document.body.classList.add('ended')")
            body.clear()
            with body, box("farewell"):
                text("h1", "Die Werkbank ist beendet")
                text("p", "Sie können dieses Fenster schließen.")
            asyncio.get_running_loop().call_later(0.3, end)

    with box("top", "header"):
        ui.element("img").props('src="/static/icon.svg" alt=""')
        text("strong", "battery-forecast")
        with ui.element("nav").props('aria-label="Bereiche"'):
            for title, address in _PAGES.items():
                ui.link(title, address).props("aria-current=page" if title == current else "")
        text("span", bench.folder.root.name, "where", hint=f"Ordner: {bench.folder.root}")
        button("Beenden", leave, icon="power_settings_new").props("flat color=white")
    with box("page") as body:
        yield
