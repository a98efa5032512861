# language: de
# Model-written.
Funktionalität: Fachtests beim Verteilnetzbetreiber

  Szenario: Kundenanlage mit Leistungsmesswerten
    Angenommen an der Messstelle wurde folgender Lastgang erfasst:
      | Zeitpunkt | Bezugsleistung (kW) | Einspeiseleistung (kW) |
      | 18.06.2025 12:00 | 0 | 8 |
      | 18.06.2025 12:15 | 0 | 4 |
      | 18.06.2025 12:30 | 8 | 0 |
    Und hinter dem Zähler steht ein Speicher mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann speichert er 3 kWh ein und gibt 2 kWh wieder ab

  Szenario: Rückspeisung beginnt erst bei vollem Speicher
    Angenommen die Kundenanlage speist um 10 Uhr 2 kWh, um 11 Uhr 3 kWh und um 12 Uhr 4 kWh ein
    Und der Speicher hat eine Nennkapazität von 5 kWh
    Wenn die Prognose berechnet wird
    Dann findet um 11:00 Uhr keine Einspeisung statt
    Und um 12:00 Uhr werden 4 kWh zurückgespeist

  Szenario: Einspeisegrenze wird nicht erreicht
    Angenommen die Einspeisung ist am Netzanschluss auf 4 kW begrenzt
    Und um 12 Uhr beträgt der Überschuss 4 kWh
    Und der Anschlussnehmer hat einen Speicher mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann fließt 1 kWh ins öffentliche Netz

  Szenario: Die Abendspitze wird gekappt
    Angenommen ein zu Beginn voller Speicher mit 12 kWh und einer Nennleistung von 3 kW
    Und der Letztverbraucher bezieht um 18 Uhr 5 kWh und um 19 Uhr 2 kWh
    Wenn die Prognose berechnet wird
    Dann verbleibt um 18:00 Uhr ein Bezug von 2 kWh
    Und der Speicher weist am Ende einen Ladestand von 7 kWh auf

  Szenario: Anfangsladung wird nachträglich gesetzt
    Angenommen ein Speicher mit 6 kWh und ein Verbrauch von 4 kWh am Morgen
    Wenn die Prognose berechnet wird
    Dann beträgt die Bezugsmenge 4 kWh
    Wenn die Berechnung mit einem Anfangsladestand von 50 % wiederholt wird
    Dann beträgt die Bezugsmenge nur noch 1 kWh

  Szenario: Die Lücke bestimmt die Auslegung
    Angenommen am Umspannwerk wurden diese Werte gemessen:
      | Zeitpunkt | Last (MW) | Erneuerbare Erzeugung (MW) |
      | 18.06.2025 12:00 | 30 | 50 |
      | 18.06.2025 13:00 | 30 | 22 |
    Wenn der Netzspeicher ausgelegt wird
    Dann genügt ein Speicher mit 8 MWh
    Und der erneuerbare Anteil beträgt 100 %

  Szenario: Zwei Überschussstunden vor der Flaute
    Angenommen folgende Netzdaten:
      | Stunde | Verbrauch (MW) | Erzeugung (MW) |
      | 18.06.2025 11:00 | 10 | 12 |
      | 18.06.2025 12:00 | 10 | 14 |
      | 18.06.2025 13:00 | 10 | 0 |
      | 18.06.2025 14:00 | 10 | 0 |
    Wenn wir den Speicher auslegen
    Dann muss er 6 MWh fassen
    Und 65 % der Last werden erneuerbar gedeckt

  Szenario: Stärkerer Anschluss für den Handel
    Angenommen folgende Spotmarktpreise:
      | Zeitpunkt | Preis (€/MWh) |
      | 18.06.2025 17:00 | 10 |
      | 18.06.2025 18:00 | 110 |
    Und ein verlustloser Batteriespeicher mit 20 MWh und 4 MW, für den keine Gebühren anfallen
    Wenn der Speicher optimal vermarktet wird
    Und seine Leistung danach auf 8 MW erhöht wird
    Dann verdoppelt sich der Gewinn auf 800 €

  Szenario: Bessere Wärmepumpe entlastet das Netz
    Angenommen ein Wärmebedarf von 120 kW über 10 Stunden
    Und eine Wärmepumpe, die 120 kW leistet und einen COP von 3 hat
    Wenn die Wärmeversorgung berechnet wird
    Und der COP auf 4 verbessert wird
    Dann sinkt der Strombedarf der Wärmepumpe um 100 kWh
