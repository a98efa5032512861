# language: de
Funktionalität: Verluste, Leistung und Preise in der Auslegung
  Ein Tag steht für das Jahr: Was die Batterie an ihm liefert und spart, zählt 365-mal.

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 00:00 | 0               | 0                 |
      | 01.06.2025 12:00 | 0               | 10                |
      | 01.06.2025 23:00 | 10              | 0                 |
    Und die Daten werden auf ein Jahr hochgerechnet
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 10 ct/kWh
    Und die Größe 10 kWh steht zur Wahl

  Regel: Ohne Angaben hat die Batterie typische Verluste und 0,5 C

    Szenario: 5 kWh hinein, 4,6263 kWh in den Zellen, 4,2811 kWh heraus
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 10 kWh etwa 1.563 kWh
      Und die Vollzyklen bei 10 kWh betragen 168,86

    Szenario: Ein Überschuss, der den Verlust des Wandlers nicht übertrifft, wird nicht geladen
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2025 00:00 | 0               | 0,09              |
        | 01.06.2025 23:00 | 1               | 0                 |
      Wenn die beste Größe gesucht wird
      Dann beträgt die Ersparnis bei 10 kWh 0 €

    Szenariogrundriss: Eigene Angaben gehen vor
      Angenommen <Angabe>
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 10 kWh <Entnahme>
      Und die Ersparnis bei 10 kWh beträgt <Ersparnis>

      Beispiele: Ohne Verluste gibt es auch keine Leistungsgrenze: 10 kWh am Tag
        | Angabe                          | Entnahme  | Ersparnis |
        | die Batterie hat keine Verluste | 3.650 kWh | 730 €     |

      Beispiele: Ein Wirkungsgrad ersetzt die typischen Verluste, 0,5 C bleibt: 4 von 5 kWh am Tag
        | Angabe                               | Entnahme  | Ersparnis |
        | der Ladewirkungsgrad beträgt 80 %    | 1.460 kWh | 255,50 €  |
        | der Entladewirkungsgrad beträgt 80 % | 1.460 kWh | 255,50 €  |
        | der Gesamtwirkungsgrad beträgt 80 %  | 1.460 kWh | 255,50 €  |

    Szenario: Eine genannte Leistung gilt auch ohne Verluste
      Angenommen die Batterie hat keine Verluste
      Und die Leistung beträgt 2 kW
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 10 kWh 730 kWh

    Szenario: Eine Angabe, die nicht zu jeder Größe passt, nennt die Größe
      Angenommen die Größen 1 kWh und 10 kWh stehen zur Wahl
      Und der niedrigste Ladestand beträgt 2 kWh
      Wenn die beste Größe gesucht wird
      Dann wird die Eingabe mit dem Hinweis "Batterie mit 1 kWh: Der niedrigste Ladestand" abgelehnt

  Regel: Die Ersparnis ist die der Prognose

    Grundlage:
      Angenommen die Batterie hat keine Verluste

    Szenario: Überschuss deckt nie den Verbrauch desselben Intervalls
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2025 00:00 | 3               | 0,5               |
        | 01.06.2025 23:00 | 0,2             | 4                 |
      Wenn die beste Größe gesucht wird
      Dann beträgt die Batterieentnahme bei 10 kWh 73 kWh
      Und die Ersparnis bei 10 kWh beträgt 14,60 €

    Szenariogrundriss: In einer Viertelstunde fließt bei 4 kW eine kWh; 100 W Standby kosten 72 ct am Tag
      Angenommen die Intervalllänge beträgt 15 min
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2025 00:00 | 0               | 10                |
        | 01.06.2025 23:45 | 10              | 0                 |
      Und <Angabe> beträgt <Wert>
      Wenn die beste Größe gesucht wird
      Dann beträgt die Ersparnis bei 10 kWh <Ersparnis>

      Beispiele:
        | Angabe               | Wert  | Ersparnis |
        | die Ladeleistung     | 4 kW  | 73 €      |
        | die Entladeleistung  | 4 kW  | 73 €      |
        | die Standby-Leistung | 100 W | 467,20 €  |

    Szenario: Die Ladung vom Anfang ist nicht geschenkt
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2025 00:00 | 10              |
        | 01.06.2025 23:00 | 0               |
      Und der niedrigste Ladestand beträgt 10 %
      Und der Anfangsladestand beträgt 50 %
      Und die Lebensdauer beträgt 1 Jahr
      Und die Batterie kostet 0 € plus 0 €/kWh
      Wenn die beste Größe gesucht wird
      Dann beträgt die Ersparnis 292 €
      Und die Zahlung im Jahr 1 beträgt 262,80 €

    Szenario: Mit einer Energiegemeinschaft entgeht der Mischtarif, hier 15 ct
      Angenommen der Gemeinschaftstarif beträgt 20 ct/kWh
      Und der Gemeinschaftsanteil beträgt 50 %
      Wenn die beste Größe gesucht wird
      Dann beträgt die Ersparnis bei 10 kWh 547,50 €
