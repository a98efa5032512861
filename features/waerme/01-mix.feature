# language: de
Funktionalität: Mehrere Erzeuger versorgen ein Wärmenetz
  Die Erzeuger laufen in der Reihenfolge, in der sie genannt sind.

  Grundlage:
    Angenommen es gibt folgende Wärmelast:
      | Zeitpunkt        | Wärmelast (kW) |
      | 31.01.2025 22:00 | 50             |
      | 31.01.2025 23:00 | 100            |
      | 01.02.2025 00:00 | 250            |

  Regel: Jeder Erzeuger deckt, was die vor ihm übrig lassen

    Szenario: Das BHKW steht vorn
      Angenommen ein BHKW mit 100 kW Leistung
      Und ein Biomassekessel mit 100 kW Leistung
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Wärmebedarf (kWh) | BHKW (kWh) | Biomassekessel (kWh) | Gaskessel (kWh) | Wärme (kWh) |
        | 31.01.2025 22:00 | 50                | 0          | 50                   | 0               | 50          |
        | 31.01.2025 23:00 | 100               | 100        | 0                    | 0               | 100         |
        | 01.02.2025 00:00 | 250               | 100        | 100                  | 50              | 250         |
      Und es ergeben sich folgende Werte je Erzeuger:
        | Erzeuger       | Wärme (kWh) | Deckungsanteil (%) | Starts | Betriebsstunden (h) |
        | BHKW           | 200         | 50                 | 1      | 2                   |
        | Biomassekessel | 150         | 37,5               | 2      | 2                   |
        | Gaskessel      | 50          | 12,5               | 1      | 1                   |
      Und der Deckungsanteil beträgt 100 %
      Und es gibt keine Warnung

    Szenario: Steht der Biomassekessel vorn, bleibt dem BHKW nur die Spitze
      Angenommen ein Biomassekessel mit 100 kW Leistung
      Und ein BHKW mit 100 kW Leistung
      Wenn die Wärmeversorgung berechnet wird
      Dann beträgt die Wärme des Biomassekessels 250 kWh
      Und die Wärme des BHKW beträgt 100 kWh

    Szenario: Hinter dem Gaskessel bleibt nichts übrig
      Angenommen ein Gaskessel
      Und ein BHKW mit 100 kW Leistung
      Wenn die Wärmeversorgung berechnet wird
      Dann erscheint die Warnung "BHKW: Der Erzeuger liefert nie Wärme"
      Und die Starts des BHKW betragen 0

    Szenario: Gleiche Erzeuger werden gezählt oder tragen einen Namen
      Angenommen ein BHKW mit 100 kW Leistung
      Und ein BHKW "Nord" mit 50 kW Leistung
      Und ein BHKW mit 80 kW Leistung
      Und die Leistung von "Nord" beträgt 60 kW
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte je Erzeuger:
        | Erzeuger | Wärme (kWh) |
        | BHKW     | 200         |
        | Nord     | 110         |
        | BHKW 2   | 80          |
      Und die Starts von "Nord" betragen 2

  Regel: Ungedeckte Wärme wird nie verschwiegen

    Szenario: Ein BHKW allein lässt die kleine Last und die Spitze liegen
      Angenommen ein BHKW mit 100 kW Leistung
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl            | Wert    |
        | Wärmebedarf         | 400 kWh |
        | Wärme               | 200 kWh |
        | Ungedeckte Wärme    | 200 kWh |
        | Ungedeckte Leistung | 150 kW  |
        | Deckungsanteil      | 50 %    |
      Und es erscheint folgende Warnung:
        """
        200,0 kWh Wärme bleiben ungedeckt, in 2 h und mit bis zu 150,0 kW.
        """
      Und es ergeben sich folgende Monatswerte:
        | Monat        | Wärme (kWh) | Ungedeckte Wärme (kWh) |
        | Januar 2025  | 100         | 50                     |
        | Februar 2025 | 100         | 150                    |

    Szenario: Ohne Bedarf gibt es keinen Anteil
      Angenommen eine Wärmelast von 0 kW über 2 Stunden
      Und ein Gaskessel
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl            | Wert  |
        | Wärme               | 0 kWh |
        | Deckungsanteil      | –     |
        | Primärenergiefaktor | –     |

  Regel: Die Last ist eine mittlere Leistung, wie lang die Intervalle auch sind

    Szenario: Viertelstunden
      Angenommen es gibt folgende Wärmelast:
        | Zeitpunkt        | Wärmelast (kW) |
        | 01.01.2025 00:00 | 40             |
        | 01.01.2025 00:15 | 80             |
        | 01.01.2025 00:30 | 300            |
      Und die Vorlauftemperatur beträgt 60 °C
      Und ein BHKW mit 100 kW Leistung
      Und eine Wärmepumpe mit 60 kW Leistung und 10 °C Quelltemperatur
      Und ein Gaskessel mit 100 kW Leistung
      Wenn die Wärmeversorgung berechnet wird
      Dann ergeben sich folgende Werte je Erzeuger:
        | Erzeuger   | Wärme (kWh) | Betriebsstunden (h) | Leistung (kW) |
        | BHKW       | 45          | 0,5                 | 100           |
        | Wärmepumpe | 25          | 0,5                 | 60            |
        | Gaskessel  | 25          | 0,25                | 100           |
      Und die ungedeckte Leistung beträgt 40 kW
      Und der Wärmebedarf beträgt 105 kWh
      Und es erscheint die Warnung "in 0,25 h"
