# language: de
# Model-written.
Funktionalität: Meine ersten Rechenbeispiele im Praktikum

  Szenario: Mittags laden und abends verbrauchen
    Angenommen ich habe eine Batterie mit 3 kWh
    Und mittags habe ich 5 kWh Strom übrig
    Und abends brauche ich 4 kWh aus dem Netz
    Wenn ich das mit der Batterie berechne
    Dann muss ich nur noch 1 kWh aus dem Netz holen
    Und ich speise noch 2 kWh ein

  Szenario: Der Akku wird halb voll
    Angenommen ein leerer Akku mit 8 kWh
    Und um 12 Uhr gibt es 4 kWh Überschuss
    Wenn ich die Simulation starte
    Dann ist der Akku am Ende zu 50 % voll

  Szenario: Morgens ist die Batterie noch leer
    Angenommen die Batterie hat eine Kapazität von 5 kWh
    Und der Stromzähler zeigt ohne Batterie diese Werte:
      | Datum      | Uhrzeit | Bezug | Einspeisung |
      | 05.05.2025 | 07:00   | 2 kWh | 0 kWh       |
      | 05.05.2025 | 12:00   | 0 kWh | 6 kWh       |
      | 05.05.2025 | 19:00   | 3 kWh | 0 kWh       |
    Wenn ich den Tag berechnen lasse
    Dann ist der Netzbezug 2 kWh
    Und am Ende sind noch 2 kWh in der Batterie

  Szenario: So viel Geld spart die Batterie an einem Tag
    Angenommen ein Haus hat eine Batterie mit 4 kWh
    Und das Haus speist ohne Batterie mittags 6 kWh ein
    Und das Haus bezieht ohne Batterie abends 5 kWh
    Und Strom kostet 30 Cent pro kWh
    Und für eingespeisten Strom bekommt man 10 Cent pro kWh
    Wenn ich die Ersparnis ausrechne
    Dann spart das Haus 0,80 Euro

  Szenario: Noch einmal mit einer größeren Batterie rechnen
    Angenommen ich habe eine Batterie mit 2 kWh
    Und mittags gibt es 6 kWh Überschuss
    Und abends gibt es 5 kWh Netzbezug
    Wenn ich die Berechnung starte
    Dann ist der Netzbezug 3 kWh
    Wenn ich die Kapazität auf 4 kWh ändere und noch einmal rechne
    Dann ist der Netzbezug 1 kWh

  Szenario: Nach wie vielen Jahren ist die Batterie bezahlt
    Angenommen die Batterie kostet 4000 Euro
    Und sie spart jedes Jahr 500 Euro
    Wenn ich die Amortisationszeit berechne
    Dann hat sie sich nach 8 Jahren amortisiert

  Szenario: Am Abend ist der feste Preis billiger
    Angenommen der Strom kostet an der Börse:
      | Datum      | Uhrzeit | Preis     |
      | 06.05.2025 | 18:00   | 20 ct/kWh |
      | 06.05.2025 | 19:00   | 30 ct/kWh |
    Und das Haus verbraucht die ganze Zeit 1 kW
    Und der Aufschlag ist 15 ct/kWh
    Und der feste Preis ist 30 ct/kWh
    Wenn ich beide Tarife vergleiche
    Dann kostet der feste Tarif 0,60 Euro
    Und der dynamische Tarif kostet 0,80 Euro
    Und der feste Tarif ist billiger

  Szenario: Die Wärmepumpe schafft es nicht allein
    Angenommen ein Haus braucht 3 Stunden lang 6 kW Wärme
    Und es gibt nur eine Wärmepumpe mit 4 kW und COP 4
    Wenn ich die Wärmeversorgung berechne
    Dann liefert die Wärmepumpe 12 kWh Wärme
    Und sie verbraucht 3 kWh Strom
    Und es fehlen 6 kWh Wärme

  Szenario: Billig kaufen und teuer verkaufen
    Angenommen eine Batterie mit 10 MWh und 2 MW
    Und die Batterie hat keine Verluste
    Und es gibt keine Gebühren
    Und die Börsenpreise sind:
      | Datum      | Uhrzeit | Preis       |
      | 07.05.2025 | 10:00   | 20 EUR/MWh  |
      | 07.05.2025 | 11:00   | 100 EUR/MWh |
    Wenn die Batterie optimal handelt
    Dann kauft sie 2 MWh
    Und sie macht 160 Euro Gewinn

  Szenario: Ein Speicher für ein kleines Stromnetz
    Angenommen ein Stromnetz mit diesen Werten:
      | Datum      | Uhrzeit | Last  | Erneuerbare |
      | 08.05.2025 | 12:00   | 10 MW | 15 MW       |
      | 08.05.2025 | 13:00   | 10 MW | 3 MW        |
    Wenn ich ausrechne, wie groß der Speicher sein muss
    Dann braucht das Netz einen Speicher mit 5 MWh
    Und der Anteil der Erneuerbaren ist mit Speicher 90 %
