# language: de
# Model-written.
Funktionalität: Akzeptanztests der Kunden-App

  Szenario: Dashboard zeigt Ladung und Entladung
    Angenommen ein Nutzer hat eine Batterie mit 7 kWh hinterlegt
    Und seine Messwerte zeigen mittags 5 kWh Einspeisung und abends 2 kWh Verbrauch
    Wenn er die Prognose startet
    Dann beträgt die geladene Energie 5 kWh und die entladene Energie 2 kWh

  Szenario: Angaben in Wattstunden
    Angenommen der Nutzer gibt eine Kapazität von 2.500 Wh und eine Leistung von 800 W an
    Und um 12 Uhr werden 2 kWh eingespeist und um 20 Uhr 1 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie 800 Wh
    Und der verbleibende Netzbezug beträgt 200 Wh

  Szenario: Unmöglicher Wirkungsgrad
    Angenommen ein Speicher mit 5 kWh, für den ein Wirkungsgrad von 120 % eingetragen ist
    Und mittags werden 4 kWh eingespeist
    Wenn die Prognose berechnet wird
    Dann wird die Berechnung mit einer Fehlermeldung abgelehnt

  Szenario: Verbrauch vor dem ersten Überschuss
    Angenommen der Nutzer hat diese Daten:
      | Datum | Uhrzeit | Verbrauch (kWh) | Einspeisung (kWh) |
      | 08.04.2025 | 07:00 | 3 | 0 |
      | 08.04.2025 | 12:00 | 0 | 4 |
    Und seine Batterie fasst 5 kWh
    Wenn die Prognose berechnet wird
    Dann ist der Netzbezug genauso hoch wie ohne Batterie
    Und der Akkustand beträgt zum Schluss 80 %

  Szenario: Nutzer korrigiert den Strompreis
    Angenommen ein Nutzer mit 3-kWh-Akku, der 0,40 €/kWh zahlt und 0,10 €/kWh vergütet bekommt
    Und er speist mittags 5 kWh ein und verbraucht abends 4 kWh
    Wenn die Prognose berechnet wird
    Dann wird eine Ersparnis von 0,90 € ausgewiesen
    Wenn er seinen Strompreis auf 0,30 €/kWh ändert
    Dann verringert sich die Ersparnis um ein Drittel

  Szenario: Schlechterer Wirkungsgrad erhöht den Bezug
    Angenommen mittags 5 kWh Überschuss und abends 5 kWh Verbrauch
    Und ein verlustfreier Akku mit 10 kWh
    Wenn die Prognose berechnet wird
    Und der Wirkungsgrad dann auf 80 % reduziert wird
    Dann ist der Netzbezug höher als bei der ersten Berechnung

  Szenario: Tageswerte stimmen einzeln
    Angenommen folgende Verbrauchsdaten:
      | Timestamp | Netzbezug [kWh] | Einspeisung [kWh] |
      | 08.04.2025 12:00 | 0 | 5 |
      | 08.04.2025 19:00 | 3 | 0 |
      | 09.04.2025 12:00 | 0 | 1 |
      | 09.04.2025 19:00 | 4 | 0 |
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann liegt der Netzbezug am 08.04.2025 bei 0 kWh und am 09.04.2025 bei 3 kWh

  Szenario: Höherer Aufschlag kippt den Tarifvergleich
    Angenommen die Börsenpreise lauten:
      | Zeitpunkt | Preis (ct/kWh) |
      | 08.04.2025 08:00 | 8 |
      | 08.04.2025 09:00 | 12 |
    Und der Nutzer verbraucht gleichbleibend 1 kW und hat einen Festpreis von 28 ct/kWh
    Und der Aufschlag liegt bei 12 ct/kWh
    Wenn der Tarifvergleich ausgeführt wird
    Dann ist der dynamische Tarif die günstigere Wahl
    Wenn der Aufschlag auf 22 ct/kWh angehoben wird
    Dann ist der dynamische Tarif 0,08 € teurer als der Festpreis

  Szenario: Kapitalwert nach einem Jahr
    Angenommen Anschaffungskosten von 1.000 €, eine Laufzeit von 1 Jahr und ein Zinssatz von 10 %
    Und die jährliche Ersparnis beträgt 1.210 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann soll der Kapitalwert 100 € betragen

  Szenario: Größenberater rät ab
    Angenommen als Messwerte dient das synthetische Beispieljahr
    Und der Strompreis ist 25 ct/kWh, die Vergütung 10 ct/kWh
    Und der Nutzer kann zwischen 3 kWh und 6 kWh wählen, wobei jede kWh Kapazität 5.000 € kostet
    Wenn die optimale Größe berechnet wird
    Dann wird ihm kein Speicher empfohlen
