"""A step with a table: its lead-in and its columns together say what the table is."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from battery_forecast.errors import InputError, suggestion
from battery_forecast.figures import title_of

from .catalogue import Keyword, Sentence, bind, sentences
from .grammar.periods import period_in
from .grammar.reading import read_words
from .grammar.rules import AmbiguityError, Context, Said, grammar, meanings_of
from .grammar.tokens import Kind
from .grammar.words import WEAK, Word
from .statement import Refusal, Statement, Understanding
from .table import Table, split_heading
from .vocabulary import VOCABULARY, expecting, stating

# Words that announce a table, whatever it holds.
_LEAD = (
    "Tabelle Strom Energie liefern melden Ende Prognose Berechnung bekommen und als Beispiel "
    "Gebiet Standort Zeit nutzen sonnig"
)
_SUBJECTS = "Tarif Preis Kosten Investition Anlage Batterie Netz Handel wirtschaftlich gesamt"
_STEPS = {"viertelstunde": "15 min", "stunde": "60 min"}
_VALUE_HEADINGS = (
    "wert",
    "werte",
    "betrag",
    "erwartet",
    "erwarteter wert",
    "soll",
    "sollwert",
    "ergebnis",
    "erwartung",
    "menge",
    "höhe",
)


def bound(said: Iterable[Said]) -> list[Statement] | None:
    """Bind plain sentences; `None` if one of them is no sentence."""
    try:
        found = [(each, bind(*each)) for each in said]
    except InputError:  # a project's own sentence has made it ambiguous
        return None
    statements = [Statement(*each, binding) for each, binding in found if binding]
    return statements if len(statements) == len(found) else None


def understand_table(
    keyword: Keyword, text: str, table: Table, context: Context
) -> Understanding | None:
    """Return what a step with a table means; `None` if its words announce no table."""
    known = grammar()
    found = known.words(text)
    if any(each.kind is Kind.UNKNOWN for each in found):
        return None
    filler = known.free(_LEAD)
    told = [
        each
        for each in found
        if not (
            each.is_neutral
            or each.kind is Kind.BREAK
            or (each.means(*filler) and each.mark in WEAK)
        )
    ]
    phase: Keyword = "Angenommen" if keyword == "Wenn" else keyword
    candidates = [*_announced(phase, told, table, context)]
    fitting = [each for each in candidates if each[0].holds and each[0].holds(table)]
    if not fitting and (pairs := _pairs(table)):
        return _of_pairs(phase, told, pairs, context)
    # If the columns fit nothing, the likeliest sentence gets to say which one is wrong.
    ranked = sorted(fitting or candidates, key=lambda each: _rank(each[0], told, context))
    return Understanding(ranked[0][1]) if ranked else None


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
    return each.mark in (*WEAK, "pro", "aus", "nach")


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


def _pairs(table: Table) -> list[tuple[int, int, str, str]]:
    """Return line, column, name and value of each entry of a table of names and values."""
    headings = [each.casefold() for each in table.headings]
    if table.times and table.headings[0].casefold() not in ("beginn", "start"):
        return []
    rows = [*zip(table.lines, table.cells, strict=True)]
    has_header = len(headings) > 1 and split_heading(headings[1])[0] in _VALUE_HEADINGS
    if has_header and headings[2:] == ["einheit"]:
        return [
            (line, 1, name, f"{value} {unit}".strip()) for line, (name, value, unit) in rows[1:]
        ]
    if len(headings) == 2 and (has_header or _is_value(table.headings[1]) or len(rows) == 1):
        unit = split_heading(table.headings[1])[1] if has_header else ""
        return [
            (line, 1, name, f"{value} {unit}" if unit and value[-1:].isdigit() else value)
            for line, (name, value) in rows[has_header:]
        ]
    return [
        (line, column, name, value)
        for line, cells in rows[1:]
        for column, (name, value) in enumerate(zip(table.headings, cells, strict=True))
    ]


def _is_value(cell: str) -> bool:
    title = split_heading(cell)[0]
    return any(each.kind in (Kind.AMOUNT, Kind.TEXT) for each in grammar().words(title))


def _of_pairs(
    keyword: Keyword,
    told: Sequence[Word],
    pairs: Sequence[tuple[int, int, str, str]],
    context: Context,
) -> Understanding | None:
    """Read each entry as a sentence of its own, about whatever the lead-in names."""
    known = grammar()
    shared = [
        each for each in told if not (each.means(*known.free(_SUBJECTS)) and each.mark in WEAK)
    ]
    statements: list[Statement] = []
    if keyword == "Dann" and any(each.kind is Kind.AMOUNT and not each.mark for each in shared):
        return None
    if keyword == "Angenommen" and shared:
        if (first := _reading(keyword, told, context)) is None:
            return None
        statements, shared = (
            first,
            [replace(w, article="") for w in shared if w.means(*known.owners)],
        )
    refusal = None
    for line, column, name, value in pairs:
        title, unit = split_heading(name)
        value = f"{value} {unit}" if unit and value[-1:].isdigit() else value
        found = [*known.words(f"{title}: {value}"), *shared]
        own = None if shared else _plainly(keyword, title, value)
        own = (
            own or _reading(keyword, found, context) or _reading(keyword, [*found, *told], context)
        )
        if own is None:
            refusal = refusal or Refusal(_unknown(keyword, title, value), line=line)
        statements += [replace(each, line=line, column=column) for each in own or ()]
    return Understanding(statements, refusal)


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
        return (
            f"{title}: Der Wert „{value}“ passt nicht dazu."
            if value
            else f"{title}: Der Wert fehlt."
        )
    what = "Die Kennzahl" if keyword == "Dann" else "Die Angabe"
    return (
        f"{what} „{title}“ kenne ich hier nicht.{suggestion(title, map(title_of, names.spellings))}"
    )
