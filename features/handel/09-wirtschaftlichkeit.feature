# language: de
Funktionalität: Lohnt sich die Handelsbatterie?
  Der Tag in diesen Szenarien bringt mit einem Vollzyklus 1.000 € Gewinn. Auf ein Jahr
  hochgerechnet sind das 365.000 € und 365 Vollzyklen.

  Grundlage:
    Angenommen eine Batterie mit 10 MWh Kapazität und 10 MW Leistung
    Und die Batterie ist verlustfrei
    Und der niedrigste Ladestand beträgt 0 %
    Und der höchste Ladestand beträgt 100 %
    Und die Handelsgebühr beträgt 0 €/MWh
    Und ab 01.06.2024 00:00 gelten stündlich die Preise 10, 110 und 22 × 50 €/MWh

  Regel: Der Rückfluss ist der Gewinn eines Jahres minus die Betriebskosten

    Szenario: Eine Million, dann fünf Jahre lang 300.000 €
      Angenommen die Investition beträgt 1.000.000 €
      Und die Betriebskosten betragen 65.000 € pro Jahr
      Und die Lebensdauer beträgt 5 Jahre
      Wenn der Handel berechnet wird
      Dann beträgt der jährliche Rückfluss 300.000 €
      Und der Kapitalwert beträgt 298.843,00 €
      Und der interne Zinsfuß beträgt 15,24 %
      Und die Amortisationszeit beträgt 3,33 Jahre
      Und es erscheint folgende Warnung:
        """
        Die Daten umfassen 1 Tag und nicht genau ein Kalenderjahr. Jahreswerte sind auf 365 Tage
        hochgerechnet.
        """

    Szenario: Ohne Angaben gelten 150.000 €/MWh, 10.000 € im Jahr, 5 % und 15 Jahre
      Ohne Handel bleiben nur die Kosten: 1.500.000 € und 10,38 mal 10.000 €.

      Angenommen ein Fenster von 1 Intervall
      Wenn der Handel berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl              | Wert            |
        | Investition           | 1.500.000 €     |
        | Erwartete Lebensdauer | 15 Jahre        |
        | Kapitalwert           | −1.603.796,58 € |
        | Interner Zinsfuß      | entfällt        |
        | Amortisationszeit     | entfällt        |

  Regel: Der Grenzpreis ist der höchste Kaufpreis, der sich lohnt

    Szenario: Ohne Zins ist er die Summe der Rückflüsse
      Angenommen die Betriebskosten betragen 65.000 € pro Jahr
      Und die Lebensdauer beträgt 5 Jahre
      Und der Zinssatz beträgt 0 %
      Wenn der Handel berechnet wird
      Dann beträgt der Grenzpreis 1.500.000 €
      Und der Grenzpreis je kWh beträgt 150 €/kWh

  Regel: Der Verschleiß steht neben dem Gewinn und verkürzt die Lebensdauer

    Szenario: Ohne Angabe hält die Batterie 5.000 Vollzyklen
      Wenn der Handel berechnet wird
      Dann betragen die Verschleißkosten 300 €
      Und der Gewinn nach Verschleiß beträgt 700 €
      Und die jährlichen Vollzyklen betragen 365
      Und die erwartete Lebensdauer beträgt 13,70 Jahre

    Szenario: Der Kapitalwert zieht ihn nicht noch einmal ab
      Nach zwei Jahren sind die Zyklen verbraucht: 2 × 355.000 € − 500.000 €.

      Angenommen die Investition beträgt 50 €/kWh
      Und die Zyklenfestigkeit beträgt 730
      Und der Zinssatz beträgt 0 %
      Wenn der Handel berechnet wird
      Dann beträgt die erwartete Lebensdauer 2 Jahre
      Und der Kapitalwert beträgt 210.000 €

    Szenario: Ein letztes halbes Jahr zählt halb
      Angenommen die Investition beträgt 852.000 €
      Und die Lebensdauer beträgt 2,5 Jahre
      Und der Zinssatz beträgt 0 %
      Wenn der Handel berechnet wird
      Dann beträgt der Kapitalwert 35.500 €
      Und die Amortisationszeit beträgt 2,4 Jahre
