# language: de
@echtdaten
Funktionalität: Ein echtes Jahr, zu Tagen summiert
  Die Viertelstundenwerte eines Hauses mit Photovoltaik aus dem Jahr 2024, so wie Netz NÖ sie
  liefert (aus dem Projekt mihca/smartmeter-dashboard, MIT-Lizenz).

  Regel: Aus Tagessummen folgt die Batterieentnahme auf 3 % genau

    Szenariogrundriss: Erwartet wird die Entnahme aus den echten Viertelstunden
      Angenommen die Messwerte aus "meters/netz-noe/NetzNOE-Jahresverbrauch-2024.csv" und "meters/netz-noe/NetzNOE-Jahreseinspeisung-2024.csv"
      Und von den Messwerten sind nur die Tagessummen bekannt
      Und eine Batterie mit <Kapazität> Kapazität
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug ohne Batterie 2.670,429 kWh
      Und die Einspeisung ohne Batterie beträgt 10.416,268 kWh
      Und die Batterieentnahme beträgt <Entnahme> ± 3 %
      Und es erscheint die Warnung "geschätzt"

      Beispiele:
        | Kapazität | Entnahme      |
        | 5 kWh     | 994,302 kWh   |
        | 10 kWh    | 1.165,743 kWh |
