# language: de
# Model-written.
Funktionalität: Angaben und Änderungen im Haus

  Szenario: Kapazität aufstocken
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „um“: 11 kWh Kapazität, Netzbezug 1 kWh
    Und ich die Kapazität um 6 kWh erhöhe
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Ein Speicher kommt hinzu
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „dazu“: zusammen 7 kWh, Netzbezug 1 kWh
    Und ich eine Batterie mit 2 kWh dazu nehme
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Rechnung mit abgeklemmtem Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    # „abgeklemmter“: Netzbezug 8 kWh
    Wenn die Prognose mit abgeklemmter Batterie berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Rechnung für einen Tagesabschnitt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    # „bis 15 Uhr“: der Abend fehlt, Entnahme 0 kWh
    Wenn die Prognose bis 15 Uhr berechnet wird
    Dann liefert die Batterie 5 kWh

  Szenario: Rechnung mit vollem Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    # „voll“: nichts wird geladen, Einspeisung 7 kWh
    Wenn die Batterie voll in die Prognose geht
    Dann beträgt die Einspeisung 2 kWh

  Szenario: Rechnung mit kleinerem Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    # „halbe“: 2,5 kWh, Netzbezug 5,5 kWh
    Wenn die Prognose für die halbe Batterie berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Rechnung für das Doppelpack
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    # „zwei solche“: 10 kWh, Netzbezug 1 kWh
    Wenn die Prognose für zwei solche Batterien berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Eine unterlassene Erweiterung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „beinahe … hätte“: es bleibt bei 5 kWh, Netzbezug 3 kWh
    Und ich die Kapazität beinahe auf 7 kWh erhöht hätte
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Eine zurückgenommene Erweiterung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „und wieder zurück“: es gelten 5 kWh, Netzbezug 3 kWh
    Und ich die Kapazität auf 7 kWh und wieder zurück stelle
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Zwei gleiche Erweiterungen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „zweimal“: 7 kWh, Netzbezug 1 kWh
    Und ich die Kapazität zweimal um 1 kWh erhöhe
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Der Speicher von früher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    # „hatten … einmal“: heute gibt es ihn nicht mehr, Netzbezug 8 kWh
    Und wir hatten einmal eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Der Speicher im anderen Haus
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    # „nebenan“: unser Haus hat keine Batterie, Netzbezug 8 kWh
    Und das Haus nebenan hat eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt unser Netzbezug 3 kWh

  Szenario: Der Schalter am Abend
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    # „aus“: abends keine Entnahme, Netzbezug 8 kWh
    Und die Batterie ist abends aus
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Was am Anfang fehlt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    # „fehlen“: anfangs 3 kWh, Ladung 2 kWh
    Und der Batterie fehlen anfangs 2 kWh
    Wenn die Prognose berechnet wird
    Dann lädt die Batterie 3 kWh

  Szenario: Ein Teil bleibt drin
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    # „behält“: 1 kWh bleibt als Reserve, Entnahme höchstens 4 kWh
    Und die Batterie behält immer 1 kWh
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie 5 kWh

  Szenario: Verbrauch in zwei Stunden
    Angenommen um 12 Uhr werden 7 kWh eingespeist
    # „je“: zusammen 8 kWh, Netzbezug 3 kWh
    Und um 19 Uhr und um 20 Uhr verbrauchen wir je 4 kWh
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Verbrauch vor dem Überschuss
    Angenommen um 12 Uhr werden 7 kWh eingespeist
    # „zuvor“: die Batterie ist da noch leer, Netzbezug 4 kWh
    Und am Abend zuvor werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Leistung in einer Richtung
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „Entlade-“: das Laden ist unbegrenzt, Einspeisung 1 kWh
    Und die Entladeleistung beträgt 2 kW
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung 4 kWh

  Szenario: Wer für die Einspeisung zahlt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „uns“ mit „berechnet“: Einspeisen kostet, Ersparnis 5 × 0,38 € = 1,90 €
    Und für die Einspeisung werden uns 8 ct/kWh berechnet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €

  Szenario: Messwerte für jede Wohnung
    # „jede der beiden“: zusammen 16 kWh Verbrauch, Netzbezug 11 kWh
    Angenommen es gibt für jede der beiden Wohnungen des Hauses folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 7                 |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 3 kWh
