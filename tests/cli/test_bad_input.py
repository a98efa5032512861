"""Every command on every kind of bad input: a German message, status 2, and no output left over."""

import os
import random
import resource
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import battery_forecast
from tests.support import write

STUDIES = ("forecast", "tariffs", "advise", "trade", "grid", "heat")
READING = (*STUDIES, "inspect", "check")
GIGABYTE = 2**30


def oversized(path):
    with path.open("wb") as file:
        file.truncate(GIGABYTE)  # sparse


def truncated_workbook(path):
    with zipfile.ZipFile(path, "w") as book:
        book.writestr("xl/workbook.xml", "<workbook>" * 500)
    path.write_bytes(path.read_bytes()[:-40])


BAD_FILES = {
    "missing": lambda path: None,
    "empty": Path.touch,
    "blank": lambda path: path.write_text("\n \n\n"),
    "binary": lambda path: path.write_bytes(random.Random(1).randbytes(20_000)),
    "zeros": lambda path: path.write_bytes(bytes(5000)),
    "prose": lambda path: path.write_text("Sehr geehrte Damen und Herren,\nanbei die Werte.\n"),
    "truncated table": lambda path: path.write_text("Zeitpunkt;Verbrauch (kWh)\n01.06.20"),
    "truncated json": lambda path: path.write_text('{"data": [{"start_timestamp": 17'),
    "truncated workbook": truncated_workbook,
    "one long line": lambda path: path.write_text("1;" * 400_000),
    "oversized": oversized,
    "pipe": os.mkfifo,
}


def run_capped(*arguments, folder, file_size=resource.RLIM_INFINITY, **environment):
    """Run the command line with 2 GB of memory and a minute of CPU."""

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (2 * GIGABYTE,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (60,) * 2)
        resource.setrlimit(resource.RLIMIT_FSIZE, (file_size,) * 2)

    return subprocess.run(
        [sys.executable, "-B", "-m", "battery_forecast", *arguments],
        cwd=folder,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"} | environment,
        preexec_fn=cap,
        capture_output=True,
        text=True,
        timeout=300,
    )


@pytest.mark.parametrize("make", BAD_FILES.values(), ids=BAD_FILES)
@pytest.mark.parametrize("command", READING)
def test_a_bad_file_is_refused_by_name(cli, tmp_path, command, make):
    make(tmp_path / "kaputt.dat")
    ran = cli(command, "kaputt.dat", *(("--csv", "aus.csv") if command in STUDIES else ()))
    assert (ran.status, "kaputt.dat" in ran.text) == (2, True), ran.text
    assert len(ran.text) < 5000
    assert {path.name for path in tmp_path.iterdir()} <= {"kaputt.dat"}


@pytest.mark.parametrize("make", BAD_FILES.values(), ids=BAD_FILES)
def test_a_bad_config_is_refused_by_name(cli, tmp_path, make):
    make(tmp_path / "kaputt.toml")
    ran = cli("forecast", "--config", "kaputt.toml")
    assert (ran.status, "kaputt.toml" in ran.err) == (2, True), ran.text


@pytest.mark.parametrize("command", STUDIES)
def test_every_flag_with_a_unit_refuses_a_wrong_one(cli, command):
    flags = [line.split()[0] for line in cli(command, "--help").out.splitlines() if " WERT" in line]
    assert flags or command == "heat"
    for flag in flags:
        ran = cli(command, flag, "3 ha")
        assert (ran.status, flag in ran.err) == (2, True), ran.text


@pytest.mark.parametrize("command", [*STUDIES, "check"])
@pytest.mark.parametrize("target", ["fehlt/a.html", ".", "datei/a.html", "x" * 300])
def test_an_unwritable_output_is_refused(cli, tmp_path, command, target):
    write(tmp_path / "datei", "")
    (tmp_path / "features").mkdir()
    ran = cli(command, "--report", target)
    assert (ran.status, ran.out, ran.err.startswith(f"Fehler: {target}: ")) == (2, "", True), (
        ran.text
    )


@pytest.mark.parametrize(("flag", "name"), [("--csv", "aus.csv"), ("--excel", "aus.xlsx")])
def test_a_full_disk_leaves_the_old_output_whole(tmp_path, flag, name):
    write(tmp_path / name, "alt")
    flags = ("--save-config", "a.toml", flag, name)
    ran = run_capped("forecast", *flags, folder=tmp_path, file_size=100_000)
    assert (ran.returncode, ran.stderr.startswith(f"Fehler: {name}: ")) == (2, True), ran.stderr
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "alt"}


@pytest.mark.parametrize("years", [(1994, 2024), (1, 9999)])
def test_stamps_far_apart_are_refused_under_a_memory_cap(tmp_path, years):
    rows = [f"01.06.{year:04} 12:0{minute};1" for year in years for minute in (0, 1)]
    write(tmp_path / "a.csv", "\n".join(["Zeitpunkt;Verbrauch (kWh)", *rows]))
    ran = run_capped("forecast", "a.csv", folder=tmp_path)
    assert (ran.returncode, ran.stderr.startswith("Fehler: a.csv")) == (2, True), ran.stderr


def test_kernels_compile_where_no_cache_can_be_written(tmp_path):
    """Files stand in the way of each cache folder, which stops root too."""
    package = tmp_path / "battery_forecast"
    source = Path(battery_forecast.__file__).parent
    shutil.copytree(source, package, ignore=shutil.ignore_patterns("__pycache__"))
    for module in package.rglob("__init__.py"):
        module.with_name("__pycache__").touch()
    nowhere = str(write(tmp_path / "datei", "") / "home")
    homes = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "NUMBA_CACHE_DIR"), nowhere)
    ran = run_capped(
        "advise", "--log-level", "debug", "--report", "a.html", folder=tmp_path, **homes
    )
    assert (ran.returncode, "compiling" in ran.stderr) == (0, True), ran.stderr
    assert "matplotlib" not in ran.stderr.lower()
