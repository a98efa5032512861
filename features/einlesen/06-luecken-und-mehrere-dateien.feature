# language: de
Funktionalität: Lücken und mehrere Dateien

  Regel: Fehlende Zählerwerte gelten als null und werden gemeldet

    Szenario: Eine leere Zelle und eine fehlende Zeile
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 01.06.2024 12:00 | 1               |
        | 01.06.2024 12:15 | -               |
        | 01.06.2024 12:45 | 2               |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 3 kWh
      Und die fehlenden Intervalle betragen 2
      Und es erscheint die Warnung "Lücke von 01.06.2024 12:15 bis 01.06.2024 12:45"

    Szenario: Leere Zeilen am Rand gehören nicht zum Zeitraum
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 01.06.2024 12:00 |                 |
        | 01.06.2024 12:15 | 1               |
        | 01.06.2024 12:30 | 2               |
      Wenn die Datei eingelesen wird
      Dann ist der Beginn 01.06.2024 12:15
      Und es erscheint die Warnung "fehlen die Werte in 1 Zeile"

  Regel: Mehrere Dateien ergeben eine Reihe

    Grundlage:
      Angenommen eine Datei "bezug.csv" mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 01.06.2024 12:00 | 4               |
        | 01.06.2024 13:00 | 2               |

    Szenario: Was in zwei Dateien steht, zählt einmal
      Angenommen eine Datei "später.csv" mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 01.06.2024 13:00 | 2               |
        | 01.06.2024 14:00 | 1               |
      Wenn die Dateien "später.csv" und "bezug.csv" eingelesen werden
      Dann beträgt der Netzbezug 7 kWh
      Und es erscheint die Warnung "Keine Datei enthält Einspeisung"

    Szenario: Zwei verschiedene Werte für ein Intervall werden abgelehnt
      Angenommen eine Datei "später.csv" mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 01.06.2024 13:00 | 3               |
        | 01.06.2024 14:00 | 1               |
      Wenn die Dateien eingelesen werden
      Dann wird die Datei mit dem Hinweis "hier und in bezug.csv, Zeile 3" abgelehnt

    Szenario: Es gilt der gemeinsame Zeitraum im feineren Raster
      Angenommen eine Datei "einspeisung.csv" mit folgenden Zeilen:
        | Beginn           | Einspeisung (kWh) |
        | 01.06.2024 13:00 | 5                 |
        | 01.06.2024 13:30 | 3                 |
        | 01.06.2024 14:00 | 7                 |
      Wenn die Dateien eingelesen werden
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
        | 01.06.2024 13:00 | 1               | 5                 |
        | 01.06.2024 13:30 | 1               | 3                 |
      Und es erscheint die Warnung "nur der gemeinsame Zeitraum"

    Szenario: Ein Tag ohne Werte hält die übrigen nicht auf
      Angenommen eine Datei "ausfall.csv" mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 02.06.2024 12:00 | --              |
      Wenn die Dateien eingelesen werden
      Dann beträgt der Netzbezug 6 kWh
      Und es erscheint die Warnung "ausfall.csv enthält keine Werte"

  Regel: Eine Tagessumme ist kein Stundenwert

    Szenario: Auch nicht, wenn leere Stunden folgen
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) |
        | 01.06.2024 00:00 | 8               |
        | 01.06.2024 01:00 |                 |
        | 01.06.2024 02:00 |                 |
        | 02.06.2024 00:00 | 9               |
        | 02.06.2024 01:00 |                 |
        | 02.06.2024 02:00 |                 |
      Wenn die Datei eingelesen wird
      Dann wird die Datei mit dem Hinweis "nur Tageswerte" abgelehnt
