# language: de
# Model-written.
Funktionalität: Akzeptanzkriterien zum Lastenheft Speicherprognose

  Szenario: ANF-101 Laden hat Vorrang vor Einspeisen
    Angenommen die Batterie besitzt eine Kapazität von 8 kWh
    Und um 11:00 Uhr liegt ein Überschuss von 3 kWh vor
    Wenn das System die Prognose berechnet
    Dann muss die Ladung 3 kWh betragen
    Und die Netzeinspeisung muss 0 kWh betragen

  Szenario: ANF-102 Entladen hat Vorrang vor Netzbezug
    Angenommen die Batterie besitzt eine Kapazität von 8 kWh
    Und der anfängliche Ladestand beträgt 75 %
    Und um 18:00 Uhr liegt ein Verbrauch von 4 kWh vor
    Wenn das System die Prognose berechnet
    Dann darf kein Netzbezug stattfinden
    Und der Ladestand muss am Ende 2 kWh betragen

  Szenario: ANF-103 Das Ladefenster wird eingehalten
    Angenommen eine Batterie mit 10 kWh
    Und der Ladestand ist auf den Bereich von 20 % bis 90 % begrenzt
    Und der Ladestand beträgt zu Beginn 20 %
    Und folgende Messreihe:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 07.04.2025 12:00 | 0               | 10                |
      | 07.04.2025 19:00 | 10              | 0                 |
    Wenn die Prognose berechnet wird
    Dann beträgt der Ladestand um 12:00 Uhr 9 kWh
    Und um 19:00 Uhr beträgt der Ladestand 2 kWh
    Und aus der Batterie wurden 7 kWh entnommen

  Szenario: ANF-104 Die Leistungsgrenze gilt je Intervall
    Angenommen die folgenden Messwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 07.04.2025 12:00 | 0               | 3                 |
      | 07.04.2025 12:30 | 0               | 3                 |
    Und eine Batterie mit 10 kWh, deren Leistung auf 2 kW begrenzt ist
    Wenn die Prognose berechnet wird
    Dann darf die Ladung 2 kWh nicht überschreiten
    Und die Einspeisung beträgt in Summe 4 kWh

  Szenario: ANF-105 Ein unmöglicher Wirkungsgrad wird zurückgewiesen
    Angenommen eine Batterie mit 5 kWh
    Und der Wirkungsgrad wird mit 120 % angegeben
    Und mittags werden 2 kWh eingespeist
    Wenn die Prognose berechnet wird
    Dann muss das System die Eingabe zurückweisen

  Szenario: ANF-106 Ergebnisse sind tageweise auswertbar
    Angenommen es liegen folgende Messpunkte vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 07.04.2025 12:00 | 0               | 5                 |
      | 07.04.2025 20:00 | 2               | 0                 |
      | 08.04.2025 20:00 | 7               | 0                 |
    Und die Kapazität ist auf 5 kWh festgelegt
    Wenn die Prognose berechnet wird
    Dann liefert die Batterie am 07.04.2025 2 kWh
    Und am 08.04.2025 werden 4 kWh aus dem Netz bezogen

  Szenario: ANF-201 Ohne Angabe wird mit fünf Prozent abgezinst
    1.050 / 1,05 − 800 ergibt 200.

    Angenommen die Anschaffungskosten betragen 800 €
    Und die Ersparnis beträgt 1.050 € pro Jahr
    Und die Laufzeit beträgt 1 Jahr
    Wenn das System die Wirtschaftlichkeit ermittelt
    Dann muss der Kapitalwert 200 € betragen

  Szenario: ANF-301 Im Handel gilt standardmäßig 0,5 C
    Angenommen die folgenden Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 07.04.2025 06:00 | 40                  |
      | 07.04.2025 07:00 | 140                 |
    Und ein Speicher mit 4 MWh, der verlustfrei arbeitet
    Und die Gebühr beträgt 0 €/MWh
    Wenn der Speicher optimal vermarktet wird
    Dann muss er um 06:00 Uhr 2 MWh kaufen
    Und der Handelsgewinn muss 200 € betragen

  Szenario: ANF-401 Die Lücke begrenzt den Netzspeicher
    Angenommen die folgenden Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 07.04.2025 12:00 | 30        | 50             |
      | 07.04.2025 13:00 | 30        | 22             |
    Wenn das System den Speicher auslegt
    Dann muss der Speicherbedarf 8 MWh betragen
    Und die Last wird zu 100 % erneuerbar gedeckt

  Szenario: ANF-501 Die Reihenfolge der Wärmeerzeuger entscheidet
    Angenommen der Wärmebedarf liegt für 5 Stunden bei 100 kW
    Und ein Gaskessel mit 70 kW
    Und eine Wärmepumpe mit 100 kW und einem COP von 3
    Wenn das System die Wärmeversorgung berechnet
    Dann beträgt der Anteil des Gaskessels am Wärmebedarf 70 %
    Und die Wärmepumpe erzeugt 150 kWh Wärme
