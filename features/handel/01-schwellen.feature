# language: de
Funktionalität: Wann die Schwellenstrategie kauft und verkauft
  Die Strategie vergleicht den Preis mit denen ihres Fensters: dem laufenden Intervall und den
  nächsten. P20 ist das 20. Perzentil dieser Preise. Von sechs Preisen ist es der zweitniedrigste,
  und P80 der zweithöchste.

  Die Preise beginnen hier um 23:00 Uhr. So zeigt der 01.06.2024 allein die erste Entscheidung.

  Grundlage:
    Angenommen eine Batterie mit 10 MWh Kapazität und 10 MW Leistung
    Und die Batterie ist verlustfrei
    Und der niedrigste Ladestand beträgt 0 %
    Und der höchste Ladestand beträgt 100 %
    Und die Handelsgebühr beträgt 0 €/MWh

  Regel: Gekauft wird unter P20: bis P10 der ganze freie Platz, darüber der halbe

    Szenariogrundriss: Der erste Preis liegt <Lage>
      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise <Preise> €/MWh
      Wenn der Handel berechnet wird
      Dann beträgt die gekaufte Energie am 01.06.2024 <Kauf>

      Beispiele:
        | Lage                           | Preise                                       | Kauf   |
        | unter P10 = 15                 | 10, 20, 30, 40, 50, 60                       | 10 MWh |
        | genau auf P10 = 20             | 20, 10, 30, 40, 50, 60, 70, 80, 90, 100, 110 | 10 MWh |
        | knapp über P10 = 19            | 20, 10, 30, 40, 50, 60, 70, 80, 90, 100      | 5 MWh  |
        | zwischen P10 = 16 und P20 = 22 | 20, 10, 30, 40, 50, 60, 70                   | 5 MWh  |
        | genau auf P20 = 20             | 20, 10, 30, 40, 50, 60                       | 0 MWh  |

  Regel: Verkauft wird über P80: ab P90 die ganze nutzbare Energie, darunter die halbe

    Szenariogrundriss: Bei voller Batterie liegt der erste Preis <Lage>
      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise <Preise> €/MWh
      Und der Anfangsladestand beträgt 100 %
      Wenn der Handel berechnet wird
      Dann beträgt die verkaufte Energie am 01.06.2024 <Verkauf>

      Beispiele:
        | Lage                           | Preise                                       | Verkauf |
        | über P90 = 55                  | 60, 50, 40, 30, 20, 10                       | 10 MWh  |
        | genau auf P90 = 100            | 100, 110, 90, 80, 70, 60, 50, 40, 30, 20, 10 | 10 MWh  |
        | knapp unter P90 = 91           | 90, 100, 80, 70, 60, 50, 40, 30, 20, 10      | 5 MWh   |
        | zwischen P80 = 58 und P90 = 64 | 60, 70, 50, 40, 30, 20, 10                   | 5 MWh   |
        | genau auf P80 = 50             | 50, 60, 40, 30, 20, 10                       | 0 MWh   |

  Regel: Gekauft wird nur unter dem Mittel des Fensters, verkauft nur darüber

    Szenariogrundriss: Ein Ausreißer zieht das Mittel <Lage>
      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise <Preise> €/MWh
      Und der Anfangsladestand beträgt 50 %
      Wenn der Handel berechnet wird
      Dann beträgt der Ladestand am 01.06.2024 <Ladestand>

      Beispiele:
        | Lage                        | Preise                       | Ladestand |
        | fast auf den Kaufpreis      | 20, −129, 30, 40, 50, 60, 70 | 7,5 MWh   |
        | genau auf den Kaufpreis     | 20, −130, 30, 40, 50, 60, 70 | 5 MWh     |
        | fast auf den Verkaufspreis  | 60, 209, 50, 40, 30, 20, 10  | 2,5 MWh   |
        | genau auf den Verkaufspreis | 60, 210, 50, 40, 30, 20, 10  | 5 MWh     |

    Szenario: Preise hinter dem Fenster zählen nicht zum Mittel
      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise 10, 60 und −500 €/MWh
      Und ein Fenster von 2 Intervallen
      Wenn der Handel berechnet wird
      Dann beträgt die gekaufte Energie am 01.06.2024 10 MWh

  Regel: Gehandelt wird nur, was nach Gebühren und Verlusten Gewinn verspricht

    Szenariogrundriss: Ein Kauf zu 10 braucht (P80 − Gebühr) × Wirkungsgrad > 10 + Gebühr
      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise 10, 20, 30, 40, 50 und 60 €/MWh
      Und die Handelsgebühr beträgt <Gebühr>
      Und der Gesamtwirkungsgrad beträgt <Wirkungsgrad>
      Wenn der Handel berechnet wird
      Dann beträgt die gekaufte Energie am 01.06.2024 <Kauf>

      Beispiele: P80 ist 50
        | Gebühr   | Wirkungsgrad | Kauf   |
        | 19 €/MWh | 100 %        | 10 MWh |
        | 20 €/MWh | 100 %        | 0 MWh  |
        | 0 €/MWh  | 21 %         | 10 MWh |
        | 0 €/MWh  | 20 %         | 0 MWh  |
        | 13 €/MWh | 64 %         | 10 MWh |
        | 14 €/MWh | 64 %         | 0 MWh  |

    Szenariogrundriss: Ein Verkauf zu 60 braucht (60 − Gebühr) × Wirkungsgrad > P20 + Gebühr
      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise 60, 50, 40, 30, 20 und 10 €/MWh
      Und der Anfangsladestand beträgt 100 %
      Und die Handelsgebühr beträgt <Gebühr>
      Und der Gesamtwirkungsgrad beträgt <Wirkungsgrad>
      Wenn der Handel berechnet wird
      Dann beträgt die verkaufte Energie am 01.06.2024 <Verkauf>

      Beispiele: P20 ist 20
        | Gebühr   | Wirkungsgrad | Verkauf |
        | 19 €/MWh | 100 %        | 10 MWh  |
        | 20 €/MWh | 100 %        | 0 MWh   |
        | 11 €/MWh | 64 %         | 8 MWh   |
        | 12 €/MWh | 64 %         | 0 MWh   |

  Regel: Die Perzentile sind wählbar und werden linear interpoliert

    Szenario: Mit P30 = 25 ist ein Preis von 20 billig genug
      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise 20, 10, 30, 40, 50 und 60 €/MWh
      Und das Kaufperzentil beträgt 30
      Wenn der Handel berechnet wird
      Dann beträgt die gekaufte Energie am 01.06.2024 5 MWh

    Szenario: Mit P70 = 45 ist ein Preis von 50 teuer genug
      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise 50, 60, 40, 30, 20 und 10 €/MWh
      Und der Anfangsladestand beträgt 100 %
      Und das Verkaufsperzentil beträgt 70
      Wenn der Handel berechnet wird
      Dann beträgt die verkaufte Energie am 01.06.2024 5 MWh

    Szenariogrundriss: Zwischen 10 und 60 liegt P80 bei 50
      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise 10 und 60 €/MWh
      Und die Handelsgebühr beträgt <Gebühr>
      Wenn der Handel berechnet wird
      Dann beträgt die gekaufte Energie <Kauf>

      Beispiele:
        | Gebühr      | Kauf   |
        | 19,99 €/MWh | 10 MWh |
        | 20 €/MWh    | 0 MWh  |

  Regel: Das Fenster beginnt mit dem laufenden Intervall und wird am Ende kürzer

    Szenariogrundriss: Erst drei Viertelstunden reichen bis zum hohen Preis
      Angenommen ab 01.06.2024 23:45 gelten viertelstündlich die Preise 10, 11 und 100 €/MWh
      Und die Handelsgebühr beträgt 2 €/MWh
      Und das Fenster beträgt <Fenster>
      Wenn der Handel berechnet wird
      Dann beträgt die gekaufte Energie am 01.06.2024 <Kauf>

      Beispiele:
        | Fenster      | Kauf    |
        | 2 Intervalle | 0 MWh   |
        | 3 Intervalle | 2,5 MWh |
        | 30 min       | 0 MWh   |
        | 0,75 h       | 2,5 MWh |
        | 500          | 2,5 MWh |

    Szenariogrundriss: Ohne Angabe umfasst es 24 Stunden
      Angenommen ab 01.06.2024 23:00 gelten stündlich die Preise 10, <Stunden> × 11 und 100 €/MWh
      Und die Handelsgebühr beträgt 2 €/MWh
      Und das Verkaufsperzentil beträgt 100
      Wenn der Handel berechnet wird
      Dann beträgt die gekaufte Energie am 01.06.2024 <Kauf>

      Beispiele:
        | Stunden | Kauf   |
        | 22      | 10 MWh |
        | 23      | 0 MWh  |

    Szenario: Ein Fenster von einem Intervall sieht keinen Unterschied
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10, 100 und 40 €/MWh
      Und ein Fenster von 1 Intervall
      Wenn der Handel berechnet wird
      Dann gibt es kein Geschäft

    Szenario: Im letzten Intervall wird deshalb nichts mehr begonnen
      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 10 und 100 €/MWh
      Wenn der Handel berechnet wird
      Dann beträgt die gekaufte Energie 10 MWh
      Und die verkaufte Energie beträgt 0 MWh
