# language: de
# Model-written.
Funktionalität: Prüfungen am Haus

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 07:00 | 2               | 0                 |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 07:00 | 2               | 0                 |
      | 02.06.2025 12:00 | 0               | 4                 |
      | 02.06.2025 19:00 | 2               | 0                 |
    Und eine Batterie mit 5 kWh

  Szenario: Bezug im Konjunktiv
    Wenn die Prognose berechnet wird
    # „ohne“: 10 kWh; mit Batterie 3 kWh
    Dann hätte der Haushalt ohne den Speicher 3 kWh aus dem Netz bezogen

  Szenario: Eingesparter Bezug
    Wenn die Prognose berechnet wird
    # „vermiedene“: 7 kWh
    Dann beträgt der vermiedene Netzbezug 3 kWh

  Szenario: Entnahme eines Tages
    Wenn die Prognose berechnet wird
    # „zweiten“: 3 kWh; am ersten Tag 4 kWh
    Dann liefert die Batterie am zweiten Tag 4 kWh

  Szenario: Ladung im Tagesmittel
    Wenn die Prognose berechnet wird
    # „pro Tag“: 4,5 kWh; insgesamt 9 kWh
    Dann lädt die Batterie pro Tag 9 kWh

  Szenario: Ausgenommener Tag
    Wenn die Prognose berechnet wird
    # „außer“: am 01.06.2025 werden 3 kWh eingespeist
    Dann wird außer am 02.06.2025 nichts eingespeist

  Szenario: Einziger Tag mit Bezug
    Wenn die Prognose berechnet wird
    # „ausschließlich“: auch am 02.06.2025 wird 1 kWh bezogen
    Dann wird ausschließlich am 01.06.2025 Strom aus dem Netz bezogen

  Szenario: Beginn des Bezugs
    Wenn die Prognose berechnet wird
    # „erstmals“: schon am 01.06.2025 werden 2 kWh bezogen
    Dann wird am 02.06.2025 erstmals Strom aus dem Netz bezogen

  Szenario: Dauer der vollen Ladung
    Wenn die Prognose berechnet wird
    # „durchgehend“: morgens 0 kWh, abends 1 kWh
    Dann ist die Batterie am 01.06.2025 durchgehend voll

  Szenario: Platz am Ende
    Wenn die Prognose berechnet wird
    # „fehlen“: es fehlen 3 kWh, enthalten sind 2 kWh
    Dann fehlen der Batterie am Ende 2 kWh

  Szenario: Ladestand vor dem Abend
    Wenn die Prognose berechnet wird
    # „vor“: 5 kWh; erst danach 1 kWh
    Dann enthält die Batterie am 01.06.2025 vor 19 Uhr 1 kWh

  Szenario: Zwei Größen mit einem Wert
    Wenn die Prognose berechnet wird
    # „zusammen“: 6 kWh; einzeln je 3 kWh
    Dann betragen Netzbezug und Einspeisung zusammen 3 kWh

  Szenario: Zwei Größen mit zwei Werten
    Wenn die Prognose berechnet wird
    # „beziehungsweise“: der Reihe nach 7 kWh und 9 kWh
    Dann betragen Entnahme und Ladung 9 kWh beziehungsweise 7 kWh

  Szenario: Vielfaches der Einspeisung
    Wenn die Prognose berechnet wird
    # „doppelt“: beide betragen 3 kWh
    Dann ist der Netzbezug doppelt so hoch wie die Einspeisung

  Szenario: Bezug gegen eine Schranke
    Wenn die Prognose berechnet wird
    # „keineswegs“: der Netzbezug beträgt 3 kWh
    Dann liegt der Netzbezug keineswegs über 2 kWh

  Szenario: Entnahme nahe einer Zahl
    Wenn die Prognose berechnet wird
    # „unter-“: die Entnahme beträgt 7 kWh und überschreitet 6 kWh
    Dann unterschreitet die Entnahme 6 kWh

  Szenario: Ladung und eine Spanne
    Wenn die Prognose berechnet wird
    # „außerhalb“: die Ladung beträgt 9 kWh
    Dann liegt die Ladung außerhalb des Bereichs von 8 bis 10 kWh

  Szenario: Doppelte Verneinung eines Tages
    Wenn die Prognose berechnet wird
    # „weder … noch“: 2 kWh Bezug und 3 kWh Einspeisung
    Dann wird am 01.06.2025 weder Strom bezogen noch eingespeist

  Szenario: Häufigkeit der vollen Ladung
    Wenn die Prognose berechnet wird
    # „zweimal“: nur einmal; am 02.06.2025 höchstens 4 kWh
    Dann wird die Batterie zweimal voll

  Szenario: Spitze der Entnahme
    Wenn die Prognose berechnet wird
    # „größte“: 4 kWh; die Summe ist 7 kWh
    Dann beträgt die größte Entnahme 7 kWh

  Szenario: Verlauf ohne Speicher
    Wenn die Prognose berechnet wird
    # „ohne Batterie“ im Vorspann: 8 kWh und 4 kWh
    Dann ergibt sich ohne Batterie folgender Verlauf:
      | Zeitpunkt        | Einspeisung (kWh) |
      | 01.06.2025 07:00 | 0                 |
      | 01.06.2025 12:00 | 3                 |
      | 01.06.2025 19:00 | 0                 |
      | 02.06.2025 07:00 | 0                 |
      | 02.06.2025 12:00 | 0                 |
      | 02.06.2025 19:00 | 0                 |
