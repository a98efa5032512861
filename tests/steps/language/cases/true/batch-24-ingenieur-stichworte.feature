# language: de
# Model-written.
Funktionalität: Rechenfälle Speicher, Tarif, Netz, Wärme

  Szenariogrundriss: Kapazitätsreihe <Kapazität> kWh
    Angenommen Überschuss 12:00: 6 kWh
    Und Netzbezug 19:00: 7 kWh
    Und Speicher: <Kapazität> kWh
    Wenn Simulation
    Dann Netzbezug: <Bezug> kWh
    Und Einspeisung: <Einspeisung> kWh

    Beispiele:
      | Kapazität | Bezug | Einspeisung |
      | 2         | 5     | 4           |
      | 5         | 2     | 1           |
      | 8         | 1     | 0           |

  Szenario: SoC-Fenster 20 bis 80 Prozent
    Angenommen Zählerwerte ohne Speicher:
      | Zeit             | Bezug [kWh] | Einspeisung [kWh] |
      | 2025-06-02 12:00 | 0           | 7                 |
      | 2025-06-02 13:00 | 8           | 0                 |
    Und Batterie 10 kWh, SoC min 20 %, SoC max 80 %, Start-SoC 30 %
    Wenn Berechnung läuft
    Dann Ladung 5 kWh
    Und Entladung 6 kWh
    Und Netzbezug 2 kWh
    Und Einspeisung 2 kWh
    Und End-SoC 20 %

  Szenario: Leistungsgrenze Entladung
    Angenommen Akku 10 kWh / 3 kW, Start voll
    Und Lastgang:
      | Zeit             | Bezug [kWh] | Einspeisung [kWh] |
      | 2025-11-04 18:00 | 5           | 0                 |
      | 2025-11-04 19:00 | 2           | 0                 |
    Wenn simulieren
    Dann Netzbezug gesamt = 2 kWh
    Und SoC nach Intervall 18:00 = 70 %
    Und SoC Ende = 50 %

  Szenario: Verluste Round-Trip
    Angenommen mittags 5 kWh Überschuss, abends 6 kWh Bezug
    Und Kapazität 10 kWh
    Und Round-Trip-Wirkungsgrad 81 %
    Wenn Bilanz rechnen
    Dann entladen: 4,05 kWh
    Und Verluste: 0,95 kWh
    Und Restbezug: 1,95 kWh

  Szenario: Vollzyklen über zwei Tage
    Angenommen Messreihe:
      | Datum      | Zeit  | Bezug [kWh] | Einspeisung [kWh] |
      | 01.07.2025 | 12:00 | 0           | 5                 |
      | 01.07.2025 | 19:00 | 6           | 0                 |
      | 02.07.2025 | 12:00 | 0           | 2                 |
      | 02.07.2025 | 19:00 | 3           | 0                 |
    Und Speicherkapazität 4 kWh
    Wenn Auswertung
    Dann Vollzyklen: 1,5
    Und Netzbezug 01.07.2025: 2 kWh
    Und Netzbezug 02.07.2025: 1 kWh

  Szenario: Tarifvergleich Konstantlast
    Angenommen Börsenpreise:
      | Zeit             | Preis [EUR/MWh] |
      | 2025-02-10 00:00 | 50              |
      | 2025-02-10 01:00 | 100             |
      | 2025-02-10 02:00 | 150             |
    Und Last konstant 2 kW
    Und Aufschlag 15 ct/kWh
    Und Festpreis 30 ct/kWh
    Wenn Tarifvergleich
    Dann Kosten dynamisch: 1,50 EUR
    Und Kosten fest: 1,80 EUR
    Und günstiger: dynamisch

  Szenario: Kapitalwert bei 10 Prozent
    Angenommen Invest 2000 EUR
    Und Einsparung 1210 EUR/a
    Und Laufzeit 2 a, Zins 10 %
    Wenn Wirtschaftlichkeit rechnen
    Dann Kapitalwert 100 EUR
    Und Amortisation statisch ca. 1,65 a

  Szenario: Arbitrage ein Zyklus
    Angenommen Spotpreise:
      | Zeit             | Preis [EUR/MWh] |
      | 2025-04-07 06:00 | 30              |
      | 2025-04-07 07:00 | 130             |
    Und Batterie 1 MWh, 1 MW
    Und verlustfrei, keine Gebühren
    Wenn Handel optimieren
    Dann Kauf 0,8 MWh
    Und Verkauf 0,8 MWh
    Und Gewinn 80 EUR

  Szenario: Netzspeicher, Lücke begrenzt
    Angenommen Netzdaten:
      | Zeit             | Last [MW] | EE [MW] |
      | 2025-05-05 12:00 | 10        | 18      |
      | 2025-05-05 13:00 | 10        | 5       |
    Wenn Speicherauslegung
    Dann Speicherbedarf 5 MWh
    Und EE-Anteil mit Speicher 100 %
