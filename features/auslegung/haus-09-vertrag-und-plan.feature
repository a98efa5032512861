# language: de
Funktionalität: Was Vertrag und Plan an der besten Größe ändern
  Zwei gleiche Tage stehen für das Jahr und zählen 182,5-mal. Die Batterie hält ein Jahr, damit
  der Kapitalwert einfach die Ersparnis abzüglich des Kaufpreises ist.

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 00:00 | 0               | 0                 |
      | 01.06.2025 12:00 | 0               | 2                 |
      | 01.06.2025 23:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 23:00 | 4               | 0                 |
    Und die Daten werden auf ein Jahr hochgerechnet
    Und die Batterie hat keine Verluste
    Und die Größen 1 kWh, 2 kWh und 4 kWh stehen zur Wahl
    Und es gelten folgende Angaben:
      | Angabe            | Wert      |
      | Strompreis        | 30 ct/kWh |
      | Einspeisetarif    | 10 ct/kWh |
      | Lebensdauer       | 1 Jahr    |
      | Zinssatz          | 0 %       |
      | Kapazitätsverlust | 0 %       |

  Regel: Überschuss über der Einspeisegrenze speichert die Batterie umsonst

    Szenario: Erst mit der Grenze lohnt sich die erste Kilowattstunde
      Angenommen die Batterie kostet 80 €/kWh
      Wenn die beste Größe gesucht wird
      Dann wird keine Batterie empfohlen
      Angenommen die Einspeisung ist auf 1 kW begrenzt
      Wenn die beste Größe erneut gesucht wird
      Dann wird eine Batterie mit 1 kWh empfohlen
      Und die Abregelung ohne Batterie beträgt 365 kWh
      Und es ergeben sich folgende Größen:
        | Kapazität (kWh) | Ersparnis (€) | Abregelung (kWh) |
        | 1               | 109,50        | 0                |
        | 2               | 182,50        | 0                |
        | 4               | 182,50        | 0                |

    Szenariogrundriss: In Viertelstunden darf bei 2 kW eine halbe Kilowattstunde ins Netz
      Die Batterie rettet täglich 1 kWh der 1,5 kWh darüber. Das spart 30 ct; 10 W Standby kosten 7,2 ct.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2025 00:00 | 0               | 0                 |
        | 01.06.2025 12:00 | 0               | 2                 |
        | 01.06.2025 23:30 | 4               | 0                 |
        | 01.06.2025 23:45 | 0               | 0                 |
      Und die Einspeisung ist auf 2 kW begrenzt
      Und die Standby-Leistung beträgt 10 W
      Und die Steuerung ist "<Steuerung>"
      Und die Batterie kostet 10 €/kWh
      Und die Größe 1 kWh steht zur Wahl
      Wenn die beste Größe gesucht wird
      Dann beträgt die Ersparnis 83,22 €
      Und die Abregelung beträgt 182,5 kWh

      Beispiele:
        | Steuerung      |
        | Eigenverbrauch |
        | geplant        |

    Szenario: Mit Plan ebenso, auch wenn die Batterie halb voll beginnt und ein Viertel behält
      Von 2 kWh sind 1,5 nutzbar. Die halbe geschenkte Kilowattstunde zählt wie gespeicherter
      Überschuss: 2 × 1,5 × 30 ct − 1 × 10 ct. Die 4 kWh sind im Mittel auf 2 kWh gealtert.

      Angenommen die Einspeisung ist auf 1 kW begrenzt
      Und die Batterie lädt nach Plan
      Und der niedrigste Ladestand beträgt 25 %
      Und der Anfangsladestand beträgt 50 %
      Und der Kapazitätsverlust beträgt 100 %
      Und die Batterie kostet 0 €/kWh
      Wenn die beste Größe gesucht wird
      Dann beträgt die Ersparnis bei 2 kWh 146,00 €
      Und der Kapitalwert bei 4 kWh beträgt 146,00 €

  Regel: Ein günstiges Zeitfenster nützt erst mit einem Plan

    Grundlage:
      Angenommen die Batterie kostet 20 €/kWh
      Und das Netzentgelt beträgt 15 ct/kWh
      Und das Zeitfenster ist "02:00-05:00=0ct/kWh"

    Szenario: Ohne Plan genügt die Größe des Überschusses
      Wenn die beste Größe gesucht wird
      Dann wird eine Batterie mit 2 kWh empfohlen

    Szenario: Mit Plan kommen ab dem zweiten Tag 2 kWh für 15 ct dazu
      Angenommen die Batterie lädt nach Plan
      Wenn die beste Größe gesucht wird
      Dann wird eine Batterie mit 4 kWh empfohlen
      Und die Ersparnis bei 2 kWh beträgt 146,00 €
      Und die Ersparnis bei 4 kWh beträgt 200,75 €

    Szenario: Auch mit Plan altert die Batterie: Im Mittel fehlen 25 %
      Angenommen die Batterie lädt nach Plan
      Und der Kapazitätsverlust beträgt 50 %
      Wenn die beste Größe gesucht wird
      Dann beträgt der Kapitalwert bei 1 kWh 34,75 €

    Szenario: Was aus dem Netz in die Batterie kommt, macht nicht autark
      Von 6 kWh aus der neuen Batterie sind 2 kWh gekauft. Mit 2 kWh direkt vom Dach deckt die Sonne
      6 von 10 kWh, und die ganze Erzeugung bleibt im Haus.

      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
        | 01.06.2025 00:00 | 0               | 0                 | 0               |
        | 01.06.2025 12:00 | 0               | 2                 | 3               |
        | 01.06.2025 23:00 | 4               | 0                 | 0               |
        | 02.06.2025 12:00 | 0               | 2                 | 3               |
        | 02.06.2025 23:00 | 4               | 0                 | 0               |
      Und die Batterie lädt nach Plan
      Und der Kapazitätsverlust beträgt 50 %
      Und die Mehrwertsteuer beträgt 0 %
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 4 kWh 1.095 kWh
      Und der Autarkiegrad bei 4 kWh beträgt 60 %
      Und der Eigenverbrauchsanteil bei 4 kWh beträgt 100 %

  Regel: Eine Lücke in den Messwerten zählt nicht zum Zeitraum

    Szenario: Vier gemessene Stunden zählen 2.190-mal, auch wenn zwei Tage dazwischen liegen
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 0               | 1                 |
        | 01.06.2024 13:00 | 0               | 2                 |
        | 01.06.2024 14:00 | 0               | 2                 |
        | 03.06.2024 20:00 | 1               | 0                 |
      Wenn die Datei eingelesen wird
      Und die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 1 kWh 2.190 kWh
