"""The declaration of a study, and the steps from a request to its answer."""

from __future__ import annotations

import dataclasses
import logging
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from ..figures import Figure, Inputs, figures_of
from ..report.document import Document
from .fields import Field, FileField, Situation, own_defaults, typed
from .job import Job, Progress
from .run import FORMATS, Run
from .settings import Request, load_config, misreadings, read_values

_log = logging.getLogger(__name__)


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
        defaults: Its own defaults by key, as text; they go before the records'.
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
    defaults: Mapping[str, Any] = field(default_factory=dict)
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
                        found[key] = Field(declared, section, default, *marks)
        return found

    def read_config(self, path: Path) -> Request:
        """Return the request that a config file holds."""
        return load_config(path, self.name, self.fields, [each.key for each in self.files])

    def run(
        self,
        request: Request,
        *,
        progress: Progress | None = None,
        memory: dict[Any, Any] | None = None,
    ) -> Run:
        """Answer a request. Nothing is written or printed.

        Args:
            request: The values and the files.
            progress: Is told of long work as it goes on. It stops the run by raising.
            memory: Keeps meter and price files read for the next runs that are given it.

        Raises:
            InputError: Its `file` is a file, or the flag of the input that is at fault.
        """
        figures: dict[str, Figure] = {key: each.figure for key, each in self.fields.items()}
        job = Job(
            request=request,
            given=read_values(request.settings, figures),
            defaults=self.defaults,
            progress=progress or (lambda *_: None),
            memory=memory,
        )
        _log.info("%s with %s on %s", self.name, job.written, [*map(str, job.inputs)])
        document = self.answer(job)
        warnings = [*misreadings(request.settings, figures), *job.warnings, *document.warnings]
        example = {} if self.files[0].required else {"synthetic": job.synthetic}
        if self.situations:
            example["estimated"] = job.estimated
        if job.estimated:
            document = dataclasses.replace(document, headline=f"Nur geschätzt: {document.headline}")
        data = {**example, "notes": document.notes, **document.data}
        saved = [key for key, each in self.fields.items() if key in job.written and not each.output]
        return Run(
            study=self.name,
            document=dataclasses.replace(document, data=data, warnings=[*dict.fromkeys(warnings)]),
            request=request,
            settings={key: job.written[key] for key in saved},
            inputs=job.inputs,
            outputs=job.outputs,
            folders=job.folders,
        )
