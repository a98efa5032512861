"""What every study says about its inputs, once it has answered: doubts, and what decides."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection, Iterator

from ..report.document import Document, Premise
from .fields import flag_of
from .job import Job
from .settings import rivals_of
from .verdicts import proviso

_MADE_UP = "Das ist nur ein Beispiel mit synthetischen Daten."


def scrutinised(document: Document, job: Job, main: Collection[str]) -> Document:
    """Add warnings of implausible and idle inputs, the premises, and where the verdicts turn."""
    untold = [each for each in job.tippings if (each.figure.key, each.then) not in job.told]
    provisos = _MADE_UP * job.synthetic, document.proviso, proviso(untold, main)
    return dataclasses.replace(
        document,
        proviso=" ".join(filter(None, provisos)),
        premises=[*_premises(job, main), *document.premises],
        warnings=[*_idle(job), *job.warnings, *document.warnings, *_implausible(job)],
    )


def _implausible(job: Job) -> Iterator[str]:
    for key, value in job.effective.items():
        declared = job.figures[key]
        if doubt := declared.doubt(value):
            advice = "Stimmt die Einheit?" if job.states(key) else "Das ist nur die Vorgabe."
            yield f"{declared.title} ({flag_of(key)}): {doubt} {advice}"


def _idle(job: Job) -> Iterator[str]:
    """Name what the user stated in vain: the study has set it aside, or never asked for it."""
    for key in filter(job.states, job.given):
        if key in job.idle or key not in job.used:
            yield f"{flag_of(key)} hat {job.idle.get(key, 'hier')} keine Wirkung."


def _premises(job: Job, main: Collection[str]) -> Iterator[Premise]:
    values = job.effective
    keys = [each for key in main for each in _as_stated(job, key)]
    for key in dict.fromkeys([*keys, *(each.figure.key for each in job.tippings)]):
        if key in values:
            declared, value = job.figures[key], values[key]
            tips = [f"{each.beyond} {each.then}" for each in job.tippings if each.figure.key == key]
            shown = declared.show(value, exact=True)
            yield Premise(declared.title, flag_of(key), shown, job.states(key), tips)


def _as_stated(job: Job, key: str) -> list[str]:
    """Return a key, or those by which the user has said the same in another way."""
    return sorted(filter(job.states, rivals_of([key]))) or [key]
