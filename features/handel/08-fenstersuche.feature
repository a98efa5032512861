# language: de
Funktionalität: Die Suche nach dem besten Fenster
  Die Suche rechnet die Schwellenstrategie mit mehreren Fenstern. Ein Fenster von zwei Intervallen
  nutzt hier beide Spitzen; ein längeres wartet auf die höhere.

  Grundlage:
    Angenommen eine Batterie mit 10 MWh Kapazität und 10 MW Leistung
    Und die Batterie ist verlustfrei
    Und der niedrigste Ladestand beträgt 0 %
    Und der höchste Ladestand beträgt 100 %
    Und die Handelsgebühr beträgt 0 €/MWh
    Und ab 01.06.2024 12:00 gelten stündlich die Preise 10, 50, 20, 80 und 40 €/MWh

  Regel: Das beste Fenster hat den höchsten Gewinn und ist im Nachhinein gewählt

    Szenario: Die neun üblichen Fenster
      Wenn das beste Fenster gesucht wird
      Dann ergibt sich folgender Fenstervergleich:
        | Fenster | Gewinn (€) | Anteil am Optimum (%) | Vollzyklen |
        | 1       | 0          | 0                     | 0          |
        | 2       | 1.000      | 100                   | 2          |
        | 4       | 700        | 70                    | 1          |
        | 8       | 700        | 70                    | 1          |
        | 16      | 700        | 70                    | 1          |
        | 32      | 700        | 70                    | 1          |
        | 64      | 700        | 70                    | 1          |
        | 96      | 700        | 70                    | 1          |
        | 192     | 700        | 70                    | 1          |
      Und das beste Fenster ist 2
      Und der Gewinn beträgt 1.000 €
      Und es erscheint die Warnung "im Nachhinein gewählt"
      Und es erscheint die Warnung "hochgerechnet"

    Szenario: Bei gleichem Gewinn gilt das kürzeste
      Wenn das beste Fenster unter 5, 1 und 3 h gesucht wird
      Dann ist das beste Fenster 3
      Und der Gewinn beim Fenster 5 beträgt 700 €

    Szenario: Ein genanntes Fenster wird mitverglichen, und keines doppelt
      Angenommen ein Fenster von 3 Stunden
      Wenn die Fenster 1, 4 und 4 verglichen werden
      Dann ergibt sich folgender Fenstervergleich:
        | Fenster | Gewinn (€) |
        | 1       | 0          |
        | 3       | 700        |
        | 4       | 700        |

  Regel: Die Suche vergleicht die genannten Perzentilpaare, sonst gilt das der Strategie

    Szenariogrundriss: Unter P0 liegt kein Preis
      Angenommen die Perzentilpaare sind "<Paare>"
      Wenn die Fenster 1 und 2 verglichen werden
      Dann ergibt sich folgender Fenstervergleich:
        | Fenster | Kaufperzentil | Verkaufsperzentil | Gewinn (€) |
        | 1       | 0             | 100               | 0          |
        | 1       | 12,5          | 75                | 0          |
        | 2       | 0             | 100               | 0          |
        | 2       | 12,5          | 75                | 1.000      |
      Und das beste Kaufperzentil ist 12,5
      Und das beste Verkaufsperzentil ist 75
      Und der Gewinn beim Fenster 2 beträgt 1.000 €

      Beispiele:
        | Paare                 |
        | 0/100, 12,5/75        |
        | 0 - 100 und 12,5 - 75 |

    Szenario: Ohne Paare gelten die Angaben zur Strategie
      Angenommen das Kaufperzentil beträgt 30
      Und das Verkaufsperzentil beträgt 60
      Und der kleinste Auftrag beträgt 11 MWh
      Wenn die Fenster 2 und 4 verglichen werden
      Dann ist das beste Kaufperzentil 30
      Und das beste Verkaufsperzentil ist 60
      Und es gibt kein Geschäft
