"""A word as the grammar sees it: its meaning, and what its neighbours have said of it."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from battery_forecast import units
from battery_forecast.errors import InputError

from .inflection import Form
from .tokens import Kind

WEAK = frozenset({"", "von", "mit", "für", "bei", "in"})
"""The marks that change nothing unless a phrase asks for them."""
DENIALS = ("nicht", "kein", "nie")
"""The meanings that deny a clause."""


@dataclass(frozen=True, slots=True)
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
    def is_joint(self) -> bool:
        """Whether it may stand between two clauses."""
        return self.kind is Kind.BREAK or self.means("und")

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
