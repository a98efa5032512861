# language: de
# Model-written.
Funktionalität: Kalkulationen für die Kassa einer Linzer Energiegemeinschaft

  Szenario: Ersparnis eines Mitgliedshaushalts im Jänner und im Februar
    Angenommen folgende Zählerwerte eines Haushalts ohne Speicher:
      | Zeitpunkt        | Bezug (kWh) | Einspeisung (kWh) |
      | 31.01.2025 12:00 | 0           | 2                 |
      | 31.01.2025 19:00 | 4           | 0                 |
      | 01.02.2025 12:00 | 0           | 7                 |
      | 01.02.2025 19:00 | 6           | 0                 |
    Und ein Stromspeicher mit 5 kWh
    Und ein Arbeitspreis von 26 Cent je kWh
    Und ein Einspeisetarif von 6 Cent je kWh
    Wenn die Abrechnung erstellt wird
    Dann beträgt die Ersparnis im Jänner 0,40 Euro
    Und die Ersparnis im Februar beträgt 1,00 Euro
    Und die Ersparnis beläuft sich insgesamt auf 1,40 Euro

  Szenario: Restbezug und Überschusseinspeisung eines Haushalts
    Angenommen der Haushalt speist zu Mittag 9 kWh ein
    Und am Abend bezieht er 8 kWh aus dem Netz
    Und der Speicher hat eine Kapazität von 6 kWh
    Wenn die Energiemengen berechnet werden
    Dann verbleibt ein Netzbezug von 2 kWh
    Und die Überschusseinspeisung beträgt 3 kWh

  Szenario: Der Restbestand im Speicher zählt nicht zur Ersparnis
    Angenommen ein Überschuss von 10 kWh zu Mittag
    Und ein Netzbezug von 3 kWh am Abend
    Und ein Heimspeicher mit 8 kWh
    Und der Strompreis beträgt 0,25 €/kWh und der Einspeisetarif 0,05 €/kWh
    Wenn der Tag durchgerechnet wird
    Dann beträgt die Ersparnis 0,60 €
    Und im Speicher verbleiben 5 kWh

  Szenario: Neuberechnung nach Senkung des Einspeisetarifs
    Angenommen ein Haushalt mit 6 kWh Einspeisung um 12:00 Uhr und 6 kWh Bezug um 19:00 Uhr
    Und ein Speicher mit 5 kWh
    Und ein Bezugspreis von 24 ct/kWh
    Und ein Einspeisetarif von 10 ct/kWh
    Wenn die Ersparnis berechnet wird
    Dann macht die Ersparnis 0,70 € aus
    Wenn der Einspeisetarif auf 4 ct/kWh gesenkt wird
    Und neuerlich gerechnet wird
    Dann macht die Ersparnis 1,00 € aus

  Szenario: Kennzahlen eines Haushalts für die Generalversammlung
    Angenommen folgende Messwerte ohne Speicher:
      | Datum      | Uhrzeit | PV-Erzeugung (kWh) | Einspeisung (kWh) | Netzbezug (kWh) |
      | 14.06.2025 | 12:00   | 10                 | 8                 | 0               |
      | 14.06.2025 | 19:00   | 0                  | 0                 | 6               |
    Und ein Speicher mit 4 kWh Kapazität
    Wenn die Kennzahlen ermittelt werden
    Dann beträgt der Autarkiegrad 75 %
    Und der Eigenverbrauchsanteil beträgt 60 %

  Szenario: Fixtarif und Spottarif samt Umsatzsteuer
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 15.01.2025 17:00 | 150             |
      | 15.01.2025 18:00 | 250             |
    Und das Vereinslokal hat einen gleichbleibenden Verbrauch von 5 kW
    Und der Fixpreis beträgt 25 ct/kWh brutto
    Und der Aufschlag auf den Börsenpreis beträgt 5 ct/kWh
    Und auf den dynamischen Tarif kommen 20 % USt.
    Wenn die Kosten beider Tarife berechnet werden
    Dann kostet der Fixtarif 2,50 €
    Und der dynamische Tarif kostet 3,00 €
    Und der Fixtarif ist günstiger

  Szenario: Amortisation des Gemeinschaftsspeichers
    Angenommen Anschaffungskosten von 18.000 Euro
    Und eine jährliche Einsparung von 1.500 Euro
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die Amortisationsdauer 12 Jahre

  Szenario: Kapitalwert für den Voranschlag
    Angenommen eine Investition von 5.000 Euro
    Und eine Ersparnis von 600 Euro pro Jahr
    Und eine Nutzungsdauer von 10 Jahren
    Und ein Kalkulationszinssatz von 3 %
    Wenn der Kapitalwert berechnet wird
    Dann beträgt der Kapitalwert rund 118 Euro

  Szenario: Handelserlös des Gemeinschaftsspeichers
    Angenommen folgende Stundenpreise an der Strombörse:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 16.06.2025 16:00 | 50              |
      | 16.06.2025 17:00 | 150             |
    Und ein verlustfreier Speicher mit 50 kWh und 30 kW
    Und es fallen keine Gebühren an
    Wenn der optimale Handel berechnet wird
    Dann werden 30 kWh zugekauft
    Und es werden 30 kWh verkauft
    Und der Gewinn beträgt 3 Euro

  Szenario: Aufteilung der Wärme im Vereinshaus
    Angenommen ein Wärmebedarf von 20 kW über 4 Stunden
    Und an erster Stelle eine Wärmepumpe mit 12 kW und einem COP von 4
    Und an zweiter Stelle ein Gaskessel
    Wenn die Wärmemengen berechnet werden
    Dann entfallen 48 kWh auf die Wärmepumpe
    Und auf den Gaskessel entfallen 32 kWh
    Und der Stromverbrauch der Wärmepumpe beträgt 12 kWh
