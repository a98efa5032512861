import math
from datetime import timedelta

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from battery_forecast import InputError, quantity
from battery_forecast.figures import plain_values
from battery_forecast.grid import (
    Expansion,
    GridSeries,
    Storage,
    describe_grid,
    example_grid,
    expand,
    follow_biomass,
    properties,
    size_storage,
    study,
)
from battery_forecast.timeline import Timeline

START = pd.Timestamp("2024-06-01", tz="Europe/Berlin")

energies = st.integers(0, 20).map(float) | st.integers(0, 20_000).map(lambda kwh: kwh / 1000)
percents = st.integers(50, 100)


def grid_of(minutes=60, **columns):
    length = len(next(iter(columns.values())))
    return GridSeries(Timeline(START, timedelta(minutes=minutes), length), **columns)


def storage_of(charge, discharge):
    return Storage(charge_efficiency=f"{charge} %", discharge_efficiency=f"{discharge} %")


def by_the_rules(load, generation, charge, discharge, share):
    """The rules as a plain loop, for quarter hours."""
    remaining = [a - b for a, b in zip(load, generation, strict=True)]
    adjusted = [x * charge if x < 0 else x / discharge for x in remaining]
    clamp, running, size = max if sum(adjusted) < 0 else min, 0, 0
    for x in adjusted * 2:
        running = clamp(running + x, 0)
        size = max(size, abs(running))
    size, level, figures = size * share, 0, {}
    for year in (1, 2):
        changes, left = [], []
        for x, raw in zip(adjusted, remaining, strict=True):
            before, level = level, min(max(level - x, 0), size)
            changes.append(level - before)
            left.append(max(raw, 0) - max(before - level, 0) * discharge)
        figures[f"cycles_year{year}"] = sum(map(abs, changes)) / (2 * size) if size else 0
    return figures | {
        "capacity_mwh": size,
        "stored_mwh": sum(max(change, 0) for change in changes),
        "renewable_share_percent": 100 * (1 - sum(left) / sum(load)),
        "backup_peak_gw": max(left) * 4 / 1000,
    }


@given(
    st.lists(st.tuples(energies, energies), min_size=1, max_size=30),
    percents,
    percents,
    st.sampled_from([1, 0.5, 0.04]),
)
def test_every_size_agrees_with_a_plain_loop(rows, charge, discharge, share):
    load, generation = np.array([(1.0, 1.0), *rows]).T
    sized = size_storage(grid_of(15, load=load, pv=generation), storage_of(charge, discharge))
    operation = sized.capped(share)
    figures, slices = plain_values(operation), operation.slices
    expected = by_the_rules(load, generation, charge / 100, discharge / 100, share)
    assert {key: figures[key] for key in expected} == pytest.approx(expected, abs=1e-7)
    for key in ("delivered_mwh", "uncovered_mwh", "spilled_mwh"):
        assert slices[key].sum() == pytest.approx(figures[key], abs=1e-7)
    assert all(math.isfinite(value) and value > -1e-9 for value in figures.values())


PROPERTIES = [
    properties.size_just_suffices,
    properties.nothing_is_spilled,
    properties.start_does_not_matter,
    properties.size_scales,
]


@given(st.lists(st.tuples(energies, energies), min_size=1, max_size=10), percents, percents)
def test_the_properties_hold(rows, charge, discharge):
    load, generation = np.array(rows).T
    grid, storage = grid_of(load=load, pv=generation), storage_of(charge, discharge)
    assert [check(grid, storage) for check in PROPERTIES] == [None] * 4


@pytest.mark.parametrize(
    ("check", "remaining", "wrong_size", "words"),
    [
        (PROPERTIES[0], [4, -9], lambda size, _: size - 1, "voller Größe bleibt Restlast"),
        (PROPERTIES[0], [4, -9], lambda size, _: size + 1, "kleineren Speicher"),
        (PROPERTIES[1], [-4, 9], lambda size, _: size - 1, "voller Größe bleibt Überschuss"),
        (PROPERTIES[1], [-4, 9], lambda size, _: size + 1, "kleineren Speicher"),
        (PROPERTIES[2], [-4, 9], lambda size, duty: size + duty.wanted[0], "13 MWh statt 4 MWh"),
        (PROPERTIES[3], [-4, 9], lambda size, _: size + 1, "31 MWh statt 37,5 MWh"),
    ],
)
def test_each_property_notices_a_wrong_size(monkeypatch, check, remaining, wrong_size, words):
    right = study._full_size
    monkeypatch.setattr(study, "_full_size", lambda duty, x: wrong_size(right(duty, x), duty))
    assert words in check(grid_of(remaining_load=remaining), Storage())


@given(st.lists(st.tuples(energies, energies, energies), min_size=1, max_size=20))
def test_biomass_agrees_with_a_plain_loop(rows):
    load, wind, biomass = np.array(rows).T
    gas, burnt, levels = 0, [], []
    for need, output in [*zip(np.maximum(load - wind, 0), biomass, strict=True)] * 2:
        burnt.append(min(need, gas + output))
        gas += output - burnt[-1]
        levels.append(gas)
    following = follow_biomass(grid_of(load=load, wind_onshore=wind, biomass=biomass))
    assert following.grid.biomass == pytest.approx(burnt[len(rows) :], abs=1e-9)
    assert following.gas_store.magnitude == pytest.approx(max(levels[len(rows) :]), abs=1e-9)


@pytest.mark.parametrize(
    ("given_sizes", "shares"),
    [
        ("1,0.2,0.04", (1, 0.2, 0.04)),
        ("0.5,1", (0.5, 1)),
        ("100%,20%,2,5%", (1, 0.2, 0.025)),
        ("1; 0,2", (1, 0.2)),
        ("1, 0,2 und 7 %", (1, 0.2, 0.07)),
        ("1 0.5 20% 10%", (1, 0.5, 0.2, 0.1)),
        ("0,5", (0.5,)),
        ([1, quantity("50 %"), "0,5", np.float64(0.1)], (1, 0.5, 0.1)),
    ],
)
def test_relative_sizes_as_people_type_them(given_sizes, shares):
    assert study.shares_of(given_sizes) == shares


@pytest.mark.parametrize("sizes", ["", " ; ", "1,0,5", "100,50", "halb", [math.nan], [None], 0.5])
def test_unclear_relative_sizes_are_refused(sizes):
    with pytest.raises(InputError):
        size_storage(grid_of(remaining_load=[1]), sizes=sizes)


def test_a_frame_of_powers_becomes_energies():
    index = pd.date_range("2024-06-01", periods=2, freq="15min")
    frame = pd.DataFrame({"load": [4, 8], "pumped_storage": [-4, 2]}, index=index)
    grid = GridSeries.from_frame(frame, unit="GW", installed={"pv": "2 GW"})
    assert grid.frame.to_dict("list") == {
        "load_mwh": [1000, 2000],
        "pumping_mwh": [1000, 0],
        "pumped_storage_mwh": [0, 500],
    }
    assert grid.installed == {"pv": quantity("2 GW")}


@pytest.mark.parametrize(
    ("column", "installed", "words"),
    [
        ("wind_onshor", None, "Meinten Sie „wind_onshore“"),
        ("x", None, "Möglich ist load, pumping"),
        ("pv", {"load": "1 GW"}, "Die Quelle „load“"),
        ("pv", {"pv": 5}, "fehlt die Einheit"),
    ],
)
def test_a_faulty_frame_is_refused(column, installed, words):
    frame = pd.DataFrame({column: [1]}, index=pd.DatetimeIndex([START]))
    with pytest.raises(InputError, match=words):
        GridSeries.from_frame(frame, unit="MWh", installed=installed)


@pytest.mark.parametrize(
    "call",
    [
        lambda _: size_storage([8, -14]),
        lambda grid: size_storage(grid, "90 %"),
        lambda grid: size_storage(grid, expansion=2030),
        lambda _: describe_grid(None),
        lambda _: follow_biomass(None),
    ],
)
def test_arguments_of_another_type_are_refused(call):
    with pytest.raises(InputError, match="erwartet, nicht"):
        call(grid_of(remaining_load=[1]))


def test_an_expansion_names_its_factors_and_leaves_the_original():
    grid = grid_of(load=[2.0], pv=[1.0], installed={"pv": "4 MW"})
    grown = expand(grid, Expansion(pv_target="10 MW", load_factor=1.5))
    assert grown.notes == ("Ausbau: Photovoltaik × 2,500 und Last × 1,500.",)
    assert (grid.pv.tolist(), grown.pv.tolist()) == ([1], [2.5])


def test_days_follow_the_clock_change():
    timeline = Timeline(pd.Timestamp("2024-10-26", tz="Europe/Berlin"), timedelta(hours=1), 50)
    days = describe_grid(GridSeries(timeline, pv=np.ones(50))).days
    assert days["pv_mwh"].tolist() == [24, 25, 1]


def test_the_example_is_a_plausible_country_and_says_what_it_is():
    grid = example_grid()
    figures = plain_values(describe_grid(grid))
    assert "Synthetisch" in grid.notes[0]
    assert np.array_equal(grid.wind_onshore, example_grid().wind_onshore)
    assert 400e6 < figures["load_mwh"] < 500e6
    assert 50 < figures["renewable_generation_share_percent"] < 65
    assert 98 < figures["generation_to_load_percent"] < 103
    for key, installed in grid.installed.items():
        assert getattr(grid, key).max() * 4 <= installed.m_as("MW")
