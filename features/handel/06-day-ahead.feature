# language: de
Funktionalität: Planen mit den veröffentlichten Preisen
  Um 13:00 Uhr sind die Preise des nächsten Tages bekannt. Die Day-Ahead-Strategie plant dann
  optimal bis zu dessen Ende und folgt dem Plan bis zum nächsten. Die Gebote für diese Preise
  schließen aber schon um 12:00 Uhr. Was ein Betreiber erreichen kann, zeigt die Gebotsstrategie.

  Die Batterie ist hier anfangs voll. Wer den Preis von 100 €/MWh schon kennt, wartet auf ihn und
  verdient nach Gebühren 900 €. Wer ihn nicht kennt, verkauft zu 50 €/MWh, muss zu 45 €/MWh
  zurückkaufen und verdient nur 750 €.

  Grundlage:
    Angenommen eine Batterie mit 10 MWh Kapazität und 10 MW Leistung
    Und die Batterie ist verlustfrei
    Und der niedrigste Ladestand beträgt 0 %
    Und der höchste Ladestand beträgt 100 %
    Und die Handelsgebühr beträgt 10 €/MWh
    Und der Anfangsladestand beträgt 100 %

  Regel: Vor 13:00 Uhr reicht der Plan bis Mitternacht, danach bis zum Ende des nächsten Tages

    Szenariogrundriss: Ab <Beginn>, mit dem hohen Preis <Lage>
      Angenommen ab <Beginn> gelten stündlich die Preise 50, <Stunden> × 45 und 100 €/MWh
      Wenn der Handel mit der Day-Ahead-Strategie berechnet wird
      Dann beträgt der Gewinn <Gewinn>
      Und der Gewinn des Optimums beträgt 900 €

      Beispiele:
        | Beginn           | Stunden | Lage               | Gewinn |
        | 01.06.2024 12:00 | 10      | heute um 23:00     | 900 €  |
        | 01.06.2024 12:00 | 11      | morgen um 0:00     | 750 €  |
        | 01.06.2024 13:00 | 10      | morgen um 0:00     | 900 €  |
        | 01.06.2024 13:00 | 33      | morgen um 23:00    | 900 €  |
        | 01.06.2024 13:00 | 34      | übermorgen um 0:00 | 750 €  |

      Beispiele: Bei der Zeitumstellung hat der nächste Tag 23 oder 25 Stunden
        | Beginn           | Stunden | Lage               | Gewinn |
        | 30.03.2024 13:00 | 32      | morgen um 23:00    | 900 €  |
        | 30.03.2024 13:00 | 33      | übermorgen um 0:00 | 750 €  |
        | 26.10.2024 13:00 | 34      | morgen um 23:00    | 900 €  |
        | 26.10.2024 13:00 | 35      | übermorgen um 0:00 | 750 €  |

  Regel: Der neue Plan beginnt bei dem Ladestand, den der alte erreicht hat

    Szenario: Um 13:00 Uhr bricht der Verkauf ab
      Zwei Viertelstunden sind da schon verkauft. Sie werden zurückgekauft, sobald es billig ist.

      Angenommen ab 01.06.2024 12:30 gelten viertelstündlich die Preise 4 × 50, 2 × 44, 40 × 45 und 4 × 100 €/MWh
      Wenn der Handel mit der Day-Ahead-Strategie berechnet wird
      Dann ergeben sich folgende Geschäfte:
        | Art     | Beginn           | Ende             | Energie (MWh) |
        | Verkauf | 01.06.2024 12:30 | 01.06.2024 13:00 | 5             |
        | Kauf    | 01.06.2024 13:30 | 01.06.2024 14:00 | 5             |
        | Verkauf | 02.06.2024 00:00 | 02.06.2024 01:00 | 10            |

    Szenario: Drei Pläne folgen aufeinander
      Der zweite will bis zum Abend leer sein. Der dritte sieht den Preis von 200 €/MWh und wartet.

      Angenommen ab 01.06.2024 12:00 gelten stündlich die Preise 40, 28 × 45, 50, 6 × 45 und 200 €/MWh
      Wenn der Handel mit der Day-Ahead-Strategie berechnet wird
      Dann ergeben sich folgende Tageswerte:
        | Tag        | Verkauf (MWh) | Gewinn (€) |
        | 01.06.2024 | 0             | 0          |
        | 02.06.2024 | 0             | 0          |
        | 03.06.2024 | 10            | 1.900      |
