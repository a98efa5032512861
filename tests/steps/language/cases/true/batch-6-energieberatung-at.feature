# language: de
# Model-written.
Funktionalität: Beratungsfälle aus Oberösterreich

  Szenario: Einfamilienhaus an einem sonnigen Tag im Jänner
    Angenommen der Smart Meter liefert folgende Werte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 15.01.2025 12:00 | 0               | 2                 |
      | 15.01.2025 18:00 | 5               | 0                 |
    Und die Familie hat einen Stromspeicher mit 10 kWh
    Wenn die Prognose erstellt wird
    Dann bezieht die Familie im Jänner 3 kWh aus dem Netz
    Und es wird nichts mehr eingespeist

  Szenario: Jänner und Feber getrennt betrachtet
    Angenommen es liegen folgende Messwerte vor:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 31.01.2025 12:00 | 0               | 1                 |
      | 31.01.2025 19:00 | 4               | 0                 |
      | 01.02.2025 12:00 | 0               | 3                 |
      | 01.02.2025 19:00 | 4               | 0                 |
    Und ein Speicher mit 5 kWh
    Wenn die Prognose berechnet wird
    Dann beträgt der Netzbezug im Jänner 3 kWh
    Und im Feber beträgt der Netzbezug 1 kWh

  Szenario: Ersparnis bei niedrigem Einspeisetarif
    Angenommen die Kundin speist zu Mittag 7 kWh ein
    Und am Abend bezieht sie 6 kWh
    Und ihr Speicher fasst 7 kWh
    Und der Strompreis beträgt 25 Cent pro kWh
    Und für die Einspeisung bekommt sie 5 Cent pro kWh
    Wenn die Prognose berechnet wird
    Dann erspart sie sich 1,20 Euro

  Szenario: Mit einem gut dotierten Altvertrag zahlt man drauf
    Angenommen der Einspeisetarif liegt bei 28 ct/kWh
    Und der Bezugspreis liegt bei 22 ct/kWh
    Und eine Batterie mit 5 kWh
    Und zu Mittag werden 5 kWh eingespeist
    Und am Abend werden 5 kWh verbraucht
    Wenn die Prognose berechnet wird
    Dann fällt die Ersparnis negativ aus
    Und die Ersparnis beträgt -0,30 €

  Szenario: Der gesamte Überschuss ginge an die Energiegemeinschaft
    Angenommen mittags werden 4 kWh eingespeist
    Und abends werden 4 kWh verbraucht
    Und ein Speicher mit 4 kWh
    Und Strom kostet 27 ct/kWh
    Und der Einspeisetarif beträgt 6 ct/kWh
    Und 100 % der Einspeisung gehen an die Energiegemeinschaft
    Und die Energiegemeinschaft zahlt 12 ct/kWh
    Wenn die Prognose berechnet wird
    Dann macht die Ersparnis 0,60 € aus

  Szenario: Viertelstundenwerte vom Netzbetreiber
    Angenommen folgende Viertelstundenwerte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 20.05.2025 12:00 | 0               | 1,5               |
      | 20.05.2025 12:15 | 0               | 1,5               |
      | 20.05.2025 12:30 | 0,5             | 0                 |
    Und ein Speicher mit 8 kWh und 4 kW
    Wenn die Prognose berechnet wird
    Dann werden 2 kWh eingespeichert
    Und die Überschusseinspeisung beträgt 1 kWh
    Und der Speicher enthält zum Schluss 1,5 kWh

  Szenario: Eigenverbrauch am Bauernhof
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Erzeugung (kWh) | Verbrauch (kWh) | Einspeisung (kWh) |
      | 08.08.2025 12:00 | 20              | 0               | 15                |
      | 08.08.2025 19:00 | 0               | 12              | 0                 |
    Und ein Batteriespeicher mit 10 kWh
    Wenn die Prognose berechnet wird
    Dann steigt der Eigenverbrauchsanteil auf 75 %

  Szenario: Der Strompreis wird angehoben
    Angenommen ein Haushalt mit einem 6-kWh-Speicher
    Und mittags werden 6 kWh eingespeist
    Und abends werden 5 kWh verbraucht
    Und der Strom kostet 20 ct/kWh bei einem Einspeisetarif von 6 ct/kWh
    Wenn die Prognose berechnet wird
    Dann spart der Haushalt 70 Cent
    Wenn der Strompreis auf 30 ct/kWh steigt
    Dann erhöht sich die Ersparnis um 50 Cent

  Szenario: Fixpreis oder Stundentarif am Winterabend
    Angenommen folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 20.01.2025 17:00 | 18                   |
      | 20.01.2025 18:00 | 28                   |
    Und der Haushalt verbraucht durchgehend 2 kW
    Und der Lieferant verrechnet einen Aufschlag von 2 ct/kWh
    Und der Fixpreis beträgt 20 ct/kWh
    Wenn die beiden Tarife verglichen werden
    Dann kostet der dynamische Tarif 1 €
    Und der Fixpreis ist günstiger als der dynamische Tarif

  Szenario: Wärmepumpe für die Volksschule
    Angenommen es werden 8 Stunden lang 50 kW Wärme benötigt
    Und eine Wärmepumpe mit 40 kW Heizleistung und einem COP von 4
    Und den Rest übernimmt ein Gaskessel
    Wenn die Wärmeversorgung berechnet wird
    Dann liefert die Wärmepumpe 320 kWh Wärme
    Und sie benötigt 80 kWh Strom
