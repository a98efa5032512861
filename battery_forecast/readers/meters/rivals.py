"""Chooses among several series that all claim to be the same flow."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np

from ...errors import InputError
from .. import words
from ..tables.channels import Channel, listed
from ..words import Role
from .counters import is_counter

Choice: TypeAlias = dict[Role, list[Channel]]
"""The series to read for each role. Several are parts or periods of one flow."""

FLAGS = {Role.IMPORT: "--import-column", Role.EXPORT: "--export-column"}
BOTH_FLAGS = "--import-column und --export-column"


def is_part(channel: Channel) -> bool:
    """Tell whether a series is one tariff or one phase of a flow."""
    return words.says(words.PART, channel.label)


def is_remainder(channel: Channel) -> bool:
    """Tell whether a series is only what an energy community takes or leaves."""
    return words.says(words.REMAINDER, channel.label)


def best_of(candidates: Sequence[Channel], flag: str) -> list[Channel]:
    """Return the best series, with those that complete it or continue it in other periods.

    Raises:
        InputError: Two are equally good and differ. It names `flag` as the way out.
    """
    if len(candidates) < 2:
        return [*candidates]
    whole = [each for each in candidates if not is_remainder(each)] or candidates
    ranks = {each: _rank(each, whole) for each in whole}
    top = min(ranks.values())
    best = _finest([each for each in whole if ranks[each] == top])
    if not is_part(best[0]) and not _differ_only_above(best):
        best = _without_twins(best, flag)
    return best + other_periods(sorted(whole, key=ranks.__getitem__), best)


def other_periods(candidates: Sequence[Channel], chosen: Sequence[Channel]) -> list[Channel]:
    """Return the candidates that lie outside the periods of the chosen ones, and of each other."""
    added: list[Channel] = []
    for each in candidates:
        wall = each.rows.stamps.wall
        others = [other.rows.stamps.wall for other in (*chosen, *added)]
        if all(((wall < other.min()) | (wall > other.max())).mean() > 0.5 for other in others):
            added.append(each)
    return added


def _rank(channel: Channel, rivals: Sequence[Channel]) -> tuple[bool, ...]:
    """Lower is better: the whole flow, then energy rather than power, then values per slice."""
    options, label, unit = channel.rows.options, channel.label, channel.stated_unit
    parts = [each for each in rivals if is_part(each) and is_part(channel)]
    return (
        not np.nan_to_num(channel.values).any(),
        is_part(channel),
        words.says(words.STATUS, label) or words.says(words.AGGREGATE, label),
        options.unit is not None and unit not in (options.unit, None),
        unit in words.POWER_UNITS if unit else words.says(words.POWER, label),
        words.says(words.COUNTER, label) != (options.readings == "counter"),
        not parts and is_counter(channel),
        not parts
        and not (words.says(words.TOTAL, label) and (unit or channel.role in words.FLOWS)),
        not parts and words.unit_in(label) is None,
    )


def _finest(channels: Sequence[Channel]) -> list[Channel]:
    finest = min(channel.rows.distance for channel in channels)
    return [channel for channel in channels if channel.rows.distance <= 1.2 * finest]


def _differ_only_above(channels: Sequence[Channel]) -> bool:
    """Tell whether these are meters of one kind side by side, each with its name above it."""
    places = {(each.rows, each.label) for each in channels}
    return len(places) == 1 and len({each.column.above for each in channels}) == len(channels)


def _without_twins(channels: Sequence[Channel], flag: str) -> list[Channel]:
    """Keep one of the series that share a table and its times; they must hold the same values."""
    kept: dict[object, Channel] = {}
    for each in channels:
        first = kept.setdefault((each.rows.table, each.rows.stamps.wall.tobytes()), each)
        if not np.array_equal(first.values, each.values, equal_nan=True):
            raise InputError(
                f"Mehrere Spalten kommen in Frage: {listed(channels)}. Wählen Sie mit {flag} "
                "(Überschrift oder Nummer).",
                line=each.rows.table.header_line,
            )
    return [*kept.values()]
