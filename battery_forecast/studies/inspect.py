"""How are these files read, and what do they hold?"""

from __future__ import annotations

from .. import german
from ..errors import InputError
from ..figures import plain_values
from ..readers.files import Sources
from ..readers.options import ReadOptions
from ..readers.reading import SIDES, Reading
from ..readers.summary import Summary
from ..readers.times.track import gaps_in
from ..report.document import Block, Document, Facts, Text
from ..timeline import Timeline
from .fields import DIRECTIONS, FileField
from .job import Estimating, Job
from .study import Study

_GAPS_SHOWN = 5


def answer(job: Job) -> Document:
    """Read the files, and say how."""
    if job.uses_example:
        raise InputError("Es fehlt die Datei. Aufruf: battery-forecast inspect DATEI...")
    sources = job.sources
    blocks = [block for reading in sources.readings for block in _blocks(reading)]
    if len(sources.readings) > 1:
        blocks.append(Facts.of("Zusammen", Summary.of(sources)))
    files = german.count(len(sources.paths), "Datei", "Dateien")
    findings = german.count(len(sources.warnings), "Warnung", "Warnungen")
    return Document(
        title=STUDY.title,
        headline=f"{files} gelesen, {findings}.",
        blocks=blocks,
        data=_data(sources),
        warnings=sources.warnings,
    )


def _blocks(reading: Reading) -> list[Block]:
    gaps = [f"von {gap}" for gap in _gaps(reading)]
    more = [f"und {german.number(len(gaps) - _GAPS_SHOWN)} weitere"] * (len(gaps) > _GAPS_SHOWN)
    time = f"Zeit aus „{reading.time_column}“" if reading.time_column else "Zeit"
    return [
        Facts.of(str(reading.path), Summary.of_file(reading)),
        Text("Spalten", [f"{time} ({SIDES[reading.stamps]})", *map(str, reading.columns)]),
        Text("Nicht gelesen", [f"„{name}“: {reason}" for name, reason in reading.unused]),
        Text("Lücken", gaps[:_GAPS_SHOWN] + more),
    ]


def _gaps(reading: Reading) -> list[Timeline]:
    return [reading.timeline.part(gap) for gap in gaps_in(reading.missing)]


def _data(sources: Sources) -> dict[str, object]:
    files = [
        {
            "path": str(reading.path),
            **_figures(Summary.of_file(reading)),
            "time_column": reading.time_column,
            "stamps": reading.stamps,
            "columns": [
                {"name": use.name, "role": use.role, "unit": use.unit, "measure": use.measure}
                for use in reading.columns
            ],
            "unused": [{"name": name, "reason": reason} for name, reason in reading.unused],
            "gaps": [{"start": gap.start, "end": gap.end} for gap in _gaps(reading)],
        }
        for reading in sources.readings
    ]
    notes = [reading.note for reading in sources.readings]
    return {**_figures(Summary.of(sources)), "files": files, "notes": notes}


def _figures(summary: Summary) -> dict[str, object]:
    names = {"step_min": "step_minutes", "draw_kwh": "import_kwh", "feed_in_kwh": "export_kwh"}
    values = plain_values(summary)
    values["step_min"] = round(values["step_min"])
    return {
        names.get(key, key): round(value, 9) if isinstance(value, float) else value
        for key, value in values.items()
    }


STUDY = Study(
    name="inspect",
    title="Dateien ansehen",
    question="Wie werden meine Dateien gelesen?",
    summary="Zeigt, wie Dateien mit Zählerwerten oder Preisen gelesen werden.",
    remarks="Nennt für jede Datei die gewählten Spalten, ihre Einheit, den Zeitraum, die Summen, "
    "die Lücken und was nicht gelesen wurde. Alle Optionen unter „Einlesen“ "
    "gelten ebenso für die anderen Befehle.",
    files=(
        FileField(
            "files",
            "Zählerwerte oder Börsenpreise",
            "Zählerwerte oder Börsenpreise. Ein Ordner steht für die Dateien darin.",
            required=True,
        ),
        *DIRECTIONS,
    ),
    sections={"Einlesen": [ReadOptions, Estimating]},
    formats=(),
    answer=answer,
)
