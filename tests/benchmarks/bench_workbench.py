"""How long after the last key the workbench shows a result, timed by the browser itself."""

import statistics
import tempfile
from pathlib import Path

from tests.steps.workbench.running import CHROMIUM, browsing, netz_noe_year, serving
from tests.support import write

from .harness import Ratio, data_folder

ROUNDS = 9
PATIENCE = 60_000  # ms

SCENARIO = """\
Funktionalität: Ein Jahr
  Szenario: Zehn Kilowattstunden
    Angenommen die Messwerte aus "daten/{}" und "daten/{}"
    Und eine Batterie mit 10 kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann beträgt die Batterieentnahme 1000 kWh"""

# Resolves with the time from the last key to the frame after which the answer shows some words.
STOPWATCH = """words => {
  let last;
  addEventListener("keydown", event => last = event.timeStamp, true);
  const shows = () => document.querySelector(".paper").shadowRoot.textContent.includes(words);
  window.lap = new Promise(resolve => {
    const stop = () => resolve(performance.now() - last);
    const look = () => shows() ? setTimeout(stop) : requestAnimationFrame(look);
    look();
  });
}"""


def latency(page, keys_and_words):
    """Return the median and the longest time in ms. The first round only warms up."""
    laps = []
    for keys, words in keys_and_words:
        page.wait_for_timeout(1500)
        page.evaluate(STOPWATCH, words)
        for _ in keys:
            page.keyboard.press("Backspace")
        page.keyboard.type(keys, delay=30)
        laps.append(page.evaluate("window.lap"))
    return statistics.median(laps[1:]), max(laps[1:])


def figure(what, times, at_most):
    return Ratio(what, times[0], at_most=at_most, unit="ms", detail=f"longest {times[1]:.0f} ms")


def measure():
    if CHROMIUM is None:
        return
    with tempfile.TemporaryDirectory() as name:
        year, folder = netz_noe_year(Path(name), data_folder()), Path(name, "folder")
        write(folder / "features/jahr.feature", SCENARIO.format(*(path.name for path in year)))
        with serving(folder) as served, browsing(served) as context:
            page = context.new_page()
            page.set_default_timeout(PATIENCE)
            page.goto("/rechnen/forecast")
            page.locator(".notice").wait_for()
            page.locator("input[type=file]").set_input_files(year)
            page.locator(".plot canvas").first.wait_for()
            page.get_by_label("Kapazität", exact=True).fill("10")
            sizes = [(f"{n}", f"Batterie mit {n} kWh") for n in range(11, 12 + ROUNDS)]
            yield figure("workbench: a changed capacity to its year", latency(page, sizes), 500)

            page.goto("/szenarien")
            page.locator(".plot canvas").wait_for()
            for key in ("ArrowDown", "End", *["ArrowLeft"] * len(" kWh Kapazität")):
                page.keyboard.press(key)
            sizes = [(f"{n}", f"Kapazität {n}") for n in range(11, 12 + ROUNDS)]
            yield figure(
                "workbench: a changed scenario on a year to its result", latency(page, sizes), 300
            )
