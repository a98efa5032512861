# language: de
# Model-written.
Funktionalität: Heizzentrale im Quartier

Szenario: Grundlast und Spitzenlast
  Angenommen das Wärmenetz hat über 10 Stunden eine Heizlast von 300 kW
  Und die Grundlast übernimmt eine Wärmepumpe mit 180 kW und einem COP von 3
  Und für die Spitzenlast steht ein Gaskessel bereit
  Wenn ich die Wärmeversorgung durchrechne
  Dann liegt der Deckungsanteil der Wärmepumpe bei 60 %
  Und der Kessel liefert 1.200 kWh Wärme

Szenario: Monovalent
  Angenommen das Gebäude braucht 8 Stunden lang 50 kW Wärme
  Und es wird von einer 60-kW-Wärmepumpe beheizt, die eine Leistungszahl von 4 erreicht
  Wenn die Wärmebilanz erstellt wird
  Dann deckt die Wärmepumpe den gesamten Bedarf
  Und sie benötigt dafür 100 kWh Strom

Szenario: Bessere Leistungszahl
  Angenommen der Wärmebedarf liegt 12 Stunden lang bei 100 kW
  Und eine Wärmepumpe mit 100 kW Heizleistung arbeitet mit einem COP von 3
  Wenn die Wärmeversorgung berechnet wird
  Und ich den COP auf 4 verbessere
  Dann sinkt der Stromverbrauch der Wärmepumpe um 100 kWh

Szenario: Größere Maschine
  Angenommen die Siedlung nimmt 5 Stunden lang 400 kW Wärme ab
  Und zuerst läuft eine Wärmepumpe mit 200 kW und COP 4, den Rest macht ein Gaskessel
  Wenn die Versorgung berechnet wird
  Dann stammt die Hälfte der Wärme aus dem Gaskessel
  Wenn wir die Wärmepumpe auf 300 kW vergrößern
  Dann fällt der Anteil des Gaskessels auf 25 %

Szenario: Kessel hat Vorrang
  Angenommen es werden 10 Stunden lang 100 kW Wärme benötigt
  Und an erster Stelle steht ein Gaskessel mit 70 kW
  Und danach kommt eine Wärmepumpe mit 100 kW und einem COP von 3
  Wenn ich den Erzeugereinsatz berechne
  Dann erzeugt die Wärmepumpe 300 kWh Wärme aus 100 kWh Strom

Szenario: Lastgang eines Morgens
  Angenommen für das Quartier liegt dieser Wärmelastgang vor:
    | Stunde | Wärmelast (kW) |
    | 15.01.2025 05:00 | 100 |
    | 15.01.2025 06:00 | 250 |
    | 15.01.2025 07:00 | 150 |
  Und eine Wärmepumpe mit 150 kW thermischer Leistung und einem COP von 4 sowie ein Erdgaskessel
  Wenn die Wärmeversorgung simuliert wird
  Dann steuert die Wärmepumpe 400 kWh und der Kessel 100 kWh bei

Szenario: Reserve bleibt kalt
  Angenommen wir haben einen Wärmebedarf von 80 kW über 6 Stunden
  Und eine Wärmepumpe, die 120 kW leistet und einen COP von 3 hat
  Und als Reserve einen Gaskessel
  Wenn die Wärmeversorgung berechnet wird
  Dann liefert der Gaskessel keine Wärme
  Und der Strombedarf der Wärmepumpe beträgt 160 kWh

Szenario: Fernwärme in Megawatt
  Angenommen das Fernwärmenetz verlangt 24 Stunden lang 2 MW Wärme
  Und eine Großwärmepumpe mit 1,5 MW und einem COP von 3 wird durch einen Gaskessel ergänzt
  Wenn wir die Wärmeerzeugung berechnen
  Dann kommen 36 MWh Wärme von der Wärmepumpe
  Und ihr Stromverbrauch liegt bei 12 MWh

Szenario: Anteil über der Schwelle
  Angenommen die Schule hat 10 Stunden lang einen Wärmebedarf von 200 kW
  Und sie bekommt eine Wärmepumpe mit 140 kW bei einem COP von 3,5 und dazu einen Gaskessel
  Wenn das Wärmekonzept berechnet wird
  Dann übernimmt die Wärmepumpe mindestens 65 % der Wärme
  Und sie zieht höchstens 400 kWh Strom

Szenario: Weitere Anschlüsse
  Angenommen der Wärmebedarf beträgt 4 Stunden lang 100 kW
  Und die Heizzentrale besteht aus einer Wärmepumpe mit 100 kW und COP 4 und einem Gaskessel
  Wenn die Wärmeversorgung berechnet wird
  Und der Wärmebedarf auf 125 kW steigt
  Dann deckt die Wärmepumpe nur noch 80 % des Bedarfs
  Und ihr Stromverbrauch bleibt unverändert
