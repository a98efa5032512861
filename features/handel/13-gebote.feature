# language: de
Funktionalität: Bieten, bevor die Preise bekannt sind
  Die Auktion für einen Tag schließt am Vortag um 12:00 Uhr. Die Gebotsstrategie legt die Mengen
  deshalb nach einer Prognose aus den vergangenen Tagen fest. Abgerechnet wird zu den wirklichen
  Preisen. Nur dieses Ergebnis kann ein Betreiber erreichen.

  Der 03.06.2024 ist ein Montag. Die Batterie füllt oder leert sich in einer Stunde. Ein Zyklus
  kostet 200 € Gebühren und lohnt sich erst ab einer Spanne von 20 €/MWh.

  Grundlage:
    Angenommen eine Batterie mit 10 MWh Kapazität und 10 MW Leistung
    Und die Batterie ist verlustfrei
    Und der niedrigste Ladestand beträgt 0 %
    Und der höchste Ladestand beträgt 100 %
    Und die Handelsgebühr beträgt 10 €/MWh

  Regel: Die Mengen folgen der Prognose, das Geld den wirklichen Preisen

    Szenariogrundriss: Der Dienstag verläuft <Verlauf>
      Nach dem Montag kauft die Batterie um 0:00 Uhr und verkauft um 1:00 Uhr.

      Angenommen ab 03.06.2024 00:00 gelten stündlich die Preise 10, 90, 22 × 50, <Kauf>, <Verkauf> und 22 × 50 €/MWh
      Wenn der Handel mit der Gebotsstrategie berechnet wird
      Dann ergeben sich folgende Geschäfte:
        | Art     | Beginn           | Energie (MWh) | Preis (€/MWh) |
        | Kauf    | 04.06.2024 00:00 | 10            | <Kauf>        |
        | Verkauf | 04.06.2024 01:00 | 10            | <Verkauf>     |
      Und der Gewinn beträgt <Gewinn>

      Beispiele:
        | Verlauf           | Kauf | Verkauf | Gewinn   |
        | wie der Montag    | 10   | 90      | 600 €    |
        | flach             | 50   | 50      | −200 €   |
        | genau andersherum | 90   | 10      | −1.000 € |

    Szenario: Am ersten Tag gibt es noch keine Prognose
      Angenommen ab 03.06.2024 00:00 gelten stündlich die Preise 10, 90 und 22 × 50 €/MWh
      Wenn der Handel mit der Gebotsstrategie berechnet wird
      Dann gibt es kein Geschäft
      Und es gibt eine Warnung mit "ruht am ersten"

    Szenario: Ab 14 Tagen fällt die Lernzeit nicht mehr ins Gewicht
      Angenommen ab 03.06.2024 00:00 gelten stündlich die Preise 336 × 50 €/MWh
      Wenn der Handel mit der Gebotsstrategie berechnet wird
      Dann gibt es keine Warnung "ruht am ersten"

    Szenario: Zu einer Uhrzeit ohne früheren Preis ruht die Batterie
      Angenommen ab 03.06.2024 22:00 gelten stündlich die Preise 10, 90, −500, 21 × 500, 20 und 80 €/MWh
      Wenn der Handel mit der Gebotsstrategie berechnet wird
      Dann beträgt der Gewinn 400 €

    Szenariogrundriss: Nach den Gebühren bleiben 60 €/MWh für den Verschleiß
      Angenommen ab 03.06.2024 00:00 gelten stündlich die Preise 10, 90, 22 × 50, 10, 90 und 22 × 50 €/MWh
      Und die Verschleißkosten betragen <Verschleiß>
      Wenn der Handel mit der Gebotsstrategie berechnet wird
      Dann beträgt die gekaufte Energie <Kauf>

      Beispiele:
        | Verschleiß | Kauf   |
        | 59 €/MWh   | 10 MWh |
        | 61 €/MWh   | 0 MWh  |

  Regel: Die Prognose mittelt die Tage derselben Art, und jeder Tag zählt 0,9-mal so viel wie der nächste

    Szenariogrundriss: Am Montag <Montag> €/MWh Spanne, am Dienstag keine
      Für den Mittwoch erwartet die Prognose 0,9 / 1,9 der Spanne vom Montag.

      Angenommen ab 03.06.2024 00:00 gelten stündlich die Preise 0, 23 × <Montag>, 24 × 0, 0 und 23 × 100 €/MWh
      Wenn der Handel mit der Gebotsstrategie berechnet wird
      Dann beträgt die gekaufte Energie am 05.06.2024 <Kauf>

      Beispiele:
        | Montag | Kauf   |
        | 42     | 0 MWh  |
        | 43     | 10 MWh |

    Szenario: Der Montag richtet sich nach dem Freitag, nicht nach dem Wochenende
      Der Samstag hat noch kein Vorbild und folgt dem Freitag. Der Sonntag folgt dem Samstag.

      Angenommen ab 07.06.2024 00:00 gelten stündlich die Preise 35, 65, 22 × 50, 48 × 50, 35, 65 und 22 × 50 €/MWh
      Wenn der Handel mit der Gebotsstrategie berechnet wird
      Dann ergeben sich folgende Tageswerte:
        | Tag        | Kauf (MWh) | Gewinn (€) |
        | 07.06.2024 | 0          | 0          |
        | 08.06.2024 | 10         | −200       |
        | 09.06.2024 | 0          | 0          |
        | 10.06.2024 | 10         | 100        |

    Szenario: Nach 28 Tagen ist ein Preis vergessen
      Angenommen ab 03.06.2024 00:00 gelten stündlich die Preise −9.000 und 719 × 50 €/MWh
      Wenn der Handel mit der Gebotsstrategie berechnet wird
      Dann beträgt die gekaufte Energie am 01.07.2024 10 MWh
      Und die gekaufte Energie am 02.07.2024 beträgt 0 MWh

  Regel: Geplant werden zwei Tage, damit Energie über Nacht bleiben kann

    Szenario: Am Abend kaufen, am nächsten Morgen verkaufen
      Angenommen ab 03.06.2024 00:00 gelten stündlich die Preise 90, 22 × 50, 10, 90, 22 × 50, 10, 90 und 23 × 50 €/MWh
      Wenn der Handel mit der Gebotsstrategie berechnet wird
      Dann ergeben sich folgende Geschäfte:
        | Art     | Beginn           |
        | Kauf    | 04.06.2024 23:00 |
        | Verkauf | 05.06.2024 00:00 |

  Regel: Neben jedem Ergebnis steht, was erreichbar ist

    Szenariogrundriss: <Strategie>
      Mit Voraussicht lohnen sich beide Tage, mit Geboten nur der zweite.

      Angenommen ab 03.06.2024 00:00 gelten stündlich die Preise 10, 90, 22 × 50, 10, 90 und 22 × 50 €/MWh
      Wenn der Handel mit der <Strategie> berechnet wird
      Dann beträgt der Gewinn <Gewinn>
      Und die Preisvoraussicht ist "<Voraussicht>"
      Und der erreichbare Gewinn beträgt 600 €
      Und der erreichbare Anteil am Optimum beträgt 50 %

      Beispiele:
        | Strategie           | Gewinn  | Voraussicht |
        | Gebotsstrategie     | 600 €   | nein        |
        | Schwellenstrategie  | 1.200 € | ja          |
        | Day-Ahead-Strategie | 1.200 € | ja          |
        | optimalen Strategie | 1.200 € | ja          |

    Szenario: Auch Kapitalwert und Grenzpreis gibt es für das Erreichbare
      600 € in zwei Tagen sind 109.500 € im Jahr.

      Angenommen ab 03.06.2024 00:00 gelten stündlich die Preise 10, 90, 22 × 50, 10, 90 und 22 × 50 €/MWh
      Und es gelten folgende Angaben:
        | Angabe         | Wert         |
        | Investition    | 150.000 €    |
        | Betriebskosten | 9.500 €/Jahr |
        | Lebensdauer    | 2 Jahre      |
        | Zinssatz       | 0 %          |
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann beträgt der erreichbare Kapitalwert 50.000 €
      Und der erreichbare Grenzpreis je kWh beträgt 20 €/kWh

    Szenario: Ein Plan und seine Gebote wägen denselben Verschleiß ab
      Angenommen ab 03.06.2024 00:00 gelten stündlich die Preise 10, 90, 22 × 50, 10, 200 und 22 × 50 €/MWh
      Und die Verschleißkosten betragen 61 €/MWh
      Wenn der Handel mit der optimalen Strategie berechnet wird
      Dann beträgt der Gewinn 1.700 €
      Und die Gewinnschranke beträgt 2.300 €
      Und der erreichbare Gewinn beträgt 0 €
