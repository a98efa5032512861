"""A table of names and values. Each entry is read as a sentence of its own."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from battery_forecast.errors import InputError, suggestion
from battery_forecast.figures import title_of

from .catalogue import Keyword
from .grammar.reading import read_words
from .grammar.rules import AmbiguityError, Context, Said, grammar
from .grammar.tokens import Kind
from .grammar.words import WEAK, Word
from .statement import Refusal, Statement, Understanding, bound
from .table import NOTHING, VALUE_HEADING, Table, split_heading
from .vocabulary import VOCABULARY, expecting, stating

# What a lead-in may name without changing what its entries say.
_SUBJECTS = (
    "Tarif Preis Kosten Investition Anlage Batterie Netz Handel wirtschaftlich gesamt Vergleich "
    "Angebot Auslegung Größensuche Abrechnung Erzeuger Wärme enthalten Reihenfolge"
)
_NAME_HEADING = re.compile(
    "Angabe|Kennzahl|Größe|Merkmal|Parameter|Eigenschaft|Posten|Position|Name|Bezeichnung|Feld"
    "|(?:Wärme)?erzeuger|Anlage|Typ|Tarif|Variante|Monat|Tag|Datum|",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Entry:
    """A cell, with the name that its row and its column give it."""

    line: int
    column: int
    name: str
    value: str


def entries_of(table: Table) -> list[Entry]:
    """Return a table's entries; none if it is a series or fits no layout."""
    first, *others = table.headings
    rows = [*zip(table.lines, table.cells, strict=True)]
    has_names = bool(others) and bool(_NAME_HEADING.fullmatch(first)) and not _is_value(others[0])
    has_values = bool(others) and bool(VALUE_HEADING.fullmatch(split_heading(others[0])[0]))
    if len(table.times) > has_names and first.casefold() not in ("beginn", "start"):
        return []
    if has_values or (has_names and len(rows) > 1 and not _is_amount(rows[1][1][0])):
        return [each for line, cells in rows[1:] for each in _row(line, cells, table.headings)]
    if len(others) == 1 and (len(rows) != 2 or _is_value(others[0]) or others[0][:1].islower()):
        return [Entry(line, 1, name, value) for line, (name, value) in rows]
    if not others and len(rows) > 1:  # a list
        unit = split_heading(first)[1]
        values = ", ".join(_with_unit(cell, unit) for _, (cell,) in rows[1:])
        return [Entry(rows[0][0], 0, split_heading(first)[0], values)]
    if len(rows) != 2:
        return []
    line, cells = rows[1]
    return [Entry(line, n, *pair) for n, pair in enumerate(zip(table.headings, cells, strict=True))]


def _row(line: int, cells: Sequence[str], headings: Sequence[str]) -> Iterator[Entry]:
    """Yield the entries of a row that starts with a name."""
    further = {heading.casefold(): cell for heading, cell in zip(headings, cells, strict=True)}
    name, own_unit = split_heading(cells[0])
    for column, heading in enumerate(headings):
        if column and heading.casefold() not in ("einheit", "toleranz"):
            title, unit = split_heading(heading)
            unit = unit or own_unit or further.get("einheit", "")
            value = _with_unit(cells[column], unit)
            if (tolerance := further.get("toleranz", "").lstrip("± ")) not in NOTHING:
                value += f" ± {_with_unit(tolerance, unit)}"
            whole = name if VALUE_HEADING.fullmatch(title) else f"{title} {name}"
            yield Entry(line, column, whole, value)


def _with_unit(value: str, unit: str) -> str:
    return f"{value} {unit}" if unit and value[-1:].isdigit() else value


def _is_value(cell: str) -> bool:
    found = grammar().words(split_heading(cell)[0])
    return any(each.kind in (Kind.AMOUNT, Kind.TEXT) for each in found)


def _is_amount(cell: str) -> bool:
    return any(each.kind is Kind.AMOUNT for each in grammar().words(cell)[:1])


def understand_entries(
    keyword: Keyword, told: Sequence[Word], entries: Sequence[Entry], context: Context
) -> Understanding | None:
    """Read each entry as a sentence about whatever the lead-in names."""
    known = grammar()
    shared = [
        each for each in told if not (each.means(*known.free(_SUBJECTS)) and each.mark in WEAK)
    ]
    statements: list[Statement] = []
    if keyword == "Dann" and any(each.kind is Kind.AMOUNT and not each.mark for each in shared):
        return None
    is_metered = any(each.means("batterie") and each.mark == "ohne" for each in shared)
    if (
        keyword == "Angenommen"
        and shared
        and not is_metered
        and (first := _reading(keyword, told, context))
    ):
        owners = [each for each in told if each.means(*known.owners, "wärme")]
        statements, shared = first, [replace(each, article="") for each in owners]
    refusal = None
    for entry in entries:
        title, unit = split_heading(entry.name)
        value = _with_unit(entry.value, unit)
        if keyword == "Angenommen" and value in NOTHING and _in_row_of_owner(entry, entries):
            continue
        found = [*known.words(f"{title}: {value}"), *shared]
        own = (
            (None if shared else _plainly(keyword, title, value))
            or _reading(keyword, found, context)
            or _reading(keyword, [*found, *told], context)
        )
        if own is None:
            refusal = refusal or Refusal(_unknown(keyword, title, value), line=entry.line)
        statements += [replace(each, line=entry.line, column=entry.column) for each in own or ()]
    return Understanding(statements, refusal)


def _in_row_of_owner(entry: Entry, entries: Sequence[Entry]) -> bool:
    """Tell whether another cell of its row says something of the same thing."""
    known = grammar()
    is_owned = any(each.means(*known.owners) for each in known.words(entry.name))
    return is_owned and any(e.line == entry.line and e.value not in NOTHING for e in entries)


def _plainly(keyword: Keyword, title: str, value: str) -> list[Statement] | None:
    """Return the statement of an entry that has a figure's own name."""
    names = VOCABULARY.results if keyword == "Dann" else VOCABULARY.inputs
    name = names.titles.get(title.casefold(), title)
    for figure in names.figures.get(name.casefold(), ()):
        named = replace(figure, label=names.label(name))
        is_absent = keyword == "Dann" and value.casefold() in ("–", "-", "entfällt")
        text = (expecting if keyword == "Dann" else stating)(named, value)
        found = bound([Said(keyword, f"entfällt {named.label}" if is_absent else text)])
        accepts = found[0].binding.sentence.accepts if found else None
        if found and (accepts is None or accepts(**found[0].binding.slots)):
            return found
    return None


def _reading(keyword: Keyword, found: Sequence[Word], context: Context) -> list[Statement] | None:
    try:
        reading = read_words(keyword, [w for w in found if w.meaning != ":"], context)
    except (AmbiguityError, InputError):
        return None
    return bound(reading.said) if reading else None


def _unknown(keyword: Keyword, title: str, value: str) -> str:
    names = VOCABULARY.results if keyword == "Dann" else VOCABULARY.inputs
    if title.casefold() in names.titles:
        cause = f"Der Wert „{value}“ passt nicht dazu." if value else "Der Wert fehlt."
        return f"{title}: {cause}"
    what = "Die Kennzahl" if keyword == "Dann" else "Die Angabe"
    hint = suggestion(title, map(title_of, names.spellings))
    return f"{what} „{title}“ kenne ich hier nicht.{hint}"
