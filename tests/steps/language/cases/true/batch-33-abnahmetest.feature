# language: de
# Model-written.
Funktionalität: Abnahme der Berechnungsergebnisse

  Szenariogrundriss: Kapazitätsgrenze bei <Überschuss> kWh Überschuss
    Angenommen eine leere Batterie mit einer Kapazität von 5 kWh
    Und um 12:00 Uhr wird ein Überschuss von <Überschuss> kWh gemessen
    Wenn die Berechnung ausgeführt wird
    Dann muss die geladene Energie <Geladen> kWh betragen
    Und die Einspeisung muss <Einspeisung> kWh betragen

    Beispiele:
      | Überschuss | Geladen | Einspeisung |
      | 4,9        | 4,9     | 0           |
      | 5          | 5       | 0           |
      | 5,1        | 5       | 0,1         |

  Szenario: Die Leistungsgrenze gilt je Viertelstunde
    Angenommen eine Batterie mit 5 kWh Kapazität und 4 kW Leistung
    Und folgende Eingangsdaten ohne Batterie:
      | Zeitstempel      | Netzbezug [kWh] | Einspeisung [kWh] |
      | 2025-06-02 12:00 | 0               | 1,5               |
      | 2025-06-02 12:15 | 0               | 0,5               |
      | 2025-06-02 12:30 | 2               | 0                 |
    Wenn die Berechnung ausgeführt wird
    Dann muss die Einspeisung 0,5 kWh betragen
    Und der Netzbezug muss 1 kWh betragen
    Und der Endladezustand muss 10 % betragen

  Szenario: Beide Grenzen des Ladefensters werden eingehalten
    Angenommen eine Batterie mit einer Kapazität von 10 kWh
    Und der zulässige Ladezustand liegt zwischen 10 % und 90 %
    Und der Anfangsladezustand beträgt 30 %
    Und um 12:00 Uhr wird ein Überschuss von 9 kWh gemessen
    Und um 19:00 Uhr wird ein Netzbezug von 10 kWh gemessen
    Wenn die Berechnung ausgeführt wird
    Dann werden folgende Ergebnisse ausgewiesen:
      | Kennzahl    | Sollwert |
      | Geladen     | 6 kWh    |
      | Entladen    | 8 kWh    |
      | Einspeisung | 3 kWh    |
      | Netzbezug   | 2 kWh    |

  Szenario: Eine volle Batterie nimmt nichts auf
    Angenommen eine Batterie mit 6 kWh Kapazität und einem Anfangsladezustand von 100 %
    Und um 12:00 Uhr wird ein Überschuss von 3 kWh gemessen
    Wenn die Berechnung ausgeführt wird
    Dann darf keine Energie geladen werden
    Und die Einspeisung beträgt unverändert 3 kWh
    Und der Ladezustand beträgt am Ende 6 kWh

  Szenario: Restenergie geht nicht in die Ersparnis ein
    Angenommen eine leere Batterie mit einer Kapazität von 6 kWh
    Und um 12:00 Uhr wird ein Überschuss von 7 kWh gemessen
    Und um 19:00 Uhr wird ein Netzbezug von 2 kWh gemessen
    Und der Strompreis beträgt 0,30 EUR/kWh
    Und die Einspeisevergütung beträgt 0,10 EUR/kWh
    Wenn die Berechnung ausgeführt wird
    Dann muss die Ersparnis 0,40 EUR betragen
    Und in der Batterie müssen 4 kWh verbleiben
    Und die Einspeisung muss 1 kWh betragen

  Szenario: Neuberechnung nach Änderung des Strompreises
    Angenommen eine leere Batterie mit einer Kapazität von 4 kWh
    Und um 12:00 Uhr wird ein Überschuss von 4 kWh gemessen
    Und um 19:00 Uhr wird ein Netzbezug von 4 kWh gemessen
    Und der Strompreis beträgt 0,30 EUR/kWh
    Und die Einspeisevergütung beträgt 0,05 EUR/kWh
    Wenn die Berechnung ausgeführt wird
    Dann muss die Ersparnis 1,00 EUR betragen
    Wenn der Strompreis auf 0,40 EUR/kWh geändert wird
    Und die Berechnung erneut ausgeführt wird
    Dann muss die Ersparnis 1,40 EUR betragen

  Szenario: Die Ladung wird über den Monatswechsel übernommen
    Angenommen eine leere Batterie mit einer Kapazität von 5 kWh
    Und folgende Eingangsdaten ohne Batterie:
      | Zeitstempel      | Netzbezug [kWh] | Einspeisung [kWh] |
      | 2025-06-30 12:00 | 0               | 6                 |
      | 2025-06-30 19:00 | 2               | 0                 |
      | 2025-07-01 06:00 | 4               | 0                 |
    Wenn die Berechnung ausgeführt wird
    Dann muss die Einspeisung im Juni 1 kWh betragen
    Und die entladene Energie im Juli muss 3 kWh betragen
    Und der Netzbezug im Juli muss 1 kWh betragen

  Szenario: Ein negativer Börsenpreis wird mit Aufschlag und Steuer verrechnet
    Angenommen folgende stündliche Börsenpreise:
      | Zeitstempel      | Preis [EUR/MWh] |
      | 2025-05-11 13:00 | -50             |
      | 2025-05-11 14:00 | 50              |
    Und ein konstanter Verbrauch von 5 kW
    Und ein Aufschlag von 0,20 EUR/kWh
    Und eine Mehrwertsteuer von 19 %
    Und ein Festpreis von 0,30 EUR/kWh
    Wenn der Tarifvergleich ausgeführt wird
    Dann müssen die Kosten des dynamischen Tarifs 2,38 EUR betragen
    Und die Kosten des Festpreistarifs müssen 3,00 EUR betragen
    Und der dynamische Tarif wird als günstiger ausgewiesen

  Szenario: Der Kapitalwert verwendet den Standardzins
    Angenommen eine Investition von 1000 EUR
    Und eine jährliche Ersparnis von 882 EUR
    Und eine Laufzeit von 2 Jahren
    Wenn die Wirtschaftlichkeitsrechnung ausgeführt wird
    Dann muss der Kapitalwert 640 EUR betragen

  Szenario: Wärmeerzeuger werden in der angegebenen Reihenfolge eingesetzt
    Angenommen ein Wärmebedarf von 20 kW für 2 Stunden
    Und an erster Stelle eine Wärmepumpe mit 8 kW und einem COP von 4
    Und an zweiter Stelle ein Gaskessel mit 10 kW
    Wenn die Wärmeberechnung ausgeführt wird
    Dann muss die Wärmepumpe 16 kWh Wärme liefern
    Und der Gaskessel muss 20 kWh Wärme liefern
    Und der Strombedarf der Wärmepumpe muss 4 kWh betragen
    Und die ungedeckte Wärme muss 4 kWh betragen
