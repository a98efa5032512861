# language: de
# Model-written.
Funktionalität: Häufige Kundenanfragen nachrechnen

  Szenario: Kundin bezieht trotz Speicher Strom aus dem Netz
    Angenommen die Kundin hat einen Speicher mit 8 kWh
    Und sie hat mittags nur 2 kWh Solarstrom übrig
    Und sie braucht abends 5 kWh
    Wenn wir den Tag nachrechnen
    Dann ist der Speicher nach 12 Uhr zu 25 % geladen
    Und sie muss noch 3 kWh zukaufen
    Und der Speicher ist am Ende leer

  Szenario: Kunde speist trotz Speicher ein
    Angenommen der Kunde hat eine Batterie mit 6 kWh
    Und die Batterie ist anfangs halb voll
    Und sein Zähler würde ohne Batterie mittags 7 kWh Einspeisung zeigen
    Wenn wir seine Einspeisung berechnen
    Dann werden 3 kWh gespeichert
    Und 4 kWh werden ins Netz eingespeist
    Und die Batterie ist danach voll

  Szenario: Auskunft zur Ersparnis an einem Sonnentag
    Angenommen eine Familie hat mittags 8 kWh Überschuss und abends 6 kWh Netzbezug
    Und ihr Stromspeicher fasst 5 kWh
    Und sie zahlt 36 Cent pro Kilowattstunde
    Und für eingespeisten Strom bekommt sie 8 Cent pro Kilowattstunde
    Wenn wir ausrechnen, was der Speicher bringt
    Dann spart die Familie 1,40 Euro
    Und sie bezieht 5 kWh weniger aus dem Netz als ohne Speicher

  Szenario: Speicher reicht bis zum nächsten Morgen
    Angenommen der Kunde hat uns diese Zählerwerte ohne Speicher geschickt:
      | Datum      | Uhrzeit | Netzbezug | Einspeisung |
      | 20.08.2025 | 13:00   | 0 kWh     | 9 kWh       |
      | 20.08.2025 | 20:00   | 4 kWh     | 0 kWh       |
      | 21.08.2025 | 07:00   | 4 kWh     | 0 kWh       |
    Und er interessiert sich für einen Speicher mit 7 kWh
    Wenn wir die Werte mit Speicher berechnen
    Dann bezieht er am 20.08.2025 keinen Strom aus dem Netz
    Und am 21.08.2025 um 07:00 Uhr liegt sein Netzbezug bei 1 kWh

  Szenario: Tarifberatung bei hohem Abendverbrauch
    Angenommen der Strom kostet an der Börse:
      | Datum      | Uhrzeit | Börsenpreis |
      | 20.08.2025 | 18:00   | 18 ct/kWh   |
      | 20.08.2025 | 19:00   | 25 ct/kWh   |
    Und der Kunde verbraucht:
      | Datum      | Uhrzeit | Verbrauch |
      | 20.08.2025 | 18:00   | 2 kWh     |
      | 20.08.2025 | 19:00   | 3 kWh     |
    Und sein bisheriger Festpreis beträgt 33 Cent pro kWh
    Und unser Aufschlag beträgt 17 Cent pro kWh
    Wenn wir die Tarife für ihn vergleichen
    Dann würde er im dynamischen Tarif 1,96 Euro zahlen
    Und im Festpreistarif zahlt er 1,65 Euro
    Und er fährt mit dem Festpreis günstiger

  Szenario: Rückfrage zu negativen Börsenpreisen
    Angenommen es gelten diese Börsenpreise:
      | Datum      | Uhrzeit | Börsenpreis |
      | 24.08.2025 | 13:00   | -5 ct/kWh   |
      | 24.08.2025 | 14:00   | -3 ct/kWh   |
    Und die Kundin verbraucht gleichbleibend 2 kW
    Und der Aufschlag beträgt 20 Cent pro kWh
    Und auf den dynamischen Preis kommen 19 % Mehrwertsteuer
    Und der Festpreis liegt bei 30 Cent pro kWh
    Wenn wir ihre Stromkosten in beiden Tarifen berechnen
    Dann kostet der dynamische Tarif ungefähr 76 Cent
    Und der Festpreistarif kostet 1,20 Euro

  Szenario: Kunde fragt nach der Amortisation
    Angenommen der Kunde hat 4.500 Euro für seinen Speicher bezahlt
    Und er spart jedes Jahr 360 Euro Stromkosten
    Wenn wir die Amortisationszeit ausrechnen
    Dann rechnet sich der Speicher nach 12,5 Jahren

  Szenario: Kundin lässt ein teures Angebot prüfen
    Angenommen wir rechnen mit dem synthetischen Beispieljahr
    Und die Kundin zahlt 34 Cent pro kWh für Strom
    Und sie erhält 8 Cent pro kWh Einspeisevergütung
    Und sie kann zwischen 4 kWh und 8 kWh Speicher wählen
    Und jede Kilowattstunde Speicher kostet 3000 Euro
    Wenn wir die beste Speichergröße berechnen
    Dann empfehlen wir ihr keinen Speicher

  Szenario: Wärmepumpe reicht an einem kalten Tag nicht aus
    Angenommen das Haus des Kunden braucht 4 Stunden lang 9 kW Wärme
    Und er heizt nur mit einer Wärmepumpe mit 7 kW und einem COP von 3,5
    Wenn wir die Wärmeversorgung nachrechnen
    Dann erzeugt die Wärmepumpe 28 kWh Wärme
    Und sie verbraucht 8 kWh Strom
    Und es fehlen 8 kWh Wärme
