# language: de
# Model-written.
Funktionalität: Sonnenstrom auf dem Weingut

  Szenario: Mittagssonne für die Kellerkühlung am Abend
    Angenommen meine PV-Anlage speist mittags 12 kWh ins Netz ein
    Und abends beziehe ich 10 kWh aus dem Netz
    Und ich habe einen Akku mit 8 kWh
    Wenn ich den Tag durchrechne
    Dann muss ich noch 2 kWh zukaufen
    Und ich speise noch 4 kWh ein

  Szenario: Lesetag mit laufender Presse
    Angenommen mein Zähler zeigt ohne Akku diese Werte:
      | Datum      | Uhrzeit | Überschuss | Netzbezug |
      | 22.09.2025 | 13:00   | 3 kWh      | 0 kWh     |
      | 22.09.2025 | 14:00   | 3 kWh      | 0 kWh     |
      | 22.09.2025 | 18:00   | 0 kWh      | 7 kWh     |
    Und mein Akku hat 10 kWh und leistet höchstens 4 kW
    Wenn ich den Tag mit Akku berechne
    Dann gibt der Akku 4 kWh ab
    Und aus dem Netz kommen noch 3 kWh
    Und der Akku ist am Ende zu 20 % gefüllt

  Szenario: Reserve während der Gärung
    Angenommen ich habe einen Speicher mit 10 kWh
    Und der Speicher ist anfangs zu 80 % geladen
    Und er darf nicht unter 30 % entladen werden
    Und um 22 Uhr brauche ich 7 kWh aus dem Netz
    Wenn ich das durchrechnen lasse
    Dann liefert der Speicher 5 kWh
    Und der Netzbezug liegt bei 2 kWh

  Szenario: Ersparnis an einem Abend in der Straußwirtschaft
    Angenommen mittags habe ich 9 kWh Überschuss
    Und abends habe ich 6 kWh Netzbezug
    Und mein Speicher fasst 5 kWh
    Und ich zahle 30 Cent pro Kilowattstunde
    Und für eingespeisten Strom bekomme ich 10 Cent pro Kilowattstunde
    Wenn ich die Ersparnis ausrechne
    Dann spare ich 1 Euro

  Szenario: Größerer Akku für das Winzerhaus
    Angenommen um 13 Uhr gehen 10 kWh ins Netz
    Und um 20 Uhr kommen 9 kWh aus dem Netz
    Und ein Akku mit 4 kWh
    Wenn ich den Tag berechne
    Dann beträgt mein Netzbezug 5 kWh
    Wenn ich den Akku auf 8 kWh vergrößere
    Und ich noch einmal rechne
    Dann beträgt mein Netzbezug 1 kWh

  Szenario: Flaschenlager mit Börsenstrom kühlen
    Angenommen an der Strombörse gelten diese Preise:
      | Datum      | Uhrzeit | Preis     |
      | 10.08.2025 | 12:00   | 2 ct/kWh  |
      | 10.08.2025 | 13:00   | 0 ct/kWh  |
      | 10.08.2025 | 14:00   | 4 ct/kWh  |
    Und ich verbrauche durchgehend 3 kW
    Und mein Versorger schlägt 18 Cent pro kWh auf
    Und mein Festpreis liegt bei 29 Cent pro kWh
    Wenn ich beide Tarife vergleiche
    Dann zahle ich im dynamischen Tarif 1,80 Euro
    Und zum Festpreis zahle ich 2,61 Euro

  Szenario: Speicher in der Kelterhalle macht sich bezahlt
    Angenommen die Anschaffung kostet 9.000 Euro
    Und ich spare damit 1.200 Euro im Jahr
    Wenn ich die Amortisation berechne
    Dann hat sich die Anschaffung nach 7,5 Jahren bezahlt gemacht

  Szenario: Zu teures Angebot für den Hof
    Angenommen ich rechne mit dem synthetischen Beispieljahr
    Und der Strom kostet 30 Cent pro kWh
    Und die Einspeisevergütung liegt bei 10 Cent pro kWh
    Und ich kann zwischen 5, 10 und 15 kWh Speichergröße wählen
    Und der Speicherpreis liegt bei 3.000 Euro pro kWh
    Wenn ich die beste Größe berechnen lasse
    Dann wird mir von einem Speicher abgeraten

  Szenario: Probierstube mit Wärmepumpe und Gaskessel heizen
    Angenommen ich brauche 5 Stunden lang 10 kW Wärme
    Und zuerst heizt eine Wärmepumpe mit 6 kW und einem COP von 3
    Und den Rest übernimmt ein Gaskessel
    Wenn ich die Heizung durchrechne
    Dann liefert die Wärmepumpe 30 kWh Wärme
    Und der Gaskessel liefert 20 kWh Wärme
    Und die Wärmepumpe braucht 10 kWh Strom

  Szenario: Im Winter mit dem Akku an der Börse handeln
    Angenommen diese Börsenpreise:
      | Datum      | Uhrzeit | Preis       |
      | 14.01.2025 | 06:00   | 50 EUR/MWh  |
      | 14.01.2025 | 07:00   | 250 EUR/MWh |
    Und ein Akku mit 20 kWh und 10 kW
    Und der Akku arbeitet verlustfrei
    Und es fallen keine Gebühren an
    Wenn ich den optimalen Handel berechnen lasse
    Dann kaufe ich 10 kWh
    Und ich verkaufe 10 kWh
    Und mein Gewinn beträgt 2 Euro
