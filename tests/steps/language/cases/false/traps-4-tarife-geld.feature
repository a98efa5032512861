# language: de
# Model-written.
Funktionalität: Tarife, Wirtschaftlichkeit und Größe

  Szenario: Günstiger verneint
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Wort: „keinesfalls“. Richtig: dynamisch 0,40 € gegen 0,60 €
    Dann ist der dynamische Tarif keinesfalls günstiger als der Festpreis

  Szenario: Mehrkosten des dynamischen Tarifs
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Wort: „mehr“. Richtig: 0,20 € weniger
    Dann kostet der dynamische Tarif 0,20 € mehr als der Festpreis

  Szenario: Vielfaches des Tarifs
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Wort: „doppelt“. Richtig: das 1,5-Fache
    Dann ist der Festpreis mehr als doppelt so teuer wie der dynamische Tarif

  Szenario: Tarifkosten je Stunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Wort: „pro“. Richtig: 0,15 € und 0,25 €
    Dann kostet der dynamische Tarif 0,40 € pro Stunde

  Szenario: Tarifkosten ohne Aufschlag
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Wort: „ohne“. Richtig: ohne Aufschlag 0,20 €
    Dann kostet der dynamische Tarif ohne Aufschlag 0,40 €

  Szenario: Beide Tarife
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Wort: „beide“. Richtig: 0,40 € und 0,60 €
    Dann kosten beide Tarife 0,40 €

  Szenario: Der teurere Tarif
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Wort: „teurere“. Richtig: der teurere kostet 0,60 €
    Dann kostet der teurere Tarif 0,40 €

  Szenario: Wechsel in die falsche Richtung
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Wort: „Festpreis“. Richtig: der Wechsel zum Festpreis kostet 0,20 € mehr
    Dann spart der Haushalt durch den Wechsel zum Festpreis 0,20 €

  Szenario: Der Kunde bekommt Geld
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Wort: „erhält“. Richtig: der Kunde zahlt 0,40 €
    Dann erhält der Kunde im dynamischen Tarif 0,40 €

  Szenario: Abschlag auf den Börsenpreis
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    # Wort: „Abschlag“. Richtig: 3 + 13 ct = 0,16 €
    Und der Abschlag auf den Börsenpreis beträgt 2 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,24 €

  Szenario: Aufschlag erhöht
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # Wort: „um“. Richtig: Aufschlag 25 ct/kWh, Kosten 0,70 €
    Und ich den Aufschlag um 15 ct/kWh erhöhe
    Dann kostet der dynamische Tarif 0,50 €

  Szenario: Börsenpreise samt Aufschlag
    # Wort: „inklusive“. Richtig: Aufschlag schon enthalten, 0,20 €
    Angenommen es gibt folgende Börsenpreise inklusive Aufschlag:
      | Zeitpunkt | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5 |
      | 01.06.2025 13:00 | 15 |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Amortisation vor der Frist
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # Wort: „vor“. Richtig: erst nach 10 Jahren
    Dann amortisiert er sich vor Ablauf von 10 Jahren

  Szenario: Abgezinste Amortisation
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # Wort: „abgezinst“. Richtig: abgezinst nach gut 14 Jahren
    Dann amortisiert er sich abgezinst nach 10 Jahren

  Szenario: Kapitalwert verneint
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # Wort: „schwerlich“. Richtig: Kapitalwert +227,79 €
    Dann ist der Kapitalwert schwerlich positiv

  Szenario: Kapitalwert je Jahr
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # Wort: „jährlich“. Richtig: 227,79 € einmalig für 15 Jahre
    Dann beträgt der Kapitalwert jährlich etwa 228 €

  Szenario: Kapitalwert weit darüber
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # Wort: „weit“. Richtig: 227,79 €, nur 0,79 € darüber
    Dann liegt der Kapitalwert weit über 227 €

  Szenario: Ersparnis im Halbjahr
    Angenommen der Speicher kostet 6.000 €
    # Wort: „halbjährlich“. Richtig: 1.200 € im Jahr, 5 Jahre
    Und er spart 15 Jahre lang halbjährlich 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Ersparnis insgesamt
    Angenommen der Speicher kostet 6.000 €
    # Wort: „insgesamt“. Richtig: 40 € im Jahr, keine Amortisation
    Und er spart in 15 Jahren insgesamt 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Ersparnis jedes zweite Jahr
    Angenommen der Speicher kostet 6.000 €
    # Wort: „zweite“. Richtig: höchstens 4.800 €, keine Amortisation
    Und er spart 15 Jahre lang jedes zweite Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Preis nach der Förderung
    # Wort: „nach“. Richtig: 6.000 € bleiben, 10 Jahre
    Angenommen der Speicher kostet nach 1.200 € Förderung 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 8 Jahren

  Szenario: Wartung im Monat
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    # Wort: „monatlich“. Richtig: 120 € Wartung im Jahr, 12,5 Jahre
    Und die Wartung kostet monatlich 10 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach weniger als 11 Jahren

  Szenario: Kaufpreis gesenkt
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # Wort: „um“. Richtig: 4.800 €, 8 Jahre
    Und ich den Kaufpreis um 1.200 € senke
    Dann amortisiert er sich nach 2 Jahren

  Szenario: Preis je Wattstunde
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    # Wort: „Wh“. Richtig: 3.000 € pro kWh, keine Batterie empfohlen
    Und ein Speicher kostet 3 € pro Wh
    Wenn die beste Größe gesucht wird
    Dann wird eine Batterie empfohlen

  Szenario: Speicherpreis je Kilowattstunde
    Angenommen ein Speicher mit 10 kWh
    # Wort: „pro“. Richtig: 6.000 € Kaufpreis, Amortisation nach 10 Jahren
    Und der Speicher kostet 600 € pro kWh
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach höchstens 2 Jahren
