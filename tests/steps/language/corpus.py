"""Scenarios that models wrote as new users would: true ones, and traps that hinge on a word."""

import dataclasses
from functools import cache
from pathlib import Path

from battery_forecast_steps.language.vocabulary import VOCABULARY
from battery_forecast_steps.runner.execution import ScenarioRun, Settings
from battery_forecast_steps.runner.loading import load

CASES = Path(__file__).with_name("cases")


def paths(folder):
    return sorted((CASES / folder).glob("*.feature"))


@cache
def scenarios_in(path):
    """Return each scenario of a file, with that file."""
    loaded = load(path, path.name, Settings())
    assert not loaded.problems
    return [(loaded.file, case) for case in loaded.file.cases]


def scenarios(folder):
    """Return those of `cases/true` or `cases/false`."""
    return [each for path in paths(folder) for each in scenarios_in(path)]


def run(file, case):
    return ScenarioRun(file, case, Settings(debug=True)).finish()


def reworded(case, place, text):
    """Return a case with another text in one of its steps."""
    steps = [*case.steps]
    steps[place] = dataclasses.replace(steps[place], text=text)
    scenario = dataclasses.replace(case.scenario, steps=tuple(steps[len(case.background) :]))
    background = tuple(steps[: len(case.background)])
    return dataclasses.replace(case, scenario=scenario, background=background, values={})


def meaning(understood):
    """Return what a step does, whatever its words."""
    return [(each.binding.sentence, each.binding.slots) for each in understood.statements]


@cache
def free_steps():
    """Return (file, case, place) for each different step that is not written plainly."""
    found = {
        (step.phase, step.text): (file, case, place)
        for file, case in scenarios("true")
        for place, (step, understood) in enumerate(zip(case.steps, case.understood, strict=True))
        if understood.statements and not understood.is_plain
    }
    return [*found.values()]


def speaks_of(statement, names):
    """Tell whether a statement is about the figure that has these names."""
    slots = statement.binding.slots
    named = slots.get("name") or slots.get("subject") or "die Kapazität" * ("capacity" in slots)
    levels = {"der Ladestand", "die Restladung"}
    kin = VOCABULARY.results.figures.get(named.casefold(), ())
    others = {named, *(name for each in kin for name in (each.label, *each.aliases))}
    return bool({*names} & others or (named in levels and {*names} & levels))
