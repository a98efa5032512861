# language: de
Funktionalität: Eine Schätzung sagt, worauf sie beruht, und warnt nur mit Grund

  Regel: Die Anmerkungen nennen alles, was geschätzt wurde, und nichts sonst

    Grundlage:
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch

    Szenario: Verbrauch, Anlage und Wetter
      Angenommen die PV-Leistung beträgt 8 kWp
      Und der Ort ist "Essen"
      Und das Dach ist "30° Ost, 30° West, flach"
      Und der spezifische Jahresertrag beträgt 850,4 kWh/kWp
      Wenn der Verlauf geschätzt wird
      Dann erscheint die Anmerkung "Verbrauch: 4.000 kWh im Jahr nach dem Haushaltsprofil H25"
      Und es erscheint die Anmerkung "8 kWp, Dach 30° Ost (33 %), 30° West (33 %) und flach (33 %), 850 kWh/kWp im Jahr"
      Und es erscheint die Anmerkung "Wetter für Essen: das Testreferenzjahr des Deutschen Wetterdienstes aus Essen"
      Und es gibt keine Anmerkung "Zusätzlich"

    Szenario: Ein Ort, den niemand genannt hat, gilt als angenommen
      Angenommen die PV-Leistung beträgt 8 kWp
      Wenn der Verlauf geschätzt wird
      Dann erscheint die Anmerkung "Wetter für Potsdam (angenommen; anders mit --place): das"

    Szenario: Wärmepumpe und Auto
      Angenommen der Jahresverbrauch der Wärmepumpe beträgt 3.000 kWh
      Und der Jahresverbrauch des Autos beträgt 2.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann erscheint die Anmerkung "3.000 kWh für die Wärmepumpe, verteilt nach der Kälte; 2.000 kWh für das Auto, abends geladen."

    Szenario: Ein Auto braucht kein Wetter
      Angenommen der Jahresverbrauch des Autos beträgt 2.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann erscheint die Anmerkung "Zusätzlich im Jahr: 2.000 kWh für das Auto"
      Und es gibt keine Anmerkung "Wetter"

  Regel: Eine Warnung ohne Grund bleibt aus

    Szenariogrundriss: Ein gewöhnliches Haus in Deutschland
      Angenommen ein Haushalt mit 4.000 kWh Jahresverbrauch und 8 kWp in Kassel
      Und das Dach ist "<Dach>"
      Wenn der Verlauf geschätzt wird
      Dann gibt es keine Warnung "zeigt nach Norden"
      Und es gibt keine Warnung "außerhalb der deutschen Klimaregionen"
      Und es gibt keine Warnung "Der Ort bleibt ohne Wirkung"
      Und es gibt keine Warnung "Kalender der Preise"
      Und es gibt keine Warnung "Tagessummen"

      Beispiele:
        | Dach    |
        | 30/46   |
        | 0° Nord |

    Szenario: Gemessene Sonne passt zu den Börsenpreisen
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 | 4               | 30                |
      Und ab 01.06.2024 00:00 gelten stündlich die Preise 24 × 50 €/MWh
      Und der Preisaufschlag beträgt 20 ct/kWh
      Und der Einspeisetarif beträgt 8 ct/kWh
      Wenn die Kosten im Modus "dynamisch ohne Batterie" berechnet werden
      Dann gibt es keine Warnung "Kalender der Preise"

  Regel: Als Haus mit Photovoltaik gilt, wer in mehr als einem Zehntel der Mittagsstunden nichts bezieht
    Mittag ist von 11 bis 15 Uhr.

    Grundlage:
      Angenommen die PV-Leistung beträgt 8 kWp

    Szenario: Nullen am Nachmittag und Lücken am Mittag zählen nicht
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Verbrauch (kWh) |
        | 01.06.2024 11:00 | 1               |
        | 01.06.2024 14:00 | 1               |
        | 01.06.2024 15:00 | 0               |
        | 01.06.2024 16:00 | 0               |
      Wenn die Datei eingelesen wird
      Und der Verlauf geschätzt wird
      Dann gibt es keine Warnung "wohl schon Photovoltaik"
      Und es gibt keine Warnung "Tagessummen"
      Und die Erzeugung am 01.06.2024 um 12:00 Uhr beträgt 0,000 kWh

    Szenario: Eine von zehn Viertelstunden ist noch kein Verdacht
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 11:00 | 0               |
        | 01.06.2024 11:15 | 1               |
        | 01.06.2024 11:30 | 1               |
        | 01.06.2024 11:45 | 1               |
        | 01.06.2024 12:00 | 1               |
        | 01.06.2024 12:15 | 1               |
        | 01.06.2024 12:30 | 1               |
        | 01.06.2024 12:45 | 1               |
        | 01.06.2024 13:00 | 1               |
        | 01.06.2024 13:15 | 1               |
      Wenn der Verlauf geschätzt wird
      Dann gibt es keine Warnung "wohl schon Photovoltaik"

  Regel: Von den Warnungen zu einer Datei entfallen nur die, die die Schätzung erledigt

    Szenario: Die fehlende Einspeisung ist erledigt, die Lücke nicht
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Verbrauch (kWh) |
        | 01.06.2024 11:00 | 1               |
        | 01.06.2024 12:00 | 1               |
        | 01.06.2024 14:00 | 1               |
      Wenn die Datei eingelesen wird
      Dann erscheint die Warnung "--pv"
      Angenommen die PV-Leistung beträgt 8 kWp
      Wenn der Verlauf geschätzt wird
      Dann gibt es keine Warnung "--pv"
      Und es erscheint die Warnung "Lücke"
      Und es erscheint die Anmerkung "Geschätzte Erzeugung: 8 kWp"
