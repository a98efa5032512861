# language: de
# Model-written.
Funktionalität: Speicher- und Wärmeplanung der Stadtwerke

  Szenario: Kundenspeicher mindert die Rückspeisung am Hausanschluss
    Angenommen am Hausanschluss wird ohne Speicher folgender Lastgang gemessen:
      | Zeitpunkt        | Bezug (kWh) | Rückspeisung (kWh) |
      | 16.06.2025 11:00 | 0           | 4                  |
      | 16.06.2025 12:00 | 0           | 5                  |
      | 16.06.2025 19:00 | 2           | 0                  |
    Und der Kunde betreibt einen Batteriespeicher mit 5 kWh und 3 kW
    Wenn der Lastgang mit Speicher berechnet wird
    Dann beträgt die Rückspeisung um 11:00 Uhr 1 kWh
    Und die Rückspeisung um 12:00 Uhr beträgt 3 kWh
    Und es wird kein Strom aus dem Netz bezogen

  Szenario: Absatzrückgang bei einem Prosumer-Haushalt
    Angenommen ein Haushaltskunde speist ohne Speicher mittags 10 kWh ein und entnimmt abends 8 kWh aus dem Netz
    Und er installiert einen Heimspeicher mit 6 kWh
    Und der Arbeitspreis beträgt 33 ct/kWh bei einer EEG-Vergütung von 8 ct/kWh
    Wenn der Fall mit Speicher dem Fall ohne Speicher gegenübergestellt wird
    Dann geht der Netzbezug um 6 kWh zurück
    Und der Kunde spart 1,50 EUR

  Szenario: Großbatterie nutzt den Day-Ahead-Spread
    Angenommen folgende Day-Ahead-Preise:
      | Lieferstunde     | Preis (EUR/MWh) |
      | 17.06.2025 15:00 | 30              |
      | 17.06.2025 16:00 | 50              |
      | 17.06.2025 17:00 | 110             |
      | 17.06.2025 18:00 | 150             |
    Und ein Großspeicher mit 5 MWh Kapazität und 2 MW Leistung
    Und der Speicher arbeitet verlustfrei und ohne Handelsgebühren
    Wenn der optimale Fahrplan ermittelt wird
    Dann werden 4 MWh eingekauft
    Und 4 MWh werden verkauft
    Und der Handelsgewinn beträgt 360 EUR

  Szenario: Kein Speichereinsatz bei fallenden Preisen
    Angenommen am Spotmarkt gelten folgende Stundenpreise:
      | Lieferstunde     | Preis (EUR/MWh) |
      | 17.06.2025 21:00 | 130             |
      | 17.06.2025 22:00 | 100             |
      | 17.06.2025 23:00 | 70              |
    Und ein Batteriespeicher mit 2 MWh und 1 MW steht zur Vermarktung bereit
    Wenn der Speicher optimal vermarktet wird
    Dann wird weder gekauft noch verkauft
    Und der Gewinn beträgt 0 EUR

  Szenario: Abendliche Deckungslücke bestimmt den Speicherbedarf
    Angenommen für das Netzgebiet gelten folgende Stundenwerte:
      | Zeitpunkt        | Last (MW) | Erneuerbare Erzeugung (MW) |
      | 18.06.2025 16:00 | 10        | 18                         |
      | 18.06.2025 17:00 | 10        | 12                         |
      | 18.06.2025 18:00 | 10        | 4                          |
    Wenn der Netzspeicher ausgelegt wird
    Dann beträgt der Speicherbedarf 6 MWh
    Und der Anteil erneuerbarer Energien mit Speicher beträgt 100 %

  Szenario: Knapper Windüberschuss begrenzt die Speichergröße
    Angenommen folgende Netzlast und EE-Einspeisung:
      | Zeitpunkt        | Netzlast (MW) | EE-Einspeisung (MW) |
      | 12.11.2025 05:00 | 10            | 14                  |
      | 12.11.2025 06:00 | 14            | 10                  |
      | 12.11.2025 07:00 | 16            | 6                   |
    Wenn die erforderliche Speicherkapazität bestimmt wird
    Dann wird ein Speicher mit 4 MWh benötigt
    Und der EE-Anteil liegt mit Speicher bei 75 %

  Szenario: Großwärmepumpe und Spitzenlastkessel im Fernwärmenetz
    Angenommen das Fernwärmenetz hat 10 Stunden lang einen Wärmebedarf von 4 MW
    Und die Grundlast übernimmt eine Großwärmepumpe mit 3 MW thermischer Leistung und einem COP von 2,5
    Und die Spitzenlast übernimmt ein Gaskessel mit 2 MW
    Wenn der Erzeugereinsatz berechnet wird
    Dann erzeugt die Wärmepumpe 30 MWh Wärme
    Und der Anteil des Gaskessels beträgt 25 %
    Und der Strombezug der Wärmepumpe beträgt 12 MWh

  Szenario: Einsatzreihenfolge im Nahwärmequartier
    Angenommen ein Wärmebedarf von 500 kW über 4 Stunden
    Und folgende Erzeuger in dieser Einsatzreihenfolge:
      | Erzeuger   | Leistung (kW) | COP |
      | Wärmepumpe | 200           | 4   |
      | Gaskessel  | 250           |     |
    Wenn die Wärmebilanz aufgestellt wird
    Dann entfallen 800 kWh auf die Wärmepumpe und 1.000 kWh auf den Gaskessel
    Und die Wärmepumpe verbraucht 200 kWh Strom
    Und es verbleibt eine Unterdeckung von 200 kWh

  Szenario: Investitionsrechnung für einen Quartierspeicher
    Angenommen das Investitionsvolumen beträgt 100.000 EUR
    Und die jährlichen Einsparungen betragen 20.000 EUR
    Und die Nutzungsdauer beträgt 10 Jahre
    Und der Kalkulationszins beträgt 6 %
    Wenn die Investition bewertet wird
    Dann liegt die einfache Amortisationszeit bei 5 Jahren
    Und der Kapitalwert beträgt ungefähr 47.202 EUR

  Szenario: Festpreisprodukt ist in der Abendspitze günstiger
    Angenommen folgende Spotpreise und Verbräuche eines Haushaltskunden:
      | Zeitpunkt        | Spotpreis (EUR/MWh) | Verbrauch (kWh) |
      | 10.12.2025 17:00 | 200                 | 2               |
      | 10.12.2025 18:00 | 300                 | 3               |
    Und unser Festpreisprodukt kostet 32 ct/kWh
    Und unser dynamisches Produkt enthält einen Aufschlag von 16 ct/kWh auf den Spotpreis
    Wenn die Kosten beider Produkte berechnet werden
    Dann kostet der dynamische Tarif 2,10 EUR
    Und der Festpreistarif kostet 1,60 EUR
    Und der Festpreistarif ist um 0,50 EUR günstiger
