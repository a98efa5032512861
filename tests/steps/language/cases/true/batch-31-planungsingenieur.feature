# language: de
# Model-written.
Funktionalität: Auslegung von Speichern und Wärmeerzeugern in der Vorplanung

  Szenario: Der Erzeugungsüberschuss bestimmt den Speicherbedarf
    Angenommen für das Netzgebiet gilt folgender Last- und Erzeugungsgang:
      | Zeitpunkt        | Last [MW] | EE-Erzeugung [MW] |
      | 02.06.2025 12:00 | 10        | 14                |
      | 02.06.2025 13:00 | 10        | 2                 |
    Wenn der Speicher dimensioniert wird
    Dann beträgt die erforderliche Speicherkapazität 4 MWh
    Und der EE-Anteil mit Speicher beträgt 80 %

  Szenario: Die spätere Residuallast bestimmt den Speicherbedarf
    Angenommen im Versorgungsgebiet treten folgende Stundenwerte auf:
      | Zeitpunkt        | Last [MW] | Erneuerbare Erzeugung [MW] |
      | 03.06.2025 14:00 | 20        | 35                         |
      | 03.06.2025 15:00 | 20        | 16                         |
      | 03.06.2025 16:00 | 20        | 15                         |
    Wenn die Speicherauslegung durchgeführt wird
    Dann ergibt sich ein Speicherbedarf von 9 MWh
    Und die Last wird mit Speicher zu 100 % erneuerbar gedeckt

  Szenario: Bivalenter Betrieb mit Spitzenlastkessel
    Angenommen die Heizlast beträgt 50 kW über 8 Stunden
    Und die Grundlast übernimmt eine Wärmepumpe mit 30 kW thermischer Leistung und COP 3
    Und die Spitzenlast übernimmt ein Gaskessel mit 40 kW
    Wenn der Erzeugereinsatz berechnet wird
    Dann liefert die Wärmepumpe 240 kWh Wärme
    Und der Gaskessel liefert 160 kWh Wärme
    Und der Deckungsanteil der Wärmepumpe beträgt 60 %
    Und die Stromaufnahme der Wärmepumpe beträgt 80 kWh

  Szenario: Unterdeckung bei monovalenter Wärmepumpe
    Angenommen ein Wärmebedarf von 12 kW steht 10 h lang an
    Und einziger Erzeuger ist eine Wärmepumpe mit 9 kW Heizleistung und einer Leistungszahl von 3,6
    Wenn die Wärmebilanz erstellt wird
    Dann beträgt die ungedeckte Wärmemenge 30 kWh
    Und die Wärmepumpe benötigt 25 kWh elektrische Energie

  Szenario: Erzeugerkaskade mit vorrangigem Gaskessel
    Angenommen das Gebäude benötigt 4 Stunden lang 100 kW Wärme
    Und die Erzeuger werden in dieser Reihenfolge eingesetzt:
      | Erzeuger   | Leistung [kW] | COP |
      | Gaskessel  | 70            |     |
      | Wärmepumpe | 50            | 4   |
    Wenn die Deckungsanteile berechnet werden
    Dann deckt der Gaskessel 70 % des Wärmebedarfs
    Und die Wärmepumpe erzeugt 120 kWh Wärme
    Und der Stromverbrauch der Wärmepumpe beträgt 30 kWh
    Und der Wärmebedarf ist vollständig gedeckt

  Szenario: Leistungsbegrenzter Arbitragebetrieb eines Großspeichers
    Angenommen folgende Day-Ahead-Preise:
      | Zeitpunkt        | Preis [€/MWh] |
      | 07.10.2025 15:00 | 30            |
      | 07.10.2025 16:00 | 110           |
    Und ein Batteriespeicher mit 2 MW Nennleistung und 5 MWh Nennkapazität
    Und der Speicher arbeitet verlustfrei und ohne Gebühren
    Wenn der Fahrplan optimiert wird
    Dann werden 2 MWh gekauft und 2 MWh verkauft
    Und der Handelsgewinn beträgt 160 €

  Szenario: Zwei Handelszyklen mit vollem Ladezustandsfenster
    Angenommen folgende stündliche Börsenpreise:
      | Zeitpunkt        | Preis [€/MWh] |
      | 08.10.2025 05:00 | 20            |
      | 08.10.2025 06:00 | 90            |
      | 08.10.2025 07:00 | 40            |
      | 08.10.2025 08:00 | 120           |
    Und ein Batteriespeicher mit 1 MWh und 1 MW
    Und der zulässige Ladezustand reicht von 0 % bis 100 %
    Und der Anfangsladezustand beträgt 0 %
    Und der Wirkungsgrad beträgt 100 %
    Und die Handelsgebühr beträgt 0 €/MWh
    Wenn der optimale Speichereinsatz am Markt berechnet wird
    Dann beträgt die verkaufte Energiemenge 2 MWh
    Und der Handelsgewinn beträgt 150 €

  Szenario: Nutzbarer Hub eines Hausspeichers
    Angenommen am Hausanschluss werden ohne Speicher folgende Werte gemessen:
      | Zeitstempel      | Netzbezug [kWh] | Einspeisung [kWh] |
      | 2025-08-04 12:00 | 0               | 10                |
      | 2025-08-04 19:00 | 9               | 0                 |
    Und der Speicher hat eine Nennkapazität von 10 kWh
    Und er wird zwischen 10 % und 90 % Ladezustand betrieben
    Und der Anfangsladezustand beträgt 30 %
    Wenn die Energiebilanz berechnet wird
    Dann beträgt die Ladeenergie 6 kWh
    Und die Entladeenergie beträgt 8 kWh
    Und der Restbezug aus dem Netz beträgt 1 kWh

  Szenario: Speicherverluste über einen vollständigen Zyklus
    Angenommen ein Wohnhaus speist um 12:00 Uhr 5 kWh Überschuss ein
    Und um 19:00 Uhr bezieht es 6 kWh aus dem Netz
    Und vorgesehen ist ein Speicher mit 8 kWh und einem Gesamtwirkungsgrad von 90 %
    Wenn der Speicherbetrieb simuliert wird
    Dann betragen die Speicherverluste 0,5 kWh
    Und der Netzbezug beträgt 1,5 kWh

  Szenario: Ladezustandsverlauf bei begrenzter Umrichterleistung
    Angenommen für ein Einfamilienhaus liegt folgender Lastgang ohne Speicher vor:
      | Zeitstempel      | Überschuss [kWh] | Bezug [kWh] |
      | 2025-08-05 15:00 | 4                | 0           |
      | 2025-08-05 16:00 | 2                | 0           |
      | 2025-08-05 17:00 | 0                | 5           |
    Und der Speicher ist mit 10 kWh und 3 kW ausgelegt
    Wenn der Speicherbetrieb simuliert wird
    Dann beträgt der Ladezustand nach dem Zeitschritt 16:00 Uhr 50 %
    Und der Netzbezug um 17:00 Uhr beträgt 2 kWh
    Und der Endladezustand beträgt 20 %
