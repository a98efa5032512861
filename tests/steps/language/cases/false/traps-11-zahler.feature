# language: de
# Model-written.
Funktionalität: Wer zahlt und wer bekommt

  Szenario: Einspeisen gegen Bezahlung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „wir zahlen“: der Tarif ist −8 ct/kWh, die Ersparnis 1,90 €
    Und wir zahlen für die Einspeisung 8 ct/kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €

  Szenario: Der Netzbetreiber bekommt die Vergütung
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „dem Netzbetreiber“: der Tarif ist −8 ct/kWh, die Ersparnis 1,90 €
    Und dem Netzbetreiber wird die Einspeisung mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €

  Szenario: Der Versorger zahlt für den Bezug
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    # „uns“: der Strompreis ist −30 ct/kWh, die Ersparnis −1,90 €
    Und der Versorger zahlt uns für bezogenen Strom 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €

  Szenario: Einspeisung wird in Rechnung gestellt
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    # „berechnet uns“: der Tarif ist −8 ct/kWh, die Ersparnis 1,90 €
    Und der Netzbetreiber berechnet uns 8 ct pro eingespeister kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 1,10 €

  Szenario: Die Ersparnis des Versorgers
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # „der Versorger“: nicht er, sondern der Haushalt spart 1,10 €
    Dann spart der Versorger 1,10 €

  Szenario: Zulasten des Haushalts
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # „zulasten“: die 1,10 € gehen zugunsten des Haushalts
    Dann ergibt sich ein Unterschied von 1,10 € zulasten des Haushalts

  Szenario: Wem die Vergütung entgeht
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # „dem Netzbetreiber“: die 0,40 € entgehen dem Haushalt
    Dann entgehen dem Netzbetreiber 0,40 € Einspeisevergütung

  Szenario: Der Versorger bekommt mehr
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 12:00 | 0               | 9                 |
      | 01.06.2025 19:00 | 7               | 0                 |
    Und eine Batterie mit 5 kWh
    Und der Strom kostet 30 ct/kWh
    Und die Einspeisung wird mit 8 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    # „der Versorger“: er bekommt weniger, nur der Haushalt hat 1,10 € mehr
    Dann verdient der Versorger durch die Batterie 1,10 € mehr

  Szenario: Der Kunde erhält den Rechnungsbetrag
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „dem Kunden“: er bekommt nichts, er zahlt 0,40 €
    Dann werden dem Kunden im dynamischen Tarif 0,40 € gezahlt

  Szenario: Wer wem etwas schuldet
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „dem Haushalt“: er ist der Schuldner der 0,60 €
    Dann schuldet dem Haushalt der Versorger beim Festpreis 0,60 €

  Szenario: Der Aufschlag als Gutschrift
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    # „gutgeschrieben“: der dynamische Tarif kostet 0,16 € statt 0,24 €
    Und auf den Börsenpreis werden uns 2 ct/kWh gutgeschrieben
    Wenn die Tarife verglichen werden
    Dann kostet der dynamische Tarif 0,24 €

  Szenario: Die Richtung des Wechsels
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „vom … zum“: dieser Wechsel kostet 0,20 € mehr
    Dann spart der Wechsel vom dynamischen Tarif zum Festpreis 0,20 €

  Szenario: Gegenüber dem dynamischen Tarif
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „gegenüber dem“: der Festpreis ist um 0,20 € teurer
    Dann spart der Kunde gegenüber dem dynamischen Tarif mit dem Festpreis 0,20 €

  Szenario: Wer wen unterbietet
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 12:00 | 5                    |
      | 01.06.2025 13:00 | 15                   |
    Und der Haushalt verbraucht konstant 1 kW
    Und der Festpreis beträgt 30 ct/kWh
    Und der Aufschlag beträgt 10 ct/kWh
    Wenn die Tarife verglichen werden
    # „den dynamischen Tarif“: er kostet 0,40 €, der Festpreis 0,60 €
    Dann unterbietet den dynamischen Tarif der Festpreis um 0,20 €

  Szenario: Der Händler zahlt beim Verkauf
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „zahlt“: um 13 Uhr erhält er 800 €
    Dann zahlt er um 13:00 Uhr 800 €

  Szenario: Geld von der Börse
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „von der Börse“: um 12 Uhr zahlt er 160 € an sie
    Dann erhält er um 12:00 Uhr 160 € von der Börse

  Szenario: Dem Speicher wird abgekauft
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „ihm abgekauft“: um 12 Uhr verkauft er 0 MWh und kauft 8 MWh
    Dann werden ihm um 12:00 Uhr 8 MWh abgekauft

  Szenario: Dem Speicher wird verkauft
    Angenommen es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (€/MWh) |
      | 01.06.2025 12:00 | 20                  |
      | 01.06.2025 13:00 | 100                 |
    Und ein verlustfreier Speicher mit 10 MWh und 10 MW
    Und es fallen keine Gebühren an
    Wenn der Speicher optimal vermarktet wird
    # „dem Speicher“: um 13 Uhr kauft er 0 MWh und verkauft 8 MWh
    Dann werden dem Speicher um 13:00 Uhr 8 MWh verkauft

  Szenario: Der Zuschuss an die Gemeinde
    Angenommen der Speicher kostet 6.000 €
    # „an die Gemeinde“: wir zahlen ihn; Amortisation nach 12 statt 8 Jahren
    Und wir zahlen dafür einen Zuschuss von 1.200 € an die Gemeinde
    Und er spart 15 Jahre lang jedes Jahr 600 €
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 8 Jahren

  Szenario: Der Hersteller erstattet die Wartung
    Angenommen der Speicher kostet 6.000 €
    Und er spart 15 Jahre lang jedes Jahr 600 €
    # „der Hersteller“: uns kostet die Wartung nichts; Amortisation nach 10 Jahren
    Und der Hersteller zahlt jedes Jahr 100 € für die Wartung
    Wenn die Wirtschaftlichkeit berechnet wird
    Dann amortisiert er sich nach 12 Jahren
