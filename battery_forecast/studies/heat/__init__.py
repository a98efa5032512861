"""Who supplies a heat network, and at what cost?"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ...economics.lifetime import seasons
from ...errors import InputError
from ...figures import YES_NO, Inputs, choice, fact, figures_of
from ...heat import Weights, example_plant, optimize_plant, simulate_plant
from ...readers.heat import LoadOptions, PlantFile, plant_to_toml, read_plant
from ...readers.heat.load import LOAD_KEYS
from ...report.document import Document
from ...report.files import check_targets
from ...report.studies.heat.document import describe
from ..fields import FileField
from ..job import Job
from ..study import Study
from .plant import take_plant, weigh_against_boiler, weigh_against_start


@dataclass(frozen=True)
class _Task(Inputs):
    optimize: bool = choice(
        "die Optimierung", YES_NO, "Sucht die besten Größen der Erzeuger.", default=False
    )
    save_plant: str | None = fact(
        "die Anlagendatei",
        "Speichert die gerechnete Anlage als DATEI.toml, nach einer Optimierung die beste.",
        default=None,
    )


def answer(job: Job) -> Document:
    """Simulate or optimise a plant file's mix."""
    task, file = job.build(_Task), _plant_file(job)
    job.inputs += file.paths
    target = None if task.save_plant is None else Path(str(task.save_plant))
    check_targets(filter(None, [target]), job.inputs)
    load, weather, optimum = file.read_load(), file.read_weather(), None
    with file.located():
        if task.optimize:
            progress = partial(job.progress, "Optimiere")
            optimum = optimize_plant(load, file.plant, weather=weather, progress=progress)
        result = optimum.best if optimum else simulate_plant(load, file.plant, weather=weather)
    if target is not None:
        saved = dataclasses.replace(file, plant=result.plant)
        job.outputs[target] = plant_to_toml(saved, target).encode()
    if not task.optimize:
        job.ignore("ohne --optimize", *figures_of(Weights))
    if file.load is None:
        job.synthetic = True
        job.ignore("ohne eigene Wärmelast", *LOAD_KEYS)
    job.warnings += seasons(load.timeline, None, equal=False).warnings
    take_plant(job, file, file.plant)
    if optimum is None:
        return describe(result, None, weigh_against_boiler(job, file, result))
    weigh_against_start(job, file, optimum)
    return describe(result, optimum, None)


def _plant_file(job: Job) -> PlantFile:
    if len(job.files) > 1:
        raise InputError("heat liest genau eine Anlagendatei; die Wärmelast steht darin als load.")
    if job.files and job.files[0].suffix.lower() in (".csv", ".xlsx", ".xls", ".dat"):
        raise InputError(
            "Das ist keine Anlagendatei. Wärmelast und Wetter stehen in ihr als load und weather; "
            "eine Vorlage schreibt „battery-forecast heat --save-plant anlage.toml“.",
            file=job.files[0],
        )
    file = read_plant(job.files[0]) if job.files else PlantFile(example_plant())
    plant = dataclasses.replace(file.plant, weights=job.override(file.plant.weights))
    return dataclasses.replace(file, plant=plant, options=job.override(file.options))


STUDY = Study(
    name="heat",
    title="Wärmeversorgung",
    question="Welche Erzeuger versorgen ein Wärmenetz, und was kostet ihre Wärme?",
    summary="Rechnet aus, welche Erzeuger ein Wärmenetz versorgen und was ihre Wärme kostet.",
    remarks="Optionen gehen der Anlagendatei vor. Das Beispiel lässt sich als Vorlage speichern.",
    files=[
        FileField(
            "files",
            "Anlagendatei",
            "Nennt die Wärmelast, die Preise und die Erzeuger in ihrer Reihenfolge.",
            placeholder="ANLAGE.toml",
            many=False,
        )
    ],
    sections={"Anlage": [_Task, Weights], "Einlesen der Wärmelast": [LoadOptions]},
    main=("optimize",),
    premises=("gas", "electricity", "wood", "electricity_sale", "rate"),
    notable=("co2_weight", "primary_energy_weight"),
    omit=[key for key in figures_of(LoadOptions) if key not in LOAD_KEYS],
    outputs=("save_plant",),
    answer=answer,
)
