# language: de
# Model-written.
Funktionalität: Speicher zur Dachanlage anbieten

  Szenario: Mittagsstrom vom Dach für den Abend
    Angenommen mittags gehen 8 kWh vom Dach ins Netz
    Und abends holt das Haus 6 kWh aus dem Netz
    Und wir bauen einen 5-kWh-Speicher ein
    Wenn ich das durchrechne
    Dann kommt nur noch 1 kWh aus dem Netz
    Und es werden noch 3 kWh eingespeist

  Szenario: Autarkie für das Angebot
    Angenommen das Haus hat ohne Speicher diese Werte:
      | Datum      | Uhrzeit | PV-Ertrag (kWh) | Einspeisung (kWh) | Netzbezug (kWh) |
      | 16.06.2025 | 12:00   | 8               | 6                 | 0               |
      | 16.06.2025 | 19:00   | 0               | 0                 | 8               |
    Und der Akku fasst 4 kWh
    Wenn ich die Anlage mit Akku berechne
    Dann liegt die Autarkie bei 60 %
    Und die Eigenverbrauchsquote liegt bei 75 %

  Szenario: Kleiner Wechselrichter bremst das Laden
    Angenommen um 12 Uhr sind 6 kWh Überschuss da
    Und der Speicher hat 10 kWh und lädt mit höchstens 3 kW
    Wenn ich den Tag durchrechne
    Dann gehen 3 kWh in den Speicher
    Und der Speicher ist am Ende zu 30 % voll

  Szenario: Eine Nummer größer anbieten
    Angenommen die Anlage hat mittags 9 kWh Überschuss
    Und der Kunde braucht abends 7 kWh aus dem Netz
    Und der Speicher hat 4 kWh
    Wenn ich das berechne
    Dann bleiben 3 kWh Netzbezug
    Wenn ich stattdessen einen Speicher mit 6 kWh nehme
    Und noch einmal rechne
    Dann bleibt 1 kWh Netzbezug

  Szenario: Reserve bleibt im Akku
    Angenommen ein Akku mit 10 kWh, der am Anfang zu 70 % geladen ist
    Und der Akku wird nicht unter 20 % entladen
    Und abends zieht das Haus 8 kWh aus dem Netz
    Wenn ich den Abend durchrechne
    Dann liefert der Akku 5 kWh
    Und der Kunde muss 3 kWh zukaufen

  Szenario: Wann der Speicher bezahlt ist
    Angenommen der Speicher kostet mit Montage 5400 Euro
    Und der Kunde spart damit 600 Euro im Jahr
    Wenn ich die Amortisation ausrechne
    Dann hat sich der Speicher nach 9 Jahren bezahlt gemacht

  Szenario: Nachlass auf den Angebotspreis
    Angenommen die Anschaffung kostet 6000 Euro
    Und die Ersparnis liegt bei 500 Euro pro Jahr
    Wenn ich die Wirtschaftlichkeit berechne
    Dann amortisiert sich der Speicher nach 12 Jahren
    Wenn ich die Investition auf 5000 Euro senke und neu rechne
    Dann amortisiert sich der Speicher nach 10 Jahren

  Szenario: Was nach zehn Jahren übrig ist
    Angenommen der Kunde investiert 4000 Euro
    Und er spart 10 Jahre lang jedes Jahr 550 Euro
    Und wir rechnen ohne Zinsen
    Wenn ich den Kapitalwert ausrechne
    Dann liegt der Kapitalwert bei 1500 Euro

  Szenario: Zu teuren Speicher nicht anbieten
    Angenommen wir nehmen das synthetische Beispieljahr
    Und der Strom kostet 33 Cent pro kWh
    Und fürs Einspeisen gibt es 8 Cent pro kWh
    Und ich habe Speicher mit 5, 8 und 10 kWh im Sortiment
    Und der Speicher kostet 3000 Euro pro kWh
    Wenn ich die passende Größe berechnen lasse
    Dann wird kein Speicher empfohlen

  Szenario: Wallbox nachts mit Börsenstrom
    Angenommen der Strom kostet an der Börse:
      | Datum      | Uhrzeit | Preis (ct/kWh) |
      | 17.06.2025 | 02:00   | 5              |
      | 17.06.2025 | 03:00   | 3              |
    Und das Haus zieht durchgehend 11 kW
    Und auf den Börsenpreis kommen 18 Cent pro kWh Aufschlag
    Und der Festpreis liegt bei 32 Cent pro kWh
    Wenn ich beide Tarife vergleiche
    Dann zahlt der Kunde im dynamischen Tarif 4,84 Euro
    Und mit Festpreis zahlt er 7,04 Euro
