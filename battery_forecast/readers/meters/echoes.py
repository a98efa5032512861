"""Flows that have been read, checked against the generation: some only repeat another."""

from __future__ import annotations

from collections.abc import Sequence

from ..labels import Role
from ..tables.contents import Contents
from ..times.track import Track, common
from .balance import split
from .energy import Flow
from .parts import Strand, Strands, keep_pace, sum_of
from .sun import stops_when

_CONVERTED, _SAME = 0.04, 0.01  # shares by which two records of one energy may drift apart


def without_echoes(strands: Strands, contents: Contents) -> Strands:
    """Drop a flow that does not fit the generation, or a generation that does not fit the grid."""
    if Role.GENERATION not in strands or len(strands) == 1:
        return strands
    role, reason = _misfit(strands) or (None, "")
    if role:
        contents.pass_over([each.channel for each in strands[role]], reason)
    return {other: each for other, each in strands.items() if other is not role}


def _misfit(strands: Strands) -> tuple[Role, str] | None:
    plant = strands[Role.GENERATION]
    made = sum_of(plant)
    for role, each in strands.items():  # an inverter calls its own output "grid"
        vague = role is not Role.GENERATION and all(e.channel.role is Role.GRID for e in each)
        if vague and _are_one(made, sum_of(each), _CONVERTED):
            return role, f"dieselbe Energie wie {plant[0].channel.shown}"
    for drawn, fed in _directions(strands):  # where the draw stops, the home takes its share
        if _are_one(made, fed, _SAME) and stops_when(*common(drawn, made)):
            return Role.GENERATION, "dieselbe Energie wie die Einspeisung"
    if Role.EXPORT in strands and all(each.channel.role is Role.UNKNOWN for each in plant):
        own, fed_in = common(made, sum_of(strands[Role.EXPORT])).sum(axis=1)
        if own < fed_in:
            return Role.GENERATION, "weniger als die Einspeisung, also nicht die Erzeugung"
    return None


def _directions(strands: Strands) -> list[tuple[Track, Track]]:
    """Return draw and feed-in; of a signed flow, both ways round."""
    if Role.GRID in strands:
        positive, negative = split(sum_of(strands[Role.GRID]))
        return [(positive, negative), (negative, positive)]
    drawn, fed = strands.get(Role.IMPORT) or strands.get(Role.CONSUMPTION), strands.get(Role.EXPORT)
    return [(sum_of(drawn), sum_of(fed))] if drawn and fed else []


def without_feed_in(made: Sequence[Flow], fed: Sequence[Strand], contents: Contents) -> list[Flow]:
    """Drop the claims to the generation that repeat the feed-in, if there are others."""
    if not fed:
        return [*made]
    fed_in, wholes = sum_of(fed), (each for each in made if not each.channel.part)
    echoes = [e for e in wholes if len(e.track) and _are_one(fed_in, e.track, _CONVERTED)]
    if len(echoes) in (0, len(made)):
        return [*made]
    contents.pass_over([e.channel for e in echoes], f"dieselbe Energie wie {fed[0].channel.shown}")
    return [each for each in made if each not in echoes]


def _are_one(first: Track, second: Track, share: float) -> bool:
    a, b = common(first, second)
    return keep_pace(a, b, share)
