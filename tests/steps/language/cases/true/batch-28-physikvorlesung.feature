# language: de
# Model-written.
Funktionalität: Übungsaufgaben zu Energie, Leistung und Speicherung

  Szenario: Energiebilanz eines idealen Speichers
    Angenommen ein idealer, anfangs ungeladener Akkumulator hat die Kapazität 6 kWh
    Und ohne ihn fließen um 12 Uhr 8 kWh vom Haus ins Netz
    Und um 19 Uhr fließen 4 kWh aus dem Netz ins Haus
    Wenn man die Energiebilanz berechnet
    Dann beträgt die aufgenommene Energie 6 kWh
    Und die abgegebene Energie beträgt 4 kWh
    Und der Energieinhalt am Ende beträgt 2 kWh
    Und die Verluste sind gleich null

  Szenario: Leistung mal Zeit in Viertelstunden
    Angenommen am Hausanschluss wird ohne Speicher folgende Messreihe aufgenommen:
      | Zeitpunkt        | Bezug in kWh | Einspeisung in kWh |
      | 2025-04-07 12:00 | 0            | 1                  |
      | 2025-04-07 12:15 | 0            | 1                  |
      | 2025-04-07 12:30 | 2            | 0                  |
    Und der Speicher hat eine Kapazität von 4 kWh
    Und Lade- und Entladeleistung sind auf 2 kW begrenzt
    Wenn man den zeitlichen Verlauf berechnet
    Dann werden insgesamt 1 kWh geladen und 0,5 kWh entladen
    Und der Netzbezug ergibt sich zu 1,5 kWh
    Und der Ladezustand am Ende beträgt 12,5 %

  Szenario: Verluste über einen vollständigen Lade- und Entladevorgang
    Angenommen ein Hausspeicher mit 10 kWh hat einen Gesamtwirkungsgrad von 81 % für Laden und Entladen
    Und mittags steht ein Überschuss von 5 kWh zur Verfügung
    Und abends besteht ein Bedarf von 6 kWh
    Wenn man die Energiebilanz berechnet
    Dann werden dem Speicher 5 kWh zugeführt
    Und er gibt 4,05 kWh wieder ab
    Und die Verluste betragen 0,95 kWh
    Und dem Netz werden 1,95 kWh entnommen

  Szenario: Zwei Perioden ergeben zwei Vollzyklen
    Angenommen ein verlustfreier Speicher der Kapazität 2000 Wh
    Und die folgende Messreihe des Haushalts ohne Speicher:
      | Zeitpunkt        | Bezug in kWh | Einspeisung in kWh |
      | 2025-04-08 12:00 | 0            | 3                  |
      | 2025-04-08 19:00 | 3            | 0                  |
      | 2025-04-09 12:00 | 0            | 3                  |
      | 2025-04-09 19:00 | 3            | 0                  |
    Wenn man den zeitlichen Verlauf berechnet
    Dann durchläuft der Speicher 2 Vollzyklen
    Und der Netzbezug ist um 4 kWh kleiner als ohne Speicher
    Und die eingespeiste Energie beträgt 2 kWh

  Szenario: Anfangsbedingung und obere Schranke des Ladezustands
    Angenommen die Kapazität des Hausspeichers sei 8 kWh
    Und der Anfangsladezustand sei 25 %
    Und der Ladezustand sei nach oben auf 75 % beschränkt
    Und ohne Speicher werden um 12:00 Uhr 5 kWh eingespeist und um 19:00 Uhr 2 kWh bezogen
    Wenn man den zeitlichen Verlauf berechnet
    Dann beträgt der Ladezustand nach dem Intervall um 12:00 Uhr 75 %
    Und der Endladezustand beträgt 50 %
    Und die Einspeisung beträgt 1 kWh

  Szenario: Speicherbedarf als Minimum von Überschuss und Defizit
    Angenommen für ein Inselnetz sind Last und regenerative Erzeugung gegeben:
      | Zeitpunkt        | Last in MW | Erzeugung in MW |
      | 2025-04-10 10:00 | 5          | 9               |
      | 2025-04-10 11:00 | 5          | 8               |
      | 2025-04-10 12:00 | 5          | 3               |
      | 2025-04-10 13:00 | 5          | 2               |
    Wenn man die erforderliche Speicherkapazität bestimmt
    Dann erhält man eine Speicherkapazität von 5 MWh
    Und der regenerative Anteil beträgt mit Speicher 100 %

  Szenario: Idealer Speicher zwischen zwei Preisniveaus
    Angenommen der Börsenpreis hat den folgenden Verlauf:
      | Zeitpunkt        | Preis in EUR/MWh |
      | 2025-04-11 03:00 | 20               |
      | 2025-04-11 04:00 | 120              |
    Und ein verlustfreier Speicher hat die Kapazität 1 MWh und die Leistung 0,5 MW
    Und Gebühren werden vernachlässigt
    Wenn man den gewinnmaximalen Handel berechnet
    Dann werden 0,5 MWh gekauft und 0,5 MWh verkauft
    Und der Gewinn ergibt sich zu 50 EUR

  Szenario: Kapitalwert als endliche geometrische Reihe
    Angenommen die Anfangsinvestition sei 200 EUR
    Und die jährliche Ersparnis sei 121 EUR
    Und die Laufzeit sei 2 Jahre bei einem Zinssatz von 10 %
    Wenn man den Kapitalwert berechnet
    Dann ergibt sich ein Kapitalwert von 10 EUR
    Und die einfache Amortisationszeit beträgt näherungsweise 1,65 Jahre
