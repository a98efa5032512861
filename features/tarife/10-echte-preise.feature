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
