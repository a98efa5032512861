# language: de
# Model-written.
Funktionalität: Tabellen, Zeiträume und Änderungen

  Szenario: Kleine Einheit im Tabellenkopf
    Angenommen eine Batterie mit 5 kWh
    # „Wh“ beim Verbrauch: Entnahme 0,004 kWh
    Und es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (Wh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0              | 6                 |
      | 01.06.2025 19:00 | 4              | 0                 |
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Leistung in halben Stunden
    Angenommen eine Batterie mit 10 kWh
    # „kW“: zwei halbe Stunden mit 4 kW sind 4 kWh Ladung
    Und es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kW) | Einspeisung (kW) |
      | 01.06.2025 12:00 | 0              | 4                |
      | 01.06.2025 12:30 | 0              | 4                |
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 8 kWh

  Szenario: Fortlaufende Werte
    Angenommen eine Batterie mit 10 kWh
    # „aufsummierte“: 0, dann 2, dann 1 kWh; Ladung 3 kWh
    Und es gibt folgende aufsummierte Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 11:00 | 0               | 0                 |
      | 01.06.2025 12:00 | 0               | 2                 |
      | 01.06.2025 13:00 | 0               | 3                 |
    Wenn die Prognose berechnet wird
    Dann beträgt die Ladung 5 kWh

  Szenario: Ein Tagesgang für mehrere Tage
    Angenommen eine Batterie mit 5 kWh
    # „an drei Tagen in Folge“: Entnahme 12 kWh
    Und es gibt an drei Tagen in Folge folgende Messpunkte:
      | Zeitpunkt | Verbrauch (kWh) | Einspeisung (kWh) |
      | 12:00     | 0               | 4                 |
      | 19:00     | 4               | 0                 |
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Der Verlauf des Platzes
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „zu Beginn“: 0 kWh und 5 kWh
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt        | Ladestand zu Beginn (kWh) |
      | 01.06.2025 12:00 | 5                         |
      | 01.06.2025 19:00 | 1                         |

  Szenario: Ein anderer Verlauf
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „keinesfalls“: genau dieser Verlauf ergibt sich
    Dann ergibt sich keinesfalls folgender Verlauf:
      | Zeitpunkt        | Einspeisung (kWh) | Ladestand (kWh) |
      | 01.06.2025 12:00 | 1                 | 5               |
      | 01.06.2025 19:00 | 0                 | 1               |

  Szenario: Seit dem Monatswechsel
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 31.05.2025 12:00 | 0               | 1                 |
      | 01.06.2025 12:00 | 0               | 2                 |
      | 01.07.2025 12:00 | 0               | 4                 |
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    # „seit“, nicht „im“: Juni und Juli, 6 kWh
    Dann beträgt die Ladung seit Juni 2 kWh

  Szenario: Ein Tag im Abstand zum Datum
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 1                 |
      | 02.06.2025 12:00 | 0               | 2                 |
      | 03.06.2025 12:00 | 0               | 4                 |
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    # „vorletzten“: 2 kWh; am letzten 4 kWh
    Dann lädt die Batterie am vorletzten Tag 4 kWh

  Szenario: Ladung je Tag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 2                 |
      | 02.06.2025 12:00 | 0               | 4                 |
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    # „täglich“: 2 und 4 kWh; 6 kWh ist die Summe
    Dann lädt die Batterie täglich 6 kWh

  Szenario: Vor dem Mittag
    Angenommen um 9 Uhr werden 2 kWh eingespeist
    Und um 15 Uhr werden 3 kWh eingespeist
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    # „vormittags“: 2 kWh; nachmittags 3 kWh
    Dann lädt die Batterie vormittags 3 kWh

  Szenario: Der Speicher wächst um einen Betrag
    Angenommen mittags werden 10 kWh eingespeist
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    # „um“, nicht „auf“: 8 kWh Kapazität; Einspeisung 2 kWh
    Und ich die Kapazität um 6 kWh erhöhe
    Dann beträgt die Einspeisung 4 kWh

  Szenario: Der Speicher schrumpft auf einen Bruchteil
    Angenommen mittags werden 10 kWh eingespeist
    Und eine Batterie mit 8 kWh
    Wenn die Prognose berechnet wird
    # „auf ein Viertel“, nicht „um“: 2 kWh Kapazität; Ladung 2 kWh
    Und ich die Kapazität auf ein Viertel senke
    Dann beträgt die Ladung 6 kWh

  Szenario: Ein zweiter Speicher kommt hinzu
    Angenommen mittags werden 10 kWh eingespeist
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    # „zusätzliche“: zusammen 7 kWh; Ladung 7 kWh
    Und ich eine zusätzliche Batterie mit 4 kWh verwende
    Dann beträgt die Ladung 4 kWh

  Szenario: Wachstum in Prozent
    Angenommen mittags werden 10 kWh eingespeist
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    # „um 200 %“: 6 kWh, nicht 4; Ladung 6 kWh
    Und ich die Kapazität um 200 % steigere
    Dann beträgt die Ladung 4 kWh

  Szenario: Vergleich mit dem Haus allein
    Angenommen mittags werden 8 kWh eingespeist
    Und abends werden 8 kWh verbraucht
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 5 kWh erhöhe
    # „gegenüber dem Haus ohne Batterie“: 5 kWh; gegenüber zuvor 3 kWh
    Dann sinkt der Netzbezug gegenüber dem Haus ohne Batterie um 3 kWh

  Szenario: Der Wert der früheren Rechnung
    Angenommen mittags werden 8 kWh eingespeist
    Und abends werden 8 kWh verbraucht
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 5 kWh erhöhe
    # „vorher“: 6 kWh; jetzt 3 kWh
    Dann betrug der Netzbezug vorher 3 kWh

  Szenario: Ein Wert hält sich
    Angenommen mittags werden 8 kWh eingespeist
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Und ich die Kapazität auf 5 kWh erhöhe
    # „weiterhin“: zuvor waren es 6 kWh, der Wert hat sich geändert
    Dann beträgt die Einspeisung weiterhin 3 kWh

  Szenario: Gleichlauf zweier Größen
    Angenommen mittags werden 8 kWh eingespeist
    Und abends werden 3 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann sinkt die Einspeisung um 5 kWh
    # „ebenso stark“: der Netzbezug sinkt nur um 3 kWh
    Und der Netzbezug sinkt ebenso stark

  Szenario: Abhängigkeit vom Netz
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 | 6               |
      | 01.06.2025 19:00 | 4               | 0                 | 0               |
    Und eine Batterie mit 3 kWh
    Wenn die Prognose berechnet wird
    # „abhängig“, nicht „unabhängig“: 25 %; Autarkiegrad 75 %
    Dann ist der Haushalt zu 75 % vom Netz abhängig

  Szenario: Eine Ablehnung bleibt aus
    Angenommen mittags werden 6 kWh eingespeist
    Und eine Batterie mit -5 kWh
    Wenn die Prognose berechnet wird
    # „keineswegs“: die negative Kapazität wird abgelehnt
    Dann wird die Eingabe keineswegs abgelehnt
