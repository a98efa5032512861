# language: de
# Model-written.
Funktionalität: Bewertung von Speichern für den Vertrieb Hamburg

  Szenario: Der Mittagsüberschuss wird am Abend genutzt
    Angenommen mittags werden ohne Speicher 6 kWh ins Netz eingespeist
    Und abends werden ohne Speicher 5 kWh aus dem Netz bezogen
    Und es wird ein Speicher mit 4 kWh Kapazität eingebaut
    Wenn der Tag mit Speicher durchgerechnet wird
    Dann wird nur noch 1 kWh aus dem Netz bezogen
    Und es werden noch 2 kWh eingespeist

  Szenario: Die Ladung wird durch die Leistung begrenzt
    Angenommen am Zähler wurden ohne Speicher folgende Werte gemessen:
      | Zeitpunkt        | Netzbezug (kWh) | Einspeisung (kWh) |
      | 12.05.2025 12:00 | 0               | 5                 |
      | 12.05.2025 13:00 | 0               | 4                 |
    Und der Speicher wird mit 5 kWh und 3 kW ausgelegt
    Wenn die Simulation durchgeführt wird
    Dann sind nach der Stunde ab 12:00 Uhr 3 kWh gespeichert
    Und insgesamt werden 5 kWh geladen
    Und 4 kWh werden an das Netz abgegeben

  Szenario: Die Ersparnis wird aus beiden Preisen ermittelt
    Angenommen um 11 Uhr wird ein Überschuss von 7 kWh gemessen
    Und um 20 Uhr wird ein Netzbezug von 6 kWh gemessen
    Und ein verlustfreier 5-kWh-Speicher wird verwendet
    Und für Netzstrom werden 36 Cent pro kWh bezahlt
    Und die Einspeisung wird mit 8 Cent pro kWh vergütet
    Wenn die Ersparnis berechnet wird
    Dann werden 1,40 € eingespart
    Und der Netzbezug wird gegenüber dem Haus ohne Speicher um 5 kWh gesenkt
    Und es werden noch 1 kWh bezogen und 2 kWh eingespeist

  Szenario: Die Reserve wird nicht angetastet
    Angenommen ein Speicher mit 10 kWh wird betrieben
    Und er ist zu Beginn zu 60 % geladen
    Und er wird höchstens bis auf 20 % entladen
    Und am Abend werden 7 kWh benötigt
    Wenn der Speicherbetrieb simuliert wird
    Dann werden dem Speicher 4 kWh entnommen
    Und 3 kWh werden aus dem Netz gedeckt
    Und am Ende wird ein Ladezustand von 20 % ausgewiesen

  Szenario: Der Netzbezug wird je Monat ausgewiesen
    Angenommen folgende Zählerwerte wurden erfasst:
      | Datum      | Uhrzeit | Bezug | Einspeisung |
      | 30.06.2025 | 12:00   | 0 kWh | 5 kWh       |
      | 30.06.2025 | 19:00   | 1 kWh | 0 kWh       |
      | 01.07.2025 | 06:00   | 5 kWh | 0 kWh       |
    Und eine Batterie mit 4 kWh wird nachgerüstet
    Wenn die Energiebilanz erstellt wird
    Dann wird im Juni kein Strom aus dem Netz bezogen
    Und im Juni wird 1 kWh eingespeist
    Und im Juli werden 2 kWh aus dem Netz bezogen

  Szenario: Der dynamische Tarif wird als günstiger erkannt
    Angenommen an der Börse werden folgende Preise notiert:
      | Zeitpunkt        | Börsenpreis (EUR/MWh) |
      | 03.03.2025 10:00 | 60                    |
      | 03.03.2025 11:00 | 100                   |
    Und im Haushalt werden durchgehend 2 kW verbraucht
    Und im Festtarif werden 30 ct/kWh verlangt
    Und auf den Börsenpreis werden 15 ct/kWh aufgeschlagen
    Wenn die Tarife verglichen werden
    Dann werden im Festtarif 1,20 € fällig
    Und im dynamischen Tarif werden 0,92 € fällig
    Und der dynamische Tarif wird als günstiger ausgewiesen

  Szenario: Die Investition wird in acht Jahren zurückverdient
    Angenommen es werden 4.800 € investiert
    Und jährlich werden 600 € eingespart
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann wird die Investition nach 8 Jahren amortisiert

  Szenario: Von einem überteuerten Speicher wird abgeraten
    Angenommen das synthetische Beispieljahr wird zugrunde gelegt
    Und der Strompreis wird mit 32 ct/kWh angesetzt
    Und die Einspeisevergütung wird mit 8 ct/kWh angesetzt
    Und es werden Speicher mit 5, 10 und 15 kWh angeboten
    Und je kWh Kapazität werden 3000 € verlangt
    Wenn die beste Speichergröße ermittelt wird
    Dann wird kein Speicher empfohlen

  Szenario: Nachts wird gekauft und morgens verkauft
    Angenommen folgende Börsenpreise werden vorgegeben:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 04.03.2025 05:00 | 50              |
      | 04.03.2025 06:00 | 200             |
    Und ein Speicher mit 10 kWh und 5 kW wird verlustfrei betrieben
    Und es werden keine Gebühren erhoben
    Wenn der Handel optimiert wird
    Dann werden 5 kWh gekauft
    Und es werden 5 kWh verkauft
    Und es wird ein Gewinn von 0,75 € erzielt

  Szenario: Die Spitzenlast wird vom Gaskessel übernommen
    Angenommen es werden 4 Stunden lang 10 kW Wärme benötigt
    Und zuerst wird eine Wärmepumpe mit 6 kW Heizleistung und einem COP von 3 eingesetzt
    Und danach wird ein Gaskessel mit 3 kW zugeschaltet
    Wenn die Wärmeversorgung berechnet wird
    Dann werden von der Wärmepumpe 24 kWh Wärme geliefert
    Und vom Gaskessel werden 12 kWh Wärme geliefert
    Und von der Wärmepumpe werden 8 kWh Strom verbraucht
    Und 4 kWh Wärme werden nicht gedeckt
