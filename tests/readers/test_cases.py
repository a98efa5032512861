"""Small synthetic files in real layouts, which invite a misreading, give their right values."""

import json
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent / "cases"
CASES = json.loads((FOLDER / "expected.json").read_text("utf-8"))
FIGURES = ("import_kwh", "export_kwh", "generation_kwh", "mean_eur_per_mwh")


@pytest.mark.parametrize("name", CASES)
def test_a_case(cli, name):
    case = CASES[name]
    ran = cli("inspect", FOLDER / name, *case.get("flags", ()), "--json")
    if "refused_as" in case:
        assert (ran.status, case["refused_as"] in ran.err) == (2, True)
        return
    assert ran.status == 0, ran.err
    tolerance = case.get("tolerance", 1e-4)
    for key in case.keys() & FIGURES:
        assert ran.json[key] == (case[key] and pytest.approx(case[key], rel=tolerance)), key
    for key in case.keys() & {"start", "end"}:
        assert ran.json[key] == case[key]
    assert case.get("says", "") in " ".join(ran.json["warnings"])
