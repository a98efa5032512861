# language: de
# Model-written.
Funktionalität: Fallen bei Tarifen, Wirtschaftlichkeit und Größe

  Szenario: Günstiger als der dynamische
    # Falle: Wortstellung: dynamisch 0,40 €, fest 0,60 €.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann ist günstiger als der dynamische Tarif der Festpreis

  Szenario: Wechsel in die falsche Richtung
    # Falle: von/zu: Der Wechsel zum Festpreis kostet 0,20 € mehr.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann spart der Wechsel vom dynamischen Tarif zum Festpreis 0,20 €

  Szenario: Betrag statt Unterschied
    # Falle: „weniger“: Er kostet 0,40 €, das sind 0,20 € weniger.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 € weniger

  Szenario: Kosten pro Stunde
    # Falle: pro/gesamt: 0,40 € sind die Summe zweier Stunden.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 € pro Stunde

  Szenario: Abschlag
    # Falle: Abschlag/Aufschlag: 0 + 10 ct = 0,10 €.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und auf den Börsenpreis gibt es einen Abschlag von 5 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,30 €

  Szenario: Vor Steuern
    # Falle: netto/brutto: netto 0,40 €, brutto 0,48 €.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Und die Mehrwertsteuer beträgt 20 %
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif netto 0,48 €

  Szenario: Aufschlag schon brutto
    # Falle: „inklusive“: 0,20 € × 1,2 + 0,24 € = 0,48 €, nicht 0,528 €.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 12 ct/kWh inklusive Mehrwertsteuer
    Und die Mehrwertsteuer beträgt 20 %
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif mehr als 0,52 €

  Szenario: Basis der Prozente
    # Falle: Bezugsgröße: Fest ist 50 % teurer, dynamisch aber nur 33 % günstiger.
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann ist der dynamische Tarif um 50 % günstiger als der Festpreis

  Szenario: Insgesamt gespart
    # Falle: insgesamt/jährlich: 600 € in 15 Jahren decken 6.000 € nie.
    Angenommen der Speicher kostet 6.000 €
    Und er spart in 15 Jahren insgesamt 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Alle zwei Jahre
    # Falle: Zeitraum: 300 € im Jahr, 20 Jahre bis zur Amortisation.
    Angenommen der Speicher kostet 6.000 €
    Und er spart 30 Jahre lang jedes zweite Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Erst nach
    # Falle: „frühestens“: Er amortisiert sich schon nach 10 Jahren.
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich frühestens nach 12 Jahren

  Szenario: Vor Ablauf
    # Falle: vor/nach: Es dauert genau 10 Jahre, nicht weniger.
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich in weniger als 10 Jahren

  Szenario: Förderung schon abgezogen
    # Falle: nach/vor Abzug: 6.000 € bleiben zu zahlen, 10 Jahre.
    Angenommen der Speicher kostet nach Abzug von 1.200 € Förderung 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 8 Jahren

  Szenario: Kostet statt spart
    # Falle: kostet/spart über „und“: 600 − 100 = 500 € im Jahr, 12 Jahre.
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 € und kostet 100 € Wartung pro Jahr
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Alles andere als positiv
    # Falle: Verneinung ohne „nicht“: Der Kapitalwert ist +228 €.
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ist der Kapitalwert alles andere als positiv

  Szenario: Preis um 1.200 € gesenkt
    # Falle: um/auf: 6.000 − 1.200 = 4.800 €, 8 Jahre.
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Und ich die Investition um 1.200 € senke
    Dann amortisiert er sich nach 2 Jahren

  Szenario: Preis pro Wattstunde
    # Falle: Wh/kWh: 3 € pro Wh sind 3.000 € pro kWh, nichts lohnt sich.
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3 € pro Wh
    Wenn die beste Größe gesucht wird
    Dann wird eine Batterie empfohlen

  Szenario: Abgeraten
    # Falle: abraten/raten: Bei 1 € pro kWh lohnt sich ein Speicher.
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 1 € pro kWh
    Wenn die beste Größe gesucht wird
    Dann wird von einer Batterie abgeraten

  Szenario: Grundpreis dazu
    # Falle: „plus“: Mit 50.000 € Grundkosten lohnt sich nichts.
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 1 € pro kWh plus 50.000 €
    Wenn die beste Größe gesucht wird
    Dann wird eine Batterie empfohlen

  Szenario: Nicht keine
    # Falle: doppelte Verneinung: Es wird tatsächlich keine empfohlen.
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    Dann stimmt es nicht, dass keine Batterie empfohlen wird
