"""Sentences in which a value, a time or a small word reaches beyond its own clause."""

import pytest

from battery_forecast_steps.language.grammar.rules import Context, grammar
from battery_forecast_steps.language.statement import Written
from battery_forecast_steps.topics import topics, understand, understand_step

HOME = """
    Angenommen mittags werden 6 kWh eingespeist
    Angenommen eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    """
HEAT = """
    Angenommen eine Wärmelast von 100 kW über 2 Stunden
    Angenommen eine Wärmepumpe mit 50 kW und einem COP von 3
    Wenn die Wärmeversorgung berechnet wird
    """


def last(text, before=HOME):
    """Understand some steps after others, and return the last."""
    lines = [each.strip() for each in f"{before}\n{text}".splitlines() if each.strip()]
    return understand([Written(*each.split(" ", 1)) for each in lines])[-1]


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        (
            "Dann werden 2 kWh geladen und entladen",
            "beträgt die Batterieladung 2 kWh; beträgt die Batterieentnahme 2 kWh",
        ),
        (
            "Dann werden im Juni 2 kWh bezogen und im Juli auch",
            "beträgt der Netzbezug im Juni 2 kWh; beträgt der Netzbezug im Juli 2 kWh",
        ),
        (
            "Dann liegen Netzbezug und Einspeisung unter 2 kWh",
            "beträgt der Netzbezug weniger als 2 kWh; beträgt die Einspeisung weniger als 2 kWh",
        ),
        (
            "Dann gehen Netzbezug und Einspeisung jeweils um 5 kWh zurück",
            "ist der Netzbezug um 5 kWh niedriger als ohne Batterie; "
            "ist die Einspeisung um 5 kWh niedriger als ohne Batterie",
        ),
        (
            "Dann sinkt der Netzbezug auf ein Viertel",
            "ist der Netzbezug um 75 % niedriger als ohne Batterie",
        ),
        (
            "Dann deckt die Batterie 80 % des Verbrauchs",
            "ist die Batterieentnahme um 20 % niedriger als der Verbrauch",
        ),
        (
            "Dann liegt der Netzbezug 3 kWh unter dem Wert ohne Speicher",
            "ist der Netzbezug um 3 kWh niedriger als ohne Batterie",
        ),
        (
            "Dann wird ab 18 Uhr nichts bezogen",
            "beträgt der Netzbezug von 18:00 bis 00:00 Uhr 0 kWh",
        ),
        (
            "Dann lädt die Batterie um 12 Uhr 5 kWh\nDann gleichzeitig wird 1 kWh eingespeist",
            "beträgt die Einspeisung um 12:00 Uhr 1 kWh",
        ),
        (
            "Dann lädt die Batterie um 12 Uhr 5 kWh\nDann danach ist sie voll",
            "beträgt der Ladestand um 12:00 Uhr 100 %",
        ),
        (
            "Dann wird in einem Intervall mehr als 1 kWh bezogen",
            "beträgt der Netzbezug in einem Intervall mehr als 1 kWh",
        ),
        ("Dann war die Batterie voll", "beträgt der Ladestand in einem Intervall 100 %"),
        ("Dann werden dem Speicher 5 kWh zugeführt", "beträgt die Batterieladung 5 kWh"),
        ("Dann beträgt die eingespeicherte Energie 5 kWh", "beträgt die Batterieladung 5 kWh"),
        ("Angenommen der Speicher hat noch 2 kWh", "der Anfangsladestand beträgt 2 kWh"),
        ("Angenommen der Speicher hat 2 kWh geladen", "der Anfangsladestand beträgt 2 kWh"),
        ("Angenommen ein Haus in Mannheim", 'der Ort ist "Mannheim"'),
        ("Wenn ich den Speicher entferne", "es gibt keine Batterie"),
        ("Wenn die Anlage simuliert wird", "die Prognose berechnet wird"),
    ],
)
def test_a_step_means_all_that_it_says(text, plain):
    assert "; ".join(each.text for each in last(text).statements) == plain


@pytest.mark.parametrize(
    ("text", "before"),
    [
        ("Dann werden im Juni und im Juli 4 kWh bezogen", HOME),
        ("Dann werden im Juni und Juli zusammen 4 kWh bezogen", HOME),
        ("Dann sinken Netzbezug und Einspeisung um 4 kWh", HOME),
        ("Dann ist der Speicher spätestens um 14 Uhr voll", HOME),
        ("Dann ist der Speicher ab 13 Uhr voll", HOME),
        ("Dann gibt das Haus 2 kWh ab", HOME),
        ("Dann zahlt der Versorger 1 €", HOME),
        ("Angenommen der Speicher hat noch Platz für 2 kWh", HOME),
        ("Angenommen er zahlt für die Einspeisung 5 ct/kWh", HOME),
        ("Angenommen für die Einspeisung sind 5 ct/kWh zu zahlen", HOME),
        ("Angenommen der Versorger verlangt für die Einspeisung 5 ct/kWh", HOME),
        ("Angenommen der Versorger speist mittags 3 kWh ein", HOME),
        ("Angenommen die Gemeinschaft liefert 20 %", HOME),
        ("Angenommen die Kapazität wird ignoriert", HOME),
        ("Wenn ich außerdem einen Speicher mit 3 kWh anschließe", HOME),
        ("Wenn ich die Wärmepumpe durch einen Gaskessel ersetze", HEAT),
    ],
)
def test_a_step_that_would_lose_a_word_is_refused(text, before):
    assert last(text, before).refusal


def test_a_sentence_of_another_study_keeps_its_meaning_where_a_refusal_is_expected():
    steps = [
        Written("Angenommen", "das synthetische Beispieljahr"),
        Written("Wenn", "die Anlage simuliert wird"),
        Written("Dann", 'wird die Eingabe mit dem Hinweis "Wärmeerzeuger" abgelehnt'),
    ]
    assert understand(steps)[1].statements[0].binding.sentence.topic.title == "Wärmeversorgung"


def test_the_checks_tell_which_study_a_vague_step_means():
    steps = [
        Written("Angenommen", "das synthetische Beispieljahr"),
        Written("Angenommen", "die synthetischen Börsenpreise"),
        Written("Wenn", "die Angebote verglichen werden"),
    ]
    checks = {"wird keine Batterie empfohlen": "die beste Größe gesucht wird"}
    checks["ist der dynamische Tarif am günstigsten"] = "die Tarife verglichen werden"
    for check, calculation in checks.items():
        assert understand([*steps, Written("Dann", check)])[2].statements[0].text == calculation


def test_no_figure_is_named_by_words_that_mean_nothing():
    known = grammar()
    nouns = [each for each in (*known.inputs, *known.results) if each.is_noun]
    assert [each.figure.label for each in nouns if each.phrase.meanings <= known.free("")] == []


def test_a_suggestion_makes_up_no_compound():
    heat = next(each for each in topics() if each.title == "Wärmeversorgung")
    understood = understand_step(Written("Angenommen", "ein Heizstab mit 2 kW"), Context(heat))
    assert not understood.refusal.suggestions
