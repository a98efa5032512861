# language: de
# Model-written.
Funktionalität: Eine Zeit reicht über mehrere Teile

  Szenario: Der Tag steht vorn
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „am 02.06.2025“ gilt für beide Teile: an diesem Tag wird nichts eingespeist
    Dann beträgt am 02.06.2025 der Netzbezug 3 kWh und die Einspeisung 1 kWh

  Szenario: Der Monat steht vorn
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 8                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „im Juni“ gilt für beide Verben: im Juni liefert die Batterie 5 kWh, insgesamt 9 kWh
    Dann lädt die Batterie im Juni 5 kWh und liefert dabei 9 kWh

  Szenario: Der Tag wird wieder aufgenommen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung am 01.06.2025 5 kWh
    # „am selben Tag“: am 01.06. beträgt der Netzbezug 0 kWh
    Und am selben Tag beträgt der Netzbezug 3 kWh

  Szenario: Ein Tag weiter
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „am Folgetag“: am 02.06. liefert die Batterie 3 kWh
    Dann lädt die Batterie am 01.06.2025 5 kWh und liefert am Folgetag 4 kWh

  Szenario: Ein Tag zurück
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung am 02.06.2025 2 kWh
    # „tags zuvor“: am 01.06. beträgt die Entnahme 4 kWh
    Und tags zuvor beträgt die Entnahme 3 kWh

  Szenario: Zwei Monate in der Aufzählung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 8                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „wie im Juli“: im Juli beträgt der Netzbezug 0 kWh
    Dann beträgt der Netzbezug im Juni wie im Juli 2 kWh

  Szenario: Die Größe gilt für den zweiten Monat weiter
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 8                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Einspeisung“ gilt auch für den Juli: 3 kWh; 4 kWh ist dort die Entnahme und insgesamt die Einspeisung
    Dann beträgt die Einspeisung im Juni 1 kWh und im Juli 4 kWh

  Szenario: Erst ein Teil und dann das Ganze
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „insgesamt“ beendet den Tag: die Entnahme beträgt 7 kWh
    Dann beträgt die Entnahme am 01.06.2025 4 kWh und insgesamt auch 4 kWh

  Szenario: Das Datum gilt für die zweite Uhrzeit
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „am 02.06.2025“ gilt auch für 19:00 Uhr: dann ist die Batterie leer
    Dann enthält die Batterie am 02.06.2025 um 12:00 Uhr 3 kWh und um 19:00 Uhr 1 kWh

  Szenario: Die Uhrzeit gilt für den zweiten Tag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „zur gleichen Zeit“: am 02.06. um 12:00 Uhr enthält die Batterie 3 kWh
    Dann enthält die Batterie am 01.06.2025 um 12:00 Uhr 5 kWh und am 02.06.2025 zur gleichen Zeit 0 kWh

  Szenario: Ein Zustand für zwei Uhrzeiten
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „auch um 19:00 Uhr“: dann enthält sie nur 1 kWh
    Dann ist die Batterie um 12:00 Uhr voll und auch um 19:00 Uhr

  Szenario: Der Zeitpunkt aus dem Schritt davor
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird um 12:00 Uhr 1 kWh eingespeist
    # „zu diesem Zeitpunkt“: um 12:00 Uhr enthält sie 5 kWh
    Und zu diesem Zeitpunkt enthält die Batterie 1 kWh

  Szenario: Anfang und Ende
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „und am Ende“: am Ende enthält sie 1 kWh
    Dann ist die Batterie am Anfang und am Ende leer

  Szenario: Der Monat aus dem Schritt davor
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 8                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Einspeisung im Juli 3 kWh
    # „in diesem Monat“: im Juli beträgt der Netzbezug 0 kWh
    Und in diesem Monat werden 2 kWh aus dem Netz bezogen

  Szenario: Zwei Tage und ein Wert
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „an beiden Tagen jeweils“: es sind 5 kWh und 2 kWh
    Dann lädt die Batterie an beiden Tagen jeweils 7 kWh

  Szenario: Die Stunde wird aus der ersten berechnet
    # „eine Stunde später“: der Verbrauch fällt auf 13 Uhr, um 12:00 Uhr enthält die Batterie 4 kWh
    Angenommen um 12 Uhr werden 4 kWh eingespeist und eine Stunde später 3 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann enthält die Batterie um 12:00 Uhr 1 kWh

  Szenario: Der Verbrauch kommt zu früh
    # „vorher“: um 10 Uhr ist die Batterie noch leer, der Netzbezug beträgt 3 kWh
    Angenommen um 12 Uhr werden 4 kWh eingespeist und zwei Stunden vorher 3 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Der Tag im Relativsatz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „an dem 1 kWh eingespeist wird“ ist der 01.06.: Netzbezug 0 kWh
    Dann beträgt der Netzbezug an dem Tag, an dem 1 kWh eingespeist wird, 3 kWh

  Szenario: Was nach dem Juni bleibt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 8                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „in der übrigen Zeit“: im Juli liefert die Batterie 4 kWh
    Dann liefert die Batterie im Juni 5 kWh und in der übrigen Zeit 9 kWh

  Szenario: Die Tabelle gilt für zwei Tage
    # „und am Tag darauf noch einmal“: der Netzbezug beträgt 4 kWh
    Angenommen es gibt am 01.06.2025 und am Tag darauf noch einmal folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 12:00     | 0               | 8                 |
      | 19:00     | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh
