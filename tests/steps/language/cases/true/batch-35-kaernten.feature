# language: de
# Model-written.
Funktionalität: Unser Haus im Gailtal

  Szenario: Ein schöner Tag im August
    Angenommen wir speisen zu Mittag 9 kWh ein
    Und am Abend brauchen wir 6 kWh
    Und im Keller steht ein Speicher mit 7 kWh
    Wenn ich das durchrechnen lasse
    Dann müssen wir keinen Strom zukaufen
    Und wir speisen nur mehr 2 kWh ein

  Szenario: Nebel im Jänner
    Vom Dach bleibt den ganzen Tag nichts übrig.

    Angenommen unser Zähler zeigt folgende Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 14.01.2025 07:00 | 3               | 0                 |
      | 14.01.2025 12:00 | 2               | 0                 |
      | 14.01.2025 18:00 | 4               | 0                 |
    Und wir haben einen Akku mit 10 kWh
    Wenn die Prognose gerechnet wird
    Dann beziehen wir im Jänner 9 kWh aus dem Netz
    Und der Akku bleibt leer

  Szenario: Was im Börsel bleibt
    Angenommen mein Speicher hat 5 kWh
    Und zu Mittag habe ich 8 kWh Überschuss
    Und um 19 Uhr verbrauche ich 5 kWh
    Und die Kilowattstunde kostet mich 26 Cent
    Und fürs Einspeisen kriege ich 6 Cent pro kWh
    Wenn die Prognose berechnet wird
    Dann erspare ich mir 1 Euro

  Szenario: Die Sauna zieht mehr, als der Speicher hergibt
    Angenommen ich habe einen 10-kWh-Speicher, der höchstens 3 kW schafft
    Und er ist am Anfang voll
    Und um 18 Uhr verbrauchen wir 7 kWh
    Wenn die Prognose berechnet wird
    Dann kommen 3 kWh aus dem Speicher
    Und die restlichen 4 kWh kommen vom Netz

  Szenario: Eine Reserve für den Stromausfall
    Bei Nassschnee ist gern einmal die Leitung weg, darum bleibt immer etwas drinnen.

    Angenommen unsere Batterie fasst 10 kWh und ist zu Beginn zu 80 % geladen
    Und sie darf nicht unter 30 % entladen werden
    Und am Abend verbrauchen wir 7 kWh
    Wenn ich die Prognose berechne
    Dann holen wir 2 kWh aus dem Netz
    Und zum Schluss sind noch 3 kWh in der Batterie

  Szenario: Am Winterabend ist der Fixpreis gescheiter
    Angenommen an der Börse gelten diese Preise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 20.01.2025 17:00 | 22                   |
      | 20.01.2025 18:00 | 28                   |
    Und wir brauchen gleichbleibend 1 kW
    Und unser Fixpreis ist 20 Cent pro kWh
    Und auf den Börsenpreis kommen 3 Cent pro kWh Aufschlag
    Wenn ich die beiden Tarife vergleiche
    Dann kostet uns der dynamische Tarif 56 Cent
    Und der Fixpreis ist billiger

  Szenario: Das Anbot vom Elektriker
    Angenommen der Speicher kostet uns 9.000 Euro
    Und wir ersparen uns 15 Jahre lang jährlich 400 Euro
    Wenn ich die Wirtschaftlichkeit ausrechne
    Dann ist der Kapitalwert negativ
    Und der Speicher zahlt sich nicht aus

  Szenario: Das Anbot aus der Sammelbestellung
    Angenommen ich zahle für den Speicher 3.500 Euro
    Und er bringt mir 20 Jahre lang 500 Euro im Jahr
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann habe ich das Geld nach 7 Jahren wieder herinnen

  Szenario: Um diesen Preis lieber gar keinen
    Angenommen ich nehme das synthetische Beispieljahr
    Und in Frage kommen Speicher mit 6 oder 9 kWh
    Und eine Kilowattstunde Speicher kostet 3.500 Euro
    Und wir zahlen für den Strom 25 Cent pro kWh
    Und der Einspeisetarif ist 7 Cent pro kWh
    Wenn ich die passende Größe suchen lasse
    Dann wird mir von einem Speicher abgeraten

  Szenario: Bei strengem Frost hilft der Kessel mit
    Angenommen wir brauchen 10 Stunden lang 10 kW Heizleistung
    Und unsere Wärmepumpe schafft 6 kW bei einem COP von 3
    Und den Rest macht der Gaskessel
    Wenn die Heizung durchgerechnet wird
    Dann kommen 40 kWh Wärme vom Gaskessel
    Und die Wärmepumpe braucht 20 kWh Strom
