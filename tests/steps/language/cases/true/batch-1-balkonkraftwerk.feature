# language: de
# Model-written.
Funktionalität: Mietwohnung mit Balkonkraftwerk

  Szenario: Kleiner Akku am Balkon
    Angenommen mein Balkonkraftwerk hat mittags 800 Wh übrig
    Und abends brauche ich 600 Wh
    Und ich habe einen Akku, der 1 kWh speichern kann
    Wenn ich das durchrechne
    Dann ziehe ich nichts mehr aus dem Netz
    Und im Akku bleiben 200 Wh übrig

  Szenario: Werte aus der App
    Angenommen meine App zeigt diese Werte an:
      | Uhrzeit | Bezug (Wh) | Überschuss (Wh) |
      | 10.05.2025 12:00 | 0 | 500 |
      | 10.05.2025 13:00 | 0 | 700 |
      | 10.05.2025 20:00 | 400 | 0 |
      | 10.05.2025 21:00 | 900 | 0 |
    Und mein Akku fasst 1.000 Wh
    Wenn ich die Berechnung starte
    Dann speise ich nur noch 200 Wh ein
    Und ich muss noch 300 Wh kaufen

  Szenario: Billiger Akku mit Verlusten
    Angenommen ich lade einen Akku mit 3 kWh, der einen Wirkungsgrad von 80 % hat
    Und mittags bleiben 2 kWh übrig, und abends benötige ich 3 kWh
    Wenn ich den Tag berechnen lasse
    Dann bekomme ich 1,6 kWh aus dem Akku zurück
    Und 0,4 kWh gehen verloren

  Szenario: Zehn Prozent bleiben drin
    Angenommen mein Akku mit 2 kWh ist am Anfang zu 60 % geladen und soll immer mindestens 10 % behalten
    Und abends verbrauche ich 1,5 kWh
    Wenn das berechnet wird
    Dann hole ich 0,5 kWh aus dem Netz

  Szenario: Wie unabhängig bin ich
    Angenommen ich habe Folgendes gemessen:
      | Zeit | Solarertrag (kWh) | Aus dem Netz (kWh) | Ins Netz (kWh) |
      | 11.05.2025 12:00 | 2 | 0 | 1 |
      | 11.05.2025 20:00 | 0 | 3 | 0 |
    Und ich schließe einen Akku mit 2 kWh an
    Wenn die Prognose berechnet wird
    Dann versorge ich mich zu 50 % selbst
    Und ich nutze 100 % meines Solarstroms selbst

  Szenario: Wechsel zum günstigeren Anbieter
    Angenommen mittags speise ich 1 kWh ein, abends verbrauche ich 1 kWh, und mein Akku fasst 2 kWh
    Und ich zahle 38 Cent je kWh und kriege 8 Cent je kWh fürs Einspeisen
    Wenn ich meine Ersparnis ausrechnen lasse
    Dann liegt sie bei 30 Cent
    Wenn ich nur noch 28 Cent je kWh zahle
    Dann ist die Ersparnis 10 Cent kleiner als vorher
