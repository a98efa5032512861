# language: de
# Model-written.
Funktionalität: Rechenbeispiele für das Kundengespräch

  Szenario: Einfamilienhaus mit Standardpaket
    Angenommen der Kunde speist mittags 12 kWh ins Netz ein
    Und er benötigt abends 7 kWh
    Und wir installieren einen Speicher mit 10 kWh
    Wenn wir die Prognose berechnen
    Dann deckt der Speicher 7 kWh des Verbrauchs
    Und der Netzbezug sinkt auf 0 kWh

  Szenario: Tagesersparnis für das Angebot
    Angenommen die Kundin hat mittags 9 kWh PV-Überschuss
    Und sie verbraucht abends 6 kWh
    Und sie bekommt einen 7,5-kWh-Speicher
    Und ihr Arbeitspreis beträgt 38 ct/kWh
    Und sie erhält 8 ct/kWh für die Einspeisung
    Wenn die Prognose berechnet wird
    Dann spart die Kundin 1,80 €

  Szenario: Der stärkere Wechselrichter lohnt sich
    Angenommen das Lastprofil des Kunden sieht so aus:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 20.06.2025 12:00 | 0               | 6                 |
      | 20.06.2025 18:00 | 6               | 0                 |
    Und ein Batteriespeicher mit 10 kWh und 2,5 kW
    Wenn die Prognose berechnet wird
    Dann bezieht der Kunde 3,5 kWh aus dem Netz
    Wenn wir die Leistung auf 5 kW erhöhen
    Dann bezieht er nur noch 1 kWh aus dem Netz

  Szenario: Die Notstromreserve bleibt stehen
    Angenommen ein voll geladener Speicher mit 15 kWh
    Und ein Mindestladestand von 20 %
    Und ein Verbrauch von 14 kWh um 19 Uhr
    Wenn die Prognose berechnet wird
    Dann werden dem Speicher 12 kWh entnommen
    Und es verbleiben 3 kWh im Speicher

  Szenario: Achtzig Prozent Autarkie
    Angenommen beim Kunden wurden folgende Werte gemessen:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 20.06.2025 12:00 | 10              | 0               | 8                 |
      | 20.06.2025 20:00 | 0               | 8               | 0                 |
    Und der Speicher hat 6 kWh nutzbare Kapazität
    Wenn die Prognose berechnet wird
    Dann erreicht der Kunde einen Autarkiegrad von 80 %
    Und die Eigenverbrauchsquote beträgt 80 %

  Szenario: Ehrliche Zahl mit Wirkungsgrad
    Angenommen ein Speicher mit 12 kWh Kapazität und 95 % Wirkungsgrad
    Und mittags stehen 8 kWh Überschuss zur Verfügung
    Und abends liegt der Verbrauch bei 10 kWh
    Wenn die Prognose berechnet wird
    Dann liefert der Speicher 7,6 kWh
    Und 0,4 kWh gehen verloren

  Szenario: Ein Rabatt verkürzt die Amortisation
    Angenommen der Speicher kostet den Kunden 9.000 €
    Und der Kunde spart 20 Jahre lang 750 € jährlich
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert sich die Investition in 12 Jahren
    Wenn wir den Preis des Speichers auf 7.500 € senken
    Dann amortisiert sich die Investition in 10 Jahren

  Szenario: Gewerbespeicher an der Börse
    Angenommen die Strombörse notiert folgende Preise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 20.06.2025 17:00 | 10                  |
      | 20.06.2025 18:00 | 210                 |
    Und ein Speicher mit 500 kWh und 500 kW ohne Verluste
    Und es gibt keine Handelsgebühren
    Wenn wir den Speicher optimal vermarkten
    Dann werden um 17:00 Uhr 400 kWh eingekauft
    Und der Speicher erwirtschaftet 80 € Gewinn

  Szenario: Hybridheizung für ein Hotel
    Angenommen der Kunde hat 12 Stunden lang einen Wärmebedarf von 150 kW
    Und eine 120-kW-Wärmepumpe mit einer Leistungszahl von 4
    Und einen Gaskessel für die Spitzenlast
    Wenn wir die Wärmeversorgung berechnen
    Dann übernimmt die Wärmepumpe 80 % des Wärmebedarfs
    Und der Stromverbrauch der Wärmepumpe beträgt 360 kWh

  Szenario: Bei Altanlagen raten wir ab
    Die Vergütung liegt über dem Strompreis, also verliert jeder Speicher Geld.

    Angenommen wir rechnen mit dem synthetischen Beispieljahr
    Und der Kunde zahlt 30 ct/kWh für Strom
    Und er bekommt 39 ct/kWh Einspeisevergütung
    Und zur Wahl stehen 5 kWh, 7,5 kWh und 10 kWh
    Und jede kWh Speicherkapazität kostet 600 €
    Wenn wir die beste Speichergröße suchen
    Dann lohnt sich keiner der Speicher
