# language: de
# Model-written.
Funktionalität: Unser Reihenhaus

Szenario: Sonnenstrom fürs Abendessen
  Angenommen wir haben mittags 5 kWh übrig und brauchen abends 3 kWh
  Und in unserem Keller steht ein Akku, in den 6 kWh passen
  Wenn ich das ausrechnen lasse
  Dann müssen wir keinen Strom zukaufen
  Und im Akku sind am Ende noch 2 kWh

Szenario: Was im Geldbeutel bleibt
  Angenommen wir speisen mittags 4 kWh ein und verbrauchen abends 4 kWh
  Und wir zahlen 35 Cent pro Kilowattstunde und bekommen für die Einspeisung 10 Cent pro Kilowattstunde
  Und unser Akku fasst 5 kWh
  Wenn die Ersparnis berechnet wird
  Dann sparen wir durch den Akku 1 Euro

Szenario: Der Versorger erhöht
  Angenommen ich habe einen 5-kWh-Akku, speise mittags 5 kWh ein und brauche abends 5 kWh
  Und mein Strom kostet 30 ct/kWh, für eingespeisten Strom erhalte ich 8 ct/kWh
  Wenn ich die Prognose berechne
  Dann spare ich 1,10 €
  Wenn der Strompreis auf 40 ct/kWh steigt
  Dann spare ich 50 Cent mehr als zuvor

Szenario: Trüber Tag
  Angenommen wir verbrauchen um 7 Uhr 2 kWh und um 19 Uhr 4 kWh
  Und unser Speicher mit 8 kWh ist zu Beginn leer
  Wenn der Tag berechnet wird
  Dann kommen die ganzen 6 kWh aus dem Netz
  Und der Speicher bleibt leer

Szenario: Verreist
  Angenommen ich habe mir diese Werte notiert:
    | Wann | Gekauft (kWh) | Eingespeist (kWh) |
    | 02.08.2025 12:00 | 0 | 5 |
    | 03.08.2025 12:00 | 0 | 6 |
  Und wir besitzen eine Batterie mit 7 kWh
  Wenn ich nachrechne
  Dann ist die Batterie zum Schluss voll
  Und am 03.08.2025 speisen wir 4 kWh ein

Szenario: Reicht bis zum Frühstück
  Angenommen unser Zähler zeigt Folgendes:
    | Datum und Uhrzeit | Verbrauch (kWh) | Überschuss (kWh) |
    | 07.06.2025 13:00 | 0 | 8 |
    | 07.06.2025 20:00 | 4 | 0 |
    | 08.06.2025 07:00 | 2 | 0 |
  Und wir schaffen uns einen Akku mit 6 kWh an
  Wenn das durchgerechnet wird
  Dann hat der Akku am 07.06.2025 um 20 Uhr noch 2 kWh
  Und wir kommen ohne Netzstrom aus

Szenario: Eine Nummer kleiner
  Angenommen mittags bleiben uns 4 kWh übrig, abends verbrauchen wir 3 kWh
  Und wir haben einen Speicher von 10 kWh
  Wenn die Prognose berechnet wird
  Und wir stattdessen einen Speicher mit 5 kWh nehmen
  Dann ändert sich am Netzbezug nichts

Szenario: Halb voll in den Abend
  Angenommen unser Akku hat 8 kWh und ist am Anfang halb voll
  Und um 18 Uhr verbrauchen wir 5 kWh
  Wenn ich die Berechnung starte
  Dann kommen 4 kWh aus dem Akku und 1 kWh aus dem Netz

Szenario: Alte hohe Vergütung
  Angenommen wir bekommen 40 ct/kWh Einspeisevergütung, während der Strom uns 30 ct/kWh kostet
  Und wir speisen mittags 3 kWh ein und beziehen abends 3 kWh
  Und wir haben einen Akku mit 4 kWh
  Wenn die Prognose berechnet wird
  Dann zahlen wir mit dem Akku 30 Cent drauf

Szenario: Mit und ohne
  Angenommen ohne Akku speisen wir mittags 7 kWh ein und kaufen abends 6 kWh
  Und der Akku, den wir kaufen wollen, hat 4 kWh
  Wenn ich die Prognose berechnen lasse
  Dann beziehen wir 4 kWh weniger als ohne Akku
  Und unsere Einspeisung sinkt auf 3 kWh
