# language: de
# Model-written.
Funktionalität: Ein Wert reicht über mehrere Teile

  Szenario: Zwei Abendstunden mit gleichem Verbrauch
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    # „jeweils“: 6 kWh Verbrauch, der Netzbezug beträgt 1 kWh
    Und um 18 Uhr und um 19 Uhr werden jeweils 3 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Zwei Abendstunden mit einer Summe
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    # „zusammen“: nur 4 kWh Verbrauch, der Netzbezug beträgt 1 kWh
    Und um 18 Uhr und um 19 Uhr werden zusammen 4 kWh verbraucht
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Die zweite Stunde gleicht der ersten
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    # „ebenso viel“: 4 kWh Verbrauch, die Entnahme beträgt 4 kWh
    Und um 18 Uhr werden 2 kWh verbraucht und um 19 Uhr ebenso viel
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 2 kWh

  Szenario: Der Überschuss wächst zum Mittag
    # „das Doppelte“: 6 kWh Überschuss, die Ladung beträgt 6 kWh
    Angenommen um 11 Uhr werden 2 kWh eingespeist und um 12 Uhr das Doppelte
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 4 kWh

  Szenario: Der Verbrauch wächst am Abend
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    # „mehr“: um 19 Uhr sind es 5 kWh, der Netzbezug beträgt 4 kWh
    Und um 18 Uhr werden 4 kWh verbraucht und um 19 Uhr 1 kWh mehr
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Drei Messwerte in einem Satz
    # „verbraucht“ gilt auch für 19 Uhr: der Netzbezug beträgt 1 kWh
    Angenommen um 12 Uhr werden 6 kWh eingespeist, um 18 Uhr werden 2 kWh verbraucht und um 19 Uhr 4 kWh
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Zwei Größen und eine Zahl
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Netzbezug und“: der Netzbezug beträgt 2 kWh, nur die Einspeisung 3 kWh
    Dann betragen Netzbezug und Einspeisung je 3 kWh

  Szenario: Zwei Größen und zwei Zahlen
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „bzw.“ ordnet der Reihe nach zu: Netzbezug 2 kWh, Einspeisung 3 kWh
    Dann betragen Netzbezug und Einspeisung 3 bzw. 2 kWh

  Szenario: Der Netzbezug folgt der Einspeisung
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „ebenfalls“ überträgt die 3 kWh: der Netzbezug beträgt 2 kWh
    Dann beträgt die Einspeisung 3 kWh und der Netzbezug ebenfalls

  Szenario: Hinein und heraus
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „genauso viel“: die Batterie liefert nur 4 kWh
    Dann lädt die Batterie 5 kWh und liefert genauso viel

  Szenario: Ladung und Entnahme addiert
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „in Summe“: 5 kWh und 5 kWh sind 10 kWh
    Dann betragen Ladung und Entnahme in Summe 5 kWh

  Szenario: Eine Grenze für zwei Größen
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „beide“: der Netzbezug liegt mit 2 kWh darunter
    Dann liegen Einspeisung und Netzbezug beide über 2,5 kWh

  Szenario: Das mittlere Glied der Liste
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Einspeisung“: sie beträgt 3 kWh
    Dann betragen Ladung, Einspeisung sowie Entnahme jeweils 5 kWh

  Szenario: Die Einheit steht am Ende
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Wh“ gilt für beide Zahlen: richtig sind 2 kWh und 3 kWh
    Dann beträgt der Netzbezug 2 und die Einspeisung 3 Wh

  Szenario: Ein Verb für zwei Rückgänge
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „um“ im zweiten Teil: die Einspeisung sinkt um 5 kWh auf 3 kWh
    Dann sinkt der Netzbezug auf 2 kWh und die Einspeisung um 3 kWh

  Szenario: Eine Richtung für zwei Größen
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „steigt“ gilt auch für die Einspeisung: sie sinkt von 8 kWh auf 3 kWh
    Dann steigt die Entnahme auf 5 kWh und die Einspeisung auf 3 kWh

  Szenario: Zwei Preise in einem Satz
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „weniger“: die Einspeisung bringt 20 ct/kWh, die Ersparnis beträgt 0,40 €
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 10 ct/kWh weniger
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 0,80 €

  Szenario: Der Speicher und sein Inhalt
    Angenommen um 12 Uhr wird 1 kWh eingespeist
    Und um 19 Uhr werden 6 kWh verbraucht
    # „zur Hälfte“: anfangs 2 kWh, der Netzbezug beträgt 3 kWh
    Und eine Batterie, die 4 kWh fasst und anfangs zur Hälfte voll ist
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Zwei Leistungen im Relativsatz
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 19 Uhr werden 4 kWh verbraucht
    # „entlädt“ gehört zu 1 kW: der Netzbezug beträgt 3 kWh
    Und eine Batterie mit 5 kWh, die mit 4 kW lädt und mit 1 kW entlädt
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Der Rest des Abends
    Angenommen um 12 Uhr werden 8 kWh eingespeist
    Und um 19 Uhr werden 7 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „Batterie“ wechselt das Subjekt: sie liefert 5 kWh
    Dann liefert das Netz mindestens 1 kWh und die Batterie höchstens 3 kWh
