# language: de
# Model-written.
Funktionalität: Abnahme des Speicherrechners für den Schweizer Markt
  Die Beträge stehen vorderhand in Euro, wie in der Anleitung.

  Regel: Einfamilienhaus mit Solaranlage

    Grundlage:
      Angenommen es hat folgende Messwerte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 18.08.2025 12:00 | 0               | 8                 |
        | 18.08.2025 18:00 | 3               | 0                 |
        | 18.08.2025 19:00 | 3               | 0                 |
      Und die Kundin besitzt einen Batteriespeicher von 5 kWh

    Szenario: Solarstrom fürs Nachtessen
      Wenn die Prognose gerechnet wird
      Dann bezieht die Kundin bloss 1 kWh aus dem Netz
      Und es werden 3 kWh ins Netz zurückgespeist

    Szenario: Tiefer Rückliefertarif
      Angenommen der Strom kostet 27 Cent pro kWh
      Und der Rückliefertarif beträgt 7 Cent pro kWh
      Wenn die Prognose berechnet wird
      Dann resultiert eine Ersparnis von 1 Euro

    Szenario: Wechsel auf das grössere Modell
      Wenn die Prognose berechnet wird
      Und ich die Batterie auf 8 kWh vergrössere
      Dann reduziert sich der Netzbezug um 1 kWh
      Und es wird kein Strom mehr eingespeist

    Szenario: Ladestand für die Anzeige in der App
      Wenn wir die Prognose erstellen
      Dann sieht der Verlauf wie folgt aus:
        | Zeitpunkt        | Ladestand (kWh) | Netzbezug (kWh) |
        | 18.08.2025 12:00 | 5               | 0               |
        | 18.08.2025 18:00 | 2               | 0               |
        | 18.08.2025 19:00 | 0               | 1               |

    Szenario: Schonbetrieb gemäss Garantiebedingungen
      Angenommen die Batterie wird höchstens bis 80 % geladen
      Wenn die Prognose gerechnet wird
      Dann enthält die Batterie um 12:00 Uhr 4 kWh
      Und der Bezug aus dem Netz beträgt total 2 kWh

  Regel: Weitere Angebote im Sortiment

    Szenario: Einheitstarif gewinnt am Winterabend
      Angenommen an der Börse gelten folgende Preise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 14.01.2025 18:00 | 22                   |
        | 14.01.2025 19:00 | 28                   |
      Und die Haushaltung verbraucht konstant 1 kW
      Und der Fixpreis beträgt 26 ct/kWh
      Und der Zuschlag beträgt 9 ct/kWh
      Wenn wir die Tarife vergleichen
      Dann kommt der dynamische Tarif auf 0,68 € zu stehen
      Und der Fixpreis ist günstiger als der dynamische Tarif

    Szenariogrundriss: Amortisation pro Offerte
      Angenommen die Batterie kostet <Preis>
      Und sie spart während 20 Jahren jährlich 750 €
      Wenn die Wirtschaftlichkeit gerechnet wird
      Dann ist sie nach <Dauer> Jahren amortisiert

      Beispiele:
        | Preis   | Dauer |
        | 4500 €  | 6     |
        | 9000 €  | 12    |

    Szenario: Premiumlinie rentiert in keiner Grösse
      Angenommen das synthetische Beispieljahr
      Und der Bezugstarif beträgt 25 ct/kWh
      Und die Einspeisung wird mit 10 ct/kWh entschädigt
      Und es stehen die Grössen 4 kWh und 8 kWh zur Auswahl
      Und die Batterie kostet pro kWh 3500 €
      Wenn die optimale Grösse ermittelt wird
      Dann lautet die Empfehlung keine Batterie

    Szenario: Quartierspeicher für das Gemeindewerk
      Angenommen das Netz weist folgende Werte auf:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 18.08.2025 11:00 | 4         | 6              |
        | 18.08.2025 12:00 | 4         | 5              |
        | 18.08.2025 13:00 | 4         | 0              |
      Wenn wir den Speicher auslegen
      Dann braucht es einen Speicher von 3 MWh
      Und der erneuerbare Anteil beträgt rund 92 %

    Szenario: Wärmeverbund in der Überbauung
      Angenommen der Wärmebedarf liegt während 6 Stunden bei 400 kW
      Und es hat eine Wärmepumpe mit 200 kW und einem COP von 4
      Und den Rest übernimmt ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann deckt die Wärmepumpe die Hälfte des Wärmebedarfs ab
      Und die Wärmepumpe benötigt 300 kWh Strom
