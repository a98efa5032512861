"""The first page: what can be asked."""

from __future__ import annotations

from nicegui import ui

from battery_forecast import studies

from ..bench import Bench
from .parts import box, text

_ICONS = {
    "advise": "battery_charging_full",
    "forecast": "savings",
    "tariffs": "receipt_long",
    "trade": "show_chart",
    "grid": "wind_power",
    "heat": "local_fire_department",
    "inspect": "table_view",
}


def ordered_studies() -> list[studies.Study]:
    """Return the studies, those that need a file to say anything last."""
    return sorted(map(studies.load, studies.NAMES), key=lambda each: each.files[0].required)


def start_page(bench: Bench) -> None:
    """Offer each study by its question, and the scenarios."""
    with box("start"):
        text("h1", "Was möchten Sie wissen?")
        text("p", "Alles wird auf diesem Rechner gerechnet. Keine Datei verlässt ihn.", "soft")
        with box("tiles"):
            for study in (each for each in ordered_studies() if not each.files[0].required):
                _study_tile(study)
        text("h2", "Prüfen und festhalten")
        with box("tiles"):
            _tile(
                "/szenarien",
                "fact_check",
                "Szenarien schreiben und prüfen",
                "Beschreiben Sie in deutschen Sätzen, was herauskommen muss.",
            )
            for study in (each for each in ordered_studies() if each.files[0].required):
                _study_tile(study)


def _study_tile(study: studies.Study) -> None:
    icon = _ICONS.get(study.name, "calculate")
    _tile(f"/rechnen/{study.name}", icon, study.question, study.summary)


def _tile(address: str, icon: str, title: str, summary: str) -> None:
    with ui.link(target=address).classes("tile"):
        ui.icon(icon)
        text("strong", title)
        text("span", summary)
