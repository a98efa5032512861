"""What a user has entered into a study's form, and the question that this amounts to."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, Self

from battery_forecast import german, units
from battery_forecast.errors import InputError
from battery_forecast.notation import NUMBER
from battery_forecast.studies import Field, Study
from battery_forecast.studies.fields import Situation

from .work.answers import Question
from .work.flags import Hint

_ANYTHING = Situation(key="", title="", meaning="")


@dataclass
class Sheet:
    """The entries of one form.

    Attributes:
        chosen: The key of the answer to "Was haben Sie?".
        texts: What was typed or chosen, by the key of its field.
        selections: The files in use, each with the key of its file field. The situations
            without meter files have a selection of their own, so that none is used unseen.
    """

    study: Study
    chosen: str = ""
    texts: dict[str, str] = field(default_factory=dict)
    selections: dict[str, dict[str, str]] = field(default_factory=dict)

    @classmethod
    def of(cls, study: Study, note: Mapping[str, Any]) -> Self:
        """Return the sheet that a `note` holds, as far as it fits this study."""
        with suppress(AttributeError, KeyError):
            roles = {each.key for each in study.files}
            texts = {key: str(text) for key, text in note["texts"].items() if key in study.fields}
            selections = {
                kind: {name: role for name, role in files.items() if role in roles}
                for kind, files in note["selections"].items()
            }
            return cls(study, str(note["chosen"]), texts, selections)
        return cls(study)

    @property
    def note(self) -> dict[str, Any]:
        """A copy to be kept."""
        selections = {kind: {**files} for kind, files in self.selections.items()}
        return {"chosen": self.chosen, "texts": {**self.texts}, "selections": selections}

    @property
    def situation(self) -> Situation:
        """The one chosen, else the first."""
        every = self.study.situations or [_ANYTHING]
        return next((each for each in every if each.key == self.chosen), every[0])

    @property
    def files(self) -> dict[str, str]:
        """The files in use."""
        return self.selections.setdefault("meter" if self.situation.files else "other", {})

    @property
    def fields(self) -> list[Field]:
        """The fields that bear on the answer in this situation."""
        situation = self.situation
        others = {key for each in self.study.situations for key in _keys(each)}
        hidden = others - {*situation.needs, *situation.takes}
        return [f for key, f in self.study.fields.items() if key not in hidden and not f.output]

    @property
    def lacks_files(self) -> bool:
        """Whether nothing can be answered before a file is there."""
        return not self.files and bool(self.situation.files or self.study.files[0].required)

    @property
    def lacking(self) -> list[Field]:
        """The fields that the situation needs, and that are still empty."""
        return [self.study.fields[key] for key in self.situation.needs if key not in self.texts]

    def enter(self, key: str, text: str) -> None:
        """Fill a field, or empty it."""
        self.texts[key] = text
        if not text.strip():
            del self.texts[key]

    def use(self, name: str, role: str | None = None) -> None:
        """Add a file to those in use; by default it is recognised by its content."""
        first = self.study.files[0]
        if not first.many:
            self.files.clear()
        self.files[name] = role or first.key

    def situation_for(self, key: str) -> Situation | None:
        """Return the situation to change to for a field that this one does not have."""
        if key in _keys(self.situation):
            return None
        fitting = [each for each in self.study.situations if key in _keys(each)]
        return min(fitting, key=lambda each: key not in each.needs, default=None)

    def follow(self, hint: Hint, file: str | None = None) -> None:
        """Do what a message suggests, about one `file` if it names one."""
        values: dict[str, list[str]] = {}
        for key, value in hint:
            self.chosen = (self.situation_for(key) or self.situation).key
            if key in self.study.fields and value:
                values.setdefault(key, []).append(value)
            elif key not in self.study.fields and file in self.files:
                self.files[file] = key
        self.texts |= {key: as_typed(each) for key, each in values.items()}

    def question(self) -> Question:
        """Return what is asked. A bare number gets the unit that its field shows."""
        values: dict[str, Any] = {**self.situation.implies}
        for each in self.fields:
            text = self.texts.get(each.key, "").strip()
            if text and self.situation.only_with.get(each.key, each.key) in self.texts:
                whole = f"{text} {unit_shown(each, text)}".strip()
                values[each.key] = re.split(r"\s*;\s*", whole) if each.figure.many else whole
        files = {
            each.key: [name for name, role in self.files.items() if role == each.key]
            for each in self.study.files
        }
        return Question(self.study.name, values, files)

    def adopt(self, question: Question) -> None:
        """Replace the entries with those of a stored question, in a situation that has them all."""
        files = {name: role for role, names in question.files.items() for name in names}
        stated = {key for key, value in question.values.items() if value is not False}

        def misfit(situation: Situation) -> tuple[bool, int, bool, int]:
            foreign = {key for each in self.study.situations for key in _keys(each)}
            lost = stated & foreign - _keys(situation)
            added = {*situation.needs, *situation.implies} - stated
            other_files = bool(situation.files) != bool(files)
            return bool(lost), len(added), other_files, -len(situation.needs)

        self.chosen = min(self.study.situations or [_ANYTHING], key=misfit).key
        self.texts = {key: as_typed(value) for key, value in question.values.items()}
        self.files.clear()
        self.files.update(files)


def unit_shown(declared: Field, text: str) -> str:
    """Return the unit that stands behind a field's text: its default's, unless one was typed."""
    if not declared.figure.unit or not re.fullmatch(NUMBER, text.strip() or "0"):
        return ""
    with suppress(InputError):
        return units.parse_amount(str(declared.default or "")).unit or declared.figure.unit
    return declared.figure.unit


def as_typed(value: object) -> str:
    """Write a default or a stored value as a user would type it."""
    if isinstance(value, list | tuple):
        return "; ".join(map(as_typed, value))
    if isinstance(value, float):
        return german.number(value).replace(".", "")
    return "" if value is None else str(value)


def _keys(situation: Situation) -> set[str]:
    return {*situation.needs, *situation.takes, *situation.implies}
