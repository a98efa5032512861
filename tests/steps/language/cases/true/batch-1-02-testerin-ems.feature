# language: de
# Model-written.
Funktionalität: Regressionstests Energiemanagement

  Szenario: SoC-Obergrenze wird eingehalten
    Angenommen eine Batterie mit 10 kWh, deren maximaler SoC auf 80 % eingestellt ist
    Und um 12:00 Uhr liegen 11 kWh Überschuss an
    Wenn die Berechnung ausgeführt wird
    Dann steht der SoC am Ende bei 80 %
    Und 3 kWh werden ins Netz abgegeben

  Szenario: Viertelstundenwerte mit Leistungsgrenze
    Angenommen folgende Testdaten:
      | Intervallbeginn | Import (kWh) | Export (kWh) |
      | 10.06.2025 12:00 | 0 | 2 |
      | 10.06.2025 12:15 | 0 | 2 |
      | 10.06.2025 12:30 | 3 | 0 |
    Und die Batterie hat 5 kWh Kapazität und 4 kW Lade- und Entladeleistung
    Wenn die Simulation durchgeführt wird
    Dann wurden insgesamt 2 kWh geladen und 1 kWh entladen
    Und der Netzbezug beläuft sich auf 2 kWh

  Szenario: Negative Kapazität wird zurückgewiesen
    Angenommen mittags werden 3 kWh eingespeist
    Und als Kapazität werden -5 kWh eingegeben
    Wenn die Prognose berechnet wird
    Dann wird die Eingabe abgelehnt

  Szenario: Ladestand je Intervall
    Angenommen diese Messreihe liegt vor:
      | Zeitpunkt | Verbrauch (Wh) | Einspeisung (Wh) |
      | 10.06.2025 11:00 | 0 | 2000 |
      | 10.06.2025 12:00 | 0 | 3000 |
      | 10.06.2025 13:00 | 1500 | 0 |
    Und eine anfangs leere Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    Dann erwarte ich folgende Werte:
      | Zeitpunkt | Speicherinhalt (kWh) | Netzeinspeisung (kWh) |
      | 10.06.2025 11:00 | 2 | 0 |
      | 10.06.2025 12:00 | 4 | 1 |
      | 10.06.2025 13:00 | 2,5 | 0 |

  Szenario: Volle Batterie nimmt nichts auf
    Angenommen die 6-kWh-Batterie ist beim Start bereits voll geladen
    Und mittags stehen 4 kWh Überschuss zur Verfügung
    Wenn die Prognose berechnet wird
    Dann wird die Batterie nicht geladen
    Und die Einspeisung bleibt unverändert bei 4 kWh

  Szenario: Verluste über einen ganzen Zyklus
    Angenommen eine Batterie mit 20 kWh und einem Round-Trip-Wirkungsgrad von 81 %
    Und mittags werden 10 kWh eingespeist, abends werden 10 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann gibt die Batterie 8,1 kWh ab
    Und die Verluste summieren sich auf 1,9 kWh

  Szenario: Doppelte Leistung halbiert den Bezug
    Angenommen eine volle Batterie mit 10 kWh, deren Entladeleistung auf 2 kW begrenzt ist
    Und um 18 Uhr tritt ein Verbrauch von 6 kWh auf
    Wenn die Prognose berechnet wird
    Dann werden 4 kWh aus dem Netz bezogen
    Wenn ich die Entladeleistung auf 4 kW setze und neu berechne
    Dann sinkt der Netzbezug von 4 kWh auf 2 kWh

  Szenario: Mehrwertsteuer kommt nach dem Aufschlag
    Angenommen folgende Spotpreise:
      | Stunde | Spotpreis (ct/kWh) |
      | 10.06.2025 12:00 | 10 |
      | 10.06.2025 13:00 | 20 |
    Und der Testhaushalt hat eine konstante Last von 5 kW
    Und auf den Börsenpreis kommen 5 ct/kWh Aufschlag und 19 % Mehrwertsteuer
    Und der Festpreis liegt bei 30 ct/kWh
    Wenn beide Tarife verglichen werden
    Dann ergeben sich im dynamischen Tarif Kosten von 2,38 €

  Szenario: Kein Handel bei flachem Preis
    Angenommen folgende Börsenpreise:
      | Zeitpunkt | Preis (€/MWh) |
      | 10.06.2025 12:00 | 60 |
      | 10.06.2025 13:00 | 60 |
    Und ein Speicher mit 4 MWh und 2 MW
    Wenn der Handel optimiert wird
    Dann wird weder gekauft noch verkauft
    Und der Gewinn beträgt 0 €

  Szenario: Der Kessel bleibt bei kleiner Last aus
    Angenommen über 5 Stunden liegt eine Wärmelast von 40 kW an
    Und zuerst läuft eine Wärmepumpe mit 60 kW und COP 4, danach ein Gaskessel
    Wenn die Wärmeversorgung simuliert wird
    Dann liefert der Gaskessel keine Wärme
    Und der Stromverbrauch der Wärmepumpe beträgt 50 kWh
