"""A step with a table: its lead-in and its columns together say what the table is."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from .catalogue import Keyword, Sentence, sentences
from .entries import entries_of, understand_entries
from .grammar.periods import period_in
from .grammar.rules import Context, Said, grammar, meanings_of
from .grammar.tokens import Kind, is_unit
from .grammar.words import WEAK, Word
from .statement import Statement, Understanding, bound
from .table import VALUE_HEADING, Table, split_heading

# Words that announce a table, whatever it holds.
_LEAD = (
    "Tabelle Strom Energie liefern melden Ende Prognose Berechnung bekommen und als Beispiel "
    "Gebiet Standort Zeit nutzen sonnig"
)
# What the lead-in of a series may say of it besides; its rows tell exactly when and what.
_SCENE = (
    "laden lesen Abrechnung Handel Zeile Planung Heizzentrale Woche beide letzte speichern "
    "Morgen Vormittag Mittag Nachmittag Abend Nacht"
)
_ROWS = "Monat Tag Jahr Intervall Zeitpunkt Erzeuger Tarif Größe Modus"
_SOURCES = "Versorger Zähler Messung Tag Stunde Viertelstunde Intervall"
_CLOCK = r"(\d\d?)(?:[:.](\d\d))?(?: ?Uhr)?"
_SPAN = re.compile(rf"(\d\S*[.-]\S* )?{_CLOCK} ?(?:[-–]|bis) ?(?:\1)?{_CLOCK}")
_STEPS = {"viertelstunde": "15 min", "stunde": "60 min"}


def understand_table(
    keyword: Keyword, text: str, table: Table, context: Context
) -> Understanding | None:
    """Return what a step with a table means; `None` if its words announce no table."""
    known = grammar()
    found = known.words(text)
    if any(each.kind is Kind.UNKNOWN for each in found):
        return None
    is_series = keyword != "Dann" and bool(table.times)
    filler = known.free(f"{_LEAD} {_SCENE * is_series} {'Ausgangslage' * (keyword != 'Dann')}")
    told = [
        each
        for each in found
        if not (
            each.is_neutral
            or each.kind is Kind.BREAK
            or (each.means(*filler) and each.mark in WEAK)
            or (is_series and each.means("zugleich"))
        )
    ]
    phase: Keyword = "Angenommen" if keyword == "Wenn" else keyword
    spans: list[Statement] = []
    if phase == "Angenommen" and not _needs_no_moments(table):
        table, spans = _without_ends(_headed(table, told))
    candidates = [
        (each, [s for s in spans if s.text != said[0].text] + said)
        for each, said in _announced(phase, told, table, context)
    ]
    fitting = [each for each in candidates if _holds(each[0], each[1][-1].table)]
    if not fitting and phase == "Angenommen" and (halves := _divided(told, table, context)):
        return Understanding(spans + halves)
    is_foreign = bool(context.others) and all(context.distance(s.topic) == 2 for s, _ in fitting)
    if (not fitting or is_foreign) and (entries := entries_of(table)):
        understood = understand_entries(phase, told, entries, context)
        if not fitting or (understood and not understood.refusal):
            return understood
    # If the columns fit nothing, the likeliest sentence gets to say which one is wrong.
    ranked = sorted(fitting or candidates, key=lambda each: _rank(each[0], told, context))
    return Understanding(ranked[0][1]) if ranked else None


def _holds(sentence: Sentence, table: Table | None) -> bool:
    return bool(table and sentence.holds and sentence.holds(table))


def _needs_no_moments(table: Table) -> bool:
    """Tell whether some sentence takes the table as it is, as it does the windows of a fee."""
    timeless = table.only([n for n in range(len(table.headings)) if n not in table.times] or [0])
    given = (each for each in sentences() if each.keyword == "Angenommen")
    return any(_holds(each, table) and _holds(each, timeless) for each in given)


def _headed(table: Table, told: Sequence[Word]) -> Table:
    """Let the lead-in name the one column of values, if its heading has only a unit."""
    values = [each for n, each in enumerate(table.headings) if n not in table.times]
    if not table.times or len(values) != 1:
        return table
    (heading,) = values
    title, unit = ("", heading) if is_unit(heading.split("/")[0]) else split_heading(heading)
    if not unit or (title and not VALUE_HEADING.fullmatch(title)):
        return table
    idle = grammar().free(_SOURCES)
    names = {w.written: None for w in told if w.kind is Kind.WORD and not w.means(*idle)}
    named = f"{' '.join(names)} ({unit})" if names else heading
    headings = [named if each is heading else each for each in table.headings]
    return replace(table, cells=[headings, *table.cells[1:]])


def _without_ends(table: Table) -> tuple[Table, list[Statement]]:
    """Read the end of each row, as in ``12:00–13:00``, as the length of the slices."""
    ends = [n for n, each in enumerate(table.headings) if each.casefold() in ("bis", "ende")]
    if not table.times or len(table.cells) < 2:
        return table, []
    start, cells, lengths = table.times[-1], [[*row] for row in table.cells], set()
    for row in cells[1:]:
        found = _SPAN.fullmatch("-".join(row[n] for n in (start, *ends)))
        if found is None:
            return table, []
        first, last = (60 * int(found[h]) + int(found[m] or 0) for h, m in ((2, 3), (4, 5)))
        row[start] = f"{found[1] or ''}{first // 60}:{first % 60:02}"
        lengths.add((last - first) % (24 * 60))
    if len(lengths) != 1:
        return table, []
    step = bound([Said("Angenommen", f"die Intervalllänge beträgt {lengths.pop()} min")])
    kept = [n for n in range(len(table.headings)) if n not in ends]
    return replace(table, cells=cells).only(kept), step or []


def _divided(told: Sequence[Word], table: Table, context: Context) -> list[Statement]:
    """Read a table with one column of another series, such as prices beside readings."""
    told, table, step = _with_details(told, table)
    values = [n for n in range(len(table.headings)) if n not in table.times]
    for apart in values if table.times and len(values) > 1 else ():
        halves = [[n for n in values if n != apart], [apart]]
        found = []
        for half in (table.only(sorted(table.times + each)) for each in halves):
            own = [e for e in _announced("Angenommen", step, half, context) if _holds(e[0], half)]
            found += sorted(own, key=lambda each: context.distance(each[0].topic))[:1]
        allowed = grammar().free(" ".join(["und", *(sentence.lead for sentence, _ in found)]))
        is_announced = all(each.means(*allowed) and each.mark in WEAK for each in told)
        if len({sentence for sentence, _ in found}) == 2 and is_announced:
            return [*found[0][1], found[1][1][-1]]
    return []


def _rank(sentence: Sentence, told: Sequence[Word], context: Context) -> tuple[int, int]:
    """Prefer the scenario's own study, and then the lead that names these words first."""
    order = [each.meaning for each in grammar().words(sentence.lead)]
    places = (order.index(each.meaning) for each in told if each.meaning in order)
    return context.distance(sentence.topic), sum(places)


def _announced(
    keyword: Keyword, told: Sequence[Word], table: Table, context: Context
) -> Iterator[tuple[Sentence, list[Statement]]]:
    """Yield each sentence whose table these words can announce, with the statements."""
    rest, table, step = _with_details(told, table)
    for sentence in sentences():
        if sentence.keyword != keyword or not sentence.lead:
            continue
        allowed = grammar().free(sentence.lead)
        is_own = meanings_of(step) <= allowed and (keyword == "Dann" or not sentence.topic.general)
        if all(each.means(*allowed) and _is_harmless(each, keyword) for each in rest):
            said = [Said(keyword, sentence.templates[0].plain(keyword))]
            if step and keyword == "Angenommen":
                length = _STEPS.get(step[0].meaning, step[0].meaning)
                said.insert(0, Said(keyword, f"die Intervalllänge beträgt {length}"))
            elif not is_own:
                continue
            if found := bound(said):
                yield sentence, [*found[:-1], replace(found[-1], table=table)]


def _is_harmless(each: Word, keyword: Keyword) -> bool:
    """Tell whether a word's mark leaves the table as it is; readings are without a battery."""
    if each.means("batterie"):
        return each.mark == "ohne" if keyword == "Angenommen" else each.mark in WEAK
    is_row = each.means(*grammar().free(_ROWS) - grammar().free(""))
    if each.means("tag") and keyword == "Angenommen":  # "täglich" would repeat the rows
        return each.lemma == "Tag" and each.mark in WEAK
    return each.mark in (*WEAK, "aus") or (each.mark in ("pro", "nach") and is_row)


def _with_details(told: Sequence[Word], table: Table) -> tuple[list[Word], Table, list[Word]]:
    """Give the table its lead-in's day and unit. Also return the words for its slice length."""
    step = [w for w in told if w.means(*_STEPS) or (w.fits("h") and w.mark in (*WEAK, "pro"))][:1]
    rest = [each for each in told if each not in step and not (step and each.means("intervall"))]
    days = [each for each in rest if each.kind is Kind.DAY]
    if (timed := period_in(days)) and len(day := timed[0].removeprefix("am ")) == 10:
        dated = [row[table.times[0]] for _, row in table.rows] if table.times else []
        if dated and all(day in cell or len(cell) < 10 for cell in dated):
            rest, table = [each for each in rest if each not in days], replace(table, day=day)
    if unit := next((each for each in rest if each.kind is Kind.UNIT), None):
        headings = [
            heading
            if n in table.times or split_heading(heading)[1]
            else f"{heading} ({unit.meaning})"
            for n, heading in enumerate(table.headings)
        ]
        if all(split_heading(each)[1] in ("", unit.meaning) for each in headings):
            rest, table = (
                [w for w in rest if w is not unit],
                replace(table, cells=[headings, *table.cells[1:]]),
            )
    return rest, table, step
