# language: de
Funktionalität: Unbrauchbare Angaben zur Wirtschaftlichkeit werden abgelehnt

  Regel: Raten stehen in Prozent, nie als Faktor, und jede Angabe hat ihre Grenzen

    Szenariogrundriss: Eine einzelne Angabe
      Angenommen <Angabe> beträgt <Wert>
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Angabe                        | Wert      | Hinweis             |
        | der Zinssatz                  | 1,05      | fehlt die Einheit   |
        | der Zinssatz                  | 105 %     | höchstens 100 %     |
        | der Zinssatz                  | −100 %    | mindestens −20 %    |
        | die Preissteigerung           | 1,03      | fehlt die Einheit   |
        | die Preissteigerung           | 103 %     | höchstens 100 %     |
        | die Preissteigerung           | −100 %    | mindestens −50 %    |
        | die Investition               | −1.000 €  | ist negativ         |
        | die kalendarische Lebensdauer | 0 Jahre   | mehr als 0 Jahre    |
        | die kalendarische Lebensdauer | 101 Jahre | höchstens 100 Jahre |
        | der Betrachtungszeitraum      | 0 Jahre   | mindestens 1        |
        | die Zyklenfestigkeit          | 0         | mindestens 1        |
        | die Zyklenfestigkeit          | 2,5       | keine ganze Zahl    |

  Regel: Was fehlt, wird nicht erraten

    Szenariogrundriss: Vollzyklen und Zyklenfestigkeit gehören zusammen
      Angenommen eine Investition von 1.000 €
      Und <Angabe>
      Wenn die Investition bewertet wird
      Dann wird die Eingabe mit folgender Meldung abgelehnt:
        """
        Die jährlichen Vollzyklen und die Zyklenfestigkeit gehören zusammen. Geben Sie beide an.
        """

      Beispiele:
        | Angabe                                    |
        | die Batterie macht 100 Vollzyklen im Jahr |
        | die Batterie hält 5.000 Vollzyklen        |

    Szenario: Eine Investition ohne Nutzungsdauer
      Angenommen eine Investition von 1.000 €
      Wenn die Annuität berechnet wird
      Dann wird die Eingabe mit dem Hinweis "fehlt die Nutzungsdauer" abgelehnt

    Szenario: Komponenten ohne Nutzungsdauer
      Angenommen es gibt folgende Komponenten:
        | Komponente | Investition (€) |
        | Kessel     | 6.000           |
      Dann wird die Eingabe mit dem Hinweis "fehlt die Spalte Nutzungsdauer" abgelehnt

    Szenario: Eine Annuität ohne Kosten
      Wenn die Annuität berechnet wird
      Dann wird die Eingabe mit dem Hinweis "fehlen Komponenten oder laufende Kosten" abgelehnt

  Regel: Zahlungen nennen jedes Jahr höchstens einmal, vom Kauf an gezählt

    Szenariogrundriss: Eine zweite Zeile
      Angenommen es gibt folgende Zahlungen:
        | Jahr    | Zahlung (€) |
        | 0 bis 2 | 100         |
        | <Jahr>  | 100         |
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Jahr    | Hinweis                  |
        | 2       | Jahr 2 kommt doppelt vor |
        | 2025    | kein Jahr von 0 bis 100  |
        | 5 bis 3 | kein Jahr von 0 bis 100  |
