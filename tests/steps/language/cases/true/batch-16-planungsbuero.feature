# language: de
# Model-written.
Funktionalität: Vorplanung für Wärmenetze, Ortsnetze und Gebäude

  Regel: Wärmeerzeuger werden in der geplanten Reihenfolge eingesetzt

    Szenario: Bivalente Heizzentrale am Schulzentrum
      Angenommen das Wärmenetz benötigt über 8 Stunden eine Leistung von 500 kW
      Und die Grundlast übernimmt eine Wärmepumpe mit 300 kW bei einem COP von 4
      Und ein Gaskessel deckt den Rest
      Wenn die Wärmeversorgung durchgerechnet wird
      Dann liegt der Deckungsanteil der Wärmepumpe bei 60 %
      Und der Gaskessel liefert 1.600 kWh Wärme
      Und der Strombedarf der Wärmepumpe beträgt 600 kWh

    Szenario: In der Übergangszeit bleibt der Kessel aus
      Angenommen die Heizlast liegt 12 Stunden lang bei 90 kW
      Und es ist eine Wärmepumpe mit 120 kW und COP 3 vorgesehen
      Und zusätzlich steht ein Gaskessel zur Verfügung
      Wenn wir die Wärmeversorgung berechnen
      Dann wird der Wärmebedarf vollständig von der Wärmepumpe gedeckt
      Und der Gaskessel erzeugt keine Wärme

    Szenariogrundriss: Variantenvergleich zur Wärmepumpenleistung
      Angenommen das Quartier hat 5 Stunden lang einen Wärmebedarf von 400 kW
      Und eine Großwärmepumpe mit <Leistung> und einer Leistungszahl von 2,5
      Und ein Gaskessel für die Spitzenlast
      Wenn die Wärmeversorgung simuliert wird
      Dann entfallen <Anteil> des Wärmebedarfs auf die Wärmepumpe
      Und die Wärmepumpe benötigt <Strom> Strom

      Beispiele:
        | Leistung | Anteil | Strom   |
        | 100 kW   | 25 %   | 200 kWh |
        | 200 kW   | 50 %   | 400 kWh |
        | 400 kW   | 100 %  | 800 kWh |

    Szenario: Der Bestandskessel läuft vorrangig
      Angenommen der Wärmebedarf beträgt 4 Stunden lang 1 MW
      Und zuerst läuft ein Gaskessel mit 700 kW
      Und danach eine Wärmepumpe mit 500 kW und einem COP von 3
      Wenn die Wärmeversorgung berechnet wird
      Dann stellt der Gaskessel 2,8 MWh Wärme bereit
      Und die Wärmepumpe trägt 30 % zum Wärmebedarf bei
      Und ihr Stromverbrauch beträgt 400 kWh

  Regel: Der Netzspeicher richtet sich nach Überschuss und Lücke

    Szenario: Der Überschuss des Solarparks bestimmt die Größe
      Angenommen für das Netzgebiet liegen folgende Daten vor:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 10.06.2025 15:00 | 20        | 26             |
        | 10.06.2025 16:00 | 20        | 10             |
      Wenn wir den Speicher dimensionieren
      Dann beträgt die erforderliche Speicherkapazität 6 MWh
      Und die Last wird zu 90 % erneuerbar gedeckt

    Szenario: Bei viel Wind bestimmt die Lücke die Größe
      Angenommen am Umspannwerk wurden folgende Werte gemessen:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 04.11.2025 03:00 | 8         | 20             |
        | 04.11.2025 04:00 | 8         | 5              |
      Wenn die Speicherauslegung erfolgt
      Dann reicht ein Speicher mit 3 MWh aus
      Und der Anteil der Erneuerbaren erreicht 100 %

    Szenario: Ohne Überschuss planen wir keinen Speicher
      Angenommen es gibt folgende Netzdaten:
        | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
        | 20.01.2025 11:00 | 10        | 6              |
        | 20.01.2025 12:00 | 10        | 4              |
      Wenn der Netzspeicher ausgelegt wird
      Dann ist kein Speicher erforderlich
      Und der EE-Anteil beträgt 50 %

    Szenario: Ortsnetz mit mehrstündigem Überschuss
      Angenommen Last und Erzeugung verlaufen wie folgt:
        | Zeitpunkt        | Last (kW) | Erzeugung (kW) |
        | 15.07.2025 16:00 | 200       | 400            |
        | 15.07.2025 17:00 | 200       | 300            |
        | 15.07.2025 18:00 | 300       | 100            |
        | 15.07.2025 19:00 | 300       | 0              |
      Wenn wir den Speicher auslegen
      Dann ergibt sich ein Speicherbedarf von 300 kWh
      Und der erneuerbare Anteil beläuft sich auf 80 %

  Regel: Hausspeicher im Neubaugebiet entlasten den Anschluss

    Szenario: Das Musterhaus speist weniger zurück
      Angenommen für das Gebäude liegt folgender Lastgang vor:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 24.06.2025 12:00 | 0               | 7                 |
        | 24.06.2025 13:00 | 0               | 7                 |
        | 24.06.2025 21:00 | 4               | 0                 |
      Und geplant ist ein Batteriespeicher mit 12 kWh und 5 kW
      Wenn die Prognose berechnet wird
      Dann reduziert sich die Einspeisung um 10 kWh
      Und um 13:00 Uhr beträgt der Ladestand 10 kWh

    Szenario: Nachweis der Autarkie für den Bauherrn
      Von 10 kWh Erzeugung werden 2 kWh direkt genutzt, der Gesamtbedarf liegt bei 8 kWh.

      Angenommen es liegen folgende Messdaten vor:
        | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
        | 25.06.2025 12:00 | 10              | 0               | 8                 |
        | 25.06.2025 20:00 | 0               | 6               | 0                 |
      Und das Haus erhält einen Speicher mit 4 kWh
      Wenn wir die Prognose erstellen
      Dann erreicht das Haus einen Autarkiegrad von 75 %
      Und der Eigenverbrauchsanteil liegt bei 60 %
