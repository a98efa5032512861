# language: de
# Model-written.
Funktionalität: Das Angebot des Installateurs nachrechnen

  Szenario: Was der angebotene Akku an einem Sonnentag spart
    Angenommen wir speisen mittags 10 kWh ein
    Und abends holen wir 8 kWh aus dem Netz
    Und der angebotene Akku hat 6 kWh
    Und wir zahlen 35 Cent pro kWh
    Und wir bekommen 8 Cent pro kWh für die Einspeisung
    Wenn ich das Angebot nachrechne
    Dann sparen wir 1,62 Euro
    Und wir müssen noch 2 kWh zukaufen

  Szenario: An einem trüben Tag wird der Akku nicht voll
    Angenommen unsere PV-Anlage hat mittags nur 2 kWh Überschuss
    Und abends brauchen wir 7 kWh aus dem Netz
    Und im Angebot steht ein Speicher mit 10 kWh
    Wenn ich den Tag durchrechne
    Dann ist der Speicher nach dem Mittag zu 20 % voll
    Und wir beziehen immer noch 5 kWh aus dem Netz

  Szenario: Der größere Akku bringt nur eine Kilowattstunde mehr
    Angenommen wir haben mittags 12 kWh übrig
    Und wir beziehen abends 6 kWh
    Und der Akku fasst 5 kWh
    Wenn ich das ausrechne
    Dann gibt der Akku 5 kWh ab
    Und es gehen 7 kWh ins Netz
    Wenn ich stattdessen mit einem Akku von 10 kWh rechne
    Dann gibt der Akku 6 kWh ab
    Und es gehen 2 kWh ins Netz

  Szenario: Die versprochene Autarkie prüfen
    Angenommen ohne Speicher sieht unser Tag so aus:
      | Datum      | Uhrzeit | Erzeugung | Einspeisung | Netzbezug |
      | 19.07.2025 | 12:00   | 9 kWh     | 6 kWh       | 0 kWh     |
      | 19.07.2025 | 19:00   | 0 kWh     | 0 kWh       | 7 kWh     |
    Und der Speicher hat laut Angebot 5 kWh
    Wenn ich mit und ohne Speicher rechne
    Dann liegt unsere Autarkie ohne Speicher bei 30 %
    Und mit Speicher sind wir zu 80 % autark

  Szenario: Die Notstromreserve bleibt im Akku
    Angenommen wir haben einen Akku mit 10 kWh
    Und der Akku ist am Anfang voll
    Und er darf nicht unter 20 % entladen werden
    Und wir ziehen abends 9 kWh aus dem Netz
    Wenn ich den Abend durchrechne
    Dann kommen 8 kWh aus dem Akku
    Und 1 kWh kommt weiterhin aus dem Netz

  Szenario: Nach wie vielen Jahren das Geld wieder drin ist
    Angenommen der Speicher kostet laut Angebot 6.300 Euro
    Und er spart uns 450 Euro im Jahr
    Wenn ich die Amortisation ausrechne
    Dann hat er sich nach 14 Jahren amortisiert

  Szenario: Mit Zinsen gerechnet bleibt ein Minus
    Angenommen der Kaufpreis beträgt 6.000 Euro
    Und wir sparen jährlich 500 Euro
    Und der Speicher hält 15 Jahre
    Und ich rechne mit 4 % Zinsen
    Wenn ich den Kapitalwert ausrechne
    Dann liegt der Kapitalwert bei ungefähr -441 Euro

  Szenario: Bei diesem Preis lohnt sich keine der angebotenen Größen
    Angenommen ich nehme das synthetische Beispieljahr
    Und Strom kostet 35 Cent pro kWh
    Und die Einspeisevergütung liegt bei 8 Cent pro kWh
    Und zur Auswahl stehen Speicher mit 5, 8 und 12 kWh
    Und der Installateur verlangt 3000 Euro pro kWh Speicher
    Wenn ich die beste Größe ermitteln lasse
    Dann wird von einem Speicher abgeraten

  Szenario: Die angebotene Wärmepumpe mit unserer Gasheizung
    Angenommen unser Haus braucht 10 Stunden lang 8 kW Heizleistung
    Und zuerst heizt eine Wärmepumpe mit 6 kW und COP 4
    Und den Rest übernimmt unser Gaskessel
    Wenn ich die Heizung durchrechne
    Dann schafft die Wärmepumpe 75 % der Wärme
    Und sie braucht dafür 15 kWh Strom
    Und der Gaskessel liefert 20 kWh Wärme

  Szenario: Der mitangebotene Börsentarif zur Abendessenszeit
    Angenommen an der Börse gelten diese Preise:
      | Datum      | Uhrzeit | Preis       |
      | 12.11.2025 | 18:00   | 18 Cent/kWh |
      | 12.11.2025 | 19:00   | 14 Cent/kWh |
    Und wir verbrauchen in diesen Stunden:
      | Datum      | Uhrzeit | Verbrauch |
      | 12.11.2025 | 18:00   | 3 kWh     |
      | 12.11.2025 | 19:00   | 1 kWh     |
    Und unser bisheriger Tarif kostet fest 32 Cent pro kWh
    Und beim Börsentarif kommen 20 Cent pro kWh Aufschlag dazu
    Wenn ich beide Tarife durchrechne
    Dann kostet der Börsentarif 1,48 Euro
    Und der feste Tarif kostet 1,28 Euro
    Und mit dem festen Tarif fahren wir billiger
