# language: de
# Model-written.
Funktionalität: Fallen in den Prüfungen zum Haus

  Szenario: Um statt auf
    # Falle: um/auf: Der Bezug sinkt um 3 auf 1 kWh.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann sinkt der Netzbezug um 1 kWh

  Szenario: Von und auf vertauscht
    # Falle: Reihenfolge: Die Einspeisung geht von 6 auf 3 kWh.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann ändert sich die Einspeisung auf 6 kWh von 3 kWh

  Szenario: Nicht ganz leer
    # Falle: Verneinung „nicht ganz“: Die Batterie ist völlig leer.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann ist die Batterie am Ende nicht ganz leer

  Szenario: Nie voll
    # Falle: „nie“ gilt für alle Zeit: Mittags ist sie voll, nur am Ende nicht.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann ist die Batterie nie voll

  Szenario: Das Netz als Empfänger
    # Falle: Flussrichtung: Das Netz erhält 3 kWh und liefert 1 kWh.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann bezieht das Netz 1 kWh vom Haus

  Szenario: Das Haus liefert der Batterie
    # Falle: Wer liefert wem: 5 kWh gehen hinein, 4 kWh heraus.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann liefert der Batterie das Haus 4 kWh

  Szenario: Einspeisung aus der Batterie
    # Falle: Wer handelt: Die 1 kWh ist Überschuss, der nie in der Batterie war.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird 1 kWh aus der Batterie ins Netz eingespeist

  Szenario: Ohne Batterie
    # Falle: mit/ohne: Ohne Batterie sind es 4 kWh, mit ihr 1 kWh.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug ohne Batterie 1 kWh

  Szenario: Freier Platz
    # Falle: „frei“: 1 kWh ist belegt, 4 kWh sind frei.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann ist in der Batterie am Ende noch 1 kWh frei

  Szenario: Zu 20 Prozent entladen
    # Falle: geladen/entladen: Sie ist zu 20 % geladen, also zu 80 % entladen.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann ist die Batterie am Ende zu 20 % entladen

  Szenario: Vor dem Stichtag
    # Falle: vor/am: Vor dem 01.06. ist es 1 kWh, am 01.06. sind es 2 kWh.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 31.05.2025 12:00 | 0               | 6                 |
      | 31.05.2025 19:00 | 4               | 0                 |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 5               | 0                 |
      | 02.06.2025 12:00 | 0               | 6                 |
      | 02.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug vor dem 01.06.2025 2 kWh

  Szenario: Außerhalb des Juni
    # Falle: „außerhalb“: Im Juni 6 kWh, außerhalb 1 kWh.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 31.05.2025 12:00 | 0               | 6                 |
      | 31.05.2025 19:00 | 4               | 0                 |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 5               | 0                 |
      | 02.06.2025 12:00 | 0               | 6                 |
      | 02.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug außerhalb des Juni 6 kWh

  Szenario: Täglich statt insgesamt
    # Falle: je Tag/gesamt: 3 kWh täglich, 9 kWh insgesamt.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 31.05.2025 12:00 | 0               | 6                 |
      | 31.05.2025 19:00 | 4               | 0                 |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 5               | 0                 |
      | 02.06.2025 12:00 | 0               | 6                 |
      | 02.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie täglich 9 kWh

  Szenario: Jeweils statt zusammen
    # Falle: jeweils/zusammen: 3 kWh Einspeisung und 1 kWh Bezug.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann betragen Einspeisung und Netzbezug jeweils 4 kWh

  Szenario: Weder noch
    # Falle: Reichweite von „weder … noch“: 1 kWh wird eingespeist.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird weder Strom bezogen noch eingespeist

  Szenario: Vergleich mit Vorfeld
    # Falle: Wortstellung: Der Bezug (1) ist kleiner als die Einspeisung (3).
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann ist größer als die Einspeisung der Netzbezug

  Szenario: Nicht einmal
    # Falle: „nicht einmal“ heißt weniger als: Es sind genau 0,88 €.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt nicht einmal 0,88 €

  Szenario: Prozent und Prozentpunkte
    # Falle: Prozent/Prozentpunkte: Von 20 auf 60 % sind 40 Punkte oder 200 %.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 8               | 0               | 6                 |
      | 01.06.2025 19:00 | 0               | 8               | 0                 |
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Dann steigt der Autarkiegrad relativ um 40 %

  Szenario: Weniger gespart als zuvor
    # Falle: mehr/weniger: Die Ersparnis steigt von 0,66 auf 0,88 €.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 5 kWh erhöhe
    Dann spart der Haushalt 0,22 € weniger

  Szenario: Nur im Juni
    # Falle: „nur“: Auch im Mai wird 1 kWh bezogen.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 31.05.2025 12:00 | 0               | 6                 |
      | 31.05.2025 19:00 | 4               | 0                 |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 5               | 0                 |
      | 02.06.2025 12:00 | 0               | 6                 |
      | 02.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann wird nur im Juni Strom aus dem Netz bezogen
