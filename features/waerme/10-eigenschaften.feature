# language: de
Funktionalität: Was für jede Wärmelast gilt
  Geprüft wird an zufälligen Lasten mit Intervallen von 5 bis 60 Minuten.

  Grundlage:
    Angenommen eine Wärmelast von 300 kW über 24 Stunden
    Und die Vorlauftemperatur beträgt 80 °C
    Und die Rücklauftemperatur beträgt 55 °C

  Regel: Wärme entsteht nicht aus dem Nichts und verschwindet nicht

    Szenario: Ein Mix mit drei Speichern
      Angenommen das synthetische Wetter
      Und eine Solarthermie mit 300 m², 2 m³ Speicher und Röhrenkollektoren
      Und ein BHKW mit 100 kW und 3 m³ Speicher
      Und ein Biomassekessel mit 200 kW, 1 m³ Speicher und 90 % Anfangsfüllstand
      Wenn die Wärmeversorgung berechnet wird
      Dann bleibt die Wärme für beliebige Wärmelasten erhalten
      Und jeder Wärmespeicher bleibt für beliebige Wärmelasten in seinen Grenzen

  Regel: Eine Wärmepumpe nimmt nur, was Quelle und Stromnetz geben

    Szenario: Drei Wärmepumpen
      Angenommen eine Vakuumeis-Wärmepumpe mit 50 kW Leistung
      Und eine Erdwärmepumpe mit 500 m², 150 m und 10 °C
      Und eine Abwärmepumpe mit 50 kW und 30 °C
      Wenn die Wärmeversorgung berechnet wird
      Dann ist die Wärme jeder Wärmepumpe für beliebige Wärmelasten Quellwärme plus Strom
      Und das Entzugsbudget wird für beliebige Wärmelasten eingehalten
