# language: de
# Model-written.
Funktionalität: Erzeugerplanung im Nahwärmenetz

  Szenario: Grundlast und Spitzenlast
    Angenommen unser Wärmenetz braucht 10 Stunden lang 400 kW
    Und die Grundlast übernimmt eine Wärmepumpe mit 300 kW und COP 3
    Und den Rest deckt ein Gaskessel
    Wenn die Wärmeversorgung durchgerechnet wird
    Dann liefert die Wärmepumpe 3.000 kWh Wärme und der Kessel 1.000 kWh

  Szenario: Der Kessel bleibt kalt
    Angenommen die Heizlast liegt 5 Stunden lang bei 80 kW
    Und wir haben eine 100-kW-Wärmepumpe mit einer Leistungszahl von 4 und dahinter einen Gaskessel
    Wenn der Erzeugereinsatz berechnet wird
    Dann liefert der Gaskessel keine Wärme
    Und die Wärmepumpe zieht 100 kWh Strom

  Szenario: Größere Wärmepumpe
    Angenommen das Quartier hat über 8 Stunden einen Wärmebedarf von 200 kW
    Und eine Wärmepumpe, die 100 kW leistet und einen COP von 4 hat
    Und ein Gaskessel für die Spitzenlast
    Wenn die Wärmeversorgung berechnet wird
    Dann liegt der Deckungsanteil der Wärmepumpe bei 50 %
    Wenn wir die Wärmepumpe auf 160 kW vergrößern
    Dann steigt ihr Anteil auf 80 %

  Szenario: Bessere Wärmequelle
    Angenommen es werden 6 Stunden lang 100 kW Wärme benötigt
    Und die Wärmepumpe hat 100 kW thermische Leistung bei einem COP von 3
    Wenn die Wärmeversorgung berechnet wird
    Und der COP auf 4 verbessert wird
    Dann braucht die Wärmepumpe 50 kWh weniger Strom als zuvor

  Szenario: Kessel im Vorrang
    Angenommen der Wärmebedarf beträgt 4 Stunden lang 250 kW
    Und zuerst läuft ein Gaskessel mit 200 kW, danach eine Wärmepumpe mit 100 kW und COP 2
    Wenn wir die Versorgung simulieren
    Dann übernimmt der Kessel 80 % der Wärme
    Und der Strombedarf der Wärmepumpe beträgt 100 kWh

  Szenario: Gemessener Wärmelastgang
    Angenommen die Heizzentrale hat diesen Lastgang aufgezeichnet:
      | Stunde | Wärmelast (kW) |
      | 10.01.2025 06:00 | 100 |
      | 10.01.2025 07:00 | 300 |
      | 10.01.2025 08:00 | 200 |
    Und installiert sind eine Wärmepumpe mit 150 kW und COP 4 sowie ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann stammen 400 kWh aus der Wärmepumpe und 200 kWh aus dem Gaskessel

  Szenario: Ein Tag im Megawattbereich
    Angenommen das Fernwärmenetz nimmt 24 Stunden lang 2 MW Wärme ab
    Und eine Großwärmepumpe mit 1,5 MW arbeitet mit einem COP von 3
    Und ein Erdgaskessel liefert, was noch fehlt
    Wenn die Wärmebilanz erstellt wird
    Dann erzeugt die Wärmepumpe 36 MWh Wärme aus 12 MWh Strom

  Szenario: Kälteeinbruch
    Angenommen der Wärmebedarf liegt für 10 Stunden bei 100 kW
    Und eine Wärmepumpe mit 100 kW und COP 2,5 wird durch einen Gaskessel ergänzt
    Wenn die Wärmeversorgung berechnet wird
    Dann verbraucht die Wärmepumpe 400 kWh Strom
    Wenn der Wärmebedarf auf 250 kW steigt
    Dann deckt der Gaskessel 60 % des Bedarfs
