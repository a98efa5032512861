"""A mode is a price rule with a charge rule. Ten of the combinations have names."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import InputError
from ..figures import Inputs, choice, figures_of

PRICE_RULES = {
    "fixed": "fest",
    "dynamic": "dynamisch",
    "time-of-day": "Tag-Nacht",
    "net": "netto",
    "dynplus": "DynPlus",
}
CHARGE_RULES = {
    "no-battery": "ohne Batterie",
    "none": "Eigenverbrauch",
    "compare": "Preisvergleich",
    "cheapest": "Tiefstpreis",
    "planned": "geplant",
    "optimal": "Optimum",
}
_DESCRIBED = {"no-battery": "ohne Batterie", "planned": "mit Planung"}

# From the plainest to the most involved, which is also how a tie in cost is decided.
_NAMED = {
    ("fixed", "no-battery"): "fixed-no-battery",
    ("dynamic", "no-battery"): "dynamic-no-battery",
    ("fixed", "none"): "10",
    ("dynamic", "none"): "dynamic-self-consumption",
    ("dynamic", "compare"): "100",
    ("dynamic", "cheapest"): "110",
    ("dynamic", "planned"): "planned",
    ("dynplus", "compare"): "200",
    ("dynplus", "cheapest"): "210",
    ("dynamic", "optimal"): "optimal",
}
_PRICE_RULE = "die Preisregel", PRICE_RULES, "Was eine Kilowattstunde aus dem Netz kostet."
_CHARGE_RULE = "die Laderegel", CHARGE_RULES, "Wann die Batterie aus dem Netz lädt."


@dataclass(frozen=True)
class Mode(Inputs):
    """How the energy is priced, and when the battery charges from the grid.

    Attributes:
        price_rule: ``fixed``, ``dynamic``, ``time-of-day``, ``net`` or ``dynplus``.
        charge_rule: ``no-battery``, ``none``, ``compare``, ``cheapest``, ``planned`` or
            ``optimal``.
    """

    price_rule: str = choice(*_PRICE_RULE)
    charge_rule: str = choice(*_CHARGE_RULE)

    @property
    def name(self) -> str:
        """The key in results and JSON: ``110``, or ``net+cheapest`` for a mode without a name."""
        rules = self.price_rule, self.charge_rule
        return _NAMED.get(rules, "+".join(rules))

    @property
    def description(self) -> str:
        """The two rules in German: ``dynamisch mit Tiefstpreis``."""
        return f"{PRICE_RULES[self.price_rule]} {self.charging}"

    @property
    def charging(self) -> str:
        """The charge rule with its preposition: ``mit Tiefstpreis``."""
        return _DESCRIBED.get(self.charge_rule, f"mit {CHARGE_RULES[self.charge_rule]}")

    @property
    def title(self) -> str:
        """What a scenario calls it: its number, ``geplant``, ``optimal`` or its description."""
        if self.name == "planned":
            return CHARGE_RULES[self.name]
        return self.name if self.name.isalnum() else self.description

    @property
    def purchasable(self) -> bool:
        """Whether a home can have it: the tariff is on sale, and it needs no perfect foresight."""
        return self.price_rule not in ("net", "dynplus") and self.charge_rule != "optimal"


MODES = {name: Mode(*rules) for rules, name in _NAMED.items()}
"""The named modes, in the order of a comparison."""

EVERY_MODE = MODES | {
    mode.name: mode for mode in (Mode(p, c) for p in PRICE_RULES for c in CHARGE_RULES)
}
TITLES = {name: mode.title for name, mode in EVERY_MODE.items()}


@dataclass(frozen=True)
class Selection(Inputs):
    """A mode as a user picks it: by its name, by its rules, or by a name with one rule changed."""

    mode: str | None = choice(
        "der Tarifmodus",
        {name: TITLES[name] for name in MODES},
        "Der Modus, dessen Verlauf gezeigt wird.",
        default=None,
        aliases=("der Modus",),
    )
    price_rule: str | None = choice(*_PRICE_RULE, default=None)
    charge_rule: str | None = choice(*_CHARGE_RULE, default=None)

    @property
    def chosen(self) -> Mode | None:
        """The mode, or `None` if nothing was picked."""
        if self.mode is not None:
            named = MODES[self.mode]
            return Mode(self.price_rule or named.price_rule, self.charge_rule or named.charge_rule)
        if self.price_rule and self.charge_rule:
            return Mode(self.price_rule, self.charge_rule)
        return None

    def _check(self) -> None:
        if self.chosen is None and (self.price_rule or self.charge_rule):
            missing = figures_of(self)["charge_rule" if self.price_rule else "price_rule"]
            raise InputError(f"Für den Modus fehlt eine Angabe: {missing.label}.")


def mode_of(mode: Mode | str | int) -> Mode:
    """Return the mode that a name, a number or a German title stands for."""
    if isinstance(mode, Mode):
        return mode
    wanted = " ".join(str(mode).split()).casefold()
    for each in EVERY_MODE.values():
        if wanted in (each.name, each.title, each.description.casefold()):
            return each
    return MODES[figures_of(Selection)["mode"].read(mode)]  # refuses it, and lists the names
