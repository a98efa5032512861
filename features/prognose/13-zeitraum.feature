# language: de
Funktionalität: Nur einige Tage rechnen

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2024 23:00 | 1               | 5                 |
      | 02.06.2024 00:00 | 2               | 0                 |
      | 03.06.2024 23:00 | 4               | 0                 |
      | 04.06.2024 00:00 | 8               | 0                 |
    Und eine Batterie mit 5 kWh Kapazität

  Regel: Der erste und der letzte Tag zählen ganz, und die Batterie beginnt leer

    Szenario: Zwei Tage in der Mitte
      Angenommen der Zeitraum reicht vom 02.06.2024 bis 03.06.2024
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug 6 kWh

    Szenario: Ein einziger Tag
      Angenommen der Zeitraum reicht vom 02.06.2024 bis 02.06.2024
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug 2 kWh

    Szenariogrundriss: Ein Ende genügt
      Angenommen <Angabe>
      Wenn die Prognose berechnet wird
      Dann beträgt der Netzbezug ohne Batterie <Verbrauch>
      Und es erscheint keine Warnung

      Beispiele:
        | Angabe                          | Verbrauch |
        | der erste Tag ist "03.06.2024"  | 12 kWh    |
        | der letzte Tag ist "2024-06-02" | 3 kWh     |

  Regel: Tage ohne Messwerte werden genannt

    Szenariogrundriss: Der Zeitraum ist länger als die Messwerte
      Angenommen der Zeitraum reicht vom <von> bis <bis>
      Wenn die Prognose berechnet wird
      Dann erscheint die Warnung "vom <von> bis zum <bis> gibt es nur Daten vom 01.06.2024 bis 04.06.2024"

      Beispiele:
        | von        | bis        |
        | 31.05.2024 | 04.06.2024 |
        | 01.06.2024 | 05.06.2024 |

    Szenario: Ein Anfang nach dem Ende der Messwerte
      Angenommen der erste Tag ist "05.06.2024"
      Wenn die Prognose berechnet wird
      Dann wird die Eingabe mit dem Hinweis "Für die Zeit ab dem 05.06.2024 gibt es keine Daten" abgelehnt

    Szenariogrundriss: Kein einziger Tag bleibt
      Angenommen der Zeitraum reicht vom <von> bis <bis>
      Wenn die Prognose berechnet wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | von        | bis        | Hinweis                        |
        | 05.06.2024 | 30.06.2024 | gibt es keine Daten            |
        | 03.06.2024 | 02.06.2024 | liegt vor dem ersten           |
        | 01.06.2024 | 31.06.2024 | 31.06.2024 ist kein Datum      |

    Szenario: Ein Tag mitten in einer Lücke
      Angenommen eine Datei mit folgenden Zeilen:
        | Beginn           | Netzbezug (kWh) | Einspeisung (kWh) |
        | 01.06.2024 12:00 | 1               | 0                 |
        | 01.06.2024 13:00 | 0               | 2                 |
        | 01.06.2024 14:00 | 0               | 2                 |
        | 03.06.2024 12:00 | 1               | 0                 |
      Und der Zeitraum reicht vom 02.06.2024 bis 02.06.2024
      Wenn die Datei eingelesen wird
      Und die Prognose berechnet wird
      Dann wird die Eingabe mit dem Hinweis "sie liegt in einer Lücke" abgelehnt

    Szenario: Messwerte, die um Mitternacht enden, reichen nicht in den nächsten Tag
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 23:00 | 1               |
      Und der Zeitraum reicht vom 01.06.2024 bis 02.06.2024
      Wenn die Prognose berechnet wird
      Dann erscheint die Warnung "gibt es nur Daten"
