"""What cannot be settled is refused with file, line and cause; limits are checked early."""

import gzip
import io
import zipfile

import pytest
import xlsxwriter

from battery_forecast import InputError, read_meter
from battery_forecast.readers.cells import containers, delimited

from .homes import read, refusal, save, warns, workbook

ROWS = [f"01.06.2024 0{hour}:00;0,{hour + 1}5" for hour in (0, 3, 1, 2, 4)]


def with_row(row, at=2, head="Beginn;Bezug (kWh)"):
    return "\n".join([head, *ROWS[:at], row, *ROWS[at:]]) + "\n"


def archive(**members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return data.getvalue()


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("01.06.2024 05:00;viel", "„viel“ in der Spalte „Bezug (kWh)“ ist keine Zahl"),
        ("01.06.2024 00:00;0,2", "doppelt vor, mit zwei verschiedenen Werten: hier und in Zeile 2"),
        ("01.06.2024 05:00;-0,3", "negativ"),
        ("01.06.2024 05:00;0;3", "mehr Felder"),
        ('01.06.2024 05:00;"0,3', "Anführungszeichen"),
        ("31.06.2024 05:00;0,3", "kein Zeitpunkt"),
        ("01.06.2O24 05:00;0,3", "kein Zeitpunkt"),
        ("#########;0,3", "kein Zeitpunkt"),
        ("gestern;0,3", "kein Zeitpunkt"),
        (";0,3", "Zeitpunkt fehlt"),
        ("01.06.2084 05:00;0,3", "Jahreszahlen"),
    ],
)
def test_a_faulty_row(tmp_path, row, cause):
    error = refusal(tmp_path, with_row(row))
    assert (error.file, error.line) == (str(tmp_path / "datei.csv"), 4)
    assert cause in error.cause


@pytest.mark.parametrize("row", ["01.06.2O24 05:00;0,3", "#####;0,3", ";0,3"])
def test_a_faulty_first_row_is_no_title(tmp_path, row):
    assert refusal(tmp_path, with_row(row, at=0)).line == 2


def test_a_labelled_value_under_the_header_is_reported(tmp_path):
    assert warns(read(tmp_path, with_row("gestern;0,3", at=0)), "Zeile 2")


@pytest.mark.parametrize("row", ["01.06.2024 0", ";1,75", "01.06.2024 05:00;0,1"])
def test_a_doubtful_last_row_is_reported(tmp_path, row):
    assert warns(read(tmp_path, with_row(row, at=5)), "Zeile", "7")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "leer"),
        (" \n;;\n", "leer"),
        ("Beginn;Bezug (kWh)\n", "keine Tabelle"),
        ("Beginn;Bezug (kWh)\n01.06.2024 00:00;\n01.06.2024 00:15;-", "keine Tabelle"),
        ("Name;Alter\nAnna;31\nBert;45", "keine Tabelle"),
        ("Beginn;Bezug (kWh)\n01.06.2024 00:00;1", "nur einen Zeitpunkt"),
        ("Tag;Bezug (kWh)\n01.06.2024;8\n02.06.2024;9\n03.06.2024;7", "Tageswerte"),
        ("Von;Bis;Bezug (kWh)\n01.06.2024 00:00;02.06.2024 00:00;8", "Tageswerte"),
        ("Zeit;Bezug (kWh)\n01.06.2024 00:00;8\n01.06.2024 06:00;9", "alle 6 Stunden"),
        ("Zeit;Bezug (kWh)\n00:00;8\n00:15;9", "kein Datum"),
        ("Zeit;kWh\n01.06.2024 12:00;8\n01.06.2024 12:15;9", "--import"),
        ("Zeit;Temperatur (°C)\n01.06.2024 00:00;8\n01.06.2024 00:15;9", "keine Spalte"),
        ("Zeit;Bezug A kWh;Bezug B kWh\n01.06.2024 00:00;1;2\n01.06.2024 00:15;1;2", "Mehrere"),
        ("Zeit,Bezug kWh\n01.06.2024 00:00,0,25\n01.06.2024 00:15,0,5", "Nachkommastellen"),
        ("Zeit;Bezug kWh\n01.01.1990 00:00;1\n01.01.1990 00:01;1\n01.01.2090 00:00;1", "Jahres"),
        (
            "Von;Bis;Bezug kWh\n1.1.1990 0:00;1.1.1990 0:01;1\n1.1.2090 0:00;1.1.2090 0:01;1",
            "Jahres",
        ),
        ("<!DOCTYPE html>\n<html><body>Bitte anmelden</body></html>", "Webseite"),
        ('{"data": [{"start": 1', "JSON"),
        ("1;" * 400_000, "400.001 Spalten"),
        ("[" * 100_000, "verschachtelt"),
        (b"%PDF-1.7", "PDF"),
        (gzip.compress(b"Zeit;kWh", mtime=0), "Archiv"),
        (archive(daten="Zeit;kWh"), "Archiv"),
        (bytes(range(256)) * 9, "weder Text"),
        (workbook(A=[["Zeit", "kWh"]])[:900], "beschädigt"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "beschädigt"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 25 else "",
)
def test_an_unusable_file(tmp_path, content, cause):
    error = refusal(tmp_path, content)
    assert error.file == str(tmp_path / "datei.csv")
    assert cause in error.cause


@pytest.mark.parametrize(
    ("overrides", "cause"),
    [
        ({"import_column": "Bezuk (kWh)"}, "Meinten Sie „Bezug (kWh)“"),
        ({"time_column": "Uhr"}, "--time-column"),
        ({"unit": "kg"}, "Möglich ist Wh"),
        ({"timezone": "Mars/Olympus"}, "Zeitzone"),
        ({"timezone": "../etc"}, "Zeitzone"),
        ({"stamps": "middle"}, "gibt es nicht"),
        ({"decimal": "point"}, "--decimal"),
    ],
)
def test_a_wrong_override(tmp_path, overrides, cause):
    assert cause in refusal(tmp_path, with_row(""), **overrides).cause


def test_paths_that_lead_to_no_table(tmp_path):
    for paths, cause in [
        ([], "keine Datei"),
        ([tmp_path / "fehlt.csv"], "gibt es nicht"),
        ([tmp_path], "Der Ordner enthält keine"),
        ([3], "Pfad"),
    ]:
        with pytest.raises(InputError, match=cause):
            read_meter(*paths)


def test_a_file_beyond_the_limit(tmp_path):
    with (tmp_path / "gross.csv").open("wb") as file:
        file.truncate(500_000_001)
    with pytest.raises(InputError, match="500 MB"):
        read_meter(tmp_path / "gross.csv")


def test_a_workbook_that_unpacks_beyond_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(containers, "MOST_BYTES", 1_000_000)
    assert "entpackt" in refusal(tmp_path, archive(xl=" " * 1_000_001)).cause


def test_more_lines_than_slices_are_allowed(tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "MOST_SLICES", 10)
    assert "Zeilen" in refusal(tmp_path, "\n".join(ROWS * 300)).cause


def test_a_far_cell_allocates_nothing(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "weit.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", 1)
        sheet.write("XFD1048576", 1)
    with pytest.raises(InputError, match="XFD1048576"):
        read_meter(tmp_path / "weit.xlsx")


def test_one_very_wide_row_allocates_nothing(tmp_path):
    assert refusal(tmp_path, with_row(";" * 100_000) + "x\n" * 1000).line == 4


def test_a_workbook_whose_zip_headers_disagree(tmp_path):
    data = bytearray(workbook(A=[["Beginn", "Bezug (kWh)"], *(row.split(";") for row in ROWS)]))
    for member in zipfile.ZipFile(io.BytesIO(data)).infolist():
        data[member.header_offset + 10] ^= 1  # the time in the local header
    assert read_meter(save(tmp_path, bytes(data), "a.xlsx")).draw.sum() == pytest.approx(1.75)
