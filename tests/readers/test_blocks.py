"""Long files are handled in blocks, whose borders must not show."""

from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st

from battery_forecast.readers.cells import delimited, packed, shapes

from .homes import assert_is, home, read
from .test_layouts import TWO_WAY

CELLS = st.sampled_from(["", "1", "22", " 0,5 ", "01.06.2024 12:00", "ä"])


@given(st.lists(st.tuples(CELLS, CELLS, CELLS), min_size=1), st.integers(0, 40))
def test_columns(rows, block):
    text = "\n".join(["sep=;", "a;b;c", *map(";".join, rows)])
    with patch.object(delimited, "_BLOCK", block):
        grid = delimited.split_text(text)
    assert [grid.row(n) for n in range(2, len(grid))] == [[*map(str.strip, row)] for row in rows]


@given(st.lists(CELLS), st.integers(1, 5))
def test_shapes(cells, block):
    expected = {}
    for position, cell in enumerate(cells):
        expected.setdefault(shapes.shape_of(cell), []).append(position)
    with patch.object(shapes, "_BLOCK", block):
        found = [(shape, rows.tolist()) for shape, rows in shapes.by_shape(cells)]
    assert found == [*expected.items()]


@given(st.lists(CELLS, min_size=1), st.integers(1, 5), st.data())
def test_a_packed_column_is_its_list(cells, block, data):
    with patch.multiple(packed, _BLOCK=block, LONG=1):
        column, part = packed.column_of(cells, len(cells)), data.draw(st.slices(len(cells)))
        assert ([*column], column[-1], [*column[part]]) == (cells, cells[-1], cells[part])


@pytest.mark.parametrize(
    "layout", ["solaredge", "zone columns", "counters row by row", "swiss tariffs", "listed twice"]
)
def test_a_file_that_counts_as_long(tmp_path, monkeypatch, layout):
    for module in (packed, delimited):
        monkeypatch.setattr(module, "LONG", 50)
    monkeypatch.setattr(shapes, "_STRETCH", 64)
    monkeypatch.setattr(delimited, "_BLOCK", 500)
    monkeypatch.setattr(delimited, "_ROWS_AT_ONCE", 30)
    slices = home("2024-10-26", 3)
    assert_is(read(tmp_path, TWO_WAY[layout](slices)), slices)
