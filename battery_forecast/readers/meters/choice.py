"""Sorts a file's series by the flow that they claim, and keeps the flows that are needed."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TypeAlias

import numpy as np

from .. import labels, words
from ..labels import FLOWS, Role
from ..options import ReadOptions
from ..origin import is_inverters, is_operators
from ..remedies import COLUMN_OPTIONS, FILE_FLAGS, Remedy, UnsettledError
from ..tables.channels import Channel, channels_named, listed
from ..tables.contents import Contents
from ..times.stamps import HOUR, MINUTE
from .balance import AS_FEED_IN
from .counters import is_counter
from .directions import DRAWN, FED, Verdict, weigh
from .sun import Shape, by_hour, stops_when

Claims: TypeAlias = dict[Role, list[Channel]]
"""For each flow the series that may hold it, whole or in part."""

_NAMES = {Role.IMPORT: "Netzbezug", Role.EXPORT: "Einspeisung", Role.GENERATION: "Erzeugung"}
_USUAL_KW = 3  # few homes draw more on average
_AT_GRID = {Role.IMPORT, Role.EXPORT}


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
    _speak_as_operator(claims, contents)
    if not named.keys() - {Role.GENERATION}:
        _add_unnamed(claims, {c: v for c, v in verdicts.items() if not v.named}, contents)
    claims = _needed(claims, named, verdicts, contents)
    if not claims and not named:
        raise _no_direction([each for each in verdicts if not _is_constant(each)], contents)
    _check(claims, verdicts, contents)
    return claims


def _is_usable(channel: Channel, contents: Contents) -> bool:
    column, table = channel.column, channel.rows.table
    bare = channel.role is Role.UNKNOWN and not labels.unit_in(column.name) and not channel.key
    varied = any(each.numeric and len(each.sample) > 1 for each in table.columns)
    faults = {
        "leer": not column.sample,
        "ein Höchst- oder Mindestwert": words.EXTREME.found_in(channel.label),
        "füllt nur die Lücken der Spalte davor": words.SUBSTITUTE.found_in(channel.label),
        "eine Nummer": bare and column.number < table.time_number and _counts_rows(channel),
        "immer dieselbe Zahl": bare and varied and _is_constant(channel) and not channel.part,
    }
    fault = next((reason for reason, holds in faults.items() if holds), None)
    if reason := fault or channel.why_no_flow:
        contents.pass_over([channel], reason)
    return fault is None


def _counts_rows(channel: Channel) -> bool:
    return channel.is_readable and bool(np.median(abs(np.diff(channel.values, prepend=0))) == 1)


def _only(channels: Sequence[Channel], direction: Role, contents: Contents) -> list[Channel]:
    """Return the series of a file that the user has declared to be of one direction."""
    kin = DRAWN if direction is Role.IMPORT else FED
    for pool in ([each for each in channels if not each.is_remainder], channels):
        for role in (direction, Role.GRID, *kin, Role.UNKNOWN, *FLOWS, Role.OTHER):
            if found := [each for each in pool if each.role is role]:
                contents.pass_over(channels, f"die Datei gilt als {_NAMES[direction]}")
                return _likeliest(found)
    raise _no_direction([], contents)


def _likeliest(unnamed: Sequence[Channel]) -> list[Channel]:
    """Prefer what has a unit, or a word for energy, to what may be any number."""
    for pool in (
        [each for each in unnamed if labels.unit_in(each.label)],
        [each for each in unnamed if each.speaks_of_energy or each.role in FLOWS],
        [each for each in unnamed if not _is_constant(each)],
    ):
        if pool:
            return pool
    return [*unnamed]


def _is_constant(channel: Channel) -> bool:
    """Tell whether a column is rather a meter's number or a factor than a measurement."""
    return len(channel.column.sample) == 1 and not labels.unit_in(channel.column.name)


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


def _speak_as_operator(claims: Claims, contents: Contents) -> None:
    """Take "Erzeugung" and "Verbrauch" for the flows at the grid where an operator speaks."""
    made = [c for c in claims.get(Role.GENERATION, ()) if not words.PLANT.found_in(c.full_title)]
    fed = claims.get(Role.EXPORT, [])
    by_tariff = any(each.part and each.part.kind == "tariff" for each in made)
    metered = fed or by_tariff or is_operators(contents)
    if made and metered and all(each.is_remainder for each in fed):
        claims[Role.EXPORT] = made + fed
        claims[Role.GENERATION] = [c for c in claims[Role.GENERATION] if c not in made]
        if not claims[Role.GENERATION]:
            del claims[Role.GENERATION]
        contents.warnings.append(AS_FEED_IN)
    used, drawn = claims.get(Role.CONSUMPTION, []), claims.get(Role.IMPORT, [])
    at_home = Role.GENERATION in claims or any(words.HOME.found_in(each.label) for each in used)
    if used and drawn and (not at_home or all(each.is_remainder for each in drawn)):
        claims[Role.IMPORT] = drawn + claims.pop(Role.CONSUMPTION)


def _add_unnamed(claims: Claims, unnamed: dict[Channel, Verdict], contents: Contents) -> None:
    """Give series that name no direction the one that is lacking, if their values bear it out."""
    drawn = [each for role in DRAWN for each in claims.get(role, ())]
    if Role.GRID in claims or (drawn and claims.keys() & {*FED}):
        return
    units = {each.stated_unit for channels in claims.values() for each in channels}
    alike = [c for c in unnamed if c.stated_unit in units and (c.stated_unit or c.speaks_of_energy)]
    pool = alike if claims else [*filter(_may_be_energy, _likeliest([*unnamed]))]

    def looking(*roles: Role) -> list[Channel]:
        return [each for each in pool if unnamed[each].role in roles]

    if (signed := looking(Role.GRID)) and not claims.keys() & _AT_GRID:
        claims[Role.GRID] = signed
        return
    awake, fed = looking(Role.IMPORT), claims.get(Role.EXPORT, [])
    if awake and not drawn and _take_turns(awake, fed) is not False:
        in_sun = _take_turns(awake, claims.get(Role.GENERATION, []))
        drawn = claims[Role.CONSUMPTION if in_sun is False else Role.IMPORT] = awake
    if claims.keys() & {*FED}:
        return
    sunny, at_inverter = looking(Role.EXPORT), is_inverters(contents)
    if drawn and (pair := _surplus_and_generation(sunny)):
        claims[Role.EXPORT], claims[Role.GENERATION] = pair
    elif (
        at_inverter
        and (not drawn or _take_turns(drawn, sunny) is False)
        and (made := sunny or _without_night(looking(Role.UNKNOWN), drawn, contents))
    ):
        claims[Role.GENERATION] = made
        if drawn and not any(unnamed.get(each) is None for each in drawn):
            claims[Role.CONSUMPTION] = claims.pop(Role.IMPORT)  # it runs on in the sun
    elif sunny and _take_turns(drawn, sunny) is not False:
        claims[Role.EXPORT] = sunny


def _may_be_energy(channel: Channel) -> bool:
    """Tell whether a series is more than a number that might be a price or a temperature."""
    if channel.given_unit or channel.speaks_of_energy or is_counter(channel):
        return True
    sizes, distance = abs(channel.ordered[1]), channel.rows.distance
    small = bool(len(sizes) and sizes.mean() * HOUR / distance <= _USUAL_KW)
    return not channel.is_sensor and (small or distance < 15 * MINUTE)


def _without_night(
    shapeless: list[Channel], drawn: Sequence[Channel], contents: Contents
) -> list[Channel]:
    """Return the series that show no shape, if the file's words alone make them an inverter's."""
    return shapeless if not drawn and any(map(words.INVERTER_LOG.found_in, contents.texts)) else []


def _take_turns(drawn: Sequence[Channel], fed: Sequence[Channel]) -> bool | None:
    """Tell whether some series stop while others run; `None` if that cannot be seen."""
    for length in dict.fromkeys(len(by_hour(each)[1]) for each in drawn):
        sides = [[v for c in side if len(v := by_hour(c)[1]) == length] for side in (drawn, fed)]
        if sides[1]:
            return stops_when(np.sum(sides[0], axis=0), np.sum(sides[1], axis=0))
    return None


def _surplus_and_generation(sunny: Sequence[Channel]) -> tuple[list[Channel], list[Channel]] | None:
    """Of two series in one unit that follow the sun, the one that is always less is the feed-in."""
    if len(sunny) != 2 or sunny[0].stated_unit != sunny[1].stated_unit or sunny[0].part:
        return None
    less, more = sorted(sunny, key=lambda each: by_hour(each)[1].sum())
    small, large = by_hour(less)[1], by_hour(more)[1]
    below = len(small) == len(large) and (small <= large + 1e-9).mean() > 0.95
    return ([less], [more]) if below and small.sum() < 0.95 * large.sum() else None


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
    if Role.GRID in named:
        wanted = {Role.GENERATION}
    elif signed and not named.keys() & _AT_GRID and not known >= _AT_GRID:
        wanted, claims = {Role.GRID, Role.GENERATION}, claims | {Role.GRID: signed}
    elif two_way or (Role.IMPORT in known and known & {*FED} != {Role.GENERATION}):
        wanted = {*_AT_GRID, Role.GENERATION}
    else:
        wanted = {*FLOWS} - {Role.GRID}
    wanted -= named.keys()
    for role in claims.keys() - wanted:
        reason = "eine andere Spalte ist angegeben" if role in named else "am Netz ist gemessen"
        contents.pass_over(claims[role], reason)
    return {role: channels for role, channels in claims.items() if role in wanted}


def _check(claims: Claims, verdicts: dict[Channel, Verdict], contents: Contents) -> None:
    """Refuse what the values contradict, and say what was assumed."""
    judged = {
        role: [each for each in channels if each in verdicts] for role, channels in claims.items()
    }
    sound = {r for r, each in judged.items() if not all(verdicts[c].contradicted for c in each)}
    # Beside a sound draw or a battery, energy may well be fed in at night, and the reverse.
    excused = sound & {Role.GRID, *DRAWN, Role.EXPORT} or contents.battery
    for role, channels in judged.items():
        if role not in sound and channels and not (excused and channels[0].role in FLOWS):
            raise _contradiction(role, judged)
        for each in channels:
            if role in _NAMES and (because := verdicts[each].because):
                _warn_assumed(each, role, because)


def _warn_assumed(channel: Channel, role: Role, because: str) -> None:
    if role is Role.GENERATION:
        because = "die Datei von einem Wechselrichter stammt"
    other = FILE_FLAGS[Role.IMPORT if role is Role.EXPORT else Role.EXPORT]
    channel.warn(
        f"nennt keine Richtung. Sie wurde als {_NAMES[role]} gelesen, "
        f"weil {because}. Anders geht es mit {other} DATEI oder {other}-column."
    )


def _contradiction(role: Role, claims: Claims) -> UnsettledError:
    channel = claims[role][0]
    fault = (
        "soll Bezug sein, ist aber nachts null und mittags am größten wie eine Einspeisung"
        if role in DRAWN
        else f"soll {_NAMES[role]} sein, ist aber nachts nicht null und verläuft wie ein Bezug"
    )
    remedies = [Remedy(direction=each) for each in FILE_FLAGS]
    drawn, fed = ([c for r in side for c in claims.get(r, ())] for side in (DRAWN, FED))
    if drawn and fed:
        pairs = ((fed[0], drawn[0]), (drawn[0], fed[0]))
        remedies = [Remedy({"import_column": a.typed, "export_column": b.typed}) for a, b in pairs]
    return UnsettledError(
        f"Die Spalte {channel.shown} {fault}.",
        "Was stimmt, sagen Sie mit",
        remedies,
        line=channel.column.line or channel.rows.table.header_line,
    )


def _no_direction(unnamed: Sequence[Channel], contents: Contents) -> UnsettledError:
    line = contents.channels[0].rows.table.header_line
    if not unnamed:
        return UnsettledError(
            "Ich finde keine Spalte mit Werten für Netzbezug, Einspeisung, Erzeugung oder Preise. "
            f"Es gibt {listed(contents.channels)}.",
            "Wählen Sie selbst, etwa mit",
            column_remedies(contents.channels, Role.IMPORT),
            line=line,
        )
    unnamed = _likeliest(unnamed)
    remedies = [Remedy(direction=each) for each in FILE_FLAGS]
    if len(unnamed) > 1:
        remedies = [Remedy({key: unnamed[0].typed}) for key in COLUMN_OPTIONS.values()]
    elif unnamed[0].stated_unit is None:
        remedies += [Remedy({"unit": unit}) for unit in labels.PRICE_UNITS[:2]]
    return UnsettledError(
        f"Die Spalte {listed(unnamed, 'oder')} nennt keine Richtung, und die Werte verraten nicht, "
        "was sie misst.",
        "Sagen Sie es, etwa mit",
        remedies,
        line=line,
    )


def column_remedies(channels: Iterable[Channel], role: Role) -> list[Remedy]:
    """Return for each series the flag that takes it for a flow."""
    key = COLUMN_OPTIONS.get(role, COLUMN_OPTIONS[Role.IMPORT])
    return [Remedy({key: each.typed}) for each in channels]
