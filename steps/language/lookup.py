"""Finding the value that words such as ``der Netzbezug im März`` name."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from battery_forecast import german, units
from battery_forecast.errors import InputError, suggestion
from battery_forecast.figures import Figure

from . import period
from .outcome import Outcome, View
from .vocabulary import BEFORE, REFERENCE, VOCABULARY, WITHOUT, is_level, names_of
from .world import World

_REFERENCE = re.compile(rf"(?:^| )({REFERENCE})$", re.IGNORECASE)
_MOST_NAMED = 5
_LONGEST_YEAR = np.timedelta64(366, "D")


@dataclass(frozen=True)
class Subject:
    """What a check is about: a figure's name, a part of the result, and which result."""

    name: str
    part: str = ""
    reference: str = ""

    @classmethod
    def of(cls, text: str) -> Subject:
        """Split words after the longest name of a figure."""
        words = text.split()
        for length in range(len(words), 0, -1):
            if (name := " ".join(words[:length]).casefold()) in VOCABULARY.results.figures:
                return cls(name).but(" ".join(words[length:]))
        raise InputError(f"„{text}“ ist weder eine Zahl mit Einheit noch eine Kennzahl.")

    def but(self, words: str) -> Subject:
        """Return the same figure for another part, or the same part of another result."""
        found = _REFERENCE.search(words)
        part = words[: found.start()] if found else words
        return Subject(self.name, part or self.part, found[1] if found else "")


@dataclass(frozen=True)
class Found:
    """A value, with where it comes from."""

    figure: Figure
    value: Any
    outcome: Outcome
    view: View


def look_up(world: World, subject: str) -> tuple[Figure, Any]:
    """Return the figure and the value that some words name."""
    found = find(world, Subject.of(subject))
    return found.figure, found.value


def find(world: World, subject: Subject) -> Found:
    """Return the value of a subject from the newest result that has it."""
    if subject.reference.casefold() == BEFORE:
        return _before(world, subject)
    outcomes = _referred(world, subject)
    if not outcomes:  # the result cannot be rerun without its battery, but may have such a figure
        return _twin(world, subject)
    views = [(each, view) for each in outcomes for view in _views(each, subject)]
    if not views:
        raise InputError(_no_such_part(subject.part, outcomes))
    for outcome, view in views:
        if (figure := _figure_in(view, subject.name, outcome)) is not None:
            outcome.refuse_withheld(figure)
            return Found(figure, view[figure], outcome, view)
    label = VOCABULARY.results.label(subject.name)
    if subject.part and any(_figure_in(each.view, subject.name, each) for each in outcomes):
        raise InputError(f"„{label}“ gibt es nur für das Ganze, nicht „{subject.part}“.")
    words = f"{label} {subject.part}".strip()
    raise InputError(f"„{words}“ gehört nicht zu dem, was dieses Szenario berechnet hat.")


def find_each(world: World, subject: Subject) -> Iterator[tuple[str, Found]]:
    """Yield the values of each month, day or slice with its name; of slices, each value once."""
    outcome = (_referred(world, subject) or [world.outcome])[0]
    if outcome.slices is None:
        raise InputError("Die letzte Berechnung hat keinen Verlauf.")
    rows = outcome.slices()
    if subject.part.casefold() in (period.EACH_DAY.casefold(), period.EACH_MONTH.casefold()):
        word = "am" if subject.part.casefold() == period.EACH_DAY.casefold() else "im"
        for name, _ in period.groups(subject.part, rows.starts):
            yield (
                f"{word} {name}",
                find(world, Subject(subject.name, f"{word} {name}", subject.reference)),
            )
        return
    figure = _figure_in(dict.fromkeys(rows.figures), subject.name, outcome)
    if figure is None:
        raise InputError(f"„{VOCABULARY.results.label(subject.name)}“ gibt es nicht je Intervall.")
    outcome.refuse_withheld(figure)
    for position in np.sort(np.unique(rows.frame[figure.column], return_index=True)[1]):
        value = rows.value(position, figure)
        yield f"am {german.moment(rows.starts[position])}", Found(figure, value, outcome, {})


def current(world: World) -> list[Outcome]:
    """Return the last outcome of each study, the newest first."""
    newest = {type(world.outcome.result): world.outcome}
    for outcome in reversed(world.outcomes):
        newest.setdefault(type(outcome.result), outcome)
    return [*newest.values()]


def _referred(world: World, subject: Subject) -> list[Outcome]:
    words = subject.reference
    if not words:
        return current(world)
    if words.casefold() == WITHOUT.casefold():
        return [each.alone for each in current(world) if each.alone]
    if not words.endswith('"'):
        if len(world.outcomes) < 2:
            raise InputError("Für „zuvor“ braucht es zwei Berechnungen; es gab nur eine.")
        return [world.outcomes[-2]]
    name = words.partition(" ")[2].strip('"')
    if name not in world.named:
        raise InputError(f"Kein Ergebnis heißt „{name}“.{suggestion(name, world.named)}")
    return [world.named[name]]


def _twin(world: World, subject: Subject) -> Found:
    for ending in (WITHOUT, "ohne Speicher"):
        name = f"{subject.name} {ending}".casefold()
        if any(name in names_of(figure) for each in current(world) for figure in each.view):
            return find(world, Subject(name, subject.part))
    label = VOCABULARY.results.label(subject.name)
    raise InputError(
        f"Für „{label}“ gibt es hier keinen Wert ohne Batterie. Rechnen Sie zweimal, und "
        "vergleichen Sie mit „zuvor“."
    )


def _before(world: World, subject: Subject) -> Found:
    """Return the level from which the battery last moved, within a period or the whole."""
    now = find(world, Subject(subject.name, subject.part))
    battery, slices = now.outcome.battery, now.outcome.slices
    if not is_level(now.figure) or battery is None or slices is None:
        raise InputError(f"„{BEFORE}“ gibt es nur für den Ladestand einer Batterie.")
    rows = slices()
    column = next(each for each in rows.figures if is_level(each))
    levels = rows.frame[column.column].to_numpy() * units.factor(column.unit or "", "kWh")
    inside = period.positions(subject.part, rows.starts)
    first, last = (0, len(levels) - 1) if inside is None else (inside[0], inside[-1])
    passed = np.append(battery.start, levels)[first : last + 2]
    other = passed[~np.isclose(passed, passed[-1])]
    value = units.amount(other[-1] if len(other) else passed[-1], "kWh")
    return Found(now.figure, value, now.outcome, {})


def _views(outcome: Outcome, subject: Subject) -> Iterator[View]:
    part = subject.part.casefold()
    if not part or (part == period.PER_YEAR.casefold() and _is_yearly(outcome, subject.name)):
        yield outcome.view
        return
    yield from (view for name, view in outcome.part_views.items() if name.casefold() == part)
    if outcome.slices is not None and re.fullmatch(period.PERIOD, part, re.IGNORECASE):
        rows = outcome.slices()
        inside = period.positions(subject.part, rows.starts)
        if inside is not None and len(inside):
            yield rows.during(inside)
            yield from [outcome.during(inside)] if outcome.during else ()


def _is_yearly(outcome: Outcome, name: str) -> bool:
    """Tell whether a figure is a yearly one, or a sum over at most a year."""
    figure = _figure_in(outcome.view, name, outcome)
    if figure is None or any("Jahr" in each for each in figure.implied):
        return figure is not None
    if outcome.slices is None or figure.key in ("npv", "investment", "capacity", "best_capacity"):
        return False
    starts = outcome.slices().starts
    if starts[-1] - starts[0] >= _LONGEST_YEAR:
        raise InputError("Die Daten umfassen mehr als ein Jahr. Nennen Sie eines: „im Jahr 2025“.")
    return True


def _figure_in(view: View, name: str, outcome: Outcome) -> Figure | None:
    """Find a figure by a name; failing that, by the other names that the whole has for it."""
    if found := next((each for each in view if name in names_of(each)), None):
        return found
    whole = next((each for each in outcome.view if name in names_of(each)), None)
    if any(map(is_level, VOCABULARY.results[name])):
        return next(filter(is_level, view), None)
    others = {*names_of(whole)} if whole else set()
    return next((each for each in view if others & {*names_of(each)}), None)


def _no_such_part(part: str, outcomes: list[Outcome]) -> str:
    known = [name for outcome in outcomes for name in outcome.part_views]
    known = [name for name in known if name.split()[0] == part.split()[0]] or known
    hint = f" Es gibt: {', '.join(known[:_MOST_NAMED])}{' …' * (len(known) > _MOST_NAMED)}"
    return f"„{part}“ gibt es in diesem Ergebnis nicht.{hint * bool(known)}"
