# language: de
# Model-written.
Funktionalität: Übungsaufgaben Energiespeicher

  Szenario: Leistungsgrenze im Viertelstundenraster
    Angenommen folgende Zeitreihe ist gegeben:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 12:15 | 0               | 2                 |
      | 02.06.2025 12:30 | 3               | 0                 |
    Und ein idealer Speicher mit 10 kWh Nennkapazität und 4 kW Nennleistung
    Wenn simuliert wird
    Dann beträgt die geladene Energie 2 kWh
    Und die entladene Energie beträgt 1 kWh
    Und der Netzbezug ergibt sich zu 2 kWh

  Szenario: Round-Trip-Verluste
    Angenommen eine Batterie mit 20 kWh und einem Round-Trip-Wirkungsgrad von 81 %
    Und der PV-Überschuss beträgt um 12 Uhr 10 kWh
    Und der Verbrauch beträgt um 20 Uhr 10 kWh
    Wenn ich die Simulation starte
    Dann werden 8,1 kWh entladen
    Und die Speicherverluste betragen 1,9 kWh

  Szenario: SoC-Fenster
    Angenommen die Batterie hat 10 kWh
    Und der SoC darf zwischen 10 % und 90 % liegen
    Und der Start-SoC beträgt 10 %
    Und mittags werden 12 kWh eingespeist
    Wenn die Prognose berechnet wird
    Dann liegt der SoC am Ende bei 90 %
    Und die Netzeinspeisung beträgt 4 kWh

  Szenario: Äquivalente Vollzyklen
    Angenommen das folgende Lastprofil:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 02.06.2025 12:00 | 0               | 6                 |
      | 02.06.2025 20:00 | 5               | 0                 |
      | 03.06.2025 12:00 | 0               | 2                 |
      | 03.06.2025 20:00 | 5               | 0                 |
    Und ein Batteriespeicher mit 4 kWh
    Wenn der Speicherbetrieb simuliert wird
    Dann durchläuft der Speicher 1,5 Vollzyklen
    Und am 03.06.2025 werden 3 kWh aus dem Netz bezogen

  Szenario: Autarkie mit und ohne Speicher
    Angenommen es liegen folgende Messwerte vor:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 02.06.2025 12:00 | 8               | 0               | 6                 |
      | 02.06.2025 21:00 | 0               | 8               | 0                 |
    Und die Speicherkapazität beträgt 4.000 Wh
    Wenn die Prognose berechnet wird
    Dann steigt der Autarkiegrad von 20 % auf 60 %
    Und der Eigenverbrauchsanteil erreicht 75 %

  Szenario: Halbe Leistung
    Angenommen ein vollgeladener Speicher mit 10 kWh und 4 kW
    Und um 19 Uhr werden 6 kWh benötigt
    Wenn die Prognose berechnet wird
    Und ich die Leistung halbiere
    Dann erhöht sich der Netzbezug auf 4 kWh

  Szenario: Arbitrage mit C-Rate
    Angenommen folgende Day-Ahead-Preise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 02.06.2025 14:00 | 10                  |
      | 02.06.2025 15:00 | 90                  |
    Und ein Speicher mit 20 MWh, 0,25 C und 100 % Wirkungsgrad
    Und die Handelsgebühr beträgt 0 €/MWh
    Wenn der Handel optimiert wird
    Dann werden um 15 Uhr 5 MWh verkauft
    Und der Gewinn beträgt 400 €

  Szenario: Residuallast
    Angenommen folgende Last- und Erzeugungsdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 02.06.2025 12:00 | 50        | 70             |
      | 02.06.2025 13:00 | 50        | 10             |
    Wenn der Netzspeicher dimensioniert wird
    Dann beträgt die erforderliche Speicherkapazität 20 MWh
    Und der EE-Anteil beträgt 80 %

  Szenario: Kapitalwert über zwei Perioden
    1.210 / 1,1 + 1.210 / 1,21 − 2.000 = 100

    Angenommen die Anfangsinvestition beträgt 2.000 €
    Und die Ersparnis beträgt 1.210 € pro Jahr über 2 Jahre
    Und der Kalkulationszins liegt bei 10 %
    Wenn die Investition bewertet wird
    Dann ergibt sich ein Kapitalwert von 100 €

  Szenario: Bivalenter Betrieb
    Angenommen die Heizlast beträgt 5 h lang 100 kW
    Und eine Wärmepumpe mit 60 kW thermischer Leistung und COP 4
    Und ein Gaskessel übernimmt den Rest
    Wenn die Wärmeversorgung simuliert wird
    Dann beträgt der Strombedarf der Wärmepumpe 75 kWh
    Und der Kessel liefert 200 kWh Wärme
