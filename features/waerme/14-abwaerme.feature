# language: de
Funktionalität: Warme Abwärme
  Abwärme, die so warm ist wie der Vorlauf, braucht keine Wärmepumpe. Die Quelle kostet 500 € je kW,
  die Wärmepumpe 1.000 € je kW.

  Grundlage:
    Angenommen es gibt folgende Wärmelast:
      | Zeitpunkt        | Wärmelast (kW) | Vorlauftemperatur (°C) |
      | 01.01.2025 00:00 | 5              | 60                     |
      | 01.01.2025 01:00 | 200            | 70                     |
      | 01.01.2025 02:00 | 200            | 80                     |

  Regel: Wo sie warm genug ist, geht sie direkt ins Netz, ohne Strom und ohne Mindestlast

    Szenario: Sie reicht immer
      Angenommen eine Abwärmepumpe mit 60 kW Kühlleistung und 80 °C Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl              | Wert     |
        | Wärme                 | 125 kWh  |
        | Direkt genutzte Wärme | 125 kWh  |
        | Quellwärme            | 125 kWh  |
        | Stromverbrauch        | 0 kWh    |
        | Arbeitszahl           | entfällt |
        | Investition           | 30.000 € |

    Szenario: Für die letzte Stunde braucht es die Wärmepumpe
      Angenommen eine Abwärmepumpe mit 60 kW Kühlleistung, 70 °C Quelltemperatur und COP 4
      Wenn die Wärmeversorgung berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Wärme (kWh) | Stromverbrauch (kWh) |
        | 01.01.2025 00:00 | 5           | 0                    |
        | 01.01.2025 01:00 | 60          | 0                    |
        | 01.01.2025 02:00 | 80          | 20                   |
      Und die direkt genutzte Wärme beträgt 65 kWh
      Und die Arbeitszahl beträgt 4
      Und die Investition beträgt 120.000 €

  Regel: Jenseits der COP-Tabelle gilt die wärmste Zeile, in der die Wärmepumpe läuft

    Grundlage:
      Angenommen es gibt folgende COP-Tabelle:
        | Quelltemperatur  | 70 °C | 80 °C |
        | 30 °C            | 4     | 2     |
        | 45 °C            | 0     | 3     |

    Szenario: Bei 65 °C läuft die erste Stunde direkt, die zweite mit COP 4, die dritte mit COP 3
      Angenommen eine Abwärmepumpe mit 60 kW Kühlleistung und 65 °C Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Wärme (kWh) | Stromverbrauch (kWh) |
        | 01.01.2025 00:00 | 5           | 0                    |
        | 01.01.2025 01:00 | 80          | 20                   |
        | 01.01.2025 02:00 | 90          | 30                   |
      Und es erscheint die Warnung "wärmer als die COP-Tabelle reicht (45 °C)"

    Szenario: Reicht die Abwärme immer, spielt die Tabelle keine Rolle
      Angenommen eine Abwärmepumpe mit 200 kW Kühlleistung und 95 °C Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die direkt genutzte Wärme 405 kWh
      Und es gibt keine Warnung

  Regel: Eine Arbeitszahl über 7 ist unplausibel

    Grundlage:
      Angenommen eine Wärmelast von 100 kW über 1 Stunde
      Und die Vorlauftemperatur beträgt 80 °C

    Szenario: Bei kleinem Hub verspricht Carnot zu viel
      0,45 × 353,15 K / 15 K = 10,6

      Angenommen eine Abwärmepumpe mit 100 kW Kühlleistung und 65 °C Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann erscheint die Warnung "Eine Arbeitszahl von 10,6 ist unplausibel"

    Szenario: 7 ist noch plausibel
      Angenommen eine Wärmepumpe mit 100 kW, 65 °C und COP 7
      Wenn die Wärmeversorgung berechnet wird
      Dann gibt es keine Warnung

  Regel: In kürzeren Intervallen liefert dieselbe Abwärme entsprechend weniger

    Szenario: Zwei Viertelstunden mit 60 kW
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) | Vorlauftemperatur (°C) |
        | 01.01.2025 00:00 | 200            | 60                     |
        | 01.01.2025 00:15 | 200            | 60                     |
      Und eine Abwärmepumpe mit 60 kW Kühlleistung und 80 °C Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die direkt genutzte Wärme 30,00 kWh
      Und es ergibt sich folgender Verlauf:
        | Zeitpunkt        | Wärmebedarf (kWh) | Wärme (kWh) |
        | 01.01.2025 00:00 | 50                | 15          |
        | 01.01.2025 00:15 | 50                | 15          |
      Und es erscheint die Warnung "mit bis zu 140,0 kW"

  Regel: Die wärmste Zeile gilt nur für Abwärme, die noch wärmer ist

    Grundlage:
      Angenommen eine Wärmelast von 200 kW über 1 Stunde
      Und die Vorlauftemperatur beträgt 80 °C
      Und es gibt folgende COP-Tabelle:
        | Quelltemperatur | 70 °C | 80 °C |
        | 2 °C            | 1,3   | 1,2   |
        | 4 °C            | 1,5   | 1,25  |
        | 30 °C           | 1,6   | 1,5   |
        | 45 °C           | 1,9   | 1,75  |

    Szenario: Bei 30 °C gilt die eigene Zeile: 60 kW / (1 − 1 / 1,5)
      Angenommen eine Abwärmepumpe mit 60 kW Kühlleistung und 30 °C Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 180 kWh

    Szenario: Bei 50 °C gilt die von 45 °C: 60 kW / (1 − 1 / 1,75)
      Angenommen eine Abwärmepumpe mit 60 kW Kühlleistung und 50 °C Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 140 kWh
      Und es erscheint die Warnung "wärmer als die COP-Tabelle reicht (45 °C)"

    Szenario: Bei genau 45 °C reicht die Tabelle noch
      Angenommen eine Abwärmepumpe mit 60 kW Kühlleistung und 45 °C Quelltemperatur
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme 140 kWh
      Und es gibt keine Warnung "wärmer als die COP-Tabelle reicht"
      Und die direkt genutzte Wärme entfällt

    Szenariogrundriss: Der Temperaturhub zählt ab der wärmsten Zeile, also 35 K bis zum Vorlauf
      Angenommen eine Abwärmepumpe mit 60 kW Kühlleistung und 50 °C Quelltemperatur
      Und der höchste Temperaturhub der Abwärmepumpe beträgt <Hub>
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme <Wärme>

      Beispiele:
        | Hub  | Wärme   |
        | 35 K | 140 kWh |
        | 34 K | 0 kWh   |
