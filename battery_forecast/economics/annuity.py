"""What does a plant cost a year, with replacements, rising prices and residual value?"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass
from typing import Any, TypeVar

from ..errors import expect_type
from ..figures import Amount, Inputs, OptionalAmount, figure
from ..units import Quantity, amount, magnitude
from . import vdi2067
from .finance import Finance
from .terms import PER_YEAR, annuity_figure

T = TypeVar("T")


@dataclass(frozen=True)
class Component(Inputs):
    """Something that is bought. Without a life it is a one-off cost, such as the planning."""

    cost: Amount = figure(
        "die Investition",
        "€",
        "Preis der ersten Anschaffung.",
        low=0,
        aliases=("die Investitionskosten", "die Anschaffungskosten", "der Kaufpreis"),
    )
    life: OptionalAmount = figure(
        "die Nutzungsdauer",
        "Jahre",
        "Zeit bis zum Ersatz.",
        default=None,
        low=1,
        high=200,
        aliases=("die Lebensdauer",),
    )
    _: KW_ONLY
    upkeep: Amount = figure(
        "die Instandhaltung",
        "%",
        "Wartung und Reparatur je Jahr, als Anteil der Investition.",
        default="0 %",
        low=0,
        high=100,
        aliases=("die Wartung",),
    )


@dataclass(frozen=True)
class Demand(Inputs):
    """Energy that is bought each year, at the price of the first."""

    energy: Amount = figure(
        "der Energiebedarf",
        "kWh",
        "Energie, die in einem Jahr gekauft wird.",
        low=0,
        implied=("kWh/Jahr",),
        aliases=("die Energie", "der Bedarf", "die Menge"),
    )
    price: Amount = figure(
        "der Energiepreis", "€/kWh", "Ihr Preis im ersten Jahr.", digits=4, aliases=("der Preis",)
    )


def _yearly(label: str, meaning: str, *aliases: str, **details: Any) -> Any:
    return figure(label, "€", meaning, implied=PER_YEAR, aliases=aliases, **details)


@dataclass(frozen=True, kw_only=True)
class RunningCosts(Inputs):
    """Labour, other costs and revenue, each of the first year."""

    labour: Amount = figure(
        "die Arbeitszeit",
        "h",
        "Bedienung je Jahr.",
        default="0 h",
        low=0,
        implied=("h/Jahr",),
        aliases=("die Arbeitsstunden", "der Bedienaufwand"),
    )
    other: Amount = _yearly(
        "die sonstigen Kosten", "Etwa Versicherung, im ersten Jahr.", default="0 €", low=0
    )
    revenue: Amount = _yearly(
        "die Erlöse", "Einnahmen im ersten Jahr.", "der Erlös", default="0 €", low=0
    )


def _term(of: str, adjective: str, meaning: str) -> Any:
    label = f"die Annuität der {of}"
    return _yearly(
        label, meaning, f"die {of}", f"die {adjective} Kosten", f"die {adjective[:-1]} Annuität"
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Annuity:
    """The annuity and its terms, in euros of one year, and what lies behind the capital term."""

    annuity: Quantity = annuity_figure()
    capital: Quantity = _term(
        "Kapitalkosten", "kapitalgebundenen", "Investition plus Ersatz minus Restwert, je Jahr."
    )
    demand: Quantity = _term("Bedarfskosten", "bedarfsgebundenen", "Gekaufte Energie, je Jahr.")
    operation: Quantity = _term(
        "Betriebskosten", "betriebsgebundenen", "Bedienung und Instandhaltung, je Jahr."
    )
    other: Quantity = _yearly(
        "die Annuität der sonstigen Kosten", "Sonstige Kosten, je Jahr.", "die sonstigen Kosten"
    )
    revenue: Quantity = _yearly("die Annuität der Erlöse", "Einnahmen, je Jahr.", "die Erlöse")
    replacements: int = figure(
        "die Ersatzbeschaffungen",
        "",
        "Wie oft im Betrachtungszeitraum eine Komponente ersetzt wird.",
        digits=0,
        aliases=("die Zahl der Ersatzbeschaffungen", "die Anzahl der Ersatzbeschaffungen"),
    )
    replacement_value: Quantity = figure(
        "der Barwert der Ersatzbeschaffungen", "€", "Ihr Preis, auf heute abgezinst."
    )
    residual_value: Quantity = figure(
        "der Restwert",
        "€",
        "Wert der Komponenten am Ende des Betrachtungszeitraums, auf heute abgezinst.",
        aliases=("der Barwert des Restwerts",),
    )
    annuity_factor: float = figure(
        "der Annuitätsfaktor",
        "",
        "Verteilt einen Barwert gleichmäßig auf die Jahre.",
        digits=4,
        aliases=("der Annuitätenfaktor",),
    )


def calculate_annuity(
    components: Iterable[Component],
    finance: Finance | None = None,
    *,
    demands: Iterable[Demand] = (),
    running: RunningCosts | None = None,
) -> Annuity:
    """Spread all costs and revenue of a plant evenly over the years, after VDI 2067.

    Args:
        components: What is bought.
        finance: By default 5 % interest, 3 % price rise, 20 years and 45 €/h.
        demands: The energy that is bought each year.
        running: Labour, other costs and revenue; by default none.
    """
    finance, running = finance or Finance(), running or RunningCosts()
    expect_type(finance=(finance, Finance), running=(running, RunningCosts))
    factors = finance.factors
    parts = [_part(each) for each in _listed("components", components, Component)]
    costs = vdi2067.yearly_costs(
        factors,
        parts,
        demand=sum(
            magnitude(each.energy, "kWh") * magnitude(each.price, "€/kWh")
            for each in _listed("demands", demands, Demand)
        ),
        hours=magnitude(running.labour, "h"),
        other=magnitude(running.other, "€"),
        revenue=magnitude(running.revenue, "€"),
    )
    euros = {
        "annuity": costs.total,
        **costs._asdict(),
        "replacement_value": sum(vdi2067.replacement_value(part, factors) for part in parts),
        "residual_value": sum(vdi2067.residual_value(part, factors) for part in parts),
    }
    return Annuity(
        **{key: amount(value, "€") for key, value in euros.items()},
        replacements=sum(vdi2067.replacement_count(part, factors) for part in parts),
        annuity_factor=factors.a,
    )


def _part(component: Component) -> vdi2067.Part:
    life = None if component.life is None else magnitude(component.life, "Jahre")
    return vdi2067.Part(magnitude(component.cost, "€"), life, magnitude(component.upkeep, ""))


def _listed(name: str, items: Iterable[T], kind: type[T]) -> list[T]:
    expect_type(**{name: (items, Iterable)})
    listed = list(items)
    for item in listed:
        expect_type(**{name: (item, kind)})
    return listed
