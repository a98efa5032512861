# language: de
# Model-written.
Funktionalität: Bewertung von Heim- und Großspeichern im Batterieportfolio

  Szenario: Tagesertrag eines Heimspeichers hinter dem Zähler
    Angenommen ein Kundenhaushalt hat ohne Batterie folgendes Profil:
      | Lieferstunde     | Netzbezug (kWh) | Einspeisung (kWh) |
      | 03.06.2025 12:00 | 0               | 5                 |
      | 03.06.2025 13:00 | 0               | 4                 |
      | 03.06.2025 20:00 | 10              | 0                 |
    Und die Batterie hat eine Kapazität von 8 kWh
    Und der Endkundenpreis liegt bei 33 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn der Einsatz der Batterie simuliert wird
    Dann werden 8 kWh ausgespeichert
    Und die Ersparnis des Kunden liegt bei 2,00 EUR

  Szenario: Zyklenbelastung bei zwei Ladephasen am Tag
    Angenommen am Netzanschluss des Haushalts werden ohne Batterie gemessen:
      | Zeitpunkt        | Bezug (kWh) | Überschuss (kWh) |
      | 11.04.2025 10:00 | 0           | 6                |
      | 11.04.2025 12:00 | 3           | 0                |
      | 11.04.2025 14:00 | 0           | 4                |
      | 11.04.2025 19:00 | 7           | 0                |
    Und das Asset ist ein Heimspeicher mit 5 kWh
    Wenn der Fahrplan berechnet wird
    Dann werden insgesamt 8 kWh eingespeichert
    Und die Batterie fährt 1,6 äquivalente Vollzyklen
    Und der Restbezug liegt bei 2 kWh

  Szenario: Effizienzverluste eines Bestandsspeichers
    Angenommen der Haushalt speist mittags 10 kWh ein und bezieht abends 12 kWh
    Und die Batterie hat 12 kWh Kapazität und eine Round-Trip-Effizienz von 90 %
    Wenn die Energiemengen berechnet werden
    Dann liegt die entladene Energie bei 9 kWh
    Und die Speicherverluste liegen bei 1 kWh
    Und der Netzbezug liegt bei 3 kWh

  Szenario: Ladeobergrenze aus den Garantiebedingungen
    Angenommen ein Heimspeicher mit 10 kWh startet mit einem SoC von 20 %
    Und der SoC ist auf maximal 90 % begrenzt
    Und um 13 Uhr fallen 9 kWh PV-Überschuss an
    Und um 20 Uhr fallen 4 kWh Netzbezug an
    Wenn der SoC-Verlauf berechnet wird
    Dann steht der SoC nach der Stunde ab 13 Uhr bei 90 %
    Und der SoC am Periodenende liegt bei 50 %
    Und 2 kWh werden ins Netz abgegeben

  Szenario: Restenergie im Speicher wird nicht bewertet
    Angenommen ein Prosumer-Haushalt hat mittags 6 kWh Überschuss
    Und abends hat er 2 kWh Netzbezug
    Und seine Batterie hat 8 kWh
    Und der Bezugspreis beträgt 0,35 EUR/kWh und die Einspeisevergütung 0,10 EUR/kWh
    Wenn das Ergebnis gegenüber dem Haushalt ohne Batterie berechnet wird
    Dann beträgt die Ersparnis 0,50 EUR
    Und der Speicher schließt mit einem Füllstand von 50 %

  Szenario: Day-Ahead-Arbitrage mit zwei Spreads
    Angenommen die Day-Ahead-Auktion ergibt folgende Preise:
      | Lieferstunde     | Preis (EUR/MWh) |
      | 16.09.2025 05:00 | 20              |
      | 16.09.2025 06:00 | 100             |
      | 16.09.2025 07:00 | 40              |
      | 16.09.2025 08:00 | 140             |
    Und ein Großspeicher mit 5 MWh und 4 MW steht zur Vermarktung
    Und er arbeitet verlustfrei und ohne Handelsgebühren
    Wenn der optimale Handelsfahrplan ermittelt wird
    Dann werden 8 MWh gekauft und 8 MWh verkauft
    Und der Handelsgewinn beträgt 720 EUR

  Szenario: Leistungsbegrenzter Handel bei negativem Preis
    Angenommen am Spotmarkt gelten diese Stundenpreise:
      | Lieferstunde     | Preis (EUR/MWh) |
      | 11.05.2025 15:00 | -30             |
      | 11.05.2025 16:00 | 70              |
    Und die Batterie hat 10 MWh Kapazität und 2 MW Leistung
    Und der Wirkungsgrad beträgt 100 %
    Und die Handelsgebühr beträgt 0 EUR/MWh
    Wenn der Dispatch optimiert wird
    Dann beträgt das Kaufvolumen 2 MWh
    Und das Verkaufsvolumen beträgt 2 MWh
    Und der Gewinn liegt bei 200 EUR

  Szenario: Kein Trade bei zu engem Spread
    Angenommen folgende Börsenpreise liegen vor:
      | Lieferstunde     | Preis (EUR/MWh) |
      | 21.10.2025 10:00 | 100             |
      | 21.10.2025 11:00 | 105             |
    Und ein Speicher mit 2 MWh und 1 MW hat einen Wirkungsgrad von 90 %
    Wenn der Speicher optimal vermarktet wird
    Dann wird nichts gekauft
    Und der Gewinn beträgt 0 EUR

  Szenario: Barwert eines Speicherzukaufs
    Angenommen der CAPEX beträgt 10.000 EUR
    Und das Asset bringt jährliche Einsparungen von 4.000 EUR
    Und die Restlaufzeit beträgt 3 Jahre
    Und diskontiert wird mit 8 %
    Wenn der Business Case gerechnet wird
    Dann liegt der Nettobarwert bei ungefähr 308,39 EUR
    Und die einfache Payback-Zeit beträgt 2,5 Jahre

  Szenario: Speicherbedarf an einem Windstandort
    Angenommen für das Netzgebiet gelten folgende Stundenwerte:
      | Stunde           | Last (MW) | Erneuerbare (MW) |
      | 04.11.2025 03:00 | 20        | 26               |
      | 04.11.2025 04:00 | 20        | 24               |
      | 04.11.2025 05:00 | 30        | 20               |
      | 04.11.2025 06:00 | 30        | 15               |
    Wenn die benötigte Speicherkapazität bestimmt wird
    Dann liegt der Speicherbedarf bei 10 MWh
    Und der Grünstromanteil erreicht mit Speicher 85 %
