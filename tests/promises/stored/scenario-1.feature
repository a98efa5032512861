# language: de
Funktionalität: Batterie-Prognose
  Ein Haus mit Photovoltaik kennt für jedes vergangene Intervall, wie viel es aus dem Netz bezogen
  und wie viel es eingespeist hat. Die Prognose spielt diese Messwerte mit einer Batterie durch und
  sagt, was sie gespart hätte.

  Szenario: Überschuss deckt erst späteren Verbrauch
    Die ersten beiden halben Kilowattstunden kommen aus dem Netz, denn die Batterie ist noch leer.
    Danach liefert sie 1 kWh und 3 kWh. Jede spart 30 ct und kostet 8 ct Einspeisevergütung.

    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.01.2024 11:00 | 0,5             | 0                 |
      | 01.01.2024 11:15 | 0,5             | 3                 |
      | 01.01.2024 11:30 | 1               | 3                 |
      | 01.01.2024 11:45 | 0               | 3                 |
      | 01.01.2024 12:00 | 3               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität
    Und der Strompreis beträgt 0,30 €/kWh
    Und der Einspeisetarif beträgt 0,08 €/kWh
    Und der Gemeinschaftstarif beträgt 0,15 €/kWh
    Und der Gemeinschaftsanteil beträgt 0 %
    Wenn die Prognose für das Jahr 2024 berechnet wird
    Dann beträgt der Netzbezug 1 kWh
    Und die Einspeisung beträgt 3 kWh
    Und die Batterieentnahme beträgt 4 kWh
    Und die Restladung beträgt 2 kWh
    Und die entgangene Einspeisevergütung beträgt 0,32 €
    Und die Ersparnis beträgt 0,88 €
    Und es ergibt sich folgender Verlauf:
      | Zeitpunkt        | Netzbezug (kWh) | Batterieentnahme (kWh) | Batterieladung (kWh) | Einspeisung (kWh) | Ladestand (kWh) |
      | 01.01.2024 11:00 | 0,5             | 0                      | 0                    | 0                 | 0               |
      | 01.01.2024 11:15 | 0,5             | 0                      | 3                    | 0                 | 3               |
      | 01.01.2024 11:30 | 0               | 1                      | 3                    | 0                 | 5               |
      | 01.01.2024 11:45 | 0               | 0                      | 0                    | 3                 | 5               |
      | 01.01.2024 12:00 | 0               | 3                      | 0                    | 0                 | 2               |
