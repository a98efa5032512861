"""Chooses the series that hold the draw, the feed-in and the generation."""

from __future__ import annotations

from collections.abc import Sequence

from ...errors import InputError
from .. import words
from ..options import ReadOptions
from ..tables.channels import Channel, channels_named, listed
from ..words import Role
from .balance import AS_FEED_IN
from .counters import is_counter
from .rivals import BOTH_FLAGS, FLAGS, Choice, best_of, is_remainder, other_periods
from .unnamed import add_unnamed, warn_unread


def choose(channels: Sequence[Channel], options: ReadOptions, forced: Role | None) -> Choice:
    """Choose by the user's word, else by the headers, else by the values at night.

    Args:
        channels: All series of a file.
        options: May name columns. One column named for both directions is signed.
        forced: The direction, if the user has given one for the whole file.
    """
    names = {Role.IMPORT: options.import_column, Role.EXPORT: options.export_column}
    named = {
        role: channels_named(channels, name, FLAGS[role]) for role, name in names.items() if name
    }
    if len(named) == 2 and named[Role.IMPORT] == named[Role.EXPORT]:
        return {Role.GRID: named[Role.IMPORT]}
    taken = [channel for each in named.values() for channel in each]
    free = [each for each in channels if each not in taken and _is_usable(each)]
    if forced is not None:
        return {forced: named.get(forced) or _only(free + taken, forced)}
    found = _by_headers(free, named)
    add_unnamed(found, _with(free, Role.UNKNOWN) + _with(free, Role.GRID))
    if not found:
        raise InputError(
            "Ich finde keine Spalte mit Werten für Netzbezug, Einspeisung oder Preise. Es gibt "
            f"{listed(channels)}. Wählen Sie mit --import-column oder --export-column.",
            line=channels[0].rows.table.header_line,
        )
    if not named:
        warn_unread(found, free)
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
            if best := best_of(_with(pool, role), FLAGS[direction]):
                return best
    raise InputError(f"Ich finde keine Spalte mit Energie. Wählen Sie mit {FLAGS[direction]}.")


def _by_headers(free: Sequence[Channel], named: Choice) -> Choice:
    """Prefer the grid's two directions, then one signed column, then the home's own flows."""
    consumption, generation = _with(free, Role.CONSUMPTION), _with(free, Role.GENERATION)
    claims = {role: _with(free, role) for role in FLAGS if role not in named}
    if consumption and all(_gives_way(each, free) for each in claims.get(Role.IMPORT, ())):
        claims.pop(Role.IMPORT, None)
    if measured := _measured_feed_in(claims.get(Role.EXPORT, []), generation):
        claims[Role.EXPORT], generation = measured, []
        measured[0].rows.warnings.append(AS_FEED_IN)
    found = {role: best_of(each, FLAGS[role]) for role, each in claims.items() if each}
    if Role.IMPORT in found:
        found[Role.IMPORT] += other_periods(consumption, found[Role.IMPORT])
    for role, chosen in found.items():
        chosen += _through_battery(chosen[0], role, free)
    found |= named
    signed = [each for each in _with(free, Role.GRID) if not found or _has_both_signs(each)]
    if len(found) < 2 and signed and not named:
        found = {Role.GRID: best_of(signed, BOTH_FLAGS)}
    complete = Role.GRID in found or len(found) == 2
    if not complete and consumption and (generation or Role.IMPORT not in found):
        found[Role.CONSUMPTION] = best_of(consumption, FLAGS[Role.IMPORT])
    if generation:
        try:
            found[Role.GENERATION] = best_of(generation, BOTH_FLAGS)
        except InputError:
            if not complete:  # else it is only an extra
                raise
    return found


def _measured_feed_in(fed: Sequence[Channel], generation: Sequence[Channel]) -> list[Channel]:
    """Return what a community's file calls generation, if its feed-in is only what is left."""
    if not fed or not all(map(is_remainder, fed)):
        return []
    return [each for each in generation if not words.says(words.PLANT, each.label)]


def _through_battery(chosen: Channel, role: Role, free: Sequence[Channel]) -> list[Channel]:
    """Return what completes a flow that is listed by route: "grid to home", "grid to battery"."""
    routed = _with(free, Role.BATTERY) if words.says(words.ROUTE, chosen.label) else []
    return [each for each in routed if each.rows is chosen.rows and _route(each) is role]


def _route(channel: Channel) -> Role | None:
    at_grid = words.says(words.FROM_GRID, channel.label)
    return words.direction_in(channel.label) if at_grid else None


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
