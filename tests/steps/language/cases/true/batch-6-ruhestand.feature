# language: de
# Model-written.
Funktionalität: Unser Häuschen und der Akku im Keller

  Szenario: Reicht es für das Abendessen und den Fernseher
    Angenommen wir haben einen Akku mit 5 kWh
    Und mittags speisen wir 4 kWh ein
    Und abends brauchen wir 3 kWh
    Wenn ich die Prognose berechnen lasse
    Dann müssen wir keinen Strom aus dem Netz kaufen
    Und im Akku bleibt 1 kWh übrig

  Szenario: Ein trüber Tag im November
    Ohne Sonne hilft auch der schönste Akku nichts.

    Angenommen mein Akku fasst 6 kWh
    Und er ist anfangs leer
    Und um 8 Uhr verbrauchen wir 2 kWh
    Und um 18 Uhr verbrauchen wir 3 kWh
    Wenn die Prognose berechnet wird
    Dann holen wir 5 kWh aus dem Netz
    Und der Akku liefert nichts

  Szenario: Wir sind verreist
    Angenommen unser Speicher ist 5 kWh groß
    Und ich habe folgende Werte abgelesen:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 10.07.2025 12:00 | 0               | 7                 |
      | 11.07.2025 12:00 | 0               | 6                 |
    Wenn die Prognose berechnet wird
    Dann ist der Speicher am Ende voll
    Und am 11.07.2025 speisen wir 6 kWh ein

  Szenario: Was bleibt im Geldbeutel
    Angenommen ich bezahle 34 Cent für die Kilowattstunde
    Und für eingespeisten Strom bekomme ich 9 Cent pro Kilowattstunde
    Und meine Batterie hat 4 kWh
    Und mittags speise ich 6 kWh ein
    Und abends verbrauche ich 4 kWh
    Wenn die Prognose berechnet wird
    Dann spare ich einen Euro

  Szenario: Der Backofen zieht mehr als der Akku hergibt
    Angenommen der Akku fasst 6 kWh und ist am Anfang voll
    Und er leistet höchstens 2 kW
    Und um 17 Uhr verbrauchen wir 3,5 kWh
    Wenn die Prognose berechnet wird
    Dann kommen 2 kWh aus dem Akku
    Und 1,5 kWh kommen aus dem Netz

  Szenario: Der Frühstückskaffee mit der Sonne von gestern
    Angenommen mein Zähler zeigt folgende Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 04.05.2025 13:00 | 0               | 5                 |
      | 04.05.2025 20:00 | 3               | 0                 |
      | 05.05.2025 07:00 | 1               | 0                 |
    Und wir besitzen eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann sind am 04.05.2025 um 20:00 Uhr noch 2 kWh in der Batterie
    Und am 05.05.2025 beziehen wir keinen Strom aus dem Netz

  Szenario: Der größere Akku hätte uns nichts gebracht
    Angenommen wir speisen mittags 3 kWh ein
    Und wir verbrauchen abends 5 kWh
    Und wir haben einen Akku mit 4 kWh
    Wenn die Prognose berechnet wird
    Dann beziehen wir 2 kWh aus dem Netz
    Wenn ich stattdessen einen Akku mit 9 kWh nehme
    Dann beziehen wir immer noch 2 kWh aus dem Netz

  Szenario: Halb voll in den Abend
    Angenommen unser Akku mit 8 kWh ist zu Beginn halb voll
    Und abends verbrauchen wir 5 kWh
    Wenn die Prognose berechnet wird
    Dann ist der Akku am Schluss leer
    Und wir kaufen 1 kWh aus dem Netz dazu

  Szenario: Die Sonne kommt erst nach der Waschmaschine
    Angenommen um 7 Uhr verbrauchen wir 2 kWh
    Und um 13 Uhr speisen wir 3 kWh ein
    Und im Haus steht ein Speicher mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt unser Netzbezug 2 kWh
    Und der Speicher hat 3 kWh geladen

  Szenario: Wann habe ich mein Geld wieder
    Angenommen ich habe für den Speicher 4.800 Euro bezahlt
    Und ich spare 20 Jahre lang jährlich 400 Euro
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann hat sich der Speicher nach 12 Jahren bezahlt gemacht
