"""What the headers of grid files mean: SMARD's and APG's in German and English, and plain ones."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...errors import InputError
from ...grid.series import NAMED_RENEWABLES, SOURCES, title
from ..cells.shapes import quoted
from ..phrases import plain

DERIVED = "derived"
"""The key of a column that others add up to, such as the residual load."""

# Matched against `plain` text, and the first that fits wins.
_PATTERNS = {
    DERIVED: r"residual|\b(inkl|incl)\w* .*pump|wind.* (pv|solar|photov)|(pv|solar|photov).* wind",
    "remaining_load": r"restlast|remaining load",
    "pumping": r"pumpstrom|pumping|pump.*(verbrauch|consum)|(verbrauch|consum).*pump",
    "pumped_storage": r"pumpspeicher|pumped",
    "other_renewables": r"(sonstige|andere|other).* (erneuerbar|renewable)",
    "wind_offshore": r"off ?shore|auf see",
    "wind_onshore": r"on ?shore|\bwind(kraft|energie|park|strom)?\b",
    "pv": r"(ph|f)otovolt|\bpv\b|solar",
    "biomass": r"biomass|biogas",
    "geothermal": r"geotherm",
    "run_of_river": r"schwellwasser|laufwasser|run of river",
    "reservoir": r"speicherwasser|speicherkraft|reservoir",
    "hydro": r"wasserkraft|\bhydro",
    "nuclear": r"kernenergie|kernkraft|nuclear",
    "lignite": r"braunkohle|lignite",
    "gas": r"erdgas|\bgas\b",
    "hard_coal": r"kohle\b|\bcoal\b",
    "oil": r"\b(erd)?oel\b|\boil\b",
    "waste": r"\bmuell|abfall|\bwaste",
    "other_conventional": r"^(sonstige|andere|others?)\b",
    "generation": r"erzeugung|generation|produ[ck]tion|^erneuerbare\b|^renewables?\b",
    "load": r"netzlast|\b(ist|gesamt)?(last|load)\b|verbrauch|consumption|strombedarf|demand",
}
_KEYS = {key: re.compile(pattern) for key, pattern in _PATTERNS.items()}
_STORE = re.compile(r"^(speicher|storage)\b")
_BESIDE_RESERVOIRS = {"run_of_river", "pumped_storage", "geothermal"}


def keys_of(headers: Sequence[str]) -> list[str | None]:
    """Return the column of a `GridSeries` that each of a file's headers names, or `None`.

    Some words mean what their neighbours make them. "Pumpspeicher" is consumption in a file
    without generation, and a bare "Speicher" is water only among other hydro plants.
    """
    keys = [
        next((key for key, pattern in _KEYS.items() if pattern.search(plain(header))), None)
        for header in headers
    ]
    found, renamed = set(keys), dict[str | None, str]()
    if found & _BESIDE_RESERVOIRS:
        stores = (bool(_STORE.search(plain(header))) for header in headers)
        keys = [key or "reservoir" * store or None for key, store in zip(keys, stores, strict=True)]
    if "load" in found:
        renamed["remaining_load"] = DERIVED
    if found & {"load", DERIVED} and found & {*SOURCES} == {"pumped_storage"}:
        renamed["pumped_storage"] = "pumping"
    if found & {*NAMED_RENEWABLES}:
        renamed["generation"] = DERIVED
    return [renamed.get(key, key) for key in keys]


def refuse_twins(headers: Sequence[str], keys: Sequence[str | None]) -> None:
    """Refuse two columns for one series: they may be its parts, or its forecast and its outcome."""
    for position, key in enumerate(keys):
        if key is not None and key != DERIVED and (first := keys.index(key)) < position:
            hint = "Wählen Sie mit --load-column." if key == "load" else "Behalten Sie nur eine."
            raise InputError(
                f"Die Spalten {quoted(headers[first])} und {quoted(headers[position])} passen "
                f"beide zu {title(key)}. {hint}"
            )
