# language: de
# Model-written.
Funktionalität: Unsere Werbeversprechen auf dem Prüfstand
  Jede Geschichte, die wir in der Frühjahrskampagne erzählen, soll auch einer Nachrechnung standhalten.

  Szenario: Sonne tanken und den Feierabend genießen
    Die Familie kocht abends mit dem Sonnenschein vom Mittag.

    Angenommen eine Familie hat sich für einen Heimspeicher mit 10 kWh entschieden
    Und ihre Solaranlage liefert zur Mittagszeit einen Überschuss von 9 kWh
    Und am Abend verbraucht die Familie insgesamt 6 kWh
    Wenn wir für diese Familie die Prognose berechnen
    Dann kommt sie ganz ohne Strom aus dem Netz aus
    Und am Ende stecken sogar noch 3 kWh im Speicher

  Szenario: Sparen, das man spürt
    Angenommen unsere Kundin speist mittags ganze 8 kWh in das öffentliche Netz ein
    Und sie benötigt am Abend 8 kWh
    Und in ihrem Zuhause steht ein Speicher mit 8 kWh
    Und sie bezahlt für jede Kilowattstunde aus dem Netz 38 Cent
    Und für jede eingespeiste Kilowattstunde bekommt sie lediglich 8 Cent
    Wenn ihre persönliche Prognose berechnet wird
    Dann darf sie sich über eine Ersparnis von 2,40 € freuen

  Szenario: Hundert Prozent Unabhängigkeit
    Ein Sommertag, wie er im Prospekt steht.

    Angenommen der Tag unserer Kunden sieht folgendermaßen aus:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 20.07.2025 12:00 | 10              | 0               | 8                 |
      | 20.07.2025 20:00 | 0               | 5               | 0                 |
    Und sie besitzen einen Batteriespeicher mit einer Kapazität von 6 kWh
    Wenn die Prognose berechnet wird
    Dann steigt ihr Autarkiegrad auf volle 100 %

  Szenario: Keine Kilowattstunde wird verschenkt
    Angenommen um 13 Uhr bleiben 7 kWh Solarstrom übrig
    Und der Speicher bietet Platz für 12 kWh
    Wenn wir die Prognose berechnen lassen
    Dann wird überhaupt nichts mehr ins Netz eingespeist
    Und die gesamten 7 kWh landen im Speicher

  Szenario: Der Speicher, der mitwächst
    Angenommen ein Haushalt speist mittags 14 kWh ein und verbraucht abends 12 kWh
    Und er startet zunächst mit einem Speicher von 6 kWh
    Wenn die Prognose berechnet wird
    Dann bezieht er nur noch 6 kWh aus dem Netz
    Wenn er seinen Speicher anschließend auf 12 kWh aufstockt
    Dann sinkt sein Netzbezug noch einmal um 6 kWh

  Szenario: Gut versorgt bis zum Frühstück
    Angenommen der Speicher mit seinen 10 kWh ist zu Beginn komplett aufgeladen
    Und die Bewohner verbrauchen um 2 Uhr nachts 1 kWh
    Und um 7 Uhr morgens verbrauchen sie weitere 3 kWh
    Wenn die Prognose berechnet wird
    Dann stellt der Speicher insgesamt 4 kWh bereit
    Und er ist am Ende immer noch zu 60 % gefüllt

  Szenario: Eine Investition, die sich auszahlt
    Angenommen unser Speicher ist schon für 4.900 € zu haben
    Und er spart seinen Besitzern 20 Jahre lang Jahr für Jahr 700 €
    Wenn wir uns die Wirtschaftlichkeit ansehen
    Dann macht er sich bereits nach 7 Jahren bezahlt
    Und der Kapitalwert liegt bei mehr als 3.000 €

  Szenario: Von günstigen Börsenstunden profitieren
    Angenommen an der Strombörse entwickeln sich die Preise so:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 20.07.2025 12:00 | 1                    |
      | 20.07.2025 13:00 | 3                    |
    Und unsere Kunden verbrauchen rund um die Uhr 3 kW
    Und bisher zahlen sie einen Festpreis von 35 Cent pro Kilowattstunde
    Und wir berechnen einen Aufschlag von nur 13 Cent pro Kilowattstunde
    Wenn wir beide Tarife miteinander vergleichen
    Dann fahren sie mit dem dynamischen Tarif günstiger
    Und der dynamische Tarif kostet gerade einmal 90 Cent

  Szenario: Aus eins mach fünf
    Wohlige Wärme mit erstaunlich wenig Strom.

    Angenommen ein Zuhause hat über 10 Stunden hinweg einen Wärmebedarf von 5 kW
    Und geheizt wird mit einer Wärmepumpe, die 5 kW leistet und einen COP von 5 erreicht
    Wenn die Wärmeversorgung berechnet wird
    Dann kommt die Wärmepumpe mit nur 10 kWh Strom aus
