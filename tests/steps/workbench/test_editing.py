"""Where one click puts a step."""

import pytest

from battery_forecast_steps.workbench.editing import reworded, with_step

TEXT = '''\
Funktionalität: F
  Szenario: Eins
    Gegeben sei A:
      | a |

      | 1 |
    Und B:
      """
      Dann ist das nur Text
      """
    Wenn C
    Dann D
    Aber E

  @entwurf
  Szenario: Zwei
    Nur eine Beschreibung.

  Szenariogrundriss: Drei
    Wenn <x>
    Beispiele:
      | x |'''


@pytest.mark.parametrize(
    ("cursor", "phase", "line", "written"),
    [
        (1, "Angenommen", 11, "    Und neu"),
        (4, "Angenommen", 7, "    Und neu"),
        (13, "Angenommen", 11, "    Und neu"),
        (3, "Wenn", 12, "    Und neu"),
        (9, "Dann", 14, "    Und neu"),
        (12, "Dann", 13, "    Und neu"),
        (17, "Dann", 18, "    Dann neu"),
        (22, "Angenommen", 20, "    Angenommen neu"),
        (22, "Dann", 21, "    Dann neu"),
    ],
)
def test_a_step_goes_where_its_phase_belongs(cursor, phase, line, written):
    lines = with_step(TEXT, cursor, phase, "neu").applied(TEXT).split("\n")
    assert lines.pop(line - 1) == written
    assert lines == TEXT.split("\n")


def test_an_empty_file_gets_its_headings_and_a_table_its_indent():
    assert with_step("", 1, "Angenommen", "Werte:\n | a |").applied("").strip() == (
        "Funktionalität: Ohne Namen\n\n  Szenario: Ohne Namen\n    Angenommen Werte:\n      | a |"
    )


def test_a_begun_step_without_words_is_filled():
    text = "Szenario: S\n  Angenommen "
    assert with_step(text, 2, "Angenommen", "neu").applied(text) == "Szenario: S\n  Angenommen neu"


def test_rewording_keeps_the_keyword_and_touches_only_steps():
    assert reworded(TEXT, 13, "F").lines == ["    Aber F"]
    assert reworded(TEXT, 2, "F") is None
