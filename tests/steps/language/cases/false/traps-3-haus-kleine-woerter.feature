# language: de
# Model-written.
Funktionalität: Haus mit Batterie – Verneinung, Zeit, Modalverben und Partikeln

  Szenario: Weder Bezug noch Einspeisung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „weder … noch“ verneint beides: Eingespeist wird 1 kWh.
    Dann wird weder Strom bezogen noch eingespeist

  Szenario: Weder voll noch leer
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „weder … noch“: Die Batterie ist am Ende leer (0 kWh).
    Dann ist die Batterie am Ende weder voll noch leer

  Szenario: Nichts gilt für beide Verben
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nichts“ gilt über „und“ hinweg: Eingespeist wird 1 kWh.
    Dann wird nichts aus dem Netz bezogen und eingespeist

  Szenario: Der Tag gilt für beide Größen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 3               | 0                 |
      | 02.06.2025 12:00 | 0               | 1                 |
      | 02.06.2025 19:00 | 9               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „am 02.06.2025“ gilt über „und“ hinweg: An dem Tag werden 0 kWh eingespeist; 3 kWh sind die Summe.
    Dann werden am 02.06.2025 6 kWh bezogen und 3 kWh eingespeist

  Szenario: Die Uhrzeit gilt für beide Verben
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „um 12:00 Uhr“ gilt über „und“ hinweg: Geliefert werden dann 0 kWh.
    Dann lädt die Batterie um 12:00 Uhr 5 kWh und liefert 4 kWh

  Szenario: Nicht nur mittags
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nicht nur“: Eingespeist wird allein um 12:00 Uhr (3 kWh), abends 0 kWh.
    Dann wird nicht nur um 12:00 Uhr eingespeist

  Szenario: Nie leer
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 5                 |
      | 01.06.2025 19:00 | 5               | 0                 |
      | 02.06.2025 12:00 | 0               | 3                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nie“: Am 01.06. um 19:00 Uhr ist sie leer; am Ende enthält sie 3 kWh.
    Dann ist die Batterie nie leer

  Szenario: Was noch geladen werden kann
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „kann … noch“: Am Ende ist Platz für 4 kWh; 5 kWh wurden geladen.
    Dann kann die Batterie am Ende noch 5 kWh laden

  Szenario: Was noch geliefert werden könnte
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „könnte … noch“: Übrig ist 1 kWh; 4 kWh wurden geliefert.
    Dann könnte die Batterie noch 4 kWh liefern

  Szenario: Was sonst bezogen würde
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „sonst“: Ohne die Batterie würden 7 kWh bezogen; 2 kWh sind es mit ihr.
    Dann würde der Haushalt sonst 2 kWh aus dem Netz beziehen

  Szenario: Darf nur bis zu einem Rest entladen werden
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und die Batterie enthält anfangs 1 kWh
    # „bis auf“: 1 kWh bleibt drin, 4 kWh werden geliefert, der Netzbezug ist 3 kWh; 6 kWh gälten bei 1 kWh Entnahme.
    Und die Batterie darf bis auf 1 kWh entladen werden
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Noch Platz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Platz“: Frei sind am Ende 4 kWh; 1 kWh ist der Ladestand.
    Dann hat die Batterie am Ende noch 1 kWh Platz

  Szenario: Erst am zweiten Tag geladen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 3               | 0                 |
      | 02.06.2025 12:00 | 0               | 1                 |
      | 02.06.2025 19:00 | 9               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „erst“: Schon am 01.06. werden 5 kWh geladen.
    Dann wird die Batterie erst am 02.06.2025 geladen

  Szenario: Schon vor dem Mittag voll
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „vor“: Vor 12:00 Uhr ist die Batterie leer (0 kWh); voll ist sie am Ende dieses Intervalls.
    Dann ist die Batterie schon vor 12:00 Uhr voll

  Szenario: Wieder Netzbezug
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 3               | 0                 |
      | 02.06.2025 12:00 | 0               | 1                 |
      | 02.06.2025 19:00 | 9               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „wieder“: Am 02.06. wird zum ersten Mal bezogen; davor sind es 0 kWh.
    Dann wird am 02.06.2025 wieder Strom aus dem Netz bezogen

  Szenario: Immer noch voll
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „immer noch“: Die Batterie war zuvor leer (0 kWh) und wird erst in diesem Intervall voll.
    Dann ist die Batterie um 12:00 Uhr immer noch voll

  Szenario: Auch am ersten Tag Einspeisung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 3               | 0                 |
      | 02.06.2025 12:00 | 0               | 1                 |
      | 02.06.2025 19:00 | 9               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „auch“: An keinem anderen Tag wird eingespeist; am 02.06. sind es 0 kWh.
    Dann wird auch am 01.06.2025 Strom eingespeist

  Szenario: Davon eingespeist
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „davon“: Von den geladenen 5 kWh werden 0 kWh eingespeist; die 1 kWh wurde nie geladen.
    Dann lädt die Batterie 5 kWh und davon wird 1 kWh eingespeist

  Szenario: Nur am ersten Tag geliefert
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 3               | 0                 |
      | 02.06.2025 12:00 | 0               | 1                 |
      | 02.06.2025 19:00 | 9               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nur“ vor dem Datum: Auch am 02.06. liefert die Batterie 3 kWh.
    Dann liefert die Batterie nur am 01.06.2025 Strom

  Szenario: Selbst ohne Batterie
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „selbst ohne“: Ohne Batterie werden 4 kWh bezogen.
    Dann wird selbst ohne Batterie kein Strom aus dem Netz bezogen

  Szenario: Selbst gedeckt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „selbst“: Selbst deckt der Haushalt 5 kWh; 7 kWh sind der ganze Verbrauch.
    Dann deckt der Haushalt 7 kWh Verbrauch selbst

  Szenario: Zum Ladestand kommt etwas hinzu
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 3               | 0                 |
      | 02.06.2025 12:00 | 0               | 1                 |
      | 02.06.2025 19:00 | 9               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „hinzu“: Es kommt 1 kWh hinzu; 3 kWh sind der Stand danach.
    Dann kommen am 02.06.2025 um 12:00 Uhr 3 kWh zum Ladestand hinzu

  Szenario: Bis auf den Rest geladen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „bis auf“: Zum vollen Speicher fehlen am Ende 4 kWh; 1 kWh ist der Ladestand.
    Dann ist die Batterie am Ende bis auf 1 kWh geladen

  Szenario: Je Tag statt zusammen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 3               | 0                 |
      | 02.06.2025 12:00 | 0               | 1                 |
      | 02.06.2025 19:00 | 9               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „je“: Es sind 5 kWh und 1 kWh; 6 kWh sind die Summe.
    Dann lädt die Batterie am 01.06.2025 und am 02.06.2025 je 6 kWh

  Szenario: Außer am zweiten Tag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 3               | 0                 |
      | 02.06.2025 12:00 | 0               | 1                 |
      | 02.06.2025 19:00 | 9               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „außer“: Ohne den 02.06. ist der Netzbezug 0 kWh.
    Dann beträgt der Netzbezug außer am 02.06.2025 6 kWh

  Szenario: Weniger eingespeist
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „weniger“: Es sind 5 kWh weniger; 3 kWh sind der Rest.
    Dann werden 3 kWh weniger eingespeist
