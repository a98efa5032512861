"""Reads one price file: the day-ahead price of one bidding zone, in €/kWh."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from .. import german, units
from ..errors import InputError
from . import labels, words
from .cells.shapes import quoted
from .labels import FLOWS, Role
from .options import ReadOptions
from .reading import ColumnUse, Reading, warn_of_padding
from .remedies import Remedy, UnsettledError
from .tables.axis import Axis, axis_of
from .tables.channels import Channel, channels_named, listed, matching
from .tables.contents import Contents
from .times.spacing import STEPS
from .times.stamps import DAY, HOUR
from .times.track import Track, merged

DEFAULT_BIDDING_ZONE = "DE-LU"
_HOME_UNITS = ("Wh", "kWh", "W", "kW")
_UNITS = tuple(Remedy({"unit": unit}) for unit in labels.PRICE_UNITS)
_JOINT_ZONE = "DE-AT-LU"  # until September 2018
_MOST_USUAL_CENTS = 13
_FIRST_DEAR = np.datetime64("2021")
_DEAR_YEAR = np.datetime64("2022")  # when the exchange asked several times as much


def holds_prices(contents: Contents) -> bool:
    """Tell whether a file is a market's rather than a meter's, which may list prices too."""
    channels = contents.channels
    titles = [contents.name, *channels[0].rows.table.title]
    bare = all(_is_bare(each) and not each.looks_like_energy for each in channels)
    priced = any(channel.role is Role.PRICE for channel in channels) or (
        bare and any(map(words.PRICE.found_in, titles))
    )
    return priced and not any(
        each.stated_unit in _HOME_UNITS
        or (each.role in FLOWS and each.stated_unit is None and not labels.zone_in(each.label))
        for each in channels
        if each.role in (*FLOWS, Role.UNKNOWN)
    )


def _is_bare(channel: Channel) -> bool:
    """Tell whether a header names nothing, or only the currency."""
    return channel.role is Role.UNKNOWN or words.EURO.are_all_of(channel.label)


def read_price_file(path: Path, contents: Contents, options: ReadOptions) -> Reading:
    """Read a file's exchange prices, and the customer's prices if it has both."""
    channels = contents.channels
    net = _choose(channels, options)
    chosen = {"net": net, "gross": _gross_beside(net[0], channels)}
    axes = {channel: _axis(channel) for each in chosen.values() for channel in each}
    scales = {channel: _unit(channel, options) for channel in axes}
    tracks = {
        key: merged([_track(one, axes[one], scales[one], str(path)) for one in each])
        for key, each in chosen.items()
        if each
    }
    if not len(tracks["net"]):
        raise net[0].refusal("enthält keine Preise.")
    contents.pass_over(
        (c for c in channels if c.role is Role.PRICE), "ein anderer Markt oder Preis"
    )
    contents.pass_over(channels, "kein Preis")
    axis = axes[net[0]]
    warn_of_padding(axis, [tracks["net"]])
    uses = [ColumnUse(c.title, key, scales[c], "price") for key in tracks for c in chosen[key]]
    return Reading(
        path,
        "prices",
        axis.rows.table.time_name,
        axis.side or "start",
        tuple(dict.fromkeys(uses)),
        {key: track for key, track in tracks.items() if len(track)},
        contents.all_warnings(channels),
        unused=contents.unused([*axes]),
        bidding_zone=_zone(net[-1]),
    )


def _gross_beside(net: Channel, channels: Sequence[Channel]) -> list[Channel]:
    """Return the customer's price, if exactly one stands in the same rows."""
    if words.GROSS.found_in(net.label):
        net.warn(
            "enthält wohl Steuern und Aufschläge, gilt hier aber als Börsenpreis. Eine andere "
            "wählt --price-column."
        )
        return []
    beside = [each for each in channels if each.rows is net.rows and each.role is Role.PRICE]
    gross = [each for each in beside if words.GROSS.found_in(each.label) and each.column.numeric]
    return gross if len(gross) == 1 else []


def _choose(channels: Sequence[Channel], options: ReadOptions) -> list[Channel]:
    """Return the series of the exchange price: one, or one for each period."""
    if options.price_column is not None:
        return channels_named(channels, options.price_column, "--price-column")
    bare = [each for each in channels if _is_bare(each) and each.stated_unit not in labels.UNITS]
    candidates = [each for each in channels if each.role is Role.PRICE] or bare
    if not candidates:
        raise InputError(f"Ich finde keine Spalte mit Preisen. Es gibt {listed(channels)}.")
    candidates = _in_zone(candidates, options.zone)
    filled = [each for each in candidates if each.column.sample]
    if not filled:
        raise candidates[0].refusal("enthält keine Preise.")
    top = min(map(_rank, filled))
    best = [each for each in filled if _rank(each) == top]
    if len({(each.rows, _zone(each) == _JOINT_ZONE) for each in best}) < len(best):
        raise UnsettledError(
            f"Es gibt mehrere Spalten mit Preisen: {listed(best)}.",
            "Wählen Sie mit",
            [Remedy({"price_column": each.typed}) for each in best],
            line=best[0].rows.table.header_line,
        )
    if any(top[:2]):
        best[0].warn("ist wohl nicht die Day-Ahead-Auktion. Eine andere wählt --price-column.")
    return best


def _rank(channel: Channel) -> tuple[bool, ...]:
    """Lower is better: the first day-ahead auction, without taxes."""
    label = channel.label
    return (
        words.SIDE_MARKET.found_in(label),
        words.LATER_AUCTION.found_in(label),
        words.FOREIGN_CURRENCY.found_in(label),
        words.GROSS.found_in(label),
        not words.AUCTION.found_in(label),
        words.OTHER_EXCHANGE.found_in(label),
        channel.stated_unit not in labels.PRICE_UNITS,
        channel.stated_unit != "€/MWh",
        not words.EURO.found_in(label),
    )


def _zone(channel: Channel) -> str | None:
    titles = [line for line in channel.rows.table.title if words.AREA.found_in(line)]
    if words.SIDE_MARKET.found_in(channel.column.name) and not channel.key:
        return None
    return (
        labels.zone_in(channel.column.name)
        or labels.zone_in(channel.key)
        or labels.zone_in(" ".join(titles))
    )


def _in_zone(channels: Sequence[Channel], wanted: str | None) -> list[Channel]:
    """Keep the prices of one bidding zone. A file with a single zone needs no choice."""
    zones = {each: _zone(each) for each in channels}
    present = [*dict.fromkeys(filter(None, zones.values()))]
    code = (labels.zone_in(wanted) or wanted) if wanted else DEFAULT_BIDDING_ZONE
    accepted = (code, _JOINT_ZONE) if code in (DEFAULT_BIDDING_ZONE, "AT") else (code,)
    found = [each for each in channels if zones[each] in accepted]
    if found := found or (matching(channels, code) if code not in words.ZONES else []):
        return found
    if not present and code in words.ZONES:
        if wanted:
            channels[0].warn(f"nennt keine Gebotszone; ob es {code} ist (--zone), bleibt offen.")
        return [*channels]
    if wanted is None and len(present) == 1:
        found = [each for each in channels if zones[each]]
        found[0].warn(f"gilt für die Gebotszone {present[0]}, nicht für {code} (--zone).")
        return found
    raise InputError(
        f"Für die Gebotszone {quoted(code)} hat die Datei keine Preise. Möglich ist "
        f"--zone {german.listing(present or words.ZONES, 'oder')}."
    )


def _unit(channel: Channel, options: ReadOptions) -> str:
    stated = channel.stated_unit
    if stated in ("kWh", "MWh") and channel.unit_beside:  # the currency has a column
        stated = labels.unit_in(f"{channel.unit_beside}/{stated}")
    channel.check_marks(thousands_likely=False)
    if options.unit in labels.PRICE_UNITS:
        if stated in labels.PRICE_UNITS and stated != options.unit:
            channel.warn(f"nennt {stated}; gelesen wurde {options.unit} (--unit).")
        return options.unit
    if stated in labels.PRICE_UNITS:
        return stated
    stated = stated or next(iter(words.FOREIGN_CURRENCY.all_in(channel.label)), None)
    if stated in labels.ENERGY_UNITS:
        raise channel.unsettled("nennt keine Währung.", "Sagen Sie es mit", _UNITS)
    if stated is not None and stated.lower() not in ("€", "eur", "euro", "ct"):
        raise channel.refusal(f"hat die Einheit {stated}; möglich sind Preise in Euro und Cent.")
    unit = "ct/kWh" if stated == "ct" else _likely_unit(channel)
    channel.warn(f"nennt keine ganze Einheit; angenommen wurde {unit}. Anders geht es mit --unit.")
    return unit


def _likely_unit(channel: Channel) -> str:
    """Return the one unit in which the values are prices of electricity."""
    wall, values = channel.ordered
    sizes = abs(values) if len(values) else np.zeros(1)
    usual, most = np.median(sizes), sizes.max()
    if usual > 60 or most > 150 or (words.DAY_AHEAD.found_in(channel.label) and most > 2):
        return "€/MWh"
    if usual < 0.6 and most <= 2:
        return "€/kWh"
    years = wall.astype("M8[s]").astype("M8[Y]")
    if usual > _MOST_USUAL_CENTS and (years < _FIRST_DEAR).all() and values.std() > usual / 5:
        return "€/MWh"  # the exchange asked under 5 ct, and a customer's price hardly moved
    # Only the exchange's prices fall to about zero, and over weeks their level is known.
    if sizes.min() < usual / 10 and np.ptp(wall) >= 14 * DAY:
        if usual < _MOST_USUAL_CENTS:
            return "ct/kWh"
        if usual > 2 * _MOST_USUAL_CENTS and _DEAR_YEAR not in years:
            return "€/MWh"
    raise channel.unsettled("nennt keine Einheit.", "Sagen Sie es mit", _UNITS[:2])


def _axis(channel: Channel) -> Axis:
    axis = axis_of(channel.rows, np.nan_to_num(channel.values) != 0)
    if axis.side is None:
        raise channel.refusal("enthält Preise, deren Zeitpunkte keinem festen Raster folgen.")
    if axis.doubt and axis.side == "end":  # markets name starts, so that is no assumption
        channel.rows.warnings.append(axis.doubt)
    return axis


def _track(channel: Channel, axis: Axis, unit: str, file: str) -> Track:
    track = axis.track(channel.values * units.factor(unit, "€/kWh"), "rate", file)
    track = _whole_hours(merged([track.take(axis.usable(track.values))]))
    step = math.gcd(HOUR, *np.unique(track.lengths).tolist())
    return dataclasses.replace(track, step=step if step in STEPS else axis.step)


def _whole_hours(track: Track) -> Track:
    """Let a price on the full hour last that hour where, hour after hour, nothing else follows."""
    room = np.diff(track.starts, append=track.starts[-1:] + HOUR)
    alone = (track.starts % HOUR == 0) & (room >= HOUR) & (track.lengths < HOUR)
    in_run = alone & (np.append(alone[1:], False) | np.append(False, alone[:-1]))
    return dataclasses.replace(track, ends=np.where(in_run, track.starts + HOUR, track.ends))
