"""No headline is decided by a default that its reader never chose, without saying so."""

import re

import pandas as pd
import pytest

from battery_forecast import example_meter
from battery_forecast.economics import Finance
from battery_forecast.figures import figures_of
from battery_forecast.heat.inputs import GENERATORS, EnergyPrices, Network
from battery_forecast.studies import NAMES, load
from tests.promises.runs import FOLDER
from tests.support import write

HOME, PRICES, PLANT = (FOLDER / name for name in ("home.csv", "prices.csv", "plant.toml"))
SMARD = "prices/Gro_handelspreise_202301010000_202501010000_Stunde.csv"
ADVISE = ("advise", HOME, "--extrapolate", "--sizes=1..6kWh")


def headline(ran):
    assert ran.status == 0, ran.err
    return ran.out.splitlines()[0]


def remarks(ran):
    return " ".join(line for line in ran.out.splitlines() if line.startswith("- "))


def sentence_with(word, text):
    return next(each for each in re.split(r"(?<=\D)\. ", text) if word in each)


@pytest.mark.parametrize(
    ("arguments", "warning"),
    [
        (("forecast", HOME, "--price=30EUR/kWh"), "(--price): 3.000 ct/kWh ist ungewöhnlich hoch"),
        (("forecast", HOME, "--price=0,3ct/kWh"), "ungewöhnlich niedrig; üblich sind 12 bis 60"),
        (("forecast", HOME, "--capacity=10MWh"), "(--capacity): 10.000 kWh ist ungewöhnlich hoch"),
        (("forecast", HOME, "--power=5C"), "üblich sind 0,1 bis 2 C"),
        ((*ADVISE, "--rate=30%"), "(--rate): 30 % ist ungewöhnlich hoch"),
        (("trade", PRICES, "--investment=150EUR/MWh"), "0,15 €/kWh ist ungewöhnlich niedrig"),
        (("trade", PRICES, "--capacity=10kWh"), "Das ist nur die Vorgabe"),
        (("forecast", HOME, "--community-price=9ct/kWh"), "hat ohne --community-share keine"),
        (("forecast", "--unit=Wh"), "--unit hat hier keine Wirkung"),
        ((*ADVISE, "--zone=AT"), "hat ohne Börsenpreise keine Wirkung"),
        (
            ("forecast", HOME, "--power=3kW", "--charge-power=2kW", "--discharge-power=2kW"),
            "--power hat neben",
        ),
        (("tariffs", HOME, PRICES, "--night-start=20:00"), "hat ohne --night-price keine"),
        (("tariffs", PRICES, "--load=1kW", "--feed-in=9ct/kWh"), "hat ohne Einspeisung keine"),
        (("tariffs", HOME, PRICES, "--markup=20ct/kWh"), "kommt keine Mehrwertsteuer"),
        (("forecast", HOME, "--pv=8kWp"), "--pv hat neben vollständigen Messwerten keine"),
        (("forecast", HOME, "--highest-level=0,9%"), "0,9 % ist ungewöhnlich niedrig"),
        (("trade", PRICES, "--no-equal-seasons"), "hat bei höchstens einem Jahr Daten keine"),
        (("grid", FOLDER / "site.csv", "--base-load-hours=6000h"), "hat ohne die installierte"),
        (("heat", PLANT, "--co2-weight=50"), "--co2-weight hat ohne --optimize keine Wirkung"),
    ],
)
def test_a_doubtful_or_idle_input_is_warned_of(cli, arguments, warning):
    assert warning in " ".join(cli(*arguments, "--json").json["warnings"])


@pytest.mark.parametrize(
    "arguments",
    [
        ("forecast", HOME, "--capacity=0kWh", "--price=35ct/kWh", "--feed-in=0ct/kWh"),
        ("tariffs", HOME, PRICES, "--markup=15ct/kWh", "--vat=0%", "--round-trip-efficiency=90%"),
    ],
)
def test_usual_inputs_are_not(cli, arguments):
    assert cli(*arguments, "--json").json["warnings"] == []


def test_every_amount_declares_what_is_plausible():
    """A year and a window have no usual size, and trade sets the operating costs' by capacity."""
    flags = [each.figure for name in NAMES for each in load(name).fields.values()]
    tables = (*GENERATORS.values(), EnergyPrices, Network, Finance)
    figures = flags + [each for table in tables for each in figures_of(table).values()]
    lacking = {each.key for each in figures if each.unit is not None and not each.plausible}
    assert lacking == {"year", "window", "operating_costs"}


def test_a_plant_files_price_is_doubted_too(cli, tmp_path):
    text = PLANT.read_text("utf-8").replace("70 €/MWh", "70 ct/kWh")
    plant = write(tmp_path / "a.toml", text.replace("heat-load", f"{FOLDER.as_posix()}/heat-load"))
    assert "Gaspreis (gas in [prices]): 700 €/MWh ist ungewöhnlich hoch" in cli("heat", plant).err


@pytest.mark.parametrize(
    ("arguments", "margin"),
    [
        (("forecast", HOME, "--losses=typical", "--price=20ct/kWh"), "savings_eur"),
        (ADVISE, "closest_npv_eur"),
        (("tariffs", HOME, PRICES, "--losses=typical", "--capacity=2kWh"), "dynamic_gain_eur"),
        (("trade", PRICES, "--strategy=bid", "--investment=100EUR/kWh"), "npv_eur"),
    ],
)
def test_a_verdict_turns_where_it_is_said_to(cli, arguments, margin):
    first = cli(*arguments, "--json").json
    points = [each for each in first["tipping_points"] if "Laden" not in each["then"]]
    assert points
    assert "hängt von Annahmen ab" in headline(cli(*arguments))
    for each in points:
        flag, way = "--" + each["input"].replace("_", "-"), each["break_even"] - each["default"]
        kept = ["--vat=19%"] * (flag == "--markup")
        for share, turned in ((0.9, False), (1.1, True)):
            value = f"{each['default'] + share * way:.{4 * bool(each['unit'])}f}".replace(".", ",")
            other = cli(*arguments, f"{flag}={value}{each['unit']}", *kept, "--json").json
            assert ((other[margin] > 0) != (first[margin] > 0)) == turned, flag
            assert each["input"] not in [point["input"] for point in other["tipping_points"]]


@pytest.mark.parametrize("stated", [(), ("--charge-efficiency=95%",)])
def test_a_grid_runs_short_at_the_efficiency_that_is_named(cli, tmp_path, stated):
    """A surplus of 50 kWh must cover 40."""
    rows = "Beginn;Last [kW];Erzeugung [kW]\n1.6.2024 0:00;20;70\n1.6.2024 1:00;40;0"
    result = cli("grid", write(tmp_path / "n.csv", rows), *stated, "--json").json
    (point,) = result["tipping_points"]
    assert point["input"] == ("discharge_efficiency" if stated else "round_trip_efficiency")
    assert point["break_even"] == pytest.approx(80 / 0.95 if stated else 80, abs=0.02)
    assert ("die ganze Last" in point["then"]) == (not stated)


def test_at_the_gas_price_that_is_named_a_plant_costs_what_a_boiler_does(cli, tmp_path):
    def run(prices, *kinds):
        tables = "".join(f"[[generator]]\ntype = {kind}\n" for kind in kinds)
        plant = write(tmp_path / "a.toml", f"example = true\n[prices]\n{prices}\n{tables}")
        return cli("heat", plant, "--json").json

    mix = '"biomass_boiler"\npower = "300 kW"', '"gas_boiler"'
    first = run('wood = "60 €/MWh"\nelectricity = "99 €/MWh"', *mix)
    points = {each["input"]: each["break_even"] for each in first["tipping_points"]}
    assert "wood" not in points
    assert "electricity in [prices] hat bei diesen Erzeugern keine Wirkung." in first["warnings"]
    tie = f'gas = "{points["gas"]:.4f} €/MWh"'
    costs = [run(tie, *kinds)["cost_eur_per_mwh"] for kinds in (mix, mix[1:])]
    assert costs[0] == pytest.approx(costs[1], abs=0.02)


def test_the_optimiser_says_what_it_did_to_the_emissions(cli):
    ran = cli("heat", PLANT, "--optimize")
    assert re.search(r"Gegenüber der Ausgangsanlage .* CO₂", headline(ran))
    assert "Gesucht war nur die billigste" in remarks(ran)


def test_a_trader_breaks_even_if_profits_fall_as_far_as_is_said(cli):
    flags = "trade", PRICES, "--strategy=bid", "--investment=100EUR/kWh", "--operating-costs=0EUR"
    fall = int(re.search(r"(\d+) % weniger bringen", headline(cli(*flags)))[1])
    highest = cli(*flags, "--json").json["break_even_investment_eur_per_kwh"]
    assert highest * (1 - fall / 100) == pytest.approx(100, abs=1)


def test_an_unusual_input_goes_before_the_answer_with_the_unit_that_was_meant(cli):
    ran = cli("forecast", HOME, "--price=30EUR/kWh", "--report=b.html")
    assert ran.out.startswith("Vorsicht, ungewöhnliche Angabe (Strompreis): ")
    assert "Meinten Sie 30 ct/kWh statt „30EUR/kWh“?" in ran.err
    half = cli("forecast", HOME, "--community-price=9ct/kWh")
    assert half.out.startswith("Vorsicht, nicht eingerechnet (Gemeinschaftstarif): ")
    assert ran.out.endswith("Geschrieben: b.html. Alle Zahlen zeigt --details.\n")


def test_at_the_break_even_price_the_tariffs_tie(cli):
    tie = cli("tariffs", HOME, PRICES, "--json").json["break_even_price_ct_per_kwh"]
    again = cli("tariffs", HOME, PRICES, f"--price={tie:.8f}ct/kWh", "--json").json
    assert again["dynamic_gain_eur"] == pytest.approx(0, abs=1e-6)


def test_the_dynamic_price_carries_vat_unless_only_a_markup_is_stated(cli, tmp_path):
    prices = write(tmp_path / "p.csv", "Beginn;Preis (ct/kWh)\n1.6.2024 0:00;10\n1.6.2024 1:00;10")

    def price(*flags):
        modes = cli("tariffs", prices, "--load=1kW", *flags, "--json").json["modes"]
        return modes["dynamic-no-battery"]["mean_price_ct_per_kwh"]

    stated = price(), price("--markup=20ct/kWh"), price("--vat=20%")
    assert stated == pytest.approx((26.8 * 1.19, 30, 26.8 * 1.2))


@pytest.mark.parametrize(
    ("arguments", "lossless", "usual"),
    [
        (("forecast", HOME), (), ("--losses=typical",)),
        (("tariffs", HOME, PRICES), (), ("--losses=typical",)),
        (ADVISE, ("--losses=none",), ()),
        (("trade", PRICES), ("--losses=none",), ()),
        (
            ("grid", FOLDER / "site.csv"),
            (),
            ("--charge-efficiency=90%", "--discharge-efficiency=88%"),
        ),
    ],
)
def test_a_lossless_store_is_called_so_beside_the_figure_for_usual_losses(
    cli, arguments, lossless, usual
):
    with_losses = headline(cli(*arguments, *usual))
    both = sentence_with("verlustfrei", headline(cli(*arguments, *lossless)))
    usual_case = next(part for part in both.split(";") if "mit üblichen Verlusten" in part)
    assert re.search(r"[\d.,]+ (€|MWh)", usual_case)[0] in with_losses
    assert both.startswith(usual_case) == (not lossless)  # what was asked for leads
    assert "verlustfrei" not in with_losses


@pytest.mark.parametrize(
    "arguments",
    [
        ("forecast", HOME),
        ("tariffs", HOME, PRICES),
        ADVISE,
        ("trade", PRICES),
        ("grid", FOLDER / "grid.csv"),
        ("heat", PLANT),
    ],
)
def test_the_terminal_is_short_unless_asked_for_details(cli, arguments):
    short, full = (len(cli(*arguments, *more).out.splitlines()) for more in ((), ["--details"]))
    assert short <= 32 < full


def test_a_second_winter_does_not_change_the_advice(cli, tmp_path):
    year = example_meter().frame.resample("1h").sum()[["draw_kwh", "feed_in_kwh"]]
    rows = [f"{at.isoformat()};{draw:.3f};{fed:.3f}" for at, draw, fed in year.itertuples()]
    winter = [row.replace("2025", "2026", 1) for row in rows[: 59 * 24]]
    path = write(
        tmp_path / "z.csv", "\n".join(["Beginn;Bezug (kWh);Einspeisung (kWh)", *rows, *winter])
    )
    terms = "--cost-fixed=1550€ --cost-per-kwh=400€ --price=30ct/kWh --feed-in=8ct/kWh --years=15"
    terms += " --sizes=4..7kWh --rate=3% --fade=20% --escalation=0% --cycle-life=6000 --json"
    twelve, fourteen, uneven = (
        cli("advise", path, *terms.split(), *more).json
        for more in (["--year=2025"], [], ["--no-equal-seasons"])
    )
    assert fourteen["npv_eur"] == pytest.approx(twelve["npv_eur"], abs=1)
    assert (fourteen["best_capacity_kwh"] > 0, uneven["best_capacity_kwh"]) == (True, 0)

    per_year = re.search(r"([\d,]+ €) im Jahr", headline(cli("forecast", path)))[1]
    assert f"Verlusten {per_year} gespart" in headline(cli("forecast", path, "--year=2025"))


def test_a_second_january_does_not_change_a_traders_year(cli, tmp_path):
    """Each day of July earns 800 €, and no other day anything."""
    hours = pd.date_range("2025-01-01", "2026-01-31 23:00", freq="h", tz="Europe/Berlin")
    rows = [f"{at.isoformat()};{100 * (at.hour == 12 and at.month == 7)}" for at in hours]
    path = write(tmp_path / "p.csv", "\n".join(["Beginn;Preis (€/MWh)", *rows]))
    flags = "--strategy=optimal --losses=none --power=1C --fee=0EUR/MWh --json"
    assert cli("trade", path, *flags.split()).json["yearly_return_eur"] == pytest.approx(14_800)


@pytest.fixture
def year(data):
    return sorted((data / "meters/netz-noe").glob("*-2024.csv"))


def test_the_real_home_saves_less_with_usual_losses(cli, year):
    answer = sentence_with("verlustfrei", headline(cli("forecast", *year)))
    assert re.findall(r"[\d,]+ €", answer) == ["183,12 €", "256,46 €"]


def test_the_real_home_is_better_off_at_a_fixed_price_unless_it_plans(cli, data, year):
    ran = cli("tariffs", *year, data / SMARD)
    assert headline(ran).startswith("Beide Tarife kosten fast gleich viel.")
    assert "unter 29,48 ct/kWh (verlustfrei unter 28,85 ct/kWh)" in headline(ran)
    assert "sonst ist der feste um 3,46 € günstiger" in remarks(ran)
    assert "feste um 8,54 € günstiger; die Grenze liegt dann bei 30,32 ct/kWh" in remarks(ran)
    assert "stammen aus Österreich, die Börsenpreise gelten aber für Deutschland" in ran.err
    stated = ("--capacity=10kWh", "--price=30ct/kWh", "--markup=13ct/kWh", "--vat=20%")
    assert cli("tariffs", *year, data / SMARD, "--zone=AT", *stated).err == ""


def test_charging_from_the_grid_is_judged_with_usual_losses_too(cli, data):
    ran = cli("tariffs", data / SMARD, "--load=0,5kW", "--year=2024")
    assert "mit üblichen Verlusten" in sentence_with("Laden aus dem Netz", remarks(ran))
    assert "Nach der Regel „Preisvergleich“ kostet es dagegen Geld" in remarks(ran)
    assert re.search(
        r"Eigenverbrauch +1\.288,39 .*\n.*Preisvergleich +1\.393,00 +1\.248,11", ran.out
    )


def test_trading_leads_with_the_bids_and_the_highest_price_that_pays(cli, data):
    ran = cli("trade", data / SMARD, "--year=2024", "--strategy=day-ahead")
    first, ahead = headline(ran), remarks(ran)
    assert ("Gebotsstrategie" in first, "100,0 %" in first) == (True, False)
    assert re.search(r"höchste lohnende Kaufpreis ist 20\d €/kWh", first)
    assert "100,0 % des Optimums. Das ist nicht erreichbar, denn diese Strategie sieht" in ahead


def test_the_threshold_strategy_does_not_pay_at_180_euros(cli, data):
    quarters = data / "prices/Gro_handelspreise_202401010000_202501010000_Viertelstunde.csv"
    assert 174 < cli("trade", quarters, "--json").json["break_even_investment_eur_per_kwh"] < 176


def test_germany_in_2035_needs_more_with_usual_losses(cli, data):
    files = [
        path for path in (data / "grid").iterdir() if path.name.startswith(("Real", "Installi"))
    ]
    answer = headline(cli("grid", *files, "--scenario=2035"))
    assert re.findall(r"[\d,]+ TWh", sentence_with("verlustfrei", answer)) == [
        "23,74 TWh",
        "18,13 TWh",
    ]
    assert "Gesamtwirkungsgrad unter 56,6 %" in answer


def test_one_size_that_does_not_pay_says_nothing_of_the_others(cli):
    ran = cli("advise", HOME, "--extrapolate", "--capacity=20kWh")
    assert headline(ran).startswith("Eine Batterie mit 20 kWh lohnt sich nicht: Sie bringt in")


def test_a_few_days_decide_no_tariff(cli):
    assert "kein ganzes Jahr" in headline(cli("tariffs", HOME, PRICES))
