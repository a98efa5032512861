# language: de
# Model-written.
Funktionalität: Rechenbeispiele für das kommunale Klimaschutzkonzept

  Szenario: Autarkie eines Musterhaushalts
    Angenommen die Photovoltaikanlage erzeugt mittags 8 kWh
    Und davon werden ohne Speicher 6 kWh eingespeist
    Und am Abend bezieht der Haushalt 8 kWh aus dem Netz
    Und der Haushalt erhält einen Batteriespeicher mit 4 kWh
    Wenn die Energiebilanz erstellt wird
    Dann erreicht der Haushalt einen Autarkiegrad von 60 Prozent
    Und die Eigenverbrauchsquote beträgt 75 Prozent

  Szenario: Balkonkraftwerk mit gefördertem Kleinspeicher
    Angenommen für die Wohnung liegen ohne Speicher diese Messwerte vor:
      | Zeitpunkt        | Strombezug | Überschuss |
      | 18.06.2025 11:00 | 0 kWh      | 0,5 kWh    |
      | 18.06.2025 12:00 | 0 kWh      | 0,7 kWh    |
      | 18.06.2025 20:00 | 1,4 kWh    | 0 kWh      |
    Und ein Kleinspeicher mit 1 kWh Kapazität
    Wenn die Energiebilanz erstellt wird
    Dann sinkt der Netzbezug auf 0,4 kWh
    Und es fließen nur noch 0,2 kWh ins öffentliche Netz

  Szenario: Entlastung der Stromrechnung im Reihenhaus
    Angenommen ein Reihenhaus hat mittags 5 kWh Solarüberschuss
    Und abends einen Netzbezug von 4 kWh
    Und einen Stromspeicher mit 3 kWh
    Und der Strompreis liegt bei 38 Cent pro kWh
    Und die Einspeisevergütung liegt bei 8 Cent pro kWh
    Wenn die Ersparnis berechnet wird
    Dann spart der Haushalt 0,90 Euro gegenüber dem Betrieb ohne Speicher

  Szenario: Zwei Speichergrößen im Förderprogramm
    Angenommen ein Einfamilienhaus speist mittags 7 kWh ein und bezieht abends 9 kWh
    Und der Speicher hat eine Kapazität von 3 kWh
    Wenn die Energiebilanz erstellt wird
    Dann beträgt der verbleibende Netzbezug 6 kWh
    Wenn die Kapazität auf 6 kWh vergrößert und erneut gerechnet wird
    Dann beträgt der verbleibende Netzbezug 3 kWh
    Und die Einspeisung beträgt 1 kWh

  Szenario: Solarstrom vom Sonntag für den trüben Montag
    Angenommen der Zähler eines Wohnhauses erfasst ohne Speicher:
      | Datum      | Uhrzeit | Netzbezug (kWh) | Netzeinspeisung (kWh) |
      | 14.09.2025 | 13:00   | 0               | 9                     |
      | 14.09.2025 | 19:00   | 3               | 0                     |
      | 15.09.2025 | 19:00   | 7               | 0                     |
    Und ein Batteriespeicher mit 8 kWh ist installiert
    Wenn die Energiebilanz erstellt wird
    Dann stellt der Speicher am 15.09.2025 5 kWh bereit
    Und der gesamte Netzbezug beträgt 2 kWh
    Und der Speicher ist am Ende leer

  Szenario: Speicherbedarf für eine Vollversorgung der Stadt
    Angenommen Last und erneuerbare Erzeugung im Stadtgebiet betragen:
      | Zeitpunkt        | Last  | Erneuerbare Erzeugung |
      | 21.06.2025 16:00 | 20 MW | 35 MW                 |
      | 21.06.2025 17:00 | 22 MW | 18 MW                 |
      | 21.06.2025 18:00 | 24 MW | 16 MW                 |
    Wenn der Speicherbedarf ermittelt wird
    Dann wird ein Speicher von 12 MWh benötigt
    Und der Anteil erneuerbarer Energien liegt mit Speicher bei 100 Prozent

  Szenario: Der Windüberschuss schließt die Lücke nur teilweise
    Angenommen im Gemeindenetz gelten folgende Stundenwerte:
      | Zeitpunkt        | Last (MW) | Erneuerbare (MW) |
      | 05.11.2025 06:00 | 8         | 12               |
      | 05.11.2025 07:00 | 12        | 3                |
    Wenn der Speicher ausgelegt wird
    Dann beträgt die erforderliche Speicherkapazität 4 MWh
    Und der EE-Anteil steigt auf 75 Prozent

  Szenario: Nahwärmenetz mit Großwärmepumpe und Spitzenlastkessel
    Angenommen das Quartier hat 10 Stunden lang einen Wärmebedarf von 500 kW
    Und folgende Erzeuger werden in dieser Reihenfolge eingesetzt:
      | Erzeuger   | Leistung | COP |
      | Wärmepumpe | 350 kW   | 3,5 |
      | Gaskessel  | 400 kW   |     |
    Wenn die Wärmebilanz erstellt wird
    Dann deckt die Wärmepumpe 70 Prozent des Wärmebedarfs
    Und auf den Gaskessel entfallen 1.500 kWh
    Und die Wärmepumpe benötigt 1.000 kWh Strom

  Szenario: Tarifwahl für das Rathaus
    Angenommen die Börsenstrompreise betragen:
      | Zeitpunkt        | Preis      |
      | 10.07.2025 11:00 | 60 EUR/MWh |
      | 10.07.2025 12:00 | 40 EUR/MWh |
    Und das Rathaus verbraucht gleichbleibend 10 kW
    Und der Festpreis beträgt 31 Cent pro kWh
    Und der dynamische Tarif enthält einen Aufschlag von 15 Cent pro kWh zuzüglich 19 Prozent Umsatzsteuer
    Wenn die Stromkosten beider Tarife berechnet werden
    Dann entstehen im dynamischen Tarif Kosten von 4,76 Euro
    Und der dynamische Tarif ist günstiger als der Festpreis

  Szenario: Wirtschaftlichkeit des Schulspeichers für die Ratsvorlage
    Angenommen die Stadt investiert 20.000 Euro
    Und sie spart dadurch jährlich 2.500 Euro
    Und die Nutzungsdauer beträgt 15 Jahre
    Und der Zinssatz liegt bei 3 Prozent
    Wenn die Wirtschaftlichkeit bewertet wird
    Dann amortisiert sich die Maßnahme nach 8 Jahren
    Und der Kapitalwert liegt bei etwa 9.845 Euro
