# language: de
# Model-written.
Funktionalität: Fallen zu Tarifen, Wirtschaftlichkeit und Größe

  Szenario: Dativ vor dem Subjekt
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „dem“: Der dynamische Tarif ist mit 0,40 € gegenüber 0,60 € der günstigere.
    Dann ist dem dynamischen Tarif gegenüber der Festpreis günstiger

  Szenario: Tarif kostet weniger
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „weniger“: Er kostet 0,20 € weniger, nämlich 0,40 €.
    Dann kostet der dynamische Tarif 0,40 € weniger

  Szenario: Wechsel zum Festpreis
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „zum“: Der Wechsel zum Festpreis kostet 0,20 € mehr.
    Dann spart der Wechsel zum Festpreis 0,20 €

  Szenario: Bezugsgröße der Prozente
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „Festpreis“ ist die Bezugsgröße: Der dynamische Tarif ist 33,3 % günstiger, der Festpreis 50 % teurer.
    Dann ist der dynamische Tarif um 50 % günstiger als der Festpreis

  Szenario: Tarifkosten ohne Aufschlag
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „ohne“: Ohne Aufschlag sind es 0,20 €.
    Dann kostet der dynamische Tarif ohne Aufschlag 0,40 €

  Szenario: In jeder Stunde günstiger
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 25                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „jeder“: Um 13 Uhr kostet er 35 ct gegenüber 30 ct; nur die Summe ist kleiner.
    Dann ist der dynamische Tarif in jeder Stunde günstiger als der Festpreis

  Szenario: Abschlag auf den Börsenpreis
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    # „Abschlag“: 3 + 13 = 16 ct, also 0,16 €.
    Und der Abschlag auf den Börsenpreis beträgt 2 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,24 €

  Szenario: Aufschlag schon brutto
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    # „brutto“: 0,20 € × 1,2 + 2 × 0,12 € = 0,48 €.
    Und der Aufschlag beträgt brutto 12 ct/kWh
    Und die Mehrwertsteuer beträgt 20 %
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,53 €

  Szenario: Bruttopreise in der Tabelle
    # „Brutto“ im Spaltenkopf: Die Steuer ist enthalten, es bleibt bei 0,30 €.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Brutto-Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 10                          |
      | 01.06.2025 13:00 | 20                          |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 0 ct/kWh
    Und die Mehrwertsteuer beträgt 20 %
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,36 €

  Szenario: Börsenpreis je Megawattstunde
    # „MWh“: 0,5 und 1,5 ct/kWh plus Aufschlag ergeben 0,22 €.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 5                   |
      | 01.06.2025 13:00 | 15                  |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Aufschlag um einen Betrag gesenkt
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €
    # „um“: Der Aufschlag ist 8 ct/kWh, der Tarif kostet 0,36 €.
    Wenn ich den Aufschlag um 2 ct/kWh senke
    Dann kostet der dynamische Tarif 0,24 €

  Szenario: Ersparnis über die ganze Zeit
    Angenommen der Speicher kostet 6.000 €
    # „insgesamt“: 40 € im Jahr; er amortisiert sich nicht.
    Und er spart in 15 Jahren insgesamt 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Ersparnis jedes zweite Jahr
    Angenommen der Speicher kostet 6.000 €
    # „zweite“: Höchstens 8 × 600 = 4.800 €; er amortisiert sich nicht.
    Und er spart 15 Jahre lang jedes zweite Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Ersparnis im Halbjahr
    Angenommen der Speicher kostet 6.000 €
    # „halb“ in „halbjährlich“: 1.200 € im Jahr, Amortisation nach 5 Jahren.
    Und er spart 15 Jahre lang halbjährlich 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Preis nach Förderung
    # „nach“: Die Förderung ist schon abgezogen, Amortisation nach 10 Jahren.
    Angenommen der Speicher kostet nach 1.200 € Förderung 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 8 Jahren

  Szenario: Wartung in jedem Jahr
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    # „jährlich“: Es bleiben 500 € im Jahr, Amortisation nach 12 Jahren (einmalig: 10,2).
    Und die Wartung kostet jährlich 100 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach höchstens 11 Jahren

  Szenario: Amortisation frühestens
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „frühestens“: Er amortisiert sich schon nach 10 Jahren.
    Dann amortisiert er sich frühestens nach 12 Jahren

  Szenario: Abgezinste Amortisation
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „abgezinst“: Mit 5 % Zins dauert es gut 14 Jahre.
    Dann amortisiert er sich abgezinst nach 10 Jahren

  Szenario: Kapitalwert unverzinst
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    # „ohne“: Ohne Zinsen sind es 3.000 €, mit 5 % etwa 228 €.
    Wenn die Wirtschaftlichkeit ohne Zinsen berechnet wird
    Dann beträgt der Kapitalwert etwa 228 €

  Szenario: Zins in Prozentpunkten
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Und der Zins beträgt 4 %
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ist der Kapitalwert positiv
    # „Prozentpunkte“: 4 % + 2 = 6 %, Kapitalwert −172,65 € (bei 4,08 % positiv).
    Wenn der Zins um 2 Prozentpunkte steigt
    Dann ist der Kapitalwert positiv

  Szenario: Kapitalwert im Minus
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „minus“: Der Kapitalwert beträgt plus 227,79 €.
    Dann beträgt der Kapitalwert etwa minus 228 €

  Szenario: Preis pro Kilowattstunde oder Stück
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    # „kWh“: 15.000 € oder 30.000 € lohnen nicht, empfohlen wird keine Batterie (als Stückpreis 3.000 € vermutlich doch).
    Und ein Speicher kostet 3.000 € je kWh
    Wenn die beste Größe gesucht wird
    Dann wird eine Batterie empfohlen

  Szenario: Vom Speicher abgeraten
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 10 € pro kWh
    Wenn die beste Größe gesucht wird
    # „abgeraten“: Bei 10 € pro kWh wird ein Speicher empfohlen.
    Dann wird von einer Batterie abgeraten

  Szenario: Beide Größen empfohlen
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 10 € pro kWh
    Wenn die beste Größe gesucht wird
    # „beide“: Empfohlen wird nur eine Größe.
    Dann werden beide Speicher empfohlen
