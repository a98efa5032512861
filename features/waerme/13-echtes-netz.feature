# language: de
@echtdaten
Funktionalität: Ein Wärmenetz mit dem Wetter des Deutschen Wetterdienstes
  Die simulierte Last und die COP-Tabelle stammen aus DistrictHeatingSim (Jonas Pfeiffer, MIT-Lizenz),
  das Testreferenzjahr für 51,17° Nord und 14,42° Ost vom Deutschen Wetterdienst.

  Grundlage:
    Angenommen die Wärmelast aus "heat/Lastgang.csv" in der Spalte "Wärmeerzeugung"
    Und das Wetter aus "heat/TRY2015_511676144222_Jahr.dat"
    Und die COP-Tabelle aus "heat/cop.csv"
    Und der Gaspreis beträgt 70 €/MWh
    Und der Strompreis beträgt 150 €/MWh
    Und eine Solarthermie mit 500 m² Fläche und 50 m³ Speicher
    Und eine Flusswärmepumpe mit 200 kW Leistung und 10 °C Wassertemperatur
    Und ein BHKW mit 300 kW Leistung und 40 m³ Speicher
    Und ein Gaskessel

  Regel: Der Mix deckt die Last, und der Solarertrag ist plausibel

    Szenario: Röhren ernten mehr als Flachkollektoren
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme etwa 4395,2 MWh
      Und die ungedeckte Wärme beträgt 0 MWh
      Und der Solarertrag der Solarthermie liegt zwischen 250 und 600 kWh/m²
      Angenommen die Bauart der Solarthermie ist "Röhrenkollektoren"
      Wenn die Wärmeversorgung erneut berechnet wird
      Dann liegt der Solarertrag der Solarthermie zwischen 250 und 600 kWh/m²
      Und die Wärme der Solarthermie ist größer als die Wärme der Solarthermie zuvor
