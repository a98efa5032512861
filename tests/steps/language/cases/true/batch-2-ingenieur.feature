# language: de
# Model-written.
Funktionalität: Speichermodell

  Szenario: Sättigung
    Angenommen Kapazität 4 kWh
    Und Einspeisung 7 kWh um 12:00
    Wenn Prognose berechnet
    Dann Ladestand am Ende 4 kWh
    Und Einspeisung 3 kWh

  Szenario: Leistungsgrenze
    Angenommen Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 02.07.2025 12:00 | 0               | 5                 |
      | 02.07.2025 13:00 | 0               | 5                 |
      | 02.07.2025 14:00 | 6               | 0                 |
    Und Batterie 10 kWh, 3 kW
    Wenn Prognose läuft
    Dann Ladung 6 kWh, Entnahme 3 kWh
    Und Netzbezug 3 kWh

  Szenario: Wirkungsgrad
    Angenommen Speicher 20 kWh, Wirkungsgrad 81 %
    Und 12 Uhr: 10 kWh Einspeisung
    Und 19 Uhr: 10 kWh Verbrauch
    Wenn berechnet wird
    Dann Entnahme = 8,1 kWh
    Und Verluste = 1,9 kWh

  Szenario: Untere Grenze
    Angenommen Batterie 10 kWh
    Und Start-SoC 60 %
    Und min. SoC 20 %
    Und Verbrauch 7 kWh um 20 Uhr
    Wenn Prognose berechnet wird
    Dann Netzbezug 3 kWh
    Und SoC am Ende 20 %

  Szenario: 15-min-Raster
    Angenommen Messpunkte:
      | Zeitpunkt        | Verbrauch (Wh) | Einspeisung (Wh) |
      | 02.07.2025 18:00 | 800            | 0                |
      | 02.07.2025 18:15 | 300            | 0                |
    Und Akku 5 kWh, 2 kW, anfangs voll
    Wenn simuliert wird
    Dann Netzbezug 300 Wh ± 1 Wh
    Und Entnahme < 1 kWh

  Szenario: Ersparnis
    Angenommen Speicher 3 kWh
    Und mittags 5 kWh Überschuss, abends 5 kWh Bezug
    Und Strompreis 30 ct/kWh, Einspeisetarif 10 ct/kWh
    Wenn Prognose berechnet wird
    Dann Ersparnis 0,60 €
    Und 1 Vollzyklus

  Szenario: Netzspeicher
    Angenommen Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 02.07.2025 12:00 | 50        | 70             |
      | 02.07.2025 13:00 | 50        | 20             |
    Wenn Speicher ausgelegt wird
    Dann Speicherbedarf 20 MWh
    Und EE-Anteil 90 %

  Szenario: Bivalent
    Angenommen Wärmebedarf 500 kW über 4 h
    Und Wärmepumpe 400 kW, COP 4
    Und Gaskessel
    Wenn Wärmeversorgung berechnet wird
    Dann Anteil Wärmepumpe 80 %
    Und Stromverbrauch Wärmepumpe 400 kWh

  Szenario: C-Rate begrenzt den Handel
    Angenommen Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 02.07.2025 12:00 | 10                  |
      | 02.07.2025 13:00 | 110                 |
    Und Speicher 8 MWh, 0,25 C, verlustfrei
    Und keine Gebühren
    Wenn optimal gehandelt wird
    Dann Gewinn 200 €

  Szenario: Amortisation
    Angenommen Investition 4500 €
    Und Ersparnis 750 €/a
    Und Lebensdauer 15 Jahre
    Wenn Wirtschaftlichkeit berechnet wird
    Dann Amortisation 6 Jahre
    Und Kapitalwert > 0 €
