# language: de
Funktionalität: Jahre und Monate

  Grundlage:
    Angenommen eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 0,25 €/kWh
    Und der Einspeisetarif beträgt 0,08 €/kWh

  Regel: Ein Intervall gehört zu dem Jahr, in dem es beginnt, und jedes Jahr beginnt leer

    Grundlage:
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 31.12.2023 23:45 | 1               | 4                 |
        | 01.01.2024 00:00 | 3               | 0                 |

    Szenariogrundriss: Silvester
      Wenn die Prognose für das Jahr <Jahr> berechnet wird
      Dann beträgt der Netzbezug <Bezug>
      Und die Restladung beträgt <Rest>

      Beispiele:
        | Jahr | Bezug | Rest  |
        | 2023 | 1 kWh | 4 kWh |
        | 2024 | 3 kWh | 0 kWh |

    Szenario: Ohne Jahr läuft die Batterie über den Jahreswechsel weiter
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug 1 kWh
      Und die Batterieentnahme im Januar 2024 beträgt 3 kWh

  Regel: Jeder Monat hat sein Ergebnis, mit und ohne Batterie

    Szenario: Die Ladung geht in den nächsten Monat über
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 31.01.2024 22:00 | 1               | 7                 |
        | 31.01.2024 23:00 | 1               | 0                 |
        | 01.02.2024 00:00 | 3               | 0                 |
      Wenn die Prognose berechnet wird
      Dann ergeben sich folgende Monatswerte:
        | Monat        | Netzbezug ohne Batterie | Netzbezug | Einspeisung ohne Batterie | Einspeisung | Batterieladung | Restladung | Vollzyklen | Ersparnis |
        | Januar 2024  | 2 kWh                   | 1 kWh     | 7 kWh                     | 2 kWh       | 5 kWh          | 4 kWh      | 0,2        | 0,17 €    |
        | Februar 2024 | 3 kWh                   | 0 kWh     | 0 kWh                     | 0 kWh       | 0 kWh          | 1 kWh      | 0,6        | 0,51 €    |

    Szenario: Sechzig Mittage über ein ganzes Jahr
      Am ersten Mittag ist die Batterie leer. An jedem der 59 anderen liefert sie 5 kWh.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.01.2024 12:00 | 6               | 9                 |
        | 02.01.2024 12:00 | 6               | 9                 |
        | 03.01.2024 12:00 | 6               | 9                 |
        | 04.01.2024 12:00 | 6               | 9                 |
        | 05.01.2024 12:00 | 6               | 9                 |
        | 01.02.2024 12:00 | 6               | 9                 |
        | 02.02.2024 12:00 | 6               | 9                 |
        | 03.02.2024 12:00 | 6               | 9                 |
        | 04.02.2024 12:00 | 6               | 9                 |
        | 05.02.2024 12:00 | 6               | 9                 |
        | 01.03.2024 12:00 | 6               | 9                 |
        | 02.03.2024 12:00 | 6               | 9                 |
        | 03.03.2024 12:00 | 6               | 9                 |
        | 04.03.2024 12:00 | 6               | 9                 |
        | 05.03.2024 12:00 | 6               | 9                 |
        | 01.04.2024 12:00 | 6               | 9                 |
        | 02.04.2024 12:00 | 6               | 9                 |
        | 03.04.2024 12:00 | 6               | 9                 |
        | 04.04.2024 12:00 | 6               | 9                 |
        | 05.04.2024 12:00 | 6               | 9                 |
        | 01.05.2024 12:00 | 6               | 9                 |
        | 02.05.2024 12:00 | 6               | 9                 |
        | 03.05.2024 12:00 | 6               | 9                 |
        | 04.05.2024 12:00 | 6               | 9                 |
        | 05.05.2024 12:00 | 6               | 9                 |
        | 01.06.2024 12:00 | 6               | 9                 |
        | 02.06.2024 12:00 | 6               | 9                 |
        | 03.06.2024 12:00 | 6               | 9                 |
        | 04.06.2024 12:00 | 6               | 9                 |
        | 05.06.2024 12:00 | 6               | 9                 |
        | 01.07.2024 12:00 | 6               | 9                 |
        | 02.07.2024 12:00 | 6               | 9                 |
        | 03.07.2024 12:00 | 6               | 9                 |
        | 04.07.2024 12:00 | 6               | 9                 |
        | 05.07.2024 12:00 | 6               | 9                 |
        | 01.08.2024 12:00 | 6               | 9                 |
        | 02.08.2024 12:00 | 6               | 9                 |
        | 03.08.2024 12:00 | 6               | 9                 |
        | 04.08.2024 12:00 | 6               | 9                 |
        | 05.08.2024 12:00 | 6               | 9                 |
        | 01.09.2024 12:00 | 6               | 9                 |
        | 02.09.2024 12:00 | 6               | 9                 |
        | 03.09.2024 12:00 | 6               | 9                 |
        | 04.09.2024 12:00 | 6               | 9                 |
        | 05.09.2024 12:00 | 6               | 9                 |
        | 01.10.2024 12:00 | 6               | 9                 |
        | 02.10.2024 12:00 | 6               | 9                 |
        | 03.10.2024 12:00 | 6               | 9                 |
        | 04.10.2024 12:00 | 6               | 9                 |
        | 05.10.2024 12:00 | 6               | 9                 |
        | 01.11.2024 12:00 | 6               | 9                 |
        | 02.11.2024 12:00 | 6               | 9                 |
        | 03.11.2024 12:00 | 6               | 9                 |
        | 04.11.2024 12:00 | 6               | 9                 |
        | 05.11.2024 12:00 | 6               | 9                 |
        | 01.12.2024 12:00 | 6               | 9                 |
        | 02.12.2024 12:00 | 6               | 9                 |
        | 03.12.2024 12:00 | 6               | 9                 |
        | 04.12.2024 12:00 | 6               | 9                 |
        | 05.12.2024 12:00 | 6               | 9                 |
      Und der Gemeinschaftstarif beträgt 0,12 €/kWh
      Und der Gemeinschaftsanteil beträgt 30 %
      Wenn die Prognose für das Jahr 2024 berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                      | Wert    |
        | Netzbezug                     | 65 kWh  |
        | Einspeisung                   | 240 kWh |
        | Batterieentnahme              | 295 kWh |
        | Vollzyklen                    | 59      |
        | Entgangene Einspeisevergütung | 27,14 € |
        | Ersparnis                     | 46,61 € |
      Und der Netzbezug im Januar beträgt 10 kWh
      Und der Netzbezug im Dezember beträgt 5 kWh
      Und es gibt keine Warnung

  Regel: Bei mehr als einem Jahr Daten zählt in der mittleren Jahresersparnis jede Jahreszeit gleich

    Szenario: Zwei Januare und ein Juli
      Jede kWh spart 17 ct. Ein Jahr hat das Mittel beider Januare und den Juli: 3 + 5 kWh.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.01.2025 00:00 | 0               | 2                 |
        | 01.01.2025 20:00 | 2               | 0                 |
        | 01.07.2025 12:00 | 0               | 5                 |
        | 01.07.2025 20:00 | 5               | 0                 |
        | 31.01.2026 12:00 | 0               | 4                 |
        | 31.01.2026 23:00 | 4               | 0                 |
      Wenn die Prognose berechnet wird
      Dann beträgt die Ersparnis 1,87 €
      Und die mittlere Jahresersparnis beträgt 1,36 €

    Szenario: Ein Schaltjahr ist nicht mehr als ein Jahr
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.01.2024 00:00 | 0               | 2                 |
        | 31.12.2024 23:00 | 2               | 0                 |
      Wenn die Prognose berechnet wird
      Dann entfällt die mittlere Jahresersparnis
