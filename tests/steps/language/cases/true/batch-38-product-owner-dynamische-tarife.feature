# language: de
# Model-written.
Funktionalität: Tarifberatung und Speichernutzen für Haushaltskunden

  Szenario: Verbrauch in der günstigen Stunde
    Angenommen die folgenden Spotpreise:
      | Zeit             | Preis in ct/kWh |
      | 2025-03-10 05:00 | 5               |
      | 2025-03-10 06:00 | 20              |
    Und das folgende Verbrauchsprofil:
      | Zeit             | Verbrauch in kWh |
      | 2025-03-10 05:00 | 8                |
      | 2025-03-10 06:00 | 2                |
    Und ein Festpreis von 30 ct/kWh
    Und ein Aufschlag von 15 ct/kWh
    Wenn der Tarifvergleich berechnet wird
    Dann betragen die Kosten im dynamischen Tarif 2,30 €
    Und die Kosten im Festpreistarif betragen 3,00 €
    Und der dynamische Tarif ist die günstigere Option

  Szenario: Abendspitze mit Mehrwertsteuer
    Angenommen die folgenden Börsenstrompreise:
      | Zeit             | Preis in €/MWh |
      | 2025-03-10 18:00 | 200            |
      | 2025-03-10 19:00 | 300            |
    Und der Kunde hat eine konstante Last von 2,5 kW
    Und sein Festpreistarif kostet 35 ct/kWh brutto
    Und der Aufschlag beträgt 15 ct/kWh netto
    Und die Mehrwertsteuer beträgt 19 %
    Wenn beide Tarife verglichen werden
    Dann zahlt der Kunde im dynamischen Tarif 2,38 €
    Und im Festpreistarif zahlt er 1,75 €
    Und der Festpreistarif ist um 0,63 € günstiger

  Szenario: Negative Börsenpreise werden weitergegeben
    Angenommen die folgenden Spotpreise:
      | Zeit             | Preis in ct/kWh |
      | 2025-05-11 13:00 | -8              |
      | 2025-05-11 14:00 | -2              |
    Und der Haushalt verbraucht konstant 3 kW
    Und der Aufschlag beträgt 15 ct/kWh
    Und der Festpreis beträgt 28 ct/kWh
    Wenn die Tarifkosten berechnet werden
    Dann kostet der dynamische Tarif 0,60 €
    Und der Festpreistarif kostet 1,68 €

  Szenario: Ein höherer Aufschlag dreht den Tarifvergleich
    Angenommen die folgenden Spotpreise:
      | Zeit             | Preis in ct/kWh |
      | 2025-03-11 10:00 | 8               |
      | 2025-03-11 11:00 | 12              |
    Und eine Grundlast von 1 kW
    Und ein Festpreis von 28 ct/kWh
    Und ein Aufschlag von 14 ct/kWh
    Wenn der Tarifvergleich berechnet wird
    Dann ist der dynamische Tarif günstiger
    Wenn der Aufschlag auf 20 ct/kWh erhöht wird
    Und der Tarifvergleich erneut berechnet wird
    Dann ist der Festpreistarif günstiger
    Und der dynamische Tarif kostet 0,60 €

  Szenario: Arbitrage mit dem Kundenspeicher
    Angenommen die folgenden Day-Ahead-Preise:
      | Zeit             | Preis in €/MWh |
      | 2025-03-12 16:00 | 50             |
      | 2025-03-12 17:00 | 250            |
    Und eine Batterie mit 10 kWh und 5 kW
    Und es gibt weder Verluste noch Gebühren
    Wenn der Speicher optimal an der Börse handelt
    Dann kauft er 5 kWh
    Und er verkauft 5 kWh
    Und der Handelsgewinn liegt bei 1,00 €

  Szenario: Der Heimspeicher senkt den Bezug in den Abendstunden
    Angenommen die folgenden Smart-Meter-Daten ohne Speicher:
      | Zeit             | Netzbezug in kWh | Einspeisung in kWh |
      | 2025-04-08 13:00 | 0                | 6                  |
      | 2025-04-08 18:00 | 3                | 0                  |
      | 2025-04-08 19:00 | 4                | 0                  |
    Und der Kunde besitzt einen Heimspeicher mit 5 kWh
    Wenn der Haushalt simuliert wird
    Dann beträgt der Netzbezug um 18:00 Uhr 0 kWh
    Und der Netzbezug um 19:00 Uhr beträgt 2 kWh
    Und die Einspeisung beträgt insgesamt 1 kWh

  Szenariogrundriss: Speicherersparnis bei einem Arbeitspreis von <Preis> ct/kWh
    Angenommen der Kunde speist mittags 7 kWh ein und bezieht abends 6 kWh
    Und sein Speicher hat 5 kWh Kapazität
    Und sein Arbeitspreis beträgt <Preis> ct/kWh
    Und er erhält 8 ct/kWh Einspeisevergütung
    Wenn die Ersparnis berechnet wird
    Dann spart der Kunde <Ersparnis> €

    Beispiele:
      | Preis | Ersparnis |
      | 28    | 1,00      |
      | 36    | 1,40      |

  Szenario: Ein vorgeladener Speicher deckt einen Teil des Morgenbedarfs
    Angenommen ein Heimspeicher mit 8 kWh, der zu Beginn zu 25 % geladen ist
    Und der Haushalt bezieht um 7 Uhr 3 kWh aus dem Netz
    Wenn der Haushalt simuliert wird
    Dann liefert der Speicher 2 kWh
    Und der Netzbezug sinkt auf 1 kWh
    Und der Speicher ist am Ende leer

  Szenario: Die Entladeleistung begrenzt die Entlastung am Abend
    Angenommen die folgenden Zählerdaten:
      | Zeit             | Netzbezug in kWh | Einspeisung in kWh |
      | 2025-04-09 12:00 | 0                | 2                  |
      | 2025-04-09 13:00 | 0                | 2                  |
      | 2025-04-09 19:00 | 5                | 0                  |
    Und ein Heimspeicher mit 8 kWh und maximal 3 kW
    Wenn die Simulation läuft
    Dann werden 3 kWh aus dem Speicher entnommen
    Und der Kunde bezieht noch 2 kWh aus dem Netz
    Und der Ladestand am Ende beträgt 12,5 %

  Szenario: Monatswerte für das Kundenportal
    Angenommen die folgenden Smart-Meter-Daten ohne Speicher:
      | Zeit             | Netzbezug in kWh | Einspeisung in kWh |
      | 2025-04-30 12:00 | 0                | 8                  |
      | 2025-04-30 19:00 | 2                | 0                  |
      | 2025-05-01 07:00 | 5                | 0                  |
    Und ein Heimspeicher mit 6 kWh
    Wenn die Monatswerte berechnet werden
    Dann beträgt die Einspeisung im April 2 kWh
    Und der Netzbezug im April beträgt 0 kWh
    Und der Netzbezug im Mai beträgt 1 kWh
