# language: de
# Model-written.
Funktionalität: Fallen in den Angaben zum Haus

  Szenario: Um 4 erhöht
    # Falle: um/auf: 3 + 4 = 7 kWh Kapazität, also 6 kWh Ladung.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität um 4 kWh erhöhe
    Dann werden 4 kWh geladen

  Szenario: Auf ein Viertel
    # Falle: auf/um: Es bleiben 1 kWh Kapazität und 3 kWh Bezug.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 25 % verringere
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Zwei Batterien mit je
    # Falle: je/zusammen: 4 kWh Kapazität, kein Bezug.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und zwei Batterien mit je 2 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Zwei Batterien mit zusammen
    # Falle: zusammen/je: 3 kWh Kapazität, 1 kWh Bezug.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und zwei Batterien mit zusammen 3 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Verlust statt Wirkungsgrad
    # Falle: Verlust/Wirkungsgrad: Von 5 kWh kommen 2 kWh zurück, nicht 3 kWh.
    Angenommen mittags werden 5 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 10 kWh und 60 % Verlust
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie 3 kWh

  Szenario: Zu 80 Prozent leer
    # Falle: leer/voll: Anfangs sind 2 kWh darin, also 2 kWh Bezug.
    Angenommen abends werden 4 kWh verbraucht
    Und eine Batterie mit 10 kWh
    Und die Batterie ist anfangs zu 80 % leer
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Um höchstens 30 Prozent entladen
    # Falle: um/auf: Nur 3 kWh sind entnehmbar, nicht 7 kWh.
    Angenommen abends werden 9 kWh verbraucht
    Und eine Batterie mit 10 kWh
    Und die Batterie ist anfangs voll
    Und die Batterie darf höchstens um 30 % entladen werden
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie 7 kWh

  Szenario: Nur das Entladen ist begrenzt
    # Falle: laden/entladen: Geladen werden ungebremst 5 kWh.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und die Batterie entlädt mit höchstens 2 kW
    Wenn die Prognose berechnet wird
    Dann werden 2 kWh geladen

  Szenario: Das Netz liefert uns
    # Falle: Wer liefert wem: Mittags ist Bezug, die Batterie bleibt leer, Bezug 10 kWh.
    Angenommen mittags liefert uns das Netz 6 kWh
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Sieben Uhr abends
    # Falle: „abends“: 19 Uhr liegt nach dem Mittag, kein Bezug.
    Angenommen mittags werden 6 kWh eingespeist
    Und um 7 Uhr abends verbrauchen wir 4 kWh
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Am Vorabend
    # Falle: vorher/nachher: Der Verbrauch liegt vor dem Überschuss, Bezug 4 kWh.
    Angenommen mittags werden 6 kWh eingespeist
    Und am Abend zuvor werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Morgens und abends insgesamt
    # Falle: insgesamt/jeweils: 4 kWh Bezug, nicht 8 kWh.
    Angenommen morgens und abends werden insgesamt 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 8 kWh

  Szenario: Stündlich
    # Falle: pro Stunde/gesamt: 3 × 3 = 9 kWh Verbrauch, 4 kWh Bezug.
    Angenommen mittags werden 6 kWh eingespeist
    Und von 18 bis 21 Uhr werden stündlich 3 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Eine halbe Stunde
    # Falle: „halbe“: 4 kW für 30 Minuten sind 2 kWh.
    Angenommen ab 19 Uhr verbrauchen wir eine halbe Stunde lang 4 kW
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Netto
    # Falle: netto/brutto: 30 ct brutto, Ersparnis 0,88 € statt 0,68 €.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 25 ct/kWh zuzüglich 20 % Mehrwertsteuer
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,68 €

  Szenario: Vergütung unter dem Strompreis
    # Falle: Abstand statt Wert: Die Vergütung ist 22 ct, Ersparnis 0,32 €.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisevergütung liegt 8 ct/kWh unter dem Strompreis
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Einspeisen kostet
    # Falle: kostet/bringt: Vermiedene Einspeisung spart zusätzlich, 4 × 38 ct = 1,52 €.
    Angenommen mittags werden 4 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und für die Einspeisung muss ich 8 ct/kWh bezahlen
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Beziehungsweise
    # Falle: Zuordnung über „bzw.“: Vergütung 30 ct, Strompreis 8 ct, Ersparnis −0,88 €.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und Einspeisetarif und Strompreis betragen 30 ct/kWh bzw. 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,88 €

  Szenario: Statt
    # Falle: „statt“: Es gelten 3 kWh, Bezug 1 kWh.
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und die Batterie hat statt 5 kWh nur 3 kWh
    Wenn die Prognose berechnet wird
    Dann wird kein Strom aus dem Netz bezogen

  Szenario: Davon selbst verbraucht
    # Falle: „davon“: Der Überschuss ist nur 2 kWh; mehr wird nicht geladen.
    Angenommen mittags werden 6 kWh erzeugt und davon 4 kWh verbraucht
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann werden 6 kWh geladen
