"""The forecast against bslib and PySAM, the whole command against its imports, and its scaling."""

import tempfile

from battery_forecast import Battery, Prices, example_meter, forecast_savings

from . import harness
from .peers import battwatts_year, bslib_relief, netted_year


def forecast(meter):
    battery = Battery("10 kWh", power="5 kW", losses="typical")
    return forecast_savings(meter, battery, Prices("30 ct/kWh", "8 ct/kWh"))


def measure():
    meter = netted_year()
    peers = ("bslib", bslib_relief, 200), ("PySAM's Battwatts", battwatts_year, 100)
    for name, peer, target in peers:
        assert peer(meter, 10, 5)
        yield harness.faster(
            f"forecast: a year with typical losses, against {name}",
            lambda: forecast(meter).savings,
            lambda peer=peer: peer(meter, 10, 5),
            at_least=target,
        )

    folder = harness.data_folder()
    files = sorted(folder.glob("meters/netz-noe/*-2024.csv")) if folder else []
    command = ["-m", "battery_forecast", "forecast", *files]
    with tempfile.TemporaryDirectory() as scratch:
        (whole, megabytes), (imports, _), (excel, _) = harness.processes(
            command, ["-c", "import pandas, pint"], [*command, "--excel", f"{scratch}/a.xlsx"]
        )
    what = "forecast command on " + ("the two real files" if folder else "the synthetic year")
    detail = f"{whole:.2f} s against {imports:.2f} s"
    yield harness.Ratio(
        f"{what}, against importing pandas and pint", whole / imports, at_most=2.5, detail=detail
    )
    yield harness.Ratio(f"{what}: peak memory", megabytes, at_most=250, unit="MB")
    detail = f"{excel:.2f} s against {whole:.2f} s"
    yield harness.Ratio(f"{what}: with --excel", excel / whole, at_most=2.5, detail=detail)

    one, ten = example_meter(), example_meter(10)
    yield from harness.scaling(
        "forecast", lambda: forecast(one).months, lambda: forecast(ten).months
    )
