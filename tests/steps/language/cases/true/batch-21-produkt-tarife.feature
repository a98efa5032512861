# language: de
# Model-written.
Funktionalität: Tarifberatung für Haushaltskunden

  Szenario: Nachtverbrauch ist im dynamischen Tarif günstiger
    Angenommen es gelten folgende Börsenstrompreise:
      | Zeitpunkt        | Preis    |
      | 04.02.2025 02:00 | 4 ct/kWh |
      | 04.02.2025 03:00 | 6 ct/kWh |
    Und der Kunde verbraucht konstant 2 kW
    Und der Arbeitspreis im Festpreistarif beträgt 30 ct/kWh
    Und der dynamische Tarif hat einen Aufschlag von 18 ct/kWh
    Wenn der Tarifvergleich durchgeführt wird
    Dann kostet der dynamische Tarif 0,92 €
    Und der Festpreistarif kostet 1,20 €
    Und der dynamische Tarif ist günstiger

  Szenario: In der Abendspitze gewinnt der Festpreis
    Angenommen die Börsenpreise lauten:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 11.12.2025 18:00 | 250             |
      | 11.12.2025 19:00 | 300             |
    Und der Kunde hat folgendes Verbrauchsprofil:
      | Zeitpunkt        | Verbrauch (kWh) |
      | 11.12.2025 18:00 | 2               |
      | 11.12.2025 19:00 | 3               |
    Und unser Festpreis liegt bei 34 ct/kWh
    Und auf den Börsenpreis kommen 15 ct/kWh Aufschlag
    Wenn beide Tarife berechnet werden
    Dann zahlt der Kunde im Festpreistarif 1,70 €
    Und im dynamischen Tarif zahlt er 2,15 €
    Und der Festpreistarif ist die günstigere Wahl

  Szenario: Umsatzsteuer auf Börsenpreis und Aufschlag
    Angenommen es gelten folgende Börsenstrompreise:
      | Zeitpunkt        | Preis     |
      | 18.03.2025 10:00 | 8 ct/kWh  |
      | 18.03.2025 11:00 | 12 ct/kWh |
    Und der Haushalt hat eine gleichbleibende Last von 2 kW
    Und der Aufschlag beträgt netto 15 ct/kWh
    Und die Umsatzsteuer beträgt 19 %
    Und der Festpreis beträgt brutto 31 ct/kWh
    Wenn die Tarifkosten berechnet werden
    Dann betragen die Kosten im dynamischen Tarif 1,19 €
    Und die Kosten im Festpreistarif betragen 1,24 €

  Szenario: Negative Börsenpreise werden an den Kunden weitergegeben
    Angenommen die Börsenpreise lauten:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 11.05.2025 13:00 | -50             |
      | 11.05.2025 14:00 | -30             |
    Und der Kunde verbraucht durchgehend 3 kW
    Und der Aufschlag beträgt 16 ct/kWh
    Und der Vergleichstarif hat einen Festpreis von 29 ct/kWh
    Wenn der Tarifvergleich durchgeführt wird
    Dann kostet der dynamische Tarif 0,72 €
    Und er ist um 1,02 € günstiger als der Festpreistarif

  Szenario: Ein höherer Aufschlag kehrt die Empfehlung um
    Angenommen es gelten folgende Börsenstrompreise:
      | Zeitpunkt        | Preis     |
      | 09.09.2025 08:00 | 14 ct/kWh |
      | 09.09.2025 09:00 | 10 ct/kWh |
    Und der Kunde verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 15 ct/kWh
    Wenn die Tarife verglichen werden
    Dann ist der dynamische Tarif günstiger
    Wenn der Aufschlag auf 21 ct/kWh erhöht wird
    Und die Tarife erneut verglichen werden
    Dann ist der Festpreistarif um 0,06 € günstiger

  Szenario: Kapitalwert des Speicherpakets zum Standardzins
    Angenommen der Kunde investiert 800 € in das Speicherpaket
    Und er spart damit 441 € pro Jahr
    Und die Laufzeit beträgt 2 Jahre
    Wenn die Wirtschaftlichkeit des Angebots berechnet wird
    Dann liegt der Kapitalwert bei 20 €

  Szenariogrundriss: Speichervorteil je Arbeitspreis
    Angenommen der Kunde speist ohne Speicher mittags 6 kWh ein
    Und er bezieht abends 7 kWh aus dem Netz
    Und sein Heimspeicher hat 5 kWh Kapazität
    Und der Arbeitspreis beträgt <Arbeitspreis> ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Ersparnis berechnet wird
    Dann spart der Kunde <Ersparnis> €

    Beispiele:
      | Arbeitspreis | Ersparnis |
      | 28           | 1,00      |
      | 34           | 1,30      |
      | 40           | 1,60      |

  Szenario: Wegfall der Einspeisevergütung erhöht die Ersparnis
    Angenommen der Haushalt speist um 13:00 Uhr 5 kWh ein
    Und der Haushalt bezieht um 20:00 Uhr 6 kWh
    Und der Speicher hat eine Kapazität von 4 kWh
    Und der Strompreis beträgt 0,32 €/kWh
    Und die Einspeisevergütung beträgt 0,12 €/kWh
    Wenn die Ersparnis berechnet wird
    Dann beträgt die Ersparnis 0,80 €
    Wenn die Einspeisevergütung auf 0 €/kWh sinkt und neu berechnet wird
    Dann steigt die Ersparnis auf 1,28 €

  Szenario: Abzurechnende Mengen sinken durch den Speicher
    Angenommen das Smart Meter des Kunden zeigt ohne Speicher:
      | Zeitpunkt        | Bezug (kWh) | Einspeisung (kWh) |
      | 16.06.2025 07:00 | 2           | 0                 |
      | 16.06.2025 12:00 | 0           | 9                 |
      | 16.06.2025 19:00 | 8           | 0                 |
    Und der Kunde erhält einen Speicher mit 6 kWh
    Wenn die Mengen mit Speicher berechnet werden
    Dann ist der Netzbezug um 6 kWh niedriger als ohne Speicher
    Und es verbleibt ein Netzbezug von 4 kWh
    Und es werden noch 3 kWh eingespeist
