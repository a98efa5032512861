"""`check` on 500 small scenarios, against bare pytest-bdd on 500 trivial ones."""

import tempfile
from pathlib import Path

from tests.support import write

from .harness import Ratio, processes

COUNT = 500

OURS = """
  Szenario: Nummer {n}
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2024 12:00 | 0               | {n}               |
      | 01.06.2024 13:00 | 600             | 0                 |
    Und eine Batterie mit {capacity} kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann beträgt die Batterieentnahme {n} kWh
"""
TRIVIAL = """
  Szenario: Nummer {n}
    Angenommen es gibt {n} Äpfel
    Und ein Korb
    Wenn ich sie zähle
    Dann sind es {n}
"""
GLUE = """
from pytest_bdd import given, parsers, scenarios, then, when
scenarios("a.feature")
given(parsers.parse("es gibt {n:d} Äpfel"), target_fixture="apples")(lambda n: n)
given("ein Korb")(lambda: None)
when("ich sie zähle")(lambda: None)
@then(parsers.parse("sind es {n:d}"))
def _(apples, n):
    assert apples == n
"""


def feature(scenario):
    scenarios = (scenario.format(n=n, capacity=n + 1) for n in range(COUNT))
    return "# language: de\nFunktionalität: Viele\n" + "".join(scenarios)


def measure():
    with tempfile.TemporaryDirectory() as name:
        bare = Path(name, "bare")
        write(Path(name, "features/a.feature"), feature(OURS))
        write(bare / "a.feature", feature(TRIVIAL))
        write(bare / "test_a.py", GLUE)
        pytest = ["-m", "pytest", "-q", "--disable-plugin-autoload", "-p", "pytest_bdd.plugin"]
        (check, _), (peer, _) = processes(
            ["-m", "battery_forecast", "check"], [*pytest, "bare"], folder=name
        )
    what = f"check on {COUNT} small scenarios against bare pytest-bdd on trivial ones"
    yield Ratio(what, check / peer, at_most=2, detail=f"{check:.2f} s against {peer:.2f} s")
