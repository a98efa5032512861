# language: de
# Model-written.
Funktionalität: Abnahmetests für den Energierechner

  Szenariogrundriss: Kapazität unter, auf und über dem Überschuss
    Angenommen eine Batterie mit einer Kapazität von <Kapazität> kWh
    Und eine Einspeisung von 4 kWh um 12:00
    Und ein Netzbezug von 6 kWh um 19:00
    Wenn die Berechnung ausgeführt wird
    Dann sollte der Netzbezug <Bezug> kWh betragen
    Und die Einspeisung sollte <Einspeisung> kWh betragen

    Beispiele:
      | Kapazität | Bezug | Einspeisung |
      | 3         | 3     | 1           |
      | 4         | 2     | 0           |
      | 5         | 2     | 0           |

  Szenario: Bezug vor dem ersten Überschuss wird nicht gedeckt
    Angenommen die folgenden Eingangsdaten:
      | Zeitstempel      | Netzbezug [kWh] | Einspeisung [kWh] |
      | 2025-04-01 07:00 | 2               | 0                 |
      | 2025-04-01 12:00 | 0               | 3                 |
    Und eine leere Batterie mit 6 kWh
    Wenn ich die Simulation starte
    Dann ist der Netzbezug gleich 2 kWh
    Und die entladene Energie ist 0 kWh
    Und der Ladezustand am Ende ist 50 %

  Szenario: Entladeleistung begrenzt einen Halbstundenschritt
    Angenommen eine Batterie mit folgenden Parametern:
      | Parameter          | Wert  |
      | Kapazität          | 8 kWh |
      | Leistung           | 3 kW  |
      | Anfangsladezustand | 50 %  |
    Und die folgenden Zählerdaten:
      | Zeitstempel      | Netzbezug [kWh] | Einspeisung [kWh] |
      | 2025-04-01 19:00 | 2               | 0                 |
      | 2025-04-01 19:30 | 0,5             | 0                 |
    Wenn ich die Simulation starte
    Dann ist der Netzbezug um 19:00 gleich 0,5 kWh
    Und insgesamt wurden 2 kWh entladen
    Und der Ladezustand am Ende ist 25 %

  Szenario: Ladezustand nach jedem Zeitschritt
    Angenommen eine Batterie mit 5 kWh
    Und die folgenden Zählerdaten:
      | Zeitstempel      | Netzbezug [kWh] | Einspeisung [kWh] |
      | 2025-04-02 11:00 | 0               | 2                 |
      | 2025-04-02 12:00 | 0               | 4                 |
      | 2025-04-02 13:00 | 1               | 0                 |
    Wenn die Berechnung ausgeführt wird
    Dann ist der Ladezustand nach dem Zeitschritt 11:00 gleich 40 %
    Und der Ladezustand nach dem Zeitschritt 12:00 ist 100 %
    Und der Ladezustand nach dem Zeitschritt 13:00 ist 80 %

  Szenario: Restenergie zählt nicht zur Ersparnis
    Angenommen eine Batterie mit 5 kWh
    Und mittags ein Überschuss von 6 kWh
    Und abends ein Bezug von 2 kWh
    Und der Strompreis ist 0,30 EUR/kWh
    Und die Einspeisevergütung ist 0,10 EUR/kWh
    Wenn die Berechnung ausgeführt wird
    Dann sollte die Ersparnis 0,40 EUR betragen
    Und die Batterie sollte am Ende 3 kWh enthalten

  Szenario: Negativer Börsenpreis senkt die Tarifkosten
    Angenommen die folgenden Börsenpreise:
      | Zeitstempel      | Preis [EUR/MWh] |
      | 2025-05-11 13:00 | -50             |
      | 2025-05-11 14:00 | 30              |
    Und ein konstanter Verbrauch von 1 kW
    Und ein Aufschlag von 0,20 EUR/kWh
    Und ein Festpreis von 0,30 EUR/kWh
    Wenn die Tarife verglichen werden
    Dann sollten die Kosten des dynamischen Tarifs 0,38 EUR betragen
    Und die Kosten des Festtarifs sollten 0,60 EUR betragen

  Szenario: Kapitalwert mit Standardzinssatz
    Angenommen eine Investition von 800 EUR
    Und eine Ersparnis von 441 EUR pro Jahr
    Und eine Laufzeit von 2 Jahren
    Wenn der Kapitalwert berechnet wird
    Dann sollte der Kapitalwert 20 EUR betragen

  Szenario: Handel nutzt das voreingestellte Ladefenster
    Angenommen die folgenden Börsenpreise:
      | Zeitstempel      | Preis [EUR/MWh] |
      | 2025-02-03 05:00 | 50              |
      | 2025-02-03 06:00 | 150             |
    Und eine verlustfreie Batterie mit 10 kWh und 10 kW
    Und es fallen keine Gebühren an
    Wenn der optimale Handel berechnet wird
    Dann werden 8 kWh gekauft
    Und es werden 8 kWh verkauft
    Und der Gewinn ist 0,80 EUR

  Szenario: Die spätere Lücke begrenzt den Speicherbedarf
    Angenommen die folgenden Netzdaten:
      | Zeitstempel      | Last [MW] | Erneuerbare [MW] |
      | 2025-03-01 12:00 | 20        | 30               |
      | 2025-03-01 13:00 | 20        | 17               |
    Wenn die Speicherauslegung ausgeführt wird
    Dann sollte die benötigte Speicherkapazität 3 MWh betragen
    Und der Erneuerbaren-Anteil sollte 100 % betragen

  Szenario: Der zweite Erzeuger deckt nur die Restwärme
    Angenommen ein Wärmebedarf von 9 kW für 4 Stunden
    Und Erzeuger 1 ist ein Gaskessel mit 5 kW
    Und Erzeuger 2 ist eine Wärmepumpe mit 6 kW und COP 4
    Wenn die Wärmeberechnung ausgeführt wird
    Dann liefert der Gaskessel 20 kWh
    Und die Wärmepumpe liefert 16 kWh
    Und der Stromverbrauch der Wärmepumpe ist 4 kWh
    Und die ungedeckte Wärme ist 0 kWh
