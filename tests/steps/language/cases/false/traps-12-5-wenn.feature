# language: de
# Model-written.
Funktionalität: Der Wortlaut des Wenn in allen Themen

  Szenario: Mit voller Batterie starten
    Angenommen abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    # „voller“: Der Netzbezug beträgt dann 0 kWh.
    Wenn die Prognose mit anfangs voller Batterie berechnet wird
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Zwei Stunden früher verbrauchen
    Angenommen um 12 Uhr werden 6 kWh eingespeist
    Und um 13 Uhr werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh
    # „vorziehe“: Um 11 Uhr ist die Batterie noch leer, der Netzbezug beträgt 4 kWh.
    Wenn ich den Verbrauch um 2 Stunden vorziehe
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Abends mehr verbrauchen
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh
    # „mehr“: Es sind dann 7 kWh, der Netzbezug beträgt 2 kWh.
    Wenn abends 3 kWh mehr verbraucht werden
    Dann beträgt der Netzbezug 0 kWh

  Szenario: Nur die Ladeleistung drosseln
    Angenommen abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh und 5 kW
    Und die Batterie ist anfangs voll
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 0 kWh
    # „Lade-“: Entladen wird weiter mit 5 kW, der Netzbezug bleibt 0 kWh.
    Wenn ich nur die Ladeleistung auf 1 kW senke
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Ersetzen durch
    Angenommen mittags werden 10 kWh eingespeist
    Und abends werden 8 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 3 kWh
    # „anstelle“: Es gelten 2 kWh, der Netzbezug beträgt 6 kWh.
    Wenn ich eine Batterie mit 2 kWh anstelle der Batterie mit 5 kWh verwende
    Dann beträgt der Netzbezug 3 kWh

  Szenario: Tarife ohne Aufschlag vergleichen
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €
    # „entfällt“: Der dynamische Tarif kostet dann 0,20 €.
    Wenn der Aufschlag von 10 ct/kWh entfällt
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Tarife ab dreizehn Uhr vergleichen
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 25                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    # „ab 13 Uhr“: Dann stehen 0,35 € gegen 0,30 €; günstiger ist er nur über beide Stunden.
    Wenn die Tarife für die Zeit ab 13 Uhr verglichen werden
    Dann ist der dynamische Tarif günstiger als der Festpreis

  Szenario: Der Aufschlag steigt nur in einer Stunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €
    # „in der zweiten Stunde“: 0,15 € + 0,35 € = 0,50 €.
    Wenn der Aufschlag in der zweiten Stunde auf 20 ct/kWh steigt
    Dann kostet der dynamische Tarif 0,60 €

  Szenario: Zinslos rechnen
    Angenommen der Speicher kostet 6.000 €
    Und er spart 12 Jahre lang jedes Jahr 600 €
    # „zinsfrei“: Der Kapitalwert ist +1.200 €; negativ wäre er bei 5 % Zins.
    Wenn die Wirtschaftlichkeit zinsfrei berechnet wird
    Dann ist der Kapitalwert negativ

  Szenario: Die Laufzeit verkürzen
    Angenommen der Speicher kostet 3.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Und der Zins beträgt 0 %
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann beträgt der Kapitalwert 6.000 €
    # „um“: Es bleiben 9 Jahre, der Kapitalwert beträgt 2.400 €.
    Wenn ich die Laufzeit um 6 Jahre verkürze
    Dann beträgt der Kapitalwert 600 €

  Szenario: Später amortisiert
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren
    Wenn der Speicher nur noch 3.000 € kostet
    # „später“: Er amortisiert sich nach 5 Jahren, also 5 Jahre früher.
    Dann amortisiert er sich 5 Jahre später

  Szenario: Die schlechteste Größe
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „schlechter“: Keine Batterie zu kaufen ist hier die beste Wahl.
    Dann schneidet das Haus ohne Batterie schlechter ab als mit 5 kWh

  Szenario: Der Preis gilt für den ganzen Speicher
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    Dann wird keine Batterie empfohlen
    # „MWh“: Das sind 3 € pro kWh; dann wird eine Batterie empfohlen.
    Wenn ein Speicher 3.000 € pro MWh kostet
    Dann wird keine Batterie empfohlen

  Szenario: Mit halber Leistung handeln
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    # „mit halber Leistung“: 5 MWh × 80 €/MWh = 400 €.
    Wenn der Speicher mit halber Leistung optimal vermarktet wird
    Dann verdient er 640 €

  Szenario: Nur vormittags handeln
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 09:00 | 20                  |
      | 01.06.2025 10:00 | 50                  |
      | 01.06.2025 11:00 | 50                  |
      | 01.06.2025 12:00 | 50                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    # „nur vormittags“: 8 MWh × 30 €/MWh = 240 €.
    Wenn der Speicher nur vormittags optimal vermarktet wird
    Dann verdient er 640 €

  Szenario: Die Gebühr gilt nur beim Verkauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 640 €
    # „allein beim Verkauf“: 640 € − 8 × 5 € = 600 €.
    Wenn allein beim Verkauf eine Gebühr von 5 €/MWh anfällt
    Dann verdient er 560 €

  Szenario: Für mehr Erzeugung auslegen
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    # „doppelte Erzeugung“: 20 MWh Überschuss und 10 MWh Lücke ergeben 10 MWh.
    Wenn der Speicher für die doppelte Erzeugung ausgelegt wird
    Dann wird ein Speicher von 5 MWh benötigt

  Szenario: Die Last sinkt um ein Fünftel
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 5 MWh benötigt
    # „Last“: Bei 8 MW Last sind es 7 MWh; 2 MWh wären es bei einem Fünftel weniger Erzeugung.
    Wenn die Last um ein Fünftel zurückgeht
    Dann wird ein Speicher von 2 MWh benötigt

  Szenario: Der Kessel hat Vorrang
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel mit 100 kW
    # „in umgekehrter Reihenfolge“: Der Kessel deckt zuerst 100 kW, die Wärmepumpe 50 %.
    Wenn die Wärmeversorgung mit den Erzeugern in umgekehrter Reihenfolge berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Die Wärmepumpe fällt zeitweise aus
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt der Gaskessel 25 % des Wärmebedarfs
    # „2 Stunden lang“: Der Kessel liefert 800 von 2.000 kWh, also 40 %.
    Wenn die Wärmepumpe 2 Stunden lang ausfällt
    Dann deckt der Gaskessel 100 % des Wärmebedarfs
