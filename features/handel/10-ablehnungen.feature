# language: de
Funktionalität: Unmögliche Angaben zum Handel
  Was nicht sein kann, wird abgelehnt. Die Meldung nennt die Angabe.

  Grundlage:
    Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 100 und 40 €/MWh

  Regel: Eine unmögliche Angabe wird beim Namen genannt

    Szenariogrundriss: <Angabe>
      Angenommen <Angabe>
      Wenn der Handel berechnet wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele: Die Strategie
        | Angabe                              | Hinweis                                                                                       |
        | das Kaufperzentil beträgt 90        | Das Kaufperzentil (90) muss kleiner sein als das Verkaufsperzentil (80).                      |
        | das Verkaufsperzentil beträgt 20    | Das Kaufperzentil (20) muss kleiner sein als das Verkaufsperzentil (20).                      |
        | das Verkaufsperzentil beträgt 101   | Verkaufsperzentil: 101 ist zu groß                                                            |
        | das Fenster beträgt 0 Intervalle    | Fenster: 0 ist zu klein                                                                       |
        | das Fenster beträgt 0 h             | Fenster: 0 h ist zu klein                                                                     |
        | das Fenster beträgt 2,5             | Fenster: 2,5 ist keine ganze Zahl                                                             |
        | das Fenster beträgt 90 min          | Fenster: 1,5 h ist kein Vielfaches der Intervalllänge von 60 min. Passen würde: 2 Intervalle. |
        | das Fenster beträgt 15 min          | Passen würde: 1 Intervall.                                                                    |
        | das Fenster beträgt 8 MWh           | Erwartet wird eine Dauer                                                                      |
        | der kleinste Auftrag beträgt −1 MWh | Kleinster Auftrag: −1 MWh ist negativ                                                         |
        | die Strategie ist "Glück"           | Strategie: Glück gibt es nicht                                                                |

      Beispiele: Die Batterie und ihre Kosten
        | Angabe                                | Hinweis                                                                   |
        | der niedrigste Ladestand beträgt 95 % | Der niedrigste Ladestand (9.500 kWh) ist größer als der höchste Ladestand |
        | die Handelsgebühr beträgt −1 €/MWh    | Handelsgebühr: −1 €/MWh ist negativ                                       |

    Szenariogrundriss: Die Perzentilpaare "<Paare>"
      Angenommen die Perzentilpaare sind "<Paare>"
      Wenn das beste Fenster gesucht wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Paare       | Hinweis                                                                     |
        | 20, 80      | Perzentilpaare: 20, 80 verstehe ich nicht. Schreiben Sie etwa 10/90, 20/80. |
        | 10/90,80/20 | Das Kaufperzentil (80) muss kleiner sein                                    |
        | ;           | Die Suche braucht mindestens ein Fenster und ein Perzentilpaar.             |

  Regel: Was nur für Heimspeicher gilt, wird abgelehnt, und die Meldung nennt den Ersatz

    Szenariogrundriss: Im Handel gilt nicht: <Angabe>
      Angenommen <Angabe>
      Wenn der Handel berechnet wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        <Meldung>
        """

      Beispiele:
        | Angabe                             | Meldung                                                                                               |
        | die Batterie hat typische Verluste | Verlustmodell: Die typischen Verluste gelten für Heimspeicher. Der Handel rechnet mit Wirkungsgraden. |
        | die Standby-Leistung beträgt 20 W  | Standby-Leistung: Im Handel gehört der Eigenbedarf zu den Betriebskosten.                             |
