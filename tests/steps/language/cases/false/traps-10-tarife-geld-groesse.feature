# language: de
# Model-written.
Funktionalität: Tarife, Wirtschaftlichkeit und Größe

  Regel: Tarife

    Grundlage:
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2025 12:00 | 5                    |
        | 01.06.2025 13:00 | 15                   |
      Und der Haushalt verbraucht konstant 1 kW

    Szenario: Ein Nachlass auf den Börsenpreis
      Angenommen der Festpreis beträgt 30 ct/kWh
      # „Abschlag“, nicht „Aufschlag“: 1 ct + 11 ct = 0,12 €
      Und der Abschlag auf den Börsenpreis beträgt 4 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,28 €

    Szenario: Festpreis mit Steuer darin
      # „brutto“: die Steuer ist enthalten; 0,60 €
      Angenommen der Festpreis beträgt brutto 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Und die Mehrwertsteuer beträgt 20 %
      Wenn die Tarife verglichen werden
      Dann kostet der Festpreistarif 0,72 €

    Szenario: Kosten vor der Steuer
      Angenommen der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Und die Mehrwertsteuer beträgt 20 %
      Wenn die Tarife verglichen werden
      # „netto“: 0,40 €; brutto 0,48 €
      Dann kostet der dynamische Tarif netto 0,48 €

    Szenario: Richtung des Wechsels
      Angenommen der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „zum Festpreis“: dieser Wechsel kostet 0,20 € mehr
      Dann spart der Wechsel zum Festpreis 0,20 €

    Szenario: Abstand der Tarife in Prozent
      Angenommen der Festpreis beträgt 25 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „als der dynamische Tarif“ ist die Basis: 0,10 € von 0,40 € sind 25 %
      Dann ist der Festpreis um 20 % teurer als der dynamische Tarif

    Szenario: Der Tarif mit den höheren Kosten
      Angenommen der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „ungünstigere“: der Festpreis mit 0,60 €
      Dann kostet der ungünstigere Tarif 0,40 €

    Szenario: Aufschlag für eine Stunde
      Angenommen der Festpreis beträgt 30 ct/kWh
      # „erst ab 13 Uhr“: 5 ct + 25 ct = 0,30 €
      Und der Aufschlag von 10 ct/kWh gilt erst ab 13 Uhr
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,40 €

  Regel: Wirtschaftlichkeit

    Szenario: Ersparnis im Halbjahr
      Angenommen der Speicher kostet 6.000 €
      # „halbjährlich“: 1.200 € im Jahr; Amortisation nach 5 Jahren
      Und er spart 15 Jahre lang halbjährlich 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann amortisiert er sich nach 10 Jahren

    Szenario: Ersparnis mit Pausen
      Angenommen der Speicher kostet 3.000 €
      # „zweite“: nach 5 Jahren sind höchstens 1.800 € gespart; Amortisation nach 9 bis 10 Jahren
      Und er spart 16 Jahre lang jedes zweite Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann amortisiert er sich nach 5 Jahren

    Szenario: Die Förderung ist schon abgezogen
      # „nach Abzug“: 5.000 € sind zu zahlen; Amortisation nach 10 Jahren
      Angenommen der Speicher kostet nach Abzug von 1.000 € Förderung 5.000 €
      Und er spart 15 Jahre lang jedes Jahr 500 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann amortisiert er sich nach 8 Jahren

    Szenario: Die Montage ist im Preis
      # „samt“: 5.000 € im Ganzen; Amortisation nach 10 Jahren
      Angenommen der Speicher kostet 5.000 € samt 1.000 € Installation
      Und er spart 15 Jahre lang jedes Jahr 500 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann amortisiert er sich nach 12 Jahren

    Szenario: Wartung fällt ein Mal an
      Angenommen der Speicher kostet 4.000 €
      Und er spart 15 Jahre lang jedes Jahr 500 €
      # „einmalig“, nicht jährlich: Amortisation nach 8,2 Jahren
      Und die Wartung kostet einmalig 100 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann amortisiert er sich nach 10 Jahren

    Szenario: Amortisation mit Zins
      Angenommen der Speicher kostet 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      # „abgezinst“: bei 5 % erst nach gut 14 Jahren
      Dann amortisiert er sich abgezinst nach 10 Jahren

    Szenario: Abstand zum Ende der Laufzeit
      Angenommen der Speicher kostet 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      # „vor Ende der Laufzeit“: 5 Jahre
      Dann amortisiert er sich 10 Jahre vor Ende der Laufzeit

    Szenario: Untere Grenze der Amortisation
      Angenommen der Speicher kostet 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      # „frühestens“, nicht „spätestens“: es sind 10 Jahre
      Dann amortisiert er sich frühestens nach 12 Jahren

    Szenario: Das Vorzeichen in Worten
      Angenommen der Speicher kostet 4.000 €
      Und er spart 10 Jahre lang jedes Jahr 500 €
      Und der Zins beträgt 0 %
      Wenn die Wirtschaftlichkeit berechnet wird
      # „im Minus“: der Kapitalwert ist plus 1.000 €
      Dann liegt der Kapitalwert mit 1.000 € im Minus

  Regel: Die beste Größe

    Grundlage:
      Angenommen das synthetische Beispieljahr
      Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
      Und zur Auswahl stehen Speicher mit 5 und 10 kWh
      Und ein Speicher kostet 3.000 € pro kWh

    Szenario: Rat gegen den Verzicht
      Wenn die beste Größe gesucht wird
      # „abgeraten“, nicht „geraten“: empfohlen wird gerade der Verzicht
      Dann wird vom Verzicht auf eine Batterie abgeraten

    Szenario: Eine Größe als Ausnahme
      Wenn die beste Größe gesucht wird
      # „mit Ausnahme“: auch der 5-kWh-Speicher lohnt sich nicht
      Dann lohnt sich kein Speicher mit Ausnahme des 5-kWh-Speichers

    Szenario: Preis des kleineren Speichers
      Wenn die beste Größe gesucht wird
      # „kleinere“: 15.000 €; der größere kostet 30.000 €
      Dann kostet der kleinere Speicher 30.000 €

    Szenario: Zahl der unrentablen Größen
      Wenn die beste Größe gesucht wird
      # „un-“: beide Größen sind unwirtschaftlich
      Dann ist keine der Größen unwirtschaftlich
