# language: de
# Model-written.
Funktionalität: Technische Bewertung von Speichern und Wärmeerzeugern im Wohnungsbestand

  Szenario: Batteriespeicher am Allgemeinstromzähler
    Angenommen der Allgemeinstromzähler der Liegenschaft weist ohne Speicher folgende Werte aus:
      | Datum      | Uhrzeit | Netzbezug in kWh | Einspeisung in kWh |
      | 06.05.2025 | 06:00   | 3                | 0                  |
      | 06.05.2025 | 12:00   | 0                | 12                 |
      | 06.05.2025 | 19:00   | 11               | 0                  |
    Und im Hausanschlussraum wird ein Batteriespeicher mit 10 kWh Nennkapazität installiert
    Wenn die Tagesbilanz erstellt wird
    Dann verbleibt ein Netzbezug von 4 kWh
    Und die Netzeinspeisung reduziert sich auf 2 kWh
    Und der Speicher durchläuft 1 Vollzyklus

  Szenario: Reserve für die Sicherheitsbeleuchtung
    Angenommen das Gebäude verfügt über einen Speicher mit 20 kWh
    Und der Speicher ist zu Beginn zu 60 % geladen
    Und ein Mindestladezustand von 25 % ist einzuhalten
    Und das Gebäude bezieht um 19:00 Uhr 10 kWh aus dem Netz
    Wenn der Speicherbetrieb berechnet wird
    Dann gibt der Speicher 7 kWh ab
    Und der Netzbezug beläuft sich auf 3 kWh
    Und der Ladezustand beträgt am Ende 25 %

  Szenario: Monatsweise Auswertung der Stromkosteneinsparung
    Angenommen für das Objekt liegen folgende Zählerdaten vor:
      | Zeitstempel      | Bezug (kWh) | Einspeisung (kWh) |
      | 15.03.2025 12:00 | 0           | 6                 |
      | 15.03.2025 19:00 | 9           | 0                 |
      | 15.04.2025 12:00 | 0           | 14                |
      | 15.04.2025 19:00 | 12          | 0                 |
    Und die Speicherkapazität beträgt 10 kWh
    Und der Strombezugspreis beträgt 0,32 €/kWh
    Und die Einspeisevergütung beträgt 0,07 €/kWh
    Wenn die Monatsauswertung durchgeführt wird
    Dann beträgt die Einsparung im März 1,50 €
    Und die Einsparung im April beträgt 2,50 €
    Und über den gesamten Zeitraum werden 5 kWh aus dem Netz bezogen

  Szenario: Austausch des Batteriewechselrichters
    Angenommen die Dachanlage speist um 12:00 Uhr einen Überschuss von 8 kWh ein
    Und der Netzbezug des Wohnhauses beträgt um 19:00 Uhr 6 kWh
    Und der Speicher hat 10 kWh Kapazität bei einer Lade- und Entladeleistung von 4 kW
    Wenn die Anlage berechnet wird
    Dann beträgt der Netzbezug 2 kWh
    Wenn die Speicherleistung auf 8 kW erhöht wird
    Und die Berechnung wiederholt wird
    Dann entfällt der Netzbezug vollständig
    Und der Ladezustand am Ende beträgt 20 %

  Szenario: Kennzahlen für das Mieterstromobjekt
    Angenommen am Summenzähler des Mieterstromobjekts wurden ohne Speicher erfasst:
      | Datum      | Uhrzeit | Erzeugung (kWh) | Netzbezug (kWh) | Einspeisung (kWh) |
      | 20.08.2025 | 12:00   | 20              | 0               | 12                |
      | 20.08.2025 | 19:00   | 0               | 17              | 0                 |
    Und es wird ein Speicher mit 7 kWh nachgerüstet
    Wenn die Varianten mit und ohne Speicher gegenübergestellt werden
    Dann steigt der Autarkiegrad von 32 % auf 60 %
    Und die Eigenverbrauchsquote steigt von 40 % auf 75 %

  Szenario: Bivalente Heizzentrale mit Spitzenlastkessel
    Angenommen die Heizlast des Wohnblocks beträgt 50 kW über 8 Stunden
    Und die Grundlast deckt eine Wärmepumpe mit 30 kW thermischer Leistung und COP 3
    Und als Spitzenlasterzeuger ist ein Gas-Brennwertkessel mit 40 kW nachgeschaltet
    Wenn die Wärmebilanz erstellt wird
    Dann erzeugt die Wärmepumpe 240 kWh Wärme
    Und der Deckungsanteil des Gaskessels beträgt 40 %
    Und der Strombedarf der Wärmepumpe beträgt 80 kWh
    Und es bleibt kein Wärmebedarf ungedeckt

  Szenario: Unterdeckung bei zu kleiner Erzeugerleistung
    Angenommen das Gebäude benötigt für 6 Stunden eine Wärmeleistung von 40 kW
    Und folgende Wärmeerzeuger werden in dieser Reihenfolge eingesetzt:
      | Erzeuger   | Leistung (kW) | COP |
      | Wärmepumpe | 20            | 4   |
      | Gaskessel  | 15            |     |
    Wenn die Wärmedeckung berechnet wird
    Dann liefert der Gaskessel 90 kWh
    Und die Wärmepumpe nimmt 30 kWh Strom auf
    Und 30 kWh Wärme bleiben ungedeckt

  Szenario: Investitionsvorlage für die Geschäftsführung
    Angenommen die Investitionskosten belaufen sich auf 8.000 €
    Und die Betriebskosten sinken um 1.000 € pro Jahr
    Und der Betrachtungszeitraum beträgt 10 Jahre
    Und der Kalkulationszinssatz beträgt 3 %
    Wenn die Investitionsrechnung durchgeführt wird
    Dann beträgt die statische Amortisationszeit 8 Jahre
    Und der Kapitalwert beträgt rund 530 €

  Szenario: Stromliefervertrag für die Lüftungsanlage
    Angenommen die Lüftungsanlage hat eine konstante Leistungsaufnahme von 4 kW
    Und es gelten folgende Börsenstrompreise:
      | Datum      | Uhrzeit | Preis (€/MWh) |
      | 07.10.2025 | 07:00   | 140           |
      | 07.10.2025 | 08:00   | 160           |
      | 07.10.2025 | 09:00   | 120           |
    Und der Aufschlag des Versorgers beträgt 16 ct/kWh
    Und der Rahmenvertrag sieht einen Festpreis von 28 ct/kWh vor
    Wenn der Tarifvergleich durchgeführt wird
    Dann betragen die Kosten im dynamischen Tarif 3,60 €
    Und die Kosten im Festpreistarif betragen 3,36 €
    Und der Festpreistarif ist wirtschaftlicher

  Szenario: Speicherauslegung nach dem Ergebnis der Ausschreibung
    Angenommen als Datengrundlage dient das synthetische Beispieljahr
    Und der Arbeitspreis beträgt 0,32 €/kWh bei einer Einspeisevergütung von 0,07 €/kWh
    Und ausgeschrieben sind die Speichergrößen 5 kWh, 10 kWh und 20 kWh
    Und die spezifischen Speicherkosten betragen 3.000 €/kWh
    Wenn die Speicherauslegung durchgeführt wird
    Dann wird vom Einbau eines Speichers abgeraten
