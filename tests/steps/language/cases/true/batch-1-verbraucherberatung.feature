# language: de
# Model-written.
Funktionalität: Fälle aus der Verbraucherberatung

  Szenario: Günstige Börsenstunden
    Angenommen an der Strombörse gelten diese Preise:
      | Stunde | Spotpreis (ct/kWh) |
      | 03.03.2025 10:00 | 6 |
      | 03.03.2025 11:00 | 10 |
    Und der Haushalt braucht durchgehend 2 kW
    Und der bisherige Vertrag kostet fest 30 ct/kWh, der dynamische Anbieter schlägt 12 ct/kWh auf
    Wenn wir beide Tarife vergleichen
    Dann zahlt der Haushalt dynamisch 0,80 € und zum Festpreis 1,20 €

  Szenario: Teurer Winterabend
    Angenommen der Börsenstrom kostet um 18 Uhr 30 ct/kWh und um 19 Uhr 40 ct/kWh
    Und die Kundin verbraucht gleichbleibend 1 kW
    Und ihr Festpreis liegt bei 32 ct/kWh und der Aufschlag bei 10 ct/kWh
    Wenn die Tarife gegenübergestellt werden
    Dann fährt sie mit dem Festpreis um 26 Cent günstiger

  Szenario: Die Steuer kommt obendrauf
    Angenommen folgende Börsenpreise liegen vor:
      | Beginn | Preis (ct/kWh) |
      | 03.03.2025 10:00 | 10 |
      | 03.03.2025 11:00 | 20 |
    Und der Verbrauch liegt konstant bei 1 kW
    Und auf den Börsenpreis kommen 10 ct/kWh Aufschlag und 20 % Mehrwertsteuer
    Und der Festpreis beträgt 35 ct/kWh
    Wenn die Tarife verglichen werden
    Dann fallen im dynamischen Tarif 60 Cent an

  Szenario: Der Anbieter hebt den Aufschlag an
    Angenommen die Börse notiert wie folgt:
      | Zeitpunkt | Börsenpreis (€/MWh) |
      | 04.03.2025 10:00 | 80 |
      | 04.03.2025 11:00 | 120 |
    Und ein Haushalt, der ständig 1 kW verbraucht und einen Festpreis von 28 ct/kWh hat
    Und der Aufschlag beträgt 15 ct/kWh
    Wenn ich den Tarifvergleich rechne
    Dann ist der dynamische Tarif die günstigere Wahl
    Wenn der Anbieter den Aufschlag auf 20 ct/kWh erhöht
    Dann ist der dynamische Tarif 4 Cent teurer als der Festpreis

  Szenario: Preise unter null
    Angenommen der Börsenpreis liegt um 12 Uhr bei -5 ct/kWh und um 13 Uhr bei -3 ct/kWh
    Und der Haushalt hat eine Dauerlast von 1 kW
    Und zur Wahl stehen ein Festpreis von 30 ct/kWh und ein dynamischer Tarif mit 14 ct/kWh Aufschlag
    Wenn die Tarife verglichen werden
    Dann spart der Haushalt durch den Wechsel in den dynamischen Tarif 40 Cent

  Szenario: Überdimensioniertes Angebot
    Angenommen die Ratsuchenden speisen mittags 4 kWh ein und verbrauchen abends 3 kWh
    Und ihr Speicher hat 5 kWh
    Wenn die Prognose berechnet wird
    Und die Kapazität auf 15 kWh vergrößert wird
    Dann ändert sich am Netzbezug nichts
    Und der Speicher liefert weiterhin 3 kWh

  Szenario: Die Vergütung läuft aus
    Angenommen der Eigentümer hat mittags 5 kWh Überschuss, abends 5 kWh Bedarf und einen Speicher mit 5 kWh
    Und er zahlt 30 ct/kWh und erhält 12 ct/kWh für die Einspeisung
    Wenn die Ersparnis ermittelt wird
    Dann beträgt sie 0,90 €
    Wenn die Einspeisevergütung auf 0 ct/kWh sinkt
    Dann erhöht sich die Ersparnis auf 1,50 €

  Szenario: Sommer gegen Winter
    Angenommen die Ratsuchende bringt diese Zählerwerte mit:
      | Ablesezeitpunkt | Strombezug (kWh) | Einspeisung (kWh) |
      | 15.01.2025 12:00 | 0 | 1 |
      | 15.01.2025 18:00 | 5 | 0 |
      | 15.07.2025 12:00 | 0 | 8 |
      | 15.07.2025 18:00 | 3 | 0 |
    Und sie plant eine Batterie mit 4 kWh
    Wenn die Prognose erstellt wird
    Dann deckt die Batterie im Januar 1 kWh und im Juli 3 kWh

  Szenario: Werbeversprechen geprüft
    Angenommen ein Haushalt speist mittags 3 kWh ein und bezieht abends 6 kWh
    Und der beworbene Speicher fasst 10 kWh
    Wenn wir nachrechnen
    Dann halbiert sich der Netzbezug im Vergleich zum Haus ohne Speicher
    Und der Speicher ist um 12 Uhr zu 30 % gefüllt
