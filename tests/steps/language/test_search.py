"""The random cases of a property."""

import importlib
import sys

import hypothesis
import pytest
from hypothesis import strategies as st

from battery_forecast_steps.language import World, search


def searched(folder, cases, breach):
    world = World(folder, None, False)
    search.expect_always(world, cases, breach, repr)
    return world.checks[0].failure


def drawn(folder, cases):
    seen = []
    assert searched(folder, cases, seen.append) is None
    return seen


def test_the_cases_depend_on_no_module_and_no_profile(tmp_path, monkeypatch, request):
    cases = search.meters(5).map(search.meter_steps)
    before = drawn(tmp_path, cases)
    (tmp_path / "unrelated.py").write_text(f"NUMBERS = {[*range(101, 9000, 37)]}")
    monkeypatch.syspath_prepend(tmp_path)
    importlib.import_module("unrelated")
    request.addfinalizer(lambda: sys.modules.pop("unrelated"))
    hypothesis.settings.register_profile(
        "theirs", max_examples=3, phases=[hypothesis.Phase.explicit]
    )
    hypothesis.settings.load_profile("theirs")
    request.addfinalizer(lambda: hypothesis.settings.load_profile("seeded"))
    assert drawn(tmp_path, cases) == before
    assert len(before) == search.EXAMPLES
    assert len(set(before)) > 95


def test_the_cases_reach_the_bounds_zero_and_every_magnitude(tmp_path):
    numbers = {n for row in drawn(tmp_path, st.lists(st.integers(-50, 10**6))) for n in row}
    assert {-50, 0, 10**6} <= numbers
    assert {len(str(n)) for n in numbers if n > 0} == {1, 2, 3, 4, 5, 6, 7}


@pytest.mark.parametrize(
    "cases", [st.integers(), st.floats(), st.floats(-2, 3), st.text(), st.binary(max_size=4)]
)
def test_every_kind_of_value_can_be_drawn(tmp_path, cases):
    assert len(set(drawn(tmp_path, cases))) > 30


def test_a_counterexample_is_shrunk(tmp_path):
    cases = st.lists(st.integers(0, 10_000))
    failure = searched(tmp_path, cases, lambda row: "zu viel" if sum(row) > 700 else None)
    assert failure == "zu viel\nGegenbeispiel zum Einfügen:\n[701]"
