# language: de
# Model-written.
Funktionalität: Eine Batterie für die Solaranlage auf meinem Dach

  Szenario: Der Sonnenstrom vom Mittag reicht für einen Teil des Abends
    Angenommen ich speise mittags 5 kWh ins Netz ein
    Und am Abend beziehe ich 4 kWh aus dem Netz
    Und meine Batterie fasst 3 kWh
    Wenn ich den Tag mit der Batterie durchrechnen lasse
    Dann beziehe ich nur noch 1 kWh aus dem Netz
    Und ich speise noch 2 kWh ein

  Szenario: Nach dem Abendessen bleibt etwas übrig
    Angenommen meine Solaranlage liefert um 13 Uhr einen Überschuss von 6 kWh
    Und um 18 Uhr brauche ich 2 kWh aus dem Netz
    Und im Keller steht eine Batterie mit 5 kWh
    Wenn der Tag berechnet wird
    Dann sind am Ende noch 3 kWh in der Batterie
    Und ich muss keinen Strom zukaufen

  Szenario: Meine Ersparnis an einem sonnigen Tag
    Angenommen ohne Batterie gehen mittags 7 kWh ins Netz
    Und abends kaufe ich 5 kWh ein
    Und ich habe einen Speicher mit 4 kWh
    Und ich zahle 36 Cent je Kilowattstunde
    Und für eingespeisten Strom bekomme ich 8 Cent je Kilowattstunde
    Wenn ich die Ersparnis ausrechnen lasse
    Dann spare ich 1,12 Euro

  Szenario: Die Batterie ist am Morgen noch halb voll
    Angenommen meine Batterie hat ein Fassungsvermögen von 6 kWh
    Und sie ist zu Beginn halb voll
    Und um 7 Uhr morgens beziehe ich ohne Batterie 4 kWh
    Wenn ich das Ergebnis berechnen lasse
    Dann gibt die Batterie 3 kWh ab
    Und aus dem Netz kommt noch 1 kWh

  Szenario: Eine Reserve bleibt unangetastet
    Angenommen mein Speicher mit 5 kWh ist anfangs vollständig geladen
    Und er darf nicht unter 20 Prozent entladen werden
    Und abends benötige ich 6 kWh aus dem Netz
    Wenn der Abend durchgerechnet wird
    Dann beträgt mein Netzbezug 2 kWh
    Und der Ladezustand liegt am Ende bei 20 Prozent

  Szenario: So weit versorge ich mich selbst
    Angenommen meine Anlage erzeugt mittags 8 kWh, von denen ich 5 kWh einspeise
    Und abends beziehe ich 7 kWh aus dem Netz
    Und die Batterie fasst 3 kWh
    Wenn ich den Tag auswerten lasse
    Dann beträgt mein Autarkiegrad 60 Prozent
    Und ich nutze 75 Prozent meines Solarstroms selbst

  Szenario: Ich probiere eine größere Batterie aus
    Angenommen ich habe mittags 6 kWh Überschuss
    Und abends einen Netzbezug von 7 kWh
    Und meine Batterie hat 2 kWh
    Wenn ich den Tag berechnen lasse
    Dann beträgt der Netzbezug 5 kWh
    Wenn ich stattdessen eine Batterie mit 5 kWh nehme und noch einmal rechne
    Dann beträgt der Netzbezug nur noch 2 kWh

  Szenario: Zwei Tage aus meinem Zählerheft
    Angenommen ich habe ohne Batterie folgende Werte notiert:
      | Tag        | Uhrzeit | eingespeist | bezogen |
      | 07.06.2025 | 12:00   | 5 kWh       | 0 kWh   |
      | 07.06.2025 | 19:00   | 0 kWh       | 1 kWh   |
      | 08.06.2025 | 12:00   | 1 kWh       | 0 kWh   |
      | 08.06.2025 | 19:00   | 0 kWh       | 6 kWh   |
    Und meine Batterie fasst 4 kWh
    Wenn beide Tage berechnet werden
    Dann beziehe ich am 7. Juni 2025 keinen Strom aus dem Netz
    Und am 8. Juni 2025 beziehe ich 2 kWh
    Und die Batterie hat insgesamt 5 kWh abgegeben

  Szenario: Bei einem sehr hohen Kaufpreis wird abgeraten
    Angenommen ich verwende das synthetische Beispieljahr
    Und mein Strom kostet 35 Cent je kWh
    Und die Einspeisevergütung beträgt 8 Cent je kWh
    Und ich habe die Wahl zwischen Batterien mit 4, 6 und 8 kWh
    Und eine Batterie kostet 3000 Euro je kWh
    Wenn ich die passende Größe ermitteln lasse
    Dann wird mir von einer Batterie abgeraten
