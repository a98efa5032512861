"""`check` on 500 small scenarios, against bare pytest-bdd on 500 trivial ones; and a long step."""

import itertools
import tempfile
import time
from pathlib import Path

from battery_forecast_steps.language.catalogue import KEYWORDS
from battery_forecast_steps.language.statement import Written
from battery_forecast_steps.topics import understand_step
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


OWN_WORDS = """
  Szenario: Nummer {n}
    Angenommen mittags werden {n} kWh eingespeist und abends 600 kWh verbraucht
    Und der Haushalt hat einen Speicher mit {capacity} kWh
    Wenn ich die Prognose starte
    Dann liefert der Speicher {n} kWh
"""
LONG_STEPS = {
    "many facts": "eine Batterie mit " + " und ".join(["5 kWh Kapazität"] * 100),
    "known words": "die Batterie lädt mit 3 kW Leistung aus dem Netz " * 40,
    "unknown words": "Quastenflosser Baterie " * 86,
    "one word": "Batterie" * 248,
    "a tangle within the limits": ", ".join(["sie spart Kosten im Juni um 3 kWh nicht"] * 9).ljust(
        1985
    ),
}


def feature(scenario):
    scenarios = (scenario.format(n=n, capacity=n + 1) for n in range(COUNT))
    return "# language: de\nFunktionalität: Viele\n" + "".join(scenarios)


def measure():
    yield from many("plain", OURS)
    yield from many("freely worded", OWN_WORDS)
    yield from long_steps()


def long_steps():
    """Time the slowest answer to a step of the greatest length, once the grammar is loaded."""
    understand_step(Written("Dann", "ist der Akku voll"))
    seconds = {}
    for (name, text), keyword in itertools.product(LONG_STEPS.items(), KEYWORDS):
        start = time.perf_counter()
        understand_step(Written(keyword, text[:1985]))
        seconds[f"{keyword}, {name}"] = time.perf_counter() - start
    slowest = max(seconds, key=seconds.get)
    what = "a step of 2,000 characters against one second"
    yield Ratio(what, seconds[slowest], at_most=1, detail=f"the slowest: {slowest}")


def many(kind, scenario):
    with tempfile.TemporaryDirectory() as name:
        bare = Path(name, "bare")
        write(Path(name, "features/a.feature"), feature(scenario))
        write(bare / "a.feature", feature(TRIVIAL))
        write(bare / "test_a.py", GLUE)
        pytest = ["-m", "pytest", "-q", "--disable-plugin-autoload", "-p", "pytest_bdd.plugin"]
        (check, _), (peer, _) = processes(
            ["-m", "battery_forecast", "check"], [*pytest, "bare"], folder=name
        )
    what = f"check on {COUNT} {kind} scenarios against bare pytest-bdd on trivial ones"
    yield Ratio(what, check / peer, at_most=2, detail=f"{check:.2f} s against {peer:.2f} s")
