"""XML to a light tree, without entities or outside references."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from xml.parsers import expat

from ....errors import InputError
from ..shapes import quoted

_DEEPEST = 50


@dataclass(slots=True, eq=False)
class Element:
    """An element, named without its namespace."""

    name: str
    line: int
    text: str = ""
    children: list[Element] = field(default_factory=list)

    def all(self, name: str) -> Iterator[Element]:
        """Yield the elements of a name at any depth, but none inside another."""
        for child in self.children:
            if child.name == name:
                yield child
            elif child.children:
                yield from child.all(name)

    def first(self, name: str) -> Element:
        """Return the first element of a name, and refuse the file if there is none."""
        found = next(self.all(name), None)
        if found is None:
            raise InputError(f"Im Element {self.name} fehlt {name}.", line=self.line)
        return found

    def text_of(self, name: str) -> str:
        """Return all text in the first element of a name; none if there is no such."""
        return next((each.whole_text for each in self.all(name)), "")

    @property
    def whole_text(self) -> str:
        """Its text and that of the elements inside it."""
        return " ".join([self.text, *(each.whole_text for each in self.children)]).strip()

    @property
    def moment(self) -> datetime:
        """Its text as a time."""
        try:
            return datetime.fromisoformat(self.whole_text)
        except ValueError:
            raise self.refusal("ist kein Zeitpunkt") from None

    @property
    def count(self) -> int:
        """Its text as a number from 1."""
        text = self.whole_text
        if not (text.isdecimal() and len(text) < 9 and int(text)):
            raise self.refusal("ist keine Zahl ab 1")
        return int(text)

    def refusal(self, fault: str) -> InputError:
        """Return the refusal of its text."""
        return InputError(f"{quoted(self.whole_text)} in {self.name} {fault}.", line=self.line)


def parse(text: str) -> Element:
    """Return a document's root. A document type is refused, and with it every entity."""
    parser, stack = expat.ParserCreate(), [Element("", 0)]

    def opened(name: str, attributes: dict[str, str]) -> None:
        if len(stack) > _DEEPEST:
            raise InputError("Das XML ist zu tief verschachtelt.", line=parser.CurrentLineNumber)
        element = Element(name.rpartition(":")[2], parser.CurrentLineNumber)
        stack[-1].children.append(element)
        stack.append(element)

    def written(data: str) -> None:
        stack[-1].text += data.strip()

    def declared(*_: object) -> None:
        raise InputError("XML mit einem DOCTYPE wird nicht gelesen.", line=parser.CurrentLineNumber)

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = opened, lambda _: stack.pop()
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = written, declared
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise InputError(
            "Das ist kein gültiges XML; vielleicht ist die Datei unvollständig.", line=error.lineno
        ) from None
    return stack[0].children[0]
