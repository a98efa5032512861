# language: de
# Model-written.
Funktionalität: Reichweite und Verweise in den übrigen Themen

  Szenario: Der Festpreis baut auf dem Aufschlag auf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    # „darüber“: der Festpreis beträgt 25 ct/kWh und kostet 0,50 €, der dynamische Tarif 0,40 €
    Und der Aufschlag beträgt 10 ct/kWh und der Festpreis liegt 15 ct/kWh darüber
    Wenn die Tarife verglichen werden
    Dann ist der Festpreis günstiger als der dynamische Tarif

  Szenario: Das Subjekt gilt für den Tarifvergleich weiter
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „der Festpreis“ ist auch Subjekt von „ist“: er ist 0,20 € teurer
    Dann kostet der Festpreis 0,60 € und ist damit 0,20 € günstiger

  Szenario: Der andere Tarif
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €
    # „andere“: der Festpreis kostet 0,60 €
    Und der andere Tarif kostet weniger als 0,50 €

  Szenario: Die Steuer im Nebensatz
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    # „zu dem noch 20 % Mehrwertsteuer kommen“: der dynamische Tarif kostet mehr als 0,40 €, nämlich 0,48 €
    Und es gilt ein Aufschlag von 10 ct/kWh, zu dem noch 20 % Mehrwertsteuer kommen
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,40 €

  Szenario: Speicher und Einbau zum gleichen Preis
    # „je“: 6.000 € Investition, amortisiert nach 10 Jahren
    Angenommen der Speicher und sein Einbau kosten je 3.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 5 Jahren

  Szenario: Der Zuschuss im Relativsatz
    # „von denen ein Zuschuss 1.200 € deckt“: 4.800 € bleiben, amortisiert nach 8 Jahren
    Angenommen der Speicher kostet 6.000 €, von denen ein Zuschuss 1.200 € deckt
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 10 Jahren

  Szenario: Jedes Jahr gilt für Ertrag und Wartung
    Angenommen der Speicher kostet 6.000 €
    Und die Laufzeit beträgt 20 Jahre
    # „jedes Jahr“ gilt auch für die Wartung: 500 € netto, amortisiert nach 12 Jahren statt nach rund 10
    Und jedes Jahr spart er 600 € und kostet 100 € Wartung
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach etwa 10 Jahren

  Szenario: Die Ersparnis ändert sich später
    Angenommen der Speicher kostet 6.000 €
    Und die Laufzeit beträgt 15 Jahre
    # „danach nur noch 500 €“: 4.000 € nach 4 Jahren, amortisiert nach 8 Jahren
    Und er spart 4 Jahre lang jedes Jahr 1.000 € und danach nur noch 500 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 6 Jahren

  Szenario: Keine der angebotenen Größen lohnt sich
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn die beste Größe gesucht wird
    # „eine“ statt „keine“: empfohlen wird keine Batterie
    Dann wird eine der beiden Batterien empfohlen

  Szenario: Der Preis im Relativsatz zur Auswahl
    Angenommen das synthetische Beispieljahr
    Und der Strom kostet 30 ct/kWh und die Einspeisung bringt 8 ct/kWh
    # „pro Wh“: das sind 3.000 € pro kWh, empfohlen wird keine Batterie
    Und zur Auswahl stehen Speicher mit 5 und 10 kWh, die beide 3 € pro Wh kosten
    Wenn die beste Größe gesucht wird
    Dann wird eine Batterie empfohlen

  Szenario: Die Uhrzeit gilt für Kauf und Verkauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „zugleich“: verkauft wird erst um 13:00 Uhr
    Dann kauft er um 12:00 Uhr 8 MWh und verkauft zugleich 8 MWh

  Szenario: Das Kaufen gilt für die zweite Stunde
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „kauft“ gilt auch für 13:00 Uhr: dann kauft er nichts, er verkauft 8 MWh
    Dann kauft er um 12:00 Uhr 8 MWh und um 13:00 Uhr dieselbe Menge

  Szenario: Die Gebühr gilt in beide Richtungen
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    # „sowohl … als auch“: 80 € Gebühren, er verdient 560 €
    Und sowohl beim Kauf als auch beim Verkauf fallen 5 €/MWh Gebühr an
    Wenn der Speicher optimal vermarktet wird
    Dann verdient er 600 €

  Szenario: Der Händler verkleinert den Speicher
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „um“ statt „auf“: 7,5 MWh Kapazität, 6 MWh Handel, er verdient 480 €
    Und ich dessen Kapazität um ein Viertel des bisherigen Werts senke
    Dann verdient er 160 €

  Szenario: Der Anteil und der Netzspeicher
    Angenommen es gibt folgende Netzdaten:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    # „ohne ihn“: ohne Speicher liegt der erneuerbare Anteil bei 50 %
    Dann wird ein Speicher von 5 MWh benötigt und ohne ihn liegt der erneuerbare Anteil bei 75 %

  Szenario: Die Netzdaten werden im Vorspann verändert
    # „deren Erzeugung verdoppelt wird“: 20 MWh Überschuss, 10 MWh Lücke, benötigt werden 10 MWh
    Angenommen es gibt folgende Netzdaten, deren Erzeugung verdoppelt wird:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 01.06.2025 12:00 | 10        | 15             |
      | 01.06.2025 13:00 | 10        | 0              |
    Wenn der Speicher ausgelegt wird
    Dann wird ein Speicher von 5 MWh benötigt

  Szenario: Der Kessel rückt nach vorn
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    # „vor ihr“: der Kessel deckt 50 %, die Wärmepumpe 50 %
    Und ein Gaskessel mit 100 kW, der vor ihr eingesetzt wird
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs

  Szenario: Zwei Erzeuger mit einer Leistung
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    # „mit jeweils 80 kW“ gilt auch für den Kessel: er deckt 40 %
    Und eine Wärmepumpe und ein Gaskessel mit jeweils 80 kW
    Und die Wärmepumpe hat einen COP von 3
    Wenn die Wärmeversorgung berechnet wird
    Dann deckt der Gaskessel 60 % des Wärmebedarfs

  Szenario: Der zuletzt genannte Erzeuger
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    # „dieser“ ist der Gaskessel: er deckt 25 %
    Dann liefert die Wärmepumpe mehr Wärme als der Gaskessel und dieser deckt 75 % des Wärmebedarfs

  Szenario: Die Dauer gilt für den zweiten Bedarf
    # „ebenso lange“: 2.000 kWh und 1.000 kWh Bedarf, die Wärmepumpe liefert 2.500 kWh
    Angenommen der Wärmebedarf beträgt 10 Stunden lang 200 kW und danach ebenso lange 100 kW
    Und eine Wärmepumpe mit 150 kW und einem COP von 3
    Und ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 1.600 kWh Wärme
