"""Rechnen, in a real browser."""

import io
import json
import re
import tomllib
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect

from battery_forecast import studies
from battery_forecast.studies import Request
from tests.support import write

MARKUP = "<img src=x onerror=alert(1)>"


def open_study(page, name):
    page.goto(f"/rechnen/{name}")
    expect(page.locator(".notice, .headline")).to_be_visible()
    page.get_by_role("button", name="Alles zurücksetzen").click()


def drop(page, *paths):
    page.locator("input[type=file]").set_input_files(paths)


def choose(page, label, option):
    page.get_by_role("combobox", name=label).last.click()
    page.get_by_role("option", name=option, exact=True).click()


def download(page, entry):
    page.get_by_role("button", name="Herunterladen").click()
    with page.expect_download() as started:
        page.get_by_text(entry).click()
    return started.value.path().read_bytes()


def expect_answer(page, study, values=None, files=()):
    """The page says what the study says without it."""
    document = studies.load(study).run(Request.of(values or {}, files=files)).document
    expect(page.locator(".paper:not(.outdated) .headline strong")).to_have_text(document.headline)
    return document


def meter_file(path, *columns):
    rows = [f"01.06.2024 {hour:02}:00;{hour % 5 + 3}00;{hour % 3 + 1}00" for hour in range(24)]
    return write(path, "\n".join([";".join(["Zeit", *columns]), *rows]))


def test_from_an_empty_folder_to_a_green_scenario_on_an_uploaded_year(page, folder, year, cli):
    page.goto("/")
    page.get_by_role("link", name="Was hätte eine Batterie meinem Haus gespart?").click()
    page.get_by_role("button", name="Alles zurücksetzen").click()
    expect(page.get_by_text("Zuerst braucht es Ihre Dateien")).to_be_visible()
    drop(page, *year)
    expect(page.locator(".note").first).to_contain_text("Einspeisung (kWh)")
    page.get_by_label("Kapazität", exact=True).fill("7,5")
    document = expect_answer(page, "forecast", {"capacity": "7,5 kWh"}, year)

    assert document.headline in download(page, "Bericht (.html)").decode()
    config = download(page, "Einstellungen (.toml)")
    assert tomllib.loads(config.decode())["capacity"] == "7,5 kWh"
    (folder / "lauf.toml").write_bytes(config)
    saved = cli("forecast", "--config", folder / "lauf.toml", "--json").json
    assert saved["savings_eur"] == document.data["savings_eur"]
    page.get_by_role("button", name="Alles zurücksetzen").click()
    expect(page.locator(".headline")).to_have_count(0)
    drop(page, folder / "lauf.toml")
    expect(page.get_by_label("Kapazität", exact=True)).to_have_value("7,5 kWh")
    page.reload()
    expect(page.locator(".headline strong")).to_have_text(document.headline)

    page.get_by_role("button", name="Als Szenario übernehmen").click()
    expect(page.locator(".statusbar .passed")).to_have_text("1 Szenario: 1 bestanden")
    expect(page.locator(".cm-content")).to_contain_text("berechnet und noch nicht geprüft")
    assert cli("check", folder / "features", "--json").json["passed"] == 1


@pytest.mark.parametrize("name", ["tariffs", "advise", "trade", "grid"])
def test_each_study_answers_on_its_example(page, name):
    open_study(page, name)
    if studies.load(name).situations:
        page.get_by_role("button", name="Noch nichts").click()
    expect_answer(page, name)
    expect(page.locator(".plot canvas").first).to_be_visible()


def test_two_numbers_are_enough_and_a_wrong_one_is_pointed_out(page):
    open_study(page, "forecast")
    page.get_by_role("button", name="Nur den Jahresverbrauch").click()
    expect(page.get_by_label("Jahresverbrauch", exact=True)).to_be_focused()
    page.keyboard.type("4.000")
    page.keyboard.press("Tab")
    page.keyboard.type("8 kWh")
    expect(page.locator(".faulty .fault")).to_contain_text("falsche Einheit")
    expect(page.get_by_role("button", name="Herunterladen")).to_be_disabled()
    page.keyboard.press("Backspace")
    page.keyboard.type("p")
    values = {"consumption": "4000 kWh", "pv": "8 kWp"}
    expect_answer(page, "forecast", values)
    choose(page, "Verlustmodell", "typisch")
    expect_answer(page, "forecast", values | {"losses": "typical"})

    chart = page.locator(".plot").first
    chart.locator(".canvas").hover()
    expect(chart.locator(".readout")).to_contain_text(
        re.compile(r"Ju.*Netzbezug mit Batterie: [\d,]+ kWh")
    )
    chart.locator(".canvas").press("+")
    expect(chart).to_have_class(re.compile("zoomed"))
    page.get_by_label("Kapazität", exact=True).fill("5")
    expect(page.locator(".headline")).to_contain_text("5 kWh")
    expect(chart).to_have_class("plot zoomed")


def test_the_readers_question_is_answered_on_the_page_and_text_stays_text(page, tmp_path):
    open_study(page, "inspect")
    drop(page, meter_file(tmp_path / "a&amp;b.csv", f"{MARKUP} (Wh)", "Zwei (Wh)"))
    notice = page.locator(".notice.refusal")
    expect(notice).to_contain_text("a&amp;b.csv")
    expect(notice.get_by_role("cell", name=MARKUP)).to_be_visible()
    notice.get_by_role("button", name="Bezugsspalte: Zwei (Wh)", exact=True).click()
    expect(page.locator(".paper main")).to_contain_text("Netzbezug aus „Zwei (Wh)“")
    page.get_by_role("button", name="Alles zurücksetzen").click()
    page.get_by_role("button", name="Aus dem Ordner wählen").click()
    page.locator(".q-menu").get_by_text("a&amp;b.csv").click()
    notice.get_by_text("Selbst wählen").click()
    choose(page, "Bezugsspalte", f"{MARKUP} (Wh)")
    choose(page, "Einheit", "W")
    notice.get_by_role("button", name="Übernehmen").click()
    expect(page.locator(".paper main")).to_contain_text(
        f"Netzbezug aus „{MARKUP} (Wh)“ (Leistung in W)"
    )
    page.locator(".warning").get_by_role("button", name="Einspeisespalte").first.click()
    expect(page.get_by_label("Einspeisespalte")).to_be_focused()
    expect(page.locator("img[src=x]")).to_have_count(0)


def test_a_plant_file_cannot_reach_outside_the_folder(page, folder, tmp_path):
    secret = write(folder.parent / "geheim.csv", "Zeit;GEHEIM\n1;2")
    plant = f"load = {json.dumps(str(secret))}\n[[generator]]\ntype = 'gas_boiler'"
    open_study(page, "heat")
    drop(page, write(tmp_path / "anlage.toml", plant))
    expect(page.locator(".notice")).to_contain_text("außerhalb des Arbeitsordners")
    assert "GEHEIM" not in page.content()


def test_the_answer_follows_a_file_that_is_saved_anew_even_behind_another(page, folder):
    samples = Path(__file__).parents[1] / "files"
    open_study(page, "heat")
    drop(page, samples / "anlage.toml", samples / "waermelast.csv")
    plant = folder / "features/daten/anlage.toml"
    expect(page.get_by_role("button", name="anlage.toml ansehen")).to_be_visible()
    load = plant.with_name("waermelast.csv")
    for _ in range(200):  # the page may list a file before both uploads are on disk
        if plant.exists() and load.exists():
            break
        page.wait_for_timeout(100)
    before = expect_answer(page, "heat", files=[plant])
    load.write_text(load.read_text("utf-8").rstrip() + "0\n", "utf-8")
    assert expect_answer(page, "heat", files=[plant]).headline != before.headline


def test_a_long_calculation_shows_progress_and_can_be_stopped(page, tmp_path):
    open_study(page, "advise")
    endless = 'command = "advise"\nsizes = "1..150 kWh"\ncontrol = "planned"\nmarkup = "20 ct/kWh"'
    drop(page, write(tmp_path / "lang.toml", endless))
    busy = page.locator(".activity", has_text=re.compile(r"Größen vergleichen: \d+ von \d+"))
    busy.get_by_role("button", name="Anhalten").click()
    expect(page.locator(".notice")).to_contain_text("Angehalten")
    expect(page.get_by_role("button", name="Herunterladen")).to_be_disabled()
    page.get_by_role("button", name="Alles zurücksetzen").click()
    expect(page.get_by_text("Zuerst braucht es Ihre Dateien")).to_be_visible()


def test_a_workbook_is_downloaded_and_a_plant_file_written(page, folder):
    open_study(page, "heat")
    expect_answer(page, "heat")
    workbook = openpyxl.load_workbook(io.BytesIO(download(page, "Arbeitsmappe (.xlsx)")), True)
    assert "Erzeuger" in workbook.sheetnames

    page.get_by_role("button", name="Herunterladen").click()
    page.get_by_text("Weitere Dateien …").click()
    page.get_by_role("dialog").get_by_label("Anlagendatei").fill("vorlage.toml")
    page.get_by_role("button", name="Schreiben").click()
    expect(page.get_by_text("Geschrieben: vorlage.toml")).to_be_visible()
    assert tomllib.loads((folder / "vorlage.toml").read_text("utf-8"))["generator"]
