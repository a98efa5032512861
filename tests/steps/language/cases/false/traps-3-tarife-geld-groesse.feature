# language: de
# Model-written.
Funktionalität: Tarife, Wirtschaftlichkeit und Größe

  Szenario: Der Festpreis als der günstigere
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Seiten von „als“: Festpreis 0,60 €, dynamisch 0,40 €.
    Dann ist der Festpreis günstiger als der dynamische Tarif

  Szenario: Teurer mit vorangestelltem Vergleich
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „als“ gehört zum Festpreis: Er ist mit 0,60 € teurer als der dynamische Tarif mit 0,40 €.
    Dann ist teurer als der Festpreis der dynamische Tarif

  Szenario: Zwei Tarife und zwei Beträge
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Reihenfolge: Festpreis 0,60 €, dynamisch 0,40 €.
    Dann kosten der Festpreis und der dynamische Tarif 0,40 € bzw. 0,60 €

  Szenario: Gegenüber dem dynamischen Tarif gespart
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „gegenüber“: Der Festpreis kostet 0,20 € mehr.
    Dann spart der Festpreis gegenüber dem dynamischen Tarif 0,20 €

  Szenario: Wechsel zum Festpreis
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „vom“ und „zum“: Dieser Wechsel kostet 0,20 €.
    Dann spart der Wechsel vom dynamischen Tarif zum Festpreis 0,20 €

  Szenario: Der Tarif kostet weniger
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „weniger“: Er kostet 0,20 € weniger; 0,40 € sind seine Kosten.
    Dann kostet der dynamische Tarif 0,40 € weniger

  Szenario: Den dynamischen Tarif unterbietet der Festpreis
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „den“ und „der“: Der dynamische Tarif (0,40 €) unterbietet den Festpreis (0,60 €).
    Dann unterbietet den dynamischen Tarif der Festpreis

  Szenario: Weder der eine noch der andere Tarif
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „weder … noch“ gilt für beide: Der Festpreis kostet 0,60 €.
    Dann kostet weder der Festpreis noch der dynamische Tarif mehr als 0,50 €

  Szenario: Auch der dynamische Tarif bleibt darunter
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „auch“: Der andere Tarif kostet 0,60 €, also nicht weniger als 0,50 €.
    Dann kostet auch der dynamische Tarif weniger als 0,50 €

  Szenario: Aufschlag und Festpreis der Reihe nach
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    # Reihenfolge: Aufschlag 30 ct, Festpreis 10 ct; dynamisch kostet 0,35 € + 0,45 € = 0,80 €.
    Und Aufschlag und Festpreis betragen 30 ct/kWh und 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Amortisation vor dem zehnten Jahr
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „vor“: Die 6.000 € sind erst mit Ablauf von genau 10 Jahren verdient.
    Dann amortisiert er sich vor Ablauf von 10 Jahren

  Szenario: Erst nach zwölf Jahren
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „erst“: Er ist schon nach 10 Jahren amortisiert.
    Dann ist der Speicher erst nach 12 Jahren amortisiert

  Szenario: Noch nicht amortisiert
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „noch nicht“: Nach 10 Jahren ist er amortisiert, nach 12 also längst.
    Dann hat sich der Speicher nach 12 Jahren noch nicht amortisiert

  Szenario: Jahre vor dem Ende
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „vor dem Ende“: Es sind 5 Jahre vor dem Ende; 10 Jahre nach dem Beginn.
    Dann amortisiert er sich 10 Jahre vor dem Ende der Laufzeit

  Szenario: Laufzeit und Amortisation vertauscht
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # Seiten von „als“: Laufzeit 15 Jahre, Amortisationszeit 10 Jahre.
    Dann ist die Laufzeit kürzer als die Amortisationszeit

  Szenario: Die Investition übersteigen
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # Seiten von „übersteigt“: Kapitalwert rund 228 €, Investition 6.000 €.
    Dann übersteigt der Kapitalwert die Investition

  Szenario: Ersparnis insgesamt
    Angenommen der Speicher kostet 6.000 €
    # „insgesamt“: Das sind 40 € im Jahr; der Kapitalwert ist rund −5.585 €.
    Und er spart in 15 Jahren insgesamt 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ist der Kapitalwert positiv

  Szenario: Kosten kommen hinzu
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    # „hinzu“: Die Investition ist 9.000 €, die Amortisation dauert 15 Jahre.
    Und 3.000 € Investition kommen hinzu
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 5 Jahren

  Szenario: Der Speicher wird billiger
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „um“: Er kostet danach 4.200 € und amortisiert sich nach 7 Jahren.
    Wenn ich die Investition um 1.800 € senke
    Und die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 3 Jahren

  Szenario: Selbst bei höherem Zins
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „selbst bei“: Bei 8 % ist der Kapitalwert rund −864 €; positiv ist er bei 5 %.
    Dann wäre der Kapitalwert selbst bei 8 % Zins positiv

  Szenario: Von keiner Batterie abgeraten
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „abgeraten“: Beide Größen lohnen sich nicht, abgeraten wird von beiden.
    Dann wird von keiner Batterie abgeraten

  Szenario: Nur die große lohnt sich nicht
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „nur“: Auch 5 kWh lohnen sich nicht (15.000 € gegen rund 400 € im Jahr bei täglich einem Vollzyklus).
    Dann lohnt sich nur der Speicher mit 10 kWh nicht

  Szenario: Die große Batterie gegen die kleine
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # Seiten von „als“: 10 kWh kosten 30.000 €, 5 kWh kosten 15.000 €.
    Dann kostet der Speicher mit 5 kWh mehr als der Speicher mit 10 kWh
