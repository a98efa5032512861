"""Reading by inference, against pandas told the exact format, and at ten times the data."""

import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from battery_forecast import read_meter

from .harness import Ratio, in_turns, processes, scaling

FORMATS = {
    "German": ("%d.%m.%Y %H:%M", {"sep": ";", "decimal": ","}),
    "ISO": ("%Y-%m-%d %H:%M:%S", {"sep": ",", "decimal": "."}),
}


def write(path, years, stamp, dialect):
    """Write synthetic quarter hours of draw and feed-in, with both clock changes."""
    index = pd.date_range("2015-01-01", f"{2015 + years}-01-01", freq="15min", tz="Europe/Berlin")
    values = np.random.default_rng(0).gamma(1, 0.2, (len(index) - 1, 2))
    frame = pd.DataFrame(values, index[:-1].strftime(stamp), ["Bezug (kWh)", "Einspeisung (kWh)"])
    frame.to_csv(path, index_label="Beginn", float_format="%.3f", **dialect)
    return path


def with_pandas(path, stamp, dialect):
    frame = pd.read_csv(path, **dialect)
    starts = pd.DatetimeIndex(pd.to_datetime(frame.pop("Beginn"), format=stamp))
    return frame.set_index(starts.tz_localize("Europe/Berlin", ambiguous="infer"))


def against_pandas(name, path):
    ours, peer = in_turns(lambda: read_meter(path), lambda: with_pandas(path, *FORMATS[name]))
    detail = f"{ours * 1e3:,.0f} ms against {peer * 1e3:,.0f} ms"
    what = f"reading a year ({name}): time against pandas told the format"
    return Ratio(what, ours / peer, at_most=4, detail=detail)


def ten_seconds(path):
    """Write a synthetic year of power samples, as a logger at the meter does."""
    index = pd.date_range("2024-01-01", "2025-01-01", freq="10s", tz="Europe/Berlin")[:-1]
    stamps = np.datetime_as_string(index.tz_localize(None).to_numpy(), "s").tolist()
    sun = np.sin((index.hour.to_numpy() - 6) / 12 * np.pi).clip(min=0)
    random = np.random.default_rng(0)
    watts = (random.gamma(2, 200, len(sun)) - 3000 * sun * random.random(len(sun))).astype(int)
    rows = (f"{t};{max(w, 0)};{max(-w, 0)}\n" for t, w in zip(stamps, watts.tolist(), strict=True))
    path.write_text("Zeit;Bezug (W);Einspeisung (W)\n" + "".join(rows))
    return path


def memory_for(path):
    program = f"import battery_forecast; battery_forecast.read_meter({str(path)!r})"
    ((_, peak),) = processes(["-c", program], repeats=1)
    size = path.stat().st_size / 1e6
    what = "reading a year of 10-second samples: the process's peak memory against the file's size"
    return Ratio(what, peak / size, at_most=8, detail=f"{peak:,.0f} MB against {size:,.0f} MB")


def measure():
    with tempfile.TemporaryDirectory() as folder:
        for name, form in FORMATS.items():
            yield against_pandas(name, write(Path(folder, name), 1, *form))
        decade = write(Path(folder, "decade"), 10, *FORMATS["German"])
        year = Path(folder, "German")
        yield from scaling("reading", lambda: read_meter(year), lambda: read_meter(decade))
        yield memory_for(ten_seconds(Path(folder, "samples")))
