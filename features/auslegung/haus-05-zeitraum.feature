# language: de
Funktionalität: Vom Zeitraum der Daten zum Jahr
  Im ganzen Zeitraum speichert die Batterie einmal 100 kWh.

  Grundlage:
    Angenommen der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 10 ct/kWh
    Und die Batterie hat keine Verluste
    Und die Größe 100 kWh steht zur Wahl

  Regel: Ein ganzes Kalenderjahr zählt als ein Jahr

    Szenariogrundriss: <Bemerkung>
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt         | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.01.<von> 00:00 | 0               | 100               |
        | 31.12.<bis> 23:00 | 100             | 0                 |
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 100 kWh <im Jahr>
      Und es gibt keine Warnung

      Beispiele:
        | von  | bis  | im Jahr | Bemerkung  |
        | 2025 | 2025 | 100 kWh | 365 Tage   |
        | 2024 | 2024 | 100 kWh | 366 Tage   |
        | 2024 | 2025 | 50 kWh  | zwei Jahre |

    Szenario: Aus längeren Daten lässt sich ein Jahr wählen
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.07.2024 12:00 | 0               | 100               |
        | 01.07.2025 12:00 | 0               | 30                |
        | 31.12.2025 23:00 | 100             | 0                 |
      Und die Größen 30 kWh und 100 kWh stehen zur Wahl
      Wenn die beste Größe für das Jahr 2025 gesucht wird
      Dann beträgt die Batterieentnahme bei 100 kWh 30 kWh
      Und es gibt keine Warnung

  Regel: Jeder andere Zeitraum wird mit 365 / Tage umgerechnet, mit einer Warnung

    Szenariogrundriss: Ab 350 Tagen geht das von selbst
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt       | Verbrauch (kWh) | Einspeisung (kWh) |
        | <erste Stunde>  | 0               | 100               |
        | <letzte Stunde> | 100             | 0                 |
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 100 kWh <im Jahr>
      Und es erscheint die Warnung "Die Daten umfassen <Tage> Tage und nicht genau ein Kalenderjahr"
      Und es erscheint die Warnung "auf 365 Tage <wie>"

      Beispiele:
        | erste Stunde     | letzte Stunde    | Tage  | im Jahr    | wie           |
        | 01.01.2025 00:00 | 16.12.2025 23:00 | 350   | 104,29 kWh | hochgerechnet |
        | 01.01.2025 12:00 | 31.12.2025 23:00 | 364,5 | 100,14 kWh | hochgerechnet |
        | 01.07.2024 00:00 | 30.06.2025 23:00 | 365   | 100 kWh    | umgerechnet   |
        | 01.01.2025 00:00 | 15.05.2026 23:00 | 500   | 73,01 kWh  | umgerechnet   |

  Regel: Unter 350 Tagen wird nur auf Wunsch hochgerechnet, denn die Jahreszeiten entscheiden

    Szenario: Ein halber Tag fehlt
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.01.2025 00:00 | 0               | 100               |
        | 16.12.2025 11:45 | 100             | 0                 |
      Und die Intervalllänge beträgt 15 min
      Wenn die beste Größe gesucht wird
      Dann wird die Berechnung mit dem Hinweis "nur 349,5 von 350 nötigen Tagen" abgelehnt

    Szenario: Die Stunde, die die Sommerzeit nimmt, fehlt nicht
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.11.2024 00:00 | 0               | 100               |
        | 16.10.2025 23:00 | 100             | 0                 |
      Wenn die beste Größe gesucht wird
      Dann erscheint die Warnung "umfassen 350 Tage"

    Szenario: Auf Wunsch reicht ein Tag
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2025 00:00 | 0               | 100               |
        | 01.06.2025 23:00 | 100             | 0                 |
      Und die Daten werden auf ein Jahr hochgerechnet
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme 36.500 kWh
      Und es erscheint die Warnung "umfassen 1 Tag und"
      Und es erscheint die Warnung "Empfehlung unsicher"

  Regel: Lücken in einer Datei sind keine Daten

    Grundlage:
      Angenommen eine Datei "zähler.csv" mit folgendem Inhalt:
        """
        Beginn;Bezug (kWh);Einspeisung (kWh)
        01.01.2025 00:00;0;100
        01.01.2025 01:00;0;0
        31.12.2025 22:00;0;0
        31.12.2025 23:00;100;0
        """

    Szenario: Vier Stunden sind kein Jahr, auch wenn ein Jahr dazwischen liegt
      Wenn die Datei eingelesen wird
      Und die beste Größe gesucht wird
      Dann wird die Berechnung mit dem Hinweis "nur 0,2 von 350 nötigen Tagen" abgelehnt

    Szenario: Hochgerechnet wird von den vier Stunden aus
      Angenommen die Daten werden auf ein Jahr hochgerechnet
      Wenn die Datei eingelesen wird
      Und die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme 219.000 kWh
