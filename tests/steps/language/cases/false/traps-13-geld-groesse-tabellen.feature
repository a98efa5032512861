# language: de
# Model-written.
Funktionalität: Wirtschaftlichkeit, Größe und Tabellen

  Szenario: Ersparnis in kürzeren Abständen
    Angenommen der Speicher kostet 6.000 €
    # „halbjährlich“: 1.200 € im Jahr, Amortisation nach 5 Jahren
    Und er spart 15 Jahre lang halbjährlich 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Ersparnis mit Pausen
    Angenommen der Speicher kostet 3.000 €
    # „zweite“: Amortisation erst nach 9 bis 10 Jahren
    Und er spart 16 Jahre lang jedes zweite Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 5 Jahren

  Szenario: Ersparnis über die Laufzeit
    Angenommen der Speicher kostet 6.000 €
    # „insgesamt“: 200 € im Jahr, Kapitalwert etwa −3.924 €
    Und er spart 15 Jahre lang insgesamt 3.000 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ist der Kapitalwert positiv

  Szenario: Preis mit Förderung
    # „nach Abzug“: die Investition bleibt 6.000 €, Amortisation nach 10 Jahren
    Angenommen der Speicher kostet nach Abzug von 1.200 € Förderung 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 8 Jahren

  Szenario: Preis mit Montage
    # „davon“: die Investition bleibt 4.800 €, Amortisation nach 8 Jahren
    Angenommen der Speicher kostet 4.800 €, davon 1.200 € für die Installation
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Kosten der Wartung
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    # „einmalig“: Amortisation nach gut 10 Jahren
    Und die Wartung kostet einmalig 100 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 12 Jahren

  Szenario: Untere Grenze der Amortisation
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „frühestens“ (nicht „spätestens“): schon nach 10 Jahren
    Dann amortisiert er sich frühestens nach 12 Jahren

  Szenario: Amortisation und Laufzeitende
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „vor dem Ende“: 5 Jahre vor dem Ende
    Dann amortisiert er sich 10 Jahre vor dem Ende der Laufzeit

  Szenario: Amortisation mit Zinsen
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „abgezinst“: erst nach gut 14 Jahren
    Dann amortisiert er sich abgezinst nach 10 Jahren

  Szenario: Urteil über die Investition
    Angenommen der Speicher kostet 3.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „un-“: Kapitalwert etwa +3.228 €
    Dann ist der Speicher unwirtschaftlich

  Szenario: Vorzeichen des Kapitalwerts
    Angenommen der Speicher kostet 4.000 €
    Und er spart 10 Jahre lang jedes Jahr 500 €
    Und der Zins beträgt 0 %
    Wenn die Wirtschaftlichkeit berechnet wird
    # „im Minus“: der Kapitalwert beträgt +1.000 €
    Dann liegt der Kapitalwert mit 1.000 € im Minus

  Szenario: Ausschluss einer Größe
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „eine“ (nicht „keine“): es wird keine Batterie empfohlen
    Dann wird eine Batterie empfohlen

  Szenario: Abraten vom Kauf
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    # „Cent“ (nicht Euro): der Speicher kostet 30 € pro kWh und wird empfohlen
    Und ein Speicher kostet 3.000 Cent pro kWh
    Wenn die beste Größe gesucht wird
    Dann wird keine Batterie empfohlen

  Szenario: Rangfolge der Größen
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „größere“: der Speicher mit 10 kWh kostet 30.000 €
    Dann kostet der größere Speicher 15.000 €

  Szenario: Einheit im Tabellenkopf
    # „Wh“ im Kopf: 0,004 kWh Verbrauch, Entnahme 0,004 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (Wh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0              | 6                 |
      | 01.06.2025 19:00 | 4              | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Aufsummierte Messwerte
    # „kumuliert“ im Kopf: 2 kWh und 1 kWh, Entnahme 3 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch kumuliert (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0                         | 6                 |
      | 01.06.2025 19:00 | 2                         | 0                 |
      | 01.06.2025 20:00 | 3                         | 0                 |
    Und eine Batterie mit 6 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 5 kWh

  Szenario: Viertelstunden mit Leistung
    # „kW“ im Kopf: je Viertelstunde 2 kWh und 1 kWh, Entnahme 1 kWh
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kW) | Einspeisung (kW) |
      | 01.06.2025 12:00 | 0              | 8                |
      | 01.06.2025 12:15 | 4              | 0                |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt die Entnahme 4 kWh

  Szenario: Messwerte für mehrere Wohnungen
    # „für jede von zwei Wohnungen“: 12 kWh und 8 kWh, Netzbezug 3 kWh
    Angenommen es gibt für jede von zwei Wohnungen folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 6                 |
      | 01.06.2025 19:00 | 4               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug insgesamt 0 kWh

  Szenario: Ladestand als Anteil
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „%“ im Kopf: 100 % und 20 %
    Dann ergibt sich folgender Verlauf:
      | Zeitpunkt        | Ladestand (%) |
      | 01.06.2025 12:00 | 5             |
      | 01.06.2025 19:00 | 1             |

  Szenario: Inhalt einer Ablehnung
    Angenommen mittags werden 6 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und eine Batterie mit -5 kWh
    Wenn die Prognose berechnet wird
    # „ohne“ (nicht „mit“): der Hinweis enthält "negativ"
    Dann wird die Eingabe ohne den Hinweis "negativ" abgelehnt
