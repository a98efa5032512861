# language: de
# Model-written.
Funktionalität: Mein Zählerbuch mit einem Akku nachgerechnet

  Szenario: Ein sonniger Sonntag
    Angenommen ich habe mittags 9 kWh eingespeist
    Und ich habe abends 5 kWh aus dem Netz geholt
    Und ich hätte einen Akku mit 6 kWh
    Wenn ich den Tag durchrechne
    Dann hätte ich keinen Strom aus dem Netz gebraucht
    Und ich hätte nur noch 3 kWh eingespeist
    Und am Ende wäre noch 1 kWh im Akku

  Szenario: Morgens ist der Akku noch leer
    Angenommen in meinem Zählerbuch steht:
      | Datum      | Uhrzeit | Bezogen | Eingespeist |
      | 08.04.2025 | 07:00   | 2 kWh   | 0 kWh       |
      | 08.04.2025 | 13:00   | 0 kWh   | 5 kWh       |
      | 08.04.2025 | 20:00   | 3 kWh   | 0 kWh       |
    Und mein Akku fasst 4 kWh
    Wenn ich den Tag durchrechne
    Dann beziehe ich um 7 Uhr weiterhin 2 kWh
    Und um 20 Uhr beziehe ich 0 kWh
    Und ich speise insgesamt 1 kWh ein

  Szenario: Der Rest vom Samstag hilft am Sonntag
    Angenommen in meinem Zählerbuch steht:
      | Datum      | Uhrzeit | Bezogen | Eingespeist |
      | 10.05.2025 | 12:00   | 0 kWh   | 8 kWh       |
      | 10.05.2025 | 19:00   | 4 kWh   | 0 kWh       |
      | 11.05.2025 | 19:00   | 5 kWh   | 0 kWh       |
    Und mein Akku fasst 7 kWh
    Wenn ich beide Tage durchrechne
    Dann beträgt mein Netzbezug am 10.05.2025 0 kWh
    Und am 11.05.2025 beziehe ich noch 2 kWh
    Und meine Einspeisung beträgt insgesamt 1 kWh

  Szenario: Meine Ersparnis an einem Waschtag
    Angenommen ich habe um 11 Uhr 6 kWh eingespeist
    Und ich habe um 18 Uhr 7 kWh bezogen
    Und mein Akku fasst 5 kWh
    Und ich zahle 32 Cent für die Kilowattstunde
    Und für eingespeisten Strom bekomme ich 8 Cent je kWh
    Wenn ich den Tag durchrechne
    Dann spare ich 1,20 €
    Und ich kaufe noch 2 kWh zu
    Und ich speise noch 1 kWh ein

  Szenario: Ich probiere einen größeren Akku aus
    Angenommen ich habe mittags 8 kWh eingespeist und abends 7 kWh bezogen
    Und mein Akku fasst 3 kWh
    Wenn ich den Tag durchrechne
    Dann beträgt mein Netzbezug 4 kWh
    Wenn ich die Kapazität auf 6 kWh erhöhe und neu rechne
    Dann beträgt mein Netzbezug nur noch 1 kWh
    Und meine Einspeisung beträgt 2 kWh

  Szenario: Beim Kochen reicht die Leistung nicht
    Angenommen mein Akku hat 5 kWh und ist zu Beginn voll
    Und er leistet höchstens 2 kW
    Und ich habe mir ohne Akku diese Werte notiert:
      | Datum      | Uhrzeit | Bezogen  | Eingespeist |
      | 12.09.2025 | 18:00   | 1,5 kWh  | 0 kWh       |
      | 12.09.2025 | 18:30   | 0,5 kWh  | 0 kWh       |
    Wenn ich den Abend durchrechne
    Dann kommen 1,5 kWh aus dem Akku
    Und 0,5 kWh kommen aus dem Netz
    Und am Ende sind noch 3,5 kWh im Akku

  Szenario: Mein Herbsttag mit und ohne Akku
    Angenommen ich habe mittags 4 kWh eingespeist
    Und ich habe abends 8 kWh aus dem Netz geholt
    Und mein Akku fasst 2,5 kWh
    Wenn ich den Tag mit und ohne Akku vergleiche
    Dann ist mein Netzbezug mit Akku um 2,5 kWh niedriger als ohne
    Und ich beziehe mit Akku 5,5 kWh
    Und ich speise mit Akku 1,5 kWh ein

  Szenario: Mein Nachmittag im dynamischen Tarif
    Angenommen ich habe mir diese Börsenpreise notiert:
      | Datum      | Uhrzeit | Börsenpreis |
      | 18.10.2025 | 14:00   | 5 ct/kWh    |
      | 18.10.2025 | 15:00   | 10 ct/kWh   |
    Und mein Verbrauch war:
      | Datum      | Uhrzeit | Verbrauch |
      | 18.10.2025 | 14:00   | 3 kWh     |
      | 18.10.2025 | 15:00   | 1 kWh     |
    Und auf den Börsenpreis kommen 18 Cent je kWh Aufschlag
    Und mein Festpreis liegt bei 32 Cent je kWh
    Wenn ich die Tarife vergleiche
    Dann zahle ich im dynamischen Tarif 0,97 €
    Und zum Festpreis zahle ich 1,28 €

  Szenario: Meine Wärmepumpe an einem Frosttag
    Angenommen mein Haus braucht 10 Stunden lang 6 kW Wärme
    Und zuerst läuft meine Wärmepumpe mit 4 kW Heizleistung und COP 2,5
    Und danach springt mein Gaskessel ein
    Wenn ich die Heizung durchrechne
    Dann kommen 40 kWh Wärme von der Wärmepumpe
    Und 20 kWh Wärme kommen vom Gaskessel
    Und die Wärmepumpe verbraucht 16 kWh Strom
