# language: de
# Model-written.
Funktionalität: Mein Balkonkraftwerk mit kleinem Akku

  Szenario: Mittagssonne für den Fernsehabend
    Angenommen mein Balkonkraftwerk hat mittags 0,7 kWh übrig
    Und abends hole ich 0,9 kWh aus dem Netz
    Und mein Akku fasst 0,5 kWh
    Wenn ich den Tag durchrechnen lasse
    Dann muss ich nur noch 0,4 kWh Strom kaufen
    Und 0,2 kWh gehen ins Netz

  Szenario: Der Akku wird bis zum Nachmittag voll
    Angenommen ich habe einen Akku mit 1 kWh
    Und um 11 Uhr bleiben 0,4 kWh übrig
    Und um 12 Uhr bleiben 0,5 kWh übrig
    Und um 13 Uhr bleiben 0,4 kWh übrig
    Wenn ich das ausrechnen lasse
    Dann ist der Akku am Ende voll
    Und ich speise noch 0,3 kWh ein

  Szenario: Ersparnis ohne Vergütung für den eingespeisten Strom
    Angenommen mittags gehen ohne Akku 0,7 kWh ins Netz
    Und am Abend brauche ich 1 kWh aus dem Netz
    Und in meinen Akku passen 0,6 kWh
    Und die Kilowattstunde kostet mich 35 Cent
    Und für eingespeisten Strom bekomme ich nichts
    Wenn ich meine Ersparnis ausrechne
    Dann habe ich 21 Cent gespart

  Szenario: Ein Rest bleibt für die Nacht
    Angenommen mein Speicher hat 1 kWh und ist anfangs leer
    Und mittags habe ich 0,7 kWh Überschuss
    Und abends verbrauche ich 0,3 kWh
    Wenn der Tag berechnet wird
    Dann sind am Ende noch 0,4 kWh im Speicher
    Und der Speicher ist zu 40 Prozent geladen

  Szenario: Der Akku ist von gestern noch halb voll
    Angenommen mein Akku mit 1,6 kWh ist zu Beginn halb voll
    Und um 7 Uhr morgens brauche ich 1 kWh
    Wenn ich nachrechnen lasse
    Dann kommen 0,8 kWh aus dem Akku
    Und 0,2 kWh kommen aus dem Netz
    Und der Akku ist danach leer

  Szenario: Beim Kochen reicht die Leistung nicht
    Angenommen mein Akku hat 2 kWh und ist am Anfang voll
    Und er gibt höchstens 800 Watt ab
    Und um 18 Uhr brauche ich 1,5 kWh aus dem Netz
    Wenn ich das ausrechnen lasse
    Dann gibt der Akku 0,8 kWh ab
    Und ich beziehe noch 0,7 kWh aus dem Netz
    Und im Akku bleiben 1,2 kWh

  Szenario: Schonendes Laden bis 80 Prozent
    Angenommen ich habe einen kleinen Speicher mit 800 Wh
    Und ich lade ihn höchstens bis 80 Prozent
    Und mittags sind 700 Wh Sonnenstrom übrig
    Wenn der Tag berechnet wird
    Dann werden 640 Wh in den Speicher geladen
    Und 60 Wh werden eingespeist

  Szenario: Zwei Tage aus meinem Zählerheft
    Angenommen ich habe mir ohne Akku diese Werte notiert:
      | Datum      | Uhrzeit | Bezug   | Einspeisung |
      | 14.06.2025 | 12:00   | 0 kWh   | 0,7 kWh     |
      | 14.06.2025 | 19:00   | 0,8 kWh | 0 kWh       |
      | 15.06.2025 | 12:00   | 0 kWh   | 0,2 kWh     |
      | 15.06.2025 | 19:00   | 0,9 kWh | 0 kWh       |
    Und mein Akku fasst 0,5 kWh
    Wenn ich beide Tage durchrechnen lasse
    Dann beziehe ich am 14.06.2025 noch 0,3 kWh
    Und am 15.06.2025 beziehe ich noch 0,7 kWh
    Und der Akku hat insgesamt 0,7 kWh abgegeben

  Szenario: So viel Strom mache ich selbst
    Angenommen meine Module erzeugen mittags 0,8 kWh
    Und davon gehen ohne Akku 0,6 kWh ins Netz
    Und abends beziehe ich 1 kWh
    Und mein Akku fasst 0,4 kWh
    Wenn ich den Tag durchrechnen lasse
    Dann versorge ich mich zu 50 Prozent selbst
    Und ich nutze 75 Prozent meines Sonnenstroms selbst

  Szenario: Wann sich der Akku bezahlt macht
    Angenommen ich habe für den Akku 450 Euro bezahlt
    Und ich spare jedes Jahr 60 Euro
    Wenn ich ausrechne, ob sich der Kauf lohnt
    Dann hat sich der Akku nach 7,5 Jahren bezahlt gemacht
