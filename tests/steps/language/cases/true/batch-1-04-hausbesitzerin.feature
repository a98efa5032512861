# language: de
# Model-written.
Funktionalität: Unser Reihenhaus mit Akku

  Szenario: Wir kommen ohne Netzstrom durch den Abend
    Angenommen wir haben mittags 5 kWh übrig und brauchen abends 3 kWh
    Und in unseren Akku passen 6 kWh
    Wenn ich das ausrechnen lasse
    Dann müssen wir keinen Strom kaufen
    Und am Ende sind noch 2 kWh im Akku

  Szenario: Ein Tag ohne Sonne
    Angenommen wir verbrauchen morgens 2 kWh und abends 4 kWh
    Und unser Akku mit 5 kWh ist am Anfang leer
    Wenn die Prognose berechnet wird
    Dann holen wir die ganzen 6 kWh aus dem Netz

  Szenario: Es reicht bis zum Frühstück
    Angenommen ich habe mir diese Werte notiert:
      | Wann | Gekauft (kWh) | Eingespeist (kWh) |
      | 05.08.2025 13:00 | 0 | 8 |
      | 05.08.2025 20:00 | 4 | 0 |
      | 06.08.2025 07:00 | 2 | 0 |
    Und wir haben einen Akku mit 7 kWh
    Wenn die Prognose berechnet wird
    Dann liefert uns der Akku insgesamt 6 kWh
    Und wir speisen nur noch 1 kWh ein

  Szenario: Was bleibt im Geldbeutel
    Angenommen ich zahle 36 Cent für die Kilowattstunde und bekomme fürs Einspeisen 8 Cent pro kWh
    Und mittags speise ich 6 kWh ein, abends verbrauche ich 5 kWh
    Und mein Akku hat 5 kWh
    Wenn die Prognose berechnet wird
    Dann zahle ich 1,40 € weniger als ohne Akku

  Szenario: Die alte Vergütung ist zu gut
    Angenommen wir bekommen 40 Cent pro eingespeister kWh, während uns der Strom 30 Cent pro kWh kostet
    Und mittags gehen 3 kWh ins Netz und abends kommen 3 kWh aus dem Netz
    Und wir kaufen einen Speicher mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann machen wir mit dem Speicher 30 Cent Verlust

  Szenario: Der kleinere Akku
    Angenommen um 13 Uhr speisen wir 8 kWh ein und um 20 Uhr brauchen wir 6 kWh
    Und unser Akku fasst 6 kWh
    Wenn die Prognose berechnet wird
    Und wir stattdessen einen Akku mit 4 kWh nehmen
    Dann beziehen wir 2 kWh mehr aus dem Netz als zuvor

  Szenario: Halb voll in den Abend
    Angenommen unser 8-kWh-Akku ist anfangs halb voll
    Und wir brauchen um 19 Uhr 5 kWh
    Wenn die Prognose berechnet wird
    Dann ist der Akku danach leer
    Und 1 kWh kommt aus dem Netz

  Szenario: Das teure Angebot
    Angenommen der Akku soll 9.000 € kosten und hält 15 Jahre
    Und wir sparen damit 300 € im Jahr
    Wenn ich die Wirtschaftlichkeit ausrechnen lasse
    Dann lohnt sich der Akku nicht

  Szenario: Das günstige Angebot
    Angenommen wir geben 3.000 € für den Akku aus, der uns 15 Jahre lang jedes Jahr 500 € spart
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann haben wir das Geld nach 6 Jahren wieder drin

  Szenario: Waschen zum Börsenpreis
    Angenommen der Strom kostet an der Börse:
      | Uhrzeit | Preis (ct/kWh) |
      | 05.08.2025 12:00 | 2 |
      | 05.08.2025 13:00 | 4 |
    Und wir verbrauchen die ganze Zeit 2 kW
    Und bisher zahlen wir fest 35 ct/kWh, beim dynamischen Tarif kommen 17 ct/kWh Aufschlag dazu
    Wenn die Tarife verglichen werden
    Dann sparen wir mit dem dynamischen Tarif 60 Cent
