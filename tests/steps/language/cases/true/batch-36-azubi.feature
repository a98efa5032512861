# language: de
# Model-written.
Funktionalität: Meine Übungen aus dem ersten Lehrjahr

  Szenario: Alles passt in den Akku
    Angenommen ich habe einen Akku mit 6 kWh
    Und mittags sind 4 kWh übrig
    Wenn ich die Prognose starte
    Dann sind am Ende 4 kWh im Akku
    Und ins Netz geht nichts

  Szenario: Der Akku ist zu klein
    Angenommen in den Akku passen 2 kWh
    Und wir speisen mittags 5 kWh ein
    Und wir brauchen abends 3 kWh
    Wenn ich die Prognose ausrechne
    Dann müssen wir noch 1 kWh aus dem Netz holen
    Und der Akku ist zum Schluss leer

  Szenario: Morgens ist noch nichts drin
    Die Sonne kommt erst nach dem Frühstück, also hilft der Akku da noch nicht.

    Angenommen ich habe diese Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 15.09.2025 07:00 | 2               | 0                 |
      | 15.09.2025 13:00 | 0               | 3                 |
    Und es gibt eine 5-kWh-Batterie
    Wenn die Prognose läuft
    Dann kommen 2 kWh aus dem Netz
    Und die Batterie wird mit 3 kWh aufgeladen

  Szenario: Wie viel Geld spart man
    Angenommen um 12 Uhr speist man 3 kWh ein
    Und um 20 Uhr verbraucht man 3 kWh
    Und der Speicher ist 4 kWh groß
    Und eine kWh Strom kostet 40 Cent
    Und fürs Einspeisen gibt es 10 Cent pro kWh
    Wenn man die Prognose berechnet
    Dann spart man 90 Cent

  Szenario: Wenn Einspeisen mehr bringt, macht man Minus
    Angenommen wir haben mittags 2 kWh Überschuss und abends 2 kWh Verbrauch
    Und unsere Batterie hat 2 kWh
    Und unser Strompreis ist 25 ct/kWh
    Und unsere Einspeisevergütung ist 40 ct/kWh
    Wenn ich die Prognose berechne
    Dann ist die Ersparnis kleiner als 0 €

  Szenariogrundriss: Ich probiere verschiedene Abende aus
    Angenommen ein voller Akku mit 5 kWh
    Und am Abend werden <Verbrauch> gebraucht
    Wenn ich die Prognose berechnen lasse
    Dann hat der Akku am Ende noch <Rest>

    Beispiele:
      | Verbrauch | Rest  |
      | 1 kWh     | 4 kWh |
      | 3 kWh     | 2 kWh |
      | 7 kWh     | 0 kWh |

  Szenario: Amortisation aus der Berufsschule
    Angenommen die Batterie hat 3.000 Euro gekostet
    Und sie spart jedes Jahr 500 Euro
    Und sie hält 10 Jahre
    Wenn ich die Wirtschaftlichkeit ausrechne
    Dann dauert die Amortisation 6 Jahre

  Szenario: Welcher Tarif ist billiger
    Angenommen die Börsenpreise sind so:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 15.09.2025 10:00 | 6                    |
      | 15.09.2025 11:00 | 4                    |
      | 15.09.2025 12:00 | 2                    |
    Und wir verbrauchen die ganze Zeit 1 kW
    Und der feste Tarif kostet 32 ct/kWh
    Und der Aufschlag ist 15 ct/kWh
    Wenn ich die Tarife miteinander vergleiche
    Dann ist der dynamische Tarif billiger
    Und der dynamische Tarif kostet insgesamt 57 Cent

  Szenario: Die Wärmepumpe schafft es allein
    Angenommen wir brauchen 3 Stunden lang 4 kW Wärme
    Und wir haben eine Wärmepumpe mit 5 kW und COP 4
    Wenn ich die Wärmeversorgung ausrechne
    Dann deckt die Wärmepumpe den ganzen Wärmebedarf
    Und sie zieht 3 kWh Strom

  Szenario: Viel zu teure Akkus werden nicht empfohlen
    Angenommen ich benutze das synthetische Beispieljahr
    Und Strom kostet 28 Cent pro kWh
    Und die Einspeisung bringt 8 Cent pro kWh
    Und man kann zwischen 4 kWh und 8 kWh Kapazität wählen
    Und der Akku kostet pro kWh 5.000 Euro
    Wenn ich nach der besten Größe suche
    Dann wird gar kein Akku empfohlen
