# language: de
# Model-written.
Funktionalität: Fälle aus der Kundenberatung beim Solarteur

  Szenario: Nachrüstung im Reihenhaus
    Angenommen die PV-Anlage speist mittags 9 kWh ein
    Und abends zieht der Kunde 5 kWh aus dem Netz
    Und wir bauen einen 7-kWh-Akku ein
    Wenn ich das durchrechne
    Dann braucht der Kunde keinen Netzstrom mehr
    Und im Akku sind am Ende noch 2 kWh

  Szenario: Wechselrichter als Flaschenhals
    Angenommen ein 10-kWh-Speicher mit einem 3-kW-Wechselrichter
    Und der Zähler zeigt folgende Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 08.07.2025 12:00 | 0               | 5                 |
      | 08.07.2025 13:00 | 0               | 4                 |
      | 08.07.2025 20:00 | 2               | 0                 |
    Wenn die Prognose gerechnet wird
    Dann lädt der Speicher insgesamt 6 kWh
    Und 3 kWh gehen ins Netz

  Szenario: Zweites Batteriemodul
    Angenommen der Kunde hat einen Speicher mit 4 kWh
    Und mittags hat er 10 kWh Überschuss
    Und abends verbraucht er 7 kWh
    Wenn die Prognose berechnet wird
    Dann holt er 3 kWh aus dem Netz
    Wenn ich den Speicher auf 8 kWh erweitere
    Dann geht der Netzbezug auf 0 kWh zurück

  Szenario: Notstromreserve bleibt drin
    Angenommen ein Akku mit 10 kWh
    Und der Akku ist zu Beginn voll
    Und der Mindestladestand ist auf 30 % eingestellt
    Und um 21 Uhr braucht das Haus 9 kWh
    Wenn ich die Prognose berechne
    Dann gibt der Akku 7 kWh ab
    Und 2 kWh kommen aus dem Netz

  Szenario: Autarkie fürs Angebot
    Mittags gehen 2 kWh direkt ins Haus, abends kommen 4 kWh aus dem Speicher. Das Haus braucht 8 kWh.

    Angenommen folgende Messwerte:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 08.07.2025 12:00 | 10              | 0               | 8                 |
      | 08.07.2025 19:00 | 0               | 6               | 0                 |
    Und ein Speicher mit 4 kWh ist installiert
    Wenn die Prognose berechnet wird
    Dann kommt der Kunde auf 75 % Autarkie
    Und die Eigenverbrauchsquote liegt bei 60 %

  Szenario: Schnee auf den Modulen
    Angenommen ein leerer 6-kWh-Speicher
    Und morgens werden 3 kWh verbraucht
    Und abends werden 5 kWh verbraucht
    Wenn wir die Prognose rechnen
    Dann liefert der Speicher nichts
    Und der Netzbezug bleibt bei 8 kWh

  Szenario: Angebot mit Montage
    Angenommen der Speicher kostet den Kunden 7.200 €
    Und er bringt 800 € Ersparnis im Jahr
    Und er hält 20 Jahre
    Wenn ich die Wirtschaftlichkeit rechne
    Dann hat er sich nach 9 Jahren bezahlt gemacht

  Szenario: Bei Mondpreisen rate ich ab
    Angenommen wir nehmen das synthetische Beispieljahr
    Und der Kunde zahlt 28 Cent pro kWh
    Und für die Einspeisung bekommt er 8 Cent pro kWh
    Und wir bieten Speicher mit 6, 9 und 12 kWh an
    Und der Speicherpreis liegt bei 4.000 € je kWh
    Wenn ich die passende Speichergröße suche
    Dann wird kein Speicher empfohlen

  Szenario: Wärmepumpe neben dem alten Kessel
    Angenommen das Haus braucht 8 Stunden lang 10 kW Wärme
    Und eine 6-kW-Wärmepumpe mit COP 3
    Und dazu ein Gaskessel
    Wenn die Wärmeversorgung gerechnet wird
    Dann liefert die Wärmepumpe 48 kWh Wärme
    Und sie zieht 16 kWh Strom
    Und der Gaskessel übernimmt 40 % des Wärmebedarfs

  Szenario: Wallbox nachts am Börsentarif
    Angenommen diese Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 09.07.2025 02:00 | 4                    |
      | 09.07.2025 03:00 | 6                    |
    Und der Kunde zieht konstant 11 kW
    Und sein Festpreis liegt bei 30 ct/kWh
    Und auf den Börsenpreis kommen 15 ct/kWh Aufschlag
    Wenn ich beide Tarife vergleiche
    Dann zahlt er im dynamischen Tarif 4,40 €
    Und mit dem dynamischen Tarif fährt er günstiger
