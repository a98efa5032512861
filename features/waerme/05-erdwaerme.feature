# language: de
Funktionalität: Die Erdwärmepumpe
  Der Boden gibt je Meter Sonde 50 W für 2400 Stunden im Jahr her, also 120 kWh.

  Grundlage:
    Angenommen die Vorlauftemperatur beträgt 60 °C
    Und eine Erdwärmepumpe mit 500 m² Fläche, 150 m Bohrtiefe, 10 °C und einem COP von 4

  Regel: Auf einem Feld stehen (√Fläche / Abstand, gerundet, + 1)² Sonden

    Szenariogrundriss: Felder mit 10 m Abstand
      Angenommen eine Wärmelast von 500 kW über 1 Stunde
      Und die Fläche der Erdwärmepumpe beträgt <Fläche>
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Sondenzahl <Sonden>
      Und das Entzugsbudget beträgt <Budget>

      Beispiele:
        | Fläche | Sonden | Budget  |
        | 1 m²   | 1      | 18 MWh  |
        | 500 m² | 9      | 162 MWh |
        | 624 m² | 9      | 162 MWh |
        | 625 m² | 16     | 288 MWh |

    Szenario: Ohne Bohrung gibt es keine Erdwärmepumpe
      Angenommen eine Wärmelast von 500 kW über 1 Stunde
      Und die Bohrtiefe der Erdwärmepumpe beträgt 0 m
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 0 kWh
      Und die Investition beträgt 0 €

  Regel: Die Entzugsleistung wird so gewählt, dass sie das Budget nutzt und nie überschreitet

    Szenario: Ein Jahr mit großer Last
      162 MWh / 8760 h = 18,49 kW. Bohren kostet 100 € je Meter.

      Angenommen eine konstante Wärmelast von 500 kW
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl        | Wert              |
        | Quellwärme      | 162 MWh           |
        | Quellwärme      | höchstens 162 MWh |
        | Entzugsleistung | 18,49 kW          |
        | Wärme           | 216 MWh           |
        | Leistung        | 24,66 kW          |
        | Investition     | 159657,53 €       |

    Szenario: Einem Tag steht ein 365stel zu
      Angenommen eine Wärmelast von 500 kW über 24 Stunden
      Und die Intervalllänge beträgt 15 min
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Quellwärme 443,84 kWh
      Und die Entzugsleistung beträgt 18,49 kW

    Szenario: Ein sparsames Jahr schenkt dem anderen nichts
      Im ersten Jahr fällt der mögliche Entzug von 30 auf 15 kW. Bei 19,04 kW gekappt sind das 162 MWh.

      Angenommen eine Wärmelast, die in 2 Jahren gleichmäßig von 40 kW auf 0 kW fällt
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Entzugsleistung 19,04 kW

    Szenario: Bei kleiner Last wird die Pumpe nicht größer als nötig
      Angenommen eine Wärmelast von 10 kW über 24 Stunden
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Leistung 10 kW
      Und die ungedeckte Wärme beträgt 0 kWh

    Szenario: Eine kleinere Pumpe kann wegen ihrer Mindestlast mehr entziehen
      Vier Stunden stehen 74 kWh zu. Mit 80 kW liefe sie nur eine Stunde und entzöge 60 kWh.

      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 80             |
        | 01.01.2025 01:00 | 12             |
        | 01.01.2025 02:00 | 12             |
        | 01.01.2025 03:00 | 12             |
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Leistung 60 kW
      Und die Quellwärme beträgt 72 kWh
