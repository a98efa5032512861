# language: de
# Model-written.
Funktionalität: Abnahmetests für die Speicherberechnung

  Szenario: TF-01 Überschuss genau an der Kapazitätsgrenze
    Gegeben sei eine leere Batterie mit einer Kapazität von 5 kWh
    Und um 12:00 Uhr werden 5.000 Wh eingespeist
    Wenn die Prognose ausgeführt wird
    Dann muss die Batterie am Ende voll sein
    Und es darf keine Einspeisung geben

  Szenario: TF-02 Negative Kapazität
    Angenommen die Kapazität der Batterie beträgt -5 kWh
    Und mittags werden 3 kWh eingespeist
    Wenn die Prognose berechnet wird
    Dann wird die Eingabe abgelehnt

  Szenario: TF-03 Verbrauch vor dem ersten Überschuss
    Angenommen folgende Messpunkte sind vorhanden:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 03.03.2025 08:00 | 2               | 0                 |
      | 03.03.2025 09:00 | 0               | 3                 |
      | 03.03.2025 10:00 | 1               | 0                 |
    Und die Batterie ist mit 4 kWh Kapazität konfiguriert
    Wenn die Prognose berechnet wird
    Dann wird folgender Verlauf erwartet:
      | Zeitpunkt        | Netzbezug (kWh) | Ladestand (kWh) |
      | 03.03.2025 08:00 | 2               | 0               |
      | 03.03.2025 09:00 | 0               | 3               |
      | 03.03.2025 10:00 | 0               | 2               |

  Szenario: TF-04 Verluste bei vollständiger Entladung
    Angenommen eine Batterie mit 20 kWh und einem Wirkungsgrad von 90 %
    Und um 12:00 Uhr beträgt die Einspeisung 10 kWh
    Und um 19:00 Uhr beträgt der Verbrauch 15 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 9 kWh ± 0,01 kWh
    Und die Verluste belaufen sich auf 1 kWh
    Und der Netzbezug liegt zwischen 5,9 kWh und 6,1 kWh

  Szenario: TF-05 Übertrag über den Monatswechsel
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 13:00 | 0               | 4                 |
      | 30.06.2025 21:00 | 1               | 0                 |
      | 01.07.2025 06:00 | 5               | 0                 |
    Und die Batteriekapazität ist 10 kWh
    Wenn die Berechnung der Prognose gestartet wird
    Dann ist der Netzbezug im Juni 0 kWh
    Und der Netzbezug im Juli ist 2 kWh

  Szenario: TF-06 Vergütung über dem Strompreis
    Angenommen eine Batterie mit 5 kWh
    Und mittags werden 5 kWh eingespeist, abends werden 5 kWh verbraucht
    Und der Strompreis ist auf 25 ct/kWh eingestellt
    Und der Einspeisetarif ist auf 45 ct/kWh eingestellt
    Wenn die Prognose berechnet wird
    Dann muss die Ersparnis negativ sein
    Und die Ersparnis beträgt genau -1,00 €

  Szenario: TF-07 Mehrwertsteuer auf Börsenpreis und Aufschlag
    Angenommen folgende Börsenpreise sind hinterlegt:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 03.03.2025 08:00 | 100                 |
      | 03.03.2025 09:00 | 200                 |
    Und der Verbrauch liegt konstant bei 2 kW
    Und der Aufschlag ist 10 ct/kWh
    Und die Mehrwertsteuer beträgt 19 %
    Und der Festpreis ist 35 ct/kWh
    Wenn der Tarifvergleich durchgeführt wird
    Dann betragen die Kosten im dynamischen Tarif 1,19 €

  Szenario: TF-08 Kein Handel bei gleichbleibendem Preis
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 03.03.2025 08:00 | 80                  |
      | 03.03.2025 09:00 | 80                  |
      | 03.03.2025 10:00 | 80                  |
    Und ein Speicher mit 2 MWh Kapazität
    Wenn die optimale Vermarktung berechnet wird
    Dann kauft der Speicher nichts
    Und der Gewinn ist 0 €

  Szenario: TF-09 Netz ohne Überschuss
    Angenommen folgende Netzdaten sind gegeben:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 03.03.2025 08:00 | 20        | 10             |
      | 03.03.2025 09:00 | 20        | 6              |
    Wenn die Speicherauslegung durchgeführt wird
    Dann beträgt die benötigte Speicherkapazität 0 MWh
    Und der erneuerbare Anteil ist 40 %
