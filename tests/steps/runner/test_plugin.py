"""pytest on feature files, in a process of its own as users run it."""

import signal
import subprocess
import sys
import time

import pytest

from tests.steps.cases import GOOD, MIXED, THEN, WRONG, changed, scenario
from tests.support import write

COMMAND = (sys.executable, "-m", "battery_forecast")


@pytest.fixture
def project(pytester, monkeypatch):
    monkeypatch.delenv("BATTERY_FORECAST_DATA", raising=False)
    return pytester


@pytest.mark.parametrize("workers", [(), ("-n", "2")], ids=["alone", "xdist"])
def test_pytest_gives_the_verdict_of_check(project, workers):
    write(project.path / "a.feature", MIXED)
    ran = project.runpytest_subprocess("a.feature", "--strict-markers", "-W", "error", *workers)
    ran.assert_outcomes(passed=1, failed=2, xfailed=1, skipped=1)
    assert ran.ret == 2
    assert "erwartet 2,00 kWh, berechnet 1,00 kWh" in ran.stdout.str()
    assert ".py:" not in ran.stdout.str()


@pytest.mark.parametrize("workers", [(), ("-n", "2")], ids=["alone", "xdist"])
def test_a_refused_file_is_an_error_that_no_filter_hides(project, workers):
    write(project.path / "a.feature", GOOD + scenario("Mittag"))
    ran = project.runpytest_subprocess("a.feature", "-k", "nichts", *workers)
    assert ran.ret == 2
    ran.stdout.fnmatch_lines(["a.feature:16: Szenario: Mittag", "*doppelt*"])


def test_the_ini_option_the_tags_and_strict(project):
    project.makeini("[pytest]\nbattery_forecast_features = meine\n")
    write(project.path / "meine/a.feature", MIXED)
    write(project.path / "fremde/b.feature", "kein Gherkin")
    flags = (
        "--battery-forecast-strict",
        "--battery-forecast-tags",
        "größe oder entwurf oder echtdaten",
    )
    ran = project.runpytest_subprocess(*flags)
    ran.assert_outcomes(passed=1, failed=2)
    assert ran.ret == 1


def test_a_project_with_its_own_pytest_bdd_gets_the_same_results(project):
    write(
        project.path / "features/own.feature",
        """
        # language: de
        Funktionalität: Eigenes
          @skip
          Szenario: übersprungen
            Angenommen ein Apfel
          Szenario: eigener Satz
            Angenommen ein Apfel
          Szenario: unser Satz
            Angenommen eine Batterie mit 5 kWh Kapazität
        """,
    )
    project.makepyfile(
        test_own="""
        import sys
        from pytest_bdd import given, scenarios
        scenarios("features")
        given("ein Apfel")(lambda: None)
        def test_nothing_heavy_was_imported():
            assert not {"battery_forecast", "pandas", "pint"} & set(sys.modules)
        """
    )
    for flags in ((), ("-p", "no:battery_forecast")):
        project.runpytest_subprocess(*flags).assert_outcomes(passed=2, failed=1, skipped=1)


def test_check_imports_no_numba(project):
    write(project.path / "features/a.feature", GOOD)
    ran = project.run(sys.executable, "-X", "importtime", *COMMAND[1:], "check")
    loaded = {line.split("|")[-1].strip().split(".")[0] for line in ran.errlines}
    assert (ran.ret, "pandas" in loaded) == (0, True)
    assert not loaded & {"numba", "scipy", "matplotlib", "pvlib", "hypothesis"}


def test_watch_refreshes_the_report_when_a_file_is_saved(tmp_path):
    def wait_for(words):
        deadline = time.monotonic() + 120
        while not (report.exists() and words in report.read_text("utf-8")):
            assert (time.monotonic() < deadline, process.poll()) == (True, None)
            time.sleep(0.1)

    feature, report = write(tmp_path / "a.feature", GOOD), tmp_path / "b.html"
    with subprocess.Popen(
        [*COMMAND, "check", "--watch", feature, "--report", report],
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            wait_for("1 bestanden")
            write(feature, changed(THEN, WRONG + "\n"))
            wait_for("1 fehlgeschlagen")
        finally:
            process.send_signal(signal.SIGINT)
    assert process.returncode == 1
