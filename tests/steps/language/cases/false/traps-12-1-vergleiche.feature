# language: de
# Model-written.
Funktionalität: Vergleiche im Haus

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 10                |
      | 01.06.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 6 kWh

  Szenario: Rest statt Rückgang
    Wenn die Prognose berechnet wird
    # „um“: Der Netzbezug fällt um 6 kWh auf 2 kWh.
    Dann fällt der Netzbezug gegenüber dem Haus ohne Batterie um 2 kWh

  Szenario: Halb so hoch
    Wenn die Prognose berechnet wird
    # „halb“: Die Einspeisung (4 kWh) ist doppelt so hoch wie der Netzbezug (2 kWh).
    Dann ist die Einspeisung halb so hoch wie der Netzbezug

  Szenario: Prozent höher
    Wenn die Prognose berechnet wird
    # „höher“: 4 kWh sind 200 % von 2 kWh, aber nur 100 % mehr.
    Dann ist die Einspeisung 200 % höher als der Netzbezug

  Szenario: Weniger als halb so viel
    Wenn die Prognose berechnet wird
    # „weniger als“: Es ist genau halb so viel, 2 kWh gegen 4 kWh.
    Dann wird weniger als halb so viel aus dem Netz bezogen wie eingespeist

  Szenario: Übertroffen im Passiv
    Wenn die Prognose berechnet wird
    # „vom“: Die Einspeisung (4 kWh) übertrifft den Netzbezug (2 kWh), nicht umgekehrt.
    Dann wird die Einspeisung vom Netzbezug übertroffen

  Szenario: Dahinter zurückbleiben
    Wenn die Prognose berechnet wird
    # „hinter … zurück“: Die Einspeisung liegt 2 kWh über dem Netzbezug.
    Dann bleibt die Einspeisung um 2 kWh hinter dem Netzbezug zurück

  Szenario: Unterschreiten
    Wenn die Prognose berechnet wird
    # „unterschreitet“: Die Entnahme (6 kWh) überschreitet die Einspeisung (4 kWh) um 2 kWh.
    Dann unterschreitet die Entnahme die Einspeisung um 2 kWh

  Szenario: Die Basis des Prozentsatzes
    Wenn die Prognose berechnet wird
    # „als mit Batterie“: Basis sind 2 kWh; 8 kWh sind 300 % mehr.
    Dann ist der Netzbezug ohne Batterie um 75 % höher als mit Batterie

  Szenario: Ohne und mit vertauscht
    Wenn die Prognose berechnet wird
    # „ohne“ steht vorn: Ohne Batterie sind es 10 kWh, also 6 kWh mehr.
    Dann wird ohne Batterie 6 kWh weniger Strom eingespeist als mit Batterie

  Szenario: Abstand ohne Vorzeichen
    Wenn die Prognose berechnet wird
    # „weicht … ab“ gilt in beide Richtungen: Der Abstand beträgt 2 kWh.
    Dann weicht der Netzbezug um höchstens 1 kWh von der Einspeisung ab

  Szenario: Gemeinsamer Rückgang
    Wenn die Prognose berechnet wird
    # „zusammen“: Beide sinken um je 6 kWh, zusammen um 12 kWh.
    Dann sinken Netzbezug und Einspeisung zusammen um 6 kWh

  Szenario: Beide über der Grenze
    Wenn die Prognose berechnet wird
    # „beide“: Der Netzbezug beträgt nur 2 kWh.
    Dann liegen Einspeisung und Netzbezug beide über 3 kWh

  Szenario: Weder noch
    Wenn die Prognose berechnet wird
    # „weder … noch“: Beide sind niedriger, 2 statt 8 kWh und 4 statt 10 kWh.
    Dann ist weder der Netzbezug noch die Einspeisung niedriger als ohne Batterie

  Szenario: Keineswegs niedriger
    Wenn die Prognose berechnet wird
    # „keineswegs“: Der Netzbezug ist niedriger, 2 statt 8 kWh.
    Dann ist der Netzbezug keineswegs niedriger als ohne Batterie

  Szenario: Knapp darüber
    Wenn die Prognose berechnet wird
    # „über“: Die Entnahme beträgt 6 kWh und liegt knapp unter 6,1 kWh.
    Dann liegt die Entnahme knapp über 6,1 kWh

  Szenario: Ein Verhältnis
    Wenn die Prognose berechnet wird
    # „1 zu 2“: Das Verhältnis ist 2 zu 1.
    Dann verhält sich die Einspeisung zum Netzbezug wie 1 zu 2

  Szenario: Mehr als das Dreifache
    Wenn die Prognose berechnet wird
    # „mehr als“: 6 kWh sind genau das Dreifache von 2 kWh.
    Dann beträgt die Entnahme mehr als das Dreifache des Netzbezugs

  Szenario: Nur eine Größe sinkt
    Wenn die Prognose berechnet wird
    # „nur“ vor „der Netzbezug“: Auch die Einspeisung sinkt, von 10 auf 4 kWh.
    Dann sinkt nur der Netzbezug

  Szenario: Stärker sinken
    Wenn die Prognose berechnet wird
    # „sinkt stärker“: Beide sinken um 6 kWh (Einspeisung 60 %, Netzbezug 75 %); die Einspeisung ist nur höher.
    Dann sinkt die Einspeisung stärker als der Netzbezug

  Szenario: Der Ausgangswert stimmt nicht
    Wenn die Prognose berechnet wird
    # „statt 10 kWh“: Ohne Batterie sind es 8 kWh.
    Dann beträgt der Netzbezug 2 kWh statt 10 kWh
