# language: de
Funktionalität: Teils gemessen, teils geschätzt
  Was gemessen ist, bleibt. Geschätzt wird nur, was fehlt.

  Regel: Tagessummen bleiben genau erhalten; die Sonne scheint am Tag

    Szenario: Zwei Sommertage
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 30.06.2024 | 4               | 30                |
        | 01.07.2024 | 6               | 12                |
      Wenn der Verlauf geschätzt wird
      Dann ergeben sich folgende Monatswerte:
        | Monat     | Netzbezug ohne Batterie (kWh) | Einspeisung ohne Batterie (kWh) |
        | Juni 2024 | 4,000                         | 30,000                          |
        | Juli 2024 | 6,000                         | 12,000                          |
      Und die Einspeisung am 30.06.2024 um 02:00 Uhr beträgt 0,000 kWh
      Und es erscheint die Warnung "um etwa 3 %"

    Szenario: Eine Batterie, die der erste Tag füllt, deckt den ganzen zweiten
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 | 0               | 30                |
        | 02.06.2024 | 6               | 0                 |
      Und eine Batterie mit 10 kWh Kapazität
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieentnahme 6,000 kWh

    Szenario: Mit der Erzeugung ist auch der Autarkiegrad bekannt
      Direkt verbraucht sind 36 − 30 = 6 kWh von 4 + 6 = 10 kWh.

      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2024 | 4               | 30                | 36              |
      Und eine Batterie mit 5 kWh Kapazität
      Wenn die Prognose berechnet wird
      Dann beträgt der Autarkiegrad ohne Batterie 60,0 %

  Regel: Zu gemessenem Verbrauch wird die Erzeugung einer geplanten Anlage geschätzt

    Szenario: Mittags deckt die Anlage den kleinen Verbrauch, nachts nicht
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 11:00 | 0,1             |
        | 01.06.2024 12:00 | 0,1             |
        | 01.06.2024 13:00 | 0,1             |
        | 01.06.2024 14:00 | 0,1             |
        | 01.06.2024 23:00 | 2               |
      Und die PV-Leistung beträgt 8 kWp
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Hausverbrauch 2,400 kWh
      Und der Netzbezug ohne Batterie beträgt 2,000 kWh
      Und es erscheint die Warnung "Die Erzeugung ist geschätzt"

    Szenario: Wer mittags nichts bezieht, hat wohl schon eine Anlage
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 12:00 | 0               |
        | 01.06.2024 23:00 | 2               |
      Und die PV-Leistung beträgt 8 kWp
      Wenn der Verlauf geschätzt wird
      Dann erscheint die Warnung "wohl schon Photovoltaik"

  Regel: Zu gemessener Erzeugung wird der Verbrauch geschätzt

    Szenario: Die Erzeugung bleibt, wie sie ist
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Erzeugung (kWh) |
        | 01.06.2024 12:00 | 6               |
        | 01.06.2024 23:00 | 0               |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Erzeugung 6,000 kWh
      Und die Einspeisung ohne Batterie beträgt weniger als 6 kWh
      Und es erscheint die Warnung "Der Verbrauch ist geschätzt"

    Szenario: Fünf-Minuten-Werte bleiben so fein, wie sie sind
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Erzeugung (kWh) |
        | 01.06.2024 12:00 | 0,1             |
        | 01.06.2024 12:05 | 0,5             |
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Erzeugung am 01.06.2024 um 12:05 Uhr 0,500 kWh

    Szenario: Ohne den Jahresverbrauch geht es nicht
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Erzeugung (kWh) |
        | 01.06.2024 12:00 | 6               |
      Und eine Batterie mit 5 kWh Kapazität
      Wenn die Prognose berechnet wird
      Dann wird die Eingabe mit dem Hinweis "fehlt der Jahresverbrauch" abgelehnt

  Regel: Sind Bezug und Einspeisung gemessen, wird nur geschätzt, was hinzukommt

    Grundlage:
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.01.2024 12:00 | 0               | 6                 |
        | 01.01.2024 13:00 | 4               | 0                 |
      Und eine Batterie mit 3 kWh Kapazität

    Szenario: Die PV-Leistung nennt nur die Größe der Anlage
      Angenommen die PV-Leistung beträgt 8 kWp
      Wenn die Prognose berechnet wird
      Dann beträgt die Einspeisung ohne Batterie 6,000 kWh
      Und es gibt keine Warnung

    Szenario: Eine geplante Wärmepumpe nimmt erst den Überschuss, dann Strom aus dem Netz
      Angenommen der Jahresverbrauch der Wärmepumpe beträgt 3.000 kWh
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug am 01.01.2024 um 12:00 Uhr 0,000 kWh
      Und die Einspeisung ohne Batterie beträgt weniger als 6 kWh
      Und der Netzbezug ohne Batterie beträgt mehr als 4 kWh

    Szenario: Ein Jahresverbrauch bliebe ohne Wirkung
      Angenommen der Jahresverbrauch beträgt 4.000 kWh
      Wenn die Prognose berechnet wird
      Dann wird die Eingabe mit dem Hinweis "der Jahresverbrauch ohne Wirkung" abgelehnt

  Regel: Das Verhältnis von Einspeisung zu Bezug verrät, wie sonnig ein Tag war

    Szenario: Ein heller Tag speist schon morgens ein, ein trüber bezieht noch mittags
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2024 | 3               | 50                | 57              |
        | 02.06.2024 | 12              | 0,01              | 2               |
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Einspeisung am 01.06.2024 um 08:00 Uhr mehr als 0 kWh
      Und der Netzbezug am 01.06.2024 um 13:00 Uhr beträgt 0,000 kWh
      Und die Einspeisung am 02.06.2024 um 08:00 Uhr beträgt 0,00000 kWh
      Und der Netzbezug am 02.06.2024 um 13:00 Uhr beträgt mehr als 0 kWh
      Und die Erzeugung am 01.06.2024 um 02:00 Uhr beträgt 0,000 kWh
      Und die Erzeugung beträgt 59,000 kWh

    Szenario: Die Erzeugung ist die Einspeisung und, was das Haus selbst verbraucht
      Verbraucht es nichts selbst, sind beide in jeder Viertelstunde gleich.

      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2024 | 4               | 30                | 30              |
      Wenn der Verlauf geschätzt wird
      Dann ist die Erzeugung am 01.06.2024 um 13:00 Uhr so groß wie die Einspeisung am 01.06.2024 um 13:00 Uhr

    Szenario: Auch der Tag der Zeitumstellung ist nur ein Tag
      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 27.10.2024 | 8               | 5                 |
      Wenn der Verlauf geschätzt wird
      Dann erscheint die Warnung "die Tagessummen stimmen genau"

    Szenario: Um die Schätzung zu prüfen, lässt sich ein gemessener Verlauf vergessen
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 30                |
        | 01.06.2024 23:00 | 4               | 0                 |
      Und von den Messwerten sind nur die Tagessummen bekannt
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Einspeisung am 01.06.2024 um 00:00 Uhr 0,000 kWh
      Und die Einspeisung ohne Batterie beträgt 30,000 kWh

  Regel: Ein Auto kommt zu jeder Art von Messwerten hinzu

    Szenariogrundriss: Ein Jahr mit einem einzigen Wert
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | <Spalte> (kWh) |
        | 01.01.2025 00:00 | 0              |
        | 01.06.2025 12:00 | 5              |
        | 31.12.2025 23:00 | 0              |
      Und <Angabe>
      Und der Jahresverbrauch des Autos beträgt 1.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt der Hausverbrauch <Hausverbrauch>

      Beispiele:
        | Spalte    | Angabe                                | Hausverbrauch |
        | Verbrauch | die PV-Leistung beträgt 8 kWp         | 1.005,000 kWh |
        | Erzeugung | der Jahresverbrauch beträgt 4.000 kWh | 5.000,000 kWh |

    Szenario: Die gemessene Erzeugung bleibt dabei, wie sie ist
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2025 12:00 | 0               | 5                 | 6               |
      Und der Jahresverbrauch des Autos beträgt 1.000 kWh
      Wenn der Verlauf geschätzt wird
      Dann beträgt die Erzeugung 6,000 kWh
      Und es erscheint die Warnung "Der zusätzliche Verbrauch ist geschätzt"
