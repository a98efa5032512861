"""A study at work: what the user asked for, and what was read and is to be written."""

from __future__ import annotations

import copy
import dataclasses
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias, TypeVar

from ..errors import InputError
from ..figures import YES_NO, Figure, Inputs, choice, figure, figures_of, required_keys
from ..home.example import example_prices
from ..readers.files import Sources, read_files
from ..readers.options import ReadOptions
from ..series import PriceSeries
from .fields import flag_of, own_defaults, typed
from .settings import Request
from .verdicts import Tipping, tipping_points

_Record = TypeVar("_Record", bound=Inputs)

Progress: TypeAlias = Callable[[str, int, int], None]
"""Takes the German name of a task, how many of its steps are done, and how many there are."""


@dataclass(frozen=True)
class Period(Inputs):
    """The calendar year to which a study can be confined."""

    year: int | None = figure(
        "das Jahr", "", "Rechnet nur dieses Kalenderjahr.", default=None, digits=0
    )


@dataclass(frozen=True)
class Estimating(Inputs):
    """Whether files may hold nothing but totals."""

    estimate: bool | None = choice(
        "die Schätzung aus Summen",
        YES_NO,
        "Nimmt auch Tages- und Monatssummen an, und schätzt ihren Verlauf.",
        default=None,
    )


class Filed(NamedTuple):
    """A table of inputs in a file.

    Attributes:
        place: Where it is: ``in [prices]``.
        stated: The keys that it holds.
        prefix: Sets its keys apart from those of like tables.
        owner: Does that for their German names: `` für „BHKW“``.
    """

    place: str
    stated: Collection[str]
    prefix: str = ""
    owner: str = ""


@dataclass(kw_only=True)
class Job:
    """What a study's `answer` works with.

    Attributes:
        request: The values as they were written, and the files.
        figures: The study's inputs, by key.
        given: The checked values, by key.
        defaults: The study's own defaults, as text.
        progress: To be told of long work.
        written: Every setting in effect as it would be typed; the saved config.
        inputs: Files that must not be overwritten. A study adds those that it finds itself.
        outputs: Further files that the study wants written with the usual ones.
        folders: Folders to make for them.
        warnings: Doubts about the request, to stand before the document's own.
        synthetic: Whether the answer rests on made-up data.
        estimated: Whether it rests on an estimated meter series.
        used: The value of each input that the study has built so far.
        idle: Inputs without effect, each with the circumstance: ``ohne --search``.
        tippings: Where defaults turn the verdicts that were weighed.
        told: Those of them, as (key, then), that the headline gives anyway.
        filed: For each input that stands in a file and has no flag, its place there.
        chosen: The keys of those that the file states.
        trial: Values that replace all others, while a verdict is tried.
    """

    request: Request
    figures: dict[str, Figure]
    given: Mapping[str, Any]
    defaults: Mapping[str, Any]
    progress: Progress
    written: dict[str, Any] = field(init=False)
    inputs: list[Path] = field(init=False)
    outputs: dict[Path, bytes] = field(default_factory=dict)
    folders: list[Path] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    synthetic: bool = field(init=False)
    estimated: bool = False
    used: dict[str, Any] = field(default_factory=dict)
    idle: dict[str, str] = field(default_factory=dict)
    tippings: list[Tipping] = field(default_factory=list)
    told: set[tuple[str, str]] = field(default_factory=set)
    filed: dict[str, str] = field(default_factory=dict)
    chosen: set[str] = field(default_factory=set)
    trial: Mapping[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.written = {key: each.written for key, each in self.request.settings.items()}
        self.inputs = self.request.inputs
        self.synthetic = self.uses_example

    @property
    def files(self) -> Sequence[Path]:
        """The files that are recognised by their content."""
        return self.request.files.get("files", ())

    @property
    def uses_example(self) -> bool:
        """Whether no file was named, so that the study runs on synthetic data."""
        return not self.request.paths

    def build(self, record: type[_Record], **defaults: Any) -> _Record:
        """Make a set of inputs from the user's values, else `defaults`, else the study's."""
        given, defaults, values = {**self.given, **self.trial}, {**self.defaults, **defaults}, {}
        for key, declared in figures_of(record).items():
            if key in given:
                values[key] = given[key]
                continue
            if key in required_keys(record) and key not in defaults:
                raise InputError(f"Es fehlt {flag_of(key)} ({declared.title}).")
            value = values[key] = defaults.get(key, own_defaults(record)[key])
            if typed(value) is not None:
                self.written[key] = value
        return self._use(record(**values))

    def override(self, record: _Record) -> _Record:
        """Replace the values of a set of inputs that came from a file with the user's."""
        stated = {key: value for key, value in self.given.items() if key in figures_of(record)}
        return self._use(dataclasses.replace(record, **stated))

    def take(self, record: _Record, table: Filed, **assumed: Any) -> _Record:
        """Treat a table of a file as the study's own inputs; `assumed` stands in for `None`."""
        changes = {}
        for name, declared in figures_of(record).items():
            key, label = table.prefix + name, declared.label + table.owner
            self.figures.setdefault(key, dataclasses.replace(declared, key=key, label=label))
            value = getattr(record, name)
            self.used[key] = assumed.get(name) if value is None else value
            self.filed[key] = f"{name} {table.place}"
            if name in table.stated:
                self.chosen.add(key)
            if key in self.trial:
                changes[name] = self.trial[key]
        return dataclasses.replace(record, **changes) if changes else record

    def _use(self, record: _Record) -> _Record:
        for key, declared in figures_of(record).items():
            if key in self.figures:
                self.used[key] = getattr(record, key)
            if declared.needs and not getattr(record, declared.needs):
                self.ignore(f"ohne {flag_of(declared.needs)}", key)
        return record

    def states(self, key: str) -> bool:
        """Tell whether the user chose a value. A default in a saved config is no choice."""
        return key in self.chosen or (key in self.given and not self.request.settings[key].assumed)

    def place_of(self, key: str) -> str:
        """Return where an input is stated: its flag, or its place in a file."""
        return self.filed.get(key, flag_of(key))

    def ignore(self, circumstance: str, *keys: str) -> None:
        """Note that inputs have no effect. The user is warned of those that were stated."""
        self.idle |= dict.fromkeys(keys, circumstance)

    def restate(self, key: str, **changes: Any) -> None:
        """Change an input's figure where that depends on other inputs, as its range may."""
        self.figures[key] = dataclasses.replace(self.figures[key], **changes)

    @property
    def effective(self) -> dict[str, Any]:
        """The inputs that have a value and an effect."""
        return {k: v for k, v in self.used.items() if v is not None and k not in self.idle}

    def weigh(
        self,
        margin: Callable[[Job], float],
        *,
        yes: str,
        no: str,
        told: Collection[str] = (),
        fixed: Collection[str] = (),
    ) -> None:
        """Try a verdict against each default that it rests on. The answer will say where it turns.

        Args:
            margin: Builds its inputs from a job, and returns by how much the verdict is yes.
            yes: What holds then, as the rest of a German sentence: ``lohnt sich der Kauf``.
            no: What holds otherwise.
            told: The keys whose break-even value the headline gives anyway.
            fixed: Those that are the question itself, and no assumption.
        """

        def twin(values: Mapping[str, Any]) -> Job:
            other = copy.copy(self)
            other.trial, other.written, other.used, other.idle = values, {}, {}, {}
            other.warnings = []
            return other

        base = margin(probe := twin({}))
        defaults = {
            self.figures[key]: value
            for key, value in self.effective.items()
            if key in probe.used and key not in fixed and not self.states(key)
        }
        progress = partial(self.progress, "Vorgaben prüfen")
        self.tippings += tipping_points(
            lambda values: margin(twin(values)) if values else base,
            defaults,
            yes=yes,
            no=no,
            progress=progress,
        )
        self.told |= {(key, then) for key in told for then in (yes, no)}

    @property
    def year(self) -> int | None:
        """The calendar year that was asked for, where the study has a `Period`."""
        return self.build(Period).year

    @property
    def estimating(self) -> bool:
        """Whether totals are to be read, where the study has `Estimating`."""
        return bool(self.build(Estimating).estimate)

    def leave_defaults_unsaved(self, *keys: str) -> None:
        """Keep out of the config defaults that would mean something else if they were stated."""
        for key in {*keys} - self.given.keys():
            self.written.pop(key, None)

    @cached_property
    def sources(self) -> Sources:
        """The meter and price files, recognised by their content."""
        files, options = self.request.files, self.build(ReadOptions)
        sources = _read_sources(files, options, totals=self.estimating)
        self.inputs += sources.paths
        if sources.prices is None:
            self.ignore("ohne Börsenpreise", "price_column", "zone")
        return sources

    def prices(self) -> PriceSeries:
        """Return the files' prices, or synthetic ones if no file was named."""
        if self.uses_example:
            return example_prices()
        if self.sources.prices is None:
            raise InputError("Es fehlt eine Datei mit Börsenpreisen.")
        return self.sources.prices


def _read_sources(
    paths: Mapping[str, Sequence[Path]], options: ReadOptions, *, totals: bool
) -> Sources:
    """Read meter and price files. A grid's file is refused with the command that reads it."""
    try:
        return read_files(
            paths.get("files", ()),
            options,
            import_files=paths.get("import", ()),
            export_files=paths.get("export", ()),
            generation_files=paths.get("generation", ()),
            totals=totals,
        )
    except InputError as error:
        from ..readers.grid.file import holds_power_plants

        if error.file is None or error.line is None or not holds_power_plants(Path(error.file)):
            raise
        hint = "Die Spalten nennen Kraftwerke. Solche Dateien liest „battery-forecast grid“."
        raise InputError(f"{error.cause}\n{hint}", file=error.file, line=error.line) from error
