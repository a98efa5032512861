"""What happens to a log over the years never changes its totals unnoticed."""

import numpy as np
import pandas as pd
import pytest

from .homes import home, read, refusal, warns

DAYS = home(days=2, minutes=5)
SECONDS = np.random.default_rng(0).integers(0, 20, len(DAYS)).tolist()
STAMPS = [
    f"{s.end + pd.Timedelta(seconds=n):%Y-%m-%d %H:%M:%S}"
    for s, n in zip(DAYS, SECONDS, strict=True)
]
LOGS = {
    "counters": ("Bezug;Einspeisung", lambda s: f"{s.drawn:.3f};{s.fed + 900:.3f}"),
    "power": ("Leistung", lambda s: f"{(s.draw - s.feed) * 12000:.0f}"),
}
AT = 200


def log(kind, change):
    head, values = LOGS[kind]
    rows = [f"{stamp};{values(s)}" for stamp, s in zip(STAMPS, DAYS, strict=True)]
    return "\n".join([f"Zeit;{head}", *change(rows)]) + "\n"


def coded(code):
    return lambda rows: [
        *rows[:AT],
        rows[AT][:19] + f";{code}" * rows[AT].count(";"),
        *rows[AT + 1 :],
    ]


def inserted(row):
    return lambda rows: [*rows[:AT], row(rows), *rows[AT:]]


def assert_totals(meter, slices=DAYS, share=0.01):
    assert meter.draw.sum() == pytest.approx(sum(s.draw for s in slices), rel=share)
    assert meter.feed_in.sum() == pytest.approx(sum(s.feed for s in slices), rel=share)


FAULTS = {
    "-9999": (coded(-9999), "Fehlercodes"),
    "all bits set": (coded(2**32 - 1), "Fehlercodes"),
    "a clock in 1970": (inserted(lambda rows: f"1970-01-01 01:00:33{rows[AT][19:]}"), "Uhr"),
    "a clock in 2000": (inserted(lambda rows: f"2000-01-01 00:00:12{rows[AT][19:]}"), "Uhr"),
    "twice in a second": (inserted(lambda rows: rows[AT - 1][:19] + rows[AT][19:]), ""),
    "zero bytes": (lambda rows: [*rows[:AT], "\0" * 90 + rows[AT], *rows[AT + 1 :]], ""),
}


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("kind", LOGS)
def test_a_fault_in_one_row(tmp_path, kind, fault):
    change, warning = FAULTS[fault]
    meter = read(tmp_path, log(kind, change))
    assert_totals(meter)
    assert not warning or warns(meter, warning)


def test_minus_one_does_not_make_powers_of_counters(tmp_path):
    assert_totals(read(tmp_path, log("counters", coded(-1))))


def test_minus_one_among_powers_is_a_value(tmp_path):
    assert not warns(read(tmp_path, log("power", coded(-1))), "Fehlercodes")


def test_one_wild_power_does_not_hide_the_other_direction(tmp_path):
    meter = read(tmp_path, log("power", coded(5_000_000)))
    assert meter.feed_in.sum() == pytest.approx(sum(s.feed for s in DAYS), rel=0.01)
    assert warns(meter, "Ausreißer")


def scaled(factor_at):
    def change(rows):
        cells = (row.split(";") for row in rows)
        return [f"{t};{float(a) * factor_at(n):.3f};{b}" for n, (t, a, b) in enumerate(cells)]

    return change


@pytest.mark.parametrize(
    "factor_at",
    [
        lambda n: 10 if n % 100 in (3, 4, 5) else 1,
        lambda n: 0.001 if n % 70 == 9 else 1,
        lambda n: 1.0005 if n % 47 == 5 else 0.9998 if n % 31 == 9 else 1,
    ],
    ids=["a shifted point", "dropouts", "misread digits"],
)
def test_readings_that_leave_the_count(tmp_path, factor_at):
    meter = read(tmp_path, log("counters", scaled(factor_at)))
    assert_totals(meter)
    assert warns(meter, "außer der Reihe")


def test_a_counter_that_changes_its_unit(tmp_path):
    error = refusal(tmp_path, log("counters", scaled(lambda n: 1000 if n >= AT else 1)))
    assert (error.line, "Wh und kWh" in error.cause) == (AT + 2, True)


@pytest.mark.parametrize(
    "distances",
    [[1, 1, 1, 57, 33, 27], [10] * 9 + [20], [60] * 8 + [120, 300, 180, 240]],
    ids=["bursts", "missed polls", "on change"],
)
def test_a_power_lasts_until_the_next_sample(tmp_path, distances):
    seconds = np.cumsum([0, *distances * 50])
    moments = pd.Timestamp("2024-06-14") + pd.to_timedelta(seconds, "s")
    content = "Zeit;Netzbezug (W)\n" + "".join(f"{moment};360\n" for moment in moments)
    assert read(tmp_path, content).draw.sum() == pytest.approx(seconds[-1] / 10_000, rel=0.01)


def test_a_faulty_phase_beside_the_total_is_spare(tmp_path):
    rows = (f"{s.start:%F %R};{s.draw};{'15. Feb' if s is DAYS[AT] else s.draw / 3}" for s in DAYS)
    meter = read(tmp_path, "\n".join(["Beginn;Bezug (kWh);Bezug L1 (kWh)", *rows]))
    assert meter.draw.sum() == pytest.approx(sum(s.draw for s in DAYS))
    assert warns(meter, "Nicht gelesen", "15. Feb")


def test_a_column_that_keeps_its_level_is_no_flow(tmp_path):
    rows = (f"{s.start:%F %R};{s.draw * 12000:.1f};{229 + s.start.minute % 3}" for s in DAYS)
    meter = read(tmp_path, "\n".join(["Bezug", *rows]))
    assert meter.draw.sum() == pytest.approx(sum(s.draw for s in DAYS))
