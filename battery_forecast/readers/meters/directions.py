"""Which flow each series is, by weighing every clue. No single one decides.

| Clue                                                        | Weight |
| ----------------------------------------------------------- | ------ |
| an OBIS code in the header                                  | 8      |
| a code or a direction in the column that keys the rows      | 7      |
| a direction in the header                                   | 6      |
| "Erzeugung"; a title that declares the direction            | 4      |
| the text above the column; the opposite of its neighbour    | 3      |
| a bell around noon, or its opposite                         | 2.5    |
| "Verbrauch", which operators write over any amount; "PV"    | 2      |
| what the nights alone suggest                               | 1.5    |
| any other word in a title                                   | 1      |

The heavier side wins. But values never overturn words, and words never overturn values that are
proof: then the file is refused.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from .. import labels, words
from ..labels import FLOWS, Role
from ..phrases import plain
from ..tables.channels import Channel
from .sun import Shape, is_negative, shape_of
from .together import positive_side

Claims: TypeAlias = dict[Role, list[Channel]]
"""For each flow the series that may hold it, whole or in part."""

DRAWN, FED = (Role.IMPORT, Role.CONSUMPTION), (Role.EXPORT, Role.GENERATION)

_CODE, _KEY, _HEADER, _DECLARED, _BESIDE, _VAGUE, _TITLE = 8, 7, 6, 4, 3, 2, 1
_SHAPES: dict[Shape | None, tuple[Role, float]] = {
    Shape.BELL: (Role.EXPORT, 2.5),
    Shape.SUNNY: (Role.EXPORT, 1.5),
    Shape.DARK: (Role.IMPORT, 2.5),
    Shape.AWAKE: (Role.IMPORT, 1.5),
}


class _Clue(NamedTuple):
    role: Role
    weight: float
    own: bool = True  # whether it speaks of this column rather than of the table
    because: str = ""  # what to tell the user if the result rests on it


@dataclass(frozen=True)
class Verdict:
    """What a series is.

    Attributes:
        role: Its flow; `Role.UNKNOWN` if nothing tells.
        shape: The course of its days.
        named: Whether any word speaks for the role.
        because: If the role is assumed, a German clause that says why.
        contradicted: Whether the values speak against the role.
        disputed: Whether they do so against a title that declares it.
    """

    role: Role
    shape: Shape | None = None
    named: bool = True
    because: str = ""
    contradicted: bool = False
    disputed: bool = False


def move(claims: Claims, channels: Sequence[Channel], source: Role, sink: Role) -> None:
    """Give some series of one flow to another."""
    if channels:
        claims.setdefault(sink, []).extend(channels)
        claims[source] = [each for each in claims[source] if each not in channels]
        if not claims[source]:
            del claims[source]


def weigh(channels: Sequence[Channel]) -> dict[Channel, Verdict]:
    """Return a verdict on each of a file's series that may be a flow."""
    flows: dict[object, list[Channel]] = {}
    for each in channels:  # the parts of a flow show their shape together: a day tariff has none
        role = each.role, labels.flow_in_title(each.column.above)
        whole = (role, each.part.kind, labels.stem_of(each.label)) if each.part else each
        flows.setdefault((each.rows.table, whole), []).append(each)
    shapes: dict[Channel, Shape | None] = {}
    for parts in flows.values():
        shapes |= dict.fromkeys(parts, _shape(parts))
    return {each: _verdict(each, shapes) for each in channels}


def _shape(parts: Sequence[Channel]) -> Shape | None:
    shape = shape_of([each for each in parts if each.is_readable])
    lone_tariff = len(parts) == 1 and parts[0].part_kind == "tariff"
    return Shape.SUNNY if lone_tariff and shape is Shape.BELL else shape


def _verdict(channel: Channel, shapes: dict[Channel, Shape | None]) -> Verdict:
    shape = shapes[channel]
    seen, sureness = _SHAPES.get(shape, (Role.UNKNOWN, 0))
    unsigned = [each for each, its in shapes.items() if its is not Shape.SIGNED]
    clues = [*_own_clues(channel), *_neighbours_clues(channel, unsigned, seen)]
    if channel.role is Role.GRID and not clues and (verdict := _at_grid(channel, shapes, seen)):
        return verdict
    others = [each for each in shapes if each.rows.table is channel.rows.table]
    meant = {_SHAPES[kind][0] for each in others if (kind := shapes[each]) in _SHAPES}
    for clue in _title_clues(channel, others):
        # Of several unnamed columns, a title speaks of those whose values fit it.
        if channel.role in FLOWS or not (len(meant) > 1 and _opposed(clue.role, seen)):
            clues.append(clue)
    if shape is Shape.SIGNED and (verdict := _signed(channel, clues)):
        return verdict
    if not clues:
        night = "null" if seen is Role.EXPORT else "nicht null"
        at_grid = channel.role is Role.GRID and seen in FLOWS
        return Verdict(seen, shape, named=at_grid, because=f"die Werte nachts {night} sind")
    if channel.role is Role.EXPORT and seen is Role.IMPORT and is_negative(channel):
        return Verdict(Role.GRID, shape)  # a signed feed-in in weeks without any

    def weight(side: tuple[Role, ...]) -> float:
        return sum(clue.weight for clue in clues if clue.role in side) + sureness * (seen in side)

    side = max((DRAWN, FED), key=weight)
    best = max((c for c in clues if c.role in side), key=lambda c: c.weight, default=None)
    if best is None:
        return Verdict(max(clues, key=lambda c: c.weight).role, shape, contradicted=True)
    lost = [clue for clue in clues if clue.role not in side]
    own = any(clue.own for clue in clues if clue.role in side)
    against = _opposed(best.role, seen) and (shape in (Shape.BELL, Shape.DARK) or not own)
    if best.weight < _HEADER and any(c.weight == _DECLARED and not c.own for c in lost):
        return Verdict(lost[-1].role, shape, disputed=True, contradicted=True)
    return Verdict(best.role, shape, because=best.because, contradicted=against)


def _signed(channel: Channel, clues: Sequence[_Clue]) -> Verdict | None:
    """No plant has both signs: such a series is the grid's, unless it names one direction."""
    if channel.role is Role.GENERATION and words.GRID.found_in(channel.label):
        return Verdict(Role.GRID, Shape.SIGNED)
    if all(clue.weight <= _VAGUE and clue.role in FED for clue in clues):
        return Verdict(Role.GRID, Shape.SIGNED, named=words.METER.found_in(channel.label))
    return None


def _at_grid(channel: Channel, shapes: dict[Channel, Shape | None], seen: Role) -> Verdict | None:
    """Judge a series that is only said to be the grid's, unless another holds one direction.

    One that rests at night has no draw in it. It is the feed-in beside a draw; alone, it may as
    well be what an inverter puts out.
    """
    if _is_one_way(channel, shapes):
        return None
    if (
        seen is not Role.EXPORT
        or is_negative(channel)
        or positive_side(channel, shapes) is Role.IMPORT
    ):
        return Verdict(Role.GRID, shapes[channel])
    drawn = any(each.role in DRAWN for each in shapes)
    return Verdict(seen, shapes[channel], named=drawn, because="die Werte nachts null sind")


def _is_one_way(channel: Channel, shapes: dict[Channel, Shape | None]) -> bool:
    """Tell whether a series at the grid has one sign, and another holds the other direction."""
    at_grid = {shape for each, shape in shapes.items() if each.role is Role.GRID and not each.part}
    both = Shape.BELL in at_grid and not at_grid.isdisjoint({Shape.DARK, Shape.AWAKE})
    fed = any(each.role is Role.EXPORT for each in shapes)
    return shapes[channel] is not Shape.SIGNED and (both or fed)


def _opposed(first: Role, second: Role) -> bool:
    return (first in DRAWN and second in FED) or (first in FED and second in DRAWN)


def _own_clues(channel: Channel) -> Iterator[_Clue]:
    for text, clear in ((labels.proper(channel.column.name), _HEADER), (channel.key, _KEY)):
        role = labels.flow_in(text)
        if role in (Role.IMPORT, Role.EXPORT):
            yield _Clue(role, _CODE if clear == _HEADER and labels.obis_role(text) else clear)
        elif role is Role.GENERATION and words.GENERATION.found_in(text):
            yield _Clue(role, _DECLARED)
        elif role in (Role.CONSUMPTION, Role.GENERATION):
            yield _Clue(role, _VAGUE)
    table = channel.rows.table
    headed = [each for each in table.columns if labels.flow_in_title(each.above) in FLOWS]
    if len(headed) > 1 and channel.column in headed:
        yield _Clue(labels.flow_in_title(channel.column.above), _BESIDE)


def _neighbours_clues(channel: Channel, file: Sequence[Channel], seen: Role) -> Iterator[_Clue]:
    """Read "Lieferung", and the twin of a "returned" or "solar" column, by its neighbours."""
    if channel not in file:  # it has both signs
        return
    because = "eine andere Spalte die Gegenrichtung nennt"
    others = [each for each in file if not words.EITHER_WAY.found_in(each.label)]
    if words.EITHER_WAY.found_in(channel.label) and channel.role not in (Role.IMPORT, *FED):
        drawn = any(each.role in DRAWN for each in others)
        fed = any(each.role is Role.EXPORT for each in file)
        if drawn != fed and channel.role is Role.UNKNOWN:
            yield _Clue(Role.EXPORT if drawn else Role.IMPORT, _BESIDE, because=because)
        elif seen is Role.EXPORT and words.EITHER_WAY.found_in(channel.key):
            yield _Clue(seen, _BESIDE, because="ihr Zählwerk es zulässt und sie nachts null ist")
    elif channel.role is Role.UNKNOWN and not any(each.role is Role.IMPORT for each in file):
        twins = {each.role for each in file if _is_twin(channel.label, each.label)}
        named = {each.role for each in file} - {Role.UNKNOWN}
        if Role.EXPORT in twins:
            yield _Clue(Role.IMPORT, _BESIDE, because=because)
        elif seen is Role.EXPORT and named == {Role.GENERATION} <= twins:  # another inverter
            yield _Clue(Role.GENERATION, _VAGUE, because=because)


def _is_twin(unmarked: str, marked: str) -> bool:
    """Tell whether two headers share a word, and differ only in the one for the direction."""
    first, second = ({*plain(each).split()} for each in (unmarked, marked))
    shared = any(len(word) > 3 and word.isalpha() for word in first & second)
    return shared and len(second - first) == 1 >= len(first - second)


def _title_clues(channel: Channel, table: Sequence[Channel]) -> Iterator[_Clue]:
    """Titles speak for a table whose headers leave the direction open."""
    roles = {labels.role_of(each.column.name) for each in table}
    if roles & {Role.IMPORT, Role.GRID, *FED}:
        return
    if channel.role is Role.UNKNOWN and any(each.role in FLOWS for each in table):
        return
    title = channel.rows.table.title
    declared = [line for line in title if words.DIRECTION.found_in(line) or labels.obis_role(line)]
    if role := _one_flow(declared):
        yield _Clue(role, _DECLARED, own=False)
    elif channel.role is Role.UNKNOWN and (role := _one_flow(title)):
        yield _Clue(role, _TITLE, own=False)


def _one_flow(titles: Sequence[str]) -> Role | None:
    """Return the flow that some titles agree on; vague words give way to clear ones."""
    roles = {*map(labels.flow_in_title, titles)} & {*DRAWN, *FED}
    for vague in (Role.GENERATION, Role.CONSUMPTION):
        if len(roles) > 1:
            roles.discard(vague)
    return roles.pop() if len(roles) == 1 else None
