"""The declaration of a study, and the steps from a request to its answer."""

from __future__ import annotations

import dataclasses
import logging
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from ..figures import Figure, Inputs, figures_of
from ..report.document import Document
from .fields import Field, FileField, Situation, flag_of, own_defaults, typed
from .job import Job, Progress
from .run import FORMATS, Run
from .scrutiny import scrutinised
from .settings import Request, load_config, misreadings, read_values

_log = logging.getLogger(__name__)

_ASIDE = re.compile(r" \(--[a-z][\w-]*(?: [\w-]+)?\)")
_AGAIN = re.compile(r"(?P<first>(?P<flag>--[a-z][\w-]*), etwa )(?P=flag) ")
_FLAG = re.compile(r"(?<![\w-])(?P<flag>--[a-z][\w-]*)(?P<value> \w[\w-]*)?")


@dataclass(frozen=True, kw_only=True)
class Study:
    """One question that the library answers, with all that a front end needs to ask it.

    Attributes:
        name: The command, and the study's name in a config.
        title: Its German name.
        question: What it answers, as a user would ask.
        summary: What it does, in one sentence.
        remarks: What else to know before using it.
        files: The files that it reads; the first are recognised by their content.
        sections: German headings, each with the records whose figures are its inputs.
        situations: What a user may have to start from, if there is a choice.
        main: The keys of the few inputs that everybody should look at.
        premises: Further keys that always stand among an answer's premises.
        notable: Those that do if the user states them.
        defaults: Its own defaults by key, as text; they go before the records'.
        figures: Changes to the records' figures by key, such as another ``plausible`` range.
        omit: Keys of the records that are no inputs here.
        refuses: Flags of related studies that cannot work here, each with the German cause.
        outputs: Keys that ask for further files.
        formats: Those of `FORMATS` that a run can be written in.
        answer: Works the document out.
    """

    name: str
    title: str
    question: str
    summary: str
    remarks: str = ""
    files: Sequence[FileField]
    sections: Mapping[str, Sequence[type[Inputs]]]
    situations: Sequence[Situation] = ()
    main: Collection[str] = ()
    premises: Collection[str] = ()
    notable: Collection[str] = ()
    defaults: Mapping[str, Any] = field(default_factory=dict)
    figures: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    omit: Collection[str] = ()
    refuses: Mapping[str, str] = field(default_factory=dict)
    outputs: Collection[str] = ()
    formats: Sequence[str] = tuple(FORMATS)
    answer: Callable[[Job], Document]

    @cached_property
    def fields(self) -> Mapping[str, Field]:
        """Every input by its key, in the order of the sections."""
        found: dict[str, Field] = {}
        for section, records in self.sections.items():
            for record in records:
                for key, declared in figures_of(record).items():
                    if key not in (*self.omit, *found):
                        default = typed(self.defaults.get(key, own_defaults(record)[key]))
                        marks = key in self.main, key in self.outputs
                        fitted = dataclasses.replace(declared, **self.figures.get(key, {}))
                        found[key] = Field(fitted, section, default, *marks)
        return found

    def read_config(self, path: Path) -> Request:
        """Return the request that a config file holds."""
        return load_config(path, self.name, self.fields, [each.key for each in self.files])

    def in_words(self, text: str) -> str:
        """Replace the flags in a message with the names of their inputs, for those without any."""
        titles = {flag_of(each.key): each.title for each in self.files}
        titles |= {flag_of(key): each.figure.title for key, each in self.fields.items()}
        choices = {flag_of(key): each.figure.choices or {} for key, each in self.fields.items()}

        def name(found: re.Match[str]) -> str:
            flag, value = found["flag"], found["value"] or ""
            if flag not in titles:
                return found[0]
            word = choices.get(flag, {}).get(value.strip())
            return f"„{titles[flag]}: {word}“" if word else f"„{titles[flag]}“{value}"

        return _FLAG.sub(name, _AGAIN.sub(r"\g<first>", _ASIDE.sub("", text)))

    def run(self, request: Request, *, progress: Progress | None = None) -> Run:
        """Answer a request. Nothing is written or printed.

        Args:
            request: The values and the files.
            progress: Is told of long work as it goes on. It stops the run by raising.

        Raises:
            InputError: Its `file` is a file, or the flag of the input that is at fault.
        """
        figures: dict[str, Figure] = {key: each.figure for key, each in self.fields.items()}
        job = Job(
            request=request,
            figures=figures,
            given=read_values(request.settings, figures),
            defaults=self.defaults,
            progress=progress or (lambda *_: None),
        )
        _log.info("%s with %s on %s", self.name, job.written, [*map(str, job.inputs)])
        job.warnings += misreadings(request.settings, figures)
        premises = [*self.main, *self.premises, *filter(job.states, self.notable)]
        document = self._complete(scrutinised(self.answer(job), job, premises), job)
        saved = [key for key, each in self.fields.items() if key in job.written and not each.output]
        return Run(
            study=self.name,
            document=document,
            in_words=self.in_words,
            request=request,
            settings={key: job.written[key] for key in saved},
            assumed=[key for key in saved if not job.states(key)],
            inputs=job.inputs,
            outputs=job.outputs,
            folders=job.folders,
        )

    def _complete(self, document: Document, job: Job) -> Document:
        """Add the JSON keys of every study."""
        shared: dict[str, object] = {}
        if not self.files[0].required:
            shared = {
                "tipping_points": [each.data for each in job.tippings],
                "synthetic": job.synthetic,
            }
        if self.situations:
            shared["estimated"] = job.estimated
        return dataclasses.replace(
            document,
            data={**shared, "notes": document.notes, **document.data},
            warnings=[*dict.fromkeys(document.warnings)],
        )
