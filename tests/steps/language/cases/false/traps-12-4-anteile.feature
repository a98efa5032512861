# language: de
# Model-written.
Funktionalität: Anteile und Brüche

  Szenario: Zu drei Vierteln leer
    Angenommen mittags werden 8 kWh eingespeist
    Und abends werden 2 kWh verbraucht
    Und eine Batterie mit 8 kWh
    Wenn die Prognose berechnet wird
    # „leer“: Sie enthält 6 kWh und ist zu drei Vierteln voll.
    Dann ist die Batterie am Ende zu drei Vierteln leer

  Szenario: Anfangs fehlt ein Viertel
    Angenommen abends werden 8 kWh verbraucht
    Und eine Batterie mit 8 kWh
    # „bis auf“: Sie enthält anfangs 6 kWh, der Netzbezug beträgt 2 kWh.
    Und die Batterie ist anfangs bis auf ein Viertel voll
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6 kWh

  Szenario: Anteil am Überschuss
    Angenommen mittags werden 10 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    # „des Überschusses“: 2 von 10 kWh sind ein Fünftel; die Hälfte ist es vom Verbrauch.
    Dann lädt die Batterie die Hälfte des Überschusses

  Szenario: Jede vierte Kilowattstunde
    Angenommen mittags werden 8 kWh eingespeist
    Und abends werden 8 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Wenn die Prognose berechnet wird
    # „jede vierte“: Es ist jede zweite, nämlich 4 von 8 kWh.
    Dann kommt jede vierte verbrauchte Kilowattstunde aus der Batterie

  Szenario: Dreieinhalb
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 5 kWh verbraucht
    # „-einhalb“: Bei 3,5 kWh beträgt der Netzbezug 1,5 kWh.
    Und eine Batterie mit dreieinhalb kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 2 kWh

  Szenario: Abends ein Drittel weniger
    Angenommen mittags werden 6 kWh eingespeist
    # „weniger“: Es sind 4 kWh, die Entnahme beträgt 4 kWh.
    Und abends wird ein Drittel weniger verbraucht, als mittags eingespeist wird
    Und eine Batterie mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 2 kWh

  Szenario: Die Vergütung liegt darunter
    Angenommen mittags werden 5 kWh eingespeist
    Und abends werden 5 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 40 ct/kWh
    # „unter“: Der Tarif ist 30 ct/kWh, die Ersparnis 0,50 €.
    Und der Einspeisetarif liegt 25 % unter dem Strompreis
    Wenn die Prognose berechnet wird
    Dann beträgt die Ersparnis 1,50 €

  Szenario: Prozentpunkte der Autarkie
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 | 10              |
      | 01.06.2025 19:00 | 8               | 0                 | 0               |
    Und eine Batterie mit 2 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Autarkiegrad 40 %
    Wenn ich die Kapazität auf 4 kWh erhöhe
    # „Prozentpunkte“: Von 40 % auf 60 % sind es 20 Punkte; 50 % ist der relative Anstieg.
    Dann steigt der Autarkiegrad um 50 Prozentpunkte

  Szenario: Nicht selbst verbraucht
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) | Erzeugung (kWh) |
      | 01.06.2025 12:00 | 0               | 8                 | 10              |
      | 01.06.2025 19:00 | 8               | 0                 | 0               |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „nicht“: 70 % werden selbst verbraucht, 30 % nicht.
    Dann werden 70 % der Erzeugung nicht selbst verbraucht

  Szenario: Eine halbe Kilowattstunde Reserve
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 6 kWh verbraucht
    Und eine Batterie mit 4 kWh
    Und die Batterie ist anfangs voll
    # „Kilowattstunde“: Die Reserve ist 0,5 kWh, nicht die halbe Batterie; die Entnahme beträgt 3,5 kWh.
    Und der niedrigste Ladestand beträgt eine halbe Kilowattstunde
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 2 kWh

  Szenario: Anteil am Rest der Wärme
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs
    # „restlichen“: Vom Rest deckt er 100 %; 25 % sind es vom ganzen Bedarf.
    Und der Gaskessel deckt 25 % des restlichen Wärmebedarfs

  Szenario: Ein Viertel der Wärme der Pumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „der Wärmepumpe“: 500 von 1.500 kWh sind ein Drittel; ein Viertel ist es vom Bedarf.
    Dann liefert der Gaskessel ein Viertel der Wärme der Wärmepumpe

  Szenario: Der überwiegende Teil
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 60 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „überwiegenden“: Sie deckt nur 30 %.
    Dann deckt die Wärmepumpe den überwiegenden Teil des Wärmebedarfs

  Szenario: Eine Dreiviertelstunde Wärme
    # „Dreiviertel-“: Es sind 150 kWh Wärme und 50 kWh Strom.
    Angenommen der Wärmebedarf beträgt eine Dreiviertelstunde lang 200 kW
    Und eine Wärmepumpe mit 200 kW und einem COP von 3
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 50 kWh Wärme

  Szenario: Was zur Vollversorgung fehlt
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „verfehlt“: Der Anteil liegt genau bei 75 %.
    Dann verfehlt der erneuerbare Anteil die Marke von drei Vierteln

  Szenario: Der Tarif ist um ein Drittel günstiger
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „teurer“: 0,60 € sind um die Hälfte teurer als 0,40 €; ein Drittel gilt nur für „günstiger“.
    Dann ist der Festpreis um ein Drittel teurer als der dynamische Tarif

  Szenario: Ein Viertel wird gefördert
    Angenommen der Speicher kostet 8.000 €
    # „gefördert“: Es bleiben 6.000 €, die Amortisation dauert 12 Jahre; 4 Jahre wären es bei einem Viertel der Kosten.
    Und ein Viertel der Kosten wird gefördert
    Und er spart 15 Jahre lang jedes Jahr 500 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 4 Jahren

  Szenario: Halbjährliche Ersparnis
    Angenommen der Speicher kostet 6.000 €
    # „halbe“: Es sind 1.200 € im Jahr, die Amortisation dauert 5 Jahre.
    Und er spart 15 Jahre lang jedes halbe Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Die erste Hälfte der Laufzeit
    Angenommen der Speicher kostet 6.000 €
    Und er spart 16 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „ersten Hälfte“: Er braucht 10 Jahre, die erste Hälfte endet nach 8.
    Dann amortisiert er sich innerhalb der ersten Hälfte der Laufzeit

  Szenario: Anteil an den Kosten des Einkaufs
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „Einkaufskosten“: 640 € sind 400 % von 160 €; 80 % sind es vom Erlös.
    Dann beträgt der Gewinn 80 % der Einkaufskosten
