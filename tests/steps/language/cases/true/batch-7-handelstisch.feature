# language: de
# Model-written.
Funktionalität: Fahrpläne und Erlöse am Spotmarkt

  Szenario: Mittagstal kaufen und Abendspitze verkaufen
    Angenommen folgende Day-Ahead-Preise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 15.07.2025 17:00 | 10                  |
      | 15.07.2025 18:00 | 160                 |
    Und eine verlustfreie Batterie mit 5 MWh und 5 MW
    Und wir handeln ohne Gebühren
    Wenn wir die Batterie optimal vermarkten
    Dann kaufen wir um 17 Uhr 4 MWh
    Und wir verkaufen um 18 Uhr 4 MWh
    Und wir machen 600 € Gewinn

  Szenario: Negative Preise bezahlen das Laden
    Angenommen die Börsenpreise lauten:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 11.05.2025 14:00 | -50                 |
      | 11.05.2025 15:00 | 50                  |
    Und ein Speicher mit 10 MW / 10 MWh ohne Verluste
    Und keine Handelsgebühren
    Wenn optimal gehandelt wird
    Dann verdient der Speicher 800 €

  Szenario: Gebühren auf beiden Seiten
    Angenommen es gibt folgende Spotpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 16.07.2025 05:00 | 40                  |
      | 16.07.2025 06:00 | 90                  |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und die Gebühr beträgt 5 €/MWh für Kauf und Verkauf
    Wenn der Speicher optimal vermarktet wird
    Dann bleibt ein Gewinn von 320 €

  Szenario: Der Spread deckt die Standardgebühr nicht
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 17.07.2025 02:00 | 70                  |
      | 17.07.2025 03:00 | 73                  |
    Und ein verlustfreier Speicher mit 8 MWh
    Wenn ich den Speicher optimal vermarkte
    Dann wird nichts gekauft
    Und der Gewinn liegt bei 0 €

  Szenario: Ein halbes C begrenzt das Volumen
    Angenommen an der Börse gelten folgende Preise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 18.07.2025 16:00 | 30                  |
      | 18.07.2025 17:00 | 110                 |
    Und ein Speicher mit 4 MWh, 0,5 C und 100 % Wirkungsgrad
    Und der Handel ist gebührenfrei
    Wenn der Speicher optimal gefahren wird
    Dann verkauft er insgesamt 2 MWh
    Und der Handelsgewinn beträgt 160 €

  Szenario: Zwei Preisspitzen ergeben zwei Durchläufe
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 21.07.2025 06:00 | 20                  |
      | 21.07.2025 07:00 | 120                 |
      | 21.07.2025 08:00 | 40                  |
      | 21.07.2025 09:00 | 90                  |
    Und unser Speicher hat 5 MWh und 5 MW und arbeitet verlustfrei
    Und wir zahlen keine Gebühren
    Wenn wir optimal handeln
    Dann kaufen wir insgesamt 8 MWh ein
    Und wir verdienen 600 €

  Szenario: Das volle Ladefenster wird freigegeben
    Angenommen folgende Preise am Spotmarkt:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 22.07.2025 18:00 | 50                  |
      | 22.07.2025 19:00 | 200                 |
    Und ein verlustfreier Speicher mit 2 MWh und 2 MW
    Und der Ladestand darf zwischen 0 % und 100 % liegen
    Und der Speicher ist zu Beginn leer
    Und es gibt keine Gebühren
    Wenn der Speicher optimal vermarktet wird
    Dann werden um 19:00 Uhr 2 MWh verkauft
    Und der Gewinn beträgt 300 €

  Szenario: Viertelstundenprodukte mit mehr Leistung
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 23.10.2025 18:00 | 60                  |
      | 23.10.2025 18:15 | 260                 |
    Und ein verlustfreier Speicher mit 10 MWh und 4 MW
    Und die Gebühren liegen bei 0 €/MWh
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 200 €
    Wenn ich die Leistung auf 8 MW hochsetze
    Dann steigt der Gewinn auf 400 €

  Szenario: Im fallenden Markt bleiben wir draußen
    Angenommen die Börsenpreise entwickeln sich wie folgt:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 24.07.2025 21:00 | 150                 |
      | 24.07.2025 22:00 | 100                 |
      | 24.07.2025 23:00 | 60                  |
    Und ein Großspeicher mit 20 MWh und 10 MW
    Wenn der optimale Fahrplan berechnet wird
    Dann kauft der Speicher nichts
    Und er macht keinen Gewinn

  Szenario: Bandlast am Spot gegen Festpreis
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 25.07.2025 10:00 | 60                  |
      | 25.07.2025 11:00 | 100                 |
    Und der Kunde bezieht konstant 100 kW
    Und unser Aufschlag beträgt 20 €/MWh
    Und der Festpreis liegt bei 120 €/MWh
    Wenn wir die Tarife vergleichen
    Dann kostet der dynamische Tarif 20 €
    Und er ist um 4 € billiger als der Festpreis
