# language: de
# Model-written.
Funktionalität: Zahlen für unsere Speicherangebote

  Szenario: Die Kundschaft kauft abends keinen Strom mehr zu
    Angenommen die Familie gibt mittags 7 kWh Solarstrom ins Netz ab
    Und sie kauft abends 4 kWh Strom zu
    Und wir bieten einen Stromspeicher mit 5 kWh an
    Wenn ich das Angebot durchrechne
    Dann muss die Familie keinen Strom mehr zukaufen
    Und sie speist noch 2 kWh ein
    Und im Speicher bleibt 1 kWh übrig

  Szenario: Ersparnis für das Angebotsschreiben
    Angenommen der Kunde hat uns diese Zählerwerte ohne Speicher geschickt:
      | Datum      | Uhrzeit   | Eingespeist | Bezogen |
      | 10.06.2025 | 12:00 Uhr | 9 kWh       | 0 kWh   |
      | 10.06.2025 | 19:00 Uhr | 0 kWh       | 8 kWh   |
    Und im Angebot steht ein Speicher mit 7 kWh
    Und laut Stromrechnung zahlt er 38 Cent je kWh
    Und er erhält 8 Cent Einspeisevergütung je kWh
    Wenn ich die Ersparnis berechnen lasse
    Dann spart der Kunde 2,10 Euro

  Szenariogrundriss: Drei Speichergrößen für dasselbe Haus
    Angenommen das Haus hat mittags 8 kWh Überschuss
    Und abends werden 6 kWh aus dem Netz bezogen
    Und der angebotene Speicher ist <Größe> kWh groß
    Wenn ich die Variante berechne
    Dann bezieht das Haus noch <Bezug> kWh aus dem Netz
    Und es werden noch <Einspeisung> kWh eingespeist

    Beispiele:
      | Größe | Bezug | Einspeisung |
      | 3     | 3     | 5           |
      | 5     | 1     | 3           |
      | 7     | 0     | 1           |

  Szenario: Autarkiegrad und Eigenverbrauch für das Beratungsgespräch
    Angenommen die Solaranlage erzeugt mittags 12 kWh
    Und davon werden 9 kWh eingespeist
    Und abends kommen 7 kWh aus dem Netz
    Und wir bauen einen Speicher mit 6 kWh ein
    Wenn ich die Auswertung erstelle
    Dann liegt der Autarkiegrad bei 90 Prozent
    Und der Eigenverbrauchsanteil liegt bei 75 Prozent

  Szenario: Der Speicher ist bei der Übergabe halb voll
    Angenommen der Speicher hat 8 kWh und ist zu Beginn halb voll
    Und die Kundin benötigt am Abend 5 kWh aus dem Netz
    Wenn ich den Abend berechnen lasse
    Dann gibt der Speicher 4 kWh ab
    Und die Kundin bezieht noch 1 kWh vom Stromanbieter

  Szenario: Der Solarstrom reicht bis zum nächsten Morgen
    Angenommen im Kundenordner stehen diese Werte ohne Speicher:
      | Datum      | Uhrzeit | Einspeisung (kWh) | Netzbezug (kWh) |
      | 21.07.2025 | 12:00   | 8                 | 0               |
      | 21.07.2025 | 19:00   | 0                 | 4               |
      | 22.07.2025 | 07:00   | 0                 | 3               |
    Und bestellt ist ein Batteriespeicher mit 6 kWh
    Wenn ich die Berechnung starte
    Dann beträgt der Netzbezug am 21.07.2025 0 kWh
    Und am 22.07.2025 beträgt der Netzbezug 1 kWh
    Und der Speicher hat insgesamt 6 kWh abgegeben

  Szenario: Die Kundin fragt nach dem nächstgrößeren Modell
    Angenommen die Kundin hat mittags 10 kWh übrig
    Und abends bezieht sie 9 kWh
    Und ihr Strompreis liegt bei 30 Cent und die Einspeisevergütung bei 8 Cent pro kWh
    Und wir haben ihr einen 5-kWh-Speicher angeboten
    Wenn ich das Angebot durchrechne
    Dann spart sie 1,10 Euro
    Wenn ich stattdessen mit einem 8-kWh-Speicher rechne
    Dann spart sie 1,76 Euro

  Szenario: Amortisation des Komplettpreises
    Angenommen der Speicher kostet mit Montage 6.600 Euro
    Und die Ersparnis beträgt 550 Euro jährlich
    Wenn ich die Wirtschaftlichkeit berechnen lasse
    Dann hat sich die Anschaffung nach 12 Jahren amortisiert

  Szenario: Kapitalwert für die Finanzierungsunterlagen
    Angenommen der Kunde investiert 4.000 Euro
    Und er spart 10 Jahre lang jedes Jahr 600 Euro
    Und wir rechnen mit 3 Prozent Zinsen
    Wenn ich den Kapitalwert berechnen lasse
    Dann beträgt der Kapitalwert ungefähr 1.118 Euro

  Szenario: Anfrage zur Wärmepumpe neben der alten Gasheizung
    Angenommen das Haus braucht 6 Stunden lang 10 kW Wärme
    Und zuerst heizt eine Wärmepumpe mit 7 kW und einem COP von 3,5
    Und den Rest übernimmt die Gasheizung
    Wenn ich die Aufteilung berechnen lasse
    Dann kommen 42 kWh Wärme von der Wärmepumpe
    Und die Gasheizung hat einen Anteil von 30 Prozent
    Und die Wärmepumpe verbraucht 12 kWh Strom
