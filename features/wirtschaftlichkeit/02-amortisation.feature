# language: de
Funktionalität: Amortisation

  Regel: Die Amortisationszeit wird innerhalb des Jahres interpoliert

    Szenariogrundriss: 1.000 € und zehn gleiche Rückflüsse
      Angenommen eine Investition von 1.000 €
      Und die Investition bringt 10 Jahre lang jährlich <Rückfluss>
      Wenn die Investition bewertet wird
      Dann amortisiert sich die Investition nach <Zeit>

      Beispiele:
        | Rückfluss | Zeit        |
        | 4.000 €   | 0,25 Jahren |
        | 500 €     | 2 Jahren    |
        | 400 €     | 2,5 Jahren  |
        | 100 €     | 10 Jahren   |

    Szenariogrundriss: Auch zehn krumme Zehntel sind genau das Ganze
      Angenommen eine Investition von <Investition>
      Und die Investition bringt 10 Jahre lang jährlich <Rückfluss>
      Wenn die Investition bewertet wird
      Dann amortisiert sich die Investition nach 10 Jahren

      Beispiele:
        | Investition | Rückfluss    |
        | 1 €         | 0,10 €       |
        | 1.000.003 € | 100.000,30 € |

    Szenario: Was nichts kostet, ist sofort amortisiert
      Angenommen eine Investition von 0 €
      Und die Investition bringt 2 Jahre lang jährlich 100 €
      Wenn die Investition bewertet wird
      Dann beträgt die Amortisationszeit 0 Jahre

    Szenario: Reißt eine Reparatur die Summe wieder ins Minus, zählt erst die letzte Amortisation
      Angenommen es gibt folgende Zahlungen:
        | Jahr | Zahlung (€) |
        | 0    | −100        |
        | 1    | 150         |
        | 2    | −100        |
        | 3    | 200         |
      Wenn die Zahlungen bewertet werden
      Dann beträgt die Amortisationszeit 2,25 Jahre

  Regel: Die dynamische Amortisationszeit rechnet mit den Barwerten

    Szenario: Bei 10 % ist jeder der beiden Rückflüsse heute 100 € wert
      Angenommen es gibt folgende Zahlungen:
        | Jahr | Zahlung (€) |
        | 0    | −150        |
        | 1    | 110         |
        | 2    | 121         |
      Und der Zinssatz beträgt 10 %
      Wenn die Zahlungen bewertet werden
      Dann beträgt die dynamische Amortisationszeit 1,5 Jahre
      Und die Amortisationszeit beträgt 1,33 Jahre

  Regel: Eine Investition, die sich nie amortisiert, sagt das

    Szenario: Es fehlt ein Cent
      Angenommen eine Investition von 1.000,01 €
      Und die Investition bringt 10 Jahre lang jährlich 100 €
      Wenn die Investition bewertet wird
      Dann amortisiert sich die Investition nie
      Und die Amortisationszeit entfällt mit der Begründung "amortisiert sich nie"

    Szenario: Ohne Zinsen reicht es, mit Zinsen nicht
      Angenommen eine Investition von 1.000 €
      Und die Investition bringt 10 Jahre lang jährlich 125 €
      Wenn die Investition bewertet wird
      Dann beträgt die Amortisationszeit 8 Jahre
      Und die dynamische Amortisationszeit entfällt mit der Begründung "Mit Zinsen"

    Szenario: Ohne jede Zahlung gibt es nichts zu amortisieren
      Angenommen eine Investition von 0 €
      Und die Investition bringt 10 Jahre lang jährlich 0 €
      Wenn die Investition bewertet wird
      Dann beträgt der Kapitalwert 0 €
      Und die Amortisationszeit entfällt mit der Begründung "Es fließt kein Geld"
