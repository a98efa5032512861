# language: de
@echtdaten
Funktionalität: Die Börsenpreise des Jahres 2024
  Die Preise stammen von Bundesnetzagentur | SMARD.de (CC BY 4.0), die Messwerte aus dem Projekt
  mihca/smartmeter-dashboard (MIT-Lizenz).

  Grundlage:
    Angenommen die Börsenpreise aus "prices/Gro_handelspreise_202301010000_202501010000_Stunde.csv"

  Szenario: Ein Haus mit Photovoltaik in Niederösterreich
    Angenommen die Messwerte aus "meters/netz-noe/NetzNOE-Jahresverbrauch-2024.csv" und "meters/netz-noe/NetzNOE-Jahreseinspeisung-2024.csv"
    Und die Gebotszone ist "AT"
    Und eine Batterie mit 10 kWh Kapazität und 5 kW Leistung
    Und es gelten folgende Angaben:
      | Angabe              | Wert      |
      | Ladewirkungsgrad    | 95 %      |
      | Entladewirkungsgrad | 95 %      |
      | Strompreis          | 30 ct/kWh |
      | Preisaufschlag      | 13 ct/kWh |
      | Mehrwertsteuer      | 20 %      |
      | Einspeisetarif      | 8 ct/kWh  |
    Wenn die Tarife verglichen werden
    Dann ergibt sich folgender Tarifvergleich:
      | Modus                        | Kosten                           |
      | fest ohne Batterie           | −32,17 €                         |
      | dynamisch ohne Batterie      | −116,35 €                        |
      | 10                           | −272,36 €                        |
      | dynamisch mit Eigenverbrauch | −314,53 €                        |
      | 100                          | −161,10 €                        |
      | 110                          | −298,84 €                        |
      | 200                          | −219,56 €                        |
      | 210                          | −376,07 €                        |
      | optimal                      | zwischen −344,80 € und −342,80 € |
    Und der Modus "dynamisch mit Eigenverbrauch" ist am günstigsten
    Und das Netzladen lohnt sich nicht

  Szenario: Eine Dauerlast in Deutschland
    Angenommen eine Dauerlast von 0,5 kW
    Und eine Batterie mit 10 kWh Kapazität
    Und der Strompreis beträgt 35 ct/kWh
    Und der Preisaufschlag beträgt 20 ct/kWh
    Wenn die Tarife für das Jahr 2024 verglichen werden
    Dann ergibt sich folgender Tarifvergleich:
      | Modus                        | Kosten               |
      | fest ohne Batterie           | 1.537,20 €           |
      | dynamisch ohne Batterie      | 1.223,22 €           |
      | 10                           | 1.537,20 €           |
      | dynamisch mit Eigenverbrauch | 1.223,22 €           |
      | 100                          | 1.189,38 €           |
      | 110                          | 1.092,71 €           |
      | 200                          | 1.111,69 €           |
      | 210                          | 965,03 €             |
      | optimal                      | höchstens 1.092,71 € |
    Und das Netzladen lohnt sich

  Regel: Heutige Verträge und der Plan an einem echten Jahr

    Grundlage:
      Angenommen die Messwerte aus "meters/netz-noe/NetzNOE-Jahresverbrauch-2024.csv" und "meters/netz-noe/NetzNOE-Jahreseinspeisung-2024.csv"
      Und die Gebotszone ist "AT"
      Und eine Batterie mit 10 kWh Kapazität und 5 kW Leistung
      Und es gelten folgende Angaben:
        | Angabe             | Wert      |
        | Gesamtwirkungsgrad | 90,25 %   |
        | Strompreis         | 30 ct/kWh |
        | Preisaufschlag     | 13 ct/kWh |
        | Mehrwertsteuer     | 20 %      |
        | Einspeisetarif     | 8 ct/kWh  |

    Szenario: Deutschland, mit Einspeisegrenze, Zeitfenstern und ohne Vergütung bei negativen Preisen
      Angenommen die Gebotszone ist "DE-LU"
      Und es gelten folgende Angaben:
        | Angabe          | Wert        |
        | Strompreis      | 33 ct/kWh   |
        | Preisaufschlag  | 17 ct/kWh   |
        | Mehrwertsteuer  | 19 %        |
        | Einspeisetarif  | 7,7 ct/kWh  |
        | Einspeisegrenze | 6 kW        |
        | Netzentgelt     | 7,46 ct/kWh |
      Und es gelten folgende Netzentgelte:
        | Von   | Bis   | Netzentgelt (ct/kWh) |
        | 22:15 | 06:30 | 2,61                 |
        | 17:15 | 20:15 | 13,94                |
      Und die Einspeisung wird bei negativen Preisen nicht vergütet
      Wenn die Tarife verglichen werden
      Dann betragen die Kosten im Modus "fest ohne Batterie" 270,71 €
      Und die Kosten im Modus "dynamisch ohne Batterie" betragen 205,50 €
      Und die Kosten im Modus 10 betragen −1,07 €
      Und die Kosten im Modus "dynamisch mit Eigenverbrauch" betragen −39,86 €

    Szenario: Österreich, mit Sommerfenster und prozentualem Aufschlag
      Angenommen der prozentuale Aufschlag beträgt 3 %
      Und das Netzentgelt beträgt 8,79 ct/kWh
      Und das Zeitfenster ist "Apr-Sep 10:00-16:00=7,03ct/kWh"
      Wenn die Tarife verglichen werden
      Dann betragen die Kosten im Modus "fest ohne Batterie" −33,00 €
      Und die Kosten im Modus "dynamisch ohne Batterie" betragen −108,16 €
      Und die Kosten im Modus 10 betragen −272,66 €
      Und die Kosten im Modus "dynamisch mit Eigenverbrauch" betragen −309,46 €

    Szenario: Mit einem Plan lohnt sich das Netzladen doch
      Angenommen die Batterie lädt nach Plan
      Wenn die Tarife verglichen werden
      Dann beträgt der größtmögliche Vorteil 28,45 €
      Und der Anteil am größtmöglichen Vorteil beträgt mindestens 40 %
      Und das Netzladen lohnt sich

    Szenario: Ohne Einspeisung hängt weniger an der Sonne von morgen
      Angenommen die Messwerte aus "meters/netz-noe/NetzNOE-Jahresverbrauch-2024.csv"
      Und die Batterie lädt nach Plan
      Wenn die Tarife verglichen werden
      Dann beträgt der größtmögliche Vorteil 95,76 €
      Und der Anteil am größtmöglichen Vorteil beträgt mindestens 84 %

    Szenario: Unter einer Grenze von 6 kW regelt der Plan weniger ab und kostet weniger
      Angenommen die Einspeisung ist auf 6 kW begrenzt
      Wenn die Modi "dynamisch mit Eigenverbrauch" und geplant verglichen werden
      Dann ist die Abregelung im Modus geplant kleiner als im Modus "dynamisch mit Eigenverbrauch"
      Und der Modus geplant ist am günstigsten
