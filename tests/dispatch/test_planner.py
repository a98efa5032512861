"""The plan: its worth against the optimiser, its laws, its blindness, and its two ways to run."""

import sys

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from battery_forecast import Battery, example_meter, example_prices
from battery_forecast.dispatch import home, outlook, publication
from battery_forecast.dispatch.kernel import Kernel, kernel
from battery_forecast.dispatch.optimiser import plan_home
from battery_forecast.dispatch.options import Terms
from battery_forecast.dispatch.planner import Planner
from battery_forecast.dispatch.properties import LAWS
from battery_forecast.dispatch.worth import LAYERS
from battery_forecast.timeline import Timeline
from battery_forecast_steps.topics.home.days import days
from tests.steps.cases import HEAD
from tests.support import meter_of, write

BATTERIES = st.sampled_from(
    [
        Battery("4 kWh"),
        Battery("4 kWh", losses="typical", standby="20 W"),
        Battery("4 kWh", power="1 kW", charge_efficiency="90 %", discharge_efficiency="70 %"),
        Battery("4 kWh", lowest_level="10 %", highest_level="85 %", start_level="33 %"),
        Battery("4 kWh", lowest_level="50 %", highest_level="50 %"),
    ]
)


def cost(ledger, terms):
    return terms.buy @ ledger.grid_import - terms.sell @ ledger.grid_export


@given(days(4), BATTERIES, st.sampled_from([np.inf, 0.0, 0.5]), st.booleans(), st.booleans())
@settings(max_examples=120)
def test_a_plan_obeys_the_physics_of_a_home(case, battery, limit, grid_charging, fixed_pay):
    meter, prices = case
    sell = np.full(len(meter), 0.08) if fixed_pay else prices.net  # the first can exceed the price
    terms = Terms(prices.net + 0.1, sell, limit=limit, grid_charging=grid_charging)
    ledger = Planner(meter, terms).follow(battery.ratings).ledger
    assert not any(law(ledger) for law in LAWS)
    assert (ledger.discharge <= meter.draw).all()
    assert not ((ledger.grid_charge > 0) & ((ledger.discharge > 0) | (not grid_charging))).any()


@pytest.mark.parametrize("seed", range(5))
def test_where_days_repeat_the_plan_is_the_optimum(seed):
    """In whole layers, and with a last hour that empties the battery, nothing is uncertain."""
    random = np.random.default_rng(seed)
    draw, feed_in = random.integers(-4, 9, (2, 24)).clip(0) / LAYERS * 4
    buy = random.integers(10, 50, 24) / 100
    draw[-1], feed_in[-1], buy[-1] = 4, 0, 0.6
    meter = meter_of(np.tile(draw, 3), np.tile(feed_in, 3), start="2024-06-01")
    terms, battery = Terms(np.tile(buy, 3), np.full(72, 0.05), limit=0.6), Battery("4 kWh").ratings
    ledger = Planner(meter, terms).follow(battery).ledger
    paid = terms.buy * ledger.grid_import - terms.sell * ledger.grid_export
    one_day = Terms(buy, terms.sell[:24], limit=0.6)
    best = plan_home(meter.part(slice(24)), battery, one_day).bound
    assert paid[24:].sum() == pytest.approx(2 * best)


def test_with_nothing_to_gain_it_stores_surplus_as_usual():
    meter = example_meter().part(slice(12_000, 12_000 + 4 * 96))
    terms = Terms(np.full(len(meter), 0.3), np.full(len(meter), 0.08))
    battery = Battery("5 kWh", round_trip_efficiency="90 %").ratings
    ledger = Planner(meter, terms).follow(battery).ledger
    before_the_end = slice(2 * 96)
    usual = home.self_consumption(meter, battery)
    assert ledger.level[before_the_end] == pytest.approx(usual.level[before_the_end])


def test_the_compiled_kernels_agree_with_their_sources(monkeypatch):
    meter = example_meter().part(slice(9000, 9000 + 4 * 96))
    terms = Terms(
        example_prices().net[9000 : 9000 + 4 * 96] + 0.1, meter.draw * 0 + 0.08, limit=2.0
    )
    levels = []
    for way in ("compiled", "interpreted"):
        monkeypatch.setattr(Kernel, "for_work", lambda self, _, way=way: getattr(self, way))
        followed = Planner(meter, terms).follow(Battery("5 kWh", losses="typical").ratings)
        levels.append(followed.ledger.level)
    assert levels[0] == pytest.approx(levels[1])


def test_without_numba_a_kernel_runs_its_source(monkeypatch):
    monkeypatch.setitem(sys.modules, "numba", None)
    total = kernel(microseconds=1e6)(lambda values: values.sum())
    assert total(np.ones(3)) == 3
    assert total.compiled is total.interpreted


def test_rounds_follow_the_exchanges_clock_through_a_short_day():
    timeline = Timeline(pd.Timestamp("2024-03-30 11:00", tz="UTC"), pd.Timedelta(hours=1), 62)
    assert [*publication.rounds(timeline, at_midnight=True)][:5] == [
        (0, 1, 12),
        (1, 12, 35),
        (12, 24, 35),
        (24, 35, 59),
        (35, 48, 59),
    ]


def sees_tomorrows_prices(monkeypatch):
    monkeypatch.setattr(publication, "PUBLICATION_HOUR", 12)


def weighs_by_the_next_reading(monkeypatch):
    likeness = outlook.likeness
    monkeypatch.setattr(outlook, "likeness", lambda meter: np.roll(likeness(meter), -1, axis=0))


def expects_what_will_happen(monkeypatch):
    options = Planner._options

    def early(self, battery):
        true = options(self, battery)
        return true._replace(moves=np.roll(true.moves, -24, axis=0))

    monkeypatch.setattr(Planner, "_options", early)


@pytest.mark.parametrize(
    ("mode", "peek"),
    [
        ("geplant", sees_tomorrows_prices),
        ("geplant", weighs_by_the_next_reading),
        ("geplant", expects_what_will_happen),
        ("optimal", None),
        ("110", None),
    ],
)
def test_the_property_catches_whoever_peeks(cli, tmp_path, monkeypatch, mode, peek):
    if peek:
        peek(monkeypatch)
    steps = f"""
    Szenario: Probe
      Angenommen eine Batterie mit 4 kWh Kapazität
      Und der Preisaufschlag beträgt 15 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Und der Tarifmodus {mode}
      Dann sieht die Laderegel nicht in die Zukunft
    """
    ran = cli("check", write(tmp_path / "a.feature", HEAD + steps))
    assert (ran.status, "die bis dahin niemand kennt" in ran.out) == (1, True), ran.out
