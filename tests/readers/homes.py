"""A synthetic home, and the means to write it down as operators and portals do."""

import io
from dataclasses import dataclass

import numpy as np
import pandas as pd
import xlsxwriter

from battery_forecast import InputError, read_meter

GERMAN = "%d.%m.%Y %H:%M"


@dataclass(frozen=True)
class Slice:
    start: pd.Timestamp
    end: pd.Timestamp
    use: float
    pv: float
    draw: float
    feed: float
    drawn: float  # the counters at the slice's end
    fed: float

    @property
    def per_hour(self):
        return pd.Timedelta("1h") / (self.end - self.start)


def home(first="2024-06-14", days=2, minutes=15, seed=1):
    """Whole days of a home with PV, in whole Wh."""
    last = pd.Timestamp(first) + pd.Timedelta(days=days)
    edges = pd.date_range(first, last, freq=f"{minutes}min", tz="Europe/Berlin")
    random = np.random.default_rng(seed)
    hours = edges.hour[:-1] + edges.minute[:-1] / 60
    sun = np.clip(np.sin((hours - 7) / 11 * np.pi), 0, None) * (hours >= 7) * (hours < 18)
    use = np.ceil(random.uniform(2, 15, len(sun)) * minutes) / 1000
    pv = np.round(sun * random.uniform(30, 100, len(sun)) * minutes) / 1000
    draw, feed = (np.maximum(flow, 0).round(3) for flow in (use - pv, pv - use))
    counters = (12345.678 + np.cumsum(draw), 7.5 + np.cumsum(feed))
    columns = (map(float, column) for column in (use, pv, draw, feed, *counters))
    return [Slice(*row) for row in zip(edges, edges[1:], *columns, strict=False)]


def de(value, digits=3):
    return f"{value:.{digits}f}".replace(".", ",")


def text(head, row, slices, foot=""):
    return "\n".join(filter(None, [head, *map(row, slices), foot])) + "\n"


def table(columns, slices=None, title=""):
    """The text of a table with these columns, by default for two days in hours."""
    head = ";".join(["Beginn", *columns])
    cells = columns.values()
    return text(
        f"{title}\n{head}".strip(),
        lambda s: ";".join([f"{s.start:{GERMAN}}", *(de(each(s), 4) for each in cells)]),
        slices or home(minutes=60),
    )


def workbook(**sheets):
    """The bytes of a workbook with these rows in each sheet."""
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"default_date_format": "dd.mm.yyyy hh:mm"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return data.getvalue()


def save(folder, content, name="datei.csv"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def read(folder, content, **overrides):
    return read_meter(save(folder, content), **overrides)


def refusal(folder, content, **overrides):
    try:
        read(folder, content, **overrides)
    except InputError as error:
        return error
    raise AssertionError("The file was accepted.")


def warns(series, *words):
    return any(all(word in warning for word in words) for warning in series.warnings)


def assert_is(meter, slices, *, draw=True, feed=True):
    """The series has exactly these slices, at their times."""
    assert (meter.timeline.start, meter.timeline.end) == (slices[0].start, slices[-1].end)
    assert len(meter) == len(slices)
    np.testing.assert_allclose(meter.draw, [s.draw * draw for s in slices], atol=1e-6)
    np.testing.assert_allclose(meter.feed_in, [s.feed * feed for s in slices], atol=1e-6)
