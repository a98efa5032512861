# language: de
# Model-written.
Funktionalität: Kundenreklamationen nachstellen

  Szenario: Reklamation - Einspeisung trotz Batterie
    Angenommen die Kundin hat eine Batterie mit 3 kWh
    Und ihre Anlage liefert mittags 7 kWh Überschuss
    Wenn ich den Fall nachrechne
    Dann werden 3 kWh in die Batterie geladen
    Und es werden trotzdem 4 kWh eingespeist

  Szenario: Reklamation - Netzbezug trotz voller Batterie
    Angenommen der Kunde hat eine Batterie mit 10 kWh und höchstens 2 kW Leistung
    Und die Batterie ist zu Beginn voll geladen
    Und sein Zähler zeigt ohne Batterie:
      | Zeit             | Bezug | Einspeisung |
      | 12.11.2025 18:00 | 5 kWh | 0 kWh       |
      | 12.11.2025 19:00 | 1 kWh | 0 kWh       |
    Wenn ich den Fall nachrechne
    Dann bezieht der Kunde weiterhin 3 kWh aus dem Netz
    Und der Ladestand liegt am Ende bei 70 %

  Szenario: Reklamation - Batterie lädt nicht auf hundert Prozent
    Angenommen die Kundin hat eine Batterie mit 10 kWh
    Und die Ladegrenze ist auf 80 % eingestellt
    Und um 13 Uhr gibt es 9 kWh Überschuss
    Wenn ich den Tag simuliere
    Dann steht der Ladestand am Ende bei 80 %
    Und 1 kWh wird ins Netz eingespeist

  Szenario: Reklamation - Es kommt weniger heraus als hineingeht
    Angenommen der Kunde hat eine Batterie mit 10 kWh und einem Gesamtwirkungsgrad von 81 %
    Und er hat mittags 10 kWh Überschuss
    Und er bezieht abends 9 kWh
    Wenn ich den Fall nachrechne
    Dann gibt die Batterie 8,1 kWh ab
    Und die Verluste betragen 1,9 kWh
    Und der Netzbezug beträgt 0,9 kWh

  Szenario: Reklamation - Ersparnis niedriger als erwartet
    Angenommen die Kundin hat eine Batterie mit 4 kWh
    Und sie speist mittags 5 kWh ein und bezieht abends 6 kWh
    Und sie zahlt 36 Cent pro kWh
    Und sie erhält 12 Cent pro kWh Einspeisevergütung
    Wenn ich ihre Ersparnis berechne
    Dann spart sie nur 0,96 €

  Szenario: Reklamation - Batterie stoppt bei zehn Prozent
    Angenommen der Kunde hat eine Batterie mit 5 kWh
    Und der Ladestand beträgt zu Beginn 70 %
    Und der Mindestladestand ist auf 10 % eingestellt
    Und um 20 Uhr benötigt der Kunde 4 kWh aus dem Netz
    Wenn ich den Tag simuliere
    Dann werden 3 kWh aus der Batterie entnommen
    Und der Netzbezug beträgt 1 kWh

  Szenario: Reklamation - Am zweiten Tag hilft die Batterie kaum
    Angenommen die Kundin meldet folgende Zählerwerte ohne Batterie:
      | Zeit             | Bezug | Einspeisung |
      | 06.10.2025 12:00 | 0 kWh | 6 kWh       |
      | 06.10.2025 19:00 | 4 kWh | 0 kWh       |
      | 07.10.2025 19:00 | 4 kWh | 0 kWh       |
    Und ihre Batterie hat 5 kWh Kapazität
    Wenn ich den Zeitraum nachrechne
    Dann beträgt der Netzbezug am 06.10.2025 0 kWh
    Und am 07.10.2025 beträgt der Netzbezug 3 kWh
    Und der Netzbezug ist insgesamt 5 kWh niedriger als ohne Batterie

  Szenario: Reklamation - Kurze Mittagsspitze wird nicht ganz gespeichert
    Angenommen der Kunde meldet folgende Viertelstundenwerte ohne Batterie:
      | Zeit             | Bezug | Einspeisung |
      | 19.05.2025 12:00 | 0 kWh | 1,5 kWh     |
      | 19.05.2025 12:15 | 0 kWh | 0,5 kWh     |
    Und seine Batterie hat 5 kWh Kapazität und 4 kW Ladeleistung
    Wenn ich den Fall nachrechne
    Dann nimmt die Batterie 1,5 kWh auf
    Und die Einspeisung beträgt 0,5 kWh
    Und die Batterie ist am Ende zu 30 % geladen

  Szenario: Reklamation - Nach dem Tarifwechsel teurer
    Angenommen an der Börse galten diese Preise:
      | Zeit             | Börsenpreis |
      | 12.12.2024 17:00 | 60 ct/kWh   |
      | 12.12.2024 18:00 | 40 ct/kWh   |
    Und die Kundin hat in dieser Zeit durchgehend 3 kW verbraucht
    Und ihr dynamischer Tarif hat 20 ct/kWh Aufschlag
    Und ihr alter Festpreis lag bei 35 ct/kWh
    Wenn ich die beiden Tarife vergleiche
    Dann kostet der dynamische Tarif 4,20 €
    Und der Festpreistarif hätte 2,10 € gekostet
    Und der Festpreistarif ist günstiger

  Szenario: Reklamation - Gaskessel springt trotz Wärmepumpe an
    Angenommen das Haus des Kunden hat 3 Stunden lang 12 kW Wärmebedarf
    Und an erster Stelle läuft eine Wärmepumpe mit 9 kW und COP 3
    Und an zweiter Stelle läuft ein Gaskessel
    Wenn ich die Wärmeverteilung berechne
    Dann deckt die Wärmepumpe 75 % des Wärmebedarfs
    Und der Gaskessel liefert 9 kWh Wärme
    Und die Wärmepumpe verbraucht 9 kWh Strom
    Und es bleibt keine Wärme ungedeckt
