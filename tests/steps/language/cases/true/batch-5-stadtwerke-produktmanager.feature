# language: de
# Model-written.
Funktionalität: Speicher- und Tarifprodukte der Stadtwerke

  Szenario: Wie viel Absatz uns ein Heimspeicher kostet
    Angenommen ein Haushaltskunde hat folgenden Lastgang:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 09.05.2025 07:00 | 2               | 0                 |
      | 09.05.2025 13:00 | 0               | 7                 |
      | 09.05.2025 20:00 | 6               | 0                 |
    Und er nutzt einen Heimspeicher mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann verringert sich sein Netzbezug um 5 kWh
    Und sein Reststrombezug beträgt 3 kWh

  Szenario: Kundenvorteil im Bündelprodukt
    Angenommen unser Arbeitspreis liegt bei 33 ct/kWh
    Und wir vergüten die Einspeisung mit 9 ct/kWh
    Und der Kunde betreibt einen Speicher mit 8 kWh
    Und er speist mittags 10 kWh ein
    Und er verbraucht abends 5 kWh
    Wenn die Prognose berechnet wird
    Dann hat der Kunde eine Ersparnis von 1,20 €

  Szenario: Eine Preissenkung schmälert den Speichernutzen
    Angenommen ein Kunde mit einem 6-kWh-Speicher
    Und eine Einspeisung von 6 kWh am Mittag
    Und ein Verbrauch von 6 kWh am Abend
    Und der Strompreis beträgt 38 ct/kWh bei 8 ct/kWh Einspeisevergütung
    Wenn die Prognose berechnet wird
    Dann spart der Kunde 1,80 €
    Wenn wir den Strompreis auf 33 ct/kWh senken
    Dann fällt die Ersparnis um 0,30 €

  Szenario: Die Mittagsspitze kommt trotzdem im Netz an
    Angenommen das Messsystem liefert diese Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 09.05.2025 10:00 | 0               | 2                 |
      | 09.05.2025 11:00 | 0               | 3                 |
      | 09.05.2025 12:00 | 0               | 6                 |
    Und der Kundenspeicher fasst 5 kWh
    Wenn die Prognose berechnet wird
    Dann ist der Speicher bereits um 11:00 Uhr voll
    Und um 12:00 Uhr fließen 6 kWh ins Netz

  Szenario: Auslastung des Mietspeichers
    Angenommen der Speicher des Kunden hat 10 kWh
    Und der Kunde speist um 13 Uhr 5 kWh ein
    Und um 21 Uhr verbraucht er 5 kWh
    Wenn wir die Prognose erstellen
    Dann kommt der Speicher auf 0,5 Vollzyklen
    Und es entstehen keine Verluste

  Szenario: Bruttokosten unseres dynamischen Tarifs
    Angenommen am Spotmarkt gelten folgende Preise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 09.05.2025 14:00 | 3                    |
      | 09.05.2025 15:00 | 7                    |
    Und der Kunde bezieht konstant 5 kW
    Und unser Aufschlag beträgt 15 ct/kWh
    Und es kommen 19 % Mehrwertsteuer hinzu
    Und unser Festpreis beträgt 34 ct/kWh
    Wenn die Tarife gegenübergestellt werden
    Dann zahlt der Kunde im dynamischen Tarif 2,38 €
    Und der dynamische Tarif ist der günstigere

  Szenario: Der Großspeicher nutzt negative Preise
    Angenommen es liegen folgende Börsenpreise vor:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 09.05.2025 15:00 | -20                 |
      | 09.05.2025 16:00 | 80                  |
    Und wir betreiben einen verlustfreien Speicher mit 15 MWh und 15 MW
    Und wir zahlen keine Gebühren
    Wenn der Speicher optimal an der Börse vermarktet wird
    Dann verkaufen wir 12 MWh
    Und wir verdienen 1.200 €

  Szenario: Quartierspeicher für mehr Grünstrom
    Angenommen Last und Erzeugung im Netzgebiet verlaufen so:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 09.05.2025 16:00 | 5         | 7              |
      | 09.05.2025 17:00 | 5         | 6              |
      | 09.05.2025 18:00 | 10        | 2              |
    Wenn der Netzspeicher ausgelegt wird
    Dann ist ein Speicher mit 3 MWh erforderlich
    Und der Erneuerbaren-Anteil erreicht 75 %

  Szenario: Großwärmepumpe in der Fernwärme
    Angenommen das Wärmenetz benötigt 10 Stunden lang 5 MW
    Und eine Großwärmepumpe mit 3 MW und einem COP von 3
    Und ein Gaskessel deckt den Rest
    Wenn die Wärmeversorgung berechnet wird
    Dann stammen 60 % der Wärme aus der Wärmepumpe
    Und die Wärmepumpe bezieht 10 MWh Strom

  Szenario: Investitionsvorlage für den Aufsichtsrat
    Angenommen wir investieren 600.000 € in den Speicher
    Und er spart 15 Jahre lang 100.000 € pro Jahr
    Und wir rechnen mit 6 % Zinsen
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann liegt der Kapitalwert über 350.000 €
    Und die Amortisationsdauer beträgt 6 Jahre
