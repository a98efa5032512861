# language: de
# Model-written.
Funktionalität: Meine Energiezahlen auf einen Blick
  Als Nutzerin möchte ich meine Daten eingeben und die Ergebnisse sehen.

  Szenario: Ich sehe meinen verbleibenden Netzbezug
    Angenommen ich habe einen Speicher mit 5 kWh Kapazität
    Und ich speise ohne Speicher mittags 8 kWh ein
    Und ich beziehe ohne Speicher abends 7 kWh aus dem Netz
    Wenn ich die Berechnung starte
    Dann sehe ich einen Netzbezug von 2 kWh
    Und mir wird eine Einspeisung von 3 kWh angezeigt

  Szenario: Ich verfolge den Ladestand über den Tag
    Angenommen mein Speicher fasst 10 kWh und ist zu Beginn zu 20 % geladen
    Und mein Zähler zeigt ohne Speicher diese Werte:
      | Datum      | Uhrzeit | Bezug | Überschuss |
      | 03.05.2025 | 12:00   | 0 kWh | 3 kWh      |
      | 03.05.2025 | 13:00   | 0 kWh | 2 kWh      |
      | 03.05.2025 | 14:00   | 1 kWh | 0 kWh      |
    Wenn ich den Tag simulieren lasse
    Dann sehe ich nach dem Zeitabschnitt um 13:00 Uhr einen Ladestand von 70 %
    Und am Ende wird mir ein Ladestand von 60 % angezeigt

  Szenario: Ich sehe Autarkie und Eigenverbrauch
    Angenommen meine PV-Anlage erzeugt mittags 8 kWh, wovon ich 4 kWh einspeise
    Und ich beziehe abends 6 kWh aus dem Netz
    Und ich wähle einen Speicher mit 3 kWh
    Wenn ich mir die Auswertung berechnen lasse
    Dann wird mir ein Autarkiegrad von 70 % angezeigt
    Und ich sehe eine Eigenverbrauchsquote von 87,5 %

  Szenario: Ich ändere die Kapazität und sehe das neue Ergebnis
    Angenommen ich habe mittags 7 kWh Überschuss und abends 8 kWh Netzbezug
    Und ich habe eine Speicherkapazität von 3 kWh eingestellt
    Wenn ich die Berechnung starte
    Dann sehe ich 5 kWh Netzbezug
    Wenn ich die Kapazität auf 6 kWh ändere und neu berechne
    Dann sehe ich nur noch 2 kWh Netzbezug

  Szenario: Mir wird der günstigere Tarif angezeigt
    Angenommen ich habe diese Börsenpreise geladen:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 10.03.2025 01:00 | 5                    |
      | 10.03.2025 02:00 | 7                    |
    Und ich verbrauche durchgehend 2 kW
    Und mein Festpreis liegt bei 32 ct/kWh
    Und der Aufschlag im dynamischen Tarif beträgt 18 ct/kWh
    Wenn ich die Tarife vergleiche
    Dann sehe ich für den Festpreistarif Kosten von 1,28 €
    Und ich sehe für den dynamischen Tarif Kosten von 0,96 €
    Und mir wird der dynamische Tarif als günstiger angezeigt

  Szenario: Ich sehe die Amortisationszeit
    Angenommen ich gebe eine Investition von 4.800 € ein
    Und ich gebe eine jährliche Ersparnis von 600 € ein
    Wenn ich die Wirtschaftlichkeit berechnen lasse
    Dann wird mir eine Amortisationszeit von 8 Jahren angezeigt

  Szenario: Ich erhalte bei sehr hohem Speicherpreis keine Kaufempfehlung
    Angenommen ich verwende das synthetische Beispieljahr
    Und ich zahle 34 ct/kWh für Strom und erhalte 8 ct/kWh für die Einspeisung
    Und ich kann zwischen 4, 8 und 12 kWh wählen
    Und der Speicher kostet 3000 € pro kWh
    Wenn ich mir die passende Speichergröße berechnen lasse
    Dann wird mir kein Speicher empfohlen

  Szenario: Ich sehe meinen Handelsgewinn
    Angenommen ich habe einen verlustfreien Speicher mit 10 kWh und 5 kW
    Und ich zahle keine Handelsgebühren
    Und mir liegen diese Börsenpreise vor:
      | Zeitpunkt        | Preis (EUR/MWh) |
      | 15.04.2025 15:00 | 20              |
      | 15.04.2025 16:00 | 40              |
      | 15.04.2025 17:00 | 200             |
      | 15.04.2025 18:00 | 180             |
    Wenn ich den optimalen Handel berechnen lasse
    Dann sehe ich, dass 8 kWh gekauft und 8 kWh verkauft werden
    Und mir wird ein Gewinn von 1,32 € angezeigt

  Szenario: Ich sehe die Aufteilung meiner Wärme
    Angenommen ich habe 5 Stunden lang einen Wärmebedarf von 8 kW
    Und ich wähle als ersten Erzeuger eine Wärmepumpe mit 6 kW Heizleistung und einem COP von 3
    Und ich wähle als zweiten Erzeuger einen Gaskessel
    Wenn ich die Wärmeversorgung berechnen lasse
    Dann sehe ich für die Wärmepumpe einen Anteil von 75 %
    Und mir werden 10 kWh Wärme vom Gaskessel angezeigt
    Und ich sehe einen Stromverbrauch der Wärmepumpe von 10 kWh
