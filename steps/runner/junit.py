"""A verdict as JUnit XML, which CI services display."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from xml.etree import ElementTree

from .document import Problem
from .results import FileResult, Status, Verdict
from .summary import NOTHING_FOUND

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ELEMENTS = {
    Status.FAILED: "failure",
    Status.UNDEFINED: "failure",
    Status.REFUSED: "error",
    Status.OPEN: "skipped",
    Status.NOT_RUN: "skipped",
}


def render(verdict: Verdict) -> bytes:
    """Write one suite a file and one test case a scenario. No run looks green unless it is."""
    root = ElementTree.Element("testsuites", name="battery-forecast")
    for file in verdict.files:
        _add_suite(root, file)
    _tell_apart(root.findall(".//testcase"))
    if root.find(".//testcase") is None:
        suite = _add(root, "testsuite", name="battery-forecast")
        _add(_add(suite, "testcase", name="Szenarien finden"), "error", message=NOTHING_FOUND)
    for element in (root, *root):
        element.set("tests", str(len(element.findall(".//testcase"))))
        for attribute, tag in (
            ("failures", "failure"),
            ("errors", "error"),
            ("skipped", "skipped"),
        ):
            element.set(attribute, str(len(element.findall(f".//{tag}"))))
    ElementTree.indent(root)
    xml: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return xml + b"\n"


def _add_suite(root: ElementTree.Element, file: FileResult) -> None:
    path = file.file.name
    feature = file.file.feature.name if file.file.feature else path
    suite = _add(root, "testsuite", name=feature or path, file=path)

    def add_case(
        name: str, line: int, status: Status, problems: Sequence[Problem], seconds: float
    ) -> None:
        details = {"classname": feature, "file": path, "line": str(line), "time": f"{seconds:.3f}"}
        case = _add(suite, "testcase", name=name, **details)
        if status in _ELEMENTS:
            cause = f"{status.german}: {problems[0].cause.splitlines()[0]}"
            element = _add(case, _ELEMENTS[status], type=status.value, message=cause)
            element.text = _NOT_XML.sub("\ufffd", file.messages(problems))

    for each in file.cases:
        add_case(
            each.case.name,
            each.case.line,
            each.status,
            each.problems or file.problems,
            each.seconds,
        )
    if file.problems and not file.cases:
        add_case(path, file.problems[0].line, Status.REFUSED, file.problems, 0.0)


def _tell_apart(cases: Sequence[ElementTree.Element]) -> None:
    """Add the file, and then the line, to cases of one class and name: CI services keep one."""
    for attribute, addition, apart in (("classname", "{}", "file"), ("name", "Zeile {}", "line")):
        identities = [(case.get("classname"), case.get("name")) for case in cases]
        counts = Counter(identities)
        for case, identity in zip(cases, identities, strict=True):
            if counts[identity] > 1:
                case.attrib[attribute] += f" ({addition.format(case.get(apart))})"


def _add(parent: ElementTree.Element, tag: str, **attributes: str) -> ElementTree.Element:
    cleaned = {key: _NOT_XML.sub("\ufffd", text) for key, text in attributes.items()}
    return ElementTree.SubElement(parent, tag, cleaned)
