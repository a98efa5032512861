"""The report in a real Chromium."""

import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.steps.cases import MIXED, changed, scenario
from tests.support import write

SCRIPT = "<script>window.ran = 1</script><img src=x onerror=window.ran=1>"
TABLE = f"""Und es ergeben sich folgende Werte:
| Kennzahl   | Wert     |
| Restladung | 7 kWh    |
| Netzbezug  | {SCRIPT} |
"""
OUTLINE = (
    changed("Netzbezug 1 kWh", "Netzbezug <Bezug>")
    + "Beispiele:\n| Bezug |\n| 1 kWh |\n| 9 kWh |\n"
)


@pytest.fixture(scope="module")
def browser():
    if (chromium := shutil.which("chromium")) is None:
        pytest.skip("needs chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(browser, cli, tmp_path):
    rule = f"\nRegel: Sonderfälle\nProsa mit {SCRIPT}\n" + scenario(SCRIPT).rstrip() + f"\n{TABLE}"
    write(tmp_path / "features/a.feature", MIXED + rule)
    write(tmp_path / "features/b.feature", changed("Größen", "Grundrisse", OUTLINE))
    write(tmp_path / "features/neu/c.feature", changed("Größen", "Kaputt") + SCRIPT)
    assert cli("check", "--report", "b.html").status == 2
    page, trouble = browser.new_page(), []
    page.on("pageerror", lambda error: trouble.append(error))
    page.on(
        "request", lambda request: request.url.endswith("b.html") or trouble.append(request.url)
    )
    page.goto((tmp_path / "b.html").as_uri())
    yield page
    page.close()
    assert trouble == []


def shown(page):
    return [
        text.split(": ")[-1].split(" @")[0].strip()
        for text in page.locator("article > h4:visible").all_inner_texts()
    ]


def test_users_text_stays_text(page):
    assert page.evaluate("window.ran") is None
    assert SCRIPT in shown(page)
    for place in ("td", ".prose", ".source li"):
        assert page.locator(place, has_text=SCRIPT).count() == 1


def test_values_are_marked_in_place_and_not_by_colour_alone(page):
    assert page.locator("li .right").first.inner_text() == "1 kWh\u00a0✓"
    assert page.locator("li .wrong").first.inner_text() == "✗ 2 kWh berechnet: 1,00 kWh"
    assert page.locator("td .wrong").all_inner_texts() == [
        "✗ 7 kWh berechnet: 0,00 kWh",
        "✗ 9 kWh berechnet: 1,00 kWh",
    ]
    assert "Zeile 14" in page.locator(".scenario.refused").inner_text()
    assert "9 Szenarien: 2 bestanden, 5 fehlgeschlagen, 1 offen, 1 nicht ausgeführt" in page.title()


def test_a_scenario_has_its_chart_and_folds_out_its_slices(page):
    first = page.locator("article").first
    assert first.locator("svg polygon").count() == 5
    assert not first.locator("details table").is_visible()
    first.locator("summary").click()
    assert first.locator("details tbody tr:visible").count() == 2


def test_search_and_status_filter(page):
    headings = page.locator("nav h3:visible")
    assert headings.all_inner_texts() == ["features/", "neu/"]
    page.fill("#search", "sonderfälle")
    assert headings.all_inner_texts() == ["features/"]
    assert (shown(page), page.locator("nav li:visible").count()) == ([SCRIPT], 1)
    page.fill("#search", "")
    for status in ("passed", "failed"):
        page.uncheck(f"[value={status}]")
    assert shown(page) == ["unfertig", "echt"]
    page.fill("#search", "gibtesnicht")
    assert page.locator("#nothing").is_visible()


def test_it_fits_a_phone_and_prints_without_its_controls(page):
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.emulate_media(media="print")
    assert not page.locator("#filter").is_visible()
    assert page.locator("li .wrong").first.is_visible()
