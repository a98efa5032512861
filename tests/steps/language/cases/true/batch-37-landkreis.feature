# language: de
# Model-written.
Funktionalität: Berechnungen für das Energiekonzept des Landkreises

  Szenario: Musterhaushalt entlastet das Ortsnetz
    Angenommen ein Musterhaushalt speist zur Mittagszeit 7 kWh in das Netz ein
    Und am Abend entnimmt er dem Netz 6 kWh
    Und das Gebäude verfügt über einen Stromspeicher mit 5 kWh
    Wenn die Energiebilanz erstellt wird
    Dann sinkt die Netzeinspeisung auf 2 kWh
    Und der Netzbezug sinkt auf 1 kWh

  Szenario: Eigenverbrauchsanteil eines geförderten Wohnhauses
    Angenommen für das Wohnhaus wurden ohne Speicher folgende Werte erhoben:
      | Datum      | Uhrzeit | PV-Ertrag in kWh | Netzeinspeisung in kWh | Netzbezug in kWh |
      | 18.06.2025 | 11:00   | 4                | 3                      | 0                |
      | 18.06.2025 | 12:00   | 6                | 5                      | 0                |
      | 18.06.2025 | 20:00   | 0                | 0                      | 6                |
    Und es wird ein Speicher mit 4 kWh installiert
    Wenn die Bilanz berechnet wird
    Dann beträgt der Eigenverbrauchsanteil 60 %
    Und der Selbstversorgungsgrad beträgt 75 %

  Szenario: Einspeisespitze bei geringer Ladeleistung
    Angenommen ein Einfamilienhaus hat um 12 Uhr einen Überschuss von 5 kWh
    Und der Speicher hat 8 kWh Kapazität bei einer Ladeleistung von 2 kW
    Wenn der Speicherbetrieb simuliert wird
    Dann nimmt der Speicher 2 kWh auf
    Und 3 kWh werden in das Netz eingespeist
    Und der Füllstand liegt anschließend bei 25 %

  Szenario: Sommertag und Wintertag im Energiebericht
    Angenommen folgende Messdaten eines Haushalts:
      | Datum      | Uhrzeit | Netzeinspeisung in kWh | Netzbezug in kWh |
      | 15.07.2025 | 12:00   | 8                      | 0                |
      | 15.07.2025 | 19:00   | 0                      | 5                |
      | 15.12.2025 | 12:00   | 1                      | 0                |
      | 15.12.2025 | 19:00   | 0                      | 6                |
    Und ein Stromspeicher mit 5 kWh
    Wenn die Bilanz berechnet wird
    Dann gibt der Speicher im Juli 5 kWh ab
    Und im Dezember gibt der Speicher 1 kWh ab
    Und die Netzeinspeisung beträgt insgesamt 3 kWh
    Und der Netzbezug im Dezember beträgt 5 kWh

  Szenario: Kosteneinsparung in der Hausmeisterwohnung
    Angenommen die Wohnung bezieht morgens um 6 Uhr 4 kWh aus dem Netz
    Und ein Speicher mit 6 kWh ist zu Beginn halb voll
    Und der Strombezugspreis beträgt 31 ct/kWh
    Und die Einspeisung wird mit 7 ct/kWh vergütet
    Wenn die Kosteneinsparung berechnet wird
    Dann beträgt die Kosteneinsparung 0,72 Euro
    Und es verbleibt ein Netzbezug von 1 kWh

  Szenario: Speicherbedarf im Kreisgebiet
    Angenommen für das Kreisgebiet liegen folgende Stundenwerte vor:
      | Datum      | Uhrzeit | Last in MW | Erneuerbare Erzeugung in MW |
      | 20.05.2025 | 16:00   | 40         | 55                          |
      | 20.05.2025 | 17:00   | 40         | 45                          |
      | 20.05.2025 | 18:00   | 60         | 40                          |
      | 20.05.2025 | 19:00   | 60         | 30                          |
    Wenn der Speicherbedarf ermittelt wird
    Dann wird eine Speicherkapazität von 20 MWh benötigt
    Und der Anteil erneuerbarer Energien beträgt mit Speicher 85 %

  Szenario: Deckungsanteile in der Heizzentrale der Berufsschule
    Angenommen die Schule hat über 8 Stunden einen Wärmebedarf von 100 kW
    Und die Grundlast deckt eine Wärmepumpe mit 70 kW und einer Leistungszahl von 3,5
    Und die Spitzenlast deckt ein Gaskessel
    Wenn die Wärmebilanz erstellt wird
    Dann beträgt der Deckungsanteil der Wärmepumpe 70 %
    Und der Gaskessel erzeugt 240 kWh Wärme
    Und die Wärmepumpe benötigt 160 kWh Strom

  Szenario: Wirtschaftlichkeit eines Speichers im Landratsamt
    Angenommen die Investitionskosten betragen 20.000 Euro
    Und die Maßnahme spart jährlich 2.500 Euro ein
    Und die Nutzungsdauer beträgt 15 Jahre
    Und der Zinssatz beträgt 2 %
    Wenn die Wirtschaftlichkeit geprüft wird
    Dann amortisiert sich die Maßnahme nach 8 Jahren
    Und der Kapitalwert beträgt etwa 12.123 Euro

  Szenario: Festpreis für eine Dienstwohnung in den Abendstunden
    Angenommen folgende Börsenstrompreise:
      | Datum      | Uhrzeit | Preis in ct/kWh |
      | 12.11.2025 | 18:00   | 22              |
      | 12.11.2025 | 19:00   | 16              |
    Und die Wohnung hat folgenden Stromverbrauch:
      | Datum      | Uhrzeit | Verbrauch in kWh |
      | 12.11.2025 | 18:00   | 3                |
      | 12.11.2025 | 19:00   | 2                |
    Und der Aufschlag auf den Börsenpreis beträgt 17 ct/kWh
    Und der Rahmenvertrag sieht einen Festpreis von 28 ct/kWh vor
    Wenn der Tarifvergleich durchgeführt wird
    Dann entstehen im dynamischen Tarif Kosten von 1,83 Euro
    Und im Festpreistarif entstehen Kosten von 1,40 Euro
    Und der Festpreistarif ist die günstigere Variante
