# language: de
Funktionalität: Lücken in den Preisen
  In der synthetischen Datei fehlen drei Stunden:
  10 und 100 €/MWh ab 12:00 Uhr, dann nichts, dann 20 und 80 €/MWh ab 17:00 Uhr.

  Grundlage:
    Angenommen die Börsenpreise aus "preise-mit-luecke.csv"

  Regel: Eine Lücke von mehr als einer Stunde wird abgelehnt, und die Meldung nennt den Ausweg

    Szenario: Ohne weitere Angabe
      Wenn der Handel berechnet wird
      Dann wird die Eingabe mit dem Hinweis "--price-gaps rest" abgelehnt

  Regel: Auf Wunsch ruht die Batterie in der Lücke, und das Ergebnis sagt es

    Grundlage:
      Angenommen die Behandlung von Preislücken ist "ruhen"
      Und die Batterie ist verlustfrei
      Und die Leistung beträgt 2 MW

    Szenario: Das Optimum handelt nur davor und danach
      Angenommen der Anfangsladestand beträgt 90 %
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann beträgt die verkaufte Energie 8 MWh
      Und der Gewinn beträgt 404 €
      Und der mittlere Börsenpreis beträgt 52,5 €/MWh
      Und es erscheint die Warnung "Die Batterie ruht, wo Preise fehlen (3 h)"

    Szenario: Eine Lücke beendet den laufenden Auftrag
      Der Kauf um 12:00 Uhr bräuchte vier Stunden und bekommt zwei.

      Wenn der Handel mit der Schwellenstrategie berechnet wird
      Dann ergeben sich folgende Geschäfte:
        | Art  | Beginn           | Ende             | Energie (MWh) |
        | Kauf | 01.06.2024 12:00 | 01.06.2024 14:00 | 4             |
        | Kauf | 01.06.2024 17:00 | 01.06.2024 19:00 | 4             |
