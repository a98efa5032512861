# language: de
Funktionalität: Auslegung im dynamischen Tarif
  Vier Stunden stehen für das Jahr und zählen 2.190-mal. Die Batterie speichert nur Überschuss;
  aus dem Netz lädt sie nicht.

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 16:00 | 0               | 1                 |
      | 01.06.2025 17:00 | 0               | 1                 |
      | 01.06.2025 18:00 | 1               | 0                 |
      | 01.06.2025 19:00 | 1               | 0                 |
    Und es gibt folgende Börsenpreise:
      | Zeitpunkt        | Börsenpreis (ct/kWh) |
      | 01.06.2025 16:00 | −4                   |
      | 01.06.2025 17:00 | 4                    |
      | 01.06.2025 18:00 | 10                   |
      | 01.06.2025 19:00 | 30                   |
    Und die Daten werden auf ein Jahr hochgerechnet
    Und die Batterie hat keine Verluste
    Und die Größen 1 kWh und 2 kWh stehen zur Wahl

  Regel: Mit Börsenpreisen spart jede gelieferte kWh den Bruttopreis ihres Intervalls

    Grundlage:
      Angenommen der Preisaufschlag beträgt 15 ct/kWh
      Und die Mehrwertsteuer beträgt 20 %

    Szenario: Die erste kWh spart 30 ct − 10 ct, die zweite 54 ct − 10 ct
      Angenommen der Einspeisetarif beträgt 10 ct/kWh
      Wenn die beste Größe gesucht wird
      Dann ergeben sich folgende Größen:
        | Kapazität (kWh) | Ersparnis (€) |
        | 1               | 438           |
        | 2               | 1.401,60      |
      Und es erscheint die Warnung "hochgerechnet"

    Szenario: Folgt auch die Einspeisung der Börse, entgehen erst −5 ct und dann 3 ct
      Angenommen die Vermarktungsgebühr beträgt 1 ct/kWh
      Wenn die beste Größe gesucht wird
      Dann ergeben sich folgende Größen:
        | Kapazität (kWh) | Ersparnis (€) |
        | 1               | 766,50        |
        | 2               | 1.883,40      |

    Szenario: Einspeisegrenze und Zeitfenster gelten auch hier
      Die erste kWh spart 30 ct − 6 ct, und nur ihre Hälfte wäre mit 10 ct vergütet worden.

      Angenommen der Einspeisetarif beträgt 10 ct/kWh
      Und die Einspeisung ist auf 0,5 kW begrenzt
      Und das Netzentgelt beträgt 8 ct/kWh
      Und das Zeitfenster ist "18:00-19:00=3ct/kWh"
      Wenn die beste Größe gesucht wird
      Dann beträgt die Ersparnis bei 1 kWh 416,10 €
      Und die Abregelung bei 1 kWh beträgt 1.095 kWh

  Regel: Der dynamische Tarif braucht seine Angaben

    Szenario: Ohne Preisaufschlag
      Angenommen der Einspeisetarif beträgt 10 ct/kWh
      Wenn die beste Größe gesucht wird
      Dann wird die Eingabe mit dem Hinweis "fehlt eine Angabe: der Preisaufschlag" abgelehnt
