"""Columns whose headers name no direction: what may be assumed of them, and what is left out."""

from __future__ import annotations

from collections.abc import Sequence

from ...errors import InputError
from .. import words
from ..tables.channels import Channel, listed
from ..words import Role
from .nights import looks_like, night_and_day
from .rivals import BOTH_FLAGS, FLAGS, Choice, best_of, is_part, is_remainder


def add_unnamed(found: Choice, unnamed: Sequence[Channel]) -> None:
    """Give columns that name no direction the one that is lacking, if their values bear it out."""
    drawn = bool(found.keys() & {Role.IMPORT, Role.CONSUMPTION})
    if Role.GRID in found or (drawn and found.keys() & {Role.EXPORT, Role.GENERATION}):
        return
    if found:
        units = {channel.stated_unit for each in found.values() for channel in each}
        unnamed = [each for each in unnamed if each.stated_unit in units]
    else:
        unnamed = [each for each in unnamed if words.unit_in(each.column.name)] or unnamed
        unnamed = [each for each in unnamed if not _is_constant(each)] or unnamed
    parts = [each for each in unnamed if is_part(each)]  # a day tariff is zero at night too
    looks = {each: looks_like(parts if each in parts else [each]) for each in unnamed}
    lacking = [Role.IMPORT] * (not drawn) + [Role.EXPORT] * (Role.EXPORT not in found)
    opposites = [each for each in unnamed if words.says(words.EITHER_WAY, each.label)]
    paired = [each for each in opposites if len(lacking) == 1 and not is_remainder(each)]
    for role in lacking:
        if paired:
            found[role] = best_of(paired, FLAGS[role])
            _warn_assumed(found[role], role, "eine andere Spalte die Gegenrichtung nennt")
        elif fitting := [each for each in unnamed if looks[each] is role]:
            found[role] = best_of(fitting, FLAGS[role])
            night = "null" if role is Role.EXPORT else "nicht null"
            _warn_assumed(found[role], role, f"die Werte nachts {night} sind")
    if found.keys() == {Role.IMPORT, Role.GENERATION} and _runs_all_day(found[Role.IMPORT]):
        found[Role.CONSUMPTION] = found.pop(Role.IMPORT)
    if not found and (signed := [each for each in unnamed if looks[each] is Role.GRID]):
        found[Role.GRID] = best_of(signed, BOTH_FLAGS)
    if unnamed and not found:
        raise InputError(
            f"Die Spalte {listed(unnamed, 'oder')} nennt keine Richtung, und die Werte verraten "
            "nicht, ob es Netzbezug oder Einspeisung ist. Geben Sie die Datei mit --import oder "
            "--export an, oder die Spalte mit --import-column oder --export-column.",
            line=unnamed[0].rows.table.header_line,
        )


def _runs_all_day(channels: Sequence[Channel]) -> bool:
    """Tell the home's use from its draw, which stops when the sun shines."""
    day = night_and_day(channels)[1]
    return bool(len(day) and day.all())


def _is_constant(channel: Channel) -> bool:
    """Tell whether a column is rather a meter's number or a factor than a measurement."""
    return len(channel.column.sample) == 1 and not words.unit_in(channel.column.name)


def warn_unread(found: Choice, free: Sequence[Channel]) -> None:
    """Name the columns of energy that were passed over although a direction is lacking."""
    if Role.GRID in found or len(found.keys() - {Role.GENERATION}) > 1:
        return
    if found.keys() >= {Role.CONSUMPTION, Role.GENERATION}:
        return
    read = [channel for each in found.values() for channel in each]
    units = {words.unit_in(channel.label) for channel in read if channel.role is not Role.UNKNOWN}
    lacking = Role.IMPORT if Role.EXPORT in found else Role.EXPORT
    alike = [each for each in free if words.unit_in(each.label) in units - {None}]
    if unread := [
        each
        for each in alike
        if each not in read and (each.role is Role.UNKNOWN or words.flow_in(each.label) is lacking)
    ]:
        read[0].rows.warnings.append(
            f"Eine Richtung fehlt, aber nicht alle Spalten wurden gelesen: {listed(unread)}. "
            f"Anders geht es mit {FLAGS[lacking]}."
        )


def _warn_assumed(channels: Sequence[Channel], role: Role, reason: str) -> None:
    name, other = ("Netzbezug", "export") if role is Role.IMPORT else ("Einspeisung", "import")
    channels[0].warn(
        f"nennt keine Richtung. Sie wurde als {name} gelesen, weil {reason}. "
        f"Anders geht es mit --{other} DATEI oder --{other}-column."
    )
