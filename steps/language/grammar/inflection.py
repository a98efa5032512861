"""The forms of a German word. Making a few too many does no harm; nobody types them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from enum import Enum, auto

_FOLDED = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "₂": "2", "‑": "-", "’": "'"})
_UMLAUTS = {"a": "ä", "o": "ö", "u": "ü", "au": "äu"}
_LAST_VOWEL = re.compile(r"(?:au|[aou])(?=[^aeiouäöü]+$)")
_NOUN_ENDINGS = ("", "e", "n", "s", "en", "es", "er", "ern", "se", "sen", "nen")
_PLURAL_IN_ER = ("haus", "dach", "dorf", "tal", "rad", "land", "bad", "holz", "gut")
_ADJECTIVE_ENDINGS = ("", "e", "em", "en", "er", "es")

# Finite forms, and last the participle without "ge". They hold for every verb with that ending.
_STRONG = {
    verb: forms.split()
    for verb, forms in {
        "bieten": "bot boten",
        "bleiben": "blieb blieben blieben",
        "brechen": "bricht brochen",
        "brennen": "brannt",
        "bringen": "brachte brachten bracht",
        "empfehlen": "empfiehlt empfohlen",
        "fahren": "fährt fuhr fahren",
        "fallen": "fällt fiel fielen fallen",
        "fangen": "fängt fangen",
        "finden": "fand funden",
        "fließen": "floss flossen flossen",
        "geben": "gibt gab gaben geben",
        "gehen": "ging gingen gangen",
        "gelten": "gilt galt galten golten",
        "gleichen": "glichen",
        "halten": "hält hielt hielten halten",
        "heben": "hoben",
        "innen": "onnen",
        "kommen": "kam kamen kommen",
        "laden": "lädt lud luden laden",
        "lassen": "lässt ließ lassen",
        "laufen": "läuft lief liefen laufen",
        "lesen": "liest las lesen",
        "liegen": "lag lagen legen",
        "meiden": "mieden",
        "messen": "misst maß messen",
        "nehmen": "nimmt nahm nahmen nommen",
        "nennen": "nannt",
        "raten": "rät riet raten",
        "rufen": "rufen",
        "schlagen": "schlägt schlug schlagen",
        "scheiden": "schieden",
        "schließen": "schlossen",
        "schreiben": "schrieben",
        "schreiten": "schritten",
        "sehen": "sieht sah sehen",
        "sinken": "sank sanken sunken",
        "sprechen": "spricht sprochen",
        "stehen": "standen",
        "steigen": "stieg stiegen stiegen",
        "stoßen": "stößt stoßen",
        "tragen": "trägt trug trugen tragen",
        "treffen": "trifft troffen",
        "treiben": "trieben",
        "treten": "tritt treten",
        "verlieren": "verlor verloren",
        "wachsen": "wächst wuchs wachsen",
        "weisen": "wies wiesen",
        "werfen": "wirft worfen",
        "ziehen": "zog zogen zogen",
    }.items()
}


class Form(Enum):
    """What the grammar needs to know of a word's form."""

    NOUN = auto()
    VERB = auto()
    PARTICIPLE = auto()
    ADJECTIVE = auto()


def fold(word: str) -> str:
    """Return a word as it is looked up: in lower case, with ae, oe, ue and ss."""
    return word.lower() if word.isascii() else word.casefold().translate(_FOLDED)


def forms(entry: str) -> Iterator[tuple[str, Form]]:
    """Yield the folded forms of ``Verlust``, ``leer`` or ``ein|speisen``, the entry's own first."""
    folded = fold(entry)
    if entry[0].isupper():
        yield from ((folded + ending, Form.NOUN) for ending in _NOUN_ENDINGS)
        if (plural := _LAST_VOWEL.sub(lambda vowel: _UMLAUTS[vowel[0]], entry)) != entry:
            endings = ("er", "ern") if folded.endswith(_PLURAL_IN_ER) else ("e", "en")
            yield from ((fold(plural) + ending, Form.NOUN) for ending in endings)
    elif entry.endswith(("en", "ern", "eln")) and len(entry) > 4 and entry != "zusammen":
        prefix, _, verb = entry.rpartition("|")
        yield from ((fold(word), form) for word, form in _conjugated(prefix, verb))
        yield from ((folded + end, Form.ADJECTIVE) for end in _ADJECTIVE_ENDINGS)  # "intern"
    else:
        stem = folded.removesuffix("el") + "l" if entry.endswith("bel") else folded
        yield folded, Form.ADJECTIVE
        yield from ((stem + ending, Form.ADJECTIVE) for ending in _ADJECTIVE_ENDINGS[1:])


def _conjugated(prefix: str, verb: str) -> Iterator[tuple[str, Form]]:
    stem = verb.removesuffix("n").removesuffix("e")
    weak = stem + ("et" if stem.endswith(("t", "d", "chn", "ffn")) else "t")
    finite, participle = [verb, f"{stem}e", weak, f"{weak}e", f"{weak}en"], weak
    if stem.endswith("el"):
        finite.append(f"{stem[:-2]}le")
    if base := next((base for base in _STRONG if verb.endswith(base)), None):
        *strong, participle = (verb.removesuffix(base) + form for form in _STRONG[base])
        finite += strong
    yield prefix + verb, Form.VERB
    participles = (f"{prefix}ge{participle}", prefix + participle)
    if participle != weak:  # "zuschalten" only ends like "halten"
        yield f"{prefix}ge{weak}", Form.PARTICIPLE
    yield participles[0], Form.PARTICIPLE
    yield from ((prefix + form, Form.VERB) for form in finite)
    yield participles[1], Form.PARTICIPLE
    yield f"{prefix}zu{verb}", Form.PARTICIPLE
    yield f"{prefix}{verb}s", Form.NOUN
    for adjective in (*participles, f"{prefix}{verb}d"):
        yield from ((adjective + ending, Form.ADJECTIVE) for ending in _ADJECTIVE_ENDINGS)
    yield from ((f"{prefix}{stem}{ending}", Form.NOUN) for ending in ("ung", "ungen"))
    yield prefix + stem, Form.NOUN  # as in "Messwert"
