# language: de
# Model-written.
Funktionalität: Wirtschaftlichkeit, Größe und Handel

  Szenario: Ersparnis je Halbjahr
    Angenommen der Speicher kostet 6.000 €
    # „halbjährlich“: 1.200 € im Jahr, amortisiert nach 5 Jahren
    Und er spart 15 Jahre lang halbjährlich 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Ersparnis mit Pausen
    Angenommen der Speicher kostet 6.000 €
    # „zweite“: höchstens 4.800 € in 15 Jahren, er amortisiert sich nie
    Und er spart 15 Jahre lang jedes zweite Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Ersparnis über die Laufzeit
    Angenommen der Speicher kostet 6.000 €
    # „insgesamt“: 600 € im Jahr, amortisiert nach 10 Jahren
    Und er spart in 15 Jahren insgesamt 9.000 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich in weniger als 2 Jahren

  Szenario: Förderung im Preis
    # „nach Abzug“: die Förderung ist schon abgezogen, amortisiert nach 10 Jahren
    Angenommen der Speicher kostet nach Abzug von 1.200 € Förderung 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 8 Jahren

  Szenario: Montage kommt hinzu
    # „ohne“: zusammen 7.200 €, amortisiert nach 12 Jahren
    Angenommen der Speicher kostet ohne die ebenfalls zu zahlenden 1.200 € Montage 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Untere Schranke der Amortisation
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „frühestens“ statt „spätestens“: er amortisiert sich schon nach 10 Jahren
    Dann amortisiert er sich frühestens nach 12 Jahren

  Szenario: Amortisation mit Zinsen
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „abgezinst“: bei 5 % Zins dauert es gut 14 Jahre
    Dann amortisiert er sich abgezinst nach 10 Jahren

  Szenario: Abstand zum Laufzeitende
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „vor Ende der Laufzeit“: es sind 5 Jahre davor
    Dann amortisiert er sich 10 Jahre vor Ende der Laufzeit

  Szenario: Speicherpreis in großer Einheit
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    # „MWh“: 3 € pro kWh, eine Batterie wird empfohlen
    Und ein Speicher kostet 3.000 € pro MWh
    Wenn die beste Größe gesucht wird
    Dann wird keine Batterie empfohlen

  Szenario: Rat zum Verzicht
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 10 € pro kWh
    Wenn die beste Größe gesucht wird
    # „abgeraten“ statt „geraten“: eine Batterie wird empfohlen
    Dann wird von einer Batterie abgeraten

  Szenario: Wenigstens eine Größe
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „eine“ statt „keine“: es wird keine Größe empfohlen
    Dann wird eine der beiden Größen empfohlen

  Szenario: Gegenseite des Handels
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „dem Speicher … abgekauft“: um 12 Uhr kauft er selbst, verkauft werden 0 MWh
    Dann werden dem Speicher um 12:00 Uhr 8 MWh abgekauft

  Szenario: Erlös des Verkaufs
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „Verkaufserlös“ statt „Gewinn“: 800 €
    Dann beträgt der Verkaufserlös 640 €

  Szenario: Vorzeichen des Ergebnisses
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „büßt … ein“: er gewinnt 640 €
    Dann büßt er 640 € ein

  Szenario: Gebühr auf einer Seite
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    # „nur beim Verkauf“: 640 € − 40 € = 600 €
    Und eine Gebühr von 5 €/MWh fällt nur beim Verkauf an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 560 €

  Szenario: Gewinn wird geteilt
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „halbe“: der halbe Gewinn ist 320 €
    Dann beträgt der halbe Gewinn 640 €

  Szenario: Reihenfolge der Geschäfte
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „nachdem“ statt „bevor“: er kauft um 12 Uhr und verkauft erst um 13 Uhr
    Dann kauft er 8 MWh, nachdem er 8 MWh verkauft hat

  Szenario: Einzelne Geschäfte zusammengezählt
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „in Summe“: Kauf und Verkauf ergeben 16 MWh
    Dann betragen Kauf und Verkauf in Summe 8 MWh

  Szenario: Kleine Einheit im Preiskopf
    # „ct/MWh“ im Kopf: er verdient 6,40 €
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/MWh) |
      | 01.06.2025 12:00 | 20                   |
      | 01.06.2025 13:00 | 100                  |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 640 €

  Szenario: Gebühren bleiben bestehen
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    # „nicht“: es gelten 2 €/MWh, er verdient 608 €
    Und die Gebühren entfallen nicht
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 640 €
