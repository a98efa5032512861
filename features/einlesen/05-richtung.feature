# language: de
Funktionalität: Bezug und Einspeisung auseinanderhalten

  Regel: Die Überschrift nennt die Richtung

    Szenariogrundriss: Übliche Wörter und Kennzahlen
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | <Einspeisung> (kWh) | <Bezug> (kWh) |
        | 01.06.2024 12:00 | 5                   | 2             |
        | 01.06.2024 12:15 | 4                   | 1             |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 3 kWh
      Und die Einspeisung beträgt 9 kWh

      Beispiele:
        | Bezug                    | Einspeisung                  |
        | Verbrauch                | Einspeiser                   |
        | Bezug                    | Rücklieferung                |
        | Supply                   | Feed-in                      |
        | 1.9.0                    | 2.9.0                        |
        | Energie vom Netz bezogen | Energie ins Netz eingespeist |
        | Afname                   | Teruglevering                |
        | Soutirage                | Injection                    |
        | Energia prelevata        | Energia immessa              |
        | Consumo                  | Excedente                    |
        | gridImport               | grid_export                  |

    Szenario: Eine Zeile je OBIS-Kennzahl
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | OBIS  | Wert (kWh) |
        | 01.06.2024 12:00 | 1.8.0 | 2          |
        | 01.06.2024 12:00 | 2.8.0 | 5          |
        | 01.06.2024 12:15 | 1.8.0 | 1          |
        | 01.06.2024 12:15 | 2.8.0 | 4          |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 3 kWh
      Und die Einspeisung beträgt 9 kWh

  Regel: Es gilt, was der Zähler am Netzanschluss misst

    Szenariogrundriss: Die gemessene Spalte geht vor
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | <andere> (kWh) | <gemessen> (kWh) |
        | 01.06.2024 12:00 | 5              | 2                |
        | 01.06.2024 12:15 | 4              | 1                |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 3 kWh

      Beispiele:
        | andere         | gemessen  |
        | Stromverbrauch | Netzbezug |
        | Hausverbrauch  | Netzbezug |
        | Restnetzbezug  | Verbrauch |

    Szenario: Aus Verbrauch und Erzeugung folgen Bezug und Einspeisung
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Hausverbrauch (kWh) | PV-Erzeugung (kWh) |
        | 01.06.2024 12:00 | 1                   | 4                  |
        | 01.06.2024 12:15 | 3                   | 1                  |
      Wenn die Datei eingelesen wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2024 12:00 | 0               | 3                 | 4               |
        | 01.06.2024 12:15 | 2               | 0                 | 1               |

    Szenario: Eine Spalte mit Vorzeichen, in einem Haus mit Batterie
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netz (kW) | Batterie (kW) |
        | 01.06.2024 12:00 | -3        | 1             |
        | 01.06.2024 13:00 | 2         | -1            |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 2 kWh
      Und die Einspeisung beträgt 3 kWh
      Und es erscheint die Warnung "schon eine Batterie"

  Regel: Fehlt die Richtung, entscheidet die Nacht, denn nachts wird nichts eingespeist

    Szenariogrundriss: Eine Spalte ohne Richtung
      Angenommen eine Datei mit folgenden Zeilen:
        | von              | bis   | Wert (kWh) |
        | 01.06.2024 01:00 | 02:00 | <nachts>   |
        | 01.06.2024 12:00 | 13:00 | 3          |
      Wenn die Datei eingelesen wird
      Dann beträgt <Richtung> <Summe>
      Und es erscheint die Warnung "<Option>"

      Beispiele:
        | nachts | Richtung        | Summe | Option         |
        | 1      | der Netzbezug   | 4 kWh | --export DATEI |
        | 0      | die Einspeisung | 3 kWh | --import DATEI |

    Szenario: Ohne Nacht bleibt sie offen
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Wert (kWh) |
        | 01.06.2024 12:00 | 1          |
        | 01.06.2024 13:00 | 3          |
      Wenn die Datei eingelesen wird
      Dann wird die Datei mit dem Hinweis "nennt keine Richtung" abgelehnt

    Szenario: Eine eigene Angabe geht sogar der Überschrift vor
      Angenommen eine Datei "dach.csv" mit folgenden Zeilen:
        | Beginn           | Verbrauch (kWh) |
        | 01.06.2024 12:00 | 1               |
        | 01.06.2024 13:00 | 3               |
      Und die Datei "dach.csv" gilt als Einspeisung
      Wenn die Datei eingelesen wird
      Dann beträgt die Einspeisung 4 kWh

  Regel: „Lieferung“ ist die Gegenrichtung der anderen Spalte

    Szenariogrundriss: Neben <Nachbar> ist sie <Richtung>
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Lieferung (kWh) | <Nachbar> (kWh) |
        | 01.06.2024 12:00 | 3               | 0               |
        | 01.06.2024 13:00 | 1               | 2               |
      Wenn die Datei eingelesen wird
      Dann beträgt <Richtung> 4 kWh
      Und es erscheint die Warnung "Gegenrichtung"

      Beispiele:
        | Nachbar       | Richtung        |
        | Bezug         | die Einspeisung |
        | Rücklieferung | der Netzbezug   |

  Regel: Kein einzelner Hinweis entscheidet

    Szenario: „Exportiere ab“ über der Tabelle sagt nichts über die Richtung
      Angenommen eine Datei mit folgendem Inhalt:
        """
        Zählernummer;Exportiere ab;Exportiere bis
        4711;01.06.2024;02.06.2024
        Beginn;Verbrauch (in kWh)
        01.06.2024 00:00;2
        01.06.2024 01:00;1
        """
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 3 kWh

    Szenario: Das Zählwerk und die Nacht wiegen mehr als das Wort „Verbrauch“
      Angenommen eine Datei mit folgenden Zeilen:
        | von              | bis   | OBIS-Code      | Verbrauch (kWh) |
        | 01.06.2024 01:00 | 02:00 | Wirk Lieferung | 0,01            |
        | 01.06.2024 12:00 | 13:00 | Wirk Lieferung | 3               |
      Wenn die Datei eingelesen wird
      Dann beträgt die Einspeisung 3,01 kWh

    Szenario: Widersprechen die Werte dem Titel, wird nichts geraten
      Angenommen eine Datei mit folgendem Inhalt:
        """
        Einspeisung Juni
        von;bis;kWh
        01.06.2024 01:00;02:00;2
        01.06.2024 12:00;13:00;1
        """
      Wenn die Datei eingelesen wird
      Dann wird die Datei mit dem Hinweis "--import DATEI" abgelehnt

  Regel: Was nur die PV-Anlage misst, ist Erzeugung

    Szenario: Die Überschrift sagt es
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Energy Produced (Wh) |
        | 01.06.2024 12:00 | 3000                 |
        | 01.06.2024 13:00 | 1000                 |
      Wenn die Datei eingelesen wird
      Dann beträgt die Erzeugung 4 kWh
      Und es erscheint die Warnung "nur die Erzeugung"

    Szenario: Eine eigene Angabe sagt es
      Angenommen eine Datei "dach.csv" mit folgenden Zeilen:
        | Beginn           | Wert (kWh) |
        | 01.06.2024 12:00 | 3          |
        | 01.06.2024 13:00 | 1          |
      Und die Datei "dach.csv" gilt als Erzeugung
      Wenn die Datei eingelesen wird
      Dann beträgt die Erzeugung 4 kWh
