"""Finding feature files, the data folder, and a project's own sentences."""

from __future__ import annotations

import contextlib
import importlib
import io
import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from battery_forecast.errors import InputError, located

from .names import DATA_VARIABLE, SUFFIXES

# Only the conftest files are wanted: no other plugin, and no setting that asks for one.
_ONLY_CONFTEST = (
    "--disable-plugin-autoload --assert=plain --capture=no -p no:cacheprovider -p no:warnings "
    "-p no:faulthandler -o addopts= -o required_plugins= -o strict=false -o strict_config=false"
)


def feature_files(paths: Sequence[Path]) -> list[Path]:
    """Return the files named and the feature files in the folders named: absolute, each once."""
    files: dict[str, Path] = {}
    for path in paths:
        with located(path):
            if not path.exists():
                raise InputError("Diese Datei oder diesen Ordner gibt es nicht.")
            for file in files_below(path, SUFFIXES) if path.is_dir() else [path]:
                files.setdefault(os.path.realpath(file), file.parent.resolve() / file.name)
    return [*files.values()]


def files_below(folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
    """Return the files with these endings, but none in hidden folders or environments."""
    return sorted(file for file in _walk(folder) if file.name.lower().endswith(suffixes))


def builtin_folders() -> list[Path]:
    """Return where the built-in specification is. An editable install lists more than folders."""
    entries = map(Path, importlib.import_module("battery_forecast_features").__path__)
    return [*filter(Path.is_dir, entries)]


def display_name(path: Path, folder: Path) -> str:
    """Name a file as the user can find it from the working folder."""
    return str(path.relative_to(folder) if path.is_relative_to(folder) else path)


def data_folder(stated: str | Path | None) -> Path | None:
    """Return the folder of real files: the one stated, else that of the environment."""
    name = stated or os.environ.get(DATA_VARIABLE)
    if name and not os.path.isdir(name):  # noqa: PTH112
        raise InputError(f"Den Datenordner „{name}“ gibt es nicht.")
    return Path(name).resolve() if name else None


def load_own_sentences(paths: Sequence[Path]) -> None:
    """Have pytest import the ``conftest.py`` files that it would import for these paths."""
    folders = {folder for path in paths for folder in (path, *path.parents)}
    if not any(os.path.isfile(folder / "conftest.py") for folder in folders):  # noqa: PTH113
        return
    from unittest import mock

    import pytest

    class Stop:
        @pytest.hookimpl(tryfirst=True)
        def pytest_cmdline_main(self) -> int:
            return 0

    said = io.StringIO()
    with (
        mock.patch.dict(os.environ, PYTEST_ADDOPTS="", PYTEST_PLUGINS=""),
        contextlib.redirect_stdout(said),
        contextlib.redirect_stderr(said),
    ):
        status = pytest.main([*_ONLY_CONFTEST.split(), *map(str, paths)], [Stop()])
    if status:
        lines = said.getvalue().strip().splitlines() or [""]
        cause = "\n  ".join(dict.fromkeys((lines[0], lines[-1])))
        raise InputError(f"Die conftest.py dieses Projekts lässt sich nicht laden:\n  {cause}")


def _walk(folder: Path) -> Iterator[Path]:
    seen = set()
    for root, folders, names in os.walk(folder, followlinks=True, onerror=_unreadable):
        if "pyvenv.cfg" in names or (real := os.path.realpath(root)) in seen:
            folders.clear()
            continue
        seen.add(real)
        folders[:] = [name for name in folders if not name.startswith(".")]
        yield from (Path(root, name) for name in names if not name.startswith("._"))


def _unreadable(error: OSError) -> None:
    raise InputError("Dieser Ordner lässt sich nicht lesen.", file=error.filename)
