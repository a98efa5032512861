# language: de
Funktionalität: Eine Batterie von Hand steuern
  Ein Auftrag wird begonnen, fortgesetzt und beendet. Gehandelt wird nur, während Zeit vergeht.

  Grundlage:
    Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 20, 30, 100 und 90 €/MWh
    Und eine Batterie mit 10 MWh Kapazität und 3 MW Leistung
    Und die Batterie ist verlustfrei
    Und die Handelsgebühr beträgt 1 €/MWh

  Regel: Ein Auftrag läuft mit voller Leistung, bis er erfüllt ist

    Szenario: Ohne Menge wird der freie Platz gekauft, von 1 auf 9 MWh
      Wenn ein Kauf begonnen wird
      Und der Auftrag fortgesetzt wird
      Dann beträgt der Ladestand 4 MWh
      Wenn 4 weitere Intervalle vergehen
      Dann ergeben sich folgende Geschäfte:
        | Art  | Beginn           | Ende             | Energie (MWh) | Gebühren (€) | Zahlung (€) |
        | Kauf | 01.06.2024 12:00 | 01.06.2024 15:00 | 8             | 8            | −158        |

    Szenario: Kaufen, warten und alles verkaufen
      Wenn ein Kauf über 4 MWh begonnen wird
      Und 3 Intervalle vergehen
      Und ein Verkauf begonnen wird
      Und ein Intervall vergeht
      Und ein weiteres Intervall vergeht
      Dann ergibt sich folgender Verlauf:
        | Zeitpunkt        | Kauf (MWh) | Verkauf (MWh) | Ladestand (MWh) |
        | 01.06.2024 12:00 | 3          | 0             | 4               |
        | 01.06.2024 13:00 | 1          | 0             | 5               |
        | 01.06.2024 14:00 | 0          | 0             | 5               |
        | 01.06.2024 15:00 | 0          | 3             | 2               |
        | 01.06.2024 16:00 | 0          | 1             | 1               |
      Und der Gewinn beträgt 332 €
      Und die Zahl der Geschäfte beträgt 2

    Szenario: Die Menge ist die Änderung des Ladestands
      Angenommen der Gesamtwirkungsgrad beträgt 64 %
      Wenn ein Kauf über 2 MWh begonnen wird
      Und ein Intervall vergeht
      Und ein Verkauf über 1 MWh begonnen wird
      Und ein Intervall vergeht
      Dann beträgt die gekaufte Energie 2,5 MWh
      Und die verkaufte Energie beträgt 0,8 MWh

  Regel: Ein beendeter Auftrag handelt nicht weiter

    Szenario: Was schon gekauft ist, bleibt gebucht
      Wenn ein Kauf begonnen wird
      Und ein Intervall vergeht
      Und der Auftrag beendet wird
      Und 2 Intervalle vergehen
      Dann beträgt die gekaufte Energie 3 MWh

    Szenario: Ohne vergangene Zeit gab es kein Geschäft
      Wenn ein Kauf begonnen wird
      Und der Auftrag beendet wird
      Und ein Intervall vergeht
      Dann gibt es kein Geschäft

  Regel: Es läuft höchstens ein Auftrag

    Szenariogrundriss: Ein <Auftrag> während eines Kaufs
      Wenn ein Kauf begonnen wird
      Und ein Intervall vergeht
      Und ein <Auftrag> begonnen wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Es läuft schon ein Auftrag. Beenden Sie ihn zuerst.
        """

      Beispiele:
        | Auftrag |
        | Kauf    |
        | Verkauf |

  Regel: Ein Auftrag muss zum Ladestand, zur Mindestgröße und zu den Preisen passen

    Szenariogrundriss: Ein <Auftrag> ist möglich
      Wenn 4 Intervalle vergehen
      Und ein <Auftrag> begonnen wird
      Und ein Intervall vergeht
      Dann beträgt die gekaufte Energie <Kauf>

      Beispiele:
        | Auftrag           | Kauf    |
        | Kauf über 8 MWh   | 3 MWh   |
        | Kauf über 0,5 MWh | 0,5 MWh |

    Szenariogrundriss: Ein <Auftrag> wird abgelehnt
      Wenn ein <Auftrag> begonnen wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        <Meldung>
        """

      Beispiele:
        | Auftrag           | Meldung                                                                  |
        | Kauf über 8,1 MWh | Der Auftrag passt nicht zum Ladestand von 1 MWh. Frei sind 8 MWh.        |
        | Verkauf           | Der Auftrag passt nicht zum Ladestand von 1 MWh. Nutzbar sind 0 MWh.     |
        | Kauf über 0,4 MWh | Der Auftrag über 0,4 MWh ist kleiner als der kleinste Auftrag (0,5 MWh). |

    Szenariogrundriss: <Menge> sind keine Menge für einen Auftrag
      Wenn ein Kauf über <Menge> begonnen wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Menge | Hinweis                     |
        | 0 MWh | Auftrag: 0 MWh ist zu klein |
        | 2 MW  | falsche Einheit             |

    Szenario: Eine Batterie ohne freien Platz kauft auch ohne Mindestgröße nichts
      Angenommen der Anfangsladestand beträgt 90 %
      Und der kleinste Auftrag beträgt 0 MWh
      Wenn ein Kauf begonnen wird
      Dann wird die Eingabe mit dem Hinweis "Ladestand von 9 MWh. Frei sind 0 MWh." abgelehnt

    Szenario: Die Mindestgröße ist wählbar
      Angenommen der kleinste Auftrag beträgt 0,1 MWh
      Wenn ein Kauf über 0,2 MWh begonnen wird
      Und ein Intervall vergeht
      Dann beträgt die gekaufte Energie 0,2 MWh

    Szenariogrundriss: Nach dem letzten Preis geht es nicht weiter
      Wenn 5 Intervalle vergehen
      Und <Schritt>
      Dann wird die Eingabe mit dem Hinweis "Die Börsenpreise reichen nur bis 01.06.2024 17:00." abgelehnt

      Beispiele:
        | Schritt                |
        | ein Intervall vergeht  |
        | ein Kauf begonnen wird |
