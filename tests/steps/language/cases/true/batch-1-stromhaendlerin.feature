# language: de
# Model-written.
Funktionalität: Speicher am Spotmarkt

Szenario: Einfacher Spread
  Angenommen die Day-Ahead-Auktion hat diese Preise ergeben:
    | Lieferstunde | Preis (€/MWh) |
    | 03.03.2025 03:00 | 30 |
    | 03.03.2025 04:00 | 80 |
  Und wir vermarkten einen verlustfreien Speicher mit 10 MWh und 10 MW ohne Handelsgebühren
  Wenn der Fahrplan optimiert wird
  Dann kaufen wir um 3 Uhr 8 MWh ein
  Und der Handelsgewinn beläuft sich auf 400 €

Szenario: Gebühren auf beiden Seiten
  Angenommen der Börsenpreis liegt um 12 Uhr bei 20 €/MWh und um 13 Uhr bei 120 €/MWh
  Und die Batterie hat 10 MWh, 10 MW und keine Verluste
  Und die Börse verlangt für Kauf und Verkauf je 5 €/MWh Gebühr
  Wenn wir die Batterie optimal vermarkten
  Dann bleiben uns 720 € Gewinn

Szenario: Flache Kurve
  Angenommen am Spotmarkt gelten folgende Preise:
    | Stunde | Spotpreis (€/MWh) |
    | 03.03.2025 10:00 | 60 |
    | 03.03.2025 11:00 | 60 |
  Und ein Großspeicher mit 4 MWh steht zur Verfügung
  Wenn der Speicher optimal gehandelt wird
  Dann kauft er nichts und verdient nichts

Szenario: Negative Mittagsstunde
  Angenommen die Börse notiert wie folgt:
    | Lieferbeginn | Börsenpreis (EUR/MWh) |
    | 11.05.2025 13:00 | -50 |
    | 11.05.2025 14:00 | 50 |
  Und unser Speicher mit 5 MWh und 5 MW arbeitet verlustfrei und gebührenfrei
  Wenn er optimal am Markt eingesetzt wird
  Dann verkauft er um 14 Uhr 4 MWh
  Und er erwirtschaftet 400 €

Szenario: Mehr Anschlussleistung
  Angenommen Strom kostet an der Börse um 8 Uhr 40 €/MWh und um 9 Uhr 140 €/MWh
  Und ein verlustfreier Speicher mit 10 MWh, der mit 2 MW lädt und entlädt
  Und Gebühren zahlen wir keine
  Wenn der Speicher optimal vermarktet wird
  Dann liegt der Gewinn bei 200 €
  Wenn wir die Leistung verdoppeln
  Dann steigt der Gewinn auf 400 €

Szenario: Zwei Preisspitzen
  Angenommen die Preiskurve sieht so aus:
    | Lieferstunde | Börsenpreis (€/MWh) |
    | 03.03.2025 06:00 | 20 |
    | 03.03.2025 07:00 | 70 |
    | 03.03.2025 08:00 | 30 |
    | 03.03.2025 09:00 | 130 |
  Und wir handeln gebührenfrei mit einem Speicher von 5 MWh und 5 MW bei 100 % Wirkungsgrad
  Wenn wir den Einsatz optimieren
  Dann werden insgesamt 8 MWh gekauft und 8 MWh verkauft
  Und wir verdienen 600 €

Szenario: Halbes C
  Angenommen der Spotpreis beträgt um 17 Uhr 10 €/MWh und um 18 Uhr 110 €/MWh
  Und der Speicher fasst 6 MWh, hat eine C-Rate von 0,5 und arbeitet ohne Verluste
  Und es fallen keine Gebühren an
  Wenn optimal gehandelt wird
  Dann nimmt er um 17 Uhr 3 MWh auf
  Und der Gewinn beträgt 300 €

Szenario: Gebühr frisst den Spread
  Angenommen die Börsenpreise lauten:
    | Uhrzeit | Preis in €/MWh |
    | 03.03.2025 12:00 | 50 |
    | 03.03.2025 13:00 | 60 |
  Und ein verlustfreier 10-MWh-Speicher mit 10 MW, für den keine Gebühren anfallen
  Wenn der Speicher optimal vermarktet wird
  Dann verdient er 80 €
  Wenn die Gebühr auf 8 €/MWh angehoben wird
  Dann macht er keinen Gewinn mehr
