# language: de
# Model-written.
Funktionalität: Regressionstests vor der Freigabe

  Szenariogrundriss: Grenzwerte rund um die Kapazität
    Gegeben sei eine leere Batterie mit 5 kWh Kapazität
    Und um 12:00 Uhr werden <Überschuss> kWh eingespeist
    Und um 13:00 Uhr wird 1 kWh verbraucht
    Wenn die Prognose ausgeführt wird
    Dann muss die Einspeisung <Einspeisung> kWh betragen
    Und der Ladestand am Ende muss <Ladestand> kWh sein

    Beispiele:
      | Überschuss | Einspeisung | Ladestand |
      | 4,9        | 0           | 3,9       |
      | 5          | 0           | 4         |
      | 5,1        | 0,1         | 4         |

  Szenario: Das Leistungslimit greift im Viertelstundenraster
    Angenommen folgende Messreihe:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 10.04.2025 12:00 | 0               | 3                 |
      | 10.04.2025 12:15 | 0               | 3                 |
      | 10.04.2025 12:30 | 4               | 0                 |
    Und die Batterie ist mit 10 kWh und 4 kW konfiguriert
    Wenn ich die Prognose starte
    Dann erwarte ich folgende Werte:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) | Ladestand (kWh) |
      | 10.04.2025 12:00 | 0               | 2                 | 1               |
      | 10.04.2025 12:15 | 0               | 2                 | 2               |
      | 10.04.2025 12:30 | 3               | 0                 | 1               |

  Szenario: Eine negative Kapazität wird abgefangen
    Angenommen mittags werden 3 kWh eingespeist
    Und als Kapazität wird -2 kWh eingegeben
    Wenn die Prognose berechnet wird
    Dann wird die Eingabe abgelehnt
    Und die Fehlermeldung enthält "negativ"

  Szenario: Wattstunden und Kilowattstunden lassen sich mischen
    Angenommen eine Batterie mit einer Kapazität von 3000 Wh
    Und eine Einspeisung von 4 kWh um 11 Uhr
    Und ein Verbrauch von 2500 Wh um 20 Uhr
    Wenn die Prognose durchgeführt wird
    Dann wurden 3 kWh geladen und 2,5 kWh entnommen
    Und es treten keine Verluste auf
    Und der Netzbezug ist 0 Wh

  Szenario: Mehr Kapazität als Überschuss ändert nichts
    Angenommen die Batterie hat 6 kWh
    Und mittags fallen 4 kWh Überschuss an
    Und abends fallen 6 kWh Verbrauch an
    Wenn die Prognose berechnet wird
    Dann sollte der Netzbezug bei 2 kWh liegen
    Wenn die Kapazität auf 12 kWh gesetzt wird
    Dann bleibt der Netzbezug unverändert

  Szenario: Negative Börsenpreise werden verrechnet
    Angenommen diese Börsenpreise sind hinterlegt:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 11.05.2025 13:00 | -6                   |
      | 11.05.2025 14:00 | 4                    |
    Und eine konstante Last von 1 kW
    Und ein Festpreis von 25 ct/kWh sowie ein Aufschlag von 12 ct/kWh
    Wenn beide Tarife verglichen werden
    Dann muss der dynamische Tarif 0,22 € kosten
    Und er ist um 0,28 € günstiger als der Festpreis

  Szenario: Ohne Zinsangabe greift der Standardwert
    1.050 € in einem Jahr sind bei 5 % heute 1.000 € wert.

    Angenommen die Investition beträgt 900 €
    Und die Ersparnis beträgt 1.050 € pro Jahr bei einer Laufzeit von 1 Jahr
    Wenn die Wirtschaftlichkeit geprüft wird
    Dann ist der Kapitalwert 100 € ± 0,01 €

  Szenario: Flache Preise lösen keinen Handel aus
    Angenommen folgende Preisreihe:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 10.04.2025 08:00 | 60                  |
      | 10.04.2025 09:00 | 60                  |
      | 10.04.2025 10:00 | 60                  |
    Und ein Speicher mit 4 MWh
    Wenn mit der optimalen Strategie gehandelt wird
    Dann darf nichts gekauft werden
    Und der Gewinn ist 0 €

  Szenariogrundriss: Die Auslegung nimmt das Minimum aus Überschuss und Lücke
    Angenommen folgende Netzdaten sind gegeben:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 10.04.2025 14:00 | 8         | <vorher>       |
      | 10.04.2025 15:00 | 8         | <nachher>      |
    Wenn die Speicherauslegung ausgeführt wird
    Dann beträgt die benötigte Kapazität <Soll> MWh

    Beispiele:
      | vorher | nachher | Soll |
      | 10     | 2       | 2    |
      | 16     | 5       | 3    |
      | 12     | 4       | 4    |
