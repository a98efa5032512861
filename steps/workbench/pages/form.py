"""A study's inputs as controls, generated from its declaration."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Sequence

from nicegui import ui

from battery_forecast.figures import YES_NO
from battery_forecast.studies import Field, Study

from ..sheet import Sheet, as_typed, unit_shown
from .parts import box, text

_LONGEST_BESIDE = 16  # characters of a choice that fits beside its title


class Control:
    """One field: its title, where it is entered, and what it means.

    Args:
        study: The study that has the field.
        declared: The field.
        entered: Its text so far; empty for the default.
        on_change: Gets each new text.
        offers: Texts to choose from in a field that takes any.
    """

    def __init__(
        self,
        study: Study,
        declared: Field,
        entered: str,
        on_change: Callable[[str], object],
        offers: Sequence[str] = (),
    ) -> None:
        self._declared, self._on_change = declared, on_change
        figure = declared.figure
        with box("field") as self._row:
            title = text("label", figure.title)
            if figure.choices == YES_NO:
                self._input: ui.element = self._switch(entered)
            elif figure.choices is not None or offers:
                self._input = self._select(entered, offers)
            else:
                self._input = self._line(entered)
            self._fault = text("p", "", "fault").props("role=alert")
            text("small", study.in_words(figure.meaning))
        title.on("click", self.focus)
        self._input.props["aria-label"] = figure.title
        self._input.props["data-key"] = declared.key

    def complain(self, message: str) -> None:
        """Show what is wrong with the entry, or with no message that nothing is."""
        self._fault.text = message
        self._row.classes(replace="field faulty" if message else "field")

    def focus(self) -> None:
        """Bring the control into view, with the cursor in it."""
        ui.run_javascript(
            f"""setTimeout(() => {{
              const row = getHtmlElement({self._row.id});
              row.closest("details")?.setAttribute("open", "");
              row.querySelector("input:not([type=checkbox]), [tabindex='0']").focus();
              row.scrollIntoView({{block: "center"}});
            }})"""
        )

    def _switch(self, entered: str) -> ui.element:
        usual = bool(self._declared.default)
        value = entered.casefold() in ("true", YES_NO[True]) if entered else usual
        switch = ui.switch(value=value).props("dense")
        return switch.on_value_change(
            lambda event: self._on_change("" if event.value == usual else str(event.value))
        )

    def _select(self, entered: str, offers: Sequence[str]) -> ui.element:
        choices, default = self._declared.figure.choices or {}, self._declared.default
        words = {str(key): word for key, word in choices.items()} or {x: x for x in offers}
        entered = next((key for key, word in words.items() if word == entered), entered)
        usual = str(default) if str(default) in words else ""
        options = ({} if usual else {"": "keine Angabe"}) | words
        options |= {entered: entered} if entered and entered not in options else {}
        if max(map(len, options.values())) > _LONGEST_BESIDE:
            self._row.props("data-wide")
        select = ui.select(options, value=entered or usual).props("dense outlined options-dense")
        return select.on_value_change(
            lambda event: self._on_change("" if event.value == usual else event.value)
        )

    def _line(self, entered: str) -> ui.element:
        self._row.props("data-wide" if self._declared.figure.many else "")
        unit = unit_shown(self._declared, "")
        usual = as_typed(self._declared.default).removesuffix(unit).strip()
        line = ui.input(value=entered, placeholder=usual).props("dense outlined autocomplete=off")
        line.props["suffix"] = unit_shown(self._declared, entered)

        def changed() -> None:
            line.props["suffix"] = unit_shown(self._declared, line.value or "")
            self._on_change(line.value or "")

        return line.on_value_change(changed)


class Form:
    """The few inputs that everybody should look at, and the rest folded away by section."""

    def __init__(self, sheet: Sheet, on_change: Callable[[], object]) -> None:
        self._sheet, self._on_change = sheet, on_change
        self._area = box("form")
        self.controls: dict[str, Control] = {}
        self.rebuild()

    def rebuild(self) -> None:
        """Show the sheet as it is now."""
        fields, needs = self._sheet.fields, self._sheet.situation.needs
        first = [self._sheet.study.fields[key] for key in needs]
        first += [each for each in fields if each.main and each.key not in needs]
        rest = [each for each in fields if each not in first]
        self.controls.clear()
        with self._area.clear():
            if first:
                text("h2", "Ihre Angaben")
                text("p", "Wo Sie nichts eintragen, gilt der graue Wert.", "soft")
            for each in first:
                self._add(each)
            text("h2", "Weitere Angaben" if first else "Angaben")
            for section, members in itertools.groupby(rest, key=lambda each: each.section):
                self._fold(section, [*members])

    def complain(self, key: str | None, message: str = "") -> None:
        """Mark the one field that is at fault, or none."""
        for each, control in self.controls.items():
            control.complain(message if each == key else "")

    def _fold(self, section: str, members: Sequence[Field]) -> None:
        def count() -> None:
            stated = sum(each.key in self._sheet.texts for each in members)
            badge.text = f"{stated} angegeben" if stated else ""

        with box("fold", "details"):
            with ui.element("summary"):
                text("span", section)
                badge = text("span", "", "count")
            for each in members:
                self._add(each, count)
        count()

    def _add(self, declared: Field, then: Callable[[], None] = lambda: None) -> None:
        def enter(entered: str) -> None:
            self._sheet.enter(declared.key, entered)
            then()
            self._on_change()

        entered = self._sheet.texts.get(declared.key, "")
        self.controls[declared.key] = Control(self._sheet.study, declared, entered, enter)
