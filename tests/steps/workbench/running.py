"""A real workbench and a real browser, for the tests and the benchmarks."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import sync_playwright

CHROMIUM = shutil.which("chromium")
LAPTOP = {"width": 1366, "height": 700}


@dataclass
class Served:
    """A workbench that runs, with the address that it has printed."""

    folder: Path
    address: str
    process: subprocess.Popen

    @property
    def port(self):
        return urlsplit(self.address).port

    @property
    def origin(self):
        return f"http://127.0.0.1:{self.port}"

    @property
    def token(self):
        return parse_qs(urlsplit(self.address).query)["token"][0]


@contextmanager
def serving(folder):
    command = [sys.executable, "-m", "battery_forecast", "serve", folder, "--port", "0"]
    unset = ("BATTERY_FORECAST_DATA", "PYTHONDONTWRITEBYTECODE")
    environment = {key: value for key, value in os.environ.items() if key not in unset}
    with subprocess.Popen(
        [*command, "--no-browser"], stdout=subprocess.PIPE, text=True, env=environment
    ) as process:
        try:
            yield Served(folder, process.stdout.readline().strip(), process)
        finally:
            process.terminate()


@contextmanager
def browsing(served):
    """Yield a browser's context that has been let in."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        context = browser.new_context(
            base_url=served.origin,
            viewport=LAPTOP,
            locale="de-DE",
            permissions=["clipboard-read", "clipboard-write"],
        )
        context.request.get(served.address, timeout=60_000)
        yield context
        browser.close()


def netz_noe_year(folder, data=None):
    """Return a year in two files of Netz NÖ: the real ones, or else synthetic ones like them."""
    if data is not None:
        return sorted(Path(data, "meters/netz-noe").glob("*Jahres*.csv"))
    from battery_forecast.home.example import example_meter

    meter, paths = example_meter(), []
    ends = (meter.timeline.index + meter.timeline.step).strftime("%d.%m.%Y %H:%M")
    for name, values in (("Einspeisung", meter.feed_in), ("Verbrauch", meter.draw)):
        rows = (
            f"{end};{kwh:.6f};G;".replace(".", ",").replace(",", ".", 2)
            for end, kwh in zip(ends, values, strict=True)
        )
        paths.append(folder / f"synthetisch-Jahres{name.lower()}.csv")
        paths[-1].write_text(
            "\n".join([f"Messzeitpunkt;{name} (kWh);Qualität;", *rows]), "utf-8-sig"
        )
    return paths
