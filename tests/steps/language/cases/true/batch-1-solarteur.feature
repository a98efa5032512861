# language: de
# Model-written.
Funktionalität: Angebote eines Solarfachbetriebs

  Szenario: Stärkerer Wechselrichter
    Angenommen beim Kunden werden mittags 5 kWh eingespeist und abends 5 kWh bezogen
    Und angeboten ist ein Heimspeicher mit 8 kWh und 2 kW Lade- und Entladeleistung
    Wenn die Prognose berechnet wird
    Und ich die Leistung auf 4 kW anhebe
    Dann geht der Netzbezug gegenüber der ersten Rechnung um 2 kWh zurück

  Szenario: Notstromreserve
    Angenommen der Speicher hat 10 kWh, startet voll und darf nicht unter 20 % entladen werden
    Und der Kunde zieht abends 9 kWh
    Wenn die Simulation läuft
    Dann gibt der Speicher 8 kWh ab
    Und der SoC steht am Ende bei 20 %

  Szenario: Ladeschluss bei achtzig Prozent
    Angenommen ein Batteriespeicher mit 10 kWh, der höchstens bis 80 % geladen wird
    Und die PV-Anlage speist mittags 11 kWh ein
    Wenn der Tag berechnet wird
    Dann landen 8 kWh im Speicher und 3 kWh im Netz

  Szenario: Autarkie fürs Angebot
    Angenommen das Monitoring des Kunden zeigt folgende Werte:
      | Zeitstempel | PV-Ertrag (kWh) | Netzbezug (kWh) | Netzeinspeisung (kWh) |
      | 02.07.2025 12:00 | 8 | 0 | 6 |
      | 02.07.2025 20:00 | 0 | 8 | 0 |
    Und der Kunde bekommt einen Speicher mit 4 kWh nutzbarer Kapazität
    Wenn die Anlage durchgerechnet wird
    Dann erreicht der Kunde 60 % Autarkie
    Und die Eigenverbrauchsquote beträgt 75 %

  Szenario: Zweites Batteriemodul
    Angenommen der Kunde speist mittags 10 kWh ein und benötigt abends 7 kWh
    Und installiert sind 4 kWh Speicherkapazität
    Wenn die Prognose berechnet wird
    Dann bleiben 6 kWh Überschusseinspeisung
    Wenn wir die Kapazität verdoppeln
    Dann fällt die Einspeisung auf 2 kWh und der Netzbezug auf null

  Szenario: Systemwirkungsgrad
    Angenommen ein Speichersystem mit 15 kWh und einem Round-Trip-Wirkungsgrad von 90 %
    Und mittags stehen 10 kWh Überschuss zur Verfügung, abends werden 12 kWh gebraucht
    Wenn die Prognose berechnet wird
    Dann kommen 9 kWh wieder aus dem Speicher heraus
    Und die Speicherverluste belaufen sich auf 1 kWh

  Szenario: Zyklen für die Garantie
    Angenommen am Zählerplatz wurde Folgendes gemessen:
      | Zeit | Bezug (kWh) | Überschuss (kWh) |
      | 01.07.2025 12:00 | 0 | 6 |
      | 01.07.2025 20:00 | 6 | 0 |
      | 02.07.2025 12:00 | 0 | 7 |
      | 02.07.2025 20:00 | 5 | 0 |
    Und verbaut ist ein 5-kWh-Akku
    Wenn wir den Betrieb simulieren
    Dann fährt der Akku 2 Vollzyklen

  Szenario: Vorzeichenfehler im Datenblatt
    Angenommen mittags werden 4 kWh eingespeist
    Und ich trage für den Speicher eine Kapazität von -5 kWh ein
    Wenn die Prognose berechnet wird
    Dann lehnt das Programm die Eingabe mit dem Hinweis "negativ" ab
