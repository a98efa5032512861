# language: de
# Model-written.
Funktionalität: Fallen in den Angaben und Änderungen zum Haus

  Szenario: Kapazität um einen Betrag erhöht
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh
    # „um“: 2 + 4 = 6 kWh Kapazität, Netzbezug 1 kWh.
    Wenn ich die Kapazität um 4 kWh erhöhe
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Kapazität auf einen Betrag gesenkt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh
    # „auf“: 1 kWh Kapazität, Netzbezug 6 kWh.
    Wenn ich die Kapazität auf 1 kWh verringere
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Das Pronomen meint die Batterie
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €
    # „sie“ ist die Batterie, nicht der Preis: Mit 2,5 kWh werden 0,55 € gespart (bei halbem Preis 0,35 €).
    Wenn ich sie halbiere
    Dann spart der Haushalt 0,35 €

  Szenario: Ein zweiter Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh
    # „weiteren“: 2 + 3 = 5 kWh, Netzbezug 2 kWh.
    Wenn ich einen weiteren Speicher mit 3 kWh einbaue
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Strom wird billiger
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €
    # „billiger“: 20 ct/kWh, Ersparnis 4 × 0,12 = 0,48 €.
    Wenn der Strom um 10 ct/kWh billiger wird
    Dann spart der Haushalt 1,28 €

  Szenario: Preis steigt in Prozent
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €
    # „%“: 33 ct/kWh statt 40 ct/kWh, Ersparnis 1,00 €.
    Wenn der Strompreis um 10 % steigt
    Dann spart der Haushalt 1,28 €

  Szenario: Rechnung ohne den Speicher
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    # „ohne“: Ohne Batterie werden 7 kWh bezogen.
    Wenn die Prognose ohne Batterie berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Rechnung nur für einen Monat
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 3                 |
      | 30.06.2025 19:00 | 5               | 0                 |
      | 01.07.2025 12:00 | 0               | 9                 |
      | 01.07.2025 19:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh
    # „Juli“: Im Juli werden 3 kWh bezogen, in beiden Monaten 5 kWh.
    Wenn die Prognose für Juli berechnet wird
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Statt der alten Größe
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh
    # „statt“: Es gelten 3 kWh, Netzbezug 4 kWh.
    Wenn ich statt 5 kWh eine Kapazität von 3 kWh wähle
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Zwei Speicher mit je
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    # „je“: Zusammen 6 kWh, Netzbezug 1 kWh.
    Und zwei Batterien mit je 3 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Zwei Speicher mit insgesamt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    # „insgesamt“: Nur 3 kWh, Netzbezug 4 kWh.
    Und zwei Batterien mit insgesamt 3 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Anfangs teilweise entladen
    Angenommen abends werden 9 kWh verbraucht
    Und eine Batterie mit 10 kWh
    # „entladen“: Sie enthält 2 kWh, Netzbezug 7 kWh.
    Und die Batterie ist anfangs zu 80 % entladen
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Ladeleistung bremst nicht das Entladen
    Angenommen abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und die Batterie ist anfangs voll
    # „Lade“ in „Ladeleistung“: Die volle Batterie liefert alle 4 kWh, Netzbezug 0 kWh.
    Und die Ladeleistung beträgt 1 kW
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Höchster statt niedrigster Ladestand
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    # „höchste“: Nutzbar sind 2 kWh, Netzbezug 5 kWh (als Untergrenze 3 kWh nutzbar).
    Und der höchste Ladestand beträgt 40 %
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Entladen um einen Anteil
    Angenommen abends werden 9 kWh verbraucht
    Und eine Batterie mit 10 kWh
    Und die Batterie ist anfangs voll
    # „um“: Sie gibt höchstens 2 kWh ab, Netzbezug 7 kWh.
    Und die Batterie darf höchstens um 20 % entladen werden
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Nettopreis mit Steuer
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    # „netto“: Brutto sind es 36 ct/kWh, Ersparnis 4 × 0,28 = 1,12 €.
    Und der Strom kostet netto 30 ct/kWh bei 20 % Mehrwertsteuer
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Vergütung unter dem Strompreis
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „unter“: Der Tarif ist 22 ct/kWh, Ersparnis 4 × 0,08 = 0,32 €.
    Und der Einspeisetarif liegt 8 ct/kWh unter dem Strompreis
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Wir zahlen fürs Einspeisen
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „zahlen“: Einspeisen kostet uns Geld, Ersparnis 1,20 € plus vermiedene Kosten, mindestens 1,52 €.
    Und wir zahlen für die Einspeisung 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Früherer Strompreis
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    # „kostete“ nennt den alten Preis: Mit 40 ct/kWh sind es 1,28 €.
    Und der Strom kostet 40 ct/kWh und kostete 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Der Speicher des Nachbarn
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    # „Nachbar“: Unser Haus hat keinen Speicher, Netzbezug 7 kWh.
    Und der Nachbar hat eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beziehen wir 2 kWh aus dem Netz

  Szenario: Verbrauch je Stunde
    Angenommen mittags werden 6 kWh eingespeist
    # „stündlich“: 3 × 2 = 6 kWh Verbrauch, Netzbezug 1 kWh.
    Und von 18 bis 21 Uhr werden stündlich 2 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Verbrauch am Vorabend
    Angenommen am 02.06.2025 um 12 Uhr werden 6 kWh eingespeist
    # „Vor“ in „Vorabend“: Der Verbrauch kommt vor dem Überschuss, Netzbezug 4 kWh.
    Und am Vorabend werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Leistung in Viertelstunden
    # „kW“: 8 kW in einer Viertelstunde sind 2 kWh, Netzbezug 2 kWh.
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kW) | Einspeisung (kW) |
      | 01.06.2025 12:00 | 8              | 0                |
      | 01.06.2025 12:15 | 0              | 4                |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 8 kWh

  Szenario: Zählerstände statt Mengen
    # „Zählerstände“: Verbraucht werden 5 − 2 = 3 kWh, nicht 7 kWh.
    Angenommen es gibt folgende Zählerstände:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 18:00 | 2               | 0                 |
      | 01.06.2025 19:00 | 5               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 7 kWh

  Szenario: Zeitstempel am Ende
    # „Ende“ in „Intervallende“: Um 19 Uhr beginnt das Intervall mit 1 kWh; die 4 kWh liegen davor.
    Angenommen es gibt folgende Messpunkte:
      | Intervallende    | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 19:00 | 4               | 0                 |
      | 01.06.2025 20:00 | 1               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug von 19 bis 20 Uhr 4 kWh

  Szenario: Verlust statt Wirkungsgrad
    Angenommen mittags werden 4 kWh eingespeist
    Und abends werden 7 kWh verbraucht
    # „Verlust“: Nur 10 % kommen an, die Entnahme beträgt 0,4 kWh.
    Und eine Batterie mit 10 kWh und 90 % Verlust
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie 3,6 kWh
