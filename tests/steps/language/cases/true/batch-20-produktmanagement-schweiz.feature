# language: de
# Model-written.
Funktionalität: Speicherangebote für den Schweizer Markt

  Szenario: Einfamilienhaus reduziert die Rückspeisung
    Angenommen ein Einfamilienhaus speist am Mittag 9.5 kWh ins Netz zurück
    Und am Abend bezieht es 8 kWh vom Netz
    Und die Batterie hat eine Grösse von 7.5 kWh
    Wenn der Tag mit Batterie gerechnet wird
    Dann beträgt die Rückspeisung noch 2 kWh
    Und der Netzbezug beträgt noch 0.5 kWh

  Szenario: Viertelstundenwerte aus dem Smart Meter
    Angenommen der Smart Meter liefert ohne Batterie folgende Werte:
      | Zeitstempel      | Bezug (kWh) | Rücklieferung (kWh) |
      | 08.07.2025 12:00 | 0           | 1.5                 |
      | 08.07.2025 12:15 | 0           | 0.5                 |
      | 08.07.2025 12:30 | 2           | 0                   |
    Und eine Batterie mit 5 kWh Kapazität und 4 kW Leistung
    Wenn wir den Lastgang simulieren
    Dann werden 1.5 kWh in die Batterie geladen
    Und der Bezug aus dem Netz beträgt 1 kWh
    Und der Ladestand liegt am Schluss bei 10 %

  Szenario: Eigenverbrauchsgrad mit und ohne Batterie
    Angenommen die Solaranlage produziert am Mittag 20 kWh
    Und davon werden 15 kWh ins Netz eingespeist
    Und am Abend werden 11 kWh aus dem Netz bezogen
    Und der Speicher fasst 7 kWh
    Wenn wir mit dem Haushalt ohne Speicher vergleichen
    Dann steigt der Eigenverbrauchsgrad von 25 % auf 60 %
    Und der Autarkiegrad mit Speicher beträgt 75 %

  Szenariogrundriss: Obere Ladelimite der Produktvarianten
    Angenommen eine Batterie mit 10 kWh
    Und die Batterie wird höchstens bis <Limite> % geladen
    Und am Mittag fallen 12 kWh Überschuss an
    Wenn die Berechnung gestartet wird
    Dann werden noch <Einspeisung> kWh eingespeist

    Beispiele:
      | Limite | Einspeisung |
      | 80     | 4           |
      | 95     | 2.5         |

  Szenario: Dynamischer Tarif mit Schweizer Mehrwertsteuer
    Angenommen an der Strombörse gelten folgende Preise:
      | Zeitstempel      | Preis (EUR/MWh) |
      | 08.07.2025 13:00 | 60              |
      | 08.07.2025 14:00 | 100             |
    Und der Haushalt bezieht konstant 5 kW
    Und der Einheitstarif beträgt 0.28 EUR/kWh
    Und der Zuschlag beträgt 0.12 EUR/kWh
    Und die MWST beträgt 8.1 %
    Wenn die beiden Tarife verglichen werden
    Dann kostet der dynamische Tarif rund 2.16 EUR
    Und der dynamische Tarif kommt günstiger als der Einheitstarif

  Szenario: Grössenempfehlung im Premiumsegment
    Angenommen wir verwenden das synthetische Beispieljahr
    Und der Strompreis beträgt 0.30 EUR/kWh
    Und die Rückliefervergütung beträgt 0.10 EUR/kWh
    Und zur Auswahl stehen die Grössen 5 kWh, 10 kWh und 15 kWh
    Und der Batteriepreis liegt bei 3'000 EUR/kWh
    Wenn die optimale Grösse bestimmt wird
    Dann wird von einer Batterie abgeraten

  Szenario: Speicherbedarf eines Gemeindewerks
    Angenommen das Versorgungsgebiet weist folgende Werte auf:
      | Zeitstempel      | Last (MW) | Erneuerbare Produktion (MW) |
      | 08.07.2025 15:00 | 10        | 14                          |
      | 08.07.2025 16:00 | 10        | 12                          |
      | 08.07.2025 17:00 | 20        | 6                           |
    Wenn der Netzspeicher ausgelegt wird
    Dann braucht es einen Speicher von 6 MWh
    Und der erneuerbare Anteil beträgt damit 80 %

  Szenario: Erdsonden-Wärmepumpe im Mehrfamilienhaus
    Angenommen die Liegenschaft benötigt während 6 Stunden 24 kW Wärme
    Und an erster Stelle heizt eine Wärmepumpe mit 18 kW und einem COP von 4.5
    Und an zweiter Stelle heizt ein Gaskessel mit 6 kW
    Wenn die Wärmeerzeugung berechnet wird
    Dann deckt die Wärmepumpe 75 % des Bedarfs
    Und die Wärmepumpe benötigt 24 kWh Strom
    Und es bleibt keine Wärme ungedeckt
