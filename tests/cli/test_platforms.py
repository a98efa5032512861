"""The command among shells, pipes, signals and file systems."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.steps.cases import GOOD, THEN, WRONG, changed
from tests.support import write

FILES = Path(__file__).parents[1] / "steps/files"
INTERRUPT_AT_IMPORT = """
import runpy, signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
name = sys.argv.pop(1)
sys.addaudithook(
    lambda event, what: event == "import" and what[0] == name and signal.raise_signal(signal.SIGINT)
)
runpy.run_module("battery_forecast", run_name="__main__")
"""


@pytest.mark.parametrize(("text", "status"), [(GOOD, 0), (changed(THEN, WRONG), 1)], ids="01")
def test_a_closed_pipe_changes_neither_the_files_nor_the_status(tmp_path, text, status):
    write(tmp_path / "features/a.feature", text)
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "battery_forecast", "check", "--junit", "j.xml"]
    ran = subprocess.run(command, cwd=tmp_path, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (ran.returncode, ran.stderr) == (status, b"")
    assert ElementTree.parse(tmp_path / "j.xml").getroot().get("failures") == str(status)


@pytest.mark.parametrize("module", ["numpy", "xlsxwriter"])
def test_ctrl_c_ends_the_command_quietly_early_and_late(tmp_path, module):
    command = [sys.executable, "-c", INTERRUPT_AT_IMPORT, module, "forecast", "--excel", "a.xlsx"]
    ran = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (ran.returncode, ran.stderr.strip()) == (128 + signal.SIGINT, "")
    assert not [*tmp_path.iterdir()]


def test_patterns_are_expanded_where_the_shell_does_not(cli, tmp_path):
    (tmp_path / "Daten [alt]").mkdir()
    files = [shutil.copy(FILES / n, "Daten [alt]") for n in ("bezug.csv", "einspeisung.csv")]
    assert cli("forecast", "Daten [alt]/*.csv", "--json") == cli("forecast", *files, "--json")
    write(tmp_path / "a.feature", GOOD)
    assert cli("check", "?.feature").status == 0
    ran = cli("forecast", "*.xlsx")
    assert (ran.status, ran.err.startswith("Fehler: *.xlsx: ")) == (2, True)


@pytest.mark.parametrize("output", ["--excel", "--report", "--csv", "--log-file"])
def test_a_file_name_in_latin_1_reaches_every_output(cli, output):
    name = shutil.copy(FILES / "bezug.csv", os.fsdecode(b"z\xe4hler.csv"))
    assert cli("forecast", name, output, "aus").status == 0
    assert Path("aus").stat().st_size


def test_a_config_refuses_a_name_that_it_cannot_hold(cli):
    name = shutil.copy(FILES / "bezug.csv", os.fsdecode(b"z\xe4hler.csv"))
    ran = cli("forecast", name, "--save-config", "a.toml")
    assert (ran.status, "Benennen Sie die Datei um" in ran.err) == (2, True)


def test_a_feature_file_may_have_a_name_in_latin_1(cli, tmp_path):
    name = write(tmp_path / os.fsdecode(b"gr\xf6\xdfe.feature"), GOOD).name
    assert cli("check", name, "--report", "a.html", "--junit", "a.xml", "--json").status == 0
