# language: de
# Model-written.
Funktionalität: Geschäftsmodelle für Großbatteriespeicher

  Szenario: Arbitrage mit einem Zyklus
    Angenommen ein Großspeicher mit 10 MWh Kapazität und 10 MW Leistung
    Und der Speicher arbeitet verlustfrei und ohne Gebühren
    Und folgende Day-Ahead-Preise:
      | Lieferstunde     | Preis (€/MWh) |
      | 12.03.2025 16:00 | 40            |
      | 12.03.2025 17:00 | 140           |
    Wenn der optimale Fahrplan berechnet wird
    Dann werden 8 MWh eingekauft
    Und es werden 8 MWh verkauft
    Und der Handelsgewinn beträgt 800 €

  Szenario: Ein Zweistundenspeicher verteilt Kauf und Verkauf
    Angenommen ein Batteriespeicher mit 5 MW und 10 MWh
    Und der Speicher arbeitet verlustfrei und ohne Gebühren
    Und folgende Day-Ahead-Preise:
      | Lieferstunde     | Preis (€/MWh) |
      | 12.03.2025 15:00 | 20            |
      | 12.03.2025 16:00 | 30            |
      | 12.03.2025 17:00 | 100           |
      | 12.03.2025 18:00 | 120           |
    Wenn der optimale Fahrplan berechnet wird
    Dann beträgt die verkaufte Menge 8 MWh
    Und der Handelsgewinn beträgt 710 €

  Szenario: Handelsgebühren schmälern die Marge
    Angenommen ein verlustfreier Großspeicher mit 5 MWh Kapazität und 4 MW Leistung
    Und die Handelsgebühr beträgt 5 €/MWh auf Kauf und Verkauf
    Und folgende Day-Ahead-Preise:
      | Lieferstunde     | Preis (€/MWh) |
      | 02.04.2025 17:00 | 50            |
      | 02.04.2025 18:00 | 110           |
    Wenn der Speicher optimal vermarktet wird
    Dann beträgt die eingekaufte Menge 4 MWh
    Und der Gewinn nach Gebühren beträgt 200 €

  Szenario: Negative Preise bei vollem Ladefenster
    Angenommen ein Großspeicher mit 2 MWh Kapazität und 2 MW Leistung
    Und der Ladezustand darf zwischen 0 % und 100 % liegen
    Und der Speicher startet leer
    Und der Speicher arbeitet verlustfrei und ohne Gebühren
    Und folgende Day-Ahead-Preise:
      | Lieferstunde     | Preis (€/MWh) |
      | 11.05.2025 15:00 | -30           |
      | 11.05.2025 16:00 | 70            |
    Wenn der Speicher optimal vermarktet wird
    Dann werden 2 MWh eingekauft
    Und der Handelsgewinn beträgt 200 €

  Szenario: Ein zu kleiner Spread löst keinen Handel aus
    Angenommen ein Großspeicher mit 20 MWh Kapazität und 10 MW Leistung
    Und der Wirkungsgrad beträgt 90 %
    Und folgende Day-Ahead-Preise:
      | Lieferstunde     | Preis (€/MWh) |
      | 05.11.2025 10:00 | 100           |
      | 05.11.2025 11:00 | 106           |
    Wenn der optimale Fahrplan berechnet wird
    Dann wird nichts eingekauft
    Und der Handelsgewinn beträgt 0 €

  Szenario: Der Überschuss begrenzt den Speicherbedarf der Region
    Angenommen folgende Last und erneuerbare Erzeugung im Netzgebiet:
      | Stunde           | Last (MW) | Erneuerbare (MW) |
      | 20.06.2025 17:00 | 50        | 70               |
      | 20.06.2025 18:00 | 50        | 10               |
    Wenn der Netzspeicher dimensioniert wird
    Dann beträgt der Speicherbedarf 20 MWh
    Und der Anteil erneuerbarer Energien mit Speicher beträgt 80 %

  Szenario: Die Deckungslücke begrenzt den Speicherbedarf der Region
    Angenommen folgende Last und erneuerbare Erzeugung im Netzgebiet:
      | Stunde           | Last (MW) | Erneuerbare (MW) |
      | 21.06.2025 17:00 | 40        | 90               |
      | 21.06.2025 18:00 | 60        | 30               |
    Wenn der Netzspeicher dimensioniert wird
    Dann wird eine Speicherkapazität von 30 MWh benötigt
    Und die Last wird mit Speicher zu 100 % erneuerbar gedeckt

  Szenario: Windüberschuss aus zwei Stunden wird verschoben
    Angenommen folgende Last und erneuerbare Erzeugung im Netzgebiet:
      | Stunde           | Last (MW) | Erneuerbare (MW) |
      | 08.10.2025 04:00 | 20        | 35               |
      | 08.10.2025 05:00 | 20        | 30               |
      | 08.10.2025 06:00 | 30        | 15               |
      | 08.10.2025 07:00 | 30        | 10               |
    Wenn der Speicherbedarf ermittelt wird
    Dann beträgt der Speicherbedarf 25 MWh
    Und der EE-Anteil steigt mit Speicher auf 90 %

  Szenario: Payback eines Speicherprojekts
    Angenommen die Investitionssumme beträgt 3 Mio. €
    Und das Projekt spart jährlich 500.000 € ein
    Wenn der Business Case gerechnet wird
    Dann liegt die einfache Amortisationsdauer bei 6 Jahren

  Szenario: Kapitalwert bei acht Prozent Diskontsatz
    Angenommen die Investitionssumme beträgt 500.000 €
    Und das Projekt spart jährlich 100.000 € ein
    Und die Projektlaufzeit beträgt 10 Jahre
    Und der Diskontsatz beträgt 8 %
    Wenn der Business Case gerechnet wird
    Dann beträgt der Kapitalwert ungefähr 171.008 €
