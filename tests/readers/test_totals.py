"""Daily and monthly totals, files with nothing but generation, and where a file comes from."""

import pandas as pd
import pytest

from battery_forecast import read_prices
from battery_forecast.readers.files import read_files

from .homes import GERMAN, de, home, read, refusal, save, text, warns

DAYS = pd.date_range("2024-03-30", periods=3)
HOURS = pd.date_range("2024-03-30", "2024-04-01 23:00", freq="h", tz="Europe/Berlin")
HEAD = "Bezug (kWh);Einspeisung (kWh)"


def padded(filler):
    return text(
        f"Beginn;{HEAD}", lambda t: f"{t:{GERMAN}};{filler if t.hour else f'{t.day};2'}", HOURS
    )


DAILY = {
    "dates": text(f"Datum;{HEAD}", lambda t: f"{t:%d.%m.%Y};{t.day};2", DAYS),
    "late stamps": text(f"Zeit;{HEAD}", lambda t: f"{t:%d.%m.%Y} 23:59;{t.day};2", DAYS),
    "ends": text(
        f"Messzeitpunkt;{HEAD}", lambda t: f"{t + pd.Timedelta('1D'):{GERMAN}};{t.day};2", DAYS
    ),
    "from and to": text(f"von;bis;{HEAD}", lambda t: f"{t:%d.%m.%Y};{t:%d.%m.%Y};{t.day};2", DAYS),
    "empty hours": padded(";"),
    "zeros": padded("0;0"),
    "counters": "Datum;Zählerstand Bezug (kWh);Zählerstand Einspeisung (kWh)\n"
    "30.03.2024;100;5\n31.03.2024;130;7\n01.04.2024;161;9\n02.04.2024;162;11",
}


@pytest.mark.parametrize("layout", DAILY)
def test_daily_totals_are_refused_unless_asked_for(tmp_path, layout):
    cause = refusal(tmp_path, DAILY[layout]).cause
    assert "Tageswerte" in cause
    assert "--estimate" in cause
    sources = read_files([tmp_path / "datei.csv"], totals=True)
    meter, spans = sources.meter, sources.totals["draw"]
    assert meter.timeline.start == HOURS[0]
    assert spans == (slice(0, 24), slice(24, 47), slice(47, 71)) == sources.totals["feed_in"]
    assert [meter.draw[span].sum() for span in spans] == pytest.approx([30, 31, 1])


@pytest.mark.parametrize(
    "months",
    [("2024-01", "2024-02"), ("Januar 2024", "Februar 2024"), ("01.2024", "02.2024"),
     ("Jan 24", "Feb 24"), ("31.01.2024", "29.02.2024")],
)  # fmt: skip
def test_monthly_totals(tmp_path, months):
    path = save(tmp_path, f"Monat;Bezug (kWh)\n{months[0]};310\n{months[1]};290\nSumme;600")
    sources = read_files([path], totals=True)
    assert sources.totals == {"draw": (slice(0, 31 * 24), slice(31 * 24, 60 * 24))}
    assert sources.meter.draw.sum() == pytest.approx(600)


@pytest.mark.parametrize("side", ["start", "end"])
def test_daily_totals_followed_by_quarter_hours(tmp_path, side):
    slices, head = home("2024-06-14", 1), "Beginn" if side == "start" else "Ende"
    first = 12 + (side == "end")
    content = text(
        f"{head};Bezug (kWh)\n{first}.06.2024 00:00;9,6\n{first + 1}.06.2024 00:00;4,8",
        lambda s: f"{getattr(s, side):{GERMAN}};{de(s.use)}",
        slices,
    )
    meter = read(tmp_path, content)
    assert meter.draw == pytest.approx([0.1] * 96 + [0.05] * 96 + [s.use for s in slices])
    assert warns(meter, "Tageswerte", "--estimate")


def test_pvgis(tmp_path):
    content = (
        "Latitude (decimal degrees):\t50.000\nNominal power of the PV system (c-Si) (kWp):\t7.5\n"
        "time,P,G(i),T2m\n20200618:1010,4000.5,800.1,20.5\n20200618:1110,2000.0,400.2,21.0\n\n"
        "P: PV system power (W)\nT2m: 2-m air temperature (degree Celsius)\n"
    )
    sources = read_files([save(tmp_path, content)])
    meter = sources.meter
    assert (sources.peak_kwp, meter.lacks) == (7.5, {"draw", "feed_in"})
    assert str(meter.timeline) == "18.06.2020 12:00 bis 18.06.2020 14:00"
    assert meter.generation == pytest.approx([4.0005, 2])


@pytest.mark.parametrize(
    ("head", "zone"),
    [
        (f"Zählpunkt;AT001{'0' * 28}\nBeginn;Bezug (kWh)", "AT"),
        (f"Beginn;DE001{'0' * 28} Bezug (kWh)", "DE-LU"),
        ("Messzeitpunkt;Verbrauch (kWh)", "AT"),
        ("Beginn;Bezug (kWh)", None),
    ],
)
def test_where_a_meter_file_comes_from(tmp_path, head, zone):
    meter = read(tmp_path, f"{head}\n01.06.2024 00:00;1\n01.06.2024 01:00;2")
    assert (meter.bidding_zone, meter.lacks) == (zone, {"feed_in"})


def test_where_prices_come_from(tmp_path):
    content = "Beginn;Österreich [€/MWh]\n01.06.2024 00:00;1\n01.06.2024 01:00;2"
    assert read_prices(save(tmp_path, content)).bidding_zone == "AT"
