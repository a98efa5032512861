"""Sorts a file's series by the flow that they claim, and keeps the flows that are needed."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .. import labels, words
from ..cells.containers import NoValuesError
from ..labels import FLOWS, Role
from ..options import ReadOptions
from ..remedies import COLUMN_OPTIONS, FILE_FLAGS
from ..tables.channels import Channel, channels_named
from ..tables.contents import Contents
from ..times.stamps import DAY
from .counters import is_counter
from .directions import DRAWN, FED, Claims, Verdict, weigh
from .home_words import place_home_words
from .objections import NAMES, check, no_direction
from .rivals import sort_out_other_meters
from .sun import Shape
from .unnamed import add_unnamed, likeliest

_AT_GRID = {Role.IMPORT, Role.EXPORT}
_MANY = 24


def named_by_user(contents: Contents, options: ReadOptions) -> Claims:
    """Return the series that flags name. Those named for both directions are signed."""
    named: Claims = {}
    for role, key in COLUMN_OPTIONS.items():
        for name in options.names(key):
            found = channels_named(contents.channels, name, f"{FILE_FLAGS[role]}-column")
            named[role] = [*dict.fromkeys([*named.get(role, ()), *found])]
    if Role.IMPORT in named and {*named[Role.IMPORT]} == {*named.get(Role.EXPORT, ())}:
        named[Role.GRID] = named.pop(Role.IMPORT)
        del named[Role.EXPORT]
    return named


def claims_in(contents: Contents, named: Claims, forced: Role | None) -> Claims:
    """Return the claims to the flows that the user has left open.

    Args:
        contents: The file. It is told why a series is passed over.
        named: What the user has named.
        forced: The direction, if the user has given one for the whole file.
    """
    taken = {each for channels in named.values() for each in channels}
    free = [each for each in contents.channels if each not in taken and _is_usable(each, contents)]
    if forced:
        return {} if forced in named else {forced: _only([*free, *taken], forced, contents)}
    verdicts = weigh([each for each in free if each.role in (*FLOWS, Role.UNKNOWN)])
    claims = _by_words(verdicts, free)
    place_home_words(claims, contents)
    sort_out_other_meters(claims, contents)
    if not named.keys() - {Role.GENERATION}:
        add_unnamed(claims, {c: v.role for c, v in verdicts.items() if not v.named}, contents)
    claims = _needed(claims, named, verdicts, contents)
    if not claims and not named:
        if verdicts and not any(np.nan_to_num(each.values).any() for each in verdicts):
            raise NoValuesError("Die Datei enthält nur Nullen und nennt keine Richtung.")
        raise no_direction(likeliest([each for each in verdicts if not each.is_constant]), contents)
    _heed_name(claims, verdicts, contents)
    check(claims, verdicts, contents)
    return claims


def _is_usable(channel: Channel, contents: Contents) -> bool:
    column, table = channel.column, channel.rows.table
    bare = labels.role_of(column.name) is Role.UNKNOWN and not labels.unit_in(column.name)
    varied = any(each.numeric and len(each.sample) > 1 for each in table.columns)
    beside = (each for each in contents.channels if each.rows is channel.rows)
    faults = {
        "leer": not column.sample,
        "ein Zustand": channel.is_sensor and not channel.has_numbers,
        "ein Höchst- oder Mindestwert": words.EXTREME.found_in(channel.label),
        "füllt nur die Lücken der Spalte davor": words.SUBSTITUTE.found_in(channel.label),
        "ein Zeitpunkt": bare and _holds_times(channel),
        "eine Nummer": bare and not channel.key and _counts_rows(channel),
        "immer dieselbe Zahl": bare and varied and channel.is_constant and not channel.part,
        "schwankt zu wenig": bare and _is_steady(channel) and not all(map(_is_steady, beside)),
        "eine Angabe zur Anlage": varied and _describes_plant(channel),
    }
    fault = next((reason for reason, holds in faults.items() if holds), None)
    if reason := fault or channel.why_no_flow:
        contents.pass_over([channel], reason)
    return fault is None


def _describes_plant(channel: Channel) -> bool:
    """Tell whether a column such as ``pv`` is a size or a switch: one number, or that and zero."""
    if channel.role not in (Role.GENERATION, Role.GRID) or channel.given_unit:
        return False
    numbers = [cell for cell in channel.column.sample if cell.strip("0.,")]
    return len(numbers) == 1 and bool(np.ptp(channel.rows.stamps.wall) > DAY / 2)


def _is_steady(channel: Channel) -> bool:
    """Tell whether a series keeps its level all day, like a voltage or a number of samples."""
    if channel.looks_like_energy or not channel.is_readable or is_counter(channel):
        return False
    wall, values = channel.ordered
    if len(values) < _MANY or np.ptp(wall) < DAY / 2:
        return False
    low, high = np.quantile(values, [0.01, 0.99])
    return bool(0 < high <= 1.5 * low)


def _holds_times(channel: Channel) -> bool:
    """Tell whether a series is its rows' time once more, as Unix time."""
    if not channel.is_readable:
        return False
    wall, values = channel.ordered
    return any((abs(values[-1:] / per - wall[-1:]) < DAY).any() for per in (1, 1e3))


def _counts_rows(channel: Channel) -> bool:
    leads = channel.column.number < channel.rows.table.time_number and channel.is_readable
    return leads and bool(np.median(abs(np.diff(channel.values, prepend=0))) == 1)


def _only(channels: Sequence[Channel], direction: Role, contents: Contents) -> list[Channel]:
    """Return the series of a file that the user has declared to be of one direction."""
    kin = DRAWN if direction is Role.IMPORT else FED
    for pool in ([each for each in channels if not each.is_remainder], channels):
        for role in (direction, Role.GRID, *kin, Role.UNKNOWN, *FLOWS, Role.OTHER):
            if found := [each for each in pool if each.role is role]:
                contents.pass_over(channels, f"die Datei gilt als {NAMES[direction]}")
                return likeliest(found)
    raise no_direction([], contents)


def _by_words(verdicts: dict[Channel, Verdict], free: Sequence[Channel]) -> Claims:
    """A route such as "PV to grid" is part of the flows at both of its ends."""
    routes = {each: route for each in free if (route := labels.route_in(each.label))}
    whole = any(route == (Role.GENERATION, Role.CONSUMPTION) for route in routes.values())
    claims: Claims = {}
    for each in free:
        roles = [verdicts[each].role] if each in verdicts and verdicts[each].named else []
        if each in routes:
            source, sink = routes[each]
            roles = [Role.IMPORT] * (source is Role.GRID) + [Role.EXPORT] * (sink is Role.GRID)
            roles += [Role.GENERATION] * (source is Role.GENERATION and whole)
        for role in roles:
            claims.setdefault(role, []).append(each)
    for role in _AT_GRID & claims.keys():  # the battery's share alone is not the flow
        if all(each.role is Role.BATTERY for each in claims[role]):
            del claims[role]
    return claims


def _heed_name(claims: Claims, verdicts: dict[Channel, Verdict], contents: Contents) -> None:
    """Refuse a lone direction that rests on the values, if the file is named after the other."""
    if len(claims) == 1 and {*claims, labels.flow_in_title(contents.name)} == _AT_GRID:
        (channels,) = claims.values()
        if not any(verdicts[each].named for each in channels if each in verdicts):
            raise no_direction(channels, contents)


def _needed(
    claims: Claims, named: Claims, verdicts: dict[Channel, Verdict], contents: Contents
) -> Claims:
    """Prefer the grid's two directions, then one signed series, then the home's own flows."""
    known = {*claims, *named} - {Role.GRID}
    signed = [
        each
        for each in claims.get(Role.GRID, ())
        if not known & _AT_GRID or verdicts[each].shape is Shape.SIGNED
    ]
    at_grid = [verdicts.get(each) for role in _AT_GRID for each in claims.get(role, ())]
    two_way = len(at_grid) == 1 and at_grid[0] and at_grid[0].shape is Shape.SIGNED
    # A battery stands between the home's own flows and a measured one.
    mixed = contents.battery and known & _AT_GRID and Role.GENERATION in known
    derivable = known & {*FED} == {Role.GENERATION} and not contents.battery
    if Role.GRID in named:
        wanted = {Role.GENERATION}
    elif signed and not named.keys() & _AT_GRID and not known >= _AT_GRID:
        wanted, claims = {Role.GRID, Role.GENERATION}, claims | {Role.GRID: signed}
    elif two_way or mixed or (Role.IMPORT in known and not derivable):
        wanted = {*_AT_GRID, Role.GENERATION}
    else:
        wanted = {*FLOWS} - {Role.GRID}
    wanted -= named.keys()
    for role in claims.keys() - wanted:
        reason = "eine andere Spalte ist angegeben" if role in named else "am Netz ist gemessen"
        contents.pass_over(claims[role], reason)
    return {role: channels for role, channels in claims.items() if role in wanted}
