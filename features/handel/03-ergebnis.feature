# language: de
Funktionalität: Was der Handel einbringt
  Der Gewinn ist der Erlös der Verkäufe minus die Kosten der Käufe und die Gebühren auf beide.

  Grundlage:
    Angenommen eine Batterie mit 10 MWh Kapazität und 10 MW Leistung
    Und die Batterie ist verlustfrei
    Und der niedrigste Ladestand beträgt 0 %
    Und der höchste Ladestand beträgt 100 %
    Und die Handelsgebühr beträgt 0 €/MWh

  Regel: Gebühren und Verluste mindern den Gewinn

    Szenario: Ein Zyklus mit 64 % Wirkungsgrad
      12,5 MWh zu 10 €/MWh füllen die Batterie, 8 MWh zu 100 €/MWh kommen wieder heraus.

      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 100 und 40 €/MWh
      Und die Leistung beträgt 20 MW
      Und der Gesamtwirkungsgrad beträgt 64 %
      Und die Handelsgebühr beträgt 2 €/MWh
      Wenn der Handel berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                | Wert      |
        | Erlös                   | 800 €     |
        | Einkaufskosten          | 125 €     |
        | Gebühren                | 41 €      |
        | Gewinn                  | 634 €     |
        | Gewinn des Optimums     | 634 €     |
        | Marge                   | 79,25 %   |
        | Verluste                | 4,5 MWh   |
        | Vollzyklen              | 1         |
        | Auslastung              | 66,67 %   |
        | Mittlerer Kaufpreis     | 10 €/MWh  |
        | Mittlerer Verkaufspreis | 100 €/MWh |
        | Handelsspanne           | 90 €/MWh  |
      Und es ergeben sich folgende Geschäfte:
        | Art     | Energie (MWh) | Gebühren (€) | Zahlung (€) |
        | Kauf    | 12,5          | 25           | −150        |
        | Verkauf | 8             | 16           | 784         |

  Regel: Negative Preise bleiben negativ

    Szenario: Der Kauf bringt Geld, die Gebühr fällt trotzdem an
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise −50, 100 und 40 €/MWh
      Und die Handelsgebühr beträgt 2 €/MWh
      Wenn der Handel berechnet wird
      Dann betragen die Einkaufskosten −500 €
      Und die Gebühren betragen 40 €
      Und der Gewinn beträgt 1.460 €

    Szenario: Der Verkauf kostet Geld, und ohne Erlös gibt es keine Marge
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise −10 und −50 €/MWh
      Und der Anfangsladestand beträgt 100 %
      Wenn der Handel berechnet wird
      Dann ergeben sich folgende Werte:
        | Erlös  | Mittlerer Verkaufspreis | Marge    |
        | −100 € | −10 €/MWh               | entfällt |

  Regel: Die Restladung wird zum letzten Preis bewertet, zählt aber nicht zum Gewinn

    Szenariogrundriss: Aus 9 nutzbaren MWh würden 7,2 MWh im Netz
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 20 und <Preis> €/MWh
      Und ein Fenster von 1 Intervall
      Und der Anfangsladestand beträgt 100 %
      Und der niedrigste Ladestand beträgt 10 %
      Und der Gesamtwirkungsgrad beträgt 64 %
      Und die Handelsgebühr beträgt 2 €/MWh
      Wenn der Handel berechnet wird
      Dann beträgt der Wert der Restladung <Wert>
      Und der Gewinn beträgt 0 €

      Beispiele:
        | Preis | Wert  |
        | 52    | 360 € |
        | −5    | 0 €   |

    Szenario: Es zählt der Ladestand am Ende
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 20 und 30 €/MWh
      Und die Leistung beträgt 2 MW
      Wenn der Handel berechnet wird
      Dann beträgt die Restladung 6 MWh
      Und der Wert der Restladung beträgt 180 €

  Regel: Was es nicht gibt, hat keinen Wert

    Szenario: Bei gleichen Preisen handelt niemand
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 3 × 50 €/MWh
      Wenn der Handel berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                | Wert     |
        | Gewinn                  | 0 €      |
        | Volatilität             | 0 €/MWh  |
        | Marge                   | entfällt |
        | Mittlerer Kaufpreis     | entfällt |
        | Mittlerer Verkaufspreis | entfällt |
        | Handelsspanne           | entfällt |
        | Anteil am Optimum       | entfällt |

    Szenario: Eine Batterie ohne Kapazität verdient nichts
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 100 und 40 €/MWh
      Und die Kapazität beträgt 0 MWh
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann beträgt der Gewinn 0 €
      Und die Vollzyklen betragen 0

  Regel: Jedes Intervall zählt zu dem Tag und dem Monat, in dem es beginnt

    Szenario: Gekauft am Mittwoch im Januar, verkauft am Donnerstag im Februar
      Angenommen ab 31.01.2024 22:00 gelten stündlich die Preise 10, 20, 100, 100, 40 und 40 €/MWh
      Und die Leistung beträgt 5 MW
      Und das Verkaufsperzentil beträgt 60
      Wenn der Handel berechnet wird
      Dann ergeben sich folgende Tageswerte:
        | Tag        | Gewinn (€) | Vollzyklen | Restladung (MWh) | Auslastung (%) | Mittlerer Börsenpreis (€/MWh) | Volatilität (€/MWh) |
        | 31.01.2024 | −150       | 0          | 10               | 100            | 15                            | 5                   |
        | 01.02.2024 | 1.000      | 1          | 0                | 50             | 70                            | 30                  |
      Und es ergeben sich folgende Monatswerte:
        | Monat        | Gewinn (€) | Gewinn des Optimums (€) | Verschleißkosten (€) |
        | Januar 2024  | −150       | −150                    | 0                    |
        | Februar 2024 | 1.000      | 1.000                   | 300                  |
      Und es ergibt sich folgende Aktivität nach Uhrzeit:
        | Uhrzeit | Kauf (MWh) | Verkauf (MWh) |
        | 22 Uhr  | 5          | 0             |
        | 23 Uhr  | 5          | 0             |
        | 0 Uhr   | 0          | 5             |
        | 1 Uhr   | 0          | 5             |
      Und es ergibt sich folgende Aktivität nach Wochentag:
        | Wochentag  | Kauf (MWh) | Verkauf (MWh) |
        | Mittwoch   | 10         | 0             |
        | Donnerstag | 0          | 10            |
      Und es ergibt sich folgende Aktivität nach Monat:
        | Monat   | Kauf (MWh) | Verkauf (MWh) |
        | Januar  | 10         | 0             |
        | Februar | 0          | 10            |
