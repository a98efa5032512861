"""The manual's examples run, and its links lead somewhere."""

import doctest
import re
import shutil
import sys
from pathlib import Path

import pytest

from tests.support import write

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def pages_with(language):
    pages = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", pages, ids=[page.name for page in pages])


@pytest.fixture
def sample_files(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "tests/steps/files", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


@pages_with("pycon")
def test_python_examples(page, sample_files):
    test = doctest.DocTestParser().get_doctest(
        "\n".join(blocks(page, "pycon")), {}, page.name, None, 0
    )
    outcome = doctest.DocTestRunner(
        optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    ).run(test)
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


@pages_with("gherkin")
def test_scenario_examples(page, sample_files, cli, tmp_path, pytester, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for number, text in enumerate(blocks(page, "gherkin")):
        write(tmp_path / f"{number}.feature", text)
    if own_sentences := blocks(
        page, "python"
    ):  # in a process of its own, to leave the catalogue be
        write(tmp_path / "conftest.py", "\n".join(own_sentences))
        command = (sys.executable, "-m", "battery_forecast")
        assert pytester.run(*command, "check", ".", "--strict").ret == 0
        assert pytester.runpytest_subprocess("0.feature").ret == 0
        assert "Klimabilanz" in pytester.run(*command, "steps", "Klima").stdout.str()
    else:
        ran = cli("check", ".", "--strict")
        assert ran.status == 0, ran.out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_ci_runs_the_readmes_test_command():
    (command,) = re.findall(r"^python3 .*pytest.*$", PAGES[0].read_text("utf-8"), re.M)
    assert f"\n{command}\n" in (ROOT / ".ci/run").read_text("utf-8")
