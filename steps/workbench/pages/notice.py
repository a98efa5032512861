"""What stands in the place of an answer: what is still missing, or what the study has to ask."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence, Set
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Protocol

from battery_forecast import german
from battery_forecast.errors import InputError

from ..bench import Bench
from ..sheet import Sheet
from ..work import answers
from ..work.flags import Hint, hints_in, title, worded
from .form import Control
from .parts import box, button, text
from .shelf import Shelf, show_rows


class Owner(Protocol):
    """The page that a notice belongs to."""

    bench: Bench
    sheet: Sheet
    shelf: Shelf

    def choose(self, situation: str) -> None:
        """Change the answer to "Was haben Sie?"."""

    def refresh(self) -> None:
        """Show the sheet as it is now, and answer it."""


class Notice:
    """A card above the answer."""

    def __init__(self, page: Owner) -> None:
        self._page = page
        self._area = box().props("aria-live=polite")

    def clear(self) -> None:
        """Take it away."""
        self._area.clear()

    def say(self, heading: str, message: str, action: Callable[[], object] | None = None) -> None:
        """Say why there is no answer; `action` tries again."""
        with self._card(heading):
            text("p", message)
            if action:
                button("Weiterrechnen", action, icon="play_arrow", main=True)

    def ask_for_inputs(self) -> None:
        """Name what the situation still needs."""
        sheet = self._page.sheet
        if not sheet.lacks_files:
            titles = german.listing(f"„{each.figure.title}“" for each in sheet.lacking)
            return self.say("Fast geschafft", f"Tragen Sie links noch {titles} ein.")
        with self._card("Zuerst braucht es Ihre Dateien", "welcome"):
            text("p", sheet.situation.files or sheet.study.files[0].meaning)
            text("p", "Ziehen Sie sie in dieses Fenster, so wie Sie sie heruntergeladen haben.")
            choose = button("Dateien auswählen", None, icon="upload_file", main=True)
            choose.on("click", js_handler=f"() => getElement({self._page.shelf.drop.id}).choose()")
            if others := [each for each in sheet.study.situations if each is not sheet.situation]:
                text("h3", "Oder haben Sie etwas anderes?")
            for each in others:
                with box("choice", "button").on("click", partial(self._page.choose, each.key)):
                    text("strong", each.title)
                    text("span", each.meaning)
        return None

    async def refuse(self, error: InputError) -> None:
        """Give a refusal. Each input that it names can be answered on the spot."""
        sheet = self._page.sheet
        hints = hints_in(error.cause, sheet.study)
        named = next((name for name in sheet.files if Path(name) == Path(error.file or "")), None)
        worker, preview = self._page.bench.studies, None
        readings: Sequence[str] = ()
        with suppress(InputError):
            if named:
                preview = await worker.call(partial(answers.preview, named))
            elif sheet.files:
                readings = await worker.call(partial(answers.readings, sheet.question()))
        with self._card(
            "Eine Rückfrage" if hints else "So lässt sich das nicht rechnen", "refusal"
        ):
            if error.file is not None:
                line = f", Zeile {error.line}" if error.line else ""
                text("p", f"{Path(error.file).name}{line}", "place")
            text("p", worded(error.cause, sheet.study), "cause")
            with box("buttons"):
                offered = [self._offer(hint, named) for hint in hints]
            keys = {key for hint in hints for key, _ in hint if not sheet.situation_for(key)}
            if keys:
                with box("fold", "details").props("" if all(offered) else "open"):
                    text("summary", "Selbst wählen")
                    self._questions(keys, [named] if named else [*sheet.files], preview)
            if preview:
                show_rows(preview, error.line)
            if readings:
                text("h3", "So wurden Ihre Dateien gelesen")
            for reading in readings:
                text("p", reading, "place")

    def _offer(self, hint: Hint, file: str | None) -> bool:
        """Add a button for a hint that needs nothing further, and tell whether it is one."""
        page, study = self._page, self._page.sheet.study

        def follow() -> None:
            page.sheet.follow(hint, file)
            page.refresh()

        other = next(filter(None, (page.sheet.situation_for(key) for key, _ in hint)), None)
        if other is not None:
            button(f"Ich habe: {other.title}", partial(page.choose, other.key), main=True)
        elif all(value if key in study.fields else file for key, value in hint):
            button(title(hint, study), follow, main=True)
        else:
            return False
        return True

    def _questions(
        self, keys: Set[str], names: Sequence[str], preview: answers.Preview | None
    ) -> None:
        page, sheet = self._page, self._page.sheet
        if preview and not keys.isdisjoint(preview.offers):  # one choice bears on the others
            keys = {*keys, *preview.offers}
        texts: dict[str, str] = {}
        roles: dict[str, str] = {}

        def apply() -> None:
            for key, entered in texts.items():
                sheet.enter(key, entered)
            sheet.files.update(roles)
            page.refresh()

        with box("questions"):
            for name in names if keys - sheet.study.fields.keys() else ():
                with box("field").props("data-wide"):
                    text("label", f"{PurePosixPath(name).name} lesen")
                    page.shelf.role_select(name, partial(roles.__setitem__, name))
            for each in (each for each in sheet.fields if each.key in keys):
                offers = preview.offers.get(each.key, ()) if preview else ()
                entered = sheet.texts.get(each.key, "")
                Control(sheet.study, each, entered, partial(texts.__setitem__, each.key), offers)
        button("Übernehmen", apply, main=True)

    @contextmanager
    def _card(self, heading: str, kind: str = "") -> Iterator[None]:
        with self._area.clear(), box(f"notice {kind}"):
            text("h2", heading)
            yield
