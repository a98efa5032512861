# language: de
Funktionalität: Ein Fluss in mehreren Spalten

  Regel: Teile werden addiert, und ein Gesamtwert geht seinen Teilen vor

    Szenariogrundriss: <Fall>
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | <erste> (kWh) | <zweite> (kWh) |
        | 01.06.2024 12:00 | 3             | <mittags>      |
        | 01.06.2024 13:00 | <später>      | 2              |
      Wenn die Datei eingelesen wird
      Dann beträgt <Fluss> <Summe>

      Beispiele:
        | Fall                  | erste    | zweite   | mittags | später | Fluss         | Summe  |
        | zwei Tarife           | Bezug HT | Bezug NT | 0       | 0      | der Netzbezug | 5 kWh  |
        | sie wechseln sich ab  | Bezug    | Bezug 2  | 0       | 0      | der Netzbezug | 5 kWh  |
        | zwei Wechselrichter   | WR 1     | WR 2     | 1       | 4      | die Erzeugung | 10 kWh |
        | Ganzes und ein Teil   | PV       | PV Ost   | 1       | 4      | die Erzeugung | 7 kWh  |

    Szenario: Dieselbe Energie als Leistung zählt nicht doppelt
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Bezug (kW) | Bezug (kWh) |
        | 01.06.2024 12:00 | 8          | 2           |
        | 01.06.2024 12:15 | 4          | 1           |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 3 kWh

    Szenario: Zwei Zähler, die zugleich laufen, werden nicht ungefragt addiert
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Bezug Etage A (kWh) | Bezug Etage B (kWh) |
        | 01.06.2024 12:00 | 3                   | 1                   |
        | 01.06.2024 13:00 | 1                   | 2                   |
      Wenn die Datei eingelesen wird
      Dann wird die Datei mit dem Hinweis "Mehrere Spalten kommen in Frage" abgelehnt

  Regel: Phasen werden je Intervall saldiert, wie es der Stromzähler tut

    Szenario: Eine Phase speist ein, während eine andere bezieht
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Bezug L1 (kWh) | Bezug L2 (kWh) | Einspeisung L1 (kWh) |
        | 01.06.2024 12:00 | 0              | 1              | 3                    |
        | 01.06.2024 13:00 | 0              | 4              | 1                    |
        | 01.06.2024 14:00 | 1              | 1              | 0                    |
      Wenn die Datei eingelesen wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 0               | 2                 |
        | 01.06.2024 13:00 | 3               | 0                 |
        | 01.06.2024 14:00 | 2               | 0                 |

  Regel: Vor dem Beitritt zu einer Energiegemeinschaft ist der Rest der ganze Bezug

    Szenario: Der gemessene Gesamtwert beginnt erst mit dem Beitritt
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Restnetzbezug (kWh) | Gesamtverbrauch (kWh) |
        | 01.06.2024 12:00 | 2                   |                       |
        | 01.06.2024 13:00 | 1                   | 3                     |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 5 kWh

  Regel: Was ein Wechselrichter „Netz“ nennt, kann seine eigene Erzeugung sein

    Szenario: Die Netzleistung gleicht dem Ertrag
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Ertrag (kWh) | Netzleistung (W) |
        | 01.06.2024 10:00 | 2            | 2000             |
        | 01.06.2024 11:00 | 3            | 3000             |
      Wenn die Datei eingelesen wird
      Dann beträgt die Erzeugung 5 kWh
      Und es gibt eine Warnung "nur die Erzeugung"

  Regel: Eine Erzeugung unter der Einspeisung ändert den Verbrauch nicht

    Szenario: Der Netzbetreiber kennt die Erzeugung nicht und schreibt Nullen
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2024 10:00 | 1               | 0                 | 0               |
        | 01.06.2024 11:00 | 0               | 3                 | 0               |
      Wenn die Datei eingelesen wird
      Dann beträgt der Netzbezug 1 kWh
      Und die Einspeisung beträgt 3 kWh
