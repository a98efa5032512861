# language: de
Funktionalität: Die Vorgaben des Handels
  Anders als im Haus ist eine Handelsbatterie ohne Angaben nicht ideal.

  Grundlage:
    Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 20, 100, 90 und 50 €/MWh

  Regel: Ohne Angaben gelten 10 MWh, 0,5 C, 90 % Wirkungsgrad, 10 bis 90 % Ladestand und 2 €/MWh

    Szenario: Ein Zyklus über 8 MWh
      Je Richtung kommt die Wurzel aus 90 % an, also 94,87 %.

      Wenn der Handel berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Kauf (MWh) | Verkauf (MWh) | Ladestand (MWh) | Gebühren (€) |
        | 01.06.2024 12:00 | 5          | 0             | 5,743           | 10           |
        | 01.06.2024 13:00 | 3,433      | 0             | 9               | 6,87         |
        | 01.06.2024 14:00 | 0          | 5             | 3,730           | 10           |
        | 01.06.2024 15:00 | 0          | 2,589         | 1               | 5,18         |
        | 01.06.2024 16:00 | 0          | 0             | 1               | 0            |
      Und der Gewinn beträgt 582,35 €
      Und die Vollzyklen betragen 0,8

  Regel: Eine Angabe ersetzt nur ihre eigene Vorgabe

    Szenariogrundriss: <Angabe>
      Angenommen <Angabe>
      Wenn der Handel berechnet wird
      Dann beträgt die gekaufte Energie <Kauf>
      Und die verkaufte Energie beträgt <Verkauf>

      Beispiele:
        | Angabe                               | Kauf       | Verkauf    |
        | eine Batterie mit 20 MWh Kapazität   | 16,865 MWh | 15,179 MWh |
        | die Batterie ist verlustfrei         | 8 MWh      | 8 MWh      |
        | der Ladewirkungsgrad beträgt 80 %    | 10 MWh     | 7,589 MWh  |
        | der Entladewirkungsgrad beträgt 80 % | 8,433 MWh  | 6,4 MWh    |
