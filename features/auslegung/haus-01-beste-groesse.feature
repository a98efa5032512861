# language: de
Funktionalität: Welche Batterie soll dieses Haus kaufen?
  Ein trüber und ein sonniger Tag stehen für das Jahr. Die ersten 2 kWh der Batterie füllen sich an
  beiden Tagen, zwei weitere nur am sonnigen. Jede gespeicherte kWh spart 20 ct; eine, die sich
  jeden Tag füllt, also 73 € im Jahr.

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 00:00 | 0               | 0                 |
      | 01.06.2025 12:00 | 0               | 2                 |
      | 01.06.2025 23:00 | 4               | 0                 |
      | 02.06.2025 12:00 | 0               | 4                 |
      | 02.06.2025 23:00 | 4               | 0                 |
    Und die Daten werden auf ein Jahr hochgerechnet
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 10 ct/kWh
    Und die Batterie hat keine Verluste
    Und die Batterie altert nicht
    Und die Lebensdauer beträgt 10 Jahre
    Und der Zinssatz beträgt 0 %
    Und die Batterie kostet 200 € plus 400 €/kWh
    Und die Größen von 1 bis 5 kWh stehen zur Wahl

  Regel: Empfohlen wird die Größe mit dem höchsten Kapitalwert

    Szenario: Nicht die höchste Ersparnis gewinnt
      Wenn die beste Größe gesucht wird
      Dann wird eine Batterie mit 2 kWh empfohlen
      Und der Kapitalwert beträgt 460 €
      Und die Ersparnis beträgt 146 € pro Jahr
      Und es ergeben sich folgende Größen:
        | Kapazität (kWh) | Investition (€) | Batterieentnahme (kWh) | Ersparnis (€) | Kapitalwert (€) |
        | 1               | 600             | 365                    | 73            | 130             |
        | 2               | 1.000           | 730                    | 146           | 460             |
        | 3               | 1.400           | 912,5                  | 182,50        | 425             |
        | 4               | 1.800           | 1.095                  | 219           | 390             |
        | 5               | 2.200           | 1.095                  | 219           | −10             |

    Szenario: Bei Gleichstand gewinnt die kleinere Batterie
      Die dritte und die vierte kWh sparen in zehn Jahren je 365 €.

      Angenommen die Batterie kostet 200 € plus 365 €/kWh
      Wenn die beste Größe gesucht wird
      Dann ist der Kapitalwert bei 4 kWh so hoch wie bei 2 kWh
      Und es werden 2 kWh empfohlen

    Szenario: Verlauf und Jahreswerte gehören zur empfohlenen Größe
      Wenn die beste Größe gesucht wird
      Dann beträgt die Zahlung im Jahr 0 −1.000 €
      Und es ergibt sich folgender Verlauf:
        | Zeitpunkt        | Ladestand (kWh) | Netzbezug (kWh) |
        | 01.06.2025 00:00 | 0               | 0               |
        | 01.06.2025 12:00 | 2               | 0               |
        | 01.06.2025 23:00 | 0               | 2               |
        | 02.06.2025 12:00 | 2               | 0               |
        | 02.06.2025 23:00 | 0               | 2               |

    Szenario: Gewinnt die größte Batterie, könnte eine noch größere besser sein
      Angenommen die Größen 1 kWh und 2 kWh stehen zur Wahl
      Wenn die beste Größe gesucht wird
      Dann erscheint die Warnung "Am besten schneidet die größte Batterie ab (2 kWh)"

  Regel: Keine Batterie ist eine mögliche Antwort

    Szenariogrundriss: Die Fixkosten zehren den Gewinn auf
      Angenommen die Fixkosten betragen <Fixkosten>
      Wenn die beste Größe gesucht wird
      Dann beträgt die beste Größe <Größe>
      Und der Kapitalwert beträgt <Kapitalwert>
      Und die aussichtsreichste Größe beträgt 2 kWh
      Und der Kapitalwert der aussichtsreichsten Größe beträgt <bei 2 kWh>

      Beispiele: Eine Batterie muss besser sein als keine
        | Fixkosten | Größe | Kapitalwert | bei 2 kWh |
        | 659,99 €  | 2 kWh | 0,01 €      | 0,01 €    |
        | 660 €     | 0 kWh | 0 €         | 0 €       |
        | 1.000 €   | 0 kWh | 0 €         | −340 €    |

    Szenario: Eine Größe von 0 kWh kostet nichts, auch keine Fixkosten
      Angenommen die Größen 0 kWh und 5 kWh stehen zur Wahl
      Und der niedrigste Ladestand beträgt 1 kWh
      Wenn die beste Größe gesucht wird
      Dann wird keine Batterie empfohlen
      Und es ergeben sich folgende Größen:
        | Kapazität (kWh) | Investition (€) | Vollzyklen | Annuität (€) | Interner Zinsfuß | Amortisationszeit | Speicherkosten |
        | 0               | 0               | 0          | 0            | entfällt         | entfällt          | entfällt       |
        | 5               | 2.200           | 219        | 1            | −0,08 %          | entfällt          | 20,09 ct/kWh   |

  Regel: Zu jeder Größe gehören ihre Kennzahlen

    Szenario: 2 kWh für 1.000 € sparen zehn Jahre lang 146 €
      Wenn die beste Größe gesucht wird
      Dann ergeben sich folgende Werte:
        | Kennzahl          | Wert         |
        | Amortisationszeit | 6,85 Jahre   |
        | Annuität          | −46 €        |
        | Vollzyklen        | 365          |
        | Verschleißkosten  | 60,83 €      |
        | Speicherkosten    | 13,70 ct/kWh |
        | Grenzpreis        | 1.460 €      |

    Szenario: Zum Grenzpreis ist der Kapitalwert null, und eine gespeicherte kWh kostet, was sie spart
      Bei 25 % Zins sind zweimal 146 € heute 116,80 € + 93,44 € wert.

      Angenommen die Lebensdauer beträgt 2 Jahre
      Und der Zinssatz beträgt 25 %
      Und die Batterie kostet 210,24 € plus 0 €/kWh
      Wenn die beste Größe gesucht wird
      Dann beträgt der Grenzpreis bei 2 kWh 210,24 €
      Und der Kapitalwert bei 2 kWh beträgt 0 €
      Und der interne Zinsfuß bei 2 kWh beträgt 25 %
      Und die Speicherkosten bei 2 kWh betragen 20 ct/kWh
      Und die Annuität bei 4 kWh beträgt −73 €

  Regel: Die Empfehlung zeigt, wie sie sich mit 20 % anderen Preisen verschiebt

    Szenario: Sechs Fälle
      Wenn die beste Größe gesucht wird
      Dann ergibt sich folgende Empfindlichkeit:
        | Fall                            | Beste Größe (kWh) | Kapitalwert (€) |
        | 20 % niedrigerer Strompreis     | 2                 | 22              |
        | 20 % höherer Strompreis         | 4                 | 1.047           |
        | 20 % niedrigerer Einspeisetarif | 4                 | 609             |
        | 20 % höherer Einspeisetarif     | 2                 | 314             |
        | 20 % niedrigerer Kaufpreis      | 4                 | 750             |
        | 20 % höherer Kaufpreis          | 2                 | 260             |

    Szenario: Ein knappes Ergebnis kippt
      Angenommen die Fixkosten betragen 600 €
      Wenn die beste Größe gesucht wird
      Dann beträgt die beste Größe 2 kWh
      Aber die beste Größe bei 20 % höherem Kaufpreis beträgt 0 kWh
