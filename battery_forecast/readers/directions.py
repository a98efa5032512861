"""Chooses the series that hold the draw, the feed-in and the generation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

from ..errors import InputError
from . import words
from .channels import Channel, channels_named, listed
from .counters import is_counter
from .nights import looks_like
from .options import ReadOptions
from .rivals import best_of, is_part, is_remainder, other_periods
from .words import Role

Choice: TypeAlias = dict[Role, list[Channel]]
"""The series to read for each role. Several are parts or periods of one flow."""

_FLAGS = {Role.IMPORT: "--import-column", Role.EXPORT: "--export-column"}
_BOTH_FLAGS = "--import-column und --export-column"


def choose(channels: Sequence[Channel], options: ReadOptions, forced: Role | None) -> Choice:
    """Choose by the user's word, else by the headers, else by the values at night.

    Args:
        channels: All series of a file.
        options: May name columns. One column named for both directions is signed.
        forced: The direction, if the user has given one for the whole file.
    """
    names = {Role.IMPORT: options.import_column, Role.EXPORT: options.export_column}
    named = {
        role: channels_named(channels, name, _FLAGS[role]) for role, name in names.items() if name
    }
    if len(named) == 2 and named[Role.IMPORT] == named[Role.EXPORT]:
        return {Role.GRID: named[Role.IMPORT]}
    taken = [channel for each in named.values() for channel in each]
    free = [each for each in channels if each not in taken and _is_usable(each)]
    if forced is not None:
        return {forced: named.get(forced) or _only(free + taken, forced)}
    found = _by_headers(free, named)
    _add_unnamed(found, _with(free, Role.UNKNOWN) + _with(free, Role.GRID))
    if not found:
        raise InputError(
            "Ich finde keine Spalte mit Werten für Netzbezug, Einspeisung oder Preise. Es gibt "
            f"{listed(channels)}. Wählen Sie mit --import-column oder --export-column.",
            line=channels[0].rows.table.header_line,
        )
    return found


def _is_usable(channel: Channel) -> bool:
    """Leave out maxima, substitutes, empty columns, and row numbers left of the time."""
    column, table = channel.column, channel.rows.table
    if words.says(words.EXTREME, channel.label) or words.says(words.SUBSTITUTE, channel.label):
        return False
    bare = channel.role is Role.UNKNOWN and not words.unit_in(column.name)
    followed = any(each.numeric and each.number > table.time_number for each in table.columns)
    return bool(column.sample) and not (bare and followed and column.number < table.time_number)


def _with(channels: Sequence[Channel], role: Role) -> list[Channel]:
    return [channel for channel in channels if channel.role is role]


def _only(channels: Sequence[Channel], direction: Role) -> list[Channel]:
    """Return the series of a file that the user has declared to be of one direction."""
    weaker = Role.CONSUMPTION if direction is Role.IMPORT else Role.GENERATION
    for pool in ([each for each in channels if not is_remainder(each)], channels):
        for role in (direction, Role.GRID, weaker, Role.UNKNOWN, *words.FLOWS, Role.OTHER):
            if best := best_of(_with(pool, role), _FLAGS[direction]):
                return best
    raise InputError(f"Ich finde keine Spalte mit Energie. Wählen Sie mit {_FLAGS[direction]}.")


def _by_headers(free: Sequence[Channel], named: Choice) -> Choice:
    """Prefer the grid's two directions, then one signed column, then the home's own flows."""
    consumption, generation = _with(free, Role.CONSUMPTION), _with(free, Role.GENERATION)
    claims = {role: _with(free, role) for role in _FLAGS if role not in named}
    if consumption and all(_gives_way(each, free) for each in claims.get(Role.IMPORT, ())):
        claims.pop(Role.IMPORT, None)
    found = {role: best_of(each, _FLAGS[role]) for role, each in claims.items() if each}
    if Role.IMPORT in found:
        found[Role.IMPORT] += other_periods(consumption, found[Role.IMPORT])
    found |= named
    signed = [each for each in _with(free, Role.GRID) if not found or _has_both_signs(each)]
    if len(found) < 2 and signed and not named:
        found = {Role.GRID: best_of(signed, _BOTH_FLAGS)}
    complete = Role.GRID in found or len(found) == 2
    if not complete and consumption and (generation or Role.IMPORT not in found):
        found[Role.CONSUMPTION] = best_of(consumption, _FLAGS[Role.IMPORT])
    if generation:
        try:
            found[Role.GENERATION] = best_of(generation, _BOTH_FLAGS)
        except InputError:
            if not complete:  # else it is only an extra
                raise
    return found


def _has_both_signs(channel: Channel) -> bool:
    values = channel.ordered[1]
    return bool((values < 0).any() and (values > 0).any())


def _gives_way(drawn: Channel, others: Sequence[Channel]) -> bool:
    """Tell whether the consumption is the better draw.

    The measured total beats what a community leaves of it, and the counter that it came from.
    """
    totals = [each for each in _with(others, Role.CONSUMPTION) if not is_remainder(each)]
    if not totals or is_remainder(drawn):
        return bool(totals)
    if _with(others, Role.GENERATION) or any(words.says(words.HOME, each.label) for each in totals):
        return False
    if any(words.says(words.COMMUNITY, column.name) for column in drawn.rows.table.columns):
        return words.says(words.FROM_GRID, drawn.label)
    bare = words.direction_in(drawn.label) is Role.UNKNOWN
    return bare and is_counter(drawn) and not any(map(is_counter, totals))


def _add_unnamed(found: Choice, unnamed: Sequence[Channel]) -> None:
    """Give columns that name no direction the one that is lacking, if their values bear it out."""
    drawn = bool(found.keys() & {Role.IMPORT, Role.CONSUMPTION})
    if Role.GRID in found or (drawn and found.keys() & {Role.EXPORT, Role.GENERATION}):
        return
    if found:
        units = {channel.stated_unit for each in found.values() for channel in each}
        unnamed = [each for each in unnamed if each.stated_unit in units]
    else:
        unnamed = [each for each in unnamed if words.unit_in(each.column.name)] or unnamed
        unnamed = [each for each in unnamed if not _is_constant(each)] or unnamed
    parts = [each for each in unnamed if is_part(each)]  # a day tariff is zero at night too
    looks = {each: looks_like(parts if each in parts else [each]) for each in unnamed}
    lacking = [Role.IMPORT] * (not drawn) + [Role.EXPORT] * (Role.EXPORT not in found)
    for role in lacking:
        if fitting := [each for each in unnamed if looks[each] is role]:
            found[role] = best_of(fitting, _FLAGS[role])
            _warn_assumed(found[role], role)
    if not found and (signed := [each for each in unnamed if looks[each] is Role.GRID]):
        found[Role.GRID] = best_of(signed, _BOTH_FLAGS)
    if unnamed and not found:
        raise InputError(
            f"Die Spalte {listed(unnamed, 'oder')} nennt keine Richtung, und die Werte verraten "
            "nicht, ob es Netzbezug oder Einspeisung ist. Geben Sie die Datei mit --import oder "
            "--export an, oder die Spalte mit --import-column oder --export-column.",
            line=unnamed[0].rows.table.header_line,
        )


def _is_constant(channel: Channel) -> bool:
    """Tell whether a column is rather a meter's number or a factor than a measurement."""
    return len(channel.column.sample) == 1 and not words.unit_in(channel.column.name)


def _warn_assumed(channels: Sequence[Channel], role: Role) -> None:
    name, night, other = ("Einspeisung", "null", "import")
    if role is Role.IMPORT:
        name, night, other = ("Netzbezug", "nicht null", "export")
    channels[0].warn(
        f"nennt keine Richtung. Sie wurde als {name} gelesen, weil die Werte nachts {night} sind. "
        f"Anders geht es mit --{other} DATEI oder --{other}-column."
    )
