"""``battery-forecast check``: run feature files and give the verdict."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from battery_forecast.cli.command import PATH, Command, progress
from battery_forecast.errors import InputError
from battery_forecast.report.files import check_targets, write_all

from ..runner import junit, summary
from ..runner.discovery import builtin_folders, data_folder, feature_files, load_own_sentences
from ..runner.execution import Settings
from ..runner.results import FileResult, Verdict
from ..runner.session import run_files
from ..runner.strays import stray_warnings
from ..runner.tags import selector
from ..runner.watch import keep_watching

_DEFAULT_FOLDER = Path("features")


@dataclass(frozen=True)
class _Outputs:
    report: Path | None
    junit: Path | None
    json: bool

    def check(self, inputs: Sequence[Path]) -> None:
        targets = [path for path in (self.report, self.junit) if path]
        for target in targets:
            if target.suffix.lower() == ".feature":
                raise InputError("Eine Ausgabe darf keine Szenariodatei sein.", file=target)
        check_targets(targets, inputs)

    def publish(self, shown: Verdict, whole: Verdict) -> None:
        """Print the files that have just run, and write the reports of all."""
        if self.json:
            click.echo(summary.as_json(shown), nl=False)
        else:
            summary.show(shown)
        contents = {self.junit: junit.render(whole)} if self.junit else {}
        if self.report:
            from ..runner import page  # jinja2 is slow to import

            contents[self.report] = page.render(whole)
        write_all(contents, [path for file in whole.files for path in file.inputs])


@click.command(
    "check",
    cls=Command,
    help="Prüft Szenarien.\n\nPFAD ist eine Datei oder ein Ordner; ohne Angabe ./features. "
    "Der Status ist 0, wenn nichts fehlschlägt, 1 bei einem falschen Wert und 2 bei einem "
    "fehlerhaften Szenario oder wenn es keines gibt.",
)
@click.argument("paths", nargs=-1, type=PATH, metavar="[PFAD]...")
@click.option("--builtin", is_flag=True, help="Prüft die mitgelieferte Spezifikation.")
@click.option("--data", type=PATH, metavar="ORDNER", help="Ordner mit Dateien für @echtdaten.")
@click.option(
    "--strict", is_flag=True, help="Offene und nicht ausgeführte Szenarien schlagen fehl."
)
@click.option("--tags", metavar="AUSWAHL", help="Zum Beispiel „@tarife und nicht @entwurf“.")
@click.option("--watch", is_flag=True, help="Prüft eine Datei bei jedem Speichern erneut.")
@click.option("--report", type=PATH, metavar="DATEI.html", help="Schreibt den Bericht.")
@click.option("--junit", "junit_file", type=PATH, metavar="DATEI.xml", help="Schreibt JUnit-XML.")
@click.option("--json", is_flag=True, help="Gibt nur ein JSON-Objekt aus.")
@click.pass_context
def command(
    ctx: click.Context,
    paths: tuple[Path, ...],
    builtin: bool,
    data: Path | None,
    strict: bool,
    tags: str | None,
    watch: bool,
    report: Path | None,
    junit_file: Path | None,
    json: bool,
) -> int:
    """Return the exit status."""
    roots = _roots(paths, builtin)
    selector(tags)
    debug = bool(ctx.meta.get("debug"))
    settings = Settings(data_folder(data), strict, debug, keep_outcomes=report is not None)
    outputs = _Outputs(report, junit_file, json)
    outputs.check(feature_files(roots))
    with suppress(OSError):  # hypothesis needs no folder, but would otherwise use the working one
        scratch = ctx.with_resource(TemporaryDirectory(ignore_cleanup_errors=True))
        os.environ.setdefault("HYPOTHESIS_STORAGE_DIRECTORY", scratch)

    def run(files: Sequence[Path]) -> list[FileResult]:
        if paths or not builtin:
            load_own_sentences(files)
        with progress("Szenarien") as advance, redirect_stdout(sys.stderr):
            return run_files(files, settings, tags=tags, progress=advance)

    def publish(shown: Verdict, whole: Verdict) -> None:
        warnings = stray_warnings(roots)
        outputs.publish(replace(shown, warnings=warnings), replace(whole, warnings=warnings))

    if watch:
        return keep_watching(lambda: feature_files(roots), run, publish)
    verdict = Verdict(run(feature_files(roots)))
    publish(verdict, verdict)
    return verdict.exit_status


def _roots(paths: Sequence[Path], builtin: bool) -> list[Path]:
    if builtin:
        return [*builtin_folders(), *paths]
    if not paths and not _DEFAULT_FOLDER.is_dir():
        raise InputError(
            "Hier gibt es keinen Ordner „features“ und damit kein Szenario. Nennen Sie eine Datei, "
            "legen Sie mit „init“ ein Projekt an, oder prüfen Sie mit --builtin die mitgelieferte "
            "Spezifikation."
        )
    return [*paths] or [_DEFAULT_FOLDER]
