# language: de
# Model-written.
Funktionalität: Auslegung und Nachrechnung von Kundenanlagen

  Szenario: Wechselrichter begrenzt die Ladung
    Angenommen ein Batteriespeicher mit 10 kWh Nennkapazität und 3 kW Ladeleistung ist installiert
    Und der Zweirichtungszähler misst ohne Speicher:
      | Datum      | Uhrzeit | Bezug in kWh | Einspeisung in kWh |
      | 07.07.2025 | 11:00   | 0            | 5                  |
      | 07.07.2025 | 12:00   | 0            | 4                  |
    Wenn die Anlage durchgerechnet wird
    Dann nimmt der Speicher 6 kWh auf
    Und 3 kWh gehen ins Netz
    Und der SoC liegt am Ende bei 60 %

  Szenario: Entladung bis zur Entladegrenze
    Angenommen der Akku hat eine Kapazität von 8 kWh
    Und der Start-SoC beträgt 75 %
    Und die Entladegrenze ist auf 25 % eingestellt
    Und die Kundenanlage zieht um 19 Uhr 5 kWh aus dem Netz
    Wenn der Speicherbetrieb berechnet wird
    Dann gibt der Akku 4 kWh ab
    Und der Restbezug beträgt 1 kWh

  Szenario: Lastspitze im Viertelstundenlastgang
    Angenommen folgender Lastgang wurde am Hausanschluss aufgezeichnet:
      | Zeitstempel      | Netzbezug (kWh) | Einspeisung (kWh) |
      | 14.01.2025 18:00 | 1,5             | 0                 |
      | 14.01.2025 18:15 | 0,5             | 0                 |
      | 14.01.2025 18:30 | 2,0             | 0                 |
    Und ein voll geladener 5-kWh-Speicher mit 4 kW Entladeleistung ist angeschlossen
    Wenn der Lastgang mit Speicher gerechnet wird
    Dann beträgt die Entladung 2,5 kWh
    Und der Netzbezug beträgt 1,5 kWh
    Und der Ladezustand am Ende beträgt 50 %

  Szenario: Ladeschluss bei 90 Prozent
    Angenommen ein leerer Speicher mit 10 kWh ist verbaut
    Und der maximale Ladezustand ist auf 90 % parametriert
    Und um 12 Uhr stehen 11 kWh PV-Überschuss an
    Wenn der Speicherbetrieb berechnet wird
    Dann werden 9 kWh in den Speicher geladen
    Und die Überschusseinspeisung beträgt 2 kWh

  Szenario: Speicherverluste bei 90 Prozent Gesamtwirkungsgrad
    Angenommen der Speicher hat 6 kWh und einen Gesamtwirkungsgrad von 90 %
    Und der Zähler erfasst ohne Speicher mittags 5 kWh Einspeisung und abends 6 kWh Bezug
    Wenn die Anlage durchgerechnet wird
    Dann liefert der Speicher 4,5 kWh
    Und die Verluste betragen 0,5 kWh
    Und der Netzbezug liegt bei 1,5 kWh

  Szenario: Wallbox nachts am dynamischen Tarif
    Angenommen an der Börse gelten folgende Stundenpreise:
      | Datum      | Uhrzeit | Preis in EUR/MWh |
      | 11.02.2025 | 02:00   | 40               |
      | 11.02.2025 | 03:00   | 60               |
    Und die Anlage hat eine Dauerlast von 10 kW
    Und der feste Arbeitspreis beträgt 30 ct/kWh brutto
    Und auf den Börsenpreis kommen 15 ct/kWh Aufschlag und 19 % Mehrwertsteuer
    Wenn beide Tarife gerechnet werden
    Dann kostet der dynamische Tarif 4,76 €
    Und der Festtarif kostet 6,00 €

  Szenario: Amortisation einer Speichernachrüstung
    Angenommen die Nachrüstung kostet einschließlich Montage 6.500 €
    Und der Kunde spart 520 € im Jahr
    Wenn die Amortisation berechnet wird
    Dann hat sich die Anlage nach 12,5 Jahren amortisiert

  Szenario: Gewerbespeicher am Spotmarkt
    Angenommen ein Speicher mit 100 kWh Kapazität und 50 kW Anschlussleistung
    Und der Speicher arbeitet verlustfrei und ohne Gebühren
    Und am Spotmarkt gelten folgende Preise:
      | Datum      | Uhrzeit | Preis in EUR/MWh |
      | 20.05.2025 | 15:00   | 10               |
      | 20.05.2025 | 16:00   | 30               |
      | 20.05.2025 | 17:00   | 120              |
      | 20.05.2025 | 18:00   | 150              |
    Wenn der optimale Fahrplan berechnet wird
    Dann werden 80 kWh eingekauft
    Und der Gewinn beträgt 9,70 €

  Szenario: Speicherauslegung für ein Ortsnetz
    Angenommen im Netz werden folgende Leistungen gemessen:
      | Zeitstempel      | Last (MW) | Erneuerbare Erzeugung (MW) |
      | 02.06.2025 14:00 | 2         | 5                          |
      | 02.06.2025 15:00 | 4         | 2                          |
      | 02.06.2025 16:00 | 4         | 1                          |
    Wenn der Netzspeicher ausgelegt wird
    Dann ist eine Speicherkapazität von 3 MWh erforderlich
    Und der Anteil der Erneuerbaren liegt mit Speicher bei 80 %
