# language: de
# Model-written.
Funktionalität: Einheiten und Bezugsgrößen

  Szenario: Strompreis pro Megawattstunde
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    # „MWh“: 0,03 ct/kWh; die Ersparnis ist etwa −0,40 €
    Und der Strom kostet 30 Cent pro MWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €

  Szenario: Vergütung für zwei Kilowattstunden
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „je zwei“: 4 ct/kWh; die Ersparnis ist 1,30 €
    Und die Einspeisung wird mit 8 ct je zwei kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €

  Szenario: Ersparnis pro entnommener Einheit
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # „pro entnommener kWh“: 0,22 €; 1,10 € ist die Summe
    Dann spart der Haushalt 1,10 € pro entnommener kWh

  Szenario: Ersparnis in Cent
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # „Cent“: es sind 110 Cent
    Dann spart der Haushalt 1,10 Cent

  Szenario: Ladestand in Prozent
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „%“: der Ladestand ist 100 %, nämlich 5 kWh
    Dann beträgt der Ladestand um 12:00 Uhr 5 %

  Szenario: Leistung in Watt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    # „W“: geladen werden 0,002 kWh; der Netzbezug ist fast 7 kWh
    Und eine Batterie mit 5 kWh und 2 W
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 5 kWh

  Szenario: Leistung pro Kapazität
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    # „pro kWh Kapazität“: 2,5 kW; der Netzbezug ist 4,5 kWh
    Und die Leistung beträgt 0,5 kW pro kWh Kapazität
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug 6,5 kWh

  Szenario: Bezug pro Tag
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
      | 02.06.2025 12:00 | 0               | 9                 |
      | 02.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Wenn die Prognose berechnet wird
    # „pro Tag“: 2 kWh; 4 kWh ist die Summe
    Dann beträgt der Netzbezug 4 kWh pro Tag

  Szenario: Verbrauch je Viertelstunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    # „je Viertelstunde“: 8 kWh in zwei Stunden; der dynamische Tarif kostet 1,60 €
    Und der Haushalt verbraucht konstant 1 kWh je Viertelstunde
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Tarifkosten pro Stunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „pro Stunde“: im Mittel 0,20 €; 0,40 € ist die Summe
    Dann kostet der dynamische Tarif 0,40 € pro Stunde

  Szenario: Aufschlag in Prozent
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    # „%“: der dynamische Tarif kostet 0,22 €
    Und der Aufschlag beträgt 10 %
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Ersparnis jedes Halbjahr
    Angenommen der Speicher kostet 6.000 €
    # „Halbjahr“: 1.200 € im Jahr; Amortisation nach 5 Jahren
    Und er spart 15 Jahre lang jedes Halbjahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Ersparnis alle zwei Jahre
    Angenommen der Speicher kostet 6.000 €
    # „alle zwei Jahre“: Amortisation erst nach 20 Jahren
    Und er spart 24 Jahre lang alle zwei Jahre 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Amortisation in Monaten
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    # „Monaten“: es sind 120 Monate
    Dann amortisiert er sich nach 10 Monaten

  Szenario: Preis pro Modul
    # „pro Modul“: zusammen 6.000 €; Amortisation nach 10 Jahren
    Angenommen der Speicher aus zwei Modulen kostet 3.000 € pro Modul
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 5 Jahren

  Szenario: Speicherpreis pro Megawattstunde
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    # „MWh“: nur 3 € pro kWh; eine Batterie wird empfohlen
    Und ein Speicher kostet 3.000 € pro MWh
    Wenn die beste Größe gesucht wird
    Dann wird keine Batterie empfohlen

  Szenario: Gewinn je verkaufter Einheit
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „je verkaufter MWh“: 80 €; 640 € ist die Summe
    Dann verdient er 640 € je verkaufter MWh

  Szenario: Gebühr pro Geschäft
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    # „pro Geschäft“: zweimal 2 €; der Gewinn ist 636 €
    Und die Gebühr beträgt 2 € pro Geschäft
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 608 €

  Szenario: Gebühr in Cent pro Kilowattstunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    # „ct/kWh“: 20 €/MWh; der Gewinn ist 320 €
    Und die Gebühr beträgt 2 ct/kWh
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 608 €

  Szenario: Stündlicher Strom der Wärmepumpe
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „stündlich“: 50 kWh; 500 kWh ist die Summe
    Dann verbraucht die Wärmepumpe stündlich 500 kWh Strom
