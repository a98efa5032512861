"""``trade`` on six synthetic hours. Lossless and at 1 C, a cycle moves 8 MWh and pays 32 € fees."""

import openpyxl
import pytest

from tests.support import write

FAST = ("--losses", "none", "--power", "1C")
CHARTS = {
    "handel-am-01-02-2024",
    "gewinn-und-optimum",
    "vollzyklen",
    "verschleiss-und-lebensdauer",
    "aktivitaet",
    "ladestand-auslastung-und-verluste",
    "preise",
    "aktivitaet-nach-uhrzeit",
    "gewinn-nach-uhrzeit",
}


@pytest.fixture
def trade(cli, tmp_path):
    write(
        tmp_path / "preise.csv",
        """
        Datum von;Deutschland/Luxemburg [€/MWh];Österreich [€/MWh]
        31.01.2024 22:00;10;10
        31.01.2024 23:00;50;110
        01.02.2024 00:00;20;40
        01.02.2024 01:00;80;40
        01.02.2024 02:00;40;40
        01.02.2024 03:00;40;40
        """,
    )
    return lambda *flags: cli("trade", "preise.csv", *FAST, *flags)


@pytest.mark.parametrize(
    ("flags", "profit", "cycles"),
    [
        ((), 528, 0.8),
        (("--window", "2"), 736, 1.6),
        (("--window", "2h"), 736, 1.6),
        (("--window", "1"), 0, 0),
        (("--strategy", "optimal"), 736, 1.6),
        (("--strategy", "day-ahead"), 736, 1.6),
        (("--strategy", "optimal", "--wear-cost", "3ct/kWh"), 528, 0.8),
        (("--zone", "AT"), 768, 0.8),
        (("--fee", "0EUR/MWh", "--capacity", "20MWh"), 1120, 0.8),
        (("--search",), 736, 1.6),
    ],
)
def test_profit_and_cycles(trade, flags, profit, cycles):
    answer = trade(*flags, "--json").json
    assert (answer["profit_eur"], answer["cycles"]) == pytest.approx((profit, cycles))
    assert sum(each["cash_eur"] for each in answer["transactions"]) == pytest.approx(profit)


def test_the_npv_scales_six_hours_to_a_year(trade):
    answer = trade("--years", "2", "--rate", "0%", "--json").json
    assert answer["npv_eur"] == pytest.approx(2 * (528 * 4 * 365 - 10_000) - 1_500_000)
    assert "hochgerechnet" in answer["warnings"][0]
    assert (answer["strategy"], answer["window"]) == ("threshold", 24)


def test_the_headline_stands_beside_the_optimum(trade):
    assert trade().out.startswith(
        "Eine Batterie mit 10 MWh hätte mit der Schwellenstrategie 528,00 € verdient, "
        "71,7 % des Optimums (vom 31.01.2024 bis 01.02.2024, vor Betriebskosten), wenn sie "
        "verlustfrei wäre;"
    )
    assert "Dabei sieht sie Preise voraus" in trade().out.splitlines()[0]


@pytest.mark.parametrize("strategy", ["threshold", "day-ahead", "optimal"])
def test_foresight_is_marked_and_stands_beside_the_bids(cli, strategy):
    bids, answer = (cli("trade", "--strategy", each, "--json").json for each in ("bid", strategy))
    assert (bids["sees_prices_ahead"], answer["sees_prices_ahead"]) == (False, True)
    assert answer["achievable_profit_eur"] == bids["achievable_profit_eur"] == bids["profit_eur"]
    assert answer["achievable_npv_eur"] == bids["npv_eur"]


def test_the_search_names_the_best_in_hindsight(trade):
    answer = trade("--search", "--window", "3", "--percentiles", "0/100,20/80", "--json").json
    windows = [row["window"] for row in answer["search"]]
    assert windows == sorted([1, 2, 3, 4, 8, 16, 32, 64, 96, 192] * 2)
    assert (answer["best_window"], answer["best_buy_percentile"]) == (2, 20)
    assert "im Nachhinein besten Fenster von 2 Intervallen" in trade("--search").out


def test_without_a_file_it_is_synthetic(cli):
    answer = cli("trade", "--json").json
    assert (answer["synthetic"], len(answer["days"]), answer["warnings"]) == (True, 365, [])


def test_a_long_gap_is_refused_or_rested_through(cli, tmp_path):
    rows = [f"01.06.2024 {hour}:00;{price}" for hour, price in ((12, 10), (13, 20), (17, 100))]
    write(tmp_path / "p.csv", "\n".join(["Beginn;Preis (€/MWh)", *rows]))
    refused = cli("trade", "p.csv")
    assert (refused.status, "--price-gaps rest" in refused.err) == (2, True)
    flags = ("--price-gaps", "rest", "--strategy", "optimal", "--excel", "h.xlsx", "--csv", "h.csv")
    answer = cli("trade", "p.csv", *FAST, *flags, "--json").json
    assert answer["profit_eur"] == pytest.approx(688)
    assert not any("interpoliert" in each for each in answer["warnings"])
    prices = [line.split(";")[1] for line in (tmp_path / "h.csv").read_text("utf-8").splitlines()]
    assert prices[3:6] == ["", "", ""]


def test_workbook_and_csv(trade, tmp_path):
    assert trade("--excel", "h.xlsx", "--csv", "h.csv").status == 0
    workbook = openpyxl.load_workbook(tmp_path / "h.xlsx")
    assert ("Gewinn", 528, "€") in [row[:3] for row in workbook["Kennzahlen"].values]
    assert [row[1] for row in workbook["Tage"].values] == ["Gewinn (€)", -96, 624]
    deals = [(row[0], row[1].hour, row[6]) for row in [*workbook["Transaktionen"].values][1:]]
    assert deals == [("Kauf", 22, -96), ("Verkauf", 1, 624)]
    lines = (tmp_path / "h.csv").read_text("utf-8-sig").splitlines()
    assert (len(lines), lines[1].split(";")[-1]) == (7, "-96,000000")


def test_every_chart_is_a_file(trade, tmp_path):
    assert (
        trade("--search", "--charts", "bilder", "--chart-format", "svg", "--day", "alle").status
        == 0
    )
    files = [*(tmp_path / "bilder").glob("*.svg")]
    assert {file.stem for file in files} == {
        *CHARTS,
        "gewinn-nach-fenster",
        "tag-2024-01-31",
        "tag-2024-02-01",
    }
    assert all("<svg" in file.read_text("utf-8") for file in files)


@pytest.mark.parametrize(("flags", "dpi"), [((), 300), (("--dpi", "100"), 100)])
def test_the_resolution_of_a_png(trade, tmp_path, flags, dpi):
    assert trade("--chart", "tag.png", *flags).status == 0
    width = int.from_bytes((tmp_path / "tag.png").read_bytes()[16:20])
    assert width == round(8.6 * dpi)


def test_the_report_holds_every_chart_even_without_a_trade(trade, tmp_path):
    assert trade("--window", "1", "--report", "h.html", "--excel", "h.xlsx").status == 0
    page = (tmp_path / "h.html").read_text("utf-8")
    assert page.count("<img") == len(CHARTS)
    assert "Es wurde nichts gekauft." in page


@pytest.mark.parametrize(("name", "magic"), [("t.png", b"\x89PNG"), ("t.PDF", b"%PDF")])
def test_a_chosen_day(trade, tmp_path, name, magic):
    ran = trade("--day", "2024-01-31", "--chart", name)
    assert "Geschäfte am 31.01.2024" in ran.out
    assert (tmp_path / name).read_bytes().startswith(magic)


@pytest.mark.parametrize(
    "flags", [(), ("--search", "--percentiles", "10/90"), ("--strategy", "day-ahead")]
)
def test_the_saved_config_repeats_the_run(trade, cli, flags):
    first = trade(*flags, "--save-config", "h.toml", "--json").json
    assert cli("trade", "--config", "h.toml", "--json").json == first


@pytest.mark.parametrize(
    ("flags", "warning"),
    [
        (("--strategy", "optimal", "--window", "4"), "--window hat bei dieser Strategie"),
        (("--wear-cost", "5EUR/MWh"), "--wear-cost hat bei dieser Strategie"),
        (("--percentiles", "10/90"), "--percentiles hat ohne --search"),
        (("--dpi", "72"), "--dpi hat ohne PNG-Datei"),
        (("--chart-format", "pdf"), "--chart-format hat ohne --charts"),
    ],
)
def test_a_flag_without_effect_is_named(trade, flags, warning):
    assert f"{warning} keine Wirkung." in trade(*flags).err


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (("--window", "0"), "Fenster: 0 ist zu klein"),
        (("--window", "90min"), "kein Vielfaches"),
        (("--buy-percentile", "90"), "Das Kaufperzentil (90) muss kleiner sein"),
        (("--lowest-level", "95%"), "Der niedrigste Ladestand"),
        (("--strategy", "optimal", "--search"), "nur --strategy threshold"),
        (("--day", "30.02.2024"), "ist kein Datum"),
        (("--day", "02.02.2024"), "Für den 02.02.2024 gibt es keine Preise"),
        (("--day", "alle"), "Nennen Sie ihren Ordner mit --charts"),
        (("--year", "2023"), "Für das Jahr 2023"),
        (("--chart", "tag.jpg"), ".png, .pdf oder .svg"),
        (("--charts", "preise.csv"), "ist kein Ordner"),
        (("--csv", "preise.csv"), "ist eine Eingabe"),
    ],
)
def test_refusals_write_nothing(trade, tmp_path, flags, words):
    ran = trade(*flags, "--excel", "h.xlsx")
    assert (ran.status, words in ran.err) == (2, True), ran.err
    assert [file.name for file in tmp_path.iterdir()] == ["preise.csv"]


@pytest.mark.parametrize(("window", "warned"), [("11h", False), ("12h", True)])
def test_only_a_long_window_sees_unpublished_prices(cli, window, warned):
    assert (
        "noch nicht veröffentlicht" in cli("trade", "--window", window, "--details").out
    ) == warned
