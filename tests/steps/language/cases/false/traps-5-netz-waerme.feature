# language: de
# Model-written.
Funktionalität: Netz, Wärme und Varianten

  Szenario: Der andere Anteil im Netz
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „nichterneuerbare“: er liegt bei 25 %
    Dann liegt der nichterneuerbare Anteil bei 75 %

  Szenario: Anteil vor dem Speicherbau
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „ohne den Speicher“: 10 von 20 MWh, also 50 %
    Dann liegt der erneuerbare Anteil ohne den Speicher bei 75 %

  Szenario: Zuwachs des Anteils
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „relativ“: von 50 % auf 75 % sind relativ 50 %
    Dann steigt der erneuerbare Anteil relativ um 25 Prozent

  Szenario: Zu kleiner Netzspeicher
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „zu klein“: 5 MWh reichen genau
    Dann ist ein Speicher von 5 MWh zu klein

  Szenario: Kein ganzer Bedarf
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „ungedeckt“: ungedeckt bleiben 5 MWh, gedeckt sind 15 MWh
    Dann bleiben 15 MWh der Last ungedeckt

  Szenario: Überschuss als Spalte
    # „über der Last“ im Kopf: um 12 Uhr 12 MWh Überschuss, um 13 Uhr keine Lücke; benötigt werden 0 MWh
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung über der Last (MW) |
      | 01.06.2025 12:00 | 10        | 12                           |
      | 01.06.2025 13:00 | 10        | 0                            |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 2 MWh benötigt

  Szenario: Erzeugung wächst
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „um 100 %“ statt „auf 100 %“: 30 MW, benötigt werden 10 MWh
    Und ich die Erzeugung um 100 % steigere
    Dann wird ein Speicher von 5 MWh benötigt

  Szenario: Netzspeicher in anderer Einheit
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „Gigawattstunden“: es sind 5 Megawattstunden
    Dann wird ein Speicher von 5 Gigawattstunden benötigt

  Szenario: Der Kessel geht vor
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    # „vorrangig“: der Kessel deckt 50 %, die Wärmepumpe 50 %
    Und ein vorrangig eingesetzter Gaskessel mit 100 kW
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Leistung auf der Stromseite
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    # „elektrischer“: 150 kW Wärme, sie deckt 75 %
    Und eine Wärmepumpe mit 50 kW elektrischer Leistung und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 25 % des Wärmebedarfs

  Szenario: Wärmepumpen im Paar
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    # „je“: zusammen 100 kW, sie decken 50 %; für den Kessel bleiben 50 %
    Und zwei Wärmepumpen mit je 50 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt der Gaskessel 75 % des Wärmebedarfs

  Szenario: Was die Wärmepumpe übrig lässt
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „bis auf“: sie deckt alles bis auf 25 %
    Dann deckt die Wärmepumpe den Wärmebedarf bis auf 75 %

  Szenario: Abgegebene Energie
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „Wärme“ statt „Strom“: es sind 1.500 kWh Wärme
    Dann liefert die Wärmepumpe 500 kWh Wärme

  Szenario: Anteil an den anderen abgetreten
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „überlässt“: dem Kessel bleiben 25 %
    Dann überlässt die Wärmepumpe 75 % des Wärmebedarfs dem Gaskessel

  Szenario: Bedarf über Tage
    # „Tage“ statt „Stunden“: 48 Stunden, die Wärmepumpe verbraucht 2.400 kWh Strom
    Angenommen der Wärmebedarf beträgt 2 Tage lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann verbraucht die Wärmepumpe 100 kWh Strom

  Szenario: Wärmepumpe gedrosselt
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    # „halber“: 75 kW, sie deckt 37,5 %
    Und eine Wärmepumpe mit 150 kW und einem COP von 3, die nur mit halber Leistung läuft
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Zwei Anteile in Reihenfolge
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „umgekehrter“: das hieße Wärmepumpe 25 %, Kessel 75 %; wahr sind 75 % und 25 %
    Dann decken Wärmepumpe und Gaskessel in umgekehrter Reihenfolge 75 % und 25 % des Wärmebedarfs

  Szenario: Die Wärmepumpe für sich
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „allein“: die Wärmepumpe deckt nur 75 %
    Dann wird der Wärmebedarf allein von der Wärmepumpe gedeckt

  Regel: Gemeinsame Angaben zum Haus

    Grundlage:
      Angenommen mittags werden 6 kWh eingespeist
      Und abends werden 4 kWh verbraucht
      Und eine Batterie mit 5 kWh

    Szenario: Kleiner als in der Grundlage
      # „kleiner“: 2 kWh Kapazität, der Netzbezug beträgt 2 kWh
      Angenommen die Batterie ist 3 kWh kleiner
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug 1 kWh

    Szenariogrundriss: Schranke für den Bezug
      Angenommen die Leistung beträgt <Leistung>
      Wenn die Prognose berechnet wird
      # „unterschreitet“: der Netzbezug erreicht genau 3 kWh und 2 kWh
      Dann unterschreitet der Netzbezug <Bezug>

      Beispiele:
        | Leistung | Bezug |
        | 1 kW     | 3 kWh |
        | 2 kW     | 2 kWh |
