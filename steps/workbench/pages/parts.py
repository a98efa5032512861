"""Small parts that all pages are made of. Whatever they are given is shown as text."""

from __future__ import annotations

import asyncio
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager
from typing import Any

from nicegui import background_tasks, ui
from nicegui.elements.mixins.text_element import TextElement

from battery_forecast import german
from battery_forecast.errors import InputError

from ..worker import Progress


def box(classes: str = "", tag: str = "div") -> ui.element:
    """Add a container."""
    return ui.element(tag).classes(classes)


def text(tag: str, words: str, classes: str = "", *, hint: str = "") -> TextElement:
    """Add an element that holds words."""
    element = TextElement(tag=tag, text=words).classes(classes)
    if hint:
        element.props["title"] = hint
    return element


def button(
    label: str, action: Callable[[], Any] | None, *, icon: str | None = None, main: bool = False
) -> ui.button:
    """Add a button; the `main` one of a place is filled."""
    look = "unelevated" if main else "outline"
    return ui.button(label, on_click=action, icon=icon).props(f"no-caps dense {look}")


def icon_button(label: str, action: Callable[[], Any] | None, icon: str) -> ui.button:
    """Add a button whose label is only read out, or shown under the mouse."""
    made = ui.button(on_click=action, icon=icon).props("flat dense round size=sm")
    made.props.update({"aria-label": label, "title": label})
    return made


def inform(message: str) -> None:
    """Say in passing that something was done."""
    ui.notify(message, position="bottom-right", timeout=4000)


@contextmanager
def reporting() -> Iterator[None]:
    """Show the message of bad input inside the block, and go on."""
    try:
        yield
    except InputError as error:
        ui.notify(str(error), type="negative", multi_line=True, close_button="OK", timeout=15000)


@contextmanager
def dialog(title: str, classes: str = "") -> Iterator[ui.dialog]:
    """Open a dialog around what the block makes. It is gone once it has closed."""
    with ui.context.client.content, ui.dialog(value=True) as made, box(f"dialog {classes}"):
        made.props["aria-label"] = title
        made.on("hide", made.delete)
        text("h2", title)
        yield made


async def ask(title: str, message: str, *answers: str) -> str | None:
    """Return the answer chosen, or `None`. The first one is what the Enter key gives."""
    with dialog(title) as asked:
        text("p", message)
        with box("buttons"):
            for answer in answers:
                first = answer == answers[0]
                made = button(answer, lambda answer=answer: asked.submit(answer), main=first)  # type: ignore[misc]
                made.props("autofocus" if first else "")
            button("Abbrechen", asked.close)
    chosen: str | None = await asked
    return chosen


class Activity:
    """One job at a time, each replacing the last. A slow one shows progress and can be stopped."""

    def __init__(self, on_stop: Callable[[], object] = lambda: None) -> None:
        self._on_stop = on_stop
        self._task: asyncio.Task[None] | None = None
        self._home = ui.context.client.content
        with self._home:
            stacks = (each for each in self._home if "activities" in each.classes)
            stack = next(stacks, None) or box("activities")
        with stack, box("activity").props("role=status") as self._bar:
            self._label = text("span", "")
            self._meter = ui.linear_progress(show_value=False, size="6px").props("instant-feedback")
            button("Anhalten", self.stop, icon="stop").props("color=white")
        self._bar.visible = False
        ui.context.client.on_disconnect(self.stop)

    @property
    def running(self) -> bool:
        """Whether a job is under way."""
        return self._task is not None and not self._task.done()

    def start(self, label: str, job: Callable[[], Awaitable[object]], delay: float = 0) -> None:
        """Run a job, after a delay in which the next key may replace it."""

        async def run() -> None:
            await asyncio.sleep(delay)
            self.show(Progress(label, 0, 0))
            self._bar.visible = True
            with self._home, reporting():
                await job()
            self._bar.visible = False

        self.cancel()
        self._task = background_tasks.create(run())

    def show(self, progress: Progress) -> None:
        """Show how far the job is."""
        done, total = map(german.number, (progress.done, progress.total))
        self._label.text = progress.task + (f": {done} von {total}" if progress.total else " …")
        self._meter.props["indeterminate"] = not progress.total
        self._meter.value = progress.done / (progress.total or 1)

    def hear(self, news: object) -> None:
        """Show the news that is progress."""
        if isinstance(news, Progress):
            self.show(news)

    def cancel(self) -> bool:
        """End the job, and tell whether there was one."""
        self._bar.visible = False
        return self._task is not None and self._task.cancel()

    def stop(self) -> None:
        """End the job at the user's wish."""
        if self.cancel():
            self._on_stop()
