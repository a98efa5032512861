"""Every wording that the first release's templates took, in the scenario that showed it."""

import itertools
import json
import re
import zipfile
from pathlib import Path

from battery_forecast_steps.runner.document import FeatureFile
from battery_forecast_steps.runner.parsing import parse

FILES = Path(__file__).parents[1] / "steps/files"
_TOKEN = re.compile(r"\[[^\]]*\]|\S+")


def released():
    """Return each sentence: its keyword, templates, sample slots, and a scenario with "@@"."""
    with zipfile.ZipFile(Path(__file__).with_name("stored") / "wordings-1.zip") as archive:
        return json.loads(archive.read("wordings-1.json"))


def wordings(template, slots):
    """Spell a template out, with its verb second, first and last."""
    tokens = _TOKEN.findall(template)
    place = next((n for n, token in enumerate(tokens) if token.startswith("*")), None)
    orders = [tokens]
    if place is not None:
        subject, verb, rest = tokens[:place], [tokens[place][1:]], tokens[place + 1 :]
        movable = ["[es]"] if subject == ["es"] else subject
        orders = [subject + verb + rest, verb + movable + rest, movable + rest + verb]
    return [each for order in orders for each in _spelt(order, slots)]


def _spelt(tokens, slots):
    def value(found):
        text = "optimal" if found[2] == "mode_word" else slots[found[1]]
        return f'"{text}"' if found[2] == "quoted" else text

    def choices(token):
        if token.startswith("["):
            return ["", *_spelt(token[1:-1].split(), slots)]
        return [re.sub(r"\{(\w+):?(\w*)\}", value, token)] if "{" in token else token.split("/")

    return [" ".join(filter(None, each)) for each in itertools.product(*map(choices, tokens))]


def file_with(sentence, wording):
    lines = sentence["scenario"].replace("@@", wording).split("\n")
    return FeatureFile(FILES / "beispiel.feature", "beispiel.feature", lines, parse(lines)[0])
