"""What every study says about its inputs, once it has answered: doubts, and what decides."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection, Iterator

from .. import german
from ..figures import Figure
from ..report.document import Document, Premise
from ..units import is_quantity
from .job import Job
from .settings import rivals_of
from .verdicts import proviso, ranked

_MADE_UP = "Das ist nur ein Beispiel mit synthetischen Daten."
_MOST_FURTHER = 2  # premises beside the main ones


def scrutinised(document: Document, job: Job, main: Collection[str]) -> Document:
    """Add warnings of implausible and idle inputs, the premises, and where the verdicts turn."""
    untold = [each for each in job.tippings if (*each.keys, each.then) not in job.told]
    provisos = _MADE_UP * job.synthetic, document.proviso, proviso(ranked(untold, main))
    doubts = {k: doubt for k, v in job.effective.items() if (doubt := job.figures[k].doubt(v))}
    return dataclasses.replace(
        document,
        headline=_caution(job, doubts) + document.headline,
        proviso=" ".join(filter(None, provisos)),
        premises=[*_premises(job, main)],
        warnings=[
            *_idle(job),
            *job.warnings,
            *document.warnings,
            *(_implausible(job, key, doubt) for key, doubt in doubts.items()),
        ],
    )


def _caution(job: Job, doubted: Collection[str]) -> str:
    """Return the words that go before an answer which cannot be taken at face value."""
    cautions = {
        "Vorsicht, ungewöhnliche Angabe": filter(job.states, doubted),
        "Vorsicht, nicht eingerechnet": (key for key in job.given if _lacking(job, key)),
    }
    named = {words: [job.figures[key].title for key in keys] for words, keys in cautions.items()}
    said = [f"{words} ({german.listing(titles)}): " for words, titles in named.items() if titles]
    return "".join(said) + "Nur geschätzt: " * job.estimated


def _implausible(job: Job, key: str, doubt: str) -> str:
    declared, value = job.figures[key], job.used[key]
    advice = "Stimmt die Einheit?" if job.states(key) else "Das ist nur die Vorgabe."
    span = declared.span_of(value)
    if job.states(key) and span and is_quantity(value) and span.holds(value.magnitude):
        typed = f" statt „{job.written[key]}“" if key in job.given else ""
        advice += f" Meinten Sie {german.measure(value.magnitude, span.unit)}{typed}?"
    return f"{declared.title} ({job.place_of(key)}): {doubt} {advice}"


def _idle(job: Job) -> Iterator[str]:
    """Name what the user stated in vain: the study has set it aside, or never asked for it."""
    for key in filter(job.states, [*job.given, *job.filed]):
        if key in job.idle or key not in job.used:
            said = f"{job.place_of(key)} hat {job.idle.get(key, 'hier')} keine Wirkung."
            needed = _lacking(job, key)
            yield f"{said} Ergänzen Sie: {needed.heading}. {needed.meaning}" if needed else said


def _lacking(job: Job, key: str) -> Figure | None:
    """Return the input that a stated one needs, if it is not stated too."""
    needs = job.figures[key].needs
    return job.figures.get(needs) if needs and job.states(key) and needs not in job.given else None


def _premises(job: Job, main: Collection[str]) -> Iterator[Premise]:
    """List the main inputs, and the defaults that come nearest to turning a verdict."""
    values, keys = job.effective, [each for key in main for each in _as_stated(job, key)]
    further = (key for each in ranked(job.tippings, main) for key in each.keys if key not in keys)
    for key in dict.fromkeys([*keys, *[*dict.fromkeys(further)][:_MOST_FURTHER]]):
        if key in values:
            declared = job.figures[key]
            own = [each for each in job.tippings if each.keys == [key]]
            tips = [f"{each.limits[0].beyond} {each.then}" for each in own]
            shown = declared.show(values[key], exact=True)
            yield Premise(declared.title, job.place_of(key), shown, job.states(key), tips)


def _as_stated(job: Job, key: str) -> list[str]:
    """Return a key, or those by which the user has said the same in another way."""
    return sorted(filter(job.states, rivals_of([key]))) or [key]
