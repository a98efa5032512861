# language: de
Funktionalität: Das Optimum
  Wer alle Preise vorab kennt, verdient am meisten. Jedes Ergebnis steht neben diesem Optimum.

  Grundlage:
    Angenommen eine Batterie mit 10 MWh Kapazität und 10 MW Leistung
    Und die Batterie ist verlustfrei
    Und der niedrigste Ladestand beträgt 0 %
    Und der höchste Ladestand beträgt 100 %
    Und die Handelsgebühr beträgt 0 €/MWh

  Regel: Das Optimum nutzt jede Spanne, die sich lohnt

    Szenario: Zwei Zyklen statt des einen der Schwellenstrategie
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 50, 20, 80 und 40 €/MWh
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann ergeben sich folgende Geschäfte:
        | Art     | Beginn           | Zahlung (€) |
        | Kauf    | 01.06.2024 12:00 | −100        |
        | Verkauf | 01.06.2024 13:00 | 500         |
        | Kauf    | 01.06.2024 14:00 | −200        |
        | Verkauf | 01.06.2024 15:00 | 800         |
      Und der Anteil am Optimum beträgt 100 %
      Wenn der Handel mit der Schwellenstrategie berechnet wird
      Dann beträgt der Gewinn 700 €
      Und der Gewinn des Optimums beträgt 1.000 €
      Und der Anteil am Optimum beträgt 70 %

    Szenariogrundriss: Die Gebühr fällt zweimal an
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10 und 50 €/MWh
      Und die Handelsgebühr beträgt <Gebühr>
      Und die Strategie ist "optimal"
      Wenn der Handel berechnet wird
      Dann beträgt der Gewinn <Gewinn>
      Und die Zahl der Geschäfte beträgt <Geschäfte>

      Beispiele:
        | Gebühr   | Gewinn | Geschäfte |
        | 19 €/MWh | 20 €   | 2         |
        | 21 €/MWh | 0 €    | 0         |

    Szenario: Aufeinanderfolgende Intervalle in einer Richtung sind ein Geschäft
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 20, 90, 50 und 100 €/MWh
      Und die Leistung beträgt 5 MW
      Und der Gesamtwirkungsgrad beträgt 100 %
      Und die Handelsgebühr beträgt 10 €/MWh
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann ergeben sich folgende Geschäfte:
        | Art     | Beginn           | Ende             | Energie (MWh) |
        | Kauf    | 01.06.2024 12:00 | 01.06.2024 14:00 | 10            |
        | Verkauf | 01.06.2024 14:00 | 01.06.2024 15:00 | 5             |
        | Verkauf | 01.06.2024 16:00 | 01.06.2024 17:00 | 5             |

  Regel: Mit Verschleißkosten muss jeder Zyklus auch diese verdienen

    Szenariogrundriss: Der zweite Zyklus bringt 30 €/MWh, der erste 70 €/MWh
      Verglichen wird weiter mit dem Optimum, das den Verschleiß nicht beachtet.

      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 50, 20, 80 und 40 €/MWh
      Und die Verschleißkosten betragen <Verschleiß>
      Wenn der Handel mit der <Strategie> berechnet wird
      Dann betragen die Vollzyklen <Zyklen>
      Und der Anteil am Optimum beträgt <Anteil>

      Beispiele:
        | Strategie           | Verschleiß | Zyklen | Anteil |
        | optimalen Strategie | 29 €/MWh   | 2      | 100 %  |
        | optimalen Strategie | 31 €/MWh   | 1      | 70 %   |
        | optimalen Strategie | 71 €/MWh   | 0      | 0 %    |
        | Day-Ahead-Strategie | 31 €/MWh   | 1      | 70 %   |

  Regel: In einem Intervall wird gekauft oder verkauft, nie beides

    Szenario: Bei negativen Preisen liegt die Schranke deshalb über dem Optimum
      Die volle Batterie kann nichts tun. Dürfte sie in derselben Stunde 4 MWh abgeben und 6,25 MWh
      aufnehmen, bekäme sie für 2,25 MWh Verluste Geld. Die Schranke rechnet das mit.

      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise −100 €/MWh
      Und die Leistung beträgt 20 MW
      Und der Gesamtwirkungsgrad beträgt 64 %
      Und der Anfangsladestand beträgt 100 %
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann gibt es kein Geschäft
      Und die Gewinnschranke beträgt 225 €
