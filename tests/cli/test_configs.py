"""A flag beside a saved config gives what it gives alone, however the config says the same."""

import pytest


@pytest.mark.parametrize(
    ("command", "saved", "typed"),
    [
        ("trade", "", "--losses none"),
        ("trade", "", "--charge-efficiency 80%"),
        ("tariffs", "", "--feed-in-fee 1ct/kWh"),
        ("advise", "", "--capacity 12kWh"),
        ("advise", "", "--round-trip-efficiency 81%"),
        ("forecast", "", "--round-trip-efficiency 81%"),
        ("forecast", "--losses typical", "--charge-efficiency 90%"),
        ("forecast", "--charge-efficiency 90%", "--losses typical"),
        ("forecast", "--charge-efficiency 90%", "--losses none"),
        ("grid", "--round-trip-efficiency 81%", "--discharge-efficiency 90%"),
        ("grid", "--pv-target 200GW", "--pv-factor 3"),
    ],
)
def test_a_flag_beats_its_rival_in_the_config(cli, command, saved, typed):
    assert cli(command, *saved.split(), "--save-config", "c.toml").status == 0
    alone = cli(command, *typed.split(), "--json")
    beside = cli(command, *typed.split(), "--json", "--config", "c.toml")
    assert (beside.status, beside.json) == (0, alone.json)


def test_the_other_direction_stays(cli):
    cli("forecast", "--charge-efficiency", "90%", "--save-config", "c.toml")
    flags = ["--discharge-efficiency", "80%", "--json"]
    both = cli("forecast", "--charge-efficiency", "90%", *flags)
    assert cli("forecast", "--config", "c.toml", *flags).json == both.json
