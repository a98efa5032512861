import io
import json as standard_json
from datetime import datetime

import numpy as np
import openpyxl
import pandas as pd
import pytest

import battery_forecast as bf
from battery_forecast.figures import Figure
from battery_forecast.report import csv, excel, files, html, json, terminal
from battery_forecast.report.document import Chart, Document, Facts, Table, Text
from battery_forecast.report.flows import Flows
from battery_forecast.report.studies.forecast import describe
from battery_forecast.report.studies.losses import Cases
from tests.support import meter_of

HOSTILE = "=1+1<script>[bold]$x^$"
NAME = Figure("der Name", None, "Text.", key="name")
COST = Figure("die Kosten", "€", "Geld.", key="cost", absent="gibt es nicht")
TABLE = Table(
    "Zeilen: a/b",
    pd.DataFrame(
        {"name": [HOSTILE, "b"], "cost_eur": [-1234.565, np.nan]},
        index=pd.date_range("2024-10-27 02:00", periods=2, freq="h", tz="+02:00").tz_convert(
            "Europe/Berlin"
        ),
    ),
    [NAME, COST],
    index="Beginn",
    index_kind="moment",
)
DOCUMENT = Document(
    "Studie",
    HOSTILE,
    [
        Text("Hinweis", [HOSTILE]),
        Facts("Werte", [(NAME, HOSTILE), (COST, bf.quantity("88 ct")), (COST, None)]),
        TABLE,
        Chart("Bild", HOSTILE, lambda canvas: canvas.subplots().plot([1], label=HOSTILE)),
    ],
    {},
    lambda: TABLE,
    notes=[HOSTILE],
    warnings=[HOSTILE],
)


def test_excel_has_real_numbers_and_dates_and_no_formula():
    book = openpyxl.load_workbook(io.BytesIO(excel.render(DOCUMENT)))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value == HOSTILE} == {"s"}
    assert [cell.value for cell in book.worksheets[1][2]] == [
        datetime(2024, 10, 27, 2),
        HOSTILE,
        -1234.565,
    ]
    assert ("Kosten", 0.88, "€", "Geld.") in book["Kennzahlen"].values


def test_csv_keeps_text_from_being_a_formula_and_tells_the_repeated_hour_apart():
    assert csv.render(TABLE).decode("utf-8-sig").splitlines() == [
        "Beginn;Name;Kosten (€)",
        f"2024-10-27T02:00:00+02:00;'{HOSTILE};-1234,565000",
        "2024-10-27T02:00:00+01:00;b;",
    ]


def test_the_page_escapes_text_and_loads_nothing():
    page = html.render(DOCUMENT).decode()
    assert "<script" not in page
    assert "http" not in page
    for expected in ("=1+1&lt;script&gt;", "−1.234,57", "gibt es nicht", "data:image/svg+xml"):
        assert expected in page


def test_a_narrow_terminal_cuts_no_value(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "20")
    terminal.show(DOCUMENT)
    out, err = capsys.readouterr()
    assert (out.count(HOSTILE), "−1.234,57" in out, err) == (5, True, f"Warnung: {HOSTILE}\n")


def test_json_has_no_nan():
    written = standard_json.loads(json.dumps({"rows": json.records(TABLE.frame), "n": np.int64(1)}))
    assert (written["rows"][1], written["n"]) == ({"name": "b", "cost_eur": None}, 1)


def test_a_failed_write_leaves_every_file_as_it_was(tmp_path, monkeypatch):
    old, calls = tmp_path / "alt.csv", iter([None, OSError(28, "full")])
    old.write_text("alt")

    def fsync(_):
        if error := next(calls):
            raise error

    monkeypatch.setattr(files.os, "fsync", fsync)
    with pytest.raises(bf.InputError, match=r"neu\.csv: .*kein Platz"):
        files.write_all({old: b"neu", tmp_path / "neu.csv": b"neu"})
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"alt.csv": "alt"}


def test_flows_stack_as_mean_power_and_merge_slices():
    meter = meter_of([0, 0, 3, 3], [4, 2, 0, 0], step="15min")
    forecast = bf.forecast_savings(meter, bf.Battery("5 kWh"), bf.Prices("1 €/kWh", "0 €/kWh"))
    flows = Flows.of(forecast.ledger)
    bands, unit = flows.bands(flows.cuts(2))
    assert [band.top.tolist() for band in bands] == [[0, 10], [0, 12], [-10, 0], [-12, 0]]
    assert (unit, flows.levels(flows.cuts(2))[0].tolist()) == ("kW", [0, 5, 0])


@pytest.mark.parametrize(
    ("meter", "weeks"),
    [
        (bf.example_meter, ["Sommerwoche", "Winterwoche"]),
        (lambda: meter_of([1], [0]), ["Die ersten Tage"]),
    ],
)
def test_the_forecasts_report_has_its_charts(meter, weeks):
    forecast = bf.forecast_savings(meter(), bf.Battery("5 kWh"), bf.Prices("1 €/kWh", "0 €/kWh"))
    document = describe(Cases(forecast), None)
    titles = [block.title for block in document.blocks if isinstance(block, Chart)]
    assert titles == ["Monate mit und ohne Batterie", *weeks, "Ladestand im Verlauf"]
    assert html.render(document).count(b"<img") == len(titles)
