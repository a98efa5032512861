# language: de
# Model-written.
Funktionalität: Auslegung von Hybridwechselrichter und Batterie

  Szenario: Der Wechselrichter begrenzt die Ladeleistung
    Angenommen der Zähler misst ohne Batterie folgende Werte:
      | Zeitpunkt        | Netzbezug | Einspeisung |
      | 12.05.2025 12:00 | 0 kWh     | 5 kWh       |
      | 12.05.2025 13:00 | 0 kWh     | 2 kWh       |
    Und eine Batterie mit 10 kWh Kapazität und 3 kW Leistung
    Wenn der Betrieb simuliert wird
    Dann werden 5 kWh in die Batterie geladen
    Und die Netzeinspeisung beträgt 2 kWh

  Szenario: Die Entladegrenze hält eine Notstromreserve zurück
    Angenommen eine Batterie mit 10 kWh Nennkapazität
    Und der Start-SoC beträgt 60 %
    Und der minimale SoC beträgt 20 %
    Und der Haushalt bezieht ohne Batterie um 19:00 Uhr 6 kWh aus dem Netz
    Wenn der Betrieb simuliert wird
    Dann gibt die Batterie 4 kWh ab
    Und der Netzbezug beträgt 2 kWh
    Und der SoC liegt am Ende bei 20 %

  Szenario: Die Ladung endet an der oberen Ladegrenze
    Angenommen eine leere Batterie mit 5 kWh Kapazität
    Und der maximale Ladezustand ist auf 80 % eingestellt
    Und mittags steht ein PV-Überschuss von 7 kWh zur Verfügung
    Wenn der Betrieb simuliert wird
    Dann beträgt die geladene Energie 4 kWh
    Und 3 kWh werden ins Netz eingespeist

  Szenario: Ein größerer Wechselrichter deckt die Abendspitze
    Angenommen eine voll geladene Batterie mit 8 kWh Kapazität und 2 kW Leistung
    Und abends beträgt der Netzbezug ohne Batterie 5 kWh
    Wenn der Betrieb simuliert wird
    Dann beträgt der Netzbezug 3 kWh
    Wenn die Leistung auf 4 kW erhöht wird
    Und die Simulation erneut ausgeführt wird
    Dann beträgt der Netzbezug 1 kWh

  Szenario: Leistungsbegrenzung bei Viertelstundenwerten
    Angenommen der Smart Meter liefert ohne Batterie diese Messwerte:
      | Zeitstempel      | Bezug (kWh) | Überschuss (kWh) |
      | 2025-06-03 14:00 | 0           | 1,5              |
      | 2025-06-03 14:15 | 0           | 1,5              |
      | 2025-06-03 14:30 | 1,2         | 0                |
    Und ein Speicher mit 5 kWh und einer Lade- und Entladeleistung von 4 kW
    Wenn die Energieflüsse berechnet werden
    Dann beträgt der Ladezustand nach dem Intervall um 14:15 Uhr 40 %
    Und der Netzbezug beträgt insgesamt 0,2 kWh
    Und die Einspeisung beträgt insgesamt 1 kWh

  Szenario: Arbitrage über zwei Stunden
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 03.06.2025 13:00 | 50              |
      | 03.06.2025 14:00 | 250             |
    Und eine verlustfreie Batterie mit 10 kWh Kapazität und 5 kW Leistung
    Und es fallen keine Handelsgebühren an
    Wenn der optimale Handel berechnet wird
    Dann werden 5 kWh gekauft
    Und es werden 5 kWh verkauft
    Und der Gewinn beträgt 1,00 EUR

  Szenario: Dynamischer Tarif bei konstanter Grundlast
    Angenommen folgende Day-Ahead-Preise:
      | Zeitpunkt        | Preis (ct/kWh) |
      | 04.06.2025 10:00 | 8              |
      | 04.06.2025 11:00 | 4              |
    Und der Haushalt hat eine konstante Last von 2 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag im dynamischen Tarif beträgt 18 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,96 EUR
    Und der Festpreistarif kostet 1,20 EUR
    Und der dynamische Tarif ist günstiger

  Szenario: Amortisation des Nachrüstpakets
    Angenommen das Nachrüstpaket kostet 4.200 EUR
    Und die jährliche Ersparnis beträgt 600 EUR
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt die einfache Amortisationszeit 7 Jahre

  Szenario: Der Konfigurator empfiehlt bei sehr hohem Modulpreis keine Batterie
    Angenommen das synthetische Beispieljahr
    Und ein Strompreis von 32 ct/kWh und eine Einspeisevergütung von 8 ct/kWh
    Und zur Auswahl stehen Batterien mit 5, 10 und 15 kWh
    Und der Batteriepreis beträgt 3000 EUR/kWh
    Wenn die optimale Speichergröße ermittelt wird
    Dann wird keine Batterie empfohlen

  Szenario: Strombedarf der angebundenen Wärmepumpe
    Angenommen ein Wärmebedarf von 6 kW über 4 Stunden
    Und eine Wärmepumpe mit 8 kW Heizleistung und einem COP von 4
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 24 kWh Wärme
    Und die Wärmepumpe nimmt 6 kWh Strom auf
