# language: de
Funktionalität: Wie ein Auftrag ausgeführt wird
  Ein Auftrag will den Ladestand um eine bestimmte Menge ändern. Er läuft mit voller Leistung, bis
  er erfüllt ist.

  Grundlage:
    Angenommen eine Batterie mit 10 MWh Kapazität und 10 MW Leistung
    Und die Batterie ist verlustfrei
    Und der niedrigste Ladestand beträgt 0 %
    Und der höchste Ladestand beträgt 100 %
    Und die Handelsgebühr beträgt 0 €/MWh

  Regel: Jedes Intervall wird zu seinem eigenen Preis gebucht

    Szenario: Zwei Aufträge über je drei Stunden
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (€/MWh) |
        | 01.06.2024 12:00 | 10                  |
        | 01.06.2024 13:00 | 20                  |
        | 01.06.2024 14:00 | 30                  |
        | 01.06.2024 15:00 | 100                 |
        | 01.06.2024 16:00 | 90                  |
        | 01.06.2024 17:00 | 80                  |
      Und die Leistung beträgt 4 MW
      Wenn der Handel berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Börsenpreis (€/MWh) | Kauf (MWh) | Verkauf (MWh) | Ladestand (MWh) | Gewinn (€) |
        | 01.06.2024 12:00 | 10                  | 4          | 0             | 4               | −40        |
        | 01.06.2024 13:00 | 20                  | 4          | 0             | 8               | −80        |
        | 01.06.2024 14:00 | 30                  | 2          | 0             | 10              | −60        |
        | 01.06.2024 15:00 | 100                 | 0          | 4             | 6               | 400        |
        | 01.06.2024 16:00 | 90                  | 0          | 4             | 2               | 360        |
        | 01.06.2024 17:00 | 80                  | 0          | 2             | 0               | 160        |
      Und es ergeben sich folgende Geschäfte:
        | Art     | Beginn           | Ende             | Energie (MWh) | Preis (€/MWh) | Zahlung (€) | Ladestand (MWh) |
        | Kauf    | 01.06.2024 12:00 | 01.06.2024 15:00 | 10            | 18            | −180        | 10              |
        | Verkauf | 01.06.2024 15:00 | 01.06.2024 18:00 | 10            | 92            | 920         | 0               |
      Und der Gewinn beträgt 740 €

  Regel: Solange ein Auftrag läuft, wird nichts Neues entschieden

    Szenario: Der Kauf läuft in die teure Stunde hinein
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 100 und 20 €/MWh
      Und die Leistung beträgt 5 MW
      Wenn der Handel berechnet wird
      Dann betragen die Einkaufskosten 550 €
      Und die verkaufte Energie beträgt 0 MWh

    Szenario: Gleich nach einem erfüllten Auftrag kann der nächste beginnen
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 20, 10, 30, 40, 50, 60 und 70 €/MWh
      Wenn der Handel berechnet wird
      Dann ergeben sich folgende Geschäfte:
        | Art  | Beginn           | Ende             | Energie (MWh) |
        | Kauf | 01.06.2024 12:00 | 01.06.2024 13:00 | 5             |
        | Kauf | 01.06.2024 13:00 | 01.06.2024 14:00 | 5             |
      Und die Zahl der Geschäfte beträgt 2

    Szenario: Mit den Preisen endet auch der Auftrag
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10 und 100 €/MWh
      Und die Leistung beträgt 2 MW
      Wenn der Handel berechnet wird
      Dann ergeben sich folgende Geschäfte:
        | Art  | Ende             | Energie (MWh) | Zahlung (€) |
        | Kauf | 01.06.2024 14:00 | 4             | −220        |

  Regel: Die Leistung gilt auf der Netzseite, die Größe des Auftrags für den Ladestand

    Szenario: Je Richtung kommen 80 % an
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 20, 100, 90 und 20 €/MWh
      Und der Gesamtwirkungsgrad beträgt 64 %
      Und die Entladeleistung beträgt 6 MW
      Wenn der Handel berechnet wird
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Kauf (MWh) | Verkauf (MWh) | Verluste (MWh) | Ladestand (MWh) |
        | 01.06.2024 12:00 | 10         | 0             | 2              | 8               |
        | 01.06.2024 13:00 | 2,5        | 0             | 0,5            | 10              |
        | 01.06.2024 14:00 | 0          | 6             | 1,5            | 2,5             |
        | 01.06.2024 15:00 | 0          | 2             | 0,5            | 0               |
        | 01.06.2024 16:00 | 0          | 0             | 0              | 0               |

  Regel: Der Ladestand bleibt in seinen Grenzen

    Szenario: Von 50 % hinauf auf 80 % und hinab auf 20 %
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 100 und 40 €/MWh
      Und der niedrigste Ladestand beträgt 20 %
      Und der höchste Ladestand beträgt 80 %
      Und der Anfangsladestand beträgt 50 %
      Wenn der Handel berechnet wird
      Dann beträgt die gekaufte Energie 3 MWh
      Und die verkaufte Energie beträgt 6 MWh
      Und die Restladung beträgt 2 MWh

  Regel: Ein Auftrag unter dem kleinsten wird nicht erteilt; ohne Angabe sind das 0,5 MWh

    Szenariogrundriss: <Fall>
      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise <Preise> €/MWh
      Und der Anfangsladestand beträgt <vorher>
      Wenn der Handel berechnet wird
      Dann beträgt der Ladestand am 01.06.2024 <nachher>

      Beispiele:
        | Fall                          | Preise                     | vorher    | nachher   |
        | Ein Kauf von genau 0,5 MWh    | 10, 60                     | 9,5 MWh   | 10 MWh    |
        | Kein Kauf von 0,499 MWh       | 10, 60                     | 9,501 MWh | 9,501 MWh |
        | Kein halber Kauf von 0,4 MWh  | 20, 10, 30, 40, 50, 60, 70 | 9,2 MWh   | 9,2 MWh   |
        | Ein Verkauf von genau 0,5 MWh | 60, 10                     | 0,5 MWh   | 0 MWh     |
        | Kein Verkauf von 0,499 MWh    | 60, 10                     | 0,499 MWh | 0,499 MWh |

    Szenario: Es zählt die Änderung des Ladestands, nicht die Energie aus dem Netz
      Für 0,48 MWh freien Platz wären 0,6 MWh zu kaufen.

      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10 und 60 €/MWh
      Und der Gesamtwirkungsgrad beträgt 64 %
      Und der Anfangsladestand beträgt 9,52 MWh
      Wenn der Handel berechnet wird
      Dann gibt es kein Geschäft

    Szenario: Auch ohne Mindestgröße kauft eine volle Batterie nichts
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10 und 60 €/MWh
      Und der Anfangsladestand beträgt 100 %
      Und der kleinste Auftrag beträgt 0 MWh
      Wenn der Handel berechnet wird
      Dann gibt es kein Geschäft

    Szenario: Ohne Mindestgröße handelt auch eine winzige Batterie
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 100 und 40 €/MWh
      Und die Kapazität beträgt 0,5 kWh
      Und der kleinste Auftrag beträgt 0 kWh
      Wenn der Handel berechnet wird
      Dann ergeben sich folgende Geschäfte:
        | Art     | Ende             | Energie (kWh) | Zahlung (ct) |
        | Kauf    | 01.06.2024 13:00 | 0,5           | −0,5         |
        | Verkauf | 01.06.2024 14:00 | 0,5           | 5            |

    Szenario: Ist die ganze Batterie zu klein dafür, sagt das eine Warnung
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 100 und 40 €/MWh
      Und der niedrigste Ladestand beträgt 20 %
      Und der kleinste Auftrag beträgt 9 MWh
      Wenn der Handel berechnet wird
      Dann gibt es kein Geschäft
      Und es erscheint folgende Warnung:
        """
        Der kleinste Auftrag (9.000 kWh) ist größer als die nutzbare Kapazität (8.000 kWh). So kommt
        kein Geschäft zustande.
        """

    Szenario: Ein Auftrag über die ganze nutzbare Kapazität ist noch möglich
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 100 und 40 €/MWh
      Und der kleinste Auftrag beträgt 10 MWh
      Wenn der Handel berechnet wird
      Dann beträgt die gekaufte Energie 10 MWh
      Und es gibt keine Warnung "Der kleinste Auftrag"
