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

  Regel: Ohne den Ausgleich zählt jeder Tag der Daten gleich, mit einer Warnung

    Szenario: 120 kWh in 424 Tagen
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 100 kWh 103,30 kWh
      Und es erscheint die Warnung "zählen deshalb mehr"
