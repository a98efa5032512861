"""Other meters in the home, whose series also say "import" and "export".

Draw and feed-in take turns, and the feed-in is what is left of the generation. A series that
breaks this belongs to an appliance or to the plant.
"""

from __future__ import annotations

from .. import words
from ..labels import Role
from ..tables.channels import Channel
from ..tables.contents import Contents
from .directions import Claims, move
from .together import is_surplus_of, stops


def sort_out_other_meters(claims: Claims, contents: Contents) -> None:
    """Of several claims to a direction, keep those that behave like the grid's meter."""
    plants, fed = _at_plant(claims.get(Role.EXPORT, []))
    idle = bool(fed) and all(each.is_constant for each in fed)
    made = [each for each in plants if idle or any(is_surplus_of([c], [each]) for c in fed)]
    move(claims, made, Role.EXPORT, Role.GENERATION)
    standby, drawn = _at_plant(claims.get(Role.IMPORT, []))
    if made and drawn:
        contents.pass_over(standby, "der Bezug der PV-Anlage selbst")
        claims[Role.IMPORT] = drawn
    wholes = [each for each in claims.get(Role.IMPORT, ()) if not _is_phase(each)]
    in_turns = {each: stops([each], claims.get(Role.EXPORT, [])) for each in wholes}
    if any(in_turns.values()):
        others = [each for each in wholes if in_turns[each] is False and not each.part]
        contents.pass_over(others, "läuft auch, während eingespeist wird")
        claims[Role.IMPORT] = [each for each in claims[Role.IMPORT] if each not in others]


def _is_phase(channel: Channel) -> bool:
    """One phase may draw while another feeds in."""
    return words.PHASE.found_in(f"{channel.label} {channel.column.above}")


def _at_plant(channels: list[Channel]) -> tuple[list[Channel], list[Channel]]:
    """Return the series that are named after the plant, and the others."""
    named = [c for c in channels if words.PLANT.found_in(c.label) and c.part_kind != "route"]
    return named, [each for each in channels if each not in named]
