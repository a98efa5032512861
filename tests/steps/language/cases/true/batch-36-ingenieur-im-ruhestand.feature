# language: de
# Model-written.
Funktionalität: Nachrechnung meiner Hausanlage und einige Überschlagsrechnungen

  Szenario: Energiebilanz bei idealem Akkumulator
    Angenommen ich habe folgende Messwerte aufgezeichnet:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 12.04.2025 11:00 | 0               | 2,5               |
      | 12.04.2025 12:00 | 0               | 3                 |
      | 12.04.2025 20:00 | 1,5             | 0                 |
    Und mein Akkumulator hat eine Nennkapazität von 4 kWh
    Wenn ich die Prognose berechnen lasse
    Dann nimmt der Akkumulator 4 kWh auf
    Und er gibt 1,5 kWh wieder ab
    Und die Restladung beträgt am Ende 2,5 kWh
    Und es treten keine Verluste auf

  Szenario: Leistungsgrenze im Viertelstundenraster
    2 kW mal eine Viertelstunde ergibt 0,5 kWh je Zeile.

    Angenommen die Messreihe lautet:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 12.04.2025 12:00 | 0               | 1                 |
      | 12.04.2025 12:15 | 0               | 0,8               |
      | 12.04.2025 12:30 | 0               | 0,3               |
    Und die Batterie fasst 5 kWh bei einer Höchstleistung von 2 kW
    Wenn die Prognose berechnet wird
    Dann stellt sich folgender Verlauf ein:
      | Zeitpunkt        | Einspeisung (kWh) | Ladestand (kWh) |
      | 12.04.2025 12:00 | 0,5               | 0,5             |
      | 12.04.2025 12:15 | 0,3               | 1               |
      | 12.04.2025 12:30 | 0                 | 1,3             |

  Szenario: Schutz gegen Tiefentladung
    Angenommen ein Akku von 10 kWh ist zu Beginn zu 60 % geladen
    Und der Ladezustand darf 20 % nicht unterschreiten
    Und um 21 Uhr benötige ich 7 kWh
    Wenn die Prognose berechnet wird
    Dann werden dem Akku 4 kWh entnommen
    Und die restlichen 3 kWh kommen aus dem öffentlichen Netz

  Szenariogrundriss: Obere Ladegrenze zur Schonung der Zellen
    Angenommen die Speicherkapazität beträgt 5.000 Wh
    Und der höchste zulässige Ladestand ist <Grenze>
    Und um 12 Uhr fällt ein Überschuss von 6 kWh an
    Wenn ich die Prognose berechne
    Dann fließen <Rest> in das Netz

    Beispiele:
      | Grenze | Rest    |
      | 60 %   | 3 kWh   |
      | 80 %   | 2 kWh   |
      | 90 %   | 1,5 kWh |

  Szenario: Zwei Tage ergeben zwei volle Zyklen
    Angenommen folgende Ablesungen liegen vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 05.08.2025 12:00 | 0               | 4                 |
      | 05.08.2025 20:00 | 3               | 0                 |
      | 06.08.2025 12:00 | 0               | 5                 |
      | 06.08.2025 20:00 | 4               | 0                 |
    Und im Keller steht eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann hat die Batterie 2 Vollzyklen durchlaufen
    Und der Netzbezug am 06.08.2025 beläuft sich auf 1 kWh

  Szenario: Der Wechselrichter ist der Engpass
    Angenommen der Speicher hat 8 kWh und ist anfangs voll
    Und seine Leistung ist auf 1.500 W begrenzt
    Und um 18 Uhr verbrauche ich 4 kWh
    Wenn die Prognose berechnet wird
    Dann beziehe ich 2,5 kWh aus dem Netz
    Wenn ich die Leistung auf 3 kW heraufsetze
    Dann verringert sich der Netzbezug um 1,5 kWh

  Szenario: Barwertprobe von Hand
    1.210 geteilt durch 1,1 sind 1.100, geteilt durch 1,21 sind 1.000.

    Angenommen die Anschaffungskosten belaufen sich auf 2.000 €
    Und die jährliche Ersparnis beträgt 1.210 €
    Und die Nutzungsdauer ist mit 2 Jahren angesetzt
    Und der Kalkulationszins beträgt 10 %
    Wenn ich die Wirtschaftlichkeit berechne
    Dann ergibt sich ein Kapitalwert von 100 € ± 1 €

  Szenario: Die Deckungslücke bestimmt die Auslegung
    Angenommen Last und Erzeugung im Netz verlaufen wie folgt:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 05.08.2025 12:00 | 8         | 18             |
      | 05.08.2025 13:00 | 8         | 5              |
    Wenn ich den Speicher auslege
    Dann beträgt die erforderliche Speicherkapazität 3 MWh

  Szenariogrundriss: Stromaufnahme in Abhängigkeit von der Leistungszahl
    Angenommen die Heizlast beträgt über 8 Stunden 6 kW
    Und die Wärmepumpe leistet 6 kW bei einer Leistungszahl von <Leistungszahl>
    Wenn die Wärmeversorgung berechnet wird
    Dann nimmt die Wärmepumpe <Strom> elektrische Energie auf

    Beispiele:
      | Leistungszahl | Strom  |
      | 2             | 24 kWh |
      | 3             | 16 kWh |
      | 4             | 12 kWh |

  Szenario: Gleichstand der beiden Tarife
    Angenommen die Strombörse notiert folgende Preise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 12.04.2025 02:00 | 8                    |
      | 12.04.2025 03:00 | 12                   |
    Und meine Grundlast beträgt konstant 500 W
    Und der Aufschlag des Lieferanten beträgt 20 ct/kWh
    Und ich zahle einen Festpreis von 0,30 €/kWh
    Wenn ich die Tarife vergleiche
    Dann kosten der dynamische Tarif und der Festpreistarif je 0,30 €
