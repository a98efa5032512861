# language: de
# Model-written.
Funktionalität: Verständliche Ergebnisse im Energierechner

  Szenario: Sonnenstrom vom Mittag am Abend nutzen
    Angenommen ich speise mittags 4 kWh ins Netz ein
    Und ich beziehe abends 6 kWh aus dem Netz
    Und ich habe einen Speicher mit 3 kWh
    Wenn ich mein Ergebnis berechnen lasse
    Dann beziehe ich nur noch 3 kWh aus dem Netz
    Und ich speise noch 1 kWh ein

  Szenario: Meine Ersparnis auf einen Blick
    Angenommen mittags bleiben 5 kWh Solarstrom übrig
    Und abends brauche ich 5 kWh aus dem Netz
    Und mein Speicher fasst 4 kWh
    Und ich zahle 32 Cent pro Kilowattstunde
    Und für eingespeisten Strom bekomme ich 7 Cent pro Kilowattstunde
    Wenn ich meine Ersparnis berechne
    Dann spare ich 1,00 €

  Szenario: So voll ist mein Speicher am Ende des Tages
    Angenommen mein Speicher hat eine Kapazität von 10 kWh
    Und um 12 Uhr habe ich 7 kWh Überschuss
    Und um 19 Uhr habe ich 3 kWh Netzbezug
    Wenn der Tag berechnet wird
    Dann ist der Speicher am Ende zu 40 % geladen

  Szenario: Mein Zuhause mit und ohne Speicher
    Angenommen mein Zähler zeigt ohne Speicher diese Werte:
      | Datum      | Uhrzeit | Netzbezug | Einspeisung |
      | 10.05.2025 | 07:00   | 1 kWh     | 0 kWh       |
      | 10.05.2025 | 13:00   | 0 kWh     | 6 kWh       |
      | 10.05.2025 | 20:00   | 5 kWh     | 0 kWh       |
    Und ich wähle einen Speicher mit 4 kWh
    Wenn ich mein Zuhause mit und ohne Speicher vergleiche
    Dann beträgt mein Netzbezug ohne Speicher 6 kWh
    Und mit Speicher beträgt mein Netzbezug 2 kWh
    Und meine Einspeisung sinkt auf 2 kWh

  Szenario: Ich probiere eine andere Speichergröße aus
    Angenommen ich habe mittags 6 kWh Überschuss und abends 7 kWh Netzbezug
    Und ich habe einen 2-kWh-Speicher ausgewählt
    Wenn ich die Berechnung starte
    Dann kommen 5 kWh aus dem Netz
    Wenn ich die Speichergröße auf 5 kWh ändere
    Und ich neu berechne
    Dann kommen 2 kWh aus dem Netz

  Szenario: Welcher Tarif kostet mich weniger
    Angenommen Strom kostet an der Börse:
      | Zeitpunkt        | Börsenpreis |
      | 10.05.2025 12:00 | 4 ct/kWh    |
      | 10.05.2025 13:00 | 6 ct/kWh    |
    Und ich verbrauche durchgehend 2 kW
    Und mein Festpreis liegt bei 30 ct/kWh
    Und der dynamische Tarif hat einen Aufschlag von 15 ct/kWh
    Wenn ich die Tarife vergleiche
    Dann zahle ich im Festpreistarif 1,20 €
    Und im dynamischen Tarif zahle ich 0,80 €
    Und der dynamische Tarif ist günstiger

  Szenario: Wann sich mein Speicher bezahlt macht
    Angenommen ich investiere 4.000 €
    Und ich spare jedes Jahr 500 €
    Wenn ich die Amortisationszeit berechne
    Dann hat sich der Speicher nach 8 Jahren bezahlt gemacht

  Szenario: Die Empfehlung lautet kein Speicher
    Angenommen ich nutze das synthetische Beispieljahr
    Und mein Strompreis beträgt 30 ct/kWh
    Und meine Einspeisevergütung beträgt 8 ct/kWh
    Und ich kann zwischen 5 kWh und 10 kWh wählen
    Und ein Speicher kostet 3.000 € pro kWh
    Wenn ich die passende Speichergröße berechnen lasse
    Dann wird mir kein Speicher empfohlen

  Szenario: So viel Strom braucht meine Wärmepumpe
    Angenommen mein Zuhause braucht 5 Stunden lang 4 kW Wärme
    Und meine Wärmepumpe hat 3 kW Heizleistung und einen COP von 3
    Wenn ich die Wärmeversorgung berechne
    Dann liefert die Wärmepumpe 15 kWh Wärme
    Und sie verbraucht 5 kWh Strom
    Und 5 kWh Wärme bleiben ungedeckt

  Szenario: Was meine Investition heute wert ist
    Angenommen die Anschaffung kostet 1.000 €
    Und ich spare 2 Jahre lang 605 € pro Jahr
    Und der Zinssatz beträgt 10 %
    Wenn ich die Wirtschaftlichkeit berechne
    Dann sehe ich einen Kapitalwert von 50 €
