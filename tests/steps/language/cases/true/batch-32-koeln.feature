# language: de
# Model-written.
Funktionalität: Anforderungen an den Speicherrechner aus Köln

  Szenario: Der Speicher soll den Abendbedarf teilweise decken
    Angenommen das Haus hat mittags 3 kWh Solarüberschuss
    Und abends liegt der Netzbezug bei 5 kWh
    Und der Heimspeicher soll 6 kWh fassen
    Wenn das Programm den Tag berechnet
    Dann soll der Netzbezug 2 kWh betragen
    Und es soll nichts mehr eingespeist werden
    Und der Ladestand soll nach der Mittagsstunde bei 50 % liegen

  Szenario: Der Morgenbedarf soll aus dem Netz kommen
    Angenommen der Stromzähler liefert ohne Speicher diese Daten:
      | Zeitstempel      | Netzbezug (kWh) | Überschuss (kWh) |
      | 16.06.2025 07:00 | 2               | 0                |
      | 16.06.2025 12:00 | 0               | 5                |
      | 16.06.2025 19:00 | 3               | 0                |
    Und ein leerer Speicher mit 4 kWh ist vorhanden
    Wenn das Programm die Daten auswertet
    Dann soll der Netzbezug um 07:00 Uhr 2 kWh betragen
    Und um 19:00 Uhr soll kein Netzbezug anfallen
    Und die Einspeisung soll insgesamt bei 1 kWh liegen
    Und am Ende soll noch 1 kWh im Speicher sein

  Szenario: Ohne Vergütung soll der volle Strompreis gespart werden
    Angenommen um 14 Uhr gehen 3 kWh ins Netz
    Und um 21 Uhr kommen 4 kWh aus dem Netz
    Und der Akku soll 2 kWh Kapazität haben und verlustfrei arbeiten
    Und der Arbeitspreis soll 38 Cent pro kWh betragen
    Und es gibt keine Einspeisevergütung
    Wenn das Programm die Stromkosten mit und ohne Akku vergleicht
    Dann soll die Ersparnis 0,76 € betragen
    Und der Netzbezug soll von 4 kWh auf 2 kWh sinken
    Und die Einspeisung soll von 3 kWh auf 1 kWh sinken

  Szenario: Mehr Leistung soll die Einspeisung senken
    Angenommen um 12 Uhr fallen 6 kWh Überschuss an
    Und der Speicher hat 5 kWh Kapazität bei 2 kW Leistung
    Wenn das Programm rechnet
    Dann sollen 4 kWh eingespeist werden
    Wenn die Leistung auf 6 kW erhöht wird
    Und das Programm neu rechnet
    Dann soll nur noch 1 kWh eingespeist werden
    Und der Speicher soll am Ende voll sein

  Szenario: Nachtverbrauch soll dynamisch weniger kosten
    Angenommen Börsenpreise und Verbrauch sehen so aus:
      | Zeitstempel      | Börsenpreis (ct/kWh) | Verbrauch (kWh) |
      | 18.11.2025 02:00 | 4                    | 6               |
      | 18.11.2025 03:00 | 9                    | 4               |
    Und der Festpreis soll 31 Cent pro kWh betragen
    Und der Aufschlag soll 18 Cent pro kWh betragen
    Wenn das Programm beide Tarife durchrechnet
    Dann soll der Festpreistarif 3,10 € kosten
    Und der dynamische Tarif soll 2,40 € kosten
    Und der dynamische Tarif soll der günstigere sein

  Szenario: Die Anschaffung soll sich rechnen
    Angenommen die Anschaffung kostet 3.000 €
    Und die Einsparung liegt bei 500 € im Jahr
    Und die Nutzungsdauer soll 10 Jahre betragen
    Und der Kalkulationszins soll bei 4 % liegen
    Wenn das Programm die Wirtschaftlichkeit prüft
    Dann soll sich die Anschaffung nach 6 Jahren bezahlt machen
    Und der Kapitalwert soll etwa 1.055 € betragen

  Szenario: Bei fallenden Preisen soll kein Handel stattfinden
    Angenommen die Strombörse meldet diese Stundenpreise:
      | Zeitstempel      | Preis (€/MWh) |
      | 19.11.2025 20:00 | 150           |
      | 19.11.2025 21:00 | 110           |
      | 19.11.2025 22:00 | 70            |
    Und eine Batterie mit 20 kWh und 10 kW soll an der Börse handeln
    Wenn das Programm die beste Handelsstrategie sucht
    Dann soll nichts gekauft werden
    Und es soll nichts verkauft werden
    Und der Gewinn soll 0 € betragen

  Szenario: Der Netzspeicher soll zwei Überschussstunden aufnehmen
    Angenommen Last und Ökostromerzeugung verlaufen so:
      | Zeitstempel      | Last (MW) | Erneuerbare (MW) |
      | 20.05.2025 14:00 | 30        | 45               |
      | 20.05.2025 15:00 | 30        | 35               |
      | 20.05.2025 16:00 | 40        | 10               |
    Wenn das Programm den Netzspeicher auslegt
    Dann soll der Speicherbedarf 20 MWh betragen
    Und der Anteil der Erneuerbaren soll mit Speicher 90 % erreichen

  Szenario: Die Gastherme soll nur den Rest liefern
    Angenommen das Gebäude braucht 6 Stunden lang 5 kW Wärme
    Und vorrangig soll eine Wärmepumpe mit 3 kW Heizleistung und COP 3 laufen
    Und den Rest soll eine Gastherme übernehmen
    Wenn das Programm die Wärme aufteilt
    Dann soll die Wärmepumpe 18 kWh Wärme liefern
    Und die Gastherme soll einen Anteil von 40 % haben
    Und die Wärmepumpe soll 6 kWh Strom verbrauchen
    Und es soll keine Wärme ungedeckt bleiben
