# language: de
# Model-written.
Funktionalität: Akku für unser Hofhaus

Szenario: Mittagsstrom für den Abend auf dem Hof
  Angenommen unsere PV-Anlage liefert mittags 20 kWh Überschuss
  Und abends brauchen wir auf dem Hof 12 kWh
  Und wir stellen einen Speicher mit 15 kWh auf
  Wenn ich das durchrechne
  Dann deckt der Speicher den ganzen Abendverbrauch
  Und 5 kWh gehen noch ans Netz

Szenario: Früh ist der Akku noch leer
  Angenommen um 5 Uhr brauchen wir 6 kWh, um 12 Uhr speisen wir 10 kWh ein und um 17 Uhr brauchen wir wieder 6 kWh
  Und der Akku hat 10 kWh
  Wenn der Tag gerechnet wird
  Dann kaufen wir insgesamt 6 kWh zu
  Und am Ende bleiben 4 kWh im Akku übrig

Szenario: Kurze hohe Last
  Angenommen der Speicher hat 20 kWh, ist am Anfang voll und gibt höchstens 5 kW ab
  Und um 18 Uhr ziehen wir 8 kWh
  Wenn die Prognose gerechnet wird
  Dann müssen 3 kWh vom Netz kommen
  Und der Speicher ist danach noch zu 75 % voll

Szenario: Was der Tag einbringt
  Angenommen ich habe am Zähler Folgendes abgelesen:
    | Tag und Stunde | Zukauf (kWh) | Einspeisung (kWh) |
    | 20.07.2025 12:00 | 0 | 15 |
    | 20.07.2025 19:00 | 10 | 0 |
  Und der zugekaufte Strom kostet mich 28 Cent je kWh, für den eingespeisten kriege ich 7 Cent je kWh
  Und mein Speicher fasst 12 kWh
  Wenn ich die Ersparnis ausrechne
  Dann bringt mir der Speicher 2,10 €

Szenario: Zweiter Schrank
  Angenommen wir haben mittags 18 kWh zu viel und abends 14 kWh zu wenig
  Und bisher haben wir einen 8-kWh-Speicher
  Wenn ich die Prognose berechne
  Und ich den Speicher auf 16 kWh aufstocke
  Dann brauchen wir keinen Strom mehr aus dem Netz
  Und wir speisen nur noch 2 kWh ein

Szenario: Langsam laden
  Angenommen um 11 Uhr und um 12 Uhr speisen wir jeweils 6 kWh ein
  Und der Speicher mit 15 kWh kann nur mit 4 kW laden
  Wenn ich rechnen lasse
  Dann landen 8 kWh im Speicher und 4 kWh im Netz

Szenario: Ohne Vergütung
  Angenommen für die Einspeisung bekommen wir nichts, und der Strom kostet 25 ct/kWh
  Und mittags sind 10 kWh übrig, abends werden 8 kWh gebraucht
  Und der Speicher ist 10 kWh groß
  Wenn die Prognose berechnet wird
  Dann haben wir 2 € gespart

Szenario: Vom Dach selbst genutzt
  Angenommen unsere Anlage hat diese Werte aufgeschrieben:
    | Zeitpunkt | Erzeugung (kWh) | Eingespeist (kWh) | Bezogen (kWh) |
    | 20.07.2025 12:00 | 20 | 15 | 0 |
    | 20.07.2025 20:00 | 0 | 0 | 10 |
  Und dazu kommt ein Speicher mit 10 kWh
  Wenn ich die Prognose berechne
  Dann verbrauchen wir 75 % unseres Solarstroms selbst
  Und wir sind zu 100 % autark

Szenario: Günstigerer Vertrag
  Angenommen wir speisen mittags 10 kWh ein, beziehen abends 10 kWh und haben einen Akku mit 10 kWh
  Und die Kilowattstunde kostet 30 Cent, vergütet werden 8 Cent pro kWh
  Wenn die Prognose berechnet wird
  Und der Strom um 5 ct/kWh billiger wird
  Dann spart der Akku nur noch 1,70 €
