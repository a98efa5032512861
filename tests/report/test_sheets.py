"""The rows of a workbook, as two independent readers see them."""

import io
from datetime import datetime

import numpy as np
import openpyxl
import pandas as pd
import pytest
from python_calamine import CalamineWorkbook

from battery_forecast.figures import Figure
from battery_forecast.report import excel
from battery_forecast.report.document import Document, Table, Text

NAME = Figure("der Name", None, "Text.", key="name")
COST = Figure("die Kosten", "€", "Geld.", key="cost")


def workbook(frame, columns, *blocks, progress=lambda *_: None):
    document = Document("Studie", "Antwort", blocks, {}, lambda: Table.of_slices(frame, columns))
    return excel.render(document, progress)


def rows(data, sheet="Intervalle"):
    return CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_name(sheet).to_python()


def hours(count):
    return pd.date_range("2024-10-27", periods=count, freq="h", tz="Europe/Berlin")


def test_a_long_table_is_whole_and_its_progress_is_told():
    frame = pd.DataFrame({"cost_eur": np.random.default_rng(1).normal(size=9000)}, hours(9000))
    told = []
    data = workbook(frame, [COST], progress=lambda *state: told.append(state))
    moments, costs = zip(*rows(data)[1:], strict=True)
    assert costs == pytest.approx(frame["cost_eur"].tolist(), rel=1e-15)
    assert [*map(pd.Timestamp, moments)] == frame.index.tz_localize(None).tolist()
    assert sorted(set(told)) == [(0, 9000), (8192, 9000), (9000, 9000)]
    assert openpyxl.load_workbook(io.BytesIO(data), read_only=True)["Intervalle"].max_row == 9001


@pytest.mark.parametrize(
    ("text", "read"),
    [
        *[(each, each) for each in (" a & <b>\n{0} ", "_x0041_", "a\x07b", "\\1", "007", "😀")],
        ("z\udce4hler", "z\ufffdhler"),
        ("<r><t>x</t></r>", "<r><t>x</t></r>"),
    ],
)
def test_any_text_stays_text(text, read):
    data = workbook(pd.DataFrame({"name": [text]}, hours(1)), [NAME], Text("Daten", [text]))
    assert rows(data)[1][1] == read
    assert rows(data, "Kennzahlen")[-1][0].strip() == read.strip()


def test_cells_keep_their_kind_and_format_and_absent_ones_are_empty():
    names = pd.Series(["a", None, pd.Timestamp("2024-01-02 06:00", tz="UTC")], dtype=object)
    frame = pd.DataFrame({"name": names, "cost_eur": [np.inf, np.nan, 1e-9]}).set_index(hours(3))
    sheet = openpyxl.load_workbook(io.BytesIO(workbook(frame, [NAME, COST])))["Intervalle"]
    assert [*sheet.values][1:] == [
        (datetime(2024, 10, 27, 0), "a", None),
        (datetime(2024, 10, 27, 1), None, None),
        (datetime(2024, 10, 27, 2), 45293.25, 1e-9),
    ]
    assert [cell.number_format for cell in sheet[4]] == ["dd.mm.yyyy hh:mm", "General", "#,##0.00"]


def test_a_table_without_rows_has_only_its_heading():
    data = workbook(pd.DataFrame({"cost_eur": []}, hours(0)), [COST])
    sheet = openpyxl.load_workbook(io.BytesIO(data))["Intervalle"]
    assert [*sheet.values] == [("Beginn", "Kosten (€)")]
