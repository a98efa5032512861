"""Values over stretches of time, on their way from rows of files to one timeline."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta, tzinfo
from typing import Literal

import numpy as np

from ... import german
from ...errors import InputError
from ...timeline import Floats, Positions, Timeline
from ..cells.shapes import Bools, Ints, span_of
from .clock import index_of, moment_at
from .stamps import MINUTE

_SAME = 1e-7
_ROUNDING = 0.01  # by which a coarse value may differ from its rounded finer ones


@dataclass(frozen=True, eq=False)
class Track:
    """Stretches of time, in seconds since 1970, each with a value and the line that gave it.

    Attributes:
        starts: Where each stretch starts.
        ends: Where it ends.
        values: An energy in that stretch, or a rate such as a price that holds throughout it.
        lines: Its line in the file.
        step: The slice length that suits the track.
        zone: The zone for messages and for the timeline.
        kind: Whether the values are energies or rates.
        file: The file, while there is only one.
    """

    starts: Ints
    ends: Ints
    values: Floats
    lines: Ints
    step: int
    zone: tzinfo
    kind: Literal["energy", "rate"] = "energy"
    file: str | None = None

    def __len__(self) -> int:
        return len(self.starts)

    @property
    def lengths(self) -> Ints:
        """The seconds of each stretch."""
        return self.ends - self.starts

    def take(self, rows: Positions | Bools) -> Track:
        """Return some of the stretches."""
        if rows.dtype == np.bool_ and rows.all():
            return self
        span = span_of(np.flatnonzero(rows)) if rows.dtype == np.bool_ else rows
        return dataclasses.replace(
            self,
            starts=self.starts[span],
            ends=self.ends[span],
            values=self.values[span],
            lines=self.lines[span],
        )

    def holding(self, values: Floats) -> Track:
        """Return the same stretches with other values."""
        return dataclasses.replace(self, values=values)

    def when(self, row: int | np.intp) -> str:
        """Write the start of a stretch, for a message."""
        return german.moment(moment_at(self.starts[row], self.zone))

    def between(self, edges: Ints) -> Floats:
        """Return the value from each edge to the next; NaN where the track has nothing.

        Energy spreads evenly over its stretch, and a rate is averaged over what is covered.
        """
        first = np.searchsorted(self.ends, edges[:-1], side="right").clip(max=len(self) - 1)
        inside = (self.starts[first] <= edges[:-1]) & (edges[1:] <= self.ends[first])
        share = np.diff(edges) / self.lengths[first] if self.kind == "energy" else 1
        values: Floats = np.where(inside, self.values[first] * share, np.nan)
        if inside.all():
            return values
        covered = self._accrued(self.lengths.astype(np.float64), edges)
        if self.kind == "energy":
            mixed = self._accrued(self.values, edges)
        else:
            mixed = self._accrued(self.values * self.lengths, edges) / np.maximum(covered, 1e-9)
        return np.where(inside | (covered < 0.5), values, mixed)

    def _accrued(self, amounts: Floats, edges: Ints) -> Floats:
        totals = np.concatenate([[0], amounts.cumsum()])
        row = np.searchsorted(self.starts, edges, side="right").clip(min=1) - 1
        share = ((edges - self.starts[row]) / self.lengths[row]).clip(0, 1)
        return np.asarray(np.diff(totals[row] + amounts[row] * share))


class ConflictError(InputError):
    """Two different values for one stretch of time."""


def merged(tracks: Sequence[Track]) -> Track:
    """Sort tracks into one. What is listed twice counts once, and must agree."""
    filled = [track for track in tracks if len(track)] or [tracks[0]]
    if len(filled) == 1 and (filled[0].starts[1:] >= filled[0].ends[:-1]).all():
        return filled[0]
    files = np.repeat(np.arange(len(filled)), [len(track) for track in filled])
    track = dataclasses.replace(
        filled[0],
        starts=np.concatenate([track.starts for track in filled]),
        ends=np.concatenate([track.ends for track in filled]),
        values=np.concatenate([track.values for track in filled]),
        lines=np.concatenate([track.lines for track in filled]),
        step=int(np.gcd.reduce([track.step for track in filled])),
        file=filled[0].file if len({track.file for track in filled}) == 1 else None,
    )
    if (track.starts[1:] >= track.ends[:-1]).all():
        return track
    order = np.lexsort((-track.ends, track.starts))
    track, files = track.take(order), files[order]
    again = np.append(False, (np.diff(track.starts) == 0) & (np.diff(track.ends) == 0))
    clash = again & (abs(np.diff(track.values, prepend=0)) > _SAME)
    if not clash.any():
        track, files = track.take(~again), files[~again]
        keep, clash = _finer_first(track)
    if clash.any():
        row = int(clash.argmax())
        raise _conflict(track, row, [filled[files[each]].file for each in (row - 1, row)])
    return track.take(keep)


def _finer_first(track: Track) -> tuple[Bools, Bools]:
    """Of one period in two resolutions keep the finer, if it is whole. Also mark what clashes."""
    keep, clash = np.ones(len(track), dtype=np.bool_), np.zeros(len(track), dtype=np.bool_)
    lengths = track.lengths
    for coarse in np.flatnonzero(track.starts[1:] < track.ends[:-1]).tolist():
        fine = slice(coarse + 1, int(np.searchsorted(track.starts, track.ends[coarse])))
        whole = lengths[fine].sum() == lengths[coarse]
        if track.kind == "energy":
            excess = track.values[fine].sum() - track.values[coarse]
        else:  # prices are in €/kWh, and rounded in €/MWh
            excess = whole * 1000 * (track.values[fine].mean() - track.values[coarse])
        sticks_out = track.ends[fine].max() > track.ends[coarse]
        if sticks_out or (abs(excess) if whole else excess) > _ROUNDING:
            clash[coarse + 1] = True
            break
        keep[coarse if whole else fine] = False
    return keep, clash


def _conflict(track: Track, row: int, files: Sequence[str | None]) -> InputError:
    line, apart = int(track.lines[row - 1]), files[0] != files[1]
    other = ", ".join([str(files[0])] * apart + [f"Zeile {line}"] * (line > 0))
    return ConflictError(
        f"Der Zeitpunkt {track.when(row)} kommt doppelt vor, mit zwei verschiedenen Werten"
        f"{f': hier und in {other}' if other else ''}.",
        file=files[1],
        line=int(track.lines[row]) or None,
    )


def _edges(tracks: Sequence[Track]) -> Ints:
    """Return every moment at which a stretch starts or ends."""
    first = tracks[0]
    if _are_aligned(tracks) and np.array_equal(first.starts[1:], first.ends[:-1]):
        return np.append(first.starts, first.ends[-1:])
    return np.unique(np.concatenate([(each.starts, each.ends) for each in tracks], axis=None))


def _are_aligned(tracks: Sequence[Track]) -> bool:
    return all(
        np.array_equal(each.starts, tracks[0].starts) and np.array_equal(each.ends, tracks[0].ends)
        for each in tracks[1:]
    )


def side_by_side(tracks: Sequence[Track]) -> Floats:
    """Return a row for each track, over common stretches; NaN where one has no value."""
    if _are_aligned(tracks):
        return np.array([each.values for each in tracks])
    edges = _edges(tracks)
    return np.array([each.between(edges) for each in tracks])


def common(first: Track, second: Track) -> Floats:
    """Return two tracks' values, as two rows, wherever both have one."""
    values = side_by_side([first, second])
    return np.asarray(values[:, ~np.isnan(values).any(axis=0)])


def completed(track: Track, other: Track) -> Track:
    """Return a track with those stretches of another that lie where it has none."""
    following = np.searchsorted(track.ends, other.starts, side="right")
    free = other.ends <= np.append(track.starts, np.iinfo(np.int64).max)[following]
    return merged([track, other.take(free)]) if free.any() else track


def summed(terms: Sequence[tuple[float, Track]], *, where_first: bool = False) -> Track:
    """Add up weighted tracks of energy, wherever any of them, or the first, has a value."""
    filled = [(weight, track) for weight, track in terms if len(track)] or [terms[0]]
    first = filled[0][1]
    if len(filled) == 1:
        return first if filled[0][0] == 1 else first.holding(first.values * filled[0][0])
    edges = _edges([track for _, track in filled])
    parts = np.array([weight * track.between(edges) for weight, track in filled])
    known = ~np.isnan(parts[0]) if where_first else ~np.isnan(parts).all(axis=0)
    lines = first.lines[np.searchsorted(first.starts, edges[:-1], side="right").clip(min=1) - 1]
    step = int(np.gcd.reduce([track.step for _, track in filled]))
    whole = dataclasses.replace(
        first,
        starts=edges[:-1],
        ends=edges[1:],
        values=np.nansum(parts, axis=0),
        lines=lines,
        step=step,
    )
    return whole.take(known)


def timeline_of(tracks: Sequence[Track]) -> Timeline:
    """Return the timeline that covers some sorted tracks, on the finest of their steps."""
    step = int(np.gcd.reduce([track.step for track in tracks]))
    first = int(tracks[0].starts[0]) % step
    in_phase = first % MINUTE == 0 and all((each.starts % step == first).all() for each in tracks)
    phase = first if in_phase else 0
    last = np.array([max(int(track.ends[-1]) for track in tracks) - 1])
    numbers = ((starts - phase) // step for starts in (*(each.starts for each in tracks), last))
    distinct = [each[np.diff(each, prepend=each[0] - 1) > 0] for each in numbers]
    slots = np.sort(np.concatenate(distinct), kind="stable")
    slots = slots[np.diff(slots, prepend=slots[0] - 1) > 0] * step + phase
    try:
        return Timeline.covering(index_of(slots, tracks[0].zone), timedelta(seconds=step))[0]
    except InputError as error:
        after = slots[np.diff(slots).argmax() + 1]
        row = min(int(np.searchsorted(tracks[0].starts, after)), len(tracks[0]) - 1)
        line = int(tracks[0].lines[row]) if tracks[0].file else 0
        raise InputError(error.cause, file=tracks[0].file, line=line or None) from None


def placed(track: Track, timeline: Timeline) -> Floats:
    """Return the track's value in each slice; NaN where it has none."""
    step, start = int(timeline.step.total_seconds()), int(timeline.start.timestamp())
    edges = start + step * np.arange(timeline.length + 1)
    if np.array_equal(track.starts, edges[:-1]) and np.array_equal(track.ends, edges[1:]):
        return track.values
    return track.between(edges) if len(track) else np.full(timeline.length, np.nan)


def gaps_in(missing: Bools) -> list[slice]:
    """Return the runs of missing slices."""
    edges = np.flatnonzero(np.diff(missing, prepend=False, append=False)).tolist()
    return [slice(first, stop) for first, stop in zip(edges[::2], edges[1::2], strict=True)]


def gap_text(missing: Bools, timeline: Timeline) -> str:
    """Say how many slices are missing, and where the longest gap is."""
    gaps = gaps_in(missing)
    longest = timeline.part(max(gaps, key=lambda gap: gap.stop - gap.start))
    where = "Lücke" if len(gaps) == 1 else f"{german.number(len(gaps))} Lücken, die längste"
    count = german.count(int(missing.sum()), "Intervall fehlt", "Intervalle fehlen")
    return f"{count} ({where} von {longest})"
