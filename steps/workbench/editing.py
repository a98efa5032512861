"""A feature file in the editor, and the changes that one click makes to its text.

The text may be half typed, so this goes by the keywords at the starts of its lines alone.
"""

from __future__ import annotations

import dataclasses
import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from gherkin.dialect import Dialect

_GERMAN = Dialect.for_name("de").spec  # type: ignore[union-attr]

KEYWORDS: dict[str, list[str]] = {
    kind: sorted({word.strip() for key in keys for word in _GERMAN[key]} - {"*"}, key=len)[::-1]  # type: ignore[literal-required]
    for kind, keys in {
        "Angenommen": ("given",),
        "Wenn": ("when",),
        "Dann": ("then",),
        "Und": ("and", "but"),
        "scenario": ("scenario", "scenarioOutline", "background"),
        "heading": ("feature", "rule", "examples"),
    }.items()
}
"""The official parser's German keywords, longest first, by what they do."""

_PHASES = ("Angenommen", "Wenn", "Dann")
_PHASE_OF = {word: phase for phase in (*_PHASES, "Und") for word in KEYWORDS[phase]}
_STEP = re.compile(rf"(\s*)({'|'.join(_PHASE_OF)}),?\s+(.*)")
_SCENARIO = re.compile(rf"(\s*)({'|'.join(KEYWORDS['scenario'])}):")
_HEADING = re.compile(rf"\s*({'|'.join(KEYWORDS['scenario'] + KEYWORDS['heading'])}):")


@dataclass(frozen=True)
class Edit:
    """Replaces so many lines from the `first` on, which is counted from 1, with other `lines`."""

    first: int
    count: int
    lines: Sequence[str]

    def applied(self, text: str) -> str:
        """Return the text after the change."""
        lines = text.split("\n")
        lines[self.first - 1 : self.first - 1 + self.count] = self.lines
        return "\n".join(lines)


@dataclass(frozen=True)
class Written:
    """A step as it stands: the lines from its `first` to its `last`, with its table."""

    first: int
    last: int
    phase: str
    indent: str
    keyword: str
    text: str


def reworded(text: str, line: int, words: str) -> Edit | None:
    """Give the step in a line other words behind its keyword."""
    lines = text.split("\n")
    step = _STEP.fullmatch(lines[line - 1]) if 0 < line <= len(lines) else None
    return Edit(line, 1, f"{step[1]}{step[2]} {words}".split("\n")) if step else None


def steps_around(text: str, line: int) -> list[Written]:
    """Return the steps of the scenario or background that a line belongs to."""
    lines = text.split("\n")
    start = _scenario_at(lines, line)
    return [] if start is None else _steps(lines, start)


def with_step(text: str, line: int, phase: str, step: str, opening: str = "") -> Edit:
    """Add a step, which may have a table, to the scenario at a line: where its phase belongs.

    That is after the step at the line if it is of the same phase, and else after the last of that
    phase or an earlier one. Where there is no scenario yet, one is begun. `opening` is how
    the step reads after its phase's own keyword, if that differs from after "Und".
    """

    def written(indent: str, keyword: str) -> list[str]:
        return laid_out(indent, keyword, (opening or step) if keyword == phase else step)

    lines, rank = text.split("\n"), _PHASES.index(phase)
    start = _scenario_at(lines, line)
    if start is None:
        heading = [] if any(map(_HEADING.match, lines)) else ["Funktionalität: Ohne Namen"]
        body = ["", "  Szenario: Ohne Namen", *written("    ", phase)]
        return Edit(len(text.rstrip().split("\n")) + 1, 0, [*heading, *body])
    steps = _steps(lines, start)
    earlier = [each for each in steps if _PHASES.index(each.phase) <= rank]
    if phase == "Angenommen":  # a later one would outdate the calculation before it
        earlier = steps[: next((n for n, s in enumerate(steps) if s.phase != phase), len(steps))]
    here = [each for each in steps if each.phase == phase and each.first <= line <= each.last]
    if after := next(reversed(here or earlier), None):
        if after.phase == phase and not after.text:  # only its keyword is there yet
            return Edit(after.first, 1, written(after.indent, after.keyword))
        keyword = "Und" if after.phase == phase else phase
        return Edit(after.last + 1, 0, written(after.indent, keyword))
    if steps:
        return Edit(steps[0].first, 0, written(steps[0].indent, phase))
    indent = lines[start - 1].removesuffix(lines[start - 1].lstrip()) + "  "
    return Edit(_end_of_prose(lines, start) + 1, 0, written(indent, phase))


def laid_out(indent: str, keyword: str, step: str) -> list[str]:
    """Return the lines of a step, with its table or doc string indented below it."""
    first, _, below = step.strip().partition("\n")
    rest = textwrap.indent(textwrap.dedent(below), f"{indent}  ").splitlines()
    return [f"{indent}{keyword} {first}", *rest]


def _scenario_at(lines: Sequence[str], line: int) -> int | None:
    """Return the heading of the scenario that a line is in; above the first one, that one's."""
    starts = [number for number, each in enumerate(lines, start=1) if _SCENARIO.match(each)]
    return max((start for start in starts if start <= line), default=next(iter(starts), None))


def _end_of_prose(lines: Sequence[str], start: int) -> int:
    ends = (n for n in range(start, len(lines)) if not lines[n].strip() or _HEADING.match(lines[n]))
    return next(ends, len(lines))


def _steps(lines: Sequence[str], start: int) -> list[Written]:
    steps: list[Written] = []
    quoted = False
    for number, line in enumerate(lines[start:], start=start + 1):
        fence = line.strip().startswith(('"""', "```"))
        quoted ^= fence
        step = None if quoted or fence else _STEP.fullmatch(line)
        if step:
            indent, keyword, words = step.groups()
            before = steps[-1].phase if steps else _PHASES[0]
            phase = before if _PHASE_OF[keyword] == "Und" else _PHASE_OF[keyword]
            steps.append(Written(number, number, phase, indent, keyword, words.strip()))
        elif not quoted and _HEADING.match(line):
            break
        elif steps and (quoted or fence or "|" in line or "\t" in line.strip()):
            steps[-1] = dataclasses.replace(steps[-1], last=number)
    return steps
