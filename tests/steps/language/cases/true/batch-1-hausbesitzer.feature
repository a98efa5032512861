# language: de
# Model-written.
Funktionalität: Bringt mir so ein Akku was?

  Szenario: Sonniger Sonntag
    Angenommen ich hab einen Akku mit 7 kWh
    Und mittags gehen 10 kWh ins Netz
    Und abends brauchen wir 6 kWh
    Wenn ich das durchrechne
    Dann muss ich keinen Strom kaufen
    Und im Akku ist noch 1 kWh übrig

  Szenario: Was bleibt im Geldbeutel
    Angenommen wir speisen mittags 5 kWh ein
    Und abends ziehen wir 5 kWh aus dem Netz
    Und in unseren Akku passen 5 kWh
    Und die Kilowattstunde kostet uns 40 Cent
    Und fürs Einspeisen kriegen wir 8 Cent pro kWh
    Wenn ich die Prognose ausrechnen lasse
    Dann sparen wir 1,60 Euro

  Szenario: Saunaabend
    Angenommen mein Akku hat 5 kWh
    Und er ist am Anfang voll
    Und um 20 Uhr verbrauchen wir 8 kWh
    Wenn die Prognose berechnet wird
    Dann ist der Akku hinterher leer
    Und wir holen noch 3 kWh aus dem Netz

  Szenario: Wir sind im Urlaub
    Angenommen mein Zähler zeigt das hier:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 05.08.2025 12:00 | 0               | 8                 |
      | 06.08.2025 12:00 | 0               | 8                 |
    Und ich habe einen 6-kWh-Akku
    Wenn ich die Prognose berechne
    Dann ist der Akku am Ende voll
    Und ich speise trotzdem 10 kWh ein

  Szenario: Der Akku ist zu lahm
    Angenommen ich habe einen vollen Akku mit 10 kWh
    Und der schafft nur 2 kW
    Und um 18 Uhr brauche ich 5 kWh
    Wenn gerechnet wird
    Dann kommen nur 2 kWh aus dem Akku
    Und 3 kWh kommen aus dem Netz

  Szenario: Doch lieber den großen
    Angenommen mittags haben wir 10 kWh übrig
    Und abends verbrauchen wir 8 kWh
    Und wir haben einen Akku mit 4 kWh
    Wenn ich die Prognose berechne
    Und ich stattdessen einen Akku mit 8 kWh nehme
    Dann geht der Netzbezug auf 0 kWh runter

  Szenario: Wann hab ich das Geld wieder drin
    Angenommen der Akku kostet mich 3.600 Euro
    Und ich spare jedes Jahr 300 Euro
    Und er hält 15 Jahre
    Wenn ich die Wirtschaftlichkeit ausrechne
    Dann hat er sich nach 12 Jahren bezahlt gemacht

  Szenario: Dieser Börsentarif vom Nachbarn
    Angenommen die Börsenpreise sehen so aus:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 05.08.2025 13:00 | 0                    |
      | 05.08.2025 14:00 | 2                    |
    Und wir verbrauchen die ganze Zeit 1 kW
    Und mein Festpreis ist 36 Cent pro kWh
    Und der Aufschlag ist 18 Cent pro kWh
    Wenn ich die Tarife vergleiche
    Dann ist der dynamische Tarif billiger
    Und er kostet mich 38 Cent

  Szenario: Was frisst die Wärmepumpe
    Angenommen unser Haus braucht 10 Stunden lang 6 kW Wärme
    Und wir haben eine Wärmepumpe mit 8 kW und einem COP von 4
    Wenn ich die Wärmeversorgung berechne
    Dann zieht die Wärmepumpe 15 kWh Strom

  Szenario: Das Angebot vom Vertreter ist Wucher
    Angenommen ich nehme das synthetische Beispieljahr
    Und mein Strom kostet 30 Cent pro kWh
    Und ich bekomme 8 Cent pro kWh für die Einspeisung
    Und ich kann zwischen 5 und 10 kWh wählen
    Und der Akku kostet 5.000 Euro pro kWh
    Wenn ich nach der besten Größe suche
    Dann lohnt sich gar kein Akku
