# language: de
# Model-written.
Funktionalität: Strom und Heizung in meinem Haus

  Szenario: Mein Mittagsstrom reicht für den Abend
    Angenommen ich speise mittags 5 kWh ins Netz ein
    Und ich beziehe abends 3 kWh aus dem Netz
    Und ich baue einen Akku mit 4 kWh ein
    Wenn ich den Tag mit Akku durchrechne
    Dann muss ich keinen Strom mehr zukaufen
    Und ich speise nur noch 1 kWh ein
    Und in meinem Akku ist am Ende noch 1 kWh

  Szenario: Was ich an einem Sonnentag spare
    Angenommen ich habe mittags 9 kWh Solarstrom übrig
    Und abends hole ich 8 kWh aus dem Netz
    Und meine Batterie fasst 6 kWh
    Und ich zahle 38 Cent pro Kilowattstunde
    Und für eingespeisten Strom bekomme ich 8 Cent pro Kilowattstunde
    Wenn ich meine Ersparnis ausrechnen lasse
    Dann spare ich 1,80 Euro

  Szenario: Mein Akku hält bis zum nächsten Morgen
    Angenommen mein Stromzähler zeigt ohne Akku diese Werte:
      | Datum      | Uhrzeit | Bezug | Einspeisung |
      | 05.07.2025 | 13:00   | 0 kWh | 7 kWh       |
      | 05.07.2025 | 20:00   | 4 kWh | 0 kWh       |
      | 06.07.2025 | 07:00   | 3 kWh | 0 kWh       |
    Und ich habe einen Akku mit 6 kWh
    Wenn ich beide Tage berechnen lasse
    Dann beziehe ich am 05.07.2025 keinen Strom aus dem Netz
    Und am 06.07.2025 beziehe ich 1 kWh aus dem Netz

  Szenario: Ich lade meinen Speicher nur bis 80 Prozent
    Angenommen mein Speicher hat 10 kWh
    Und ich lasse ihn höchstens bis 80 % laden
    Und um 12 Uhr habe ich einen Überschuss von 9 kWh
    Wenn ich die Berechnung starte
    Dann landen 8 kWh in meinem Speicher
    Und 1 kWh geht ins Netz

  Szenario: Beim Kochen reicht die Leistung meines Speichers nicht
    Angenommen mein 8-kWh-Speicher ist anfangs voll
    Und er kann höchstens 2,5 kW abgeben
    Und ohne Speicher ziehe ich zwischen 18 und 19 Uhr 4 kWh aus dem Netz
    Wenn ich den Abend simuliere
    Dann kommen 2,5 kWh aus meinem Speicher
    Und ich kaufe noch 1,5 kWh aus dem Netz
    Und mein Speicher enthält danach noch 5,5 kWh

  Szenario: Ich vergleiche mein Haus mit und ohne Batterie
    Angenommen ich beziehe um 7 Uhr 2 kWh und um 19 Uhr 4 kWh aus dem Netz
    Und ich speise um 12 Uhr 5 kWh ein
    Und ich schaffe mir eine Batterie mit 3 kWh an
    Wenn ich mein Haus mit und ohne Batterie vergleiche
    Dann sinkt mein Netzbezug von 6 kWh auf 3 kWh
    Und meine Einspeisung sinkt von 5 kWh auf 2 kWh

  Szenario: Ich lade mein Auto nachts zum Börsenpreis
    Angenommen der Strom kostet an der Börse:
      | Datum      | Uhrzeit | Preis    |
      | 08.10.2025 | 02:00   | 4 ct/kWh |
      | 08.10.2025 | 03:00   | 6 ct/kWh |
    Und ich verbrauche in dieser Zeit durchgehend 10 kW
    Und mein Anbieter schlägt 15 Cent pro kWh auf
    Und dazu kommen 19 % Mehrwertsteuer
    Und mein bisheriger Festpreis liegt bei 34 Cent pro kWh
    Wenn ich die beiden Tarife vergleiche
    Dann zahle ich mit dem dynamischen Tarif 4,76 Euro
    Und mit dem Festpreis zahle ich 6,80 Euro

  Szenario: Wann ich mein Geld wieder drin habe
    Angenommen ich gebe 3.600 Euro für den Speicher aus
    Und ich spare damit 300 Euro im Jahr
    Wenn ich die Amortisationszeit ausrechne
    Dann hat sich mein Speicher nach 12 Jahren bezahlt gemacht

  Szenario: Mein Angebot ist zu teuer
    Angenommen ich verwende das synthetische Beispieljahr
    Und ich zahle 36 Cent pro kWh und bekomme 8 Cent pro kWh Einspeisevergütung
    Und ich kann zwischen 5 kWh und 10 kWh Speichergröße wählen
    Und jede Kilowattstunde Speicher kostet mich 3.000 Euro
    Wenn ich die beste Größe berechnen lasse
    Dann wird mir kein Speicher empfohlen

  Szenario: Meine Wärmepumpe schafft den Wintertag allein
    Angenommen mein Haus braucht 8 Stunden lang 5 kW Wärme
    Und ich heize mit einer Wärmepumpe mit 7 kW und einem COP von 4
    Wenn ich die Heizung durchrechne
    Dann liefert meine Wärmepumpe 40 kWh Wärme
    Und sie verbraucht dafür 10 kWh Strom
    Und es fehlt keine Wärme
