# language: de
# Model-written.
Funktionalität: PV auf dem Stalldach und ein Speicher für den Hof

  Szenario: Abends melken mit dem Strom vom Mittag
    Angenommen mittags gehen 40 kWh ins Netz
    Und um 18 Uhr brauchen wir 25 kWh
    Und wir haben einen Speicher mit 30 kWh
    Wenn die Prognose gerechnet wird
    Dann kaufen wir keinen Strom zu
    Und 10 kWh werden noch eingespeist

  Szenario: Für das Morgenmelken reicht es nicht ganz
    Angenommen wir haben diese Zählerwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 16.07.2025 13:00 | 0               | 50                |
      | 16.07.2025 18:00 | 20              | 0                 |
      | 17.07.2025 05:00 | 20              | 0                 |
    Und in den Speicher passen 30 kWh
    Wenn ich die Prognose rechne
    Dann hole ich am 17.07.2025 10 kWh aus dem Netz
    Und der Speicher ist zum Schluss leer

  Szenario: Was an einem guten Tag hängen bleibt
    Angenommen meine Anlage speist mittags 60 kWh ein
    Und der Hof verbraucht abends 40 kWh
    Und der Speicher hat 40 kWh
    Und der Strom kostet mich 28 Cent die Kilowattstunde
    Und fürs Einspeisen bekomme ich 7 Cent pro kWh
    Wenn die Prognose berechnet wird
    Dann habe ich 8,40 Euro gespart

  Szenario: Die Heutrocknung zieht zu viel
    Angenommen der Speicher mit 50 kWh ist voll
    Und er schafft maximal 15 kW
    Und um 21 Uhr werden 35 kWh gebraucht
    Wenn die Prognose berechnet wird
    Dann kommen 20 kWh vom Netz
    Und im Speicher sind noch 35 kWh

  Szenario: Nebeltag im November
    Angenommen mittags sind nur 2 kWh übrig
    Und abends verbrauchen wir 22 kWh
    Und die Batterie fasst 30 kWh
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie nur 2 kWh
    Und wir beziehen 20 kWh vom Netz

  Szenario: Doch lieber den großen
    Angenommen ich speise um 12 Uhr 45 kWh ein
    Und ich verbrauche um 19 Uhr 35 kWh
    Und ich habe einen 20-kWh-Speicher
    Wenn die Prognose berechnet wird
    Dann beziehe ich 15 kWh aus dem Netz
    Wenn ich stattdessen einen Speicher mit 40 kWh nehme
    Dann beziehe ich gar keinen Strom mehr aus dem Netz

  Szenario: Die alte Anlage von 2010
    Angenommen die Einspeisevergütung ist 33 Cent pro kWh
    Und der Strompreis ist 27 Cent pro kWh
    Und mittags speisen wir 20 kWh ein, abends verbrauchen wir 20 kWh
    Und ein Speicher mit 20 kWh
    Wenn die Prognose berechnet wird
    Dann ist die Ersparnis kleiner als null

  Szenario: Wann das Geld wieder drin ist
    Angenommen der Speicher kostet mich 18.000 Euro
    Und er spart mir 2.000 Euro im Jahr
    Und er läuft 20 Jahre
    Wenn die Wirtschaftlichkeit gerechnet wird
    Dann hat er sich nach 9 Jahren bezahlt gemacht

  Szenario: Wärme für den Ferkelstall
    Angenommen wir brauchen 24 Stunden lang 20 kW Heizleistung
    Und die Wärmepumpe hat 15 kW und einen COP von 3
    Und dazu gibt es einen Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann braucht die Wärmepumpe 120 kWh Strom
    Und der Gaskessel liefert 120 kWh Wärme

  Szenario: Milchkühlung nachts zum Börsenpreis
    Angenommen an der Börse kostet der Strom:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 17.07.2025 02:00 | 6                    |
      | 17.07.2025 03:00 | 4                    |
    Und wir verbrauchen dauernd 5 kW
    Und der Aufschlag ist 15 Cent pro kWh
    Und unser fester Preis ist 28 Cent pro kWh
    Wenn ich beide Tarife vergleiche
    Dann kostet mich der dynamische Tarif 2 Euro
    Und zum Festpreis zahle ich 2,80 Euro
