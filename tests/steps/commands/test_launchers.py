"""What `init` leaves for people without a terminal, and what it tells those with one."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from battery_forecast_steps.commands import launchers
from tests.support import write


def script(path, body):
    write(path, f"#!/bin/sh\n{body}\n").chmod(0o755)


@pytest.fixture
def folder(cli, tmp_path, monkeypatch):
    """A new project, made by a program that lay in a folder with an awkward name."""
    installed = tmp_path / "Jörg's $HOME 100%/battery-forecast"
    monkeypatch.setattr(launchers, "_installed", lambda: str(installed))
    cli("init", "Meine Szenarien")
    return tmp_path / "Meine Szenarien"


@pytest.fixture
def click(folder, tmp_path):
    """Start a launcher as a file manager does: from elsewhere, with a bare search path."""
    (tmp_path / "bin").mkdir()
    for tool in ("sh", "dirname"):
        (tmp_path / "bin" / tool).symlink_to(shutil.which(tool))

    def run(suffix=".sh", **variables):
        return subprocess.run(
            [folder / f"Werkbank starten{suffix}"],
            env={"PATH": str(tmp_path / "bin"), **variables},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
        )

    return run


@pytest.mark.parametrize("suffix", [".sh", ".command"])
def test_the_nearest_program_serves_the_launchers_folder(click, folder, tmp_path, suffix):
    for place in (tmp_path / "Jörg's $HOME 100%", tmp_path / "bin", folder / ".venv/bin"):
        script(place / "battery-forecast", f'echo "{len(str(place))} $* in $PWD"')
        ran = click(suffix)
        assert ran.returncode == 0
        assert ran.stdout.endswith(f"\n{len(str(place))} serve in {folder}\n")


def test_a_missing_or_failing_program_gets_advice_but_ctrl_c_none(click, tmp_path):
    ran = click()
    assert (ran.returncode, "nicht zu finden" in ran.stdout, ran.stderr) == (2, True, "")
    script(tmp_path / "bin/battery-forecast", "exit 2")
    ran = click()
    assert (ran.returncode, "Der Grund steht oben" in ran.stdout) == (2, True)
    assert 'pip install ".[web]"' in ran.stdout
    script(tmp_path / "bin/battery-forecast", "exit 130")
    assert click().returncode == 0


def test_a_desktop_gets_one_window_for_the_messages(click, tmp_path):
    script(tmp_path / "bin/xterm", 'echo Fenster; shift; "$@"')
    assert click(DISPLAY="keins").stdout.count("Fenster\n\nDie Werkbank kann nicht starten") == 1


def test_the_batch_file_is_as_cmd_reads_it(folder):
    data = (folder / "Werkbank starten.cmd").read_bytes()
    assert data.startswith(b"@echo off\r\nchcp 65001")  # no BOM, and UTF-8 before any umlaut
    assert data.count(b"\n") == data.count(b"\r\n")
    assert b"$HOME 100%%/battery-forecast" in data
    said = [line for line in data.decode().splitlines() if line.startswith("echo ")]
    assert not set("".join(said)) & set("%&|<>^@")


def test_the_launchers_remember_this_installation():
    assert Path(launchers._installed()).is_file()


@pytest.mark.parametrize("name", ["neu", "Meine Szenarien", "a&b", "Jörg's $5", "~neu"])
def test_the_next_steps_can_be_pasted_into_any_shell(cli, tmp_path, name):
    change, check = cli("init", name).out.splitlines()[-2:]
    assert check.split() == ["battery-forecast", "check"]
    assert "&&" not in change
    reached = subprocess.check_output(["sh", "-c", f"{change}\npwd"])
    assert os.fsdecode(reached).strip() == str(tmp_path / name)
