# language: de
# Model-written.
Funktionalität: Betriebsführung im virtuellen Kraftwerk

  Szenario: Heimspeicher im Pool kappt die Mittagseinspeisung
    Angenommen ein Heimspeicher mit 10 kWh und 3 kW
    Und der Zählerlastgang des Haushalts ohne Speicher lautet:
      | Zeit             | Bezug kWh | Einspeisung kWh |
      | 18.08.2025 11:00 | 0         | 2               |
      | 18.08.2025 12:00 | 0         | 5               |
      | 18.08.2025 13:00 | 0         | 4               |
    Wenn der Speichereinsatz gerechnet wird
    Dann beträgt die Einspeisung um 12:00 Uhr 2 kWh
    Und die Einspeisung beträgt insgesamt 3 kWh
    Und der SoC liegt am Ende bei 80 %

  Szenario: Kundenanlage bleibt im freigegebenen SoC-Band
    Angenommen ein Heimspeicher mit 10 kWh
    Und der Speicher wird zwischen 20 % und 90 % SoC gefahren
    Und der Start-SoC beträgt 40 %
    Und der Haushalt hat mittags 8 kWh Überschuss und abends 9 kWh Bezug
    Wenn der Speichereinsatz gerechnet wird
    Dann werden 5 kWh eingespeichert
    Und es werden 7 kWh ausgespeichert
    Und der Restbezug beträgt 2 kWh

  Szenario: Abendspitze in 15-Minuten-Auflösung
    Angenommen ein Heimspeicher mit 5 kWh Kapazität und 4 kW Leistung
    Und der Speicher startet mit 100 % SoC
    Und der Zählerlastgang des Haushalts ohne Speicher lautet:
      | Zeit             | Bezug kWh | Einspeisung kWh |
      | 18.08.2025 18:00 | 1,5       | 0               |
      | 18.08.2025 18:15 | 2,0       | 0               |
      | 18.08.2025 18:30 | 0,5       | 0               |
    Wenn der Speichereinsatz gerechnet wird
    Dann beträgt der Netzbezug 1,5 kWh
    Und der End-SoC beträgt 50 %

  Szenario: Leistungsdrosselung einer Kundenanlage
    Angenommen ein Heimspeicher mit 5 kWh und 6 kW
    Und der Haushalt speist ohne Speicher um 12:00 Uhr 6 kWh ein
    Und der Haushalt bezieht ohne Speicher um 19:00 Uhr 7 kWh
    Wenn der Speichereinsatz gerechnet wird
    Dann beträgt der Netzbezug 2 kWh
    Wenn die Speicherleistung auf 2 kW reduziert wird
    Und der Speichereinsatz neu gerechnet wird
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Restenergie geht nicht in die Kundenersparnis ein
    Angenommen ein Heimspeicher mit 6 kWh
    Und mittags stehen 9 kWh Überschuss an
    Und abends stehen 4 kWh Netzbezug an
    Und der Bezugspreis beträgt 31 ct/kWh bei einer Einspeisevergütung von 7 ct/kWh
    Wenn der Tag durchgerechnet wird
    Dann beträgt die Ersparnis 0,96 EUR
    Und im Speicher verbleiben 2 kWh

  Szenario: Day-Ahead-Fahrplan mit zwei Zyklen
    Angenommen ein Großspeicher mit 5 MWh und 4 MW
    Und der Speicher arbeitet verlustfrei und ohne Handelsgebühren
    Und die Day-Ahead-Preise lauten:
      | Zeit             | Preis EUR/MWh |
      | 19.08.2025 06:00 | 30            |
      | 19.08.2025 07:00 | 110           |
      | 19.08.2025 08:00 | 50            |
      | 19.08.2025 09:00 | 90            |
    Wenn der Fahrplan optimiert wird
    Dann beträgt die Kaufmenge 8 MWh
    Und die Verkaufsmenge beträgt 8 MWh
    Und der Handelsgewinn beträgt 480 EUR

  Szenario: Einspeichern bei negativem Börsenpreis
    Angenommen ein verlustfreier Großspeicher mit 2 MWh und 2 MW
    Und das SoC-Band reicht von 0 % bis 100 %
    Und der Start-SoC beträgt 0 %
    Und die Handelsgebühr beträgt 0 EUR/MWh
    Und die Day-Ahead-Preise lauten:
      | Zeit             | Preis EUR/MWh |
      | 20.08.2025 14:00 | -20           |
      | 20.08.2025 15:00 | 70            |
    Wenn der Speicher optimal vermarktet wird
    Dann werden 2 MWh eingekauft
    Und der Gewinn beträgt 180 EUR

  Szenario: Kein Handel bei zu kleinem Spread
    Angenommen ein Großspeicher mit 4 MWh und 2 MW
    Und der Wirkungsgrad beträgt 90 %
    Und die Day-Ahead-Preise lauten:
      | Zeit             | Preis EUR/MWh |
      | 21.08.2025 10:00 | 100           |
      | 21.08.2025 11:00 | 108           |
    Wenn der optimale Handel berechnet wird
    Dann beträgt die Kaufmenge 0 MWh
    Und der Gewinn beträgt 0 EUR

  Szenario: Speicherauslegung für das Portfolio
    Angenommen Last und EE-Einspeisung im Netzgebiet verlaufen wie folgt:
      | Zeit             | Last MW | EE-Erzeugung MW |
      | 22.08.2025 15:00 | 20      | 30              |
      | 22.08.2025 16:00 | 20      | 25              |
      | 22.08.2025 17:00 | 30      | 20              |
      | 22.08.2025 18:00 | 30      | 15              |
    Wenn der Speicher ausgelegt wird
    Dann beträgt der Speicherbedarf 15 MWh
    Und der EE-Anteil mit Speicher beträgt 90 %

  Szenario: Poolkunde im Spottarif bei negativen Preisen
    Angenommen die Spotpreise lauten:
      | Zeit             | Preis EUR/MWh |
      | 23.08.2025 13:00 | -50           |
      | 23.08.2025 14:00 | 50            |
    Und der Verbrauch des Haushalts lautet:
      | Zeit             | Verbrauch kWh |
      | 23.08.2025 13:00 | 8             |
      | 23.08.2025 14:00 | 2             |
    Und der Aufschlag auf den Spotpreis beträgt 20 ct/kWh
    Und der Festpreis beträgt 29 ct/kWh
    Wenn beide Tarife gerechnet werden
    Dann liegen die Kosten im dynamischen Tarif bei 1,70 EUR
    Und die Kosten zum Festpreis liegen bei 2,90 EUR
    Und der dynamische Tarif ist der günstigere
