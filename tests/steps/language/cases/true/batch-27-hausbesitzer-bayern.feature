# language: de
# Model-written.
Funktionalität: Stromspeicher und Heizung bei uns daheim

  Szenario: Der Mittagsstrom reicht für den Abend
    Angenommen wir speisen zu Mittag 5 kWh ins Netz ein
    Und am Abend holen wir 3 kWh aus dem Netz
    Und im Keller steht ein Akku mit 4 kWh
    Wenn ich den Tag durchrechnen lasse
    Dann brauchen wir keinen Strom mehr aus dem Netz
    Und am Ende ist noch 1 kWh im Akku

  Szenario: In der Früh ist der Akku noch leer
    Angenommen um 6 Uhr in der Früh beziehen wir 2 kWh
    Und mittags haben wir 6 kWh Überschuss
    Und abends beziehen wir 4 kWh
    Und unser Akku fasst 5 kWh
    Wenn ich den Tag durchrechnen lasse
    Dann beträgt der Netzbezug 2 kWh
    Und wir speisen noch 1 kWh ein

  Szenario: Was der Speicher an einem Sonntag einbringt
    Angenommen mittags gehen 9 kWh vom Dach ins Netz
    Und abends kaufen wir 7 kWh zu
    Und unser Speicher hat 6 kWh
    Und die Kilowattstunde kostet uns 38 Cent
    Und fürs Einspeisen bekommen wir 8 Cent pro kWh
    Wenn ich die Ersparnis ausrechnen lasse
    Dann sparen wir 1,80 Euro

  Szenario: Eine Reserve bleibt im Akku
    Angenommen ich habe einen Speicher mit 10 kWh
    Und er ist am Anfang halb voll
    Und er darf nicht unter 20 % entladen werden
    Und am Abend brauchen wir 5 kWh aus dem Netz
    Wenn ich den Tag durchrechnen lasse
    Dann liefert der Speicher 3 kWh
    Und aus dem Netz kommen noch 2 kWh

  Szenario: Ein größerer Speicher fürs Haus
    Angenommen mein Zähler zeigt ohne Speicher folgende Werte:
      | Datum      | Uhrzeit | Bezug (kWh) | Einspeisung (kWh) |
      | 15.08.2025 | 12:00   | 0           | 9                 |
      | 15.08.2025 | 19:00   | 8           | 0                 |
    Und unser Speicher hat 4 kWh
    Wenn ich den Tag durchrechnen lasse
    Dann beträgt der Netzbezug 4 kWh
    Wenn ich den Speicher auf 7 kWh vergrößere und noch einmal rechne
    Dann beträgt der Netzbezug nur noch 1 kWh

  Szenario: So viel versorgen wir uns selber
    Angenommen unsere Photovoltaikanlage erzeugt mittags 10 kWh
    Und mittags speisen wir 7 kWh ein
    Und abends beziehen wir 7 kWh
    Und unser Akku fasst 5 kWh
    Wenn ich den Tag durchrechnen lasse
    Dann versorgen wir uns zu 80 % selbst
    Und ohne Akku läge der Autarkiegrad bei 30 %

  Szenario: Der Akku füllt sich über den Vormittag
    Angenommen mein Zähler zeigt ohne Speicher folgende Werte:
      | Datum      | Uhrzeit | Bezug (kWh) | Einspeisung (kWh) |
      | 01.05.2025 | 10:00   | 0           | 2                 |
      | 01.05.2025 | 11:00   | 0           | 3                 |
      | 01.05.2025 | 12:00   | 0           | 4                 |
    Und unser Akku fasst 8 kWh
    Wenn ich den Tag durchrechnen lasse
    Dann sind nach der Stunde ab 11 Uhr 5 kWh im Akku
    Und am Ende ist der Akku voll
    Und ins Netz geht noch 1 kWh

  Szenario: Die Gastherme hilft bei Frost mit
    Angenommen unser Haus braucht 5 Stunden lang 10 kW Wärme
    Und zuerst heizt eine Wärmepumpe mit 6 kW Heizleistung und einem COP von 3
    Und den Rest übernimmt die Gastherme
    Wenn ich die Wärmeversorgung ausrechnen lasse
    Dann liefert die Wärmepumpe 30 kWh Wärme
    Und die Gastherme liefert 20 kWh Wärme
    Und die Wärmepumpe braucht 10 kWh Strom

  Szenario: Die Wärmepumpe allein reicht nicht
    Angenommen wir haben 4 Stunden lang einen Wärmebedarf von 9 kW
    Und wir heizen nur mit einer Wärmepumpe mit 7 kW und einer Leistungszahl von 3,5
    Wenn ich die Wärmeversorgung ausrechnen lasse
    Dann fehlen 8 kWh Wärme
    Und der Stromverbrauch der Wärmepumpe beträgt 8 kWh

  Szenario: Ein zu teurer Speicher rentiert sich nicht
    Angenommen wir rechnen mit dem synthetischen Beispieljahr
    Und der Strom kostet 35 Cent pro kWh
    Und die Einspeisevergütung beträgt 8 Cent pro kWh
    Und zur Auswahl stehen Speicher mit 5, 8 und 10 kWh
    Und der Speicher kostet 3000 Euro pro kWh
    Wenn ich die passende Speichergröße ausrechnen lasse
    Dann wird mir kein Speicher empfohlen
