"""From a channel's numbers to energy in kWh: settles the unit and what kind of value it holds."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from .. import german, units
from ..errors import InputError
from ..timeline import Floats
from . import words
from .axis import Axis, result_zone
from .channels import Channel
from .counters import differences, runs_up
from .shapes import Ints, quoted
from .stamps import HOUR
from .track import Track, fitting_step, merged, summed

Measure = Literal["energy", "power", "counter"]

_HOME_KW = 30  # the highest mean power that bears out an unstated unit
_OUTLIER = 100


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


def values_of(channel: Channel) -> Floats:
    """Return a channel's numbers, with the operator's substitute where one is missing."""
    values = channel.numbers.values
    for column in channel.rows.table.columns:
        beside = 0 < column.number - channel.column.number <= 2
        if beside and words.says(words.SUBSTITUTE, column.name) and column.numeric:
            substitutes = Channel(channel.rows, column).numbers.values
            values = np.where(np.isnan(values), substitutes, values)
    return values


def is_counter(channel: Channel) -> bool:
    """Tell whether a channel holds running readings, by the user's word, its header or values."""
    options = channel.rows.options
    unit = _given_unit(channel) or "kWh"
    if options.readings is not None or unit in words.POWER_UNITS:
        return options.readings == "counter" and unit not in words.POWER_UNITS
    if words.says(words.COUNTER, channel.label):
        return True
    hinted = words.says(words.MAYBE_COUNTER, f"{channel.label} {channel.column.above}")
    scale = units.factor(unit, "kWh") if unit in words.ENERGY_UNITS else 1
    return runs_up(
        in_order(channel)[1], hinted=hinted, kw_per_unit=scale * HOUR / channel.rows.distance
    )


def in_order(channel: Channel) -> tuple[Ints, Floats]:
    """Return the distinct clock times with a value, ascending, and those values."""
    values = channel.numbers.values
    known = np.flatnonzero(~np.isnan(values))
    wall, first = np.unique(channel.rows.stamps.wall[known], return_index=True)
    return wall, values[known[first]]


def read_flow(channel: Channel, peers: Sequence[Channel], file: str) -> Flow:
    """Read a channel as energy. `peers` are all that are read from the file, itself included."""
    rows, values, counter = channel.rows, values_of(channel), is_counter(channel)
    unit = _unit(channel, peers, counter)
    _check_marks(channel, unit)
    measure: Measure = "counter" if counter else "power" if unit in words.POWER_UNITS else "energy"
    filled = [np.nan_to_num(each.numbers.values) != 0 for each in peers if each.rows is rows]
    axis = rows.axis(np.any(filled, axis=0), samples=measure != "energy")
    values = values * units.factor(unit, "kW" if measure == "power" else "kWh")
    track = Track(
        axis.starts, axis.ends, values, rows.lines, axis.step, result_zone(rows.options), file=file
    )
    if counter:
        return _counted(Flow(channel, track, axis, unit, measure))
    if measure == "power":
        track = track.holding(values * track.lengths / HOUR)
    known = ~np.isnan(values) & (track.lengths > 0)
    track = _with_skipped_hour(
        track.take(known & ~axis.surplus), track.take(known & axis.surplus), rows.warnings
    )
    if axis.side is not None:
        track = dataclasses.replace(track, step=fitting_step(track, axis.step))
    rows.warnings.extend(filter(None, [axis.doubt, *_oddities(channel, track, axis)]))
    return Flow(channel, track, axis, unit, measure)


def _counted(flow: Flow) -> Flow:
    channel, axis = flow.channel, flow.axis
    warnings = channel.rows.warnings
    if channel.rows.options.readings is None and not (
        words.says(words.COUNTER, channel.label) or words.obis_role(channel.label)
    ):
        warnings.append(
            f"Die Spalte {channel.shown} steigt fortlaufend und wurde als Zählerstand gelesen. "
            "Anders geht es mit --readings slice."
        )
    moments = axis.moments if channel.rows.stated_lengths is None else axis.ends
    readings = dataclasses.replace(flow.track, starts=moments, ends=moments + 1)
    readings = merged([readings.take(~np.isnan(readings.values) & ~axis.surplus)])
    if len(readings) > 12 and (np.diff(readings.values) < 0).mean() > 0.25:
        raise InputError(
            f"Die Spalte {channel.shown} fällt zu oft für einen Zählerstand. Sind es Werte je "
            "Intervall, geben Sie --readings slice an.",
            line=int(readings.lines[(np.diff(readings.values) < 0).argmax() + 1]) or None,
        )
    track = differences(readings, warnings)
    if (
        long := track.lengths
        > (1.5 if axis.side else 4) * max(axis.step, np.median(track.lengths) if len(track) else 0)
    ).any():
        warnings.append(
            f"Die Zählerstände haben {german.count(int(long.sum()), 'Lücke', 'Lücken')}, zuerst "
            f"nach {track.when(long.argmax())}. Die Energie dazwischen wurde gleichmäßig verteilt."
        )
    counts = (float(readings.values[0]), float(readings.values[-1])) if len(track) else None
    return dataclasses.replace(flow, track=track, counts=counts)


def _with_skipped_hour(track: Track, skipped: Track, warnings: list[str]) -> Track:
    """Keep the total: energy in the hour that spring skips joins the next hour's."""
    track, skipped = merged([track]), merged([skipped])
    if not skipped.values.any():
        return track
    warnings.append(
        f"Werte in der Stunde, die bei der Zeitumstellung ausfällt, zählen ab {skipped.when(0)} "
        "mit. Hat die Datei keine Sommerzeit, hilft --timezone UTC+1."
    )
    return summed([(1, track), (1, skipped)])


def _oddities(channel: Channel, track: Track, axis: Axis) -> Iterator[str]:
    """Yield warnings about values and stamps that are read as written but look wrong."""
    if not len(track):
        return
    power = abs(track.values) / track.lengths * HOUR
    top = int(power.argmax())
    others = np.sort(power[power > 0])[:-1]
    if len(others) and power[top] > max(_OUTLIER * others[int(0.9 * (len(others) - 1))], 100):
        yield (
            f"Der Wert für {track.when(top)} in der Spalte {channel.shown} ist ein Ausreißer: "
            f"{german.measure(power[top], 'kW', 0)}. Er zählt mit; bitte prüfen Sie ihn."
        )
    if (long := track.lengths > HOUR).any():
        yield (
            f"Ab {track.when(long.argmax())} gibt es nur Summen über mehr als eine Stunde "
            f"({german.count(int(long.sum()), 'Zeile', 'Zeilen')}); sie wurden gleichmäßig verteilt."
        )
    phases = track.starts % np.minimum(track.lengths, track.step)
    if (
        axis.side
        and (
            stray := (phases != np.median(phases))
            & (track.lengths < track.step)
            & (track.step % track.lengths > 0)
        ).any()
    ):
        yield f"Der Zeitpunkt {track.when(stray.argmax())} liegt nicht im Raster der übrigen."


def _given_unit(channel: Channel) -> str | None:
    forced = channel.rows.options.unit
    return forced if forced and forced not in words.PRICE_UNITS else channel.stated_unit


def _unit(channel: Channel, peers: Sequence[Channel], counter: bool) -> str:
    unit, stated, warnings = _given_unit(channel), channel.stated_unit, channel.rows.warnings
    if unit is None:
        shared = {each.stated_unit for each in peers} - {None}
        unit = shared.pop() if len(shared) == 1 else _likely_unit(channel, peers, counter)
        warnings.append(
            f"Die Datei nennt für die Spalte {channel.shown} keine Einheit; angenommen wurde "
            f"{unit}. Anders geht es mit --unit."
        )
    elif stated is not None and stated != unit:
        warnings.append(
            f"Die Spalte {channel.shown} nennt {stated}; gelesen wurde {unit} (--unit)."
        )
    elif channel.unit_beside not in (None, unit) and unit != channel.rows.options.unit:
        warnings.append(
            f"Die Überschrift {channel.shown} nennt {unit}, die Spalte der Einheiten aber "
            f"{channel.unit_beside}. Gelesen wurde {unit}; anders geht es mit --unit."
        )
    if unit not in words.ENERGY_UNITS + words.POWER_UNITS:
        raise InputError(
            f"Die Spalte {channel.shown} hat die Einheit {unit}, also weder Energie noch "
            "Leistung. Die richtige lässt sich mit --unit angeben."
        )
    return unit


def _likely_unit(channel: Channel, peers: Sequence[Channel], counter: bool) -> str:
    """Return the one unit in which the values are those of a home."""
    means = []
    for each in peers:
        values = in_order(each)[1]
        values = np.diff(values).clip(min=0) if counter and len(values) > 1 else abs(values)
        means.append(
            float(np.minimum(values, np.quantile(values, 0.95)).mean()) if len(values) else 0
        )
    mean, per_hour = max(means), HOUR / channel.rows.distance
    power = words.says(words.POWER, channel.label) and not counter
    small, large, kw = ("kW", "W", mean) if power else ("kWh", "Wh", mean * per_hour)
    values = channel.numbers.values
    whole = bool((np.nan_to_num(values) % 1 == 0).all())
    if kw <= _HOME_KW and not (whole and kw > 10):
        return small
    plain = power or counter or words.says(words.ENERGY, channel.label)
    if plain and 0.05 <= kw / 1000 <= _HOME_KW and (whole or power or kw > 200):
        return large
    raise InputError(
        f"Die Datei nennt für die Spalte {channel.shown} keine Einheit, und die Werte lassen "
        "mehrere zu. Geben Sie sie mit --unit an: Wh, kWh, W oder kW.",
        line=max(int(channel.rows.lines[0]) - 1, 0) or None,
    )


def _check_marks(channel: Channel, unit: str) -> None:
    """Warn of ``1.234`` that nothing settles; refuse it where both readings are likely."""
    doubt = channel.numbers.doubt
    if doubt is None:
        return
    thousands = bool((np.nan_to_num(channel.numbers.values) % 1 == 0).all()) and not doubt.endswith(
        "000"
    )
    if not thousands and unit in ("W", "Wh"):
        row = channel.column.cells.index(doubt)
        raise InputError(
            f"Die Zahl {quoted(doubt)} ist mehrdeutig: Tausender oder Nachkommastellen? Geben Sie "
            "das Dezimalzeichen mit --decimal comma oder --decimal point an.",
            line=int(channel.rows.table.lines[row]) or None,
        )
    channel.rows.warnings.append(
        f"In Zahlen wie {quoted(doubt)} wurden {'Tausender' if thousands else 'Nachkommastellen'} "
        "gelesen. Anders geht es mit --decimal."
    )
