"""What the grid's charts draw. Every number here is made up."""

import pandas as pd
import pytest
from matplotlib.figure import Figure

from battery_forecast.grid import GridSeries, describe_grid, size_storage
from battery_forecast.report import charts
from battery_forecast.report.studies.grid import pictures, plants


def grid_of(**columns):
    index = pd.date_range("2024-06-01", periods=2, freq="h")
    return GridSeries.from_frame(pd.DataFrame(columns, index=index), unit="MW")


def panels(chart):
    canvas = Figure()
    charts.draw(chart, canvas)
    return canvas.axes


@pytest.mark.parametrize(
    ("sizes", "peaks"),
    [("20 %", [[20]]), ("4 %, 100 %, 50 %", [[100, 50], [4]])],
)
def test_the_level_is_that_of_each_size_asked_for(sizes, peaks):
    sizing = size_storage(grid_of(load=[0, 200], pv=[100, 0]), sizes=sizes)
    _, *levels = panels(pictures.levels(sizing))
    areas = [[area.get_paths()[0] for area in axes.collections] for axes in levels]
    assert [[path.vertices[:, 1].max() for path in each] for each in areas] == peaks


def test_each_plant_that_runs_has_a_duration_curve_and_a_profile():
    grid = grid_of(lignite=[5, 7], nuclear=[3, 0], gas=[0, 0], pv=[1, 1])
    (curves,), profiles = map(panels, plants.plant_charts(describe_grid(grid)))
    drawn = {line.get_label(): [*line.get_ydata()[:2]] for line in curves.lines[:-1]}
    assert drawn == {"Braunkohle": [7, 5], "Kernenergie": [3, 0]}
    assert [[*axes.lines[0].get_ydata()[:2]] for axes in profiles] == [[5, 7], [3, 0]]


def test_pumping_is_split_by_the_surplus():
    (chart,) = plants.pumping_charts(grid_of(load=[5, 5], pv=[9, 0], pumping=[1, 3]))
    assert chart.caption.startswith("25,0 % des Pumpstroms")
    assert [bar.get_height() for bar in panels(chart)[1].patches] == [1, 3]
    assert plants.pumping_charts(grid_of(load=[5, 5], pv=[9, 0])) == []
