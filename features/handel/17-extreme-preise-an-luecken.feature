# language: de
Funktionalität: In einer Preislücke ruht die Batterie, wie verlockend die Preise daneben auch sind

  Szenario: Nach der Lücke gäbe es für jede gekaufte MWh 4.000 €, aber die Batterie ist voll
    Vor der Lücke schafft ein Verkauf von 0,5 MWh Platz für einen Kauf von 2 MWh. Mehr lässt die
    Leistung in einer Viertelstunde nicht zu.

    Angenommen eine Datei mit folgenden Zeilen:
      | Beginn           | Preis (€/MWh) |
      | 01.06.2024 12:00 | 0             |
      | 01.06.2024 13:45 | -4000         |
      | 01.06.2024 14:00 | -4000         |
      | 01.06.2024 14:15 | -4000         |
      | 01.06.2024 14:30 | -4000         |
      | 01.06.2024 14:45 | -4000         |
    Und die Behandlung von Preislücken ist "ruhen"
    Und die Leistung beträgt 2 MW
    Und der Gesamtwirkungsgrad beträgt 25 %
    Und der Anfangsladestand beträgt 90 %
    Wenn die Datei eingelesen wird
    Und der Handel mit der optimalen Strategie berechnet wird
    Dann beträgt die verkaufte Energie um 12:00 Uhr 0,5 MWh
    Und die verkaufte Energie zwischen 12:15 Uhr und 13:45 Uhr beträgt 0 MWh
    Und es erscheint folgende Warnung:
      """
      Die Batterie ruht, wo Preise fehlen (1,5 h). Was sie dort verdient hätte, fehlt im Gewinn und
      im Kapitalwert.
      """
