# language: de
# Model-written.
Funktionalität: Speicherbewertung im Asset Management des Verteilnetzbetreibers

  Szenario: Rückspeisung am Hausanschluss im Viertelstundenraster
    Angenommen am Hausanschluss wurde ohne Speicher folgender Lastgang gemessen:
      | Zeitstempel      | Bezug [kWh] | Einspeisung [kWh] |
      | 2025-05-12 12:00 | 0           | 1,5               |
      | 2025-05-12 12:15 | 0           | 1,5               |
      | 2025-05-12 12:30 | 0           | 1,5               |
    Und die Kundenanlage hat einen Speicher mit 2,5 kWh Kapazität und 4 kW Nennleistung
    Wenn der Speicherbetrieb simuliert wird
    Dann beträgt die Einspeisung um 12:00 Uhr 0,5 kWh
    Und die Rückspeisung ins Netz beträgt insgesamt 2 kWh

  Szenario: Entlastung in der Abendspitze
    Angenommen ein Anschlussnutzer entnimmt um 19:00 Uhr 5 kWh aus dem Netz
    Und sein Speicher hat eine Nennkapazität von 10 kWh und eine Nennleistung von 3 kW
    Und der Anfangsladezustand beträgt 50 %
    Wenn der Speicherbetrieb simuliert wird
    Dann beträgt die Netzentnahme 2 kWh
    Und der Ladezustand am Ende beträgt 20 %

  Szenario: Zyklenbelastung über zwei Tage
    Angenommen der Zweirichtungszähler liefert ohne Speicher folgende Messwerte:
      | Zeitstempel      | Bezug [kWh] | Einspeisung [kWh] |
      | 2025-05-12 12:00 | 0           | 6                 |
      | 2025-05-12 19:00 | 5           | 0                 |
      | 2025-05-13 12:00 | 0           | 2                 |
      | 2025-05-13 19:00 | 3           | 0                 |
    Und hinter dem Zähler ist ein Speicher mit 4 kWh installiert
    Wenn der Speicherbetrieb simuliert wird
    Dann ergeben sich 1,5 Vollzyklen
    Und der Netzbezug am 13.05.2025 beträgt 1 kWh

  Szenario: Obere Ladegrenze der Kundenanlage
    Angenommen die Kundenanlage speist um 12:00 Uhr 10 kWh in das Niederspannungsnetz ein
    Und der Speicher hat eine Nennkapazität von 10 kWh
    Und der maximale Ladezustand beträgt 80 %
    Wenn die Energiebilanz berechnet wird
    Dann werden 8 kWh eingespeichert
    Und die verbleibende Einspeisung beträgt 2 kWh

  Szenario: Netzaustausch mit und ohne Kundenspeicher
    Angenommen am Netzanschlusspunkt werden mittags 7 kWh eingespeist und abends 4 kWh bezogen
    Und ein Batteriespeicher mit 3 kWh wird nachgerüstet
    Wenn der Betrieb mit dem Fall ohne Speicher verglichen wird
    Dann ist der Netzbezug um 3 kWh geringer als ohne Speicher
    Und die Einspeisung beträgt 4 kWh statt 7 kWh

  Szenario: Der Überschuss bestimmt den Speicherbedarf
    Angenommen für das Netzgebiet gelten folgende Stundenwerte:
      | Zeitstempel      | Last [MW] | EE-Erzeugung [MW] |
      | 2025-05-12 12:00 | 10        | 14                |
      | 2025-05-12 13:00 | 10        | 2                 |
    Wenn der Speicher dimensioniert wird
    Dann beträgt der Speicherbedarf 4 MWh
    Und der EE-Anteil mit Speicher beträgt 80 %

  Szenario: Die Deckungslücke bestimmt den Speicherbedarf
    Angenommen am Umspannwerk liegen folgende Last und Einspeisung aus Erneuerbaren vor:
      | Zeitstempel      | Last [MW] | Erneuerbare [MW] |
      | 2025-05-12 14:00 | 20        | 35               |
      | 2025-05-12 15:00 | 20        | 16               |
      | 2025-05-12 16:00 | 20        | 18               |
    Wenn die Speicherauslegung durchgeführt wird
    Dann ist eine Speicherkapazität von 6 MWh erforderlich
    Und die Last wird zu 100 % aus Erneuerbaren gedeckt

  Szenario: Vermarktung eines Großspeichers
    Angenommen folgende Day-Ahead-Preise:
      | Zeitstempel      | Preis [EUR/MWh] |
      | 2025-05-12 15:00 | 10              |
      | 2025-05-12 16:00 | 30              |
      | 2025-05-12 17:00 | 90              |
      | 2025-05-12 18:00 | 110             |
    Und ein Großspeicher mit 5 MWh Kapazität und 3 MW Anschlussleistung
    Und Verluste und Handelsgebühren werden nicht angesetzt
    Wenn der Fahrplan optimiert wird
    Dann beträgt die eingekaufte Energiemenge 4 MWh
    Und der Handelsgewinn beträgt 360 EUR

  Szenario: Kapitalwert eines Ortsnetzspeichers
    Angenommen die Investitionskosten betragen 10.000 EUR
    Und die jährlichen Einsparungen betragen 6.050 EUR
    Und der Betrachtungszeitraum beträgt 2 Jahre
    Und der Kalkulationszinssatz beträgt 10 %
    Wenn die Investitionsrechnung durchgeführt wird
    Dann beträgt der Kapitalwert 500 EUR

  Szenario: Wärmeversorgung des Betriebshofs
    Angenommen der Betriebshof hat eine Heizlast von 50 kW über 2 Stunden
    Und die Grundlast deckt eine Wärmepumpe mit 30 kW thermischer Leistung und COP 3
    Und nachrangig steht ein Gaskessel mit 15 kW zur Verfügung
    Wenn der Erzeugereinsatz berechnet wird
    Dann beträgt der Strombezug der Wärmepumpe 20 kWh
    Und der Gaskessel erzeugt 30 kWh Wärme
    Und der ungedeckte Wärmebedarf beträgt 10 kWh
