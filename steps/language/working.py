"""How a result came about, for whoever expected another one."""

from __future__ import annotations

import ast
import operator
import re
import textwrap
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from battery_forecast import german
from battery_forecast.figures import Figure, figures_of

from .outcome import Outcome, Rows, View

_KEY = re.compile(r"\{(\w+)\}")
_RARE = ("standby", "grid_charge", "curtailed")
_MOST_SLICES = 4
_MOST_COLUMNS = 7
_WIDTH = 110
_AS_PYTHON = str.maketrans("−×", "-*", "{}")
_OPERATORS: Mapping[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


def working(outcome: Outcome, figure: Figure | None = None, view: View | None = None) -> list[str]:
    """Write a figure's formula, the inputs in effect, and the first slices that matter."""
    formula = formula_of(figure, view or {}, outcome) if figure else []
    return [*formula, *_inputs_of(outcome), *_slices_of(outcome, figure)]


def _inputs_of(outcome: Outcome) -> list[str]:
    """Name the inputs in effect; those that the scenario did not state are marked."""
    stated, usual = dict[str, None](), dict[str, None]()
    for record, keys in outcome.inputs:
        for key, figure in figures_of(record).items():
            value = getattr(record, key)
            shown = figure.absent if value is None else figure.show(value, exact=True)
            if shown and figure.label not in outcome.withheld.values():
                text = f"{figure.title} {shown}".replace(" ", "\N{NO-BREAK SPACE}")
                (stated if key in keys else usual)[text] = None
    lines = [
        f"{title}: {'; '.join(texts)}"
        for title, texts in (("Angaben", stated), ("Vorgaben", usual))
        if texts
    ]
    wrapped = (
        part
        for line in lines
        for part in textwrap.wrap(line, _WIDTH, subsequent_indent="  ", break_on_hyphens=False)
    )
    return [each.replace("\N{NO-BREAK SPACE}", " ") for each in wrapped]


def formula_of(figure: Figure, view: View, outcome: Outcome) -> list[str]:
    """Write a figure's formula in words and with the numbers put in; failing that, its meaning."""
    known = terms_of(view, outcome)
    formula = figure.formula
    is_known = all(known.get(key, (None, None))[1] is not None for key in _KEY.findall(formula))
    if not formula or not is_known or not _holds(formula, view.get(figure), known):
        return [f"{figure.title}: {figure.meaning}"] if figure.meaning else []

    for key in _KEY.findall(formula):  # a term that is zero here only distracts
        if key in _RARE and not known[key][0].plain(known[key][1]):
            formula = re.sub(rf" [+−] \{{{key}\}}", "", formula)
    formula = re.sub(r"\((\{\w+\})\)", r"\1", formula)

    def number(found: re.Match[str]) -> str:
        term, value = known[found[1]]
        shown = term.show(value, exact=True)
        return f"({shown})" if shown.startswith("−") else shown

    return [
        f"{figure.title} = {_KEY.sub(lambda found: known[found[1]][0].title, formula)}",
        f"{' ' * len(figure.title)} = {_KEY.sub(number, formula)}",
    ]


def _holds(formula: str, result: Any, known: Mapping[str, tuple[Figure, Any]]) -> bool:
    """Tell whether a formula gives the result; one with a single price fails under varying fees."""

    def value(node: ast.expr) -> Any:
        if isinstance(node, ast.BinOp):
            return _OPERATORS[type(node.op)](value(node.left), value(node.right))
        return known[ast.unparse(node)][1]

    tree = ast.parse(formula.translate(_AS_PYTHON), mode="eval")
    try:
        difference = abs(value(tree.body) - result)
    except (ZeroDivisionError, TypeError):
        return False
    return bool(difference <= 1e-6 * abs(result) or difference.magnitude < 1e-9)


def terms_of(view: View, outcome: Outcome) -> dict[str, tuple[Figure, Any]]:
    """Return what a formula may name, by key: the results beside it, and the inputs."""
    known = {
        key: (figure, getattr(record, key))
        for record, _ in outcome.inputs
        for key, figure in figures_of(record).items()
    }
    return known | {figure.key: (figure, view[figure]) for figure in reversed([*view])}


def _slices_of(outcome: Outcome, figure: Figure | None = None) -> list[str]:
    """Write the first slices in which something happens; for a figure, those that add to it."""
    if outcome.slices is None:
        return []
    rows = outcome.slices()
    numeric = [
        each for each in rows.figures if each.unit and rows.frame[each.column].fillna(0).any()
    ]
    own = [each for each in numeric if figure and figure.label in (each.label, *each.aliases)]
    columns = [*dict.fromkeys([*own, *numeric])][:_MOST_COLUMNS]
    columns.sort(key=numeric.index)
    if not columns:
        return []
    values = rows.frame[[each.column for each in columns]].fillna(0).to_numpy(dtype=float)
    flows = [n for n, each in enumerate(columns) if "stand" not in each.label] or [0]
    matter = np.flatnonzero(values[:, flows].any(axis=1))
    if own and len(matter) > _MOST_SLICES:
        matter = np.flatnonzero(values[:, columns.index(own[0])])
    table = [*_cells(rows, columns, matter[:_MOST_SLICES])]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    lines = [f"| {' | '.join(map(str.ljust, row, widths))} |" for row in table]
    more = len(matter) - _MOST_SLICES
    return lines + [f"… und {german.count(more, 'weiteres Intervall', 'weitere Intervalle')}"] * (
        more > 0
    )


def _cells(rows: Rows, columns: list[Figure], positions: Any) -> Iterator[list[str]]:
    yield ["Beginn", *(each.title for each in columns)]
    yield ["", *(each.unit or "" for each in columns)]
    for position in positions:
        numbers = (rows.frame[each.column].iloc[position] for each in columns)
        cells = (
            "–" if np.isnan(n) else german.number(float(german.rounded(n, 3))) for n in numbers
        )
        yield [german.moment(rows.starts[position]), *cells]
