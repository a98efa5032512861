# language: de
Funktionalität: Handel über mehr als ein Jahr
  Die Preise reichen vom 01.01.2025 bis zum 31.01.2026. In jedem Januar bringt ein Zyklus 1.000 €,
  im einzigen Juli 2.000 €. Sonst lohnt sich kein Geschäft.

  Grundlage:
    Angenommen eine Batterie mit 10 MWh Kapazität und 10 MW Leistung
    Und die Batterie ist verlustfrei
    Und der niedrigste Ladestand beträgt 0 %
    Und der höchste Ladestand beträgt 100 %
    Und die Handelsgebühr beträgt 1 €/MWh
    Und die Betriebskosten betragen 0 € pro Jahr
    Und ab 01.01.2025 00:00 gelten stündlich die Preise 50, 152, 4400 × 50, 252, 4400 × 50, 152 und 700 × 50 €/MWh

  Szenario: Mit dem Ausgleich hat ein Jahr einen Januar und einen Juli
    Angenommen der Ausgleich der Jahreszeiten ist "ja"
    Wenn der Handel mit der optimalen Strategie berechnet wird
    Dann beträgt der Gewinn 4.000 €
    Und die jährlichen Vollzyklen betragen 2,00
    Und es erscheint folgende Warnung:
      """
      Die Daten umfassen 396 Tage und nicht genau ein Kalenderjahr. Jahreswerte sind auf 365 Tage
      umgerechnet.
      """
    Und es erscheint folgende Warnung:
      """
      Manche Jahreszeiten kommen in den Daten öfter vor als andere; in den Jahreswerten zählt
      dennoch jede gleich viel.
      """
