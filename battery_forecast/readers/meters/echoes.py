"""Two flows that prove to be one energy, although their words differ."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..labels import Role
from ..tables.contents import Contents
from ..times.track import Track, common
from .parts import Strand, sum_of
from .sun import stops_when

_CONVERTED, _SAME = 0.04, 0.01  # shares by which two records of one energy may drift apart


def without_echoes(
    strands: Mapping[Role, Sequence[Strand]], contents: Contents
) -> Mapping[Role, Sequence[Strand]]:
    """Drop the flow that only repeats another.

    An inverter calls its own output "grid". And a "generation" that is all fed in, although the
    draw stops for it, is the feed-in.
    """
    if Role.GENERATION not in strands:
        return strands
    made = sum_of(strands[Role.GENERATION])
    for role, each in strands.items():
        vague = all(strand.channel.role is Role.GRID for strand in each)
        if role is not Role.GENERATION and vague and _are_one(made, sum_of(each), _CONVERTED):
            return _without(role, Role.GENERATION, strands, contents)
    drawn = strands.get(Role.IMPORT) or strands.get(Role.CONSUMPTION)
    all_fed = Role.EXPORT in strands and _are_one(made, sum_of(strands[Role.EXPORT]), _SAME)
    if drawn and all_fed and stops_when(*common(sum_of(drawn), made)):
        return _without(Role.GENERATION, Role.EXPORT, strands, contents)
    return strands


def _are_one(first: Track, second: Track, share: float) -> bool:
    a, b = common(first, second)
    return bool(a.any() and abs(a.cumsum() - b.cumsum()).max() <= share * abs(a).sum())


def _without(
    echo: Role, source: Role, strands: Mapping[Role, Sequence[Strand]], contents: Contents
) -> Mapping[Role, Sequence[Strand]]:
    reason = f"dieselbe Energie wie {strands[source][0].channel.shown}"
    contents.pass_over([each.channel for each in strands[echo]], reason)
    return {role: each for role, each in strands.items() if role is not echo}
