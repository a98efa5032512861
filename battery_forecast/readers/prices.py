"""Reads one price file: the day-ahead price of one bidding zone, in €/kWh."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from .. import german, units
from ..errors import InputError
from . import words
from .axis import Axis, result_zone
from .channels import FLOWS, Channel, channels_named, listed
from .options import ReadOptions
from .reading import ColumnUse, Reading, padding_warning
from .shapes import quoted
from .stamps import HOUR
from .track import Track, fitting_step, merged
from .words import Role

DEFAULT_BIDDING_ZONE = "DE-LU"
_JOINT_ZONE = "DE-AT-LU"  # until September 2018


def holds_prices(channels: Sequence[Channel]) -> bool:
    """Tell whether a file is a market's rather than a meter's, which may list prices too."""
    priced = any(channel.role is Role.PRICE for channel in channels)
    return priced and not any(
        channel.role in FLOWS and not (channel.stated_unit or "").startswith(("M", "G"))
        for channel in channels
    )


def read_price_file(path: Path, channels: Sequence[Channel], options: ReadOptions) -> Reading:
    """Read a file's exchange prices, and the customer's prices if it has both."""
    warnings = channels[0].rows.warnings
    chosen = {"net": _choose(channels, options, warnings)}
    first = chosen["net"][0]
    gross = [
        each for each in channels if each.role is Role.PRICE and words.says(words.GROSS, each.label)
    ]
    if first in gross:
        warnings.append(
            f"Die Spalte {first.shown} enthält wohl Steuern und Aufschläge, gilt hier aber als Börsenpreis. Eine andere wählt --price-column."
        )
    elif len(gross) == 1 and gross[0].rows is first.rows and gross[0].column.numeric:
        chosen["gross"] = gross
    tracks, uses, axes = {}, [], []
    for key, group in chosen.items():
        parts = []
        for channel in group:
            unit, axis = _unit(channel, options), _axis(channel)
            parts.append(_track(channel, axis, unit, str(path)))
            uses.append(
                ColumnUse(
                    channel.shown, "Börsenpreis" if key == "net" else "Bruttopreis", unit, "price"
                )
            )
            axes.append(axis)
        tracks[key] = merged(parts)
    warnings += padding_warning(axes[0], [tracks["net"]])
    time_name = first.rows.table.time_name
    return Reading(
        path,
        "prices",
        time_name,
        axes[0].side or "start",
        tuple(dict.fromkeys(uses)),
        tracks,
        tuple(dict.fromkeys(warnings)),
    )


def _choose(
    channels: Sequence[Channel], options: ReadOptions, warnings: list[str]
) -> list[Channel]:
    if options.price_column is not None:
        candidates = channels_named(channels, options.price_column, "--price-column")
    else:
        candidates = [each for each in channels if each.role is Role.PRICE]
        candidates = _in_zone(
            candidates
            or [
                each for each in channels if each.role is Role.UNKNOWN and each.stated_unit is None
            ],
            options.zone,
            warnings,
        )
    if not candidates:
        raise InputError(f"Ich finde keine Spalte mit Preisen. Es gibt {listed(channels)}.")
    filled = [each for each in candidates if _has_values(each)]
    if not filled:
        raise InputError(f"Die Spalte {listed(candidates)} enthält keine Preise.")
    top = min(map(_rank, filled))
    best = [each for each in filled if _rank(each) == top]
    joint = any(_zone(each) == _JOINT_ZONE for each in best)
    if len({each.rows for each in best}) < len(best) and not joint:
        raise InputError(
            f"Es gibt mehrere Spalten mit Preisen: {listed(best)}. Wählen Sie mit --zone oder --price-column."
        )
    if any(top[:2]):
        warnings.append(
            f"Die Spalte {listed(best)} ist wohl nicht die Day-Ahead-Auktion. Eine andere wählt --price-column."
        )
    return best


def _has_values(channel: Channel) -> bool:
    return not np.isnan(channel.numbers.values).all()


def _rank(channel: Channel) -> tuple[bool, ...]:
    """Lower is better: the first day-ahead auction, without taxes."""
    label = channel.label
    return (
        words.says(words.SIDE_MARKET, label),
        words.says(words.LATER_AUCTION, label),
        words.says(words.GROSS, label),
        not words.says(words.AUCTION, label),
        channel.stated_unit not in words.PRICE_UNITS,
    )


def _zone(channel: Channel) -> str | None:
    titles = [line for line in channel.rows.table.title if words.says(words.AREA, line)]
    if words.says(words.SIDE_MARKET, channel.column.name) and not channel.key:
        return None
    return (
        words.zone_in(channel.column.name)
        or words.zone_in(channel.key)
        or words.zone_in(" ".join(titles))
    )


def _in_zone(channels: Sequence[Channel], wanted: str | None, warnings: list[str]) -> list[Channel]:
    """Keep the prices of one bidding zone. A file with a single zone needs no choice."""
    zones = {each: _zone(each) for each in channels}
    present = [*dict.fromkeys(filter(None, zones.values()))]
    code = words.zone_in(wanted) or wanted if wanted else DEFAULT_BIDDING_ZONE
    accepted = (code, _JOINT_ZONE) if code in (DEFAULT_BIDDING_ZONE, "AT") else (code,)
    found = [each for each in channels if zones[each] in accepted]
    if not found and wanted and code not in words.ZONES:
        pattern = re.compile(rf"\b{re.escape(words.plain(wanted))}\b")
        found = [each for each in channels if words.says(pattern, each.label)]
    if found:
        return found
    if not present and (wanted is None or code in words.ZONES):
        if wanted and channels:
            warnings.append(
                f"Die Datei nennt keine Gebotszone; ob es {code} ist (--zone), bleibt ungeprüft."
            )
        return [*channels]
    if wanted is None and len(present) == 1:
        warnings.append(
            f"Die Preise gelten für die Gebotszone {present[0]}, nicht für {code} (--zone)."
        )
        return [each for each in channels if zones[each]]
    raise InputError(
        f"Für die Gebotszone {quoted(wanted or code)} hat die Datei keine Preise. Möglich ist "
        f"--zone {german.listing(present or words.ZONES, 'oder')}."
    )


def _unit(channel: Channel, options: ReadOptions) -> str:
    stated, warnings = channel.stated_unit, channel.rows.warnings
    if options.unit in words.PRICE_UNITS:
        if stated in words.PRICE_UNITS and stated != options.unit:
            warnings.append(
                f"Die Spalte {channel.shown} nennt {stated}; gelesen wurde {options.unit} (--unit)."
            )
        return options.unit
    if stated in words.PRICE_UNITS:
        return stated
    if stated is not None and stated.lower() not in ("€", "eur", "ct"):
        raise InputError(
            f"Die Preise in der Spalte {channel.shown} sind in {stated} angegeben; möglich sind nur Euro und Cent."
        )
    sizes = abs(channel.numbers.values)
    auction = words.says(re.compile("day ?ahead|au[ck]tion"), channel.label)
    if stated == "ct":
        unit = "ct/kWh"
    elif np.nanmedian(sizes) > 60 or np.nanmax(sizes) > 150 or (auction and np.nanmax(sizes) > 1):
        unit = "€/MWh"
    elif np.nanmax(sizes) < 2 and np.nanmedian(sizes) < 0.6:
        unit = "€/kWh"
    else:
        raise InputError(
            f"Die Datei nennt für die Spalte {channel.shown} keine Einheit. Geben Sie --unit €/MWh oder --unit ct/kWh an."
        )
    warnings.append(
        f"Die Datei nennt für die Spalte {channel.shown} keine Einheit; angenommen wurde {unit}. Anders geht es mit --unit."
    )
    return unit


def _axis(channel: Channel) -> Axis:
    axis = channel.rows.axis(np.nan_to_num(channel.numbers.values) != 0)
    if axis.side is None:
        raise InputError("Die Zeitpunkte der Preise folgen keinem festen Raster.")
    if axis.doubt and axis.side == "end":  # markets name starts, so that is no assumption
        channel.rows.warnings.append(axis.doubt)
    if doubt := channel.numbers.doubt:
        channel.rows.warnings.append(
            f"Zahlen wie {quoted(doubt)} sind mehrdeutig; Klarheit schafft --decimal."
        )
    return axis


def _track(channel: Channel, axis: Axis, unit: str, file: str) -> Track:
    rows = channel.rows
    values = channel.numbers.values * units.factor(unit, "€/kWh")
    track = Track(
        axis.starts,
        axis.ends,
        values,
        rows.lines,
        axis.step,
        result_zone(rows.options),
        "rate",
        file,
    )
    track = _whole_hours(merged([track.take(~np.isnan(values) & ~axis.surplus)]))
    return dataclasses.replace(
        track,
        step=fitting_step(
            track,
            min(int(track.lengths.max(initial=axis.step)), HOUR)
            if (track.lengths >= HOUR).all()
            else axis.step,
        ),
    )


def _whole_hours(track: Track) -> Track:
    """Let a price on the full hour last that hour where, hour after hour, nothing else follows."""
    room = np.diff(track.starts, append=track.starts[-1:] + HOUR)
    alone = (track.starts % HOUR == 0) & (room >= HOUR) & (track.lengths < HOUR)
    in_run = alone & (np.append(alone[1:], False) | np.append(False, alone[:-1]))
    return dataclasses.replace(track, ends=np.where(in_run, track.starts + HOUR, track.ends))
