"""Chooses the series that hold the draw, the feed-in and the generation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..errors import InputError
from ..timeline import Floats
from . import words
from .channels import Channel, channels_named, listed
from .energy import in_order, is_counter
from .numbers import is_missing
from .options import ReadOptions
from .shapes import Bools
from .stamps import DAY, HOUR
from .words import Role

_FLAGS = {Role.IMPORT: "--import-column", Role.EXPORT: "--export-column"}
_NAMES = {Role.IMPORT: "Netzbezug", Role.EXPORT: "Einspeisung", Role.GENERATION: "Erzeugung"}
_DARK = (23 * HOUR, 2.5 * HOUR)  # in midsummer too, and if the stamps are UTC after all


@dataclass
class Choice:
    """The series to read for each role. Several are parts, periods or phases of one flow."""

    channels: dict[Role, list[Channel]] = field(default_factory=dict)
    stated: bool = False

    @property
    def all(self) -> list[Channel]:
        """Every chosen series."""
        return [channel for each in self.channels.values() for channel in each]


def choose(channels: Sequence[Channel], options: ReadOptions, forced: Role | None) -> Choice:
    """Choose by the user's word, else by the headers, else by the values at night.

    Args:
        channels: All series of a file.
        options: May name columns.
        forced: The direction, if the user has given one for the whole file.
    """
    names = {Role.IMPORT: options.import_column, Role.EXPORT: options.export_column}
    named = {
        role: channels_named(channels, name, _FLAGS[role]) for role, name in names.items() if name
    }
    if len(named) == 2 and named[Role.IMPORT] == named[Role.EXPORT]:
        return Choice({Role.GRID: named[Role.IMPORT]}, stated=True)
    taken = [channel for each in named.values() for channel in each]
    free = [each for each in channels if each not in taken and _is_usable(each)]
    if forced is not None:
        return Choice({forced: named.get(forced) or _only(free + taken, forced)}, stated=True)
    found = dict(named)
    for role in (Role.IMPORT, Role.EXPORT):
        if role not in found and (best := _best(_with(free, role), role)):
            found[role] = best
    _add_weaker(found, free)
    _add_unnamed(found, _with(free, Role.UNKNOWN))
    if not found:
        raise InputError(
            f"Ich finde keine Spalte mit Netzbezug, Einspeisung oder Preisen. Es gibt "
            f"{listed(channels)}. Wählen Sie mit --import-column oder --export-column."
        )
    return Choice(found, stated=bool(named))


def is_part(channel: Channel) -> bool:
    """Tell whether a series is one tariff or one phase of a flow."""
    return words.says(words.PART, channel.label)


def by_night(channel: Channel) -> tuple[Floats, Bools]:
    """Return a series' values per slice, and which of them fall in the dark."""
    wall, values = in_order(channel)
    if is_counter(channel):
        wall, values = wall[1:], np.diff(values).clip(min=0)
    return values, (wall % DAY >= _DARK[0]) | (wall % DAY <= _DARK[1])


def looks_like(channel: Channel) -> Role | None:
    """Return the direction that the values bear out: feed-in is zero at night."""
    values, dark = by_night(channel)
    if not dark.any() or not values.any():
        return None
    if values.min() < 0 < values.max():
        return Role.GRID
    night, day = abs(values[dark]), abs(values[~dark])
    if len(day) and night.mean() <= 0.005 * day.mean():
        return Role.EXPORT
    return Role.IMPORT if (night > 0).mean() > 0.2 else None


def _is_usable(channel: Channel) -> bool:
    """Leave out maxima, substitutes, empty columns, and row numbers left of the time."""
    column = channel.column
    if words.says(words.EXTREME, channel.label) or words.says(words.SUBSTITUTE, channel.label):
        return False
    if channel.role is Role.UNKNOWN and not words.unit_in(column.name):
        left = column.number < channel.rows.table.time_number
        if left and any(
            each.numeric and each.number > column.number for each in channel.rows.table.columns
        ):
            return False
    return any(not is_missing(cell) for cell in column.distinct)


def _with(channels: Sequence[Channel], *roles: Role) -> list[Channel]:
    return [channel for channel in channels if channel.role in roles]


def _only(channels: Sequence[Channel], direction: Role) -> list[Channel]:
    """Return the series of a file that the user has declared to be of one direction."""
    weaker = Role.CONSUMPTION if direction is Role.IMPORT else Role.GENERATION
    others = (Role.UNKNOWN, Role.GRID, Role.CONSUMPTION, Role.IMPORT, Role.EXPORT, Role.GENERATION)
    whole = [each for each in channels if not _is_remainder(each)]
    for pool in (whole, channels):
        for role in (direction, weaker, *others):
            if best := _best(_with(pool, role), direction):
                return best
    raise InputError(f"Ich finde keine Spalte mit Energie. Wählen Sie mit {_FLAGS[direction]}.")


def _add_weaker(found: dict[Role, list[Channel]], free: Sequence[Channel]) -> None:
    """Fill in from a signed column, or from consumption and generation."""
    generation = _with(free, Role.GENERATION)
    consumption = _with(free, Role.CONSUMPTION)
    drawn = found.get(Role.IMPORT, [])
    if (
        drawn
        and drawn[0] in free
        and consumption
        and _yields_to_consumption(drawn[0], consumption, generation)
    ):
        del found[Role.IMPORT]
    if not {Role.IMPORT, Role.EXPORT} <= found.keys() and (signed := _with(free, Role.GRID)):
        if not found or all(each[0] in free for each in found.values()):
            found.clear()
            found[Role.GRID] = _best(signed, Role.IMPORT)
    complete = Role.GRID in found or {Role.IMPORT, Role.EXPORT} <= found.keys()
    if not complete and consumption and (generation or Role.IMPORT not in found):
        found[Role.CONSUMPTION] = _best(consumption, Role.IMPORT)
    elif Role.IMPORT in found and found[Role.IMPORT][0] in free:
        found[Role.IMPORT] += _other_periods(consumption, found[Role.IMPORT])
    try:
        if generation:
            found[Role.GENERATION] = _best(generation, Role.GENERATION)
    except InputError:
        if Role.GRID not in found and Role.EXPORT not in found:  # else it is only an extra
            raise


def _yields_to_consumption(
    drawn: Channel, consumption: Sequence[Channel], generation: Sequence[Channel]
) -> bool:
    """The measured total beats what a community leaves of it, and the counter that it came from."""
    if _is_remainder(drawn):
        return not all(map(_is_remainder, consumption))
    bare_counter = words.direction_in(drawn.label) is Role.UNKNOWN and is_counter(drawn)
    return (
        bare_counter
        and not generation
        and not any(words.says(words.HOME, each.label) or is_counter(each) for each in consumption)
    )


def _add_unnamed(found: dict[Role, list[Channel]], unnamed: Sequence[Channel]) -> None:
    """Give columns that name no direction the one that is lacking, if their values bear it out."""
    drawn = {Role.IMPORT, Role.CONSUMPTION} & found.keys()
    lacking = [Role.IMPORT] * (not drawn) + [Role.EXPORT] * (Role.EXPORT not in found)
    if Role.GRID in found or not lacking or (drawn and Role.GENERATION in found):
        return
    if found:
        known = {channel.stated_unit for each in found.values() for channel in each}
        unnamed = [each for each in unnamed if each.stated_unit in known]
    else:
        unnamed = [each for each in unnamed if words.unit_in(each.column.name)] or unnamed
        lacking.append(Role.GRID)
    for role in lacking:
        fitting = [each for each in unnamed if looks_like(each) is role]
        if fitting and not (role is Role.GRID and found):
            found[role] = best = _best(fitting, Role.IMPORT if role is Role.GRID else role)
            if role is not Role.GRID:
                best[0].rows.warnings.append(_assumed(best, role))
    if unnamed and not found:
        raise InputError(
            f"Ob die Spalte {listed(unnamed, 'oder')} Netzbezug oder Einspeisung enthält, sagen weder die "
            "Datei noch ihre Werte. Geben Sie die Datei mit --import oder --export an, oder die "
            "Spalte mit --import-column oder --export-column.",
            line=max(int(unnamed[0].rows.lines[0]) - 1, 0) or None,
        )


def _assumed(channels: Sequence[Channel], role: Role) -> str:
    why, other = (
        ("nachts nicht null", "export") if role is Role.IMPORT else ("nachts null", "import")
    )
    return (
        f"Die Spalte {listed(channels)} nennt keine Richtung. Sie wurde als {_NAMES[role]} gelesen, "
        f"weil sie {why} ist. Anders geht es mit --{other} DATEI oder --{other}-column."
    )


def _is_remainder(channel: Channel) -> bool:
    return words.says(words.REMAINDER, channel.label)


def _rank(channel: Channel) -> tuple[object, ...]:
    """Lower is better: the whole flow, then values per slice, then energy rather than power."""
    forced, label = channel.rows.options.unit, channel.label
    return (
        _is_remainder(channel),
        not np.nan_to_num(channel.numbers.values).any(),
        is_part(channel),
        forced is not None and channel.stated_unit not in (forced, None),
        channel.stated_unit in words.POWER_UNITS
        or (channel.stated_unit is None and words.says(words.POWER, label)),
        is_counter(channel) != (channel.rows.options.readings == "counter"),
        not words.says(words.TOTAL, label),
        words.unit_in(label) is None,
    )


def _best(candidates: Sequence[Channel], role: Role) -> list[Channel]:
    """Return the best series, with those that continue or complete it."""
    if len(candidates) < 2:
        return [*candidates]
    whole = [each for each in candidates if not _is_remainder(each)] or candidates
    ranks = {each: _rank(each) for each in whole}
    top = min(ranks.values())
    best = _finest([each for each in whole if ranks[each] == top])
    if is_part(best[0]) or _differ_only_above(best):
        return best
    chosen: list[Channel] = []
    for each in best:
        rival = next((other for other in chosen if other.rows is each.rows), None)
        if rival is None:
            chosen.append(each)
        elif not np.array_equal(rival.numbers.values, each.numbers.values, equal_nan=True):
            flag = _FLAGS.get(role, "--import-column und --export-column")
            raise InputError(
                f"Für {_NAMES[role]} kommen mehrere Spalten in Frage: {listed(best)}. Wählen Sie "
                f"mit {flag} (Überschrift oder Nummer).",
                line=max(int(each.rows.lines[0]) - 1, 0) or None,
            )
    return chosen + _other_periods(sorted(whole, key=ranks.__getitem__), chosen)


def _differ_only_above(channels: Sequence[Channel]) -> bool:
    """Tell whether these are meters of one kind side by side, as a home's tariffs can be."""
    places = {(each.rows, each.label) for each in channels}
    return len(places) == 1 and len({each.column.above for each in channels}) == len(channels) > 1


def _finest(channels: Sequence[Channel]) -> list[Channel]:
    finest = min(channel.rows.distance for channel in channels)
    fine = [channel for channel in channels if channel.rows.distance <= 1.2 * finest]
    return fine + _other_periods(channels, fine)


def _other_periods(candidates: Sequence[Channel], chosen: Sequence[Channel]) -> list[Channel]:
    """Return the candidates that lie outside the periods of the chosen ones, and of each other."""
    added: list[Channel] = []
    for each in candidates:
        wall = each.rows.stamps.wall
        others = [other.rows.stamps.wall for other in (*chosen, *added)]
        if all(((wall < other.min()) | (wall > other.max())).mean() > 0.5 for other in others):
            added.append(each)
    return added
