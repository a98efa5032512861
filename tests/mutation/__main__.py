"""Do the German scenarios catch faults? `python -m tests.mutation [AREA ...]` prints the answer.

`build/mutation` then lists the survivors of each module. With `--resume`, a module whose text is
unchanged keeps its verdicts, and its survivors meet only the scenarios that they have not met. In a
changed module each mutant must be caught again, but first meets the scenario that caught it before.
`--patience` gives up on a mutant after so many seconds of scenarios, for a quick lower bound.
"""

import argparse
import gc
import json
import math
import multiprocessing
import os
import sys
import warnings
from concurrent.futures import ProcessPoolExecutor
from itertools import accumulate
from pathlib import Path

from .mutants import Module
from .scenarios import Caches, fingerprint, first_to_fail, in_turns, traced_scenarios

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "build/mutation"
TARGET = 0.93

AREAS = {
    "forecast": ["home/*.py", "battery.py"],
    "estimate": ["home/estimate/*.py", "compass.py"],
    "dispatch": ["dispatch/*.py"],
    "tariffs": ["tariffs/*.py"],
    "economics": ["economics/*.py"],
    "advice": ["advice/*.py"],
    "grid": ["grid/*.py"],
    "trading": ["trading/*.py"],
    "heat": ["heat/*.py"],
    "heat-optimiser": ["heat/optimiser.py"],
}
# These calculate no result: they compile, check other code, or invent data.
NO_CALCULATION = ("kernel.py", "properties.py", "example.py", "__init__.py")

_inherited = []  # by the workers, since live functions cannot be sent to them


def module_names(area):
    files = (file for each in AREAS[area] for file in (ROOT / "battery_forecast").glob(each))
    kept = (file.relative_to(ROOT) for file in files if file.name not in NO_CALCULATION)
    return sorted(".".join(file.with_suffix("").parts) for file in kept)


def earlier_verdicts(module):
    """Return for each mutant's key its catcher and what it passed, and whether those still hold."""
    file = WORK / f"{module.name}.json"
    record = json.loads(file.read_bytes()) if file.exists() else {}
    return record.get("verdicts", {}), record.get("text") == fingerprint(module.text)


def within(seconds, scenarios):
    totals = accumulate(scenario.seconds for scenario in scenarios)
    return scenarios[: 1 + sum(total < seconds for total in totals)]


def judge(name):
    """Return how many mutants of a module are caught, and how many there are."""
    modules, scenarios, caches, options = _inherited
    module, keys = modules[name], {scenario.key for scenario in scenarios}
    earlier, unchanged = earlier_verdicts(module) if options.resume else ({}, False)
    queue = in_turns(scenario for scenario in scenarios if module.file in scenario.lines)
    mutants, verdicts, survivors = module.mutants(), {}, []
    gc.freeze()  # or each child's collector would copy the whole heap
    for key, mutant in mutants.items():
        catcher, passed = earlier.get(key, (None, []))
        if not unchanged or catcher not in keys:
            reaching = [s for s in queue if not s.lines[module.file].isdisjoint(mutant.lines)]
            reaching.sort(key=lambda scenario: scenario.key != catcher)
            untried = within(options.patience, [s for s in reaching if s.key not in passed])
            if failed := first_to_fail(mutant, untried, caches):
                catcher, passed = failed.key, []
                queue.insert(0, queue.pop(queue.index(failed)))  # likely to catch the next one too
            else:
                catcher, passed = None, passed + [scenario.key for scenario in untried]
                survivors.append(f"{'' if reaching else '(not reached) '}{mutant}\n")
        verdicts[key] = catcher, passed
    record = {"text": fingerprint(module.text), "verdicts": verdicts}
    (WORK / f"{name}.json").write_text(json.dumps(record))
    (WORK / f"{name}.txt").write_text("".join(survivors), "utf-8")
    print(f"{name}: {len(survivors)} of {len(mutants)} survive", file=sys.stderr)
    return len(mutants) - len(survivors), len(mutants)


def main(areas, options):
    WORK.mkdir(parents=True, exist_ok=True)
    (WORK / "pyproject.toml").write_text('[tool.mutmut]\nsource_paths = ["."]\n')
    os.chdir(WORK)  # where mutmut looks for its settings
    warnings.simplefilter("ignore")  # mutants divide by zero
    modules = {name: Module(name) for area in areas for name in module_names(area)}
    for module in modules.values():
        module.plant_unchanged()
    caches = Caches(modules.values())
    scenarios = traced_scenarios(ROOT / "features", modules.values(), caches)
    print(f"{len(scenarios)} scenarios pass without a mutant", file=sys.stderr)
    _inherited[:] = modules, scenarios, caches, options
    with ProcessPoolExecutor(mp_context=multiprocessing.get_context("fork")) as pool:
        results = dict(zip(modules, pool.map(judge, modules), strict=True))
    rows = {area: module_names(area) for area in areas} | {"all": modules}
    print("| Area | Mutants | Caught | Share |\n| --- | ---: | ---: | ---: |")
    missed = False
    for area, names in rows.items():
        caught, count = map(sum, zip(*(results[name] for name in names), strict=True))
        print(f"| {area} | {count:,} | {caught:,} | {100 * caught / count:.1f} % |")
        missed |= caught < TARGET * count
    return int(missed)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("areas", nargs="*", metavar="AREA", help=", ".join(AREAS))
    parser.add_argument("--resume", action="store_true")
    parser.add_argument("--patience", type=float, default=math.inf, metavar="SECONDS")
    options = parser.parse_args()
    if unknown := set(options.areas) - set(AREAS):
        parser.error(f"unknown area {', '.join(sorted(unknown))}; there are {', '.join(AREAS)}")
    sys.exit(main(options.areas or list(AREAS), options))
