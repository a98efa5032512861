"""Two flows that prove to be one energy, although their words differ."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..labels import Role
from ..tables.contents import Contents
from ..times.track import Track, common
from .balance import split
from .energy import Flow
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
    for drawn, fed in _directions(strands):
        if _are_one(made, fed, _SAME) and stops_when(*common(drawn, made)):
            source = Role.GRID if Role.GRID in strands else Role.EXPORT
            return _without(Role.GENERATION, source, strands, contents)
    return strands


def _directions(strands: Mapping[Role, Sequence[Strand]]) -> list[tuple[Track, Track]]:
    """Return draw and feed-in; of a signed flow, both ways round."""
    if Role.GRID in strands:
        positive, negative = split(sum_of(strands[Role.GRID]))
        return [(positive, negative), (negative, positive)]
    drawn, fed = strands.get(Role.IMPORT) or strands.get(Role.CONSUMPTION), strands.get(Role.EXPORT)
    return [(sum_of(drawn), sum_of(fed))] if drawn and fed else []


def without_feed_in(made: Sequence[Flow], fed: Sequence[Strand], contents: Contents) -> list[Flow]:
    """Drop the claims to the generation that repeat the feed-in, if there are others."""
    wholes = (each for each in made if fed and len(each.track) and not each.channel.part)
    echoes = [each for each in wholes if _are_one(sum_of(fed), each.track, _CONVERTED)]
    if len(echoes) in (0, len(made)):
        return [*made]
    contents.pass_over([e.channel for e in echoes], f"dieselbe Energie wie {fed[0].channel.shown}")
    return [each for each in made if each not in echoes]


def _are_one(first: Track, second: Track, share: float) -> bool:
    a, b = common(first, second)
    return bool(a.any() and abs(a.cumsum() - b.cumsum()).max() <= share * abs(a).sum())


def _without(
    echo: Role, source: Role, strands: Mapping[Role, Sequence[Strand]], contents: Contents
) -> Mapping[Role, Sequence[Strand]]:
    reason = f"dieselbe Energie wie {strands[source][0].channel.shown}"
    contents.pass_over([each.channel for each in strands[echo]], reason)
    return {role: each for role, each in strands.items() if role is not echo}
