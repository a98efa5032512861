"""The searchable list of what can be said."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from nicegui import ui

from battery_forecast import german

from ...runner.offers import Phrase
from ..bench import Bench
from ..work import phrasebook
from .parts import Activity, box, text

_TYPING_PAUSE = 0.15  # seconds
_MOST_SHOWN = 60


class Phrases:
    """Lists sentences by topic. A click gives one to `on_choose`."""

    def __init__(self, bench: Bench, on_choose: Callable[[Phrase], object]) -> None:
        self._bench, self._on_choose, self._activity = bench, on_choose, Activity()
        self._words = ui.input(placeholder="Suchen, etwa „Wirkungsgrad“", on_change=self.search)
        self._words.props('dense outlined clearable aria-label="Sätze suchen"')
        text("p", "Ein Klick fügt den Satz in das Szenario ein.", "soft")
        self._found = box()

    def search(self) -> None:
        """Show what fits the words in the box."""
        words = (self._words.value or "").strip()

        async def job() -> None:
            found = await self._bench.editor.call(partial(phrasebook.search, words))
            with self._found.clear():
                if not found:
                    text("p", "Dazu gibt es keinen Satz. Versuchen Sie ein kürzeres Wort.")
                few = sum(map(len, found.values())) <= _MOST_SHOWN
                for topic, phrases in found.items():
                    self._fold(topic, phrases, opened=few)

        self._activity.start("Ich suche", job, _TYPING_PAUSE)

    def _fold(self, topic: str, phrases: Sequence[Phrase], *, opened: bool) -> None:
        def fill() -> None:  # only when it is opened: there are hundreds
            with fold:
                for each in phrases if len(fold.default_slot.children) == 1 else ():
                    choose = partial(self._on_choose, each)
                    with box("phrase", "button").on("click", choose):
                        text("strong", f"{each.phase} ")
                        text("code", each.opening.partition("\n")[0])
                        text("span", each.meaning)

        with box("fold", "details").on("toggle", fill) as fold, ui.element("summary"):
            text("span", topic)
            text("span", german.number(len(phrases)), "count")
        if opened:
            fold.props("open")
            fill()
