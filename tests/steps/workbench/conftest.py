import shutil

import pytest
from playwright.sync_api import expect

from tests.conftest import DATA

from .running import CHROMIUM, browsing, netz_noe_year, serving

PATIENCE = 40_000  # ms; only a failing test waits so long


@pytest.fixture(scope="package")
def served(tmp_path_factory):
    """One workbench for all tests, in a folder with a file beside it that it must not touch."""
    folder = tmp_path_factory.mktemp("workbench") / "Meine Batterie"
    folder.mkdir()
    with serving(folder) as running:
        yield running
    assert running.process.returncode == 0


@pytest.fixture
def folder(served):
    """The workbench's folder, empty."""
    for path in served.folder.iterdir():
        shutil.rmtree(path) if path.is_dir() and not path.is_symlink() else path.unlink()
    return served.folder


@pytest.fixture(scope="package")
def context(served):
    if CHROMIUM is None:
        pytest.skip("needs chromium on the PATH")
    expect.set_options(timeout=PATIENCE)
    with browsing(served) as opened:
        opened.set_default_timeout(PATIENCE)
        yield opened


@pytest.fixture
def page(context, served, folder):
    """A tab. No script may fail in it, and it may ask nobody but the workbench."""
    tab, faults = context.new_page(), []
    own = (served.origin, "data:", f"blob:{served.origin}")
    tab.on("pageerror", lambda error: faults.append(error.stack))
    tab.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
    tab.on("console", lambda said: said.type == "error" and faults.append(said.text))
    yield tab
    tab.close()
    assert faults == []


@pytest.fixture(scope="package")
def year(tmp_path_factory):
    return netz_noe_year(tmp_path_factory.mktemp("downloads"), DATA)
