"""From tokens to words that carry a meaning.

Neutral words disappear here. A preposition becomes the mark of its noun or amount, and a word such
as ``mindestens`` the relation of its amount, so that the order of what is left hardly matters.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from ..period import DAYTIMES
from .inflection import Form, fold
from .lexicon import Entry, Lexicon
from .tokens import Kind, Token, tokens
from .values import unit_of, with_dates, with_units
from .words import WEAK, Word, word

_PARTICLE = re.compile(
    "ab|an|auf|aus|bei|bereit|bezahlt|dar|dazu|d?a?rauf|durch|ein|fehl|fest|gegenüber|gut|her|herab"
    "|herauf|heraus|herein|herunter|hinein|hinzu|mit|hin|unter|hoch|los|nach|nahe|raus|rein|runter"
    "|selbst|statt|still|übrig|um|vor|voraus|weg|zu|zurück|zusammen|zwischen"
)
_TITLE = re.compile("Familie|Herrn?|Frau|Ehepaar|Kunden?|Kundin|Haushalt|Firma")
_SHARED_HEAD = re.compile(r"\b\w+- und (?:d[a-z]{2} )?(?P<second>\w+)")
_EMPHATIC = ("ganze", "ganzen", "gesamten", "kompletten", "volle", "vollen")  # before an amount
_ENDS_CLAUSE = ("und", "als", "wie", "aber", "sowie", "dass")
_ACCUSATIVE = ("die", "den", "das", "eine", "einen", "meine", "meinen", "unsere", "unseren")
_ARTICLES = ("article", "indefinite")
_PREDICATES = ("positiv", "negativ", "voll", "leer", "nicht", "nie")
_EMPTY_HEADS = ("Paket", "Produkt", "Lösung", "System", "Vorgang")  # "in das Speicherpaket"
_EACH_BY = ({"pro", "um"}, {"pro", "auf"})  # "jeweils um 3 kWh" and "auf je 90 %"
_SOONER = {"früher": "weniger", "eher": "weniger", "später": "mehr"}
_ELSE_IT_STOPS = {  # "fällt höher aus" and "geht von … aus", but "die Pumpe fällt aus"
    "aus|fallen": ("mehr", "weniger", "gleich", "positiv", "negativ", "halbieren", "verdoppeln"),
    "aus|gehen": ("von", "zugleich"),
}
_PLACES = ("netz", "gemeinschaft")
_COMPARATIVES = {"mehr": "mehr als", "weniger": "weniger als"}


def words(text: str, lexicon: Lexicon) -> list[Word]:
    """Analyse a text."""
    whole = _SHARED_HEAD.sub(partial(_with_head, lexicon), text)
    looked_up = [*_looked_up(_with_particles([*tokens(whole)], lexicon), lexicon)]
    return with_units(with_dates(_bound(looked_up)))


def _with_head(lexicon: Lexicon, found: re.Match[str]) -> str:
    """Complete the first word of ``Lade- und Entladeleistung``."""
    parts = lexicon.look_up(found["second"])
    head = parts[-1].lemma if len(parts) > 1 else ""
    return found[0].replace("-", f"-{head}", 1) if head.istitle() else found[0]


def _with_particles(found: list[Token], lexicon: Lexicon) -> list[Token]:
    """Put a separable verb together: ``speist … ein``."""
    for place in reversed(range(1, len(found))):
        particle, after = found[place], found[place + 1 : place + 2]
        if particle.kind is not Kind.WORD or not _PARTICLE.fullmatch(particle.text):
            continue
        if (
            len(found) == place + 2
            and after[0].text.islower()
            and particle.text != "zu"
            and lexicon.verb(joined := particle.text + after[0].text)
        ):
            found[place:] = [Token(Kind.WORD, joined)]  # "… aus lege"
            continue
        if after and after[0].kind is not Kind.BREAK and after[0].text not in _ENDS_CLAUSE:
            continue
        for before in reversed(range(place)):
            is_noun = before > 0 and found[before].text.istitle()
            if not is_noun and lexicon.verb(joined := particle.text + found[before].text):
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
        is_name = written.istitle() and place > 1 and _TITLE.fullmatch(found[place - 2].text)
        if not entries and is_name:
            continue  # "Familie Huber"
        if place > 1 and found[place - 2].text == "in" and _is_town(written, entries):
            entries = []
        if not entries:
            yield "", Word(Kind.UNKNOWN, written, written)
        yield from _parts(entries, written, token.joined, is_first=place == length)


def _is_town(written: str, entries: Sequence[Entry]) -> bool:
    """Tell whether a word only ends like a house or a village, as ``Mannheim`` does."""
    is_compound = bool(entries) and not fold(written).startswith(fold(entries[-1].lemma)[:3])
    return is_compound and entries[-1].meanings in (("haus",), ("gebiet",))


def _parts(
    entries: Sequence[Entry], written: str, joined: bool, *, is_first: bool
) -> Iterator[tuple[str, Word]]:
    while len(entries) > 1 and entries[-1].lemma in _EMPTY_HEADS:
        entries = entries[:-1]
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
        if each.lemma == "noch" and (neither := [w for w in out if w.lemma == "weder"]):
            out += [*waiting.loose(), word("und"), replace(neither[0], lemma="kein")]
            continue
        section, each = _in_place(found, place, waiting, out)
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


def _in_place(
    found: Sequence[tuple[str, Word]], place: int, waiting: _Waiting, out: Sequence[Word]
) -> tuple[str, Word]:
    """Return a word's section and meaning where its neighbours give it other ones."""
    section, each = found[place]
    following = found[place + 1][1].kind if place + 1 < len(found) else Kind.BREAK
    if each.lemma == "dazu" and all(w.is_verb for _, w in found[place + 1 :]):
        return "meanings", replace(each, meaning="hinzu")
    if "selbe" in each.lemma and following is Kind.BREAK:  # "bleibt dieselbe"
        return "meanings", replace(each, meaning="gleich")
    opens_clause = waiting.mark and out and out[-1].meaning == ","
    if each.meaning == "article" and opens_clause and following is Kind.AMOUNT:
        _pass_over(each, waiting)  # "ein Akku, in den 6 kWh passen"
        return "meanings", replace(each, meaning="er", lemma="sie" if each.lemma == "die" else "er")
    is_pronoun = each.meaning == "article" and not waiting.mark and following is not Kind.BREAK
    if (
        is_pronoun
        and _follows_payer(out)
        and (
            following is Kind.AMOUNT
            or found[place + 1][0] in ("neutral", "prepositions")
            or found[place + 1][1].means("wer")
        )
    ):
        return "meanings", replace(out[-2], joined=False)  # "die Gemeinschaft, die 9 Cent zahlt"
    is_before_value = following is Kind.AMOUNT or any(
        w.meaning == "bei" for _, w in found[place + 1 : place + 2]
    )
    if each.written == "beide" and is_before_value:  # "liegen beide bei 20 ct/kWh"
        return "prepositions", replace(each, meaning="pro")
    return _as_comparison(found, place, out) or (section, each)


def _as_comparison(
    found: Sequence[tuple[str, Word]], place: int, out: Sequence[Word]
) -> tuple[str, Word] | None:
    """Tell from its neighbours whether a word compares: ``gleich null``, ``4 Jahre früher``."""
    each, (section, after) = found[place][1], [*found, ("", word(""))][place + 1]
    if each.written == "gleich" and (after.kind is Kind.AMOUNT or section == "numbers"):
        return "relations", replace(each, meaning="genau")
    follows_time = bool(out) and (out[-1].fits("h") or bool(unit_of(out[-1])))
    if each.written in _SOONER and (follows_time or after.lemma == "als"):
        return "meanings", replace(each, meaning=_SOONER[each.written])
    if (needs := _ELSE_IT_STOPS.get(each.lemma)) and not any(w.means(*needs) for _, w in found):
        return "meanings", replace(each, meaning="entfallen")
    if each.lemma == "über" and _is_no_bound(found, place):
        return "prepositions", replace(each, meaning="mit")
    return None


def _follows_payer(out: Sequence[Word]) -> bool:
    return len(out) > 1 and out[-1].meaning == "," and out[-2].means("gemeinschaft", "versorger")


def _is_no_bound(found: Sequence[tuple[str, Word]], place: int) -> bool:
    """Tell the "über" of ``verfügt über 5 kWh`` and ``über das Netz`` from a bound."""
    has_article = found[place + 1 : place + 2] and found[place + 1][1].meaning in _ARTICLES
    is_dative = has_article and found[place + 1][1].written in ("dem", "der")  # "über dem Wert"
    is_named = (
        has_article
        and not is_dative
        and not any(
            each.kind is Kind.UNIT or unit_of(each) for _, each in found[place + 2 : place + 3]
        )
    )
    return bool(is_named) or any(each.lemma in ("verfügen", "freuen") for _, each in found)


def _pass_over(each: Word, waiting: _Waiting) -> list[Word]:
    if each.meaning in _ARTICLES:
        waiting.article = each.meaning
        waiting.spelt, mark = fold(each.written), waiting.mark
        if mark and fold(mark.written) in ("in", "an") and fold(each.written) in _ACCUSATIVE:
            waiting.mark = replace(mark, meaning="hinein")
    elif each.is_verb or each.meaning == "likewise":
        return [replace(each, meaning=f"_{each.meaning}")]
    return [replace(each, meaning="_noch", form=None)] if each.lemma == "noch" else []


def _with_preposition(each: Word, waiting: _Waiting, out: list[Word]) -> _Waiting:
    if waiting.mark is not None and each.meaning in WEAK:  # "bis zu einer", "aus von"
        return waiting
    if waiting.mark is not None and {waiting.mark.meaning, each.meaning} in _EACH_BY:
        by = min({waiting.mark.meaning, each.meaning} - {"pro"})
        return _Waiting(replace(each, meaning=f"pro {by}"), waiting.relation)
    if waiting.mark is not None and waiting.mark.meaning not in WEAK:
        out.append(waiting.mark)
    return _Waiting(each, waiting.relation)


def _is_relation(each: Word, after: Sequence[tuple[str, Word]], out: Sequence[Word]) -> bool:
    """Tell whether this is the "als" of ``mehr als 3 kWh``."""
    is_amount = any(
        section == "numbers" or word.kind is Kind.AMOUNT
        for section, word in after[: 1 + any(w.meaning == "article" for _, w in after[:1])]
        if word.lemma == "Hälfte" or word is after[0][1]
    )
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
    is_attribute = each.form is Form.ADJECTIVE and not each.means("wer", "er")
    is_attribute &= each.lemma not in DAYTIMES
    if continues or (is_attribute and (mark or waiting.article) and following):
        out.append(replace(each, article=waiting.article))
        return replace(waiting, is_new=False)
    if each.means(*_PLACES) and waiting.mark and fold(waiting.mark.written) not in ("im", "in"):
        mark = {"von": "aus", "in": "hinein"}.get(mark, mark)
    if each.lemma == "ihn" and mark == "in":
        mark = "hinein"
    if each.means("batterie"):
        mark = _battery_mark(each, mark, waiting)
    is_place = waiting.mark and waiting.mark.written.lower() == "in" and not waiting.article
    if each.kind is Kind.UNKNOWN and each.written.istitle() and is_place:
        each = replace(each, kind=Kind.NAME, meaning=f'"{each.written}"')
    if waiting.mark and mark not in WEAK and (each.is_verb or each.means(*_PREDICATES)):
        out.append(waiting.mark)  # it governs nothing, and must not vanish with the verb
    relation = waiting.relation
    if relation and relation.meaning == "genau" and each.means("halbieren", "verdoppeln"):
        relation = None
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
