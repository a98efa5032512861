"""The pages, made with NiceGUI. They show and collect; the workers calculate."""

from __future__ import annotations

from collections.abc import Callable

from fastapi import FastAPI
from fastapi.responses import RedirectResponse
from nicegui import app, core, ui

from battery_forecast import studies

from ...runner.source import MOST_BYTES
from ..bench import Bench
from .frame import STATIC, frame
from .scenarios import ScenariosPage
from .start import start_page
from .study import StudyPage


def mount(server: FastAPI, bench: Bench, end: Callable[[], None]) -> None:
    """Add the pages to a server. `end` stops it."""
    app.add_static_files("/static", STATIC, max_cache_age=0)
    core.sio.eio.max_http_buffer_size = 4 * MOST_BYTES  # the editor sends its whole text

    @ui.page("/")
    def start() -> None:
        with frame("Start", bench, end):
            start_page(bench)

    @ui.page("/rechnen")
    def last_study() -> RedirectResponse:
        name = bench.notes.get("last").get("study")
        return RedirectResponse(
            f"/rechnen/{name}" if name in studies.NAMES else "/rechnen/forecast"
        )

    @ui.page("/rechnen/{name}")
    def study(name: str) -> RedirectResponse | None:
        if name not in studies.NAMES:
            return RedirectResponse("/")
        with frame("Rechnen", bench, end):
            StudyPage(bench, studies.load(name))
        return None

    @ui.page("/szenarien")
    def scenarios(datei: str = "") -> None:
        with frame("Szenarien", bench, end):
            ScenariosPage(bench, datei)

    ui.run_with(
        server,
        root=lambda: RedirectResponse("/"),
        title="battery-forecast",
        favicon=STATIC / "icon.svg",
        language="de",
        tailwind=False,
        gzip_middleware_factory=None,
        binding_refresh_interval=None,
        reconnect_timeout=30,
        show_welcome_message=False,
    )
