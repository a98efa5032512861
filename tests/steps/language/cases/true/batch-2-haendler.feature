# language: de
# Model-written.
Funktionalität: Vom Heimspeicher bis zum Spotmarkt

  Szenario: Arbitrage zwischen Mittagstal und Peak
    Angenommen der Day-Ahead-Markt liefert folgende Preise:
      | Zeitpunkt        | Preis (€/MWh) |
      | 11.05.2025 16:00 | 25            |
      | 11.05.2025 17:00 | 175           |
    Und wir handeln mit einer Batterie mit 20 MW und 20 MWh ohne Verluste
    Und wir zahlen keine Gebühren
    Wenn der Fahrplan optimiert wird
    Dann kaufen wir um 16 Uhr 16 MWh ein
    Und wir verkaufen um 17 Uhr 16 MWh
    Und unterm Strich verdienen wir 2.400 €

  Szenario: Negative Preise zahlen fürs Laden
    Angenommen die Spotpreise stehen bei:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 11.05.2025 13:00 | -50                 |
      | 11.05.2025 14:00 | 50                  |
    Und ein verlustfreier Großspeicher mit 10 MW / 10 MWh
    Und die Gebühr liegt bei 2 €/MWh
    Wenn wir den Speicher optimal vermarkten
    Dann machen wir 768 € Gewinn

  Szenario: Der Spread deckt die Kosten nicht
    Angenommen der Börsenpreis liegt um 12 Uhr bei 80 €/MWh und um 13 Uhr bei 83 €/MWh
    Und der Speicher hat 10 MWh bei 90 % Round-Trip-Wirkungsgrad
    Wenn der Speicher gegen den Spotmarkt optimiert wird
    Dann wird nicht gehandelt
    Und der Gewinn liegt bei 0 €

  Szenario: Spot schlägt Fixpreis
    Angenommen wir sehen folgende Stundenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 11.05.2025 12:00 | -20                 |
      | 11.05.2025 13:00 | 60                  |
    Und der Kunde nimmt konstant 5 kW ab
    Und der Festpreis steht bei 250 €/MWh
    Und der Aufschlag auf den Spotpreis beträgt 100 €/MWh
    Wenn wir die Tarife vergleichen
    Dann kostet der Spottarif 1,20 €
    Und der Festpreis ist 1,30 € teurer

  Szenario: Der Heimspeicher verdient den Spread aus Bezug und Einspeisung
    Angenommen ein Prosumer speist um 13 Uhr 10 kWh ein
    Und er nimmt um 20 Uhr 10 kWh ab
    Und er hat eine Batterie mit 10 kWh
    Und sein Bezugspreis liegt bei 320 €/MWh
    Und seine Einspeisung bringt 70 €/MWh
    Wenn die Prognose gerechnet wird
    Dann spart er 2,50 €

  Szenario: Restbezug des Haushalts
    Angenommen der Haushalt hat folgendes Lastprofil:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 11.05.2025 12:00 | 0               | 6                 |
      | 11.05.2025 19:00 | 4               | 0                 |
      | 11.05.2025 20:00 | 4               | 0                 |
    Und ein Heimspeicher mit 6 kWh
    Wenn wir die Prognose laufen lassen
    Dann liegt der Netzbezug um 19:00 Uhr bei null
    Und um 20:00 Uhr müssen 2 kWh aus dem Netz bezogen werden

  Szenario: Zwei Zyklen an einem Tag
    Angenommen folgende Zählerdaten:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 11.05.2025 10:00 | 0               | 4                 |
      | 11.05.2025 12:00 | 4               | 0                 |
      | 11.05.2025 15:00 | 0               | 4                 |
      | 11.05.2025 20:00 | 4               | 0                 |
    Und eine 4-kWh-Batterie
    Wenn die Prognose berechnet wird
    Dann fährt die Batterie zwei Vollzyklen
    Und es werden 8 kWh ausgespeichert

  Szenario: Verluste fressen Volumen
    Angenommen der Haushalt hat mittags einen Überschuss von 5 kWh
    Und abends einen Verbrauch von 5 kWh
    Und die Batterie hat 10 kWh und einen Wirkungsgrad von 80 %
    Wenn die Prognose berechnet wird
    Dann gibt die Batterie 4 kWh ab
    Und 1 kWh geht verloren

  Szenario: Höhere Vergütung drückt die Marge
    Angenommen um 12 Uhr gehen 6 kWh ins Netz
    Und um 19 Uhr werden 6 kWh aus dem Netz gezogen
    Und ein Hausspeicher mit 6 kWh
    Und der Strompreis steht bei 30 ct/kWh
    Und die Einspeisevergütung steht bei 5 ct/kWh
    Wenn die Prognose berechnet wird
    Und die Einspeisevergütung auf 15 ct/kWh angehoben wird
    Dann fällt die Ersparnis von 1,50 € auf 0,90 €

  Szenario: Mehr Leistung für die Abendspitze
    Angenommen ein Heimspeicher mit 10 kWh und 2 kW startet voll
    Und der Haushalt braucht um 19 Uhr 6 kWh
    Wenn die Prognose berechnet wird
    Dann bleiben 4 kWh Netzbezug
    Wenn wir die Leistung auf 5 kW hochsetzen
    Dann geht der Netzbezug um 3 kWh zurück
