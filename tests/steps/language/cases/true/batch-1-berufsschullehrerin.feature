# language: de
# Model-written.
Funktionalität: Übungsaufgaben zum Heimspeicher

Szenario: Aufgabe in Wattstunden
  Angenommen ein Balkonkraftwerk speist mittags 1.500 Wh ein
  Und die Wohnung benötigt abends 1.200 Wh
  Und der Akku besitzt eine Kapazität von 1.000 Wh
  Wenn man die Energieflüsse berechnet
  Dann werden dem Akku 1.000 Wh entnommen
  Und dem Netz werden 200 Wh entnommen

Szenario: Ladezustand in Prozent
  Angenommen ein Speicher mit 8 kWh ist zu Beginn zu 25 % geladen
  Und um 12 Uhr entsteht ein Überschuss von 4 kWh
  Wenn der Ladestand berechnet wird
  Dann beträgt der Ladezustand anschließend 75 %

Szenario: Leistung mal Zeit
  Angenommen gegeben ist folgende Wertetabelle:
    | Zeit | Bezugsleistung (kW) | Einspeiseleistung (kW) |
    | 02.06.2025 12:00 | 0 | 4 |
    | 02.06.2025 12:30 | 0 | 2 |
    | 02.06.2025 13:00 | 2 | 0 |
  Und ein idealer Speicher mit 5 kWh
  Wenn wir die Bilanz berechnen
  Dann beträgt die geladene Energie 3 kWh und die entnommene Energie 1 kWh

Szenario: Ohne Verluste
  Angenommen eine verlustlose Batterie mit 6 kWh
  Und einem Überschuss von 4 kWh am Mittag steht ein Verbrauch von 7 kWh am Abend gegenüber
  Wenn man die Prognose berechnet
  Dann ist die Entnahme genauso groß wie die Ladung
  Und es treten keine Verluste auf

Szenario: Unmöglicher Wirkungsgrad
  Angenommen für einen 5-kWh-Speicher wird ein Wirkungsgrad von 120 % angegeben
  Und mittags werden 4 kWh eingespeist
  Wenn die Rechnung gestartet wird
  Dann wird die Angabe als ungültig abgelehnt

Szenariogrundriss: Kapazität als Parameter
  Angenommen ein Haushalt, der mittags 6 kWh einspeist und abends 5 kWh verbraucht
  Und sein Speicher hat eine Größe von <Größe>
  Wenn wir die Prognose berechnen
  Dann verbleibt ein Netzbezug von <Rest>

  Beispiele:
    | Größe | Rest |
    | 2 kWh | 3 kWh |
    | 4 kWh | 1 kWh |

Szenario: Dreisatz zur Amortisation
  Angenommen ein Speicher wird für 4.200 € angeschafft und senkt die Stromrechnung 20 Jahre lang um 350 € jährlich
  Wenn man die Amortisationszeit berechnet
  Dann sind die Anschaffungskosten nach 12 Jahren wieder hereingeholt

Szenario: Größenwahl bei Mondpreisen
  Angenommen als Datengrundlage dient das synthetische Beispieljahr
  Und der Strompreis beträgt 30 ct/kWh, die Vergütung 10 ct/kWh
  Und man kann zwischen 3 kWh und 6 kWh Kapazität wählen, wobei jede kWh Speicher 5.000 € kostet
  Wenn die optimale Speichergröße bestimmt wird
  Dann lohnt sich keiner der Speicher
