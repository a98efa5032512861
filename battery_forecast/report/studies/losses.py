"""A lossless store beside one with usual losses. The figure that is read first is remembered."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic, TypeVar

from ..document import Text

_Result = TypeVar("_Result")

LOSSLESS, USUAL = "verlustfrei", "mit üblichen Verlusten"


@dataclass(frozen=True)
class Cases(Generic[_Result]):
    """A study's result and, if its store is lossless, the one with usual losses.

    Attributes:
        own: The result of the inputs, which the details and the JSON keys give.
        typical: The one with usual losses; `None` unless `own` is lossless.
        chosen: Whether the user asked for no losses. Otherwise the usual ones lead.
    """

    own: _Result
    typical: _Result | None = None
    chosen: bool = False

    @property
    def named(self) -> dict[str, _Result]:
        """Each result by the words that tell it from the other, the leading one first."""
        if self.typical is None:
            return {"": self.own}
        both = [(LOSSLESS, self.own), (USUAL, self.typical)]
        return dict(both if self.chosen else reversed(both))

    @property
    def lead(self) -> _Result:
        """The result to judge by."""
        return next(iter(self.named.values()))

    @property
    def alone(self) -> Cases[_Result]:
        """The own result without the other."""
        return Cases(self.own)

    @property
    def others(self) -> list[tuple[str, _Result]]:
        """The other result with its words, if there is one."""
        return [*self.named.items()][1:]

    @property
    def how(self) -> str:
        """The words for the leading result, with a blank before them; else nothing."""
        return f" {next(iter(self.named))}".rstrip()

    def reminder(self, flags: str) -> Text:
        """Say above the details that they are not the leading case, and which flags change that."""
        said = f"Was folgt, ist {LOSSLESS} gerechnet; für übliche Verluste setzen Sie {flags}."
        return Text("Einzelheiten", [said] * (self.lead is not self.own))
