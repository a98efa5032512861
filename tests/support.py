"""What tests of several packages share."""

import json
import textwrap
from dataclasses import dataclass

import pandas as pd

from battery_forecast import MeterSeries


@dataclass
class Ran:
    """What a command did."""

    status: int
    out: str
    err: str

    @property
    def text(self):
        return self.out + self.err

    @property
    def json(self):
        return json.loads(self.out)


def meter_of(draw, feed_in, *, start="2024-06-01 12:00", step="1h"):
    index = pd.date_range(start, periods=len(draw), freq=step, tz="Europe/Berlin")
    frame = pd.DataFrame({"draw": draw, "feed_in": feed_in}, index=index)
    return MeterSeries.from_frame(frame, unit="kWh", step=f"{pd.Timedelta(step).seconds // 60} min")


def write(path, text, encoding="utf-8"):
    """Write an indented block of text as a file, and return its path."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).removeprefix("\n"), encoding=encoding)
    return path
