# language: de
Funktionalität: Die Größen, die zur Wahl stehen

  Grundlage:
    Angenommen es gibt folgende Messpunkte:
      | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
      | 01.06.2025 00:00 | 0               | 0                 |
      | 01.06.2025 12:00 | 0               | 10                |
      | 01.06.2025 23:00 | 10              | 0                 |
    Und die Daten werden auf ein Jahr hochgerechnet
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 10 ct/kWh
    Und die Lebensdauer beträgt 1 Jahr

  Regel: Größen stehen als Liste oder als Bereich da, und jede zählt einmal

    Szenariogrundriss: Drei Größen
      Angenommen die Größen sind "<Größen>"
      Wenn die beste Größe gesucht wird
      Dann ergeben sich folgende Größen:
        | Kapazität (kWh) |
        | <klein>         |
        | <mittel>        |
        | <groß>          |

      Beispiele: Ein Bereich enthält beide Enden; ohne Angabe ist der Schritt 1 kWh
        | Größen                                   | klein | mittel | groß |
        | 1..3kWh                                  | 1     | 2      | 3    |
        | 500 Wh bis 2 kWh                         | 0,5   | 1,5    | 2    |
        | von 2 bis 3 kWh in Schritten von 0,5 kWh | 2     | 2,5    | 3    |
        | 0,1..0,3kWh:0,1                          | 0,1   | 0,2    | 0,3  |
        | 998..1000kWh                             | 998   | 999    | 1000 |
        | 2..2kWh; 3..4kWh                         | 2     | 3      | 4    |

      Beispiele: Eine Zahl ohne Einheit nimmt die nächste Einheit, sonst die letzte
        | Größen                | klein | mittel | groß |
        | 10, 5 und 7,5 kWh     | 5     | 7,5    | 10   |
        | 500; 800 Wh; 2 kWh; 2 | 0,5   | 0,8    | 2    |
        | 5,10,15kWh            | 5     | 10     | 15   |
        | 2.5,5,7.5kWh          | 2,5   | 5      | 7,5  |
        | 5,12; 7..8 kWh        | 5,12  | 7      | 8    |
        | 2; 5,12; 8 kWh        | 2     | 5,12   | 8    |

    Szenariogrundriss: Eine einzelne Kommazahl
      Angenommen die Größe <Größe> steht zur Wahl
      Wenn die beste Größe gesucht wird
      Dann beträgt die aussichtsreichste Größe <Größe>

      Beispiele:
        | Größe     |
        | 2,5 kWh   |
        | 0,75 kWh  |
        | 12,12 kWh |

    Szenario: Ohne Angabe sind es 1 bis 20 kWh
      Wenn die beste Größe gesucht wird
      Dann beträgt die Investition bei 1 kWh 1900 €
      Und die Investition bei 20 kWh beträgt 9500 €

  Regel: Was sich auf zwei Arten lesen lässt oder unmöglich ist, wird abgelehnt

    Szenariogrundriss: Unbrauchbare Größen
      Angenommen die Größen sind "<Größen>"
      Wenn die beste Größe gesucht wird
      Dann wird die Eingabe mit dem Hinweis "<Hinweis>" abgelehnt

      Beispiele:
        | Größen     | Hinweis                                             |
        | 5,10kWh    | Bei 5,10kWh ist unklar, was das Komma bedeutet      |
        | 1,10kWh    | unklar, was das Komma bedeutet                      |
        | 2,5,7,5kWh | unklar, was das Komma bedeutet                      |
        | 5.120 kWh  | Schreiben Sie 5120 oder, für eine Kommazahl, 5.1200 |
        | 1..20      | fehlt die Einheit                                   |
        | 1..20kW    | falsche Einheit                                     |
        | −5 kWh     | ist negativ                                         |
        | 0 kWh      | mindestens eine Größe über 0 kWh                    |
        | 20..1kWh   | beginnt mit 20 kWh und endet schon bei 1kWh         |
        | 1..20kWh:0 | mehr als 0 kWh                                      |
        | 1..1001kWh | höchstens 1.000                                     |
        | groß       | groß verstehe ich nicht                             |
