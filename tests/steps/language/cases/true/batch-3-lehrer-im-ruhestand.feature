# language: de
# Model-written.
Funktionalität: Unser Sonnendach und der Akku im Keller

  Szenario: Ein schöner Sommertag
    Angenommen wir haben einen Akku, der 6 kWh fasst
    Und zur Mittagszeit haben wir 8 kWh übrig
    Und am Abend benötigen wir 3 kWh
    Wenn ich das durchrechnen lasse
    Dann müssen wir keinen Strom zukaufen
    Und am Ende sind noch 3 kWh im Akku

  Szenario: Ein trüber Tag im November
    Angenommen ich habe folgende Werte abgelesen:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 18.11.2025 08:00 | 2               | 0                 |
      | 18.11.2025 18:00 | 3               | 0                 |
    Und mein Speicher fasst 5 Kilowattstunden
    Wenn die Prognose berechnet wird
    Dann bleibt der Speicher leer
    Und ich beziehe nach wie vor 5 Kilowattstunden aus dem Netz

  Szenario: Was in der Haushaltskasse bleibt
    Angenommen ich speise mittags 4 kWh ein und verbrauche abends 4 kWh
    Und ich besitze eine Batterie von 5 kWh
    Und für die Kilowattstunde bezahle ich 33 Cent
    Und für jede eingespeiste Kilowattstunde bekomme ich 8 Cent
    Wenn man die Prognose berechnet
    Dann spare ich genau 1 Euro

  Szenario: Halb voll in den Abend
    Angenommen unser Speicher hat 8 kWh und ist zu Beginn halb voll
    Und um 7 Uhr abends verbrauchen wir 5 kWh
    Wenn gerechnet wird
    Dann liefert der Speicher 4 kWh
    Und 1 kWh müssen wir aus dem Netz beziehen

  Szenario: Das Frühstück kommt vor der Sonne
    Angenommen morgens verbrauchen wir 2 kWh
    Und mittags geben wir 7 kWh ins Netz ab
    Und unsere Batterie ist 5 kWh groß
    Wenn ich die Prognose berechne
    Dann ist die Batterie zum Schluss voll
    Und es werden nur noch 2 kWh eingespeist
    Und der Netzbezug bleibt unverändert

  Szenario: Die Batterie soll geschont werden
    Angenommen ich habe eine Batterie mit 10 kWh
    Und sie wird höchstens bis 80 Prozent geladen
    Und um 13 Uhr speisen wir 11 kWh ein
    Wenn die Vorhersage berechnet wird
    Dann nimmt die Batterie 8 kWh auf
    Und die übrigen 3 kWh fließen ins Netz

  Szenario: Ob ich die Amortisation noch erlebe
    Angenommen ich habe für den Speicher 9.000 Euro bezahlt
    Und er erspart mir jährlich 400 Euro
    Und er hält 15 Jahre
    Wenn ich die Wirtschaftlichkeit ausrechne
    Dann lohnt sich die Anschaffung nicht
    Und der Kapitalwert fällt negativ aus

  Szenario: Der Börsentarif meines Schwiegersohnes
    Angenommen an der Börse gelten diese Preise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 06.07.2025 13:00 | 2                    |
      | 06.07.2025 14:00 | 4                    |
    Und wir verbrauchen gleichbleibend 1 kW
    Und bisher zahle ich einen Festpreis von 33 Cent je Kilowattstunde
    Und auf den Börsenpreis werden 15 Cent je Kilowattstunde aufgeschlagen
    Wenn ich die Tarife miteinander vergleiche
    Dann ist der dynamische Tarif um 30 Cent billiger

  Szenario: Die neue Wärmepumpe
    Angenommen unser Haus braucht 10 Stunden lang 6 kW Wärme
    Und wir heizen mit einer Wärmepumpe mit 8 kW und einer Leistungszahl von 4
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe den gesamten Wärmebedarf
    Und sie benötigt dafür 15 kWh Strom
