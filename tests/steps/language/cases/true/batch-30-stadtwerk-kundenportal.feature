# language: de
# Model-written.
Funktionalität: Speicher- und Tarifrechner im Kundenportal

  Szenario: Kunde sieht Netzbezug und Einspeisung mit Heimspeicher
    Angenommen der Kunde speist mittags 4 kWh ins Netz ein
    Und er bezieht abends 5 kWh aus dem Netz
    Und er wählt einen Heimspeicher mit 3 kWh Kapazität
    Wenn das Portal die Energiebilanz berechnet
    Dann beträgt der Netzbezug mit Speicher 2 kWh
    Und die Einspeisung beträgt 1 kWh

  Szenario: Ersparnis aus Arbeitspreis und Einspeisevergütung
    Angenommen für die Verbrauchsstelle liegen folgende Messwerte vor:
      | Datum      | Uhrzeit | Bezug (kWh) | Einspeisung (kWh) |
      | 12.05.2025 | 12:00   | 0           | 6                 |
      | 12.05.2025 | 19:00   | 5           | 0                 |
    Und der Heimspeicher hat eine Kapazität von 4 kWh
    Und der Arbeitspreis beträgt 35 ct/kWh
    Und die Einspeisevergütung beträgt 8 ct/kWh
    Wenn die Ersparnis berechnet wird
    Dann wird eine Ersparnis von 1,08 € ausgewiesen

  Szenario: Monatsübersicht des Netzbezugs
    Angenommen der Zähler hat ohne Speicher diese Werte erfasst:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 30.06.2025 12:00 | 0               | 6                 |
      | 30.06.2025 19:00 | 7               | 0                 |
      | 01.07.2025 12:00 | 0               | 3                 |
      | 01.07.2025 19:00 | 4               | 0                 |
    Und der Kunde hat einen Speicher mit 5 kWh
    Wenn die Monatsübersicht berechnet wird
    Dann beträgt der Netzbezug im Juni 2 kWh
    Und im Juli beträgt der Netzbezug 1 kWh

  Szenario: Viertelstundenwerte aus dem intelligenten Messsystem
    Angenommen das Smart Meter liefert folgende Viertelstundenwerte:
      | Datum      | Uhrzeit | Bezug (kWh) | Einspeisung (kWh) |
      | 03.06.2025 | 13:00   | 0           | 1,0               |
      | 03.06.2025 | 13:15   | 0           | 0,8               |
      | 03.06.2025 | 13:30   | 0,4         | 0                 |
    Und der Speicher hat 5 kWh Kapazität und 2 kW Leistung
    Wenn der Speicherbetrieb simuliert wird
    Dann werden 1 kWh in den Speicher geladen
    Und 0,8 kWh werden weiterhin eingespeist
    Und der Ladestand am Ende beträgt 12 %

  Szenario: Autarkiegrad und Eigenverbrauchsquote in der Kundenansicht
    Angenommen folgende Werte des Haushalts ohne Speicher:
      | Zeitpunkt        | PV-Erzeugung (kWh) | Einspeisung (kWh) | Netzbezug (kWh) |
      | 15.05.2025 12:00 | 8                  | 6                 | 0               |
      | 15.05.2025 19:00 | 0                  | 0                 | 8               |
    Und ein Heimspeicher mit 4 kWh
    Wenn die Kennzahlen berechnet werden
    Dann liegt der Autarkiegrad bei 60 %
    Und die Eigenverbrauchsquote liegt bei 75 %

  Szenario: Dynamischer Tarif ist bei Nachtverbrauch günstiger
    Angenommen es gelten folgende Börsenpreise:
      | Zeitpunkt        | Preis (ct/kWh) |
      | 10.03.2025 02:00 | 4              |
      | 10.03.2025 03:00 | 6              |
    Und der Kunde hat folgenden Verbrauch:
      | Zeitpunkt        | Verbrauch (kWh) |
      | 10.03.2025 02:00 | 3               |
      | 10.03.2025 03:00 | 2               |
    Und der Festpreistarif kostet 32 ct/kWh
    Und der Aufschlag im dynamischen Tarif beträgt 18 ct/kWh
    Wenn der Tarifvergleich durchgeführt wird
    Dann kostet der dynamische Tarif 1,14 €
    Und der Festpreistarif kostet 1,60 €
    Und der dynamische Tarif ist günstiger

  Szenario: Festpreis ist in der Abendspitze günstiger
    Angenommen die Börsenpreise lauten:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 15.01.2025 18:00 | 220             |
      | 15.01.2025 19:00 | 180             |
    Und der Haushalt verbraucht konstant 2 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 15 ct/kWh
    Wenn das Portal beide Tarife vergleicht
    Dann betragen die Kosten im Festpreistarif 1,20 €
    Und die Kosten im dynamischen Tarif betragen 1,40 €
    Und der Festpreistarif ist der günstigere Tarif

  Szenario: Dynamischer Tarif wird mit Umsatzsteuer ausgewiesen
    Angenommen folgende stündliche Börsenpreise:
      | Datum      | Uhrzeit | Börsenpreis (ct/kWh) |
      | 08.04.2025 | 10:00   | 8                    |
      | 08.04.2025 | 11:00   | 12                   |
    Und der Kunde hat eine gleichbleibende Last von 2 kW
    Und der Aufschlag beträgt 15 ct/kWh netto
    Und auf den dynamischen Tarif fallen 19 % Umsatzsteuer an
    Und der Festpreis beträgt 34 ct/kWh brutto
    Wenn die Tarifkosten berechnet werden
    Dann zahlt der Kunde im dynamischen Tarif 1,19 €
    Und im Festpreistarif zahlt er 1,36 €

  Szenario: Amortisationszeit des Speicherangebots
    Angenommen das Speicherpaket kostet 5.400 €
    Und der Kunde spart damit 450 € pro Jahr
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die Amortisationszeit 12 Jahre

  Szenario: Keine Kaufempfehlung bei sehr hohem Speicherpreis
    Angenommen das synthetische Beispieljahr
    Und ein Arbeitspreis von 34 ct/kWh und eine Einspeisevergütung von 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5, 8 und 10 kWh
    Und der Speicherpreis beträgt 3000 €/kWh
    Wenn das Portal die passende Speichergröße ermittelt
    Dann wird kein Speicher empfohlen
