"""The unit of a meter's series, weighed from its words, its neighbours and a home's size."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ... import german, units
from .. import words
from ..labels import ENERGY_UNITS, FLOW_UNITS, POWER_UNITS, Role, flow_in_title
from ..remedies import Remedy
from ..tables.channels import Channel
from ..tables.contents import Contents
from ..times.stamps import DAY, HOUR, MINUTE
from .counters import is_counter
from .sun import NIGHT, STANDBY_KW, by_hour

# A home, in kW.
_MEAN = (0.03, 30)
_AT_NIGHT = (STANDBY_KW, 1)
_USUAL_NIGHT = 0.3
_PEAK = 35
_MOST_READING = 1e6  # kWh
_LEAST_IN_KWH = 0.004  # a lifetime counter that rises more slowly is in MWh
_MEAN_IN_KW = 4  # a sensor with a higher mean counts in W
_FEW = 12  # so many values may be round by chance


def settle_unit(channel: Channel, peers: Sequence[Channel], contents: Contents) -> str:
    """Return a series' unit, with a warning if it is assumed. `peers` are read beside it."""
    unit, stated = channel.given_unit, channel.stated_unit
    if unit is None:
        unit = _assumed(channel, peers, contents)
        channel.warn(f"nennt keine Einheit; angenommen wurde {unit}. Anders geht es mit --unit.")
    elif stated not in (None, unit):
        channel.warn(f"nennt {stated}; gelesen wurde {unit} (--unit).")
    elif channel.rows.options.unit is None:
        unit = _checked(channel, unit, peers, contents)
    if unit not in FLOW_UNITS:
        raise channel.refusal(f"hat die Einheit {unit}, also weder Energie noch Leistung.")
    channel.check_marks(thousands_likely=unit in ("W", "Wh"))
    return unit


def _checked(channel: Channel, unit: str, peers: Sequence[Channel], contents: Contents) -> str:
    """Return the stated unit, unless the file shows that its energies are powers."""
    if channel.unit_beside not in (None, unit):
        channel.warn(
            f"wurde in {unit} gelesen, obwohl die Spalte der Einheiten {channel.unit_beside} "
            "nennt. Anders geht es mit --unit."
        )
    short = channel.rows.distance <= 30 * MINUTE
    if unit not in ENERGY_UNITS or not (short and contents.battery) or is_counter(channel, peers):
        return unit
    power = unit.removesuffix("h")
    if _battery_logs_power(contents, unit):
        channel.warn(
            f"nennt {unit}, wurde aber in {power} gelesen: Die Werte der Batterie sind Spannung "
            f"mal Stromstärke. Anders geht es mit --unit {unit}."
        )
        return power
    peak = _peak([each for each in peers if each.stated_unit == unit], unit)
    if peak > _PEAK and channel.rows.is_logged:
        raise channel.unsettled(
            f"nennt {unit}. Das wären bis zu {german.measure(peak, 'kW', 0)}, zu viel für ein "
            "Haus.",
            "Was stimmt, sagen Sie mit",
            [Remedy({"unit": each}) for each in (power, unit)],
        )
    return unit


def _battery_logs_power(contents: Contents, unit: str) -> bool:
    """Tell whether a battery's column in `unit` is its voltage times its current: W = V × A."""
    battery = [each for each in contents.channels if each.role is Role.BATTERY]
    volts, amperes = ([each for each in battery if each.stated_unit == u] for u in ("V", "A"))
    if not volts or not amperes or volts[0].rows is not amperes[0].rows:
        return False
    kw = abs(volts[0].values * amperes[0].values) / 1000
    flows = [abs(e.values) for e in battery if e.stated_unit == unit and e.rows is volts[0].rows]
    logged = np.nansum(flows, axis=0) * units.factor(unit, "kWh")
    busy = (kw > 0.05) & (logged > 0)
    return bool(busy.sum() >= 4 and 0.8 < np.median(logged[busy] / kw[busy]) < 1.25)


def _assumed(channel: Channel, peers: Sequence[Channel], contents: Contents) -> str:
    """Narrow the units down clue by clue, and refuse if several are left."""
    kinds = {each: _kinds(each, peers) for each in peers}
    sorts = {
        each: (kinds[each], words.AGGREGATE.found_in(each.label), each.maker) for each in peers
    }
    alike = [each for each in peers if sorts[each] == sorts[channel]]
    shared = {*kinds[channel]} & {each.stated_unit for each in peers}
    alike = [each for each in alike if each.stated_unit is None]
    mean = max(_usual_size(each, peers) for each in alike)
    peaks = {unit: _peak(alike, unit) for unit in kinds[channel]}
    possible = [unit for unit in peaks if _is_a_homes(mean, channel, unit)]
    if any(peaks[unit] > 10 * _PEAK for unit in possible) and not is_counter(channel, peers):
        possible = [unit for unit in peaks if peaks[unit] <= _PEAK]  # it is mostly at rest
    if 0 < mean * channel.kw_of_one("kWh") < _LEAST_IN_KWH and _may_count_mwh(channel, peers):
        return "MWh"
    if len(shared) == 1 and (shared & {*possible} or not mean):
        return shared.pop()
    if channel.is_sensor and kinds[channel] == ("kW", "W"):  # it may measure only a phase
        return "kW" if mean <= _MEAN_IN_KW and peaks["kW"] <= _PEAK else "W"
    if channel.rows.distance == HOUR:  # then a mean power is the energy
        possible = [unit for unit in possible if f"{unit}h" not in possible]
    logged = contents.is_a_log or channel.rows.is_logged
    fitting = [unit for unit in possible if _suits_day(alike, unit)]
    habitual = any(words.LOGS_IN_WATTS.found_in(each.label) for each in contents.channels)
    used = Role.CONSUMPTION in (channel.role, flow_in_title(contents.name))
    billed = used and not logged and _at_night(alike, "Wh") <= _USUAL_NIGHT
    for left in (
        possible,
        [unit for unit in possible if unit in POWER_UNITS and _were_energies(alike)],
        ["W"] * (habitual and "W" in (fitting or possible)),
        fitting * (logged or kinds[channel] == ("kW", "W")),
        [unit for unit in possible if logged and peaks[unit] <= _PEAK],
        ["kWh"] * ("kWh" in possible and not channel.rows.is_logged),
        ["Wh"] * (billed and "Wh" in possible),
    ):
        if len(left) == 1:
            if is_counter(channel, peers) or _suits_digits(alike, left[0], logged=logged):
                return left[0]
            break
    raise channel.unsettled(
        "nennt keine Einheit, und ihre Werte lassen mehrere zu.",
        "Sagen Sie es mit",
        [Remedy({"unit": unit}) for unit in (possible if len(possible) > 1 else kinds[channel])],
    )


def _may_count_mwh(channel: Channel, peers: Sequence[Channel]) -> bool:
    lasting = is_counter(channel, peers) and np.ptp(channel.rows.stamps.wall) >= DAY
    return bool(
        lasting and words.LIFETIME.found_in(channel.label) and (channel.ordered[1] < 1000).all()
    )


def _kinds(channel: Channel, peers: Sequence[Channel]) -> tuple[str, ...]:
    """Return the units that its header and its stamps leave open."""
    if is_counter(channel, peers) or not channel.rows.is_fine:
        return ("kWh", "Wh")
    energy, power = (each.found_in(channel.label) for each in (words.ENERGY, words.POWER))
    if energy and not power and not channel.rows.are_states:
        return ("kWh", "Wh")
    states = words.HOURLY_STATISTICS.found_in(channel.rows.table.time_name)
    sampled = states or not channel.rows.is_regular
    return ("kW", "W") if (power and not energy) or sampled else ("kWh", "kW", "Wh", "W")


def _is_a_homes(mean: float, channel: Channel, unit: str) -> bool:
    """Judge a mean value. Kilowatts are seldom whole numbers, and operators seldom split a Wh."""
    kw, whole = mean * channel.kw_of_one(unit), not (np.nan_to_num(channel.values) % 1).any()
    if unit.startswith("k"):
        level = np.nanmedian(channel.values) if is_counter(channel) else 0
        return kw <= _MEAN[1] / (3 if whole else 1) and not level > _MOST_READING
    billed = unit == "Wh" and not whole and not channel.rows.is_logged
    return (0.2 if billed else _MEAN[0]) <= kw <= _MEAN[1]


def _suits_digits(channels: Sequence[Channel], unit: str, *, logged: bool) -> bool:
    """Tell whether a home's values would be written so, and not an index or a factory's kWh."""
    values = np.concatenate([each.ordered[1] for each in channels])
    if np.count_nonzero(values) <= _FEW:
        return True
    if unit.startswith("k"):
        return bool((values % 1).any())
    return unit == "W" or logged or len(channels) > 1 or not (values % 1).any()


def _were_energies(channels: Sequence[Channel]) -> bool:
    """Tell whether values are powers made from energies: in quarter hours, all multiples of 4."""
    values = np.unique(abs(np.concatenate([each.ordered[1] for each in channels])))
    per_hour = HOUR // channels[0].rows.distance
    grain = str(np.gcd.reduce((values * 1e6).round().astype(np.int64))).rstrip("0")
    return len(values) > 2 * _FEW and per_hour > 2 and grain == str(per_hour)


def _suits_day(channels: Sequence[Channel], unit: str) -> bool:
    """Tell whether the peak and the quiet hours of the night are a home's."""
    night, peak = _at_night(channels, unit), _peak(channels, unit)
    return peak <= _PEAK and (night < 0.01 * peak or _AT_NIGHT[0] <= night <= _AT_NIGHT[1])


def _at_night(channels: Sequence[Channel], unit: str) -> float:
    """Return the power in kW of the quiet hours of the night; zero if they are not listed."""
    nights = [0.0]
    for each in channels:
        hours, values = by_hour(each)
        if (dark := np.isin(hours, NIGHT)).any() and np.ptp(each.ordered[0]) > DAY / 2:
            nights.append(float(np.quantile(abs(values[dark]), 0.2)))
    return max(nights) * channels[0].kw_of_one(unit)


def _peak(channels: Sequence[Channel], unit: str) -> float:
    """Return the highest power in kW, unmoved by a few wild values."""
    sizes = (abs(each.ordered[1]) for each in channels)
    highest = max((float(np.quantile(each, 0.99)) for each in sizes if len(each)), default=0)
    return highest * channels[0].kw_of_one(unit)


def _usual_size(channel: Channel, peers: Sequence[Channel]) -> float:
    """Return the mean size of the values per slice, unmoved by a few wild ones."""
    wall, values = channel.ordered
    sizes, slices = abs(values), len(values)
    if is_counter(channel, peers) and slices > 1:
        sizes, slices = (
            np.diff(values).clip(min=0),
            max(int(np.ptp(wall)) // channel.rows.distance, 1),
        )
    return float(np.minimum(sizes, np.quantile(sizes, 0.98)).sum() / slices) if len(sizes) else 0.0
