# language: de
# Model-written.
Funktionalität: Regressionstests Speicherberechnung

  Szenariogrundriss: TC01 Grenzwerte der Kapazität
    Angenommen folgende Testdaten:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 03.04.2025 12:00 | 0               | 8                 |
      | 03.04.2025 19:00 | 6               | 0                 |
    Und die Batteriekapazität ist auf <Kapazität> kWh gesetzt
    Wenn die Prognose ausgeführt wird
    Dann sollte der Netzbezug <Bezug> kWh betragen
    Und die Einspeisung sollte <Einspeisung> kWh betragen

    Beispiele:
      | Kapazität | Bezug | Einspeisung |
      | 1         | 5     | 7           |
      | 5,9       | 0,1   | 2,1         |
      | 6         | 0     | 2           |
      | 9         | 0     | 0           |

  Szenario: TC02 Ladestand je Intervall
    Angenommen folgende Messwerte sind gegeben:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 03.04.2025 10:00 | 0               | 3                 |
      | 03.04.2025 11:00 | 0               | 3                 |
      | 03.04.2025 12:00 | 2               | 0                 |
      | 03.04.2025 13:00 | 4               | 0                 |
    Und eine leere Batterie mit 5 kWh
    Wenn die Berechnung durchgeführt wird
    Dann werden folgende Werte erwartet:
      | Zeitpunkt        | Ladestand (kWh) | Netzbezug (kWh) | Einspeisung (kWh) |
      | 03.04.2025 10:00 | 3               | 0               | 0                 |
      | 03.04.2025 11:00 | 5               | 0               | 1                 |
      | 03.04.2025 12:00 | 3               | 0               | 0                 |
      | 03.04.2025 13:00 | 0               | 1               | 0                 |

  Szenariogrundriss: TC03 Einheiten sind gleichwertig
    Angenommen eine Batterie mit einer Kapazität von <Größe>
    Und eine Einspeisung von 6 kWh um 12:00 Uhr
    Und ein Verbrauch von 6 kWh um 19:00 Uhr
    Und ein Strompreis von <Preis>
    Und ein Einspeisetarif von 10 ct/kWh
    Wenn die Prognose berechnet wird
    Dann ist die Ersparnis gleich 0,80 €

    Beispiele:
      | Größe     | Preis      |
      | 4 kWh     | 30 ct/kWh  |
      | 4000 Wh   | 0,30 €/kWh |
      | 0,004 MWh | 300 €/MWh  |

  Szenario: TC04 Ladefenster aus einer Parametertabelle
    Angenommen eine Batterie mit folgenden Eigenschaften:
      | Kapazität              | 10 kWh |
      | Minimaler Ladestand    | 10 %   |
      | Maximaler Ladestand    | 90 %   |
      | Anfänglicher Ladestand | 10 %   |
    Und um 12:00 Uhr werden 12 kWh eingespeist
    Und um 19:00 Uhr werden 12 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann erhalte ich folgende Ergebnisse:
      | Kennzahl    | Wert  |
      | Ladung      | 8 kWh |
      | Entnahme    | 8 kWh |
      | Netzbezug   | 4 kWh |
      | Einspeisung | 4 kWh |

  Szenariogrundriss: TC05 Ungültige Eingaben
    Angenommen um 12:00 Uhr werden 3 kWh eingespeist
    Und eine Batterie mit <Kapazität> und <Leistung>
    Wenn die Prognose berechnet wird
    Dann erscheint eine Fehlermeldung, die "negativ" enthält

    Beispiele:
      | Kapazität | Leistung |
      | -1 kWh    | 2 kW     |
      | 5 kWh     | -2 kW    |

  Szenariogrundriss: TC06 Anfangsladestand
    Angenommen die Batterie hat 10 kWh und startet mit einem Ladestand von <Start> %
    Und um 18:00 Uhr werden 4 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann muss der Ladestand am Ende <Ende> kWh sein
    Und der Netzbezug muss genau <Bezug> kWh sein

    Beispiele:
      | Start | Ende | Bezug |
      | 0     | 0    | 4     |
      | 40    | 0    | 0     |
      | 100   | 6    | 0     |

  Szenariogrundriss: TC07 Tarifvergleich kippt mit dem Aufschlag
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 03.04.2025 08:00 | 10                   |
      | 03.04.2025 09:00 | 20                   |
    Und ein konstanter Verbrauch von 1 kW
    Und ein Festpreis von 30 ct/kWh
    Und ein Aufschlag von <Aufschlag> ct/kWh
    Wenn der Tarifvergleich ausgeführt wird
    Dann betragen die Kosten des dynamischen Tarifs <Kosten> €
    Und der dynamische Tarif ist <Ergebnis> als der Festpreis

    Beispiele:
      | Aufschlag | Kosten | Ergebnis  |
      | 5         | 0,40   | günstiger |
      | 20        | 0,70   | teurer    |

  Szenariogrundriss: TC08 Amortisationszeit
    Angenommen eine Investition von <Investition> €
    Und eine jährliche Ersparnis von <Ersparnis> €
    Und eine Laufzeit von 20 Jahren
    Wenn die Wirtschaftlichkeitsberechnung ausgeführt wird
    Dann beträgt die Amortisationszeit <Jahre> Jahre

    Beispiele:
      | Investition | Ersparnis | Jahre |
      | 5000        | 1000      | 5     |
      | 6000        | 400       | 15    |

  Szenariogrundriss: TC09 Handelsgewinn hängt vom Preisabstand ab
    Angenommen folgende Börsenpreise sind hinterlegt:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 03.04.2025 12:00 | 50                  |
      | 03.04.2025 13:00 | <Preis>             |
    Und ein Speicher mit 10 MWh, 10 MW und 100 % Wirkungsgrad
    Und die Handelsgebühr beträgt 0 €/MWh
    Wenn der Handel optimiert wird
    Dann beträgt der Gewinn <Gewinn> €

    Beispiele:
      | Preis | Gewinn |
      | 50    | 0      |
      | 60    | 80     |
      | 150   | 800    |

  Szenariogrundriss: TC10 Netzspeicher ist das Minimum aus Überschuss und Lücke
    Angenommen folgende Netzdaten liegen vor:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 03.04.2025 12:00 | 20        | <Mittag>       |
      | 03.04.2025 13:00 | 20        | <Danach>       |
    Wenn die Speicherauslegung gestartet wird
    Dann ist die benötigte Speicherkapazität <Kapazität> MWh

    Beispiele:
      | Mittag | Danach | Kapazität |
      | 24     | 10     | 4         |
      | 40     | 14     | 6         |
