"""Makes one flow of the series that claim it: twins count once, parts add up, a total wins.

Headers say which series are tariffs, phases or inverters. The values say which are the same energy
in another form, which take turns, and which sum closes.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations
from typing import Any, TypeAlias

import numpy as np

from ...timeline import Floats
from .. import labels, words
from ..labels import FLOWS, Part, Role
from ..remedies import COLUMN_OPTIONS, Remedy, UnsettledError
from ..tables.channels import Channel, listed
from ..tables.contents import Contents
from ..times.track import Track, common, completed, side_by_side, summed
from .energy import Flow
from .objections import column_remedies
from .sun import NOISE, Shape, at_night, has_both_signs, shape_of

_KINDS = ("tariff", "route", "device", "phase")  # the better way to make up a total comes first
_SAME = 0.02  # share by which two records of one energy may differ
_CONVERTED = 0.12  # and if one is a sampled power, or measured before the inverter
_SWITCHING = 0.3  # of a register's hours may be those in which the tariff changes
_FAR_APART = 2  # times as much is other energy, however poorly it was sampled
_MOST_SUBSETS = 8


@dataclass(frozen=True, eq=False)
class Strand:
    """A series, continued by others where it has no values."""

    flows: tuple[Flow, ...]
    track: Track

    @property
    def channel(self) -> Channel:
        """The leading series."""
        return self.flows[0].channel

    @property
    def part(self) -> Part | None:
        """The part of the flow that it holds."""
        return self.channel.part

    def continued(self, other: Strand) -> Strand:
        """Return the strand with another's values where it has none."""
        track = completed(self.track, other.track)
        return self if track is self.track else Strand(self.flows + other.flows, track)


Strands: TypeAlias = Mapping[Role, Sequence[Strand]]
"""For each flow the strands whose sum it is."""


@dataclass(frozen=True)
class Gatherer:
    """Chooses among the claims to one flow, and tells `contents` why it passes over the rest."""

    role: Role
    contents: Contents

    def gather(self, flows: Sequence[Flow]) -> list[Strand]:
        """Return the strands whose sum is the flow.

        Raises:
            UnsettledError: Several are equally good and differ.
        """
        strands = [Strand((each,), each.track) for each in flows if len(each.track)]
        if len(strands) < 2:
            return strands
        if self.role is not Role.GRID:
            strands = self._best(strands, _has_both_signs, "enthält beide Richtungen")
        strands = self._without_twins(sorted(strands, key=_form))
        strands = self._measured(strands)
        strands = self._best(strands, lambda each: not each.track.values.any(), "nur Nullen")
        if _take_turns(strands):
            return strands
        self._check_against_use(strands)
        strands = self._best(strands, _standing, "eine andere Spalte nennt den Fluss genauer")
        if self.role is Role.GENERATION:
            strands = self._best(strands, _runs_at_night, "läuft auch nachts")
        strands = self._without_summands(self._without_excerpts(strands))
        parts = self._parts([each for each in strands if each.part])
        wholes = self._wholes([each for each in strands if not each.part])
        return self._whole_or_parts(wholes, parts) if wholes and parts else wholes or parts

    def _drop(self, strands: Sequence[Strand], reason: str) -> None:
        self.contents.pass_over([flow.channel for each in strands for flow in each.flows], reason)

    def _best(
        self, strands: Sequence[Strand], rank: Callable[[Strand], Any], reason: str
    ) -> list[Strand]:
        """Keep those of the lowest rank. The parts of a flow stay together."""
        top = min(map(rank, strands), default=None)
        best = [each for each in strands if rank(each) == top]
        kept = [each for each in strands if any(_are_siblings(each, it) for it in best if it.part)]
        self._drop([each for each in strands if each not in best + kept], reason)
        return [each for each in strands if each in best + kept]

    def _without_twins(self, strands: Sequence[Strand]) -> list[Strand]:
        """Join the records of one energy: kW beside kWh, a counter, the next sheet's period."""
        kept: list[Strand] = []
        for each in strands:
            twin = next((other for other in kept if self._are_twins(other, each)), None)
            if twin is None:
                kept.append(each)
                continue
            self._drop([each], f"dieselbe Energie wie {twin.channel.shown}")
            alike = each.flows[0].measure == twin.flows[0].measure == "energy"
            if (alike and each.part == twin.part) or each.channel.rows is not twin.channel.rows:
                kept[kept.index(twin)] = twin.continued(each)
        return kept

    def _are_twins(self, first: Strand, second: Strand) -> bool:
        a, b = common(first.track, second.track)
        inverters = self.role is Role.GENERATION and self._are_meters([first, second])
        shared = first.channel.is_remainder != second.channel.is_remainder
        if inverters or shared or _are_siblings(first, second):
            names = {(each.channel.title, each.channel.column.above) for each in (first, second)}
            return len(names) == 1 and np.array_equal(a, b)
        if not len(a):
            return first.part == second.part
        if first.flows[0].measure != second.flows[0].measure:
            return _agree(a.sum(), b.sum(), _CONVERTED) and bool(a.any())
        share = _CONVERTED if self.role is Role.GENERATION else _SAME
        return bool(a.any()) and abs(a - b).sum() <= share * abs(a).sum()

    def _measured(self, strands: Sequence[Strand]) -> list[Strand]:
        """Prefer the meter's total to what a community leaves, which is all there is before it."""
        rests = [each for each in strands if each.channel.is_remainder]
        totals = [each for each in strands if each not in rests]
        rests.sort(key=lambda each: not words.REMAINDER.found_in(each.channel.label))
        if not totals:
            self._drop(rests[1:], "nur der Anteil der Energiegemeinschaft")
            return rests[:1]
        self._drop(rests, "nur ein Teil des gemessenen Werts, den die Gemeinschaft aufteilt")
        if rests and words.REMAINDER.found_in(rests[0].channel.label):
            totals[0] = totals[0].continued(rests[0])
        return totals

    def _without_excerpts(self, strands: Sequence[Strand]) -> list[Strand]:
        """Drop what someone has copied from a better series for some hours, such as the night's."""
        excerpts = []
        for each, whole in permutations(strands, 2):
            if whole.part or _form(whole) >= _form(each):
                continue
            part, all_of = common(each.track, whole.track)
            copied = np.allclose(part[part != 0], all_of[part != 0], rtol=0, atol=1e-3)
            if copied and part.any():
                self._drop([each], f"in {whole.channel.shown} enthalten")
                excerpts.append(each)
        return [each for each in strands if each not in excerpts]

    def _without_summands(self, strands: Sequence[Strand]) -> list[Strand]:
        """Drop the series whose sum another one is."""
        totals = [each for each in strands if each.channel.part_kind in (None, "device")]
        for total in sorted(totals, key=lambda each: -abs(each.track.values).sum()):
            others = [e for e in strands if e.channel.label != total.channel.label][:_MOST_SUBSETS]
            whole, *columns = np.nan_to_num(side_by_side([e.track for e in (total, *others)]))
            # Plants under one sun are proportional, so that some of them add up to another.
            alike = [each for each in strands if each is not total and _are_siblings(total, each)]
            for size in range(len(others), max(len(alike) - 1, 1), -1):
                for chosen in combinations(range(len(others)), size):
                    if self._closes(whole, np.sum([columns[at] for at in chosen], axis=0)):
                        summands = [others[at] for at in chosen]
                        self._drop(summands, f"in {total.channel.shown} enthalten")
                        return self._without_summands([e for e in strands if e not in summands])
        return [*strands]

    def _closes(self, whole: Floats, added: Floats) -> bool:
        """An inverter loses a little, and its counters tick at different moments."""
        if self.role is Role.GENERATION:
            return keep_pace(whole, added, _CONVERTED / 2)
        return bool(abs(whole - added).sum() <= _SAME * abs(whole).sum())

    def _parts(self, strands: Sequence[Strand]) -> list[Strand]:
        """Keep one way of dividing the flow, and one series for each part."""
        kinds = {each: _KINDS.index(each.part.kind) for each in strands if each.part}
        kept = self._best(strands, kinds.get, "derselbe Fluss, anders aufgeteilt")
        same = ([each for each in kept if each.part == part] for part in _distinct(kept))
        return [strand for rivals in same for strand in self._wholes(rivals)]

    def _wholes(self, strands: Sequence[Strand]) -> list[Strand]:
        """Add series that are separate meters or take turns; of any others keep the best."""
        if len(strands) < 2:
            return [*strands]
        devices = dict.fromkeys(map(_device, strands))
        if self.role is Role.GENERATION and len(devices) > 1:
            each_device = ([each for each in strands if _device(each) == it] for it in devices)
            return [strand for rivals in each_device for strand in self._wholes(rivals)]
        if self.role is not Role.GENERATION and _forms_disagree(strands):
            raise self._undecided(strands)
        strands = self._best(strands, _form, "eine andere Spalte misst genauer")
        if len(strands) < 2 or _take_turns(strands) or self._are_meters(strands):
            return strands
        best = self._best(strands, _is_no_total, "eine andere Spalte ist der Gesamtwert")
        largest = self.role is Role.GENERATION or all(_covers(best[0], each) for each in strands)
        if len(best) > 1 or not largest:
            raise self._undecided(strands)
        return best

    def _check_against_use(self, strands: Sequence[Strand]) -> None:
        """Without a battery the draw is all the use at night; far less is some part's draw."""
        used = [each.track for each in strands if each.channel.role is Role.CONSUMPTION]
        drawn = [each for each in strands if each.channel.role is Role.IMPORT]
        if not used or not drawn or self.contents.battery:
            return
        draw = sum_of(drawn)
        for use in used:
            if at_night(draw) < at_night(use) / 2 or draw.values.sum() < use.values.sum() / 4:
                raise self._undecided(strands)

    def _are_meters(self, strands: Sequence[Strand]) -> bool:
        """Tell whether these are inverters, or meters under one header with their names above."""
        if self.role is Role.GENERATION and all(_are_siblings(strands[0], e) for e in strands[1:]):
            return True
        places = {(each.channel.rows, each.channel.label) for each in strands}
        names = {each.channel.column.above for each in strands}
        named = self.role is Role.GENERATION or all(
            each.channel.role in FLOWS or labels.flow_in_title(each.channel.column.above) in FLOWS
            for each in strands
        )
        return named and len(places) == 1 and len(names) == len(strands)

    def _whole_or_parts(self, wholes: list[Strand], parts: list[Strand]) -> list[Strand]:
        first, stems = wholes[0], {labels.stem_of(each.channel.label) for each in parts}
        whole, added = common(sum_of(wholes), sum_of(parts))
        another_inverter = (
            self.role is Role.GENERATION
            and _are_separate(wholes + parts)
            and labels.stem_of(first.channel.label) not in stems
            and not _agree(whole.sum(), added.sum(), _CONVERTED)
        )
        if another_inverter or _take_turns(wholes + parts):
            return wholes + parts
        sampled = _form(parts[0]) < _form(first) and first.flows[0].measure == "power"
        if sampled and _agree(whole.sum(), added.sum(), 2 * _CONVERTED):
            self._drop(wholes, "die Zählwerke messen genauer")
            return parts
        total, summands, kind = abs(whole).sum(), abs(added).sum(), parts[0].channel.part_kind
        too_little = kind == "tariff" and len(parts) > 1 and 0 < summands < total / 3
        # Phases are netted, and what an inverter sends to the home may come from the grid.
        loose = kind == "phase" or (kind == "route" and self.role is Role.GENERATION)
        too_much = not loose and summands > (1 + _CONVERTED) * total
        if too_little or too_much:
            raise self._undecided(wholes + parts)
        self._drop(parts, f"in {first.channel.shown} enthalten")
        return wholes

    def _undecided(self, strands: Sequence[Strand]) -> UnsettledError:
        channels = [each.channel for each in strands]
        key = COLUMN_OPTIONS.get(self.role, COLUMN_OPTIONS[Role.IMPORT])
        added = Remedy({key: tuple(each.typed for each in channels)})
        return UnsettledError(
            f"Mehrere Spalten kommen in Frage: {listed(channels)}.",
            "Wählen Sie eine, oder addieren Sie mehrere:",
            [*column_remedies(channels[:3], self.role), *[added] * (len(channels) <= 3)],
            line=channels[0].rows.table.header_line,
        )


def sum_of(strands: Sequence[Strand]) -> Track:
    """Add strands up, wherever one of them has a value."""
    return summed([(1, each.track) for each in strands])


def keep_pace(first: Floats, second: Floats, share: float) -> bool:
    """Tell whether the running sums of two series never part by more than a share of the total."""
    return bool(first.any() and abs((first - second).cumsum()).max() <= share * abs(first).sum())


def _distinct(strands: Sequence[Strand]) -> list[Part | None]:
    return [*dict.fromkeys(each.part for each in strands)]


def _form(strand: Strand) -> tuple[bool, ...]:
    """Lower is better: what the user asks for, energy rather than power, and values per slice."""
    flow = strand.flows[0]
    channel, options = flow.channel, flow.channel.rows.options
    return (
        strand.track.step > 15 * 60,
        words.DIRECT_CURRENT.found_in(channel.label),
        options.unit is not None and channel.stated_unit not in (options.unit, None),
        flow.measure == "power",
        words.AGGREGATE.found_in(channel.label),
        words.COUNTER.found_in(channel.label) != (options.readings == "counter"),
        flow.measure == "counter",
        flow.restarts,
        labels.unit_in(channel.label) is None,
    )


def _standing(strand: Strand) -> tuple[bool, ...]:
    """Lower is better: a header that names this very flow."""
    channel = strand.channel
    summary = words.AGGREGATE.found_in(channel.label) and strand.flows[0].measure == "energy"
    vague = channel.role in (Role.CONSUMPTION, Role.GRID)
    return words.STATUS.found_in(channel.label) or summary, vague


def _is_no_total(strand: Strand) -> tuple[bool, ...]:
    label = strand.channel.label
    output = strand.channel.role is Role.GENERATION and words.GRID.found_in(label)
    return not words.TOTAL.found_in(label), not words.MODULES.found_in(label), output


def _are_siblings(first: Strand, second: Strand) -> bool:
    """Tell whether two series are of one make, and differ only in a tariff, number or letter."""
    a, b = first.flows[0], second.flows[0]
    if len({(each.channel.rows.table, each.measure, each.unit) for each in (a, b)}) > 1:
        return False
    if first.part and second.part:
        return first.part.kind == second.part.kind and first.part != second.part
    stems = {labels.stem_of(f"{e.channel.column.above} {e.channel.label}") for e in (a, b)}
    return not first.part and not second.part and len(stems) == 1


def _device(strand: Strand) -> tuple[str, str]:
    """Return the name of its sensor, and what stands above its column."""
    channel = strand.channel
    sensor = labels.device_in(channel.key) if channel.is_sensor else channel.key
    return sensor, labels.device_in(channel.column.above)


def _are_separate(strands: Sequence[Strand]) -> bool:
    """Tell whether each series comes from a device with a name of its own."""
    return len({*map(_device, strands)}) == len(strands)


def _covers(total: Strand, other: Strand) -> bool:
    whole, part = abs(common(total.track, other.track)).sum(axis=1)
    return bool(part <= (1 + _CONVERTED) * whole)


def _forms_disagree(strands: Sequence[Strand]) -> bool:
    """Tell whether the series in the best form is no record of what another beside it holds.

    A power may be poorly sampled, and a counter beside other forms faulty. Two counters agree.
    """
    best = min(strands, key=_form)
    for each in strands:
        flow, counted = each.flows[0], best.flows[0].measure == "counter"
        if _form(each) == _form(best) or (flow.measure == "counter" and not counted):
            continue
        low, high = sorted(abs(common(best.track, each.track)).sum(axis=1))
        apart = 1 + _CONVERTED if flow.measure == "counter" and not flow.restarts else _FAR_APART
        if 0 < apart * low < high:
            return True
    return False


def _has_both_signs(strand: Strand) -> bool:
    return has_both_signs(strand.track.values, _CONVERTED)


def _runs_at_night(strand: Strand) -> bool:
    awake = at_night(strand.track) > NOISE * abs(strand.track.values).sum()
    return awake or shape_of([strand.channel]) is Shape.SIGNED


def _agree(first: float, second: float, share: float) -> bool:
    return bool(abs(first - second) <= share * max(abs(first), abs(second)))


def _take_turns(strands: Sequence[Strand]) -> bool:
    """Tell whether hardly ever two run at once, as tariff registers do."""
    running = np.nan_to_num(side_by_side([each.track for each in strands])) != 0
    together = running.sum(axis=0) > 1
    return all(together[each].mean() <= _SWITCHING for each in running if each.any())
