# language: de
# Model-written.
Funktionalität: Tarife und Wirtschaftlichkeit

  Szenario: Der andere Tarif
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 35 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der Festpreistarif 0,70 €
    # „der andere“: der dynamische Tarif kostet 0,40 €
    Und der andere Tarif kostet 0,70 €

  Szenario: Der zuletzt genannte Tarif
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 35 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann ist der dynamische Tarif günstiger als der Festpreis
    # „letzterer“: der Festpreis kostet 0,70 €
    Und letzterer kostet 0,40 €

  Szenario: Die Richtung des Wechsels
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 35 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „weg vom“: dieser Wechsel kostet 0,30 € mehr
    Dann spart der Wechsel weg vom dynamischen Tarif 0,30 €

  Szenario: Wer wen unterbietet
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 35 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „den … der“: Subjekt ist der Festpreis, er ist um 0,30 € teurer
    Dann unterbietet den dynamischen Tarif der Festpreis

  Szenario: Kosten einer Stunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 35 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „stündlich“: 0,15 € und 0,25 €; 0,40 € sind die Summe
    Dann kostet der dynamische Tarif stündlich 0,40 €

  Szenario: Kosten des Aufschlags
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 35 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „allein der Aufschlag“: 0,20 €
    Dann kostet im dynamischen Tarif allein der Aufschlag 0,40 €

  Szenario: Vergleich ohne den Aufschlag
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 35 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    # „aufschlagsfrei“: 0,20 €
    Wenn die Tarife aufschlagsfrei verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Vergleich für die spätere Stunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 35 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    # „ab 13 Uhr“: 0,25 €
    Wenn die Tarife ab 13 Uhr verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Ein Betrag geht herunter
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 35 ct/kWh
    # „ab“: Abschlag statt Aufschlag, 0,03 € + 0,13 € = 0,16 €
    Und vom Börsenpreis gehen 2 ct/kWh ab
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,24 €

  Szenario: Preise mit Aufschlag
    # „samt Aufschlag“: er ist schon enthalten, der Tarif kostet 0,40 €
    Angenommen es gibt folgende Börsenpreise samt Aufschlag:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 15                   |
      | 01.06.2025 13:00 | 25                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 35 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,60 €

  Szenario: Ersparnis über die Laufzeit
    Angenommen der Speicher kostet 6.000 €
    # „insgesamt“: 600 € in 15 Jahren, er amortisiert sich nie
    Und er spart in 15 Jahren insgesamt 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Ersparnis mit Pausen
    Angenommen der Speicher kostet 6.000 €
    # „zweite“: höchstens 4.800 € in 15 Jahren, keine Amortisation
    Und er spart 15 Jahre lang jedes zweite Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Ersparnis in jedem Halbjahr
    Angenommen der Speicher kostet 6.000 €
    # „halb-“: 1.200 € im Jahr, Amortisation nach 5 Jahren
    Und er spart 15 Jahre lang halbjährlich 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Der Preis nach der Förderung
    # „noch“ mit „danach“: die Förderung ist schon abgezogen, Amortisation nach 10 Jahren
    Angenommen es gibt 1.200 € Förderung und der Speicher kostet danach noch 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 8 Jahren

  Szenario: Die Förderung bleibt aus
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    # „hätte … gegeben“: es gab keine Förderung, Amortisation nach 10 Jahren
    Und es hätte fast 1.200 € Förderung gegeben
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 8 Jahren

  Szenario: Ein Betrag kommt obendrauf
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „mehr“: 9.000 €, Amortisation nach 15 Jahren
    Und der Speicher 3.000 € mehr kostet
    Dann amortisiert er sich nach 5 Jahren

  Szenario: Vor Ablauf der Frist
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „früher als“: er amortisiert sich genau nach 10 Jahren
    Dann amortisiert er sich früher als nach 10 Jahren

  Szenario: Eine Verneinung durch ein Adverb
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „schwerlich“: der Kapitalwert ist positiv, etwa 228 €
    Dann ist der Kapitalwert schwerlich positiv

  Szenario: Rechnung ohne Abzinsung
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    # „zinslos“: Kapitalwert 3.000 €; etwa 228 € gelten bei 5 %
    Wenn die Wirtschaftlichkeit zinslos berechnet wird
    Dann beträgt der Kapitalwert etwa 228 €

  Szenario: Das Vorzeichen des Kapitalwerts
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Und der Zins beträgt 0 %
    Wenn die Wirtschaftlichkeit berechnet wird
    # „im Minus“: der Kapitalwert ist +3.000 €
    Dann liegt der Kapitalwert mit 3.000 € im Minus
