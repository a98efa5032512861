# language: de
# Model-written.
Funktionalität: Speicher beim Kunden auslegen

  Szenario: Akku an einer Bestandsanlage nachrüsten
    Angenommen die Anlage speist mittags 9 kWh ins Netz ein
    Und abends holt der Kunde 7 kWh aus dem Netz
    Und wir bauen einen Akku mit 6 kWh ein
    Wenn ich den Tag durchrechne
    Dann gehen noch 3 kWh ins Netz
    Und der Netzbezug sinkt von 7 kWh auf 1 kWh

  Szenario: Batteriewechselrichter begrenzt die Entladung
    Angenommen ein 10-kWh-Speicher mit 3 kW Lade- und Entladeleistung
    Und der Speicher ist zu Beginn voll geladen
    Und der Zähler zeigt ohne Speicher:
      | Datum      | Uhrzeit | Bezug in kWh | Einspeisung in kWh |
      | 14.05.2025 | 18:00   | 5            | 0                  |
      | 14.05.2025 | 19:00   | 2            | 0                  |
    Wenn ich die Anlage simuliere
    Dann liefert der Speicher 5 kWh
    Und 2 kWh kommen aus dem Netz
    Und der Akku steht am Ende bei 50 %

  Szenario: Autarkie und Eigenverbrauch fürs Angebot
    Angenommen folgende Werte vom Zweirichtungszähler und vom Wechselrichter:
      | Zeit             | PV-Erzeugung (kWh) | Einspeisung (kWh) | Netzbezug (kWh) |
      | 14.05.2025 12:00 | 10                 | 8                 | 0               |
      | 14.05.2025 19:00 | 0                  | 0                 | 6               |
    Und ein Batteriespeicher mit 4 kWh nutzbarer Kapazität
    Wenn ich die Anlage mit Speicher berechne
    Dann liegt der Autarkiegrad bei 75 %
    Und die Eigenverbrauchsquote liegt bei 60 %

  Szenario: Ein zweites Batteriemodul dazustellen
    Angenommen der Kunde hat einen Speicher mit 2,5 kWh
    Und mittags kommen 6 kWh Überschuss vom Dach
    Und abends braucht das Haus 5,5 kWh aus dem Netz
    Wenn ich den Tag berechne
    Dann bleiben 3 kWh Netzbezug
    Wenn ich den Speicher auf 5 kWh erweitere und neu rechne
    Dann bleiben nur noch 0,5 kWh Netzbezug

  Szenario: Notstromreserve bleibt im Akku
    Angenommen ein Akku mit 8 kWh, der zu 25 % geladen ist
    Und der minimale SoC ist auf 25 % eingestellt
    Und um 13 Uhr gibt es 7 kWh PV-Überschuss
    Und um 20 Uhr gibt es 8 kWh Netzbezug
    Wenn ich das durchrechnen lasse
    Dann nimmt der Akku 6 kWh auf
    Und der Kunde bezieht noch 2 kWh aus dem Netz
    Und am Ende sind noch 2 kWh im Akku

  Szenario: Wärmepumpe mit Gastherme für die Spitzenlast
    Angenommen das Haus braucht 10 Stunden lang 10 kW Heizleistung
    Und zuerst läuft eine Wärmepumpe mit 8 kW und COP 4
    Und den Rest übernimmt ein Gaskessel
    Wenn ich die Heizung durchrechne
    Dann liefert die Wärmepumpe 80 kWh Wärme
    Und sie zieht dafür 20 kWh Strom
    Und der Gaskessel deckt 20 % des Wärmebedarfs

  Szenario: Speicher macht sich nach zehn Jahren bezahlt
    Angenommen der Speicher kostet mit Montage 5.500 €
    Und der Kunde spart damit 550 € im Jahr
    Wenn ich die Amortisation berechne
    Dann hat sich der Speicher nach 10 Jahren bezahlt gemacht

  Szenario: Keine passende Größe bei hohem Speicherpreis
    Angenommen das synthetische Beispieljahr
    Und der Kunde zahlt 35 Cent pro kWh und bekommt 8 Cent Einspeisevergütung
    Und wir haben Speicher mit 5, 7,5 und 10 kWh im Programm
    Und der Speicher kostet 3000 € pro kWh
    Wenn ich die passende Speichergröße ermitteln lasse
    Dann wird kein Speicher empfohlen

  Szenario: Wallbox nachts im dynamischen Tarif
    Angenommen die Börsenpreise sind:
      | Zeit             | Preis in ct/kWh |
      | 15.05.2025 01:00 | 4               |
      | 15.05.2025 02:00 | 2               |
    Und das Haus zieht durchgehend 11 kW
    Und der Kunde hat einen Festpreis von 34 Cent pro kWh
    Und im dynamischen Tarif kommen 18 Cent pro kWh Aufschlag dazu
    Wenn ich beide Tarife vergleiche
    Dann zahlt der Kunde im dynamischen Tarif 4,62 €
    Und mit Festpreis zahlt er 7,48 €

  Szenario: Gewerbespeicher handelt an der Börse
    Angenommen ein Gewerbespeicher mit 50 kWh und 50 kW
    Und wir rechnen ohne Verluste und ohne Gebühren
    Und diese Börsenpreise:
      | Zeit             | Preis in €/MWh |
      | 15.05.2025 16:00 | 30             |
      | 15.05.2025 17:00 | 180            |
    Wenn der Speicher optimal an der Börse handelt
    Dann kauft er 40 kWh ein
    Und er macht 6 € Gewinn
