# language: de
# Model-written.
Funktionalität: Regressionstests der Energieberechnung

  Szenariogrundriss: Kapazität unter, auf und über dem Überschuss
    Angenommen ein Überschuss von 4 kWh um 12:00 Uhr
    Und ein Netzbezug von 5 kWh um 19:00 Uhr
    Und eine Batterie mit einer Kapazität von <Kapazität> kWh
    Wenn die Simulation ausgeführt wird
    Dann sollte der Netzbezug <Bezug> kWh betragen
    Und die Einspeisung sollte <Einspeisung> kWh betragen

    Beispiele:
      | Kapazität | Bezug | Einspeisung |
      | 3         | 2     | 1           |
      | 4         | 1     | 0           |
      | 6         | 1     | 0           |

  Szenario: Obere und untere Ladegrenze werden eingehalten
    Angenommen eine Batterie mit folgenden Parametern:
      | Parameter             | Wert   |
      | Kapazität             | 10 kWh |
      | Minimaler Ladezustand | 20 %   |
      | Maximaler Ladezustand | 80 %   |
      | Anfangsladezustand    | 50 %   |
    Und eine Einspeisung von 5 kWh um 12:00 Uhr
    Und ein Netzbezug von 8 kWh um 19:00 Uhr
    Wenn die Simulation ausgeführt wird
    Dann beträgt die geladene Energie 3 kWh
    Und die entladene Energie beträgt 6 kWh
    Und der Netzbezug beträgt 2 kWh

  Szenario: Wirkungsgrad erzeugt Verluste im vollständigen Zyklus
    Angenommen eine Batterie mit 10 kWh und einem Gesamtwirkungsgrad von 81 %
    Und eine Einspeisung von 5 kWh um 12:00 Uhr
    Und ein Netzbezug von 6 kWh um 19:00 Uhr
    Wenn die Simulation ausgeführt wird
    Dann sollte die entladene Energie 4,05 kWh betragen
    Und die Verluste sollten 0,95 kWh betragen
    Und der Netzbezug sollte 1,95 kWh betragen

  Szenario: Bezug vor dem ersten Überschuss bleibt unverändert
    Angenommen die folgenden Eingangsdaten:
      | Zeitpunkt        | Netzbezug [kWh] | Einspeisung [kWh] |
      | 2025-05-02 07:00 | 2               | 0                 |
      | 2025-05-02 12:00 | 0               | 4                 |
    Und eine leere Batterie mit 3 kWh
    Wenn ich die Berechnung starte
    Dann ist der Netzbezug genauso hoch wie ohne Batterie
    Und die Einspeisung um 12:00 Uhr beträgt 1 kWh
    Und die Batterie ist am Ende voll

  Szenario: Negativer Börsenpreis geht in den dynamischen Tarif ein
    Angenommen die folgenden stündlichen Börsenpreise:
      | Zeitpunkt        | Preis [EUR/MWh] |
      | 2025-05-11 13:00 | -50             |
      | 2025-05-11 14:00 | 30              |
    Und eine konstante Last von 1 kW
    Und ein Aufschlag von 0,15 EUR/kWh
    Und ein Festpreis von 0,30 EUR/kWh
    Wenn der Tarifvergleich ausgeführt wird
    Dann sollten die Kosten des dynamischen Tarifs 0,28 EUR betragen
    Und die Kosten des Festtarifs sollten 0,60 EUR betragen

  Szenario: Kapitalwert ohne Abzinsung
    Angenommen eine Investition von 2000 EUR
    Und eine jährliche Ersparnis von 300 EUR
    Und eine Laufzeit von 10 Jahren
    Und ein Zinssatz von 0 %
    Wenn die Wirtschaftlichkeitsrechnung ausgeführt wird
    Dann sollte der Kapitalwert 1000 EUR betragen

  Szenario: Zwei Handelszyklen im voreingestellten Ladefenster
    Angenommen die folgenden stündlichen Börsenpreise:
      | Zeitpunkt        | Preis [EUR/MWh] |
      | 2025-03-03 00:00 | 20              |
      | 2025-03-03 01:00 | 120             |
      | 2025-03-03 02:00 | 40              |
      | 2025-03-03 03:00 | 90              |
    Und eine verlustfreie Batterie mit 10 kWh und 10 kW
    Und eine Handelsgebühr von 0 EUR/MWh
    Wenn der optimale Handel berechnet wird
    Dann beträgt die gekaufte Energie 16 kWh
    Und die verkaufte Energie beträgt 16 kWh
    Und der Gewinn beträgt 1,20 EUR

  Szenario: Speicherbedarf ist durch die spätere Lücke begrenzt
    Angenommen die folgende Zeitreihe für das Netz:
      | Zeitpunkt        | Last [MW] | Erneuerbare Erzeugung [MW] |
      | 2025-06-01 12:00 | 10        | 18                         |
      | 2025-06-01 13:00 | 10        | 7                          |
    Wenn der Speicher dimensioniert wird
    Dann sollte der Speicherbedarf 3 MWh betragen
    Und der Anteil erneuerbarer Energien mit Speicher sollte 100 % betragen

  Szenario: Zwei Wärmeerzeuger reichen nicht aus
    Angenommen ein Wärmebedarf von 20 kW für 2 Stunden
    Und als erster Erzeuger eine Wärmepumpe mit 8 kW und COP 4
    Und als zweiter Erzeuger ein Gaskessel mit 10 kW
    Wenn die Wärmedeckung berechnet wird
    Dann beträgt die Wärme der Wärmepumpe 16 kWh
    Und die Wärme des Gaskessels beträgt 20 kWh
    Und der Strombedarf der Wärmepumpe beträgt 4 kWh
    Und die ungedeckte Wärme beträgt 4 kWh
