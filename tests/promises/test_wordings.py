"""Each wording of the first release still means what it did."""

import json
import zipfile
from pathlib import Path

import pytest

from battery_forecast_steps.runner.execution import ScenarioRun, Settings
from battery_forecast_steps.topics import sentences

from . import wordings

KEPT = {template.text for each in sentences() for template in each.templates}
REPLACED = [
    pytest.param(number, sentence, template, id=template[:60])
    for number, sentence in enumerate(wordings.released())
    for template in sentence["templates"]
    if template not in KEPT
]

with zipfile.ZipFile(Path(__file__).with_name("stored") / "wordings-1.zip") as archive:
    RESULTS = json.loads(archive.read("results-1.json"))


@pytest.mark.parametrize(("number", "sentence", "template"), REPLACED)
def test_the_grammar_does_what_a_deleted_template_did(number, sentence, template):
    results = {}
    for wording in wordings.wordings(template, sentence["slots"]):
        if (released := RESULTS.get(f"{number}|{wording}")) is None:
            continue  # it was refused then
        file = wordings.file_with(sentence, wording)
        (case,) = file.cases
        meaning = str(
            [
                each.refusal
                or [s.binding.slots | {"": s.binding.sentence.meaning} for s in each.statements]
                for each in case.understood
            ]
        )
        if meaning not in results:
            result = ScenarioRun(file, case, Settings(debug=True)).finish()
            results[meaning] = [result.status.value, [each.computed for each in result.checks]]
        status, values = results[meaning]
        is_message = "Warnung" in wording or "abgelehnt" in wording  # their words may improve
        assert (wording, status, is_message or values) == (
            wording,
            released[0],
            is_message or released[1],
        )
