# language: de
Funktionalität: Eigenschaften, die für alle Preise gelten
  Diese Sätze lassen die Batterie an zufälligen Preisen handeln, auch an negativen. Findet sich ein
  Gegenbeispiel, erscheint es als Tabelle, die sich in ein Szenario einfügen lässt.

  Grundlage:
    Angenommen der Anfangsladestand beträgt 40 %
    Und ein Fenster von 8 Intervallen

  Regel: Keine Strategie erzeugt Energie oder Geld aus dem Nichts

    Szenario: Energie, Kasse und Schranke
      Dann erhält der Handel für beliebige Preise die Energie
      Und der Gewinn entspricht für beliebige Preise der Summe der Geschäfte
      Und keine Strategie übertrifft für beliebige Preise die Gewinnschranke

  Regel: Die Day-Ahead-Strategie nutzt nur veröffentlichte Preise

    Szenario: Spätere Preise ändern keine frühere Entscheidung
      Angenommen die Strategie ist "day-ahead"
      Dann ändern unveröffentlichte Preise nie eine Entscheidung

  Regel: Die Gebotsstrategie nutzt nur, was ein Betreiber bei Gebotsschluss weiß

    Szenario: Kein Preis des Handelstags ändert dessen Mengen
      Angenommen die Strategie ist "bid"
      Dann ändern die Preise des Handelstags nie ein Gebot
