# language: de
Funktionalität: Lebensdauer und Verschleiß einer Batterie

  Regel: Jeder Vollzyklus verbraucht seinen Anteil der Investition

    Szenario: 100 von 5.000 Vollzyklen sind 2 %
      Angenommen eine Investition von 1.500.000 €
      Und die Batterie hält 5.000 Vollzyklen
      Und die Batterie macht 100 Vollzyklen im Jahr
      Wenn die Verschleißkosten berechnet werden
      Dann betragen die Verschleißkosten 30.000 €

    Szenario: Der Kapitalwert enthält die Investition schon und zieht den Verschleiß nicht ab
      Angenommen eine Investition von 1.000 €
      Und die Investition bringt 5 Jahre lang jährlich 300 €
      Und die Batterie hält 5.000 Vollzyklen
      Und die Batterie macht 1.000 Vollzyklen im Jahr
      Wenn die Investition bewertet wird
      Dann betragen die Verschleißkosten 200 € pro Jahr
      Und der Kapitalwert beträgt 298,84 €

    Szenario: Ohne Vollzyklen gibt es keine Verschleißkosten
      Angenommen eine Investition von 1.000 € mit einer Lebensdauer von 5 Jahren
      Wenn die Investition bewertet wird
      Dann entfallen die Verschleißkosten mit der Begründung "keine Vollzyklen"
      Und die erwartete Lebensdauer beträgt 5 Jahre

  Regel: Die Batterie lebt, bis ihre Jahre oder ihre Vollzyklen aufgebraucht sind

    Szenariogrundriss: 15 Jahre oder 6.000 Vollzyklen
      Angenommen die Lebensdauer beträgt 15 Jahre
      Und die Zyklenfestigkeit beträgt 6.000
      Und die Batterie macht <Zyklen> Vollzyklen im Jahr
      Wenn die erwartete Lebensdauer berechnet wird
      Dann beträgt die erwartete Lebensdauer <Lebensdauer>

      Beispiele:
        | Zyklen | Lebensdauer |
        | 0      | 15 Jahre    |
        | 200    | 15 Jahre    |
        | 400    | 15 Jahre    |
        | 800    | 7,5 Jahre   |

  Regel: Ein angebrochenes letztes Jahr zählt anteilig

    Grundlage:
      Angenommen eine Investition von 900 €
      Und die Investition bringt 15 Jahre lang jährlich 400 €
      Und die Batterie hält 1.000 Vollzyklen
      Und die Batterie macht 400 Vollzyklen im Jahr

    Szenario: Nach 2,5 Jahren ist Schluss; abgezinst wird auch der Rest vom Jahresende
      Angenommen der Zinssatz beträgt 100 %
      Wenn die Investition bewertet wird
      Dann ergeben sich folgende Jahreswerte:
        | Jahr | Zahlung (€) | Barwert (€) |
        | 0    | −900        | −900        |
        | 1    | 400         | 200         |
        | 2    | 400         | 100         |
        | 3    | 200         | 25          |

    Szenario: Die letzten 100 € sind nach einem Vierteljahr verdient
      Angenommen der Zinssatz beträgt 0 %
      Wenn die Investition bewertet wird
      Dann beträgt die Amortisationszeit 2,25 Jahre
      Und die dynamische Amortisationszeit beträgt 2,25 Jahre
