# language: de
# Model-written.
Funktionalität: Tarife und Wirtschaftlichkeit

  Regel: Tarife

    Szenario: Wer mit wem verglichen wird
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2025 12:00 | 5                    |
        | 01.06.2025 13:00 | 15                   |
      Und der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der Festpreis 0,60 €
      # „er“ ist der Festpreis: er ist 0,20 € teurer
      Und er ist 0,20 € günstiger

    Szenario: Richtung des Wechsels
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2025 12:00 | 5                    |
        | 01.06.2025 13:00 | 15                   |
      Und der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „vom“: der Wechsel zum Festpreis kostet 0,20 € mehr
      Dann spart der Wechsel vom dynamischen Tarif zum Festpreis 0,20 €

    Szenario: Kosten einer Stunde
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2025 12:00 | 5                    |
        | 01.06.2025 13:00 | 15                   |
      Und der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „je“ Stunde: 0,15 € und 0,25 €
      Dann kostet der dynamische Tarif je Stunde 0,40 €

    Szenario: Der Aufschlag ist enthalten
      # „einschließlich“: der Aufschlag steckt in den Preisen, die Kosten sind 0,40 €
      Angenommen es gibt folgende Börsenpreise einschließlich Aufschlag:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2025 12:00 | 15                   |
        | 01.06.2025 13:00 | 25                   |
      Und der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,60 €

    Szenario: Vom Börsenpreis geht etwas ab
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2025 12:00 | 15                   |
        | 01.06.2025 13:00 | 25                   |
      Und der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      # „Ab-“: 5 und 15 ct/kWh, die Kosten sind 0,20 €
      Und der Abschlag auf den Börsenpreis beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,60 €

    Szenario: Vergleich ohne Marge
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2025 12:00 | 5                    |
        | 01.06.2025 13:00 | 15                   |
      Und der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „-frei“: ohne Aufschlag sind es 0,20 €
      Und die Tarife noch einmal aufschlagsfrei verglichen werden
      Dann kostet der dynamische Tarif 0,40 €

    Szenario: Unterschied statt Summe
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2025 12:00 | 5                    |
        | 01.06.2025 13:00 | 15                   |
      Und der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „extra“: die Mehrkosten sind 0,20 €
      Dann kostet der Festpreis gegenüber dem dynamischen Tarif 0,60 € extra

    Szenario: Günstiger in jeder Stunde
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2025 12:00 | 5                    |
        | 01.06.2025 13:00 | 25                   |
      Und der Haushalt verbraucht konstant 1 kW
      Und der Festpreis beträgt 30 ct/kWh
      Und der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „durchgehend“: um 13 Uhr stehen 35 gegen 30 ct/kWh
      Dann ist der dynamische Tarif durchgehend günstiger als der Festpreis

  Regel: Wirtschaftlichkeit

    Szenario: Ersparnis der ganzen Laufzeit
      Angenommen der Speicher kostet 6.000 €
      # „insgesamt“: 40 € im Jahr, der Kapitalwert ist negativ
      Und er spart über 15 Jahre insgesamt 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann ist der Kapitalwert positiv

    Szenario: Ersparnis im Wechsel
      Angenommen der Speicher kostet 6.000 €
      # „zweite“: höchstens 4.800 € in 15 Jahren, er amortisiert sich nicht
      Und er spart 15 Jahre lang jedes zweite Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann amortisiert er sich nach 10 Jahren

    Szenario: Wiederkehrender Preis
      # „jährlich“: jedes Jahr 6.000 € gegen 600 €, der Kapitalwert ist negativ
      Angenommen der Speicher kostet jährlich 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann ist der Kapitalwert positiv

    Szenario: Preis mit verrechneter Förderung
      # „nach“: die Förderung ist bereits abgezogen, es sind 10 Jahre
      Angenommen der Speicher kostet nach 1.200 € Förderung 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann amortisiert er sich nach 8 Jahren

    Szenario: Der Einbau kostet auch
      Angenommen der Speicher kostet 6.000 €
      # „obendrein“: 12.000 € gegen 9.000 € Ersparnis, der Kapitalwert ist negativ
      Und obendrein kostet die Anlage 6.000 € für den Einbau
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann ist der Kapitalwert positiv

    Szenario: Der Preis gibt nach
      Angenommen der Speicher kostet 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      # „weniger“: er kostet 4.800 €, es sind 8 Jahre
      Und der Speicher 1.200 € weniger kostet
      Dann amortisiert er sich nach 2 Jahren

    Szenario: Vorgezogene Amortisation
      Angenommen der Speicher kostet 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Und ich die Investition auf 3.600 € senke
      # „eher“: 6 statt 10 Jahre, also 4 Jahre eher
      Dann amortisiert er sich 6 Jahre eher

    Szenario: Abstand zum Ende der Laufzeit
      Angenommen der Speicher kostet 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      # „vor“: es sind 5 Jahre vor dem Ende
      Dann amortisiert er sich 10 Jahre vor Ende der Laufzeit

    Szenario: Vorzeichen bei zwei Zinssätzen
      Angenommen der Speicher kostet 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Und ich den Zins auf 10 % erhöhe
      # „bleibt“: vorher war er mit rund 228 € positiv
      Dann bleibt der Kapitalwert negativ

  Regel: Die beste Größe

    Szenario: Preis für das ganze Gerät
      Angenommen das synthetische Beispieljahr
      Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
      Und zur Auswahl stehen Speicher mit 5 und 10 kWh
      # „Stück“: für 1.000 € lohnt sich ein Speicher, er wird empfohlen
      Und ein Speicher kostet 1.000 € das Stück
      Wenn die beste Größe gesucht wird
      Dann wird keine Batterie empfohlen

    Szenario: Der Speicher wird geschenkt
      Angenommen das synthetische Beispieljahr
      Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
      Und zur Auswahl stehen Speicher mit 5 und 10 kWh
      Und ein Speicher kostet 3.000 € pro kWh
      Wenn die beste Größe gesucht wird
      # „geschenkten“: ohne Kosten wird eine Batterie empfohlen
      Und die beste Größe für einen geschenkten Speicher gesucht wird
      Dann wird keine Batterie empfohlen

    Szenario: Wovon abgeraten wird
      Angenommen das synthetische Beispieljahr
      Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
      Und zur Auswahl stehen Speicher mit 5 und 10 kWh
      Und ein Speicher kostet 3.000 € pro kWh
      Wenn die beste Größe gesucht wird
      # „ab“: bei diesem Preis wird von jeder Batterie abgeraten
      Dann rät die Berechnung von keiner Batterie ab
