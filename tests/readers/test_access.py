"""The reader can be confined to folders, and can remember what it has read."""

import os

import pytest

from battery_forecast import InputError, read_meter
from battery_forecast.readers.access import confined_to, remembering
from battery_forecast.readers.heat import read_plant
from tests.support import write

CHP = '[[generator]]\ntype = "chp"\npower = "57 kW"'


def meter_file(path, draw="1,5"):
    rows = f"01.06.2024 12:00;{draw};0\n01.06.2024 12:15;0;2\n01.06.2024 12:30;0;2\n"
    return write(path, "Beginn;Bezug (kWh);Einspeisung (kWh)\n" + rows)


def test_a_file_outside_is_refused_also_behind_a_link_or_another_file(tmp_path):
    inside, outside = meter_file(tmp_path / "in/a.csv"), meter_file(tmp_path / "b.csv")
    (tmp_path / "in/link.csv").symlink_to(outside)
    plant = write(tmp_path / "in/anlage.toml", f'load = "../b.csv"\n{CHP}')
    with confined_to(tmp_path / "in"):
        assert read_meter(inside).draw.sum() == 1.5
        for path in (outside, tmp_path / "in/link.csv", tmp_path / "in/../b.csv"):
            with pytest.raises(InputError, match="außerhalb"):
                read_meter(path)
        with pytest.raises(InputError, match="außerhalb"):
            read_plant(plant).read_load()
    assert read_meter(outside).draw.sum() == 1.5


def test_a_file_is_read_again_only_when_it_or_the_options_have_changed(tmp_path):
    path = meter_file(tmp_path / "a.csv")
    assert read_meter(path) is not read_meter(path)
    with remembering():
        first = read_meter(path)
        assert read_meter(path) is first
        assert read_meter(path, unit="Wh").draw.sum() == 0.0015
        meter_file(path, draw="2,5")
        os.utime(path, (0, 0))
        assert read_meter(path).draw.sum() == 2.5
