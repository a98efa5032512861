"""Whether "Verbrauch" and "Erzeugung" mean the home's own flows, or those at its meter."""

from __future__ import annotations

import numpy as np

from .. import labels, words
from ..labels import Role
from ..origin import is_operators
from ..tables.channels import Channel
from ..tables.contents import Contents
from ..times.stamps import DAY
from .balance import AS_FEED_IN
from .directions import Claims, move
from .together import is_surplus_of, stops


def place_home_words(claims: Claims, contents: Contents) -> None:
    """Move the claims to use and generation that prove to be a meter's to draw and feed-in."""
    if surplus := _fed_in(claims, contents):
        move(claims, surplus, Role.GENERATION, Role.EXPORT)
        contents.warnings.append(AS_FEED_IN)
    move(claims, _drawn(claims, contents), Role.CONSUMPTION, Role.IMPORT)
    used = claims.get(Role.CONSUMPTION, [])
    if used and Role.GENERATION in claims and all(map(_is_unmeasured, used)):
        contents.pass_over(claims.pop(Role.CONSUMPTION), "nur Nullen")


def _fed_in(claims: Claims, contents: Contents) -> list[Channel]:
    """Return the "generation" of an operator or a meter, and that which is a plant's surplus."""
    made, fed = claims.get(Role.GENERATION, []), claims.get(Role.EXPORT, [])
    if not all(each.is_remainder for each in fed):
        return []
    plain = [each for each in made if not words.PLANT.found_in(each.full_title)]
    if by_tariff := [each for each in plain if each.part_kind == "tariff"]:
        return by_tariff if by_tariff[0].is_sensor else plain
    if fed or is_operators(contents):
        return plain
    used = [*claims.get(Role.IMPORT, ()), *claims.get(Role.CONSUMPTION, ())]
    in_turns = {c: [stops([each], [c]) for each in used if _are_pair(c, each)] for c in plain}
    metered = [c for c in plain if words.METER.found_in(c.label) and {*in_turns[c]} - {False}]
    paired = [each for each in plain if any(in_turns[each])]
    plants = [each for each in made if each not in paired]
    return metered or [c for c in paired if Role.GRID in claims or is_surplus_of([c], plants)]


def _drawn(claims: Claims, contents: Contents) -> list[Channel]:
    """Return the "use" that is one more record of the draw, or that stops for the feed-in."""
    used, drawn = claims.get(Role.CONSUMPTION, []), claims.get(Role.IMPORT, [])
    at_home = Role.GENERATION in claims or any(words.HOME.found_in(each.label) for each in used)
    if drawn:
        return used if not at_home or all(each.is_remainder for each in drawn) else []
    makers = {each.maker for each in claims.get(Role.GENERATION, ())}
    if makers and all(words.METER.found_in(c.maker) and c.maker not in makers for c in used):
        return used  # a meter knows nothing of the plant behind it
    stopping = [each for each in used if stops([each], claims.get(Role.EXPORT, []))]
    if any(each.part for each in used):
        stopping = used if stops(used, claims.get(Role.EXPORT, [])) else []
    rivalled = contents.battery or Role.GRID in claims or len(stopping) < len(used)
    return stopping if rivalled else []  # alone, the balance tells


def _are_pair(first: Channel, second: Channel) -> bool:
    """Tell whether two headers differ only in their word for the flow."""
    return labels.without_flow(first.label) == labels.without_flow(second.label)


def _is_unmeasured(use: Channel) -> bool:
    """An inverter without a meter reports a use of zero, day and night."""
    zero = use.is_readable and not np.nan_to_num(use.values).any()
    return bool(zero and np.ptp(use.rows.stamps.wall) > DAY / 2)
