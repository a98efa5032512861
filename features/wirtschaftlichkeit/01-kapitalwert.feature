# language: de
Funktionalität: Kapitalwert und interner Zinsfuß
  Die Investition ist heute fällig, jeder Rückfluss am Ende seines Jahres.

  Regel: Der Kapitalwert ist die Summe aller abgezinsten Zahlungen

    Szenario: 1.000 € bringen fünf Jahre lang 300 €; ohne Angabe gelten 5 % Zins
      Angenommen eine Investition von 1.000 €
      Und die Investition bringt 5 Jahre lang jährlich 300 €
      Wenn die Investition bewertet wird
      Dann beträgt der Kapitalwert 298,84 €
      Und der interne Zinsfuß beträgt 15,24 %
      Und die Amortisationszeit beträgt 3,33 Jahre

    Szenario: Bei 10 % sind 110 € in einem Jahr und 121 € in zwei Jahren heute je 100 € wert
      Angenommen es gibt folgende Zahlungen:
        | Jahr | Zahlung (€) |
        | 0    | −150        |
        | 1    | 110         |
        | 2    | 121         |
      Und der Zinssatz beträgt 10 %
      Wenn die Zahlungen bewertet werden
      Dann beträgt der Kapitalwert 50 €
      Und es ergeben sich folgende Jahreswerte:
        | Jahr | Zahlung (€) | Barwert (€) | Summe der Zahlungen (€) | Summe der Barwerte (€) |
        | 0    | −150        | −150        | −150                    | −150                   |
        | 1    | 110         | 100         | −40                     | −50                    |
        | 2    | 121         | 100         | 81                      | 50                     |

    Szenariogrundriss: Zweimal 800 € für 1.000 €: <Rechnung>
      Angenommen eine Investition von 1.000 €
      Und ein jährlicher Rückfluss von 800 € über 2 Jahre
      Und der Zinssatz beträgt <Zins>
      Wenn der Kapitalwert berechnet wird
      Dann beträgt der Kapitalwert <Kapitalwert>

      Beispiele:
        | Zins  | Kapitalwert | Rechnung                    |
        | 0 %   | 600 €       | die bloße Summe             |
        | 25 %  | 152 €       | 640 € + 512 € − 1.000 €     |
        | 100 % | −400 €      | 400 € + 200 € − 1.000 €     |
        | −20 % | 1.250 €     | 1.000 € + 1.250 € − 1.000 € |

    Szenario: In Jahren ohne Zeile fließt nichts
      Angenommen es gibt folgende Zahlungen:
        | Jahr | Zahlung (€) |
        | 2    | 441         |
      Wenn die Zahlungen bewertet werden
      Dann beträgt der Kapitalwert 400 €
      Und die Zahlung im Jahr 1 beträgt 0 €

    Szenariogrundriss: Zahlungen gibt es von heute bis zum Jahr 100
      Angenommen es gibt folgende Zahlungen:
        | Jahr    | Zahlung (€) |
        | <Jahre> | 10          |
      Und der Zinssatz beträgt 0 %
      Wenn die Zahlungen bewertet werden
      Dann beträgt der Kapitalwert <Kapitalwert>

      Beispiele:
        | Jahre     | Kapitalwert |
        | 0         | 10 €        |
        | 0 bis 100 | 1.010 €     |

  Regel: Beim internen Zinsfuß ist der Kapitalwert null

    Szenariogrundriss: 100 € heute, ein Rückfluss nach zwei Jahren
      Angenommen es gibt folgende Zahlungen:
        | Jahr | Zahlung     |
        | 0    | −100 €      |
        | 2    | <Rückfluss> |
      Wenn die Zahlungen bewertet werden
      Dann beträgt der interne Zinsfuß <Zinsfuß>

      Beispiele:
        | Rückfluss | Zinsfuß |
        | 121 €     | 10 %    |
        | 100 €     | 0 %     |
        | 25 €      | −50 %   |
        | 900 €     | 200 %   |

    Szenariogrundriss: Der Zinsfuß hängt nicht von der Größe des Projekts ab
      Bei 20 % sind 60 € in einem Jahr und 72 € in zwei Jahren heute je 50 € wert.

      Angenommen es gibt folgende Zahlungen:
        | Jahr | Zahlung (€) |
        | 0    | <heute>     |
        | 1    | <Jahr 1>    |
        | 2    | <Jahr 2>    |
      Wenn die Zahlungen bewertet werden
      Dann beträgt der interne Zinsfuß 20 %

      Beispiele:
        | heute        | Jahr 1     | Jahr 2     |
        | −0,50        | 0,30       | 0,36       |
        | −100.000.000 | 60.000.000 | 72.000.000 |

    Szenariogrundriss: Auch ein Kredit hat einen internen Zinsfuß
      Angenommen es gibt folgende Zahlungen:
        | Jahr | Zahlung   |
        | 0    | 100 €     |
        | 2    | <Tilgung> |
      Wenn die Zahlungen bewertet werden
      Dann beträgt der interne Zinsfuß <Zinsfuß>

      Beispiele:
        | Tilgung | Zinsfuß |
        | −121 €  | 10 %    |
        | −81 €   | −10 %   |

  Regel: Gibt es keinen solchen Zinssatz oder mehrere, entfällt der interne Zinsfuß mit Begründung

    Szenariogrundriss: Drei Zahlungen: <Bemerkung>
      Angenommen es gibt folgende Zahlungen:
        | Jahr | Zahlung (€) |
        | 0    | <heute>     |
        | 1    | <Jahr 1>    |
        | 2    | <Jahr 2>    |
      Wenn die Zahlungen bewertet werden
      Dann entfällt der interne Zinsfuß mit der Begründung "<Begründung>"

      Beispiele:
        | heute | Jahr 1 | Jahr 2 | Begründung              | Bemerkung               |
        | −100  | 0      | 0      | Bei keinem Zinssatz     | nichts kommt zurück     |
        | −100  | −10    | −10    | Bei keinem Zinssatz     | nur Ausgaben            |
        | 0     | 50     | 50     | Bei keinem Zinssatz     | nur Einnahmen           |
        | −100  | 200    | −101   | Bei keinem Zinssatz     | immer knapp unter null  |
        | −100  | 230    | −132   | bei mehreren Zinssätzen | null bei 10 % und 20 %  |
        | 0     | 0      | 0      | Es fließt kein Geld     | null bei jedem Zinssatz |

    Szenario: Berührt der Kapitalwert die Null nur, ist das ein einziger Zinssatz
      Angenommen es gibt folgende Zahlungen:
        | Jahr | Zahlung (€) |
        | 0    | −100        |
        | 1    | 220         |
        | 2    | −121        |
      Wenn die Zahlungen bewertet werden
      Dann beträgt der interne Zinsfuß 10 %
