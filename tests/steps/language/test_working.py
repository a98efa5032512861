"""The working under a wrong value shows only formulas that give the computed value."""

import pytest

from battery_forecast_steps.runner.execution import ScenarioRun, Settings
from battery_forecast_steps.runner.loading import load

HOME = """Angenommen mittags werden 6 kWh eingespeist und abends 4 kWh verbraucht
Und eine Batterie mit 3 kWh
Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
"""
FORECAST = HOME + "Wenn die Prognose berechnet wird\n"
COSTS = HOME + 'Und der Tarif ist "fest"\nWenn die Kosten berechnet werden\n'
TRADE = """Angenommen der Börsenpreis beträgt um 12 Uhr 20 €/MWh und um 13 Uhr 100 €/MWh
Und ein verlustfreier Speicher mit 10 MWh und 10 MW
Wenn der Speicher optimal vermarktet wird
"""


def working(tmp_path, steps):
    path = tmp_path / "falsch.feature"
    path.write_text(f"Funktionalität: Falsch\nSzenario: Falsch\n{steps}\n", encoding="utf-8")
    file = load(path, path.name, Settings()).file
    (problem,) = ScenarioRun(file, file.cases[0], Settings(debug=True)).finish().problems
    assert "erwartet" in problem.cause
    return "\n".join(problem.working)


@pytest.mark.parametrize(
    ("steps", "numbers"),
    [
        (FORECAST + "Dann beträgt der Netzbezug 9 kWh", "= 4 kWh − 3 kWh"),
        (FORECAST + "Dann beträgt die Einspeisung 9 kWh", "= 6 kWh − 3 kWh"),
        (FORECAST + "Dann beträgt die Ersparnis 9 €", "= 3 kWh × 30 ct/kWh − 0,24 €"),
        (COSTS + "Dann betragen die Kosten 9 €", "= 0,3 € − 0,24 €"),
        (COSTS + "Dann beträgt der Durchschnittspreis 9 ct/kWh", "= 0,3 € / 1 kWh"),
        (TRADE + "Dann beträgt der Gewinn 9 €", "= 800 € − 160 € − 32 €"),
    ],
    ids=["import", "export", "savings", "cost", "mean price", "profit"],
)
def test_a_formula_is_shown_with_its_numbers(tmp_path, steps, numbers):
    assert numbers in working(tmp_path, steps)


def test_a_formula_with_one_price_is_left_out_where_the_price_varies(tmp_path):
    fees = """Und das Netzentgelt beträgt 10 ct/kWh
Und es gelten folgende Netzentgelte:
| Von | Bis | Netzentgelt (ct/kWh) |
| 18:00 | 20:00 | 15 |
"""
    steps = f"{HOME}{fees}Wenn die Prognose berechnet wird\nDann beträgt die Ersparnis 9 €"
    assert "Ersparnis =" not in working(tmp_path, steps)
