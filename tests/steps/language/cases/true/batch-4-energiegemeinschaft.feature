# language: de
# Model-written.
Funktionalität: Speicher in unserer Energiegemeinschaft im Mühlviertel
  Fragen, die unsere Mitglieder beim Stammtisch stellen.

  Szenario: Im Jänner bleibt der Speicher leer
    Angenommen der Smart Meter liefert folgende Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 15.01.2025 12:00 | 2               | 0                 |
      | 15.01.2025 18:00 | 5               | 0                 |
    Und der Haushalt hat einen Speicher mit 8 kWh
    Wenn wir die Prognose rechnen
    Dann beträgt der Netzbezug im Jänner 7 kWh
    Und der Speicher ist am Ende leer

  Szenario: Der Mittagsstrom reicht für den Abend
    Angenommen ein Mitglied speist zu Mittag 7 kWh ein
    Und es verbraucht am Abend 5 kWh
    Und es hat einen Stromspeicher mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann muss kein Strom zugekauft werden
    Und im Speicher bleiben 2 kWh übrig

  Szenario: Ersparnis bei niedrigem Einspeisetarif
    Angenommen zu Mittag speisen wir 5 kWh ein
    Und am Abend brauchen wir 5 kWh
    Und unser Speicher fasst 5 kWh
    Und wir zahlen 26 Cent pro kWh für den Strom
    Und für die Einspeisung bekommen wir 6 Cent pro kWh
    Wenn die Prognose berechnet wird
    Dann ersparen wir uns 1 Euro

  Szenario: Der ganze Überschuss ginge sonst an die Gemeinschaft
    Jede entnommene Kilowattstunde spart 30 Cent und kostet die 10 Cent der Gemeinschaft.

    Angenommen mittags werden 4 kWh eingespeist und abends 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 5 ct/kWh
    Und die Energiegemeinschaft zahlt 10 ct/kWh
    Und 100 % der Einspeisung gehen an die Energiegemeinschaft
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 0,80 €

  Szenario: Die Hälfte geht an die Gemeinschaft
    Im Mittel entgehen uns 9 Cent je Kilowattstunde.

    Angenommen wir speisen um 12 Uhr 10 kWh ein
    Und wir verbrauchen um 19 Uhr 10 kWh
    Und wir haben einen 10-kWh-Speicher
    Und der Strom kostet 29 ct/kWh
    Und der Einspeisetarif liegt bei 6 ct/kWh
    Und der Tarif der Energiegemeinschaft liegt bei 12 ct/kWh
    Und der Anteil der Energiegemeinschaft beträgt 50 %
    Wenn die Prognose berechnet wird
    Dann sparen wir 2 €

  Szenario: Viertelstundenwerte vom Netzbetreiber
    Angenommen es liegen folgende Viertelstundenwerte vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 10.07.2025 12:00 | 0               | 1,5               |
      | 10.07.2025 12:15 | 0               | 1,5               |
      | 10.07.2025 12:30 | 0,5             | 0                 |
    Und ein Speicher mit 6 kWh und 4 kW Leistung
    Wenn die Prognose berechnet wird
    Dann wird insgesamt 1 kWh ins Netz eingespeist
    Und am Schluss sind 1,5 kWh im Speicher

  Szenario: Der Spottarif zahlt sich zu Mittag aus
    Angenommen es gelten folgende Spotpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 10.07.2025 12:00 | 2                    |
      | 10.07.2025 13:00 | 4                    |
    Und der Haushalt verbraucht durchgehend 2 kW
    Und der Fixpreis liegt bei 18 ct/kWh
    Und der Lieferant verrechnet einen Aufschlag von 2 ct/kWh
    Wenn wir die Tarife vergleichen
    Dann kostet der dynamische Tarif 0,20 €
    Und der Fixtarif kostet 0,72 €

  Szenario: Der Gemeinschaftsspeicher rechnet sich
    Angenommen die Anschaffung des Speichers kostet 24.000 Euro
    Und wir sparen damit 3.000 Euro im Jahr
    Und die Nutzungsdauer beträgt 15 Jahre
    Wenn wir die Wirtschaftlichkeit berechnen
    Dann hat sich der Speicher nach 8 Jahren amortisiert
    Und der Kapitalwert ist größer als 0 €

  Szenario: Ein Speicher für das Ortsnetz
    Angenommen für das Ortsnetz gibt es folgende Daten:
      | Zeitpunkt        | Last (kW) | Erzeugung (kW) |
      | 10.07.2025 15:00 | 200       | 300            |
      | 10.07.2025 16:00 | 200       | 60             |
    Wenn der Speicher dimensioniert wird
    Dann brauchen wir einen Speicher mit 100 kWh
    Und der Anteil erneuerbarer Energie beträgt 90 %

  Szenario: Nahwärme für Schule und Gemeindeamt
    Angenommen wir brauchen 8 Stunden lang 100 kW Wärme
    Und wir haben eine Wärmepumpe mit 60 kW und COP 4
    Und den Rest übernimmt ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 480 kWh Wärme
    Und sie braucht dafür 120 kWh Strom
