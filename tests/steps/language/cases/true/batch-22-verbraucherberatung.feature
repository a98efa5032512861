# language: de
# Model-written.
Funktionalität: Angebote in der Verbraucherberatung nachrechnen

  Szenario: Im Winter bleibt viel Netzbezug
    Angenommen der Stromzähler zeigt ohne Speicher folgende Werte:
      | Datum      | Uhrzeit | Bezug in kWh | Einspeisung in kWh |
      | 15.01.2025 | 12:00   | 0            | 1                  |
      | 15.01.2025 | 19:00   | 6            | 0                  |
      | 15.07.2025 | 12:00   | 0            | 9                  |
      | 15.07.2025 | 19:00   | 5            | 0                  |
    Und angeboten wird ein Speicher mit 4 kWh
    Wenn ich das Angebot nachrechne
    Dann beträgt der Netzbezug im Januar 5 kWh
    Und im Juli beträgt der Netzbezug 1 kWh

  Szenario: Die Reserve verringert den Nutzen
    Angenommen ein Haushalt speist mittags 6 kWh ein
    Und er bezieht abends 5 kWh vom Versorger
    Und die Batterie hat laut Datenblatt 5 kWh Kapazität
    Und der Mindestladestand beträgt 20 Prozent
    Und zu Beginn ist die Batterie zu 20 Prozent geladen
    Wenn ich den Tag berechne
    Dann gibt die Batterie 4 kWh ab
    Und der Haushalt muss noch 1 kWh aus dem Netz beziehen

  Szenario: Altanlage mit hoher Vergütung
    Angenommen die Solaranlage speist mittags 5 kWh ein
    Und abends werden 4 kWh aus dem Netz bezogen
    Und der Speicher fasst 3 kWh
    Und der Arbeitspreis beträgt 32 Cent je kWh
    Und die Einspeisung wird mit 28 Cent je kWh vergütet
    Wenn ich die Ersparnis ermittle
    Dann spart der Haushalt lediglich 12 Cent

  Szenario: Geringe Entladeleistung beim Kochen
    Angenommen der Haushalt bezieht um 18 Uhr 4 kWh aus dem Netz
    Und der Speicher mit 5 kWh ist anfangs voll geladen
    Und seine Leistung ist auf 1,5 kW begrenzt
    Wenn ich den Netzbezug mit Speicher berechne
    Dann kommen weiterhin 2,5 kWh aus dem Netz
    Und am Ende sind noch 3,5 kWh im Speicher

  Szenario: Ein Teil des Stroms geht im Speicher verloren
    Angenommen mittags bleiben 5 kWh Solarstrom übrig
    Und abends benötigt der Haushalt 6 kWh aus dem Netz
    Und der Speicher hat 5 kWh Kapazität und einen Gesamtwirkungsgrad von 80 Prozent
    Wenn ich den Tag berechne
    Dann betragen die Speicherverluste 1 kWh
    Und es bleibt ein Netzbezug von 2 kWh

  Szenario: Der Festpreis ist am Abend günstiger
    Angenommen die Börsenstrompreise lauten:
      | Datum      | Uhrzeit | Preis in ct/kWh |
      | 15.01.2025 | 18:00   | 20              |
      | 15.01.2025 | 19:00   | 15              |
    Und der Haushalt verbraucht:
      | Datum      | Uhrzeit | Verbrauch in kWh |
      | 15.01.2025 | 18:00   | 2                |
      | 15.01.2025 | 19:00   | 1                |
    Und der Anbieter verlangt einen Aufschlag von 15 Cent je kWh
    Und hinzu kommen 19 Prozent Mehrwertsteuer
    Und der Festpreis beträgt 33 Cent je kWh
    Wenn ich die beiden Tarife vergleiche
    Dann kostet der dynamische Tarif 1,19 Euro
    Und der Festpreistarif kostet 0,99 Euro
    Und der Festpreistarif ist günstiger

  Szenario: Amortisation erst nach dreißig Jahren
    Angenommen die Anschaffungskosten betragen 7.500 Euro
    Und die Stromrechnung sinkt um 250 Euro im Jahr
    Wenn ich die Amortisationszeit berechne
    Dann amortisiert sich der Speicher erst nach 30 Jahren

  Szenario: Verlustgeschäft auch ohne Zinsen
    Angenommen der Speicher kostet 6.000 Euro
    Und er spart jährlich 300 Euro
    Und er hält 15 Jahre
    Und der Zinssatz beträgt 0 Prozent
    Wenn ich die Wirtschaftlichkeit prüfe
    Dann beträgt der Kapitalwert -1.500 Euro

  Szenario: Von einem überteuerten Angebot wird abgeraten
    Angenommen es gilt das synthetische Beispieljahr
    Und der Strompreis beträgt 35 Cent je kWh
    Und die Einspeisevergütung beträgt 8 Cent je kWh
    Und der Händler bietet Speicher mit 4, 6 und 8 kWh an
    Und er verlangt 3.000 Euro je kWh Kapazität
    Wenn ich die passende Speichergröße ermittle
    Dann wird von einem Speicher abgeraten

  Szenario: Eine zu kleine Wärmepumpe
    Angenommen das Haus hat 10 Stunden lang einen Wärmebedarf von 9 kW
    Und es gibt nur eine Wärmepumpe mit 7 kW Heizleistung und der Leistungszahl 2,5
    Wenn ich die Heizung nachrechne
    Dann bleiben 20 kWh Wärme ungedeckt
    Und die Wärmepumpe verbraucht 28 kWh Strom
