# language: de
Funktionalität: Mehr als ein Jahr Daten, und jede Jahreszeit zählt gleich
  Die Daten reichen über 14 Monate; Januar und Februar kommen zweimal vor. Die Batterie
  speichert in jedem Januar 10 kWh und im einzigen Juli 100 kWh.

  Grundlage:
    Angenommen der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 10 ct/kWh
    Und die Batterie hat keine Verluste
    Und die Größe 100 kWh steht zur Wahl
    Und es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.01.2025 00:00 | 0               | 10                |
      | 01.01.2025 01:00 | 10              | 0                 |
      | 01.07.2025 12:00 | 0               | 100               |
      | 01.07.2025 20:00 | 100             | 0                 |
      | 15.01.2026 12:00 | 0               | 10                |
      | 15.01.2026 20:00 | 10              | 0                 |
      | 28.02.2026 23:00 | 0               | 0                 |

  Regel: Mit dem Ausgleich zählt ein Datum, das zweimal vorkommt, jedes Mal halb

    Szenario: Ein Jahr hat einen Januar und einen Juli
      Angenommen der Ausgleich der Jahreszeiten ist "ja"
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 100 kWh 110 kWh
      Und die Ersparnis bei 100 kWh beträgt 22 €
      Und es erscheint die Warnung "zählt dennoch jede gleich viel"

    Szenario: Auch Zyklen, Abregelung und Standby gelten für genau ein Jahr
      Über 4 kW liegen 6 kWh im Januar und 96 kWh im Juli. Vermieden sind 110 × 30 ct, entgangen
      8 × 10 ct, und 10 W kosten in 8.760 Stunden 26,28 €.

      Angenommen der Ausgleich der Jahreszeiten ist "ja"
      Und die Einspeisung ist auf 4 kW begrenzt
      Und die Standby-Leistung beträgt 10 W
      Wenn die beste Größe gesucht wird
      Dann betragen die Vollzyklen bei 100 kWh 1,10
      Und die Abregelung ohne Batterie beträgt 102 kWh
      Und die Ersparnis bei 100 kWh beträgt 5,92 €

  Regel: Ohne den Ausgleich zählt jeder Tag der Daten gleich, mit einer Warnung

    Szenario: 120 kWh in 424 Tagen
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 100 kWh 103,30 kWh
      Und es erscheint die Warnung "zählen deshalb mehr"

  Regel: Der 29. Februar zählt wie der Tag vor ihm, und ein Schaltjahr ist ein Jahr

    Grundlage:
      Angenommen der Ausgleich der Jahreszeiten ist "ja"

    Szenario: Die Daten enden am 01.03.2025; der 2. März kommt nur einmal vor
      Der 29. Februar und der 1. März zählen halb: 5 + 10 + 40 kWh in 365,5 gewichteten Tagen.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.01.2024 00:00 | 0               | 70                |
        | 29.02.2024 20:00 | 10              | 0                 |
        | 01.03.2024 20:00 | 20              | 0                 |
        | 02.03.2024 20:00 | 40              | 0                 |
        | 01.03.2025 23:00 | 0               | 0                 |
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 100 kWh 54,92 kWh

    Szenario: Ein Schalttag allein macht den 28. Februar nicht zu einem doppelten Datum
      Die Daten beginnen am 29.02.2024. Nur März und April kommen zweimal vor, und die 100 kWh vom
      28.02.2025 zählen ganz: in 366 gewichteten Tagen.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 29.02.2024 00:00 | 0               | 100               |
        | 28.02.2025 20:00 | 100             | 0                 |
        | 30.04.2025 23:00 | 0               | 0                 |
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 100 kWh 99,73 kWh

    Szenario: Ein Datum, das in einem der Jahre fehlt, zählt im anderen ganz
      Der 1. Januar ist zweimal gemessen und zählt halb, der 2. Januar nur einmal. Das sind
      1 + 2 kWh in 3 gewichteten Tagen.

      Angenommen es gibt folgende Tagessummen:
        | Tag        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.01.2025 | 0               | 100               |
        | 02.01.2025 | 2               | 0                 |
        | 01.01.2026 | 2               | 0                 |
        | 03.01.2026 | 0               | 0                 |
      Und die Daten werden auf ein Jahr hochgerechnet
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 100 kWh 365 kWh

    Szenariogrundriss: Ein Tag kommt ein zweites Mal vor, wenn mehr als seine Hälfte gemessen ist
      Die 100 kWh fallen auf den 3. Januar.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.01.2025 00:00 | 0               | 100               |
        | 03.01.2025 20:00 | 100             | 0                 |
        | <letzte Stunde>  | 0               | 0                 |
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 100 kWh <Entnahme> ± 0,2 %

      Beispiele:
        | letzte Stunde    | Entnahme |
        | 03.01.2026 11:00 | 100 kWh  |
        | 03.01.2026 12:00 | 50 kWh   |

    Szenariogrundriss: Ausgeglichen wird erst ab 367 Tagen
      Die 100 kWh fallen auf den 1. Januar. In 366 Tagen sind das 100 × 365 / 366 kWh im Jahr.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.01.2025 00:00 | 0               | 100               |
        | 01.01.2025 20:00 | 100             | 0                 |
        | <letzte Stunde>  | 0               | 0                 |
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 100 kWh <Entnahme>

      Beispiele:
        | letzte Stunde    | Entnahme  |
        | 01.01.2026 23:00 | 99,73 kWh |
        | 02.01.2026 23:00 | 50,00 kWh |
