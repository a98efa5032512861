# language: de
Funktionalität: Die Erzeugung stammt von PVGIS oder aus anderen Jahren

  Regel: Eine Datei von PVGIS wird auf die geplante Anlage umgerechnet und gegen den Verbrauch gehalten

    Grundlage:
      Angenommen eine Datei "pvgis.csv" mit folgendem Inhalt:
        """
        Nominal power of the PV system (c-Si) (kWp):	2.0
        time,P
        20240618:1010,1600
        20240618:1110,400
        """
      Und eine Datei "bezug.csv" mit folgenden Zeilen:
        | Beginn           | Verbrauch (kWh) |
        | 18.06.2024 12:00 | 1               |
        | 18.06.2024 13:00 | 2               |

    Szenariogrundriss: Die Datei gilt für 2 kWp
      Angenommen die PV-Leistung beträgt <Anlage>
      Wenn die Dateien eingelesen werden
      Und der Verlauf geschätzt wird
      Dann beträgt die Einspeisung ohne Batterie <Einspeisung>
      Und der Netzbezug ohne Batterie beträgt <Bezug>

      Beispiele:
        | Anlage | Einspeisung | Bezug     |
        | 2 kWp  | 0,600 kWh   | 1,600 kWh |
        | 8 kWp  | 5,400 kWh   | 0,400 kWh |

    Szenario: Ohne PV-Leistung gilt die der Datei, und der Ort ändert nichts
      Angenommen der Ort ist "Kassel"
      Wenn die Dateien eingelesen werden
      Und der Verlauf geschätzt wird
      Dann beträgt die Erzeugung 2,000 kWh
      Und es erscheint die Warnung "Die Erzeugung ist geschätzt"
      Und es erscheint die Warnung "Der Ort bleibt ohne Wirkung"
      Und es gibt keine Warnung "gilt für 1 kWp"

    Szenario: Bei gleicher Größe ist nichts umzurechnen
      Angenommen die PV-Leistung beträgt 2 kWp
      Wenn die Dateien eingelesen werden
      Und der Verlauf geschätzt wird
      Dann gibt es keine Anmerkung "umgerechnet"

    Szenario: Die Vorgabe von PVGIS ist selten die eigene Anlage
      Angenommen eine Datei "vorgabe.csv" mit folgendem Inhalt:
        """
        Nominal power of the PV system (c-Si) (kWp):	1.0
        time,P
        20240618:1010,800
        20240618:1110,200
        """
      Und der Jahresverbrauch beträgt 4.000 kWh
      Wenn die Datei "vorgabe.csv" eingelesen wird
      Und der Verlauf geschätzt wird
      Dann erscheint die Warnung "Die Datei gilt für 1 kWp"
      Angenommen die PV-Leistung beträgt 5 kWp
      Wenn der Verlauf erneut geschätzt wird
      Dann beträgt die Erzeugung 5,000 kWh
      Und es erscheint die Anmerkung "von 1 kWp auf 5 kWp umgerechnet"

    Szenario: Dach und Ertrag stecken schon in der Datei
      Angenommen das Dach ist "Ost-West"
      Und der spezifische Jahresertrag beträgt 900 kWh/kWp
      Wenn die Dateien eingelesen werden
      Und der Verlauf geschätzt wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Die Erzeugung stammt von PVGIS; darum blieben das Dach und der spezifische Jahresertrag ohne
        Wirkung.
        """

    Szenario: Ein Haus, das schon einspeist, braucht keine simulierte Anlage
      Angenommen eine Datei "einspeisung.csv" mit folgenden Zeilen:
        | Beginn           | Einspeisung (kWh) |
        | 18.06.2024 12:00 | 3                 |
        | 18.06.2024 13:00 | 0                 |
      Wenn die Dateien eingelesen werden
      Und der Verlauf geschätzt wird
      Dann wird die Eingabe mit dem Hinweis "darum bliebe die Datei von PVGIS ohne Wirkung" abgelehnt

  Regel: Für ein anderes Jahr steht das Jahr mit dem üblichsten Ertrag ein, Datum für Datum

    Grundlage:
      Angenommen der Jahresverbrauch beträgt 4.000 kWh

    Szenario: Von 4, 6 und 11 kWh liegen 6 kWh dem Mittel am nächsten
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Erzeugung (kWh) |
        | 01.01.2019 00:00 | 0               |
        | 18.06.2019 12:00 | 4               |
        | 18.06.2020 12:00 | 6               |
        | 18.06.2021 12:00 | 11              |
        | 31.12.2021 23:00 | 0               |
      Und der Jahresverbrauch des Autos beträgt 1.000 kWh
      Wenn der Verlauf für das Jahr 2025 geschätzt wird
      Dann beträgt die Erzeugung 6,000 kWh
      Und die Erzeugung am 18.06.2025 um 12:00 Uhr beträgt 1,500 kWh
      Und der Hausverbrauch beträgt 5.000,000 kWh
      Und es erscheint die Warnung "Die Erzeugung von 2020 ist auf den Kalender von 2025 gelegt"
      Und es erscheint die Warnung "Der Verbrauch ist geschätzt"
      Und es gibt keine Warnung "Tagessummen"
      Und es erscheint die Anmerkung "Geschätzter Verbrauch: 4.000 kWh"

    Szenario: Ein gemessenes Jahr bleibt, wo es ist
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Erzeugung (kWh) |
        | 31.12.2020 12:00 | 4               |
        | 01.01.2021 12:00 | 6               |
        | 01.01.2021 23:00 | 0               |
      Wenn der Verlauf für das Jahr 2021 geschätzt wird
      Dann beträgt die Erzeugung 6,000 kWh

    Szenario: Ein einzelner Tag lässt sich nicht verlegen
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Erzeugung (kWh) |
        | 18.06.2020 12:00 | 6               |
      Wenn der Verlauf für das Jahr 2025 geschätzt wird
      Dann wird die Eingabe mit dem Hinweis "nur legen, wenn sie ein ganzes Jahr umfasst" abgelehnt
