# language: de
# Model-written.
Funktionalität: Strom und Wärme auf dem Milchhof

  Szenario: Mittagsstrom für das Abendmelken
    Angenommen wir speisen mittags 12 kWh ins Netz ein
    Und abends holen wir 15 kWh aus dem Netz
    Und wir haben einen Speicher mit 10 kWh
    Wenn ich den Tag durchrechnen lasse
    Dann müssen wir noch 5 kWh zukaufen
    Und wir speisen noch 2 kWh ein

  Szenario: Der Rest reicht zum Teil für das Morgenmelken
    Angenommen unser Hofzähler zeigt ohne Speicher:
      | Datum      | Uhrzeit | Bezug in kWh | Einspeisung in kWh |
      | 10.06.2025 | 12:00   | 0            | 20                 |
      | 10.06.2025 | 17:00   | 9            | 0                  |
      | 11.06.2025 | 05:00   | 9            | 0                  |
    Und der Speicher fasst 15 kWh
    Wenn ich beide Tage durchrechnen lasse
    Dann beträgt der Netzbezug am 10.06.2025 0 kWh
    Und der Netzbezug am 11.06.2025 beträgt 3 kWh

  Szenario: Was der Speicher an einem Sonnentag spart
    Angenommen mittags sind 14 kWh Solarstrom übrig
    Und abends braucht der Hof 8 kWh aus dem Netz
    Und der Akku fasst 6 kWh
    Und wir zahlen 30 Cent je Kilowattstunde
    Und für eingespeisten Strom bekommen wir 10 Cent je Kilowattstunde
    Wenn die Ersparnis ausgerechnet wird
    Dann sparen wir 1,20 Euro

  Szenario: Der Speicher ist zu schwach für die Melkzeit
    Angenommen der Speicher hat 20 kWh und ist am Anfang voll
    Und er schafft höchstens 5 kW
    Und um 6 Uhr ziehen wir ohne Speicher 11 kWh aus dem Netz
    Wenn ich das durchrechnen lasse
    Dann kommen 5 kWh aus dem Speicher
    Und 6 kWh kommen aus dem Netz
    Und am Ende sind noch 15 kWh im Speicher

  Szenario: Selbstversorgung mit der Anlage auf dem Stalldach
    Angenommen ohne Speicher haben wir diese Zählerwerte:
      | Zeit             | PV-Erzeugung | Einspeisung | Netzbezug |
      | 15.07.2025 12:00 | 20 kWh       | 12 kWh      | 0 kWh     |
      | 15.07.2025 18:00 | 0 kWh        | 0 kWh       | 17 kWh    |
    Und wir stellen einen Speicher mit 7 kWh auf
    Wenn ich den Tag durchrechnen lasse
    Dann liegt der Autarkiegrad bei 60 %
    Und der Eigenverbrauchsanteil liegt bei 75 %

  Szenario: Zur Melkzeit ist der Festpreis billiger
    Angenommen der Strom kostet an der Börse:
      | Zeit             | Preis     |
      | 14.01.2025 17:00 | 18 ct/kWh |
      | 14.01.2025 18:00 | 22 ct/kWh |
    Und wir verbrauchen:
      | Zeit             | Verbrauch |
      | 14.01.2025 17:00 | 10 kWh    |
      | 14.01.2025 18:00 | 5 kWh     |
    Und unser Festpreis liegt bei 28 Cent pro kWh
    Und auf den Börsenpreis kommen 15 Cent pro kWh Aufschlag
    Wenn ich beide Tarife vergleiche
    Dann zahlen wir zum Festpreis 4,20 Euro
    Und im dynamischen Tarif zahlen wir 5,15 Euro
    Und der Festpreis ist billiger

  Szenario: Milchkühlung in der Nacht
    Angenommen nachts gelten diese Börsenpreise:
      | Zeit             | Preis    |
      | 15.01.2025 01:00 | 5 ct/kWh |
      | 15.01.2025 02:00 | 3 ct/kWh |
      | 15.01.2025 03:00 | 4 ct/kWh |
    Und wir brauchen durchgehend 3 kW
    Und der Aufschlag beträgt 16 ct/kWh
    Und der feste Strompreis beträgt 28 ct/kWh
    Wenn ich beide Tarife vergleiche
    Dann kostet der dynamische Tarif 1,80 Euro
    Und der feste Tarif kostet 2,52 Euro

  Szenario: Wann der Hofspeicher bezahlt ist
    Angenommen die Anschaffung kostet 18.000 Euro
    Und wir sparen damit 2.000 Euro im Jahr
    Wenn ich die Amortisation ausrechnen lasse
    Dann hat sich der Speicher nach 9 Jahren bezahlt gemacht

  Szenario: Warmwasser für die Melkstandreinigung
    Angenommen wir brauchen 2 Stunden lang 15 kW Wärme
    Und zuerst läuft eine Wärmepumpe mit 9 kW und COP 3
    Und den Rest übernimmt ein Gaskessel mit 20 kW
    Wenn die Wärmeversorgung ausgerechnet wird
    Dann kommen 18 kWh Wärme von der Wärmepumpe
    Und der Gaskessel liefert 12 kWh
    Und die Wärmepumpe braucht 6 kWh Strom

  Szenario: Im Kälberstall fehlt Wärme
    Angenommen der Wärmebedarf liegt 10 Stunden lang bei 7 kW
    Und es gibt nur eine Wärmepumpe mit 5 kW und COP 2,5
    Wenn die Wärmeversorgung ausgerechnet wird
    Dann bleiben 20 kWh Wärme ungedeckt
    Und der Stromverbrauch der Wärmepumpe beträgt 20 kWh
