# language: de
# Model-written.
Funktionalität: Strom und Wärme für unser Hotel in Tirol

  Szenario: Sonnenstrom vom Mittag für die Abendküche
    Angenommen unser Haus hat zu Mittag 30 kWh Überschuss
    Und am Abend beziehen wir 35 kWh aus dem Netz
    Und wir haben einen Stromspeicher mit 20 kWh
    Wenn ich den Tag durchrechnen lasse
    Dann kommen 20 kWh aus dem Speicher
    Und wir beziehen nur noch 15 kWh aus dem Netz
    Und wir speisen noch 10 kWh ein

  Szenario: Ersparnis an einem sonnigen Tag im Jänner
    Angenommen unser Zähler zeigt ohne Speicher:
      | Datum      | Uhrzeit | Einspeisung (kWh) | Netzbezug (kWh) |
      | 18.01.2025 | 11:00   | 8                 | 0               |
      | 18.01.2025 | 12:00   | 10                | 0               |
      | 18.01.2025 | 18:00   | 0                 | 20              |
    Und der Speicher fasst 15 kWh
    Und wir zahlen 26 Cent pro kWh für den Strom
    Und der Einspeisetarif beträgt 6 Cent pro kWh
    Wenn ich die Ersparnis ausrechnen lasse
    Dann ersparen wir uns 3 Euro

  Szenario: Der Rest im Speicher reicht für einen Teil des Frühstücks
    Angenommen folgende Zählerwerte unseres Hauses:
      | Datum      | Uhrzeit | Überschuss (kWh) | Netzbezug (kWh) |
      | 09.08.2025 | 13:00   | 25               | 0               |
      | 09.08.2025 | 20:00   | 0                | 12              |
      | 10.08.2025 | 07:00   | 0                | 11              |
    Und im Keller steht eine Batterie mit 20 kWh
    Wenn beide Tage berechnet werden
    Dann sind am 09.08.2025 nach der Stunde ab 20:00 Uhr noch 8 kWh in der Batterie
    Und am 10.08.2025 beträgt der Netzbezug 3 kWh

  Szenario: Notreserve bleibt im Speicher
    Angenommen unser Speicher mit 40 kWh ist zu Beginn voll
    Und er darf nicht unter 25 % entladen werden
    Und um 19 Uhr brauchen wir 36 kWh aus dem Netz
    Wenn der Abend berechnet wird
    Dann liefert der Speicher 30 kWh
    Und 6 kWh müssen wir zukaufen

  Szenario: Größerer Speicher für den Saunaabend
    Angenommen wir speisen um 12 Uhr 28 kWh ein
    Und um 18 Uhr beziehen wir 32 kWh
    Und der Speicher hat 15 kWh
    Wenn ich den Netzbezug berechnen lasse
    Dann beträgt der Netzbezug 17 kWh
    Wenn ich den Speicher auf 30 kWh vergrößere und neu rechne
    Dann beträgt der Netzbezug 4 kWh

  Szenario: Wärmepumpe und Gaskessel heizen das Gästehaus
    Angenommen wir brauchen 10 Stunden lang 50 kW Wärme
    Und zuerst heizt eine Wärmepumpe mit 30 kW Heizleistung und einem COP von 3
    Und danach heizt ein Gaskessel mit 20 kW
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 300 kWh Wärme
    Und der Gaskessel liefert 200 kWh Wärme
    Und die Wärmepumpe braucht 100 kWh Strom

  Szenario: In der Frostnacht reicht die Heizung nicht
    Angenommen der Wärmebedarf beträgt 80 kW über 8 Stunden
    Und an erster Stelle läuft eine Wärmepumpe mit 25 kW und COP 2,5
    Und an zweiter Stelle läuft ein Gaskessel mit 45 kW
    Wenn ich die Heizung durchrechnen lasse
    Dann bleiben 80 kWh Wärme ungedeckt
    Und der Stromverbrauch der Wärmepumpe beträgt 80 kWh

  Szenario: Wäscherei zu Mittag mit Stundentarif
    Angenommen an der Strombörse gelten diese Preise:
      | Datum      | Uhrzeit | Preis (Cent/kWh) |
      | 14.07.2025 | 12:00   | 2                |
      | 14.07.2025 | 13:00   | 3                |
    Und wir verbrauchen durchgehend 10 kW
    Und unser Fixpreis beträgt 24 Cent pro kWh
    Und beim dynamischen Tarif kommen 10 Cent Aufschlag pro kWh und 20 % Mehrwertsteuer dazu
    Wenn ich die beiden Tarife vergleiche
    Dann kostet der Fixtarif 4,80 Euro
    Und der dynamische Tarif kostet 3,00 Euro

  Szenario: Wann sich der Hotelspeicher abbezahlt hat
    Angenommen die Anschaffung kostet 24.000 Euro
    Und wir sparen jedes Jahr 3.200 Euro
    Wenn ich die Amortisation berechnen lasse
    Dann hat sich die Anschaffung nach 7,5 Jahren amortisiert

  Szenario: Kapitalwert für das Bankgespräch
    Angenommen wir investieren 20.000 Euro
    Und die jährliche Ersparnis beträgt 3.000 Euro
    Und wir rechnen mit 10 Jahren Laufzeit und 4 % Zinsen
    Wenn der Kapitalwert berechnet wird
    Dann beträgt der Kapitalwert ungefähr 4.333 Euro
