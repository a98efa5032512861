# language: de
# Model-written.
Funktionalität: Kontrollrechnungen für unsere Offerten

  Szenario: Einfamilienhaus mit Rückspeisung
    Angenommen wir installieren einen Batteriespeicher von 9 kWh
    Und über Mittag werden 12 kWh ins Netz zurückgespeist
    Und am Abend braucht die Familie 7 kWh
    Wenn wir die Prognose rechnen
    Dann beträgt die Rückspeisung noch 3 kWh
    Und es wird kein Netzstrom benötigt

  Szenario: Ersparnis mit Rückliefertarif
    Angenommen der Zähler hat folgende Werte aufgezeichnet:
      | Zeitpunkt        | Bezug (kWh) | Einspeisung (kWh) |
      | 18.08.2025 12:00 | 0           | 10                |
      | 18.08.2025 19:00 | 8           | 0                 |
    Und die Batterie ist 6 kWh gross
    Und der Bezugstarif beträgt 0.32 Euro pro kWh
    Und der Rückliefertarif beträgt 0.12 Euro pro kWh
    Wenn die Prognose berechnet wird
    Dann spart die Kundschaft 1.20 Euro

  Szenario: Die Ladeleistung bremst
    Angenommen eine Batterie mit 10 kWh ist eingebaut
    Und sie lädt mit maximal 2.5 kW
    Und um 13 Uhr hat es 6 kWh Überschuss
    Wenn die Prognose berechnet wird
    Dann nimmt die Batterie 2.5 kWh auf
    Und 3.5 kWh fliessen ins Netz

  Szenario: Ein zweites Modul wird nachgerüstet
    Angenommen am Mittag werden 11 kWh eingespiesen
    Und am Abend werden 10 kWh bezogen
    Und der Speicher hat 5 kWh
    Wenn die Prognose berechnet wird
    Dann werden 5 kWh vom Netz bezogen
    Wenn wir den Speicher auf 10 kWh vergrössern
    Dann fällt der Netzbezug auf 0 kWh

  Szenario: Schonende Ladung
    Angenommen der Speicher hat eine Grösse von 10 kWh
    Und er wird höchstens bis 80 % geladen
    Und um 12 Uhr speist die Anlage 11 kWh ein
    Wenn die Prognose berechnet wird
    Dann steht der Ladezustand am Schluss bei 80 %
    Und es werden 3 kWh eingespeist

  Szenario: Eigenverbrauch im Chalet
    Angenommen folgende Messwerte der Anlage:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 18.08.2025 12:00 | 10              | 0               | 7                 |
      | 18.08.2025 20:00 | 0               | 7               | 0                 |
    Und ein Speicher à 5 kWh
    Wenn die Prognose berechnet wird
    Dann liegt der Eigenverbrauchsgrad bei 80 %
    Und das Haus ist zu 80 % autark

  Szenario: Amortisation gemäss Offerte
    Angenommen der Speicher kostet 8'400 Euro
    Und er bringt während 20 Jahren jährlich 700 Euro Ersparnis
    Wenn wir die Wirtschaftlichkeit rechnen
    Dann ist er nach 12 Jahren amortisiert

  Szenario: Heizungsersatz im Mehrfamilienhaus
    Angenommen das Gebäude braucht während 12 Stunden 40 kW Wärme
    Und wir montieren eine Wärmepumpe mit 30 kW und einem COP von 4
    Und zusätzlich hat es einen Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 360 kWh Wärme
    Und sie bezieht 90 kWh Strom

  Szenario: Zu teuer in jeder Grösse
    Angenommen wir rechnen mit dem synthetischen Beispieljahr
    Und der Strom kostet 0.28 Euro pro kWh
    Und die Einspeisung wird mit 0.10 Euro pro kWh entschädigt
    Und es stehen Speicher von 7 und 14 kWh zur Wahl
    Und eine kWh Speicher kostet 3500 Euro
    Wenn die beste Grösse bestimmt wird
    Dann wird kein Speicher empfohlen

  Szenario: Einheitstarif gegen dynamischen Tarif
    Angenommen die Börsenpreise sind wie folgt:
      | Zeitpunkt        | Börsenpreis (€/kWh) |
      | 18.08.2025 18:00 | 0.18                |
      | 18.08.2025 19:00 | 0.22                |
    Und das Haus bezieht konstant 2 kW
    Und der feste Tarif beträgt 0.27 Euro pro kWh
    Und der Zuschlag beträgt 0.15 Euro pro kWh
    Wenn wir die Tarife vergleichen
    Dann kommt der dynamische Tarif auf 1.40 Euro
    Und der feste Tarif ist um 0.32 Euro günstiger
