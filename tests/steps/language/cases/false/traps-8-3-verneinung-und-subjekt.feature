# language: de
# Model-written.
Funktionalität: Eine Verneinung oder ein Subjekt reicht über mehrere Teile

  Szenario: Zwei verneinte Verben
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „noch“ verneint auch das Einspeisen: es wird 1 kWh eingespeist
    Dann wird Strom weder aus dem Netz bezogen noch eingespeist

  Szenario: Ein Kein für zwei Verben
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „oder eingespeist“ steht unter „kein“: es wird 1 kWh eingespeist
    Dann wird kein Strom aus dem Netz bezogen oder eingespeist

  Szenario: Die Verneinung wird fortgesetzt
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ebenso wenig“: die Einspeisung beträgt 1 kWh
    Dann gibt es keinen Netzbezug und ebenso wenig eine Einspeisung

  Szenario: Die Verneinung steht allein am Ende
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nicht“: die Einspeisung sinkt von 8 kWh auf 3 kWh
    Dann sinkt der Netzbezug, die Einspeisung aber nicht

  Szenario: Die Verneinung wird aufgehoben
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „wohl aber“: der Netzbezug beträgt 0 kWh
    Dann gibt es keine Verluste, wohl aber Netzbezug

  Szenario: Ein Ohne für zwei Größen
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ohne“ gilt auch für die Einspeisung: sie beträgt 1 kWh
    Dann kommt der Haushalt ohne Netzbezug und Einspeisung aus

  Szenario: Ein Nichts für den zweiten Tag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „auch nicht“: am 02.06. werden 3 kWh bezogen
    Dann wird am 01.06.2025 kein Strom aus dem Netz bezogen und am 02.06.2025 auch nicht

  Szenario: Eine Berichtigung im Satz
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „sondern“: es sind 2 kWh
    Dann beträgt der Netzbezug nicht 2 kWh, sondern 3 kWh

  Szenario: Zwei Teile mit nicht nur
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nicht nur“ verneint nichts: der Netzbezug beträgt 0 kWh
    Dann wird nicht nur Strom aus dem Netz bezogen, sondern auch 1 kWh eingespeist

  Szenario: Ein einziger Monat
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 8                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nur“: im Juli werden weitere 3 kWh eingespeist
    Dann wird nur im Juni Strom eingespeist

  Szenario: Eine Ausnahme von der Verneinung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 19:00 | 6               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „außer“: am 02.06. werden 3 kWh bezogen
    Dann wird außer am 01.06.2025 kein Strom aus dem Netz bezogen

  Szenario: Ein Nie für zwei Zustände
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nie“ gilt für beide Zustände: sie ist um 12:00 Uhr voll und um 19:00 Uhr leer
    Dann ist die Batterie nie voll oder leer

  Szenario: Die Behauptung im Relativsatz
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „die am Ende voll ist“: sie ist am Ende leer
    Dann liefert die Batterie, die am Ende voll ist, 5 kWh

  Szenario: Der Relativsatz hängt am Netzbezug
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „der“ meint den Netzbezug: er beträgt 2 kWh, die Einspeisung 3 kWh
    Dann ist die Einspeisung größer als der Netzbezug, der 3 kWh beträgt

  Szenario: Das Fürwort wählt die Größe
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann sinken der Netzbezug und die Einspeisung
    # „sie“ meint die Einspeisung: 3 kWh
    Und sie beträgt 2 kWh

  Szenario: Die zuerst genannte Größe
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann sind Ladung und Entnahme größer als 3 kWh
    # „Erstere“ ist die Ladung: 5 kWh
    Und Erstere beträgt 4 kWh

  Szenario: Der Ladestand der Batterie im Nebensatz
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    # „niedrigster und“: die anfänglichen 2 kWh sind nicht nutzbar, der Netzbezug beträgt 1 kWh
    Und eine Batterie mit 10 kWh, deren niedrigster und anfänglicher Ladestand 20 % beträgt
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Das Subjekt gilt für drei Verben
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „enthält“ im dritten Teil: am Ende enthält sie 1 kWh, sie fasst 5 kWh
    Dann lädt die Batterie 5 kWh, liefert 4 kWh und enthält am Ende 5 kWh

  Szenario: Die Verneinung im Relativsatz einer Angabe
    Angenommen um 12 Uhr werden 2 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    # „nicht leer, sondern voll“: der Netzbezug beträgt 0 kWh
    Und eine Batterie mit 5 kWh, die anfangs nicht leer, sondern voll ist
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Keine von zwei Größen
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann sinken Netzbezug und Einspeisung
    # „keiner der beiden Werte“: die Einspeisung liegt mit 3 kWh darüber
    Und keiner der beiden Werte liegt über 2,5 kWh
