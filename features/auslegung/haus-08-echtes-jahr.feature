# language: de
@echtdaten
Funktionalität: Die beste Größe für ein echtes Jahr
  Die Viertelstundenwerte eines Hauses mit Photovoltaik aus dem Jahr 2024, so wie Netz NÖ sie
  liefert (aus dem Projekt mihca/smartmeter-dashboard, MIT-Lizenz).

  Szenario: Eine ideale Batterie, die nicht altert
    Angenommen die Messwerte aus "meters/netz-noe/NetzNOE-Jahresverbrauch-2024.csv" und "meters/netz-noe/NetzNOE-Jahreseinspeisung-2024.csv"
    Und der Strompreis beträgt 0,30 €/kWh
    Und der Einspeisetarif beträgt 0,08 €/kWh
    Und die Batterie hat keine Verluste
    Und die Batterie altert nicht
    Und die Batterie kostet 1.000 € plus 250 €/kWh
    Und die Lebensdauer beträgt 15 Jahre
    Und der Zinssatz beträgt 3 %
    Wenn die beste Größe gesucht wird
    Dann wird eine Batterie mit 4 kWh empfohlen
    Und der Kapitalwert beträgt 438,85 €
    Und der Kapitalwert bei 5 kWh beträgt 361,38 €
    Und der Kapitalwert bei 10 kWh beträgt −438,36 €
