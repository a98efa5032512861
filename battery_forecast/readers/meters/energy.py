"""From a channel's numbers to energy in kWh, whether they are energies, powers or readings."""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from ... import german, units
from ...errors import InputError
from ...timeline import Floats
from .. import labels, words
from ..cells.shapes import Bools, Ints
from ..tables.axis import WINTER_TIME, Axis, axis_of
from ..tables.channels import Channel
from ..tables.contents import Contents
from ..tables.periods import with_daily_totals
from ..tables.rows import Rows
from ..times.stamps import HOUR
from ..times.track import Track, gaps_in, merged, summed
from .counters import MOST_HOME_KW, differences, is_counter, never_falls
from .scale import settle_unit

Measure: TypeAlias = Literal["energy", "power", "counter"]

_TOO_MANY_FOR_CHANCE = 12
_OUTLIER = 200  # times the median


@dataclass(frozen=True, eq=False)
class Flow:
    """A channel read as energy.

    Attributes:
        channel: Where it comes from.
        track: Its energy in kWh, sorted.
        axis: Its rows' times.
        unit: The unit in the file.
        measure: What the file's numbers are.
        counts: A counter's first and last reading in kWh.
    """

    channel: Channel
    track: Track
    axis: Axis
    unit: str
    measure: Measure
    counts: tuple[float, float] | None = None

    @property
    def restarts(self) -> bool:
        """Whether it is a counter that does not run through, such as that of a day."""
        return (
            self.counts is not None
            and self.counts[1] - self.counts[0] < 0.9 * self.track.values.sum()
        )


@dataclass(frozen=True)
class FlowReader:
    """Reads a file's channels. Those in the same rows share one time axis.

    Attributes:
        peers: The channels that hold the draw and the feed-in.
        contents: All that the file holds.
        file: The file, for messages.
    """

    peers: Sequence[Channel]
    contents: Contents
    file: str
    _axes: dict[tuple[Rows, bool], Axis] = dataclasses.field(default_factory=dict)

    def read_all(self, channels: Sequence[Channel]) -> list[Flow]:
        """Read the channels that claim one flow as energy. A faulty one may be spare."""
        peers = [each for each in dict.fromkeys([*self.peers, *channels]) if each.is_readable]
        flows, faults = [], {}
        for each in channels:
            try:
                flows.append(self._read(each, peers if each in peers else [each]))
            except InputError as error:
                faults[each] = error
        for each, fault in faults.items():
            if not any(_is_better(flow, each) for flow in flows):
                raise fault
            self.contents.warnings.append(f"Nicht gelesen: {fault.cause}")
            self.contents.pass_over([each], "fehlerhaft, und eine andere Spalte misst genauer")
        return flows

    def _read(self, channel: Channel, peers: Sequence[Channel]) -> Flow:
        counter = is_counter(channel, peers)
        unit = settle_unit(channel, peers, self.contents)
        power = unit in labels.POWER_UNITS
        axis = self._axis(channel.rows, peers, samples=counter or power)
        written = channel.values if counter else _with_zeros(channel, self.contents.channels)
        values = written * units.factor(unit, "kW" if power else "kWh")
        if power:
            values = values * (axis.ends - axis.starts) / HOUR
        measure: Measure = "counter" if counter else "power" if power else "energy"
        flow = Flow(channel, axis.track(values, "energy", self.file), axis, unit, measure)
        return _counted(flow) if counter else _sliced(flow)

    def _axis(self, rows: Rows, peers: Sequence[Channel], *, samples: bool) -> Axis:
        if (rows, samples) not in self._axes:
            own = [each for each in peers if each.rows is rows]
            sizes = functools.reduce(np.fmax, (abs(each.values) for each in own))
            axis = axis_of(rows, sizes > 0, samples=samples)
            if not samples:
                starts, ends = with_daily_totals(axis.starts, axis.ends, sizes, rows.home_zone)
                axis = dataclasses.replace(axis, starts=starts, ends=ends)
            self._axes[rows, samples] = axis
        return self._axes[rows, samples]


def _is_better(flow: Flow, faulty: Channel) -> bool:
    """Tell whether a series makes a faulty one needless: its phase, lesser form, or no energy."""
    own = flow.channel
    if own.rows is not faulty.rows:
        return False
    if own.part != faulty.part:
        return own.part is None and faulty.part_kind == "phase"
    lesser = words.COUNTER.found_in(faulty.label) or words.POWER.found_in(faulty.label)
    vague = _is_vague(faulty) and not _is_vague(own)
    return vague or (lesser and flow.measure == "energy")


def _is_vague(channel: Channel) -> bool:
    """Tell whether only the name of the plant speaks for a series, as in ``T_WR``."""
    named = (
        channel.stated_unit or channel.speaks_of_energy or words.GENERATION.found_in(channel.label)
    )
    return channel.role is labels.Role.GENERATION and not named


def _with_zeros(channel: Channel, file: Sequence[Channel]) -> Floats:
    """Fill the blanks of a column that never writes a zero, where other columns show one.

    That is where its counter stands still or, if blanks are many, where another flow has a value.
    """
    values = channel.values
    blank = np.isnan(values)
    if not blank.any() or (values == 0).any() or channel.part:
        return values
    habit, zero = blank.mean() >= 0.1 and len(gaps_in(blank)) > 1, np.zeros_like(blank)
    for each in file:
        if each.rows is not channel.rows or each.role not in labels.FLOWS or not each.is_readable:
            continue
        if each.role is not channel.role:
            zero |= habit & ~np.isnan(each.values)
        elif words.COUNTER.found_in(each.label) and not each.part:
            zero |= np.diff(each.values, prepend=np.nan) <= 0
    if (zero := zero & blank).any():
        channel.warn("enthält keine Null, aber leere Zellen; sie gelten als null.")
    return np.where(zero, 0, values)


def _counted(flow: Flow) -> Flow:
    """A reading belongs to its stamp, or to the end of its row's slice if there is one."""
    channel, axis = flow.channel, flow.axis
    # Operators list slices under a counter's code too, and a few small ones may rise by chance.
    values = flow.track.values[~np.isnan(flow.track.values)]
    proven = len(values) > _TOO_MANY_FOR_CHANCE or (values * HOUR / axis.step > MOST_HOME_KW).any()
    coded = proven and words.COUNTER_CODE.found_in(channel.label)
    named = coded or words.COUNTER.found_in(channel.label)
    if channel.rows.options.readings is None and not named:
        channel.warn("wurde als Zählerstand gelesen. Anders geht es mit --readings slice.")
    moments = axis.moments if channel.rows.stated_lengths is None else axis.ends
    if words.HOURLY_STATISTICS.found_in(channel.rows.table.time_name):
        moments = _at_hours_end(moments)
    readings = dataclasses.replace(flow.track, starts=moments, ends=moments + 1)
    readings = merged([readings.take(~(np.isnan(readings.values) | axis.surplus | axis.overtaken))])
    track = differences(readings, channel)
    if not len(track):
        return dataclasses.replace(flow, track=track)
    usual = max(axis.step, float(np.median(track.lengths)))
    if (long := (track.lengths > (1.5 if axis.side else 4) * usual) & _moves(track, channel)).any():
        channel.warn(
            f"hat {german.count(int(long.sum()), 'Lücke', 'Lücken')}, zuerst nach "
            f"{track.when(long.argmax())}. Die Energie darin wurde gleichmäßig verteilt."
        )
    counts = (float(readings.values[0]), float(readings.values[-1]))
    return dataclasses.replace(flow, track=track, counts=counts)


def _moves(track: Track, channel: Channel) -> Bools:
    """Mark where silence is a gap. A sensor that is logged on change may just have stood still."""
    least = track.values[track.values > 0].min(initial=np.inf)
    return track.values > 10 * least if channel.is_sensor else np.ones(len(track), np.bool_)


def _at_hours_end(moments: Ints) -> Ints:
    """Move readings from the full hour to its end, but not past the first one that is no such."""
    hourly = moments % HOUR == 0
    live = moments[~hourly].min(initial=np.iinfo(np.int64).max)
    past = hourly & (moments < live)
    return (
        np.where(past, np.minimum(moments + HOUR, live - 1), moments) if past.sum() > 1 else moments
    )


def _sliced(flow: Flow) -> Flow:
    """Sort the slices. To keep the total, energy in the skipped hour joins the next hour's."""
    listed, axis, warnings = flow.track, flow.axis, flow.channel.doubts
    track = merged([_without_sum(listed.take(axis.usable(listed.values)), flow)])
    skipped = merged([listed.take(axis.surplus & (np.nan_to_num(listed.values) != 0))])
    if len(skipped):
        warnings.append(
            f"Werte in der Stunde, die bei der Zeitumstellung ausfällt, zählen ab "
            f"{skipped.when(0)} mit. Hat die Datei keine Sommerzeit, hilft "
            f"--timezone {WINTER_TIME}."
        )
        track = summed([(1, track), (1, skipped)])
    if axis.doubt:
        warnings.append(axis.doubt)
    flow = dataclasses.replace(flow, track=track)
    if track.values.any():
        _check_values(flow)
        _check_lengths(flow)
    return flow


def _without_sum(track: Track, flow: Flow) -> Track:
    """Drop a last row that has a time but holds the sum of all others."""
    values = track.values
    if flow.measure != "energy" or np.count_nonzero(values[:-1]) < _TOO_MANY_FOR_CHANCE:
        return track
    if not np.isclose(values[-1], values[:-1].sum(), rtol=1e-4, atol=0):
        return track
    flow.channel.warn(f"endet in Zeile {track.lines[-1]} mit ihrer Summe; sie zählt nicht mit.")
    return track.take(np.arange(len(track) - 1))


def _check_values(flow: Flow) -> None:
    """Warn of values that are read as written but look wrong."""
    channel, track = flow.channel, flow.track
    power = abs(track.values) / track.lengths * HOUR
    usual = np.quantile(power[power > 0], 0.5, method="lower")
    if power[top := power.argmax()] > max(_OUTLIER * usual, MOST_HOME_KW):
        channel.warn(
            f"hat am {track.when(top)} einen Ausreißer von {german.measure(power[top], 'kW', 0)}. "
            "Er zählt mit; bitte prüfen Sie ihn."
        )
    if power.mean() > MOST_HOME_KW and channel.rows.options.unit is None:
        channel.warn(
            f"ergibt im Mittel {german.measure(power.mean(), 'kW', 0)}, weit mehr als bei einem "
            "Haus. Stimmt die Einheit nicht, hilft --unit."
        )
    rises = (np.diff(track.values) > 0).sum() if flow.measure == "energy" else 0
    if (
        rises >= _TOO_MANY_FOR_CHANCE
        and channel.rows.options.readings is None
        and never_falls(channel)
    ):
        channel.warn(
            "fällt nie, wurde aber als Energie je Intervall gelesen. Für Zählerstände gibt es "
            "--readings counter."
        )


def _check_lengths(flow: Flow) -> None:
    """Warn of rows that do not keep to the step."""
    track, warnings = flow.track, flow.channel.doubts
    if (long := track.lengths > HOUR).any() and not long.all():
        warnings.append(
            f"Ab {track.when(long.argmax())} gibt es in "
            f"{german.count(int(long.sum()), 'Zeile', 'Zeilen')} nur Summen über mehr als eine "
            "Stunde, etwa Tageswerte. Sie wurden gleichmäßig verteilt; --estimate schätzt ihren "
            "Verlauf."
        )
    stray = (track.starts - np.median(track.starts % track.step)) % track.step > 0
    if (
        flow.axis.side
        and not long.any()
        and 0 < stray.mean() < 0.4
        and not (stray[1:] & stray[:-1]).any()
    ):
        warnings.append(f"Der Zeitpunkt {track.when(stray.argmax())} passt nicht in das Raster.")
