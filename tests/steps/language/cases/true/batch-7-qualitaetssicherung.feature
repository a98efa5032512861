# language: de
# Model-written.
Funktionalität: Regressionstests für Grenzwerte und Bilanzen

  Szenario: Überschuss entspricht exakt der Kapazität
    Angenommen eine leere Batterie mit einer Kapazität von 3 kWh
    Und um 12:00 Uhr werden 3 kWh eingespeist
    Wenn die Prognose berechnet wird
    Dann beträgt der Ladestand um 12:00 Uhr 100 %
    Und die Einspeisung beträgt genau 0 kWh

  Szenario: Negative Kapazität wird zurückgewiesen
    Angenommen mittags werden 2 kWh eingespeist
    Und die Batterie hat eine Kapazität von -4 kWh
    Wenn die Prognose berechnet wird
    Dann wird die Eingabe abgelehnt

  Szenario: Wattstunden und Watt werden korrekt umgerechnet
    Angenommen eine Batterie mit 2500 Wh und 800 W
    Und um 10 Uhr werden 1200 Wh eingespeist
    Und um 18 Uhr werden 500 Wh verbraucht
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 0,8 kWh
    Und die Entnahme beträgt 0,5 kWh
    Und der Endladestand beträgt 300 Wh

  Szenario: Verlauf bei wechselnder Flussrichtung
    Angenommen die folgenden Messpunkte sind gegeben:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 10.03.2025 10:00 | 0               | 3                 |
      | 10.03.2025 11:00 | 1               | 0                 |
      | 10.03.2025 12:00 | 0               | 4                 |
      | 10.03.2025 13:00 | 6               | 0                 |
    Und die Kapazität ist 4 kWh
    Wenn die Prognose ausgeführt wird
    Dann erwarte ich folgenden Verlauf:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) | Ladestand (kWh) |
      | 10.03.2025 10:00 | 0               | 0                 | 3               |
      | 10.03.2025 11:00 | 0               | 0                 | 2               |
      | 10.03.2025 12:00 | 0               | 2                 | 4               |
      | 10.03.2025 13:00 | 2               | 0                 | 0               |

  Szenario: Leere Zellen zählen als null
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 11.03.2025 12:00 |                 | 2                 |
      | 11.03.2025 13:00 |                 |                   |
      | 11.03.2025 14:00 | 3               |                   |
    Und eine Batterie mit 6 kWh
    Wenn die Prognose berechnet wird
    Dann muss der Netzbezug 1 kWh betragen
    Und es treten keine Verluste auf

  Szenario: Leistungsgrenze im Halbstundenraster
    Angenommen folgende Messreihe:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 12.03.2025 18:00 | 2               | 0                 |
      | 12.03.2025 18:30 | 1               | 0                 |
    Und eine Batterie mit 10 kWh, 3 kW und einem Anfangsladestand von 50 %
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 2,5 kWh ± 0,01 kWh
    Und der Netzbezug liegt zwischen 0,4 und 0,6 kWh

  Szenario: Identische Preise ergeben keine Ersparnis
    Angenommen Strompreis und Einspeisetarif betragen jeweils 20 ct/kWh
    Und eine verlustfreie Batterie mit 5 kWh
    Und mittags werden 3 kWh eingespeist
    Und abends werden 3 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann ist die Ersparnis gleich 0 €
    Und die Batterie hat 3 kWh geliefert

  Szenario: Energieerhaltung mit verlustbehafteter Batterie
    Angenommen eine Batterie mit 7 kWh, 2 kW und 85 % Wirkungsgrad
    Dann bleibt die Energie bei beliebigen Messreihen erhalten

  Szenario: Mehrwertsteuer wird nach dem Aufschlag berechnet
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 13.03.2025 08:00 | 100                 |
      | 13.03.2025 09:00 | 200                 |
    Und der Verbrauch beträgt konstant 1 kW
    Und ein Aufschlag von 10 ct/kWh
    Und die Mehrwertsteuer beträgt 20 %
    Und ein Festpreis von 40 ct/kWh
    Wenn der Tarifvergleich durchgeführt wird
    Dann betragen die Kosten im dynamischen Tarif 0,60 €

  Szenario: Erzeugung gleich Last erfordert keinen Netzspeicher
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 14.03.2025 09:00 | 7         | 7              |
      | 14.03.2025 10:00 | 9         | 9              |
    Wenn der Speicher ausgelegt wird
    Dann beträgt die benötigte Kapazität 0 MWh
    Und der erneuerbare Anteil ist 100 %
