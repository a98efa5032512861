# language: de
# Model-written.
Funktionalität: Kernrechnungen des Speicherprodukts

  Szenario: Standardtag mit Einstiegsmodell
    Angenommen ein Haushalt mit 7 kWh Überschuss am Mittag, 6 kWh Netzbezug am Abend und einer Batterie mit 5 kWh
    Wenn der Tag simuliert wird
    Dann lädt die Batterie 5 kWh, der Netzbezug beträgt 1 kWh und die Einspeisung 2 kWh

  Szenario: Ladefenster und Ersparnis
    Angenommen eine Batterie mit 10 kWh, einem Ladestand zwischen 10 % und 90 % und einem Startladestand von 10 %
    Und der Haushalt speist um 12:00 Uhr 11 kWh ein und bezieht um 19:00 Uhr 9 kWh
    Und Strom kostet 33 ct/kWh, die Einspeisung bringt 8 ct/kWh
    Wenn wir den Tag simulieren
    Dann werden 8 kWh entladen und 2,00 € gespart

  Szenario: Leistungsgrenze und Ladestandsverlauf
    Angenommen eine Batterie mit 5 kWh und 3 kW in einem Haushalt mit diesen Zählerwerten:
      | Zeit             | Bezug (kWh) | Überschuss (kWh) |
      | 2025-07-07 12:00 | 0           | 4                |
      | 2025-07-07 13:00 | 0           | 4                |
      | 2025-07-07 19:00 | 4           | 0                |
    Wenn die Simulation läuft
    Dann liegt der Ladestand nach der Stunde ab 12:00 Uhr bei 60 % und am Ende bei 40 %
    Und es werden 3 kWh eingespeist und 1 kWh bezogen

  Szenario: Dashboard-Kennzahlen aus der Erzeugung
    Angenommen die PV-Anlage erzeugt mittags 10 kWh, wovon 8 kWh eingespeist werden, und abends werden 6 kWh bezogen
    Und die Batterie hat 4 kWh und startet leer
    Wenn die Kennzahlen berechnet werden
    Dann beträgt die Autarkie 75 % und der Eigenverbrauchsanteil 60 % bei 1 Vollzyklus

  Szenario: Upgrade auf das größere Modell
    Angenommen mittags gibt es 9 kWh Überschuss, abends 8 kWh Bezug, und die Batterie fasst 3 kWh
    Und der Kunde zahlt 30 ct/kWh und erhält 10 ct/kWh Einspeisevergütung
    Wenn wir das Ergebnis berechnen
    Dann spart er 0,60 € bei einem Netzbezug von 5 kWh
    Wenn wir die Kapazität auf 7 kWh erhöhen und neu berechnen
    Dann spart er 1,40 € bei einem Netzbezug von 1 kWh

  Szenario: Business Case in einem Satz
    Angenommen eine Investition von 3.000 € spart 10 Jahre lang jährlich 500 € bei 4 % Zins
    Wenn der Business Case berechnet wird
    Dann liegt die Amortisationszeit bei 6 Jahren und der Kapitalwert bei rund 1.055 €

  Szenario: Größenberater beim Premiumpreis
    Angenommen das synthetische Beispieljahr mit 34 ct/kWh Strompreis und 8 ct/kWh Einspeisevergütung
    Und wir bieten 4, 8 und 12 kWh zu je 3.000 EUR/kWh an
    Wenn die optimale Größe berechnet wird
    Dann lautet die Empfehlung, keine Batterie zu kaufen

  Szenario: Handel über vier Stunden
    Angenommen eine Batterie mit 10 kWh und 4 kW handelt verlustfrei und ohne Gebühren zu diesen Börsenpreisen:
      | Zeit             | Preis (EUR/MWh) |
      | 2025-07-09 15:00 | 20              |
      | 2025-07-09 16:00 | 40              |
      | 2025-07-09 17:00 | 100             |
      | 2025-07-09 18:00 | 140             |
    Wenn der Handel optimiert wird
    Dann kauft sie 8 kWh, verkauft 8 kWh und erzielt 0,72 € Gewinn
