"""The headline, the figures and the tables."""

from __future__ import annotations

from dataclasses import replace
from datetime import date

from ....dispatch.publication import PUBLICATION_HOUR
from ....figures import Figure, figures_of, plain_values
from ....trading import DayAhead, Optimal, Search, Threshold, Trading
from ....trading.columns import SLICE_FIGURES, Totals
from ....trading.search import TRIAL_FIGURES
from ....trading.study import STRATEGIES
from ....trading.window import slices_in
from ....units import magnitude
from ...document import Block, Document, Facts, Overview, Table, Text, pick, values_of
from ...json import records
from . import findings
from .day import day_chart, day_table, transaction_table
from .patterns import period_charts, profit_chart, search_chart

_RESULT = (
    *("profit", "optimum_profit", "share_of_optimum", "bound", "revenue", "costs", "fees"),
    *(
        "margin",
        "realised_profit",
        "wear_cost",
        "profit_after_wear",
        "cycles",
        "transaction_count",
        "utilisation",
    ),
    *("bought", "sold", "losses", "mean_buy_price", "mean_sell_price", "spread"),
    *("remaining", "remaining_value"),
)
_RETURNS = (
    "investment",
    "break_even_price",
    "yearly_return",
    "life",
    "npv",
    "irr",
    "payback",
    "discounted_payback",
)
_MONTH = (
    *("profit", "realised_profit", "optimum_profit"),
    *("revenue", "costs", "fees", "cycles", "spread"),
)
_BRIEF = ("window", "profit", "optimum_profit", "share_of_optimum", "cycles", "npv")
_LARGE = {"kWh": "MWh", "kW": "MW"}

_ALWAYS_PUBLISHED = 24 - PUBLICATION_HOUR  # hours ahead


def describe(
    result: Trading | Search, day: date | None = None, with_typical_losses: Trading | None = None
) -> Document:
    """Describe trading, or a search and its best result, with a close look at one day."""
    search, trading = (result, result.best) if isinstance(result, Search) else (None, result)
    timeline, typical = trading.prices.timeline, with_typical_losses
    judged = findings.decisive(trading)
    trials, deals = _search_blocks(search) if search else [], day_table(trading, day)
    compared, profit = (
        findings.strategies(trading),
        profit_chart(trading, judged),
    )
    figures = values_of(
        judged,
        profit="der Gewinn mit Voraussicht"
        if judged.sees_prices_ahead
        else "der erreichbare Gewinn vor Betriebskosten und Steuern",
        npv="der Kapitalwert",
        break_even_investment="der höchste lohnende Kaufpreis",
        payback="die Amortisationszeit",
    )
    return Document(
        title="Batteriehandel",
        headline=findings.headline(trading, search, typical),
        proviso=findings.proviso(trading),
        remarks=[*findings.remarks(trading, search)],
        overview=Overview(figures, profit, [compared, *trials, *deals]),
        blocks=[
            compared,
            *trials,
            _facts("Ergebnis", trading, _RESULT),
            *([Facts.of("Erreichbar", trading.achievable)] if trading.sees_prices_ahead else []),
            _facts("Wirtschaftlichkeit", trading, _RETURNS),
            Text("Einordnung", _caveats(trading)),
            Table(
                "Monate",
                trading.months,
                pick(Totals, *_MONTH),
                index="Monat",
                index_kind="month",
                brief=_BRIEF,
            ),
            day_chart(trading, day),
            *deals,
            profit,
            *period_charts(trading),
            Table(
                "Tage",
                trading.days,
                [*figures_of(Totals).values()],
                index="Tag",
                index_kind="day",
                reach="excel",
            ),
            transaction_table("Transaktionen", trading.transactions, "excel"),
            _assumptions(trading),
        ],
        data={
            "start": timeline.start,
            "end": timeline.end,
            **_strategy_data(trading),
            **plain_values(trading),
            **plain_values(trading.achievable),
            "achievable_profit_with_typical_losses_eur": typical
            and magnitude(typical.achievable.achievable_profit, "€"),
            **({**plain_values(search), "search": records(search.trials)} if search else {}),
            "months": records(trading.months),
            "days": records(trading.days),
            "transactions": records(trading.transactions),
        },
        slices=lambda: Table.of_slices(trading.slices, SLICE_FIGURES),
        notes=trading.prices.notes,
        warnings=result.warnings,
    )


def _search_blocks(search: Search) -> list[Block]:
    several_pairs = not search.trials["window"].is_unique
    brief = (*_BRIEF[:-1], "buy_percentile", "sell_percentile") if several_pairs else _BRIEF
    title = "Fenster im Vergleich"
    return [
        Table(title, search.trials, TRIAL_FIGURES, marked=search.best_row, brief=brief),
        search_chart(search),
    ]


def _facts(title: str, trading: Trading, keys: tuple[str, ...]) -> Facts:
    """List figures; one that is absent gets the reason that holds here."""
    figures = [
        replace(each, absent=trading.absences.get(each.key, each.absent))
        for each in pick(trading, *keys)
    ]
    ahead = " der gewählten Strategie (sieht Preise voraus)" * trading.sees_prices_ahead
    return Facts(title + ahead, [(each, getattr(trading, each.key)) for each in figures])


def _caveats(trading: Trading) -> list[str]:
    strategy, lines = trading.strategy, []
    if isinstance(strategy, Optimal):
        lines.append("Das Optimum kennt alle Preise vorab. Es ist eine Obergrenze, keine Prognose.")
    if isinstance(strategy, DayAhead):
        lines.append(
            "Die Day-Ahead-Strategie plant um 13:00 Uhr mit den Preisen des nächsten Tages. Die "
            "Gebote dafür schließen aber um 12:00 Uhr. Ihr Ergebnis ist fast das Optimum, und "
            "kein Betreiber kann es erzielen."
        )
    lines.append(
        "Die Gebotsstrategie legt die Mengen jedes Tages am Vortag fest, nach einer Prognose aus "
        "den vergangenen vier Wochen, und rechnet sie zu den wirklichen Preisen ab."
    )
    timeline = trading.prices.timeline
    if (
        isinstance(strategy, Threshold)
        and slices_in(strategy.window, timeline) * timeline.hours > _ALWAYS_PUBLISHED
    ):
        lines.append(
            f"Ein Fenster von mehr als {_ALWAYS_PUBLISHED} Stunden sieht zeitweise sogar Preise, "
            "die noch nicht veröffentlicht sind."
        )
    return [
        *lines,
        "Der Kapitalwert nimmt an, dass jedes Jahr so verläuft. Die Verschleißkosten zieht er "
        "nicht ab, denn er enthält schon die Investition.",
    ]


def _strategy_data(trading: Trading) -> dict[str, object]:
    strategy, timeline = trading.strategy, trading.prices.timeline
    names: dict[type, str] = {kind: name for name, kind in STRATEGIES.items()}
    window = slices_in(strategy.window, timeline) if isinstance(strategy, Threshold) else None
    return {"strategy": names.get(type(strategy)), "window": window}


def _assumptions(trading: Trading) -> Facts:
    facts = Facts.of(
        "Annahmen",
        trading.strategy,
        trading.battery,
        trading.terms,
        omit=["losses", "equal_seasons"],
    )
    return replace(facts, values=[(_in_large_units(each), value) for each, value in facts.values])


def _in_large_units(declared: Figure) -> Figure:
    return replace(declared, unit=_LARGE.get(declared.unit or "", declared.unit))
