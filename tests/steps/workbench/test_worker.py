"""Any work can be stopped, and the worker goes on afterwards."""

import asyncio
import os
import time
from contextlib import closing, nullcontext
from functools import partial

import pytest

from battery_forecast import InputError
from battery_forecast_steps.workbench import worker

from .test_folder import run

NO_SETTING = partial(nullcontext, ())


def own_process(tell):
    return os.getpid()


def endless(tell, *, listening):
    tell("begonnen")
    while True:
        time.sleep(0.01)
        if listening:
            tell("weiter")


def crash(tell):
    os._exit(1)


def test_work_ends_at_its_next_news_or_else_with_its_process(monkeypatch):
    monkeypatch.setattr(worker, "_PATIENCE", 1.0)

    async def stop(each, work):
        begun = asyncio.Event()
        task = asyncio.create_task(each.call(work, lambda news: begun.set()))
        await begun.wait()
        task.cancel()

    async def day():
        with closing(worker.Worker(NO_SETTING)) as each:
            first = await each.call(own_process)
            await stop(each, partial(endless, listening=True))
            assert await each.call(own_process) == first
            await stop(each, partial(endless, listening=False))
            assert await each.call(own_process) != first
            with pytest.raises(InputError, match=r"nicht passieren dürfen \(TypeError"):
                await each.call(int)
            with pytest.raises(InputError, match="abgebrochen"):
                await each.call(crash)

    run(day())
