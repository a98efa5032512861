"""Runs that between them state every input of the first release, and the JSON that it gave.

The files in `runs/` are synthetic. Each ``NAME.json`` there is the output of the first release,
less its prose and its paths, and is never regenerated.
"""

import shlex
from pathlib import Path

FOLDER = Path(__file__).with_name("runs")

_FORM = "--stamps start --timezone Europe/Berlin --date-order dmy --decimal comma"
_READ = f"{_FORM} --time-column Beginn"
_COLUMNS = "--import-column 2 --export-column 3 --readings slice"
_SIDES = "--import draw.csv --export feed-in.csv --unit kWh"
_LEVELS = "--lowest-level 10% --highest-level 95% --start-level 20%"
_POWERS = "--power 0,5C --charge-power 2kW --discharge-power 1kW"
_ONE_WAY = "--charge-efficiency 96% --discharge-efficiency 94%"
_BATTERY = f"{_POWERS} {_ONE_WAY} --losses none {_LEVELS} --standby 10W"
_FIXED = "--price 32ct/kWh --feed-in 7ct/kWh"
_COMMUNITY = "--community-price 11ct/kWh --community-share 30%"
_DYNAMIC = "--markup 17ct/kWh --vat 19%"
_SIZING = (
    "--cost-fixed 900EUR --cost-per-kwh 300EUR/kWh --years 12 --cycle-life 5000 --fade 15% "
    "--rate 2% --escalation 1% --extrapolate"
)
_RULES = (
    "--look-ahead 12h --wear-cost 2ct/kWh --block-threshold=-2ct/kWh --standard-surcharge 3ct/kWh "
    "--surcharge-threshold 1ct/kWh --standard-customers 5 --loss-limit=-5EUR --low-level 0,8kWh "
    "--low-price 4ct/kWh"
)
_TERMS = (
    "--capacity 8MWh --lowest-level 5% --highest-level 95% --start-level 30% --fee 1EUR/MWh "
    "--investment 170000EUR/MWh --operating-costs 8000EUR --rate 4% --years 12 --cycle-life 6000"
)
_TRADER = f"{_TERMS} --power 0,5C --round-trip-efficiency 88%"

_RUNS = {
    "check": "check ../stored/scenario-1.feature --strict --tags 'nicht @entwurf' --data .",
    "inspect": f"inspect home.csv {_READ} {_COLUMNS}",
    "inspect-sides": f"inspect {_SIDES}",
    "inspect-prices": "inspect prices.csv --price-column 2 --zone DE-LU",
    "forecast": f"forecast home.csv --capacity 6kWh {_BATTERY} {_FIXED} {_COMMUNITY} "
    f"--year 2024 {_READ} {_COLUMNS}",
    "forecast-sides": f"forecast {_SIDES} --capacity 6kWh --round-trip-efficiency 88% {_FIXED}",
    "forecast-typical": f"forecast home.csv --capacity 6kWh --losses typical {_FIXED}",
    "forecast-ideal": f"forecast home.csv --capacity 6kWh --losses none {_FIXED}",
    "tariffs": f"tariffs home.csv prices.csv --capacity 6kWh {_BATTERY} {_FIXED} {_DYNAMIC} "
    "--base-fee 10EUR/Monat --dynamic-base-fee 12EUR/Monat --day-price 35ct/kWh "
    f"--night-price 24ct/kWh --night-start 21:00 --night-end 5:00 --mode 110 {_RULES} "
    f"--grid-charging --year 2024 {_READ} --zone DE-LU",
    "tariffs-load": "tariffs prices.csv --price-column 2 --load 0,5kW --capacity 4kWh "
    f"--round-trip-efficiency 90% --price 32ct/kWh --feed-in-fee 1ct/kWh {_DYNAMIC} "
    "--price-rule net --charge-rule compare --no-grid-charging",
    "tariffs-no-vat": f"tariffs home.csv prices.csv --capacity 6kWh --losses typical {_FIXED} "
    "--markup 20ct/kWh",
    "advise": f"advise home.csv --sizes 2..6kWh:2 --capacity 5kWh {_SIZING} {_BATTERY} {_FIXED} "
    f"{_COMMUNITY} --year 2024 {_READ} {_COLUMNS}",
    "advise-dynamic": f"advise home.csv prices.csv --sizes 3,6kWh {_SIZING} {_DYNAMIC} "
    "--round-trip-efficiency 90% --feed-in-fee 1ct/kWh --zone DE-LU",
    "advise-typical": f"advise {_SIDES} --sizes 3,6kWh {_SIZING} --losses typical {_FIXED}",
    "trade-threshold": f"trade prices.csv --strategy threshold --window 8 --buy-percentile 25 "
    f"--sell-percentile 75 --smallest-order 0,4MWh --no-search {_TERMS} --power 0,5C "
    f"--charge-power 3MW --discharge-power 2MW {_ONE_WAY} --day 30.06.2024 --year 2024 {_READ} "
    "--price-column 2 --unit EUR/MWh --zone DE-LU",
    "trade-search": f"trade prices.csv --strategy threshold --search --window 6 "
    f"--percentiles 20/80,30/70 {_TRADER}",
    "trade-day-ahead": f"trade prices.csv --strategy day-ahead --wear-cost 10EUR/MWh {_TRADER}",
    "trade-optimal": f"trade prices.csv --strategy optimal --losses none {_TERMS} --power 4MW",
    "grid-targets": f"grid grid.csv installed.csv {_ONE_WAY} --sizes 100%,40% --biomass-following "
    "--scenario 2030 --onshore-target 120GW --offshore-target 30GW --pv-target 200GW "
    "--biomass-target 10GW --load-target 650TWh --base-load-hours 4000h "
    "--medium-load-hours 1500h --year 2024",
    "grid-factors": "grid grid.csv --round-trip-efficiency 80% --sizes 50% --no-biomass-following "
    "--onshore-factor 1,5 --offshore-factor 3 --pv-factor 2 --biomass-factor 1,1 --load-factor 1,2",
    "grid-site": "grid site.csv --generation-factor 1,4 --sizes 100% --round-trip-efficiency 100% "
    f"--load-column 'Last [MWh]' --unit MWh {_READ}",
    "heat": f"heat plant.toml --no-optimize --load-column 'Wärmelast (kW)' --unit kW {_READ} "
    "--flow-temperature-column 'Vorlauf (°C)' --return-temperature-column 'Rücklauf (°C)'",
    "heat-optimize": "heat plant.toml --optimize --cost-weight 1 --co2-weight 50 "
    "--primary-energy-weight 5",
}
RUNS = {name: [*shlex.split(line), "--json"] for name, line in _RUNS.items()}
