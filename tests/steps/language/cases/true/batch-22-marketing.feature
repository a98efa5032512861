# language: de
# Model-written.
Funktionalität: Rechenbeispiele für die Heimspeicher-Kampagne

  Szenario: Sonnenstrom für den Feierabend
    Angenommen eine Familie hat mittags 9 kWh Solarstrom übrig
    Und sie braucht abends 6 kWh aus dem Netz
    Und sie besitzt einen 5-kWh-Heimspeicher
    Wenn wir den Tag durchrechnen
    Dann liefert der Heimspeicher 5 kWh
    Und die Familie kauft nur noch 1 kWh zu

  Szenario: Ersparnis an einem Sonnentag
    Angenommen unser Kunde speist mittags 10 kWh ins Netz ein
    Und am Abend bezieht er 9 kWh
    Und sein Batteriespeicher fasst 8 kWh
    Und er zahlt 38 Cent pro Kilowattstunde
    Und er erhält 8 Cent Einspeisevergütung pro Kilowattstunde
    Wenn wir seine Ersparnis berechnen
    Dann spart der Kunde 2,40 €

  Szenario: Achtzig Prozent Autarkie
    Angenommen ein Einfamilienhaus hat ohne Speicher diese Werte:
      | Datum      | Uhrzeit | PV-Erzeugung (kWh) | Einspeisung (kWh) | Netzbezug (kWh) |
      | 14.06.2025 | 12:00   | 10                 | 7                 | 0               |
      | 14.06.2025 | 19:00   | 0                  | 0                 | 7               |
    Und das Haus bekommt einen Heimspeicher mit 5 kWh
    Wenn wir den Tag durchrechnen
    Dann erreicht das Haus einen Autarkiegrad von 80 %
    Und die Eigenverbrauchsquote liegt bei 80 %

  Szenario: Vorher-nachher-Vergleich für den Flyer
    Angenommen ein Eigenheim liefert mittags 8 kWh Überschuss ins Netz
    Und abends kommen 8 kWh aus dem Netz
    Und der Heimspeicher hat 6 kWh Speicherkapazität
    Wenn wir das Eigenheim mit und ohne Speicher vergleichen
    Dann sinkt der Netzbezug von 8 kWh auf 2 kWh
    Und die Einspeisung geht um 6 kWh zurück

  Szenario: Upgrade auf das größere Modell
    Angenommen eine Kundin hat mittags 12 kWh Solarüberschuss
    Und ihr Netzbezug am Abend liegt bei 11 kWh
    Und sie nutzt einen Heimspeicher mit 5 kWh
    Und ihr Strom kostet 35 ct/kWh bei 7 ct/kWh Einspeisevergütung
    Wenn wir ihre Ersparnis berechnen
    Dann spart sie 1,40 €
    Wenn wir stattdessen mit einem 10-kWh-Speicher rechnen
    Dann steigt die Ersparnis auf 2,80 €

  Szenario: Nach acht Jahren bezahlt
    Angenommen unser Heimspeicher kostet 4.800 €
    Und er spart jedes Jahr 600 € Stromkosten
    Wenn wir die Amortisation berechnen
    Dann hat sich der Speicher nach 8 Jahren bezahlt gemacht

  Szenario: Kapitalwert des Aktionsangebots
    Angenommen der Anschaffungspreis liegt bei 4.000 €
    Und die Kundin spart 600 € pro Jahr
    Und die Nutzungsdauer beträgt 10 Jahre
    Wenn wir die Wirtschaftlichkeit berechnen
    Dann liegt der Kapitalwert bei rund 633 €

  Szenario: Günstige Mittagsstunden im dynamischen Tarif
    Angenommen an der Strombörse gelten diese Preise:
      | Datum      | Uhrzeit | Börsenpreis (ct/kWh) |
      | 14.06.2025 | 12:00   | 2                    |
      | 14.06.2025 | 13:00   | 4                    |
    Und der Kunde verbraucht durchgehend 3 kW
    Und sein bisheriger Festpreis liegt bei 35 ct/kWh
    Und unser dynamischer Tarif hat 17 ct/kWh Aufschlag
    Wenn wir beide Tarife vergleichen
    Dann zahlt der Kunde im dynamischen Tarif 1,20 €
    Und zum Festpreis zahlt er 2,10 €

  Szenario: Geld verdienen an der Strombörse
    Angenommen an der Strombörse gelten diese Preise:
      | Datum      | Uhrzeit | Börsenpreis (ct/kWh) |
      | 14.06.2025 | 16:00   | 5                    |
      | 14.06.2025 | 17:00   | 10                   |
      | 14.06.2025 | 18:00   | 25                   |
      | 14.06.2025 | 19:00   | 30                   |
    Und unser Speicher bietet 10 kWh Kapazität und 5 kW Leistung
    Und er arbeitet verlustfrei und ohne Gebühren
    Wenn der Speicher optimal an der Börse handelt
    Dann verkauft er 8 kWh
    Und er erzielt 1,70 € Gewinn

  Szenario: Die Wärmepumpe im Komplettpaket
    Angenommen ein Haus braucht 5 Stunden lang 8 kW Wärme
    Und zuerst heizt eine Wärmepumpe mit 6 kW und COP 4
    Und den Rest übernimmt eine Gasheizung
    Wenn wir die Wärmeversorgung durchrechnen
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs
    Und sie braucht dafür 7,5 kWh Strom
