"""Do the German scenarios catch faults? `python -m tests.mutation [AREA ...]` prints the answer.

It mutates a copy of the package in `build/mutation`. There, `mutmut results` lists the survivors
and `mutmut show NAME` shows one.
"""

import ast
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import tomli_w

ROOT = Path(__file__).parents[2]
WORK = ROOT / "build/mutation"
TARGET = 0.9

AREAS = {
    "forecast": ["home", "battery.py"],
    "dispatch": ["dispatch"],
    "tariffs": ["tariffs"],
    "economics": ["economics"],
    "advice": ["advice"],
    "grid": ["grid"],
    "trading": ["trading"],
    "heat": ["heat"],
    "heat-optimiser": ["heat/optimiser.py"],
}
USUAL = ("forecast", "dispatch", "tariffs", "economics", "advice", "grid")
# These calculate no result: they compile, check other code, or invent data.
NO_CALCULATION = ("kernel.py", "properties.py", "example.py", "__init__.py")
_UNWRAPPED = ("property", "cached_property", "kernel")
_DECLARING = {"figure", "choice", "fact", "same_as"}
_SURVIVED = (0, 5, 33, None)  # passed, no tests (twice), not checked


def modules(area):
    places = (WORK / "battery_forecast" / name for name in AREAS[area])
    found = (
        file for place in places for file in ([place] if place.is_file() else place.rglob("*.py"))
    )
    return sorted(file.relative_to(WORK) for file in found if file.name not in NO_CALCULATION)


class Undecorate(ast.NodeTransformer):
    """Apply decorators by assignment, since mutmut leaves decorated functions alone.

    A function that declares a figure gets a decorator instead: it runs only on import, which
    happens before mutmut switches a mutant on.
    """

    def visit_FunctionDef(self, node):
        called = {ast.unparse(each.func) for each in ast.walk(node) if isinstance(each, ast.Call)}
        if called & _DECLARING:
            node.decorator_list.append(ast.parse("lambda function: function", mode="eval").body)
            return node
        decorators = [ast.unparse(each) for each in node.decorator_list]
        if len(decorators) != 1 or decorators[0].partition("(")[0] not in _UNWRAPPED:
            return node
        node.decorator_list = []
        return [node, *ast.parse(f"{node.name} = {decorators[0]}({node.name})").body]


def prepare(areas):
    shutil.rmtree(WORK, ignore_errors=True)
    copies = {
        "battery_forecast": "battery_forecast",
        "steps": "battery_forecast_steps",
        "features": "features",
    }
    for source, name in copies.items():
        shutil.copytree(ROOT / source, WORK / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(Path(__file__).with_name("scenarios.py"), WORK / "test_scenarios.py")
    (WORK / "pytest.ini").touch()  # keeps the project's settings out
    mutated = [module for area in areas for module in modules(area)]
    for file in (WORK / module for module in mutated):
        file.write_text(ast.unparse(Undecorate().visit(ast.parse(file.read_bytes()))), "utf-8")
    settings = {
        "source_paths": ["battery_forecast"],
        "only_mutate": [str(module) for module in mutated],
        "also_copy": ["battery_forecast_steps", "features", "test_scenarios.py", "pytest.ini"],
        "pytest_add_cli_args": ["--disable-plugin-autoload", "--tb=no", "-p", "no:cacheprovider"],
        "pytest_add_cli_args_test_selection": ["test_scenarios.py"],
        "timeout_multiplier": 3,
        "timeout_constant": 1,
    }
    (WORK / "pyproject.toml").write_text(tomli_w.dumps({"tool": {"mutmut": settings}}))


def score(area):
    """Return how many mutants were caught, and how many there are."""
    records = (
        json.loads((WORK / f"mutants/{module}.meta").read_bytes()) for module in modules(area)
    )
    codes = [code for record in records for code in record["exit_code_by_key"].values()]
    return sum(code not in _SURVIVED for code in codes), len(codes)


def main(areas):
    if unknown := set(areas) - set(AREAS):
        sys.exit(f"unknown area {', '.join(sorted(unknown))}; there are {', '.join(AREAS)}")
    prepare(areas)
    environment = {k: v for k, v in os.environ.items() if k != "BATTERY_FORECAST_DATA"}
    command = [sys.executable, "-m", "mutmut", "run"]
    subprocess.run(command, cwd=WORK, env=environment, stdout=sys.stderr, check=True)
    scores = {area: score(area) for area in areas}
    scores["all"] = tuple(map(sum, zip(*scores.values(), strict=True)))
    print("| Area | Mutants | Caught | Share |\n| --- | --- | --- | --- |")
    for area, (caught, count) in scores.items():
        print(f"| {area} | {count} | {caught} | {caught / count:.1%} |")
    return int(any(caught < TARGET * count for caught, count in scores.values()))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or USUAL))
