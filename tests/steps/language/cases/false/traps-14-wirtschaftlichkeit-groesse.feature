# language: de
# Model-written.
Funktionalität: Wirtschaftlichkeit und Größe

  Szenario: Ersparnis im Zweijahrestakt
    Angenommen der Speicher kostet 3.000 €
    # „zweite“: Er amortisiert sich erst nach rund 10 Jahren.
    Und er spart 16 Jahre lang jedes zweite Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 5 Jahren

  Szenario: Ersparnis je Halbjahr
    Angenommen der Speicher kostet 6.000 €
    # „halbjährlich“: 1.200 € im Jahr, Amortisation nach 5 Jahren.
    Und er spart 15 Jahre lang halbjährlich 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Ersparnis über die ganze Laufzeit
    Angenommen der Speicher kostet 3.000 €
    # „insgesamt“: 100 € im Jahr, der Kapitalwert ist etwa −1.962 €.
    Und er spart in 15 Jahren insgesamt 1.500 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ist der Kapitalwert positiv

  Szenario: Förderung schon abgezogen
    # „nach Abzug“: Zu zahlen bleiben 6.000 €, Amortisation nach 10 Jahren.
    Angenommen der Speicher kostet nach Abzug von 1.200 € Förderung 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 8 Jahren

  Szenario: Montage kommt dazu
    # „zuzüglich“: 7.200 €, Amortisation nach 12 Jahren.
    Angenommen der Speicher kostet 6.000 € zuzüglich 1.200 € Installation
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Wartung ein einziges Mal
    Angenommen der Speicher kostet 5.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    # „einmalig“ statt jährlich: Amortisation nach 8,5 Jahren.
    Und die Wartung kostet einmalig 100 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Späteste Amortisation
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „frühestens“ statt spätestens: Es sind 10 Jahre.
    Dann amortisiert er sich frühestens nach 12 Jahren

  Szenario: Amortisation vor dem Laufzeitende
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „vor Ende der Laufzeit“: Es sind 5 Jahre vor dem Ende.
    Dann amortisiert er sich 10 Jahre vor Ende der Laufzeit

  Szenario: Amortisation mit Zinsen
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „abgezinst“: Bei 5 % dauert es gut 14 Jahre.
    Dann amortisiert er sich abgezinst nach 10 Jahren

  Szenario: Ersparnis beginnt später
    Angenommen der Speicher kostet 3.000 €
    # „ab dem dritten Jahr“: Amortisation nach 7 Jahren.
    Und er spart ab dem dritten Jahr 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 5 Jahren

  Szenario: Kapitalwert ohne Verzinsung
    Angenommen der Speicher kostet 5.000 €
    Und er spart 10 Jahre lang jedes Jahr 600 €
    # „nicht“: Ohne Zins ist der Kapitalwert 1.000 €; mit 5 % wäre er negativ.
    Und es wird nicht abgezinst
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann ist der Kapitalwert negativ

  Szenario: Kapitalwert unter der Nulllinie
    Angenommen der Speicher kostet 5.000 €
    Und er spart 10 Jahre lang jedes Jahr 600 €
    Und der Zins beträgt 0 %
    Wenn die Wirtschaftlichkeit berechnet wird
    # „unter null“: Der Kapitalwert ist +1.000 €.
    Dann liegt der Kapitalwert 1.000 € unter null

  Szenario: Preisnachlass
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „weniger“: Er kostet 4.200 €, Amortisation nach 7 Jahren.
    Und der Speicher 1.800 € weniger kostet
    Dann amortisiert er sich nach 3 Jahren

  Szenario: Amortisation verschiebt sich
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Und ich die Investition auf 4.800 € senke
    # „später“: Es sind 2 Jahre früher.
    Dann amortisiert er sich 2 Jahre später

  Szenario: Amortisation in Monaten
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „und 6 Monaten“: Es sind genau 10 Jahre.
    Dann amortisiert er sich nach 10 Jahren und 6 Monaten

  Szenario: Urteil mit Vorsilbe
    Angenommen der Speicher kostet 3.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „un-“: Der Kapitalwert ist etwa +3.228 €.
    Dann ist der Speicher unrentabel

  Szenario: Preis für das ganze Gerät
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    # „Cent“ statt Euro: 30 € pro kWh, ein Speicher wird empfohlen.
    Und ein Speicher kostet 3.000 Cent pro kWh
    Wenn die beste Größe gesucht wird
    Dann wird keine Batterie empfohlen

  Szenario: Abraten vom billigen Speicher
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 10 € pro kWh
    Wenn die beste Größe gesucht wird
    # „Verzicht“: Bei diesem Preis wird eine Batterie empfohlen.
    Dann wird der Verzicht auf eine Batterie empfohlen

  Szenario: Wenigstens eine Größe
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „bis auf eine“: Es lohnt sich gar keine.
    Dann lohnt sich bis auf eine keine Größe

  Szenario: Ersatz für die große Batterie
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „kleine“ statt keine: Es wird keine Batterie empfohlen.
    Dann wird die kleine Batterie empfohlen
