"""The phrases in which people speak of tariffs."""

from __future__ import annotations

from .study import RIVALS, TARIFFS, topic

_CHEAP = "(günstigst|niedrigst|Tiefstpreis) [Preis|Stunde|Zeitpunkt] [Börse]"
_MODE_SLOT = "[Tarif] Modus ({mode:}|{mode:quoted})"
topic.hears(
    "Angenommen",
    {
        **{f"{phrase} [wählen]": f'der Tarif ist "{name}"' for phrase, name in TARIFFS.items()},
        "fest (Tarif|Tarif Preis/kosten/zahlen) {price:€/kWh}": (
            'der Tarif ist "fest"',
            "der Strompreis beträgt {price}",
        ),
        "Aufschlag [netto] [dynamisch Tarif] [Versorger] [verlangen|zahlen|enthalten] "
        "{markup:€/kWh} plus Steuer {vat:%}": (
            "der Preisaufschlag beträgt {markup}",
            "die Mehrwertsteuer beträgt {vat}",
        ),
        "dynamisch Tarif (kein|ohne) Aufschlag": "der Preisaufschlag beträgt 0 ct/kWh",
        "Nacht [Tarif|Preis|Strom] von {start:time} bis {end:time} [lang]": (
            "die Nacht dauert von {start} bis {end} Uhr"
        ),
        "Nacht [Tarif|Preis|Strom] zwischen {start:time} und {end:time}": (
            "die Nacht dauert von {start} bis {end} Uhr"
        ),
        "(nicht|kein|entfallen) vergüten [einspeisen] negativ Preis [Börse]": (
            "die Einspeisung wird bei negativen Preisen nicht vergütet"
        ),
        f"{_MODE_SLOT} [wählen]": "der Tarifmodus {mode}",
        f"[Batterie] laden [aus dem Netz] {_CHEAP}": 'die Batterie folgt der Regel "Tiefstpreis"',
        "[Batterie] laden [aus dem Netz] (Preisvergleich|nach Preisvergleich)": (
            'die Batterie folgt der Regel "Preisvergleich"'
        ),
        "Batterie optimal (laden|steuern|Steuerung)": 'die Batterie folgt der Regel "Optimum"',
        "Batterie (nicht|nie) laden aus dem Netz": 'die Batterie folgt der Regel "Eigenverbrauch"',
        "Batterie [genau] Eigenverbrauch": 'die Batterie folgt der Regel "Eigenverbrauch"',
    },
)
_YEAR = "[{year:year}]"
topic.hears(
    "Wenn",
    {
        f"(Kosten|Tarif|Abrechnung) rechnen {_YEAR}": (
            "die Kosten [für das Jahr {year}] berechnet werden"
        ),
        f"[Kosten] {_MODE_SLOT} rechnen {_YEAR}": (
            "die Kosten im Modus {mode} [für das Jahr {year}] berechnet werden"
        ),
        f"vergleichen [Tarif|Modus|Angebot] [Tarif] [Kosten] [beide|verschiedene] "
        f"[miteinander] {_YEAR}": ("die Tarife [für das Jahr {year}] verglichen werden"),
        f"vergleichen fest dynamisch [und] (Tarif|Preis) [Preis] [Kosten] [miteinander] {_YEAR}": (
            "die Tarife [für das Jahr {year}] verglichen werden"
        ),
        f"vergleichen fest Börse [und] Tarif [Preis] [Kosten] [miteinander] {_YEAR}": (
            "die Tarife [für das Jahr {year}] verglichen werden"
        ),
        "Tarif Kosten rechnen": "die Kosten jedes genannten Tarifs berechnet werden",
        "(günstigst Tarif|günstiger Tarif|beide Tarif|beide Kosten|pro Tarif) [Kosten] "
        f"suchen/rechnen {_YEAR}": "die Tarife [für das Jahr {year}] verglichen werden",
        f"vergleichen [Tarif] Modus {{one:}} [und] {{other:}} [miteinander] {_YEAR}": (
            "die Modi {one} und {other} [für das Jahr {year}] verglichen werden"
        ),
    },
)


_AGAINST_THE_OTHER = {
    "(günstiger|lohnen|besser|gewinnen) [Wahl|Wechsel]": "sind die Kosten {} niedriger als {}",
    "teurer": "sind die Kosten {} höher als {}",
    "lohnen nicht [Wechsel]": "sind die Kosten {} nicht niedriger als {}",
    "günstiger ({less:~€}|um {less:~€})": "sind die Kosten {} um {{less}} niedriger als {}",
    "teurer ({more:~€}|um {more:~€})": "sind die Kosten {} um {{more}} höher als {}",
    "sparen [Wechsel] {less:~€}": "sind die Kosten {} um {{less}} niedriger als {}",
    "({cost:~€}|auf {cost:~€})": "betragen die Kosten {} {{cost}}",
}
_DYNAMIC, _FIXED = (f'im Modus "{name} mit Eigenverbrauch"' for name in ("dynamisch", "fest"))
_CHEAPEST = "(günstigst|beste|empfehlen) [Tarif] [Wahl] [erhältlich]"
_CHARGING = "lohnen laden (Netz|aus dem Netz) [Batterie]"
topic.hears(
    "Dann",
    {
        **{
            f"{phrase} {_CHEAPEST}": f'ist der Tarif "{name}" am günstigsten'
            for phrase, name in TARIFFS.items()
        },
        **{
            f"{phrase} ohne Batterie {_CHEAPEST}": (
                f'ist der Modus "{name} ohne Batterie" am günstigsten'
            )
            for phrase, name in TARIFFS.items()
        },
        f"Modus ({{mode:}}|{{mode:quoted}}) {_CHEAPEST}": "ist der Modus {mode} am günstigsten",
        **{
            f"{phrase} {said}": plain.format(
                f'im Modus "{name} mit Eigenverbrauch"',
                f'im Modus "{RIVALS[name]} mit Eigenverbrauch"',
            )
            for phrase, name in TARIFFS.items()
            for said, plain in _AGAINST_THE_OTHER.items()
        },
        "sparen als fest Tarif/Preis [Tarif] {less:~€}": (
            f"sind die Kosten {_DYNAMIC} um {{less}} niedriger als {_FIXED}"
        ),
        "(beide Tarif|Tarif) Kosten gleich": f"sind die Kosten {_DYNAMIC} so hoch wie {_FIXED}",
        "beide Tarif Kosten ({cost:~€}|je {cost:~€})": tuple(
            f"betragen die Kosten {each} {{cost}}" for each in (_DYNAMIC, _FIXED)
        ),
        _CHARGING: "lohnt sich das Netzladen",
        f"{_CHARGING} nicht/kein": "lohnt sich das Netzladen nicht",
    },
)
