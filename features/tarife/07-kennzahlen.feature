# language: de
Funktionalität: Kennzahlen und Urteil
  Jeder Modus berichtet dieselben Kennzahlen, und der Vergleich nennt den günstigsten.

  Grundlage:
    Angenommen eine Batterie mit 2 kWh Kapazität
    Und der Strompreis beträgt 30 ct/kWh
    Und der Einspeisetarif beträgt 10 ct/kWh

  Regel: Niedrigpreiszeit ist, wenn der Börsenpreis unter 3 ct liegt

    Szenariogrundriss: Benachbarte Viertelstunden bilden eine Phase
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | <zuerst>             |
        | 01.06.2024 00:15 | 3                    |
        | 01.06.2024 00:30 | 2,9                  |
        | 01.06.2024 00:45 | −1                   |
        | 01.06.2024 01:00 | 10                   |
        | 01.06.2024 01:15 | 0                    |
      Und eine Dauerlast von 1 kW
      Wenn die Kosten im Modus 10 berechnet werden
      Dann beträgt die Niedrigpreiszeit <Zeit>
      Und die Zahl der Niedrigpreisphasen beträgt <Phasen>

      Beispiele:
        | zuerst | Zeit   | Phasen |
        | 2      | 60 min | 3      |
        | 5      | 45 min | 2      |

  Regel: Fast leer ist die Batterie, wenn ein Intervall unter 1 kWh endet

    Szenario: Die Ladestände sind 2, 1, 0,9 und 0 kWh
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 2                 |
        | 01.06.2024 00:15 | 1               | 0                 |
        | 01.06.2024 00:30 | 0,1             | 0                 |
        | 01.06.2024 00:45 | 1               | 0                 |
      Wenn die Kosten im Modus 10 berechnet werden
      Dann beträgt die Zeit mit fast leerer Batterie 30 min
      Und die Batterieentnahme beträgt 2 kWh

  Regel: Beide Schwellen lassen sich ändern

    Szenario: 2 kWh und 11 ct
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 10                   |
        | 01.06.2024 01:00 | 11                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 1,5               |
        | 01.06.2024 01:00 | 0,5               |
      Und die Leerschwelle beträgt 2 kWh
      Und die Niedrigpreisschwelle beträgt 11 ct/kWh
      Wenn die Kosten im Modus 10 berechnet werden
      Dann beträgt die Zeit mit fast leerer Batterie 1 h
      Und die Niedrigpreiszeit beträgt 1 h

  Regel: Der Kostenvorteil zählt auch die Vergütung, die für die Restladung entgeht

    Szenario: 1 kWh spart 30 ct, 2 kWh kosten 20 ct Vergütung
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 2                 |
        | 01.06.2024 01:00 | 1               | 0                 |
      Wenn die Kosten im Modus 10 berechnet werden
      Dann beträgt der Kostenvorteil 0,10 €
      Und es ergeben sich folgende Werte:
        | Kennzahl            | Wert     |
        | Restladung          | 1 kWh    |
        | Durchschnittspreis  | entfällt |
        | Niedrigpreiszeit    | entfällt |
        | Niedrigpreisphasen  | entfällt |
        | Verlust des Staates | entfällt |
        | Laufender Verlust   | entfällt |
        | Kostenschranke      | entfällt |

  Regel: Jeder Monat hat seine Rechnung, und ein einzelnes Jahr beginnt mit leerer Batterie

    Szenario: Der Überschuss vom Dezember deckt den Januar
      Angenommen es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 31.12.2023 22:00 | 1               | 0                 |
        | 31.12.2023 23:00 | 0               | 3                 |
        | 01.01.2024 00:00 | 3               | 0                 |
      Wenn die Kosten im Modus 10 berechnet werden
      Dann ergeben sich folgende Monatswerte:
        | Monat         | Kosten (€) | Kostenvorteil (€) | Restladung (kWh) | Vollzyklen |
        | Dezember 2023 | 0,20       | −0,20             | 2                | 0          |
        | Januar 2024   | 0,30       | 0,60              | 0                | 1          |
      Wenn die Kosten im Modus 10 für das Jahr 2024 berechnet werden
      Dann betragen die Kosten 0,90 €
      Wenn die Modi 10 und "fest ohne Batterie" für das Jahr 2023 verglichen werden
      Dann betragen die Kosten im Modus 10 0,20 €
      Und der Modus "fest ohne Batterie" ist am günstigsten

  Regel: Netzladen lohnt sich, wenn Modus 100 oder 110 den bloßen Eigenverbrauch unterbietet

    Szenario: Die Netzladung nimmt dem Überschuss den Platz
      Zu 25 ct gekauft, verdrängt sie Überschuss, der nur 10 ct Vergütung gekostet hätte.

      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 5                    |
        | 01.06.2024 01:00 | 10                   |
        | 01.06.2024 02:00 | 20                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 0                 |
        | 01.06.2024 01:00 | 0               | 2                 |
        | 01.06.2024 02:00 | 3               | 0                 |
      Und der Preisaufschlag beträgt 20 ct/kWh
      Wenn die Tarife verglichen werden
      Dann lohnt sich das Netzladen nicht
      Und der Vorteil des Netzladens beträgt −0,30 €
      Und der größtmögliche Vorteil beträgt 0 €
      Und der Modus 10 ist am günstigsten

    Szenariogrundriss: Der Verschleiß zählt mit, und bei Gleichstand gewinnt der einfachere Modus
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 0                    |
        | 01.06.2024 01:00 | 9                    |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) |
        | 01.06.2024 00:00 | 0               |
        | 01.06.2024 01:00 | 2               |
      Und der Preisaufschlag beträgt 20 ct/kWh
      Und die Verschleißkosten betragen <Verschleiß>
      Wenn die Tarife verglichen werden
      Dann beträgt der Vorteil des Netzladens <Vorteil>
      Und <Urteil>
      Und der Modus <Modus> ist am günstigsten

      Beispiele:
        | Verschleiß | Vorteil | Urteil                         | Modus                     |
        | 8,5 ct/kWh | 0,01 €  | das Netzladen lohnt sich       | 100                       |
        | 8,9 ct/kWh | 0,002 € | das Netzladen lohnt sich nicht | "dynamisch ohne Batterie" |

    Szenariogrundriss: Ein Urteil braucht die Modi, um die es geht
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 0                    |
        | 01.06.2024 01:00 | 9                    |
      Und eine Dauerlast von 2 kW
      Und der Preisaufschlag beträgt 20 ct/kWh
      Wenn die Modi <einer> und <anderer> verglichen werden
      Dann ergeben sich folgende Werte:
        | Kennzahl               | Wert        |
        | Günstigster Tarif      | <Tarif>     |
        | Vorteil des Netzladens | <Netzladen> |
        | Größtmöglicher Vorteil | <höchstens> |

      Beispiele:
        | einer                          | anderer                 | Tarif                        | Netzladen | höchstens |
        | "dynamisch mit Eigenverbrauch" | 100                     | 100                          | 0,18 €    | entfällt  |
        | "dynamisch mit Eigenverbrauch" | optimal                 | dynamisch mit Eigenverbrauch | entfällt  | 0,18 €    |
        | 110                            | optimal                 | 110                          | entfällt  | entfällt  |
        | 210                            | "netto mit Tiefstpreis" | entfällt                     | entfällt  | entfällt  |

  Regel: Mit Tag- und Nachtpreis kommt der Tag-Nacht-Tarif in den Vergleich

    Szenario: Nachts ist er der günstigste
      Angenommen es gibt folgende Börsenpreise:
        | Zeitpunkt        | Börsenpreis (ct/kWh) |
        | 01.06.2024 00:00 | 20                   |
        | 01.06.2024 01:00 | 10                   |
      Und es gibt folgende Messpunkte:
        | Zeitpunkt        | Verbrauch (kWh) | Einspeisung (kWh) |
        | 01.06.2024 00:00 | 0               | 2                 |
        | 01.06.2024 01:00 | 3               | 0                 |
      Und der Preisaufschlag beträgt 20 ct/kWh
      Und der Tagpreis beträgt 35 ct/kWh
      Und der Nachtpreis beträgt 20 ct/kWh
      Wenn die Tarife verglichen werden
      Dann ist der Modus "Tag-Nacht mit Eigenverbrauch" am günstigsten
      Und der günstigste Tarif ohne Batterie ist "Tag-Nacht ohne Batterie"
      Und die Kosten im Modus "Tag-Nacht mit Eigenverbrauch" betragen 0,20 €
