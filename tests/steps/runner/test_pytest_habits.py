"""What pytest's users take for granted: marks, node ids, `--lf` and pytest-bdd's reports."""

import json

import pytest

import battery_forecast_steps.runner.collection  # noqa: F401  else pytester unloads it after a run
from tests.steps.cases import GOOD, HEAD, MIXED, THEN, WHEN, WRONG, changed, scenario
from tests.support import write

OUTLINE = f"""{scenario("Reihe", THEN.replace("1 kWh", "<Bezug>"))}
    @Sommer
    Beispiele:
      | Bezug |
      | 1 kWh |
    Beispiele:
      | Bezug   |
      | 1000 Wh |
""".replace("Szenario:", "Szenariogrundriss:")


@pytest.fixture
def run(pytester, monkeypatch):
    """Save a text as `a.feature`, and run a strict pytest in this process."""
    monkeypatch.delenv("BATTERY_FORECAST_DATA", raising=False)
    pytester.makeini("[pytest]\nbattery_forecast_features = .\n")

    def run(text, *flags):
        write(pytester.path / "a.feature", text)
        return pytester.runpytest_inprocess(
            "--assert=plain", "--strict-markers", "-W", "error", *flags
        )

    return run


@pytest.mark.parametrize(
    ("expression", "count"),
    [("sommer", 2), ("Sommer", 2), ("alle and not sommer", 2), ("größe", 1)],
)
def test_tags_are_marks(run, expression, count):
    text = changed("Funktionalität", "@alle\nFunktionalität", HEAD) + OUTLINE
    text += scenario("a", tags="@Sommer @jira:AB-1 @_intern @fall(2)")
    text += scenario("b", tags="@größe")
    run(text, "-m", expression).assert_outcomes(passed=count, deselected=4 - count)


def test_a_tag_gives_pytest_no_order(run):
    text = HEAD + scenario("a", WRONG, tags="@parametrize @usefixtures @filterwarnings")
    run(text, "-m", "not parametrize and not filterwarnings").assert_outcomes(failed=1)


def test_any_name_can_be_selected_and_is_rerun_after_failing(run):
    names = ["Tarif::Nacht", "Tarif: :Nacht", "a:::b [1]", "[2] c::d"]
    text = HEAD + scenario("gut") + "".join(scenario(name, WRONG) for name in names)
    text += changed("1000 Wh", "a::b [c", changed("| 1 kWh |", "| 2 kWh |", OUTLINE))
    ids = [line for line in run(text, "--collect-only", "-q").outlines if "::" in line]
    run(text, *ids[1:]).assert_outcomes(failed=6)
    assert run(text, "--lf").parseoutcomes()["failed"] == 6


@pytest.mark.parametrize("workers", [(), ("-n", "1")])
def test_cucumber_json_calls_no_step_passed_that_has_not(run, pytester, workers):
    unused = "    Und die Nutzungsdauer beträgt 10 Jahre\n"
    text = MIXED + changed(WHEN, unused + WHEN, scenario("überflüssig"))
    run(text, "--cucumberjson", "c.json", *workers)
    (feature,) = json.loads((pytester.path / "c.json").read_text("utf-8"))
    assert feature["uri"] == f"{pytester.path.name}/a.feature"
    assert {
        each["name"]: "".join(step["result"]["status"][0] for step in each["steps"])
        for each in feature["elements"]
    } == {
        "gut": "pppppp",
        "falsch": "pppppf",
        "unbekannt": "pppppf",
        "unfertig": "ppppps",
        "echt": "ssssss",
        "überflüssig": "ppppfff",
    }
    assert [step["line"] for step in feature["elements"][0]["steps"]] == [7, 11, 12, 13, 14, 15]


def test_a_second_run_in_one_process_reads_the_changed_file(run):
    run(GOOD).assert_outcomes(passed=1)
    run(GOOD + scenario("neu", WRONG)).assert_outcomes(passed=1, failed=1)
