"""Synthetic inputs that the heat tests share."""

from datetime import date, timedelta

import numpy as np
import pandas as pd

from battery_forecast.heat import HeatLoad, Network
from battery_forecast.timeline import Timeline

NETWORK = Network(flow_temperature="80 °C", return_temperature="55 °C")

REAL_PLANT = """
load = "{folder}/Lastgang.csv"
load_column = "Wärmeerzeugung"
weather = "{folder}/TRY2015_511676144222_Jahr.dat"
cop_table = "{folder}/cop.csv"
[prices]
gas = "70 €/MWh"
electricity = "150 €/MWh"
[[generator]]
type = "solar_thermal"
area = "500 m²"
store = "50 m³"
[[generator]]
type = "river_heat_pump"
power = "200 kW"
source_temperature = "10 °C"
[[generator]]
type = "chp"
power = "300 kW"
store = "40 m³"
[[generator]]
type = "gas_boiler"
"""


def load_of(kilowatts, *, minutes=60, start="2025-06-21 09:00"):
    first = pd.Timestamp(start, tz="Europe/Berlin")
    timeline = Timeline(first, timedelta(minutes=minutes), len(kilowatts))
    return HeatLoad(timeline, np.array(kilowatts, float))


def reference_year():
    """Return a file laid out as the DWD's. It has the day's number in °C and sun from 11 to 12."""
    lines = ["Synthetisch", "MM Monat", "", "     RW      HW MM DD HH     t    B    D IL", "*** "]
    for day in (date(2015, 1, 1) + timedelta(n) for n in range(365)):
        for hour in range(1, 25):
            sun = "300  100" if hour == 12 else "  0    0"
            stamp = f"{day.month:2} {day.day:2} {hour:2}"
            lines.append(f"4000500 2800500 {stamp} {day.day + 0.5:5}  {sun}  1")
    return "\n".join(lines) + "\n"
