"""From tokens to words that carry a meaning.

Neutral words disappear here. A preposition becomes the mark of its noun or amount, and a word such
as ``mindestens`` the relation of its amount, so that the order of what is left hardly matters.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from battery_forecast import units
from battery_forecast.errors import InputError

from .inflection import Form, fold
from .lexicon import Entry, Lexicon
from .tokens import Kind, Token, is_duration, tokens, unit_named

WEAK = frozenset({"", "von", "mit", "für", "bei", "in"})
"""The marks that change nothing unless a phrase asks for them."""

_PARTICLES = {
    "ab",
    "an",
    "auf",
    "aus",
    "bei",
    "bereit",
    "durch",
    "ein",
    "fehl",
    "fest",
    "gegenüber",
}
_PARTICLES |= {"gut", "heraus", "hoch", "nach", "statt", "vor", "weg", "zu", "zurück", "zwischen"}
_PARTICLES |= {
    "um",
    "zusammen",
    "bezahlt",
    "runter",
    "herunter",
    "rauf",
    "rein",
    "raus",
    "her",
    "dar",
}
_PARTICLES |= {"herein", "hinein", "dazu", "hinzu", "los", "voraus", "herab", "herauf", "nahe"}
_TITLES = (
    "Familie",
    "Herr",
    "Frau",
    "Ehepaar",
    "Kunde",
    "Kunden",
    "Herrn",
    "Kundin",
    "Haushalt",
    "Firma",
)
_EMPHATIC = ("ganze", "ganzen", "gesamten", "kompletten", "volle", "vollen")  # before an amount
_ENDS_CLAUSE = ("und", "als", "wie", "aber", "sowie", "dass")
_ACCUSATIVE = ("die", "den", "das", "eine", "einen", "meine", "meinen", "unsere", "unseren")
_ARTICLES = ("article", "indefinite")
_PLACES = ("netz", "gemeinschaft")
_COMPARATIVES = {"mehr": "mehr als", "weniger": "weniger als"}
_YEAR = re.compile(r"(?:19|20)\d\d")


@dataclass(frozen=True)
class Word:
    """A word with its meaning, or a value.

    Attributes:
        meaning: A meaning of the lexicon, or a value in the spelling of plain sentences.
        written: What the writer typed.
        lemma: The lexicon's entry.
        mark: The preposition that governs it.
        relation: What is said of an amount, such as ``mindestens``.
        opens: The preposition of the phrase that this word starts.
        article: ``article`` or ``indefinite``, if one stands before it in its phrase.
        joined: Whether it continues a compound.
        case: Its article as it is spelt, which hints at its case.
    """

    kind: Kind
    meaning: str
    written: str = field(default="", compare=False)
    lemma: str = ""
    form: Form | None = None
    mark: str = ""
    relation: str = ""
    opens: str = ""
    article: str = ""
    joined: bool = False
    case: str = ""

    @property
    def is_verb(self) -> bool:
        """Whether it is used as a verb."""
        return self.form in (Form.VERB, Form.PARTICIPLE)

    @property
    def is_neutral(self) -> bool:
        """Whether it is a verb that tells nothing but its kind, such as ``be`` or ``occur``."""
        return self.kind is Kind.WORD and self.meaning.startswith("_")

    @property
    def unit(self) -> str:
        """The unit of an amount."""
        return re.sub(r"^.*\d(?: |$)", "", self.meaning) if self.kind is Kind.AMOUNT else ""

    def means(self, *meanings: str) -> bool:
        """Tell whether it is a word with one of these meanings."""
        return self.kind is Kind.WORD and self.meaning in meanings

    def fits(self, unit: str) -> bool:
        """Tell whether it is an amount of this unit's dimension; "" asks for a bare number."""
        if self.kind is not Kind.AMOUNT or not (self.unit and unit):
            return self.kind is Kind.AMOUNT and self.unit == unit
        try:
            return units.fits(units.quantity(f"1 {self.unit}"), unit)
        except InputError:
            return False


def word(meaning: str, written: str = "") -> Word:
    """Make a word that the grammar infers from others."""
    return Word(Kind.WORD, meaning, written)


def words(text: str, lexicon: Lexicon) -> list[Word]:
    """Analyse a text."""
    looked_up = [*_looked_up(_with_particles([*tokens(text)], lexicon), lexicon)]
    return _with_units(_with_dates(_bound(looked_up)))


def _with_particles(found: list[Token], lexicon: Lexicon) -> list[Token]:
    """Put a separable verb together: ``speist … ein``."""
    for place in reversed(range(1, len(found))):
        particle, after = found[place], found[place + 1 : place + 2]
        if particle.kind is not Kind.WORD or particle.text not in _PARTICLES:
            continue
        if (
            len(found) == place + 2
            and after[0].text.islower()
            and lexicon.verb(joined := particle.text + after[0].text)
        ):
            found[place:] = [Token(Kind.WORD, joined)]  # "… aus lege"
            continue
        if after and after[0].kind is not Kind.BREAK and after[0].text not in _ENDS_CLAUSE:
            continue
        for before in reversed(range(place)):
            if lexicon.verb(joined := particle.text + found[before].text):
                found[before] = Token(Kind.WORD, joined)
                del found[place]
                break
    return found


def _looked_up(found: Sequence[Token], lexicon: Lexicon) -> Iterator[tuple[str, Word]]:
    """Yield each word with its section of the lexicon."""
    place = 0
    while place < len(found):
        token = found[place]
        if token.kind is not Kind.WORD:
            yield "", Word(token.kind, token.text, token.text, joined=token.joined)
            place += 1
            continue
        idiom = lexicon.idiom([each.text for each in found[place : place + 6]])
        entries, length = ([idiom[0]], idiom[1]) if idiom else (lexicon.look_up(token.text), 1)
        written = " ".join(each.text for each in found[place : place + length])
        place += length
        after = found[place] if place < len(found) else token
        if written.lower() in _EMPHATIC and after.kind is Kind.AMOUNT:
            continue
        if not entries and written.istitle() and place > 1 and found[place - 2].text in _TITLES:
            continue  # "Familie Huber"
        if not entries:
            yield "", Word(Kind.UNKNOWN, written, written)
        yield from _parts(entries, written, token.joined, is_first=place == length)


def _parts(
    entries: Sequence[Entry], written: str, joined: bool, *, is_first: bool
) -> Iterator[tuple[str, Word]]:
    for entry in entries:
        is_noun = len(entries) > 1 or (written[0].isupper() and not is_first)
        form = Form.NOUN if is_noun and entry.section == "meanings" else entry.form
        for meaning in entry.meanings:
            yield entry.section, Word(Kind.WORD, meaning, written, entry.lemma, form, joined=joined)
            joined = True


@dataclass
class _Waiting:
    """What has been read of a phrase before its noun or its amount."""

    mark: Word | None = None
    relation: Word | None = None
    article: str = ""
    is_new: bool = True
    spelt: str = ""  # the article

    def loose(self) -> list[Word]:
        """Return what found no noun or amount, as words of their own."""
        mark = self.mark if self.mark and self.mark.meaning not in WEAK else None
        return [each for each in (mark, self.relation) if each]


def _bound(found: list[tuple[str, Word]]) -> list[Word]:
    """Drop the neutral words, and tie prepositions and relations to what they govern."""
    out: list[Word] = []
    waiting = _Waiting()
    for place, (section, each) in enumerate(found):
        following = found[place + 1][1] if place + 1 < len(found) else None
        if each.lemma == "zu" and following and following.is_verb:
            continue
        if each.lemma == "über" and _is_no_bound(found, place):
            section, each = "prepositions", replace(each, meaning="mit")
        if section == "neutral":
            out += _pass_over(each, waiting)
        elif section == "prepositions":
            waiting = _with_preposition(each, waiting, out)
        elif section == "relations" or _is_relation(each, found[place + 1 : place + 3], out):
            waiting.relation = _relation(each, waiting, out)
        elif each.kind is Kind.BREAK or each.means("und", "als"):
            out += [*waiting.loose(), each]
            waiting = _Waiting()
        else:
            waiting = _attach(_as_value(section, each), following, waiting, out)
    return out + waiting.loose()


def _is_no_bound(found: Sequence[tuple[str, Word]], place: int) -> bool:
    """Tell the "über" of ``verfügt über 5 kWh`` and ``über das Netz`` from a bound."""
    has_article = found[place + 1 : place + 2] and found[place + 1][1].meaning in _ARTICLES
    is_named = has_article and not any(
        each.kind is Kind.UNIT or _unit_of(each) for _, each in found[place + 2 : place + 3]
    )
    return bool(is_named) or any(each.lemma in ("verfügen", "freuen") for _, each in found)


def _pass_over(each: Word, waiting: _Waiting) -> list[Word]:
    if each.meaning in _ARTICLES:
        waiting.article = each.meaning
        waiting.spelt, mark = fold(each.written), waiting.mark
        if mark and fold(mark.written) in ("in", "an") and fold(each.written) in _ACCUSATIVE:
            waiting.mark = replace(mark, meaning="hinein")
    elif each.is_verb:
        return [replace(each, meaning=f"_{each.meaning}")]
    return [replace(each, meaning="_noch", form=None)] if each.lemma == "noch" else []


def _with_preposition(each: Word, waiting: _Waiting, out: list[Word]) -> _Waiting:
    if waiting.mark is not None and each.meaning in WEAK:  # "bis zu einer", "aus von"
        return waiting
    if waiting.mark is not None and waiting.mark.meaning not in WEAK:
        out.append(waiting.mark)
    return _Waiting(each, waiting.relation)


def _is_relation(each: Word, after: Sequence[tuple[str, Word]], out: Sequence[Word]) -> bool:
    """Tell whether this is the "als" of ``mehr als 3 kWh``."""
    is_amount = bool(after) and (after[0][0] == "numbers" or after[0][1].kind is Kind.AMOUNT)
    return each.means("als") and is_amount and bool(out) and out[-1].means(*_COMPARATIVES)


def _relation(each: Word, waiting: _Waiting, out: list[Word]) -> Word:
    if each.means("als"):
        comparative = out.pop()
        waiting.mark = waiting.mark or (word(comparative.opens) if comparative.opens else None)
        return replace(comparative, meaning=_COMPARATIVES[comparative.meaning], mark="", form=None)
    if each.lemma == "nur" and out and out[-1].means("nicht"):
        out.append(each)  # "nicht nur" finds no phrase
    if waiting.relation and waiting.relation.meaning != "genau":
        if each.meaning == "genau":
            return waiting.relation
        out.append(waiting.relation)
    return replace(each, form=None)


def _as_value(section: str, each: Word) -> Word:
    kind = {"numbers": Kind.AMOUNT, "months": Kind.MONTH}.get(section)
    return each if kind is None else replace(each, kind=kind, form=None)


def _attach(each: Word, following: Word | None, waiting: _Waiting, out: list[Word]) -> _Waiting:
    """Add a word. What is waiting goes to it if it is the head of its phrase."""
    mark = waiting.mark.meaning if waiting.mark else ""
    if waiting.is_new:
        each = replace(each, opens=mark)
    continues = following is not None and following.joined and each.kind is Kind.WORD
    if continues or (each.form is Form.ADJECTIVE and (mark or waiting.article) and following):
        out.append(replace(each, article=waiting.article))
        return replace(waiting, is_new=False)
    if each.means(*_PLACES) and waiting.mark and fold(waiting.mark.written) not in ("im", "in"):
        mark = {"von": "aus", "in": "hinein"}.get(mark, mark)
    if each.means("batterie"):
        mark = _battery_mark(each, mark, waiting)
    is_place = waiting.mark and waiting.mark.written.lower() == "in" and not waiting.article
    if each.kind is Kind.UNKNOWN and each.written.istitle() and is_place:
        each = replace(each, kind=Kind.NAME, meaning=f'"{each.written}"')
    relation = waiting.relation
    if relation and each.kind not in (Kind.AMOUNT, Kind.SLOT, Kind.UNIT):
        out.append(relation)
        relation = None
    said = relation.meaning if relation else ""
    out.append(replace(each, mark=mark, relation=said, article=waiting.article, case=waiting.spelt))
    return _Waiting()


def _battery_mark(each: Word, mark: str, waiting: _Waiting) -> str:
    """Mark the battery as the one that gets something: ``zur Batterie``, ``dem Speicher``."""
    if waiting.mark is None:
        return (
            "hinein"
            if waiting.spelt in ("dem", "einem", "unserem", "meinem") and not each.joined
            else mark
        )
    return "hinein" if fold(waiting.mark.written) in ("zur", "zum") else mark


def _with_dates(found: list[Word]) -> list[Word]:
    """Join ``1. Juni 2025`` and ``Jahr 2025``, and read the 22 of ``22 bis 6 Uhr`` as a time."""
    out: list[Word] = []
    for place, each in enumerate(found):
        last = out[-1] if out else word("")
        after = next((w for w in found[place + 1 :] if not w.means("und")), word(""))
        is_year = each.fits("") and _YEAR.fullmatch(each.meaning) and not after.means("zyklus")
        if each.kind is Kind.MONTH and re.fullmatch(r"\d\d?\.", last.meaning):
            out[-1] = replace(last, meaning=f"{last.meaning} {each.meaning}")
        elif each.kind is Kind.MONTH and last.means("monat"):
            out[-1] = replace(each, mark=last.mark, opens=last.opens)
        elif is_year and not each.mark and last.kind in (Kind.MONTH, Kind.DAY):
            out[-1] = replace(last, meaning=f"{last.meaning} {each.meaning}")
        elif is_year and last.means("jahr") and not last.joined and not each.mark:
            out[-1] = replace(each, kind=Kind.YEAR, mark=last.mark, opens=last.opens)
        elif is_year and (each.mark in ("für", "in", "bis") or _has_unit(found)):
            out.append(replace(each, kind=Kind.YEAR))
        elif each.fits("") and after.kind is Kind.TIME and each.mark in ("von", "zwischen", ""):
            is_span = after.mark == "bis" or each.mark == "zwischen"
            out.append(replace(each, kind=Kind.TIME) if is_span else each)
        else:
            out.append(each)
    return out


def _has_unit(found: Sequence[Word]) -> bool:
    return any(each.unit for each in found) and not any(each.means("zyklus") for each in found)


def _with_units(found: list[Word]) -> list[Word]:
    """Give numbers the units that stand apart: ``zwei Jahre``, ``Kapazität (kWh): 5``."""
    out: list[Word] = []
    for each in found:
        last = out[-1] if out else word("")
        unit = each.meaning if each.kind is Kind.UNIT else _unit_of(each)
        if unit and last.fits("") and last.lemma and not each.mark:
            out[-1] = replace(last, meaning=f"{last.meaning} {unit}")
        elif unit and each.article == "indefinite" and not _is_price_basis(each, found):
            out.append(replace(each, kind=Kind.AMOUNT, meaning=f"1 {unit}", form=None, lemma=""))
        elif each.kind is Kind.UNKNOWN and last.fits("") and each.written.isalpha():
            out[-1] = replace(last, meaning=f"{last.meaning} {each.written}")
        else:
            out.append(each)
    apart = (each for each in out if each.kind is Kind.UNIT and not each.relation)
    for loose in [each for each in apart if each.mark in (*WEAK, "pro")]:
        if (place := _taker(loose, out)) is not None:
            joint = "/" if out[place].unit else " "
            if not out[place].unit.endswith(loose.meaning):
                out[place] = replace(out[place], meaning=out[place].meaning + joint + loose.meaning)
            out.remove(loose)
    return out


def _unit_of(each: Word) -> str | None:
    """Return the unit that a noun such as ``Jahre`` can be."""
    unit = unit_named(each.written) if each.kind in (Kind.WORD, Kind.UNKNOWN) else None
    return (
        unit if unit and len(each.written) > 2 and (is_duration(unit) or not each.lemma) else None
    )


def _is_price_basis(each: Word, found: Sequence[Word]) -> bool:
    """Tell whether ``eine kWh`` is what a price is for."""
    return each.kind is Kind.UNIT and any(other.means("kosten", "zahlen") for other in found)


def _taker(loose: Word, found: Sequence[Word]) -> int | None:
    """Return the place of the only amount that a loose unit can belong to."""
    probe = Word(Kind.AMOUNT, f"1 {loose.meaning}")
    amounts = [(place, each) for place, each in enumerate(found) if each.kind is Kind.AMOUNT]
    places = [place for place, each in amounts if each.unit in ("", loose.meaning)]
    if loose.mark == "pro" and not probe.fits("kWh"):
        return None
    if probe.fits("kWh") and (not places or loose.mark == "pro"):
        places = [place for place, each in amounts if each.fits("€") or each.fits("€/kWh")]
    return places[0] if len(places) == 1 else None
