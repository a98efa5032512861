# language: de
# Model-written.
Funktionalität: Richtungen im Haus

  Szenario: Strom ins Netz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ins“: eingespeist werden 4 kWh; 2 kWh kommen aus dem Netz
    Dann fließen 2 kWh ins Netz

  Szenario: Strom vom Netz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „vom“: der Bezug beträgt 2 kWh; 4 kWh gehen ins Netz
    Dann kommen 4 kWh vom Netz

  Szenario: Das Netz als Lieferant
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „dem Haushalt“: er empfängt 2 kWh; 4 kWh liefert er selbst
    Dann liefert das Netz dem Haushalt 4 kWh

  Szenario: Der Empfänger steht vorn
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „dem Netz“: es empfängt 4 kWh; 2 kWh liefert es selbst
    Dann liefert dem Netz der Haushalt 2 kWh

  Szenario: Das Netz bezieht
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „das Netz“ ist Subjekt: es bezieht 4 kWh vom Haushalt
    Dann bezieht das Netz 2 kWh vom Haushalt

  Szenario: Der Netzbetreiber als Abnehmer
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „der Netzbetreiber“: er nimmt 4 kWh ab, der Haushalt 2 kWh
    Dann nimmt der Netzbetreiber 2 kWh ab

  Szenario: Mittags aus der Batterie
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „aus“: mittags werden 0 kWh entnommen und 5 kWh geladen
    Dann fließen um 12:00 Uhr 5 kWh aus der Batterie

  Szenario: Abends an den Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „an den“: abends werden 0 kWh geladen und 5 kWh entnommen
    Dann werden um 19:00 Uhr 5 kWh an den Speicher geliefert

  Szenario: Das Ziel der Entnahme
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „an das Netz“: 0 kWh; die 5 kWh gehen an das Haus
    Dann liefert die Batterie 5 kWh an das Netz

  Szenario: Die Quelle der Ladung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „aus dem Netz“: 0 kWh; die 5 kWh stammen aus dem Überschuss
    Dann lädt die Batterie 5 kWh aus dem Netz

  Szenario: Wer wen versorgt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „den Speicher“: er wird abends mit 0 kWh versorgt und liefert 5 kWh
    Dann versorgt den Speicher um 19:00 Uhr der Haushalt mit 5 kWh

  Szenario: Mittags werden wir beliefert
    # „uns“: das ist Bezug; der Netzbezug beträgt insgesamt 10 kWh
    Angenommen mittags liefert uns das Netz 6 kWh
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Abends bekommt das Netz etwas
    Angenommen mittags werden 6 kWh eingespeist
    # „von uns“: das ist Einspeisung; die Entnahme beträgt 0 kWh
    Und abends bekommt das Netz 4 kWh von uns
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Dem Speicher entnommen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „dem Speicher“: ihm werden 5 kWh entnommen, dem Netz 2 kWh
    Dann entnimmt der Haushalt dem Speicher 2 kWh

  Szenario: Einspeisen in den Akku
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „in den Akku“: dorthin gehen 5 kWh, ins Netz 4 kWh
    Dann werden 4 kWh in den Akku eingespeist

  Szenario: Bezug vor dem Abend
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „vor“: vor 18 Uhr sind es 0 kWh, danach 2 kWh
    Dann beträgt der Netzbezug vor 18 Uhr 2 kWh

  Szenario: Außerhalb des Monats
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „außerhalb“: 0 kWh; die 4 kWh fallen in den Juni
    Dann beträgt die Einspeisung außerhalb des Juni 4 kWh

  Szenario: Erhöhung um einen Betrag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „um“: die Kapazität ist dann 11 kWh, der Netzbezug 0 kWh
    Und ich die Kapazität um 6 kWh erhöhe
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Was was übersteigt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „der Netzbezug“ ist Subjekt: er liegt mit 2 kWh unter der Einspeisung von 4 kWh
    Dann übersteigt die Einspeisung der Netzbezug um 2 kWh

  Szenario: Der Ausgangswert des Rückgangs
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „von“: der Netzbezug sinkt von 7 kWh auf 2 kWh
    Dann sinkt der Netzbezug von 2 kWh aus um 5 kWh
