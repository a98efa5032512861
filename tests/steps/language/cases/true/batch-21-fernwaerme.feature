# language: de
# Model-written.
Funktionalität: Erzeugereinsatz im Wärmenetz und Stromspeicher im Wohnhaus

  Szenario: Wärmepumpe in der Grundlast und Gaskessel in der Spitzenlast
    Angenommen das Wärmenetz hat über 10 Stunden einen Wärmebedarf von 5 MW
    Und an erster Stelle steht eine Wärmepumpe mit 3 MW thermischer Leistung und einem COP von 3
    Und an zweiter Stelle steht ein Gaskessel mit 2 MW
    Wenn der Erzeugereinsatz berechnet wird
    Dann liefert die Wärmepumpe 30 MWh Wärme
    Und der Gaskessel liefert 20 MWh Wärme
    Und der Strombedarf der Wärmepumpe beträgt 10 MWh

  Szenario: Unterdeckung am Auslegungstag
    Angenommen die Wärmelast beträgt 24 Stunden lang 10 MW
    Und folgende Erzeuger werden in dieser Reihenfolge eingesetzt:
      | Erzeuger   | Leistung | COP |
      | Wärmepumpe | 4 MW     | 2,5 |
      | Gaskessel  | 5 MW     |     |
    Wenn die Wärmebilanz erstellt wird
    Dann bleiben 24 MWh Wärme ungedeckt
    Und die Wärmepumpe nimmt 38,4 MWh Strom auf

  Szenario: Deckungsanteile im Quartiersnetz
    Angenommen ein Wärmebedarf von 800 kW über 5 Stunden
    Und eine Wärmepumpe mit 600 kW Heizleistung und einer Leistungszahl von 4
    Und ein nachgeschalteter Gaskessel mit 200 kW
    Wenn die Wärmeversorgung simuliert wird
    Dann beträgt der Deckungsanteil der Wärmepumpe 75 %
    Und der Deckungsanteil des Gaskessels beträgt 25 %
    Und die Wärmepumpe verbraucht 750 kWh Strom

  Szenario: Der vorrangige Kessel drängt die Wärmepumpe in Teillast
    Angenommen das Netz benötigt 4 Stunden lang 6 MW Wärme
    Und zuerst wird ein Gaskessel mit 4 MW eingesetzt
    Und danach wird eine Wärmepumpe mit 3 MW und COP 4 eingesetzt
    Wenn der Erzeugereinsatz berechnet wird
    Dann erzeugt der Gaskessel 16 MWh
    Und die Wärmepumpe erzeugt 8 MWh Wärme aus 2 MWh Strom
    Und der Wärmebedarf ist vollständig gedeckt

  Szenariogrundriss: Stromaufnahme der Großwärmepumpe je Leistungszahl
    Angenommen ein Wärmebedarf von 3 MW über 6 Stunden
    Und einziger Erzeuger ist eine Großwärmepumpe mit 2 MW und einem COP von <COP>
    Wenn die Wärmebilanz erstellt wird
    Dann beträgt der Stromverbrauch der Wärmepumpe <Strom> MWh
    Und die ungedeckte Wärmemenge beträgt 6 MWh

    Beispiele:
      | COP | Strom |
      | 2,5 | 4,8   |
      | 3   | 4     |
      | 4   | 3     |

  Szenario: Zwei Laststufen mit Kesseleinsatz in der Spitze
    Angenommen der Wärmebedarf beträgt zunächst 6 Stunden lang 2 MW und anschließend 2 Stunden lang 7 MW
    Und die Grundlast übernimmt eine Wärmepumpe mit 3 MW und COP 3
    Und die Spitzenlast übernimmt ein Gaskessel mit 3 MW
    Wenn die Wärmeversorgung simuliert wird
    Dann liefert die Wärmepumpe 18 MWh Wärme
    Und sie benötigt dafür 6 MWh Strom
    Und der Gaskessel liefert 6 MWh Wärme
    Und 2 MWh bleiben ungedeckt

  Szenario: Amortisation einer neuen Netzpumpe
    Angenommen die Investitionskosten betragen 18.000 EUR
    Und die Betriebskosten sinken um 4.000 EUR pro Jahr
    Wenn die Wirtschaftlichkeitsrechnung durchgeführt wird
    Dann amortisiert sich die Investition nach 4,5 Jahren

  Szenario: Wandlungsverluste des Hausspeichers
    Angenommen am Hausanschluss werden mittags 6 kWh eingespeist
    Und abends werden 5 kWh aus dem Netz bezogen
    Und der Batteriespeicher hat eine Nennkapazität von 4,5 kWh
    Und Lade- und Entladewirkungsgrad betragen jeweils 90 %
    Wenn die Strombilanz des Gebäudes berechnet wird
    Dann betragen die Speicherverluste 0,95 kWh
    Und der Netzbezug beträgt 0,95 kWh
    Und die Netzeinspeisung beträgt 1 kWh

  Szenario: Betrieb des Hausspeichers zwischen zwei Ladegrenzen
    Angenommen ein Batteriespeicher mit 10 kWh wird zwischen 10 % und 90 % Ladezustand betrieben
    Und der Anfangsladezustand beträgt 30 %
    Und das Wohnhaus hat um 12:00 Uhr einen Überschuss von 9 kWh
    Und um 19:00 Uhr einen Netzbezug von 10 kWh
    Wenn der Speicherbetrieb simuliert wird
    Dann nimmt der Speicher 6 kWh auf
    Und er gibt 8 kWh ab
    Und der verbleibende Netzbezug beträgt 2 kWh

  Szenario: Nachtbezug eines Wohnhauses aus dem Tagesüberschuss
    Angenommen der Hauszähler misst ohne Batterie:
      | Datum      | Uhrzeit | Erzeugung (kWh) | Einspeisung (kWh) | Bezug (kWh) |
      | 20.03.2025 | 13:00   | 10              | 7                 | 0           |
      | 20.03.2025 | 22:00   | 0               | 0                 | 4           |
      | 21.03.2025 | 05:00   | 0               | 0                 | 3           |
    Und es ist ein Batteriespeicher mit 5 kWh installiert
    Wenn die Strombilanz des Gebäudes berechnet wird
    Dann beträgt der Netzbezug am 21.03.2025 um 05:00 Uhr 2 kWh
    Und der Autarkiegrad beträgt 80 %
    Und der Speicher ist am Ende leer
