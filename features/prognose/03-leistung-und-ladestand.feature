# language: de
Funktionalität: Leistung und Ladestände

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2024 12:00 | 0               | 12                |
      | 01.06.2024 13:00 | 12              | 0                 |
    Und eine Batterie mit 10 kWh Kapazität

  Regel: Die Leistung begrenzt die Energie je Intervall

    Szenariogrundriss: Leistung mal Dauer
      Angenommen die Leistung beträgt <Leistung>
      Und die Intervalllänge beträgt <Dauer>
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieladung <Energie>
      Und die Batterieentnahme beträgt <Energie>

      Beispiele:
        | Leistung | Dauer  | Energie |
        | 4 kW     | 1 h    | 4 kWh   |
        | 4 kW     | 15 min | 1 kWh   |
        | 0,5 C    | 1 h    | 5 kWh   |
        | 20 kW    | 1 h    | 10 kWh  |

    Szenario: Laden und Entladen haben verschiedene Grenzen
      Angenommen die Ladeleistung beträgt 6 kW
      Und die Entladeleistung beträgt 2 kW
      Und die Intervalllänge beträgt 30 min
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieladung 3 kWh
      Und die Batterieentnahme beträgt 1 kWh

    Szenario: Die Grenze einer Richtung geht der gemeinsamen vor
      Angenommen eine Batterie mit 10 kWh Kapazität und 3 kW Leistung
      Und die Ladeleistung beträgt 8 kW
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieladung 8 kWh
      Und die Batterieentnahme beträgt 3 kWh

    Szenario: Die Grenze gilt auf der Seite des Hauses, vor den Verlusten
      Angenommen die Leistung beträgt 4 kW
      Und der Ladewirkungsgrad beträgt 50 %
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieladung 4 kWh
      Und die Batterieentnahme beträgt 2 kWh

  Regel: Der Ladestand bleibt zwischen dem niedrigsten und dem höchsten
    Die Batterie beginnt dann beim niedrigsten.

    Szenariogrundriss: Nutzbar ist nur die Spanne dazwischen
      Angenommen der niedrigste Ladestand beträgt <unten>
      Und der höchste Ladestand beträgt <oben>
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieladung <nutzbar>
      Und die Batterieentnahme beträgt <nutzbar>
      Und die Restladung beträgt <Rest>

      Beispiele:
        | unten | oben  | nutzbar | Rest  |
        | 10 %  | 90 %  | 8 kWh   | 1 kWh |
        | 2 kWh | 5 kWh | 3 kWh   | 2 kWh |
        | 50 %  | 5 kWh | 0 kWh   | 5 kWh |

  Regel: Die Batterie kann geladen beginnen

    Szenario: Eine teilweise geladene Batterie nimmt weniger auf
      Angenommen der Anfangsladestand beträgt 70 %
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieladung 3 kWh
      Und die Batterieentnahme beträgt 10 kWh

    Szenario: Die Anfangsladung deckt schon das erste Intervall
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 5               |
      Und der Anfangsladestand beträgt 4 kWh
      Und der niedrigste Ladestand beträgt 1 kWh
      Wenn die Prognose berechnet wird
      Dann beträgt die Batterieentnahme 3 kWh
      Und der Netzbezug beträgt 2 kWh
