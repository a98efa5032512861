"""Refuses a direction that is open or contradicted, and says which was assumed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from .. import labels
from ..labels import Role
from ..remedies import COLUMN_OPTIONS, FILE_FLAGS, Remedy, UnsettledError
from ..tables.channels import Channel, listed
from ..tables.contents import Contents
from .directions import DRAWN, FED, Claims, Verdict

NAMES = {Role.IMPORT: "Netzbezug", Role.EXPORT: "Einspeisung", Role.GENERATION: "Erzeugung"}

_FILE_REMEDIES = tuple(Remedy(direction=each) for each in FILE_FLAGS)


def check(claims: Claims, verdicts: Mapping[Channel, Verdict], contents: Contents) -> None:
    """Refuse what the values contradict, and warn of what was assumed.

    Beside a battery, or a sound other direction, a plain header is still followed: a battery or a
    combined heat and power plant does feed in at night.
    """
    judged = {role: [c for c in channels if c in verdicts] for role, channels in claims.items()}
    sound = {r for r, each in judged.items() if not all(verdicts[c].contradicted for c in each)}
    for role, channels in judged.items():
        if any(verdicts[each].disputed for each in channels):
            raise _contradiction(role, judged)
        if channels and role not in sound:
            others = (verdicts[c] for each in sound - {Role.GENERATION} for c in judged[each])
            excused = contents.battery or any(each.shape for each in others)
            headed = channels[0].role in (*(DRAWN if role in DRAWN else FED), Role.GRID)
            if not (excused and headed):
                raise _contradiction(role, judged)
            if not contents.battery:
                channels[0].warn(f"{_fault(role)}. Gelesen wurde sie nach ihrer Überschrift.")
        for each in channels:
            if role in NAMES and (because := verdicts[each].because):
                _warn_assumed(each, role, because)


def no_direction(
    unnamed: Sequence[Channel], contents: Contents, *, beside: Claims | None = None
) -> UnsettledError:
    """Return the refusal of series that might be any flow, perhaps `beside` some that are known."""
    line = contents.channels[0].rows.table.header_line
    if not unnamed:
        return UnsettledError(
            "Ich finde keine Spalte mit Werten für Netzbezug, Einspeisung, Erzeugung oder Preise. "
            f"Es gibt {listed(contents.channels)}.",
            "Wählen Sie selbst, etwa mit",
            column_remedies(contents.channels, Role.IMPORT),
            line=line,
        )
    remedies = [*_FILE_REMEDIES]
    if beside or len(unnamed) > 1:
        known = {role: (beside or {}).get(role, []) for role in COLUMN_OPTIONS}
        known[Role.IMPORT] = known[Role.IMPORT] or (beside or {}).get(Role.CONSUMPTION, [])
        remedies = [
            Remedy({key: tuple(each.typed for each in (*known[role], unnamed[0]))})
            for role, key in COLUMN_OPTIONS.items()
        ]
        if all(len(each) < 2 for each in known.values()):  # several might be one energy twice
            without = {COLUMN_OPTIONS[role]: each[0].typed for role, each in known.items() if each}
            remedies += [Remedy(without)] if without else []
    elif not unnamed[0].looks_like_energy:
        remedies += [Remedy({"unit": unit}) for unit in labels.PRICE_UNITS[:2]]
    return UnsettledError(
        f"Die Spalte {listed(unnamed, 'oder')} nennt keine Richtung, und die Werte verraten nicht, "
        "was sie misst.",
        "Sagen Sie es, etwa mit",
        remedies,
        line=line,
    )


def column_remedies(channels: Iterable[Channel], role: Role) -> list[Remedy]:
    """Return for each series the flag that takes it for a flow."""
    key = COLUMN_OPTIONS.get(role, COLUMN_OPTIONS[Role.IMPORT])
    return [Remedy({key: each.typed}) for each in channels]


def _warn_assumed(channel: Channel, role: Role, because: str) -> None:
    if role is Role.GENERATION:
        because = "sie von einem Wechselrichter zu stammen scheint"
    other = FILE_FLAGS[Role.IMPORT if role is Role.EXPORT else Role.EXPORT]
    third = " Die Erzeugung liest --generation DATEI." * (role is Role.EXPORT)
    channel.warn(
        f"nennt keine Richtung. Sie wurde als {NAMES[role]} gelesen, weil {because}. Anders geht "
        f"es mit {other} DATEI oder {other}-column.{third}"
    )


def _fault(role: Role) -> str:
    if role in DRAWN:
        return "soll Bezug sein, ist aber nachts null und mittags am größten wie eine Einspeisung"
    return f"soll {NAMES[role]} sein, ist aber nachts nicht null und verläuft wie ein Bezug"


def _contradiction(role: Role, claims: Claims) -> UnsettledError:
    channel, remedies = claims[role][0], [*_FILE_REMEDIES]
    drawn, fed = ([c for each in side for c in claims.get(each, ())] for side in (DRAWN, FED))
    if drawn and fed:
        pairs = ((fed[0], drawn[0]), (drawn[0], fed[0]))
        remedies = [Remedy({"import_column": a.typed, "export_column": b.typed}) for a, b in pairs]
    return channel.unsettled(f"{_fault(role)}.", "Was stimmt, sagen Sie mit", remedies)
