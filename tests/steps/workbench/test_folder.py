"""Nothing is lost, and nothing outside the folder is touched."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

import pytest

from battery_forecast import InputError
from battery_forecast_steps.workbench import folder as module
from battery_forecast_steps.workbench.documents import Document, built_in_files
from battery_forecast_steps.workbench.folder import ChangedOnDiskError, Folder
from battery_forecast_steps.workbench.notes import Notes
from tests.support import write

NAME = "features/a.feature"


def run(coroutine):
    """Run in a thread, since a browser's event loop may be running in this one."""
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, coroutine).result()


@pytest.fixture
def home(tmp_path):
    write(tmp_path / "in" / NAME, "alt")
    write(tmp_path / "out/geheim.feature", "geheim")
    return Folder((tmp_path / "in").resolve())


def receive(home, name, *chunks):
    async def stream():
        for chunk in chunks:
            yield chunk

    return run(home.receive(name, stream()))


def test_names_and_links_that_lead_outside_are_refused_and_not_listed(home, tmp_path):
    (home.root / "link").symlink_to(tmp_path / "out")
    (home.root / "b.feature").symlink_to(tmp_path / "out/geheim.feature")
    (home.root / "b.csv").symlink_to(tmp_path / "out/geheim.feature")
    outside = str(tmp_path / "out/geheim.feature")
    for name in ("../out/geheim.feature", "link/geheim.feature", "b.feature", outside):
        for attempt in (home.read, home.remove, lambda name: home.write(name, b"")):
            with pytest.raises(InputError, match="außerhalb"):
                attempt(name)
    assert (home.scenarios(), home.data_files()) == ([NAME], [])
    assert (tmp_path / "out/geheim.feature").read_text() == "geheim"


def test_python_is_not_written_even_through_a_link(home):
    (home.root / "b.feature").symlink_to(write(home.root / "conftest.py", "pass"))
    for name in ("conftest.py", "b.feature", "neu.py", ".pytest.toml"):
        with pytest.raises(InputError, match="schreibt die Werkbank nicht"):
            home.write(name, b"import os")
    assert home.create("../conftest.py", "") == "features/_conftest.py.feature"
    assert [path.read_text() for path in home.root.rglob("*.py")] == ["pass"]


def test_a_failed_save_leaves_the_old_file_whole(home, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(InputError, match="kein Platz"):
        home.save(NAME, "neu", home.read(NAME).version)
    assert [path.read_text() for path in (home.root / "features").iterdir()] == ["alt"]


def test_a_file_from_windows_is_read_and_keeps_its_line_ends(home):
    (home.root / NAME).write_bytes("Größe\r\n5 €\r\n".encode("cp1252"))
    stored = home.read(NAME)
    assert stored.text == "Größe\n5 €\n"
    saved = home.save(NAME, "Größe\n6 €\n", stored.version)
    assert (home.root / NAME).read_bytes() == "Größe\r\n6 €\r\n".encode()
    assert saved == home.read(NAME)


def test_an_upload_replaces_nothing_and_is_kept_once(home):
    names = [receive(home, "Zähler.csv", content) for content in (b"1", b"2", b"1", b"2")]
    assert names == ["features/daten/Zähler.csv", "features/daten/Zähler (2).csv"] * 2
    assert receive(home, "a.feature", b"neu") == "features/a (2).feature"
    assert receive(home, 'con.a"b:c.csv', b"") == "features/daten/_.a_b_c.csv"
    assert home.read(NAME).text == "alt"


def test_uploads_have_the_readers_limit(home, monkeypatch):
    monkeypatch.setattr(module, "MOST_BYTES", 5)
    with pytest.raises(InputError, match="zu groß"):
        receive(home, "a.csv", b"123", b"456")
    assert [*(home.root / "features/daten").iterdir()] == []


def test_renaming_and_removing_destroy_nothing(home):
    other = home.create("b", "anderes")
    assert home.rename(other, "a") == "features/a (2).feature"
    assert home.read(home.remove(NAME)).text == "alt"
    assert home.scenarios() == ["features/a (2).feature"]


def test_unsaved_text_outlives_the_workbench_and_still_knows_its_version(home):
    async def first_day():
        notes = Notes(home)
        Document(home, notes, NAME).change("meins")
        notes.flush()

    async def next_day():
        document = Document(home, Notes(home), NAME)
        assert (document.text, document.conflicting) == ("meins", True)
        with pytest.raises(ChangedOnDiskError):
            document.save()
        write(home.root / NAME, "noch einmal geändert")
        with pytest.raises(ChangedOnDiskError):  # the user agreed to replace another version
            document.save(overwrite=True)
        document.follow_disk()
        document.save(overwrite=True)

    run(first_day())
    write(home.root / NAME, "fremd")
    run(next_day())
    assert home.read(NAME).text == "meins"


def test_saved_text_follows_the_disk_and_outlives_its_file(home):
    async def day():
        document = Document(home, Notes(home), NAME)
        write(home.root / NAME, "fremd")
        assert (document.follow_disk(), document.text, document.unsaved) == (True, "fremd", False)
        (home.root / NAME).unlink()
        assert (document.follow_disk(), document.text, document.unsaved) == (False, "fremd", True)
        document.save()

    run(day())
    assert home.read(NAME).text == "fremd"


def test_the_built_in_specification_cannot_be_changed(home):
    document = Document(home, Notes(home), next(iter(built_in_files())))
    document.change("")
    assert "Funktionalität:" in document.text
