# language: de
Funktionalität: Die Annuität nach VDI 2067
  Die Annuität verteilt alles, was eine Anlage im Betrachtungszeitraum kostet und einbringt, auf
  gleiche Jahresbeträge. Kosten sind positiv.

  Regel: Ohne Angaben gelten 5 % Zins, 3 % Preissteigerung, 20 Jahre und 45 €/h

    Szenariogrundriss: 10.000 €, nur die Kapitalkosten
      Angenommen eine Komponente für 10.000 € mit einer Nutzungsdauer von <Nutzungsdauer>
      Wenn die Annuität berechnet wird
      Dann beträgt die Annuität <Annuität>
      Und der Annuitätsfaktor beträgt 0,0802

      Beispiele:
        | Nutzungsdauer | Annuität            |
        | 15 Jahren     | 1.089,66 € pro Jahr |
        | 20 Jahren     | 802,43 € pro Jahr   |
        | 30 Jahren     | 701,62 € pro Jahr   |

    Szenario: Zehn Stunden Bedienung
      Angenommen die Arbeitszeit beträgt 10 h
      Und die Preissteigerung beträgt 0 %
      Wenn die Annuität berechnet wird
      Dann beträgt die Annuität 450 €

  Regel: Eine Komponente wird ersetzt, sooft es nötig ist; was übrig bleibt, ist ihr Restwert

    Szenariogrundriss: Ohne Zins und Preissteigerung kostet jedes Jahr Investition / Nutzungsdauer
      Angenommen eine Komponente für 1.200 € mit einer Nutzungsdauer von <Nutzungsdauer>
      Und der Zinssatz beträgt 0 %
      Und die Preissteigerung beträgt 0 %
      Wenn die Annuität berechnet wird
      Dann beträgt die Zahl der Ersatzbeschaffungen <Ersatz>
      Und der Restwert beträgt <Restwert>
      Und die Annuität beträgt <Annuität>
      Und der Annuitätsfaktor beträgt 0,05

      Beispiele:
        | Nutzungsdauer | Ersatz | Restwert | Annuität |
        | 30 Jahren     | 0      | 400 €    | 40 €     |
        | 20 Jahren     | 0      | 0 €      | 60 €     |
        | 15 Jahren     | 1      | 800 €    | 80 €     |
        | 10 Jahren     | 1      | 0 €      | 120 €    |
        | 6 Jahren      | 3      | 800 €    | 200 €    |

    Szenario: Ersatz wird teurer und wird abgezinst
      Nach 2 Jahren kostet die Komponente 1.000 € × 1,5² = 2.250 €, heute also 562,50 €. Nach
      4 Jahren sind es 5.062,50 €, heute 316,41 €. Die Hälfte davon bleibt nach 5 Jahren übrig.

      Angenommen eine Komponente für 1.000 € mit einer Nutzungsdauer von 2 Jahren
      Und der Betrachtungszeitraum beträgt 5 Jahre
      Und der Zinssatz beträgt 100 %
      Und die Preissteigerung der Komponenten beträgt 50 %
      Wenn die Annuität berechnet wird
      Dann beträgt der Barwert der Ersatzbeschaffungen 878,91 €
      Und der Restwert beträgt 79,10 €
      Und die Annuität der Kapitalkosten beträgt 1.857,86 €

    Szenario: Einmalige Kosten haben weder Ersatz noch Restwert
      Angenommen einmalige Kosten von 1.000 €
      Und der Zinssatz beträgt 0 %
      Wenn die Annuität berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                        | Wert |
        | Ersatzbeschaffungen             | 0    |
        | Barwert der Ersatzbeschaffungen | 0 €  |
        | Restwert                        | 0 €  |
        | Annuität                        | 50 € |

  Regel: Laufende Kosten und Erlöse steigen ab dem zweiten Jahr, jede Art mit ihrer eigenen Rate
    Über zwei Jahre ohne Zins ist die Annuität das Mittel beider Jahre.

    Grundlage:
      Angenommen der Betrachtungszeitraum beträgt 2 Jahre
      Und der Zinssatz beträgt 0 %
      Und die Preissteigerung beträgt 10 %
      Und eine Komponente für 1.000 € mit einer Nutzungsdauer von 2 Jahren
      Und die Instandhaltung beträgt 10 %
      Und ein jährlicher Energiebedarf von 1.000 kWh zu 20 ct/kWh
      Und die Arbeitszeit beträgt 10 h
      Und der Stundensatz beträgt 30 €/h
      Und die sonstigen Kosten betragen 600 €
      Und die Erlöse betragen 2.000 €

    Szenario: Alles steigt um 10 %; überwiegen die Erlöse, kann die Annuität negativ sein
      Wenn die Annuität berechnet wird
      Dann ergeben sich folgende Werte:
        | Kennzahl                      | Wert    |
        | Annuität der Kapitalkosten    | 500 €   |
        | Annuität der Bedarfskosten    | 210 €   |
        | Annuität der Betriebskosten   | 420 €   |
        | Annuität der sonstigen Kosten | 630 €   |
        | Annuität der Erlöse           | 2.100 € |
        | Annuität                      | −340 €  |

    Szenariogrundriss: Eine Art steigt um 50 %
      Angenommen die Preissteigerung <Art> beträgt 50 %
      Wenn die Annuität berechnet wird
      Dann beträgt die Annuität <Posten> <Betrag>
      Und die Annuität beträgt <Annuität>

      Beispiele:
        | Art                  | Posten               | Betrag  | Annuität |
        | der Energie          | der Bedarfskosten    | 250 €   | −300 €   |
        | des Betriebs         | der Betriebskosten   | 500 €   | −260 €   |
        | der Löhne            | der Betriebskosten   | 480 €   | −280 €   |
        | der sonstigen Kosten | der sonstigen Kosten | 750 €   | −220 €   |
        | der Erlöse           | der Erlöse           | 2.500 € | −740 €   |

    Szenario: Die Rate der Löhne geht der des Betriebs vor, auch wenn sie null ist
      Angenommen die Preissteigerung des Betriebs beträgt 50 %
      Und die Preissteigerung der Löhne beträgt 0 %
      Wenn die Annuität berechnet wird
      Dann beträgt die Annuität der Betriebskosten 425 €

  Regel: Auch bei gleichem Zins und gleicher Preissteigerung gibt es einen Wert

    Szenariogrundriss: Jedes der zwei Jahre ist heute 100 € wert, und a ist 1,21 / 2,1
      Angenommen die sonstigen Kosten betragen 110 €
      Und der Betrachtungszeitraum beträgt 2 Jahre
      Und der Zinssatz beträgt 10 %
      Und die Preissteigerung beträgt <Preissteigerung>
      Wenn die Annuität berechnet wird
      Dann beträgt die Annuität 115,24 €

      Beispiele:
        | Preissteigerung    |
        | 10 %               |
        | 10,0000000000001 % |
