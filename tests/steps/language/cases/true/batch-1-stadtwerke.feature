# language: de
# Model-written.
Funktionalität: Planungsfälle der Stadtwerke

  Szenario: Ein Heimspeicher mindert die Rückspeisung ins Ortsnetz
    Angenommen am Hausanschluss wurden folgende Werte gemessen:
      | Zeitpunkt        | Bezug (kWh) | Einspeisung (kWh) |
      | 21.06.2025 12:00 | 0           | 7                 |
      | 21.06.2025 13:00 | 0           | 7                 |
      | 21.06.2025 21:00 | 4           | 0                 |
    Und der Haushalt betreibt einen Batteriespeicher mit 10 kWh
    Wenn die Prognose erstellt wird
    Dann reduziert sich die Netzeinspeisung um 10 kWh
    Und um 13:00 Uhr werden noch 4 kWh eingespeist

  Szenario: Entlastung in der Abendspitze
    Angenommen ein Haushalt besitzt einen Speicher mit 12 kWh Kapazität und 3 kW Leistung
    Und der Speicher ist zu Beginn vollständig geladen
    Und um 18 Uhr fällt ein Verbrauch von 7 kWh an
    Wenn die Prognose berechnet wird
    Dann bezieht der Haushalt um 18 Uhr noch 4 kWh aus dem Netz

  Szenario: Absatzrückgang nach Monaten
    Angenommen es liegt folgender Lastgang vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.09.2025 12:00 | 0               | 5                 |
      | 30.09.2025 19:00 | 3               | 0                 |
      | 01.10.2025 19:00 | 6               | 0                 |
    Und die Speicherkapazität beträgt 5 kWh
    Wenn die Prognose berechnet wird
    Dann findet im September kein Netzbezug statt
    Und im Oktober werden 4 kWh aus dem Netz bezogen

  Szenario: Speicherverluste im Musterhaushalt
    Angenommen der Haushalt speist mittags 10 kWh ein
    Und abends besteht ein Bedarf von 12 kWh
    Und der Speicher hat 15 kWh bei einem Gesamtwirkungsgrad von 90 %
    Wenn die Prognose berechnet wird
    Dann belaufen sich die Speicherverluste auf 1 kWh
    Und es verbleibt ein Netzbezug von 3 kWh

  Szenario: Auslastung über zwei Tage
    Angenommen die Messreihe lautet:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 21.06.2025 12:00 | 0               | 6                 |
      | 21.06.2025 20:00 | 6               | 0                 |
      | 22.06.2025 12:00 | 0               | 6                 |
      | 22.06.2025 20:00 | 6               | 0                 |
    Und es wird ein Speicher mit 6 kWh eingesetzt
    Wenn die Prognose berechnet wird
    Dann durchläuft der Speicher 2 Vollzyklen
    Und es erfolgt keine Einspeisung

  Szenario: Kundenvorteil in der Grundversorgung
    Angenommen ein Kunde speist um 13 Uhr 10 kWh ein und bezieht um 20 Uhr 6 kWh
    Und er nutzt einen Speicher mit 8 kWh
    Und unser Arbeitspreis liegt bei 38 ct/kWh
    Und wir vergüten die Einspeisung mit 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann ergibt sich für den Kunden eine Einsparung von 1,80 €

  Szenario: Großspeicher für das Versorgungsgebiet
    Angenommen Last und Erzeugung im Netzgebiet verlaufen wie folgt:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 21.06.2025 12:00 | 20        | 30             |
      | 21.06.2025 13:00 | 20        | 26             |
      | 21.06.2025 14:00 | 20        | 8              |
      | 21.06.2025 15:00 | 20        | 0              |
    Wenn der Netzspeicher dimensioniert wird
    Dann ist eine Speicherkapazität von 16 MWh erforderlich
    Und der Anteil erneuerbarer Energien beträgt 80 %

  Szenario: Vollversorgung aus Erneuerbaren
    Angenommen für unser Netz gelten folgende Daten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 21.06.2025 12:00 | 12        | 25             |
      | 21.06.2025 13:00 | 12        | 5              |
    Wenn wir den Speicher auslegen
    Dann benötigen wir einen Speicher mit 7 MWh
    Und die Last wird zu 100 % erneuerbar gedeckt

  Szenario: Fernwärme mit Großwärmepumpe
    Angenommen das Wärmenetz hat 24 Stunden lang einen Bedarf von 5 MW
    Und die Grundlast übernimmt eine Wärmepumpe mit 3 MW und einem COP von 3
    Und für die Spitzenlast steht ein Gaskessel bereit
    Wenn die Wärmeversorgung simuliert wird
    Dann entfallen 40 % des Wärmebedarfs auf den Gaskessel
    Und die Wärmepumpe hat einen Strombedarf von 24 MWh
