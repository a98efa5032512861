# language: de
Funktionalität: Der realisierte Gewinn
  Der Gewinn eines Tages ist der Saldo seiner Zahlungen. Wurde die Energie am Vortag gekauft, sieht
  er zu gut aus. Der realisierte Gewinn bucht einen Kauf erst, wenn seine Energie verkauft wird.

  Grundlage:
    Angenommen eine Batterie mit 10 MWh Kapazität und 4 MW Leistung
    Und die Handelsgebühr beträgt 2 €/MWh

  Regel: Ein Verkauf trägt die mittleren Kosten der gespeicherten Energie

    Szenario: Im Mai gekauft, im Juni verkauft
      Mit Gebühren kostet die Energie 12 und 32 €/MWh, im Mittel 22 €/MWh.

      Angenommen ab 31.05.2024 22:00 gelten stündlich die Preise 10, 30, 100, 50 und 60 €/MWh
      Und die Batterie ist verlustfrei
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann ergeben sich folgende Geschäfte:
        | Art     | Zahlung (€) | Realisierter Gewinn (€) |
        | Kauf    | −176        | –                       |
        | Verkauf | 392         | 304                     |
        | Verkauf | 232         | 144                     |
      Und es ergeben sich folgende Tageswerte:
        | Tag        | Gewinn (€) | Realisierter Gewinn (€) |
        | 31.05.2024 | −176       | 0                       |
        | 01.06.2024 | 624        | 448                     |
      Und die Marge am 01.06.2024 beträgt 97,5 %
      Und die realisierte Marge am 01.06.2024 beträgt 70 %
      Und der realisierte Gewinn im Mai beträgt 0 €
      Und der realisierte Gewinn im Juni beträgt 448 €

    Szenario: Ein Nachkauf ändert die mittleren Kosten
      Nach dem ersten Verkauf bleiben 4 MWh zu 12 €/MWh. Mit 4 MWh zu 32 €/MWh werden es 22 €/MWh.

      Angenommen ab 01.06.2024 20:00 gelten stündlich die Preise 10, 10, 100, 30, 100 und 100 €/MWh
      Und die Batterie ist verlustfrei
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann beträgt der realisierte Gewinn am 01.06.2024 344 €
      Und der realisierte Gewinn am 02.06.2024 beträgt 608 €

    Szenario: Die Verluste gehören zu den Kosten
      Von 4 MWh für 48 € kommen 2 MWh zurück. Sie bringen 196 €.

      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise 10 und 100 €/MWh
      Und der Gesamtwirkungsgrad beträgt 50 %
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann beträgt der realisierte Gewinn am 02.06.2024 148 €
      Und die Verluste betragen 2 MWh
      Und die Handelsspanne beträgt 90 €/MWh

  Regel: Was am Anfang in der Batterie ist, hat nichts gekostet

    Szenario: Die Anfangsladung wird verkauft
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 100 und 10 €/MWh
      Und die Batterie ist verlustfrei
      Und der Anfangsladestand beträgt 50 %
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann beträgt der realisierte Gewinn 392 €

  Regel: Die Karten nach Uhrzeit zeigen eine mittlere Stunde jedes Wochentags und Monats

    Szenario: Von zwei Tagen im Juni lohnt sich nur der Samstag
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 100 und 24 × 20 €/MWh
      Und die Batterie ist verlustfrei
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann ergeben sich folgende Stundenmittel nach Wochentag:
        | Stunde         | Kauf (MWh) | Verkauf (MWh) | Realisierter Gewinn (€) |
        | Samstag 12 Uhr | 4          | 0             | 0                       |
        | Samstag 13 Uhr | 0          | 4             | 344                     |
      Und es ergeben sich folgende Stundenmittel nach Monat:
        | Stunde      | Kauf (MWh) | Verkauf (MWh) | Realisierter Gewinn (€) |
        | Juni 12 Uhr | 2          | 0             | 0                       |
        | Juni 13 Uhr | 0          | 2             | 172                     |

    Szenario: Vier Viertelstunden ergeben zusammen ihre Stunde
      Angenommen ab 01.06.2024 12:00 gelten viertelstündlich die Preise 4 × 10 und 4 × 100 €/MWh
      Und die Batterie ist verlustfrei
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann ergeben sich folgende Stundenmittel nach Wochentag:
        | Stunde         | Kauf (MWh) | Verkauf (MWh) |
        | Samstag 12 Uhr | 4          | 0             |
        | Samstag 13 Uhr | 0          | 4             |
