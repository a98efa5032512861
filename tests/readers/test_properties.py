"""Random series in random dialects read back as themselves; damage never ends in a traceback."""

import csv
import io
import tempfile
from pathlib import Path

import pandas as pd
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from battery_forecast import InputError
from battery_forecast.readers.files import read_files

from .homes import assert_is, home, read, save
from .test_files import PRICE_LAYOUTS
from .test_layouts import DRAW_ONLY, TWO_WAY, day_matrix

STAMPS = [
    lambda t: f"{t:%d.%m.%Y %H:%M}",
    lambda t: f"{t.day}.{t.month}.{t:%y} {t.hour}:{t:%M:%S}",
    lambda t: f"{t:%Y-%m-%d %H:%M:%S}",
    lambda t: f"{t:%b %d, %Y %I:%M %p}",
    lambda t: f"{t:%m/%d/%Y %I:%M %p}",
    lambda t: t.isoformat(),
    lambda t: f"{t.tz_convert('UTC'):%Y-%m-%dT%H:%MZ}",
    lambda t: f"{t.timestamp():.0f}",
]
TIMES = {
    ("Zeitstempel",): lambda stamp, s: [stamp(s.start)],
    ("Timestamp",): lambda stamp, s: [stamp(s.end)],
    ("Messzeitpunkt",): lambda stamp, s: [stamp(s.end)],
    ("von", "bis"): lambda stamp, s: [stamp(s.start), stamp(s.end)],
    ("Ende", "Beginn"): lambda stamp, s: [stamp(s.end - pd.Timedelta("1min")), stamp(s.start)],
    ("Datum", "Uhrzeit"): lambda _, s: [f"{s.start:%d.%m.%Y}", f"{s.start:%H:%M}"],
    ("Zeitraum",): lambda _, s: [f"{s.start:%d.%m.%Y %H:%M} - {s.end:%d.%m.%Y %H:%M}"],
}
UNITS = {"Wh": 1e3, "kWh": 1, "MWh": 1e-3, "W": 1e3, "kW": 1}
NAMES = [
    ("Verbrauch", "Einspeisung"),
    ("Supply", "Feed-in"),
    ("1.9.0", "2.9.0"),
    ("Bezug", "Rücklieferung"),
]


@st.composite
def dialects(draw):
    """A home, and the bytes of a file that holds it."""

    def one_of(options):
        return draw(st.sampled_from([*options]))

    first = one_of(["2023-12-31", "2024-02-28", "2024-03-30", "2024-07-15", "2024-10-26"])
    slices = home(first, 2, one_of([15, 30, 60]), draw(st.integers(0, 999)))
    times, stamp, unit, names = one_of(TIMES), one_of(STAMPS), one_of(UNITS), one_of(NAMES)
    # Hourly ends in winter fill whole days as starts in UTC too; only a warning is possible.
    assume(not (times == ("Timestamp",) and slices[0].per_hour == 1 and not slices[0].start.dst()))
    marks, grouping = str.maketrans(".,", one_of([".,", ",.", ".'", ", "])), one_of(["", ","])
    keys = draw(st.permutations([*zip(names, ("draw", "feed"), strict=True)]))

    def number(s, key):
        value = getattr(s, key) * UNITS[unit] * (1 if unit.endswith("h") else s.per_hour)
        return f"{value:{grouping}.{6 if unit == 'MWh' else 4}f}".translate(marks)

    where = one_of(["header", "row", "column"])
    beside = [unit] * (where == "column")
    head = [[*times, *(f"{name} [{unit}]" if where == "header" else name for name, _ in keys)]]
    head[0] += ["Einheit"] * len(beside)
    head += [[""] * len(times) + [unit] * 2] * (where == "row")
    rows = [
        [*TIMES[times](stamp, s), *(number(s, key) for _, key in keys), *beside] for s in slices
    ]
    rows = one_of([rows, rows[::-1], rows[40:] + rows[:40], rows[:45] + head + rows[43:]])
    title = one_of([[], [["Lastgang"], ["Kunde", "4711"], []]])
    foot = one_of([[], [[], ["Summe", *[""] * (len(times) - 1), "1", "2"]]])
    out = io.StringIO()
    ending = one_of(["\n", "\r\n", "\r\r\n", "\r"])
    quoting = one_of([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    writer = csv.writer(out, delimiter=one_of(";,\t|"), lineterminator=ending, quoting=quoting)
    writer.writerows(title + head + rows + foot)
    encoding = one_of(["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le"])
    return slices, out.getvalue().encode(encoding)


@settings(max_examples=120)
@given(dialects())
def test_a_series_reads_back_as_itself(written):
    slices, content = written
    with tempfile.TemporaryDirectory() as folder:
        assert_is(read(Path(folder), content), slices)


WHOLE = [
    content if isinstance(content, bytes) else content.encode()
    for write in (*TWO_WAY.values(), *DRAW_ONLY.values(), *PRICE_LAYOUTS.values(), day_matrix)
    for content in [write(home("2024-10-27", 1, 60))]
]
SPLINTERS = [
    b"",
    b"\n",
    b";",
    b",",
    b'"',
    b"-",
    b"0",
    b"9",
    b"99999",
    b":",
    b".",
    b" ",
    b"\0",
    b"\xff",
]
DAMAGE = st.tuples(
    st.floats(0, 1), st.sampled_from([0, 1, 2, 7, 40, 10**6]), st.sampled_from(SPLINTERS)
)


def damaged(content, faults):
    for place, length, splinter in faults:
        at = int(place**2 * len(content))
        content = content[:at] + splinter + content[at + length :]
    return content


@settings(max_examples=400)
@given(st.integers(0, len(WHOLE) - 1), st.lists(DAMAGE, min_size=1, max_size=4))
def test_a_damaged_file_gives_a_result_or_a_refusal(which, faults):
    with tempfile.TemporaryDirectory() as folder:
        path = save(Path(folder), damaged(WHOLE[which], faults))
        try:
            sources = read_files([path])
        except InputError as error:
            outcome = error.file == str(path)
        else:
            outcome = bool(sources.meter or sources.prices)
    assert outcome
