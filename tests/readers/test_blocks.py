"""Long files are handled in blocks, whose borders must not show."""

from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st

from battery_forecast.readers.cells import delimited, shapes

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
