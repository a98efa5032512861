"""Other simulators to compare with. They come with the `benchmark` extra."""

import dataclasses
from typing import NamedTuple

import numpy as np

from battery_forecast import example_meter, read_meter

from .harness import data_folder


class Relief(NamedTuple):
    """By how many kWh a battery lowers the grid import and the grid export."""

    import_kwh: float
    export_kwh: float


def real_year(folder):
    """Return the Netz NÖ year 2024."""
    return read_meter(*sorted(folder.glob("meters/netz-noe/*-2024.csv")))


def netted(meter):
    """Leave one direction in each slice, since bslib takes one signed flow."""
    surplus = meter.feed_in - meter.draw
    return dataclasses.replace(meter, draw=(-surplus).clip(min=0), feed_in=surplus.clip(min=0))


def netted_year():
    """Return the real year netted, or the synthetic one without the data folder."""
    folder = data_folder()
    return netted(real_year(folder) if folder else example_meter())


def bslib_relief(meter, capacity_kwh, power_kw):
    """Run a meter series, netted, through bslib's generic AC-coupled system, starting empty."""
    from bslib.bslib import ACBatMod

    battery = ACBatMod("SG1", p_inv_custom=1000 * power_kw, e_bat_custom=capacity_kwh)
    hours, seconds = meter.timeline.hours, int(meter.timeline.step.total_seconds())
    before = meter.feed_in - meter.draw
    state_of_charge, taken = 0.0, []
    for watts in (before * 1000 / hours).tolist():
        step = battery.simulate(p_load=watts, soc=state_of_charge, dt=seconds)
        state_of_charge = step.soc
        taken.append(step.p_bs)
    after = before - np.array(taken) * hours / 1000
    return Relief(
        float(after.clip(max=0).sum() - before.clip(max=0).sum()),
        float(before.clip(min=0).sum() - after.clip(min=0).sum()),
    )


def battwatts_year(meter, capacity_kwh, power_kw):
    """Run 365 days through NREL PySAM's Battwatts, and return the kWh that its battery delivers.

    It models more physics than we do: cell voltage, temperature and ageing.
    """
    from PySAM import Battwatts

    slices = round(8760 / meter.timeline.hours)
    draw, feed_in = (flow[:slices] / meter.timeline.hours for flow in (meter.draw, meter.feed_in))
    model = Battwatts.default("PVWattsBatteryResidential")
    model.Battery.assign(
        {
            "batt_simple_kwh": capacity_kwh,
            "batt_simple_kw": power_kw,
            "batt_simple_dispatch": 2,  # follow the wishes below
            "batt_custom_dispatch": (draw - feed_in).tolist(),
            "ac": (1000 * feed_in).tolist(),
            "dc": (1000 * feed_in).tolist(),
            "inverter_efficiency": 96,
            "load": draw.tolist(),
            "crit_load": [0.0] * slices,
        }
    )
    model.execute()
    return float(np.clip(model.Outputs.batt_power, 0, None).sum() * meter.timeline.hours)
