# language: de
@echtdaten
Funktionalität: Ein echtes Jahr
  Die Viertelstundenwerte eines Hauses mit Photovoltaik aus dem Jahr 2024, so wie Netz NÖ sie
  liefert (aus dem Projekt mihca/smartmeter-dashboard, MIT-Lizenz).

  Szenariogrundriss: Drei Batterien
    Angenommen die Messwerte aus "meters/netz-noe/NetzNOE-Jahresverbrauch-2024.csv" und "meters/netz-noe/NetzNOE-Jahreseinspeisung-2024.csv"
    Und eine Batterie mit <Batterie>
    Und der Ladewirkungsgrad beträgt <Wirkungsgrad>
    Und der Entladewirkungsgrad beträgt <Wirkungsgrad>
    Wenn die Prognose für das Jahr 2024 berechnet wird
    Dann beträgt der Netzbezug ohne Batterie 2.670,429 kWh
    Und die Einspeisung ohne Batterie beträgt 10.416,268 kWh
    Und der Netzbezug beträgt <Bezug>
    Und die Einspeisung beträgt <Einspeisung>
    Und die Batterieentnahme beträgt <Entnahme>
    Und die Vollzyklen betragen <Zyklen>

    Beispiele:
      | Batterie                           | Wirkungsgrad | Bezug         | Einspeisung   | Entnahme      | Zyklen |
      | 5 kWh Kapazität                    | 100 %        | 1.676,127 kWh | 9.421,966 kWh | 994,302 kWh   | 198,86 |
      | 10 kWh Kapazität                   | 100 %        | 1.504,686 kWh | 9.250,525 kWh | 1.165,743 kWh | 116,57 |
      | 10 kWh Kapazität und 5 kW Leistung | 95 %         | 1.534,006 kWh | 9.157,074 kWh | 1.136,423 kWh | 119,62 |

  Szenario: Mit einer Einspeisegrenze von 6 kW
    Angenommen die Messwerte aus "meters/netz-noe/NetzNOE-Jahresverbrauch-2024.csv" und "meters/netz-noe/NetzNOE-Jahreseinspeisung-2024.csv"
    Und eine Batterie mit 10 kWh Kapazität und 5 kW Leistung
    Und der Gesamtwirkungsgrad beträgt 90,25 %
    Und die Einspeisung ist auf 6 kW begrenzt
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Abregelung ohne Batterie 1.406,31 kWh
    Und die Abregelung beträgt 1.364,53 kWh
    Und die Ersparnis beträgt 243,53 €
    Angenommen die Batterie lädt nach Plan
    Wenn die Prognose erneut berechnet wird
    Dann ist die Abregelung kleiner als zuvor
    Und die Ersparnis ist größer als zuvor
