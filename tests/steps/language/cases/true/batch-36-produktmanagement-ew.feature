# language: de
# Model-written.
Funktionalität: Produkte unseres Elektrizitätswerks
  Die Beträge führen wir vorläufig in Euro, wie es das Werkzeug vormacht.

  Regel: Heimspeicher für Privatkundschaft mit Solaranlage

    Grundlage:
      Angenommen folgender Lastgang liegt vor:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 08.07.2025 11:00 | 0               | 3                 |
        | 08.07.2025 12:00 | 0               | 5                 |
        | 08.07.2025 19:00 | 4               | 0                 |
        | 08.07.2025 20:00 | 3               | 0                 |
      Und die Kundin verfügt über einen Batteriespeicher von 6 kWh

    Szenario: Die Rücklieferung geht zurück
      Wenn die Prognose erstellt wird
      Dann beträgt die Rücklieferung ins Netz noch 2 kWh
      Und der Bezug aus unserem Netz reduziert sich um 6 kWh

    Szenario: Einsparung im Einheitstarif
      Angenommen der Bezugstarif beträgt 28 ct/kWh
      Und wir vergüten die Rücklieferung mit 10 ct/kWh
      Wenn die Prognose berechnet wird
      Dann resultiert eine Einsparung von 1,08 €

    Szenariogrundriss: Eine tiefere Vergütung macht den Speicher attraktiver
      Angenommen der Strompreis liegt bei 30 ct/kWh
      Und der Einspeisetarif ist auf <Vergütung> festgelegt
      Wenn wir die Prognose berechnen
      Dann spart die Kundin <Betrag>

      Beispiele:
        | Vergütung | Betrag |
        | 15 ct/kWh | 0,90 € |
        | 10 ct/kWh | 1,20 € |
        | 6 ct/kWh  | 1,44 € |

    Szenario: Grössere Batterie deckt den ganzen Abend
      Wenn die Prognose berechnet wird
      Und die Kapazität anschliessend auf 8 kWh vergrössert wird
      Dann bezieht die Kundin keine Energie mehr aus dem Netz
      Und im Speicher verbleibt am Schluss 1 kWh

    Szenario: Netzbezug erst am späteren Abend
      Wenn die Prognose durchgeführt wird
      Dann ist der Speicher um 12:00 Uhr vollständig geladen
      Und ab 20 Uhr wird 1 kWh aus dem Netz bezogen

  Regel: Tarife, Netz und Wärmeverbund

    Szenario: Wahltarif inklusive Mehrwertsteuer
      Zwei Stunden zu je 5 kWh, netto total 2 Euro.

      Angenommen es gelten folgende Spotpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 03.03.2025 10:00 | 60                  |
        | 03.03.2025 11:00 | 100                 |
      Und der Kunde bezieht eine konstante Leistung von 5 kW
      Und unser Zuschlag auf den Börsenpreis beträgt 12 ct/kWh
      Und die Mehrwertsteuer beträgt 8,1 %
      Und der Fixpreis beträgt 30 ct/kWh
      Wenn die beiden Tarife einander gegenübergestellt werden
      Dann belaufen sich die Kosten im dynamischen Tarif auf 2,16 €

    Szenario: Am Winterabend ist das Fixprodukt im Vorteil
      Angenommen die Börsenpreise lauten:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 20.01.2025 18:00 | 25                   |
        | 20.01.2025 19:00 | 21                   |
      Und die Haushaltung verbraucht gleichbleibend 2 kW
      Und der Festpreis liegt bei 27 ct/kWh
      Und wir verrechnen einen Aufschlag von 12 ct/kWh
      Wenn der Tarifvergleich durchgeführt wird
      Dann ist der dynamische Tarif um 0,32 € teurer als der Festpreis

    Szenario: Quartierspeicher ohne Verzinsung
      Angenommen die Investitionskosten betragen 40.000 €
      Und während 12 Jahren werden jährlich 4.000 € eingespart
      Und wir rechnen mit einem Zinssatz von 0 %
      Wenn die Wirtschaftlichkeit beurteilt wird
      Dann beträgt die Amortisationsdauer 10 Jahre
      Und es resultiert ein Kapitalwert von 8.000 €

    Szenario: Speicherbedarf im Versorgungsgebiet
      Angenommen für unser Verteilnetz liegen folgende Netzdaten vor:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 08.07.2025 15:00 | 20        | 26             |
        | 08.07.2025 16:00 | 20        | 10             |
      Wenn der Speicher dimensioniert wird
      Dann braucht es einen Speicher von 6 MWh
      Und der Anteil erneuerbarer Energie beträgt 90 %

    Szenario: Wärmeverbund mit Spitzenlast aus Gas
      Angenommen der Wärmebedarf liegt während 6 Stunden bei 500 kW
      Und die Grundlast liefert eine Wärmepumpe mit 300 kW und einem COP von 3
      Und für die Spitzenlast steht ein Gaskessel zur Verfügung
      Wenn die Wärmeversorgung gerechnet wird
      Dann entfallen 40 % des Wärmebedarfs auf den Gaskessel
      Und der Strombedarf der Wärmepumpe beträgt 600 kWh
