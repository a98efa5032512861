"""Series whose words name no direction: which flow their values let them fill."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from .. import labels, words
from ..labels import FLOWS, Role
from ..origin import is_inverters, names_energy
from ..tables.channels import Channel
from ..tables.contents import Contents
from ..times.stamps import HOUR
from .counters import is_counter
from .directions import DRAWN, FED, Claims
from .objections import no_direction
from .sun import Shape, by_hour, in_kw, mean_kw, shape_of
from .together import is_surplus_of, runs_apart, stops

_USUAL_KW = 3  # few homes draw more on average
_UNEVEN = 1.1  # a home's peaks lift its mean so far above its median; those of prices do not


def add_unnamed(claims: Claims, looks: Mapping[Channel, Role], contents: Contents) -> None:
    """Give unnamed series the flows that are lacking, if their values bear it out.

    Args:
        claims: What words have settled. It is added to.
        looks: The unnamed series, each with the flow that it looks like.
        contents: The file.
    """
    units = {each.stated_unit for channels in claims.values() for each in channels}
    alike = [c for c in looks if c.stated_unit in units or c.is_sensor]
    alike = [each for each in alike if each.stated_unit or each.speaks_of_energy]
    pool = alike if claims else [c for c in likeliest([*looks]) if _may_be_energy(c, contents)]
    signed, awake, sunny, shapeless = (
        [each for each in pool if looks[each] is role]
        for role in (Role.GRID, Role.IMPORT, Role.EXPORT, Role.UNKNOWN)
    )
    _add_signed(claims, signed, looks)
    if claims.keys() & {Role.GRID, Role.EXPORT} and Role.GENERATION not in claims:
        _add_plants(claims, looks)
    if Role.GRID in claims:
        return
    for channels in claims.values():
        channels += [each for each in pool if _is_whole_of(channels, each)]
    _add_drawn(claims, awake)
    if not claims.keys() & {*FED}:
        _add_fed(claims, sunny, shapeless, contents)
    claimed = [each for channels in claims.values() for each in channels]
    rivals = _drawn(claims) or claims.get(Role.EXPORT, [])
    for each in pool if claims else ():
        if each not in claimed and each.part_kind == "tariff" and runs_apart(each, rivals):
            raise no_direction([each], contents, beside=claims)
    _check_lacking(claims, {c: looks[c] for c in looks if c not in claimed}, contents)


def _check_lacking(claims: Claims, unread: Mapping[Channel, Role], contents: Contents) -> None:
    """Refuse to take a direction for zero while an unread series may well be that one."""
    drawn, fed = _drawn(claims), claims.get(Role.EXPORT, [])
    if Role.GENERATION in claims or bool(drawn) == bool(fed):
        return
    guessed = all(each.role is Role.UNKNOWN for each in (*drawn, *fed))
    peers = likeliest([*drawn, *fed, *unread])
    for each, role in unread.items():
        in_turns = stops(drawn or [each], fed or [each])
        as_likely = guessed and each in peers and (in_turns is None or each.looks_like_energy)
        if role is (Role.EXPORT if drawn else Role.IMPORT) and (in_turns or as_likely):
            raise no_direction([each], contents, beside=claims)


def likeliest(unnamed: Sequence[Channel]) -> list[Channel]:
    """Prefer what has a unit, or a word for energy, to what may be any number."""
    pools = (
        [each for each in unnamed if _is_whole(each, unnamed)],
        [each for each in unnamed if labels.unit_in(each.label)],
        [
            each
            for each in unnamed
            if each.speaks_of_energy or each.role in FLOWS or _is_total(each)
        ],
        [each for each in unnamed if not each.is_constant],
    )
    return next(filter(None, pools), [*unnamed])


def _is_total(channel: Channel) -> bool:
    return words.TOTAL.are_all_of(channel.label) and channel.is_readable and is_counter(channel)


def _is_whole(channel: Channel, all_of: Sequence[Channel]) -> bool:
    """Tell whether a series is headed by its unit alone, and the others add up to less."""
    whole = [each for each in all_of if labels.bare_unit(each.label) in labels.FLOW_UNITS]
    if channel not in whole or not all(each.is_readable and each.given_unit for each in all_of):
        return False
    rest = [mean_kw(each) for each in all_of if each not in whole]
    return len(rest) > 1 and sum(rest) <= 1.1 * mean_kw(channel)


def _drawn(claims: Claims) -> list[Channel]:
    return [each for role in DRAWN for each in claims.get(role, ())]


def _add_signed(claims: Claims, signed: list[Channel], looks: Mapping[Channel, Role]) -> None:
    """What has both signs is the grid's; beside one direction, only if one side is that flow."""
    if at_grid := [*claims.get(Role.IMPORT, ()), *claims.get(Role.EXPORT, ())]:
        signed = [c for c in looks if looks[c] is Role.GRID and _has_side(c, at_grid[0])]
    elif claims.keys() >= {Role.CONSUMPTION, Role.GENERATION}:  # for days a meter has one sign
        signed = signed or [each for each in looks if _is_meter(each) and not is_counter(each)]
    if signed and not claims.keys() >= {Role.IMPORT, Role.EXPORT}:
        claims.setdefault(Role.GRID, signed)


def _add_drawn(claims: Claims, awake: list[Channel]) -> None:
    """What runs at night is the draw or one of its tariffs, or the use if it ignores the sun."""
    fed = claims.get(Role.EXPORT, [])
    if role := next((role for role in DRAWN if role in claims), None):
        registers = [each for each in awake if each.part_kind == "tariff" and each.is_readable]
        if fed:  # then each might belong to either, and must show it by itself
            registers = [e for e in registers if shape_of([e]) in (Shape.AWAKE, Shape.DARK)]
        claims[role] += registers
    elif any(c.part_kind == "tariff" for c in awake) and any(c.role in DRAWN for c in fed):
        return  # the other register of a "Verbrauch" that only a title calls feed-in
    elif awake and stops(awake, fed) is not False:
        in_sun = _is_meter(awake[0]) or stops(awake, claims.get(Role.GENERATION, []))
        claims[Role.CONSUMPTION if in_sun is False else Role.IMPORT] = awake


def _add_fed(
    claims: Claims, sunny: list[Channel], shapeless: list[Channel], contents: Contents
) -> None:
    """What follows the sun is the feed-in if it ends the draw, and in an inverter's log the PV."""
    drawn, at_inverter = _drawn(claims), is_inverters(contents)
    ends_draw = stops(drawn, sunny)
    if drawn and (pair := _surplus_and_generation(sunny)):
        claims[Role.EXPORT], claims[Role.GENERATION] = pair
    elif sunny and at_inverter and (not drawn or ends_draw is False):
        claims[Role.GENERATION] = sunny
        if drawn and drawn[0].role is Role.UNKNOWN and Role.IMPORT in claims:
            claims[Role.CONSUMPTION] = claims.pop(Role.IMPORT)
    elif sunny and ends_draw is not False:
        claims[Role.EXPORT] = sunny
    elif shapeless and not drawn and is_inverters(contents, by_words=True):  # a morning, say
        claims[Role.GENERATION] = shapeless


def _add_plants(claims: Claims, looks: Mapping[Channel, Role]) -> None:
    """What follows the sun is the generation, if the feed-in is what is left of it."""
    fed = claims.get(Role.EXPORT) or claims[Role.GRID]
    sunny = [
        each for each in looks if looks[each] is Role.EXPORT and each.part_kind in (None, "device")
    ]
    sunny = [each for each in sunny if each.looks_like_energy or is_counter(each)]
    stems = {labels.stem_of(each.label) for each in sunny if is_surplus_of(fed, [each])}
    made = [each for each in sunny if labels.stem_of(each.label) in stems]
    if made or _surplus_and_generation(fed + sunny) == (fed, sunny):
        claims[Role.GENERATION] = made or sunny


def _may_be_energy(channel: Channel, contents: Contents) -> bool:
    """Tell whether a series is more than a number that might be a price or a temperature."""
    if channel.given_unit or channel.speaks_of_energy:
        return True
    if not channel.is_readable or is_counter(channel):
        return True
    sizes, distance = abs(channel.ordered[1]), channel.rows.distance
    peaked = bool(len(sizes) and sizes.mean() > _UNEVEN * np.median(sizes))
    if peaked and names_energy(contents):
        return True
    small = bool(len(sizes) and sizes.mean() * HOUR / distance <= _USUAL_KW)
    uneven = small and (peaked or not sizes.all())
    return not channel.is_sensor and (uneven or channel.rows.is_logged)


def _has_side(signed: Channel, one_way: Channel) -> bool:
    """Tell whether the values on one side of zero are the energy that another series counts."""
    if not signed.given_unit or not one_way.is_readable:
        return False
    both = by_hour(signed)[1] * in_kw(signed)
    sides = both.clip(min=0).mean(), (-both).clip(min=0).mean()
    return bool(np.isclose(sides, mean_kw(one_way), rtol=0.1, atol=0).any())


def _is_whole_of(rests: Sequence[Channel], channel: Channel) -> bool:
    """Tell whether a series is never less than what a community leaves, and often just that."""
    if not all(each.is_remainder and each.rows is channel.rows for each in rests):
        return False
    rest = rests[0].values
    excess = (channel.values - rest)[rest > 0] if channel.is_readable else rest[:0]
    return bool((excess == 0).any() and not (excess < 0).any())


def _is_meter(channel: Channel) -> bool:
    return words.METER.found_in(channel.label)


def _surplus_and_generation(sunny: Sequence[Channel]) -> tuple[list[Channel], list[Channel]] | None:
    """Of two series in one unit that follow the sun, the one that is always less is the feed-in."""
    if len(sunny) != 2 or sunny[0].stated_unit != sunny[1].stated_unit or sunny[0].part:
        return None
    less, more = sorted(sunny, key=lambda each: by_hour(each)[1].sum())
    small, large = by_hour(less)[1], by_hour(more)[1]
    below = len(small) == len(large) and (small <= large + 1e-9).mean() > 0.95
    return ([less], [more]) if below and small.sum() < 0.95 * large.sum() else None
