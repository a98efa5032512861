"""Outputs are written all or not at all."""

import errno
import os
from pathlib import Path

import pytest

from battery_forecast import InputError
from battery_forecast.report.files import write_all
from tests.support import write


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def refusing(original, name, error, position):
    """Return a function that fails, as Windows does for a file that Excel has open."""

    def call(*arguments, **options):
        if Path(arguments[position]).name == name:
            raise error
        return original(*arguments, **options)

    return call


@pytest.fixture
def outputs(tmp_path):
    write(tmp_path / "a.html", "alt")
    write(tmp_path / "c.xlsx", "alt")
    return {tmp_path / name: b"neu" for name in ("a.html", "b.csv", "c.xlsx")}


LOCKED = PermissionError(errno.EACCES, "locked")
BEFORE = {"a.html": "alt", "c.xlsx": "alt"}


def test_outputs_replace_their_files_and_leave_nothing_else(tmp_path, outputs):
    write_all(outputs)
    assert contents(tmp_path) == {"a.html": "neu", "b.csv": "neu", "c.xlsx": "neu"}


def test_a_file_that_is_held_open_is_refused_before_any_is_written(tmp_path, outputs, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", refusing(Path.open, "c.xlsx", LOCKED, 0))
        with pytest.raises(InputError, match=r"c\.xlsx: .*hält sie offen"):
            write_all(outputs)
    assert contents(tmp_path) == BEFORE


@pytest.mark.parametrize("links", [True, False], ids=["links", "no links"])
@pytest.mark.parametrize("error", [LOCKED, KeyboardInterrupt()], ids=["locked", "interrupted"])
def test_a_late_failure_puts_the_earlier_files_back(tmp_path, outputs, monkeypatch, error, links):
    monkeypatch.setattr(os, "replace", refusing(os.replace, "c.xlsx", error, 1))
    if not links:
        monkeypatch.setattr(os, "link", refusing(os.link, "a.html", OSError(errno.EPERM, ""), 0))
    with pytest.raises(InputError if error is LOCKED else KeyboardInterrupt):
        write_all(outputs)
    assert contents(tmp_path) == BEFORE


def test_a_write_protected_file_is_refused(tmp_path, outputs):
    (tmp_path / "c.xlsx").chmod(0o444)
    with pytest.raises(InputError, match=r"c\.xlsx: .*schreibgeschützt"):
        write_all(outputs)
    assert contents(tmp_path) == BEFORE
