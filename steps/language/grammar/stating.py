"""The readings of a clause that states or changes an input."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace

from battery_forecast.figures import YES_NO, Figure

from ..vocabulary import agreeing, stating
from .inflection import Form
from .levels import with_levels
from .lexicon import word_class
from .naming import Named, likeliest, named
from .roles import with_roles
from .rules import Context, Reading, Said, by_rules, grammar, meanings_of
from .tokens import Kind
from .words import DENIALS, Word, word

_LIMITS = {"höchstens": "höchst", "mindestens": "mindest"}
_DENIED = {"mehr als": "höchst", "mehr": "höchst", "überschreiten": "höchst"}
_DENIED |= {"weniger als": "mindest", "weniger": "mindest", "unterschreiten": "mindest"}
_CHANGES = {"steigen": ("steigt", "steigen"), "sinken": ("sinkt", "sinken")}
_FACTORS = {"verdoppeln": ("steigen", "100 %"), "halbieren": ("sinken", "50 %")}
_NONE = ("kein", "nicht", "entfallen")
_FLOWS = {"einspeisen", "beziehen", "verbrauchen", "kaufen", "überschuss", "netz", "strom", "pv"}
_PAYERS = {"versorger", "gemeinschaft"}
_COMPARED = {"mehr": "steigen", "weniger": "sinken"}
_FREE = "erneut rechnen wählen installieren nutzen laufen"


def statements(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Yield each way to read a clause as inputs."""
    if sum(each.means(*DENIALS) for each in found) > 1 or _is_owed_for_feed_in(found):
        return
    found = _with_limits(with_levels(with_roles(_without_ornament(found))))
    yield from by_rules("Angenommen", found, context, _FREE)
    values = [each for each in found if each.kind in (Kind.AMOUNT, Kind.TEXT)]
    rest = [each for each in found if each not in values]
    if len(values) == 1 and not values[0].relation:
        for each in _inputs(rest, values[0], context):
            yield _reading(each, stating(each.figure, each.amount(values[0])))
    if not values:
        yield from _nothing(rest, context)
        yield from _choices(rest, context)
    changes = [*_changes(rest, values, context)]
    yield from changes
    if [each.mark for each in values] == ["auf"] and not any(each.rank[0] == 0 for each in changes):
        target = [each for each in rest if not (each.means(*_CHANGES) and each.is_verb)]
        if len(target) < len(rest):  # "mittags fällt der Preis auf 2 ct/kWh" states that price
            yield from by_rules(
                "Angenommen", [*target, replace(values[0], mark="")], context, _FREE
            )


def _is_owed_for_feed_in(found: Sequence[Word]) -> bool:
    """Tell whether feeding in is said to cost: ``für die Einspeisung sind 5 ct/kWh zu zahlen``."""
    meanings = meanings_of(found)
    is_owed = any(w.lemma == "fällig" or w.written == "zahlen" or w.means("_modal") for w in found)
    return is_owed and meanings >= {"einspeisen", "zahlen"} and not meanings & _PAYERS


def _inputs(found: Sequence[Word], value: Word | None, context: Context) -> list[Named]:
    candidates = named(found, value, grammar().inputs, context, free=_FREE)
    return likeliest(each for each in candidates if not each.part)


def _reading(each: Named, *texts: str) -> Reading:
    said = tuple(Said("Angenommen", text) for text in texts)
    return Reading(said, frozenset({each.topic}), each.rank, each.misfit, bool(each.rank[0]))


def _without_ornament(found: Sequence[Word]) -> list[Word]:
    """Drop an adjective that only describes what an amount states: ``ein kleiner Speicher``."""
    is_new = any(
        each.means("batterie") and "indefinite" in (each.article, each.joined and before.article)
        for before, each in itertools.pairwise([word(""), *found])
    )
    is_level = bool(meanings_of(found) & {"stand", "voll", "leer", "laden", "speichern"})
    # "bisher kostet …" and "zunächst ein Speicher mit …" only foretell a change.
    idle = {
        "bisher",
        "bisherig",
        "alt",
        "alter",
        *["bleiben"] * any(w.unit and w.mark == "bei" for w in found),
    }
    found = [each for each in found if each.lemma not in idle]
    if not is_level and (is_new or meanings_of(found) & word_class("lasting")):
        found = [each for each in found if not each.means("beginn")]
    is_fitted = is_new or bool(meanings_of(found) & grammar().owners - {"pv"})
    found = [each for each in found if not (is_fitted and each.means("bekommen"))]
    if not any(each.kind is Kind.AMOUNT and each.mark != "um" for each in found):
        return [each for each in found if not each.means("beschreibend")]
    ornaments = word_class("descriptive")
    return [
        each
        for each in found
        if not (
            each.means(*ornaments)
            and each.form is Form.ADJECTIVE
            and each.lemma not in _COMPARED
            and (each.article or each.means("beschreibend"))
        )
    ]


def _with_limits(found: Sequence[Word]) -> list[Word]:
    """Respell ``höchstens 3 kW`` and ``nicht über 3 kW`` as the word "höchst" and the amount."""
    denies = sum(each.means("nicht", "nie") for each in found) == 1
    bound = next((_DENIED[k] for w in found if (k := w.relation or w.meaning) in _DENIED), None)
    out = []
    if denies and bound:
        dropped = ("nicht", "nie", "als", *_CHANGES, *_DENIED)
        found = [replace(each, relation="") for each in found if not each.means(*dropped)]
        out.append(word(bound))
    takes_auf = any(
        each.means("_onto", "höchst", "stand", "auslegen") or each.lemma == "lauten"
        for each in found
    )
    takes_auf &= not any(each.means(*_CHANGES) for each in found)
    for each in found:
        limit = _LIMITS.get(each.relation or each.meaning)
        if limit in meanings_of(w for w in found if not w.is_verb):  # "Mindest… von mindestens"
            return [*found]
        out += [word(limit, each.written)] if limit else []
        lasts = each.relation == "mehr als" and each.fits("h")  # "über 10 Jahre"
        if limit or lasts or each.relation in ("etwa", "genau"):
            each = replace(each, relation="")
        if (
            each.mark == "auf"
            and (each.kind is Kind.AMOUNT or each.means("batterie"))
            and takes_auf
        ):
            each = replace(each, mark="")
        if not each.means(*_LIMITS):
            out.append(each)
    return out


def _nothing(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Read ``keine Gebühren`` and ``ohne Standby`` as zero."""
    rest = [replace(w, mark="") if w.mark == "ohne" else w for w in found if not w.means(*_NONE)]
    denials = sum(each.means(*_NONE) or each.mark == "ohne" for each in found)
    is_flow = meanings_of(rest) - word_class("free") <= _FLOWS and not any(
        each.opens == "für" for each in rest
    )  # "nichts wird eingespeist" sets no price
    if denials == 1 and "höchst" not in meanings_of(found) and not is_flow:
        for each in _inputs(rest, None, context):
            if each.figure.unit and _may_be_nothing(each.figure):
                yield _reading(each, stating(each.figure, f"0 {each.figure.unit}"))


def _may_be_nothing(figure: Figure) -> bool:
    """Tell whether "none of it" means zero; of a limit it would mean the opposite."""
    is_limit = any(
        part in figure.label.lower() for part in ("höchst", "grenz", "schwelle", "limit")
    )
    is_limit |= figure.label.endswith("Kapazität")
    return not is_limit and figure.above is None and not figure.low and figure.unit != "°C"


def _choices(found: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Read a choice without its quotation marks: ``die Datumsfolge ist Monat zuerst``."""
    known, meanings = grammar(), meanings_of(found)
    for figure in dict.fromkeys(name.figure for name in known.inputs.near(meanings)):
        for choice in (figure.choices or {}).values() if figure.choices != YES_NO else ():
            for match in known.phrase(choice, is_name=True).matches(found, meanings):
                for each in (
                    _inputs(match.rest, None, context) if len(match.rest) < len(found) else ()
                ):
                    if each.figure is figure:
                        yield _reading(each, stating(figure, f'"{choice}"'))


def _changes(found: Sequence[Word], values: Sequence[Word], context: Context) -> Iterator[Reading]:
    """Read ``die Kapazität wird um 3 kWh erhöht``."""
    if [each.mark for each in values] == ["um"]:  # "um 2 ct/kWh teurer"
        found = [replace(w, meaning=_COMPARED.get(w.meaning, w.meaning)) for w in found]
    verbs = [each for each in found if each.means(*_CHANGES, *_FACTORS)]
    if len(verbs) != 1 or any(each.relation for each in values):
        return
    rest, direction = [each for each in found if each not in verbs], verbs[0].meaning
    marks = [each.mark for each in values]
    if direction in _FACTORS and not values:
        direction, share = _FACTORS[direction]
        values, marks = [Word(Kind.AMOUNT, share, mark="um")], ["um"]
    if direction in _FACTORS or marks not in (["um"], ["auf"], ["von", "auf"]):
        return
    is_share = marks == ["um"] and values[0].fits("%")
    for each in _inputs(rest, None if is_share else replace(values[-1], mark=""), context):
        if each.figure.unit is None or (verbs[0].meaning in _FACTORS and each.figure.unit == "%"):
            continue
        amounts = " ".join(f"{value.mark} {each.amount(value)}" for value in values)
        verb = agreeing(each.figure.label, *_CHANGES[direction])
        yield _reading(each, f"{each.figure.label} {verb} nun {amounts}")
