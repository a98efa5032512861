# language: de
# Model-written.
Funktionalität: Vorprojekt Energieverbund Gewerbeareal
  Handrechnungen zur Kontrolle der Grössenordnungen.

  Szenario: Der Überschuss ist massgebend
    Angenommen folgende Netzdaten liegen vor:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 12.08.2025 15:00 | 8         | 12             |
      | 12.08.2025 16:00 | 12        | 2              |
    Wenn der Speicher dimensioniert wird
    Dann braucht es einen Speicher von 4 MWh
    Und der erneuerbare Anteil beträgt 70 %

  Szenario: Die Lücke ist massgebend
    Angenommen folgende Netzdaten liegen vor:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 12.08.2025 15:00 | 5         | 14             |
      | 12.08.2025 16:00 | 5         | 2              |
    Wenn der Speicher ausgelegt wird
    Dann beträgt die erforderliche Speichergrösse 3 MWh
    Und die Last wird zu 100 % erneuerbar gedeckt

  Szenario: Hochnebel ohne Überschuss
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 09.12.2025 11:00 | 10        | 3              |
      | 09.12.2025 12:00 | 10        | 5              |
    Wenn wir den Speicher auslegen
    Dann wird kein Speicher benötigt
    Und der Anteil der Erneuerbaren liegt bei 40 %

  Szenario: Arealnetz im Kilowattbereich
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (kW) | Erzeugung (kW) |
      | 12.08.2025 14:00 | 200       | 350            |
      | 12.08.2025 15:00 | 200       | 300            |
      | 12.08.2025 16:00 | 200       | 50             |
      | 12.08.2025 17:00 | 200       | 0              |
    Wenn der Speicher ausgelegt wird
    Dann muss der Speicher 250 kWh fassen
    Und der erneuerbare Anteil beträgt 87,5 %

  Szenario: Grundwasser-Wärmepumpe monovalent
    Angenommen während 8 Stunden beträgt der Wärmebedarf 100 kW
    Und eine Wärmepumpe mit 120 kW Heizleistung und COP 4
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 800 kWh Wärme
    Und sie benötigt 200 kWh Strom

  Szenario: Bivalenter Betrieb mit Spitzenkessel
    Angenommen ein Wärmebedarf von 500 kW über 6 Stunden
    Und eine Wärmepumpe mit 300 kW bei einem COP von 3
    Und ein Gaskessel für die Spitzenlast
    Wenn die Wärmeversorgung gerechnet wird
    Dann beträgt der Deckungsanteil der Wärmepumpe 60 %
    Und der Gaskessel liefert 1200 kWh

  Szenariogrundriss: Einfluss der Leistungszahl
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 60 kW
    Und die Wärmepumpe hat 60 kW und einen COP von <COP>
    Wenn die Wärmeversorgung berechnet wird
    Dann beträgt der Strombedarf der Wärmepumpe <Strom>

    Beispiele:
      | COP | Strom   |
      | 2.5 | 240 kWh |
      | 4   | 150 kWh |
      | 5   | 120 kWh |

  Szenario: Grossbatterie am Spotmarkt
    Nutzbar sind 80 % von 5 MWh.

    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 12.08.2025 16:00 | 40                  |
      | 12.08.2025 17:00 | 140                 |
    Und eine verlustfreie Batterie mit 5 MWh und 5 MW
    Und der Handel ist gebührenfrei
    Wenn die Batterie optimal vermarktet wird
    Dann verkauft sie um 17:00 Uhr 4 MWh
    Und der Gewinn beträgt 400 Euro

  Szenario: Der Umrichter limitiert
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 12.08.2025 16:00 | 30                  |
      | 12.08.2025 17:00 | 110                 |
    Und ein Speicher mit 10 MWh, 1.5 MW und 100 % Wirkungsgrad
    Und es werden keine Gebühren verrechnet
    Wenn der Speicher optimal vermarktet wird
    Dann werden 1.5 MWh eingekauft
    Und es resultiert ein Gewinn von 120 €

  Szenario: Flacher Preisverlauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 13.08.2025 02:00 | 75                  |
      | 13.08.2025 03:00 | 75                  |
      | 13.08.2025 04:00 | 75                  |
    Und ein Speicher mit 4 MWh
    Wenn der Speicher optimal vermarktet wird
    Dann kauft er nichts
    Und er macht keinen Gewinn
