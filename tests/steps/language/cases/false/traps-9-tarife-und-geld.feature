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
      Und der Festpreis beträgt 30 ct/kWh

    Szenario: Ein Nachlass auf den Börsenpreis
      # „Abschlag“ statt „Aufschlag“: der dynamische Tarif kostet 0,16 €
      Angenommen der Abschlag auf den Börsenpreis beträgt 2 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,24 €

    Szenario: Ein Aufschlag für eine Stunde
      # „ab 13 Uhr“: der dynamische Tarif kostet 0,30 €
      Angenommen der Aufschlag beträgt ab 13 Uhr 10 ct/kWh
      Wenn die Tarife verglichen werden
      Dann kostet der dynamische Tarif 0,40 €

    Szenario: Welcher Tarif den anderen schlägt
      Angenommen der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „den“ und „der“: der Festpreis (0,60 €) unterbietet den dynamischen Tarif (0,40 €) nicht
      Dann unterbietet den dynamischen Tarif der Festpreis

    Szenario: Die Richtung des Tarifwechsels
      Angenommen der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „vom“ statt „zum“: dieser Wechsel kostet 0,20 € mehr
      Dann spart der Wechsel vom dynamischen Tarif zum Festpreis 0,20 €

    Szenario: Die Kosten einer Stunde
      Angenommen der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „pro Stunde“: im Mittel sind es 0,20 €
      Dann kostet der dynamische Tarif pro Stunde 0,40 €

    Szenario: Die Kosten vor der Steuer
      Angenommen der Aufschlag beträgt 10 ct/kWh
      Und die Mehrwertsteuer beträgt 20 %
      Wenn die Tarife verglichen werden
      # „netto“: netto sind es 0,40 €
      Dann kostet der dynamische Tarif netto 0,48 €

    Szenario: Der zuletzt genannte Tarif
      Angenommen der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      Dann ist der dynamische Tarif günstiger als der Festpreis
      # „Letzterer“: der Festpreis kostet 0,60 €
      Und Letzterer kostet 0,40 €

    Szenario: Ein Verhältnis der Kosten
      Angenommen der Aufschlag beträgt 10 ct/kWh
      Wenn die Tarife verglichen werden
      # „doppelt“: 0,60 € ist nur das Anderthalbfache von 0,40 €
      Dann ist der Festpreis mindestens doppelt so teuer wie der dynamische Tarif

  Regel: Wirtschaftlichkeit

    Szenario: Eine Ersparnis im Halbjahr
      Angenommen der Speicher kostet 6.000 €
      # „halb-“: 1.200 € im Jahr, er amortisiert sich nach 5 Jahren
      Und er spart 15 Jahre lang halbjährlich 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann beträgt die Amortisationszeit 10 Jahre

    Szenario: Eine Ersparnis mit Pausen
      Angenommen der Speicher kostet 6.000 €
      # „zweite“: nach 10 Jahren sind erst 3.000 € gespart
      Und er spart 15 Jahre lang jedes zweite Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann amortisiert er sich nach 10 Jahren

    Szenario: Eine Ersparnis für die ganze Laufzeit
      Angenommen der Speicher kostet 3.000 €
      # „insgesamt“: 100 € im Jahr, er amortisiert sich nie
      Und er spart in 15 Jahren insgesamt 1.500 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann amortisiert er sich nach 2 Jahren

    Szenario: Die Förderung ist schon verrechnet
      # „nach Abzug“: es bleiben 6.000 €, er amortisiert sich nach 10 Jahren
      Angenommen der Speicher kostet nach Abzug von 1.200 € Förderung 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      Dann amortisiert er sich nach 8 Jahren

    Szenario: Die Frist der Amortisation
      Angenommen der Speicher kostet 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      # „frühestens“ statt „spätestens“: er amortisiert sich schon nach 10 Jahren
      Dann amortisiert er sich frühestens nach 12 Jahren

    Szenario: Vom Ende der Laufzeit aus
      Angenommen der Speicher kostet 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      # „vor dem Ende“: es sind 5 Jahre vor dem Ende
      Dann amortisiert er sich 10 Jahre vor dem Ende der Laufzeit

    Szenario: Der Kapitalwert unter null
      Angenommen der Speicher kostet 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Und der Zins beträgt 0 %
      Wenn die Wirtschaftlichkeit berechnet wird
      # „im Minus“: der Kapitalwert ist +3.000 €
      Dann liegt der Kapitalwert mit 3.000 € im Minus

    Szenario: Das Urteil über die Anschaffung
      Angenommen der Speicher kostet 4.000 €
      Und er spart 15 Jahre lang jedes Jahr 800 €
      Wenn die Wirtschaftlichkeit berechnet wird
      # „un-“: der Kapitalwert ist etwa +4.304 €
      Dann ist der Speicher unwirtschaftlich

    Szenario: Mit Abzinsung gerechnet
      Angenommen der Speicher kostet 6.000 €
      Und er spart 15 Jahre lang jedes Jahr 600 €
      Wenn die Wirtschaftlichkeit berechnet wird
      # „abgezinst“: bei 5 % Zins dauert es gut 14 Jahre
      Dann amortisiert er sich abgezinst nach 10 Jahren

  Regel: Die beste Größe

    Grundlage:
      Angenommen das synthetische Beispieljahr
      Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
      Und zur Auswahl stehen Speicher mit 5 und 10 kWh

    Szenario: Ein Preis nach Kapazität
      # „pro kWh“: 5 kWh kosten 15.000 €, der Kapitalwert des kleinen Speichers liegt weit unter −3.000 €
      Angenommen ein Speicher kostet 3.000 € pro kWh
      Wenn die beste Größe gesucht wird
      Dann beträgt der Kapitalwert des 5-kWh-Speichers mindestens -3.000 €

    Szenario: Ein Rat gegen den Kauf
      Angenommen ein Speicher kostet 1 € pro kWh
      Wenn die beste Größe gesucht wird
      # „ab-“: zu diesem Preis wird eine Batterie empfohlen
      Dann wird von einer Batterie abgeraten

    Szenario: Eine doppelte Verneinung der Empfehlung
      Angenommen ein Speicher kostet 3.000 € pro kWh
      Wenn die beste Größe gesucht wird
      # „stimmt es nicht“: es wird keine Batterie empfohlen
      Dann stimmt es nicht, dass keine Batterie empfohlen wird
