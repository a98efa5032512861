# language: de
# Model-written.
Funktionalität: Energiekonzept im Gebäudeentwurf

  Szenario: Wohnhaus mit Süddach und Speicher im Technikraum
    Angenommen das Süddach liefert mittags einen Überschuss von 10 kWh
    Und das Wohnhaus braucht abends 7 kWh aus dem Netz
    Und im Technikraum ist ein Speicher mit 6 kWh vorgesehen
    Wenn wir den Entwurf durchrechnen
    Dann bezieht das Gebäude nur noch 1 kWh aus dem Netz
    Und es gibt 4 kWh an das Netz ab

  Szenario: Ost-West-Dach über den Tagesverlauf
    Angenommen für das Reihenhaus gilt ohne Speicher dieses Tagesprofil:
      | Datum      | Uhrzeit | Netzbezug [kWh] | Überschuss [kWh] |
      | 21.06.2025 | 09:00   | 0               | 3                |
      | 21.06.2025 | 13:00   | 1               | 0                |
      | 21.06.2025 | 16:00   | 0               | 4                |
      | 21.06.2025 | 20:00   | 6               | 0                |
    Und wir planen einen Hausspeicher mit 5 kWh ein
    Wenn wir den Tag simulieren
    Dann ist der Speicher nach der Stunde ab 16 Uhr voll
    Und das Haus speist 1 kWh ein
    Und um 20 Uhr kommt noch 1 kWh aus dem Netz

  Szenario: Autarkie des Atelierhauses mit und ohne Speicher
    Angenommen das Atelierhaus hat ohne Speicher folgende Werte:
      | Datum      | Uhrzeit | PV-Ertrag [kWh] | Netzbezug [kWh] | Einspeisung [kWh] |
      | 15.04.2025 | 12:00   | 9               | 0               | 6                 |
      | 15.04.2025 | 19:00   | 0               | 7               | 0                 |
    Und der Entwurf sieht einen Speicher von 5 kWh vor
    Wenn wir die Energiebilanz des Gebäudes berechnen
    Dann erreicht das Gebäude einen Autarkiegrad von 80 %
    Und ohne Speicher läge der Autarkiegrad bei 30 %

  Szenario: Kleineres Wandgerät nach der Umplanung
    Angenommen das Haus hat mittags 8 kWh Solarstrom übrig und bezieht abends 6 kWh
    Und geplant ist ein Speicher mit 6 kWh
    Und die Bauherrschaft zahlt 34 ct/kWh für Strom und erhält 9 ct/kWh für die Einspeisung
    Wenn wir den Entwurf durchrechnen
    Dann spart die Bauherrschaft 1,50 €
    Wenn wir den Speicher auf 4 kWh verkleinern und neu rechnen
    Dann spart die Bauherrschaft nur noch 1,00 €

  Szenario: Restladung im Wochenendhaus
    Angenommen das Wochenendhaus hat einen Speicher mit 8 kWh, der anfangs halb voll ist
    Und die Solarfassade bringt um 12 Uhr 3 kWh Überschuss
    Und um 19 Uhr fehlt dem Haus 1 kWh
    Wenn wir den Tag simulieren
    Dann kommt das Haus ohne Netzbezug aus
    Und der Speicher ist am Ende zu 75 % gefüllt

  Szenario: Hybridheizung im Altbau
    Angenommen der Altbau hat eine Heizlast von 15 kW über 10 Stunden
    Und die Grundlast deckt eine Luft-Wasser-Wärmepumpe mit 9 kW und COP 3
    Und die vorhandene Gastherme deckt den Rest
    Wenn wir das Heizkonzept berechnen
    Dann übernimmt die Wärmepumpe 60 % der Wärme
    Und die Gastherme liefert 60 kWh
    Und die Wärmepumpe braucht 30 kWh Strom

  Szenario: Zu knapp ausgelegte Wärmepumpe im Neubau
    Angenommen der Neubau braucht 24 Stunden lang 5 kW Heizleistung
    Und er wird allein von einer Wärmepumpe mit 4 kW und COP 4 beheizt
    Wenn wir das Heizkonzept berechnen
    Dann fehlen 24 kWh Wärme
    Und die Wärmepumpe liefert 96 kWh Wärme aus 24 kWh Strom

  Szenario: Mehrkosten des Speichers in der Kostenschätzung
    Angenommen der Speicher kostet einschließlich Einbau 4.800 €
    Und er senkt die Betriebskosten um 600 € im Jahr
    Und wir betrachten 15 Jahre mit 3 % Zins
    Wenn wir die Wirtschaftlichkeit berechnen
    Dann hat sich der Speicher nach 8 Jahren bezahlt gemacht
    Und der Kapitalwert liegt bei ca. 2.363 €

  Szenario: Teurer Speicher entfällt in der Vorplanung
    Angenommen wir verwenden das synthetische Beispieljahr
    Und Strom kostet 33 ct/kWh, die Einspeisung bringt 8 ct/kWh
    Und als Varianten kommen 3 kWh, 6 kWh und 9 kWh in Frage
    Und der Speicherpreis liegt bei 3000 €/kWh
    Wenn wir die passende Speichergröße ermitteln
    Dann wird kein Speicher empfohlen
