"""Szenarien, in a real browser."""

import re

import pytest
from playwright.sync_api import expect

from tests.support import write

from .test_calculating import MARKUP

TEXT = f"""\
# language: de
Funktionalität: Haus
  Szenario: Mittag {MARKUP}
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 3 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh"""
OWN_SENTENCE = """
from battery_forecast_steps.language import Topic

@Topic("Orakel").then("das Orakel *nickt", "Stimmt immer.", "das Orakel nickt")
def nods(world):
    world.check("nickt", "", None)
"""


@pytest.fixture
def file(page, folder, request):
    """A passing file, open in the editor. Its name is the test's, since unsaved text is kept."""
    path = write(folder / f"features/{request.node.name[:40]}.feature", TEXT)
    page.goto(f"/szenarien?datei=features/{path.name}")
    expect_verdict(page, "1 bestanden")
    page.keyboard.press("Control+End")
    return path


def expect_verdict(page, words):
    expect(page.locator(".statusbar .verdict")).to_contain_text(words)


def last_line(page):
    return page.locator(".cm-line").last


def saved(page, file):
    page.keyboard.press("Control+s")
    expect(page.get_by_role("button", name="Gespeichert", exact=True)).to_be_visible()
    return file.read_text("utf-8")


def drop(page, path):
    """Drag a file from the desktop onto the editor."""
    script = """([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
    }"""
    transfer = page.evaluate_handle(script, [path.name, path.read_text("utf-8")])
    page.dispatch_event(".cm-content", "drop", {"dataTransfer": transfer})


def paste(page, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("Control+v")


def test_results_follow_the_keys_with_completion_and_a_suggestion(page, file, cli):
    expect(page.locator(".paper .verdict")).to_have_text(f"bestanden Mittag {MARKUP}")
    expect(page.locator(".plot canvas")).to_be_visible()
    page.get_by_text("8 Intervalle").click()
    expect(page.get_by_role("cell", name="01.06.2025 15:00")).to_be_visible()
    last_line(page).click()

    page.keyboard.type("\nUnd die Restlad")
    offer = page.get_by_role("option", selected=True)
    expect(offer).to_have_text("die Restladung beträgt … kWh")
    offer.click()
    page.keyboard.type("2")
    page.keyboard.press("End")
    expect(last_line(page).locator(".cm-computed.failed")).to_have_text("berechnet: 0,00 kWh")
    expect(page.locator(".problem")).to_contain_text("erwartet 2,00 kWh, berechnet 0,00 kWh")
    assert saved(page, file).endswith("\n    Und die Restladung beträgt 2 kWh")
    expect(page.locator(".file .failed")).to_be_visible()
    assert cli("check", file).status == 1

    page.keyboard.press("Shift+Home")
    page.keyboard.type("Und die Einspeisnug beträgt 3 kWh")
    page.locator(".paper .suggestion").first.click()
    expect_verdict(page, "1 bestanden")
    page.keyboard.type("\nUnd es werden 3 kWh eingespeist")
    expect(last_line(page)).to_contain_text(re.compile("verstanden als: .*Einspeisung"))

    page.get_by_text("Alle Ergebnisse").click()
    page.get_by_role("button", name="Batterieentnahme erwarten").click()
    expect(last_line(page)).to_contain_text("Und die Batterieentnahme beträgt 3,00 kWh")
    saved(page, file)
    assert cli("check", file).status == 0
    expect(page.locator("img[src=x]")).to_have_count(0)


def test_a_sentence_is_found_and_inserted_where_it_belongs(page, file):
    page.get_by_role("tab", name="Was lässt sich sagen?").click()
    page.get_by_label("Sätze suchen").fill("Ladewirkungsgrad")
    page.get_by_role("button", name="Angenommen der Ladewirkungsgrad beträgt … %").click()
    expect(page.locator(".cm-content")).to_be_focused()
    page.keyboard.type("90")
    assert "Kapazität\n    Und der Ladewirkungsgrad beträgt 90 %\n    Wenn" in saved(page, file)


def test_cells_from_excel_become_an_aligned_table(page, file):
    page.keyboard.type("\nUnd es ergibt sich folgender Verlauf:\n")
    paste(page, 'Zeitpunkt\t"Ladestand\n(kWh)"\t\r\n01.06.2025 12:00\t3\t\r\n')
    paste(page, "01.06.2025 19:00\t0\r\n")
    table = [
        "      | Zeitpunkt        | Ladestand (kWh) |",
        "      | 01.06.2025 12:00 | 3               |",
        "      | 01.06.2025 19:00 | 0               |",
    ]
    assert saved(page, file).split("\n")[-3:] == table
    expect_verdict(page, "1 bestanden")
    page.keyboard.press("Shift+Tab")
    page.keyboard.type("1.6.25 19:00")
    page.keyboard.press("Tab")
    page.keyboard.type("9")
    assert saved(page, file).split("\n")[-1] == "      | 1.6.25 19:00     | 9               |"
    paste(page, "\n\tUnd eingerückt\n\t\tist keine Tabelle")
    assert "\tUnd eingerückt\n" in saved(page, file)


def test_a_new_file_gets_dropped_meter_files_as_one_step(page, folder, year, cli):
    page.goto("/szenarien")
    page.get_by_role("button", name="Erstes Szenario anlegen").click()
    page.get_by_role("radio", name="Leeres Szenario").click()
    page.get_by_label("Name").fill("Mein Haus")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Mein Haus.feature")).to_be_visible()
    for path in year:
        drop(page, path)
        expect(page.locator(".cm-content")).to_contain_text(path.name)
    page.keyboard.type("\nUnd eine Batterie mit 10 kWh Kapazität\n")
    page.keyboard.type("Wenn die Prognose berechnet wird\n")
    page.keyboard.type("Dann ist die Batterieentnahme größer als 1.000 kWh")
    expect_verdict(page, "1 bestanden")
    names = " und ".join(f'"daten/{path.name}"' for path in year)
    assert f"Angenommen die Messwerte aus {names}\n" in saved(
        page, folder / "features/Mein Haus.feature"
    )
    expect(page.locator(".file .passed")).to_be_visible()
    with page.expect_download() as started:
        page.get_by_role("button", name="Bericht herunterladen").click()
    assert "1 Szenario: 1 bestanden" in started.value.path().read_text("utf-8")


def test_unsaved_text_survives_a_reload_and_a_changed_file_is_not_overwritten_unasked(page, file):
    page.keyboard.type("\n# mei")
    page.reload()
    expect(last_line(page)).to_have_text("    # mei")
    page.evaluate("void socket.disconnect()")  # what is typed now never reaches the server
    page.keyboard.press("Control+End")
    page.keyboard.type("ns")
    page.reload()
    expect(last_line(page)).to_have_text("    # meins")
    assert file.read_text("utf-8") == TEXT
    write(file, f"{TEXT}\n# fremd")
    expect(page.locator(".banner")).to_contain_text("von außen geändert")
    page.keyboard.press("Control+s")
    page.get_by_role("button", name="Als Kopie speichern").click()
    expect(page.get_by_role("heading", name="(2).feature")).to_be_visible()
    copy = file.with_stem(f"{file.stem} (2)")
    assert [each.read_text("utf-8")[-7:] for each in (file, copy)] == ["# fremd", "# meins"]
    write(copy, TEXT.replace("1 kWh", "2 kWh"))
    expect_verdict(page, "1 fehlgeschlagen")


def test_a_scenario_reads_nothing_outside_the_folder(page, file, folder):
    write(folder.parent / "geheim.csv", "Zeit;GEHEIM\n1;2")
    write(folder.parent / "geheim.feature", "Funktionalität: GEHEIM")
    paste(page, '\n  Szenario: S\n    Wenn die Datei "../../geheim.csv" eingelesen wird\n')
    paste(page, "    Dann beträgt der Netzbezug 1 kWh")
    expect(page.locator(".problem").first).to_contain_text("außerhalb")
    page.goto("/szenarien?datei=../geheim.feature")
    expect(page.get_by_role("heading", name=file.name)).to_be_visible()
    assert "GEHEIM" not in page.content()


def test_a_projects_own_sentences_count_and_leave_no_bytecode(page, folder):
    write(folder / "eigene/conftest.py", OWN_SENTENCE)
    write(folder / "eigene/a.feature", f"{TEXT}\n    Und das Orakel nickt")
    page.goto("/szenarien")
    expect_verdict(page, "1 bestanden")
    expect(page.locator(".file .passed")).to_be_visible()
    assert [path.name for path in folder.rglob("*.py*")] == ["conftest.py"]


def test_templates_and_the_built_in_specification(page, folder):
    page.goto("/szenarien")
    page.get_by_role("button", name="Neu").click()
    page.get_by_role("radio", name="Tarife").click()
    page.get_by_role("button", name="Anlegen", exact=True).click()
    expect(page.get_by_role("heading", name="Tarife.feature")).to_be_visible()
    expect_verdict(page, "1 bestanden")

    page.locator("summary", has_text="Prognose").click()
    page.locator("details[open] .file").first.click()
    expect(page.locator(".banner")).to_contain_text("mitgeliefert")
    expect(page.locator(".cm-content")).to_be_focused()
    page.keyboard.type("xyz")
    page.get_by_role("button", name="In meinen Ordner kopieren").click()
    expect(page.locator(".own .passed")).to_have_count(2)
    assert "xyz" not in next(folder.rglob("01-*.feature")).read_text("utf-8")
