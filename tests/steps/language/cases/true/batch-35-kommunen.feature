# language: de
# Model-written.
Funktionalität: Rechenbeispiele für die kommunale Energieberatung

  Szenario: Musterhaushalt für die Bürgerversammlung
    Angenommen ein Einfamilienhaus verfügt über einen Batteriespeicher von 6 kWh
    Und in der Mittagszeit werden 8 kWh in das öffentliche Netz eingespeist
    Und am Abend werden 8 kWh benötigt
    Wenn die Prognose erstellt wird
    Dann verringert sich der Netzbezug von 8 kWh auf 2 kWh
    Und der Speicher ist am Ende vollständig entladen

  Szenario: Das Hausmeisterhaus nutzt den Sonntag für den Montag
    Angenommen für das Gebäude liegt folgender Lastgang vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 15.06.2025 12:00 | 0               | 9                 |
      | 15.06.2025 13:00 | 0               | 7                 |
      | 16.06.2025 06:00 | 6               | 0                 |
      | 16.06.2025 07:00 | 8               | 0                 |
    Und es ist ein Speicher mit 12 kWh vorgesehen
    Wenn die Prognose berechnet wird
    Dann werden am 15.06.2025 noch 4 kWh eingespeist
    Und am 16.06.2025 stellt der Speicher 12 kWh bereit

  Szenario: Entlastung des Gemeindehaushalts beim Dorfhaus
    Angenommen die Gemeinde betreibt einen Speicher mit 15 kWh
    Und mittags besteht ein PV-Überschuss von 20 kWh
    Und abends besteht ein Strombedarf von 10 kWh
    Und die Gemeinde bezieht Strom zu 34 ct/kWh
    Und eingespeister Strom wird mit 7 ct/kWh vergütet
    Wenn die Prognose berechnet wird
    Dann spart die Gemeinde 2,70 € ein

  Szenario: Ein kleiner Wechselrichter bremst das Siedlungshaus
    Angenommen das Wohnhaus speist um 12 Uhr 8 kWh ein
    Und es verbraucht um 19 Uhr 5 kWh
    Und der Speicher hat eine Kapazität von 10 kWh bei einer Leistung von 2 kW
    Wenn die Prognose berechnet wird
    Dann müssen 3 kWh aus dem Netz bezogen werden
    Wenn die Leistung auf 5 kW erhöht wird
    Dann ist kein Netzbezug mehr erforderlich

  Szenario: Autarkie eines Hauses im Neubaugebiet
    Das Haus nutzt 3 kWh direkt und 6 kWh aus dem Speicher, bei 12 kWh Bedarf und 15 kWh Erzeugung.

    Angenommen es wurden folgende Werte gemessen:
      | Zeitpunkt        | Erzeugung (kWh) | Einspeisung (kWh) | Verbrauch (kWh) |
      | 02.09.2025 13:00 | 15              | 12                | 0               |
      | 02.09.2025 20:00 | 0               | 0                 | 9               |
    Und das Haus erhält einen 6-kWh-Speicher
    Wenn die Prognose berechnet wird
    Dann wird ein Autarkiegrad von 75 % erreicht
    Und der Eigenverbrauchsanteil liegt bei 60 %

  Szenario: Speicherbedarf im Ortsnetz
    Angenommen für das Gemeindegebiet liegen folgende Netzdaten vor:
      | Zeitpunkt        | Last (MW) | Erzeugung (MW) |
      | 02.09.2025 15:00 | 5         | 7              |
      | 02.09.2025 16:00 | 5         | 6              |
      | 02.09.2025 17:00 | 5         | 2              |
      | 02.09.2025 18:00 | 5         | 1              |
    Wenn der Speicher dimensioniert wird
    Dann ergibt sich ein Speicherbedarf von 3 MWh
    Und der Anteil erneuerbarer Energien beträgt 80 %

  Szenario: Nahwärme für das Schulzentrum
    Angenommen das Nahwärmenetz hat 10 Stunden lang einen Wärmebedarf von 500 kW
    Und vorrangig läuft eine Großwärmepumpe mit 300 kW und einem COP von 3
    Und ein Gaskessel deckt den Restbedarf
    Wenn die Wärmeversorgung bilanziert wird
    Dann trägt die Wärmepumpe 60 % zur Wärmeversorgung bei
    Und sie benötigt dafür 1 MWh Strom
    Und der Gaskessel erzeugt 2 MWh Wärme

  Szenario: Beschlussvorlage zum Rathausspeicher
    Angenommen die Kommune investiert 30.000 € in den Speicher
    Und über einen Betrachtungszeitraum von 20 Jahren werden jährlich 3.000 € eingespart
    Und der Zinssatz beträgt 3 %
    Wenn die Wirtschaftlichkeit untersucht wird
    Dann liegt der Kapitalwert zwischen 14.000 € und 15.000 €
    Und die Investition ist wirtschaftlich

  Szenario: Straßenbeleuchtung im dynamischen Tarif
    Angenommen für die Nacht gelten folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 03.09.2025 01:00 | 7                    |
      | 03.09.2025 02:00 | 5                    |
      | 03.09.2025 03:00 | 6                    |
    Und der Verbrauch beträgt gleichmäßig 20 kW
    Und der bisherige Vertrag hat einen Festpreis von 28 ct/kWh
    Und der Versorger erhebt einen Aufschlag von 14 ct/kWh
    Wenn die Tarife gegenübergestellt werden
    Dann fallen im dynamischen Tarif Kosten von 12 € an
    Und der Festpreis ist um 4,80 € teurer
