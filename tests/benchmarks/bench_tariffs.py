"""The optimiser against HiGHS, the plan against the optimiser, and how a comparison scales."""

from battery_forecast import Battery, example_meter, example_prices, read_meter, read_prices
from battery_forecast.dispatch.optimiser import plan_home
from battery_forecast.dispatch.options import Terms
from battery_forecast.dispatch.planner import Planner
from battery_forecast.tariffs import Tariff, compare_tariffs
from battery_forecast.tariffs.market import align
from tests.benchmarks import harness
from tests.dispatch.programmes import home_optimum

BATTERY = Battery("10 kWh", power="5 kW", charge_efficiency="95 %", discharge_efficiency="95 %")
TARIFF = Tariff(price="30 ct/kWh", markup="13 ct/kWh", vat="20 %", feed_in="8 ct/kWh")


def measure():
    yield from against_highs()
    yield from plan_against_optimum()
    usual, tenfold = ((example_meter(years), example_prices(years)) for years in (1, 10))
    yield from harness.scaling(
        "tariffs with their monthly bills",
        lambda: compare_tariffs(*usual, BATTERY, TARIFF).months,
        lambda: compare_tariffs(*tenfold, BATTERY, TARIFF).months,
    )


def a_year():
    if data := harness.data_folder():
        meter = read_meter(*data.glob("meters/netz-noe/*-2024.csv"))
        return align(meter, read_prices(*data.glob("prices/*_Stunde.csv"), zone="AT"), TARIFF)
    return align(example_meter(), example_prices(), TARIFF)


def plan_against_optimum():
    """Time the two planners alone: billing would add the same to both, and flatter the ratio."""
    market = a_year()
    meter, terms = market.meter, Terms(market.gross, market.feed_in_pay)
    planned, optimal = harness.in_turns(
        lambda: Planner(meter, terms).follow(BATTERY.ratings),
        lambda: plan_home(meter, BATTERY.ratings, terms),
    )
    detail = f"{planned * 1e3:.1f} ms against {optimal * 1e3:.1f} ms"
    yield harness.Ratio(
        "a planned year, against the optimum", planned / optimal, at_most=30, detail=detail
    )


def against_highs():
    """Solve one linear problem both ways: the pay never exceeds the price, so it is convex."""
    market = a_year()
    buy = market.gross.clip(min=0)
    problem = market.meter, BATTERY.ratings, Terms(buy, market.feed_in_pay.clip(max=buy))
    optima = []
    yield harness.faster(
        "optimiser against HiGHS, a year of quarter hours",
        lambda: plan_home(*problem),
        lambda: optima.append(home_optimum(*problem)),
        at_least=200,
        rounds=3,
    )
    difference = abs(plan_home(*problem).bound - optima[0])
    yield harness.Ratio("optimiser: cost apart from HiGHS's", difference, at_most=0.005, unit="€")
